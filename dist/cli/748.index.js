export const id = 748;
export const ids = [748,525];
export const modules = {

/***/ 6353:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 8780:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(6353)
const valid = (version, options) => {
  const v = parse(version, options)
  return v ? v.version : null
}
module.exports = valid


/***/ }),

/***/ 1748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  upgradeCommand: () => (/* binding */ upgradeCommand)
});

// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./src/fix/commit.ts
var fix_commit = __webpack_require__(6834);
// EXTERNAL MODULE: ./src/github/settings.ts
var settings = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/document.ts
var base_document = __webpack_require__(1040);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/fix/output/describe.ts
var describe = __webpack_require__(6328);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/impact/part.ts
var impact_part = __webpack_require__(9893);
// EXTERNAL MODULE: ./src/impact/wording.ts
var wording = __webpack_require__(7946);
// EXTERNAL MODULE: ./src/go/releases.ts + 1 modules
var go_releases = __webpack_require__(3287);
;// CONCATENATED MODULE: ./src/upgrade/sections.ts
// The sections that describe an upgrade, and how they look as plain text.

const MAX_FOLDED_LINES = 10;
/** A section that is only a sentence. */
const say = (...text) => ({ text, items: [] });
/** A section with a list, or false if the list is empty. */
const listing = (text, items) => items.length > 0 && { text, items };
/** Such as "a.go:12". */
const place = ({ file, line }) => line ? `${file}:${line}` : file;
/** The first items of a list, and a last one that counts the rest. */
function firstItems(items, limit) {
    const rest = items.length - limit;
    return rest > 0 ? [...items.slice(0, limit), [`and ${rest} more`]] : items;
}
/** Sections for a terminal or a log. */
function toLines(sections, limit) {
    return sections.flatMap(({ text, items, folded }) => [
        (0,base_document/* plainText */.wh)(text),
        ...firstItems(items, folded ? MAX_FOLDED_LINES : limit).map((item) => `  ${(0,base_document/* plainText */.wh)(item)}`),
    ]);
}

;// CONCATENATED MODULE: ./src/upgrade/pinlists.ts
// The two lists of places that still name an older Go: pins to change by hand, and mentions.







/** The advice for each obstacle. Most continue a sentence such as "1.23 to 1.26". */
const BY_HAND = {
    unsure: '',
    unneeded: ', or remove it so that go.mod decides',
    workflow: ", or remove it so that go.mod decides. A job's token cannot push a workflow",
    linter: ', or remove it so that go.mod decides',
    reused: ', but only for Go: the same value is used for something else',
    range: ', or a range that includes it',
    candidate: ', as that action spells a release candidate',
    matrix: ', or remove it if the list has other versions',
    surplus: 'remove it from the list',
    checksum: ', with a new checksum',
    digest: ', with a new digest',
    system: ', if there is such an image for that OS release',
    locked: ', by changing the version for mise and running mise lock',
    shared: ', if the other modules may use it too',
    link: ', in the file outside the repository that this links to',
    prebuilt: ' or later, since an older golangci-lint refuses the new Go',
    removed: 'remove it. The new Go lacks that GODEBUG setting, and a program given its old value may not start',
    godebug: ', or remove the line, which now holds back every new GODEBUG default',
    module: ', with an upgrade in that directory, since Go hides it from ./...',
};
function adviceFor({ version, to, obstacle = 'unsure', system }) {
    if (obstacle === 'removed' || obstacle === 'surplus') {
        return [(0,base_document/* code */.aY)(version), `: ${BY_HAND[obstacle]}`];
    }
    // Do not advise removing the version of a container image, for which go.mod cannot decide.
    const why = obstacle === 'workflow' && system !== undefined
        ? ". A job's token cannot push a workflow"
        : BY_HAND[obstacle];
    const target = (0,go_version/* parseVersion */.ot)(to);
    const systems = obstacle === 'system' && target ? ((0,go_releases/* familyOf */.Ap)(target)?.images.slice(0, 4) ?? []) : [];
    return [
        (0,base_document/* code */.aY)(version),
        ' to ',
        (0,base_document/* code */.aY)(to),
        why,
        systems.length > 0 ? ` (known: ${systems.join(', ')})` : '',
    ];
}
/** The pins to change by hand. The lines of a file that need the same change share an item. */
function byHand({ pins }) {
    const left = pins.filter(({ obstacle }) => obstacle);
    const groups = (0,collections/* groupBy */.$z)(left, (pin) => `${pin.file} ${(0,base_document/* plainText */.wh)(adviceFor(pin))}`);
    const items = Array.from(groups.values(), (group) => [
        ...(0,base_document/* namesAsCode */.c_)((0,collections/* unique */.Am)(group.map(place))),
        ': ',
        ...adviceFor(group[0]),
    ]);
    const isRemovable = left.some(({ file, obstacle }) => /\.ya?ml$/.test(file) && (obstacle === 'unneeded' || obstacle === 'workflow'));
    return [
        listing(['Change these by hand, or they will fail or go on using the old Go:'], items),
        isRemovable &&
            say('For go.mod to decide, actions/setup-go needs ', (0,base_document/* code */.aY)('go-version-file: go.mod'), '.'),
    ];
}
/** The mentions of an older Go, with an item for each file. */
function mentions({ mentions: all }) {
    const items = Array.from((0,collections/* groupBy */.$z)(all, ({ file }) => file).values(), (group) => (0,base_document/* firstNamesAsCode */.QS)(group.map(place), wording/* MAX_NAMES */.oA));
    const text = [`${(0,words/* plural */.LS)(all.length, 'line only mentions', 'lines only mention')} an older Go:`];
    return items.length > 0 && { text, items, folded: true };
}

// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/dependents.ts
var dependents = __webpack_require__(7048);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __webpack_require__(3059);
// EXTERNAL MODULE: ./src/select/outdated.ts
var outdated = __webpack_require__(2114);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
;// CONCATENATED MODULE: ./src/upgrade/plan.ts
// The new go and toolchain lines of each module file. Nothing here does I/O.








/** Plans the upgrade. A file that the upgrade does not concern gets no plan. */
function planUpgrade(facts) {
    const { modules, repository } = facts;
    const works = modules.flatMap(({ work }) => work ?? []);
    const listed = [...works, ...facts.others, ...modules.map(({ file }) => file)];
    const files = [...new Map(listed.map((file) => [file.path, file])).values()];
    const chosen = new Map(modules.map((module) => [module.file.dir, module]));
    const builtFrom = (0,collections/* memoize */.Bj)((file) => (0,dependents/* localModules */.LX)(file, files));
    const raised = raiseGoLines(files, facts.go, (file) => chosen.has(file.dir), builtFrom);
    return files.flatMap((file) => {
        const go = raised.get(file);
        const local = [...raised.keys()].filter((other) => isModuleIn(builtFrom(file), other));
        const tidy = local.length > 0 || (go !== undefined && changesTidy((0,modfile/* goVersionOf */.aS)(file), go));
        const own = file.kind === 'mod' ? chosen.get(file.dir) : undefined;
        const moves = Boolean(own ?? go) || file.uses.some((dir) => chosen.has(dir));
        if (!moves && !tidy)
            return [];
        const earlier = (0,lines/* moduleToolchain */.my)(file).toolchain;
        const toolchain = newToolchain(file, own?.work, go, facts);
        const whyNoNewToolchain = moves
            ? whyKeepToolchain(file, go ?? (0,modfile/* goVersionOf */.aS)(file), facts)
            : 'bystander';
        const toolchainLine = whyNoNewToolchain ? undefined : lineFor(file, go, toolchain);
        const plan = { file, toolchain, earlier, whyNoNewToolchain, tidy, local };
        const needsWorkspace = tidy && dependsOnWorkspace(file, files);
        if ((0,base_files/* within */.ux)(repository, file.dir))
            return [{ ...plan, go, toolchainLine, needsWorkspace }];
        return (go ?? toolchainLine)
            ? [{ ...plan, whyNoNewToolchain: 'outside', tidy: false, local: [] }]
            : [];
    });
}
/**
 * Whether a module requires another member of its workspace, or a module that go.work replaces, and
 * has no `replace` of its own for it.
 */
function dependsOnWorkspace({ dir, requires, replaced }, files) {
    const work = files.find(({ uses }) => uses.includes(dir));
    const supplied = work
        ? [...work.replaced, ...(0,dependents/* membersOf */.lS)(work, files).map((m) => m.modulePath)]
        : [];
    return supplied.some((name) => requires.includes(name) && !replaced.includes(name));
}
/**
 * The toolchain to move to: the latest patch of the Go version in use, or of the oldest supported
 * version if that one is out of support. It is never older than the new go line. With the rule
 * `stable`, it is at least the newest release.
 */
function newToolchain(file, work, go, { releases, toolchainRule }) {
    const least = (0,go_version/* release */._r)(go ?? (0,modfile/* goVersionOf */.aS)(file));
    const today = [file, work ?? file].map((one) => (0,lines/* moduleToolchain */.my)(one).toolchain);
    const stable = toolchainRule === 'stable' ? (0,resolve/* latestByFamily */.Nf)(releases).slice(0, 1) : [];
    const floor = (0,go_version/* release */._r)(((0,go_version/* newest */.BP)([...today, least, ...stable]) ?? least).version);
    return (0,outdated/* whyOutdated */.$X)(floor, releases)?.update ?? floor;
}
/**
 * Whether a new go line may change what `go mod tidy` and `go mod vendor` write. They write the
 * same for all go lines from 1.22 to 1.26.
 */
function changesTidy(from, to) {
    return (0,go_version/* older */.$L)(from, (0,go_version/* version */.rE)('1.22')) || !(0,go_version/* older */.$L)(to, (0,go_version/* version */.rE)('1.27'));
}
function isModuleIn(dirs, file) {
    return file.kind === 'mod' && dirs.includes(file.dir);
}
/** Raises the chosen modules, then whatever builds a raised one from source, and so on. */
function raiseGoLines(files, go, isChosen, builtFrom) {
    if (!go)
        return new Map();
    const isLow = (file) => file.kind === 'mod' && (0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), go);
    const raised = new Set(files.filter((file) => isChosen(file) && isLow(file)));
    // The loop also visits the files that are added to the set while it runs.
    for (const module of raised) {
        for (const file of files) {
            if ((0,dependents/* isBehind */.Jm)((0,modfile/* goVersionOf */.aS)(file), go) && isModuleIn(builtFrom(file), module)) {
                raised.add(file);
            }
        }
    }
    return new Map(Array.from(raised, (file) => [file, go]));
}
function whyKeepToolchain({ toolchain }, go, facts) {
    const named = toolchain?.value;
    if (named === 'default')
        return 'default';
    if (named && (0,go_version/* suffixOf */.jT)(named) && !(0,go_version/* older */.$L)(named.version, go))
        return 'custom';
    if ((0,go_version/* older */.$L)(go, go_version/* GO_1_21 */.Ni))
        return 'below 1.21';
    return !named && facts.toolchainRule === 'none' ? 'none' : undefined;
}
/**
 * The new toolchain line: a name, "none" to remove the line, or undefined to leave it as it is. The
 * go command refuses a toolchain line that only repeats the go line.
 */
function lineFor(file, go, toolchain) {
    const named = file.toolchain?.value;
    if ((0,go_version/* compare */.UD)(toolchain.version, go ?? (0,modfile/* goVersionOf */.aS)(file)) === 0) {
        return named && go ? 'none' : undefined;
    }
    const stays = !go && (0,lines/* moduleToolchain */.my)(file).toolchain.name === toolchain.name;
    return stays || (typeof named === 'object' && named.name === toolchain.name)
        ? undefined
        : toolchain.name;
}
/** The new lines, such as "go 1.26.0 and toolchain go1.26.8". Empty if none changes. */
function newLines(plans) {
    const [go] = plans.flatMap((plan) => plan.go ?? []).sort(go_version/* compare */.UD);
    const named = plans.filter(({ toolchainLine, toolchain }) => toolchainLine === toolchain.name);
    const toolchains = (0,collections/* unique */.Am)(named.map(({ toolchain }) => toolchain.name)).sort();
    const lines = [go && `go ${go.text}`, named.length > 0 && `toolchain ${toolchains.join(' or ')}`];
    return lines.filter(Boolean).join(' and ');
}

;// CONCATENATED MODULE: ./src/upgrade/layout.ts
// The text that describes an upgrade: what it did, what is left to do, and what it means for the
// code.











