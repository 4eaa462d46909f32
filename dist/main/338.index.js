export const id = 338;
export const ids = [338];
export const modules = {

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

/***/ 6763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ SETTINGS_FILES),
/* harmony export */   Gt: () => (/* binding */ findSettingsFiles),
/* harmony export */   iH: () => (/* binding */ usingSettings),
/* harmony export */   iN: () => (/* binding */ applySettings),
/* harmony export */   ur: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3073);
/* harmony import */ var _go_overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6946);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6234);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6599);
// .github/gotoolchain.yml holds the gate's settings, so that a laptop and CI use the same ones.








/** The paths that the settings file may have, from the root of the repository. */
const SETTINGS_FILES = ['.github/gotoolchain.yml', '.github/gotoolchain.yaml'];
/** The settings files in the checkout. A broken symbolic link counts, so that it gets an error. */
function findSettingsFiles({ repository, overlay }) {
    return SETTINGS_FILES.filter((name) => {
        const file = (0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name), overlay);
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)).some((entry) => entry.name === node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file));
    });
}
/** Reads a settings file, or the copy that an overlay puts in its place. */
function readSettingsFile({ repository, overlay }, name) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name);
    // We wrote the overlay's copy ourselves, so it needs none of the checks for symbolic links.
    if (overlay?.replace.has(file))
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)((0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, overlay), name);
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(file))
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a link to nothing. Make it a file.`);
    // An error message quotes the file, and a symbolic link could lead to a file with secrets.
    if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) && !(0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__/* .isCommittable */ .El)(repository, file)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a link that leads out of the checkout. Make it a file.`);
    }
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, name);
}
/**
 * Fills in the `wanted` settings from the file, except where an input or a flag gave a value. Paths
 * in the file start at the root of the repository, and are converted to work from `dir`.
 */
