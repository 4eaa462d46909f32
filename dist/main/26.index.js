export const id = 26;
export const ids = [26];
export const modules = {

/***/ 4098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   df: () => (/* binding */ commitMessage),
/* harmony export */   ef: () => (/* binding */ commentPlaces),
/* harmony export */   q7: () => (/* binding */ guideTo)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _run_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8188);
/* harmony import */ var _go_analyzers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4025);
// What a reviewer should know about each analyzer's fixes.




const NOTHING = 'This does not change behavior.';
const LOOK_OUT_FOR = {
    any: NOTHING,
    atomictypes: 'Check that no value with such a field is copied or encoded.',
    buildtag: NOTHING,
    embedlit: 'Check that every field keeps its value.',
    errorsastype: 'Check that the error variable is not needed after the if.',
    fmtappendf: 'An empty result becomes nil.',
    forvar: NOTHING,
    hostport: 'A host that already has brackets, such as [::1], gets a second pair.',
    inline: 'Check that arguments run in the same order, and that no embedded field is renamed.',
    mapsloop: 'Check that no caller tells a nil map from an empty one.',
    minmax: 'Each operand is now evaluated once, which matters if it is a call.',
    newexpr: 'Check the type of each new pointer, and delete helpers that are no longer used.',
    omitzero: 'Schema generators and other encoders may read the omitempty that is removed.',
    plusbuild: 'Go 1.16 and older read only the lines that are removed.',
    rangeint: 'A loop variable that is read after the loop ends one lower.',
    reflecttypefor: 'The operand is no longer evaluated, and its type may differ between systems.',
    slicesbackward: 'Check loops that change the slice, or whose index is read afterwards.',
    slicescontains: 'The value to find is now evaluated once, and comments in the loop are lost.',
    slicessort: 'The slice is now evaluated once, which matters if it is a call.',
    stditerators: "Check loops that change what they iterate over. A loop over a reflect.Value's fields starts to allocate.",
    stringintconv: 'The result is still one character. If the number was meant, use strconv.Itoa.',
    stringsbuilder: 'Check that every use of the string comes after the last addition to it.',
    stringscut: 'Check what happens when the separator is absent, and that no new name is shadowed.',
    stringscutprefix: 'With an empty prefix or suffix, a test such as rest != s now takes the other branch. Check too that the new variables hide no others.',
    stringsseq: 'The parts are now made one at a time, so a loop must not change the bytes it splits.',
    testingcontext: 'The context now ends after the deferred calls, so none may wait for it.',
    unsafefuncs: 'Check that each pointer stays within its object.',
    waitgroupgo: 'Done is now called however the function returns.',
};
const PASSES = 'https://pkg.go.dev/golang.org/x/tools/go/analysis/passes';
const GENERAL_ADVICE = 'There is no advice on this analyzer, so check that each fix keeps the behavior.';
/** One sentence, and for a known analyzer of `go fix` its upstream documentation. */
function guideTo(analyzer) {
    const name = (0,_go_analyzers_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalName */ .Ew)(analyzer);
    const advice = Object.hasOwn(LOOK_OUT_FOR, name) ? LOOK_OUT_FOR[name] : undefined;
    const hasOwnPage = ['buildtag', 'hostport', 'inline', 'stringintconv'].includes(name);
    const url = `${PASSES}/${hasOwnPage ? name : `modernize#hdr-Analyzer_${name}`}`;
    return advice === undefined ? { advice: GENERAL_ADVICE } : { advice, url };
}
/** "a.go:3" for each fix that removes a comment. */
function commentPlaces(fixes, root) {
    const removing = fixes.filter(({ removesComment }) => removesComment);
    return removing.map(({ file, line }) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(root, file)}:${line}`);
}
/** The message of a commit with these fixes of one analyzer. */
function commitMessage(analyzer, fixes, root) {
    const files = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_run_model_js__WEBPACK_IMPORTED_MODULE_3__/* .editedBy */ .Hv)(fixes).length, 'file');
    const guide = guideTo(analyzer);
    const comments = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortList */ .pg)(commentPlaces(fixes, root), 20);
    return [
        `go fix: apply ${analyzer} (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(fixes.length, 'fix', 'fixes')} in ${files})`,
        fixes.some(({ unconfirmed }) => unconfirmed) &&
            "These fixes were not checked by the Go team's current analyzers, so read them with care.",
        guide.url ? `${guide.advice}\n${guide.url}` : guide.advice,
        comments && `Comments were removed at ${comments}.`,
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 6328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ findingText),
/* harmony export */   S8: () => (/* binding */ uncheckedText),
/* harmony export */   Xx: () => (/* binding */ extent),
/* harmony export */   bu: () => (/* binding */ outcome),
/* harmony export */   fI: () => (/* binding */ problemText),
/* harmony export */   hq: () => (/* binding */ findingLines),
/* harmony export */   kW: () => (/* binding */ analyzerLines),
/* harmony export */   ky: () => (/* binding */ byAnalyzer),
/* harmony export */   lu: () => (/* binding */ appliedLines),
/* harmony export */   mb: () => (/* binding */ uncheckedLines),
/* harmony export */   nH: () => (/* binding */ withheldLines)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(259);
/* harmony import */ var _run_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8188);
/* harmony import */ var _analyzers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4098);
// The verdict in words, for logs, annotations and summaries alike.






/** "3 findings in 2 files". `applied` are the fixes that a command has just made. */
function outcome(verdict, applied = []) {
    const { result, findings, problems, packages, written } = verdict;
    const nothing = applied.length > 0 ? 'nothing more to change' : 'nothing to change';
    const files = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(findings.map(({ file }) => file)).length, 'file');
    return [
        applied.length > 0 &&
            `applied ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(applied.length, 'fix', 'fixes')} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_run_model_js__WEBPACK_IMPORTED_MODULE_5__/* .editedBy */ .Hv)(applied).length, 'file')}`,
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(problems.map(({ step }) => `could not ${step ? `${step} the fixes` : 'check everything'}`)),
        result === 'clean' &&
            (packages?.changed === 0 && !applied[0] ? 'no Go package changed' : nothing),
        findings.length > 0 && `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'finding')} in ${files}`,
        written && 'the fixes are applied',
    ]
        .filter(Boolean)
        .join('; ');
}
/** What was checked, and what did not count. */
function extent(verdict) {
    const { problems, modules, packages, targets, skipped, toolchains } = verdict;
    const { tolerated, onOldLines, ignored } = verdict;
    const verb = problems.some(({ step }) => !step) ? 'Tried' : 'Checked';
    const what = packages
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(packages.changed)} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(packages.total, 'package')}`
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(modules, 'module');
    const names = (list) => list.map(_go_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .platformName */ .$r).join(', ');
    return [
        targets.length > 0
            ? `${verb} ${what} for ${names(targets)} with ${toolchains.join(', ')}.`
            : packages && `${what} changed.`,
        skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
        tolerated > 0 && `The baseline tolerates ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(tolerated, 'finding')}.`,
        onOldLines > 0 && `Left out ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(onOldLines, 'finding')} on unchanged lines.`,
        ignored > 0 && `Comments ignore ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(ignored, 'finding')}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** A finding's message. Its targets matter only if another that builds the file does not report it. */
function findingText({ message, targets, objectors }) {
    if (objectors.length === 0)
        return message;
    return `${message} (${targets.join(', ')}; not reported for ${objectors.join(', ')})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f)}`);
}
/** The findings of each analyzer, the busiest first. */
function byAnalyzer(findings) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings, ({ analyzer }) => analyzer)].sort(([a, x], [b, y]) => y.length - x.length || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4)(a, b));
}
/** Each analyzer's count, what to look out for, and its documentation. */
function analyzerLines(findings) {
    return byAnalyzer(findings).flatMap(([analyzer, group]) => {
        const guide = (0,_analyzers_js__WEBPACK_IMPORTED_MODULE_3__/* .guideTo */ .q7)(analyzer);
        const count = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(group.length).padStart(5)} ${analyzer}`;
        return [`${count}: ${guide.advice}`, ...(guide.url ? [`      ${guide.url}`] : [])];
    });
}
/** What to do after a write. */
function appliedLines(applied, workspace) {
    const places = (0,_analyzers_js__WEBPACK_IMPORTED_MODULE_3__/* .commentPlaces */ .ef)(applied, workspace);
    return [
        ...(places.length > 0 ? [`Fixes removed comments at ${places.join(', ')}.`] : []),
        ...(applied.length > 0 ? ['Run the tests: a fix can change behavior.'] : []),
    ];
}
/** Why each withheld fix is withheld. */
function withheldLines({ patch }, workspace) {
    return patch.withheld.map(({ finding: { file, line, analyzer }, reason, target, error }) => {
        const why = {
            compile: `does not compile for ${target}:\n${error.replace(/^/gm, '    ')}`,
            corrected: "is no longer made by the Go team's current analyzers",
            withdrawn: 'is by an analyzer that the Go team has withdrawn',
        };
        return `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, file)}:${line} [${analyzer}] The fix ${why[reason]}`;
    });
}
/** A problem's message, with its targets. */
function problemText({ message, targets }) {
    return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}
