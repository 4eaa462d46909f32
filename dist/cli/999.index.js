export const id = 999;
export const ids = [999,525];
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

/***/ 1999:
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
// The parts that an upgrade's account is made of, and how they look as plain text.

const MAX_FOLDED_LINES = 10;
/** A section that is only a sentence. */
const say = (...text) => ({ text, items: [] });
/** A section with a list, unless that is empty. */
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
// The two lists of places that still name an older Go.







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
    // An image has nothing to fall back on.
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
/** The first list. The lines of a file that need the same change share an item. */
function byHand({ pins }) {
    const left = pins.filter(({ obstacle }) => obstacle);
    const groups = (0,collections/* groupBy */.$z)(left, (pin) => `${pin.file} ${(0,base_document/* plainText */.wh)(adviceFor(pin))}`);
    const items = Array.from(groups.values(), (group) => [
        ...(0,base_document/* codes */.F4)((0,collections/* unique */.Am)(group.map(place))),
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
/** The second list, with an item for each file. */
function mentions({ mentions: all }) {
    const items = Array.from((0,collections/* groupBy */.$z)(all, ({ file }) => file).values(), (group) => (0,base_document/* someCodes */.Ji)(group.map(place), wording/* MAX_NAMES */.oA));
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








/** Plans the upgrade. A file that it does not concern has no step. */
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
        const held = moves ? whyHeld(file, go ?? (0,modfile/* goVersionOf */.aS)(file), facts) : 'bystander';
        const toolchainLine = held ? undefined : lineFor(file, go, toolchain);
        const step = { file, toolchain, earlier, held, tidy, local };
        const needsWorkspace = tidy && isSupplied(file, files);
        if ((0,base_files/* within */.ux)(repository, file.dir))
            return [{ ...step, go, toolchainLine, needsWorkspace }];
        return (go ?? toolchainLine) ? [{ ...step, held: 'outside', tidy: false, local: [] }] : [];
    });
}
/** Whether a module requires another member of its workspace, or what go.work replaces. */
function isSupplied({ dir, requires, replaced }, files) {
    const work = files.find(({ uses }) => uses.includes(dir));
    const supplied = work
        ? [...work.replaced, ...(0,dependents/* membersOf */.lS)(work, files).map((m) => m.modulePath)]
        : [];
    return supplied.some((name) => requires.includes(name) && !replaced.includes(name));
}
/** The nearest current release that is no older than today's Go, nor than the new go line. */
function newToolchain(file, work, go, { releases, toolchainRule }) {
    const least = (0,go_version/* release */._r)(go ?? (0,modfile/* goVersionOf */.aS)(file));
    const today = [file, work ?? file].map((one) => (0,lines/* moduleToolchain */.my)(one).toolchain);
    const stable = toolchainRule === 'stable' ? (0,resolve/* latestByFamily */.Nf)(releases).slice(0, 1) : [];
    const floor = (0,go_version/* release */._r)(((0,go_version/* newest */.BP)([...today, least, ...stable]) ?? least).version);
    return (0,outdated/* assess */.no)(floor, releases)?.update ?? floor;
}
/** For the go lines from 1.22 to 1.26, `go mod tidy` and `go mod vendor` write the same. */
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
    // A set's iterator also visits what is added meanwhile.
    for (const module of raised) {
        for (const file of files) {
            if ((0,dependents/* isBehind */.Jm)((0,modfile/* goVersionOf */.aS)(file), go) && isModuleIn(builtFrom(file), module)) {
                raised.add(file);
            }
        }
    }
    return new Map(Array.from(raised, (file) => [file, go]));
}
function whyHeld({ toolchain }, go, facts) {
    const named = toolchain?.value;
    if (named === 'default')
        return 'default';
    if (named && (0,go_version/* suffixOf */.jT)(named) && !(0,go_version/* older */.$L)(named.version, go))
        return 'custom';
    if ((0,go_version/* older */.$L)(go, go_version/* GO_1_21 */.Ni))
        return 'below 1.21';
    return !named && facts.toolchainRule === 'none' ? 'none' : undefined;
}
/** The go command refuses a toolchain line that only repeats the go line. */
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
function newLines(steps) {
    const [go] = steps.flatMap((step) => step.go ?? []).sort(go_version/* compare */.UD);
    const named = steps.filter(({ toolchainLine, toolchain }) => toolchainLine === toolchain.name);
    const toolchains = (0,collections/* unique */.Am)(named.map(({ toolchain }) => toolchain.name)).sort();
    const lines = [go && `go ${go.text}`, named.length > 0 && `toolchain ${toolchains.join(' or ')}`];
    return lines.filter(Boolean).join(' and ');
}

;// CONCATENATED MODULE: ./src/upgrade/layout.ts
// How an upgrade reads: what it did, what is left to do, and what it means for the code.











