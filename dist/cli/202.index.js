export const id = 202;
export const ids = [202,196,38,525];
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

/***/ 2276:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



// Determine if version is greater than all the versions possible in the range.
const outside = __webpack_require__(280)
const gtr = (version, range, options) => outside(version, range, '>', options)
module.exports = gtr


/***/ }),

/***/ 280:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const Comparator = __webpack_require__(9379)
const { ANY } = Comparator
const Range = __webpack_require__(6782)
const satisfies = __webpack_require__(8011)
const gt = __webpack_require__(6599)
const lt = __webpack_require__(3872)
const lte = __webpack_require__(6717)
const gte = __webpack_require__(8855)

const outside = (version, range, hilo, options) => {
  version = new SemVer(version, options)
  range = new Range(range, options)

  let gtfn, ltefn, ltfn, comp, ecomp
  switch (hilo) {
    case '>':
      gtfn = gt
      ltefn = lte
      ltfn = lt
      comp = '>'
      ecomp = '>='
      break
    case '<':
      gtfn = lt
      ltefn = gte
      ltfn = gt
      comp = '<'
      ecomp = '<='
      break
    default:
      throw new TypeError('Must provide a hilo val of "<" or ">"')
  }

  // If it satisfies the range it is not outside
  if (satisfies(version, range, options)) {
    return false
  }

  // From now on, variable terms are as if we're in "gtr" mode.
  // but note that everything is flipped for the "ltr" function.

  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let high = null
    let low = null

    comparators.forEach((comparator) => {
      if (comparator.semver === ANY) {
        comparator = new Comparator('>=0.0.0')
      }
      high = high || comparator
      low = low || comparator
      if (gtfn(comparator.semver, high.semver, options)) {
        high = comparator
      } else if (ltfn(comparator.semver, low.semver, options)) {
        low = comparator
      }
    })

    // If the edge version comparator has a operator then our version
    // isn't outside it
    if (high.operator === comp || high.operator === ecomp) {
      return false
    }

    // If the lowest version comparator has an operator and our version
    // is less than it then it isn't higher than the range
    if ((!low.operator || low.operator === comp) &&
        ltefn(version, low.semver)) {
      return false
    } else if (low.operator === ecomp && ltfn(version, low.semver)) {
      return false
    }
  }
  return true
}

module.exports = outside


/***/ }),

/***/ 5958:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
// Parsing YAML. The library is large, so only code that is loaded with import() may use this.


const MAX_DEPTH = 100;
/**
 * Parses the file called `name`. Deep nesting is refused first: the library would run out of stack,
 * and V8 aborts if that happens while it compiles a regular expression.
 */
