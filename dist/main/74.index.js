export const id = 74;
export const ids = [74];
export const modules = {

/***/ 7078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ firstRows),
/* harmony export */   F4: () => (/* binding */ codes),
/* harmony export */   aY: () => (/* binding */ code)
/* harmony export */ });
// A small document model, so that one layout serves a job summary and a terminal.
/** Marks text as code. */
function code(text) {
    return { code: text };
}
/** Names as code, between commas. */
function codes(names) {
    return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}
/** The first rows of a table, and a last row that says how many more there are. */
function firstRows(rows, limit) {
    if (rows.length <= limit)
        return rows;
    return [...rows.slice(0, limit), [`… and ${rows.length - limit} more`]];
}


/***/ }),

/***/ 2767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ toFindings),
/* harmony export */   y: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2122);
/* harmony import */ var _go_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7106);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8301);
/* harmony import */ var _packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8926);
// Findings from `go fix -json`. It names analyzers, which the diff does not, but it is wider than
// the diff: it also covers generated files, cgo's output and diagnostics that have no fix.





/** Parses the output: objects of packages, of analyzers, of either diagnostics or an error. */
function parseDiagnostics(text) {
    const diagnostics = [];
    const errors = [];
    for (const tree of (0,_go_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonObjects */ .T)(text)) {
        for (const [packageId, analyzers] of Object.entries(tree)) {
            for (const [analyzer, results] of Object.entries((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(analyzers) ? analyzers : {})) {
                if ((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(results)) {
                    errors.push(`The ${analyzer} analyzer failed on ${packageId}: ${(0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(results.error)}`);
                }
                for (const { message, posn, end, suggested_fixes: fixes } of (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)(results)) {
                    const edits = (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)(fixes)[0]?.edits).map((edit) => ({
                        file: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(edit.filename),
                        start: Number(edit.start),
                        end: Number(edit.end),
                        text: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(edit.new),
                    }));
                    if (edits.length === 0)
                        continue;
                    const texts = { message: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(message), posn: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(posn), end: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(end) };
                    diagnostics.push({ packageId, analyzer, edits, ...texts });
                }
            }
        }
    }
    return { diagnostics, errors };
}
function parsePosition(posn) {
    const [suffix = '', line, column] = /:(\d+)(?::(\d+))?$/.exec(posn) ?? [];
    const file = posn.slice(0, posn.length - suffix.length);
    return { file, line: Number(line ?? 0), column: Number(column ?? 0) };
}
const LINE_DIRECTIVE = /(?:^\/\/|\/\*)line (.*?):\d/gm;
/** Keeps the diagnostics that `go fix` would act on, and places each in its real file. */
function toFindings(diagnostics, packages, target, sources) {
    const packageOf = (0,_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .byId */ .$H)(packages);
    const own = new Set(packages.flatMap((pkg) => [...pkg.files, ...pkg.ignored]));
    const aliasesOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((pkg) => lineAliases(pkg, own, sources));
    const seen = new Set();
    return diagnostics.flatMap(({ packageId, analyzer, message, ...diagnostic }) => {
        const pkg = packageOf(packageId);
        const alias = pkg && aliasesOf(pkg);
        if (!alias)
            return [];
        const real = (file) => (own.has(file) ? file : alias.files.get(file));
        const edits = diagnostic.edits.map((edit) => ({ ...edit, file: real(edit.file) ?? '' }));
        const fixable = ({ file, end }) => {
            const source = file ? sources(file) : undefined;
            return source && !source.header.generated && !source.header.cgo && end <= source.bytes.length;
        };
        const last = edits.at(-1);
        if (!last || !edits.every(fixable))
            return [];
        // A //line directive bends positions, but not the offsets of edits.
        const start = parsePosition(diagnostic.posn);
        const straight = own.has(start.file) && !alias.bent.has(start.file);
        const { lineAt } = sources(last.file);
        const file = straight ? start.file : last.file;
        const line = straight ? start.line : lineAt(last.start) + 1;
        const endLine = Math.max(line, straight ? parsePosition(diagnostic.end).line : line);
        const column = `${straight ? start.column : last.start}`.padStart(9, '0'); // Keys sort as text.
        const key = [file, line, column, analyzer, message].join('\0');
        if (seen.has(key))
            return [];
        seen.add(key);
        const rest = { changes: [], targets: [target], objectors: [] };
        return [{ key, file, line, endLine, analyzer, message, edits, ...rest }];
    });
}
/**
 * The files with //line directives, and the real file behind each name that they claim. If a name
 * could mean two files that may be fixed, there is no telling, and only the diff can speak.
 */
function lineAliases(pkg, own, sources) {
    const bent = new Set();
    const files = new Map();
    for (const file of pkg.files) {
        const { text, header } = sources(file);
        for (const [, name = ''] of text.matchAll(LINE_DIRECTIVE)) {
            const claimed = name ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.dir, name) : file;
            const rival = own.has(claimed) ? claimed : (files.get(claimed) ?? file);
            if (rival !== file && !(header.generated && sources(rival).header.generated)) {
                return undefined;
            }
            bent.add(file);
            files.set(claimed, file);
        }
    }
    return { bent, files };
}


