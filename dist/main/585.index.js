export const id = 585;
export const ids = [585];
export const modules = {

/***/ 7470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ subkey),
/* harmony export */   Fc: () => (/* binding */ listResults),
/* harmony export */   Gh: () => (/* binding */ hasBuilds),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   RJ: () => (/* binding */ outputReader)
/* harmony export */ });
/* unused harmony export filesOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
/* harmony import */ var _go_buildcache_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3750);
// Listing what is in the go command's build cache.






/** How much of each end of an output it takes to recognize it. */
const PEEK_BYTES = 4096;
/** The action that holds another part of this action's result, as Go's `cache.Subkey` names it. */
function subkey(action, name) {
    const id = Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(action, '-a'), 'hex');
    return (0,_go_buildcache_js__WEBPACK_IMPORTED_MODULE_4__/* .fileName */ .Md)((0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)('subkey:', id, name).toString('hex'), 'a');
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
    return subdirectories(gocache).flatMap((dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, dir))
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
        const result = (0,_go_buildcache_js__WEBPACK_IMPORTED_MODULE_4__/* .readResult */ .Uv)(gocache, action);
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
        return file && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, encoding) : '';
    };
}
/** What a result is, going by its output. */
function kindOf(gocache, { output, program, bytes }) {
    if (program)
        return 'program';
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(`${gocache}/${output}`, 'r');
    const buffer = Buffer.allocUnsafe(PEEK_BYTES);
    const read = (position) => buffer.toString('latin1', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, buffer, 0, PEEK_BYTES, position));
    try {
        const head = read(0);
        if (head.startsWith('go index v'))
            return 'index';
        if (head.startsWith('!<arch>\n'))
            return 'package';
        if (/^(\/\/.*\n|\n)*\/\/ Code generated by cmd\/cgo/.test(head))
            return 'cgo source';
        const tail = bytes > PEEK_BYTES ? read(bytes - PEEK_BYTES) : head;
        return head.startsWith('# test log\n') || /(^|\n)ok {2}\t.*\n$/.test(tail) ? 'test' : 'other';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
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
function hashListing(entry, files) {
    const lines = files.toSorted().map((file) => `${file} ${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(`${entry}/${file}`)?.size ?? ''}\0`);
    return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashOf */ .q)(lines.join(''), 16);
}
/** Records the files that an entry holds. */
function writeManifest(entry, files) {
    fs.writeFileSync(path.join(entry, MANIFEST), hashListing(entry, files));
}
/** Returns an entry's files, and removes their record. Throws unless they are what was recorded. */
function checkManifest(entry) {
    const manifest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, MANIFEST);
    const files = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(entry).filter((file) => file !== MANIFEST);
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(manifest) || node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(manifest, 'utf8') !== hashListing(entry, files)) {
        throw new Error('the entry is incomplete');
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(manifest);
    return files;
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
/** Moves a restored entry into a module cache, beside what is there, and returns its files. */
function installModules(entry, gomodcache) {
    const files = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checkManifest */ .K)(entry);
    // The go command would run a toolchain found here without verifying it again.
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .discard */ .vf)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, _install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .MODULE */ .L7));
    (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .moveInto */ .cG)(entry, downloadsOf(gomodcache));
    return files.filter((file) => !file.startsWith(`${_install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .MODULE */ .L7}/`));
}
/** "PATH@VERSION" for each module in these go.sum files, and "PATH@VERSION/go.mod" for each go.mod. */
function required(sums) {
    const lines = sums.filter(isFile).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n'));
    return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}
/**
 * The downloads to save, or nothing if the restored entry is enough. While the dependency files
 * match, an entry only grows, so each job adds what it lacked. When they change, it keeps what
 * go.sum lists and what this job used, such as a tool that it installed.
 */
function modulesToSave(gomodcache, { files, preexisting }, { exact, addOnly, sums }) {
    const [restored, earlier, listed] = [new Set(files), new Set(preexisting), required(sums)];
    const prunes = !exact && !addOnly;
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
    return modules.some((file) => prunes || !restored.has(file)) ? kept : undefined;
}


/***/ }),

/***/ 4585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fasterCaches: () => (/* binding */ fasterCaches)
/* harmony export */ });
/* harmony import */ var _github_volumes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4812);
/* harmony import */ var _go_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2465);
/* harmony import */ var _gocache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7470);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8571);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4798);
// Where Go's caches are kept during a job.





/** The settings that move Go's caches to a faster volume, unless the user placed or filled them. */
function fasterCaches({ settings, env, host }, temp) {
    // `temp` is emptied after each job, so a runner that lives on would lose its caches there.
    if (!(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .isHosted */ .OZ)(env))
        return {};
    const dirs = (0,_go_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .goDirs */ .NF)(settings, env, host);
    const moves = {};
    const gocache = (0,_github_volumes_js__WEBPACK_IMPORTED_MODULE_0__/* .onFastVolume */ .y)(dirs.gocache, 'go-build', temp, host);
    const gomodcache = (0,_github_volumes_js__WEBPACK_IMPORTED_MODULE_0__/* .onFastVolume */ .y)(dirs.gomodcache, 'go-mod', temp, host);
    if (gocache && !settings.get('GOCACHE') && !(0,_gocache_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBuilds */ .Gh)(dirs.gocache))
        moves.GOCACHE = gocache;
    const placed = settings.get('GOMODCACHE') || settings.get('GOPATH');
    if (gomodcache && !placed && !(0,_modules_js__WEBPACK_IMPORTED_MODULE_3__/* .hasModules */ .iM)(dirs.gomodcache))
        moves.GOMODCACHE = gomodcache;
    return moves;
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
/* harmony export */   Md: () => (/* binding */ fileName),
/* harmony export */   Uv: () => (/* binding */ readResult),
/* harmony export */   oq: () => (/* binding */ findExecutable),
/* harmony export */   sn: () => (/* binding */ keepExecutable)
/* harmony export */ });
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


/***/ })

};