function parseYaml(text, { name, file }, options) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length <= MAX_DEPTH)
            continue;
        const line = text.slice(0, parser.offset).split('\n').length;
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${line}: this is nested over ${MAX_DEPTH} levels deep. Flatten it.`, { file, line });
    }
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, options);
}


/***/ }),

/***/ 3202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  upgradeCommand: () => (/* binding */ upgradeCommand)
});

// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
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
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/report/layout/shared.ts
var shared = __webpack_require__(1236);
// EXTERNAL MODULE: ./src/report/part.ts
var report_part = __webpack_require__(1685);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/report/repository.ts
var report_repository = __webpack_require__(5020);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __webpack_require__(3059);
// EXTERNAL MODULE: ./src/select/outdated.ts
var outdated = __webpack_require__(2114);
;// CONCATENATED MODULE: ./src/upgrade/plan.ts
// The new go and toolchain lines of each module file. Nothing here does I/O.







/** Plans the upgrade. A file that it does not concern has no step. */
function planUpgrade(facts) {
    const { modules, releases, repository } = facts;
    const works = modules.flatMap(({ work }) => work ?? []);
    const listed = [...works, ...facts.others, ...modules.map(({ file }) => file)];
    const files = [...new Map(listed.map((file) => [file.path, file])).values()];
    const chosen = new Map(modules.map((module) => [module.file.dir, module]));
    const raised = raiseGoLines(files, facts.go, (file) => chosen.has(file.dir));
    return files.flatMap((file) => {
        // In a workspace, the replacements of every member count.
        const members = file.uses.length > 0 ? files.filter((f) => isModuleIn(file.uses, f)) : [];
        const builtFrom = [file, ...members].flatMap(report_repository/* localModules */.LX);
        const local = [...raised.keys()].filter((other) => isModuleIn(builtFrom, other));
        const own = file.kind === 'mod' ? chosen.get(file.dir) : undefined;
        const go = raised.get(file);
        const tidy = local.length > 0 || (go !== undefined && changesTidy((0,modfile/* goVersionOf */.aS)(file), go));
        const moves = Boolean(own ?? go) || file.uses.some((dir) => chosen.has(dir));
        if (!moves && !tidy)
            return [];
        const line = go ?? (0,modfile/* goVersionOf */.aS)(file);
        const earlier = (0,lines/* moduleToolchain */.my)(file).toolchain;
        const today = [earlier, (0,lines/* moduleToolchain */.my)(own?.work ?? file).toolchain];
        const floor = (0,go_version/* release */._r)(((0,go_version/* newest */.BP)([...today, (0,go_version/* release */._r)(line)]) ?? (0,go_version/* release */._r)(line)).version);
        const toolchain = (0,outdated/* assess */.no)(floor, releases)?.update ?? floor;
        const held = moves ? whyHeld(file, line) : 'bystander';
        const toolchainLine = held ? undefined : lineFor(file, go, toolchain);
        if (!(0,base_files/* within */.ux)(repository, file.dir)) {
            return (go ?? toolchainLine)
                ? [{ file, toolchain, earlier, held: 'outside', tidy: false, local: [] }]
                : [];
        }
        return [{ file, go, toolchainLine, toolchain, earlier, held, tidy, local }];
    });
}
/** For the go lines from 1.22 to 1.26, `go mod tidy` and `go mod vendor` write the same. */
function changesTidy(from, to) {
    return (0,go_version/* older */.$L)(from, (0,go_version/* version */.rE)('1.22')) || !(0,go_version/* older */.$L)(to, (0,go_version/* version */.rE)('1.27'));
}
function isModuleIn(dirs, file) {
    return file.kind === 'mod' && dirs.includes(file.dir);
}
/** Raises the chosen modules, then whatever builds a raised one from source, and so on. */
function raiseGoLines(files, go, isChosen) {
    if (!go)
        return new Map();
    const isLow = (file) => file.kind === 'mod' && (0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), go);
    const raised = new Set(files.filter((file) => isChosen(file) && isLow(file)));
    // A set's iterator also visits what is added meanwhile.
    for (const module of raised) {
        for (const file of files) {
            if ((0,report_repository/* isBehind */.Jm)((0,modfile/* goVersionOf */.aS)(file), go) && isModuleIn((0,report_repository/* localModules */.LX)(file), module)) {
                raised.add(file);
            }
        }
    }
    return new Map(Array.from(raised, (file) => [file, go]));
}
function whyHeld({ toolchain }, go) {
    const named = toolchain?.value;
    if (named === 'default')
        return 'default';
    if (named && (0,go_version/* suffixOf */.jT)(named) && !(0,go_version/* older */.$L)(named.version, go))
        return 'custom';
    return (0,go_version/* older */.$L)(go, go_version/* GO_1_21 */.Ni) ? 'below 1.21' : undefined;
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
// How an upgrade reads: what it did, and then what the reader has to look at, the worst first.







const MAX_NAMES = 5;
const say = (...text) => ({ text, items: [] });
const listing = (text, items) => items.length > 0 && { text: [text], items };
const place = ({ file, line }) => (0,base_document/* code */.aY)(line ? `${file}:${line}` : file);
const known = (part) => part && (0,report_part/* isKnown */.q)(part) ? part : [];
/** One sentence that says what was done. */
function outcome({ result, steps, files }) {
    if (result === 'unchanged') {
        const current = (0,go_version/* newest */.BP)(steps.filter(({ held }) => !held).map(({ toolchain }) => toolchain));
        return say(current ? `Nothing to upgrade: ${current.name} is current.` : 'Nothing is upgraded.');
    }
    const lines = newLines(steps);
    // Sums and vendored files only follow, so they are counted and not named.
    const own = files.filter((name) => !/\.sum$|(^|\/)vendor\//.test(name));
    const names = (0,base_document/* someCodes */.Ji)((0,collections/* unique */.Am)([...own, ...files]), Math.min(own.length, 10));
    return say(lines ? `Upgraded to ${lines}. Changed ` : 'Upgraded Go in ', ...names, '.');
}
const BY_HAND = {
    digest: 'with a new digest',
    system: 'if there is such an image for that OS release',
    matrix: 'or drop it from the matrix',
    linter: 'or remove the setting, so that go.mod decides',
    range: 'or a range that includes it',
    candidate: 'as that action spells a release candidate',
    shared: 'if the other modules may use it too',
    workflow: "since a job's token cannot push a workflow",
    link: 'in the file outside the repository that this links to',
};
const HELD = {
    'below 1.21': [
        'Go before 1.21 cannot read one. To raise the go line, name a target such as ',
        (0,base_document/* code */.aY)('oldstable'),
    ],
    default: [(0,base_document/* code */.aY)('toolchain default'), ' is kept. Remove it to get one'],
    custom: ['it names a custom build of Go, which is kept'],
};
function heldSections({ steps }) {
    return Array.from((0,collections/* groupBy */.$z)(steps, ({ held }) => held)).flatMap(([held, group]) => {
        const names = (0,base_document/* someCodes */.Ji)(group.map(({ file }) => file.name), MAX_NAMES);
        if (held === 'outside') {
            return say(...names, ' is outside the repository, so raise its lines yourself.');
        }
        const why = held && HELD[held];
        return why ? say('No new toolchain line in ', ...names, ': ', ...why, '.') : [];
    });
}
/** Nearly every table-driven test has such a loop, so a terminal shows only a few of those. */
function loopSection(loops) {
    const inCode = loops.filter(({ file }) => !file.endsWith('_test.go'));
    const items = (0,collections/* unique */.Am)([...inCode, ...loops]).map((loop) => [
        place(loop),
        `: ${loop.variables.join(', ')}`,
    ]);
    const section = listing('Check these loops, where each iteration now has its own variables:', items);
    return section && { ...section, brief: Math.max(inCode.length, MAX_NAMES) };
}
function codeSections({ changes }) {
    const loops = changes.flatMap(({ language }) => known(language?.loops));
    const flips = (0,shared/* applyingNames */.XE)(changes.flatMap(({ godebug }) => known(godebug))).sort();
    const removed = (0,collections/* unique */.Am)(changes.flatMap(({ removedSettings }) => removedSettings));
    const [importersNeed] = changes.flatMap(({ language }) => language?.importersNeed ?? []);
    const page = 'https://go.dev/doc/godebug#history';
    return [
        loopSection(loops),
        flips.length > 0 &&
            say('New GODEBUG defaults reach this code: ', ...(0,base_document/* someCodes */.Ji)(flips, 100), '. See ', (0,base_document/* link */.nf)(page, page)),
        removed.length > 0 &&
            say('GODEBUG settings that the new Go has removed: ', ...(0,base_document/* someCodes */.Ji)(removed, 100), '.'),
        importersNeed && say(`Importers now need Go ${importersNeed} or later.`),
    ];
}
/** What could not be worked out. Code that fails is reason enough, and has been named already. */
function unknowns(upgrade) {
    const { changes, advisories, fixes, failures, failedBefore, undone } = upgrade;
    const parts = {
        'The loops that change are': changes.map(({ language }) => language?.loops),
        'The new GODEBUG defaults are': changes.map(({ godebug }) => godebug),
        'The number of fixes is': [fixes],
    };
    const fails = failures.length + failedBefore.length + undone.length > 0;
    const wanted = { ...(!fails && parts), 'The fixed security advisories are': [advisories] };
    return Object.entries(wanted).flatMap(([what, all]) => {
        const unknown = all.find((part) => part !== undefined && 'unknown' in part);
        return unknown ? say(`${what} ${(0,shared/* whyUnknown */.FG)(unknown)}.`) : [];
    });
}
/** All but the outcome. `howToFix` ends the sentence on fixes. */
function sectionsOf(upgrade, howToFix) {
    const { failures, failedBefore, undone, unused, pins, advisories, fixes } = upgrade;
    return [
        listing('This passed before, and now fails go build or go test:', failures.map((one) => [
            place(one),
            `: ${one.package ? `${one.package}: ` : ''}${(0,words/* clip */.$Q)(one.message, 500)}`,
        ])),
        unused && say('The new Go is not used. ', unused),
        listing('Run these yourself, since they failed:', undone.map(({ file, command, error }) => [
            (0,base_document/* code */.aY)(command),
            ' for ',
            (0,base_document/* code */.aY)(file),
            `: ${(0,words/* clip */.$Q)(error, 300)}`,
        ])),
        listing('Change these by hand:', pins.flatMap(({ obstacle, version, to, ...pin }) => obstacle
            ? [[place(pin), ': ', (0,base_document/* code */.aY)(version), ' to ', (0,base_document/* code */.aY)(to), `, ${BY_HAND[obstacle]}`]]
            : [])),
        ...heldSections(upgrade),
        failedBefore.length > 0 &&
            say((0,base_document/* code */.aY)('go vet'), ' already failed for ', ...(0,base_document/* someCodes */.Ji)(failedBefore, MAX_NAMES), ', which may hide new failures.'),
        ...codeSections(upgrade),
        advisories &&
            (0,report_part/* isKnown */.q)(advisories) &&
            advisories.fixed.length > 0 &&
            say(`${advisories.to} fixes ${(0,words/* plural */.LS)(advisories.fixed.length, 'security advisory', 'security advisories')} of ${advisories.from}.`),
        fixes &&
            (0,report_part/* isKnown */.q)(fixes) &&
            fixes.count > 0 &&
            say((0,base_document/* code */.aY)('go fix'), ` now has ${(0,words/* plural */.LS)(fixes.count, 'fix', 'fixes')}.`, ...howToFix),
        ...unknowns(upgrade),
    ].filter((section) => typeof section === 'object');
}
/** The first items of a list, and a last one that counts the rest. */
function firstItems(items, limit) {
    const rest = items.length - limit;
    return rest > 0 ? [...items.slice(0, limit), [`and ${rest} more`]] : items;
}
/** Sections for a terminal or a log. */
function toLines(sections, limit) {
    return sections.flatMap(({ text, items, brief = limit }) => [
        (0,base_document/* plainText */.wh)(text),
        ...firstItems(items, Math.min(brief, limit)).map((item) => `  ${(0,base_document/* plainText */.wh)(item)}`),
    ]);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/parallel.ts
var parallel = __webpack_require__(4358);
// EXTERNAL MODULE: ./src/fix/plan/scope.ts + 1 modules
var scope = __webpack_require__(5913);
// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __webpack_require__(6460);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
// EXTERNAL MODULE: ./src/report/pins.ts + 2 modules
var report_pins = __webpack_require__(6196);
// EXTERNAL MODULE: ./src/select/setting.ts
var select_setting = __webpack_require__(1500);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/go/releases.ts + 1 modules
var releases = __webpack_require__(3287);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./src/go/overlay.ts
var overlay = __webpack_require__(6946);
;// CONCATENATED MODULE: ./src/upgrade/edits.ts
// Changes to files: showing them to the go command before they are made, and making them.







/** A file's contents, if it is there. */
function contentsOf(file) {
    return (0,base_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file) : undefined;
}
/** Whether two files hold the same, or are both absent. */
function same(a, b) {
    return a && b ? a.equals(b) : a === b;
}
/** Gives `use` the flag with which the go command sees these edits as made. */
function withEdits(edits, use) {
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-edits-', (dir) => {
        const Replace = {};
        for (const [i, { file, to }] of edits.entries()) {
            Replace[file] = to ? external_node_path_default().join(dir, `${i}`) : '';
            if (to)
                external_node_fs_default().writeFileSync(Replace[file], to);
        }
        return use((0,overlay/* overlayFlag */.Tx)(dir, Replace));
    });
}
function refusal({ workspace }, file, why) {
    return new base_error/* UserError */.yo(`Nothing is changed, since ${(0,base_files/* relative */.V8)(workspace, file)} ${why}`, { file });
}
/** Throws a `UserError` unless each of the edits may be made. */
function requireWritable(edits, context) {
    for (const { file, from } of edits) {
        let why;
        if (!(0,run/* isCommittable */.El)(context.repository, file)) {
            why = 'leads out of the repository. Make it a file.';
        }
        else if (!same(contentsOf(file), from))
            why = 'was edited meanwhile. Run again.';
        else if (!(((0,base_files/* stat */.w6)(file)?.mode ?? 0o222) & 0o222))
            why = 'is read-only. Make it writable.';
        if (why)
            throw refusal(context, file, why);
    }
}
/** Makes all the edits or none. Each file is replaced, so a hard link to it keeps the old text. */
function writeEdits(edits, context) {
    const put = (file, bytes) => bytes ? (0,base_files/* writeAtomically */.vK)(file, bytes) : external_node_fs_default().rmSync(file, { force: true });
    requireWritable(edits, context);
    (0,scratch/* deferSignals */.We)();
    for (const [i, { file, to }] of edits.entries()) {
        try {
            put(file, to);
        }
        catch (error) {
            for (const done of edits.slice(0, i))
                put(done.file, done.from);
            throw refusal(context, file, `cannot be written: ${(0,base_error/* messageOf */.bD)(error)}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/upgrade/check.ts
