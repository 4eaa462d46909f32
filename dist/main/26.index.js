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




const NO_RISK = 'This does not change behavior.';
const LOOK_OUT_FOR = {
    any: NO_RISK,
    atomictypes: 'Check that no value with such a field is copied or encoded.',
    buildtag: NO_RISK,
    embedlit: 'Check that every field keeps its value.',
    errorsastype: 'Check that the error variable is not needed after the if.',
    fmtappendf: 'An empty result becomes nil.',
    forvar: NO_RISK,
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
/** What to look out for in an analyzer's fixes and, if we know the analyzer, its docs' URL. */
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
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   S8: () => (/* binding */ uncheckedText),
/* harmony export */   fI: () => (/* binding */ problemText),
/* harmony export */   hI: () => (/* binding */ whatWasChecked),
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
// The verdict in words, for logs, annotations and summaries alike. The other files here make:
//
//   remarks.ts  notices and warnings
//   advice.ts   commands to run next, with command.ts
//   layout.ts   the job summary, from all of the above
//   outputs.ts  the step's outputs, with the patch (diff.ts) and the SARIF log (sarif.ts)






/**
 * The result in a few words, such as "3 findings in 2 files". `applied` has the fixes that
 * `--write` has just made.
 */
function headline(verdict, applied = []) {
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
/** For example: "Checked 2 modules for linux/amd64 with go1.26.8. Comments ignore 1 finding." */
function whatWasChecked(verdict) {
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
/**
 * A finding's message. It names targets only if some target builds the file and does not report the
 * finding, since the fix may then be wrong for that target.
 */
function findingText({ message, targets, objectors }) {
    if (objectors.length === 0)
        return message;
    return `${message} (${targets.join(', ')}; not reported for ${objectors.join(', ')})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f)}`);
}
/** Groups findings by analyzer. The analyzer with the most findings comes first. */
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
/** The lines to print after fixes were applied: which removed a comment, and to run the tests. */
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
// A time limit for matching the user's globs and package patterns.



/** With up to this many wildcards, a pattern is quick on any name. */
const MAX_FAST_WILDCARDS = 3;
const TIMEOUT_MS = 2000;
/**
 * Wraps `test`, which matches a name against the user's `pattern`, so that it throws a `UserError`
 * if it takes too long. `option` is the input or flag to name in that error.
 *
 * Each wildcard multiplies the backtracking, so a pattern such as `*a*a*a*a*a*a*a*a*b` could take
 * years. The only way to interrupt a regular expression is to run it in a `vm` script with a
 * timeout.
 */
function withMatchTimeout(test, pattern, option) {
    if ((pattern.match(/\*+|\.\.\./g) ?? []).length <= MAX_FAST_WILDCARDS)
        return test;
    const context = external_node_vm_default().createContext({ test });
    return (name) => {
        try {
            context.name = name;
            return external_node_vm_default().runInContext('test(name)', context, { timeout: TIMEOUT_MS }) === true;
        }
        catch {
            throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} takes over ${TIMEOUT_MS / 1000} s to try on ${(0,words/* quote */.hD)(name)}. Use fewer wildcards.`);
        }
    };
}

// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
;// CONCATENATED MODULE: ./src/fix/plan/scope.ts
// Matches directories against the patterns of fix-packages, and files against the globs of
// fix-exclude.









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
    return withMatchTimeout((name) => regexp.test(name), pattern, option);
}
/**
 * Compiles a glob of fix-exclude. As in .gitignore, a glob without a slash matches at any depth,
 * and a glob that matches a directory also matches everything in it.
 */
function pathGlob(glob, option) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = withMatchTimeout(picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true }), glob, option);
    // A file above the current directory has a name such as ../a.go, and "**" does not match "..". So
    // strip that prefix for a glob that should match at any depth.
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
            // A wildcard does not reach into a git submodule: ./... skips it, and ./sub/... checks it.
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
    // Patterns from the settings file are meant for the whole repository. When only a subdirectory is
    // checked, they are not reported as unused.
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
/* harmony export */   yb: () => (/* binding */ portsToTryNext)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(259);
/* harmony import */ var _go_ports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1710);
// Which GOOS/GOARCH pairs to check.






/** Looks up a pair such as "linux/amd64" among a toolchain's ports. `origin` is for the error. */
function parseTarget(text, ports, origin) {
    const found = ports.find((port) => (0,_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r)(port) === text);
    if (found)
        return found;
    // Guess what was meant, for the error's hint. People write GitHub's names, such as macos and x64,
    // or leave out the architecture.
    const guess = text
        .replace(/^mac(os)?/, 'darwin')
        .replace(/x64|x86_64/, 'amd64')
        .replace('aarch64', 'arm64')
        .replace(/^\w+$/, '$&/amd64');
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is not a GOOS/GOARCH pair.${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(guess, ports.map(_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r))} \`go tool dist list\` shows them all.`);
}
/**
 * The targets in fix-targets, for which every package must build. `auto` and an empty list stand
 * for `fallback`. The further targets that `auto` adds are chosen later, in run/auto.ts.
 */
function namedTargets(list, fallback, ports, using) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((list.length > 0 ? list : ['auto']).map((text) => text === 'auto'
        ? parseTarget((0,_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r)(fallback), ports, 'GOOS and GOARCH')
        : using('fix-targets', (option) => parseTarget(text, ports, option))));
}
/**
 * How many ports may fail to compile a file before we give up on it. Each attempt may have to build
 * the standard library. A failure to load the package takes milliseconds, and is not counted.
 */
const MAX_COMPILE_FAILURES = 3;
/**
 * The ports to try next for a file, after the `failed` attempts. A GOOS is tried only once: what
 * fails on windows/amd64 mostly fails on windows/arm64 too.
 */
function portsToTryNext(ports, failed) {
    if (failed.filter(({ loaded = true }) => loaded).length >= MAX_COMPILE_FAILURES)
        return [];
    return ports.filter(({ goos }) => !failed.some(({ target }) => target.goos === goos));
}
/**
 * Assigns each file to one of its ports. Each port costs a build of the standard library, so this
 * prefers ports that are already `inUse`, and takes as few ports as it can. Among those, it then
 * takes as few as it can for each package.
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
/** The files that a run checked. If the run had a problem, no file is taken to be checked. */
function checkedBy({ plan, packages, problems }) {
    if (problems.length > 0)
        return [];
    return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}
/** Whether a run had packages to check, or failed. Otherwise its target was skipped. */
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
/**
 * Checks that a commit can be made now, and returns a function that makes commits. In a GitHub job
 * where git has no user name and email, the author is GitHub's bot.
 */
async function prepareCommits(checkout, isJob) {
    const operation = await operationInProgress(checkout);
    if (operation)
        throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`a ${operation} is in progress. Finish or abort it first.`);
    const flags = [...(await identityFlags(checkout, isJob)), ...(await disableHookFlags(checkout))];
    return async (files, message) => {
        const names = files.map((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(checkout.repository, file));
        const git = (some, ...args) => {
            const input = some.map((name) => `:(literal)${name}\0`).join('');
            const paths = ['--pathspec-from-file=-', '--pathspec-file-nul'];
            return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runGitWithInput */ .e$)(checkout, input, ...flags, ...args, ...paths);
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
/** Throws unless every file can be committed: git must track the file and see changes to it. */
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
/**
 * Maps each file in the index to its status letter from `git ls-files -v`. An ordinary file has H.
 */
async function trackedFiles(checkout) {
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .listGit */ .$e)(checkout, 'ls-files', '-z', '-v');
    return new Map(rows.map((row) => [row.slice(2), row.charAt(0)]));
}
/**
 * The name of the unfinished git operation, if any. A commit made now would conclude a merge, or
 * land in the middle of a rebase.
 */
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
/**
 * The flags that make GitHub's bot the author, if this is a job and git has no author. Outside a
 * job, a missing author is an error.
 */
async function identityFlags(checkout, isJob) {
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
/**
 * The flags that turn off hooks that are defined in git's configuration (hook.NAME.event), which
 * git supports from 2.54 on. The core.hooksPath that run.ts sets does not disable those hooks.
 */
async function disableHookFlags(checkout) {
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
/**
 * The latest name of an analyzer that Go has renamed: waitgroup gives waitgroupgo. Baselines use
 * this name, so that they stay valid when the toolchain changes.
 */
function canonicalName(analyzer) {
    return RENAMES.reduce((name, { from, to }) => (name === from ? to : name), analyzer);
}
/** Whether the Go team has dropped this analyzer from `go fix`, although some releases have it. */
function isWithdrawn(analyzer) {
    return _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.some(({ withdrawn }) => withdrawn.includes(analyzer));
}
/** Whether some of the known releases of Go have this analyzer and others do not. */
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
    const { status, stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_1__/* .runGo */ .aC)(goroot, args, goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutGoSettings */ .e0)(env));
    const analyzers = status === 0 && stdout.startsWith('[') ? parseAnalyzers(stdout) : [];
    if (analyzers.length > 0)
        return analyzers;
    const why = stderr || '`go tool fix -flags` names none in a way that we can read.';
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Could not tell which analyzers ${toolchain.name} has: ${why}`);
}


/***/ })

};
