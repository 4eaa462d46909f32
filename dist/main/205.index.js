export const id = 205;
export const ids = [205];
export const modules = {

/***/ 3027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ withScratchDir),
/* harmony export */   We: () => (/* binding */ deferSignals)
/* harmony export */ });
/* unused harmony exports discardAfter, onSignalDuring */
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

/***/ 7470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ hasBuilds)
/* harmony export */ });
/* unused harmony exports subkey, listResults, filesOf, outputReader, kindOf, compilerOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
/* harmony import */ var _go_buildcache_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3750);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2054);
// Reads the go command's build cache, GOCACHE: lists its results, and tells what kind each is.
// go/buildcache.ts describes the files.







/** How many bytes to read from the start or the end of an output to tell its kind. */
const PEEK_BYTES = 4096;
/**
 * The action file of a named part of an action's result, such as its "stdout" or "srcfiles". The ID
 * is computed as in Go's `cache.Subkey`.
 */
function subkey(action, name) {
    const id = Buffer.from(path.basename(action, '-a'), 'hex');
    return fileName(sha256('subkey:', id, name).toString('hex'), 'a');
}
function subdirectories(gocache) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(gocache)
        .map(({ name }) => name)
        .filter((name) => /^[\da-f]{2}$/.test(name));
}
/** Whether GOCACHE holds any result. Most go commands create its subdirectories, even if empty. */
function hasBuilds(gocache) {
    return subdirectories(gocache).some((dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, dir)).length > 0);
}
/** The names of a cache's action files. */
function listActions(gocache) {
    return subdirectories(gocache).flatMap((dir) => entriesOf(path.join(gocache, dir))
        .filter((entry) => entry.isFile() && entry.name.endsWith('-a'))
        .map(({ name }) => `${dir}/${name}`));
}
/**
 * A cache's results, without those whose output is missing or cut short. `go vet` and `go fix` keep
 * their findings as an action's "stdout", and take a missing one for "nothing found". So an action
 * whose "stdout" is damaged is left out too, and Go runs it again.
 */
function listResults(gocache) {
    const damaged = new Set();
    const results = listActions(gocache).flatMap((action) => {
        const result = readResult(gocache, action);
        if (!result)
            damaged.add(action);
        return result ?? [];
    });
    if (damaged.size === 0)
        return results;
    return results.filter(({ action }) => !damaged.has(subkey(action, 'stdout')));
}
/** The files that hold some results: each action, and its output. */
function filesOf(results) {
    return unique(results.flatMap(({ action, output, program }) => [action, ...(program ?? [output])]));
}
/** Returns a function that reads an action's output, or gives "" if it is not in `results`. */
function outputReader(gocache, results) {
    const outputs = new Map(results.map(({ action, output }) => [action, output]));
    return (action, encoding = 'utf8') => {
        const file = outputs.has(action) && `${gocache}/${outputs.get(action) ?? ''}`;
        return file && isFile(file) ? fs.readFileSync(file, encoding) : '';
    };
}
/** Up to `PEEK_BYTES` of an output from `position`, as text. */
function peek(gocache, { output }, position = 0) {
    const fd = fs.openSync(`${gocache}/${output}`, 'r');
    const buffer = Buffer.allocUnsafe(PEEK_BYTES);
    try {
        return buffer.toString('latin1', 0, fs.readSync(fd, buffer, 0, PEEK_BYTES, position));
    }
    finally {
        fs.closeSync(fd);
    }
}
/**
 * The kind of a result, judged by its output. "index" is the go command's module index, and "other"
 * includes the analysis of `go vet` and `go fix`.
 */
function kindOf(gocache, result) {
    const { program, bytes } = result;
    if (program)
        return 'program';
    const head = peek(gocache, result);
    if (head.startsWith('go index v'))
        return 'index';
    if (head.startsWith('!<arch>\n'))
        return 'package';
    if (/^(\/\/.*\n|\n)*\/\/ Code generated by cmd\/cgo/.test(head))
        return 'cgo source';
    const tail = bytes > PEEK_BYTES ? peek(gocache, result, bytes - PEEK_BYTES) : head;
    return head.startsWith('# test log\n') || /(^|\n)ok {2}\t.*\n$/.test(tail) ? 'test' : 'other';
}
/** The Go that compiled a package, if its header names a release. */
function compilerOf(gocache, result) {
    const [, name = ''] = /^go object \S+ \S+ (\S+)/m.exec(peek(gocache, result)) ?? [];
    return parseToolchain(name)?.version;
}


/***/ }),

/***/ 8445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ checkManifest)
/* harmony export */ });
/* unused harmony export writeManifest */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4068);
// Detects incomplete entries. tar unpacks some truncated archives without an error, so an entry
// carries a manifest: a hash of the names and sizes of its files.





const MANIFEST = 'inventory';
function measure(entry, files) {
    let bytes = 0;
    const lines = files.toSorted().map((file) => {
        const size = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(`${entry}/${file}`)?.size;
        bytes += size ?? 0;
        return `${file} ${size ?? ''}\0`;
    });
    return { hash: (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashOf */ .q)(lines.join(''), 16), bytes };
}
/** Writes the manifest into the directory `entry`. */
function writeManifest(entry, files) {
    fs.writeFileSync(path.join(entry, MANIFEST), measure(entry, files).hash);
}
/** Lists a restored entry's files and removes its manifest. Throws if the two do not match. */
function checkManifest(entry) {
    const manifest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, MANIFEST);
    const files = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(entry).filter((file) => file !== MANIFEST);
    const { hash, bytes } = measure(entry, files);
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(manifest) || node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(manifest, 'utf8') !== hash) {
        throw new Error('the entry is incomplete');
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(manifest);
    return { files, bytes };
}


/***/ }),

/***/ 8571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fT: () => (/* binding */ installModules),
/* harmony export */   iM: () => (/* binding */ hasModules),
/* harmony export */   zw: () => (/* binding */ downloadsOf)
/* harmony export */ });
/* unused harmony export modulesToSave */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _install_module_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3839);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8445);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4068);
// The module cache: moving restored entries into GOMODCACHE, and choosing which files to save.
//
// Only the downloads in GOMODCACHE/cache/download are saved, not the unpacked modules. The
// downloads are few, writable and the same on every system, and the go command unpacks just the
// ones that a job uses.






/** "PATH/@v/VERSION.zip" and its companions. Locks and partial files do not match. */
const DOWNLOAD = /^(.+)\/@v\/(.+)\.(zip|ziphash|mod|info)$/;
/** The smallest base. Uploading less than this again is as fast as looking up a second entry. */
const MIN_BASE_BYTES = 4e6;
/** Where a module cache keeps its downloads. */
function downloadsOf(gomodcache) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gomodcache, 'cache', 'download');
}
/** Whether a module cache holds any module besides toolchains. */
function hasModules(gomodcache) {
    const names = (...dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(downloadsOf(gomodcache), ...dir));
    return (names().some(({ name }) => name !== 'sumdb' && name !== 'golang.org') ||
        names('golang.org').some(({ name }) => name !== 'toolchain'));
}
/** Moves a restored entry into GOMODCACHE, and keeps existing files. A file's ID is its path. */
function installModules(entry, gomodcache) {
    const { files, bytes } = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checkManifest */ .K)(entry);
    // The go command would run a toolchain found here without verifying it again.
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .discard */ .vf)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, _install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLCHAIN_MODULE */ .xc));
    (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .moveInto */ .cG)(entry, downloadsOf(gomodcache));
    return { ids: files.filter((file) => !file.startsWith(`${_install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLCHAIN_MODULE */ .xc}/`)), bytes };
}
/** What these go.sum files list: "PATH@VERSION" for a zip, "PATH@VERSION/go.mod" for a go.mod. */
function readGoSums(sums) {
    const lines = sums.filter(isFile).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n'));
    return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}
/**
 * The downloads that the next job should find, or undefined if nothing needs to be saved.
 *
 * While the dependency files stay the same, nothing is pruned: each job adds the modules that it
 * had to download. Once those files change, a restored module stays only if a go.sum lists it or
 * this job unpacked it, as it does for a tool that it installs. `addOnly` turns pruning off. It is
 * for a job that failed, which may still need a module that it did not get to use.
 */
function modulesToSave({ dir: gomodcache, restored: { own, bases, recent }, preexisting, sums }, { addOnly }) {
    const restored = new Set(bases.flatMap(({ ids }) => ids).concat(recent));
    const [earlier, listed] = [new Set(preexisting), readGoSums(sums)];
    const prunes = !own && !addOnly;
    const kept = listFiles(downloadsOf(gomodcache)).filter((file) => {
        // With the checksum database's proofs, `go install tool@version` needs no requests. The go
        // command verifies them on use.
        const isProof = file.startsWith('sumdb/');
        const [, module, version, kind] = DOWNLOAD.exec(file) ?? [];
        if (!isProof && (!module || module === TOOLCHAIN_MODULE))
            return false;
        if (!restored.has(file))
            return !earlier.has(file);
        if (!prunes)
            return true;
        if (isProof)
            return false;
        const id = `${module ?? ''}@${version ?? ''}`;
        const isListed = listed.has(id) || (!kind?.startsWith('zip') && listed.has(`${id}/go.mod`));
        const wasUnpacked = stat(path.join(gomodcache, id)) !== undefined;
        return isListed || wasUnpacked;
    });
    const modules = kept.filter((file) => DOWNLOAD.test(file));
    if (!modules.some((file) => prunes || !restored.has(file)))
        return undefined;
    const items = kept.map((file) => ({
        files: [file],
        ids: [file],
        bytes: stat(path.join(downloadsOf(gomodcache), file))?.size ?? 0,
        isOld: restored.has(file),
        canShare: () => true,
    }));
    return { items, changed: true, minBytes: MIN_BASE_BYTES };
}