/***/ }),

/***/ 2404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pp: () => (/* binding */ diffLines),
/* harmony export */   YF: () => (/* binding */ applyChanges),
/* harmony export */   sc: () => (/* binding */ narrow),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   xs: () => (/* binding */ parseGoDiff)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8965);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1557);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5846);
// Line changes: reading them from `go fix -diff`, computing them, and applying them.



/** Splits text into lines that keep their line ends. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
/**
 * Parses the output of `go fix -diff`. Its headers are not quoted and its new-side line numbers
 * can be wrong, so this goes by the old side and by the hunks' lengths.
 */
function parseGoDiff(text) {
    const files = new Map();
    const lines = splitLines(text);
    let at = 0;
    const unreadable = () => new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`go fix printed a diff that cannot be read, at ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(lines[at] ?? 'its end')}.`);
    function readHunk(file, header, changes) {
        let [oldLeft, newLeft] = [Number(header[2] ?? 1), Number(header[3] ?? 1)];
        let position = Number(header[1]) - (oldLeft > 0 ? 1 : 0);
        let open;
        while (oldLeft > 0 || newLeft > 0) {
            const line = lines[at] ?? '';
            const sign = line[0];
            if (sign !== ' ' && sign !== '-' && sign !== '+')
                throw unreadable();
            const unterminated = lines[++at]?.startsWith('\\');
            if (unterminated)
                at++;
            if (sign !== '+')
                oldLeft--;
            if (sign !== '-')
                newLeft--;
            if (sign === ' ') {
                open = undefined;
                position++;
                continue;
            }
            if (!open) {
                changes.push((open = { file, start: position, end: position, removed: [], added: [] }));
            }
            (sign === '-' ? open.removed : open.added).push(line.slice(1, unterminated ? -1 : undefined));
            if (sign === '-')
                open.end = ++position;
        }
    }
    while (at < lines.length) {
        const file = /^--- (.+) \(old\)\n$/s.exec(lines[at] ?? '')?.[1];
        if (file === undefined || lines[at + 1] !== `+++ ${file} (new)\n`)
            throw unreadable();
        at += 2;
        const changes = [];
        for (let header; (header = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(lines[at] ?? ''));) {
            at++;
            readHunk(file, header, changes);
        }
        files.set(file, changes);
    }
    return files;
}
/** Comparing takes time by the square of the differences. Past this, one change stands for all. */
const MAX_DIFFERENCES = 4000;
/** The changes that turn one list of lines into another. */
function diffLines(file, before, after) {
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(before, after, { maxEditLength: MAX_DIFFERENCES });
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
/** Cuts a change down to the lines that differ. Go's diff gives up early, and may span a hundred. */
function narrow({ file, start, removed, added }) {
    return diffLines(file, removed, added).map((c) => ({
        ...c,
        start: start + c.start,
        end: start + c.end,
    }));
}
/** Applies changes, which are in order and do not overlap. */
function applyChanges(lines, changes) {
    const pieces = changes.flatMap(({ start, added }, i) => [
        lines.slice(changes[i - 1]?.end ?? 0, start),
        added,
    ]);
    return [...pieces, lines.slice(changes.at(-1)?.end ?? 0)].flat();
}


/***/ }),

