export const id = 569;
export const ids = [569];
export const modules = {

/***/ 3027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ withScratchDir),
/* harmony export */   We: () => (/* binding */ deferSignals)
/* harmony export */ });
/* unused harmony exports thenDiscard, onSignalDuring */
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
    return thenDiscard((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), prefix))), use);
}
/** The same for a directory that has just been made. */
function thenDiscard(dir, use) {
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
// Listing what is in the go command's build cache.







/** How much of each end of an output it takes to recognize it. */
const PEEK_BYTES = 4096;
/** The action that holds another part of this action's result, as Go's `cache.Subkey` names it. */
function subkey(action, name) {
    const id = Buffer.from(path.basename(action, '-a'), 'hex');
    return fileName(sha256('subkey:', id, name).toString('hex'), 'a');
}
function subdirectories(gocache) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(gocache)
        .map(({ name }) => name)
        .filter((name) => /^[\da-f]{2}$/.test(name));
}
/** Whether a build cache holds any result. Most go commands create its empty directories. */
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
/** Returns a way to read the output of an action among `results`. For any other, it gives "". */
function outputReader(gocache, results) {
    const outputs = new Map(results.map(({ action, output }) => [action, output]));
    return (action, encoding = 'utf8') => {
        const file = outputs.has(action) && `${gocache}/${outputs.get(action) ?? ''}`;
        return file && isFile(file) ? fs.readFileSync(file, encoding) : '';
    };
}
/** Some of an output, as text. */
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
/** What a result is, going by its output. */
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
// tar takes some truncated archives for whole ones, so an entry carries a hash of its own listing.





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
/** Records the files that an entry holds. */
function writeManifest(entry, files) {
    fs.writeFileSync(path.join(entry, MANIFEST), measure(entry, files).hash);
}
/** Returns an entry's files, and removes their record. Throws unless they are what was recorded. */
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
// The module cache. Only its downloads are kept: they are few, writable and the same on every
// system, and the go command unpacks just the ones that a job uses.






/** "PATH/@v/VERSION.zip" and its companions. Locks and partial files do not match. */
const DOWNLOAD = /^(.+)\/@v\/(.+)\.(zip|ziphash|mod|info)$/;
/** Less than this is uploaded again as fast as a second entry is found. */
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
/** Moves a restored entry into a module cache, beside what is there. A file's ID is its name. */
function installModules(entry, gomodcache) {
    const { files, bytes } = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checkManifest */ .K)(entry);
    // The go command would run a toolchain found here without verifying it again.
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .discard */ .vf)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, _install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .MODULE */ .L7));
    (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .moveInto */ .cG)(entry, downloadsOf(gomodcache));
    return { ids: files.filter((file) => !file.startsWith(`${_install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .MODULE */ .L7}/`)), bytes };
}
/** "PATH@VERSION" for each module in these go.sum files, and "PATH@VERSION/go.mod" for each go.mod. */
function required(sums) {
    const lines = sums.filter(isFile).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n'));
    return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}
/**
 * The downloads that the next job should find, or nothing if the saved entries will do. While the
 * dependency files match, they only grow, so each job adds what it lacked. When the files change, what
 * stays is what go.sum lists and what this job used, such as a tool that it installed. `addOnly` is for
 * a job that failed, which may still need a module that it did not use.
 */
