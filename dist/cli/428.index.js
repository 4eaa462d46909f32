export const id = 428;
export const ids = [428];
export const modules = {

/***/ 1040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ firstRows),
/* harmony export */   QS: () => (/* binding */ firstNamesAsCode),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c_: () => (/* binding */ namesAsCode),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
// A small document model, so that one layout serves a job summary and a terminal.
/** Marks text as code. */
function code(text) {
    return { code: text };
}
/** Text that links to a URL. */
function link(text, url) {
    return { link: url, text };
}
/** Names as code, between commas. */
function namesAsCode(names) {
    return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}
/** The first few names as code, and how many more there are. */
function firstNamesAsCode(names, limit) {
    const rest = names.length - limit;
    return [...namesAsCode(names.slice(0, limit)), ...(rest > 0 ? [` and ${rest} more`] : [])];
}
/** Text on one line, for a terminal or a log. A link keeps only its text. */
function plainText(text) {
    const spanText = (span) => typeof span === 'string' ? span : 'code' in span ? span.code : span.text;
    return [text].flat().map(spanText).join('').replace(/\s+/g, ' ');
}
/** The first rows of a table, and a last row that says how many more there are. */
function firstRows(rows, limit) {
    if (rows.length <= limit)
        return rows;
    return [...rows.slice(0, limit), [`… and ${rows.length - limit} more`]];
}


/***/ }),

/***/ 8114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ originalLine),
/* harmony export */   Pp: () => (/* binding */ diffLines),
/* harmony export */   YF: () => (/* binding */ applyChanges),
/* harmony export */   uz: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8965);
// Text as lines, and changes to them.

/** Splits text into lines that keep their line ends. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
/**
 * The time for a diff grows with the square of the number of differing lines. Above this many, the
 * diff is a single change that replaces the whole file.
 */
const MAX_DIFFERENCES = 4000;
/** The changes that turn one list of lines into another. */
function diffLines(file, before, after) {
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(before, after, { maxEditLength: MAX_DIFFERENCES });
    if (!parts)
        return [{ file, start: 0, end: before.length, removed: before, added: after }];
    const changes = [];
    let position = 0;
    for (const { added, removed, value } of parts) {
        if (added || removed) {
            let change = changes.at(-1);
            if (change?.end !== position) {
                changes.push((change = { file, start: position, end: position, removed: [], added: [] }));
            }
            if (added)
                change.added = value;
            else
                Object.assign(change, { removed: value, end: position + value.length });
        }
        if (!added)
            position += value.length;
    }
    return changes;
}
/** Applies changes, which are in order and do not overlap. */
function applyChanges(lines, changes) {
    const pieces = changes.flatMap(({ start, added }, i) => [
        lines.slice(changes[i - 1]?.end ?? 0, start),
        added,
    ]);
    return [...pieces, lines.slice(changes.at(-1)?.end ?? 0)].flat();
}
/**
 * Maps a line number in the changed text to one in the original text. Both count from 0. A line
 * that a change added maps to a line that the change replaced, or else to the point of insertion.
 */
function originalLine(changes, line) {
    let shift = 0;
    for (const { start, end, added } of changes) {
        if (line < start + shift)
            break;
        if (line < start + shift + added.length) {
            return Math.max(start, Math.min(line - shift, end - 1));
        }
        shift += added.length - (end - start);
    }
    return line - shift;
}


/***/ }),

/***/ 7260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F6: () => (/* binding */ overwriteAll),
/* harmony export */   KD: () => (/* binding */ contentsOf),
/* harmony export */   P1: () => (/* binding */ sameContents),
/* harmony export */   RR: () => (/* binding */ requireUntouched),
/* harmony export */   jr: () => (/* binding */ requireUnchanged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3027);
// Changing the user's files: all of them or none, and only if they are as we last saw them.




/** A file's contents, if it is there. */
function contentsOf(file) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file) : undefined;
}
/** Whether two results of `contentsOf` are equal: the same bytes, or both absent. */
function sameContents(a, b) {
    return a && b ? a.equals(b) : a === b;
}
function fileError(file, root, why) {
    return new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(root, file)} ${why}`, { file });
}
/** Throws a `UserError` unless a file still holds these bytes. */
function requireUnchanged(file, bytes, root, why = 'changed while it was being checked') {
    if (!sameContents(contentsOf(file), bytes))
        throw fileError(file, root, `${why}. Run again.`);
}
/** Throws a `UserError` if a file has changed since it was read, or is read-only. */
function requireUntouched(edits, root, whyChanged) {
    for (const { file, from } of edits) {
        requireUnchanged(file, from, root, whyChanged);
        const mode = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(file)?.mode ?? 0o222;
        if (!(mode & 0o222))
            throw fileError(file, root, 'is read-only. Make it writable.');
    }
}
/**
 * Makes all the edits. If one fails, this undoes the earlier ones, and throws a `UserError` that
 * names the file by its path relative to `root`.
 */
function overwriteAll(edits, root, write = writeInPlace) {
    const put = (file, bytes) => (bytes ? write(file, bytes) : node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file));
    requireUntouched(edits, root);
    (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .deferSignals */ .We)();
    for (const [i, { file, to }] of edits.entries()) {
        try {
            put(file, to);
        }
        catch (error) {
            for (const done of edits.slice(0, i + 1)) {
                if (!sameContents(contentsOf(done.file), done.from))
                    put(done.file, done.from);
            }
            throw fileError(file, root, `cannot be written: ${(0,_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        }
    }
}
/**
 * Overwrites an existing file. As with `go fix`, the file keeps its owner, mode and links. The file
 * is truncated after the write and not before, so that on a full disk there is still room to
 * restore the old text.
 */
function writeInPlace(file, bytes) {
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r+');
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(fd, bytes);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().ftruncateSync(fd, bytes.length);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}


/***/ }),

/***/ 4358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(606);


/** Each task may start a go command that uses every core, so more tasks would only cost memory. */
const MAX_TASKS = 8;
/**
 * Maps items concurrently, with at most one task per core. Tasks start in the order of the items,
 * and the results are in that order too.
 */
function inParallel(items, task) {
    return (0,p_map__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .Ay)(items, task, { concurrency: Math.min(node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism(), MAX_TASKS) });
}


/***/ }),

/***/ 3027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ withScratchDir),
/* harmony export */   RC: () => (/* binding */ onSignalDuring),
/* harmony export */   We: () => (/* binding */ deferSignals)
/* harmony export */ });
/* unused harmony export discardAfter */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
// Temporary directories that do not outlive the process, even if it is interrupted.





const beforeExit = new Set();
/**
 * From now on, a signal ends the process only between two turns of the event loop, so synchronous
 * code always runs to its end.
 */
const deferSignals = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.once(signal, () => {
            for (const action of beforeExit)
                action();
            process.kill(process.pid, signal);
        });
    }
});
/** Gives `use` an empty directory, and removes it afterwards. */
function withScratchDir(prefix, use) {
    return discardAfter((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), prefix))), use);
}
/** Calls `use` with an existing directory, and removes the directory afterwards or on a signal. */
function discardAfter(dir, use) {
    const remove = () => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .discard */ .vf)(dir);
    return onSignalDuring(remove, () => use(dir)).finally(remove);
}
/** Does some work. If a signal ends the process meanwhile, `action` runs first. */
async function onSignalDuring(action, work) {
    deferSignals();
    beforeExit.add(action);
    try {
        return await work();
    }
    finally {
        beforeExit.delete(action);
    }
}


/***/ }),

/***/ 8401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ isForRelease),
/* harmony export */   w: () => (/* binding */ PRIVILEGED_EVENTS)
/* harmony export */ });
/** On these events a job has the repository's secrets, and may have checked out a stranger's code. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** Whether a job runs for a tag or a release, and so may build what is shipped. */
function isForRelease({ GITHUB_EVENT_NAME: event, GITHUB_REF: ref = '' }) {
    return event === 'release' || ref.startsWith('refs/tags/');
}


/***/ }),

/***/ 2734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   Gn: () => (/* binding */ loadErrors),
/* harmony export */   ZJ: () => (/* binding */ QUICK_BUILD),
/* harmony export */   __: () => (/* binding */ dirsOf),
/* harmony export */   _s: () => (/* binding */ packagesById)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3659);
/* harmony import */ var _go_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2784);
/* harmony import */ var _go_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1615);
// Lists a module's packages for one target, with `go list`.






/** Compiler flags for code that is thrown away: no optimizing, and no debugging data. */
const QUICK_BUILD = '-N -l -dwarf=false';
const FIELDS = 'Dir,ImportPath,GoFiles,TestGoFiles,XTestGoFiles,CgoFiles,SwigFiles,SwigCXXFiles,IgnoredGoFiles,IgnoredOtherFiles,Error';
/** The distinct directories of some files. */
function dirsOf(files) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(Array.from(files, (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)));
}
/** Lists the packages that build any of `files`. This reads no dependency, so it is fast. */
async function listPackages(cmd, target, files, gocache = '') {
    const { root, foreignDirs } = cmd.module;
    const dirs = new Set(dirsOf(files));
    const otherDirs = foreignDirs.concat(dirsOf(cmd.module.files).filter((dir) => !dirs.has(dir)));
    const patterns = (0,_go_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .patternsFor */ .n)(root, [...dirs], otherDirs);
    const listed = (await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goListAll */ .Cz)(cmd, target, ['-find', `-json=${FIELDS}`], patterns))
        .filter(({ Error }) => !(0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listedError */ .y7)(Error).includes('build constraints exclude all Go files'))
        .map((fields) => toPackage(fields, cmd));
    // If a package's files cannot be parsed, `go list` may list no files for it. Keep such a package,
    // so that `go fix` reports the error.
    const isWanted = (names) => names.length === 0 || names.some((file) => files.has(file));
    return {
        cmd,
        target,
        packages: listed.filter((pkg) => dirs.has(pkg.dir) && isWanted([...pkg.files, ...pkg.cgoFiles])),
        // Otherwise each program with a default.pgo gets its own build of all that it imports.
        buildFlags: ['-pgo=off'],
        gocache,
        patterns(chosen) {
            const wanted = new Set(chosen.map(({ dir }) => dir));
            const rest = listed.map(({ dir }) => dir).filter((dir) => !wanted.has(dir));
            return (0,_go_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .patternsFor */ .n)(root, [...wanted], otherDirs.concat(rest));
        },
    };
}
function toPackage(listed, cmd) {
    const importPath = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(listed.ImportPath);
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(listed.Dir)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listedError */ .y7)(listed.Error) || `cannot list ${importPath}`);
    }
    const dir = cmd.fromGoPath((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(listed.Dir));
    const files = (...fields) => fields.flatMap((field) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(listed[field])).map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, name));
    return {
        dir,
        importPath,
        files: files('GoFiles', 'TestGoFiles', 'XTestGoFiles'),
        cgoFiles: files('CgoFiles', 'SwigFiles', 'SwigCXXFiles'),
        ignored: files('IgnoredGoFiles', 'IgnoredOtherFiles'),
        hasInternalTests: files('TestGoFiles').length > 0,
        units: [
            { id: importPath, files: files('GoFiles', 'CgoFiles', 'TestGoFiles') },
            { id: `${importPath}_test`, files: files('XTestGoFiles') },
        ].filter((unit) => unit.files.length > 0),
    };
}
/**
 * Returns a function that finds packages by an ID that the go command prints, such as "m/p" or
 * "m/p_test [m/p.test]". An ID can match two packages: "m/p_test" is both the external tests of
 * m/p, and the package in a directory called p_test.
 */
function packagesById(packages) {
    const byImportPath = new Map(packages.map((pkg) => [pkg.importPath, pkg]));
    return (id) => {
        const [name = ''] = id.split(' ');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([name, name.replace(/_test$/, '')]).flatMap((one) => byImportPath.get(one) ?? []);
    };
}
/**
 * The error of each package that cannot be loaded, by the package's directory. One missing import
 * or embedded file stops `go fix` before it analyzes any package.
 */
async function loadErrors(listing, chosen) {
    const { cmd, target } = listing;
    // Unless it is asked for them, go list does not look for embedded files.
    const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
    const listed = await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goListAll */ .Cz)(cmd, target, ['-test', fields], listing.patterns(chosen));
    return new Map(listed
        .map(({ Dir, Error, DepsErrors }) => ({ Dir, error: Error ?? [DepsErrors].flat()[0] }))
        .filter(({ error }) => error)
        .map(({ Dir, error }) => [cmd.fromGoPath((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(Dir)), (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listedError */ .y7)(error)]));
}


/***/ }),

/***/ 2200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ fixToolchain),
/* harmony export */   YV: () => (/* binding */ gotoolchainChoseGo)
/* harmony export */ });
/* unused harmony export defaultFixToolchain */
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2054);
/* harmony import */ var _select_decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5182);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3059);
/* harmony import */ var _select_resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4048);
/* harmony import */ var _select_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9065);
// Which Go runs `go fix`.







const lacksAnalyzers = ({ version }) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(version, (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .language */ .BH)(_go_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_FOR_FIX */ .Ug.version));
/**
 * The module's toolchain, raised to the release that go/releases.ts pins for the same Go version,
 * since `go fix` had its worst bugs in first releases such as go1.26.0. A Go whose `go fix` has no
 * analyzers is raised to `OLDEST_FOR_FIX`. The result never follows the latest release, since a new
 * analyzer must not fail an unrelated pull request.
 */
function defaultFixToolchain(selected) {
    const pinned = lacksAnalyzers(selected) ? _go_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_FOR_FIX */ .Ug : (0,_go_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(selected.version)?.pinned;
    return pinned && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(selected.version, pinned.version) ? pinned : selected;
}
/** Whether GOTOOLCHAIN chose the go on PATH, which the gate then uses too. */
function gotoolchainChoseGo({ setting, explicit, local, pathOnly }) {
    return Boolean(setting && !explicit && (local ?? pathOnly));
}
/** The Go that checks a module, by fix-go-version or by default. */
async function fixToolchain(module, goVersion, selection, catalog, log, option = 'fix-go-version') {
    const file = module.work ?? module.file;
    let chosen = { toolchain: defaultFixToolchain((0,_select_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleToolchain */ .my)(file).toolchain) };
    if (goVersion) {
        const { want } = (0,_select_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .decide */ .LD)({
            version: { spec: (0,_select_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSpecInput */ .d)(goVersion, option), reason: option },
            project: { file, warnings: [] },
            named: false,
            hint: '',
        });
        chosen = await (0,_select_resolve_js__WEBPACK_IMPORTED_MODULE_5__/* .resolve */ .hd)(want, false, catalog, log);
    }
    else if (selection && gotoolchainChoseGo(selection)) {
        chosen = selection;
    }
    if (lacksAnalyzers(chosen.toolchain)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go fix of ${chosen.toolchain.name} modernizes nothing. Set ${option} to ${_go_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_FOR_FIX */ .Ug.version.text} or later; the job's own Go stays as it is.`);
    }
    return chosen;
}


/***/ }),

/***/ 6192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ reuseFlags),
/* harmony export */   p: () => (/* binding */ keysToTry)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2497);
/* harmony import */ var _go_overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6946);
// Keeps a warm GOCACHE from giving wrong answers.
//
// The go command's cache key for an analysis leaves out three things:
//
// - whether a package was checked or only seen as a dependency (through Go 1.26.8 at least), so
//   that checking an importer first makes the package pass;
// - files that build constraints exclude, which some analyzers read;
// - under -trimpath, which checkout the result is about.
//
// A package's -gcflags are part of its cache key, and an include path that nothing uses does not
// change its code. So the checked packages get -gcflags=-I=gotoolchain-HASH. The flag itself marks
// a package as checked, and the hash covers the other two things. In this file, "key" means that
// flag. Dependencies and the standard library get no key, and so share their cached analysis with
// every other module.






/** The compiler flag for the packages of a listing. */
function cacheKey(listing) {
    return `-I=gotoolchain-${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hashOf */ .q)(keyParts(listing), 32)}`;
}
function* keyParts({ cmd, packages }) {
    // '2' is the version of the key. A cached result may name the temporary files of an overlay (see
    // go/overlay.ts), which a release of this action with another version would not understand.
    yield* ['2', cmd.module.root];
    for (const { importPath, hasInternalTests, ignored } of packages) {
        // A package with internal tests is checked as its test variant, "p [p.test]". The plain package
        // p is then only seen as a dependency, so the key must change when p gains or loses its tests.
        if (hasInternalTests)
            yield importPath;
        for (const file of ignored) {
            const content = (0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, cmd.overlay);
            if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(content))
                yield* [file, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(content)];
        }
    }
}
const MAX_FLAGS = 50;
/**
 * Flags that give every package of the listing the key, even a package that the command does not
 * name. A command on a few packages can then reuse what the check of all of them has cached.
 */
function reuseFlags(listing, key = cacheKey(listing)) {
    const patterns = listing.patterns(listing.packages);
    return (patterns.length > MAX_FLAGS ? ['./...'] : patterns).map((pattern) => `-gcflags=${pattern}=${key}`);
}
/**
 * The sets of flags to analyze the `chosen` packages with. The caller tries them in order, until
 * every package has a result.
 *
 * If a cached analysis has lost its output, the go command acts as if it had found nothing. That
 * happens after Go has trimmed its cache, or if the package was first seen as a dependency. Even a
 * clean package prints {}, so the caller can count the results to detect this, and another key
 * makes Go analyze again. The second key is fixed, so that the next run can reuse its results. The
 * last key is random.
 *
 * When only some of the listing's packages are chosen, counting does not work, since their
 * dependencies may print cached output too. So the chosen packages get a key under which no output
 * can be missing. It depends on the choice of packages, and on GOCACHE/trim.txt, which changes each
 * time Go trims its cache.
 */