/***/ 5230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   Iw: () => (/* binding */ patternLists),
/* harmony export */   jv: () => (/* binding */ goFixFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9148);
// Running `go fix`, with the arguments that make it check packages soundly.




/** Prepares to run `go fix` for a target, for which the module has `all` these packages. */
function goFixFor(unit, target, flags, all) {
    const keyFlag = cacheKeyFlag(unit, all);
    return async (mode, chosen) => {
        const total = { status: 0, stdout: '', stderr: '' };
        for (const patterns of patternLists(unit, chosen, all)) {
            const part = await unit.run(target, 'fix', mode, ...flags, keyFlag, ...patterns);
            if (part.status === null) {
                throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('go fix was killed, perhaps for want of memory.');
            }
            total.status ||= part.status;
            total.stdout += part.stdout;
            total.stderr += part.stderr;
        }
        return total;
    };
}
/**
 * A flag that keeps a warm GOCACHE from giving wrong answers. The go command's key for an
 * analysis leaves out three things:
 *
 * - whether a package was checked or only seen as a dependency (through 1.26.8 at least), so that
 *   checking an importer first makes the package pass;
 * - files that build constraints exclude, which some analyzers read;
 * - under -trimpath, which checkout the result is about.
 *
 * -gcflags applies only to the packages named on the command line, and is part of their key. An
 * unused include path that is derived from those three things therefore mends the key, while
 * dependencies and the standard library keep sharing their analysis with every other module.
 * A package with internal tests is checked as its test variant, and is itself only a dependency.
 */
function cacheKeyFlag(unit, packages) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(unit.module.root);
    for (const { importPath, hasInternalTests, ignored } of packages) {
        if (hasInternalTests)
            hash.update(`\0${importPath}`);
        for (const file of ignored.filter(_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)) {
            hash.update(`\0${file}\0`).update(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
        }
    }
    return `-gcflags=-I=gotoolchain-${hash.digest('hex').slice(0, 32)}`;
}
/** Windows allows a command line 32,767 characters. */
const MAX_ARGUMENT_CHARS = 24_000;
/** The pattern that names a package from the unit's root. */
function patternOf(unit, dir) {
    return dir === unit.module.root ? '.' : `./${(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(unit.module.root, dir)}`;
}
/** Names `chosen` in as few command lines as will hold them. */
function patternLists(unit, chosen, all) {
    if (chosen.length === all.length)
        return [['./...']];
    const lists = [];
    let room = 0;
    for (const pattern of chosen.map(({ dir }) => patternOf(unit, dir))) {
        if ((room -= pattern.length + 3) < 0) {
            lists.push([]);
            room = MAX_ARGUMENT_CHARS;
        }
        lists.at(-1)?.push(pattern);
    }
    return lists;
}


/***/ }),

/***/ 8926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ byId),
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   Rq: () => (/* binding */ loadable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1557);
/* harmony import */ var _go_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2784);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8301);
// A module's packages for one target.