// What stops working: the build, and the checks that `go test` makes first. Nothing built is run.













/** Checks a module as the edits would leave it. Only if that finds something is it checked as it is. */
async function checkModule({ module, toolchain, earlier }, edits, install, { context, installer, options }) {
    const { file, work } = module;
    const target = (0,command/* defaultTarget */.z)(context, installer.platform);
    const vendor = external_node_path_default().join((work ?? file).dir, 'vendor');
    // The go command reads no overlay of vendor/modules.txt. The module cache has the same code.
    const unvendored = edits.some((edit) => (0,base_files/* within */.ux)(vendor, edit.file))
        ? (0,config_context/* withEnv */.Eh)(context, { GOFLAGS: `${context.settings.get('GOFLAGS')} -mod=readonly` })
        : context;
    const workText = edits.find((edit) => edit.file === work?.path)?.to?.toString();
    const cmd = (0,command/* goCommandFor */.P)(module, await install(toolchain), options.tags, unvendored, workText);
    const dirs = [file.dir, ...file.replacements];
    const visible = edits
        .filter((edit) => work ?? dirs.includes(external_node_path_default().dirname(edit.file)))
        .map(({ file, to }) => ({ file: cmd.toGoPath(file), to }));
    const after = await withEdits(visible, (overlay) => complaints(cmd, target, overlay));
    if (!hasFailures(after))
        return { failures: [], failedBefore: [], undone: [] };
    const asItIs = async (go) => complaints((0,command/* goCommandFor */.P)(module, await install(go), options.tags, context), target);
    const nameOf = (name) => (0,base_files/* relative */.V8)(context.workspace, cmd.fromGoPath(name));
    // If the old lines pass with the new Go, the new lines are at fault, and no download is needed.
    let before = await asItIs(toolchain);
    let unavailable = '';
    for (const go of toCompareWith(earlier, toolchain)) {
        if (!hasFailures(before))
            break;
        const installed = await (0,report_part/* attempt */.C)(() => install(go));
        if ((0,report_part/* isKnown */.q)(installed))
            before = await asItIs(go);
        else
            unavailable ||= installed.unknown;
        if (!unavailable)
            break;
    }
    const failures = newFailures(before, after, nameOf);
    if (!hasFailures(before))
        return { failures, failedBefore: [], undone: [] };
    if (!unavailable)
        return { failures, failedBefore: [file.name], undone: [] };
    const error = `it fails with ${toolchain.name}, and perhaps did before. ${unavailable}`;
    return { failures, failedBefore: [], undone: [{ file: file.name, command: 'go vet', error }] };
}
/** The earlier Go. If that is unavailable, a pinned one in between can still show what the new one breaks. */
function toCompareWith(earlier, now) {
    const between = releases/* FAMILIES */.BU.map(({ pinned }) => pinned).filter(({ version }) => (0,go_version/* older */.$L)(earlier.version, version) && (0,go_version/* older */.$L)(version, now.version));
    return earlier.name === now.name ? [] : [earlier, ...between];
}
/** The analyzers that `go test` runs differ by release, and only its source lists them. */
const vetFlags = (0,collections/* memoize */.Bj)((goroot) => {
    const source = contentsOf(external_node_path_default().join(goroot, 'src/cmd/go/internal/test/test.go'))?.toString();
    const list = /^var defaultVetFlags = [^]*?^\}/m.exec(source ?? '')?.[0] ?? '';
    return Array.from(list.matchAll(/^\t"(-\w+)",/gm), ([, flag = '']) => flag);
});
/** Vets a module and its tests, and links its programs. Returns what the go command complains of. */
async function complaints(cmd, target, ...flags) {
    // The go command takes a package that it has vetted only as a dependency for one that passed.
    // An unused include path gives the module's packages new keys in its cache.
    const fresh = `-gcflags=-I=${(0,external_node_crypto_.randomUUID)()} -N -l -dwarf=false`;
    const commands = [['vet', ...vetFlags(cmd.go.goroot)]];
    if (cmd.module.files.some((file) => /^package main\b/m.test(String(contentsOf(file))))) {
        commands.push(['build', '-o', (external_node_os_default()).devNull, '-ldflags=-s -w']);
    }
    let said = '';
    for (const [verb = '', ...args] of commands) {
        const result = await cmd.run(target, verb, ...flags, '-pgo=off', fresh, ...args, './...');
        if (result.status === null || (0,retry/* downloadFault */.VR)(result)) {
            const cause = `go ${verb} fails for ${cmd.module.file.name}:\n${(0,retry/* explainFailure */.SP)(result)}`;
            throw new base_error/* UserError */.yo(`Nothing is changed, since ${cause}`);
        }
        if (result.status !== 0)
            said += `${result.stderr}\n#\n`;
    }
    return said;
}
const NO_FAILURE = /^(\s|$|go: (downloading|warning:) |(go: )?no packages to vet)/;
const PLACED = /^(vet(?:\.exe)?: )?(.+?\.\w+):(\d+)(?::\d+)?: (.*)/;
/** Sorts complaints into failures, by where they are. `typeError` marks code that does not compile. */
function parseFailures(said, nameOf) {
    const failures = new Map();
    let pkg;
    for (const text of said.split(/\r?\n/).filter((line) => !NO_FAILURE.test(line))) {
        const [, vet, file, line, message = text] = PLACED.exec(text) ?? [];
        if (text.startsWith('#')) {
            pkg = /[^#\s[\]]+/.exec(text)?.[0];
            continue;
        }
        const failure = file
            ? { file: nameOf(file), line: Number(line), message, typeError: Boolean(vet) }
            : { file: nameOf('go.mod'), package: pkg, message };
        // The wording differs by release.
        const place = file ? `${failure.file}:${failure.line}` : (pkg ?? '');
        if (!failures.has(place))
            failures.set(place, failure);
    }
    return failures;
}
/** Compares what was said before and after. `nameOf` spells a path that the go command printed. */
function newFailures(before, after, nameOf) {
    const old = parseFailures(before, nameOf);
    // What did not load or compile was not vetted either.
    if (old.has(''))
        return [];
    const unvetted = [...old.values()].filter((f) => f.typeError).map((f) => external_node_path_default().dirname(f.file));
    const now = parseFailures(after, nameOf);
    // "error loading go.mod:" only introduces the error.
    if (now.size > 1 && now.get('')?.message.endsWith('go.mod:'))
        now.delete('');
    return [...now]
        .filter(([place, { file }]) => !old.has(place) && !unvetted.includes(external_node_path_default().dirname(file)))
        .map(([, { file, line, package: pkg, message }]) => ({ file, line, package: pkg, message }));
}
/** Whether complaints hold a failure. A module with no package for this system has none. */
function hasFailures(said) {
    return parseFailures(said, String).size > 0;
}

// EXTERNAL MODULE: ./src/git/commit.ts
var git_commit = __webpack_require__(5895);
// EXTERNAL MODULE: ./src/git/ignored.ts
var git_ignored = __webpack_require__(5074);
;// CONCATENATED MODULE: ./src/upgrade/commit.ts
// The commit of an upgrade.







/** Throws unless the edits can be committed on their own. Returns what commits them, once made. */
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
        return async (message) => {
            const files = await uncommitted(edits);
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

// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/neutral.ts
var neutral = __webpack_require__(5377);
;// CONCATENATED MODULE: ./src/upgrade/draft.ts
// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.














/** From this go line on, go.mod lists every module that the build needs. */
const PRUNED = (0,go_version/* version */.rE)('1.17');
/** Works out the edits that carry out the steps. A download that fails is an error. */
async function draft(steps, install, context) {
    const undone = [];
    const drafts = await (0,parallel/* inParallel */.H)(steps.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy), async (step) => {
        const draft = openDraft(step, await install(step.toolchain), context, undone);
        await draft.editLines();
        return draft;
    });
    // Each module is tidied against the new lines of those that it replaces.
    const newLines = new Map(drafts.map((each) => [each.step.file, each.text()]));
    const edits = await (0,parallel/* inParallel */.H)(drafts, (each) => {
        const local = each.step.local.filter((file) => newLines.has(file));
        return each.finish(local.map((file) => ({ file: file.path, to: newLines.get(file) })));
    });
    return { edits: edits.flat().filter(({ from, to }) => !same(from, to)), undone };
}
function openDraft(step, go, context, undone) {
    const { file } = step;
    const isModule = file.kind === 'mod';
    const sumsPath = isModule ? external_node_path_default().join(file.dir, 'go.sum') : `${file.path}.sum`;
    const vendorDir = external_node_path_default().join(file.dir, 'vendor');
    const onDisk = { file: external_node_fs_default().readFileSync(file.path), sums: contentsOf(sumsPath) };
    const old = { file: withLF(onDisk.file), sums: onDisk.sums && withLF(onDisk.sums) };
    const prunes = isModule && (0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), PRUNED) && !(0,go_version/* older */.$L)(step.go ?? (0,modfile/* goVersionOf */.aS)(file), PRUNED);
    let now = old;
    /** Runs `go mod ARGS` or `go work ARGS` on a copy, and returns what became of that. */
    const onCopy = (texts, others, verb, ...args) => (0,scratch/* withScratchDir */.Cc)('gotoolchain-upgrade-', async (dir) => {
        const [copy, sums] = [external_node_path_default().join(dir, `go.${file.kind}`), external_node_path_default().join(dir, 'go.sum')];
        external_node_fs_default().writeFileSync(copy, texts.file);
        if (texts.sums)
            external_node_fs_default().writeFileSync(sums, texts.sums);
        // `go work vendor` has to see go.work in its place. It does not write to an overlay.
        const inPlace = !isModule && verb !== 'edit';
        const own = [
            { file: file.path, to: texts.file },
            { file: sumsPath, to: texts.sums ?? Buffer.alloc(0) },
        ];
        const env = {
            ...(0,neutral/* neutralEnv */.n)(context, context.host, ['modcacherw']),
            GOWORK: inPlace ? file.path : 'off',
        };
        const result = await withEdits([...others, ...(inPlace ? own : [])], (overlay) => {
            const where = verb === 'edit' ? [copy] : [overlay, ...(isModule ? [`-modfile=${copy}`] : [])];
            const all = [file.kind, verb, ...args, ...where];
            return (0,retry/* withRetries */.LH)(context.log, () => (0,goroot/* runGo */.aC)(go.goroot, all, file.dir, env));
        });
        if (result.status === 0)
            return { file: external_node_fs_default().readFileSync(copy), sums: contentsOf(sums) };
        return failed(verb, { ...result, stderr: result.stderr.replaceAll(copy, file.name) });
    });
    function failed(verb, result) {
        // It looks for a package that no requirement provides, so it was not tidy to begin with.
        if (result.stderr.includes('go: finding module for package'))
            return;
        const [command, error] = [`go ${file.kind} ${verb}`, (0,retry/* explainFailure */.SP)(result)];
        if (verb === 'edit' || (0,retry/* downloadFault */.VR)(result)) {
            throw new base_error/* UserError */.yo(`Nothing is changed, since ${command} fails for ${file.name}:\n${error}`);
        }
        undone.push({ file: file.name, command, error });
    }
    async function edit(texts) {
        // `go mod tidy` removes "toolchain default".
        const toolchain = step.held === 'default' ? 'default' : step.toolchainLine;
        const flags = [step.go && `-go=${step.go.text}`, toolchain && `-toolchain=${toolchain}`];
        if (!step.go && !toolchain)
            return texts;
        return (await onCopy(texts, [], 'edit', ...flags.flatMap((flag) => flag || []))) ?? texts;
    }
    /** What was not tidy is left so, since tidying would add and drop requirements. */
    async function tidy(others) {
        const tidied = await onCopy(now, others, 'tidy');
        if (!tidied || sameTexts(tidied, now))
            return;
        if (!prunes && !sameTexts(old, await onCopy(old, [], 'tidy')))
            return;
        now = step.held === 'default' ? await edit(tidied) : tidied;
    }
    const vendored = (texts, others) => (0,scratch/* withScratchDir */.Cc)('gotoolchain-vendor-', async (dir) => {
        if (!(await onCopy(texts, others, 'vendor', '-o', dir)))
            return undefined;
        return new Map((0,report_repository/* filesBelow */.DR)(dir).map((f) => [external_node_path_default().relative(dir, f), external_node_fs_default().readFileSync(f)]));
    });
    /** Only what the upgrade itself changes in vendor, so that patches to vendored code stay. */
    async function vendor(others) {
        const before = await vendored(old, []);
        const after = before && (await vendored(now, others));
        if (!after)
            return [];
        return (0,collections/* unique */.Am)([...before.keys(), ...after.keys()])
            .filter((name) => !same(before.get(name), after.get(name)))
            .map((name) => {
            const from = contentsOf(external_node_path_default().join(vendorDir, name));
            return { file: external_node_path_default().join(vendorDir, name), from, to: endedLike(from, after.get(name)) };
        });
    }
    return {
        step,
        text: () => now.file,
        async editLines() {
            // Only from the old line can the go command tell which versions the build has today.
            if (prunes)
                now = (await onCopy(old, [], 'tidy', '-go=1.17', '-compat=1.17')) ?? old;
            now = await edit(now);
        },
        async finish(others) {
            if (step.tidy && isModule)
                await tidy(others);
            return [
                { file: file.path, from: onDisk.file, to: endedLike(onDisk.file, now.file) },
                { file: sumsPath, from: onDisk.sums, to: endedLike(onDisk.sums, now.sums) },
                ...(step.tidy && hasVendor(file) ? await vendor(others) : []),
            ];
        },
    };
}
/** A vendor directory beside both a go.mod and a go.work says whose it is. */
function hasVendor({ dir, kind }) {
    const list = external_node_path_default().join(dir, 'vendor', 'modules.txt');
    return ((0,base_files/* isFile */.fo)(list) && external_node_fs_default().readFileSync(list, 'utf8').startsWith('## workspace') === (kind === 'work'));
}
function sameTexts(a, b) {
    return b !== undefined && same(a.file, b.file) && same(a.sums, b.sums);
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

// EXTERNAL MODULE: ./src/report/change.ts
var change = __webpack_require__(6484);
// EXTERNAL MODULE: ./src/report/module.ts + 3 modules
var report_module = __webpack_require__(3251);
// EXTERNAL MODULE: ./src/select/advisories.ts
var select_advisories = __webpack_require__(525);
// EXTERNAL MODULE: ./src/select/select.ts + 1 modules
var select_select = __webpack_require__(645);
;// CONCATENATED MODULE: ./src/upgrade/effects.ts
// What an upgrade that has been written means, in the report's terms.











/** Compares the module files as they are now with what the edits replaced. */
async function explain(affected, edits, config) {
    const { workspace, env } = config.context;
    const reread = (0,collections/* memoize */.Bj)((file) => (0,modfile/* readModuleFile */.LI)(file, workspace));
    const views = affected.map(({ module, toolchain }) => {
        const [file, work] = [reread(module.file.path), module.work && reread(module.work.path)];
        const chosen = { toolchain, reason: '', language: (0,go_version/* language */.BH)(toolchain.version) };
        const selection = { ...chosen, explicit: true, pathOnly: false };
        return (0,report_module/* viewModule */.u)({ ...module, file, work }, { ...config, selection });
    });
    const hasNewLanguage = ({ file }, i) => !(0,go_version/* sameLanguage */.zf)((0,modfile/* goVersionOf */.aS)(file), (0,modfile/* goVersionOf */.aS)(affected[i]?.module.file ?? file));
    const texts = new Map(edits.map(({ file, from }) => [file, from]));
    const before = (file) => Promise.resolve(texts.get(file)?.toString());
    const [oldest] = affected
        .filter(({ earlier, toolchain, held }) => !held && (0,go_version/* older */.$L)(earlier.version, toolchain.version))
        .sort((a, b) => (0,go_version/* compare */.UD)(a.earlier.version, b.earlier.version));
    // First, since the database has a deadline that busy compilers could make it miss.
    const advisories = oldest &&
        (await (0,report_part/* attempt */.C)(async () => {
            const all = await (0,select_advisories.readAdvisories)(oldest.earlier, oldest.toolchain, env);
            const fixed = all.filter(({ fixedByUpdate }) => fixedByUpdate).map(({ id }) => id);
            return { from: oldest.earlier.name, to: oldest.toolchain.name, fixed };
        }));
    const [changes, fixes] = await Promise.all([
        (0,change/* explainChanges */.Z_)(views, { files: undefined, before }, { withFixes: false }),
        config.willFix ? undefined : (0,report_part/* attempt */.C)(() => countAll(views.filter(hasNewLanguage))),
    ]);
    return { changes, fixes, advisories };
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

;// CONCATENATED MODULE: ./src/upgrade/pins.ts
// The new values of the other pins, and which of them a person has to write.





const PLAIN = /^(go|v|=|~|prefix:|latest:)?\d+\.\d+(\.[x*]|\.\d+(?:-rc\.\d+)?|(?:rc|beta)\d+)?$/;
/** A version in the form of a pin: 1.23.x becomes 1.26.x. Nothing if the pin is not that plain. */
function inFormOf(pin, to) {
    const [matches, prefix = '', patch = ''] = PLAIN.exec(pin) ?? [];
    if (!matches)
        return undefined;
    return prefix + (to.kind || /\d/.test(patch) ? to.text : (0,go_version/* language */.BH)(to).text + patch);
}
/** Plans the pins. `barred` says why a file must not be written, if it must not. */
function planPins(pins, steps, barred) {
    const moving = steps.filter(({ held }) => !held || held === 'default' || held === 'custom');
    const byDir = new Map(moving.filter((s) => s.file.kind === 'mod').map((s) => [s.file.dir, s]));
    const highest = (versions) => versions.sort(go_version/* compare */.UD).at(-1);
    const changes = pins.flatMap((pin) => {
        const its = pin.modules.flatMap((dir) => byDir.get(dir) ?? []);
        const go = highest(its.map((step) => step.go ?? (0,modfile/* goVersionOf */.aS)(step.file)));
        const toolchain = highest(its.map((step) => step.toolchain.version));
        if (!go || !toolchain)
            return [];
        // CI may test with the oldest Go that works, on purpose.
        if (!(0,report_pins/* isTooOld */.U)(pin.version, pin.inCI || its.some(({ held }) => held) ? go : toolchain)) {
            return [];
        }
        const isOldest = pin.obstacle === 'matrix' || pin.obstacle === 'linter';
        const version = isOldest ? (0,go_version/* release */._r)(go).version : toolchain;
        const to = inFormOf(pin.version, version);
        let obstacle = pin.obstacle ?? barred(pin);
        if (!to)
            obstacle ??= 'range';
        if (pin.inCI && version.kind)
            obstacle ??= 'candidate';
        if (its.length < pin.modules.length)
            obstacle ??= 'shared';
        return to === pin.version ? [] : [{ ...pin, to: to ?? version.text, obstacle }];
    });
    // An ARG may serve a plain tag and one with a digest.
    const places = (0,collections/* groupBy */.$z)(changes, ({ path, offset }) => `${offset} ${path}`);
    return Array.from(places.values(), (uses) => uses.find(({ obstacle }) => obstacle) ?? uses[0]);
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

// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
;// CONCATENATED MODULE: ./src/upgrade/target.ts
// What an upgrade aims at.




/** Parses a target. */
function parseTarget(text) {
    const word = text.toLowerCase();
    if (word === 'toolchain' || word === 'stable' || word === 'oldstable')
        return word;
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
// An upgrade from end to end: plan, draft, check, write, explain.





















/** Upgrades the modules at or below the working directory. It writes all files or none. */
async function upgrade(config) {
    const { context, installer, select } = config;
    const target = parseTarget(config.target);
    if (select.goVersion) {
        throw new base_error/* UserError */.yo('upgrade and go-version cannot be used together, since upgrade chooses the Go. Remove go-version, and give the version to upgrade.');
    }
    const setting = (0,select_setting/* parseSetting */.W)(select.gotoolchain, context.settings.chosen('GOTOOLCHAIN'));
    const install = (toolchain) => installer.install({ toolchain, pathOnly: setting?.switching === 'path' });
    const { excludes } = (0,scope/* createScope */.D)(config.options, context);
    const modules = chooseModules(config, excludes);
    const releases = await installer.releases((list) => releaseFor(target, list) !== undefined);
    const names = await (0,report_repository/* listRepository */.j3)(context);
    const steps = planUpgrade({
        go: goLineFor(target, releases),
        releases,
        modules,
        others: (0,report_repository/* readModuleFiles */.yW)(names, context),
        repository: context.repository,
    });
    const found = (0,report_pins.findPins)(names.filter((name) => name.endsWith('go.mod') || !excludes(name)), context, ({ message }) => context.log.note({ level: 'warning', message: `Skipping ${message}` }));
    const pins = planPins(found, steps, (pin) => whyBarred(pin, config));
    const { edits: moduleEdits, undone } = await draft(steps, install, context);
    const edits = [...moduleEdits, ...pinEdits(pins)];
    requireWritable(edits, context);
    const commit = config.commit && edits.length > 0 && (await prepareCommit(edits, context));
    const affected = affectedBy(steps, moduleEdits, modules, config);
    if (affected.length > 0)
        context.log.info(`Checking ${(0,words/* plural */.LS)(affected.length, 'module')}`);
    const checks = await (0,parallel/* inParallel */.H)(affected, (each) => checkModule(each, moduleEdits, install, config));
    writeEdits(edits, context);
    const lines = newLines(steps);
    if (commit) {
        await commit(lines ? `Upgrade to ${lines}` : 'Bring the pins of Go in step with go.mod');
    }
    const failures = checks.flatMap((each) => each.failures);
    return {
        result: failures.length > 0 ? 'broken' : edits.length > 0 ? 'upgraded' : 'unchanged',
        steps,
        files: edits.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file)),
        pins,
        failures,
        failedBefore: checks.flatMap((each) => each.failedBefore),
        undone: undone.concat(checks.flatMap((each) => each.undone)),
        unused: await whyUnused(config),
        ...(await explain(affected, moduleEdits, config)),
    };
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
function whyBarred(pin, { context }) {
    const { repository } = context;
    if (!(0,run/* isCommittable */.El)(repository, pin.path))
        return 'link';
    const workflows = external_node_path_default().join(repository, '.github', 'workflows');
    return (0,config_context/* isJob */.o5)(context) && (0,base_files/* within */.ux)(workflows, (0,base_files/* realPath */.Ye)(pin.path)) ? 'workflow' : undefined;
}
function pinEdits(pins) {
    const plain = pins.filter(({ obstacle }) => !obstacle);
    return Array.from((0,collections/* groupBy */.$z)(plain, (pin) => pin.path), ([file, changes]) => {
        const from = contentsOf(file);
        return { file, from, to: from && rewritePins(from, changes) };
    });
}
/** The modules whose go.mod or go.work is edited, or that build an edited one. Each counts whole. */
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

// EXTERNAL MODULE: ./src/cli/fix.ts + 56 modules
var cli_fix = __webpack_require__(1145);
;// CONCATENATED MODULE: ./src/cli/upgrade.ts
// The upgrade command.






/** A list stops here. `--json` has all of it. */
const MAX_ITEMS = 20;
/** Upgrades, and then applies the fixes if that is asked. */
async function upgradeCommand(invocation, target, flags) {
    const { options, context, installer } = invocation;
    const commit = flags.commit ?? false;
    // The commits of fixes ask more of the tree than that of the upgrade. This refuses in time.
    if (flags.fix && commit)
        await (0,fix_commit/* openCommitter */.D)(context);
    const given = {
        options: { ...options.fix, packages: [] },
        context,
        installer,
        select: options.select,
    };
    const config = await (0,settings/* withSettings */.GY)(given, options.githubToken, settings/* UPGRADE_SETTINGS */.tA);
    const done = await upgrade({ ...config, target, commit, willFix: flags.fix ?? false });
    const fixed = flags.fix ? await fixAll(invocation, flags) : undefined;
    const howToFix = [' Run this again with --fix.'];
    const lines = toLines([outcome(done), ...sectionsOf(done, howToFix)], MAX_ITEMS);
    return {
        text: [...lines, fixed?.text].filter(Boolean).join('\n'),
        json: { ...jsonOf(done), fix: fixed?.json },
        status: done.result === 'broken' ? 1 : fixed?.status === 2 ? 2 : 0,
    };
}
/** `fix --write`, without the settings that narrow it to a change. Its failure keeps the upgrade. */
async function fixAll(invocation, flags) {
    const { options, context } = invocation;
    const given = [...options.fix.given, 'fix-packages', 'fix-only-new', 'fix-baseline'];
    const fix = { ...options.fix, check: 'fail', given, packages: [] };
    const write = { ...flags, write: true, workingDirectory: context.dir };
    return (0,cli_fix.fixCommand)({ ...invocation, options: { ...options, fix } }, write).catch((error) => {
        context.log.note((0,base_error/* noteOf */.kH)(error));
        return { text: '', json: { 'fix-result': 'error' }, status: 2 };
    });
}
function jsonOf({ result, steps, pins, ...rest }) {
    return {
        'upgrade-result': result,
        ...rest,
        pins: pins.map(({ file, line, version, to, obstacle }) => {
            return { file, line, version, to, byHand: obstacle };
        }),
        held: steps.flatMap(({ file, held }) => held && held !== 'bystander' ? { file: file.name, why: held } : []),
    };
}


/***/ }),

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ neutralEnv)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5619);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2853);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(259);
// The environment for go commands whose work is not the job's own build.