/** Why a file was not looked at, and what would cover it. */
function uncheckedText({ why, remedy }) {
    return remedy ? `${why}; ${remedy}` : why;
}
/** One line for each file that was not looked at. */
function uncheckedLines({ unchecked }, workspace) {
    return unchecked.map((one) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, one.file)} (${uncheckedText(one)})`);
}


/***/ }),

/***/ 5913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ createScope)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/config/settingsfile.ts
var settingsfile = __webpack_require__(6763);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
var external_node_vm_default = /*#__PURE__*/__webpack_require__.n(external_node_vm_);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/base/patterns.ts



/** With up to this many wildcards, a pattern is quick on any name. */
const FEW = 3;
const LIMIT_MS = 2000;
/**
 * Guards the test of a user's pattern. Each wildcard multiplies the ways to try a name, so with many
 * of them a regular expression could take years. Only a script's timeout can stop one.
 */
function bounded(test, pattern, option) {
    if ((pattern.match(/\*+|\.\.\./g) ?? []).length <= FEW)
        return test;
    const context = external_node_vm_default().createContext({ test });
    return (name) => {
        try {
            context.name = name;
            return external_node_vm_default().runInContext('test(name)', context, { timeout: LIMIT_MS }) === true;
        }
        catch {
            throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} takes over ${LIMIT_MS / 1000} s to try on ${(0,words/* quote */.hD)(name)}. Use fewer wildcards.`);
        }
    };
}

// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
;// CONCATENATED MODULE: ./src/fix/plan/scope.ts
// What fix-packages and fix-exclude leave to be checked.









const MAX_WILDCARDS = 8;
/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern, option) {
    if (pattern.startsWith('-')) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} is a flag. Give patterns such as ./cmd/...`);
    }
    const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
    if (parts.length > MAX_WILDCARDS) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} has too many "...". Simplify it.`);
    }
    const regexp = new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
    return bounded((name) => regexp.test(name), pattern, option);
}
/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob, option) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = bounded(picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true }), glob, option);
    // "**" does not match "..", with which a file above the current directory starts.
    return (name) => test(trimmed.includes('/') ? name : name.replace(/^(\.\.\/)+/, ''));
}
/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
function createScope(options, context) {
    const { dir: base, workspace, repository, host } = context;
    const using = (0,settingsfile/* usingSettings */.iH)(options, context);
    const inFile = (name) => options.file?.lines.has(name);
    const withSlashes = (text) => host.goos === 'windows' ? text.replaceAll('\\', '/') : text;
    const submoduleOf = (dir) => context.tree(base).submodules.findLast((other) => (0,files/* within */.ux)(other, dir));
    const patterns = options.packages
        .filter((text) => text !== 'changed')
        .map((text) => {
        let source = text === 'all' || text === 'work' ? '...' : withSlashes(text);
        const isPath = /^\.\.?(\/|$)/.test(source);
        if (isPath)
            source = external_node_path_default().posix.join(slashed(base), source).replace(/\/$/, '');
        const test = using('fix-packages', (option) => packagePattern(source, option));
        const matches = ({ file }, dir) => {
            const below = (name) => ((0,files/* within */.ux)(file.dir, name) ? (0,files/* relative */.V8)(file.dir, name) : '');
            const spell = (name) => isPath ? slashed(name) : external_node_path_default().posix.join(file.modulePath, below(name));
            // A wildcard does not lead into a git submodule. The pattern has to name it.
            const submodule = submoduleOf(dir);
            return test(spell(dir)) && (!submodule || source.startsWith(spell(submodule)));
        };
        return { text, matches };
    });
    const globRoot = inFile('fix-exclude') ? repository : workspace;
    const nameOf = (0,collections/* memoize */.Bj)((file) => (0,files/* relative */.V8)(globRoot, file));
    const globs = options.exclude.map((text) => {
        const test = using('fix-exclude', (option) => pathGlob(withSlashes(text), option));
        return { text, matches: (file) => test(nameOf(file)) };
    });
    // The file's patterns are for the whole repository, so they need not match in a part of it.
    const textsOf = (name, list) => inFile(name) && base !== repository ? [] : list.map(({ text }) => text);
    return {
        selects: (module, dir) => patterns.length > 0 ? patterns.some((one) => one.matches(module, dir)) : !submoduleOf(dir),
        excludes: (file) => globs.some((glob) => glob.matches(file)),
        unused(modules, files) {
            const isUsed = ({ matches }) => modules.some((module) => (0,plan_packages/* dirsOf */.__)(module.files).some((dir) => matches(module, dir)));
            return {
                packages: textsOf('fix-packages', patterns.filter((pattern) => !isUsed(pattern))),
                exclude: textsOf('fix-exclude', globs.filter(({ matches }) => !files.some(matches))),
            };
        },
    };
}
function slashed(file) {
    return file.split((external_node_path_default()).sep).join('/');
}