const FIELDS = 'Dir,ImportPath,GoFiles,TestGoFiles,XTestGoFiles,CgoFiles,IgnoredGoFiles,IgnoredOtherFiles';
/** Lists the packages below the unit's root. This reads no dependency, and takes milliseconds. */
async function listPackages(unit, target) {
    const listed = await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goList */ .b)(unit, target, '-find', `-json=${FIELDS},Error`, './...');
    return listed.flatMap((pkg) => {
        const dir = (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pkg.Dir);
        if (!dir) {
            const { Err } = (pkg.Error ?? {});
            throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Err) || `cannot list ${(0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pkg.ImportPath)}`);
        }
        const files = (...fields) => fields.flatMap(_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textsOf */ .CB).map((f) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, f));
        return {
            dir,
            importPath: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pkg.ImportPath),
            files: files(pkg.GoFiles, pkg.TestGoFiles, pkg.XTestGoFiles),
            cgoFiles: files(pkg.CgoFiles),
            ignored: files(pkg.IgnoredGoFiles, pkg.IgnoredOtherFiles),
            hasInternalTests: (0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textsOf */ .CB)(pkg.TestGoFiles).length > 0,
        };
    });
}
/** Looks packages up by the go command's names for them and their tests, such as "p_test [p.test]". */
function byId(packages) {
    const byImportPath = new Map(packages.map((pkg) => [pkg.importPath, pkg]));
    return (id) => {
        const [name = ''] = id.split(' ');
        return byImportPath.get(name) ?? byImportPath.get(name.replace(/_test$/, ''));
    };
}
/** The packages whose files and imports can all be found. One that cannot stops the whole run. */
async function loadable(unit, target, packages) {
    // Unless it is asked for them, go list does not look for embedded files.
    const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
    const listed = await (0,_go_list_js__WEBPACK_IMPORTED_MODULE_2__/* .goList */ .b)(unit, target, '-test', fields, './...');
    const broken = new Set(listed.filter((pkg) => pkg.Error ?? pkg.DepsErrors).map((pkg) => pkg.Dir));
    return packages.filter(({ dir }) => !broken.has(dir));
}


/***/ }),

/***/ 6705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ openSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2122);
/* harmony import */ var _go_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6401);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2404);




/** Reads each file once, however many findings and targets concern it. */
function openSources() {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
        const text = bytes.toString();
        const ends = [];
        for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1))
            ends.push(at);
        return {
            bytes,
            text,
            lines: (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(text),
            header: (0,_go_source_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHeader */ .RW)(file, text),
            lineAt: (offset) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .search */ .$P)(ends, (end) => end >= offset),
        };
    });
}


/***/ }),

/***/ 4419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseStderr)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5846);
// What `go fix` says on stderr: notes, conflicts, crashes and errors, under "# package" headings.

const NOTE = /^(go: (downloading|finding|found|extracting|warning:) |fix: \S+: ignoring alternative fix |\s*$)/;
const CONFLICT = /^fix: \d+ of \d+ fix(es)? skipped/;
/** Sorts stderr into complaints, and lists the packages whose fixes conflicted. Notes are dropped. */
function parseStderr(stderr) {
    let section = { packageId: '', lines: [] };
    const sections = [section];
    const conflicted = [];
    // The tool signs its lines with its file's name.
    for (const line of stderr.replace(/^fix\.exe: /gm, 'fix: ').split(/\r?\n/)) {
        const packageId = /^# \[?([^\s\]]+)/.exec(line)?.[1];
        if (packageId)
            sections.push((section = { packageId, lines: [] }));
        else if (CONFLICT.test(line))
            conflicted.push(section.packageId);
        else if (!NOTE.test(line))
            section.lines.push(line);
    }
    const complaints = sections
        .filter(({ lines }) => lines.length > 0)
        .map(({ packageId, lines }) => {
        const panic = lines.find((line) => /^(panic|fatal error): /.test(line));
        if (panic) {
            const culprit = /\/analysis\/passes\/\w+\/(\w+)\.go:/.exec(lines.join('\n'))?.[1];
            return { packageId, kind: 'crash', fromTool: true, text: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(panic, 300), culprit };
        }
        const fromTool = lines.some((line) => line.startsWith('fix: '));
        const text = lines.map((line) => line.replace(/^fix: /, '')).join('\n');
        return { packageId, kind: 'error', fromTool, text: (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, 3000) };
    });
    return { complaints, conflicted };
}


/***/ }),

/***/ 2376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ fixToolchain)
/* harmony export */ });
/* unused harmony export defaultFixToolchain */
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1557);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2054);
/* harmony import */ var _select_decide_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5182);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3059);
/* harmony import */ var _select_pinned_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5120);
/* harmony import */ var _select_resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4048);
/* harmony import */ var _select_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9065);
// Which Go runs `go fix`.







const FIRST_WITH_FIX = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .language */ .BH)(_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y.version);
/**
 * The module's toolchain, raised to the pinned release of its family, since `go fix` had its worst
 * faults in first releases. It never floats: a new analyzer must not fail an unrelated pull request.
 */