/***/ }),

/***/ 205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openCaches: () => (/* binding */ openCaches)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __webpack_require__(6058);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/cache/gocache.ts
var gocache = __webpack_require__(7470);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
;// CONCATENATED MODULE: ./src/cache/keys.ts
// Cache keys. A saved entry cannot be changed, so every key is a prefix that says what the entry is
// for, then a suffix that is new with each save. A restore asks for the prefix and gets the newest
// entry.
//
// The keys of a build cache's layers (see layers.ts) look like this, where PLATFORM stands for the
// system, architecture, toolchain, GOOS and GOARCH:
//
//   recent entry  gotoolchain1-recent-v4-PLATFORM-SCOPE-SUFFIX.base-AAAA.base-BBBB
//   base          gotoolchain1-build-v4-PLATFORM-base-AAAA
//   index         gotoolchain1-index-build-v4-PLATFORM-SUFFIX




/** Follows the suffix of an entry that only one pull request can read. */
const PULL_REQUEST_SUFFIX = '-pr';
/**
 * Versions in the keys. Raise one when the rules for what that cache saves change, so that releases
 * of this action with different rules do not read each other's entries.
 */
const BUILD_FORMAT = 'v4';
const MODULE_FORMAT = 'v2';
const TOOLS_FORMAT = 'v2';
const HASH_DIGITS = 16;
function fixedParts(...values) {
    return ['gotoolchain1', ...values].map((value) => ({ value }));
}
function hashed(name, values, contents = values) {
    return { name, value: (0,hash/* hashOf */.q)(contents, HASH_DIGITS), hashed: values };
}
function encodePart({ value }) {
    return value
        .toLowerCase()
        .replace(/[^\w.]/g, '_')
        .slice(0, 100);
}
/**
 * Joins a key's parts. Each part ends in "-" and contains no other "-", so that the prefix for
 * go1.26.1 does not match an entry for go1.26.10.
 */
function prefixOf(key) {
    return key.map((part) => `${encodePart(part)}-`).join('');
}
/** The key of one toolchain's download. */
function toolchainKey(name) {
    return [...fixedParts('toolchain'), { name: 'toolchain', value: name }];
}
/**
 * The key of a project's modules. Without its last part, it matches the entries that the project
 * saved for other dependency files.
 *
 * A restore never falls back to another project's entry. GitHub searches a pull request's own
 * entries first, so the pull request's entry for another project would win over the base branch's
 * entry for this project.
 */
function moduleKey(project, files) {
    return [
        ...fixedParts('modules', MODULE_FORMAT),
        hashed('project', [project]),
        hashed('dependency files', [...files.keys()], files.values()),
    ];
}
/** The key of built tools. It names no job or project, so jobs with the same tools share it. */
function toolsKey(system, { platform, toolchain, tools }) {
    return [
        ...fixedParts('tools', TOOLS_FORMAT),
        { name: 'system', value: system },
        { name: 'architecture', value: platform.goarch },
        { name: 'toolchain', value: toolchain },
        hashed('tools', tools),
    ];
}
/** The key of a job's recent build entry. Without its last part, it matches every job's. */
function buildKey({ system, host, toolchain, target, scope }) {
    return [
        ...fixedParts('recent', BUILD_FORMAT),
        { name: 'system', value: system },
        { name: 'architecture', value: host.goarch },
        { name: 'toolchain', value: toolchain },
        { name: 'GOOS', value: target.goos },
        { name: 'GOARCH', value: target.goarch },
        hashed('scope', scope),
    ];
}
/** The prefixes for a recent entry's key. Jobs share bases if only the last part differs. */
function layerPrefixes(kind, key) {
    const shared = key.slice(fixedParts(kind).length, -1);
    return {
        recent: prefixOf(key.slice(0, -1)),
        base: prefixOf([...fixedParts(kind), ...shared]),
        index: prefixOf([...fixedParts('index', kind), ...shared]),
        // Any module may be shared, but a recent build entry has results that must stay with one job.
        wholeIsBase: kind === 'modules',
    };
}
const MARKS = ['cold', 'new'];
/**
 * Appends the names of the bases, and the mark, to a recent entry's key. So another job can borrow
 * the bases after a lookup, without downloading the recent entry.
 */
function recentKey(key, bases, mark) {
    return [key, ...bases, ...(mark && bases.length > 0 ? [mark] : [])].join('.');
}
/** The reverse of `recentKey`. `name` is the text between the shared prefix and the bases. */
function parseRecentKey(prefixes, key) {
    const [name = '', ...rest] = key.slice(prefixes.recent.length).split('.');
    const mark = MARKS.find((known) => known === rest.at(-1));
    return { name, bases: mark ? rest.slice(0, -1) : rest, mark };
}
/**
 * The suffix that makes a key new. Jobs of one workflow `run` that would save the same entry get
 * the same suffix, so only one of them uploads it. A later run gets another suffix, since an upload
 * that broke off locks its key for a day.
 */
function newSuffix(run, restoredKey, files) {
    return hashOf([run, restoredKey, ...files], HASH_DIGITS);
}
/** Lines for the log: a key's prefix, and then what went into each named part. */
function describeKey(key) {
    const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
    const parts = key.flatMap(({ name, value, hashed }) => name ? `  ${name}: ${hashed ? hashed.map(oneLine).join(', ') || 'none' : value}` : []);
    return [prefixOf(key), ...parts];
}
/** Says how the key of a saved entry differs from the one that was wanted. */
function describeDifference(wanted, found) {
    const values = found.split('-');
    const parts = wanted.flatMap((part, i) => {
        if (!part.name || values[i] === encodePart(part))
            return [];
        if (part.hashed)
            return part.name;
        // "go_go1.26.1" is go1.26.1 from the usual source, which needs no mention.
        const [theirs, ours] = [values[i] ?? '', encodePart(part)].map((v) => v.replace(/^go_(?=go)/, ''));
        return `${part.name} (${theirs ?? ''}, not ${ours ?? ''})`;
    });
    return `the nearest entry differs in ${parts.join(', ')}`;
}
/**
 * Names the OS release and C library, such as "linux_ubuntu24.04_glibc2.39". Go's own cache keys
 * leave these out, but the objects that cgo builds depend on them.
 */
function describeSystem({ goos }) {
    if (goos !== 'linux')
        return `${goos}${external_node_os_default().release().split('.')[0] ?? ''}`;
    const text = (0,base_files/* isFile */.fo)('/etc/os-release') ? external_node_fs_default().readFileSync('/etc/os-release', 'utf8') : '';
    const field = (name) => new RegExp(`^${name}="?([^"\\n]*)`, 'm').exec(text)?.[1] ?? '';
    Object.assign(process.report, { excludeNetwork: true });
    const { header } = process.report.getReport();
    const libc = header.glibcVersionRuntime ? `glibc${header.glibcVersionRuntime}` : 'musl';
    return `linux_${field('ID')}${field('VERSION_ID')}_${libc}`;
}

// EXTERNAL MODULE: ./src/cache/manifest.ts
var manifest = __webpack_require__(8445);
// EXTERNAL MODULE: ./src/cache/modules.ts
var modules = __webpack_require__(8571);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/cache/outcomes.ts
// Tells the user how each restore and save went: a line in the log, and a table in the summary.


/** Half of a repository's default quota. */
const LARGE_BYTES = 5e9;
function seconds(ms) {
    return (ms / 1000).toFixed(1);
}
/** Logs each outcome as it is added. A fault that affects several entries gets one warning. */
function createOutcomeLog(log) {
    const all = [];
    return {
        all,
        add(outcome) {
            const { label, result, why, fault, bytes, ms } = outcome;
            const cost = [bytes !== undefined && (0,words/* size */.Ej)(bytes), ms !== undefined && `${seconds(ms)} s`];
            const note = cost.filter(Boolean).join(', ');
            const message = `${label} cache: ${result}${note && ` (${note})`}${why ? `: ${why}` : ''}`;
            const isNew = fault && !all.some((other) => other.why === why);
            if (isNew)
                log.note({ level: 'warning', message });
            else
                log.info(message);
            all.push(outcome);
        },
    };
}
/** A table of a job's outcomes, or nothing if every cache was a hit and none changed. */
function summarize(outcomes) {
    const isUnchanged = (name) => outcomes.some(({ label, result }) => label === name && result === 'unchanged');
    // A module with no dependencies has nothing to save, and so misses on every run.
    const worthShowing = outcomes.filter(({ label, result }) => result === 'miss' ? !isUnchanged(label) : result !== 'unchanged');
    if (worthShowing.every(({ result }) => result === 'hit'))
        return [];
    const rows = worthShowing.map(({ label, result, why, bytes, ms }) => [
        label,
        why ? `${result}: ${why}` : result,
        bytes === undefined ? '' : size(bytes),
        ms === undefined ? '' : seconds(ms),
    ]);
    return [
        { heading: 'Go caches', level: 3 },
        { columns: ['Entry', 'Result', 'Size', 'Seconds'], rows },
    ];
}
/**
 * A message about the quota, if the job's entries are very large. A save mostly replaces what was
 * restored, so each cache counts once, with the larger of the two sizes.
 */