function keysToTry(listing, chosen) {
    const key = cacheKey(listing);
    const flag = (suffix) => `-gcflags=${key}${suffix}`;
    const fresh = flag(`-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    if (chosen.length === listing.packages.length)
        return [[flag('')], [flag('-again')], [fresh]];
    const stamp = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(listing.gocache, 'trim.txt');
    const parts = listing.gocache &&
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(stamp) && [node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(stamp), ...chosen.map(({ dir }) => dir)];
    const keys = parts ? [flag(`-${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hashOf */ .q)(parts, 32)}`), fresh] : [fresh];
    return keys.map((last) => [...reuseFlags(listing, key), last]);
}


/***/ }),

/***/ 9457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ readFindings)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/fix/run/diagnostics.ts
// Parses what `go fix -json` prints, which is a series of objects like this one:
//
//   {"example.com/m/p": {"rangeint": [DIAGNOSTIC, ...], "minmax": {"error": "..."}}}


/** Parses the objects. Diagnostics without a fix are left out. `realPath` resolves file names. */
function parseDiagnostics(results, realPath) {
    const diagnostics = [];
    const errors = [];
    const fileOf = (name) => name && realPath(name);
    const positionOf = (text) => {
        const [suffix = '', line = 0, column = 0] = /:(\d+)(?::(\d+))?$/.exec(text) ?? [];
        const file = fileOf(text.slice(0, text.length - suffix.length));
        return { file, line: Number(line), column: Number(column) };
    };
    for (const [packageId, analyzers] of results.flatMap((result) => Object.entries(result))) {
        const fail = (who, why) => errors.push({ packageId, message: `${who} failed on ${packageId}: ${why}` });
        if (!(0,json/* isRecord */.u4)(analyzers))
            fail('The fix tool', 'its output is not an object of analyzers');
        for (const [analyzer, list] of Object.entries((0,json/* isRecord */.u4)(analyzers) ? analyzers : {})) {
            const who = `The ${analyzer} analyzer`;
            if (!Array.isArray(list) || !list.every(json/* isRecord */.u4)) {
                fail(who, ((0,json/* isRecord */.u4)(list) && (0,json/* textOf */.b6)(list.error)) || 'its output is not a list of diagnostics');
                continue;
            }
            for (const { message, posn, end, suggested_fixes: fixes, ...rest } of list) {
                // Fail on a list that we do not know. If a later Go renamed suggested_fixes, all code would
                // otherwise look clean.
                const [unknown] = Object.keys(rest).filter((key) => key !== 'related' && Array.isArray(rest[key]));
                if (unknown && !fixes)
                    fail(who, `we cannot read the ${(0,words/* quote */.hD)(unknown)} in its output`);
                const [fix] = (0,json/* recordsOf */.M$)(fixes);
                if (fix && !isReadable(fix)) {
                    fail(who, 'we cannot read the edits in its output');
                    continue;
                }
                const edits = (0,json/* recordsOf */.M$)(fix?.edits).map((edit) => ({
                    file: fileOf((0,json/* textOf */.b6)(edit.filename)),
                    start: Number(edit.start),
                    end: Number(edit.end),
                    text: (0,json/* textOf */.b6)(edit.new),
                }));
                if (!edits.every(isRange))
                    fail(who, 'one of its edits has no valid offsets');
                else if (edits.length > 0) {
                    const place = { start: positionOf((0,json/* textOf */.b6)(posn)), end: positionOf((0,json/* textOf */.b6)(end)) };
                    diagnostics.push({ packageId, analyzer, message: (0,json/* textOf */.b6)(message), ...place, edits });
                }
            }
        }
    }
    return { diagnostics, errors };
}
/**
 * Whether a fix has the fields that we expect. If a later Go renamed "edits", the fix would
 * otherwise look empty. If it renamed "new", each edit would look like a deletion.
 */
function isReadable({ edits }) {
    const isWhole = (edit) => 'filename' in edit && 'new' in edit;
    return edits !== undefined && (0,json/* recordsOf */.M$)(edits).every(isWhole);
}
function isRange({ start, end }) {
    return Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end;
}

// EXTERNAL MODULE: ./src/go/source.ts
var source = __webpack_require__(6401);
;// CONCATENATED MODULE: ./src/fix/run/directives.ts
// //line directives. After `//line gram.y:100`, go fix names gram.y as the file to edit, although
// its offsets are still those of the Go file.



const DIRECTIVE = /^\/\/line (.*?):(\d+)(:\d+)?\r?\n|\/\*line (.*?):(\d+)(:\d+)?\*\//gm;
/** The directives of a file, in order. */
function lineDirectives({ text, header }) {
    if (!/\/[/*]line /.test(text))
        return [];
    const code = (0,source/* codeOnly */.KX)(text, (piece) => /^\/[/*]line /.test(piece));
    const directives = [];
    let [index, offset] = [0, 0];
    for (const match of text.matchAll(DIRECTIVE)) {
        if (!code.startsWith(match[0], match.index))
            continue;
        const [name = match[4], line = match[5], column = match[6]] = match.slice(1);
        const end = match.index + match[0].length;
        offset += Buffer.byteLength(text.slice(index, end));
        index = end;
        // Without a name, the file stays the same if there is a column, and is unknown otherwise.
        const unnamed = column ? (directives.at(-1)?.file ?? header.path) : '';
        const file = name ? external_node_path_default().resolve(external_node_path_default().dirname(header.path), name) : unnamed;
        directives.push({ offset, file, line: Number(line) });
    }
    return directives;
}
/**
 * The Go files that a diagnostic's edits may belong to: those whose directives give the file name
 * that the edits have. If several files do, the diagnostic's line numbers narrow the choice.
 */
function candidateFiles({ edits, start, end }, files) {
    // The file and line that the directives give to a byte offset of a Go file.
    const claim = ({ source, directives }, offset) => {
        const last = directives[(0,collections/* binarySearch */.El)(directives, (other) => other.offset > offset) - 1];
        const from = last ?? { offset: 0, file: source.header.path, line: 1 };
        return {
            file: from.file,
            line: from.line + source.lineAt(offset) - source.lineAt(from.offset),
        };
    };
    const named = files.filter((file) => edits.every((e) => e.end <= file.source.bytes.length && claim(file, e.start).file === e.file));
    const onItsLines = named.filter((file) => edits
        .map((edit) => claim(file, edit.start).line)
        .some((line) => start.line <= line && line <= Math.max(start.line, end.line)));
    return (onItsLines.length > 0 ? onItsLines : named).map(({ source }) => source.header.path);
}

// EXTERNAL MODULE: ./src/fix/run/sources.ts
var run_sources = __webpack_require__(4435);
;// CONCATENATED MODULE: ./src/fix/run/findings.ts
// Turns diagnostics into findings. `go fix -json` also reports changes that `go fix` would not
// make: to generated files, files that use cgo, and cgo's own output. Those are dropped here.







/**
 * The findings in the `chosen` packages. With a warm cache, `go fix` may also replay the results of
 * other packages in the listing. Those are dropped.
 */
function readFindings(results, listing, chosen, sources) {
    const { diagnostics, errors } = parseDiagnostics(results, listing.cmd.fromGoPath);
    const targets = [(0,platform/* platformName */.$r)(listing.target)];
    const listedAs = (0,plan_packages/* packagesById */._s)(listing.packages);
    const chosenDirs = new Set(chosen.map(({ dir }) => dir));
    const isReplay = (id) => listedAs(id).length > 0 && !listedAs(id).some(({ dir }) => chosenDirs.has(dir));
    const messages = errors.filter(({ packageId }) => !isReplay(packageId)).map((e) => e.message);
    const place = createPlacer(listing.packages, sources);
    const findings = new Map();
    for (const diagnostic of diagnostics.filter(({ packageId }) => !isReplay(packageId))) {
        const placement = place(diagnostic);
        if (!placement)
            continue;
        if ('problem' in placement) {
            messages.push(placement.problem);
            continue;
        }
        const { edits, hasRealPosition } = placement;
        const last = edits.findLast((edit) => (0,run_sources/* replacedBy */._0)(edit, sources) !== edit.text);
        if (!last || !chosenDirs.has(external_node_path_default().dirname(last.file)))
            continue;
        // Use the diagnostic's position if it can be trusted, and otherwise that of the last edit.
        const { analyzer, message, start, end } = diagnostic;
        const file = hasRealPosition ? start.file : last.file;
        const offsetOf = ({ line, column }) => sources(file).startOf(line - 1) + Math.max(0, column - 1);
        const [from, to] = hasRealPosition ? [offsetOf(start), offsetOf(end)] : [last.start, last.end];
        // The offset is padded with zeros, so that sorting keys as text sorts them by position.
        const key = [file, `${from}`.padStart(10, '0'), analyzer, message].join('\0');
        findings.set(key, {
            key,
            file,
            ...spanOf(sources(file), from, to),
            analyzer,
            message,
            edits,
            alternatives: [],
            targets,
            objectors: [],
        });
    }
    return {
        findings: [...findings.values()],
        problems: messages.map((message) => ({ message, targets })),
    };
}
/** Returns a function that matches a diagnostic's edits with the files of these packages. */
function createPlacer(packages, sources) {
    const byId = (0,plan_packages/* packagesById */._s)(packages);
    const listed = new Set(packages.flatMap(({ files, ignored }) => files.concat(ignored)));
    const withDirectives = (0,collections/* memoize */.Bj)((pkg) => pkg.files.map(sources).map((source) => ({ source, directives: lineDirectives(source) })));
    const isEditable = (file) => !sources(file).header.generated && !sources(file).header.cgo;
    return (diagnostic) => {
        const { packageId, analyzer, start } = diagnostic;
        const owners = byId(packageId);
        const files = owners.flatMap(withDirectives);
        const isRedirected = ({ file: name }) => files.some(({ source, directives }) => directives.some(({ file }) => file === name || source.header.path === name));
        let { edits } = diagnostic;
        const redirected = edits.some(isRedirected);
        if (redirected) {
            const candidates = candidateFiles(diagnostic, files);
            const [file] = candidates;
            if (file && !candidates.some(isEditable))
                return undefined;
            if (!file || candidates.length > 1) {
                return {
                    problem: `The //line directives of ${packageId} hide which file ${analyzer} would change. Give each file a name of its own in them.`,
                };
            }
            edits = edits.map((edit) => ({ ...edit, file }));
        }
        const stray = edits.find(({ file }) => !listed.has(file));
        if (stray && owners.some(({ cgoFiles }) => cgoFiles.length > 0))
            return undefined;
        if (stray) {
            return {
                problem: `The ${analyzer} analyzer would change ${stray.file}, which is not a Go file of ${packageId}. Make that change by hand, or turn the analyzer off.`,
            };
        }
        if (!edits.every(({ file }) => isEditable(file)))
            return undefined;
        if (edits.some(({ file, end }) => end > sources(file).bytes.length)) {
            return { problem: `The ${analyzer} analyzer edits past the end of a file of ${packageId}.` };
        }
        return { edits, hasRealPosition: !redirected && start.line > 0 && listed.has(start.file) };
    };
}
function spanOf({ bytes, lineAt, startOf }, from, to) {
    const end = Math.max(from, to);
    const columnAt = (offset) => bytes.toString('utf8', startOf(lineAt(offset)), offset).length + 1;
    return {
        line: lineAt(from) + 1,
        endLine: lineAt(end) + 1,
        column: columnAt(from),
        endColumn: columnAt(end) + (end === from ? 1 : 0),
    };
}


/***/ }),

/***/ 5828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ goFix),
  K: () => (/* binding */ goFixWithSuite)
});

// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/go/json.ts
var json = __webpack_require__(7106);
// EXTERNAL MODULE: ./src/go/patterns.ts
var go_patterns = __webpack_require__(1615);
// EXTERNAL MODULE: ./src/fix/run/cachekey.ts
var cachekey = __webpack_require__(6192);
;// CONCATENATED MODULE: ./src/fix/run/stderr.ts
// Parses the stderr of `go fix`, which has crashes and errors under "# package" headings.

const NOTE = /^(go: (downloading|finding|found|extracting|warning:) |\s*$)/;
/** Splits stderr into errors. Lines such as "go: downloading ..." are dropped. */
function parseStderr(stderr) {
    let section = { packageId: '', lines: [] };
    const sections = [section];
    for (const line of stderr.split(/\r?\n/)) {
        const packageId = /^# \[?([^\s\]]+)/.exec(line)?.[1];
        if (packageId)
            sections.push((section = { packageId, lines: [] }));
        else if (!NOTE.test(line))
            section.lines.push(line);
    }
    return sections
        .filter(({ lines }) => lines.length > 0)
        .map(({ packageId, lines }) => {
        const panic = lines.find((line) => /^(panic|fatal error): /.test(line));
        if (panic) {
            const hint = /\/analysis\/passes\/\w+\/(\w+)\.go:/.exec(lines.join('\n'))?.[1];
            return { packageId, kind: 'crash', text: (0,words/* clip */.$Q)(panic, 300), hint };
        }
        // The tool puts its own name before an error, as in "fix: a.go:3:1: ...". Remove the name.
        const text = lines
            .map((line) => line.replace(/^(?!go:)[\w-]+(\.exe)?: (?=.*\.go:\d)/, ''))
            .join('\n');
        return { packageId, kind: 'error', text: (0,words/* clip */.$Q)(text, 3000) };
    });
}

;// CONCATENATED MODULE: ./src/fix/run/gofix.ts
// Running `go fix -json`. Unlike -diff, it names the analyzers, and it still answers for a package
// in which two fixes overlap.






/** Analyzes the `chosen` packages. If results are missing, it tries the next cache key. */
async function goFix(listing, chosen, flags) {
    const expected = chosen.reduce((sum, pkg) => sum + pkg.units.length, 0);
    let said = '';
    for (const key of (0,cachekey/* keysToTry */.p)(listing, chosen)) {
        const { stderr, ...output } = await runOnce(listing, chosen, flags, key);
        if (output.errors.length > 0 || output.results.length >= expected)
            return output;
        said = (0,words/* clip */.$Q)(stderr.trim(), 1000);
    }
    throw new error/* UserError */.yo(`go fix gave no result for some packages. ${said}`.trim());
}
/**
 * Like `goFix`, but with the Go team's current analyzers, which are built from programs/suite.
 *
 * Unlike `go fix`, that tool names even a clean package in its output, so we can tell exactly which
 * files it has `analyzed`. It is therefore safe to try the cache key of the whole listing first,
 * and reuse the packages that were compiled under that key.
 */
async function goFixWithSuite(listing, chosen, suite) {
    const units = chosen.flatMap((pkg) => pkg.units);
    let last = { results: [], errors: [] };
    let answered = [];
    for (const key of [(0,cachekey/* reuseFlags */.c)(listing), ...(0,cachekey/* keysToTry */.p)(listing, chosen)]) {
        last = await runOnce(listing, chosen, [`-fixtool=${suite}`], key);
        const ids = last.results.flatMap((result) => Object.keys(result));
        const names = new Set(ids.map((id) => id.split(' ')[0]));
        answered = units.filter(({ id }) => names.has(id));
        if (last.errors.length > 0 || answered.length === units.length)
            break;
    }
    return { ...last, analyzed: new Set(answered.flatMap(({ files }) => files)) };
}
async function runOnce(listing, chosen, flags, key) {
    const allFlags = [...flags, ...listing.buildFlags, ...key];
    const { status, stdout, stderr } = await runInBatches(listing, chosen, allFlags);
    const errors = status === 0 ? [] : parseStderr(stderr);
    if (status !== 0 && errors.length === 0) {
        throw new error/* UserError */.yo(`go fix exited with status ${String(status)}. ${stderr}`.trim());
    }
    return { results: [...(0,json/* jsonObjects */.T)(stdout)], errors, stderr };
}
async function runInBatches(listing, chosen, flags) {
    const total = { status: 0, stdout: '', stderr: '' };
    for (const patterns of (0,go_patterns/* inBatches */.o)(listing.patterns(chosen))) {
        const part = await listing.cmd.run(listing.target, 'fix', '-json', ...flags, ...patterns);
        if (part.status === null) {
            throw new error/* UserError */.yo('go fix was killed. It may have run out of memory.');
        }
        total.status ||= part.status;
        total.stdout += part.stdout;
        total.stderr += part.stderr;
    }
    return total;
}


/***/ }),

/***/ 4435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ openSources),
/* harmony export */   NT: () => (/* binding */ watchFiles),
/* harmony export */   _0: () => (/* binding */ replacedBy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _go_overlay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6946);
/* harmony import */ var _go_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6401);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8114);
// The Go files under check. Each is read once, so that all stages of the gate see the same bytes.