function defaultFixToolchain(own) {
    const pinned = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(own.version, FIRST_WITH_FIX) ? _select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y : (0,_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .pinnedRelease */ .u)(own.version);
    return pinned && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(own.version, pinned.version) ? pinned : own;
}
/** The Go that checks a module, by fix-go-version or by default. */
async function fixToolchain(module, goVersion, selection, catalog, log) {
    const file = module.work ?? module.file;
    let chosen = { toolchain: defaultFixToolchain((0,_select_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleToolchain */ .my)(file).toolchain) };
    if (goVersion) {
        const { want } = (0,_select_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .decide */ .L)({
            version: { spec: (0,_select_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSpecInput */ .d)(goVersion, 'fix-go-version'), reason: 'fix-go-version' },
            project: { file, warnings: [] },
            named: false,
            hint: '',
        });
        chosen = await (0,_select_resolve_js__WEBPACK_IMPORTED_MODULE_5__/* .resolve */ .hd)(want, false, catalog, log);
    }
    else if (selection?.setting && !selection.explicit && (selection.local ?? selection.pathOnly)) {
        chosen = selection;
    }
    if ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(chosen.toolchain.version, FIRST_WITH_FIX)) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go fix of ${chosen.toolchain.name} modernizes nothing. Set fix-go-version to ${_select_pinned_js__WEBPACK_IMPORTED_MODULE_4__/* .BASE_RELEASE */ .Y.version.text} or later; the job's own Go stays as it is.`);
    }
    return chosen;
}


/***/ }),

/***/ 5566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
// Documents as GitHub Flavored Markdown.
function backticks(text, least) {
    const runs = text.match(/`+/g) ?? [];
    return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
/** A code block that its contents cannot close. */
function fence(text, language) {
    const ticks = backticks(text, 3);
    return `${ticks}${language}\n${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${ticks}`;
}
function entities(text, special) {
    return text.replace(special, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}+/gu, ' ');
}
/** Character references mean the same in a paragraph, a table's cell and a tag. */
function span(part) {
    const special = /[&<>"\\`*_~[\]|$#@]|:(?=\S)|(?<=www)\./g;
    return typeof part === 'string'
        ? entities(part, special)
        : `<code>${entities(part.code, special)}</code>`;
}
/** A line of text. */
function inline(text) {
    return [text].flat().map(span).join('');
}
/** One block, without the blank line that has to follow it. */
function markdown(block) {
    if ('heading' in block)
        return `${'#'.repeat(block.level)} ${inline(block.heading)}`;
    if ('paragraph' in block)
        return inline(block.paragraph);
    if ('list' in block)
        return block.list.map((item) => `- ${inline(item)}`).join('\n');
    if ('fenced' in block)
        return fence(block.fenced, block.language);
    if ('details' in block) {
        const summary = `<details><summary>${inline(block.details)}</summary>`;
        return [summary, ...block.blocks.map(markdown), '</details>'].join('\n\n');
    }
    const row = (cells) => `| ${cells.join(' | ')} |`;
    return [
        row(block.columns.map(inline)),
        row(block.columns.map(() => '---')),
        ...block.rows.map((cells) => row(cells.map(inline))),
    ].join('\n');
}


/***/ }),

/***/ 2935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ addToSummary),
/* harmony export */   Q: () => (/* binding */ MAX_SUMMARY_BYTES)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9148);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5846);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5566);
// The job summary.