function describeCost(outcomes, env) {
    let total = 0;
    for (const same of groupBy(outcomes, ({ label }) => label).values()) {
        total += same.reduce((most, { bytes = 0 }) => Math.max(most, bytes), 0);
    }
    if (total <= LARGE_BYTES)
        return undefined;
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
    const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
    const site = action && ref ? `${server}/${action}/blob/${ref}/` : '';
    return `This job's cache entries take ${(total / 1e9).toFixed(1)} GB, and a repository has 10 GB by default. See ${site}docs/caching.md#large-repositories`;
}

;// CONCATENATED MODULE: ./src/cache/plan.ts
// The save plan: what the main step leaves for the post step, as a JSON file. Later steps may
// change the environment, so the post step takes its paths and keys from the plan. Only the module
// cache's key is worked out again, if the checkout came after the main step.
/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
const PLAN_STATE = 'plan';

// EXTERNAL MODULE: ./src/cache/policy.ts
var cache_policy = __webpack_require__(4798);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/process.ts
var base_process = __webpack_require__(1524);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(6496);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/cache/transport/processes.ts
// A pool of child processes that run transfer.ts. Loading @actions/cache takes longer than moving a
// small entry, so a process is reused unless its transfer failed. An idle child exits when this
// process does.



/** How long to wait for taskkill, and then for the process to end. */
const KILL_MS = 5000;
function start(env) {
    const cwd = external_node_path_default().join(import.meta.dirname, '..', 'transfer');
    const child = (0,external_node_child_process_.fork)(external_node_path_default().join(cwd, 'index.js'), {
        cwd,
        env,
        // With a small young generation, V8 collects garbage often, so a download uses less memory.
        execArgv: ['--max-semi-space-size=1'],
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        detached: process.platform !== 'win32', // A group of its own, so that tar dies with it.
    });
    const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
    // An idle process must not keep this one alive. During a transfer, the deadline's timer does.
    child.unref();
    child.channel?.unref();
    return { child, closed };
}
/** A promise's value, or undefined if it takes longer than `ms`. */
async function waitFor(promise, ms) {
    let timer;
    const timeout = new Promise((resolve) => (timer = setTimeout(resolve, ms, undefined)));
    const result = await Promise.race([promise, timeout]);
    clearTimeout(timer);
    return result;
}
/** Kills a process and the programs that it started. It returns even if they cannot be killed. */
async function killTree({ child, closed }, env, platform = process.platform) {
    if (child.pid === undefined)
        return;
    try {
        if (platform === 'win32') {
            // Use the full path: Node would look for a bare name in the checkout first.
            const taskkill = external_node_path_default().join(env.SYSTEMROOT ?? 'C:\\Windows', 'System32', 'taskkill.exe');
            const options = { env, stdio: 'ignore', timeout: (0,time/* scaled */.v)(KILL_MS) };
            (0,external_node_child_process_.spawnSync)(taskkill, ['/pid', `${child.pid}`, '/t', '/f'], options);
        }
        else {
            process.kill(-child.pid, 'SIGKILL');
        }
    }
    catch {
        // It has ended already.
    }
    child.kill('SIGKILL'); // In case taskkill failed.
    await waitFor(closed, (0,time/* scaled */.v)(KILL_MS));
}
/** Creates a pool whose processes have this environment. */
function createProcessPool(env) {
    let idle = [];
    return {
        prepare: () => idle.push(start(env)),
        async send(request, deadline) {
            idle = idle.filter(({ child }) => child.connected);
            const worker = idle.pop() ?? start(env);
            const reply = new Promise((resolve) => {
                void worker.closed.then(() => resolve({ status: 'failed', why: 'the transfer broke off' }));
                worker.child.on('message', (message) => message.status === 'moving' ? deadline.extend(message.ms) : resolve(message));
                worker.child.send(request);
            });
            let result;
            do
                result = await waitFor(reply, Math.max(0, deadline.ms()));
            while (!result && deadline.ms() > 0);
            worker.child.removeAllListeners('message');
            if (result && result.status !== 'failed')
                idle.push(worker);
            else
                await killTree(worker, env);
            return result;
        },
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/librarylog.ts
// Reads what @actions/cache, "the library", prints. Its functions return the same value for a miss,
// a refusal and an error, and only its log tells them apart. We depend on the log's wording, so the
// library's version is pinned exactly.


/** Whether a connection was reset before any data moved. The library does not retry that. */
function wasResetEarly(log) {
    return /(DownloadURL|CreateCacheEntry): Unable to make request: ECONNRESET/.test(log);
}
/** The size of the archive that was packed or downloaded. */
function librarylog_archiveBytes(log) {
    return Number(/(?:File Size: |Cache Size: .*\()(\d+)/.exec(log)?.[1] ?? 0);
}
/** Whether a restore has found its entry. */
function hasFoundEntry(log) {
    return /^::debug::Archive path:/im.test(log);
}
/** Whether a restore has found its entry, and does not have all of it yet. */
function isDownloading(log) {
    return hasFoundEntry(log) && !log.includes('Cache Size:');
}
/** A message from the log as one line. URLs lose their query, which may hold a signature. */
function plain(text) {
    const unescaped = text.replace(/%0[AD]/g, ' ').replaceAll('%25', '%');
    return clip(unescaped.replace(/\?\S+/g, '').trim(), 300);
}
function lastMatch(log, pattern) {
    return Array.from(log.matchAll(pattern)).at(-1)?.[1];
}
/** The message in the service's last answer. The library rewords or drops most of these. */
function serviceMessage(log) {
    const body = lastMatch(log, /^::debug::Body: (.*)/gm);
    if (!body)
        return lastMatch(log, /More details: (?!undefined)(.*)/g) ?? ''; // Version 1.
    const answer = JSON.parse(body.replaceAll('%0A', ''));
    return isRecord(answer) ? textOf(answer.msg) || textOf(answer.message) : '';
}
function tarFailure(log) {
    if (log.includes('BusyBox') || log.includes('Unable to locate executable file: tar')) {
        const why = 'caching needs GNU tar. Install it before this step; on Alpine, run "apk add tar zstd".';
        return { status: 'failed', why, permanent: true };
    }
    const tarOutput = log.includes('failed with exit code') && /^\[command\].*\r?\n(?!::)(.+)/m.exec(log);
    const what = `the entry could not be ${hasFoundEntry(log) ? 'unpacked' : 'packed'}`;
    return tarOutput ? { status: 'failed', why: `${what}: ${plain(tarOutput[1] ?? '')}` } : undefined;
}
/** What went wrong, if anything did. `httpStatus` is that of the last answer. */
function failureIn(log, httpStatus) {
    const complaint = lastMatch(log, /^(?:::warning::|::error::|(?=Failed to save))(.*)/gm);
    if (complaint === undefined)
        return undefined;
    const byTar = tarFailure(log);
    if (byTar)
        return byTar;
    const message = plain(serviceMessage(log));
    const declined = log.includes('Response was not ok'); // With no reason given.
    if (httpStatus === 409 || declined || /already exists/i.test(message))
        return { status: 'taken' };
    const code = httpStatus >= 400 ? ` (HTTP ${httpStatus})` : '';
    if (message || (code && complaint.includes('Unable to reserve'))) {
        return {
            status: 'failed',
            why: `the cache service refused${code}${message && `: ${message}`}`,
        };
    }
    // After a network error, the library's warning wrongly blames another job. A debug line has the
    // real cause.
    const cause = lastMatch(log, /^::debug::Failed to reserve cache: (?:Error: )?(.*)/gm) ?? complaint;
    return {
        status: 'failed',
        why: plain(cause.replace(/^Failed to (save|restore): /, '')) || 'no reason was given',
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/progress.ts
// Measures a transfer's speed, to tell a large transfer from one that is stuck. A transfer that is
// fast enough sends `Progress` messages, each of which extends its deadline.




/** The lowest speed that counts as progress: 2 MB/s. */
const MIN_BYTES_PER_MS = 2000;
/** How long a transfer may be slower than that. The speed is measured three times in this span. */
const GRACE_MS = 30_000;
/** The size of the library's archive, which is in a directory beside the entry. */
function archiveSize() {
    const dirs = entriesOf('..').map(({ name }) => path.join('..', name));
    const archives = dirs.flatMap((dir) => [`${dir}/cache.tzst`, `${dir}/cache.tgz`]);
    return archives.reduce((sum, file) => sum + (stat(file)?.size ?? 0), 0);
}
/** Measures the transfers of this process, one at a time. */
function createMeter() {
    const sockets = new Set();
    const onWire = () => [...sockets].reduce((sum, s) => sum + s.bytesRead + s.bytesWritten, 0);
    return {
        watch(request) {
            if (request.socket)
                sockets.add(request.socket);
            else
                request.once('socket', (socket) => sockets.add(socket));
        },
        /**
         * Reports progress until the returned function is called. `readLog` gives the library's log.
         */
        start(isSave, readLog, report) {
            const grace = scaled(GRACE_MS);
            const moved = () => onWire() + (isSave ? archiveSize() : 0); // Packing counts too.
            let last = { bytes: moved(), at: performance.now() };
            const timer = setInterval(() => {
                const now = { bytes: moved(), at: performance.now() };
                const downloaded = isSave ? 0 : archiveBytes(readLog());
                if (downloaded > 0) {
                    // The download is done, and tar's progress cannot be measured. So tar gets as long as
                    // downloading the archive would take at the lowest speed.
                    report({ status: 'moving', ms: grace + downloaded / MIN_BYTES_PER_MS });
                    clearInterval(timer);
                }
                else if (now.bytes - last.bytes >= MIN_BYTES_PER_MS * (now.at - last.at)) {
                    report({ status: 'moving', ms: grace });
                }
                last = now;
            }, grace / 3);
            return () => clearInterval(timer);
        },
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/service.ts
// The client of the Actions cache service. Every transfer has a deadline.
//
// This file sends each request (protocol.ts) to a child process from a pool (processes.ts). The
// child (transfer.ts) calls @actions/cache, reads that library's log to learn the result
// (librarylog.ts), and reports progress (progress.ts). A child that misses its deadline is killed.
//
// A "stage", or staging directory, is a temporary directory for one transfer. The entry's files are
// in its subdirectory `ENTRY`.









/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
/** How long a transfer may take however slow it is. After that, it has to make progress. */
const DEADLINE_SECONDS = 180;
/** Within a staging directory, the directory that is the entry. */
const ENTRY = 'entry';
/** Makes a new directory from which an entry is packed, or into which it is unpacked. */
function createStage(parent) {
    const stage = external_node_path_default().join(parent, `.gotoolchain-${(0,external_node_crypto_.randomUUID)()}`);
    external_node_fs_default().mkdirSync(external_node_path_default().join(stage, ENTRY), { recursive: true });
    return stage;
}
/**
 * Downloads the best entry for these prefixes, and calls `use` to take its files. The entry is
 * unpacked in a staging directory under `near`, so a broken entry leaves nothing in the real cache.
 * Returns undefined on a miss, and throws on an error.
 */
async function download(service, near, prefixes, use) {
    const stage = createStage(near);
    const entry = external_node_path_default().join(stage, ENTRY);
    try {
        const found = await service.restore(stage, prefixes);
        if (found.status === 'failed')
            throw new Error(found.why);
        if (found.status !== 'done')
            return undefined;
        if ((0,base_files/* entriesOf */.Mc)(entry).length === 0)
            throw new Error('the entry is empty');
        await use(entry, found.key);
        return { key: found.key, bytes: found.bytes };
    }
    finally {
        (0,base_files/* discard */.vf)(stage);
    }
}
/**
 * Saves the files that `fill` puts in a directory. Returns the archive's size, or 0 if another job
 * has taken the key.
 */
async function upload(service, near, key, fill) {
    const stage = createStage(near);
    try {
        fill(path.join(stage, ENTRY));
        const sent = await service.save(stage, key);
        if (sent.status === 'failed')
            throw new Error(sent.why);
        return sent.status === 'done' ? sent.bytes : 0;
    }
    finally {
        discard(stage);
    }
}
/** The environment of @actions/cache, and of the tar and zstd that it starts. */
function transferEnv(env, secrets) {
    return {
        ...(0,base_process/* childEnv */.gf)(env, secrets, (0,platform/* hostPlatform */.ol)().goos),
        // Every path must be relative, because the library splits tar's arguments at spaces, and hashes
        // the path that it is given into the entry's version. The library runs in STAGE/entry and keeps
        // its archive in a sibling of that directory. From both, ".." is the staging directory.
        GITHUB_WORKSPACE: '..',
        RUNNER_TEMP: '..',
        RUNNER_DEBUG: '',
    };
}
/** Connects to the service that the runner's environment names. */
function openService(env, secrets) {
    const given = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
    const isFixed = given > 0 && given < 86_400;
    const tooSlow = isFixed
        ? `it took more than ${given} s`
        : `it took more than ${DEADLINE_SECONDS} s, and was slower than ${MIN_BYTES_PER_MS / 1000} MB/s`;
    const pool = createProcessPool(transferEnv(env, secrets));
    const service = {
        prepare: () => pool.prepare(),
        find: (dir, prefixes) => transfer(dir, { find: prefixes }),
        restore: (stage, prefixes) => transfer(external_node_path_default().join(stage, ENTRY), { restore: prefixes }),
        save: (stage, key) => transfer(external_node_path_default().join(stage, ENTRY), { save: key }),
    };
    async function transfer(dir, operation) {
        if (service.unavailable)
            return service.unavailable;
        const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
        const request = { operation, dir, token, patienceMs: (0,time/* scaled */.v)(PATIENCE_MS) };
        let end = performance.now() + (isFixed ? given * 1000 : (0,time/* scaled */.v)(DEADLINE_SECONDS * 1000));
        const deadline = {
            ms: () => end - performance.now(),
            extend: (ms) => (end = isFixed ? end : Math.max(end, performance.now() + ms)),
        };
        const attempt = async () => (await pool.send(request, deadline)) ?? { status: 'failed', why: tooSlow };
        let result = await attempt();
        // A part of a download can stall or break off while the service is healthy, so try once more.
        if (result.status === 'failed' && result.midDownload) {
            deadline.extend((0,time/* scaled */.v)(GRACE_MS));
            result = await attempt();
        }
        if (result.status === 'failed' && result.permanent)
            service.unavailable ??= result;
        return result;
    }
    return service;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
;// CONCATENATED MODULE: ./src/cache/layers.ts
// Decides which files go into which cache entry. It does no I/O.
//
// An entry of the Actions cache cannot be changed once it is saved. With one entry for each job,
// every commit would upload everything again. So the module cache and the build cache are each
// stored in layers:
//
// - A base is a large entry that any number of jobs can use.
// - A job's recent entry is small. Its key lists the job's bases, and it holds the files that those
//   bases lack.
// - The index is a small entry that lists the newest bases of all jobs, and the files in each. A
//   base that is in the index is called "listed".
//
// An example, for the build cache of two jobs on the same system and toolchain:
//
// 1. The job "test" runs for the first time and compiles 90 MB. It saves the compiled packages as
//    base A, a recent entry that names A, and an index that lists A. Its test results go in the
//    recent entry, because they are not shareable: another job must not reuse them.
// 2. A commit changes one package, of 2 MB. "test" restores A and its recent entry. 2 MB is too
//    little for a base, so the only upload is a new recent entry, which names A again.
// 3. A new job, "build", has no recent entry. It borrows: it restores the bases that the recent
//    entry of "test" names, but not that entry itself. It uses most of A, so it saves only a recent
//    entry of its own that names A.
// 4. A commit adds a dependency of 20 MB. "test" ends first, and saves those files as base B.
//    "build" then finds B in the index, and names B instead of uploading a copy.
// 5. Many commits later, "test" uses only half of A. It saves that half as base C and stops naming
//    A. GitHub evicts A once no job restores it.
//
// restore/fetch.ts restores layers, and save/layers.ts uploads them. shareable.ts says which build
// results may go in a base.

/**
 * Files that are in none of a job's bases become a new base once they make up this share of the
 * job's cache. Until then they stay in the recent entry, and are uploaded with every commit. There
 * are three groups, which get separate bases if they are large enough:
 *
 * - common: a listed base has these files too, so they are likely to serve other jobs.
 * - old: these files were restored, so they are likely to stay in use.
 * - new: this job made these files, and the next commit may replace them.
 */
const NEW_BASE_SHARE = { common: 0.03, old: 0.03, new: 0.1 };
/** A base is worth a download of its own while it provides this share of a job's cache. */
const MIN_GAIN = 0.015;
/**
 * The share of a base that a job must use to keep the base. Below that, the job drops the base and
 * saves the files that it does use again.
 */
const MIN_USE = { normal: 2 / 3, lenient: 1 / 5 };
/** The most bases that a job may have. Each costs a request, and its name must fit in a key. */
const MAX_BASES = 6;
function layers_bytesOf(items) {
    return items.reduce((sum, { bytes }) => sum + bytes, 0);
}
/**
 * Chooses the saved bases that are worth using, and divides the items that they lack between new
 * bases and the recent entry.
 */
function planLayers(contents, { restored, listed, cold }) {
    const { items, lenient, minBytes = 1 } = contents;
    const total = layers_bytesOf(items);
    const heldBy = memoize((base) => {
        const ids = new Set(base.ids);
        return items.filter((item) => item.ids.every((id) => ids.has(id)));
    });
    const inListedBase = new Set(listed.flatMap(heldBy));
    // Every job tries the listed bases first, in the same order. So if several jobs saved copies of
    // one base at the same time, they all move to the copy that is in the index.
    const largestFirst = (bases) => bases.toSorted((a, b) => b.bytes - a.bytes);
    const unlisted = restored.filter(({ name }) => !listed.some((base) => base.name === name));
    const covered = new Set();
    const worthwhile = [...largestFirst(listed), ...largestFirst(unlisted)].filter((base) => {
        const mayBeCopy = cold && unlisted.includes(base);
        const adds = heldBy(base).filter((i) => !covered.has(i) && !(mayBeCopy && inListedBase.has(i)));
        const minUse = base.bytes * MIN_USE[lenient ? 'lenient' : 'normal'];
        if (layers_bytesOf(adds) < Math.max(minUse, MIN_GAIN * total, minBytes))
            return false;
        for (const item of heldBy(base))
            covered.add(item);
        return true;
    });
    // With too many bases, keep only the first few, so that the files of the others are merged. If
    // just one were dropped, every run would upload its files again as a new base.
    const bases = worthwhile.length > MAX_BASES ? worthwhile.slice(0, MAX_BASES / 2) : worthwhile;
    const held = new Set(bases.flatMap(heldBy));
    const rest = items.filter((item) => !held.has(item));
    const newBases = makeNewBases(rest, inListedBase, (share) => Math.max(share * total, minBytes));
    const moved = new Set(newBases.flat());
    return { bases, newBases, recent: rest.filter((item) => !moved.has(item)) };
}
/**
 * Makes new bases from the groups of `NEW_BASE_SHARE`, in order. A group that is too small for a
 * base joins the next group. Items that end up in no base are left for the recent entry.
 */
function makeNewBases(items, inListedBase, minSize) {
    const groups = groupBy(items, (i) => inListedBase.has(i) ? 'common' : i.isOld ? 'old' : 'new');
    const bases = [];
    let next = [];
    for (const [group, share] of Object.entries(NEW_BASE_SHARE)) {
        next = next.concat(groups.get(group) ?? []);
        const shared = layers_bytesOf(next) >= minSize(share) ? next.filter((item) => item.canShare()) : [];
        if (layers_bytesOf(shared) < minSize(share))
            continue;
        bases.push(shared);
        next = [];
    }
    return bases;
}

// EXTERNAL MODULE: ./src/go/releases.ts + 1 modules
var releases = __webpack_require__(3287);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
;// CONCATENATED MODULE: ./src/cache/shareable.ts
// Says which build results are shareable: safe for other jobs to use, and so allowed in a base.
// Go's cache keys do not cover everything that can differ between two jobs. So test results, and on
// some Go versions the analysis of `go vet` and `go fix`, stay in the job's own recent entry.




/**
 * Whether a Go version has a bug in how it caches `go vet`: it can mistake what vet recorded about
 * a package as a dependency for a full check of that package. If app imports lib, then after one
 * job's `go vet ./app`, another job's `go vet ./lib` would pass, whatever is in lib. The bug came
 * with Go 1.26, and the versions below are the first patches that are known to be free of it.
 */
function confusesVet(go) {
    return ['1.26.10', '1.27.3'].map(version).some((v) => sameLanguage(go, v) && older(go, v));
}
/** Returns a test for whether other jobs may use one of a build cache's results. */
function shareable_shareableIn(gocache, results) {
    const kind = memoize((result) => kindOf(gocache, result));
    const packages = once(() => results.filter((result) => kind(result) === 'package'));
    // Analysis is shared only if every Go that wrote to this GOCACHE is trusted, since a step may
    // have run another Go than the job's. vet compiles a package's dependencies before it analyzes
    // them, so the headers of the compiled packages name every Go that has left such analysis here. A
    // Go that is newer than go/releases.json is not trusted either: it may have new kinds of result
    // that must not be shared.
    const isTrusted = (go) => go && !confusesVet(go) && !isNewerThanTable(go);
    const sharesAnalysis = once(() => packages().length > 0 && packages().every((one) => isTrusted(compilerOf(gocache, one))));
    // Nothing marks a result as analysis: its kind is "other". When analysis is not shared, a result
    // of that kind is shared only if it is known to be a part of a compiled package. Those parts are
    // the package's list of source files, and the sources that cgo generated.
    const parts = once(() => {
        const read = outputReader(gocache, results);
        const partsOf = ({ action }) => {
            const generated = read(subkey(action, 'srcfiles')).match(/^(?!\.\/).+/gm) ?? [];
            return ['srcfiles', ...generated].map((name) => subkey(action, name));
        };
        return new Set(packages().flatMap(partsOf));
    });
    return (result) => {
        // Another job may run the same tests against another database.
        if (kind(result) === 'test')
            return false;
        return kind(result) !== 'other' || sharesAnalysis() || parts().has(result.action);
    };
}

// EXTERNAL MODULE: ./src/cache/tree.ts
var tree = __webpack_require__(4068);
// EXTERNAL MODULE: ./src/go/buildcache.ts
var buildcache = __webpack_require__(3750);
;// CONCATENATED MODULE: ./src/cache/untracked.ts
// Finds "untracked" build results: those that depend on files which Go's cache keys leave out,
// namely C libraries and headers outside a package's directory. Go would reuse such a result after
// the library or header changed, so these results are not saved. See golang/go#24355.





/** Matches a path in a downloaded module, whose own headers cannot change. */
const DOWNLOADED = /@v\d+\.\d+\.\d+/;
/** Matches the path of a standard library assembly file, as recorded with or without -trimpath. */
const STANDARD_ASSEMBLY = /^(gofile\.\.)?(\$GOROOT|crypto|hash|internal|math|os|reflect|runtime|sync|syscall|vendor)\//;
/** Returns a function that says whether one of `results` is untracked. */
function untracked_untrackedIn(gocache, results) {
    const read = outputReader(gocache, results);
    const [usesC, usesAssembly, trackedSources] = [new Set(), new Set(), new Set()];
    let linksLibrary = false;
    for (const { action } of results) {
        // A compiled package's "srcfiles" lists its sources. The names of files that cgo generated do
        // not start with "./", and each of those files is cached too, as a part of the package.
        const names = read(subkey(action, 'srcfiles')).match(/.+/g) ?? [];
        if (names.some((name) => name.endsWith('.s')))
            usesAssembly.add(action);
        const generated = names.filter((name) => !name.startsWith('./')).map((n) => subkey(action, n));
        const use = useOfC(generated.map((source) => read(source)).join('\n'));
        linksLibrary ||= use === 'library';
        if (use)
            usesC.add(action);
        else
            for (const source of generated)
                trackedSources.add(source);
    }
    return (result) => {
        const { action } = result;
        if (usesC.has(action))
            return true;
        if (usesAssembly.has(action))
            return hasLocalAssembly(read(action, 'latin1'));
        const kind = kindOf(gocache, result);
        // `go list -compiled` caches cgo's sources without a compiled package. So such a source is
        // saved only if it is known to belong to a package that is not untracked.
        if (kind === 'cgo source')
            return !trackedSources.has(action);
        // A changed header changes the compiled package, and so the key of everything that imports it.
        // A changed library changes no key, and nothing says which programs and tests were linked with
        // it. So if any package links a library, no program or test result is saved.
        return linksLibrary && (kind === 'program' || kind === 'test');
    };
}
/** Which outside files a package may depend on, judged by the Go code that cgo generated. */
function useOfC(generated) {
    const source = /^\/\/line (.+):1:1$/m.exec(generated)?.[1];
    if (!source || !generated.includes('by cmd/cgo') || isStandard(source))
        return undefined;
    const flags = generated.match(/(?<=^\/\/go:cgo_ldflag ").*(?=")/gm) ?? [];
    if (flags.some(namesLibrary))
        return 'library';
    return DOWNLOADED.test(source) ? undefined : 'headers';
}
function isStandard(source) {
    const goMod = findUp(path.dirname(source), 'go.mod');
    return goMod !== undefined && /^module std$/m.test(fs.readFileSync(goMod, 'utf8'));
}
/**
 * Whether a compiled package has assembly that is not from the standard library or a downloaded
 * module. Such assembly can #include a header from anywhere. The package's archive holds the
 * compiler's object first, and then one object for each assembly file.
 */
function hasLocalAssembly(archive) {
    const starts = Array.from(archive.matchAll(/\0go1\d\dld/g), ({ index }) => index).slice(1);
    const objects = starts.map((start, i) => archive.slice(start, starts[i + 1]));
    const sources = objects.flatMap((object) => firstSource(Buffer.from(object, 'latin1')) ?? []);
    return sources.some((source) => !STANDARD_ASSEMBLY.test(source) && !DOWNLOADED.test(source));
}
/** The first path in the file table of an object. cmd/internal/goobj describes the layout. */
function firstSource(object) {
    const at = (offset) => (offset + 4 <= object.length ? object.readUInt32LE(offset) : 0);
    const [table, end] = [at(28), at(32)];
    const [length, start] = [at(table), at(table + 4)];
    return table < end ? object.toString('utf8', start, start + length) : undefined;
}

;// CONCATENATED MODULE: ./src/cache/build.ts
// The build cache: moving restored entries into GOCACHE, and choosing which results to save.
//
// A result is one record of GOCACHE: an action file, "XX/ID-a", and the output that it names,
// "XX/ID-d". "Action" here is the go command's word for a build step. "Entry" always means an entry
// of the Actions cache.









/** When the go command uses a file, it updates the file's time if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;
/** The size of an action's own file. */
const ACTION_BYTES = 175;
/**
 * How many bytes of unused results the recent entry may keep when the job does not prune. If the
 * job's bases are larger than this, their size is the limit.
 */
const MAX_UNUSED_BYTES = (/* unused pure expression or super */ null && (256 << 20));
/** The first 16 digits of the ID in "XX/ID-a". Short, since the plan and index list every file. */
function idOf(file) {
    return file.slice(3, 19);
}
/** The IDs of the files in a build cache. */
function listBuilds(gocache) {
    return (0,tree/* listFiles */.CS)(gocache).map(idOf);
}
/**
 * Moves a restored entry into GOCACHE. The results need no check of their own: only complete
 * results are saved, and the manifest shows that every file has arrived.
 */
function installBuilds(entry, gocache, now, layer) {
    const { files, bytes } = (0,manifest/* checkManifest */.K)(entry);
    // Action files are dated two hours back. The go command updates the time of each one that it
    // uses, which tells the post step what the job used. Outputs get the current time, so that when
    // Go trims old files it cannot remove an output before its action.
    for (const file of files) {
        const seconds = (file.endsWith('-a') ? now - 2 * HOUR_MS : now) / 1000;
        external_node_fs_default().utimesSync(`${entry}/${file}`, seconds, seconds);
    }
    const removeActions = () => {
        const actions = files.filter((file) => file.endsWith('-a'));
        for (const action of actions)
            external_node_fs_default().rmSync(external_node_path_default().join(gocache, action), { force: true });
    };
    // If a base has the same action file, the recent entry's copy is newer and must win. `moveInto`
    // replaces nothing, so remove the base's copy first.
    if (layer === 'recent')
        removeActions();
    try {
        (0,tree/* moveInto */.cG)(entry, gocache);
    }
    catch (error) {
        removeActions(); // Some action files may have arrived without their outputs.
        throw error;
    }
    // Tell Go that the cache was just trimmed, so that the first go command does not scan it.
    external_node_fs_default().writeFileSync(external_node_path_default().join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
    return { ids: files.map(idOf), bytes };
}
/** The results that the next job should find, or undefined if nothing needs to be saved. */
function buildsToSave({ dir, restored, preexisting, start, cacheTests }, { addOnly, pullRequest }) {
    const inBases = new Set(restored.bases.flatMap(({ ids }) => ids));
    const [inRecent, earlier] = [new Set(restored.recent), new Set(preexisting)];
    const found = listResults(dir);
    if (found.length === 0 && listFiles(dir).some((file) => file.endsWith('-a'))) {
        throw new Error("we cannot read the files of this Go's build cache");
    }
    const [isUntracked, isShareable] = [untrackedIn(dir, found), shareableIn(dir, found)];
    const all = withStdout(found).flatMap((results) => {
        const [result] = results;
        const files = filesOf(results);
        const ids = files.map(idOf);
        // Compare the outputs' IDs too. When a test opens other files than before, its action file
        // keeps its name but points to a new output.
        const isInBase = ids.every((id) => inBases.has(id));
        const isOld = isInBase || ids.every((id) => inRecent.has(id));
        const isUsed = (stat(`${dir}/${result.action}`)?.mtimeMs ?? 0) > start - HOUR_MS;
        if (!isOld && (!isUsed || ids.every((id) => earlier.has(id)) || isUntracked(result)))
            return [];
        // `isShareable` learns which Go made a result from the compiled packages in GOCACHE. For an
        // unused result, those packages may be gone, so it never moves from the recent entry to a base.
        const canShare = () => isInBase || (isUsed && isShareable(result));
        const bytes = bytesOf(results) + results.length * ACTION_BYTES;
        return { result, files, ids, bytes, isInBase, isOld, isUsed, canShare };
    });
    // Go keys test results and module indexes on modification times. Without `cache-tests`, every
    // checkout makes most of them again, so they alone are no reason to save.
    const isBuild = ({ result }) => !['test', 'index'].includes(kindOf(dir, result));
    const used = all.filter(({ isUsed }) => isUsed);
    const didWork = used.some(isBuild);
    const addsResults = didWork && used.some((item) => !item.isOld && (cacheTests || isBuild(item)));
    const lenient = pullRequest || addOnly;
    if (!restored.own) {
        if (!addsResults && (addOnly || restored.bases.length === 0))
            return undefined;
        // The job may have borrowed bases and used little of them. A recent entry of its own records
        // that, so that the next run does not download those bases again.
        return { items: didWork ? used : [], changed: addsResults || !pullRequest, lenient };
    }
    // The usual case: the job did all of its work, so results that it did not use are pruned.
    if (addsResults && !addOnly)
        return { items: used, changed: true, lenient };
    if (!addsResults && !restored.mark)
        return undefined;
    // Unused results are kept here: the job did only part of its work, or it built nothing and is only
    // choosing its bases again (see `Mark`). A job with `fix-packages: changed` may never do all of
    // its work, so the unused results need a size limit.
    const room = Math.max(MAX_UNUSED_BYTES, bytesOf(restored.bases));
    const unusedRecent = all.filter((item) => !item.isUsed && !item.isInBase);
    const items = all.filter((item) => item.isUsed || item.isInBase);
    return { items: items.concat(newest(unusedRecent, room)), changed: addsResults, lenient };
}
/**
 * Pairs each result with its "stdout" result, if it has one. `go vet` keeps its findings there, and
 * takes a missing "stdout" to mean that it found nothing. So the two must be in the same entry: if
 * they were in two, GitHub could evict just one.
 */
function withStdout(results) {
    const byAction = new Map(results.map((result) => [result.action, result]));
    const pairs = results.map((r) => [r, byAction.get(subkey(r.action, 'stdout'))]);
    const paired = new Set(pairs.map(([, stdout]) => stdout));
    return pairs.filter(([r]) => !paired.has(r)).map(([r, stdout]) => (stdout ? [r, stdout] : [r]));
}
/** The newest results that fit in `room` bytes. */
function newest(items, room) {
    const sorted = items.toSorted((a, b) => b.result.created - a.result.created);
    return sorted.filter(({ bytes }) => (room -= bytes) >= 0);
}

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
;// CONCATENATED MODULE: ./src/cache/baseindex.ts
// The index is a small entry that lists the newest bases with the IDs of their files. From it, a
// job can tell what other jobs have saved without downloading their bases.



const FILE = 'bases.json';
/** The most bases in the index. An older base still works for jobs whose recent entry names it. */
const MAX_LISTED = 32;
/** The bases that an index entry lists. */
function readIndex(entry) {
    const records = (0,json/* recordsOf */.M$)(JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(entry, FILE), 'utf8')));
    return records.map(({ name, ids, bytes }) => {
        if (!/^[\w-]{1,40}$/.test((0,json/* textOf */.b6)(name)) || typeof bytes !== 'number') {
            throw new Error('the entry is damaged');
        }
        return { name: (0,json/* textOf */.b6)(name), ids: (0,json/* textsOf */.CB)(ids), bytes };
    });
}
/** Writes a new index: the job's `own` bases, then as many of the old index's bases as fit. */
function writeIndex(entry, own, listed) {
    const others = listed.filter(({ name }) => !own.some((base) => base.name === name));
    const bases = [...own, ...others].slice(0, MAX_LISTED);
    fs.writeFileSync(path.join(entry, FILE), JSON.stringify(bases));
}

;// CONCATENATED MODULE: ./src/cache/restore/fetch.ts
// Restores one cache, either as a single entry or in layers, and records how that went.
// ../layers.ts explains the layers.





const NO_ENTRY = 'no similar entry was saved on this branch, its base or the default branch';
const BORROWED = "this job has no entry of its own, so it starts from another job's";
const EVICTED = 'a base entry has been evicted';
/** Fetches from a service, and records each outcome. */
function fetchFrom(service, outcomes) {
    return async (wanted) => {
        const { label } = wanted;
        const start = performance.now();
        const { key = '', ...outcome } = await wanted.restore(service).catch((error) => ({
            result: 'not restored',
            why: (0,base_error/* messageOf */.bD)(error),
            fault: true,
            key: (0,external_node_crypto_.randomUUID)(), // So that the next save cannot get the key of a damaged entry.
        }));
        outcomes.add({ label, ...outcome, ms: performance.now() - start });
        return { label, prefix: prefixOf(wanted.key), restoredKey: key };
    };
}
/**
 * A request for a cache that is a single entry. The entry is unpacked into a temporary directory
 * under `near`, from which `install` must move its files.
 */
function wholeEntryRequest(label, key, near, install) {
    const restore = async (service) => {
        const found = await download(service, near, [prefixOf(key)], install);
        return found ? { result: 'hit', ...found } : { result: 'miss', why: NO_ENTRY };
    };
    return { label, key, restore };
}
/**
 * Restores a recent entry and the bases that its key names. If one download fails, the bases that
 * have already been restored stay.
 */
async function fetchLayers(fetch, layered) {
    const { label, key, prefixes, near, fallback } = layered;
    const prefix = prefixOf(key);
    const restored = { own: false, bases: [], lost: [], recent: [] };
    let bytes = 0;
    // One base at a time: starting a second transfer process takes longer than a small base does.
    async function restoreBases(service, names) {
        for (const name of names) {
            // The base counts as lost until it is installed.
            restored.lost.push(name);
            const found = await download(service, near, [prefixes.base + name], (entry) => {
                restored.bases.push({ name, ...layered.install(entry, 'base') });
                restored.lost.pop();
            });
            bytes += found?.bytes ?? 0;
        }
    }
    async function borrow(service) {
        // This lookup cannot be a fallback prefix of the first request. GitHub tries every prefix on a
        // pull request's own entries first, so the pull request's entry for another job would win over
        // the base branch's entry for this job.
        const other = await service.find(near, [prefixes.recent]);
        if (other.status === 'failed')
            throw new Error(other.why);
        if (other.status === 'done') {
            const { bases, mark } = parseRecentKey(prefixes, other.key);
            restored.mark = mark;
            await restoreBases(service, bases);
            // The job that saved last may have compiled nothing, and so have no bases. Try the index.
            if (restored.bases.length === 0)
                await restoreBases(service, await largestListed(service));
        }
        if (restored.bases.length > 0)
            return { result: 'borrowed', why: BORROWED, bytes };
        const why = restored.lost.length > 0 ? EVICTED : await explainMiss(service, key, near);
        return { result: 'miss', why };
    }
    /** The name of the largest base in the index that is not known to be lost, if there is one. */
    async function largestListed(service) {
        let listed = [];
        await download(service, near, [prefixes.index], (entry) => (listed = readIndex(entry)));
        const names = listed.toSorted((a, b) => b.bytes - a.bytes).map(({ name }) => name);
        return names.filter((name) => !restored.lost.includes(name)).slice(0, 1);
    }
    async function restore(service) {
        const wanted = fallback === 'partial' ? [prefix, prefixes.recent] : [prefix];
        const found = await download(service, near, wanted, async (entry, recentKey) => {
            const { name, bases, mark } = parseRecentKey(prefixes, recentKey);
            restored.mark = mark;
            // Install the bases first. While the cache is empty, a base moves in as whole directories,
            // which is much faster than file by file.
            await restoreBases(service, bases);
            const listing = layered.install(entry, 'recent');
            if (prefixes.wholeIsBase && bases.length === 0)
                restored.bases.push({ name, ...listing });
            else
                restored.recent = listing.ids;
        }).catch(async (error) => {
            // A damaged module entry may also be a base in the index. Record it as lost, so that the post
            // step does not choose that base.
            const bad = prefixes.wholeIsBase ? await service.find(near, wanted) : undefined;
            if (bad?.status === 'done')
                restored.lost.push(parseRecentKey(prefixes, bad.key).name);
            throw error;
        });
        if (!found)
            return fallback === 'partial' ? { result: 'miss', why: NO_ENTRY } : borrow(service);
        restored.own = found.key.startsWith(prefix);
        const evicted = restored.lost.length > 0 ? EVICTED : undefined;
        const why = evicted ?? (restored.own ? undefined : describeDifference(key, found.key));
        return { result: why ? 'partial' : 'hit', why, key: found.key, bytes: bytes + found.bytes };
    }
    return { to: await fetch({ label, key, restore }), restored };
}
/** Says why there was no entry, from the saved key that shares the most leading parts. */
async function explainMiss(service, key, dir) {
    const fixed = key.findIndex(({ name }) => name);
    const shorter = key.slice(fixed).map((_, i) => prefixOf(key.slice(0, -1 - i)));
    const found = await service.find(dir, [prefixOf(key), ...shorter]);
    if (found.status === 'miss')
        return NO_ENTRY;
    const differs = found.status === 'done' && !found.key.startsWith(prefixOf(key));
    return differs ? describeDifference(key, found.key) : undefined;
}

;// CONCATENATED MODULE: ./src/cache/restore/builds.ts
// Restoring the build cache.







/** Jobs with the same identity share their recent build entry. */
function buildIdentity({ cache, fix }, context, { toolchain, file }, { platform, toolCacheName }) {
    const { env, host, workspace, dir } = context;
    // All calls of one reusable workflow have the same workflow, job and matrix. So every input that
    // can point a call at another module goes into the scope. Otherwise, calls for different modules
    // would share a recent entry, and prune each other's results.
    const project = [
        (0,base_files/* relative */.V8)(workspace, dir),
        external_node_path_default().dirname(file?.name ?? '.'),
        ...cache.dependencyPaths,
    ];
    return {
        system: describeSystem(host),
        host: platform,
        toolchain: `${toolCacheName}/${toolchain.name}`,
        target: (0,command/* defaultTarget */.z)(context, platform),
        scope: [
            // In action.yml, cache-scope defaults to the workflow, the job and the matrix leg.
            cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
            ...(0,collections/* unique */.Am)(project).filter((part) => part !== '.'),
            ...fix.targets,
        ],
    };
}
/**
 * Restores the job's build cache, or borrows another job's bases. Returns what the post step needs,
 * or undefined if the post step should not save.
 */
async function restoreBuilds(fetch, identity, dir, { pullRequest, cacheTests }) {
    const key = buildKey(identity);
    const prefixes = layerPrefixes('build', key);
    const start = Date.now();
    const preexisting = listBuilds(dir);
    const { to, restored } = await fetchLayers(fetch, {
        label: 'Build',
        key,
        prefixes,
        fallback: 'borrowed',
        near: dir,
        install: (entry, layer) => installBuilds(entry, dir, start, layer),
    });
    const { name } = parseRecentKey(prefixes, to.restoredKey);
    const hasResults = restored.bases.length + restored.recent.length > 0;
    const fromBaseBranch = restored.own && hasResults && !name.endsWith(PULL_REQUEST_SUFFIX);
    // The pull request's next push can restore the base branch's entries again, so nothing is saved.
    if (pullRequest && fromBaseBranch && restored.lost.length === 0 && !cacheTests)
        return undefined;
    return { kind: 'build', to, prefixes, dir, restored, preexisting, start, cacheTests };
}

// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
;// CONCATENATED MODULE: ./src/cache/dependencies.ts
// The files that say which modules a job needs.




function sumBeside(file) {
    return file.endsWith('.work') ? `${file}.sum` : file.replace(/\.mod$/, '.sum');
}
/**
 * Reads the files that `globs` (the input `cache-dependency-path`) match. If none match, it reads
 * the go.mod, go.work and sum files of every module, and of `named`, the file that selected the
 * toolchain.
 */
async function readDependencies(globs, named, context) {
    const { modules } = (0,go_modules/* findModules */.th)(context);
    const found = [
        ...modules.flatMap(({ file, work }) => [file, work ?? []].flat()),
        named ?? [],
    ].flat();
    const moduleFiles = found.flatMap((file) => [
        file.path,
        ...file.uses.map((dir) => external_node_path_default().join(dir, 'go.mod')),
    ]);
    const derived = moduleFiles.flatMap((file) => [file, sumBeside(file)]);
    const given = globs.length > 0 ? await expand(globs, context) : [];
    const read = (file) => {
        const name = (0,base_files/* relative */.V8)(context.workspace, file);
        return [name, (0,base_files/* readBytes */.io)(file, name)];
    };
    const keyed = (0,collections/* unique */.Am)(given.length > 0 ? given : derived).filter(base_files/* isFile */.fo);
    return {
        keyed: new Map(keyed.sort().map(read)),
        sums: (0,collections/* unique */.Am)([...derived, ...given].map(sumBeside)).filter((file) => file.endsWith('.sum')),
    };
}
/** The files that match. Globs start from the current directory, which is the workspace. */
async function expand(globs, { log }) {
    const { create } = await __webpack_require__.e(/* import() */ 377).then(__webpack_require__.bind(__webpack_require__, 2377));
    const files = (await (await create(globs.join('\n'), { followSymbolicLinks: false })).glob()).filter(base_files/* isFile */.fo);
    if (files.length === 0) {
        const message = 'cache-dependency-path matches no file, so go.mod and go.sum make the key.';
        log.note({ level: 'warning', message });
    }
    return files;
}

;// CONCATENATED MODULE: ./src/cache/restore/modules.ts
// Restoring the module cache.






/** Works out the key from the dependency files. `file` is the one that selected the toolchain. */
async function identifyModules({ dependencyPaths: globs }, file, context) {
    const { dir, env, log } = context;
    const { keyed, sums } = await readDependencies(globs, file, context);
    if (keyed.size > 0)
        return { key: moduleKey(external_node_path_default().dirname(file?.name ?? '.'), keyed), sums };
    const message = 'No go.mod or go.sum was found, so cache-hit is false. If this job checks out a Go module, put actions/checkout before this step.';
    log.note({ level: 'notice', message });
    // The project is not known yet, so the workflow and job stand in for it in the key.
    const project = `not checked out yet in ${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`;
    return { key: moduleKey(project, keyed), sums, lateCheckout: { project, dir, globs } };
}
/** Restores modules into GOMODCACHE, `dir`, and returns what the post step needs. */
async function restoreModules(fetch, { key, sums, lateCheckout }, dir) {
    const preexisting = (0,tree/* listFiles */.CS)((0,modules/* downloadsOf */.zw)(dir));
    const prefixes = layerPrefixes('modules', key);
    const { to, restored } = await fetchLayers(fetch, {
        label: 'Module',
        // Before the checkout, the newest entry is the best guess.
        key: lateCheckout ? key.slice(0, -1) : key,
        prefixes,
        fallback: 'partial',
        near: external_node_path_default().join(dir, 'cache'),
        install: (entry) => (0,modules/* installModules */.fT)(entry, dir),
    });
    return { kind: 'modules', to, prefixes, dir, restored, preexisting, sums, lateCheckout };
}

;// CONCATENATED MODULE: ./src/cache/restore/caches.ts
// Restores the four caches in the main step, and writes the save plan for the post step. A cache
// error never fails the step: it becomes a warning.

















/**
 * Opens the caches. The directories that this use of the action restores and saves are recorded in
 * `step.jobState`, so that a second use in the same job leaves them alone.
 */
function openCaches(policy, options, context, step) {
    const { log, env, settings } = context;
    const { jobState, temp } = step;
    const service = openService(process.env, step.secrets);
    const outcomes = createOutcomeLog(log);
    const pending = [];
    const keyLines = [];
    const dirs = (0,go_settings/* goDirs */.NF)(settings, env, context.host);
    // On a self-hosted runner, a cache directory that already has files is assumed to persist between
    // jobs. Check that now, since `upgrade` fills both directories before they are restored.
    const isPersistent = (dir, isFilled) => !(0,cache_policy/* isHosted */.OZ)(env) && external_node_path_default().isAbsolute(dir) && isFilled(dir);
    const persistent = {
        Module: isPersistent(dirs.gomodcache, modules/* hasModules */.iM),
        Build: isPersistent(dirs.gocache, gocache/* hasBuilds */.Gh),
    };
    const fetch = async (wanted) => {
        const { label, key } = wanted;
        keyLines.push([`${label} cache:`, ...describeKey(key).map((line) => `  ${line}`)]);
        if (!policy.restore)
            return { label, prefix: prefixOf(key), restoredKey: '' };
        return fetchFrom(service, outcomes)(wanted);
    };
    function logKeys() {
        if (keyLines.length > 0)
            log.detail('Cache keys', keyLines.splice(0).flat().join('\n'));
    }
    function warn(error) {
        log.note({ level: 'warning', message: `Going on without a cache: ${(0,base_error/* messageOf */.bD)(error)}` });
        return undefined;
    }
    /** Claims a directory for this use of the action to restore and save, or logs why it cannot. */
    function claim(label, dir) {
        let why;
        if (dir in jobState.caches)
            why = 'an earlier use of this action looks after it';
        else if (!external_node_path_default().isAbsolute(dir))
            why = `its directory is ${dir}`;
        else if (persistent[label]) {
            why = `${dir} is not empty, and a self-hosted runner keeps it between jobs. If an earlier step filled it, put this action before that step.`;
        }
        if (why)
            log.info(`${label} cache: skipped, since ${why}`);
        else
            jobState.caches[dir] = '';
        return !why;
    }
    async function restoreModuleCache({ file }, dir) {
        const identity = await identifyModules(options.cache, file, context);
        if (claim('Module', dir)) {
            const modules = await restoreModules(fetch, identity, dir);
            pending.push(modules);
            // Workflows skip their downloads if `cache-hit` is true, so it is false if a base is missing.
            if (modules.restored.lost.length === 0)
                jobState.caches[dir] = modules.to.restoredKey;
        }
        const restoredKey = jobState.caches[dir] ?? '';
        return !identity.lateCheckout && restoredKey.startsWith(prefixOf(identity.key));
    }
    async function restoreBuildCache(go, installer, dir) {
        if (settings.get('GOCACHEPROG'))
            log.info('Build cache: skipped, since GOCACHEPROG is set');
        else if (claim('Build', dir)) {
            const identity = buildIdentity(options, context, go, installer);
            const rules = { pullRequest: policy.pullRequest, cacheTests: options.cache.tests };
            const restored = await restoreBuilds(fetch, identity, dir, rules);
            if (restored)
                pending.push(restored);
        }
    }
    /** Makes an empty directory for a new entry. The post step saves it if `commit` is called. */
    function reserve(kind, to) {
        if (!policy.save || service.unavailable)
            return undefined;
        try {
            const stage = createStage(temp);
            const commit = () => pending.push({ kind, to, stage });
            return { dir: external_node_path_default().join(stage, ENTRY), commit };
        }
        catch (error) {
            return warn(error);
        }
    }
    /** Restores a toolchain or tools entry. After a miss, the caller can `reserve` a new one. */
    async function restoreWhole(kind, label, key) {
        let saved;
        const install = (entry) => {
            if (kind === 'tools')
                (0,manifest/* checkManifest */.K)(entry);
            const kept = external_node_path_default().join(createStage(temp), 'kept');
            (0,base_files/* rename */.$w)(entry, kept);
            saved = kept;
        };
        const to = await fetch(wholeEntryRequest(label, key, temp, install));
        return { saved, reserve: () => reserve(kind, to) };
    }
    /**
     * Environment variables that point GOCACHE and GOMODCACHE at temporary directories, for building
     * tools. Only a cache that this action manages is redirected, to keep the tools' files out of it.
     */
    function scratchCaches() {
        const moved = Object.entries({ GOCACHE: dirs.gocache, GOMODCACHE: dirs.gomodcache })
            .filter(([, dir]) => dir in jobState.caches)
            .map(([name]) => [name, external_node_path_default().join(temp, `gotoolchain-${name}`)]);
        return Object.fromEntries(moved);
    }
    return {
        archives: (name) => restoreWhole('toolchain', 'Toolchain', toolchainKey(name)),
        async tools(label, identity) {
            const entry = await restoreWhole('tools', label, toolsKey(describeSystem(context.host), identity));
            return { ...entry, scratchCaches: scratchCaches() };
        },
        async restore(selection, installer) {
            const restoringModules = restoreModuleCache(selection, dirs.gomodcache).catch(warn);
            await restoreBuildCache(selection, installer, dirs.gocache).catch(warn);
            const exact = await restoringModules;
            logKeys();
            return exact ?? false;
        },
        savePlan() {
            logKeys(); // Tools and the gate's toolchain are fetched after the others.
            if (service.unavailable)
                jobState.cacheDown = true;
            if (pending.length === 0 && outcomes.all.length === 0)
                return;
            const plan = {
                pending: policy.save ? pending : [],
                pullRequest: policy.pullRequest,
                outcomes: outcomes.all,
            };
            try {
                const file = external_node_path_default().join(createStage(temp), 'plan.json');
                external_node_fs_default().writeFileSync(file, JSON.stringify(plan));
                core.saveState(PLAN_STATE, file);
            }
            catch (error) {
                warn(error);
            }
        },
    };
}


/***/ }),

/***/ 4068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   cG: () => (/* binding */ moveInto)
/* harmony export */ });
/* unused harmony export linkFiles */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
// Moving files between a staging directory and a cache directory on the same volume.



/** The regular files below a directory, with forward slashes. */
function listFiles(dir, prefix = '') {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir).flatMap((entry) => {
        if (entry.isDirectory()) {
            return listFiles(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, entry.name), `${prefix}${entry.name}/`);
        }
        return entry.isFile() ? prefix + entry.name : [];
    });
}
/** Moves a tree into place with as few renames as possible, and replaces nothing. */
function moveInto(from, to) {
    const existing = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(to, { throwIfNoEntry: false });
    if (!existing)
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .rename */ .$w)(from, to);
    if (!existing.isDirectory())
        return;
    for (const { name } of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(from)) {
        moveInto(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, name));
    }
}
/**
 * Hard-links, or else copies, the named files from one directory into another. This lets an entry
 * hold only a part of a cache, without deleting the rest.
 */