function applySettings(options, file, wanted, { repository, dir }) {
    const { packages, baseline } = file.values;
    const values = {
        ...file.values,
        packages: packages.map((pattern) => fromDir((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(dir, repository), pattern)),
        baseline: baseline && node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(repository, baseline),
    };
    const lines = new Map([...file.lines].filter(([name]) => wanted.includes(name) && !options.given.includes(name)));
    const line = lines.get('fix-baseline');
    // --update-baseline writes to this path, so a file in the checkout may not point it elsewhere.
    if (line && baseline && !(0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__/* .isCommittable */ .El)(repository, values.baseline)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file.name}:${line}: fix-baseline is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(baseline)}, which is outside the checkout. Give a path from the root of the repository.`, { file: file.path, line });
    }
    const taken = _table_js__WEBPACK_IMPORTED_MODULE_6__/* .SETTINGS */ .yy.filter(({ input }) => lines.has(input)).map(({ field }) => [field, values[field]]);
    return { ...options, ...Object.fromEntries(taken), file: { ...file, values, lines } };
}
/** If the root is at "..", the pattern "./cmd/..." becomes ".././cmd/...". An import path stays. */
function fromDir(root, pattern) {
    return root !== '.' && /^\.\.?([/\\]|$)/.test(pattern) ? `${root}/${pattern}` : pattern;
}
/** For a setting from the file, adds the file's name and the line to any error that `use` throws. */
function usingSettings({ file }, context) {
    return (name, use) => {
        const line = file?.lines.get(name);
        if (!file || !line)
            return use((0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .optionName */ .f)(context, name));
        try {
            return use(name);
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file.name}:${line}: ${error.message}`, { file: file.path, line });
        }
    };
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
/* harmony export */   jR: () => (/* binding */ headLine),
/* harmony export */   u4: () => (/* binding */ addedLines)
/* harmony export */ });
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
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   qD: () => (/* binding */ renamesSince),
/* harmony export */   sR: () => (/* binding */ changesSince),
/* harmony export */   tw: () => (/* binding */ forkPoint)
/* harmony export */ });
/* unused harmony exports ownChangesSince, localChanges, headOrEmpty */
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
        runGit(checkout, 'rev-parse', '--git-path', 'MERGE_HEAD'),
    ]);
    const mergeHead = path.resolve(checkout.repository, file.trimEnd());
    const heads = isFile(mergeHead) ? readBytes(mergeHead, mergeHead).toString().match(/\w+/g) : [];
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
        const isShallow = await askGit(checkout, 'rev-parse', '--is-shallow-repository');
        const remedy = isShallow === 'true'
            ? 'The clone is shallow: run "git fetch --unshallow" first.'
            : 'Name a related commit with --base.';
        throw new GitError(`git finds no commit that ${quote(name)} and HEAD share. ${remedy}`);
    }
    catch (error) {
        if (base && error instanceof GitError)
            throw new UserError(`--base: ${error.message}`);
        return throwAsUnknownChanges(error);
    }
}
/** What the next commit is compared with: HEAD, or before the first commit the empty tree. */
async function headOrEmpty(checkout) {
    if (await findCommit(checkout, 'HEAD'))
        return 'HEAD';
    return (await runGit(checkout, 'hash-object', '-t', 'tree', '/dev/null')).trim();
}
async function namedBase(checkout, base) {
    const commit = base.startsWith('-') ? undefined : await findCommit(checkout, base);
    if (commit)
        return commit;
    throw new GitError(`git knows no commit ${quote(base)}. Check the name, or fetch it first.`);
}
async function defaultBase(checkout) {
    const trunk = await findCommit(checkout, 'origin/HEAD');
    if (trunk)
        return ['origin/HEAD', trunk];
    // git counts a branch without an upstream as a fatal error.
    const upstream = await findCommit(checkout, '@{upstream}').catch(() => undefined);
    if (upstream)
        return ['@{upstream}', upstream];
    throw new GitError('there is no base to compare with. Name one with --base.');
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
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1524);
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

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   Kx: () => (/* binding */ isUserTag),
/* harmony export */   Z: () => (/* binding */ fileNameTags),
/* harmony export */   eo: () => (/* binding */ impliedRelease),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   ti: () => (/* binding */ hasTag),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
// Build constraints, as packages go/build and go/build/constraint have them.
/** Go's own limit on the size of an expression, which also bounds the recursion here. */
const MAX_OPERANDS = 1000;
/** Parses the text after `//go:build`; nothing if the go command would refuse it. */
function parseConstraint(text) {
    const pattern = /[ \t]*(&&|\|\||[()!]|[\p{L}\p{Nd}_.]+|$|[^])/uy;
    let token = '';
    let operands = 0;
    const advance = () => {
        const taken = token;
        token = pattern.exec(text)?.[1] ?? '';
        return taken;
    };
    const chain = (op, symbol, operand) => {
        let x = operand();
        while (x && token === symbol) {
            advance();
            const y = operand();
            x = y && { op, x, y };
        }
        return x;
    };
    const or = () => chain('or', '||', () => chain('and', '&&', not));
    const not = () => {
        if (++operands > MAX_OPERANDS)
            return undefined;
        if (token !== '!')
            return atom();
        advance();
        const x = atom();
        return x && { op: 'not', x };
    };
    const atom = () => {
        const first = advance();
        if (first !== '(') {
            return /^[\p{L}\p{Nd}_.]/u.test(first) ? { op: 'tag', tag: first } : undefined;
        }
        const inner = or();
        return advance() === ')' ? inner : undefined;
    };
    advance();
    const expr = or();
    return token === '' ? expr : undefined;
}
/** Whether an expression holds, given which tags do. */
function holds(expr, has) {
    switch (expr.op) {
        case 'tag':
            return has(expr.tag);
        case 'not':
            return !holds(expr.x, has);
        case 'and':
            return holds(expr.x, has) && holds(expr.y, has);
        case 'or':
            return holds(expr.x, has) || holds(expr.y, has);
    }
}
/** The N of a release tag go1.N. In this file, a "release" is such a number, as in go/build. */
function releaseOf(tag) {
    const digits = /^go1\.(\d+)$/.exec(tag)?.[1];
    return digits === undefined ? undefined : Number(digits);
}
/**
 * The lowest N such that the expression requires go1.N, or -1 if it requires no release. For "linux
 * && go1.22" it is 22. This follows Go's `constraint.GoVersion`.
 */