const url = (address) => (0,base_document/* link */.nf)(address, address);
const known = (part) => part && (0,impact_part/* isKnown */.q)(part) ? part : [];
/** All the sections that describe an upgrade, in the order in which they are printed. */
function sectionsOf(upgrade, options) {
    return [
        outcome(upgrade, options),
        releaseNotes(upgrade),
        listing(['This passed before, and fails with the upgrade:'], complaintItems(upgrade, 'failure')),
        ...leftToDo(upgrade, options),
        ...checkSections(upgrade),
        ...effectSections(upgrade, options),
        ...unknowns(upgrade),
        mentions(upgrade),
    ].filter((section) => typeof section === 'object');
}
/** The plan of the topmost module file whose lines change. */
function mainPlan({ plans }) {
    const changed = plans.filter(({ go, toolchainLine }) => go ?? toolchainLine);
    return changed.sort((a, b) => a.file.path.length - b.file.path.length)[0];
}
function outcome(upgrade, { dryRun }) {
    const { result, plans, files } = upgrade;
    if (result === 'unchanged') {
        const current = (0,go_version/* newest */.BP)(plans.filter(({ whyNoNewToolchain }) => !whyNoNewToolchain).map(({ toolchain }) => toolchain));
        return say(current ? `Nothing to upgrade: ${current.name} is current.` : 'Nothing is upgraded.');
    }
    // Name the module files and pins first. Several sums and vendored files are only counted.
    const own = files.filter((name) => !/\.sum$|(^|\/)vendor\//.test(name));
    const names = (0,base_document/* firstNamesAsCode */.QS)((0,collections/* unique */.Am)([...own, ...files]), Math.min(files.length - own.length > 1 ? own.length || wording/* MAX_NAMES */.oA : files.length, 10));
    const [upgraded, changed] = dryRun ? ['Would upgrade', 'Would change'] : ['Upgraded', 'Changed'];
    const { file, go, toolchainLine, earlier } = mainPlan(upgrade) ?? {};
    if (!file || !earlier)
        return say(`${upgraded} Go in `, ...names, '.');
    const goLine = go && `go ${(0,modfile/* goVersionOf */.aS)(file).text}`;
    const hadToolchain = toolchainLine && (!go || file.toolchain);
    const from = [goLine, hadToolchain && `toolchain ${earlier.name}`].filter(Boolean);
    return say(`${upgraded} to ${newLines(plans)}, from ${from.join(' and ')}. ${changed} `, ...names, '.');
}
/** Links to the release notes of the new Go, and the number of advisories that it fixes. */
function releaseNotes({ plans, advisories }) {
    const goLines = plans.flatMap(({ file, go }) => go && !(0,go_version/* sameLanguage */.zf)(go, (0,modfile/* goVersionOf */.aS)(file)) ? go : []);
    const toolchains = plans.filter(({ go, toolchainLine, toolchain, earlier }) => (go ?? toolchainLine) && (0,go_version/* older */.$L)(earlier.version, toolchain.version));
    const pages = [
        ...goLines.map((go) => `go${(0,go_version/* language */.BH)(go).text}`),
        ...toolchains.map(({ toolchain: { version }, earlier }) => {
            const family = `go${(0,go_version/* language */.BH)(version).text}`;
            return (0,go_version/* sameLanguage */.zf)(earlier.version, version) ? `devel/release#${family}.minor` : family;
        }),
    ];
    const links = (0,collections/* unique */.Am)(pages)
        .sort()
        .flatMap((page) => [' ', url(`https://go.dev/doc/${page}`)]);
    const fixed = advisories && (0,impact_part/* isKnown */.q)(advisories) && advisories.fixed.length > 0
        ? `${advisories.to} fixes ${(0,words/* plural */.LS)(advisories.fixed.length, 'security advisory', 'security advisories')} of ${advisories.from}. `
        : '';
    return links.length > 0 && say(`${fixed}Release notes:`, ...links);
}
function complaintItem(one) {
    const text = `${one.package ? `${one.package}: ` : ''}${(0,words/* clip */.$Q)(one.message, 500)}`;
    return text ? [(0,base_document/* code */.aY)(place(one)), ': ', (0,base_document/* code */.aY)(text)] : [(0,base_document/* code */.aY)(place(one))];
}
function complaintItems({ complaints }, kind) {
    return complaints.filter((one) => one.kind === kind).map(complaintItem);
}
function leftToDo(upgrade, { howToFix }) {
    const { unused, failedCommands, unread } = upgrade;
    const unformatted = complaintItems(upgrade, 'format');
    return [
        unused && say('The new Go is not used. ', (0,base_document/* code */.aY)(unused)),
        failedCommandsSection(failedCommands),
        ...byHand(upgrade),
        ...keptToolchainSections(upgrade),
        unread.length > 0 &&
            say('These files were not searched, as happens in a sparse checkout, and may have to follow: ', ...(0,base_document/* firstNamesAsCode */.QS)(unread, Math.max(wording/* MAX_NAMES */.oA, unread.filter((name) => name.endsWith('go.mod')).length)), '.'),
        listing([(0,base_document/* code */.aY)('go vet'), ' has new findings, which ', (0,base_document/* code */.aY)('go test'), ' does not mind:'], complaintItems(upgrade, 'finding')),
        howToFix
            ? listing(['The new gofmt formats these files differently, so run ', (0,base_document/* code */.aY)('gofmt -w'), ' on them:'], unformatted)
            : unformatted.length > 0 &&
                say(`The new gofmt has reformatted ${(0,words/* plural */.LS)(unformatted.length, 'file')}.`),
    ];
}
function failedCommandsSection(failedCommands) {
    const items = failedCommands.map(({ file, command, error }) => [
        (0,base_document/* code */.aY)(command),
        ' for ',
        (0,base_document/* code */.aY)(file),
        ': ',
        (0,base_document/* code */.aY)((0,words/* clip */.$Q)(error, 300)),
    ]);
    return listing(['Run these yourself:'], items);
}
const WHY_NO_NEW_TOOLCHAIN = {
    'below 1.21': [
        'Go before 1.21 cannot read one. To raise the go line, name a target such as ',
        (0,base_document/* code */.aY)('oldstable'),
    ],
    default: [(0,base_document/* code */.aY)('toolchain default'), ' is kept. Remove it to get one'],
    custom: ['it names a custom build of Go, which is kept'],
    none: ['none was asked for, so the go line alone chooses the Go'],
};
function keptToolchainSections({ plans }) {
    return Array.from((0,collections/* groupBy */.$z)(plans, ({ whyNoNewToolchain }) => whyNoNewToolchain)).flatMap(([whyNoNewToolchain, group]) => {
        const names = (0,base_document/* firstNamesAsCode */.QS)(group.map(({ file }) => file.name), wording/* MAX_NAMES */.oA);
        if (whyNoNewToolchain === 'outside') {
            return say(...names, ' is outside the repository, so raise its lines yourself.');
        }
        const why = whyNoNewToolchain && WHY_NO_NEW_TOOLCHAIN[whyNoNewToolchain];
        return why ? say('No new toolchain line in ', ...names, ': ', ...why, '.') : [];
    });
}
function checkSections({ checked, failedBefore, oldFailures }) {
    const { modules, toolchains, targets, tools } = checked;
    if (modules.length === 0)
        return [say('No module changes, so nothing was built.')];
    const list = (items) => new Intl.ListFormat('en-GB').format(items);
    const built = list([
        'packages',
        'programs',
        'tests',
        ...(tools.length > 0 ? [(0,words/* plural */.LS)(tools.length, 'tool')] : []),
    ]);
    return [
        say(`Checked ${(0,words/* plural */.LS)(modules.length, 'module')} with ${list(toolchains)} for ${list(targets)}: the build of the ${built}, and go vet. No test was run.`),
        failedBefore.length > 0 &&
            say('The build or ', (0,base_document/* code */.aY)('go vet'), ' already failed for ', ...(0,base_document/* firstNamesAsCode */.QS)(failedBefore, wording/* MAX_NAMES */.oA), ', which may hide new failures.'),
        oldFailures[0] &&
            say('The first failure that is not known to be new is in ', ...complaintItem(oldFailures[0])),
    ];
}
function effectSections(upgrade, { howToFix = [] }) {
    const { changes, removedInUse, isImportable, fixes } = upgrade;
    // Nearly every table-driven test has a loop that changes. So name all the loops outside tests,
    // and fill up with those in tests only to `MAX_NAMES`.
    const loops = changes.flatMap(({ language }) => known(language?.loops));
    const inCode = loops.filter(({ file }) => !file.endsWith('_test.go'));
    const loopChange = {
        loopVariables: 'per-iteration',
        loops: (0,collections/* unique */.Am)([...inCode, ...loops]),
    };
    const flips = changes.flatMap(({ godebug }) => known(godebug)).filter(({ applies }) => applies);
    const packages = (0,collections/* unique */.Am)(flips.flatMap((flip) => flip.package ?? [])).sort();
    const importers = changes.find(({ language }) => language?.importersNeed)?.language;
    return [
        loops.length > 0 && say(...(0,wording/* loopsText */.d$)(loopChange, Math.max(inCode.length, wording/* MAX_NAMES */.oA))),
        (0,wording/* applyingNames */.XE)(flips).length > 0 &&
            say(...(0,wording/* flipsText */.op)({
                godebug: flips,
                removedSettings: [],
                module: mainPlan(upgrade)?.file.modulePath,
            }), ' The behavior changes in ', ...(0,base_document/* namesAsCode */.c_)(packages), ', as described at ', url('https://go.dev/doc/godebug#history')),
        removedInUse.length > 0 && say(...(0,wording/* removedText */.sJ)(removedInUse)),
        isImportable && importers && say((0,wording/* importersText */.rg)(importers)),
        fixes &&
            (0,impact_part/* isKnown */.q)(fixes) &&
            fixes.count > 0 &&
            say((0,base_document/* code */.aY)('go fix'), ` now has ${(0,words/* plural */.LS)(fixes.count, 'fix', 'fixes')}.`, ...howToFix),
    ];
}
/**
 * Says what could not be worked out. If the code fails to build, one sentence gives that as the
 * reason, since the errors are already listed.
 */
function unknowns({ changes, advisories, fixes, result, oldFailures }) {
    const ofCode = {
        'which loops change': changes.map(({ language }) => language?.loops),
        'which GODEBUG defaults change': changes.map(({ godebug }) => godebug),
        'how many fixes there are': [fixes],
    };
    const reasonsIn = (parts) => Object.entries(parts).flatMap(([what, all]) => {
        const part = all.find((one) => one !== undefined && 'unknown' in one);
        return part ? { what, why: part.unknown } : [];
    });
    const explained = ({ what, why }) => say(`Could not tell ${what}: `, (0,base_document/* code */.aY)((0,words/* clip */.$Q)(why, 500)));
    const unknown = reasonsIn(ofCode);
    const fails = unknown.length > 0 && (result === 'broken' || oldFailures.length > 0);
    return [
        ...(fails
            ? [
                say(`While the code fails, we cannot tell ${unknown.map(({ what }) => what).join(', or ')}.`),
            ]
            : unknown.map(explained)),
        ...reasonsIn({ 'which security advisories are fixed': [advisories] }).map(explained),
    ];
}
/** The fixes that followed the upgrade, by analyzer. */
function fixSections(applied) {
    const items = Array.from(byAnalyzer(applied), ([name, fixes]) => [
        code(name),
        `: ${fixes.length}`,
    ]);
    return [
        {
            text: ['Then ', code('go fix'), ` applied ${plural(applied.length, 'fix', 'fixes')}:`],
            items,
        },
    ];
}
/** What was done to keep the modules tidy after the fixes. */
function tidySections({ files, failedCommands }) {
    return [
        files.length > 0 &&
            say('To keep the modules tidy after the fixes, changed ', ...(0,base_document/* firstNamesAsCode */.QS)(files, wording/* MAX_NAMES */.oA), '.'),
        failedCommandsSection(failedCommands),
    ].filter((section) => typeof section === 'object');
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/parallel.ts
var parallel = __webpack_require__(4358);
// EXTERNAL MODULE: ./src/fix/plan/scope.ts + 1 modules
var scope = __webpack_require__(5913);
// EXTERNAL MODULE: ./src/git/files.ts
var git_files = __webpack_require__(151);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
// EXTERNAL MODULE: ./src/impact/edited.ts
var edited = __webpack_require__(745);
// EXTERNAL MODULE: ./src/pins/find.ts + 7 modules
var find = __webpack_require__(7769);
;// CONCATENATED MODULE: ./src/pins/rewrite.ts
// Writing new values in place of pins.


/**
 * The edits that rewrite the pins without an obstacle. An edit's `from` is the content in which its
 * pins were found.
 */
function pinEdits(pins) {
    const writable = pins.filter(({ obstacle }) => !obstacle);
    return Array.from((0,collections/* groupBy */.$z)(writable, (pin) => pin.path), ([file, own]) => ({ file, from: own[0].bytes, to: rewritePins(own[0].bytes, own) }));
}
/** A file with its pins rewritten, and every other byte as it was, whatever its encoding. */
function rewritePins(bytes, changes) {
    const encoding = (0,base_files/* detectEncoding */.X0)(bytes);
    const encode = (ascii) => {
        const encoded = Buffer.from(ascii, encoding?.startsWith('utf-16') ? 'utf16le' : 'latin1');
        return (encoding === 'utf-16be' ? encoded.swap16() : encoded).toString('latin1');
    };
    const text = (0,base_files/* decode */.D4)(bytes);
    let raw = bytes.toString('latin1');
    for (const { version, to, offset } of changes.toSorted((a, b) => b.offset - a.offset)) {
        // `offset` counts characters of the decoded text, not bytes. So count how often the version
        // occurs up to there, and replace the occurrence with the same number in the bytes.
        const nth = text.slice(0, offset).split(version).length;
        const parts = raw.split(encode(version));
        raw = [parts.slice(0, nth), parts.slice(nth)]
            .map((side) => side.join(encode(version)))
            .join(encode(to));
    }
    return Buffer.from(raw, 'latin1');
}

// EXTERNAL MODULE: ./src/select/setting.ts
var select_setting = __webpack_require__(1500);
// EXTERNAL MODULE: ./src/config/settingsfile.ts
var settingsfile = __webpack_require__(6763);
// EXTERNAL MODULE: ./src/fix/plan/targets.ts
var targets = __webpack_require__(1301);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/go/ports.ts
var go_ports = __webpack_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __webpack_require__(6401);
;// CONCATENATED MODULE: ./src/upgrade/complaints.ts
// A complaint is anything that a check reports: an error, a finding of `go vet`, or a file that
// gofmt would change. This file parses the go command's complaints, and tells which are new.



const NO_COMPLAINT = /^(\s|$|go: (downloading|warning:) |(go: )?no packages to )/;
const PLACED = /^(vet(?:\.exe)?: )?(.+?\.\w+):(\d+)(?::\d+)?: (.*)/;
/** Parses a go command's output. It keeps the first complaint for each line of code or package. */
function parseComplaints(output, kind, origin) {
    const { cmd, workspace, dirs } = origin;
    const { file: goMod, work } = cmd.module;
    const complaints = new Map();
    let pkg;
    for (const whole of output.split(/\r?\n/).filter((line) => !NO_COMPLAINT.test(line))) {
        if (whole.startsWith('#')) {
            // "# example.com/m_test [example.com/m.test]"
            pkg = /[^#\s[\]]+/.exec(whole)?.[0];
            if (pkg && !dirs.has(pkg))
                pkg = pkg.replace(/[._]test$/, '');
            continue;
        }
        const [, vet, name, line, message = ''] = PLACED.exec(whole) ?? [];
        const file = name && cmd.fromGoPath(name);
        const hides = vet ? 'package' : undefined;
        let complaint;
        if (file && ((0,base_files/* within */.ux)(goMod.dir, file) || (0,base_files/* within */.ux)(workspace, file) || file === work?.path)) {
            const place = { file: (0,base_files/* relative */.V8)(workspace, file), line: Number(line) };
            complaint = { kind, ...place, message, dir: external_node_path_default().dirname(file), hides };
        }
        else {
            // The path of a dependency's file, or of the module, would differ on the reader's machine.
            const text = file ? `${external_node_path_default().basename(file)}:${line ?? ''}: ${message}` : whole;
            const local = text.replaceAll(cmd.toGoPath(goMod.dir), '.');
            complaint = {
                kind,
                file: goMod.name,
                package: pkg,
                message: local,
                dir: dirs.get(pkg ?? ''),
                hides,
            };
        }
        // "error loading go.mod:" only introduces the error.
        if (/^go: .*go\.(mod|work):$/.test(whole) || complaints.has(placeOf(complaint)))
            continue;
        complaints.set(placeOf(complaint), complaint);
    }
    return [...complaints.values()];
}
/** The key by which complaints are compared. It omits the message, which differs by release. */
function placeOf({ file, line, package: pkg }) {
    return `${file}:${line ?? pkg ?? ''}`;
}
/**
 * The complaints in `after` that are not in `before`. Code that an error in `before` kept from
 * being checked is left out, since its complaints may be old.
 */
function newComplaints(before, after) {
    if (before.some(({ hides }) => hides === 'module'))
        return [];
    const known = new Set(before.map((one) => `${one.kind} ${placeOf(one)}`));
    const blockers = (0,collections/* groupBy */.$z)(before.filter(({ hides }) => hides), ({ dir }) => dir);
    const isInTest = ({ file }) => file.endsWith('_test.go');
    // If only a test file did not compile before, vet skipped the package, but the compiler still
    // checked the other files. So a compile error in one of those files is new.
    const wasHidden = (one) => one.dir !== undefined &&
        blockers.get(one.dir)?.some((blocker) => !isInTest(blocker) || isInTest(one) || !one.hides);
    return after.filter((one) => !known.has(`${one.kind} ${placeOf(one)}`) && !wasHidden(one));
}
/** Whether a complaint makes the build or `go test` fail. */
function isFailure({ kind }) {
    return kind === 'failure';
}

// EXTERNAL MODULE: ./src/base/overwrite.ts
var overwrite = __webpack_require__(7260);
// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/patterns.ts
var go_patterns = __webpack_require__(1615);
;// CONCATENATED MODULE: ./src/upgrade/gofmt.ts
// The files that a new gofmt formats differently.







/** A probe for the files that gofmt would change. It skips a file that gofmt cannot parse. */
function formatProbe(files, { workspace, env }) {
    return async ({ go }, suspects) => {
        const lists = [];
        for (const batch of (0,go_patterns/* inBatches */.o)(suspects?.map(({ file }) => external_node_path_default().resolve(workspace, file)) ?? files)) {
            const gofmt = (0,goroot/* program */.DM)(go.goroot, 'gofmt');
            const { stdout } = await (0,process/* run */.eF)(gofmt, ['-l', ...batch], { cwd: workspace, env });
            lists.push(stdout.split('\n').filter(Boolean));
        }
        return lists
            .flat()
            .map((file) => ({ kind: 'format', file: (0,base_files/* relative */.V8)(workspace, file), message: '' }));
    };
}
/** The edits for the files that only the new gofmt would change. */
async function reformat(complaints, affected, config) {
    const { workspace, env } = config.context;
    const files = new Set(complaints.flatMap(({ kind, file }) => kind === 'format' ? external_node_path_default().resolve(workspace, file) : []));
    const jobs = affected.flatMap(({ module, toolchain }) => module.files.filter((file) => files.has(file)).map((file) => ({ file, toolchain })));
    const edits = await (0,parallel/* inParallel */.H)(jobs, async ({ file, toolchain }) => {
        const [gofmt, from] = [
            (0,goroot/* program */.DM)((await config.install(toolchain)).goroot, 'gofmt'),
            (0,overwrite/* contentsOf */.KD)(file),
        ];
        const { status, stdout } = await (0,process/* run */.eF)(gofmt, [], { cwd: workspace, env, input: String(from) });
        return status === 0 ? [{ file, from, to: Buffer.from(stdout) }] : [];
    });
    return edits.flat();
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/go/compile.ts
var compile = __webpack_require__(3343);
// EXTERNAL MODULE: ./src/go/constraint.ts
var constraint = __webpack_require__(6811);
// EXTERNAL MODULE: ./src/go/json.ts
var go_json = __webpack_require__(7106);
// EXTERNAL MODULE: ./src/go/list.ts
var list = __webpack_require__(2784);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
;// CONCATENATED MODULE: ./src/upgrade/error.ts

/** An error that stops an upgrade before it writes. `reason` ends the sentence "…, since". */
class NothingChanged extends base_error/* UserError */.yo {
    reason;
    constructor(reason, place) {
        super(`Nothing is changed, since ${reason}`, place);
        this.reason = reason;
    }
}

;// CONCATENATED MODULE: ./src/upgrade/probes.ts
// A probe is one check of a module, such as building its packages for a target, or building one of
// its tools. The probes cover what CI would build. Nothing that they build is run.












/** The Embed fields make go list look for embedded files, and so report any that are missing. */
const FIELDS = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
/** Runs a go command. Throws if it was killed or a download failed, as the code is not at fault. */
async function runCheck(cmd, target, verb, ...args) {
    const result = await cmd.run(target, verb, '-pgo=off', ...args);
    if (result.status !== null && !(0,retry/* downloadFault */.VR)(result))
        return result;
    const cause = `go ${verb} fails for ${cmd.module.file.name}:\n${(0,retry/* explainFailure */.SP)(result)}`;
    throw new NothingChanged(cause);
}
/** Builds, links and vets a module's packages and tests for a target: those in `only`, or all. */
function packagesProbe(target, context, only) {
    return async (cmd, suspects) => {
        const origin = { cmd, workspace: context.workspace, dirs: new Map() };
        const listed = await runCheck(cmd, target, 'list', '-e', '-test', FIELDS, './...');
        if (listed.status !== 0) {
            return complaintsOf(listed, 'failure', origin).map((one) => ({ ...one, hides: 'module' }));
        }
        const packages = (0,collections/* groupBy */.$z)((0,go_json/* jsonObjects */.T)(listed.stdout), ({ Dir }) => cmd.fromGoPath((0,json/* textOf */.b6)(Dir)));
        for (const [dir, [{ ImportPath }]] of packages)
            origin.dirs.set((0,json/* textOf */.b6)(ImportPath), dir);
        const suspected = suspects?.map(({ dir }) => dir ?? '');
        const wanted = new Set(suspected?.every((dir) => packages.has(dir))
            ? suspected
            : (only ?? cmd.module.files.map((file) => external_node_path_default().dirname(file))));
        const own = [...packages].filter(([dir]) => wanted.has(dir));
        // Leave out the packages that do not load, since any one of them would stop the whole command.
        const unloaded = own.flatMap(([dir, variants]) => loadErrors(dir, variants, origin));
        const stopped = new Set(unloaded.map(({ dir }) => dir));
        const loaded = own.filter(([dir]) => !stopped.has(dir));
        const programs = loaded.filter(([, [pkg]]) => pkg.Name === 'main' && (pkg.GoFiles ?? pkg.CgoFiles));
        const patternsOf = (some) => {
            const dirs = new Set(some.map(([dir]) => dir));
            const others = [...packages.keys()].filter((dir) => !dirs.has(dir));
            return (0,go_patterns/* patternsFor */.n)(cmd.module.root, [...dirs], others);
        };
        const built = await build(target, patternsOf(loaded), patternsOf(programs), origin, context);
        return unloaded.concat(built);
    };
}
/** Why a package, its tests or their imports do not load. */
function loadErrors(dir, variants, origin) {
    const errors = variants.flatMap(({ Error, DepsErrors }) => [Error, DepsErrors].flat());
    const lines = errors.map((error) => (0,list/* listedError */.y7)(error).replace(/\n[^]*/, ''));
    const output = [`# ${(0,json/* textOf */.b6)(variants[0]?.ImportPath)}`, ...lines].join('\n');
    return parseComplaints(output, 'failure', origin).map((one) => ({
        ...one,
        dir,
        hides: 'package',
    }));
}
async function build(target, packages, programs, origin, { settings }) {
    // The go command's cache treats a package that was vetted only as a dependency as if it had
    // passed. A random, unused include path gives the module's packages new cache keys, so that they
    // are really vetted.
    const uncached = `-gcflags=-I=${(0,external_node_crypto_.randomUUID)()} -N -l -dwarf=false`;
    // -s -w makes linking faster, but would replace any -ldflags in GOFLAGS, such as
    // -checklinkname=0.
    const link = [
        '-o',
        compile/* NULL_DEVICE */.Hc,
        ...(/-ldflags/.test(settings.get('GOFLAGS')) ? [] : ['-ldflags=-s -w']),
    ];
    const complaints = async (kind, patterns, ...command) => {
        const [verb = '', ...flags] = command;
        const lists = [];
        for (const batch of (0,go_patterns/* inBatches */.o)(patterns)) {
            const result = await runCheck(origin.cmd, target, verb, ...flags, uncached, ...batch);
            lists.push(complaintsOf(result, kind, origin));
        }
        return lists.flat();
    };
    // `go test -c` compiles and links the tests, and runs the analyzers that `go test` does.
    const failures = [
        ...(await complaints('failure', packages, 'test', '-c', ...link)),
        ...(await complaints('failure', programs, 'build', ...link)),
    ];
    const findings = await complaints('finding', packages, 'vet');
    // Vet also tells us which packages do not compile, and so were not analyzed.
    const uncompiled = new Set(findings.filter(({ hides }) => hides).map(({ dir }) => dir));
    const failing = new Set(failures.map(placeOf));
    return [
        ...failures.map((one) => uncompiled.has(one.dir) ? { ...one, hides: 'package' } : one),
        ...findings.filter((one) => !one.hides && !failing.has(placeOf(one))),
    ];
}
/** The complaints of a go command. A failure with no readable output still counts as one. */
function complaintsOf({ status, stderr }, kind, origin) {
    if (status === 0)
        return [];
    const complaints = parseComplaints(stderr, kind, origin);
    const message = `the go command exited with status ${String(status)}, and gave no reason`;
    return complaints.length > 0
        ? complaints
        : [{ kind, file: origin.cmd.module.file.name, message }];
}
/** The tools from other modules: those of go.mod's tool lines, and the imports of a tools.go. */
async function listTools(cmd, host, headers) {
    const { tools, modulePath } = cmd.module.file;
    const names = [tools];
    for (const { path: file, goBuild, plusBuild } of headers) {
        const tags = goBuild?.expr ? (0,constraint/* tagsOf */.Fg)(goBuild.expr) : plusBuild;
        const isList = external_node_path_default().basename(file) === 'tools.go'
            ? tags.length > 0
            : tags.some((tag) => /^tools?$/.test(tag));
        if (!isList)
            continue;
        // go list ignores the build constraints of a file that is named on its command line.
        const listed = await (0,list/* goList */.b0)(cmd, host, '-json=Imports', cmd.toGoPath(file)).catch(() => []);
        names.push(listed.flatMap(({ Imports }) => (0,json/* textsOf */.CB)(Imports)));
    }
    const isForeign = (name) => /^\w[^/]*\./.test(name) && !`${name}/`.startsWith(`${modulePath}/`);
    return (0,collections/* unique */.Am)(names.flat()).filter(isForeign);
}
/** Builds a tool, for the machine that would run it. */
function toolProbe(tool, host, { workspace }) {
    return async (cmd) => {
        const result = await runCheck(cmd, host, 'build', '-o', compile/* NULL_DEVICE */.Hc, tool);
        const [first] = complaintsOf(result, 'failure', { cmd, workspace, dirs: new Map() });
        if (!first)
            return [];
        const message = first.line ? `${placeOf(first)}: ${first.message}` : first.message;
        return [{ kind: 'failure', file: cmd.module.file.name, package: tool, message }];
    };
}

;// CONCATENATED MODULE: ./src/upgrade/check.ts
// What an upgrade breaks: what fails with the new files and the new Go, and passed before.















/**
 * Checks a module with the edits, as `editedContext` shows it. Only if a probe finds something does
 * it run again without the edits, to tell which complaints are new.
 */
async function checkModule(affected, editedContext, config) {
    const { module, toolchain, earlier } = affected;
    const { context, installer, options } = config;
    const cmd = (0,command/* goCommandFor */.P)(module, await config.install(toolchain), options.tags, editedContext);
    const headers = module.files.map((file) => (0,source/* readHeader */.ay)(file));
    const targets = await chooseTargets(cmd, headers, config);
    const tools = await listTools(cmd, installer.platform, headers);
    const probes = [
        ...targets.map(({ target, only }) => packagesProbe(target, context, only)),
        ...tools.map((tool) => toolProbe(tool, installer.platform, context)),
    ];
    // No patch release changes gofmt's output.
    if (!(0,go_version/* sameLanguage */.zf)(earlier.version, toolchain.version)) {
        const { excludes } = (0,scope/* createScope */.D)(options, context);
        const files = module.files.filter((file) => !excludes(file));
        probes.push(formatProbe(files, context));
    }
    const results = [];
    for (const probe of probes)
        results.push(await splitNewAndOld(probe, cmd, affected, config));
    // Several targets may meet the same fault.
    const places = (0,collections/* groupBy */.$z)(results.flatMap(({ fresh }) => fresh), (one) => `${one.kind} ${placeOf(one)}`);
    const installErrors = results.flatMap(({ old, installError }) => old.flatMap(({ kind }) => (installError ? { kind, installError } : [])));
    const failedBefore = results.some(({ old, installError }) => !installError && old.some(isFailure));
    return {
        checked: {
            modules: [module.file.name],
            toolchains: [toolchain.name],
            targets: targets.map(({ target }) => (0,platform/* platformName */.$r)(target)),
            tools,
        },
        complaints: Array.from(places.values(), ([first]) => first),
        oldFailures: results.flatMap(({ old }) => old.filter(isFailure)),
        failedBefore: failedBefore ? [module.file.name] : [],
        failedCommands: Array.from((0,collections/* groupBy */.$z)(installErrors, ({ kind }) => (kind === 'format' ? 'gofmt -l .' : 'go vet')), ([command, [{ installError }]]) => {
            const error = `it fails with ${toolchain.name}, and perhaps did before. ${installError}`;
            return { file: module.file.name, command, error };
        }),
    };
}
/** Puts the checks of several modules together. */
function mergeChecks(checks) {
    const all = (name) => (0,collections/* unique */.Am)(checks.flatMap(({ checked }) => checked[name]));
    return {
        checked: {
            modules: all('modules'),
            toolchains: all('toolchains'),
            targets: all('targets'),
            tools: all('tools'),
        },
        complaints: checks.flatMap(({ complaints }) => complaints),
        oldFailures: checks.flatMap(({ oldFailures }) => oldFailures),
        failedBefore: checks.flatMap(({ failedBefore }) => failedBefore),
        failedCommands: checks.flatMap(({ failedCommands }) => failedCommands),
    };
}
/**
 * The targets of `fix-targets`. As in the gate, a target that `auto` adds is checked only for the
 * packages that need it, whose directories are in `only`. With a_plan9.go in one package, the
 * others need not build for Plan 9.
 */
async function chooseTargets(cmd, headers, { context, installer, options }) {
    const jobTarget = (0,command/* defaultTarget */.z)(context, installer.platform);
    if (options.targets.length === 0)
        return [{ target: jobTarget }];
    const ports = await (0,go_ports/* listPorts */.jW)(cmd.go, context.env);
    const named = (0,targets/* namedTargets */.Ah)(options.targets, jobTarget, ports, (0,settingsfile/* usingSettings */.iH)(options, context));
    const builds = (target, file) => (0,source/* includes */.mK)(cmd.build(target), file);
    const missed = headers.filter((file) => !named.some((target) => builds(target, file)));
    const [, ...added] = options.targets.includes('auto')
        ? (0,go_ports/* coveringPorts */.Gy)(cmd.build(jobTarget), ports, missed)
        : [];
    return [
        ...named.map((target) => ({ target })),
        ...added.map((target) => ({
            target,
            only: missed.filter((file) => builds(target, file)).map((file) => external_node_path_default().dirname(file.path)),
        })),
    ];
}
/**
 * Runs a probe, and splits its complaints into new ones (`fresh`) and old ones. `installError` says
 * why the earlier Go was unavailable, in which case some of the old ones may really be new.
 */
async function splitNewAndOld(probe, cmd, { module, toolchain, earlier }, { context, options, install }) {
    const after = await probe(cmd);
    if (after.length === 0)
        return { fresh: [], old: [] };
    const freshSince = async (go) => newComplaints(await probe((0,command/* goCommandFor */.P)(module, go, options.tags, context), after), after);
    // First try the old files with the new Go. If they pass, the edits are the cause, and there is no
    // need to download the earlier Go.
    let fresh = await freshSince(cmd.go);
    let installError;
    if (fresh.length < after.length && earlier.name !== toolchain.name) {
        // If the earlier Go is unavailable, a release between the two, from the table in
        // go/releases.ts, can still show what the new Go breaks.
        const between = go_releases/* FAMILIES */.BU.map(({ pinned }) => pinned).filter(({ version }) => (0,go_version/* older */.$L)(earlier.version, version) && (0,go_version/* older */.$L)(version, toolchain.version));
        for (const candidate of [earlier, ...between]) {
            const go = await (0,impact_part/* attempt */.C)(() => install(candidate));
            if ((0,impact_part/* isKnown */.q)(go)) {
                fresh = await freshSince(go);
                break;
            }
            installError ??= go.unknown;
        }
    }
    const isFresh = new Set(fresh);
    return { fresh, old: after.filter((one) => !isFresh.has(one)), installError };
}

// EXTERNAL MODULE: ./src/go/download.ts + 1 modules
var download = __webpack_require__(4253);
// EXTERNAL MODULE: ./src/go/neutral.ts
var neutral = __webpack_require__(5377);
// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __webpack_require__(6946);
;// CONCATENATED MODULE: ./src/upgrade/modcommand.ts
// Running `go mod` and `go work` on copies of a module file and its sums.








/** Prepares to run `go` for a module file. The checkout is never written. */
function modCommandFor(file, go, context) {
    const sumsPath = file.kind === 'mod' ? external_node_path_default().join(file.dir, 'go.sum') : `${file.path}.sum`;
    const sums = (0,overwrite/* contentsOf */.KD)(sumsPath);
    const failedCommands = [];
    const run = (texts, args, more) => {
        // Without a stand-in for go.work.sum, `go work vendor` would write the real one.
        const noSums = file.kind === 'work' ? Buffer.alloc(0) : undefined;
        const edits = [
            ...(texts.local ?? []),
            { file: file.path, to: texts.file },
            { file: sumsPath, to: texts.sums ?? noSums },
        ];
        return (0,edited/* withEdits */.Q)(context, edits, async ({ overlay }) => {
            const copyOf = (name) => (0,go_overlay/* standInFor */.p1)(name, overlay.dir);
            const isEdit = args[1] === 'edit';
            const flags = [
                (0,go_overlay/* overlayFlag */.Tx)(overlay.dir, Object.fromEntries(overlay.replace)),
                ...(file.kind === 'mod' ? [`-modfile=${copyOf(file.path)}`] : []),
            ];
            const all = isEdit ? [...args, copyOf(file.path)] : args.toSpliced(2, 0, ...flags);
            const env = {
                ...(0,neutral/* neutralEnv */.n)(context, context.host, ['modcacherw']),
                GOWORK: file.kind === 'work' && !isEdit ? file.path : 'off',
                ...more,
            };
            const result = await (0,download/* runDownload */.a9)(context, go.goroot, all, file.dir, env);
            const left = {
                ...texts,
                file: (0,overwrite/* contentsOf */.KD)(copyOf(file.path)) ?? texts.file,
                sums: file.kind === 'mod' ? (0,overwrite/* contentsOf */.KD)(copyOf(sumsPath)) : texts.sums,
            };
            const stderr = (0,go_overlay/* withApparentPaths */.qI)(result.stderr, overlay, file.dir, context.repository);
            return { ...result, stderr: stderr.replaceAll(file.path, () => file.name), texts: left };
        });
    };
    return {
        file,
        old: { file: withLF(file.bytes), sums: sums && withLF(sums) },
        run,
        failedCommands,
        async tryMod(texts, ...args) {
            const result = await run(texts, [file.kind, ...args]);
            if (result.status === 0)
                return result.texts;
            // An import that no requirement provides means that the module was not tidy before the
            // upgrade either, so this failure is not reported.
            if (result.stderr.includes('go: finding module for package'))
                return undefined;
            const [command, error] = [`go ${file.kind} ${args[0] ?? ''}`, (0,retry/* explainFailure */.SP)(result)];
            if (args[0] === 'edit' || (0,retry/* downloadFault */.VR)(result)) {
                throw new NothingChanged(`${command} fails for ${file.name}:\n${error}`);
            }
            failedCommands.push({ file: file.name, command, error });
            return undefined;
        },
        editsFor: (texts) => [
            { file: file.path, from: file.bytes, to: endedLike(file.bytes, texts.file) },
            { file: sumsPath, from: sums, to: endedLike(sums, texts.sums) },
        ].filter(({ from, to }) => !(0,overwrite/* sameContents */.P1)(from, to)),
    };
}
/** Whether a command left the texts as they were. */
function sameTexts(a, b) {
    return b !== undefined && (0,overwrite/* sameContents */.P1)(a.file, b.file) && (0,overwrite/* sameContents */.P1)(a.sums, b.sums);
}
function withLF(bytes) {
    return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}
/** Gives `bytes` the line ends of `old`. The go command writes LF, but a CRLF file stays CRLF. */
function endedLike(old, bytes) {
    if (!bytes || !old?.includes('\r\n'))
        return bytes;
    if (withLF(old).equals(bytes))
        return old;
    return Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/upgrade/vendor.ts
// What new module files change in a vendor directory.







const LIST = 'modules.txt';
/**
 * What `go mod vendor` or `go work vendor` would write before the upgrade. Returns undefined if the
 * module file has no vendor directory, or if the directory does not match the file.
 */
async function vendoredNow(cmd) {
    const { file } = cmd;
    const list = (0,overwrite/* contentsOf */.KD)(external_node_path_default().join(file.dir, 'vendor', LIST));
    // A go.mod and a go.work may share a directory. The first line of modules.txt says which of them
    // the vendor directory belongs to.
    if (list?.toString().startsWith('## workspace') !== (file.kind === 'work'))
        return undefined;
    const files = await runVendor(cmd, cmd.old);
    if (!files || modulesIn(list) === modulesIn(files.get(LIST)))
        return files;
    // vendor has other versions than the module file requires. We write only the files that the
    // upgrade changes, so a new modules.txt would claim versions whose code is not there.
    const error = `vendor did not match ${external_node_path_default().basename(file.path)} before the upgrade, so it is left as it was.`;
    cmd.failedCommands.push({ file: file.name, command: `go ${file.kind} vendor`, error });
    return undefined;
}
/** The module lines of a modules.txt, such as "# example.com/lib v1.0.0". */
function modulesIn(list) {
    return String(list?.toString().match(/^# .*/gm));
}
/**
 * The edits to a vendor directory. Only files that the go command now vendors differently than
 * `before` are written, so that the user's patches to other vendored files are kept.
 */
async function vendorEdits(cmd, before, texts) {
    const after = before && (await runVendor(cmd, texts));
    if (!after)
        return [];
    return (0,collections/* unique */.Am)([...before.keys(), ...after.keys()])
        .filter((name) => !(0,overwrite/* sameContents */.P1)(before.get(name), after.get(name)))
        .map((name) => {
        const file = external_node_path_default().join(cmd.file.dir, 'vendor', name);
        const from = (0,overwrite/* contentsOf */.KD)(file);
        return { file, from, to: endedLike(from, after.get(name)) };
    })
        .filter(({ from, to }) => !(0,overwrite/* sameContents */.P1)(from, to));
}
function runVendor(cmd, texts) {
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-vendor-', async (dir) => {
        if (!(await cmd.tryMod(texts, 'vendor', '-o', dir)))
            return undefined;
        return new Map((0,base_files/* filesBelow */.DR)(dir).map((file) => [external_node_path_default().relative(dir, file), external_node_fs_default().readFileSync(file)]));
    });
}

// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __webpack_require__(6460);
// EXTERNAL MODULE: ./src/git/commit.ts
var git_commit = __webpack_require__(5895);
// EXTERNAL MODULE: ./src/git/ignored.ts
var git_ignored = __webpack_require__(5074);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
;// CONCATENATED MODULE: ./src/upgrade/write.ts
// Writing an upgrade, and committing it.









/** Throws a `UserError` unless each of the edits may be made. */
function requireWritable(edits, { repository, workspace }) {
    asNothingChanged(() => {
        const { file } = edits.find((edit) => !(0,run/* isCommittable */.El)(repository, edit.file)) ?? {};
        if (file) {
            const message = `${(0,base_files/* relative */.V8)(workspace, file)} leads out of the repository. Make it a file.`;
            throw new base_error/* UserError */.yo(message, { file });
        }
        (0,overwrite/* requireUntouched */.RR)(edits, workspace, 'was edited meanwhile');
    });
}
/** Makes all the edits or none. Each file is replaced, so a hard link to it keeps the old text. */
function writeEdits(edits, context) {
    requireWritable(edits, context);
    asNothingChanged(() => (0,overwrite/* overwriteAll */.F6)(edits, context.workspace, base_files/* writeAtomically */.vK));
}
/** Runs `action`, and adds "Nothing is changed" to the message of a `UserError` from it. */
function asNothingChanged(action) {
    try {
        action();
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        throw new NothingChanged(error.message, error.place);
    }
}
/**
 * Throws unless the edits can be committed without any of the user's own changes. Returns a
 * function that commits edits after they are written.
 */
async function prepareCommit(edits, context) {
    const { repository } = context;
    const uncommitted = async (among) => {
        const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all'];
        const rows = (await (0,run/* runGit */.EO)(context, 'status', ...flags)).split('\0');
        const dirty = new Set(rows.map((row) => row.slice(3)));
        const files = among.map(({ file }) => (0,base_files/* realPath */.Ye)(file));
        return files.filter((file) => dirty.has((0,base_files/* relative */.V8)(repository, file)));
    };
    try {
        const commit = await (0,git_commit/* prepareCommits */.o)(context, (0,config_context/* isJob */.o5)(context));
        const names = (await uncommitted(edits)).map((file) => (0,base_files/* relative */.V8)(repository, file));
        if (names.length > 0) {
            throw new run/* GitError */.XS(`there are uncommitted changes to ${(0,words/* shortList */.pg)(names)}. Commit or stash them.`);
        }
        // Git often ignores go.work, and sometimes vendor. Such files are edited, but not committed.
        const ignored = (0,git_ignored/* listIgnored */.r)(repository, context).paths;
        const present = edits.filter(({ from }) => from).map(({ file }) => (0,base_files/* realPath */.Ye)(file));
        await (0,git_commit/* requireTracked */.m)(context, present.filter((file) => !ignored.some((i) => (0,base_files/* within */.ux)(i, file))));
        return async (made, message) => {
            const files = await uncommitted(made);
            if (files.length > 0)
                await commit(files, message);
        };
    }
    catch (error) {
        if (!(error instanceof run/* GitError */.XS))
            throw error;
        throw new NothingChanged(`the upgrade cannot be committed: ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/upgrade/tidy.ts
// Helpers for tidying without moving a dependency to another version, and keeping modules tidy
// after `go fix`.










/** The tidied texts, or nothing if tidy fails, for whatever reason. */
async function tryTidy(cmd, texts, ...flags) {
    const result = await cmd.run(texts, ['mod', 'tidy', ...flags]);
    return result.status === 0 ? result.texts : undefined;
}
/**
 * The requirements whose selected version differs between `cmd.old` and `texts`, each as "lib from
 * v1.0.0 to v1.1.0".
 */
async function movedVersions(cmd, texts) {
    if (texts.file.equals(cmd.old.file))
        return [];
    const versionsIn = async (some) => {
        const result = await cmd.run(some, [
            'list',
            '-m',
            '-e',
            '-mod=mod',
            '-f={{.Path}} {{.Version}}',
            'all',
        ]);
        if (result.status !== 0) {
            const cause = `go list -m fails for ${cmd.file.name}:\n${(0,retry/* explainFailure */.SP)(result)}`;
            throw new base_error/* UserError */.yo(`Cannot tell whether a dependency changes its version, since ${cause}`);
        }
        return new Map(result.stdout.split('\n').map((line) => line.split(' ')));
    };
    const [before, after] = [await versionsIn(cmd.old), await versionsIn(texts)];
    return (0,modfile/* parseModuleFile */.sU)(texts.file, cmd.file.path, cmd.file.name)
        .requires.filter((name) => before.get(name) !== after.get(name))
        .map((name) => `${name} from ${before.get(name) ?? 'none'} to ${after.get(name) ?? 'none'}`);
}
/**
 * Records which modules are tidy, and what they vendor, before `go fix` runs. A fix can remove the
 * last use of a dependency, so the returned function tidies and vendors those modules again.
 */
async function watchTidiness(plans, config) {
    const { context, install } = config;
    const commandFor = async ({ file, toolchain }) => modCommandFor((0,modfile/* readModuleFile */.LI)(file.path, context.workspace), await install(toolchain), context);
    const ours = plans.filter(({ whyNoNewToolchain }) => whyNoNewToolchain !== 'outside');
    const watched = await (0,parallel/* inParallel */.H)(ours, async (plan) => {
        const cmd = await commandFor(plan);
        const wasTidy = plan.file.kind === 'mod' && sameTexts(cmd.old, await tryTidy(cmd, cmd.old));
        return { plan, wasTidy, vendored: await vendoredNow(cmd) };
    });
    return async () => {
        const commit = config.commit ? await prepareCommit([], context) : undefined;
        const failedCommands = new Map();
        let written = [];
        const write = (lists) => {
            writeEdits(lists.flat(), context);
            written = written.concat(lists.flat());
            return lists.some((edits) => edits.length > 0);
        };
        const tidy = async ({ plan }) => {
            const cmd = await commandFor(plan);
            const texts = await cmd.tryMod(cmd.old, 'tidy');
            const moved = texts ? await movedVersions(cmd, texts) : [];
            if (texts && moved.length === 0)
                return cmd.editsFor(texts);
            const error = texts ? `it would move ${(0,words/* shortList */.pg)(moved)}.` : 'it fails after the fixes.';
            failedCommands.set(plan.file.name, { file: plan.file.name, command: 'go mod tidy', error });
            return [];
        };
        // Repeat until nothing changes: tidying one module may leave unused sums in another module that
        // builds it from source.
        while (write(await (0,parallel/* inParallel */.H)(watched.filter(({ wasTidy }) => wasTidy), tidy)))
            ;
        write(await (0,parallel/* inParallel */.H)(watched.filter(({ vendored }) => vendored), async ({ plan, vendored }) => {
            const cmd = await commandFor(plan);
            const edits = await vendorEdits(cmd, vendored, cmd.old);
            for (const one of cmd.failedCommands)
                failedCommands.set(`${one.file} vendor`, one);
            return edits;
        }));
        await commit?.(written, 'Tidy and vendor again after the fixes');
        return {
            files: (0,collections/* unique */.Am)(written.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file))),
            failedCommands: [...failedCommands.values()],
        };
    };
}

;// CONCATENATED MODULE: ./src/upgrade/draft.ts
// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.









/** Works out the edits that carry out the plans. A download that fails is an error. */
async function draft(plans, { context, install }) {
    const drafts = await (0,parallel/* inParallel */.H)(plans.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy), async (plan) => {
        const cmd = modCommandFor(plan.file, await install(plan.toolchain), context);
        const complete = startsPruning(plan) ? await addIndirectRequirements(plan, cmd) : cmd.old;
        return { plan, cmd, texts: await editLines(plan, cmd, complete) };
    });
    // Tidy each module as if the modules that it builds from source had their new go.mod already.
    const newLines = new Map(drafts.map(({ plan, texts }) => [plan.file, texts.file]));
    const edits = await (0,parallel/* inParallel */.H)(drafts, async ({ plan, cmd, texts }) => {
        if (!plan.tidy)
            return cmd.editsFor(texts);
        const raised = plan.local
            .filter((file) => newLines.has(file))
            .map((file) => ({ file: file.path, to: newLines.get(file) }));
        const now = await keepTidy(plan, cmd, { ...texts, local: withOtherSpellings(raised, plans) });
        return [...cmd.editsFor(now), ...(await vendorEdits(cmd, await vendoredNow(cmd), now))];
    });
    return { edits: edits.flat(), failedCommands: drafts.flatMap(({ cmd }) => cmd.failedCommands) };
}
/**
 * A `use` or `replace` line may name a module's directory through a symbolic link, and an overlay
 * matches paths as they are spelled. So this repeats each go.mod's edit under every such path.
 */
function withOtherSpellings(edits, plans) {
    const aliases = plans
        .flatMap(({ file }) => [...file.spellings])
        .flatMap(([real, spelled]) => {
        const edit = edits.find(({ file }) => file === external_node_path_default().join(real, 'go.mod'));
        return edit ? { ...edit, file: external_node_path_default().join(spelled, 'go.mod') } : [];
    });
    return edits.concat(aliases);
}
/** Whether the go line reaches 1.17, from which on go.mod has to list indirect requirements. */
function startsPruning({ file, go = (0,modfile/* goVersionOf */.aS)(file) }) {
    return file.kind === 'mod' && (0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), modfile/* PRUNED */.Hh) && !(0,go_version/* older */.$L)(go, modfile/* PRUNED */.Hh);
}
/**
 * Adds the indirect requirements that go 1.17 needs. This has to run before the go line is edited,
 * since only with the old go line can Go tell which versions the build uses today.
 */
async function addIndirectRequirements(plan, cmd) {
    const flags = ['-go=1.17', '-compat=1.17'];
    const tidied = await tidy(plan, cmd, cmd.old, ...flags);
    return tidied ? withSameVersions(cmd, cmd.old, tidied, flags) : cmd.old;
}
async function editLines(plan, cmd, texts) {
    // `go mod tidy` removes "toolchain default", so write that line again.
    const toolchain = plan.whyNoNewToolchain === 'default' ? 'default' : plan.toolchainLine;
    const flags = [plan.go ? `-go=${plan.go.text}` : [], toolchain ? `-toolchain=${toolchain}` : []];
    if (!plan.go && !toolchain)
        return texts;
    return (await cmd.tryMod(texts, 'edit', ...flags.flat())) ?? texts;
}
/**
 * Tidies a module after its lines are edited, if it was tidy before or now reaches go 1.17. Any
 * other module stays untidy, since tidying would add and drop requirements.
 */
async function keepTidy(plan, cmd, texts) {
    const tidied = plan.file.kind === 'mod' && (await tidy(plan, cmd, texts));
    if (!tidied || sameTexts(tidied, texts))
        return texts;
    if (!startsPruning(plan) && !sameTexts(cmd.old, await tidy(plan, cmd, cmd.old)))
        return texts;
    const safe = await withSameVersions(cmd, texts, tidied, []);
    return plan.whyNoNewToolchain === 'default' ? editLines(plan, cmd, safe) : safe;
}
/**
 * Runs `go mod tidy`. That command ignores go.work, so for a module that needs its workspace it may
 * never have worked, and a failure is not reported.
 */
function tidy(plan, cmd, texts, ...flags) {
    return plan.needsWorkspace ? tryTidy(cmd, texts, ...flags) : cmd.tryMod(texts, 'tidy', ...flags);
}
/**
 * Returns `tidied` if no dependency has another version in it. Otherwise it tidies `texts` again
 * without the network, and throws if a version still moves.
 */
async function withSameVersions(cmd, texts, tidied, flags) {
    const moved = await movedVersions(cmd, tidied);
    if (moved.length === 0)
        return tidied;
    // Tidy has added a module for an import that go.mod lacks, and that moved other versions. With
    // GOPROXY=off it cannot look such a module up, and -e makes it go on anyway.
    const offline = await cmd.run(texts, ['mod', 'tidy', '-e', ...flags], {
        GOPROXY: 'off',
        GONOPROXY: 'none',
    });
    if (offline.status === 0 && (await movedVersions(cmd, offline.texts)).length === 0) {
        return offline.texts;
    }
    throw new NothingChanged(`${cmd.file.name} has to be tidied, which would move ${(0,words/* shortList */.pg)(moved)}. Run go mod tidy, test the result, and then upgrade.`);
}

// EXTERNAL MODULE: ./src/impact/change.ts
var change = __webpack_require__(1332);
// EXTERNAL MODULE: ./src/impact/module.ts + 3 modules
var impact_module = __webpack_require__(6611);
// EXTERNAL MODULE: ./src/select/advisories.ts
var select_advisories = __webpack_require__(525);
// EXTERNAL MODULE: ./src/select/select.ts + 1 modules
var select_select = __webpack_require__(645);
;// CONCATENATED MODULE: ./src/upgrade/effects.ts
// What an upgrade means for the code: the report's effects, the new fixes, and the security
// advisories that it fixes.











/**
 * Compares the edited module files with the old ones. `config.context` must show the edits as made.
 * The old contents come from `edits`.
 */
async function findEffects(affected, edits, config) {
    const { workspace, env, overlay } = config.context;
    const reread = (0,collections/* memoize */.Bj)((file) => (0,modfile/* readModuleFile */.LI)(file, workspace, overlay));
    const views = affected.map(({ module, toolchain }) => {
        const [file, work] = [reread(module.file.path), module.work && reread(module.work.path)];
        const chosen = { toolchain, reason: '', language: (0,go_version/* language */.BH)(toolchain.version) };
        const selection = { ...chosen, explicit: true, pathOnly: false };
        return (0,impact_module/* viewModule */.u)({ ...module, file, work }, { ...config, selection });
    });
    const hasNewLanguage = ({ file }, i) => !(0,go_version/* sameLanguage */.zf)((0,modfile/* goVersionOf */.aS)(file), (0,modfile/* goVersionOf */.aS)(affected[i]?.module.file ?? file));
    const texts = new Map(edits.map(({ file, from }) => [file, from]));
    const before = (file) => Promise.resolve(texts.get(file)?.toString());
    const [oldest] = affected
        .filter(({ earlier, toolchain, whyNoNewToolchain }) => !whyNoNewToolchain && (0,go_version/* older */.$L)(earlier.version, toolchain.version))
        .sort((a, b) => (0,go_version/* compare */.UD)(a.earlier.version, b.earlier.version));
    // Ask the vulnerability database before the compilers start. The request has a deadline, which it
    // could miss on a busy machine.
    const advisories = oldest &&
        (await (0,impact_part/* attempt */.C)(async () => {
            const all = await (0,select_advisories.readAdvisories)(oldest.earlier, oldest.toolchain, env);
            const fixed = all.filter(({ fixedByUpdate }) => fixedByUpdate).map(({ id }) => id);
            return { from: oldest.earlier.name, to: oldest.toolchain.name, fixed };
        }));
    const [changes, fixes] = await Promise.all([
        (0,change/* explainChanges */.Z_)(views, { files: undefined, before }, { withFixes: false }),
        config.willFix ? undefined : (0,impact_part/* attempt */.C)(() => countAll(views.filter(hasNewLanguage))),
    ]);
    const removedInUse = await settingsInUse((0,collections/* unique */.Am)(changes.flatMap((c) => c.removedSettings)), views);
    const raised = new Set(changes.flatMap(({ file, language }) => (language ? file : [])));
    const isImportable = await anyImportable(views.filter(({ file }) => raised.has(file.name)));
    return { changes, fixes, advisories, removedInUse, isImportable };
}
/**
 * The package that read a removed GODEBUG setting, by the start of the setting's name. Go's own
 * table does not record it.
 */
const READERS = { tls: 'crypto/tls', x509: 'crypto/x509', gotypes: 'go/types', asynctimer: 'time' };
/** The settings whose package the code links. If that is not known, a setting is included. */
async function settingsInUse(settings, views) {
    if (settings.length === 0)
        return [];
    const binaries = await (0,impact_part/* attempt */.C)(async () => (await (0,parallel/* inParallel */.H)(views, (view) => view.binaries())).flat());
    return settings.filter((name) => {
        const reader = Object.entries(READERS).find(([prefix]) => name.startsWith(prefix))?.[1];
        return !reader || !(0,impact_part/* isKnown */.q)(binaries) || binaries.some((binary) => binary.links(reader));
    });
}
async function anyImportable(views) {
    for (const view of views)
        if (await view.isImportable().catch(() => true))
            return true;
    return false;
}
async function countAll(views) {
    const lists = await (0,parallel/* inParallel */.H)(views, (view) => view.fixes((0,modfile/* goVersionOf */.aS)(view.file)));
    return { count: lists.flatMap(({ now }) => now).length };
}
const SILENT = { info() { }, detail() { }, note() { } };
/** Why the Go that the new lines select will not be used, if a setting or an input prevents it. */
async function whyUnused(config) {
    const options = { ...config.select, checkLatest: false, outdated: 'off' };
    try {
        const context = { ...config.context, log: SILENT };
        const { toolchain, reason, file } = await (0,select_select/* select */.L)(options, context, config.installer);
        const wanted = file && (0,lines/* moduleToolchain */.my)(file).toolchain;
        if (!wanted)
            return undefined;
        // A later patch of the same release is the new Go too, unless only one is a custom build.
        const [got, asked] = [toolchain.version, wanted.version];
        const sameBuild = (0,go_version/* suffixOf */.jT)(toolchain) === (0,go_version/* suffixOf */.jT)(wanted);
        if (sameBuild && (0,go_version/* sameLanguage */.zf)(got, asked) && !(0,go_version/* older */.$L)(got, asked))
            return undefined;
        return `${toolchain.name} is selected: ${reason}.`;
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        return (0,base_error/* messageOf */.bD)(error);
    }
}

// EXTERNAL MODULE: ./src/impact/godebug.ts
var godebug = __webpack_require__(3931);
// EXTERNAL MODULE: ./src/pins/stale.ts
var pins_stale = __webpack_require__(1581);
;// CONCATENATED MODULE: ./src/upgrade/pins.ts
// The places, besides the module files that are upgraded, that still name an older Go.












/**
 * What each module needs from its pins, by directory. A bystander, a module outside the repository
 * and a module that stays below Go 1.21 have no entry, so their pins are left alone.
 */
function needsOf(plans) {
    const moves = ({ file, whyNoNewToolchain }) => file.kind === 'mod' &&
        !['below 1.21', 'outside', 'bystander'].includes(whyNoNewToolchain ?? '');
    return new Map(plans
        .filter(moves)
        .map(({ file, toolchain: { version: toolchain }, whyNoNewToolchain, ...plan }) => {
        const [earlierGo, go = earlierGo] = [(0,modfile/* goVersionOf */.aS)(file), plan.go];
        return [
            file.dir,
            { earlierGo, go, toolchain, selected: whyNoNewToolchain ? go : toolchain },
        ];
    }));
}
/** The stale pins and mentions. A pin in a file that we must not write gets an obstacle. */
async function planPins({ pins }, plans, config) {
    const { repository } = config.context;
    const workflows = external_node_path_default().join(repository, '.github', 'workflows');
    const whyBarred = (pin) => {
        if (!(0,run/* isCommittable */.El)(repository, pin.path))
            return 'link';
        return (0,config_context/* isJob */.o5)(config.context) && (0,base_files/* within */.ux)(workflows, (0,base_files/* realPath */.Ye)(pin.path)) ? 'workflow' : undefined;
    };
    const hasSettings = pins.some(({ role }) => role === 'godebug');
    const removed = hasSettings ? await removedSettings(plans, config) : [];
    const stale = (0,pins_stale/* stalePins */.mx)(pins, needsOf(plans), removed).map((pin) => ({
        ...pin,
        obstacle: pin.obstacle ?? whyBarred(pin),
    }));
    // A Dockerfile may be a link to a file that was also searched under its own name. List such a pin
    // once, and prefer the copy that can be rewritten.
    const places = (0,collections/* groupBy */.$z)(stale, (pin) => `${pin.offset} ${(0,base_files/* realPath */.Ye)(pin.path)}`);
    return Array.from(places.values(), (same) => same.find(({ obstacle }) => !obstacle) ?? same[0]);
}
/** The GODEBUG settings that the newest of the new toolchains no longer has. */
async function removedSettings(plans, { install, context }) {
    const toolchain = (0,go_version/* newest */.BP)(plans
        .filter(({ whyNoNewToolchain }) => whyNoNewToolchain !== 'below 1.21')
        .map((plan) => plan.toolchain));
    if (!toolchain)
        return [];
    const table = await (0,impact_part/* attempt */.C)(async () => (0,godebug/* readGodebugTable */.sW)(await install(toolchain)));
    if ((0,impact_part/* isKnown */.q)(table))
        return [...table.removed.keys()];
    const message = `Cannot tell which GODEBUG settings ${toolchain.name} has removed: ${table.unknown}`;
    context.log.note({ level: 'warning', message });
    return [];
}
/**
 * Lists, to be changed by hand, the outdated lines of modules that `findModules` skips, such as
 * .tools/go.mod.
 */
function hiddenModules(facts, plans, dir, excludes) {
    const planned = new Set(plans
        .filter(({ whyNoNewToolchain }) => whyNoNewToolchain !== 'bystander')
        .map(({ file }) => file.path));
    const hidden = facts.others.filter((file) => file.kind === 'mod' &&
        (0,base_files/* within */.ux)(dir, file.dir) &&
        !planned.has(file.path) &&
        !find/* NOT_OURS */.C.test((0,base_files/* relative */.V8)(dir, file.path)) &&
        !excludes(file.path));
    const alone = planUpgrade({ ...facts, modules: hidden.map((file) => ({ file })), others: [] });
    return alone.flatMap(({ file, go, toolchainLine, earlier }) => {
        const line = (go ? file.go : (file.toolchain ?? file.go))?.line ?? 1;
        const [version, to] = go ? [(0,modfile/* goVersionOf */.aS)(file).text, go.text] : [earlier.name, toolchainLine];
        return to ? { file: file.name, line, version, to, obstacle: 'module' } : [];
    });
}
/**
 * Lists each `godebug default=` line that the new go line passes. With `go 1.25`, the line
 * `godebug default=go1.25` had no effect. With `go 1.26`, it keeps the old GODEBUG defaults.
 */
function godebugDefaults(plans) {
    return plans.flatMap(({ file, go }) => {
        const { value = '', line = 0 } = file.godebug.get('default') ?? {};
        const named = (0,go_version/* parseVersion */.ot)(value.replace(/^go/, ''));
        if (!go || !named || (0,go_version/* older */.$L)(named, (0,go_version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file))) || !(0,go_version/* older */.$L)(named, (0,go_version/* language */.BH)(go))) {
            return [];
        }
        return {
            file: file.name,
            line,
            version: value,
            to: `go${(0,go_version/* language */.BH)(go).text}`,
            obstacle: 'godebug',
        };
    });
}

;// CONCATENATED MODULE: ./src/upgrade/target.ts
// The target of an upgrade, such as `stable` or 1.26, and the go line that it stands for.




/** Parses a target. */
function parseTarget(text) {
    const word = text.toLowerCase();
    if (word === 'toolchain' || word === 'stable' || word === 'oldstable')
        return word;
    if (word === 'next') {
        throw new base_error/* UserError */.yo('Cannot upgrade to next. To try a release candidate, name it, as in 1.28rc1.');
    }
    if (/^1\.[123]$/.test(word)) {
        throw new base_error/* UserError */.yo(`Cannot upgrade to ${text}. In YAML, quote the version: '${text}0'.`);
    }
    const parsed = /^(go)?1\./.test(word) && (0,go_version/* parseVersion */.ot)(word.replace(/^go/, ''));
    if (parsed)
        return parsed;
    throw new base_error/* UserError */.yo(`Cannot upgrade to ${(0,words/* quote */.hD)(text)}. Use toolchain, oldstable, stable, or a version such as 1.26 or 1.26.3.`);
}
/** The release that a target stands for, if it is listed. For 1.26, that is the latest 1.26.x. */
function releaseFor(target, releases) {
    const families = (0,resolve/* latestByFamily */.Nf)(releases);
    if (typeof target === 'string')
        return families[target === 'oldstable' ? 1 : 0];
    return target.text === (0,go_version/* language */.BH)(target).text
        ? families.find(({ version }) => (0,go_version/* sameLanguage */.zf)(version, target))
        : releases.find(({ version }) => (0,go_version/* compare */.UD)(version, target) === 0);
}
/** The go line that a target asks for. `toolchain` asks for none. */
function goLineFor(target, releases) {
    const found = releaseFor(target, releases);
    if (found && target === 'toolchain')
        return undefined;
    if (found)
        return (0,go_version/* release */._r)(typeof target === 'string' ? (0,go_version/* language */.BH)(found.version) : target).version;
    const name = typeof target === 'string' ? target : target.text;
    const early = (0,go_version/* newest */.BP)(releases.filter(({ version }) => (0,go_version/* language */.BH)(version).text === name));
    const remedy = early
        ? `To try its release candidate, name that in full: ${early.version.text}.`
        : (0,resolve/* whatExists */.L8)(releases);
    throw new base_error/* UserError */.yo(`Cannot upgrade to ${name}: no such release is listed. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/upgrade/upgrade.ts
// An upgrade from end to end. `prepareUpgrade` runs these stages, and changes nothing on disk:
//
// 1. target.ts and plan.ts decide the new go and toolchain lines of each module file.
// 2. pins.ts finds the other places that have to follow, such as a Dockerfile.
// 3. draft.ts works out the new go.mod, go.sum and vendor files, on copies.
// 4. check.ts builds the modules as if the edits were made, with the probes of probes.ts.
// 5. effects.ts works out what the upgrade means for the code.
//
// The caller then writes and commits the edits (write.ts), and prints the result (layout.ts).


























/** Works out the upgrade of the modules at or below the working directory. */
async function prepareUpgrade(request) {
    const config = configure(request);
    const { context } = config;
    const { excludes } = (0,scope/* createScope */.D)(config.options, context);
    const modules = chooseModules(config, excludes);
    // Add each chosen go.mod, since git may ignore it, and `findPins` needs it to know the module.
    const files = (0,collections/* unique */.Am)([
        ...(await (0,git_files/* listRepository */.j)(context)),
        ...modules.map(({ file }) => file.path),
    ]);
    const facts = await gatherFacts(modules, files, config);
    const plans = planUpgrade(facts);
    const survey = (0,find.findPins)(files, context, excludes, ({ message }) => context.log.note({ level: 'warning', message: `Cannot rewrite the pins in ${message}` }));
    const stale = await planPins(survey, plans, config);
    const drafted = await draft(plans, config);
    let edits = [...drafted.edits, ...pinEdits(stale)];
    // If the edits cannot be written or committed, fail now, before the slow checks.
    requireWritable(edits, context);
    const commit = config.commit && edits.length > 0 ? await prepareCommit(edits, context) : undefined;
    const affected = affectedModules(plans, edits, modules, config);
    const { check, effects, unused } = await tryEdits(edits, plans, affected, config);
    const formatted = config.willFix ? await reformat(check.complaints, affected, config) : [];
    if (commit && formatted.length > 0)
        await prepareCommit(formatted, context);
    edits = edits.concat(formatted);
    requireWritable(edits, context);
    const unbroken = edits.length > 0 ? 'upgraded' : 'unchanged';
    const unreadModules = files.filter((file) => isUnreadModule(file, facts) && !excludes(file));
    const upgrade = {
        ...check,
        ...effects,
        result: check.complaints.some(isFailure) ? 'broken' : unbroken,
        plans,
        files: edits.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file)),
        pins: [
            ...hiddenModules(facts, plans, context.dir, excludes),
            ...godebugDefaults(plans),
            ...stale.filter(({ role }) => role !== 'mention'),
        ],
        mentions: stale.filter(({ role }) => role === 'mention'),
        unread: [...unreadModules, ...survey.unread].map((file) => (0,base_files/* relative */.V8)(context.workspace, file)),
        failedCommands: drafted.failedCommands.concat(check.failedCommands),
        unused,
    };
    const lines = newLines(plans);
    const subject = lines ? `Upgrade to ${lines}` : 'Bring the pins of Go in step with go.mod';
    return {
        upgrade,
        write: () => writeEdits(edits, context),
        commit: async () => commit?.(edits, subject),
        async beforeFixes(commit) {
            const tidyAgain = await watchTidiness(plans, { ...config, commit });
            return () => tidyAgain().catch(failAfterWriting);
        },
    };
}
/** Throws an error of the last tidy, at which time "Nothing is changed" is no longer true. */
function failAfterWriting(error) {
    if (!(error instanceof NothingChanged))
        throw error;
    const message = `The upgrade and the fixes are written, but tidying after them failed, since ${error.reason}`;
    throw new base_error/* UserError */.yo(message, error.place);
}
function configure(request) {
    const { context, installer, select } = request;
    if (select.goVersion) {
        throw new base_error/* UserError */.yo('upgrade and go-version cannot be used together, since upgrade chooses the Go. Remove go-version, and give the version to upgrade.');
    }
    const setting = (0,select_setting/* parseSetting */.W)(select.gotoolchain, context.settings.chosen('GOTOOLCHAIN'));
    const pathOnly = setting?.switching === 'path';
    return { ...request, install: (toolchain) => installer.install({ toolchain, pathOnly }) };
}
function chooseModules({ context }, excludes) {
    const { modules, broken } = (0,go_modules/* findModules */.th)(context);
    const fault = broken.find((module) => !excludes(module.path));
    if (fault)
        throw fault.error;
    // `findModules` does not search testdata or vendor, but a go.work may list a module there.
    const isAside = (file) => /(^|\/)(testdata|vendor)\//.test((0,base_files/* relative */.V8)(context.dir, file));
    const chosen = modules.filter(({ file }) => !excludes(file.path) && !isAside(file.path));
    if (chosen.length > 0)
        return chosen;
    throw new base_error/* UserError */.yo(modules.length > 0
        ? 'There is nothing to upgrade, since fix-exclude leaves out every module here.'
        : 'There is no go.mod at or below the working directory. Check the directory and the checkout.');
}
async function gatherFacts(modules, files, config) {
    const { context, installer, toolchainRule } = config;
    const target = parseTarget(config.target);
    const listed = await installer.releases((list) => releaseFor(target, list) !== undefined);
    // A proxy may list only the releases that it has cached.
    const releases = listed.concat(go_releases/* FAMILIES */.BU.map(({ pinned }) => pinned));
    const others = (0,dependents/* readModuleFiles */.yW)(files, context);
    const { repository } = context;
    return { go: goLineFor(target, releases), toolchainRule, releases, modules, others, repository };
}
/**
 * Whether `file` is a go.mod that could not be read, because it is invalid or left out of a sparse
 * checkout. The user is told, since that module may have to be raised too.
 */
function isUnreadModule(file, { others, repository }) {
    if (!file.endsWith(`${(external_node_path_default()).sep}go.mod`) || find/* NOT_OURS */.C.test((0,base_files/* relative */.V8)(repository, file))) {
        return false;
    }
    return !others.some((other) => other.path === file);
}
/**
 * The modules to check: those whose go.mod or go.work is edited, and those that build a raised
 * module from source. All of such a module is checked, even if the working directory is only a part
 * of it.
 */
function affectedModules(plans, edits, chosen, { context }) {
    const edited = new Set(edits.map(({ file }) => file));
    const planOf = new Map(plans.map((plan) => [plan.file.path, plan]));
    const whole = new Map(chosen.map((module) => [module.root, module]));
    const dirs = plans
        .filter(({ file, tidy }) => tidy || edited.has(file.path))
        .flatMap(({ file }) => (file.kind === 'work' ? file.uses : file.dir))
        .filter((dir) => (0,base_files/* within */.ux)(context.repository, dir));
    return [...new Set(dirs)].flatMap((dir) => {
        const found = whole.get(dir) ?? (0,go_modules/* findModules */.th)({ ...context, dir }).modules[0];
        if (found?.file.dir !== dir)
            return [];
        // We do not raise a go.work outside the repository, and the go command would refuse a member
        // with a higher go line. So check the module without that go.work.
        const work = found.work && (0,base_files/* within */.ux)(context.repository, found.work.dir) ? found.work : undefined;
        const plan = planOf.get(work?.path ?? '') ?? planOf.get(found.file.path);
        if (!plan)
            return [];
        return { ...plan, module: { ...found, work } };
    });
}
/** Runs the checks and finds the effects, in an overlay that shows the edits as made. */
function tryEdits(edits, plans, affected, config) {
    const { context } = config;
    const shown = withOtherSpellings(edits, plans);
    const mainFiles = affected.map(({ module }) => module.work ?? module.file);
    return (0,edited/* withEdits */.Q)(context, shown, async (editedContext) => {
        (0,edited/* copyVendoring */.w)(editedContext.overlay, mainFiles);
        if (affected.length > 0)
            context.log.info(`Checking ${(0,words/* plural */.LS)(affected.length, 'module')}`);
        const checks = await (0,parallel/* inParallel */.H)(affected, (each) => checkModule(each, editedContext, config));
        const editedConfig = { ...config, context: editedContext };
        return {
            check: mergeChecks(checks),
            effects: await findEffects(affected, edits, editedConfig),
            unused: await whyUnused(editedConfig),
        };
    });
}

// EXTERNAL MODULE: ./src/cli/fix.ts + 53 modules
var cli_fix = __webpack_require__(9502);
// EXTERNAL MODULE: ./src/cli/json.ts
var cli_json = __webpack_require__(7214);
;// CONCATENATED MODULE: ./src/cli/upgrade.ts
// The upgrade command.









/** The most items that a list shows. `--json` has them all. */
const MAX_ITEMS = 100;
/** Upgrades, and then applies the fixes if that is asked. */
async function upgradeCommand(invocation, target, flags) {
    const { options, context, installer } = invocation;
    const { fix = false, commit = false, dryRun = false } = flags;
    if (dryRun && (fix || commit)) {
        throw new base_error/* UserError */.yo('--dry-run writes nothing, so it cannot be used with --fix or --commit. Remove one.');
    }
    // Committing fixes needs a wholly clean tree, while committing the upgrade needs only its own
    // files to be clean. Check the stricter rule now, before anything is written.
    if (fix && commit)
        await (0,fix_commit/* openCommitter */.D)(context);
    const given = { options: { ...options.fix, packages: [] }, context, installer };
    const prepared = await prepareUpgrade({
        ...(await (0,settings/* withSettings */.G)(given, options.githubToken, 'upgrade')),
        ...{ target, toolchainRule: options.upgradeToolchain, select: options.select },
        ...{ commit, willFix: fix },
    });
    const { upgrade } = prepared;
    const howToFix = fix ? undefined : [' Run this again with --fix.'];
    const summary = toLines(sectionsOf(upgrade, { dryRun, howToFix }), MAX_ITEMS).join('\n');
    // If a signal ends the run after the write, still print the summary. A second run would find
    // nothing to upgrade, and so could not print it.
    const tell = () => context.log.note({ level: 'warning', message: `Interrupted. ${summary}` });
    if (!dryRun)
        prepared.write();
    const { fixed, tidied, failed } = await (0,scratch/* onSignalDuring */.RC)(tell, () => finish(prepared, invocation, flags));
    const after = tidied ? toLines(tidySections(tidied), MAX_ITEMS) : [];
    const failedLater = failed === 'commit' || (upgrade.result !== 'broken' && (failed ?? fixed?.status === 2));
    return {
        text: [summary, fixed?.text, ...after].filter(Boolean).join('\n'),
        json: { ...(0,cli_json/* upgradeJson */.D)(upgrade, tidied), fix: fixed?.json },
        status: failedLater ? 2 : upgrade.result === 'broken' ? 1 : 0,
    };
}
/** Commits the upgrade and applies the fixes. A failure is logged, and the upgrade stays. */
async function finish(prepared, invocation, flags) {
    let stage = 'commit';
    let fixed;
    try {
        await prepared.commit();
        if (!flags.fix)
            return {};
        stage = 'fix';
        fixed = { text: '', json: { 'fix-result': 'error' } };
        const tidyAgain = await prepared.beforeFixes(flags.commit ?? false);
        fixed = await fixAll(invocation, flags);
        return { fixed, tidied: await tidyAgain() };
    }
    catch (error) {
        invocation.context.log.note((0,base_error/* noteOf */.kH)(error));
        return { fixed, failed: stage };
    }
}
/** Runs `fix --write` on all code, ignoring fix-packages, fix-only-new and fix-baseline. */
function fixAll(invocation, flags) {
    const { options, context } = invocation;
    const given = [...options.fix.given, 'fix-packages', 'fix-only-new', 'fix-baseline'];
    const fix = { ...options.fix, check: 'fail', given, packages: [] };
    const write = { ...flags, write: true, workingDirectory: context.dir };
    return (0,cli_fix.fixCommand)({ ...invocation, options: { ...options, fix } }, write);
}


/***/ }),

/***/ 6729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QZ: () => (/* binding */ parseNetrc),
/* harmony export */   uz: () => (/* binding */ fromUrl),
/* harmony export */   vO: () => (/* binding */ fromNetrc)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
// Credentials for module proxies and mirrors, from the URL or from .netrc.

function basic(user, password) {
    return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}
/** The Authorization header for the user and password in a URL, if it has them. */
function fromUrl({ username, password }) {
    if (!username && !password)
        return undefined;
    return basic(node_querystring__WEBPACK_IMPORTED_MODULE_0___default().unescape(username), node_querystring__WEBPACK_IMPORTED_MODULE_0___default().unescape(password));
}
/**
 * Puts a .netrc `machine` in the form that `fromNetrc` looks up: "https://Host:443/path/" becomes
 * "host/path".
 */
function normalize(machine) {
    return machine
        .replace(/^https:\/\/|\/$/g, '')
        .replace(/^[^/]*/, (host) => host.toLowerCase().replace(/:443$/, ''));
}
/**
 * Maps each machine in a .netrc to its Authorization header, reading the file as Go 1.26 does. Each
 * line is a list of key-value pairs, and a pair with an unknown key is skipped. There is no syntax
 * for comments: "# text" is ignored only because "#" is an unknown key.
 */
function parseNetrc(text) {
    const machines = new Map();
    let entry = {};
    let inMacro = false;
    for (const line of text.split('\n')) {
        if (inMacro) {
            inMacro = line !== '';
            continue;
        }
        const words = line.match(/\S+/g) ?? [];
        for (let i = 0; i + 1 < words.length; i += 2) {
            const [key, value] = [words[i], words[i + 1]];
            if (key === 'machine')
                entry = { machine: value };
            if (key === 'login' || key === 'password')
                entry[key] = value;
            if (key === 'macdef')
                inMacro = true;
            const { machine, login, password } = entry;
            if (!machine || !login || !password)
                continue;
            const name = normalize(machine);
            if (!machines.has(name))
                machines.set(name, basic(login, password));
            entry = {};
        }
        if (words.length % 2 === 1 && words.at(-1) === 'default')
            break;
    }
    return machines;
}
/**
 * The Authorization header of the longest machine that matches the URL: host/a/b, then host/a, then
 * host. If the URL has a port, the machine must have the same port.
 */
function fromNetrc(machines, url) {
    for (const parts = `${url.host}${url.pathname}`.split('/'); parts.length > 0; parts.pop()) {
        const header = machines.get(parts.join('/'));
        if (header)
            return header;
    }
    return undefined;
}


/***/ }),

/***/ 525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readAdvisories: () => (/* binding */ readAdvisories)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3659);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6496);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7184);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2054);
/* harmony import */ var _net_credentials_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6729);
/* harmony import */ var _net_http_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6435);
/* harmony import */ var _net_response_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3640);
/* harmony import */ var _net_url_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(486);
// The advisories that Go's vulnerability database has for a release of Go itself.
// The database is described at go.dev/security/vuln/database.