/** Reads each file once, however many findings and targets concern it. */
function openSources(overlay) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => {
        if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)((0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_3__/* .contentPath */ .nX)(file, overlay))) {
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} was removed while it was being checked. Run again.`);
        }
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_3__/* .contentPath */ .nX)(file, overlay));
        const text = bytes.toString();
        const ends = [];
        for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1))
            ends.push(at);
        return {
            bytes,
            text,
            lines: (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .splitLines */ .uz)(text),
            header: (0,_go_source_js__WEBPACK_IMPORTED_MODULE_4__/* .parseHeader */ .RW)(file, text),
            lineAt: (offset) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .binarySearch */ .El)(ends, (end) => end >= offset),
            startOf: (line) => (line > ends.length ? bytes.length : (ends[line - 1] ?? -1) + 1),
        };
    });
}
/** The text that an edit takes away. */
function replacedBy({ file, start, end }, sources) {
    return sources(file).bytes.toString('utf8', start, end);
}
/** Returns a function that lists which of these files have been modified since this call. */
function watchFiles(files, overlay) {
    const stampOf = (file) => {
        const info = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)((0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_3__/* .contentPath */ .nX)(file, overlay));
        return info && `${info.ino} ${info.size} ${info.mtimeMs} ${info.ctimeMs}`;
    };
    const stamps = files.map(stampOf);
    return () => files.filter((file, i) => stampOf(file) !== stamps[i]);
}


/***/ }),

/***/ 977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ RateLimited),
/* harmony export */   S: () => (/* binding */ UnknownChanges)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
// What a pull request, a push or a working tree changes.

/**
 * The changes cannot be determined. The message gives the cause and then what to do, and ends with
 * a period.
 */
class UnknownChanges extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/**
 * The changes are unknown only because of a rate limit of GitHub's API. A later run may succeed.
 */
class RateLimited extends UnknownChanges {
}


/***/ }),

/***/ 8857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ placeDiff),
/* harmony export */   FR: () => (/* binding */ parseDiff),
/* harmony export */   X8: () => (/* binding */ hasAny),
/* harmony export */   u4: () => (/* binding */ addedLines)
/* harmony export */ });
/* unused harmony export headLine */
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3857);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
// Unified diffs, from git and from GitHub's API.


const withoutLineEnd = (line) => line.replace(/\r?\n?$/, '');
/**
 * Parses git's diff of several files, or the `patch` of one file in GitHub's API, which has no
 * header and so no name. Returns nothing if the text is malformed.
 */
function parseDiff(text) {
    let files;
    try {
        files = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .parsePatch */ .i)(text);
    }
    catch {
        return undefined;
    }
    return files.map(({ newFileName = '', hunks }) => ({
        name: newFileName.replace(/^b\//, ''),
        hunks: hunks
            .map(({ newStart, lines }) => ({
            start: newStart,
            lines: lines
                .filter((line) => !/^[-\\]/.test(line))
                .map((line) => ({ text: withoutLineEnd(line.slice(1)), added: line.startsWith('+') })),
        }))
            .filter(({ lines }) => lines.length > 0),
    }));
}
/** The numbers of the lines that hunks add. */
function addedLines(hunks) {
    return new Set(hunks.flatMap(({ start, lines }) => lines.flatMap(({ added }, i) => (added ? start + i : []))));
}
/** Whether any line from `first` to `last` is among `lines`. */
function hasAny(lines, first, last) {
    for (let line = first; lines && line <= last; line++)
        if (lines.has(line))
            return true;
    return false;
}
/**
 * Finds each of GitHub's hunks in the checkout, by its text. GitHub counts lines in the head
 * commit, but a pull request is checked out merged into its base: if the base gained three lines at
 * the top of the file, GitHub's line 21 is the checkout's line 24. Of several matches, the nearest
 * wins.
 */
function placeDiff(hunks, checkout) {
    const lines = checkout.map(withoutLineEnd);
    const places = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(lines.keys(), (i) => lines[i]);
    const result = { changed: new Set(), spans: [] };
    let [shift, end] = [0, 0];
    for (const hunk of hunks) {
        const expected = hunk.start - 1 - shift;
        const fits = (at) => at >= end && hunk.lines.every((l, i) => lines[at + i] === l.text);
        const at = fits(expected)
            ? expected
            : (places.get(hunk.lines[0]?.text) ?? [])
                .filter(fits)
                .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))[0];
        for (const [i, { text, added }] of hunk.lines.entries()) {
            // If the hunk was not found, the base branch has changed its context too. Then every line
            // with the same text as an added line counts as changed.
            const indexes = at === undefined ? (places.get(text) ?? []) : [at + i];
            if (added)
                for (const index of indexes)
                    result.changed.add(index + 1);
        }
        if (at === undefined)
            continue;
        [shift, end] = [hunk.start - 1 - at, at + hunk.lines.length];
        result.spans.push({ first: at + 1, last: end, shift });
    }
    return result;
}
/**
 * Maps a line number in the checkout to the head commit. The result is exact inside a hunk.
 * Elsewhere it is an estimate that uses the shift of the hunk above, or else of the first hunk.
 */
function headLine({ spans }, line) {
    const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
    return Math.max(1, line + (nearest?.shift ?? 0));
}


/***/ }),

/***/ 5986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ parentsOfHead),
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Ly: () => (/* binding */ headOrEmpty),
/* harmony export */   Pl: () => (/* binding */ localChanges),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   mN: () => (/* binding */ ownChangesSince),
/* harmony export */   qD: () => (/* binding */ renamesSince),
/* harmony export */   sR: () => (/* binding */ changesSince),
/* harmony export */   tw: () => (/* binding */ forkPoint)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(977);
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8857);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3073);
// Finding changes in the local repository, as opposed to asking GitHub's API. Functions throw
// `GitError` unless they say otherwise.







/**
 * The IDs of HEAD's parents, read from the commit itself. A shallow clone may lack those commits.
 */
async function parentsOfHead(checkout) {
    const [header = ''] = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'cat-file', 'commit', 'HEAD')).split('\n\n');
    return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = '']) => id);
}
/** The commit that a name, an ID or a tag object stands for, if the repository has it. */
function findCommit(checkout, rev) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-parse', '--quiet', '--verify', `${rev}^{commit}`);
}
/** The merge base of `commit` and HEAD, if the clone has enough history. `parents` are HEAD's. */
async function forkPoint(checkout, commit, parents) {
    // In a shallow clone, git does not connect HEAD with a parent that was fetched separately.
    return parents.includes(commit) ? commit : (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'merge-base', commit, 'HEAD');
}
/**
 * `git diff`, with flags so that the user's configuration cannot change its output, and so that it
 * does not write the index.
 */
const DIFF = [
    '-c',
    'diff.autoRefreshIndex=false',
    'diff',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
];
const STATUS = ['status', '--porcelain', '-z', '-uall', '--no-renames', '--ignore-submodules=none'];
const NAME_FLAGS = ['-z', '--name-only', '--no-renames', '--ignore-submodules=none'];
const LINE_FLAGS = [
    ...['--text', '-U0', '--find-renames', '--ignore-cr-at-eol', '--ignore-submodules=all'],
    ...['--src-prefix=a/', '--dst-prefix=b/'],
];
const RENAME_FLAGS = ['-z', '--name-status', '--find-renames', '--diff-filter=R'];
function diff(checkout, commit, side, flags, ...paths) {
    const cached = side === 'index' ? ['--cached'] : [];
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, ...DIFF, ...flags, ...cached, commit, '--', ...paths).catch(async (error) => {
        const promisors = ['--get-regexp', String.raw `^remote\..*\.promisor$`];
        if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS) || !(await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'config', ...promisors))) {
            throw error;
        }
        throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS(`${error.message} This is a partial clone, and the gate fetches nothing. Run "git diff --stat ${commit}" once, which fetches what is missing.`);
    });
}
/** How the working tree or the index differs from the commit `base`. */
async function changesSince(checkout, base, side = 'working tree') {
    const absolute = (name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(checkout.repository, name);
    // Changes in the working tree come from `git status`. `git diff --name-only` would have to
    // refresh the index, which is a write, or else it would list files that were touched but not
    // changed. `git status` also runs first because it explains why git refuses a repository, whereas
    // `git diff` only prints its usage.
    const status = side === 'index' ? [] : await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .listGit */ .$e)(checkout, ...STATUS);
    const inStatus = (test) => status.filter(test).map((row) => absolute(row.slice(3)));
    const untracked = new Set(inStatus((row) => row.startsWith('??')));
    const staged = (await diff(checkout, base, 'index', NAME_FLAGS)).split('\0').filter(Boolean);
    const files = staged.map(absolute).concat(inStatus((row) => /^.[^ ?]/.test(row)));
    const hasGo = files.some((file) => file.endsWith('.go'));
    const [diffs, renames] = await Promise.all([
        hasGo ? diff(checkout, base, side, LINE_FLAGS, '*.go').then(_hunks_js__WEBPACK_IMPORTED_MODULE_6__/* .parseDiff */ .FR) : [],
        hasGo ? renamesFrom(checkout, base, side) : new Map(),
    ]);
    if (!diffs)
        throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS('git printed a diff that cannot be read.');
    const added = new Map(diffs.map(({ name, hunks }) => [absolute(name), (0,_hunks_js__WEBPACK_IMPORTED_MODULE_6__/* .addedLines */ .u4)(hunks)]));
    return {
        files: [...new Set([...files, ...untracked])],
        renames,
        isNew: (file, line, endLine) => untracked.has(file) || (0,_hunks_js__WEBPACK_IMPORTED_MODULE_6__/* .hasAny */ .X8)(added.get(file), line, endLine),
        isGuess: () => false,
        before: (file) => textAt(checkout, base, file).catch(throwAsUnknownChanges),
    };
}
/**
 * Like `changesSince`, but during a merge it leaves out the Go files and lines that come from the
 * branches being merged in. Other files from those branches stay in the list, since a new go line
 * or setting affects this branch's code too.
 */
async function ownChangesSince(checkout, base, side) {
    const [changes, file] = await Promise.all([
        changesSince(checkout, base, side),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'rev-parse', '--git-path', 'MERGE_HEAD'),
    ]);
    const mergeHead = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(checkout.repository, file.trimEnd());
    const heads = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(mergeHead) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(mergeHead, mergeHead).toString().match(/\w+/g) : [];
    const others = await Promise.all((heads ?? []).map((head) => changesSince(checkout, head, side)));
    const differing = others.map(({ files }) => new Set(files));
    const isOwn = (name, line) => [changes, ...others].every(({ isNew }) => isNew(name, line, line));
    return {
        ...changes,
        files: changes.files?.filter((name) => !name.endsWith('.go') || differing.every((files) => files.has(name))),
        isNew: (name, line, endLine) => Array.from({ length: endLine - line + 1 }).some((_, i) => isOwn(name, line + i)),
    };
}
async function renamesFrom(checkout, commit, side = 'working tree') {
    const absolute = (name = '') => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(checkout.repository, name);
    const listed = await diff(checkout, commit, side, RENAME_FLAGS, '*.go');
    const rows = listed.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
    return new Map(Array.from(rows, ([, from, to]) => [absolute(to), absolute(from)]));
}
/**
 * Finds the Go files that were renamed after the last commit that changed `file`, and maps each new
 * path to the earlier path. Empty if git cannot tell.
 */
async function renamesSince(checkout, file) {
    const name = `:(literal)${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(checkout.repository, file)}`;
    try {
        const commit = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-list', '--max-count=1', 'HEAD', '--', name);
        if (commit)
            return await renamesFrom(checkout, commit);
    }
    catch (error) {
        if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS))
            throw error;
    }
    return new Map();
}
/** A file's text in a commit; nothing if it is not there. */
async function textAt(checkout, commit, file) {
    const name = `${commit}:${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(checkout.repository, file)}`;
    if (name.startsWith(`${commit}:../`))
        return undefined;
    const blob = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-parse', '--quiet', '--verify', name);
    return blob && (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'cat-file', 'blob', blob);
}
function throwAsUnknownChanges(error) {
    throw error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS ? new _changes_js__WEBPACK_IMPORTED_MODULE_4__/* .UnknownChanges */ .S(error.message) : error;
}
/**
 * The changes since the current branch forked from `base`, which is the value of --base. Without
 * `base`, this uses origin/HEAD, or else the branch's upstream. A failure is a plain `UserError` if
 * the user gave `base`, and `UnknownChanges` if not.
 */
async function localChanges(checkout, base, side = 'working tree') {
    try {
        const parents = await parentsOfHead(checkout);
        const [name, commit] = base
            ? [base, await namedBase(checkout, base)]
            : await defaultBase(checkout);
        const fork = await forkPoint(checkout, commit, parents);
        if (fork)
            return await ownChangesSince(checkout, fork, side);
        const isShallow = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .askGit */ .gG)(checkout, 'rev-parse', '--is-shallow-repository');
        const remedy = isShallow === 'true'
            ? 'The clone is shallow: run "git fetch --unshallow" first.'
            : 'Name a related commit with --base.';
        throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS(`git finds no commit that ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} and HEAD share. ${remedy}`);
    }
    catch (error) {
        if (base && error instanceof _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`--base: ${error.message}`);
        return throwAsUnknownChanges(error);
    }
}
/** What the next commit is compared with: HEAD, or before the first commit the empty tree. */
async function headOrEmpty(checkout) {
    if (await findCommit(checkout, 'HEAD'))
        return 'HEAD';
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runGit */ .EO)(checkout, 'hash-object', '-t', 'tree', '/dev/null')).trim();
}
async function namedBase(checkout, base) {
    const commit = base.startsWith('-') ? undefined : await findCommit(checkout, base);
    if (commit)
        return commit;
    throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS(`git knows no commit ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base)}. Check the name, or fetch it first.`);
}
async function defaultBase(checkout) {
    const trunk = await findCommit(checkout, 'origin/HEAD');
    if (trunk)
        return ['origin/HEAD', trunk];
    // git counts a branch without an upstream as a fatal error.
    const upstream = await findCommit(checkout, '@{upstream}').catch(() => undefined);
    if (upstream)
        return ['@{upstream}', upstream];
    throw new _run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS('there is no base to compare with. Name one with --base.');
}


/***/ }),

/***/ 8943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kQ: () => (/* binding */ lacksPermission),
/* harmony export */   r0: () => (/* binding */ readContents),
/* harmony export */   uA: () => (/* binding */ withPeriod),
/* harmony export */   xP: () => (/* binding */ createApi)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3659);
/* harmony import */ var _net_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6435);
/* harmony import */ var _net_response_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3640);
/* harmony import */ var _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7841);
/* harmony import */ var _net_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(486);
// The part of GitHub's REST API that we use.





const MAX_PAGES = 100;
/** The longest wait before a retry. GitHub's secondary rate limit usually asks for 60 seconds. */
const MAX_WAIT_MS = 65_000;
/** Creates a client that sends the token to GITHUB_API_URL and nowhere else. */
function createApi(env, token) {
    const urlOf = (path, query = {}) => {
        const { GITHUB_API_URL: base = '', GITHUB_REPOSITORY: repository } = env;
        if (!URL.canParse(base) || !repository) {
            throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$("GitHub's API needs GITHUB_API_URL and GITHUB_REPOSITORY");
        }
        const url = (0,_net_url_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .f)(new URL(base), `repos/${repository}/${path}`);
        url.search = new URLSearchParams(query).toString();
        return url;
    };
    const call = (url, options = {}) => (0,_net_http_js__WEBPACK_IMPORTED_MODULE_0__/* .request */ .E)(url, {
        authorize: ({ origin }) => token && origin === urlOf('').origin ? `Bearer ${token}` : undefined,
        headers: { accept: 'application/vnd.github+json', 'content-type': 'application/json' },
        maxWaitMs: MAX_WAIT_MS,
        ...options,
    }, async (response) => ({
        data: await (0,_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .readAll */ .yw)(response),
        next: /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1],
    }));
    const ask = async (url, options) => (0,_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonAnswer */ .oV)(url, (await call(url, options)).data);
    return {
        get: async (path, query) => ask(urlOf(path, query)),
        post: async (path, body) => ask(urlOf(path), { body: JSON.stringify(body) }),
        delete: async (path) => call(urlOf(path), { method: 'DELETE' }),
        async list(path) {
            const pages = [];
            let total = 0;
            let url = urlOf(path, { per_page: '100' });
            while (pages.length < MAX_PAGES) {
                const { data, next } = await call(url);
                // The size limit is for all pages together, since anyone who can comment on a pull request
                // can make the list longer.
                if ((total += data.length) > _net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_ANSWER_BYTES */ .gB) {
                    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$(`GitHub's list exceeds the limit of ${_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_ANSWER_BYTES */ .gB >> 20} MiB`);
                }
                const json = (0,_net_response_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonAnswer */ .oV)(url, data);
                if (!Array.isArray(json))
                    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$("GitHub's answer is not a list");
                pages.push((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .recordsOf */ .M$)(json));
                if (!next)
                    return pages.flat();
                if (!URL.canParse(next, url.href))
                    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$("GitHub's next page has no URL");
                url = new URL(next, url);
            }
            throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$(`GitHub's list has more than ${MAX_PAGES} pages`);
        },
    };
}
/** Reads a file in the commit `ref`. `name` is relative to the root of the repository. */
async function readContents(api, name, ref) {
    const encoded = name.split('/').map(encodeURIComponent).join('/');
    const answer = await api.get(`contents/${encoded}`, { ref });
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(answer) || answer.encoding !== 'base64') {
        throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$(`GitHub does not give the earlier text of ${name}`);
    }
    return Buffer.from((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(answer.content), 'base64');
}
/**
 * Whether GitHub refused the token. A 404 counts, since that is GitHub's answer for something
 * private that the token may not see. A 403 counts unless it is a rate limit.
 */
function lacksPermission(error) {
    if (!(error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$))
        return false;
    const { status, limited } = error.detail;
    return status === 401 || status === 404 || (status === 403 && !limited);
}
/** A failure's message with one final period, whether or not GitHub's own text ends in one. */
function withPeriod({ message }) {
    return message.replace(/\.?$/, '.');
}


/***/ }),