function linkFiles(from, names, to) {
    for (const dir of new Set(names.map((name) => path.dirname(name)))) {
        fs.mkdirSync(path.join(to, dir), { recursive: true });
    }
    for (const name of names) {
        try {
            fs.linkSync(path.join(from, name), path.join(to, name));
        }
        catch {
            fs.copyFileSync(path.join(from, name), path.join(to, name));
        }
    }
}


/***/ }),

/***/ 3750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   oq: () => (/* binding */ findExecutable),
/* harmony export */   sn: () => (/* binding */ keepExecutable),
/* harmony export */   uB: () => (/* binding */ namesLibrary)
/* harmony export */ });
/* unused harmony exports fileName, readResult */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
// The entries of the go command's build cache. Each is an action file, "XX/ID-a", that names an
// output, "XX/ID-d". An output's ID is the SHA-256 of its content.




/** The name of an action's or an output's file. */
function fileName(id, kind) {
    return `${id.slice(0, 2)}/${id}-${kind}`;
}
/**
 * Reads an action file. Returns undefined if it is malformed, or its output is missing or partial.
 */
function readResult(gocache, action) {
    const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`${gocache}/${action}`, 'utf8');
    const [, outputId, size, time] = /^v1 \w+ ([\da-f]{64}) +(\d+) +(\d+)/.exec(text) ?? [];
    if (!outputId)
        return undefined;
    const [output, bytes] = [fileName(outputId, 'd'), Number(size)];
    const info = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(`${gocache}/${output}`);
    const program = info?.isDirectory()
        ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(`${gocache}/${output}`).flatMap((e) => (e.isFile() ? `${output}/${e.name}` : []))
        : undefined;
    if (program ? program.length === 0 : info?.size !== bytes)
        return undefined;
    return { action, output, program, bytes, created: Number(time) };
}
/**
 * Whether a linker flag names a library other than the system's C library, as -lssl and libx.a do.
 * Go's cache keys do not cover the contents of such a library, so a cached result may be stale.
 */