/***/ }),

/***/ 1301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ namedTargets),
/* harmony export */   Y7: () => (/* binding */ assignPorts),
/* harmony export */   yO: () => (/* binding */ worthTrying)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(259);
/* harmony import */ var _go_ports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1710);
// Which GOOS/GOARCH pairs to check.






/** Looks a pair up among a toolchain's ports. */
function parseTarget(text, ports, origin) {
    const found = ports.find((port) => (0,_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r)(port) === text);
    if (found)
        return found;
    // People write the runner's names for things, and other separators.
    const guess = text
        .replace(/^mac(os)?/, 'darwin')
        .replace(/x64|x86_64/, 'amd64')
        .replace('aarch64', 'arm64')
        .replace(/^\w+$/, '$&/amd64');
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is not a GOOS/GOARCH pair.${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(guess, ports.map(_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r))} \`go tool dist list\` shows them all.`);
}
/** The targets that must build whole: those in fix-targets, where `auto` stands for the default. */
function namedTargets(list, fallback, ports, using) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((list.length > 0 ? list : ['auto']).map((text) => text === 'auto'
        ? parseTarget((0,_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r)(fallback), ports, 'GOOS and GOARCH')
        : using('fix-targets', (option) => parseTarget(text, ports, option))));
}
/** Loading costs milliseconds, but each attempt to compile may have to build the standard library. */
const MAX_COMPILE_FAILURES = 3;
/** The ports to try next for a file. What fails on one port of a system mostly fails on its others. */
function worthTrying(ports, failed) {
    if (failed.filter(({ loaded = true }) => loaded).length >= MAX_COMPILE_FAILURES)
        return [];
    return ports.filter(({ goos }) => !failed.some(({ target }) => target.goos === goos));
}
/**
 * Gives each file one of its ports. Each port costs a build of the standard library, so this takes
 * the fewest in all, and prefers those that are `inUse`. Then it takes the fewest for each package.
 */