/** Past 1 MiB the runner drops a step's whole summary. The rest is a margin for masking. */
const MAX_SUMMARY_BYTES = 1_000_000;
/** Renders the blocks that fit, and says how many did not and where else to look. */
function fit(blocks, budget, elsewhere) {
    let room = budget - 300;
    const texts = [];
    for (const text of blocks.map((block) => `${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .markdown */ .wD)(block)}\n\n`)) {
        const bytes = Buffer.byteLength(text);
        if (bytes > room)
            continue;
        room -= bytes;
        texts.push(text);
    }
    const cut = blocks.length - texts.length;
    const notice = `${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(cut, 'section')} left out to stay under GitHub's 1 MiB. ${elsewhere}\n\n`;
    return texts.join('') + (cut > 0 ? notice : '');
}
/** Adds to the step's summary, leaving `reserve` bytes for what comes later. */
function addToSummary(blocks, elsewhere, reserve = 0) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    const budget = MAX_SUMMARY_BYTES - reserve - ((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .w6)(file)?.size ?? 0);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(file, fit(blocks, budget, elsewhere));
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   eo: () => (/* binding */ impliedRelease),
/* harmony export */   fK: () => (/* binding */ nameTags),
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
/** The N of a release tag go1.N. */
function releaseOf(tag) {
    const digits = /^go1\.(\d+)$/.exec(tag)?.[1];
    return digits === undefined ? undefined : Number(digits);
}
/** The least N such that the expression implies go1.N, or -1: `constraint.GoVersion`. */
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
function nameTags(filename) {
    const [, ...parts] = (filename.split('.')[0] ?? '').split('_');
    if (parts.at(-1) === 'test')
        parts.pop();
    const [last = '', before = ''] = parts.reverse();
    if (KNOWN_OS.has(before) && KNOWN_ARCH.has(last))
        return [before, last];
    return KNOWN_OS.has(last) || KNOWN_ARCH.has(last) ? [last] : [];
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
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1557);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8301);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5846);