function impliedRelease(expr, negated = false) {
    if (expr.op === 'tag') {
        // Like Go, this finds a release at the end of any tag.
        const release = expr.tag === 'go1' ? 0 : releaseOf(expr.tag.replace(/^.*?(?=go1\.)/, ''));
        return negated ? -1 : (release ?? -1);
    }
    if (expr.op === 'not')
        return impliedRelease(expr.x, !negated);
    const combine = (expr.op === 'and') !== negated ? Math.max : Math.min;
    return combine(impliedRelease(expr.x, negated), impliedRelease(expr.y, negated));
}
/** The tags that an expression mentions. */
function tagsOf(expr) {
    if (expr.op === 'tag')
        return [expr.tag];
    return expr.op === 'not' ? tagsOf(expr.x) : tagsOf(expr.x).concat(tagsOf(expr.y));
}
const words = (text) => new Set(text.split(' '));
const UNIX = words('aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris');
const KNOWN_OS = new Set([...UNIX, ...words('js nacl plan9 wasip1 windows zos')]);
const KNOWN_ARCH = words('386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 ' +
    'mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm');
const ALSO_MATCHES = {
    android: 'linux',
    illumos: 'solaris',
    ios: 'darwin',
};
/** The tags that a name like x_linux_arm64_test.go requires. */
function fileNameTags(filename) {
    const [, ...parts] = (filename.split('.')[0] ?? '').split('_');
    if (parts.at(-1) === 'test')
        parts.pop();
    const [last = '', before = ''] = parts.reverse();
    if (KNOWN_OS.has(before) && KNOWN_ARCH.has(last))
        return [before, last];
    return KNOWN_OS.has(last) || KNOWN_ARCH.has(last) ? [last] : [];
}
/** Whether a tag is one that people set with -tags, and not one that the go command sets. */
function isUserTag(tag) {
    const builtIn = /^(unix|cgo|gc|gccgo|race|msan|asan|boringcrypto)$|\./.test(tag);
    return !builtIn && !KNOWN_OS.has(tag) && !KNOWN_ARCH.has(tag);
}
/** Whether a build has a tag. Experiments and feature levels such as amd64.v3 count as unset. */
function hasTag(build, tag) {
    const release = releaseOf(tag);
    return ([build.goos, build.goarch, ALSO_MATCHES[build.goos], 'gc'].includes(tag) ||
        (tag === 'unix' && UNIX.has(build.goos)) ||
        (tag === 'cgo' && build.cgo) ||
        (release !== undefined && release >= 1 && release <= build.release) ||
        build.tags.includes(tag));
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

/***/ 6401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KX: () => (/* binding */ codeOnly),
/* harmony export */   RW: () => (/* binding */ parseHeader),
/* harmony export */   Rn: () => (/* binding */ endOfImports),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   ay: () => (/* binding */ readHeader),
/* harmony export */   mK: () => (/* binding */ includes)
/* harmony export */ });
/* unused harmony export endOfCommentOrLiteral */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6811);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6946);
// What the top of a Go file says: its constraints, its directives, and whether it is generated.





/** Whether the go command would compile a file of this name into a package. */
function isSource(file) {
    return /\.(go|s|S|sx|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|swig|swigcxx|syso)$/.test(file);
}
/**
 * How much of a file `readHeader` reads. The header's comments and imports come first in a file.
 */
const HEADER_BYTES = 1 << 20;
/**
 * The offset just after the end of a comment or literal. `opener` is its opening token, such as //
 * or a quote, and `from` is the offset just after that token.
 */
function endOfCommentOrLiteral(source, opener, from) {
    if (opener === '"' || opener === "'") {
        let at = from;
        while (at < source.length && source[at] !== opener && source[at] !== '\n') {
            at += source[at] === '\\' ? 2 : 1;
        }
        return Math.min(at + 1, source.length);
    }
    const closer = { '//': '\n', '/*': '*/' }[opener] ?? opener;
    const at = source.indexOf(closer, from);
    return at < 0 ? source.length : at + closer.length;
}
/**
 * Replaces comments and quoted literals with spaces, so that every offset stays the same. Those for
 * which `keep` returns true stay.
 */