/** The database has the standard library and the go command as two modules. */
const GO_ITSELF = ['stdlib', 'toolchain'];
/**
 * The time limit for all requests together. It leaves time to parse a response that arrives just
 * before the limit, and still finish within 5 s.
 */
const DEADLINE_MS = 4000;
const PARALLEL_REQUESTS = 10;
/** In August 2026 the index had 0.5 MB, and Go itself had 199 entries of a few kB each. */
const MAX_INDEX_BYTES = 8 << 20;
const MAX_ENTRY_BYTES = 1 << 20;
const MAX_ENTRIES = 2000;
/**
 * Lists the advisories for a toolchain, newest first. `update` is the release that we suggest
 * instead. Throws if any advisory cannot be read in time.
 */
async function readAdvisories(toolchain, update, env) {
    const base = databaseUrl(env.GOVULNDB?.trim() || 'https://vuln.go.dev');
    const stop = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, stop.signal); // Every request listens to it, and Node warns of more than ten.
    const read = (name, limit) => readJson(base, name, limit, stop.signal);
    // A custom build such as go1.24.3-corp has the flaws of go1.24.3.
    const [current = '', next = ''] = [toolchain, update].map((t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .toSemver */ .Ud)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(t.version)));
    async function readAll() {
        const ids = candidateIds(await read('index/modules', MAX_INDEX_BYTES), current).values();
        const found = [];
        const worker = async () => {
            for (const id of ids) {
                const advisory = parseAdvisory(id, await read(`ID/${id}`, MAX_ENTRY_BYTES), current, next);
                if (advisory)
                    found.push(advisory);
            }
        };
        await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, worker));
        return found.sort((a, b) => b.id.localeCompare(a.id, 'en', { numeric: true }));
    }
    let timer;
    const late = new Promise((_, reject) => {
        const message = `${(0,_net_url_js__WEBPACK_IMPORTED_MODULE_10__/* .redact */ .E)(base)} took more than ${DEADLINE_MS / 1000} s`;
        timer = setTimeout(() => reject(new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(message)), (0,_base_time_js__WEBPACK_IMPORTED_MODULE_11__/* .scaled */ .v)(DEADLINE_MS));
    });
    try {
        return await Promise.race([readAll(), late]);
    }
    finally {
        clearTimeout(timer);
        stop.abort();
    }
}
function databaseUrl(text) {
    if (/^(https?|file):/i.test(text) && URL.canParse(text))
        return new URL(text);
    // The value is not shown, since it may hold a password.
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('GOVULNDB must be a URL that starts with https://, http:// or file://');
}
/** As govulncheck reads them: NAME.json.gz from a server, and NAME.json from a directory. */
async function readJson(base, name, limit, signal) {
    signal.throwIfAborted();
    const isLocal = base.protocol === 'file:';
    const url = (0,_net_url_js__WEBPACK_IMPORTED_MODULE_10__/* .join */ .f)(base, isLocal ? `${name}.json` : `${name}.json.gz`);
    const authorize = ({ origin }) => (origin === base.origin ? (0,_net_credentials_js__WEBPACK_IMPORTED_MODULE_7__/* .fromUrl */ .uz)(base) : undefined);
    const bytes = await (0,_net_http_js__WEBPACK_IMPORTED_MODULE_8__/* .fetchBytes */ .c)(url, { signal, authorize }, limit);
    return (0,_net_response_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJsonAnswer */ .oV)(url, isLocal ? bytes : gunzip(url, bytes, limit));
}
function gunzip(url, bytes, limit) {
    try {
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(bytes, { maxOutputLength: limit });
    }
    catch (error) {
        const tooLarge = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE';
        const why = tooLarge ? `exceeds the limit of ${limit >> 20} MiB` : 'is not valid gzip';
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the answer of ${(0,_net_url_js__WEBPACK_IMPORTED_MODULE_10__/* .redact */ .E)(url)} ${why}`);
    }
}
/**
 * The IDs of the entries that may affect a version. The index has only each entry's highest fixed
 * version. So a flaw that was fixed in both 1.25.9 and 1.26.2 is a candidate for 1.25.9, and only
 * the full entry shows that 1.25.9 is not affected.
 */
function candidateIds(index, version) {
    const modules = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(index).filter(({ path }) => GO_ITSELF.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(path)));
    if (modules.length === 0)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("the database's index has no entry for Go itself");
    const listed = modules.flatMap(({ vulns }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(vulns));
    if (listed.length > MAX_ENTRIES) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database lists more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(MAX_ENTRIES, 'entry', 'entries')} for Go itself`);
    }
    const ids = listed
        .filter(({ fixed }) => !fixed || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, requireSemver(fixed)) < 0)
        .map(({ id }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(id));
    // An ID becomes part of a path.
    const bad = ids.find((id) => !/^\w[\w.-]{0,63}$/.test(id));
    if (bad !== undefined)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database has the invalid ID ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(bad)}`);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(ids);
}
function requireSemver(value) {
    const version = semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default()((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(value));
    if (version)
        return version;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database has the invalid version ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(value))}`);
}
/**
 * Parses an entry of the database, which is in the Open Source Vulnerability (OSV) format. Returns
 * undefined if the entry does not affect `version`.
 */