/** Parses what `go list -json` and `go fix -json` print: indented objects, one after another. */
function* jsonObjects(text) {
    // Strings hold no raw newline, so a brace in the first column is always the outermost one.
    const end = /^(?:\{\}|\})/gm;
    const unreadable = (rest) => new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go command printed JSON that cannot be read: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(rest.trim())}`);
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
        if ((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
            yield value;
    }
    if (text.slice(start).trim())
        throw unreadable(text.slice(start));
}


/***/ }),

/***/ 2784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ goList)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1557);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7106);


/** Runs `go list -e` and returns its objects. */
async function goList(unit, target, ...args) {
    const { status, stdout, stderr } = await unit.run(target, 'list', '-e', ...args);
    if (status === 0)
        return [...(0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonObjects */ .T)(stdout)];
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}


/***/ }),

/***/ 43:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ findModules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9148);
/* harmony import */ var _modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1228);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(212);
// The modules that a working directory holds, each with the workspace that it is built in.






/** Finds the module that encloses the working directory and all those below it. */
function findModules(context) {
    const { dir, workspace, settings } = context;
    const read = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readModuleFile */ .LI)(file, workspace));
    const workOf = (from) => {
        const file = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .pG)(from, settings.get('GOWORK'));
        return file === undefined ? undefined : read(file);
    };
    const modules = [];
    const broken = [];
    const attempt = (file, step) => {
        try {
            step();
        }
        catch (error) {
            if (!(error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            broken.push({ path: file, error });
        }
    };
    const below = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleFilesBelow */ .Zg)(dir);
    const paths = [(0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoMod */ .Il)(dir) ?? [], below.filter((file) => file.endsWith('go.mod'))].flat();
    // A workspace may list a member in a directory that the search skips, such as _tools.
    for (const work of (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([(0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .pG)(dir, settings.get('GOWORK')), ...below])) {
        if (!work?.endsWith('.work'))
            continue;
        attempt(work, () => {
            const members = workOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(work))?.uses.filter((use) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, use)) ?? [];
            for (const member of members)
                paths.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(member, 'go.mod'));
        });
    }
    for (const goMod of (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths)) {
        attempt(goMod, () => {
            const file = read(goMod);
            const work = workOf(file.dir);
            const leftOut = work !== undefined && !work.uses.includes(file.dir);
            modules.push({
                file,
                work: leftOut ? undefined : work,
                leftOut,
                root: (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, file.dir) ? file.dir : dir,
            });
        });
    }
    return { modules, broken };
}


/***/ }),

/***/ 1710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ coveringPorts),
/* harmony export */   jW: () => (/* binding */ listPorts)
/* harmony export */ });
/* unused harmony export smallestCover */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9148);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(259);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6401);
// The GOOS/GOARCH pairs that a toolchain builds for, and the fewest that cover a set of files.








/** Asks a toolchain for its ports. */
async function listPorts({ goroot }, env) {
    // `go tool dist` has to be compiled first, which takes seconds; its table is here for the reading.
    const table = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'platform', 'zosarch.go');
    const source = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(table) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(table, 'utf8') : '';
    let rows = [...source.matchAll(/^\t\{"(\w+)", "(\w+)"\}: +\{(?!.*Broken)/gm)];
    if (rows.length === 0) {
        const { stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(goroot, ['tool', 'dist', 'list'], goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(env));
        rows = [...stdout.matchAll(/^(\w+)\/(\w+)/gm)];
        if (rows.length === 0)
            throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`go tool dist list failed: ${stderr.trim()}`);
    }
    return rows.map(([, goos = '', goarch = '']) => ({ goos, goarch }));
}
/** Among equals, the ports that most code is meant for come first. */
const OS_ORDER = 'linux windows darwin freebsd openbsd netbsd dragonfly solaris js wasip1'.split(' ');
const ARCH_ORDER = 'amd64 arm64 386 arm'.split(' ');
function rank({ goos, goarch }) {
    const place = (order, name) => order.includes(name) ? order.indexOf(name) : order.length;
    return 10 * place(OS_ORDER, goos) + place(ARCH_ORDER, goos === 'darwin' ? flip(goarch) : goarch);
}
/** Macs are mostly ARM. */
function flip(goarch) {
    return goarch === 'arm64' ? 'amd64' : 'arm64';
}
/** These link through cgo, which cross-compiling turns off, so the go command refuses them. */
function needsCgo({ goos, goarch }) {
    return goos === 'ios' || (goos === 'android' && goarch !== 'arm64');
}
/** `first`, and the fewest other ports that build every file that some port builds. */
function coveringPorts(first, ports, files) {
    const candidates = ports.filter((port) => !needsCgo(port)).sort((a, b) => rank(a) - rank(b));
    const builds = candidates.map((port) => ({ ...first, ...port, cgo: false }));
    const needs = files
        .filter((file) => !(0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)(first, file))
        .map((file) => builds.flatMap((build, i) => ((0,_source_js__WEBPACK_IMPORTED_MODULE_6__/* .includes */ .mK)(build, file) ? i : [])).join())
        .filter(Boolean);
    const chosen = smallestCover((0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(needs).map((need) => need.split(',').map(Number)));
    const others = candidates.filter((_, i) => chosen.includes(i));
    return [{ goos: first.goos, goarch: first.goarch }, ...others].filter((port, i) => i === 0 || (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(port) !== (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(first));
}
/** The search is exact up to this many steps. Past it, the best cover found so far stands. */
const MAX_STEPS = 50_000;
/** The fewest numbers that include one from each set, by branch and bound. */
function smallestCover(sets) {
    let best;
    let steps = 0;
    const extend = (chosen, open) => {
        const [scarcest] = open;
        if (!scarcest) {
            best = chosen;
            return;
        }
        // Trying the most useful first makes the first cover found the greedy one.
        const options = scarcest
            .map((pick) => ({ pick, rest: open.filter((set) => !set.includes(pick)) }))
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
/* harmony export */   ay: () => (/* binding */ readHeader),
/* harmony export */   mK: () => (/* binding */ includes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9148);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6811);
// What the top of a Go file says: its constraints, its directives, and whether it is generated.




/** Comments and imports come first in a file. Past this, they are not looked for. */
const HEADER_BYTES = 1 << 20;
/** Where the comment or literal that `opener` starts at `from` ends. */
function endOf(source, opener, from) {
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
/** Blanks comments and literals, keeping every offset. Strings that pass `keep` stay. */
function codeOnly(source, keep) {
    // A pattern for whole literals would overflow the stack on those that generators write.
    const opening = /\/[/*]|["'`]/g;
    let [code, end] = ['', 0];
    for (let match; (match = opening.exec(source)); opening.lastIndex = end) {
        code += source.slice(end, match.index);
        end = endOf(source, match[0], opening.lastIndex);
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
const scratch = Buffer.allocUnsafe(HEADER_BYTES);
/** Reads the start of a Go file. Anything but a regular file reads as empty. */
function readHeader(file) {
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        return parseHeader(file, '');
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    try {
        return parseHeader(file, scratch.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, scratch)));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
/** Whether a file's name and constraints hold, given which tags do. */
function matches({ path: file, goBuild, plusBuild }, has) {
    if (!(0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .nameTags */ .fK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file)).every(has))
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

/***/ 5974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tk: () => (/* binding */ openUnit),
/* harmony export */   zo: () => (/* binding */ defaultTarget)
/* harmony export */ });
/* unused harmony export splitGoflags */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9148);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5846);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7030);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(259);
// Running the go command on one module without changing the checkout.