function namesLibrary(flag) {
    return /^-l(?!(c|m|dl|rt|pthread|resolv)$)|\.(a|o|so[.\d]*|dylib|lib|dll)$/.test(flag);
}
// The functions below keep our own programs (see programs/) in Go's build cache. `go run` caches
// executables too, but it needs their modules before it can find a cached executable. So we write
// the same kind of entry under an ID of our own. Go trims the entry like any other, and the entry
// is saved and restored with the job's build cache.
/**
 * The path of the executable that `keepExecutable` stored under `id`, if its hash is still right.
 */
function findExecutable(gocache, id, name) {
    try {
        const result = readResult(gocache, fileName(id, 'a'));
        if (!result)
            return undefined;
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, result.output, name);
        const actual = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)).toString('hex');
        if (fileName(actual, 'd') !== result.output)
            return undefined;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        for (const used of [result.action, result.output]) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, used), new Date(), new Date());
        }
        return file;
    }
    catch {
        return undefined;
    }
}
/** Keeps a copy of an executable under an ID, if the cache can be written to. */
function keepExecutable(gocache, id, file) {
    const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
    const outputId = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(bytes).toString('hex');
    const numbers = [`${bytes.length}`, `${Date.now()}000000`].map((n) => n.padStart(20));
    try {
        const copy = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, fileName(outputId, 'd'), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(copy, bytes);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(copy, 0o755);
        const action = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, fileName(id, 'a'));
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(action, `v1 ${id} ${outputId} ${numbers.join(' ')}\n`);
    }
    catch {
        // The next run builds it again.
    }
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


/***/ })

};