function modulesToSave({ dir: gomodcache, restored: { own, bases, recent }, preexisting, sums }, { addOnly }) {
    const restored = new Set(bases.flatMap(({ ids }) => ids).concat(recent));
    const [earlier, listed] = [new Set(preexisting), required(sums)];
    const prunes = !own && !addOnly;
    const kept = listFiles(downloadsOf(gomodcache)).filter((file) => {
        // With the checksum database's proofs, `go install tool@version` needs no requests. The go
        // command verifies them on use.
        const isProof = file.startsWith('sumdb/');
        const [, module, version, kind] = DOWNLOAD.exec(file) ?? [];
        if (!isProof && (!module || module === MODULE))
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

/***/ 5569:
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
// for, then a suffix that is new with each save. A restore asks for the prefix and gets the newest.




/** Follows the suffix of an entry that only one pull request can read. */
const PULL_REQUEST_SUFFIX = '-pr';
/** These keep apart the entries of releases that had other rules for what is saved. */
const BUILD_FORMAT = 'v4';
const MODULE_FORMAT = 'v2';
const TOOLS_FORMAT = 'v2';
const HASH_DIGITS = 16;
function fixed(...values) {
    return ['gotoolchain1', ...values].map((value) => ({ value }));
}
function hashed(name, values, contents = values) {
    return { name, value: (0,hash/* hashOf */.q)(contents, HASH_DIGITS), hashed: values };
}
function spell({ value }) {
    return value
        .toLowerCase()
        .replace(/[^\w.]/g, '_')
        .slice(0, 100);
}
/** Every part ends in "-" and holds no other, so that go1.26.1 does not match go1.26.10. */
function prefixOf(key) {
    return key.map((part) => `${spell(part)}-`).join('');
}
/** The key of one toolchain's download. */
function toolchainKey(name) {
    return [...fixed('toolchain'), { name: 'toolchain', value: name }];
}
/**
 * The key of a project's modules. Without its last part, it matches the project's earlier entries.
 * It never falls back to another project's: GitHub searches a pull request's own entries first, so
 * its entry for another project would win over the base branch's entry for this one.
 */
function moduleKey(project, files) {
    return [
        ...fixed('modules', MODULE_FORMAT),
        hashed('project', [project]),
        hashed('dependency files', [...files.keys()], files.values()),
    ];
}
/** The key of built tools. It names no job or project, so all jobs with the same list share it. */
function toolsKey(system, { platform, toolchain, tools }) {
    return [
        ...fixed('tools', TOOLS_FORMAT),
        { name: 'system', value: system },
        { name: 'architecture', value: platform.goarch },
        { name: 'toolchain', value: toolchain },
        hashed('tools', tools),
    ];
}
/** The key of a job's recent build entry. Without its last part, it matches every job's. */
function buildKey({ system, host, toolchain, target, scope }) {
    return [
        ...fixed('recent', BUILD_FORMAT),
        { name: 'system', value: system },
        { name: 'architecture', value: host.goarch },
        { name: 'toolchain', value: toolchain },
        { name: 'GOOS', value: target.goos },
        { name: 'GOARCH', value: target.goarch },
        hashed('scope', scope),
    ];
}
/** Jobs share bases if their keys differ only in the last part. */
function layerPrefixes(kind, key) {
    const shared = key.slice(fixed(kind).length, -1);
    return {
        recent: prefixOf(key.slice(0, -1)),
        base: prefixOf([...fixed(kind), ...shared]),
        index: prefixOf([...fixed('index', kind), ...shared]),
        // A job's recent build entry has results that are only its own.
        wholeIsBase: kind === 'modules',
    };
}
const MARKS = ['cold', 'new'];
/** A recent entry's key ends in the names of its bases, so that a lookup is enough to borrow them. */
function recentKey(key, bases, mark) {
    return [key, ...bases, ...(mark && bases.length > 0 ? [mark] : [])].join('.');
}
/** Takes a recent entry's key apart. `name` is what tells it from the other recent entries. */
function parseRecentKey(prefixes, key) {
    const [name = '', ...rest] = key.slice(prefixes.recent.length).split('.');
    const mark = MARKS.find((known) => known === rest.at(-1));
    return { name, bases: mark ? rest.slice(0, -1) : rest, mark };
}
/**
 * What makes a key new. Jobs of one `run` that would save the same entry get the same suffix, so
 * only one uploads. A later run gets another, since an upload that broke off locks its key for a day.
 */
function newSuffix(run, restoredKey, files) {
    return hashOf([run, restoredKey, ...files], HASH_DIGITS);
}
/** A prefix, and under it a line for each thing that went into it. */
function describeKey(key) {
    const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
    const parts = key.flatMap(({ name, value, hashed }) => name ? `  ${name}: ${hashed ? hashed.map(oneLine).join(', ') || 'none' : value}` : []);
    return [prefixOf(key), ...parts];
}
/** Says how the key of a saved entry differs from the one that was wanted. */
function describeDifference(wanted, found) {
    const values = found.split('-');
    const parts = wanted.flatMap((part, i) => {
        if (!part.name || values[i] === spell(part))
            return [];
        if (part.hashed)
            return part.name;
        // "go_go1.26.1" is go1.26.1 from the usual source, which needs no mention.
        const [theirs, ours] = [values[i] ?? '', spell(part)].map((v) => v.replace(/^go_(?=go)/, ''));
        return `${part.name} (${theirs ?? ''}, not ${ours ?? ''})`;
    });
    return `the nearest entry differs in ${parts.join(', ')}`;
}
/** The OS release and C library. Go's own keys leave these out, but cgo's objects depend on them. */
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
var cache_modules = __webpack_require__(8571);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/cache/outcomes.ts
// Telling the user what became of each entry: a line in the log, and a table in the job summary.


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
/** A table of a job's outcomes, unless nothing was missed, refused or saved. */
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
/** What a job's entries take of the quota, if that is much. A save mostly replaces what was restored. */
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
// What the main step leaves for the post step. Later steps may change the environment, so the post
// step takes every path and key from here.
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
// The processes that run transfers. Loading @actions/cache costs more than moving a small entry, so
// a process is used again unless its transfer failed. An idle one exits when this process does.



/** How long to wait for taskkill, and then for the process to end. */
const KILL_MS = 5000;
function start(env) {
    const cwd = external_node_path_default().join(import.meta.dirname, '..', 'transfer');
    const child = (0,external_node_child_process_.fork)(external_node_path_default().join(cwd, 'index.js'), {
        cwd,
        env,
        // A small young generation is collected often, so a download's spent buffers are reused.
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
/** What a promise gives, or nothing if it takes too long. */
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
            // By its whole path: Node would look for a bare name in the checkout first.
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
// Reading the log of @actions/cache. The library returns the same for a miss, a refusal and a fault,
// and only its log tells them apart. That is why its version is pinned exactly.


/** The library gives up at once if a connection is reset before anything has moved. */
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
/** The text of a workflow command as one line, without the query of any signed address. */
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
        return { status: 'failed', why, lasting: true };
    }
    const said = log.includes('failed with exit code') && /^\[command\].*\r?\n(?!::)(.+)/m.exec(log);
    return said ? { status: 'failed', why: plain(said[1] ?? '') } : undefined;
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
    // After a fault of the network, the complaint wrongly blames another job.
    const cause = lastMatch(log, /^::debug::Failed to reserve cache: (?:Error: )?(.*)/gm) ?? complaint;
    return {
        status: 'failed',
        why: plain(cause.replace(/^Failed to (save|restore): /, '')) || 'no reason was given',
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/progress.ts
// Telling a transfer that is large from one that is stuck.




/** 2 MB/s. */
const MIN_BYTES_PER_MS = 2000;
/** How long a transfer may be slower than that. Its speed is taken three times in this span. */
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
        /** Reports progress until the result is called. `readLog` gives the library's log so far. */
        start(isSave, readLog, report) {
            const grace = scaled(GRACE_MS);
            const moved = () => onWire() + (isSave ? archiveSize() : 0); // Packing counts too.
            let last = { bytes: moved(), at: performance.now() };
            const timer = setInterval(() => {
                const now = { bytes: moved(), at: performance.now() };
                const downloaded = isSave ? 0 : archiveBytes(readLog());
                if (downloaded > 0) {
                    // Nothing shows how much tar has unpacked, so it gets the time that the slowest download would.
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
// The cache service, with deadlines that hold.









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
 * Unpacks the best entry for these prefixes aside, so that a broken one leaves nothing, and lets `use`
 * take its files. Gives nothing on a miss, and throws on a fault.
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
/** Saves what `fill` puts in a directory. Returns its size, or 0 if another job has taken the key. */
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
        // The library splits tar's arguments at spaces, and hashes the path that it is given into the
        // entry's version. So every path is relative: it works in the entry, and keeps its archive in a
        // directory beside that. From either one, the staging directory is "..".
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
        // Single ranges of a download do stall or break off, while the service as a whole is well.
        if (result.status === 'failed' && result.midDownload) {
            deadline.extend((0,time/* scaled */.v)(GRACE_MS));
            result = await attempt();
        }
        if (result.status === 'failed' && result.lasting)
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
// Modules and builds are each kept in layers. A base is a large entry that never changes, and that
// any number of jobs use. A small recent entry names a job's bases, and holds what they lack.
// This file decides what goes where. It does no I/O.

/**
 * Files become a new base once they are this share of a job's cache. Until then they are recent, and
 * are uploaded with every commit. What another base has too is likely to serve other jobs, and what is
 * old is likely to stay in use. So each is kept apart from what is new, which may soon change again.
 */
const NEW_BASE = { common: 0.03, old: 0.03, new: 0.1 };
/** A base is worth a download of its own while it provides this share of a job's cache. */
const MIN_GAIN = 0.015;
/** How much of a base a job has to use. Otherwise it saves a copy of the part that it does use. */
const MIN_USE = { normal: 2 / 3, lenient: 1 / 5 };
/** Each base costs a request, and its name has to fit in a key. */
const MAX_BASES = 6;
function layers_bytesOf(items) {
    return items.reduce((sum, { bytes }) => sum + bytes, 0);
}
/** Takes what it can from saved bases, and divides the rest between new bases and the recent entry. */
function arrange(contents, { restored, listed, cold }) {
    const { items, lenient, minBytes = 1 } = contents;
    const total = layers_bytesOf(items);
    const heldBy = memoize((base) => {
        const ids = new Set(base.ids);
        return items.filter((item) => item.ids.every((id) => ids.has(id)));
    });
    const isListed = new Set(listed.flatMap(heldBy));
    // Every job tries the listed bases first, in the same order. So jobs that saved copies of one base
    // at the same time all move to the copy that the index has.
    const largestFirst = (bases) => bases.toSorted((a, b) => b.bytes - a.bytes);
    const unlisted = restored.filter(({ name }) => !listed.some((base) => base.name === name));
    const covered = new Set();
    const worthwhile = [...largestFirst(listed), ...largestFirst(unlisted)].filter((base) => {
        const mayBeCopy = cold && unlisted.includes(base);
        const adds = heldBy(base).filter((i) => !covered.has(i) && !(mayBeCopy && isListed.has(i)));
        const minUse = base.bytes * MIN_USE[lenient ? 'lenient' : 'normal'];
        if (layers_bytesOf(adds) < Math.max(minUse, MIN_GAIN * total, minBytes))
            return false;
        for (const item of heldBy(base))
            covered.add(item);
        return true;
    });
    // Dropping several at once merges them. Dropping only one would save that one again, in every job.
    const bases = worthwhile.length > MAX_BASES ? worthwhile.slice(0, MAX_BASES / 2) : worthwhile;
    const held = new Set(bases.flatMap(heldBy));
    const rest = items.filter((item) => !held.has(item));
    const newBases = divide(rest, isListed, (share) => Math.max(share * total, minBytes));
    const moved = new Set(newBases.flat());
    return { bases, newBases, recent: rest.filter((item) => !moved.has(item)) };
}
/** Makes new bases. A group that is too small for one joins the next, and the last stays recent. */
function divide(items, isListed, least) {
    const groups = groupBy(items, (i) => isListed.has(i) ? 'common' : i.isOld ? 'old' : 'new');
    const bases = [];
    let next = [];
    for (const [group, share] of Object.entries(NEW_BASE)) {
        next = next.concat(groups.get(group) ?? []);
        const shared = layers_bytesOf(next) >= least(share) ? next.filter((item) => item.canShare()) : [];
        if (layers_bytesOf(shared) < least(share))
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
// Which build results other jobs may use. Go's keys do not cover all that may differ between two
// jobs, so the other results never leave the job's own recent entry.




/**
 * Whether a Go may take what vet recorded about a dependency for a check of that package. After one
 * job's `go vet ./app`, another's `go vet ./lib` would then pass, whatever is in lib. The fault came
 * with 1.26, and these are the first patches that are known to be free of it.
 */
function confusesVet(go) {
    return ['1.26.10', '1.27.3'].map(version).some((v) => sameLanguage(go, v) && older(go, v));
}
/** Returns a test for whether other jobs may use one of a build cache's results. */
function shareable_shareableIn(gocache, results) {
    const kind = memoize((result) => kindOf(gocache, result));
    const packages = once(() => results.filter((result) => kind(result) === 'package'));
    // Any step may have run another Go than the job's. vet compiles a package's dependencies before it
    // analyzes them, so the compiled packages show every Go that has left such analysis here.
    // A Go that is newer than the table of releases may have kinds of result that must not be shared.
    const isTrusted = (go) => go && !confusesVet(go) && !isNewerThanTable(go);
    const sharesAnalysis = once(() => packages().length > 0 && packages().every((one) => isTrusted(compilerOf(gocache, one))));
    // Nothing marks a result as vet's. Otherwise, one of no known kind is shared only as a part of a
    // compiled package: the list of its sources, and those of them that cgo generated.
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
// Results that depend on files which Go's keys leave out: headers outside a package's folder, and C
// libraries (golang/go#24355). Go would reuse them after such a file changed, so they are not saved.





/** Part of a path in a downloaded module. Its own headers cannot change. */
const DOWNLOADED = /@v\d+\.\d+\.\d+/;
/** How the compiler's path for the standard library's assembly starts, without -trimpath and with it. */
const STANDARD_ASSEMBLY = /^(gofile\.\.)?(\$GOROOT|crypto|hash|internal|math|os|reflect|runtime|sync|syscall|vendor)\//;
/** Returns a test for whether one of a build cache's results depends on such files. */
function untracked_untrackedIn(gocache, results) {
    const read = outputReader(gocache, results);
    const [usesC, usesAssembly, trackedSources] = [new Set(), new Set(), new Set()];
    let linksLibrary = false;
    for (const { action } of results) {
        // A compiled package lists its sources. Those that cgo generated lack "./", and are cached too.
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
        // `go list -compiled` caches these with no package to say where they belong.
        if (kind === 'cgo source')
            return !trackedSources.has(action);
        // A changed header changes the compiled package, and so the key of all that imports it. A changed
        // library changes no key, and nothing says which programs and tests were linked with it.
        return linksLibrary && (kind === 'program' || kind === 'test');
    };
}
/** What a package may take from outside, going by the code that cgo generated for it. */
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
/** Assembly has #include too. After the compiler's object, an archive has one for each such file. */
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
// The build cache: moving entries into it, and choosing which of its results to keep.









/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;
/** The size of an action's own file. */
const ACTION_BYTES = 175;
/** How much a job that only adds keeps of unused recent results. Larger bases raise this to their size. */
const MAX_UNUSED_BYTES = (/* unused pure expression or super */ null && (256 << 20));
/** A short name for "XX/ID-a" or "XX/ID-d", since the post step and the index list every file. */
function idOf(file) {
    return file.slice(3, 19);
}
/** The IDs of the files in a build cache. */
function listBuilds(gocache) {
    return (0,tree/* listFiles */.CS)(gocache).map(idOf);
}
/**
 * Moves a restored entry into a build cache. No file is read: only whole results are saved, and the
 * manifest shows that they have all arrived.
 */
function installBuilds(entry, gocache, now, layer) {
    const { files, bytes } = (0,manifest/* checkManifest */.K)(entry);
    // Actions are aged, so that their times show which ones the job uses. Outputs are made new, so
    // that Go's trim cannot remove one before its action.
    for (const file of files) {
        const seconds = (file.endsWith('-a') ? now - 2 * HOUR_MS : now) / 1000;
        external_node_fs_default().utimesSync(`${entry}/${file}`, seconds, seconds);
    }
    const removeActions = () => {
        const actions = files.filter((file) => file.endsWith('-a'));
        for (const action of actions)
            external_node_fs_default().rmSync(external_node_path_default().join(gocache, action), { force: true });
    };
    // Where a base has the same action, the recent entry's output is the later.
    if (layer === 'recent')
        removeActions();
    try {
        (0,tree/* moveInto */.cG)(entry, gocache);
    }
    catch (error) {
        removeActions(); // Some may have arrived without their outputs.
        throw error;
    }
    // There is nothing to trim, so the first go command need not look.
    external_node_fs_default().writeFileSync(external_node_path_default().join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
    return { ids: files.map(idOf), bytes };
}
/** The results that the next job should find, or nothing if the saved entries will do. */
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
        // The outputs count too: a test that opens other files than before rewrites its action.
        const isInBase = ids.every((id) => inBases.has(id));
        const isOld = isInBase || ids.every((id) => inRecent.has(id));
        const isUsed = (stat(`${dir}/${result.action}`)?.mtimeMs ?? 0) > start - HOUR_MS;
        if (!isOld && (!isUsed || ids.every((id) => earlier.has(id)) || isUntracked(result)))
            return [];
        // The packages that show which Go made an unused result may be gone, so it stays where it is.
        const canShare = () => isInBase || (isUsed && isShareable(result));
        const bytes = bytesOf(results) + results.length * ACTION_BYTES;
        return { result, files, ids, bytes, isInBase, isOld, isUsed, canShare };
    });
    // Go keys these on modification times, so without `cache-tests` a new checkout makes most again.
    const isBuild = ({ result }) => !['test', 'index'].includes(kindOf(dir, result));
    const used = all.filter(({ isUsed }) => isUsed);
    const didWork = used.some(isBuild);
    const addsResults = didWork && used.some((item) => !item.isOld && (cacheTests || isBuild(item)));
    const lenient = pullRequest || addOnly;
    if (!restored.own) {
        // A job that had no use for another's bases records that, so as not to download them again.
        const changed = addsResults || (restored.bases.length > 0 && !lenient);
        return changed ? { items: didWork ? used : [], changed, lenient } : undefined;
    }
    if (addsResults && !addOnly)
        return { items: used, changed: true, lenient };
    if (!addsResults && !restored.mark)
        return undefined;
    // A job with `fix-packages: changed` may never do all its work, so there has to be a limit.
    const room = Math.max(MAX_UNUSED_BYTES, bytesOf(restored.bases));
    const unusedRecent = all.filter((item) => !item.isUsed && !item.isInBase);
    const items = all.filter((item) => item.isUsed || item.isInBase);
    return { items: items.concat(newest(unusedRecent, room)), changed: addsResults, lenient };
}
/**
 * Each result, with its "stdout" if it has one. `go vet` takes a missing "stdout" for "nothing found",
 * so the two must never be in different entries, of which one could be evicted.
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

;// CONCATENATED MODULE: ./src/cache/restore/fetch.ts
// Restoring entries, and saying how that went.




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
            key: (0,external_node_crypto_.randomUUID)(), // So that the next save cannot get the same key as the damaged entry.
        }));
        outcomes.add({ label, ...outcome, ms: performance.now() - start });
        return { label, prefix: prefixOf(wanted.key), restoredKey: key };
    };
}
/** Wants one entry, which `install` takes out of a directory on the volume of `near`. */
function wantWhole(label, key, near, install) {
    const restore = async (service) => {
        const found = await download(service, near, [prefixOf(key)], install);
        return found ? { result: 'hit', ...found } : { result: 'miss', why: NO_ENTRY };
    };
    return { label, key, restore };
}
/** Restores a recent entry and the bases that its key names. After a fault, what has arrived stays. */
async function fetchLayers(fetch, layered) {
    const { label, key, prefixes, near, fallback } = layered;
    const prefix = prefixOf(key);
    const restored = { own: false, bases: [], lost: [], recent: [] };
    let bytes = 0;
    // In turn, since a second transfer process would cost more than a small base does.
    async function restoreBases(service, recentKey) {
        const { bases, mark } = parseRecentKey(prefixes, recentKey);
        restored.mark = mark;
        for (const name of bases) {
            restored.lost.push(name); // Until it has arrived.
            const found = await download(service, near, [prefixes.base + name], (entry) => {
                restored.bases.push({ name, ...layered.install(entry, 'base') });
                restored.lost.pop();
            });
            bytes += found?.bytes ?? 0;
        }
    }
    async function borrow(service) {
        // This takes a request of its own. GitHub tries every prefix on a pull request's entries first,
        // so its entry for another job would win over the base branch's entry for this one.
        const other = await service.find(near, [prefixes.recent]);
        if (other.status === 'failed')
            throw new Error(other.why);
        if (other.status === 'done')
            await restoreBases(service, other.key);
        if (restored.bases.length > 0)
            return { result: 'borrowed', why: BORROWED, bytes };
        return { result: 'miss', why: await explainMiss(service, key, near) };
    }
    async function restore(service) {
        const wider = fallback === 'partial' ? [prefixes.recent] : [];
        const found = await download(service, near, [prefix, ...wider], async (entry, recentKey) => {
            // The bases go first, so that the largest can move in by whole directories.
            await restoreBases(service, recentKey);
            const { name, bases } = parseRecentKey(prefixes, recentKey);
            const listing = layered.install(entry, 'recent');
            if (prefixes.wholeIsBase && bases.length === 0)
                restored.bases.push({ name, ...listing });
            else
                restored.recent = listing.ids;
        });
        if (!found)
            return wider.length > 0 ? { result: 'miss', why: NO_ENTRY } : borrow(service);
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
function buildIdentity({ cache, fix }, context, { toolchain, file }, { platform, tool }) {
    const { env, host, workspace, dir } = context;
    // Calls of one reusable workflow have the same workflow, job and matrix. Each input that points
    // one of them at another module has to keep it apart, or they would prune each other's results.
    const project = [
        (0,base_files/* relative */.V8)(workspace, dir),
        external_node_path_default().dirname(file?.name ?? '.'),
        ...cache.dependencyPaths,
    ];
    return {
        system: describeSystem(host),
        host: platform,
        toolchain: `${tool}/${toolchain.name}`,
        target: (0,command/* defaultTarget */.z)(context, platform),
        scope: [
            cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
            ...(0,collections/* unique */.Am)(project).filter((part) => part !== '.'),
            ...fix.targets,
        ],
    };
}
/** Restores a job's builds, or borrows another job's. Returns what the post step needs, if it may save. */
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
    const fromBaseBranch = restored.own && !name.endsWith(PULL_REQUEST_SUFFIX);
    // The next push can restore the base branch's entries again, so a pull request saves no copy.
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
/** Reads the files that `globs` match, or else those of every module and of the `named` one. */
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
/** The runner starts an action in the workspace, which is where the toolkit's globs start. */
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
    // It is not known yet which project this is, so the job's entries are kept apart from all others.
    const project = `not checked out yet in ${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`;
    return { key: moduleKey(project, keyed), sums, lateCheckout: { project, dir, globs } };
}
/** Restores modules beside those that are there, and returns what the post step needs. */
async function restoreModules(fetch, { key, sums, lateCheckout }, dir) {
    const preexisting = (0,tree/* listFiles */.CS)((0,cache_modules/* downloadsOf */.zw)(dir));
    const prefixes = layerPrefixes('modules', key);
    const { to, restored } = await fetchLayers(fetch, {
        label: 'Module',
        // Before the checkout, the newest entry is the best guess.
        key: lateCheckout ? key.slice(0, -1) : key,
        prefixes,
        fallback: 'partial',
        near: external_node_path_default().join(dir, 'cache'),
        install: (entry) => (0,cache_modules/* installModules */.fT)(entry, dir),
    });
    return { kind: 'modules', to, prefixes, dir, restored, preexisting, sums, lateCheckout };
}

;// CONCATENATED MODULE: ./src/cache/restore/caches.ts
// The main step's side of caching. No fault here fails the step.

















/** Opens the caches. The step's `jobState` is updated with the directories that they look after. */
function openCaches(policy, options, context, step) {
    const { log, env, settings } = context;
    const { jobState, temp } = step;
    const service = openService(process.env, step.secrets);
    const outcomes = createOutcomeLog(log);
    const pending = [];
    const keyLines = [];
    const dirs = (0,go_settings/* goDirs */.NF)(settings, env, context.host);
    // Looked at now, since `upgrade` fills both before they are restored.
    const lasting = (dir, isFilled) => !(0,cache_policy/* isHosted */.OZ)(env) && external_node_path_default().isAbsolute(dir) && isFilled(dir);
    const lasts = {
        Module: lasting(dirs.gomodcache, cache_modules/* hasModules */.iM),
        Build: lasting(dirs.gocache, gocache/* hasBuilds */.Gh),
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
    /** Whether this use of the action is the one to restore and save a directory. */
    function claim(label, dir) {
        let why;
        if (dir in jobState.caches)
            why = 'an earlier use of this action looks after it';
        else if (!external_node_path_default().isAbsolute(dir))
            why = `its directory is ${dir}`;
        else if (lasts[label]) {
            why = `${dir} is not empty, and a self-hosted runner keeps it between jobs. If an earlier step filled it, put this action before that step.`;
        }
        if (why)
            log.info(`${label} cache: skipped, since ${why}`);
        else
            jobState.caches[dir] = '';
        return !why;
    }
    async function modules({ file }, dir) {
        const identity = await identifyModules(options.cache, file, context);
        if (claim('Module', dir)) {
            const modules = await restoreModules(fetch, identity, dir);
            pending.push(modules);
            // Workflows skip their downloads on `cache-hit`, so it needs every base.
            if (modules.restored.lost.length === 0)
                jobState.caches[dir] = modules.to.restoredKey;
        }
        const restoredKey = jobState.caches[dir] ?? '';
        return !identity.lateCheckout && restoredKey.startsWith(prefixOf(identity.key));
    }
    async function builds(go, installer, dir) {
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
    /** Makes a place for a new entry. */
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
    /** Restores an entry that is used whole, or else offers a place for it. */
    async function whole(kind, label, key) {
        let saved;
        const install = (entry) => {
            if (kind === 'tools')
                (0,manifest/* checkManifest */.K)(entry);
            const kept = external_node_path_default().join(createStage(temp), 'kept');
            (0,base_files/* rename */.$w)(entry, kept);
            saved = kept;
        };
        const to = await fetch(wantWhole(label, key, temp, install));
        return { saved, reserve: () => reserve(kind, to) };
    }
    /** Settings that move those of Go's caches that will be saved to a place that will not. */
    function aside() {
        const moved = Object.entries({ GOCACHE: dirs.gocache, GOMODCACHE: dirs.gomodcache })
            .filter(([, dir]) => dir in jobState.caches)
            .map(([name]) => [name, external_node_path_default().join(temp, `gotoolchain-${name}`)]);
        return Object.fromEntries(moved);
    }
    return {
        archives: (name) => whole('toolchain', 'Toolchain', toolchainKey(name)),
        async tools(label, identity) {
            const entry = await whole('tools', label, toolsKey(describeSystem(context.host), identity));
            return { ...entry, aside: aside() };
        },
        async restore(selection, installer) {
            const restoringModules = modules(selection, dirs.gomodcache).catch(warn);
            await builds(selection, installer, dirs.gocache).catch(warn);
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
/** Links some of a directory's files into another. So an entry can leave files out without deleting any. */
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
/** What an action's file says, if its output is whole. */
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
 * Whether a linker flag names a library other than the system's C library. Go's keys leave out the
 * contents of such a library.
 */
function namesLibrary(flag) {
    return /^-l(?!(c|m|dl|rt|pthread|resolv)$)|\.(a|o|so[.\d]*|dylib|lib|dll)$/.test(flag);
}
// `go run` caches executables too, but needs their modules to find one again. These functions write
// the same kind of entry under an ID of ours. So Go trims it, and the job's build cache carries it.
/** The path of the executable that was kept under an ID, if it is whole. */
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
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1524);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4907);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2853);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7030);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6946);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(259);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6616);
/* harmony import */ var _worksum_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1082);
// Running the go command on one module without changing the checkout.











/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
function goCommandFor(module, go, extraTags, context) {
    const { env, host, settings, cwd, repository, log } = context;
    const { file, work, root, leftOut } = module;
    const goflags = (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    const experiments = (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .splitExperiments */ .$5)(settings.get('GOEXPERIMENT'), go.goroot);
    // A -tags flag replaces the one in GOFLAGS instead of adding to it.
    const tags = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...goflags.tags, ...extraTags]);
    const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
    const isCopied = context.overlay?.copies?.has((work ?? file).dir) && /^(vendor)?$/.test(goflags.mod);
    const overlay = isCopied ? undefined : context.overlay;
    const inCopy = (name) => isCopied && context.overlay ? (0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .standInFor */ .p1)(name, context.overlay.dir) : name;
    const spelled = inCopy(work?.spellings.get(file.dir) ?? file.dir);
    const respell = (from, to) => (name) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(from, name) ? to + name.slice(from.length) : name;
    const toGoPath = respell(file.dir, spelled);
    const respellBack = respell(spelled, file.dir);
    const dir = toGoPath(root);
    const replace = Object.fromEntries(Array.from(overlay?.replace ?? [], ([name, standIn]) => [toGoPath(name), standIn]));
    const flags = [...tagFlags, ...(overlay ? [(0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .overlayFlag */ .Tx)(overlay.dir, replace)] : [])];
    const workText = work && overlay && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readBytes */ .io)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .actual */ .Jd)(work.path, overlay), work.name).toString();
    /** The settings that decide what is built. An empty value would let the `go env -w` file in. */
    const variables = ({ goos, goarch, cgo }) => ({
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(cgo && { CGO_ENABLED: '1' }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: experiments.known.join(',') || ',' }),
        GOOS: goos,
        GOARCH: goarch,
    });
    // Without a C compiler, the go command turns cgo off by itself.
    const hasCompiler = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .once */ .Oo)(() => Boolean(settings.get('CC')) || ['gcc', 'clang'].some((name) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)(name, env)));
    return {
        module,
        go,
        unknownExperiments: experiments.unknown,
        overlay,
        replace,
        toGoPath,
        fromGoPath: (name) => respellBack((0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .apparent */ .Gg)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, name))),
        run(target, verb, ...args) {
            const command = async (gowork) => {
                const result = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .withRetries */ .LH)(log, () => (0,_goroot_js__WEBPACK_IMPORTED_MODULE_4__/* .runGo */ .aC)(go.goroot, [verb, ...flags, ...args], dir, {
                    ...env,
                    ...variables(target),
                    GOWORK: gowork,
                    GOFLAGS: [...goflags.rest, ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .noStamp */ .Ru)(go.toolchain)].join(' ') || ' ',
                }));
                if (!overlay)
                    return result;
                return { ...result, stderr: (0,_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .withApparentPaths */ .qI)(result.stderr, overlay, dir, repository) };
            };
            if (!work)
                return command('off');
            // `go mod` does not use a vendor directory.
            const usesVendor = verb !== 'mod' && (0,_worksum_js__WEBPACK_IMPORTED_MODULE_8__/* .isVendored */ .Ee)(work, goflags.mod);
            return usesVendor ? command(inCopy(work.path)) : (0,_worksum_js__WEBPACK_IMPORTED_MODULE_8__/* .withWorkCopy */ .lO)(work, command, workText);
        },
        command(target, verb, ...args) {
            const chdir = dir === cwd ? [] : ['-C', (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(cwd, dir)];
            return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_10__/* .commandLine */ .a)(['go', ...chdir, verb, ...tagFlags, ...args], host.goos, {
                GOTOOLCHAIN: go.toolchain.name,
                ...((leftOut || settings.get('GOWORK')) && { GOWORK: work?.path ?? 'off' }),
                ...variables(target),
            });
        },
        build(target) {
            const setting = settings.get('CGO_ENABLED');
            const native = (0,_platform_js__WEBPACK_IMPORTED_MODULE_6__/* .platformName */ .$r)(target) === (0,_platform_js__WEBPACK_IMPORTED_MODULE_6__/* .platformName */ .$r)(host);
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

/***/ 2853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ splitExperiments),
/* harmony export */   M3: () => (/* binding */ splitGoflags),
/* harmony export */   Ru: () => (/* binding */ noStamp)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
// The job's GOFLAGS and GOEXPERIMENT, made fit for the go commands that this action runs.





/** From this release on, the go command runs a version control tool to stamp a program. */
const STAMPS_VCS = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)('1.18beta1');
/** The flag against that. A committed .hg or .svn would choose the tool, and its configuration. */
function noStamp(toolchain) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(toolchain.version, STAMPS_VCS) ? [] : ['-buildvcs=false'];
}
/** Separates GOFLAGS into its build tags and the flags that may stay. `mod` is the value of -mod. */
function splitGoflags(goflags) {
    let tags = [];
    let mod = '';
    const rest = [];
    for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
        const [, name, value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
        if (name === 'mod')
            mod = value;
        if (name === 'tags')
            tags = value.split(/[ ,]/).filter(Boolean);
        // -mod=mod would let the go command edit go.mod, and -json or -diff change what we read.
        else if (name === 'mod' && value === 'mod')
            rest.push('-mod=readonly');
        else if (name !== 'json' && name !== 'diff')
            rest.push(word);
    }
    return { tags, mod, rest };
}
/** The experiments of a toolchain are the fields of a struct in its source. If we cannot read that, Go gets them all. */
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