/**
 * The job's environment, less what it sets for its own target: the result builds for `native`.
 * Of GOFLAGS, only the flags named in `keep` stay. No value is empty, since that would let the
 * `go env -w` file in.
 */
function neutralEnv(context, native, keep) {
    const { env, settings } = context;
    const { tags, rest } = (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    const flags = rest
        .concat(tags.length > 0 ? `-tags=${tags.join(',')}` : [])
        .filter((flag) => keep.includes(/\w+/.exec(flag)?.[0] ?? '') && !/-mod=vendor/.test(flag));
    const isCross = (0,_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .platformName */ .$r)((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defaultTarget */ .z)(context, native)) !== (0,_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .platformName */ .$r)(native);
    return {
        ...env,
        GO111MODULE: 'on',
        GOFLAGS: flags.join(' ') || ' ',
        GOEXPERIMENT: ',',
        GOFIPS140: 'off',
        GOOS: native.goos,
        GOARCH: native.goarch,
        GOAMD64: 'v1',
        GOARM64: 'v8.0',
        // A job that cross-compiles names the C compiler of its target.
        CGO_ENABLED: isCross && settings.get('CC') ? '0' : settings.get('CGO_ENABLED'),
    };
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

/***/ 6196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findPins: () => (/* binding */ findPins),
  U: () => (/* binding */ isTooOld),
  oldPins: () => (/* binding */ oldPins)
});