function codeOnly(source, keep) {
    // Match only the opening token. A regular expression for a whole literal would overflow the stack
    // on the huge literals in generated code.
    const opening = /\/[/*]|["'`]/g;
    let [code, end] = ['', 0];
    for (let match; (match = opening.exec(source)); opening.lastIndex = end) {
        code += source.slice(end, match.index);
        end = endOfCommentOrLiteral(source, match[0], opening.lastIndex);
        const text = source.slice(match.index, end);
        code += keep?.(text) ? text : ' '.repeat(text.length);
    }
    return code + source.slice(end);
}
/** The offset at which the first declaration after the imports starts. */
function endOfImports(code) {
    return /\b(?:func|type|var|const)\b/.exec(code)?.index ?? code.length;
}
/** Parses the start of a Go file. */
function parseHeader(file, source) {
    const header = { path: file, plusBuild: [], debug: [], generated: false, cgo: false };
    const text = source.replace(/^\uFEFF/, '');
    const piece = /\s+|\/\/.*|\/\*[^]*?\*\//y;
    let pending = [];
    let onlyLineComments = true;
    let [line, end, startsLine] = [1, 0, true];
    for (let match; (match = piece.exec(text)); end = piece.lastIndex) {
        const [token] = match;
        const breaks = token.split('\n').length - 1;
        const [, directive, rest = ''] = /^\/\/(go:build|go:debug|\s*\+build)(\s.*)?$/.exec(token) ?? [];
        if (directive === 'go:build' && startsLine) {
            header.goBuild ??= { text: rest.trim(), expr: (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConstraint */ .FJ)(rest.trim()) };
        }
        else if (directive === 'go:debug') {
            const [key = '', value = ''] = rest.trim().split('=');
            header.debug.push({ key, value, line });
        }
        else if (directive?.endsWith('+build') && onlyLineComments) {
            pending.push(rest.trim());
        }
        else if (token.startsWith('/*')) {
            onlyLineComments = false;
        }
        else if (breaks > 1 && onlyLineComments) {
            // A +build line counts only if a blank line follows it before the package clause.
            for (const constraint of pending)
                header.plusBuild.push(constraint);
            pending = [];
        }
        header.generated ||= /^\/\/ Code generated .* DO NOT EDIT\.$/m.test(token);
        startsLine = !token.startsWith('/') && (breaks > 0 || startsLine);
        line += breaks;
    }
    if (text.includes('"C"', end)) {
        const code = codeOnly(text.slice(end), (literal) => literal === '"C"');
        header.cgo = code.slice(0, endOfImports(code)).includes('"C"');
    }
    return header;
}
const headerBuffer = Buffer.allocUnsafe(HEADER_BYTES);
/** Reads the start of a Go file. Anything but a regular file reads as empty. */
function readHeader(file, overlay) {
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_4__/* .contentPath */ .nX)(file, overlay)))
        return parseHeader(file, '');
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync((0,_overlay_js__WEBPACK_IMPORTED_MODULE_4__/* .contentPath */ .nX)(file, overlay), 'r');
    try {
        return parseHeader(file, headerBuffer.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, headerBuffer)));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
/** Whether a file's name and constraints hold, given which tags do. */
function matches({ path: file, goBuild, plusBuild }, has) {
    if (!(0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNameTags */ .Z)(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file)).every(has))
        return false;
    if (goBuild)
        return goBuild.expr !== undefined && (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(goBuild.expr, has);
    const term = (text) => (text.startsWith('!') ? !has(text.slice(1)) : has(text));
    return plusBuild.every((line) => line.split(/\s+/).some((all) => all.split(',').every(term)));
}
/** Whether a build includes a file. */
function includes(build, header) {
    return (build.cgo || !header.cgo) && matches(header, (tag) => (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .hasTag */ .ti)(build, tag));
}


/***/ }),