/***/ 6616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   VR: () => (/* binding */ downloadFault)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6496);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
// The go command gives up at the first download that fails. It keeps what it has
// fetched, so the whole command can be run again.



const PAUSES_MS = [1000, 2000, 4000, 8000, 16_000];
/** No try starts later than this after the first failure. */
const DEADLINE_MS = 120_000;
/** What go, git and ssh print. The first kind that matches counts, since one lasting fault is enough. */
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
        signs: [
            /(reading \S+|returned error): 40[137]\b/,
            /fatal: (could not read (Username|Password)|Authentication failed)/,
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
            // These are curl's words, which are the same for both of those lookups.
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
/** The runs, by their logs, in which a command has given up. Their other commands do not wait. */
const gaveUp = new WeakSet();
/** Runs a go command, and again after a dropped connection, a 429 or a 5xx. Returns its last result. */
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
    const advice = downloadFault(result)?.advice;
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
// Even in read-only mode, the go command adds to the go.work.sum beside its go.work. So it gets
// copies of both, and the checkout's are never written.






/** A go.work that means the same in any directory. Each directive stays on its line. */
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
/** Runs a go command that takes the path of a copy of `work` for its GOWORK, or of `text`. */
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
 * Whether the go command builds from the workspace's vendor directory. It then needs the real
 * go.work to find that, and adds no sums. `mod` is the value of its -mod flag.
 */
function isVendored(work, mod) {
    if (mod)
        return mod === 'vendor';
    const list = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(work.dir, 'vendor', 'modules.txt');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(list) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(list, list).toString().startsWith('## workspace');
}


/***/ })

};