/***/ 286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ openChanges),
  F: () => (/* binding */ withSharedBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/git/changes.ts
var git_changes = __webpack_require__(977);
// EXTERNAL MODULE: ./src/git/hunks.ts
var hunks = __webpack_require__(8857);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __webpack_require__(8943);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
;// CONCATENATED MODULE: ./src/github/comparison.ts
// An event's changes as GitHub's API lists them. Every failure is an `Unavailable`.










/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;
/** Asks GitHub for the changes of an event that has a base. */
async function fetchComparison(api, event, repository) {
    const range = `${encodeURIComponent(event.base)}...${event.head}`;
    const commits = (0,collections/* once */.Oo)(async () => {
        // The first page has all the files, however few commits it holds.
        const answer = await api.get(`compare/${range}`, { per_page: '1' });
        if ((0,json/* isRecord */.u4)(answer) && Array.isArray(answer.files))
            return answer;
        throw new unavailable/* Unavailable */.$("GitHub's comparison lists no files");
    });
    const fromCommits = async () => {
        const listed = (0,json/* recordsOf */.M$)((await commits()).files);
        return { listed, complete: listed.length < MAX_COMPARE_FILES };
    };
    const fromPull = async ({ number, changedFiles }) => {
        try {
            const listed = await api.list(`pulls/${number}/files`);
            // GitHub lists the files of the pull request's latest commit. If there has been another push
            // since this run started, compare this run's own commits instead.
            const now = await api.get(`pulls/${number}`);
            if ((0,json/* isRecord */.u4)(now) && (0,json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return await fromCommits();
            }
            return { listed, complete: listed.length < MAX_PULL_FILES || listed.length === changedFiles };
        }
        catch (error) {
            // A private repository's token may have only `contents: read`, which is enough to compare.
            if ((0,github_api/* lacksPermission */.kQ)(error))
                return fromCommits();
            throw error;
        }
    };
    const { listed, complete } = await (event.pull ? fromPull(event.pull) : fromCommits());
    const absolute = (name) => external_node_path_default().join(repository, (0,json/* textOf */.b6)(name));
    const entries = new Map(listed.map((entry) => [absolute(entry.filename), entry]));
    const renames = [...entries]
        .filter(([, { status }]) => status === 'renamed')
        .map(([file, entry]) => [file, absolute(entry.previous_filename)]);
    const files = new Set([...entries.keys(), ...renames.map(([, from]) => from)]);
    // If none of GitHub's Go files is in the checkout, the paths are probably for another checkout.
    // Fail, since otherwise every line would look unchanged.
    const kept = [...entries].filter(([file, e]) => file.endsWith('.go') && e.status !== 'removed');
    if (kept.length > 0 && !kept.some(([file]) => (0,base_files/* isFile */.fo)(file))) {
        throw new unavailable/* Unavailable */.$('none of the Go files that GitHub lists as changed is in the checkout');
    }
    function diffOf(file) {
        const entry = entries.get(file);
        if (!entry)
            return complete ? undefined : 'all';
        if (entry.status === 'renamed' && entry.changes === 0)
            return undefined;
        const [diff] = (typeof entry.patch === 'string' && (0,hunks/* parseDiff */.FR)(entry.patch)) || [];
        if (!diff || !(0,base_files/* isFile */.fo)(file))
            return 'all';
        return (0,hunks/* placeDiff */.$s)(diff.hunks, (0,lines/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    }
    async function mergeBase() {
        const { merge_base_commit: commit } = await commits();
        const id = (0,json/* isRecord */.u4)(commit) && (0,github_event/* commitId */.xk)(commit.sha);
        if (id)
            return id;
        throw new unavailable/* Unavailable */.$("GitHub's comparison names no merge base");
    }
    return {
        files: complete ? [...files] : undefined,
        renames: new Map(renames.filter((names) => names.every((name) => name.endsWith('.go')))),
        diffs: () => (0,collections/* memoize */.Bj)(diffOf),
        mergeBase,
        mayDiffer: (file) => !complete || files.has(file),
        async before(file, commit) {
            const name = (0,base_files/* relative */.V8)(repository, file);
            const status = entries.get(file)?.status;
            if (status === 'added' || name.startsWith('../'))
                return undefined;
            return (0,github_api/* readContents */.r0)(api, name, commit ?? (await mergeBase())).then(String, (error) => {
                // A 404 usually means that the file did not exist. But a modified file did exist, so
                // there it means that the token may not read the file.
                if (status === 'modified' || !(error instanceof unavailable/* Unavailable */.$ && error.notFound)) {
                    throw error;
                }
                return undefined;
            });
        },
    };
}

;// CONCATENATED MODULE: ./src/github/changes.ts
// Finds what a pull request or push changed. The answer comes from git if the checkout has the base
// commit, and otherwise from GitHub's API (comparison.ts). event.ts reads the base and the head.











/** Prepares to look changes up. Nothing is asked until it is needed. */
function openChanges(context, token) {
    const { env, log, repository } = context;
    const api = (0,github_api/* createApi */.xP)(env, token);
    const event = (0,github_event/* readEvent */.j_)(env);
    const noBase = event
        ? 'this is the first push of the default branch, so there is no base to compare with'
        : `only a pull request, a merge group or a push has a base to compare with`;
    const comparison = (0,collections/* once */.Oo)(async () => {
        if (!event?.base)
            throw new unavailable/* Unavailable */.$(noBase);
        return fetchComparison(api, event, repository);
    });
    const sayNoDiff = (0,collections/* memoize */.Bj)((file) => log.info(`GitHub gives no diff of ${(0,base_files/* relative */.V8)(repository, file)}, so all of it counts as new.`));
    /**
     * Joins the committed changes, from GitHub's API, with the uncommitted changes of earlier steps,
     * which only git knows.
     */
    async function fromGitHub(base, gitFailure) {
        const unknown = (error) => {
            throw error instanceof unavailable/* Unavailable */.$ ? explain(error, gitFailure) : error;
        };
        const [listed, local] = await Promise.all([
            comparison().catch(unknown),
            (0,git_repository/* changesSince */.sR)(context, 'HEAD').catch(returnGitError),
        ]);
        if (local instanceof run/* GitError */.XS) {
            log.info(`The changes come from GitHub's API, without uncommitted ones: ${local.message}`);
        }
        const uncommitted = local instanceof run/* GitError */.XS ? undefined : local;
        const diffOf = listed.diffs();
        return {
            files: listed.files && (0,collections/* unique */.Am)([...listed.files, ...(uncommitted?.files ?? [])]),
            renames: chainRenames(listed.renames, uncommitted?.renames),
            isNew(file, line, endLine) {
                if (uncommitted?.isNew(file, line, endLine))
                    return true;
                const diff = diffOf(file);
                if (diff === 'all')
                    sayNoDiff(file);
                return diff === 'all' || (0,hunks/* hasAny */.X8)(diff?.changed, line, endLine);
            },
            isGuess: (file) => diffOf(file) === 'all',
            async before(file) {
                if (listed.mayDiffer(file))
                    return listed.before(file, base.commit).catch(unknown);
                if (uncommitted)
                    return uncommitted.before(file);
                return (0,base_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, 'utf8') : undefined;
            },
        };
    }
    let findWasCalled = false;
    async function find() {
        findWasCalled = true;
        if (!event?.base)
            throw new git_changes/* UnknownChanges */.S(`${noBase}.`);
        const base = await findBase(context, event).catch(returnGitError);
        if (base instanceof run/* GitError */.XS)
            return fromGitHub({ present: false }, base);
        if (!base.present)
            return fromGitHub(base, undefined);
        const changes = await (0,git_repository/* changesSince */.sR)(context, base.commit).catch(returnGitError);
        return changes instanceof run/* GitError */.XS ? fromGitHub(base, changes) : changes;
    }
    const base = event?.base ? baseName(event) : '';
    async function sharedBase() {
        if (!event?.base || !findWasCalled)
            return base;
        const fromGit = await (0,run/* askGit */.gG)(context, 'merge-base', base, event.head).catch(returnGitError);
        if (typeof fromGit === 'string')
            return fromGit;
        try {
            return await (await comparison()).mergeBase();
        }
        catch (error) {
            if (error instanceof unavailable/* Unavailable */.$)
                return base;
            throw error;
        }
    }
    const onGitHub = async () => (await comparison()).diffs();
    return { api, event, base, sharedBase, onGitHub, find };
}
/**
 * Replaces `config.base` with `sharedBase`, so that the commands that a failing gate prints also
 * work in a fork. A clean result prints no such commands, and a user's own --base is kept.
 */
async function withSharedBase(config, { result }, changes) {
    const isShown = result !== 'clean' && config.base === changes.base;
    return isShown ? { ...config, base: await changes.sharedBase() } : config;
}
function baseName({ base }) {
    return (0,github_event/* commitId */.xk)(base) || `origin/${base}`;
}
/** Joins two rounds of renames: a.go to b.go, and then b.go to c.go, is a.go to c.go. */
function chainRenames(first, second = new Map()) {
    const both = new Map(first);
    for (const [to, from] of second) {
        both.delete(from);
        both.set(to, first.get(from) ?? from);
    }
    return both;
}
function returnGitError(error) {
    if (error instanceof run/* GitError */.XS)
        return error;
    throw error;
}
/**
 * Says why neither git nor GitHub had the changes, and offers only the remedies that would work.
 */
function explain(failure, gitFailure) {
    const token = (0,github_api/* lacksPermission */.kQ)(failure) ? ' Give the token "contents: read".' : '';
    const git = gitFailure?.message ??
        `git cannot find the base commit; it can if you check out with "fetch-depth: 0".`;
    return failure.detail.limited
        ? new git_changes/* RateLimited */.J(`${(0,github_api/* withPeriod */.uA)(failure)} Run the job again later. Also, ${git}`)
        : new git_changes/* UnknownChanges */.S(`${(0,github_api/* withPeriod */.uA)(failure)}${token} Also, ${git}`);
}
async function findBase(context, event) {
    const parents = await (0,git_repository/* parentsOfHead */.$1)(context);
    const [first, second] = parents;
    if (event.pull && first && second === event.head) {
        // The checkout is GitHub's merge of the pull request into the base branch. Its first parent is
        // the real base, which may be newer than the base in the event.
        return { commit: first, present: (await (0,git_repository/* findCommit */.fq)(context, first)) !== undefined };
    }
    const [base, head] = await Promise.all([
        (0,git_repository/* findCommit */.fq)(context, baseName(event)),
        event.head && (0,git_repository/* findCommit */.fq)(context, event.head),
    ]);
    if (!base || !head)
        return { present: false };
    const [commit, shared] = await Promise.all([
        (0,git_repository/* forkPoint */.tw)(context, base, parents),
        (0,git_repository/* forkPoint */.tw)(context, head, parents),
    ]);
    // If the checkout does not contain the event's head, as on pull_request_target by default, a diff
    // of the checkout says nothing about the event.
    return commit && shared === head ? { commit, present: true } : { present: false };
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j_: () => (/* binding */ readEvent),
/* harmony export */   xk: () => (/* binding */ commitId)
/* harmony export */ });
/* unused harmony export isPrivateRepository */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3659);
// Reads the event that started the workflow: its commits, and whether the repository is private.


/** A commit's ID, or "" for anything else. GitHub writes zeros for a commit that does not exist. */
function commitId(value) {
    return /^(?!0+$)[\da-f]{7,64}$/.exec((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(value))?.[0] ?? '';
}
function readPayload(env) {
    try {
        return JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    }
    catch {
        return undefined;
    }
}
/** Whether the event says that the repository is private. An internal repository counts too. */
function isPrivateRepository(env) {
    const payload = readPayload(env);
    return isRecord(payload) && isRecord(payload.repository) && payload.repository.private === true;
}
/** Reads a pull request, merge group or push. Other events have no changes. */
function readEvent(env) {
    const payload = readPayload(env);
    if (payload === undefined)
        return undefined;
    const at = (path) => path
        .split('.')
        .reduce((value, key) => ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) ? value[key] : undefined), payload);
    const commit = (path) => commitId(at(path));
    switch (env.GITHUB_EVENT_NAME) {
        case 'pull_request':
        case 'pull_request_target':
            return {
                base: commit('pull_request.base.sha'),
                head: commit('pull_request.head.sha'),
                pull: {
                    number: Number(at('pull_request.number') ?? at('number')),
                    changedFiles: Number(at('pull_request.changed_files') ?? 0),
                },
            };
        case 'merge_group':
            return { base: commit('merge_group.base_sha'), head: commit('merge_group.head_sha') };
        case 'push': {
            // The first push of the default branch itself has nothing to be compared with.
            const trunk = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(at('repository.default_branch'));
            const base = commit('before') || (at('ref') === `refs/heads/${trunk}` ? '' : trunk);
            // For an annotated tag, "after" is the tag object and not the commit.
            const isTag = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(at('ref')).startsWith('refs/tags/');
            const tagged = isTag && (commit('head_commit.id') || commitId(env.GITHUB_SHA));
            return { base, head: tagged || commit('after') };
        }
        default:
            return undefined;
    }
}


/***/ }),

/***/ 9518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ withSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _config_events_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8401);
/* harmony import */ var _config_settingsfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6763);
/* harmony import */ var _config_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6599);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5986);
/* harmony import */ var _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7841);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8943);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5015);
// Which copy of the settings file counts: the checkout's, or that of the workflow's own commit.









/** Fills in the options that `command` reads from the settings file, and logs which those were. */
async function withSettings(config, token, command = 'fix') {
    const { context } = config;
    const { repository, env, log } = context;
    const isPrivileged = _config_events_js__WEBPACK_IMPORTED_MODULE_8__/* .PRIVILEGED_EVENTS */ .w.includes(env.GITHUB_EVENT_NAME ?? '');
    const [found, other] = isPrivileged
        ? await readTrusted(context, token)
        : (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_2__/* .findSettingsFiles */ .Gt)(context).map((name) => ({
            name,
            bytes: (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_2__/* .readSettingsFile */ .ur)(context, name),
        }));
    if (!found)
        return config;
    if (other)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`There are both ${found.name} and ${other.name}. Keep one.`);
    const { parseSettings } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(498)]).then(__webpack_require__.bind(__webpack_require__, 7498));
    const file = parseSettings(found.bytes, repository, found.name);
    const wanted = (0,_config_table_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsOf */ .f5)(command);
    const options = (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_2__/* .applySettings */ .iN)(config.options, file, wanted, context);
    const has = [...file.lines.keys()].filter((name) => wanted.includes(name));
    const taken = has.filter((name) => !options.given.includes(name));
    const overridden = has.filter((name) => options.given.includes(name));
    if (has.length > 0) {
        const source = isPrivileged ? `${file.name} in the workflow's own commit` : file.name;
        const rest = overridden.length > 0 ? ` (overridden: ${overridden.join(', ')})` : '';
        log.info(`Settings from ${source}: ${taken.join(', ') || 'none'}${rest}`);
    }
    return { ...config, options };
}
/** The file as the workflow's commit has it. On a privileged event, the checkout's is not trusted. */
async function readTrusted(context, token) {
    const { env, log } = context;
    const [unused] = (0,_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_2__/* .findSettingsFiles */ .Gt)(context);
    const why = `On ${env.GITHUB_EVENT_NAME ?? ''}, the settings file is read from the workflow's own commit`;
    try {
        const read = await readerOf((0,_event_js__WEBPACK_IMPORTED_MODULE_7__/* .commitId */ .xk)(env.GITHUB_SHA), context, token);
        const files = await Promise.all(_config_settingsfile_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS_FILES */ .ER.map(async (name) => ({ name, bytes: await read(name) })));
        const found = files.flatMap(({ name, bytes }) => (bytes ? { name, bytes } : []));
        if (unused && found.length === 0)
            log.info(`${why}, which has none. ${unused} is not used.`);
        return found;
    }
    catch (error) {
        if (!(error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unavailable */ .$))
            throw error;
        const message = `${why}, but ${(0,_api_js__WEBPACK_IMPORTED_MODULE_6__/* .withPeriod */ .uA)(error)} Give the token "contents: read", or check out with "fetch-depth: 0".`;
        if (unused)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message);
        // Most likely the repository has no such file, and the job should not fail for lack of it.
        log.note({ level: 'warning', message: `${message} Only the inputs are used.` });
        return [];
    }
}
/** Reads a commit's files with git, or else from GitHub. An absent file gives nothing. */
async function readerOf(commit, context, token) {
    if (!commit)
        throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unavailable */ .$('GITHUB_SHA does not name it');
    if (await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(context, commit).catch(() => undefined)) {
        return async (name) => {
            const text = await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(context, commit, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(context.repository, name));
            return text === undefined ? undefined : Buffer.from(text);
        };
    }
    const api = (0,_api_js__WEBPACK_IMPORTED_MODULE_6__/* .createApi */ .xP)(context.env, token);
    return (name) => (0,_api_js__WEBPACK_IMPORTED_MODULE_6__/* .readContents */ .r0)(api, name, commit).catch((error) => {
        if (error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unavailable */ .$ && error.notFound)
            return undefined;
        throw error;
    });
}


/***/ }),

/***/ 5619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ goCommandFor),
/* harmony export */   z: () => (/* binding */ defaultTarget)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8544);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4907);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4253);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2853);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7030);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6946);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(259);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6616);
/* harmony import */ var _worksum_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1082);
// Running the go command on one module without changing the checkout.
//
// This is the place to start reading this folder, since it brings most of the other files together:
// 1. settings.ts reads Go's settings, and environment.ts holds them with the run's directories.
// 2. tree.ts walks the checkout. modules.ts makes modules of what it finds, with find.ts to locate
//    go.mod and go.work, and modfile.ts to parse them.
// 3. This file sets up a `GoCommand` for a module. It uses flags.ts to clean GOFLAGS, overlay.ts
//    and worksum.ts to leave the checkout unchanged, and download.ts for private modules.
// 4. goroot.ts starts the go command, and retry.ts runs it again if a download fails.
// 5. list.ts and compile.ts use a `GoCommand` to list and compile packages.
//
// The rest mostly models Go's own rules: versions and releases (version.ts, releases.ts), platforms
// (platform.ts, ports.ts), and which files a build includes (source.ts, constraint.ts).












/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
function goCommandFor(module, go, extraTags, context) {
    const { env, host, settings, cwd, repository, log } = context;
    const { file, work, root, outsideWorkspace } = module;
    const goflags = (0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    const experiments = (0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .splitExperiments */ .$5)(settings.get('GOEXPERIMENT'), go.goroot);
    // A -tags flag replaces the one in GOFLAGS instead of adding to it.
    const tags = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...goflags.tags, ...extraTags]);
    const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
    // A module whose vendor/modules.txt is replaced runs in a full copy, without -overlay. See
    // `copies` in `Overlay`.
    const runsInCopy = context.overlay?.copies?.has((work ?? file).dir) && /^(vendor)?$/.test(goflags.mod);
    const overlay = runsInCopy ? undefined : context.overlay;
    const inCopy = (name) => runsInCopy && context.overlay ? (0,_overlay_js__WEBPACK_IMPORTED_MODULE_6__/* .standInFor */ .p1)(name, context.overlay.dir) : name;
    const spelled = inCopy(work?.spellings.get(file.dir) ?? file.dir);
    const respell = (from, to) => (name) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(from, name) ? to + name.slice(from.length) : name;
    const toGoPath = respell(file.dir, spelled);
    const respellBack = respell(spelled, file.dir);
    const dir = toGoPath(root);
    const replace = Object.fromEntries(Array.from(overlay?.replace ?? [], ([name, standIn]) => [toGoPath(name), standIn]));
    const flags = [...tagFlags, ...(overlay ? [(0,_overlay_js__WEBPACK_IMPORTED_MODULE_6__/* .overlayFlag */ .Tx)(overlay.dir, replace)] : [])];
    const workText = work && overlay && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_6__/* .contentPath */ .nX)(work.path, overlay), work.name).toString();
    /**
     * The variables that decide what is built. An empty GOEXPERIMENT is passed as ",", since for an
     * empty variable the go command falls back to the `go env -w` file.
     */
    const variables = ({ goos, goarch, cgo }) => ({
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(cgo && { CGO_ENABLED: '1' }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: experiments.known.join(',') || ',' }),
        GOOS: goos,
        GOARCH: goarch,
    });
    // Without a C compiler, the go command turns cgo off by itself.
    const hasCompiler = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .once */ .Oo)(() => Boolean(settings.get('CC')) || ['gcc', 'clang'].some((name) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)(name, env)));
    // The commands that `run` starts do not get the token for private modules. So download the
    // modules first, with the token: an overlay, or a module other than the job's main one, may need
    // modules that are not in the module cache yet.
    const download = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .once */ .Oo)(async () => {
        if (!context.login || (0,_download_js__WEBPACK_IMPORTED_MODULE_3__/* .usesVendor */ .l1)(work ?? file, context))
            return undefined;
        const result = await (0,_download_js__WEBPACK_IMPORTED_MODULE_3__/* .downloadFor */ .MT)(work ?? file, go.goroot, context);
        return (0,_retry_js__WEBPACK_IMPORTED_MODULE_8__/* .downloadFault */ .VR)(result) && result;
    });
    return {
        module,
        go,
        unknownExperiments: experiments.unknown,
        overlay,
        replace,
        toGoPath,
        fromGoPath: (name) => respellBack((0,_overlay_js__WEBPACK_IMPORTED_MODULE_6__/* .apparent */ .Gg)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, name))),
        async run(target, verb, ...args) {
            const failedDownload = await download();
            if (failedDownload)
                return failedDownload;
            const command = async (gowork) => {
                const result = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_8__/* .withRetries */ .LH)(log, () => (0,_goroot_js__WEBPACK_IMPORTED_MODULE_5__/* .runGo */ .aC)(go.goroot, [verb, ...flags, ...args], dir, {
                    ...env,
                    ...variables(target),
                    GOWORK: gowork,
                    GOFLAGS: [...goflags.rest, ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .noVcsFlags */ .jf)(go.toolchain)].join(' ') || ' ',
                }));
                if (!overlay)
                    return result;
                return { ...result, stderr: (0,_overlay_js__WEBPACK_IMPORTED_MODULE_6__/* .withApparentPaths */ .qI)(result.stderr, overlay, dir, repository) };
            };
            if (!work)
                return command('off');
            // `go mod` does not use a vendor directory.
            const fromVendor = verb !== 'mod' && (0,_worksum_js__WEBPACK_IMPORTED_MODULE_9__/* .isVendored */ .Ee)(work, goflags.mod);
            return fromVendor ? command(inCopy(work.path)) : (0,_worksum_js__WEBPACK_IMPORTED_MODULE_9__/* .withWorkCopy */ .lO)(work, command, workText);
        },
        command(target, verb, ...args) {
            const chdir = dir === cwd ? [] : ['-C', (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(cwd, dir)];
            return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_11__/* .commandLine */ .a)(['go', ...chdir, verb, ...tagFlags, ...args], host.goos, {
                GOTOOLCHAIN: go.toolchain.name,
                ...((outsideWorkspace || settings.get('GOWORK')) && { GOWORK: work?.path ?? 'off' }),
                ...variables(target),
            });
        },
        build(target) {
            const setting = settings.get('CGO_ENABLED');
            const native = (0,_platform_js__WEBPACK_IMPORTED_MODULE_7__/* .platformName */ .$r)(target) === (0,_platform_js__WEBPACK_IMPORTED_MODULE_7__/* .platformName */ .$r)(host);
            const cgo = target.cgo ?? (setting ? setting === '1' : native && hasCompiler());
            return { ...target, release: Number(go.toolchain.version.minor), cgo, tags };
        },
    };
}
/** The target that the environment asks for, else the toolchain's own. */
function defaultTarget({ settings }, native) {
    return {
        goos: settings.get('GOOS') || native.goos,
        goarch: settings.get('GOARCH') || native.goarch,
    };
}


/***/ }),

/***/ 3343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D5: () => (/* binding */ compileErrors),
/* harmony export */   Ej: () => (/* binding */ COMPILE_TESTS),
/* harmony export */   Hc: () => (/* binding */ NULL_DEVICE)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3659);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1615);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6616);
// Compiling packages and their tests without keeping the result. `go list -export` would be
// quicker, but from Go 1.28 on it only checks types.





/** The null device, for -o. On Windows the go command accepts only NUL, and not Node's \\.\nul. */
const NULL_DEVICE = process.platform === 'win32' ? 'NUL' : '/dev/null';
/** The flags that make `go test` compile and link packages with their tests, but run nothing. */
const COMPILE_TESTS = ['-c', '-vet=off', '-o', NULL_DEVICE, '-ldflags=-s -w'];
/**
 * Matches an error from the linker, such as a missing C library, or the missing main function of a
 * plugin. Such an error does not mean that the Go code is wrong.
 */
const LINKER_ERROR = /\blink(\.exe)?: |^runtime\.main_main/m;
/**
 * Compiles packages and their tests, and returns the errors by package ID, such as "p [p.test]".
 * This needs Go 1.24 or later, which prints build output as JSON (see `go help buildjson`).
 */