function assignPorts(files, ports, inUse = new Set()) {
    const narrow = (list, wanted) => list.map(({ file, ports: possible }) => {
        const fitting = possible.filter((port) => wanted.has(port));
        return { file, ports: fitting.length > 0 ? fitting : possible };
    });
    const fewest = (list) => {
        const choices = list.map((one) => one.ports);
        return narrow(list, new Set((0,_go_ports_js__WEBPACK_IMPORTED_MODULE_4__/* .fewestPorts */ .np)(ports, choices)));
    };
    const packages = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(fewest(narrow(files, inUse)), ({ file }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file));
    const byPort = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...packages.values()].flatMap(fewest), (one) => one.ports[0]);
    return new Map(ports
        .filter((port) => byPort.has(port))
        .map((port) => [port, (byPort.get(port) ?? []).map(({ file }) => file)]));
}


/***/ }),

/***/ 8188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ editedBy),
/* harmony export */   Nj: () => (/* binding */ checkedBy),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   v4: () => (/* binding */ hadWork)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
// What the gate finds, and the runs that find it. Paths are absolute.

/** Orders findings by file and line. Of two fixes that overlap, the first is applied. */
function byPlace(a, b) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.file, b.file) || a.line - b.line || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.key, b.key);
}
/** The files that the fixes of some findings change. */
function editedBy(findings) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
}
/** The files that a run checked. After a problem, none can be relied on. */
function checkedBy({ plan, packages, problems }) {
    if (problems.length > 0)
        return [];
    return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}
/** Whether a run had anything to work on. */
function hadWork({ packages, problems }) {
    return packages.length + problems.length > 0;
}


/***/ }),

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ requireTracked),
/* harmony export */   o: () => (/* binding */ prepareCommits)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5986);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3073);
// Making commits that have the given files and nothing else. Functions throw `GitError`.





const GITHUB_BOT = [
    ...['-c', 'user.name=github-actions[bot]'],
    ...['-c', 'user.email=41898282+github-actions[bot]@users.noreply.github.com'],
];
/** Sees that a commit can be made now. In a job without an identity, GitHub's bot is the author. */
async function prepareCommits(checkout, isJob) {
    const operation = await operationInProgress(checkout);
    if (operation)
        throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`a ${operation} is in progress. Finish or abort it first.`);
    const flags = [...(await findIdentity(checkout, isJob)), ...(await withoutHooks(checkout))];
    return async (files, message) => {
        const names = files.map((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(checkout.repository, file));
        const git = (some, ...args) => {
            const input = some.map((name) => `:(literal)${name}\0`).join('');
            const paths = ['--pathspec-from-file=-', '--pathspec-file-nul'];
            return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .feedGit */ .lH)(checkout, input, ...flags, ...args, ...paths);
        };
        const tracked = await trackedFiles(checkout);
        const added = names.filter((name) => !tracked.has(name));
        try {
            if (added.length > 0)
                await git(added, 'add', '--intent-to-add', '--force');
            // With --only, whatever else is staged stays staged.
            await git(names, 'commit', '--quiet', '--only', '-m', message);
        }
        catch (error) {
            if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS))
                throw error;
            const state = `The changes to ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortList */ .pg)(names)} are in the working tree, and are not committed.`;
            throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`${error.message} ${state}`, error.status);
        }
    };
}
/** Throws unless git tracks each of these files and sees its changes, so that it can be committed. */
async function requireTracked(checkout, files) {
    const tracked = await trackedFiles(checkout);
    for (const name of files.map((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(checkout.repository, file))) {
        const tag = tracked.get(name);
        if (tag === 'H')
            continue;
        if (!tag)
            throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`this repository does not track ${name}.`);
        const mark = tag === 'h' ? 'assume-unchanged' : 'skip-worktree';
        const remedy = `Clear that with "git update-index --no-${mark}".`;
        throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`${name} is marked ${mark}, so git does not see its changes. ${remedy}`);
    }
}
/** The tag of each file in the index, as `git ls-files -v` has it: H for an ordinary one. */
async function trackedFiles(checkout) {
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .listGit */ .$e)(checkout, 'ls-files', '-z', '-v');
    return new Map(rows.map((row) => [row.slice(2), row.charAt(0)]));
}
/** What a commit would conclude, or get in the middle of. */
async function operationInProgress(checkout) {
    const gitDir = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .EO)(checkout, 'rev-parse', '--absolute-git-dir')).trimEnd();
    const has = (name) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gitDir, name));
    if (has('rebase-merge') ?? has('rebase-apply'))
        return 'rebase';
    if (has('MERGE_HEAD'))
        return 'merge';
    if (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findCommit */ .fq)(checkout, 'REVERT_HEAD'))
        return 'revert';
    const isPicking = has('sequencer') ?? (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findCommit */ .fq)(checkout, 'CHERRY_PICK_HEAD'));
    return isPicking ? 'cherry-pick' : undefined;
}
/** The flags that give git an author, if it has none and this is a job. */
async function findIdentity(checkout, isJob) {
    // In a job, the name that git would guess from the machine is of no use.
    const strict = isJob ? ['-c', 'user.useConfigOnly=true'] : [];
    try {
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .EO)(checkout, ...strict, 'var', 'GIT_AUTHOR_IDENT');
        return [];
    }
    catch (error) {
        if (isJob)
            return GITHUB_BOT;
        throw error;
    }
}
/** From git 2.54 on, hooks can also be in its settings, where core.hooksPath does not reach them. */
async function withoutHooks(checkout) {
    const events = String.raw `^hook\..+\.event$`;
    const keys = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .askGit */ .gG)(checkout, 'config', '--name-only', '--get-regexp', events);
    return (keys?.split('\n') ?? []).flatMap((key) => ['-c', key.replace(/event$/, 'enabled=false')]);
}