// UNUSED EXPORTS: pinsIn

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/semver/ranges/gtr.js
var gtr = __webpack_require__(2276);
var gtr_default = /*#__PURE__*/__webpack_require__.n(gtr);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/select/spec.ts
var select_spec = __webpack_require__(9065);
// EXTERNAL MODULE: ./src/select/versionfile.ts
var versionfile = __webpack_require__(5038);
;// CONCATENATED MODULE: ./src/report/image.ts
// The version in the name of the official golang image, and the images that a Dockerfile names.
/** From any registry. The tag is a version, and then perhaps a system. */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)([-@]\S*)?$/;
/** The version in an image's name. Not every Go is built for a given release of a system. */
function imageVersion(image) {
    const [, lead = '', version, rest = ''] = IMAGE.exec(image) ?? [];
    if (!version)
        return undefined;
    const system = /^(-alpine)?$/.test(rest) ? undefined : 'system';
    return { version, offset: lead.length, obstacle: rest.includes('@') ? 'digest' : system };
}
/** No image has a longer name. ARGs that refer to each other could otherwise grow without bound. */
const MAX_NAME = 1000;
/** Puts the values of ARGs in place of $NAME, ${NAME} and ${NAME:-default}, and drops quotes. */
function expand(word, start, args) {
    const literal = (text, at) => ({
        text,
        offsets: Array.from({ length: text.length }, (_, i) => start + at + i),
    });
    const tokens = word.slice(0, MAX_NAME).matchAll(/\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}|[^"']/g);
    const parts = Array.from(tokens, ({ 0: all, 1: bare, 2: braced, 3: fallback, index }) => {
        const value = args.get(bare ?? braced ?? '');
        if (value?.text)
            return value;
        if (fallback === undefined)
            return value ?? literal(all, index);
        return literal(fallback, index + all.length - fallback.length - 1);
    });
    const text = parts.map((part) => part.text).join('');
    if (text.length > MAX_NAME)
        return literal('$', 0);
    return { text, offsets: parts.flatMap(({ offsets }) => offsets) };
}
const INSTRUCTION = /^[ \t]*(ARG|FROM|COPY)[ \t]((?:.*\\\n)*.*)/gim;
/** The versions of the golang images in FROM and COPY --from, each where it is written. */
function dockerfileVersions(text) {
    const args = new Map();
    const mentions = [];
    let inStage = false;
    for (const { 0: all, 1: name = '', 2: rest = '', index } of text.matchAll(INSTRUCTION)) {
        const verb = name.toUpperCase();
        inStage ||= verb === 'FROM';
        for (const word of rest.replace(/\s#.*/, '').matchAll(/(?:(--\w+|\w+)=)?([^\s\\]*)/g)) {
            const [whole, key = '', value = ''] = word;
            const start = index + all.length - rest.length + word.index + whole.length - value.length;
            // Only an ARG above the first FROM counts for a FROM.
            if (verb === 'ARG' && key && !inStage)
                args.set(key, expand(value, start, args));
            if (verb === 'ARG' || key !== (verb === 'COPY' ? '--from' : ''))
                continue;
            const image = expand(value, start, args);
            const found = imageVersion(image.text);
            const offset = found && image.offsets[found.offset];
            // A version that is put together, as in 1.${MINOR}, is written nowhere.
            if (offset && text.startsWith(found.version, offset))
                mentions.push({ ...found, offset });
        }
    }
    return mentions;
}

// EXTERNAL MODULE: ./src/report/repository.ts
var report_repository = __webpack_require__(5020);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/yaml.ts
var yaml = __webpack_require__(5958);
;// CONCATENATED MODULE: ./src/report/workflow.ts
// The versions of Go in YAML files: workflows, composite actions and golangci-lint's settings.




const at = (node, ...keys) => ((0,dist/* isMap */.jh)(node) ? node.getIn(keys, true) : undefined);
const itemsOf = (node) => ((0,dist/* isSeq */.oP)(node) ? node.items : []);
const textOf = (node) => ((0,dist/* isScalar */.jn)(node) ? String(node.value).trim() : '');
function parse(text, name) {
    // With this schema every value is text, so 1.20 stays 1.20.
    const { contents, errors } = (0,yaml/* parseYaml */.h)(text, { name }, { schema: 'failsafe' });
    if (!errors[0])
        return contents;
    throw new error/* UserError */.yo(`${name}:${errors[0].linePos?.[0].line ?? 1}: this is not valid YAML.`);
}
/** A scalar as a version, unless escapes or folding keep it from being found in the text. */
function mentionOf(node, text) {
    if (!(0,dist/* isScalar */.jn)(node) || !node.range)
        return [];
    const [version, [start, end]] = [textOf(node), node.range];
    const index = text.slice(start, end).indexOf(version);
    return index < 0 ? [] : [{ version, offset: start + index }];
}
/** The `run.go` of golangci-lint, which overrides the go line for its linters. */
function linterVersions(text, name) {
    return mentionOf(at(parse(text, name), 'run', 'go'), text).map((m) => ({
        ...m,
        obstacle: 'linter',
    }));
}
/** Each go-version and golang container of a workflow or an action, with its job's directory. */
function workflowVersions(text, name) {
    const file = parse(text, name);
    const jobs = at(file, 'jobs');
    return ((0,dist/* isMap */.jh)(jobs) ? jobs.items.map(({ value }) => value) : [at(file, 'runs')]).flatMap((job) => 
    // A job that calls another workflow has inputs of its own.
    [job, ...itemsOf(at(job, 'steps'))].flatMap((step) => {
        const dirs = [
            at(step, 'with', 'working-directory'),
            ...[job, file].map((scope) => at(scope, 'defaults', 'run', 'working-directory')),
        ];
        const dir = dirs.map(textOf).find(Boolean) ?? '.';
        if (dir.includes('${{'))
            return [];
        const read = (node) => valuesOf(node, [step, job, file], text);
        const images = read(at(step, 'container', 'image') ?? at(step, 'container')).flatMap((m) => {
            const found = imageVersion(m.version);
            const obstacle = m.obstacle ?? found?.obstacle;
            return found ? { ...found, offset: m.offset + found.offset, obstacle } : [];
        });
        return [...images, ...read(at(step, 'with', 'go-version'))].map((m) => ({ ...m, dir }));
    }));
}
/** Where a value is written. This follows `matrix.NAME`, `env.NAME` and an action's `inputs.NAME`. */
function valuesOf(node, scopes, text) {
    const [, job, file] = scopes;
    const [, context, name = ''] = /^\$\{\{\s*(matrix|env|inputs)\.([\w-]+)\s*\}\}$/.exec(textOf(node)) ?? [];
    if (!context)
        return mentionOf(node, text);
    if (context === 'inputs')
        return mentionOf(at(file, 'inputs', name, 'default'), text);
    if (context === 'env') {
        return mentionOf(scopes.map((scope) => at(scope, 'env', name)).find(Boolean), text);
    }
    const matrix = at(job, 'strategy', 'matrix');
    const included = itemsOf(at(matrix, 'include')).map((leg) => at(leg, name));
    return [...itemsOf(at(matrix, name)), ...included]
        .flatMap((leg) => mentionOf(leg, text))
        .map((mention) => ({ ...mention, obstacle: 'matrix' }));
}

;// CONCATENATED MODULE: ./src/report/pins.ts
// The other places in a repository that name a Go version, which a raised go line may leave behind.











const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/;
const LINTER = /(^|\/)\.golangci\.ya?ml$/;
const VERSION_FILE = /(^|\/)(\.go-version|\.tool-versions|\.?mise(\/config)?\.toml)$/;
const DOCKERFILE = /(^|[/.])(Docker|Container)file([.-][\w.-]+)?(?<!\.md|\.go)$/i;
const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;
/** A file without this is not parsed, so its faults are not ours to mention. */
const NAMES_GO = /\bgo(lang)?\b/;
/** Where Go's entry starts in .tool-versions or mise.toml. */
const GO_ENTRY = /^[ \t]*(\[?tools\.)?["']?(core:)?go(lang)?["'\s=\].]/m;
function versionFileVersions(text, bytes, name) {
    const version = (0,versionfile.parseVersionFile)(bytes, name).text;
    const code = text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
    const table = Math.max(0, code.search(/^[ \t]*\[?tools\b/m));
    const offset = code.indexOf(version, table + Math.max(0, code.slice(table).search(GO_ENTRY)));
    return offset < 0 ? [] : [{ version, offset }];
}
/** The pins in a file, given by its path in the repository, as is each one's `dir`. */
function pinsIn(name, bytes) {
    const text = (0,base_files/* decode */.D4)(bytes);
    if (!name.endsWith('.go-version') && !NAMES_GO.test(text))
        return [];
    const inCI = WORKFLOW.test(name) || LINTER.test(name);
    let mentions;
    if (WORKFLOW.test(name))
        mentions = workflowVersions(text, name);
    else if (LINTER.test(name))
        mentions = linterVersions(text, name);
    else if (DOCKERFILE.test(name))
        mentions = dockerfileVersions(text);
    else
        mentions = versionFileVersions(text, bytes, name);
    let [line, counted] = [1, 0];
    return mentions
        .sort((a, b) => a.offset - b.offset)
        .map((mention) => {
        line += text.slice(counted, mention.offset).split('\n').length - 1;
        counted = mention.offset;
        return { dir: external_node_path_default().posix.dirname(name), ...mention, line, inCI };
    });
}
/** Whether every release that a pin may give is older than a go line. 1.24 may give any patch. */
function isTooOld(version, go) {
    const [spec] = (0,report_repository/* orNone */.u9)(() => [(0,select_spec/* parseSpec */.F)(version.replace(/^(prefix|latest):/, ''), '')]);
    if (spec?.kind === 'exact')
        return (0,go_version/* older */.$L)(spec.toolchain.version, go);
    return spec?.kind === 'range' && gtr_default()((0,go_version/* toSemver */.Ud)((0,go_version/* release */._r)(go)), spec.range);
}
/** The pins in a repository's files. One that is used twice, as an ARG may be, is listed twice. */
function findPins(files, { repository, workspace }, onFault) {
    const names = files.map((file) => (0,base_files/* relative */.V8)(repository, file)).filter((n) => !NOT_OURS.test(n));
    const moduleDirs = names
        .filter((name) => external_node_path_default().posix.basename(name) === 'go.mod')
        .map((name) => external_node_path_default().dirname(external_node_path_default().join(repository, name)))
        .sort((a, b) => b.length - a.length);
    return names
        .filter((name) => [WORKFLOW, LINTER, VERSION_FILE, DOCKERFILE].some((kind) => kind.test(name)))
        .flatMap((name) => {
        const full = external_node_path_default().join(repository, name);
        return (0,report_repository/* orNone */.u9)(() => ((0,base_files/* isFile */.fo)(full) ? pinsIn(name, (0,base_files/* readBytes */.io)(full, name)) : []), onFault).map((pin) => {
            const dir = external_node_path_default().resolve(repository, pin.dir);
            const nearest = moduleDirs.find((moduleDir) => (0,base_files/* within */.ux)(moduleDir, dir));
            const modules = nearest ? [nearest] : moduleDirs;
            return { ...pin, file: (0,base_files/* relative */.V8)(workspace, full), path: full, dir, modules };
        });
    });
}
/** The pins that are surely used for a module or a workspace, and are too old for its go line. */
function oldPins(file, pins) {
    const ours = [file.dir, ...file.uses];
    const applies = ({ dir, modules }) => modules.every((module) => ours.includes(module)) ||
        ((0,base_files/* within */.ux)(file.dir, dir) && !modules.some((module) => (0,base_files/* within */.ux)(module, dir)));
    const old = pins.filter((pin) => applies(pin) && isTooOld(pin.version, (0,modfile/* goVersionOf */.aS)(file)));
    const places = (0,collections/* groupBy */.$z)(old, (pin) => `${pin.file}:${pin.line} ${pin.version}`);
    return Array.from(places.values(), ([{ file, line, version }]) => ({ file, line, version }));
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


/***/ }),

/***/ 5038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseVersionFile: () => (/* binding */ parseVersionFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9065);
// The version files of goenv (.go-version), asdf (.tool-versions) and mise (mise.toml).






const GO_TOOLS = ['go', 'golang', 'core:go'];
/** The first version that a file asks for, as written and as parsed. */
function parseVersionFile(bytes, name) {
    const content = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D4)(bytes);
    const [text, example] = /\.toml$/i.test(name)
        ? [fromMise(content, name), 'go = "1.25.3" under [tools]']
        : /\.tool-versions$/i.test(name)
            ? [fromToolVersions(content), 'golang 1.25.3']
            : [fromPlain(content), '1.25.3'];
    if (!text)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} names no Go version. Add a line like: ${example}`);
    return { text, spec: parseToolVersion(text, name) };
}
function meaningfulLines(content) {
    return content
        .split('\n')
        .map((line) => line.replace(/#.*/s, '').trim())
        .filter(Boolean);
}
function fromPlain(content) {
    const [line] = meaningfulLines(content);
    // Words are a list of versions, unless they make up a range such as ">=1.24 <1.26".
    return line && /[<>=|^~]| - /.test(line) ? line : line?.split(/\s/, 1)[0];
}
function fromToolVersions(content) {
    return meaningfulLines(content)
        .map((line) => line.split(/\s+/, 2))
        .find(([tool = '']) => GO_TOOLS.includes(tool))?.[1];
}
function fromMise(content, name) {
    let tools;
    try {
        tools = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(content).tools;
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const [cause] = error.message.split('\n');
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${error.line}: ${cause ?? ''}. Fix that line.`);
    }
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(tools))
        return undefined;
    const [first] = [GO_TOOLS.map((tool) => tools[tool]).find(Boolean)].flat();
    let value = first;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(first)) {
        const [key, inner] = Object.entries(first).find(([k]) => /^(prefix|ref|path)$/.test(k)) ?? [];
        value = key && typeof inner === 'string' ? `${key}:${inner}` : first.version;
    }
    if (typeof value === 'number') {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}: the Go version is a number, so 1.20 would be 1.2. Quote it.`);
    }
    return typeof value === 'string' ? value.trim() : undefined;
}
/** Adds the forms that version managers have to those of go-version. */
function parseToolVersion(text, name) {
    if (text === 'system')
        return { kind: 'system' };
    if (text === 'sub-0.1:latest')
        return { kind: 'oldstable' };
    const [, minors, major, minor] = /^sub-0\.(\d+):(\d+)\.(\d+)/.exec(text) ?? [];
    if (major)
        return (0,_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSpec */ .F)(`${major}.${Number(minor) - Number(minors)}`, name);
    if (/^(ref|path|sub-[\d.]+):/.test(text)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a release of Go. Name one, as in 1.25.3.`);
    }
    return (0,_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSpec */ .F)(text.replace(/^(prefix|latest):/, ''), name);
}


/***/ })

};