async function compileErrors(cmd, target, flags, patterns) {
    const errors = new Map();
    for (const batch of (0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .inBatches */ .o)(patterns)) {
        const failed = async (verb, ...args) => {
            const result = await cmd.run(target, verb, '-json', ...args, ...flags, ...batch);
            const failures = result.status === 0 ? [] : readFailures(result.stdout);
            if (result.status !== 0 && failures.length === 0) {
                const why = `go ${verb} names no package that fails: ${(0,_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .explainFailure */ .SP)(result)}`;
                throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Could not tell whether the code compiles, since ${why}`);
            }
            const own = failures.filter(([id, text]) => !id.endsWith('.test') && !LINKER_ERROR.test(text));
            for (const [id, text] of own)
                errors.set(id, text);
            return own.length > 0;
        };
        // If "p [p.test]" fails, that does not show whether p compiles without its tests. Build it too.
        if (await failed('test', ...COMPILE_TESTS))
            await failed('build', '-o', NULL_DEVICE);
    }
    return errors;
}
/** Each package that failed to build, with its output. */
function readFailures(stdout) {
    const lines = stdout.split('\n').filter((line) => /^\{.*\}$/.test(line));
    const events = lines.map((line) => JSON.parse(line)).filter(_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4);
    return Array.from((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(events, ({ ImportPath }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(ImportPath)))
        .filter(([id, own]) => id && own.some(({ Action }) => Action === 'build-fail'))
        .map(([id, own]) => [id, own.map(({ Output }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Output)).join('')]);
}


/***/ }),

/***/ 4253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MT: () => (/* binding */ downloadFor),
  a9: () => (/* binding */ runDownload),
  l1: () => (/* binding */ usesVendor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./src/go/flags.ts
var flags = __webpack_require__(2853);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/go/login.ts
// Passing the token for private modules to the git that a go command starts. The token travels only
// in that command's environment, and is never written to a file.
const TOKEN = 'SETUP_GOTOOLCHAIN_MODULES_TOKEN';
/**
 * A credential helper, which git runs with its own sh. The script has only the name of the
 * variable, so the token never appears on a command line.
 */
const HELPER = `!f() { test "$1" != get || printf "username=x-access-token\\npassword=%s\\n" "$${TOKEN}"; }; f`;
/** The environment in which git logs in to the server. The user's settings for other hosts stay. */
function withLogin(env, { server, token }) {
    const settings = [
        // An empty value drops the user's helpers, which git would otherwise ask to store the token.
        `'credential.${server}.helper'=''`,
        `'credential.${server}.helper'='${HELPER}'`,
    ];
    // A trace can write headers and variables to a file.
    const kept = Object.entries(env).filter(([name]) => !/^GIT_(TRACE|CURL_VERBOSE)/.test(name));
    return {
        ...Object.fromEntries(kept),
        // This is how `git -c` passes settings on. git reads it last, even after GIT_CONFIG_COUNT.
        GIT_CONFIG_PARAMETERS: [env.GIT_CONFIG_PARAMETERS, ...settings].filter(Boolean).join(' '),
        // A download builds nothing, so do not start a GOCACHEPROG program, which would inherit the
        // token.
        GOCACHEPROG: '',
        [TOKEN]: token,
    };
}
/** What git says when a server refuses a login, or hides a repository from it. */
const REFUSED = /fatal: (?:Authentication failed for|could not read \w+ for|repository|unable to access(?=.*error: 40[13])) '(https?:\/\/[^']+?)\/?'/;
/** Advice for a go command that had the token but could not read a repository, if that happened. */
function explainLoginFailure(stderr, { server }) {
    if (stderr.includes('Permission denied (publickey')) {
        return 'git used SSH, and modules-token works only over https. Remove the url.*.insteadOf that says to use SSH.';
    }
    if (/\?go-get=1: 40[13]\b/.test(stderr)) {
        return 'Go asked the server where the repository is, and only git gets modules-token. Give Go a login in .netrc, or end the module path in .git.';
    }
    if (stderr.includes('no secure protocol found')) {
        return `git could not read the repository. Check its name, that it is on ${server}, and that modules-token may read it.`;
    }
    const [, url] = REFUSED.exec(stderr) ?? [];
    if (!url)
        return undefined;
    return `${url}/`.startsWith(`${server}/`)
        ? `modules-token cannot read ${url}. Check the name, that the token has not expired, and that it may read that repository's contents. A job's own token can read no other private repository. If git's settings have a login in url.*.insteadOf or http.extraheader, git sends that instead: remove it.`
        : `modules-token goes only to ${server}. For ${url}, check the name, and give git a login before this step.`;
}

// EXTERNAL MODULE: ./src/go/neutral.ts
var neutral = __webpack_require__(5377);
// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __webpack_require__(6946);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
// EXTERNAL MODULE: ./src/go/worksum.ts
var worksum = __webpack_require__(1082);
;// CONCATENATED MODULE: ./src/go/download.ts
// Downloading modules into the module cache. The go commands that run here get the token for
// private modules, so they must be commands that compile nothing. Every other go command runs
// without the token, and finds those modules in the cache.











/** `runGo` with retries and the login. `env` must come from `neutralEnv`, which drops -toolexec. */
async function runDownload({ log, login }, goroot, args, cwd, env) {
    const all = login ? withLogin(env, login) : env;
    const result = await (0,retry/* withRetries */.LH)(log, () => (0,go_goroot/* runGo */.aC)(goroot, args, cwd, all));
    return login ? { ...result, advice: explainLoginFailure(result.stderr, login) } : result;
}
/** Whether a module or a workspace is built from its vendor directory. */
function usesVendor(file, { settings }) {
    const { mod } = (0,flags/* splitGoflags */.M3)(settings.get('GOFLAGS'));
    if (!(0,files/* isFile */.fo)(external_node_path_default().join(file.dir, 'vendor', 'modules.txt')))
        return false;
    return file.kind === 'work' ? (0,worksum/* isVendored */.Ee)(file, mod) : mod === '' || mod === 'vendor';
}
/** Downloads what a module or a workspace needs, as the context's overlay shows it. */
function downloadFor(file, goroot, context) {
    const { overlay, host } = context;
    const env = (0,neutral/* neutralEnv */.n)(context, host, ['modcacherw']);
    const args = ['mod', 'download'];
    if (overlay)
        args.push((0,go_overlay/* overlayFlag */.Tx)(overlay.dir, Object.fromEntries(overlay.replace)));
    const run = (GOWORK, ...flags) => runDownload(context, goroot, [...args, ...flags], file.dir, { ...env, GOWORK });
    if (file.kind === 'work') {
        return (0,worksum/* withWorkCopy */.lO)(file, run, (0,files/* readBytes */.io)((0,go_overlay/* contentPath */.nX)(file.path, overlay), file.name).toString());
    }
    // `go mod download` updates a go.mod that is not tidy, and its go.sum, so it gets copies.
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-download-', async (temp) => {
        for (const name of ['go.mod', 'go.sum']) {
            const from = (0,go_overlay/* contentPath */.nX)(external_node_path_default().join(file.dir, name), overlay);
            if ((0,files/* isFile */.fo)(from))
                external_node_fs_default().writeFileSync(external_node_path_default().join(temp, name), (0,files/* readBytes */.io)(from, from));
        }
        return await run('off', `-modfile=${external_node_path_default().join(temp, 'go.mod')}`);
    });
}


/***/ }),

/***/ 827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findGoMod),
/* harmony export */   p: () => (/* binding */ findGoWork)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6946);
// The go.work and go.mod that the go command would use in a directory.






const isFileUnder = (overlay) => (file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, overlay));
/** The go.work that governs `dir`, given the GOWORK setting. */
function findGoWork(dir, gowork, overlay) {
    if (gowork === 'off')
        return undefined;
    if (gowork === '' || gowork === 'auto')
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.work', isFileUnder(overlay));
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(gowork)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GOWORK is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(gowork)}. It must be an absolute path, or off.`);
    }
    // GOWORK may name a file that does not exist yet, because a later step runs `go work init`.
    return isFileUnder(overlay)(gowork)
        ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(gowork)), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(gowork))
        : undefined;
}
/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
function findGoMod(dir, overlay) {
    const file = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, 'go.mod', isFileUnder(overlay));
    return file && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) !== (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir()) ? file : undefined;
}


/***/ }),

/***/ 2853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ splitExperiments),
/* harmony export */   M3: () => (/* binding */ splitGoflags),
/* harmony export */   jf: () => (/* binding */ noVcsFlags)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
// Adapts the job's GOFLAGS and GOEXPERIMENT for the go commands that this action runs.





/** From this release on, the go command runs git, hg or svn to stamp a binary with its revision. */
const STAMPS_VCS = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)('1.18beta1');
/**
 * The flag that turns version control stamping off, if the toolchain has it. Otherwise a committed
 * .hg or .svn directory could choose which tool the go command runs, and with what configuration.
 */
function noVcsFlags(toolchain) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(toolchain.version, STAMPS_VCS) ? [] : ['-buildvcs=false'];
}
/**
 * The flags to remove from GOFLAGS. -json and -diff change the output that we parse. The coverage
 * flags make the go command ignore an overlay. The flags for profiles, traces and fuzzing work with
 * only one package at a time.
 */
const DROPPED_FLAGS = /^(json|diff|cover\w*|\w+profile|trace|fuzz)$/;
/** Splits GOFLAGS into its build tags and the flags that may stay. `mod` is the value of -mod. */
function splitGoflags(goflags) {
    let tags = [];
    let mod = '';
    const rest = [];
    for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
        const [, name = '', value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
        if (name === 'mod')
            mod = value;
        if (name === 'tags')
            tags = value.split(/[ ,]/).filter(Boolean);
        // -mod=mod would let the go command edit go.mod.
        else if (name === 'mod' && value === 'mod')
            rest.push('-mod=readonly');
        else if (!DROPPED_FLAGS.test(name))
            rest.push(word);
    }
    return { tags, mod, rest };
}
/**
 * The GOEXPERIMENT names that a toolchain knows, read from the fields of a struct in its source.
 * Undefined if they cannot be read; then all of the user's names are passed to the go command.
 */
const experimentsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((goroot) => {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'goexperiment', 'flags.go');
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        return undefined;
    const fields = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').matchAll(/^\t(\w+) +bool\b/gm);
    const names = Array.from(fields, ([, name = '']) => name.toLowerCase());
    return names.length > 0 ? new Set(['none', 'regabi', ...names]) : undefined;
});
/** Separates GOEXPERIMENT into the names that a toolchain has, and those that it would refuse. */
function splitExperiments(goexperiment, goroot) {
    const names = goexperiment.split(',').filter(Boolean);
    const has = (name) => {
        const all = experimentsOf(goroot);
        return !all || all.has(name) || all.has(name.replace(/^no/, ''));
    };
    return { known: names.filter(has), unknown: names.filter((name) => !has(name)) };
}


/***/ }),

/***/ 7106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ jsonObjects)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);



/** Parses what `go list -json` and `go fix -json` print: indented objects, one after another. */
function* jsonObjects(text) {
    // Strings hold no raw newline, so a brace in the first column is always the outermost one.
    const end = /^(?:\{\}|\})/gm;
    const unreadable = (rest) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go command printed JSON that cannot be read: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(rest.trim())}`);
    let start = 0;
    for (; end.test(text); start = end.lastIndex) {
        const piece = text.slice(start, end.lastIndex);
        let value;
        try {
            value = JSON.parse(piece);
        }
        catch {
            throw unreadable(piece);
        }
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
            yield value;
    }
    if (text.slice(start).trim())
        throw unreadable(text.slice(start));
}


/***/ }),

/***/ 2784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cz: () => (/* binding */ goListAll),
/* harmony export */   b0: () => (/* binding */ goList),
/* harmony export */   y7: () => (/* binding */ listedError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3659);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7106);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1615);




/** Runs `go list -e` and returns its objects. */
async function goList(cmd, target, ...args) {
    const { status, stdout, stderr } = await cmd.run(target, 'list', '-e', ...args);
    if (status === 0)
        return [...(0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonObjects */ .T)(stdout)];
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}
/** Like `goList`, but splits the patterns among several commands if one would be too long. */
async function goListAll(cmd, target, flags, patterns) {
    const lists = [];
    for (const batch of (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .inBatches */ .o)(patterns)) {
        lists.push(await goList(cmd, target, ...flags, ...batch));
    }
    return lists.flat();
}
/** The text of one of go list's errors, with its position; empty if there is none. */
function listedError(error) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(error))
        return '';
    return [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(error.Pos), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(error.Err)].filter(Boolean).join(': ');
}


/***/ }),

/***/ 4380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ PRUNED),
/* harmony export */   LI: () => (/* binding */ readModuleFile),
/* harmony export */   aS: () => (/* binding */ goVersionOf),
/* harmony export */   sU: () => (/* binding */ parseModuleFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _modsyntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4833);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6946);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2054);
// What a go.mod or go.work file says. Directives that we do not need are skipped, known or not,
// since a newer Go may define more.







/** From this go line on, go.mod lists every module that the build needs. */
const PRUNED = (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .version */ .rE)('1.17');
/** The version that the go line gives, or that the go command assumes without one. */
function goVersionOf(file) {
    return file.go?.value ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .version */ .rE)(file.kind === 'work' ? '1.18' : '1.16');
}
/** Reads and parses a module file. */
function readModuleFile(file, workspace, overlay) {
    const name = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(workspace, file);
    const parsed = parseModuleFile((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, overlay), name), file, name);
    const real = (dirs) => dirs.map((dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(dir));
    const spellings = [...parsed.replacements, ...parsed.uses].map((dir) => [(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(dir), dir]);
    return {
        ...parsed,
        uses: real(parsed.uses),
        spellings: new Map(spellings.filter(([dir, spelled]) => dir !== spelled)),
        replacements: real(parsed.replacements),
    };
}
/** Parses a module file, refusing the go and toolchain lines that the go command refuses. */
function parseModuleFile(bytes, file, name) {
    const fail = (line, message) => {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${line}: ${message}`, { file, line });
    };
    const directives = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDirectives */ .M)(decodeModuleFile(bytes, fail), fail);
    const all = (verb) => directives.filter((d) => d.verb === verb);
    const firstArgs = (verb) => all(verb).map((d) => (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(d.args[0] ?? ''));
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    const byDirectory = all('replace').filter(({ args }) => args.at(-2) === '=>');
    const go = singleDirective(all('go'), 'go 1.24.0', fail);
    const toolchain = singleDirective(all('toolchain'), 'toolchain go1.24.0', fail);
    for (const { verb, line } of directives) {
        // No later Go will define these, and skipping one could select the wrong toolchain.
        if (/^(<{7}|go\d|(Go|GO|Toolchain|TOOLCHAIN)$)/.test(verb)) {
            const remedy = verb.startsWith('<') ? 'Finish the merge.' : 'Write it like "go 1.24.0".';
            fail(line, `unknown directive ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(verb)}. ${remedy}`);
        }
    }
    return {
        kind: /\.work$/i.test(file) ? 'work' : 'mod',
        path: file,
        dir,
        name,
        bytes,
        modulePath: firstArgs('module')[0] ?? '',
        go: go && { ...go, value: parseGoLine(go, fail) },
        toolchain: toolchain && { ...toolchain, value: parseToolchainLine(toolchain, fail) },
        uses: firstArgs('use').map((use) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, use)),
        spellings: new Map(),
        replacements: byDirectory.map(({ args }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(args.at(-1) ?? ''))),
        replaced: byDirectory.map(({ args }) => (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._)(args[0] ?? '')),
        requires: firstArgs('require'),
        ignores: firstArgs('ignore'),
        tools: firstArgs('tool'),
        godebug: new Map(all('godebug').map(({ args, line }) => {
            const [key = '', value = ''] = args.join('').split('=');
            return [key, { value, line }];
        })),
    };
}
function decodeModuleFile(bytes, fail) {
    const encoding = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .detectEncoding */ .X0)(bytes);
    if (encoding) {
        const cause = encoding === 'utf-8-bom' ? 'starts with a byte-order mark' : 'is UTF-16';
        fail(1, `the file ${cause}, which the go command refuses. Save it as UTF-8 without a mark.`);
    }
    const text = bytes.toString();
    if (!text.includes('\n') && text.trim().includes('\r')) {
        fail(1, 'lines end in a bare CR, which the go command refuses. Save it with LF or CRLF.');
    }
    return text;
}
function singleDirective(found, example, fail) {
    const [first, second] = found;
    if (!first)
        return undefined;
    const { verb, args, line, inBlock } = first;
    if (second)
        fail(second.line, `a second ${verb} line; the first is line ${line}. Keep one.`);
    if (inBlock || args.length !== 1) {
        fail(line, `the ${verb} line takes exactly one version. Write it like "${example}".`);
    }
    return { value: args.join(''), line };
}
function parseGoLine({ value, line }, fail) {
    // A go line is stricter than a version: it needs a minor number, and a number after "rc".
    const parsed = /^[1-9]\d*\..*\d$/.test(value) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .ot)(value) : undefined;
    return (parsed ??
        fail(line, `invalid go version ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}. Write it like 1.24.0 or 1.25rc1, unquoted.`));
}
function parseToolchainLine({ value, line }, fail) {
    if (value === 'default')
        return value;
    const remedy = value === 'local'
        ? 'Remove the line; the setting `gotoolchain: local` uses the go on PATH.'
        : 'Write it like go1.24.0, or remove the line.';
    const parsed = /^go1($|\.)/.test(value) ? (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToolchain */ .HC)(value) : undefined;
    return parsed ?? fail(line, `invalid toolchain ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}. ${remedy}`);
}


/***/ }),

/***/ 4833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseDirectives),
/* harmony export */   _: () => (/* binding */ unquote)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
// The syntax that go.mod and go.work share: lines of tokens, some of them factored into blocks.

const TOKEN = /[ \t\r]+|\/\/.*|[()[\]{},]|"(?:[^"\\]|\\.)*"|`[^`]*`|(?!["`])(?:(?!\/[/*])[^\p{C}\p{Z}()[\]{},])+/suy;
/** Longer lines are refused, which also limits the memory that `TOKEN` needs for backtracking. */
const MAX_LINE = 64 << 10;
function tokenize(text, line, fail) {
    if (text.length > MAX_LINE)
        fail(line, 'the line is longer than the limit of 64 KiB.');
    const tokens = [];
    for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
        TOKEN.lastIndex = at;
        const token = TOKEN.exec(text)?.[0] ?? fail(line, unexpected(text.slice(at)));
        if (token.startsWith('//'))
            break;
        if (token.trim())
            tokens.push(token);
    }
    return tokens;
}
function unexpected(rest) {
    if (rest.startsWith('/*'))
        return 'module files have no /* */ comments. Use // instead.';
    if (/^["`]/.test(rest))
        return `the string ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(rest)} is not closed. Add the closing quote.`;
    const code = (rest.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `the go command refuses the invisible character U+${code}. Retype the line without it.`;
}
/** Splits a module file into its directives. */
function parseDirectives(text, fail) {
    const directives = [];
    let block;
    for (const [index, source] of text.split('\n').entries()) {
        const line = index + 1;
        const [first, ...rest] = tokenize(source, line, fail);
        if (first === undefined)
            continue;
        if (block && first === ')') {
            if (rest.length > 0)
                fail(line, 'nothing may follow ")". Start a new line.');
            block = undefined;
        }
        else if (block) {
            directives.push({ verb: block.verb, args: [first, ...rest], line, inBlock: true });
        }
        else if (rest.at(-1) === '(') {
            block = { verb: first, line };
        }
        else if (rest.at(-2) !== '(' || rest.at(-1) !== ')') {
            directives.push({ verb: first, args: rest, line, inBlock: false });
        }
    }
    if (block)
        fail(block.line, 'this block is never closed. Add ")" on a line of its own.');
    return directives;
}
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** The value of a token that may be a Go string literal. */
function unquote(token) {
    if (!token.startsWith('"'))
        return token;
    return token
        .slice(1, -1)
        .replace(/\\(?:u([\da-f]{4})|x([0-7][\da-f])|(.))/gi, (_, u, x, c) => c === undefined ? String.fromCharCode(parseInt(u ?? x ?? '', 16)) : (ESCAPES[c] ?? c));
}


/***/ }),

/***/ 43:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mF: () => (/* binding */ ownModuleFiles),
/* harmony export */   th: () => (/* binding */ findModules),
/* harmony export */   wj: () => (/* binding */ inSubmodule)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4380);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(827);
// The modules that a working directory holds, each with the workspace that it is built in.






/** Returns a test for whether a path is in a git submodule below the working directory. */
function inSubmodule({ dir, tree }) {
    return (file) => tree(dir).submodules.some((submodule) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(submodule, file));
}
/**
 * The go.mod and go.work files below the working directory. Files in git submodules are left out,
 * unless there are no others.
 */
function ownModuleFiles(context) {
    const all = context.tree(context.dir).moduleFiles;
    const outside = all.filter((file) => !inSubmodule(context)(file));
    return outside.length > 0 ? outside : all;
}
/**
 * Finds the module that contains the working directory, and all modules below that directory. Paths
 * for which `skips` returns true are left out. By default, those are the paths in git submodules.
 */
function findModules(context, skips = inSubmodule(context)) {
    const { dir, workspace, settings, overlay } = context;
    const tree = context.tree(dir);
    const read = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readModuleFile */ .LI)(file, workspace, overlay));
    const workOf = (from) => {
        const file = (0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(from, settings.get('GOWORK'), overlay);
        return file === undefined ? undefined : read(file);
    };
    const modules = [];
    const broken = [];
    const attempt = (file, step) => {
        try {
            step();
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            broken.push({ path: file, error });
        }
    };
    const below = tree.moduleFiles.filter((file) => !skips(file));
    const paths = [
        (0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoMod */ .I)(dir, overlay) ?? [],
        below.filter((file) => file.endsWith('go.mod')),
    ].flat();
    // A workspace may list a member in a directory that the search skips, such as _tools.
    for (const work of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(dir, settings.get('GOWORK'), overlay), ...below])) {
        if (work === undefined || node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(work) === 'go.mod')
            continue;
        attempt(work, () => {
            const members = workOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(work))?.uses.filter((use) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, use) && !skips(use)) ?? [];
            for (const member of members)
                paths.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(member, 'go.mod'));
        });
    }
    for (const goMod of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths)) {
        attempt(goMod, () => {
            const file = read(goMod);
            const work = workOf(file.dir);
            const outsideWorkspace = work !== undefined && !work.uses.includes(file.dir);
            const root = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, file.dir) ? file.dir : dir;
            const below = tree.goFiles.get(root) ?? context.tree(root).goFiles.get(root) ?? [];
            const files = below.filter((name) => !skips(name) && !isIgnored(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(name), file));
            const foreignDirs = tree.skippedDirs
                .concat(tree.submodules.filter(skips))
                .filter((other) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(root, other));
            modules.push({
                file,
                work: outsideWorkspace ? undefined : work,
                outsideWorkspace,
                root,
                files,
                foreignDirs,
            });
        });
    }
    return { modules, broken };
}
/**
 * Whether an ignore directive in go.mod covers `dir`. `ignore ./x` names one directory, and
 * `ignore x` names every directory called x, at any depth.
 */