const url = (address) => (0,base_document/* link */.nf)(address, address);
const known = (part) => part && (0,impact_part/* isKnown */.q)(part) ? part : [];
/** The whole account of an upgrade. */
function sectionsOf(upgrade, telling) {
    return [
        outcome(upgrade, telling),
        releaseNotes(upgrade),
        listing(['This passed before, and fails with the upgrade:'], complaintItems(upgrade, 'failure')),
        ...leftToDo(upgrade, telling),
        ...checkSections(upgrade),
        ...effectSections(upgrade, telling),
        ...unknowns(upgrade),
        mentions(upgrade),
    ].filter((section) => typeof section === 'object');
}
/** The step of the topmost module file whose lines change. */
function mainStep({ steps }) {
    const changed = steps.filter(({ go, toolchainLine }) => go ?? toolchainLine);
    return changed.sort((a, b) => a.file.path.length - b.file.path.length)[0];
}
function outcome(upgrade, { dryRun }) {
    const { result, steps, files } = upgrade;
    if (result === 'unchanged') {
        const current = (0,go_version/* newest */.BP)(steps.filter(({ held }) => !held).map(({ toolchain }) => toolchain));
        return say(current ? `Nothing to upgrade: ${current.name} is current.` : 'Nothing is upgraded.');
    }
    // Sums and vendored files only follow, so they are counted and not named.
    const own = files.filter((name) => !/\.sum$|(^|\/)vendor\//.test(name));
    const names = (0,base_document/* someCodes */.Ji)((0,collections/* unique */.Am)([...own, ...files]), Math.min(files.length - own.length > 1 ? own.length || wording/* MAX_NAMES */.oA : files.length, 10));
    const [upgraded, changed] = dryRun ? ['Would upgrade', 'Would change'] : ['Upgraded', 'Changed'];
    const { file, go, toolchainLine, earlier } = mainStep(upgrade) ?? {};
    if (!file || !earlier)
        return say(`${upgraded} Go in `, ...names, '.');
    const goLine = go && `go ${(0,modfile/* goVersionOf */.aS)(file).text}`;
    const hadToolchain = toolchainLine && (!go || file.toolchain);
    const from = [goLine, hadToolchain && `toolchain ${earlier.name}`].filter(Boolean);
    return say(`${upgraded} to ${newLines(steps)}, from ${from.join(' and ')}. ${changed} `, ...names, '.');
}
/** The notes of the new language version and of the new toolchain, and the advisories that it fixes. */
function releaseNotes({ steps, advisories }) {
    const goLines = steps.flatMap(({ file, go }) => go && !(0,go_version/* sameLanguage */.zf)(go, (0,modfile/* goVersionOf */.aS)(file)) ? go : []);
    const toolchains = steps.filter(({ go, toolchainLine, toolchain, earlier }) => (go ?? toolchainLine) && (0,go_version/* older */.$L)(earlier.version, toolchain.version));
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
    const { unused, undone, unread } = upgrade;
    const unformatted = complaintItems(upgrade, 'format');
    return [
        unused && say('The new Go is not used. ', (0,base_document/* code */.aY)(unused)),
        undoneSection(undone),
        ...byHand(upgrade),
        ...heldSections(upgrade),
        unread.length > 0 &&
            say('These files were not searched, as happens in a sparse checkout, and may have to follow: ', ...(0,base_document/* someCodes */.Ji)(unread, Math.max(wording/* MAX_NAMES */.oA, unread.filter((name) => name.endsWith('go.mod')).length)), '.'),
        listing([(0,base_document/* code */.aY)('go vet'), ' has new findings, which ', (0,base_document/* code */.aY)('go test'), ' does not mind:'], complaintItems(upgrade, 'finding')),
        howToFix
            ? listing(['The new gofmt formats these files differently, so run ', (0,base_document/* code */.aY)('gofmt -w'), ' on them:'], unformatted)
            : unformatted.length > 0 &&
                say(`The new gofmt has reformatted ${(0,words/* plural */.LS)(unformatted.length, 'file')}.`),
    ];
}
function undoneSection(undone) {
    const items = undone.map(({ file, command, error }) => [
        (0,base_document/* code */.aY)(command),
        ' for ',
        (0,base_document/* code */.aY)(file),
        ': ',
        (0,base_document/* code */.aY)((0,words/* clip */.$Q)(error, 300)),
    ]);
    return listing(['Run these yourself:'], items);
}
const HELD = {
    'below 1.21': [
        'Go before 1.21 cannot read one. To raise the go line, name a target such as ',
        (0,base_document/* code */.aY)('oldstable'),
    ],
    default: [(0,base_document/* code */.aY)('toolchain default'), ' is kept. Remove it to get one'],
    custom: ['it names a custom build of Go, which is kept'],
    none: ['none was asked for, so the go line alone chooses the Go'],
};
function heldSections({ steps }) {
    return Array.from((0,collections/* groupBy */.$z)(steps, ({ held }) => held)).flatMap(([held, group]) => {
        const names = (0,base_document/* someCodes */.Ji)(group.map(({ file }) => file.name), wording/* MAX_NAMES */.oA);
        if (held === 'outside') {
            return say(...names, ' is outside the repository, so raise its lines yourself.');
        }
        const why = held && HELD[held];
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
            say('The build or ', (0,base_document/* code */.aY)('go vet'), ' already failed for ', ...(0,base_document/* someCodes */.Ji)(failedBefore, wording/* MAX_NAMES */.oA), ', which may hide new failures.'),
        oldFailures[0] &&
            say('The first failure that is not known to be new is in ', ...complaintItem(oldFailures[0])),
    ];
}
function effectSections(upgrade, { howToFix = [] }) {
    const { changes, removedInUse, isImportable, fixes } = upgrade;
    // Nearly every table-driven test has such a loop, so only a few of those are named.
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
                module: mainStep(upgrade)?.file.modulePath,
            }), ' The behavior changes in ', ...(0,base_document/* codes */.F4)(packages), ', as described at ', url('https://go.dev/doc/godebug#history')),
        removedInUse.length > 0 && say(...(0,wording/* removedText */.sJ)(removedInUse)),
        isImportable && importers && say((0,wording/* importersText */.rg)(importers)),
        fixes &&
            (0,impact_part/* isKnown */.q)(fixes) &&
            fixes.count > 0 &&
            say((0,base_document/* code */.aY)('go fix'), ` now has ${(0,words/* plural */.LS)(fixes.count, 'fix', 'fixes')}.`, ...howToFix),
    ];
}
/** What could not be worked out. Code that fails is reason enough, and has been named already. */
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
/** What was done to keep the modules tidy after those. */
function tidySections({ files, undone }) {
    return [
        files.length > 0 &&
            say('To keep the modules tidy after the fixes, changed ', ...(0,base_document/* someCodes */.Ji)(files, wording/* MAX_NAMES */.oA), '.'),
        undoneSection(undone),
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
// EXTERNAL MODULE: ./src/impact/trial.ts
var impact_trial = __webpack_require__(3162);
// EXTERNAL MODULE: ./src/pins/find.ts + 7 modules
var find = __webpack_require__(7769);
;// CONCATENATED MODULE: ./src/pins/rewrite.ts
// Writing new values in place of pins.


/** The edits for the pins that have no obstacle. Each starts from the bytes in which they were found. */
function pinEdits(pins) {
    const sure = pins.filter(({ obstacle }) => !obstacle);
    return Array.from((0,collections/* groupBy */.$z)(sure, (pin) => pin.path), ([file, own]) => ({ file, from: own[0].bytes, to: rewritePins(own[0].bytes, own) }));
}
/** A file with its pins rewritten, and every other byte as it was, whatever its encoding. */
function rewritePins(bytes, changes) {
    const encoding = (0,base_files/* sniff */.ZF)(bytes);
    const encode = (ascii) => {
        const encoded = Buffer.from(ascii, encoding?.startsWith('utf-16') ? 'utf16le' : 'latin1');
        return (encoding === 'utf-16be' ? encoded.swap16() : encoded).toString('latin1');
    };
    const text = (0,base_files/* decode */.D4)(bytes);
    let raw = bytes.toString('latin1');
    for (const { version, to, offset } of changes.toSorted((a, b) => b.offset - a.offset)) {
        // An offset in the text is not one in the bytes, but the nth match in one is the nth in the other.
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
// Reading what the go command complains of, and telling which complaints are new.



const NO_COMPLAINT = /^(\s|$|go: (downloading|warning:) |(go: )?no packages to )/;
const PLACED = /^(vet(?:\.exe)?: )?(.+?\.\w+):(\d+)(?::\d+)?: (.*)/;
/** Parses what a go command printed. There is one complaint for each line of code, or package. */
function parseComplaints(said, kind, origin) {
    const { cmd, workspace, dirs } = origin;
    const { file: goMod, work } = cmd.module;
    const complaints = new Map();
    let pkg;
    for (const whole of said.split(/\r?\n/).filter((line) => !NO_COMPLAINT.test(line))) {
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
/** What makes two complaints the same one. Their wording differs by release. */
function placeOf({ file, line, package: pkg }) {
    return `${file}:${line ?? pkg ?? ''}`;
}
/** The complaints that were not made before, about code that was checked before. */
function newComplaints(before, after) {
    if (before.some(({ hides }) => hides === 'module'))
        return [];
    const known = new Set(before.map((one) => `${one.kind} ${placeOf(one)}`));
    const blockers = (0,collections/* groupBy */.$z)(before.filter(({ hides }) => hides), ({ dir }) => dir);
    const isInTest = ({ file }) => file.endsWith('_test.go');
    // A test that did not compile kept vet from its package, but not the compiler.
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







/** Lists those of some files that gofmt would change. It passes over one that it cannot parse. */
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
;// CONCATENATED MODULE: ./src/upgrade/probes.ts
// What CI builds from a module, and how to ask the go command about each. Nothing built is run.












/** Unless it is asked for them, go list does not look for embedded files. */
const FIELDS = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
/** Runs a go command. One that was killed, or could not download, says nothing about the code. */
async function ask(cmd, target, verb, ...args) {
    const result = await cmd.run(target, verb, '-pgo=off', ...args);
    if (result.status !== null && !(0,retry/* downloadFault */.VR)(result))
        return result;
    const cause = `go ${verb} fails for ${cmd.module.file.name}:\n${(0,retry/* explainFailure */.SP)(result)}`;
    throw new base_error/* UserError */.yo(`Nothing is changed, since ${cause}`);
}
/** Builds, links and vets a module's packages and tests for a target: those in `only`, or all. */
function packagesProbe(target, context, only) {
    return async (cmd, suspects) => {
        const origin = { cmd, workspace: context.workspace, dirs: new Map() };
        const listed = await ask(cmd, target, 'list', '-e', '-test', FIELDS, './...');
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
        // A single package that does not load would stop a command for all the others.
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
    const said = [`# ${(0,json/* textOf */.b6)(variants[0]?.ImportPath)}`, ...lines].join('\n');
    return parseComplaints(said, 'failure', origin).map((one) => ({ ...one, dir, hides: 'package' }));
}
async function build(target, packages, programs, origin, { settings }) {
    // The go command takes a package that it has vetted only as a dependency for one that passed.
    // An unused include path gives the module's packages new keys in its cache.
    const fresh = `-gcflags=-I=${(0,external_node_crypto_.randomUUID)()} -N -l -dwarf=false`;
    // Our -ldflags would take the place of the user's, such as -checklinkname=0.
    const link = [
        '-o',
        compile/* NOWHERE */.JW,
        ...(/-ldflags/.test(settings.get('GOFLAGS')) ? [] : ['-ldflags=-s -w']),
    ];
    const complaints = async (kind, patterns, ...command) => {
        const [verb = '', ...flags] = command;
        const lists = [];
        for (const batch of (0,go_patterns/* inBatches */.o)(patterns)) {
            const result = await ask(origin.cmd, target, verb, ...flags, fresh, ...batch);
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
/** What a go command complained of. A failure that we cannot read is still one. */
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
        // The go command reads a file that is named, whatever its build constraints.
        const listed = await (0,list/* goList */.b0)(cmd, host, '-json=Imports', cmd.toGoPath(file)).catch(() => []);
        names.push(listed.flatMap(({ Imports }) => (0,json/* textsOf */.CB)(Imports)));
    }
    const isForeign = (name) => /^\w[^/]*\./.test(name) && !`${name}/`.startsWith(`${modulePath}/`);
    return (0,collections/* unique */.Am)(names.flat()).filter(isForeign);
}
/** Builds a tool, for the machine that would run it. */
function toolProbe(tool, host, { workspace }) {
    return async (cmd) => {
        const result = await ask(cmd, host, 'build', '-o', compile/* NOWHERE */.JW, tool);
        const [first] = complaintsOf(result, 'failure', { cmd, workspace, dirs: new Map() });
        if (!first)
            return [];
        const message = first.line ? `${placeOf(first)}: ${first.message}` : first.message;
        return [{ kind: 'failure', file: cmd.module.file.name, package: tool, message }];
    };
}

;// CONCATENATED MODULE: ./src/upgrade/check.ts
// What an upgrade breaks: what fails with the new files and the new Go, and passed before.















/** Checks a module as `trial` shows it. Only where that finds something is it checked as it is. */
async function checkModule(affected, trial, config) {
    const { module, toolchain, earlier } = affected;
    const { context, installer, options } = config;
    const cmd = (0,command/* goCommandFor */.P)(module, await config.install(toolchain), options.tags, trial);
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
        results.push(await compare(probe, cmd, affected, config));
    // Several targets may meet the same fault.
    const places = (0,collections/* groupBy */.$z)(results.flatMap(({ fresh }) => fresh), (one) => `${one.kind} ${placeOf(one)}`);
    const doubts = results.flatMap(({ old, doubt }) => old.flatMap(({ kind }) => (doubt ? { kind, doubt } : [])));
    const failedBefore = results.some(({ old, doubt }) => !doubt && old.some(isFailure));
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
        undone: Array.from((0,collections/* groupBy */.$z)(doubts, ({ kind }) => (kind === 'format' ? 'gofmt -l .' : 'go vet')), ([command, [{ doubt }]]) => {
            const error = `it fails with ${toolchain.name}, and perhaps did before. ${doubt}`;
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
        undone: checks.flatMap(({ undone }) => undone),
    };
}
/**
 * The targets of `fix-targets`. As in the gate, one that `auto` adds is only for the packages that
 * need it: with a_plan9.go in one package, the others need not build for Plan 9.
 */
async function chooseTargets(cmd, headers, { context, installer, options }) {
    const native = (0,command/* defaultTarget */.z)(context, installer.platform);
    if (options.targets.length === 0)
        return [{ target: native }];
    const ports = await (0,go_ports/* listPorts */.jW)(cmd.go, context.env);
    const named = (0,targets/* namedTargets */.Ah)(options.targets, native, ports, (0,settingsfile/* usingSettings */.iH)(options, context));
    const builds = (target, file) => (0,source/* includes */.mK)(cmd.build(target), file);
    const missed = headers.filter((file) => !named.some((target) => builds(target, file)));
    const [, ...added] = options.targets.includes('auto')
        ? (0,go_ports/* coveringPorts */.Gy)(cmd.build(native), ports, missed)
        : [];
    return [
        ...named.map((target) => ({ target })),
        ...added.map((target) => ({
            target,
            only: missed.filter((file) => builds(target, file)).map((file) => external_node_path_default().dirname(file.path)),
        })),
    ];
}
/** Sorts a probe's complaints into new and old. `doubt` says why the earlier Go could not be asked. */
async function compare(probe, cmd, { module, toolchain, earlier }, { context, options, install }) {
    const after = await probe(cmd);
    if (after.length === 0)
        return { fresh: [], old: [] };
    const freshSince = async (go) => newComplaints(await probe((0,command/* goCommandFor */.P)(module, go, options.tags, context), after), after);
    // If the old lines pass with the new Go, the new lines are at fault, and no download is needed.
    let fresh = await freshSince(cmd.go);
    let doubt;
    if (fresh.length < after.length && earlier.name !== toolchain.name) {
        // If the earlier Go is unavailable, a pinned one in between can still show what the new one breaks.
        const between = go_releases/* FAMILIES */.BU.map(({ pinned }) => pinned).filter(({ version }) => (0,go_version/* older */.$L)(earlier.version, version) && (0,go_version/* older */.$L)(version, toolchain.version));
        for (const candidate of [earlier, ...between]) {
            const go = await (0,impact_part/* attempt */.C)(() => install(candidate));
            if ((0,impact_part/* isKnown */.q)(go)) {
                fresh = await freshSince(go);
                break;
            }
            doubt ??= go.unknown;
        }
    }
    const isFresh = new Set(fresh);
    return { fresh, old: after.filter((one) => !isFresh.has(one)), doubt };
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
    const undone = [];
    const run = (texts, args, more) => {
        // Without a stand-in for go.work.sum, `go work vendor` would write the real one.
        const noSums = file.kind === 'work' ? Buffer.alloc(0) : undefined;
        const edits = [
            ...(texts.local ?? []),
            { file: file.path, to: texts.file },
            { file: sumsPath, to: texts.sums ?? noSums },
        ];
        return (0,impact_trial/* withEdits */.Q)(context, edits, async ({ overlay }) => {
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
        undone,
        async attempt(texts, ...args) {
            const result = await run(texts, [file.kind, ...args]);
            if (result.status === 0)
                return result.texts;
            // It looks for a package that no requirement provides, so it was not tidy to begin with.
            if (result.stderr.includes('go: finding module for package'))
                return undefined;
            const [command, error] = [`go ${file.kind} ${args[0] ?? ''}`, (0,retry/* explainFailure */.SP)(result)];
            if (args[0] === 'edit' || (0,retry/* downloadFault */.VR)(result)) {
                throw new base_error/* UserError */.yo(`Nothing is changed, since ${command} fails for ${file.name}:\n${error}`);
            }
            undone.push({ file: file.name, command, error });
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
/** The go command writes LF. A file that had CRLF keeps it. */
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
/** What a module file vendors as it is. Nothing if it has no vendor directory, or one that does not match it. */
async function vendoredNow(cmd) {
    const { file } = cmd;
    const list = (0,overwrite/* contentsOf */.KD)(external_node_path_default().join(file.dir, 'vendor', LIST));
    // A vendor directory beside both a go.mod and a go.work says whose it is.
    if (list?.toString().startsWith('## workspace') !== (file.kind === 'work'))
        return undefined;
    const files = await vendored(cmd, cmd.old);
    if (!files || modulesIn(list) === modulesIn(files.get(LIST)))
        return files;
    // A new modules.txt would then give old code a new version's name.
    const error = `vendor did not match ${external_node_path_default().basename(file.path)} before the upgrade, so it is left as it was.`;
    cmd.undone.push({ file: file.name, command: `go ${file.kind} vendor`, error });
    return undefined;
}
/** The lines such as "# example.com/lib v1.0.0". */
function modulesIn(list) {
    return String(list?.toString().match(/^# .*/gm));
}
/** Only the files that differ from what was vendored before, so that patches to the others stay. */
async function vendorEdits(cmd, before, texts) {
    const after = before && (await vendored(cmd, texts));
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
function vendored(cmd, texts) {
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-vendor-', async (dir) => {
        if (!(await cmd.attempt(texts, 'vendor', '-o', dir)))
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
    unlessRefused(() => {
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
    unlessRefused(() => (0,overwrite/* overwriteAll */.F6)(edits, context.workspace, base_files/* writeAtomically */.vK));
}
function unlessRefused(step) {
    try {
        step();
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        throw new base_error/* UserError */.yo(`Nothing is changed, since ${error.message}`, error.place);
    }
}
/** Throws unless the edits can be committed on their own. Returns what commits edits, once made. */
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
        // Git often ignores go.work, and sometimes vendor. Those are raised, and not committed.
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
        throw new base_error/* UserError */.yo(`Nothing is changed, since the upgrade cannot be committed: ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/upgrade/tidy.ts
// `go mod tidy` that moves no dependency to another version, and keeping modules tidy after fixes.










/** The tidied texts, or nothing if tidy fails, for whatever reason. */
async function tryTidy(cmd, texts, ...flags) {
    const result = await cmd.run(texts, ['mod', 'tidy', ...flags]);
    return result.status === 0 ? result.texts : undefined;
}
/** The requirements whose version is not the one that the old texts selected, as "lib v1.0.0 to v1.1.0". */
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
 * Notes which modules are tidy, and what they vendor. A fix can remove the last use of a dependency,
 * so the function that this returns makes them tidy again.
 */
async function watchTidiness(steps, config) {
    const { context, install } = config;
    const commandFor = async ({ file, toolchain }) => modCommandFor((0,modfile/* readModuleFile */.LI)(file.path, context.workspace), await install(toolchain), context);
    const ours = steps.filter(({ held }) => held !== 'outside');
    const watched = await (0,parallel/* inParallel */.H)(ours, async (step) => {
        const cmd = await commandFor(step);
        const wasTidy = step.file.kind === 'mod' && sameTexts(cmd.old, await tryTidy(cmd, cmd.old));
        return { step, wasTidy, vendored: await vendoredNow(cmd) };
    });
    return async () => {
        const commit = config.commit ? await prepareCommit([], context) : undefined;
        const undone = new Map();
        let written = [];
        const write = (lists) => {
            writeEdits(lists.flat(), context);
            written = written.concat(lists.flat());
            return lists.some((edits) => edits.length > 0);
        };
        const tidy = async ({ step }) => {
            const cmd = await commandFor(step);
            const texts = await cmd.attempt(cmd.old, 'tidy');
            const moved = texts ? await movedVersions(cmd, texts) : [];
            if (texts && moved.length === 0)
                return cmd.editsFor(texts);
            const error = texts ? `it would move ${(0,words/* shortList */.pg)(moved)}.` : 'it fails after the fixes.';
            undone.set(step.file.name, { file: step.file.name, command: 'go mod tidy', error });
            return [];
        };
        // A module that builds a tidied one from source may then have sums to drop.
        while (write(await (0,parallel/* inParallel */.H)(watched.filter(({ wasTidy }) => wasTidy), tidy)))
            ;
        write(await (0,parallel/* inParallel */.H)(watched.filter(({ vendored }) => vendored), async ({ step, vendored }) => {
            const cmd = await commandFor(step);
            const edits = await vendorEdits(cmd, vendored, cmd.old);
            for (const one of cmd.undone)
                undone.set(`${one.file} vendor`, one);
            return edits;
        }));
        await commit?.(written, 'Tidy and vendor again after the fixes');
        return {
            files: (0,collections/* unique */.Am)(written.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file))),
            undone: [...undone.values()],
        };
    };
}

;// CONCATENATED MODULE: ./src/upgrade/draft.ts
// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.









/** Works out the edits that carry out the steps. A download that fails is an error. */
async function draft(steps, { context, install }) {
    const drafts = await (0,parallel/* inParallel */.H)(steps.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy), async (step) => {
        const cmd = modCommandFor(step.file, await install(step.toolchain), context);
        const pruned = startsPruning(step) ? await prune(step, cmd) : cmd.old;
        return { step, cmd, texts: await editLines(step, cmd, pruned) };
    });
    // Each module is tidied against the new lines of those that it replaces.
    const newLines = new Map(drafts.map(({ step, texts }) => [step.file, texts.file]));
    const edits = await (0,parallel/* inParallel */.H)(drafts, async ({ step, cmd, texts }) => {
        if (!step.tidy)
            return cmd.editsFor(texts);
        const raised = step.local
            .filter((file) => newLines.has(file))
            .map((file) => ({ file: file.path, to: newLines.get(file) }));
        const now = await keepTidy(step, cmd, { ...texts, local: withOtherSpellings(raised, steps) });
        return [...cmd.editsFor(now), ...(await vendorEdits(cmd, await vendoredNow(cmd), now))];
    });
    return { edits: edits.flat(), undone: drafts.flatMap(({ cmd }) => cmd.undone) };
}
/** Adds a go.mod's edit under each path by which a `use` or a `replace` reaches it through a link. */
function withOtherSpellings(edits, steps) {
    const aliases = steps
        .flatMap(({ file }) => [...file.spellings])
        .flatMap(([real, spelled]) => {
        const edit = edits.find(({ file }) => file === external_node_path_default().join(real, 'go.mod'));
        return edit ? { ...edit, file: external_node_path_default().join(spelled, 'go.mod') } : [];
    });
    return edits.concat(aliases);
}
function startsPruning({ file, go = (0,modfile/* goVersionOf */.aS)(file) }) {
    return file.kind === 'mod' && (0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), modfile/* PRUNED */.Hh) && !(0,go_version/* older */.$L)(go, modfile/* PRUNED */.Hh);
}
/** Lists the indirect requirements. Only from the old go line can Go tell which versions the build has. */
async function prune(step, cmd) {
    const flags = ['-go=1.17', '-compat=1.17'];
    const tidied = await tidy(step, cmd, cmd.old, ...flags);
    return tidied ? withSameVersions(cmd, cmd.old, tidied, flags) : cmd.old;
}
async function editLines(step, cmd, texts) {
    // `go mod tidy` removes "toolchain default".
    const toolchain = step.held === 'default' ? 'default' : step.toolchainLine;
    const flags = [step.go ? `-go=${step.go.text}` : [], toolchain ? `-toolchain=${toolchain}` : []];
    if (!step.go && !toolchain)
        return texts;
    return (await cmd.attempt(texts, 'edit', ...flags.flat())) ?? texts;
}
/** A module that was not tidy is left so, since tidying would add and drop requirements. */
async function keepTidy(step, cmd, texts) {
    const tidied = step.file.kind === 'mod' && (await tidy(step, cmd, texts));
    if (!tidied || sameTexts(tidied, texts))
        return texts;
    if (!startsPruning(step) && !sameTexts(cmd.old, await tidy(step, cmd, cmd.old)))
        return texts;
    const safe = await withSameVersions(cmd, texts, tidied, []);
    return step.held === 'default' ? editLines(step, cmd, safe) : safe;
}
/** Tidy ignores go.work, so a module that needs its workspace may never have been tidy. */
function tidy(step, cmd, texts, ...flags) {
    return step.needsWorkspace ? tryTidy(cmd, texts, ...flags) : cmd.attempt(texts, 'tidy', ...flags);
}
/** `tidied`, if it has the old versions of all dependencies. Otherwise as tidy as that allows. */
async function withSameVersions(cmd, texts, tidied, flags) {
    const moved = await movedVersions(cmd, tidied);
    if (moved.length === 0)
        return tidied;
    // Tidy has added a module for an import that go.mod lacks. With no proxy to ask, it cannot.
    const offline = await cmd.run(texts, ['mod', 'tidy', '-e', ...flags], {
        GOPROXY: 'off',
        GONOPROXY: 'none',
    });
    if (offline.status === 0 && (await movedVersions(cmd, offline.texts)).length === 0) {
        return offline.texts;
    }
    throw new base_error/* UserError */.yo(`Nothing is changed, since ${cmd.file.name} has to be tidied, which would move ${(0,words/* shortList */.pg)(moved)}. Run go mod tidy, test the result, and then upgrade.`);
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
// What an upgrade means, in the report's terms.











/** Compares the module files, as the context shows them with the edits made, with what those replace. */
async function explain(affected, edits, config) {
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
        .filter(({ earlier, toolchain, held }) => !held && (0,go_version/* older */.$L)(earlier.version, toolchain.version))
        .sort((a, b) => (0,go_version/* compare */.UD)(a.earlier.version, b.earlier.version));
    // First, since the database has a deadline that busy compilers could make it miss.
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
    const removedInUse = await inUse((0,collections/* unique */.Am)(changes.flatMap((c) => c.removedSettings)), views);
    const raised = new Set(changes.flatMap(({ file, language }) => (language ? file : [])));
    const isImportable = await anyImportable(views.filter(({ file }) => raised.has(file.name)));
    return { changes, fixes, advisories, removedInUse, isImportable };
}
/** Go's table does not say which package read a removed setting, but these names tell. */
const READERS = { tls: 'crypto/tls', x509: 'crypto/x509', gotypes: 'go/types', asynctimer: 'time' };
/** The settings that may matter to the code. In doubt, one does. */
async function inUse(settings, views) {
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
/** Why the Go that the module's lines select will not be used, if a setting or an input prevents it. */
async function whyUnused(config) {
    const options = { ...config.select, checkLatest: false, outdated: 'off' };
    try {
        const context = { ...config.context, log: SILENT };
        const { toolchain, reason, file } = await (0,select_select/* select */.L)(options, context, config.installer);
        const wanted = file && (0,lines/* moduleToolchain */.my)(file).toolchain;
        if (!wanted || wanted.name === toolchain.name)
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












/** What the modules need from their pins, by directory. A module that stays as it is needs nothing. */
function needsOf(steps) {
    const moves = ({ file, held }) => file.kind === 'mod' && !['below 1.21', 'outside', 'bystander'].includes(held ?? '');
    return new Map(steps.filter(moves).map(({ file, toolchain: { version: toolchain }, held, ...step }) => {
        const [earlierGo, go = earlierGo] = [(0,modfile/* goVersionOf */.aS)(file), step.go];
        return [file.dir, { earlierGo, go, toolchain, selected: held ? go : toolchain }];
    }));
}
/** The stale pins and mentions. One in a file that we must not write gets an obstacle. */
async function planPins({ pins }, steps, config) {
    const { repository } = config.context;
    const workflows = external_node_path_default().join(repository, '.github', 'workflows');
    const whyBarred = (pin) => {
        if (!(0,run/* isCommittable */.El)(repository, pin.path))
            return 'link';
        return (0,config_context/* isJob */.o5)(config.context) && (0,base_files/* within */.ux)(workflows, (0,base_files/* realPath */.Ye)(pin.path)) ? 'workflow' : undefined;
    };
    const hasSettings = pins.some(({ role }) => role === 'godebug');
    const removed = hasSettings ? await removedSettings(steps, config) : [];
    const stale = (0,pins_stale/* stalePins */.mx)(pins, needsOf(steps), removed).map((pin) => ({
        ...pin,
        obstacle: pin.obstacle ?? whyBarred(pin),
    }));
    // A Dockerfile may be a link to a file that the search has read too.
    const places = (0,collections/* groupBy */.$z)(stale, (pin) => `${pin.offset} ${(0,base_files/* realPath */.Ye)(pin.path)}`);
    return Array.from(places.values(), (same) => same.find(({ obstacle }) => !obstacle) ?? same[0]);
}
/** The GODEBUG settings that the newest of the new toolchains no longer has. */
async function removedSettings(steps, { install, context }) {
    const toolchain = (0,go_version/* newest */.BP)(steps.filter(({ held }) => held !== 'below 1.21').map((step) => step.toolchain));
    if (!toolchain)
        return [];
    const table = await (0,impact_part/* attempt */.C)(async () => (0,godebug/* readGodebugTable */.sW)(await install(toolchain)));
    if ((0,impact_part/* isKnown */.q)(table))
        return [...table.removed.keys()];
    const message = `Cannot tell which GODEBUG settings ${toolchain.name} has removed: ${table.unknown}`;
    context.log.note({ level: 'warning', message });
    return [];
}
/** The lines that the upgrade would raise in the modules that it does not find, such as .tools/go.mod. */
function hiddenModules(facts, steps, dir, excludes) {
    const planned = new Set(steps.filter(({ held }) => held !== 'bystander').map(({ file }) => file.path));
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
/** `godebug default=go1.25` changed nothing beside `go 1.25`. Beside `go 1.26`, it holds defaults back. */
function godebugDefaults(steps) {
    return steps.flatMap(({ file, go }) => {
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
// What an upgrade aims at.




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
/** The release that a target stands for, if it is listed. For a family, that is its latest patch. */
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
// An upgrade from end to end: plan, draft, check and explain. Only then may the caller write it.

























/** Works out the upgrade of the modules at or below the working directory. */
async function prepareUpgrade(request) {
    const config = configure(request);
    const { context } = config;
    const { excludes } = (0,scope/* createScope */.D)(config.options, context);
    const modules = chooseModules(config, excludes);
    // Git may ignore a go.mod, and a pin is only found for a module.
    const files = (0,collections/* unique */.Am)([
        ...(await (0,git_files/* listRepository */.j)(context)),
        ...modules.map(({ file }) => file.path),
    ]);
    const facts = await gatherFacts(modules, files, config);
    const steps = planUpgrade(facts);
    const survey = (0,find.findPins)(files, context, excludes, ({ message }) => context.log.note({ level: 'warning', message: `Cannot rewrite the pins in ${message}` }));
    const stale = await planPins(survey, steps, config);
    const drafted = await draft(steps, config);
    let edits = [...drafted.edits, ...pinEdits(stale)];
    // These refuse before the slow part.
    requireWritable(edits, context);
    const commit = config.commit && edits.length > 0 ? await prepareCommit(edits, context) : undefined;
    const affected = affectedBy(steps, edits, modules, config);
    const { check, effects, unused } = await tryEdits(edits, steps, affected, config);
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
        steps,
        files: edits.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file)),
        pins: [
            ...hiddenModules(facts, steps, context.dir, excludes),
            ...godebugDefaults(steps),
            ...stale.filter(({ role }) => role !== 'mention'),
        ],
        mentions: stale.filter(({ role }) => role === 'mention'),
        unread: [...unreadModules, ...survey.unread].map((file) => (0,base_files/* relative */.V8)(context.workspace, file)),
        undone: drafted.undone.concat(check.undone),
        unused,
    };
    const lines = newLines(steps);
    const subject = lines ? `Upgrade to ${lines}` : 'Bring the pins of Go in step with go.mod';
    return {
        upgrade,
        write: () => writeEdits(edits, context),
        commit: async () => commit?.(edits, subject),
        beforeFixes: (commit) => watchTidiness(steps, { ...config, commit }),
    };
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
    // A go.work may list a module in a place where the search does not look.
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
/** A go.mod that is invalid, or not in a sparse checkout, may be of a module that has to follow. */
function isUnreadModule(file, { others, repository }) {
    if (!file.endsWith(`${(external_node_path_default()).sep}go.mod`) || find/* NOT_OURS */.C.test((0,base_files/* relative */.V8)(repository, file))) {
        return false;
    }
    return !others.some((other) => other.path === file);
}
/** The modules whose go.mod or go.work is edited, or that build an edited one. Each is checked whole. */
function affectedBy(steps, edits, chosen, { context }) {
    const edited = new Set(edits.map(({ file }) => file));
    const stepOf = new Map(steps.map((step) => [step.file.path, step]));
    const whole = new Map(chosen.map((module) => [module.root, module]));
    const dirs = steps
        .filter(({ file, tidy }) => tidy || edited.has(file.path))
        .flatMap(({ file }) => (file.kind === 'work' ? file.uses : file.dir))
        .filter((dir) => (0,base_files/* within */.ux)(context.repository, dir));
    return [...new Set(dirs)].flatMap((dir) => {
        const found = whole.get(dir) ?? (0,go_modules/* findModules */.th)({ ...context, dir }).modules[0];
        if (found?.file.dir !== dir)
            return [];
        // A go.work that is not ours to raise would refuse the raised module.
        const work = found.work && (0,base_files/* within */.ux)(context.repository, found.work.dir) ? found.work : undefined;
        const step = stepOf.get(work?.path ?? '') ?? stepOf.get(found.file.path);
        if (!step)
            return [];
        return { ...step, module: { ...found, work } };
    });
}
/** Asks Go about the checkout as the edits would leave it. */
function tryEdits(edits, steps, affected, config) {
    const { context } = config;
    const shown = withOtherSpellings(edits, steps);
    const builders = affected.map(({ module }) => module.work ?? module.file);
    return (0,impact_trial/* withEdits */.Q)(context, shown, async (trial) => {
        (0,impact_trial/* copyVendoring */.w)(trial.overlay, builders);
        if (affected.length > 0)
            context.log.info(`Checking ${(0,words/* plural */.LS)(affected.length, 'module')}`);
        const checks = await (0,parallel/* inParallel */.H)(affected, (each) => checkModule(each, trial, config));
        const tried = { ...config, context: trial };
        return {
            check: mergeChecks(checks),
            effects: await explain(affected, edits, tried),
            unused: await whyUnused(tried),
        };
    });
}

// EXTERNAL MODULE: ./src/cli/fix.ts + 53 modules
var cli_fix = __webpack_require__(3739);
// EXTERNAL MODULE: ./src/cli/json.ts
var cli_json = __webpack_require__(7214);
;// CONCATENATED MODULE: ./src/cli/upgrade.ts
// The upgrade command.









/** A list stops here. `--json` has all of it. */
const MAX_ITEMS = 100;
/** Upgrades, and then applies the fixes if that is asked. */
async function upgradeCommand(invocation, target, flags) {
    const { options, context, installer } = invocation;
    const { fix = false, commit = false, dryRun = false } = flags;
    if (dryRun && (fix || commit)) {
        throw new base_error/* UserError */.yo('--dry-run writes nothing, so it cannot be used with --fix or --commit. Remove one.');
    }
    // The commits of fixes ask more of the tree than that of the upgrade. This refuses in time.
    if (fix && commit)
        await (0,fix_commit/* openCommitter */.D)(context);
    const given = { options: { ...options.fix, packages: [] }, context, installer };
    const prepared = await prepareUpgrade({
        ...(await (0,settings/* withSettings */.GY)(given, options.githubToken, settings/* UPGRADE_SETTINGS */.tA)),
        ...{ target, toolchainRule: options.upgradeToolchain, select: options.select },
        ...{ commit, willFix: fix },
    });
    const { upgrade } = prepared;
    const howToFix = fix ? undefined : [' Run this again with --fix.'];
    const account = toLines(sectionsOf(upgrade, { dryRun, howToFix }), MAX_ITEMS).join('\n');
    // A second run would find nothing to upgrade, so what this one found must not be lost.
    const tell = () => context.log.note({ level: 'warning', message: `Interrupted. ${account}` });
    if (!dryRun)
        prepared.write();
    const { fixed, tidied, failed } = await (0,scratch/* onSignalDuring */.RC)(tell, () => finish(prepared, invocation, flags));
    const after = tidied ? toLines(tidySections(tidied), MAX_ITEMS) : [];
    const failedLater = failed === 'commit' || (upgrade.result !== 'broken' && (failed ?? fixed?.status === 2));
    return {
        text: [account, fixed?.text, ...after].filter(Boolean).join('\n'),
        json: { ...(0,cli_json/* upgradeJson */.D)(upgrade, tidied), fix: fixed?.json },
        status: failedLater ? 2 : upgrade.result === 'broken' ? 1 : 0,
    };
}
/** What follows the write: the commit, and the fixes. A failure there is logged, and keeps the upgrade. */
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
/** `fix --write`, without the settings that narrow it to a change. */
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
/** A `machine` as a URL spells it: "https://Host:443/path/" is "host/path". */
function normalize(machine) {
    return machine
        .replace(/^https:\/\/|\/$/g, '')
        .replace(/^[^/]*/, (host) => host.toLowerCase().replace(/:443$/, ''));
}
/**
 * Maps each machine in a .netrc to its Authorization header, as Go 1.26 reads the file. Each line is
 * a list of pairs, and an unknown pair is skipped: that is all that makes "# text" a comment.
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
/** The header of the longest machine that matches: host/a/b, host/a, then host. The port counts. */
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
/* harmony import */ var _net_http_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6118);
/* harmony import */ var _net_response_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3640);
/* harmony import */ var _net_url_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(486);
// The advisories that Go's vulnerability database has for a release of Go itself.
// The database is described at go.dev/security/vuln/database.














/** The database has the standard library and the go command as two modules. */
const GO_ITSELF = ['stdlib', 'toolchain'];
/** This leaves some of the documented 5 s for parsing an answer that came just in time. */
const DEADLINE_MS = 4000;
const PARALLEL_REQUESTS = 10;
/** In August 2026 the index had 0.5 MB, and Go itself had 199 entries of a few kB each. */
const MAX_INDEX_BYTES = 8 << 20;
const MAX_ENTRY_BYTES = 1 << 20;
const MAX_ENTRIES = 2000;
/** Lists the advisories for a toolchain, newest first. Throws if any cannot be read in time. */
async function readAdvisories(toolchain, update, env) {
    const base = databaseUrl(env.GOVULNDB?.trim() || 'https://vuln.go.dev');
    const stop = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, stop.signal); // Every request listens to it, and Node warns of more than ten.
    const read = (name, limit) => readJson(base, name, limit, stop.signal);
    // A custom build such as go1.24.3-corp has the flaws of go1.24.3.
    const [current = '', next = ''] = [toolchain, update].map((t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .toSemver */ .Ud)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(t.version)));
    async function readAll() {
        const ids = candidates(await read('index/modules', MAX_INDEX_BYTES), current).values();
        const found = [];
        const worker = async () => {
            for (const id of ids) {
                const advisory = judge(id, await read(`ID/${id}`, MAX_ENTRY_BYTES), current, next);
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
 * The entries that may affect a version. The index has only each entry's highest fixed version: a
 * flaw that was fixed in 1.25.9 and in 1.26.2 makes 1.25.9 a candidate too.
 */
function candidates(index, version) {
    const modules = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(index).filter(({ path }) => GO_ITSELF.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(path)));
    if (modules.length === 0)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("the database's index has no entry for Go itself");
    const listed = modules.flatMap(({ vulns }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(vulns));
    if (listed.length > MAX_ENTRIES) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database lists more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(MAX_ENTRIES, 'entry', 'entries')} for Go itself`);
    }
    const ids = listed
        .filter(({ fixed }) => !fixed || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, checked(fixed)) < 0)
        .map(({ id }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(id));
    // An ID becomes part of a path.
    const bad = ids.find((id) => !/^\w[\w.-]{0,63}$/.test(id));
    if (bad !== undefined)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database has the invalid ID ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(bad)}`);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(ids);
}
function checked(value) {
    const version = semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default()((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(value));
    if (version)
        return version;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database has the invalid version ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(value))}`);
}
/** The advisory in an OSV entry, if it affects `version`. */
function judge(id, entry, version, update) {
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
/** OSV writes this as "0". */
const BEGINNING = '0.0.0-0';
/** Pairs the events of OSV ranges, which may come in any order. No range means every version. */
function intervalsOf(ranges) {
    const lists = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(ranges).filter(({ type }) => type === 'SEMVER');
    if (lists.length === 0)
        return [{ introduced: BEGINNING }];
    return lists.flatMap(({ events }) => {
        const versions = (kind) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(events)
            .filter((event) => kind in event)
            .map((event) => (event[kind] === '0' ? BEGINNING : checked(event[kind])))
            .sort((semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()));
        const fixes = versions('fixed');
        return versions('introduced').map((introduced) => ({
            introduced,
            fixed: fixes[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .binarySearch */ .El)(fixes, (fixed) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(fixed, introduced) > 0)],
        }));
    });
}
/** The first version from `version` on that no interval has. One may start where another ends. */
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