function parseAdvisory(id, entry, version, update) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(entry) || !Array.isArray(entry.affected)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database's entry ${id} does not say what it affects`);
    }
    if (entry.withdrawn)
        return undefined;
    const parts = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(entry.affected)
        .filter((part) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(part.package) && GO_ITSELF.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(part.package.name)))
        .map((part) => ({ part, intervals: intervalsOf(part.ranges) }));
    const all = parts.flatMap(({ intervals }) => intervals);
    const fixed = firstUnaffected(all, version);
    if (fixed === version)
        return undefined;
    const imports = parts
        .filter(({ intervals }) => intervals.some((interval) => contains(interval, version)))
        .flatMap(({ part }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(part.ecosystem_specific) && part.ecosystem_specific.imports));
    const systems = imports.map(({ goos, goarch }) => [goos, goarch]
        .map((names) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textsOf */ .CB)(names).join(', '))
        .filter(Boolean)
        .join(' on '));
    return {
        id,
        summary: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(entry.summary) || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(entry.details),
        packages: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(imports.map(({ path }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(path))),
        systems: systems.includes('') ? [] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(systems),
        fixedIn: fixed && ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .fromSemver */ .pe)(fixed)?.name ?? fixed),
        fixedByUpdate: !all.some((interval) => contains(interval, update)),
    };
}
/** The lowest possible version, which OSV writes as "0". */
const BEGINNING = '0.0.0-0';
/** Pairs the events of OSV ranges, which may come in any order. No range means every version. */
function intervalsOf(ranges) {
    const lists = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(ranges).filter(({ type }) => type === 'SEMVER');
    if (lists.length === 0)
        return [{ introduced: BEGINNING }];
    return lists.flatMap(({ events }) => {
        const versions = (kind) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(events)
            .filter((event) => kind in event)
            .map((event) => (event[kind] === '0' ? BEGINNING : requireSemver(event[kind])))
            .sort((semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()));
        const fixes = versions('fixed');
        return versions('introduced').map((introduced) => ({
            introduced,
            fixed: fixes[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .binarySearch */ .El)(fixes, (fixed) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(fixed, introduced) > 0)],
        }));
    });
}
/**
 * The first version, at or after `version`, that is in none of the intervals. One interval may
 * start where another ends, so the end of the first is not always the answer.
 */
function firstUnaffected(intervals, version) {
    for (const interval of intervals.toSorted((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(a.introduced, b.introduced))) {
        if (!contains(interval, version))
            continue;
        if (!interval.fixed)
            return undefined;
        // 1.21.0-0 is no release: it stands for the start of go1.21.
        version = interval.fixed.replace(/-0$/, '');
    }
    return version;
}
function contains({ introduced, fixed }, version) {
    return semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, introduced) >= 0 && (!fixed || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, fixed) < 0);
}


/***/ })

};