function isIgnored(dir, module) {
    return module.ignores.some((ignore) => ignore.startsWith('./')
        ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(module.dir, ignore), dir)
        : `/${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(module.dir, dir)}/`.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join('/', ignore, '/')));
}


/***/ }),

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ neutralEnv)
/* harmony export */ });
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2853);
// The environment for go commands that are not part of the job's own build, such as those that
// download modules or install tools.

/**
 * The job's environment without the settings for the job's own target, such as GOOS and GOAMD64, so
 * that the go command builds for `native`. Of GOFLAGS, only the flags named in `keep` stay.
 *
 * A setting is cleared with a value such as " " or ",". For an empty variable, the go command would
 * fall back to the `go env -w` file.
 */
function neutralEnv(context, native, keep) {
    const { env, settings } = context;
    const { tags, rest } = (0,_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    const flags = rest
        .concat(tags.length > 0 ? `-tags=${tags.join(',')}` : [])
        .filter((flag) => keep.includes(/\w+/.exec(flag)?.[0] ?? '') && !/-mod=vendor/.test(flag));
    const differs = (name, own) => (settings.get(name) || own) !== own;
    const isCross = differs('GOOS', native.goos) || differs('GOARCH', native.goarch);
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
        // In a job that cross-compiles, CC is a compiler for the job's target and not for `native`.
        CGO_ENABLED: isCross && settings.get('CC') ? '0' : settings.get('CGO_ENABLED'),
    };
}


/***/ }),

/***/ 1615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ patternsFor),
/* harmony export */   o: () => (/* binding */ inBatches)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
// Package patterns, such as ./a/..., for the go command's arguments.



/**
 * A short list of patterns, relative to `root`, that match every `wanted` directory and no
 * `unwanted` one. If a, a/b and c/d are wanted and c is not, the patterns are ./a/... and ./c/d.
 */
function patternsFor(root, wanted, unwanted) {
    // The directories that are unwanted or have an unwanted one below them, and so cannot take
    // "/...".
    const mixed = new Set();
    for (let dir of unwanted) {
        for (; (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(root, dir) && !mixed.has(dir); dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(dir))
            mixed.add(dir);
    }
    const topOf = (dir) => dir === root || mixed.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(dir)) ? dir : topOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(dir));
    const name = (dir) => (dir === root ? '.' : `./${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(root, dir)}`);
    if (mixed.size === 0)
        return wanted.length > 0 ? ['./...'] : [];
    return Array.from((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(wanted, topOf), ([top, dirs]) => dirs.length > 1 ? `${name(top)}/...` : name(dirs[0]));
}
/** Windows allows a command line 32,767 characters. The rest is left for flags. */
const MAX_ARGUMENT_CHARS = 20_000;
/** Splits patterns among as few command lines as will hold them. */
function inBatches(patterns) {
    const batches = [];
    let room = 0;
    for (const pattern of patterns) {
        if ((room -= pattern.length + 3) < 0) {
            batches.push([]);
            room = MAX_ARGUMENT_CHARS;
        }
        batches.at(-1)?.push(pattern);
    }
    return batches;
}


/***/ }),

/***/ 1710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ coveringPorts),
/* harmony export */   jW: () => (/* binding */ listPorts),
/* harmony export */   nl: () => (/* binding */ crossPorts),
/* harmony export */   np: () => (/* binding */ fewestPorts)
/* harmony export */ });
/* unused harmony export smallestCover */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(259);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6401);
// The ports of a toolchain, which are the GOOS/GOARCH pairs that it builds for, and how to choose
// the fewest ports that together build a set of files.








/** Asks a toolchain for its ports. */
async function listPorts({ goroot }, env) {
    // `go tool dist` has to be compiled first, which takes seconds. So read the list of ports from
    // the toolchain's source, and run `go tool dist list` only if that fails.
    const table = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'platform', 'zosarch.go');
    const source = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(table) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(table, 'utf8') : '';
    let rows = [...source.matchAll(/^\t\{"(\w+)", "(\w+)"\}: +\{(?!.*Broken)/gm)];
    if (rows.length === 0) {
        const { stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(goroot, ['tool', 'dist', 'list'], goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutGoSettings */ .e0)(env));
        rows = [...stdout.matchAll(/^(\w+)\/(\w+)/gm)];
        if (rows.length === 0)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`go tool dist list failed: ${stderr.trim()}`);
    }
    return rows.map(([, goos = '', goarch = '']) => ({ goos, goarch }));
}
/** When several ports would do, prefer the most widely used, in this order. */
const OS_ORDER = 'linux windows darwin freebsd openbsd netbsd dragonfly solaris js wasip1'.split(' ');
const ARCH_ORDER = 'amd64 arm64 386 arm'.split(' ');
function rank({ goos, goarch }) {
    const place = (order, name) => order.includes(name) ? order.indexOf(name) : order.length;
    return (10 * place(OS_ORDER, goos) +
        place(ARCH_ORDER, goos === 'darwin' ? archForMacRank(goarch) : goarch));
}
/** Makes arm64 rank first for darwin, since most Macs are ARM. */
function archForMacRank(goarch) {
    return goarch === 'arm64' ? 'amd64' : 'arm64';
}
/**
 * Whether a port needs cgo to link. Cross-compiling turns cgo off, so the go command refuses it.
 */
function needsCgo({ goos, goarch }) {
    return goos === 'ios' || (goos === 'android' && goarch !== 'arm64');
}
/** The ports that any machine can build for, the most common first. */
function crossPorts(ports) {
    return ports.filter((port) => !needsCgo(port)).sort((a, b) => rank(a) - rank(b));
}
/**
 * The port of `first`, followed by the fewest other ports that build the files that `first` leaves
 * out. A file that no port builds is ignored.
 */
function coveringPorts(first, ports, files) {
    const candidates = crossPorts(ports).filter((port) => (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(port) !== (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(first));
    const needs = files
        .filter((file) => !(0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)(first, file))
        .map((file) => candidates.filter((port) => (0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)({ ...first, ...port, cgo: false }, file)));
    return [{ goos: first.goos, goarch: first.goarch }, ...fewestPorts(candidates, needs)];
}
/** The smallest subset of `ports` that has a port from each of `lists`. Empty lists are ignored. */
function fewestPorts(ports, lists) {
    const sets = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(lists.map((list) => list.map((port) => ports.indexOf(port)).join()));
    const cover = smallestCover(sets.filter(Boolean).map((set) => set.split(',').map(Number)));
    return ports.filter((_, i) => cover.includes(i));
}
/** The search is exact up to this many steps. Past it, the best cover found so far stands. */
const MAX_STEPS = 50_000;
/** The fewest numbers that include one from each set, by branch and bound. */
function smallestCover(sets) {
    let best;
    let steps = 0;
    const extend = (chosen, uncovered) => {
        const [smallest] = uncovered;
        if (!smallest) {
            best = chosen;
            return;
        }
        // Try first the number that covers the most sets, so that the first cover found is the greedy
        // one.
        const options = smallest
            .map((pick) => ({ pick, rest: uncovered.filter((set) => !set.includes(pick)) }))
            .sort((a, b) => a.rest.length - b.rest.length);
        for (const { pick, rest } of options) {
            const least = chosen.length + (rest.length > 0 ? 2 : 1);
            if (best && (least >= best.length || ++steps > MAX_STEPS))
                return;
            extend([...chosen, pick], rest);
        }
    };
    extend([], sets.toSorted((a, b) => a.length - b.length));
    return best ?? [];
}


/***/ }),

/***/ 3287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WW: () => (/* binding */ DEFAULT_RELEASE),
  BU: () => (/* binding */ FAMILIES),
  Ug: () => (/* binding */ OLDEST_FOR_FIX),
  Ap: () => (/* binding */ familyOf)
});

// UNUSED EXPORTS: isNewerThanTable

;// CONCATENATED MODULE: ./src/go/releases.json
const releases_namespaceObject = /*#__PURE__*/JSON.parse('{"Ay":"1.26","i4":"1.26","TJ":[{"pinned":"go1.26.8","images":["bookworm","trixie","alpine3.23","alpine3.24","nanoserver-ltsc2022","nanoserver-ltsc2025","windowsservercore-ltsc2022","windowsservercore-ltsc2025"],"golangciLint":"2.9.0","xtools":"v0.54.0","added":[],"renamed":[],"withdrawn":[]},{"pinned":"go1.27.3","images":["bookworm","trixie","alpine3.23","alpine3.24","nanoserver-ltsc2022","nanoserver-ltsc2025","windowsservercore-ltsc2022","windowsservercore-ltsc2025"],"golangciLint":"2.13.0","xtools":"v0.54.0","added":["atomictypes","embedlit","errorsastype","slicesbackward","unsafefuncs"],"renamed":[{"from":"waitgroup","to":"waitgroupgo"}],"withdrawn":["fmtappendf","omitzero"]}]}');
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
;// CONCATENATED MODULE: ./src/go/releases.ts
// The releases of Go that this version of the action knows, called the "pinned releases". The table
// is fixed, so no result that uses it depends on the date. It is JSON so that tests, benchmarks and
// scripts can read it too.


/** Oldest first. */
const FAMILIES = releases_namespaceObject.TJ.map((row) => ({
    ...row,
    pinned: (0,version/* release */._r)((0,version/* version */.rE)(row.pinned.replace('go', ''))),
}));
/** The row for a version, if the table has one. */
function familyOf(v) {
    return FAMILIES.find(({ pinned }) => (0,version/* sameLanguage */.zf)(pinned.version, v));
}
/** Whether a version is of a later family than any that we know. */
function isNewerThanTable(v) {
    return !familyOf(v) && FAMILIES.every(({ pinned }) => older(pinned.version, v));
}
function pinnedFor(language) {
    const family = familyOf((0,version/* version */.rE)(language));
    if (!family)
        throw new Error(`releases.json has no row for Go ${language}`);
    return family.pinned;
}
/** The toolchain for a module whose lines select none, as with `go 1.19` and no toolchain line. */
const DEFAULT_RELEASE = pinnedFor(releases_namespaceObject.Ay);
/**
 * The toolchain that runs the gate for modules on an older Go. In earlier families, `go fix` has no
 * analyzers.
 */
const OLDEST_FOR_FIX = pinnedFor(releases_namespaceObject.i4);


/***/ }),

/***/ 6616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   VR: () => (/* binding */ downloadFault),
/* harmony export */   mW: () => (/* binding */ NO_LOGIN)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6496);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
// Recognizing and retrying failed module downloads. The go command gives up at the first download
// that fails. But it keeps the modules that it has fetched, so we can run the whole command again.



const PAUSES_MS = [1000, 2000, 4000, 8000, 16_000];
/** No try starts later than this after the first failure. */
const DEADLINE_MS = 120_000;
/** What to do about a private module for which git has no login. */
const NO_LOGIN = 'Check its name. If it is private, set GOPRIVATE, and give git a login or give the action modules-token. A secret is empty if its name is misspelled, and in a run for a fork or for Dependabot.';
/**
 * The kinds of failed download, each with the messages of go, git and ssh that show it. The first
 * kind that matches counts. "network" is last because only it is retried, and a retry is useless if
 * the output also shows a permanent failure.
 */
const FAULTS = [
    {
        kind: 'checksum',
        signs: [/^.*verifying .*: checksum mismatch/m, /^SECURITY ERROR$/m],
        advice: 'A checksum does not match, so this was not tried again. Find out why the module differs from go.sum or the checksum database.',
    },
    {
        kind: 'missing',
        signs: [
            /reading \S+: (404|410|no such file)\b/,
            /: (unknown revision|no matching versions for query) /,
            /^\s*(remote|fatal|ERROR): repository .*not found/im,
        ],
        advice: 'A module or version is missing, so this was not tried again. Check its name, and GOPRIVATE if it is private.',
    },
    {
        kind: 'login',
        signs: [/fatal: could not read Username/],
        advice: `git has no login for this repository, so this was not tried again. ${NO_LOGIN}`,
    },
    {
        kind: 'login',
        signs: [
            /(reading \S+|returned error): 40[137]\b/,
            /fatal: (could not read Password|Authentication failed)/,
            /: Permission denied \(publickey/,
        ],
        advice: 'A login was refused, so this was not tried again. Check the credentials in .netrc, GOAUTH or git.',
    },
    {
        kind: 'network',
        signs: [
            /(reading \S+|returned error): (408|429|5\d\d)\b.*/,
            /\b(Get|read) "https?:\S+": .*(EOF|timeout|broken|closed|GOAWAY|Bad Gateway|Unavailable).*/,
            /\b(dial|read|write) (tcp|udp)\b.*(reset|refused|closed|broken|time(d )?out|misbehaving).*/,
            // Each system has its own words for the cause, so this goes by the name of the system call.
            /\b(dial|read|write) (tcp|udp)\b.*: (connect|connectex|read|write|wsarecv|wsasend): .*/,
            // A name server that did not answer, unlike one that knows no such host.
            /(\blookup|unable to look up|resolve hostname) \S+ .*(temporary|try again|no answer from DNS).*/i,
            /stream error: stream ID .*/,
            // git passes on these errors from curl. Curl says "Could not resolve" for both a name server
            // that did not answer and an unknown host, so both are retried.
            /fatal: unable to access '.*': .*(reset|time(d )?out|too slow|Failed to connect|Empty reply|(Recv|Send) failure|Could not resolve).*/,
            /(error: RPC failed|fatal: early EOF|fatal: unable to connect to ).*/,
            /\bssh: connect to host .*/,
            /\b(Connection (timed out during banner|(closed|reset) by )|Timeout, server \S+ not responding).*/,
        ],
        advice: 'The network or the server kept failing. Run this again later, or check GOPROXY.',
    },
];
/** The failed download in what a go command printed, if there is one. */
function downloadFault({ status, stdout, stderr }) {
    // `go list -e` succeeds, and has its errors in its JSON.
    const listed = stdout.matchAll(/^\t+"Err": (".*"),?$/gm);
    const errors = Array.from(listed, ([, text = '']) => JSON.parse(text));
    const text = errors.concat(status === 0 ? [] : stderr).join('\n');
    for (const { kind, signs, advice } of FAULTS) {
        const words = signs.map((sign) => sign.exec(text)?.[0]).find(Boolean);
        if (words)
            return { kind, words, advice };
    }
    return undefined;
}
/**
 * The runs of the action in which a command has used up its retries. Later commands in such a run
 * are not retried. Each run has its own `Log`, so the log serves as the key.
 */
const gaveUp = new WeakSet();
/**
 * Runs a go command, and retries after a network failure, such as a dropped connection, a 429 or a
 * 5xx. Returns the last result.
 */
async function withRetries(log, command) {
    let deadline;
    for (let tries = 0;; tries++) {
        const result = await command();
        const fault = downloadFault(result);
        if (fault?.kind !== 'network' || gaveUp.has(log))
            return result;
        deadline ??= performance.now() + (0,_base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .v)(DEADLINE_MS);
        const pause = PAUSES_MS[tries];
        if (pause === undefined || performance.now() + (0,_base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .v)(pause) > deadline) {
            gaveUp.add(log);
            return result;
        }
        log.info(`A download failed; trying again in ${pause / 1000} s: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(fault.words, 300)}`);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)((0,_base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .v)(pause));
    }
}
/** Go's reason for a failure, less its progress lines, and what to do if a download caused it. */
function explainFailure(result) {
    const reason = result.stderr.replace(/^go: downloading .*\n/gm, '').trim();
    const advice = result.advice ?? downloadFault(result)?.advice;
    return ((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(reason || `exit status ${String(result.status)}`, 2000) + (advice ? `\n${advice}` : ''));
}


/***/ }),

/***/ 1082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   lO: () => (/* binding */ withWorkCopy)
/* harmony export */ });
/* unused harmony export withAbsolutePaths */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3027);
/* harmony import */ var _modsyntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4833);
// Keeps the go command from writing to go.work.sum. Even with -mod=readonly, it adds to the
// go.work.sum beside its go.work. So it is given copies of both files in a scratch directory.






/**
 * Makes the paths in a go.work absolute, so that a copy works in any directory. Each directive
 * keeps its line number.
 */