/***/ 8217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ writeFailure),
/* harmony export */   mk: () => (/* binding */ VerificationError),
/* harmony export */   yT: () => (/* binding */ limitError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
// The errors for a download that is damaged or cannot be verified.


/** A download is not what was published. Unlike with `Unavailable`, no other source is tried. */
class VerificationError extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** The error for an archive that is too large. */
function limitError(limit) {
    return new VerificationError(`the archive is past the limit of ${limit}`);
}
/** Errors in writing a file that are caused by the archive, not by this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;
/**
 * The error for an archive's file that could not be written. It is a `VerificationError` only if
 * the archive is at fault, and not, for example, if the disk is full.
 */
function writeFailure(name, cause) {
    const { code = '', message } = cause;
    if (!ARCHIVE_FAULTS.test(code))
        return Object.assign(new Error(message), { code });
    const why = code === 'EEXIST' ? 'its name is used twice' : message;
    return new VerificationError(`the archive's entry ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is damaged: ${why}`);
}


/***/ }),

/***/ 6435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ fetchBytes),
  E: () => (/* binding */ request)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 2 modules
var lib = __webpack_require__(7061);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(6496);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/net/response.ts
var net_response = __webpack_require__(3640);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/net/url.ts
var net_url = __webpack_require__(486);
;// CONCATENATED MODULE: ./src/net/status.ts
// Turns a response with an error status into an error that gives the server's reason, and says
// whether to retry.






/** Limits on reading the body of an error response, which only adds detail to the message. */
const REASON_TIMEOUT_MS = 2000;
const MAX_REASON_BYTES = 64 << 10;
async function statusError(url, response, sentCredentials) {
    const { statusCode: status = 0, headers } = response;
    const reason = await reasonOf(url, response);
    const wait = requestedWaitMs(headers);
    // GitHub may report a rate limit as 403. Only the headers that ask for a wait, or the text of the
    // reason, distinguish that from a lack of permission.
    const isBusy = status === 429 || (status === 403 && (wait > 0 || 'retry-after' in headers));
    const limited = isBusy || (status === 403 && /rate limit/i.test(reason ?? ''));
    const answer = `${(0,net_url/* redact */.E)(url)} answered ${status} ${(external_node_http_default()).STATUS_CODES[status] ?? ''}`.trim();
    const hint = status === 401 && !sentCredentials ? ' (no credentials were sent)' : '';
    return new unavailable/* Unavailable */.$(`${answer}${reason ? `: ${reason}` : ''}${hint}`, {
        status,
        reason,
        limited,
        transient: isBusy || status >= 500 || status === 408,
        notActedOn: limited && wait > 0,
        wait,
    });
}
/** The wait that Retry-After or GitHub's x-ratelimit-reset header asks for, or else 0. */
function requestedWaitMs(headers) {
    const asked = 1000 * Number(headers['retry-after']) || 0;
    if (asked > 0 || headers['x-ratelimit-remaining'] !== '0')
        return Math.max(0, asked);
    const now = Date.parse(headers.date ?? '') || Date.now();
    return Math.max(0, 1000 * Number(headers['x-ratelimit-reset']) - now) || 0;
}
/**
 * The reason in the body of an error response: plain text from a module proxy, or a JSON message
 * from GitHub.
 */
async function reasonOf(url, response) {
    const { headers } = response;
    const [, type] = /^(?:text\/|application\/.*)(plain|json)/.exec(headers['content-type'] ?? '') ?? [];
    try {
        if (!type)
            return undefined;
        const reading = (0,net_response/* readAll */.yw)({ url, body: response, headers }, MAX_REASON_BYTES);
        const body = await (0,net_response/* withTimeout */.wj)(url, reading, REASON_TIMEOUT_MS);
        const text = type === 'json' ? jsonMessage((0,net_response/* parseJsonAnswer */.oV)(url, body)) : body.toString();
        // A server may repeat the address that it was asked for, whose query may hold a credential.
        return (0,words/* clip */.$Q)(text.replace(/\?\S+/g, '').replace(/\s+/g, ' ').trim(), 300) || undefined;
    }
    catch {
        return undefined; // The status says enough.
    }
    finally {
        response.destroy();
    }
}
/**
 * Joins the `message` of a JSON error with the items of its `errors`, each of which is a string or
 * an object with a `message` of its own.
 */
function jsonMessage(json) {
    if (!(0,base_json/* isRecord */.u4)(json))
        return '';
    return [json, json.errors]
        .flat()
        .map((part) => (0,base_json/* textOf */.b6)((0,base_json/* isRecord */.u4)(part) ? part.message : part))
        .filter(Boolean)
        .join(': ');
}