/** Separates GOFLAGS into its build tags and the flags that may stay. */
function splitGoflags(goflags) {
    let tags = [];
    const rest = [];
    for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
        const [, name, value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
        if (name === 'tags')
            tags = value.split(/[ ,]/).filter(Boolean);
        // -mod=mod would let the go command edit go.mod, and -json or -diff change what we read.
        else if (name === 'mod' && value === 'mod')
            rest.push('-mod=readonly');
        else if (name !== 'json' && name !== 'diff')
            rest.push(word);
    }
    return { tags, rest };
}
/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
function openUnit(module, go, extraTags, context) {
    const { env, host, settings, workspace } = context;
    const goflags = splitGoflags(settings.get('GOFLAGS'));
    // A -tags flag replaces the one in GOFLAGS instead of adding to it.
    const tags = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...goflags.tags, ...extraTags]);
    const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
    const dir = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(workspace, module.root);
    return {
        module,
        go,
        run: ({ goos, goarch }, verb, ...args) => sparing(module.work && `${module.work.path}.sum`, () => (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(go.goroot, [verb, ...tagFlags, ...args], module.root, {
            ...env,
            GOOS: goos,
            GOARCH: goarch,
            GOWORK: module.work?.path ?? 'off',
            // An empty GOFLAGS would let the one in the `go env -w` file back in.
            GOFLAGS: goflags.rest.join(' ') || ' ',
        })),
        command: ({ goos, goarch }, verb, ...args) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shellLine */ .Tg)([
            `GOTOOLCHAIN=${go.toolchain.name}`,
            ...(module.leftOut ? ['GOWORK=off'] : []),
            `GOOS=${goos}`,
            `GOARCH=${goarch}`,
            'go',
            ...(dir === '.' ? [] : ['-C', dir]),
            verb,
            ...tagFlags,
            ...args,
        ]),
        build(target) {
            const native = (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(target) === (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(host);
            const cgo = settings.get('CGO_ENABLED') ? settings.get('CGO_ENABLED') === '1' : native;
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
/** Puts a file back as it was. Even in read-only mode, the go command adds to go.work.sum. */
async function sparing(file, step) {
    if (file === undefined)
        return step();
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} is a link, which the go command may write through. Make it a file.`);
    }
    const read = () => ((0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file) : undefined);
    const before = read();
    try {
        return await step();
    }
    finally {
        const after = read();
        if (after && !before)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file);
        else if (before && !after?.equals(before))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, before);
    }
}


/***/ }),

/***/ 8217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ writeFailure),
/* harmony export */   k3: () => (/* binding */ pastLimit),
/* harmony export */   mk: () => (/* binding */ VerificationError)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1557);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5846);


/** What arrived is not what was published. Unlike an unavailable source, this ends the step. */
class VerificationError extends _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** The error for an archive that is too large. */
function pastLimit(limit) {
    return new VerificationError(`the archive is past the limit of ${limit}`);
}
/** Errors in writing a file that the archive is to blame for, rather than this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;
/** The error for an entry that could not be written. */
function writeFailure(name, cause) {
    const { code = '', message } = cause;
    if (!ARCHIVE_FAULTS.test(code))
        return Object.assign(new Error(message), { code });
    const why = code === 'EEXIST' ? 'its name is used twice' : message;
    return new VerificationError(`the archive's entry ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is damaged: ${why}`);
}


/***/ })

};