function withAbsolutePaths(text, dir) {
    const lines = text.split('\n');
    const directives = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDirectives */ .M)(text, (line, message) => {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`go.work:${line}: ${message}`);
    });
    for (const { verb, args, line, inBlock } of directives) {
        const last = (0,_modsyntax_js__WEBPACK_IMPORTED_MODULE_5__/* .unquote */ ._)(args.at(-1) ?? '');
        const isReplacement = verb === 'replace' && /^\.\.?([/\\]|$)/.test(last);
        if (!isReplacement && !(verb === 'use' && last))
            continue;
        const words = args.with(-1, JSON.stringify(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(dir, last)));
        lines[line - 1] = (inBlock ? words : [verb, ...words]).join(' ');
    }
    return lines.join('\n');
}
/**
 * Copies a go.work and its go.work.sum, and calls `command` with the path to use as GOWORK. `text`
 * is the content for the copy of go.work. In the error output, the copy's path is changed back to
 * the real one.
 */
async function withWorkCopy(work, command, text = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(work.path, work.name).toString()) {
    return (0,_base_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchDir */ .Cc)('gowork', async (temp) => {
        const copy = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(temp, 'go.work');
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(copy, withAbsolutePaths(text, work.dir));
        const sums = `${work.path}.sum`;
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(sums))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(`${copy}.sum`, (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(sums, `${work.name}.sum`));
        const result = await command(copy);
        const mention = new RegExp(`\\S*${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(temp)}.go\\.work`, 'g');
        return { ...result, stderr: result.stderr.replace(mention, () => work.path) };
    });
}
/**
 * Whether the go command builds from the workspace's vendor directory. In that case it needs the
 * real go.work in order to find the directory, and it does not write to go.work.sum. `mod` is the
 * value of the -mod flag.
 */
function isVendored(work, mod) {
    if (mod)
        return mod === 'vendor';
    const list = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(work.dir, 'vendor', 'modules.txt');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(list) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(list, list).toString().startsWith('## workspace');
}


/***/ }),

/***/ 5182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ builds),
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   rE: () => (/* binding */ tooOldWarnings)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2054);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3059);
// The rules of selection: from the facts to a request for a toolchain. Nothing here does I/O.




/**
 * Decides which toolchain to ask for. The first of these that is present decides: go-version or a
 * version file, a GOTOOLCHAIN setting other than plain `auto`, and the module file's lines.
 */
function decide(facts) {
    const { version, project } = facts;
    if (project.fault && !version)
        throw project.fault;
    const decision = version ? byVersion(version, facts) : bySetting(facts);
    return { ...decision, notes: [...project.warnings, ...decision.notes] };
}
function fromChoice({ toolchain, floor, reason, notes }) {
    return { want: { kind: floor ? 'floor' : 'exact', toolchain }, reason, byLines: true, notes };
}
/** Decides by the module file's go and toolchain lines. */
function byLines(file, { disagreement }) {
    const decision = fromChoice((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file));
    return disagreement ? { ...decision, notes: [disagreement, ...decision.notes] } : decision;
}
/** Decides by the go line alone, as for `go-version: minimum`. The toolchain line is ignored. */
function byGoLine(file, because) {
    const go = (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file);
    const says = file.go
        ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .lineSays */ .JT)(file, file.go.line, `go ${go.text}`)
        : `${file.name} has no go line, which means ${go.text}`;
    const want = { kind: 'floor', toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._r)(go) };
    return { want, reason: `${because}, and ${says}`, notes: [] };
}
/** Chooses the go on PATH, or throws if there is none. */
function byPath(local, because) {
    if (local)
        return { want: { kind: 'local', go: local }, reason: because, notes: [] };
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${because}, but PATH has no working go. Install one first, or use \`gotoolchain: auto\` without a version.`);
}
/** Decides when go-version or a version file asks for something. */
function byVersion({ spec, reason }, facts) {
    const { setting, project } = facts;
    const notes = [];
    if (typeof setting?.start === 'object') {
        const clash = `${reason}, but ${setting.label} names a version too.`;
        if (setting.fromInput)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${clash} Remove one of them.`);
        notes.push({ level: 'warning', message: `${clash} The setting is ignored.` });
    }
    let decision;
    if (spec.kind === 'minimum' || spec.kind === 'module') {
        const { file, fault } = project;
        if (fault)
            throw fault;
        if (!file)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${reason}, but there is no go.mod or go.work. ${facts.hint}`);
        if (spec.kind === 'minimum') {
            decision = byGoLine(file, reason);
        }
        else {
            decision = byLines(file, project);
            decision.reason = `${reason}, and ${decision.reason}`;
        }
    }
    else {
        if (project.fault)
            notes.push((0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .noteOf */ .kH)(project.fault, 'warning'));
        decision =
            spec.kind === 'system' ? byPath(facts.local, reason) : { want: spec, reason, notes: [] };
    }
    return { ...decision, notes: [...notes, ...decision.notes] };
}
/** Decides when no version is asked for: by GOTOOLCHAIN if it has a `start`, else by the module. */
function bySetting({ setting, project, named, local, hint }) {
    const { file } = project;
    if (!setting?.start) {
        if (file)
            return byLines(file, project);
        const missing = 'no go.mod or go.work was found';
        if (!local)
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Cannot choose a Go: ${missing}, nor a go on PATH. ${hint}`);
        const message = `Using ${local.toolchain.name} from PATH, since ${missing}. ${hint}`;
        const decision = byPath(local, `it is the go on PATH, and ${missing}`);
        return { ...decision, notes: [{ level: 'warning', message }] };
    }
    const { start, switching, label } = setting;
    const isLocal = start === 'local' && !switching;
    // As in setup-go: with `go-version-file: go.mod`, `local` only means to ignore the toolchain line.
    if (isLocal && named && file) {
        return noticeIfNotModuleToolchain(byGoLine(file, `${label} is set`), file, label);
    }
    const atStart = start === 'local'
        ? byPath(local, `${label} asks for the go on PATH`)
        : { want: { kind: 'exact', toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(start) }, reason: label, notes: [] };
    const from = start === 'local' ? byPath(local, label).want.go.toolchain : start;
    const switched = switching && (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .switchFrom */ .XV)(from, file);
    if (switched) {
        return fromChoice({ ...switched, reason: `${switched.reason}, which ${label} allows` });
    }
    const running = start === 'local' ? from : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(from);
    if (file?.go && !builds(running.version, file)) {
        const why = switching ? `; ${file.name} sets toolchain default` : '';
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file.name} requires go >= ${file.go.value.text} (running go ${running.version.text}; GOTOOLCHAIN=${setting.text}${why}). Use \`gotoolchain: auto\` to get the module's toolchain.`, { file: file.path, line: file.go.line });
    }
    return isLocal && file ? noticeIfNotModuleToolchain(atStart, file, label) : atStart;
}
/** Whether a go command of this version accepts the file's go line. */
function builds(toolchain, file) {
    return !file.go || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(toolchain, file.go.value);
}
/** Warnings for the module files whose go line the selected toolchain does not meet. */
function tooOldWarnings(toolchain, facts) {
    const { version, setting, project } = facts;
    const isTooOld = (file) => !builds(toolchain.version, file) &&
        // A version such as "1.25" is left for a mirror to resolve. The mirror serves its latest patch,
        // which is not known yet and may well be new enough.
        !((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isLanguage */ .lX)(toolchain.version) && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .sameLanguage */ .zf)(toolchain.version, (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file)));
    const fileDecided = version ? /^(minimum|module)$/.test(version.spec.kind) : !setting?.start;
    return [project.file ?? [], project.overriding ?? []]
        .flat()
        .filter(isTooOld)
        .map((file) => {
        const orOff = file.kind === 'work' ? ', or set GOWORK=off' : '';
        const advice = fileDecided
            ? `The go command reads ${file.name}, whatever go-version-file says. Set go-version-file to ${file.name}${orOff}.`
            : 'If this job should build it, ask for a newer version, or for minimum.';
        const message = `${file.name} requires go >= ${(0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file).text}, so ${toolchain.name} cannot build it. ${advice}`;
        return { level: 'warning', message, file: file.path, line: file.go?.line };
    });
}
/**
 * Adds a notice if GOTOOLCHAIN=local gives another toolchain than the module's. Docker's golang
 * images and setup-go both set that variable, often without the user knowing.
 */
function noticeIfNotModuleToolchain(decision, file, label) {
    const { want } = decision;
    const got = 'go' in want ? want.go.toolchain : 'toolchain' in want ? want.toolchain : undefined;
    const fromModule = (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file).toolchain;
    if (!got || got.name === fromModule.name)
        return decision;
    const verb = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_1__/* .goVersionOf */ .aS)(file), _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni) ? 'gets' : 'selects';
    const message = `${label} gives ${got.name}, while ${file.name} ${verb} ${fromModule.name}. For that one, set \`gotoolchain: auto\`.`;
    return { ...decision, notes: [{ level: 'notice', message }] };
}


/***/ }),

/***/ 3059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F0: () => (/* binding */ pinCommand),
/* harmony export */   JT: () => (/* binding */ lineSays),
/* harmony export */   Qd: () => (/* binding */ commandBeside),
/* harmony export */   XV: () => (/* binding */ switchFrom),
/* harmony export */   my: () => (/* binding */ moduleToolchain)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4907);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(259);
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
// What a module file's go and toolchain lines select. See go.dev/doc/toolchain.





/**
 * A go command line that runs in a module file's directory when it is typed at the root of the
 * GitHub workspace, such as `go -C api get toolchain@go1.24.3`.
 */
function commandBeside(file, args) {
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file.name);
    return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .commandLine */ .a)(['go', ...(dir === '.' ? [] : ['-C', dir]), ...args], (0,_go_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPlatform */ .ol)().goos);
}
/** The command that sets a module file's toolchain line. */
function pinCommand(file, name) {
    const base = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file.name);
    const isUsual = base === `go.${file.kind}`;
    return commandBeside(file, file.kind === 'work'
        ? ['work', 'edit', `-toolchain=${name}`, ...(isUsual ? [] : [base])]
        : ['get', ...(isUsual ? [] : [`-modfile=${base}`]), `toolchain@${name}`]);
}
/** Cites a line of a module file as the reason for a choice: go.mod:3 says "go 1.24.0". */
function lineSays(file, line, text) {
    return `${file.name}:${line} says "${text}"`;
}
/** The module's toolchain, whatever is installed: what its lines select, or else the default. */
function moduleToolchain(file) {
    const notes = [];
    const note = (level, line, message, more = {}) => notes.push({ level, file: file.path, line, message: `${file.name}: ${message}`, ...more });
    const { go } = file;
    if (file.toolchain) {
        const { value, line } = file.toolchain;
        if (value === 'default' || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(value.version, _go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .GO_1_21 */ .Ni)) {
            const name = value === 'default' ? value : value.name;
            note('warning', line, `"toolchain ${name}" selects nothing, and go mod tidy removes it.`);
        }
        else if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(value.version, go.value)) {
            const lines = `"toolchain ${value.name}" is older than "go ${go.value.text}"`;
            note('warning', line, `${lines}, so the go line decides. Raise or remove the line.`);
        }
        else {
            const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .published */ .H3)(value);
            if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isLanguage */ .lX)(value.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .suffixOf */ .jT)(value)) {
                const fault = `${value.name} is not a release, so an older go command cannot download it`;
                note('warning', line, `${fault}. Write "toolchain ${toolchain.name}" or a later patch.`);
            }
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            return { toolchain, reason, floor: false, notes };
        }
    }
    if (!go || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(go.value, _go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .GO_1_21 */ .Ni)) {
        const toolchain = _go_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_RELEASE */ .WW;
        const says = go ? `"go ${go.value.text}" only sets the language` : 'there is no go line';
        const used = `this action's default, Go ${(0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .language */ .BH)(toolchain.version).text}, is used`;
        const oldest = go
            ? `To test with Go ${go.value.text} itself, set \`go-version: minimum\`. `
            : '';
        const pin = `To choose a toolchain, run: ${pinCommand(file, toolchain.name)}`;
        note('notice', go?.line, `${says}, so ${used}. ${oldest}${pin}`);
        const where = go ? `${file.name}:${go.line}` : file.name;
        const reason = `${where}: ${says}, and ${toolchain.name} is the pinned release`;
        return { toolchain, reason, floor: true, notes };
    }
    const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .release */ ._r)(go.value);
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .isLanguage */ .lX)(go.value)) {
        const says = `"go ${go.value.text}" selects ${toolchain.name}, not the latest patch`;
        const later = pinCommand(file, `go${go.value.text}${file.kind === 'work' ? '.N' : ''}`);
        note('notice', go.line, `${says}. To pin a later one, run: ${later}`, { aboutPatch: true });
    }
    const reason = lineSays(file, go.line, `go ${go.value.text}`);
    return { toolchain, reason, floor: true, notes };
}
/**
 * The toolchain that the go command of `start` would switch to under GOTOOLCHAIN=auto, or undefined
 * if it would not switch. It switches only to a newer Go, and never under `toolchain default`.
 */
function switchFrom(start, file) {
    if (!file)
        return undefined;
    const { go, toolchain: named } = file;
    let choice;
    let minimum = start.version;
    if (named) {
        const { value, line } = named;
        if (value === 'default')
            return undefined;
        if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(minimum, value.version)) {
            minimum = value.version;
            const reason = lineSays(file, line, `toolchain ${value.name}`);
            choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .published */ .H3)(value), reason, floor: false, notes: [] };
        }
    }
    if (go && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(minimum, go.value)) {
        const reason = lineSays(file, go.line, `go ${go.value.text}`);
        choice = { toolchain: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .release */ ._r)(go.value), reason, floor: true, notes: [] };
    }
    return choice;
}


/***/ }),

/***/ 2114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ whyOutdated),
/* harmony export */   M0: () => (/* binding */ checkOutdatedOffline),
/* harmony export */   hJ: () => (/* binding */ checkOutdated)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_document_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1040);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _config_command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4447);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4380);
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2054);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3059);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4048);
// Telling the user that the toolchain is outdated: it has a later patch, or is out of support. Go
// supports a family of releases, such as 1.24, until there are two newer families.










/** Why a toolchain is outdated, and the nearest release that is not. Undefined if it is current. */
function whyOutdated(toolchain, releases) {
    const families = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .latestByFamily */ .Nf)(releases);
    const latest = families.find((t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .sameLanguage */ .zf)(t.version, toolchain.version));
    const [newestFamily, secondNewest] = families.filter((t) => t !== latest && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)(toolchain.version, t.version));
    // Two newer families end the support. A proxy that lists only what it has cached may show 1.26
    // but not 1.25, and 1.26 alone proves that 1.24 is out of support.
    const isFar = newestFamily && Number(newestFamily.version.minor) > Number(toolchain.version.minor) + 1;
    const oldestSupported = secondNewest ?? (isFar ? newestFamily : undefined);
    if (oldestSupported)
        return { fault: 'is out of support', update: oldestSupported };
    if (latest && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)(toolchain.version, latest.version)) {
        return { fault: `has a later patch, ${latest.name}`, update: latest };
    }
    return undefined;
}
/**
 * The command that updates a module file's toolchain. That is our `upgrade` command where possible.
 * It does not handle a file such as tools.mod, or a go line before 1.21, so those get a go command.
 */
function updateCommand(file, update, context) {
    const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(file.name);
    return base === `go.${file.kind}` && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_4__/* .goVersionOf */ .aS)(file), _go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .GO_1_21 */ .Ni)
        ? (0,_config_command_js__WEBPACK_IMPORTED_MODULE_3__/* .selfCommand */ .ee)(context, ['upgrade', ...(dir ? ['-C', dir] : [])])
        : (0,_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .pinCommand */ .F0)(file, update.name);
}
/**
 * How to update an outdated toolchain, and the line to annotate. Here and in the functions below,
 * `file` is the module file whose go or toolchain line chose the toolchain. It is undefined if
 * something else chose, such as go-version.
 */
function adviceFor(update, file, context) {
    return {
        remedy: file ? `To update ${file.name}, run:` : `Ask for ${update.version.text} instead.`,
        command: file ? [updateCommand(file, update, context)] : [],
        place: { file: file?.path, line: (file?.toolchain ?? file?.go)?.line },
    };
}
/** A warning, if the pinned releases show that a toolchain is outdated. This uses no network. */
function checkOutdatedOffline(toolchain, file, context) {
    const verdict = whyOutdated(toolchain, _go_releases_js__WEBPACK_IMPORTED_MODULE_5__/* .FAMILIES */ .BU.map(({ pinned }) => pinned));
    if (!verdict)
        return undefined;
    const { fault, update } = verdict;
    // A version such as "1.26" is left for a mirror to resolve. The mirror serves its latest patch,
    // which is not known yet and may well be current.
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isLanguage */ .lX)(toolchain.version) && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .sameLanguage */ .zf)(toolchain.version, update.version)) {
        return undefined;
    }
    const { remedy, command, place } = adviceFor(update, file, context);
    const message = [`${toolchain.name} ${fault}.`, remedy, ...command].join(' ');
    return { level: 'warning', message, ...place };
}
/**
 * Implements the `outdated` input: fetches the list of releases, and warns or fails if the
 * toolchain is outdated. Returns whether it warned.
 */
async function checkOutdated(toolchain, file, level, catalog, context) {
    const { env, log } = context;
    let releases;
    try {
        releases = await catalog.releases();
    }
    catch (error) {
        if (!(error instanceof _resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .NoReleaseList */ .JP))
            throw error;
        const message = `Cannot tell whether ${toolchain.name} is outdated. ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
        if (level === 'fail')
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message);
        log.info(message);
        return false;
    }
    const verdict = whyOutdated(toolchain, releases);
    if (!verdict)
        return false;
    const { update } = verdict;
    const { readAdvisories } = await __webpack_require__.e(/* import() */ 525).then(__webpack_require__.bind(__webpack_require__, 525));
    const advisories = await readAdvisories(toolchain, update, env).catch((error) => {
        const why = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)((0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/\s+/g, ' '), 500);
        log.info(`Cannot list the security advisories for ${toolchain.name}: ${why}`);
        return [];
    });
    const fault = `${toolchain.name} ${verdict.fault}.`;
    const { remedy, command, place } = adviceFor(update, file, context);
    let advisorySentences = [];
    if (advisories.length > 0) {
        const total = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(advisories.length, 'security advisory affects', 'security advisories affect');
        const ids = advisories.map(({ id, systems }) => id + onlyOn(systems));
        const heading = `${total} ${toolchain.name}`;
        const fixed = howManyFixed(advisories, update);
        advisorySentences = [
            `${heading}, though not necessarily your program: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortList */ .pg)(ids, 3)}.`,
            fixed,
        ];
        log.summary?.([
            { heading, level: 2 },
            { paragraph: fixed },
            { paragraph: `${fault} ${remedy}` },
            ...command.map((fenced) => ({ fenced, language: 'sh' })),
            { paragraph: SCOPE },
            ...advisoryTables(advisories),
        ]);
    }
    const message = [fault, ...advisorySentences, remedy, ...command].join(' ');
    if (level === 'fail')
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message, place);
    log.note({ level: 'warning', message, ...place });
    return true;
}
const SCOPE = [
    'Advisories affect the release, not necessarily your program. ',
    (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .link */ .nf)('govulncheck', 'https://go.dev/doc/security/vuln/'),
    ' finds the ones that your code calls, but it does not look at the go command or the compiler.',
];
/**
 * How many advisories the job summary shows at once. The rest are collapsed, so that the list does
 * not push the gate's result off the screen.
 */
const OPEN_ROWS = 5;
const MAX_FOLDED_ROWS = 300;
/**
 * A suffix such as " (windows only)". An advisory for another system than the runner's is marked
 * and not hidden, since the job may cross-compile for that system.
 */
function onlyOn(systems) {
    return systems.length > 0 ? ` (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(systems.join('; '), 80)} only)` : '';
}
function howManyFixed(advisories, { name }) {
    const fixed = advisories.filter(({ fixedByUpdate }) => fixedByUpdate).length;
    if (advisories.length === 1)
        return `Updating to ${name} ${fixed ? 'fixes' : 'does not fix'} it.`;
    return `Updating to ${name} fixes ${fixed === advisories.length ? 'all' : fixed || 'none'} of them.`;
}
function advisoryTables(advisories) {
    const columns = ['Advisory', 'Package', 'Flaw', 'Fixed in'];
    const rows = advisories.map(({ id, packages, summary, fixedIn, systems }) => [
        // A private database may have IDs of its own, which have no public page.
        /^GO-\d+-\d+$/.test(id) ? (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .link */ .nf)(id, `https://pkg.go.dev/vuln/${id}`) : id,
        (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .firstNamesAsCode */ .QS)(packages.map((name) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(name, 80)), 2),
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(summary, 200) + onlyOn(systems),
        fixedIn ?? 'no release yet',
    ]);
    const rest = rows.slice(OPEN_ROWS);
    const folded = {
        details: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(rest.length, 'older advisory', 'older advisories'),
        blocks: [{ columns, rows: (0,_base_document_js__WEBPACK_IMPORTED_MODULE_9__/* .firstRows */ .C)(rest, MAX_FOLDED_ROWS) }],
    };
    return [{ columns, rows: rows.slice(0, OPEN_ROWS) }, ...(rest.length > 0 ? [folded] : [])];
}