;// CONCATENATED MODULE: ./src/net/http.ts
// The HTTP client, for both small responses and large downloads. Start reading this folder here.
//
// `request` sends a request, follows redirects and retries. response.ts reads a successful response
// within limits of size and time. status.ts turns any other response into an `Unavailable` error
// (unavailable.ts), which says whether to retry. Callers get Authorization headers from
// credentials.ts, and url.ts keeps credentials out of messages.
//
// The Actions toolkit supplies only the runner's proxy settings. Its own client is not used, since
// it waits 10 s between tries and 3 minutes on a stalled connection.













const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_WAIT_MS = 5000;
const MAX_REDIRECTS = 10;
/**
 * Sends a request and passes the response to `consume`. After a transient failure, even one in the
 * middle of the body, the request is sent again and `consume` is called again.
 */
async function request(url, options, consume) {
    if (url.protocol === 'file:')
        return consume(openFile(url));
    let stalls = 0;
    let waitLeft = options.maxWaitMs ?? MAX_WAIT_MS;
    for (let attempt = 0;; attempt++) {
        const done = new AbortController();
        try {
            return await consume(await followRedirects(url, options, done));
        }
        catch (error) {
            if (!(error instanceof unavailable/* Unavailable */.$))
                throw error;
            const { transient, stalled, notActedOn, wait = 0 } = error.detail;
            const delay = RETRY_DELAYS_MS[attempt];
            const giveUp = !transient || (waitLeft -= wait) < 0 || (stalled && ++stalls > 1);
            const repeatable = options.body === undefined || notActedOn;
            if (giveUp || !delay || !repeatable || options.signal?.aborted)
                throw error;
            await (0,promises_.setTimeout)((0,time/* scaled */.v)(Math.max(delay, wait)));
        }
        finally {
            done.abort();
        }
    }
}
/** Fetches a response body of at most `limit` bytes into memory. */
function fetchBytes(url, options, limit) {
    return request(url, options, (response) => (0,net_response/* readAll */.yw)(response, limit));
}
function openFile(url) {
    const file = (0,external_node_url_.fileURLToPath)(url);
    const info = (0,files/* stat */.w6)(file);
    if (!info?.isFile())
        throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)}: no such file`, { status: 404 });
    const body = external_node_fs_default().createReadStream(file, { highWaterMark: 1 << 20 });
    return { url, body, length: info.size, headers: {} };
}
function methodOf({ method, body }) {
    return method ?? (body === undefined ? 'GET' : 'POST');
}
async function followRedirects(start, options, done) {
    const isGet = methodOf(options) === 'GET';
    for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await (0,net_response/* withTimeout */.wj)(url, send(url, options, done), options.patienceMs);
        const { statusCode: status = 0, headers } = response;
        if (status === 200 || (!isGet && status > 200 && status < 300)) {
            const length = Number(headers['content-length']) || undefined;
            return { url, body: (0,net_response/* chunksWithTimeout */.MY)(url, response), length, headers };
        }
        const redirected = [301, 302, 303, 307, 308].includes(status) && isGet;
        if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
            throw await statusError(url, response, options.authorize?.(url) !== undefined);
        }
        response.destroy();
        const next = new URL(headers.location, url);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)} redirects to the insecure ${(0,net_url/* redact */.E)(next)}`);
        }
        url = next;
    }
    throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(start)} redirects more than ${MAX_REDIRECTS} times`);
}
/**
 * One client per protocol. An `HttpClient` reuses the first agent that it creates, and an agent
 * works for either http or https, not both.
 */
const clientFor = (0,collections/* memoize */.Bj)(() => new lib/* HttpClient */.Qq('setup-gotoolchain', [], { keepAlive: true }));
function send(url, options, done) {
    return new Promise((resolve, reject) => {
        const authorization = options.authorize?.(url);
        const bare = Object.assign(new URL(url), { username: '', password: '' });
        const outgoing = (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(bare, {
            method: methodOf(options),
            agent: clientFor(url.protocol).getAgent(bare.href),
            headers: {
                'user-agent': 'setup-gotoolchain',
                ...options.headers,
                ...(authorization && { authorization }),
            },
            signal: options.signal,
        });
        // Node treats a finished request as already destroyed, so this closes the connection only if
        // the request is unfinished. Otherwise the connection stays open for reuse.
        done.signal.addEventListener('abort', () => outgoing.destroy());
        outgoing.on('error', (error) => {
            // Without a socket, nothing was sent. Either the tunnel through a proxy failed, or Node 24
            // reset the tunnel, as it does if the proxy answers before Node is ready.
            reject(outgoing.socket ? error : (0,unavailable/* networkError */.x)(url, error, true));
        });
        outgoing.on('response', resolve).end(options.body);
    });
}


/***/ }),

/***/ 3640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MY: () => (/* binding */ chunksWithTimeout),
/* harmony export */   gB: () => (/* binding */ MAX_ANSWER_BYTES),
/* harmony export */   oV: () => (/* binding */ parseJsonAnswer),
/* harmony export */   wj: () => (/* binding */ withTimeout),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6496);
/* harmony import */ var _unavailable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7841);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(486);
// Reading a response, within limits of size and time.




/** A connection that sends nothing for this long has stalled. */
const STALL_MS = 15_000;
/** The size limit for a response body that is read into memory. */
const MAX_ANSWER_BYTES = 64 << 20;
/** Reads a whole body of bounded size. */
async function readAll({ url, body }, limit = MAX_ANSWER_BYTES) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        if ((bytes += chunk.length) > limit) {
            throw new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(`the answer of ${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} exceeds the limit of ${limit >> 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** Parses the body of a response from `url`. All JSON from the network goes through this. */
function parseJsonAnswer(url, body) {
    try {
        return JSON.parse((0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeUnicode */ .EC)(body));
    }
    catch {
        throw new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(`the answer of ${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} is not JSON`);
    }
}
/**
 * Yields the chunks of a body, and fails if the connection stalls. Only the waits for the network
 * are timed, so that a slow consumer is not mistaken for a stall.
 */
async function* chunksWithTimeout(url, response) {
    const chunks = response[Symbol.asyncIterator]();
    for (;;) {
        const { done, value } = await withTimeout(url, chunks.next());
        if (done)
            return;
        yield value;
    }
}
/** Waits for one step of a request, and fails if that takes longer than the limit. */
async function withTimeout(url, step, limitMs = STALL_MS) {
    let timer;
    const stall = new Promise((_, reject) => {
        timer = setTimeout(() => {
            const message = `${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} sent nothing for ${limitMs / 1000} s`;
            reject(new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(message, { transient: true, stalled: true }));
        }, (0,_base_time_js__WEBPACK_IMPORTED_MODULE_3__/* .scaled */ .v)(limitMs));
    });
    try {
        return await Promise.race([step, stall]);
    }
    catch (error) {
        throw error instanceof _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$ ? error : (0,_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .networkError */ .x)(url, error);
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ }),

/***/ 7841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Unavailable),
/* harmony export */   x: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(486);
// The error for anything that a server or the network fails to deliver.


/**
 * A server or the network failed to deliver. This never means that a download failed verification,
 * so it is safe for the caller to try another source.
 */
class Unavailable extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    detail;
    constructor(message, detail = {}) {
        super(message);
        this.detail = detail;
    }
    /** Whether the source answered that it has no such thing. */
    get notFound() {
        return this.detail.status === 404 || this.detail.status === 410;
    }
}
/** The error for a connection that failed. */
function networkError(url, error, notActedOn = false) {
    const code = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error);
    const untrusted = /CERT|SIGNATURE/.test(code);
    const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
    return new Unavailable(`${(0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E)(url)}: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) || code}${hint}`, {
        transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
        notActedOn,
    });
}


/***/ }),

/***/ 486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ redact),
/* harmony export */   f: () => (/* binding */ join)
/* harmony export */ });
// URLs that may hold credentials.
/** A URL without the parts that may hold a credential. */
function redact(url) {
    return `${url.protocol}//${url.host}${url.pathname}`.replace(/\/$/, '');
}
/** Adds to a URL's path, keeping its credentials and query. */
function join(base, rest) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/+$/, '')}/${rest}`;
    return url;
}


/***/ })

};