/***/ }),

/***/ 4025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ mayChangeBehavior),
/* harmony export */   Ew: () => (/* binding */ canonicalName),
/* harmony export */   MG: () => (/* binding */ editsOnlyComments),
/* harmony export */   Xk: () => (/* binding */ parseAnalyzers),
/* harmony export */   k3: () => (/* binding */ isInSomeReleases),
/* harmony export */   r4: () => (/* binding */ isWithdrawn),
/* harmony export */   st: () => (/* binding */ listAnalyzers)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3659);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3287);
// What is known of the analyzers of `go fix`.




const RENAMES = _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.flatMap(({ renamed }) => renamed);
/** The name that does not change with the toolchain, for a baseline: the latest. */
function canonicalName(analyzer) {
    return RENAMES.reduce((name, { from, to }) => (name === from ? to : name), analyzer);
}
/** Whether the Go team has taken it out of `go fix` since a release that has it. */
function isWithdrawn(analyzer) {
    return _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.some(({ withdrawn }) => withdrawn.includes(analyzer));
}
/** Whether some releases have it and others do not. */
function isInSomeReleases(analyzer) {
    return isWithdrawn(analyzer) || _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.some(({ added }) => added.includes(analyzer));
}
function editsOnlyComments(analyzer) {
    return analyzer === 'buildtag' || analyzer === 'plusbuild';
}
/** Whether a fix that compiles could still change what the program does. */
function mayChangeBehavior(analyzer) {
    return !editsOnlyComments(analyzer) && analyzer !== 'any' && analyzer !== 'forvar';
}
/** The analyzers among the flags that a fix tool prints for `-flags`. */
function parseAnalyzers(json) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)(JSON.parse(json))
        .filter(({ Name, Usage }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Usage).replaceAll('"', '') === `enable ${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Name)} analysis`)
        .map(({ Name }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Name));
}
/** Asks a toolchain for its analyzers. */
async function listAnalyzers({ goroot, toolchain }, env) {
    const args = ['tool', 'fix', '-flags'];
    const { status, stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_1__/* .runGo */ .aC)(goroot, args, goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(env));
    const analyzers = status === 0 && stdout.startsWith('[') ? parseAnalyzers(stdout) : [];
    if (analyzers.length > 0)
        return analyzers;
    const why = stderr || '`go tool fix -flags` names none in a way that we can read.';
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Could not tell which analyzers ${toolchain.name} has: ${why}`);
}


/***/ })

};