/***/ }),

/***/ 645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ select_select)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/overlay.ts
var overlay = __webpack_require__(6946);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/config/events.ts
var events = __webpack_require__(8401);
// EXTERNAL MODULE: ./src/config/names.ts
var names = __webpack_require__(6234);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __webpack_require__(5182);
// EXTERNAL MODULE: ./src/select/outdated.ts
var outdated = __webpack_require__(2114);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/go/find.ts
var find = __webpack_require__(827);
// EXTERNAL MODULE: ./src/go/modules.ts
var modules = __webpack_require__(43);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __webpack_require__(3059);
;// CONCATENATED MODULE: ./src/select/project.ts
// Finding the module file (a go.mod or go.work) that decides the toolchain.










/**
 * Reads the module file that decides the toolchain. That is `named`, from go-version-file, if it is
 * given. Otherwise it is the file that the go command would use in the working directory. If there
 * is none, it is the file below the working directory that selects the newest toolchain.
 */
function readProject(context, named) {
    const { dir, workspace, settings, overlay } = context;
    const read = (0,collections/* memoize */.Bj)((file) => {
        try {
            return (0,modfile/* readModuleFile */.LI)(file, workspace, overlay);
        }
        catch (error) {
            if (error instanceof base_error/* UserError */.yo)
                return error;
            throw error;
        }
    });
    const gowork = settings.get('GOWORK');
    const above = (0,find/* findGoWork */.p)(dir, gowork, overlay) ?? (0,find/* findGoMod */.I)(dir, overlay);
    const governing = above === undefined ? undefined : read(above);
    const direct = named === undefined ? governing : read(named);
    const found = direct === undefined
        ? searchBelow(context, read)
        : { ...(direct instanceof base_error/* UserError */.yo ? { fault: direct } : { file: direct }), warnings: [] };
    const { file } = found;
    // The go command ignores go-version-file. Find the files that it would read instead: the one for
    // the working directory, and any go.work above the named file.
    const others = (named === undefined ? [] : (0,collections/* unique */.Am)([above, (0,find/* findGoWork */.p)(external_node_path_default().dirname(named), gowork, overlay)])).flatMap((other) => (other === undefined || other === named ? [] : read(other)));
    const overriding = others.filter((other) => !(other instanceof base_error/* UserError */.yo));
    return {
        ...found,
        governing: governing instanceof base_error/* UserError */.yo ? 'invalid' : governing,
        overriding,
        module: (file?.kind === 'work' && memberAt(context, file, read)) || file,
        warnings: [
            ...found.warnings,
            ...others.filter((other) => other instanceof base_error/* UserError */.yo).map((e) => (0,base_error/* noteOf */.kH)(e, 'warning')),
            ...[file ?? [], overriding].flat().flatMap((each) => newerGoWarnings(each, read)),
        ],
    };
}
/** The module that `dir` is in, if the workspace lists it or lies above it. */
function memberAt({ dir, overlay }, work, read) {
    const goMod = (0,find/* findGoMod */.I)(dir, overlay);
    const member = goMod === undefined ? undefined : read(goMod);
    if (!member || member instanceof base_error/* UserError */.yo)
        return undefined;
    return work.uses.includes(member.dir) || (0,files/* within */.ux)(work.dir, member.dir) ? member : undefined;
}
function searchBelow(context, read) {
    const results = (0,modules/* ownModuleFiles */.mF)(context)
        .filter((file) => context.settings.get('GOWORK') !== 'off' || file.endsWith('.mod'))
        .map(read);
    const warnings = results
        .filter((result) => result instanceof base_error/* UserError */.yo)
        .map((error) => ({ ...(0,base_error/* noteOf */.kH)(error, 'warning'), message: `Skipping ${error.message}` }));
    const files = results.filter((result) => !(result instanceof base_error/* UserError */.yo));
    const members = new Set(files.flatMap((file) => file.uses));
    const candidates = files
        .filter((file) => file.kind === 'work' || !members.has(file.dir))
        .map((file) => ({ file, toolchain: (0,lines/* moduleToolchain */.my)(file).toolchain }));
    // A file whose lines name a toolchain outranks one that merely gets the pinned release.
    const named = candidates.filter(({ file }) => namesToolchain(file));
    const ranked = (named.length > 0 ? named : candidates).toSorted((a, b) => (0,go_version/* compare */.UD)(b.toolchain.version, a.toolchain.version));
    const project = { file: ranked[0]?.file, warnings };
    if ((0,collections/* unique */.Am)(ranked.map(({ toolchain }) => toolchain.name)).length > 1) {
        const list = ranked.map(({ file, toolchain }) => `${file.name} (${toolchain.name})`);
        project.disagreement = {
            level: 'notice',
            message: `These files select different toolchains, so the newest is used: ${(0,words/* shortList */.pg)(list, 10)}. Set working-directory to choose one.`,
        };
    }
    return project;
}
/**
 * Whether the file's own lines select a toolchain, so that it does not get the action's default.
 */
function namesToolchain(file) {
    return !(0,lines/* moduleToolchain */.my)(file).floor || !(0,go_version/* older */.$L)((0,modfile/* goVersionOf */.aS)(file), go_version/* GO_1_21 */.Ni);
}
/**
 * Warns of each workspace member or local replacement that needs a newer Go than `file` declares.
 * The go command refuses to build in that case.
 */
function newerGoWarnings(file, read) {
    const declared = (0,modfile/* goVersionOf */.aS)(file);
    return (0,collections/* unique */.Am)([...file.uses, ...file.replacements]).flatMap((dir) => {
        const goMod = external_node_path_default().join(dir, 'go.mod');
        const other = (0,files/* isFile */.fo)(goMod) ? read(goMod) : undefined;
        if (other instanceof base_error/* UserError */.yo)
            return [(0,base_error/* noteOf */.kH)(other, 'warning')];
        if (!other?.go || (0,go_version/* older */.$L)(other.go.value, go_version/* GO_1_21 */.Ni) || !(0,go_version/* older */.$L)(declared, other.go.value))
            return [];
        const needs = other.go.value.text;
        const command = file.uses.includes(dir)
            ? ['work', 'use', (0,files/* relative */.V8)(file.dir, dir)]
            : [file.kind, 'edit', `-go=${needs}`, external_node_path_default().basename(file.path)];
        const message = `${other.name} needs go ${needs}, but ${file.name} has go ${declared.text}. Run: ${(0,lines/* commandBeside */.Qd)(file, command)}`;
        return [{ level: 'warning', message, file: other.path, line: other.go.line }];
    });
}

// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
// EXTERNAL MODULE: ./src/select/setting.ts
var setting = __webpack_require__(1500);
// EXTERNAL MODULE: ./src/select/spec.ts
var spec = __webpack_require__(9065);
;// CONCATENATED MODULE: ./src/select/select.ts
// Selects the toolchain for a run. Start reading this folder here. The steps are:
// 1. Gather the facts: go-version (spec.ts) or a version file (versionfile.ts), the GOTOOLCHAIN
//    setting (setting.ts), and go.mod or go.work (project.ts).
// 2. Decide what to ask for, such as "stable" or "at least go1.24.0" (decide.ts). lines.ts has the
//    rules for the go and toolchain lines.
// 3. Resolve that request to one toolchain (resolve.ts).
// 4. Say whether the toolchain is outdated (outdated.ts), and list its security advisories
//    (advisories.ts).
//
// newer.ts is separate: it picks a newer Go for installing a tool that needs one.














/** Selects the toolchain and logs why. This may fetch the list of releases, but not a toolchain. */
async function select_select(options, context, catalog) {
    const { log } = context;
    const facts = await gatherFacts(options, context);
    const { version, setting, project } = facts;
    const { want, notes, ...decision } = (0,decide/* decide */.LD)(facts);
    const pathOnly = !version && setting?.switching === 'path';
    const resolved = await (0,resolve/* resolve */.hd)(want, options.checkLatest && !pathOnly, catalog, log);
    const { toolchain, how } = resolved;
    const { file, governing, module } = project;
    // Advice on getting a later patch is of no use when check-latest has just found one.
    const raised = want.kind === 'floor' && how !== undefined;
    for (const note of notes)
        if (!(raised && note.aboutPatch))
            log.note(note);
    for (const note of (0,decide/* tooOldWarnings */.rE)(toolchain, facts))
        log.note(note);
    const decidingFile = decision.byLines ? file : undefined;
    const warned = options.outdated !== 'off' &&
        (await (0,outdated/* checkOutdated */.hJ)(toolchain, decidingFile, options.outdated, catalog, context));
    // `outdated: off` turns off only the check above, which needs the network.
    const isJob = context.frontend === 'action';
    const old = isJob && !warned ? (0,outdated/* checkOutdatedOffline */.M0)(toolchain, decidingFile, context) : undefined;
    const reason = `${decision.reason}${how ? `; ${how}` : ''}`.replace(/\p{Cc}/gu, ' ');
    const remark = old || (isJob && warned) ? '' : patchRemark(want, resolved, options, context);
    log.info(`Selected ${toolchain.name}: ${reason}${remark}`);
    // Testing with an old Go is often intended, so that gets only a line in the log. It gets a
    // warning if the job is for a tag or a release, and the module's own lines chose the old Go,
    // as they do by default and with `go-version: module`.
    if (old && decidingFile && (0,events/* isForRelease */.n)(context.env))
        log.note(old);
    else if (old)
        log.info(old.message);
    return {
        ...resolved,
        reason,
        language: (0,go_version/* language */.BH)(module ? (0,modfile/* goVersionOf */.aS)(module) : toolchain.version),
        explicit: version !== undefined,
        pathOnly,
        setting,
        file,
        governing,
    };
}
/**
 * A remark for the log that a toolchain such as go1.24.0 lacks later security patches. It is left
 * out if the list of releases has just shown that there is no later match.
 */
function patchRemark({ kind }, { toolchain, listed }, { checkLatest }, context) {
    if (toolchain.version.patch !== '0' || (0,go_version/* suffixOf */.jT)(toolchain) || listed)
        return '';
    const option = (0,names/* optionName */.f)(context, 'check-latest', context.frontend === 'action' ? 'true' : '');
    const helps = !checkLatest && (kind === 'floor' || kind === 'range');
    return `. This first release lacks any later security patches${helps ? `; for those, set ${option}` : ''}.`;
}
const MODULE_FILE = /\.(mod|work)$/i;
/** Matches a go-version that is really a file name, such as go.mod. It acts as go-version-file. */
const FILE_NAME = /\.(mod|work|go-version|tool-versions|toml)$/i;
async function gatherFacts(options, context) {
    const { workspace, dir, settings, local, log } = context;
    const isFileName = FILE_NAME.test(options.goVersion);
    const goVersion = isFileName ? '' : options.goVersion;
    const goVersionFile = isFileName ? options.goVersion : options.goVersionFile;
    const warnOfBoth = () => {
        const message = 'Both go-version and go-version-file are set. go-version decides.';
        log.note({ level: 'warning', message });
    };
    if (isFileName && options.goVersionFile)
        warnOfBoth();
    let version;
    let named;
    if (goVersion) {
        version = {
            spec: (0,spec/* parseSpecInput */.d)(goVersion, 'go-version'),
            reason: `go-version is ${goVersion}`,
        };
        // With minimum and module, a module file says which go line is meant.
        const needsFile = version.spec.kind === 'minimum' || version.spec.kind === 'module';
        if (goVersionFile && !(needsFile && MODULE_FILE.test(goVersionFile)))
            warnOfBoth();
    }
    if (goVersionFile) {
        const from = context.frontend === 'command' ? context.cwd : workspace;
        const file = locate(external_node_path_default().resolve(from, goVersionFile));
        const input = isFileName ? 'go-version' : 'go-version-file';
        if (!version)
            checkVersionFile(file, goVersionFile, input, context);
        if (MODULE_FILE.test(file)) {
            named = file;
        }
        else if (!version) {
            const name = (0,files/* relative */.V8)(workspace, file);
            const { parseVersionFile } = await Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(38)]).then(__webpack_require__.bind(__webpack_require__, 5038));
            const { text, spec } = parseVersionFile((0,files/* readBytes */.io)((0,overlay/* contentPath */.nX)(file, context.overlay), name), name);
            version = { spec, reason: `${name} says ${text}` };
        }
    }
    return {
        version,
        setting: (0,setting/* parseSetting */.W)(options.gotoolchain, settings.chosen('GOTOOLCHAIN')),
        project: readProject(context, named),
        named: named !== undefined,
        local,
        hint: (0,files/* entriesOf */.Mc)(dir).length === 0
            ? 'The directory is empty: run actions/checkout before this step.'
            : 'Set working-directory to the module, or set go-version.',
    };
}
/**
 * The canonical path of a version file, comparable with the workspace's path. If the file is itself
 * a symbolic link, that link is not followed: the link's name tells the file's format, and the go
 * command resolves the file's relative paths from the link's directory.
 */
function locate(file) {
    const inRealDir = external_node_path_default().join((0,files/* realPath */.Ye)(external_node_path_default().dirname(file)), external_node_path_default().basename(file));
    const real = (0,files/* realPath */.Ye)(inRealDir);
    return real.toLowerCase() === inRealDir.toLowerCase() ? real : inRealDir;
}
/** Throws if the version file does not exist, with advice for the usual mistakes. */
function checkVersionFile(file, given, input, { workspace, dir }) {
    if ((0,files/* stat */.w6)(file))
        return;
    const below = external_node_path_default().resolve(dir, given);
    let remedy = 'Check the path, and that the repository is checked out first.';
    if (/^(go|v)?\d+\.\d/.test(given))
        remedy = 'Give a version as go-version.';
    if ((0,files/* stat */.w6)(below)) {
        remedy = `The path does not start at working-directory: write ${(0,files/* relative */.V8)(workspace, below)}.`;
    }
    throw new base_error/* UserError */.yo(`${input}: ${(0,files/* relative */.V8)(workspace, file)} does not exist. ${remedy}`);
}


/***/ }),

/***/ 1500:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseSetting)
/* harmony export */ });
/* unused harmony export settingToExport */
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2054);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3059);
// The GOTOOLCHAIN setting: reading the user's, and deciding what later steps get.




/** Parses the `gotoolchain` input if there is one, else the value that Go's own settings have. */
function parseSetting(input, inherited) {
    const given = input || inherited;
    if (!given)
        return undefined;
    const text = given.replace(/(?<=^|\+)(auto|path|local)(?=$|\+)/gi, (word) => word.toLowerCase());
    const label = input ? `gotoolchain: ${text}` : `GOTOOLCHAIN=${text}`;
    const setting = { text, label, fromInput: input !== '' };
    if (text === 'auto')
        return { ...setting, switching: 'auto' };
    if (text === 'path')
        return { ...setting, start: 'local', switching: 'path' };
    const [first = '', switching, ...rest] = text.split('+');
    const start = first === 'local' ? first : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseToolchain */ .HC)(first);
    const known = switching === undefined || switching === 'auto' || switching === 'path';
    if (!start || !known || rest.length > 0 || /\s/.test(text)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${input ? 'gotoolchain' : 'GOTOOLCHAIN'} is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(given)}. Use auto, path, local or a name like go1.24.3; the last two may end in +auto or +path.`);
    }
    return { ...setting, start, switching };
}
/**
 * The value of GOTOOLCHAIN to export so that later steps run `toolchain`. Undefined if the user
 * gave no version and no setting, and Go would not switch for the module. Leaving the variable
 * alone then lets `go install tool@latest` still switch to a newer Go that a tool needs.
 */
function settingToExport(toolchain, selection) {
    const { setting, explicit, governing } = selection;
    if (governing === 'invalid' || switchFrom(toolchain, governing))
        return 'local';
    if (!setting && !explicit)
        return undefined;
    return setting?.switching ?? 'local';
}


/***/ }),

/***/ 9065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseSpec),
/* harmony export */   d: () => (/* binding */ parseSpecInput)
/* harmony export */ });
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2054);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
// The forms that go-version takes.




const MAX_SPEC = 256;
/** Parses a version, a range or a keyword. `origin` is the input or file that it came from. */
function parseSpec(text, origin) {
    const keyword = text.toLowerCase();
    if (keyword === 'stable' || keyword === 'latest')
        return { kind: 'stable' };
    const kind = ['oldstable', 'next', 'minimum', 'module'].find((one) => one === keyword);
    if (kind)
        return { kind };
    if (text.length <= MAX_SPEC && !/[\r\n]/.test(text)) {
        const bare = text.replace(/^=?\s*v?/, '');
        const toolchain = /^[\w.+-]+$/.test(bare) ? parseExactVersion(bare) : undefined;
        if (toolchain)
            return { kind: 'exact', toolchain, spelling: bare.replace(/^go/, '') };
        if (text && semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(text)) {
            return { kind: 'range', range: text, spelling: /^\d+\.\d+$/.exec(bare)?.[0] };
        }
    }
    if (/^(go)?tip$|^master$/.test(keyword))
        return { kind: 'unreleased', name: text };
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a Go version. ${remedyFor(keyword)}`);
}
function remedyFor(text) {
    if (/\.(mod|work)$/.test(text))
        return 'Name a file with go-version-file, or use module.';
    if (text.startsWith('$'))
        return 'No shell reads this. In a workflow, write ${{ env.NAME }}.';
    if (/^\[|^array$|,/.test(text))
        return 'Give one version. For several, use a matrix.';
    return 'Use a release (1.25.3, 1.26rc1), a range (1.25, ^1.24), stable, oldstable, next, minimum or module.';
}
function parseExactVersion(text) {
    const isGoName = text.startsWith('go') || /^\d+\.\d+(alpha|beta|rc)\d/.test(text);
    if (!isGoName)
        return (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .fromSemver */ .pe)(text);
    const toolchain = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToolchain */ .HC)(`go${text.replace(/^go/, '')}`);
    return toolchain && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .published */ .H3)(toolchain);
}
/** Parses a workflow's input, where YAML may have read an unquoted 1.20 as the number 1.2. */
function parseSpecInput(text, input) {
    if (/^1\.[123]$/.test(text)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${input} is ${text}, which is how YAML reads an unquoted ${text}0. Quote it: '${text}0'. For Go ${text} itself, write ${text}.x.`);
    }
    return parseSpec(text, input);
}


/***/ })

};
