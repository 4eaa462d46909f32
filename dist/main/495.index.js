export const id = 495;
export const ids = [495];
export const modules = {

/***/ 7470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ subkey),
/* harmony export */   Fc: () => (/* binding */ listResults),
/* harmony export */   Gh: () => (/* binding */ hasBuilds),
/* harmony export */   kP: () => (/* binding */ listActions)
/* harmony export */ });
/* unused harmony exports fileName, readResult, filesOf, isTestOrIndex */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4068);
// The go command's build cache on disk. Each result is an action file, "XX/ID-a", that names an
// output, "XX/ID-d".






/** How much of each end of an output it takes to recognize it. */
const PEEK_BYTES = 4096;
/** The name of an action's or an output's file. */
function fileName(id, kind) {
    return `${id.slice(0, 2)}/${id}-${kind}`;
}
/** The action that holds another part of this action's result, as Go's `cache.Subkey` names it. */
function subkey(action, name) {
    const id = Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(action, '-a'), 'hex');
    return fileName((0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)('subkey:', id, name).toString('hex'), 'a');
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
        const result = readResult(gocache, action);
        if (!result)
            damaged.add(action);
        return result ?? [];
    });
    if (damaged.size === 0)
        return results;
    return results.filter(({ action }) => !damaged.has(subkey(action, 'stdout')));
}
/** What an action's file says, if its output is whole. */
function readResult(gocache, action) {
    const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, action), 'utf8');
    const [, outputId, size, time] = /^v1 \w+ ([\da-f]{64}) +(\d+) +(\d+)/.exec(text) ?? [];
    if (!outputId)
        return undefined;
    const [output, bytes] = [fileName(outputId, 'd'), Number(size)];
    const info = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, output));
    const whole = info?.isDirectory() ? filesIn(gocache, output).length > 0 : info?.size === bytes;
    const id = action.slice(3, 19) + outputId.slice(0, 16);
    return whole ? { action, output, id, bytes, created: Number(time) } : undefined;
}
/** An executable that `go run` or `go tool` cached is a directory. */
function filesIn(gocache, output) {
    return (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, output), `${output}/`);
}
/** The files that hold some results: each action, and its output. */
function filesOf(gocache, results) {
    const files = results.flatMap(({ action, output }) => {
        const isDirectory = stat(path.join(gocache, output))?.isDirectory();
        return [action, ...(isDirectory ? filesIn(gocache, output) : [output])];
    });
    return unique(files);
}
/**
 * Whether a result is a module index or a test's. Go keys these on modification times, so without
 * `cache-tests` most of them are made again after every checkout.
 */
function isTestOrIndex(gocache, { output, bytes }) {
    const file = path.join(gocache, output);
    if (!stat(file)?.isFile())
        return false;
    const fd = fs.openSync(file, 'r');
    const buffer = Buffer.allocUnsafe(PEEK_BYTES);
    const read = (position) => buffer.toString('latin1', 0, fs.readSync(fd, buffer, 0, PEEK_BYTES, position));
    try {
        if (/^(go index v|# test log\n)/.test(read(0)))
            return true;
        return /(^|\n)ok {2}\t.*\n$/.test(read(Math.max(0, bytes - PEEK_BYTES)));
    }
    finally {
        fs.closeSync(fd);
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
function hashListing(entry) {
    const files = (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(entry).filter((file) => file !== MANIFEST);
    const lines = files.sort().map((file) => `${file} ${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, file))?.size ?? ''}`);
    return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashOf */ .q)(lines, 16);
}
/** Records what an entry holds. */
function writeManifest(entry) {
    fs.writeFileSync(path.join(entry, MANIFEST), hashListing(entry));
}
/** Throws unless an entry holds what was recorded, and removes the record. */
function checkManifest(entry) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, MANIFEST);
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) || node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8') !== hashListing(entry)) {
        throw new Error('the entry is incomplete');
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file);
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
    (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .checkManifest */ .K)(entry);
    // The go command would run a toolchain found here without verifying it again.
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .discard */ .vf)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(entry, _install_module_js__WEBPACK_IMPORTED_MODULE_3__/* .MODULE */ .L7));
    const files = (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .listFiles */ .CS)(entry);
    (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .moveInto */ .cG)(entry, downloadsOf(gomodcache));
    return files;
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

/***/ 3495:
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
// EXTERNAL MODULE: ./src/cache/gocache.ts
var cache_gocache = __webpack_require__(7470);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
;// CONCATENATED MODULE: ./src/cache/keys.ts
// Cache keys. A saved entry cannot be changed, so every key is a prefix that says what the entry is
// for, then a suffix that is new with each save. A restore asks for the prefix and gets the newest.




/** Ends the key of an entry that only one pull request can read. */
const PULL_REQUEST_SUFFIX = '-pr';
/** Keeps build entries of another layout apart. */
const BUILD_FORMAT = 'v2';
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
        ...fixed('modules'),
        hashed('project', [project]),
        hashed('dependency files', [...files.keys()], files.values()),
    ];
}
/** The keys of a build cache's two entries. Without its last part, one matches every scope's. */
function buildKeys({ system, host, toolchain, target, scope }) {
    const parts = [
        { name: 'system', value: system },
        { name: 'architecture', value: host.goarch },
        { name: 'toolchain', value: toolchain },
        { name: 'GOOS', value: target.goos },
        { name: 'GOARCH', value: target.goarch },
        hashed('scope', scope),
    ];
    return {
        base: [...fixed('build', BUILD_FORMAT), ...parts],
        recent: [...fixed('recent', BUILD_FORMAT), ...parts],
    };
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

// EXTERNAL MODULE: ./src/cache/modules.ts
var cache_modules = __webpack_require__(8571);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/cache/outcomes.ts
// Telling the user what became of each entry: a line in the log, and a table in the job summary.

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
        explain(label, why) {
            for (const outcome of all)
                if (outcome.label === label)
                    outcome.why = why;
            log.info(`${label} cache: missed because ${why}`);
        },
    };
}
/** A table of a job's outcomes, unless nothing was missed, refused or saved. */
function summarize(outcomes) {
    const isUnchanged = (name) => outcomes.some(({ label, result }) => label === name && result === 'unchanged');
    // A module with no dependencies has nothing to save, and so misses on every run.
    const worthShowing = outcomes.filter(({ label, result, optional }) => result === 'miss' ? !optional && !isUnchanged(label) : result !== 'unchanged');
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
        async send(request, timeoutMs) {
            idle = idle.filter(({ child }) => child.connected);
            const worker = idle.pop() ?? start(env);
            const reply = new Promise((resolve) => {
                void worker.closed.then(() => resolve({ status: 'failed', why: 'the transfer broke off' }));
                worker.child.once('message', resolve).send(request);
            });
            const result = await waitFor(reply, Math.max(0, timeoutMs));
            if (result && result.status !== 'failed')
                idle.push(worker);
            else
                await killTree(worker, env);
            return result;
        },
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/service.ts
// The cache service, with deadlines that hold.







/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
const DEADLINE_SECONDS = 180;
/** Within a staging directory, the directory that is the entry. */
const ENTRY = 'entry';
/** Makes a new directory from which an entry is packed, or into which it is unpacked. */
function createStage(parent) {
    const stage = external_node_path_default().join(parent, `.gotoolchain-${(0,external_node_crypto_.randomUUID)()}`);
    external_node_fs_default().mkdirSync(external_node_path_default().join(stage, ENTRY), { recursive: true });
    return stage;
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
    const seconds = given > 0 && given < 86_400 ? given : DEADLINE_SECONDS;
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
        const deadline = performance.now() + seconds * 1000;
        const attempt = async () => (await pool.send(request, deadline - performance.now())) ?? {
            status: 'failed',
            why: `it took more than ${seconds} s`,
        };
        let result = await attempt();
        // Single ranges of a download do stall or break off, while the service as a whole is well.
        if (result.status === 'failed' && result.midDownload)
            result = await attempt();
        if (result.status === 'failed' && result.lasting)
            service.unavailable ??= result;
        return result;
    }
    return service;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/go/command.ts + 1 modules
var command = __webpack_require__(912);
// EXTERNAL MODULE: ./src/cache/manifest.ts
var manifest = __webpack_require__(8445);
;// CONCATENATED MODULE: ./src/cache/portable.ts
// Which results of one job's build cache another job may borrow: only compiled Go packages, and the
// standard library's cgo packages. The rest is unsafe, since Go's keys do not cover C libraries or the
// services that a test talks to, and vet reports nothing for a package that it cached as a dependency.




/** How a compiled package begins. */
const ARCHIVE = '!<arch>\n';
/** A member of the archive of every package that uses cgo. */
const FIRST_C_OBJECT = '_x001.o';
/**
 * The standard library's cgo packages need only libc, which is in our key. Each is recognized by the
 * name of a source file that no other package can inline code from, so no other archive has that name.
 */
const STANDARD_CGO = ['runtime/cgo/iscgo.go', 'net/cgo_unix_cgo.go', 'os/user/cgo_lookup_cgo.go'];
function isPortablePackage(data) {
    if (data.toString('latin1', 0, ARCHIVE.length) !== ARCHIVE)
        return false;
    if (!data.includes(FIRST_C_OBJECT))
        return true;
    return STANDARD_CGO.some((source) => data.includes(`$GOROOT/src/${source}`));
}
/** The actions of portable packages, of what the compiler said, and of the sources that vet reads. */
function portableActions(gocache, results) {
    const outputs = new Map(results.map(({ action, output }) => [action, output]));
    const read = (action) => {
        const file = external_node_path_default().join(gocache, outputs.get(action) ?? '');
        return (0,base_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file) : Buffer.alloc(0);
    };
    const withCompanions = (action) => {
        // The list has a line for each source. Those that cgo generated lack "./", and are cached too.
        const generated = read((0,cache_gocache/* subkey */.CS)(action, 'srcfiles'))
            .toString()
            .match(/^[^.\n].*/gm) ?? [];
        return [action, ...['stdout', 'srcfiles', ...generated].map((name) => (0,cache_gocache/* subkey */.CS)(action, name))];
    };
    const packages = [...outputs.keys()].filter((action) => isPortablePackage(read(action)));
    return new Set(packages.flatMap(withCompanions));
}

// EXTERNAL MODULE: ./src/cache/tree.ts
var tree = __webpack_require__(4068);
;// CONCATENATED MODULE: ./src/cache/build.ts
// A job's build cache is kept as two entries: a large base that is seldom replaced, and the recent
// results that the base lacks. A commit then uploads what it compiled, not all that it used.








/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;
/** The base is replaced once this share of a job's results should be added to it or dropped. */
const MAX_DRIFT = 0.2;
/** How much a job that only adds keeps of unused recent results. A larger base raises this to its size. */
const MAX_UNUSED_BYTES = (/* unused pure expression or super */ null && (256 << 20));
/** Moves a restored entry into a build cache, and returns the IDs of its results. */
function installBuilds(entry, gocache, now, kind) {
    (0,manifest/* checkManifest */.K)(entry);
    const whole = (0,cache_gocache/* listResults */.Fc)(entry);
    const portable = kind === 'borrowed' && portableActions(entry, whole);
    const results = portable ? whole.filter(({ action }) => portable.has(action)) : whole;
    const kept = new Set(results.map(({ action }) => action));
    for (const action of (0,cache_gocache/* listActions */.kP)(entry)) {
        if (!kept.has(action))
            external_node_fs_default().rmSync(external_node_path_default().join(entry, action));
    }
    // Actions are aged, so that their times show which ones the job uses. Outputs are made new, so
    // that Go's trim cannot remove one before its action.
    const setTime = (name, ms) => external_node_fs_default().utimesSync(external_node_path_default().join(entry, name), ms / 1000, ms / 1000);
    for (const { action, output } of results) {
        setTime(action, now - 2 * HOUR_MS);
        setTime(output, now);
    }
    const remove = (action) => external_node_fs_default().rmSync(external_node_path_default().join(gocache, action), { force: true });
    // Where both entries have an action, the recent one's output is the later.
    if (kind === 'recent')
        kept.forEach(remove);
    try {
        (0,tree/* moveInto */.cG)(entry, gocache);
    }
    catch (error) {
        kept.forEach(remove); // Some may have arrived without their outputs.
        throw error;
    }
    // There is nothing to trim, so the first go command need not look.
    external_node_fs_default().writeFileSync(external_node_path_default().join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
    return results.map(({ id }) => id);
}
/** The files for each entry that has to be saved anew. */
function buildsToSave(gocache, restored, rules) {
    const { base, recent } = chooseResults(gocache, restored, rules);
    return {
        ...(base && { base: filesOf(gocache, base) }),
        ...(recent && { recent: filesOf(gocache, recent) }),
    };
}
function chooseResults(gocache, { origin, start, ...restored }, { addOnly, keepBase, cacheTests }) {
    const [inBase, inRecent] = [listedIn(restored.base), listedIn(restored.recent)];
    const isPreexisting = listedIn(restored.preexisting);
    const isOld = (result) => inBase(result) || inRecent(result);
    const isBuild = memoize((result) => !isTestOrIndex(gocache, result));
    const isUsed = memoize(({ action }) => (stat(path.join(gocache, action))?.mtimeMs ?? 0) > start - HOUR_MS);
    // Test results change with most commits, so with `cache-tests` they stay in the recent entry.
    const fitsBase = (result) => !cacheTests || isBuild(result);
    const withNewBase = (results, toBase = fitsBase) => {
        const recent = results.filter((result) => !toBase(result));
        const replacesRecent = recent.length > 0 || restored.recent.length > 0;
        return { base: results.filter(toBase), ...(replacesRecent && { recent }) };
    };
    const all = listResults(gocache).filter((result) => isOld(result) || !isPreexisting(result));
    const hasNew = all.some((result) => !isOld(result) && (cacheTests || isBuild(result)));
    const stopsBorrowing = origin === 'borrowed' && !addOnly;
    if (!hasNew && !stopsBorrowing)
        return {};
    const used = all.filter(isUsed);
    // An empty entry tells later runs that this job builds nothing, and need not borrow.
    if (!used.some(isBuild))
        return stopsBorrowing ? { recent: [] } : {};
    const beyondBase = used.filter((result) => !inBase(result));
    if (addOnly) {
        const baseBytes = bytesOf(all.filter(inBase));
        const outgrewBase = bytesOf(beyondBase.filter(fitsBase)) > baseBytes;
        if (outgrewBase && !keepBase && origin !== 'borrowed')
            return withNewBase(all);
        // A job with `fix-packages: changed` may never do all its work, so there has to be a limit.
        const unused = all.filter((result) => !inBase(result) && !isUsed(result));
        return { recent: beyondBase.concat(newest(unused, Math.max(MAX_UNUSED_BYTES, baseBytes))) };
    }
    if (keepBase)
        return hasNew ? { recent: beyondBase } : {};
    if (origin !== 'scope')
        return withNewBase(used);
    const stale = all.filter((result) => inBase(result) && !isUsed(result));
    // A recent result that was used again is likely to stay in use, and so belongs in the base.
    const lasting = (result) => isOld(result) && fitsBase(result);
    const drift = bytesOf(stale) + bytesOf(beyondBase.filter(lasting));
    if (drift <= MAX_DRIFT * bytesOf(used))
        return { recent: beyondBase };
    // What this commit compiled is likely to change again soon, so it stays out of the base.
    return withNewBase(used, lasting);
}
function listedIn(ids) {
    const set = new Set(ids);
    return ({ id }) => set.has(id);
}
function bytesOf(results) {
    return results.reduce((sum, { bytes }) => sum + bytes, 0);
}
/** The newest results that fit in `room` bytes. Go writes "stdout" last, so no action is kept without it. */
function newest(results, room) {
    return results.toSorted((a, b) => b.created - a.created).filter((r) => (room -= r.bytes) >= 0);
}

;// CONCATENATED MODULE: ./src/cache/restore/builds.ts
// Restoring the build cache.







/** Jobs with the same identity share their build entries. */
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
/**
 * Restores a job's two build entries; one that has no base starts from another job's. Returns what
 * the post step needs, unless there will be nothing to save.
 */
async function restoreBuilds(fetcher, identity, dir, restoringModules, { pullRequest, cacheTests }) {
    const keys = buildKeys(identity);
    const start = Date.now();
    const preexisting = (0,cache_gocache/* listResults */.Fc)(dir).map(({ id }) => id);
    const fetchingBase = fetcher.fetch({
        label: 'Build',
        key: keys.base,
        explainedLater: true,
        near: dir,
        install: (entry) => installBuilds(entry, dir, start, 'base'),
    });
    // This small entry waits for one of the large ones, so that it can reuse that transfer's process.
    const fetchingRecent = Promise.race([fetchingBase, restoringModules]).then(() => fetcher.fetch({
        label: 'Recent build',
        key: keys.recent,
        optional: true,
        near: dir,
        // The base goes first, so that it can move in by whole directories.
        install: (entry) => fetchingBase.then(() => installBuilds(entry, dir, start, 'recent')),
    }));
    const [base, recent] = await Promise.all([fetchingBase, fetchingRecent]);
    let origin = base.value ? 'scope' : 'none';
    let baseResults = base.value ?? [];
    const buildsNothing = recent.value?.length === 0;
    if (base.to.restoredKey === '' && !buildsNothing) {
        // Not a fallback key of the first request: GitHub searches a pull request's own entries first,
        // so its entry for another job would win over this job's entry on the base branch.
        const borrowed = await fetcher.fetch({
            label: "Another job's build",
            key: keys.base.slice(0, -1),
            optional: true,
            near: dir,
            install: (entry) => installBuilds(entry, dir, start, 'borrowed'),
        });
        if (borrowed.value)
            [origin, baseResults] = ['borrowed', borrowed.value];
        await fetcher.explainMiss('Build', keys.base, borrowed.value && borrowed.to.restoredKey);
    }
    const fromBaseBranch = origin === 'scope' && !base.to.restoredKey.endsWith(PULL_REQUEST_SUFFIX);
    // The next push can restore the base branch's entries again, so a pull request saves no copy.
    if (pullRequest && fromBaseBranch && !cacheTests)
        return undefined;
    return {
        kind: 'build',
        to: base.to,
        recent: recent.to,
        dir,
        restored: { origin, base: baseResults, recent: recent.value ?? [], preexisting, start },
        keepBase: pullRequest && (fromBaseBranch || origin === 'borrowed'),
        cacheTests,
    };
}

;// CONCATENATED MODULE: ./src/cache/restore/fetch.ts
// Restoring one entry, and saying how that went.






const NO_ENTRY = 'no similar entry was saved on this branch, its base or the default branch';
/** Fetches from a service. An entry is unpacked aside, so that a broken one leaves nothing. */
function createFetcher(service, outcomes, temp) {
    /** The saved key that shares the most leading parts with this one. */
    async function findNearest(key) {
        const fixed = key.findIndex(({ name }) => name);
        const shorter = key.slice(fixed).map((_, i) => prefixOf(key.slice(0, -1 - i)));
        const found = await service.find(temp, [prefixOf(key), ...shorter]);
        return found.status === 'done' ? found.key : found.status === 'miss' ? '' : undefined;
    }
    return {
        async fetch(wanted) {
            const { label, key, fallback, optional, explainedLater } = wanted;
            const prefix = prefixOf(key);
            const prefixes = fallback ? [prefix, prefixOf(key.slice(0, -1))] : [prefix];
            const to = (restoredKey) => ({ label, prefix, restoredKey });
            const start = performance.now();
            const ms = () => performance.now() - start;
            const stage = createStage(wanted.near);
            const entry = external_node_path_default().join(stage, ENTRY);
            try {
                const found = await service.restore(stage, prefixes);
                if (found.status === 'failed')
                    throw new Error(found.why);
                if (found.status !== 'done') {
                    const why = optional || explainedLater ? undefined : NO_ENTRY;
                    outcomes.add({ label, result: 'miss', why, optional, ms: ms() });
                    return { to: to('') };
                }
                if ((0,base_files/* entriesOf */.Mc)(entry).length === 0)
                    throw new Error('the entry is empty');
                const value = await wanted.install(entry);
                const why = found.key.startsWith(prefix) ? undefined : describeDifference(key, found.key);
                outcomes.add({ label, result: why ? 'partial' : 'hit', why, bytes: found.bytes, ms: ms() });
                return { to: to(found.key), value };
            }
            catch (error) {
                const why = (0,base_error/* messageOf */.bD)(error);
                outcomes.add({ label, result: 'not restored', why, fault: true, ms: ms() });
                // A random key, so that the next save cannot get the same key as the damaged entry.
                return { to: to((0,external_node_crypto_.randomUUID)()) };
            }
            finally {
                (0,base_files/* discard */.vf)(stage);
            }
        },
        async explainMiss(label, key, nearestKey) {
            const nearest = nearestKey ?? (await findNearest(key));
            if (nearest === undefined || nearest.startsWith(prefixOf(key)))
                return;
            outcomes.explain(label, nearest ? describeDifference(key, nearest) : NO_ENTRY);
        },
    };
}
/** Stands in where a job may only save. */
const noFetcher = {
    fetch: ({ label, key }) => Promise.resolve({ to: { label, prefix: prefixOf(key), restoredKey: '' } }),
    explainMiss: () => Promise.resolve(),
};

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
async function restoreModules(fetcher, { key, sums, lateCheckout }, dir) {
    const preexisting = (0,tree/* listFiles */.CS)((0,cache_modules/* downloadsOf */.zw)(dir));
    const { to, value: files = [] } = await fetcher.fetch({
        label: 'Module',
        // Before the checkout, the newest entry is the best guess.
        ...(lateCheckout ? { key: key.slice(0, -1) } : { key, fallback: true }),
        near: external_node_path_default().join(dir, 'cache'),
        install: (entry) => (0,cache_modules/* installModules */.fT)(entry, dir),
    });
    return { kind: 'modules', to, dir, restored: { files, preexisting }, sums, lateCheckout };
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
    const source = policy.restore ? createFetcher(service, outcomes, temp) : noFetcher;
    const fetcher = {
        ...source,
        fetch(wanted) {
            keyLines.push([`${wanted.label} cache:`, ...describeKey(wanted.key).map((l) => `  ${l}`)]);
            return source.fetch(wanted);
        },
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
    function claim(label, dir, isFilled) {
        let why;
        if (dir in jobState.caches)
            why = 'an earlier use of this action looks after it';
        else if (!external_node_path_default().isAbsolute(dir))
            why = `its directory is ${dir}`;
        else if (!(0,cache_policy/* isHosted */.OZ)(env) && isFilled(dir)) {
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
        if (claim('Module', dir, cache_modules/* hasModules */.iM)) {
            const restored = await restoreModules(fetcher, identity, dir);
            pending.push(restored);
            jobState.caches[dir] = restored.to.restoredKey;
        }
        const restoredKey = jobState.caches[dir] ?? '';
        return !identity.lateCheckout && restoredKey.startsWith(prefixOf(identity.key));
    }
    async function builds(go, installer, dir, after) {
        if (settings.get('GOCACHEPROG'))
            log.info('Build cache: skipped, since GOCACHEPROG is set');
        else if (claim('Build', dir, cache_gocache/* hasBuilds */.Gh)) {
            const identity = buildIdentity(options, context, go, installer);
            const rules = { pullRequest: policy.pullRequest, cacheTests: options.cache.tests };
            const restored = await restoreBuilds(fetcher, identity, dir, after, rules);
            if (restored)
                pending.push(restored);
        }
    }
    /** Makes a place for a toolchain's download. */
    function reserve(to) {
        if (!policy.save || service.unavailable)
            return undefined;
        try {
            const stage = createStage(temp);
            const commit = () => pending.push({ kind: 'toolchain', to, stage });
            return { dir: external_node_path_default().join(stage, ENTRY), commit };
        }
        catch (error) {
            return warn(error);
        }
    }
    return {
        async archives(name) {
            const install = (entry) => {
                const kept = external_node_path_default().join(createStage(temp), 'kept');
                (0,base_files/* rename */.$w)(entry, kept);
                return kept;
            };
            const wanted = { label: 'Toolchain', key: toolchainKey(name), near: temp, install };
            const found = await fetcher.fetch(wanted).catch(warn);
            return { saved: found?.value, reserve: () => found && reserve(found.to) };
        },
        async restore(selection, installer, { gomodcache, gocache }) {
            const restoringModules = modules(selection, gomodcache).catch(warn);
            await builds(selection, installer, gocache, restoringModules).catch(warn);
            const exact = await restoringModules;
            logKeys();
            return exact ?? false;
        },
        savePlan() {
            logKeys(); // The gate may have fetched a toolchain of its own.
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

/***/ 912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ defaultTarget),
  P: () => (/* binding */ goCommandFor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/process.ts
var process = __webpack_require__(1524);
// EXTERNAL MODULE: ./src/base/shell.ts
var shell = __webpack_require__(4907);
// EXTERNAL MODULE: ./src/go/flags.ts
var flags = __webpack_require__(2853);
// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
;// CONCATENATED MODULE: ./src/go/worksum.ts
// Even in read-only mode, the go command adds to go.work.sum. The checkout has to stay as it was.



/** Each go.work.sum that commands are running on, with its contents from before the first. */
const inUse = new Map();
/** Runs a command, and puts `file` back as it was once no other command is using it. */
async function restoringWorkSum(file, command) {
    if (external_node_fs_default().lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new error/* UserError */.yo(`${file} is a link, which the go command may write through. Make it a file.`);
    }
    const read = () => ((0,files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file) : undefined);
    const use = inUse.get(file) ?? { commands: 0, before: read() };
    inUse.set(file, use);
    use.commands++;
    try {
        return await command();
    }
    finally {
        if (--use.commands === 0) {
            inUse.delete(file);
            const after = read();
            if (after && !use.before)
                external_node_fs_default().rmSync(file);
            else if (use.before && !after?.equals(use.before))
                external_node_fs_default().writeFileSync(file, use.before);
        }
    }
}

;// CONCATENATED MODULE: ./src/go/command.ts
// Running the go command on one module without changing the checkout.









/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
function goCommandFor(module, go, extraTags, context) {
    const { env, host, settings, cwd } = context;
    const { file, work, root, leftOut } = module;
    const goflags = (0,flags/* splitGoflags */.M)(settings.get('GOFLAGS'));
    const experiments = (0,flags/* splitExperiments */.$)(settings.get('GOEXPERIMENT'), go.goroot);
    // A -tags flag replaces the one in GOFLAGS instead of adding to it.
    const tags = (0,collections/* unique */.Am)([...goflags.tags, ...extraTags]);
    const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
    const spelled = work?.spellings.get(file.dir) ?? file.dir;
    const respell = (from, to) => (name) => (0,files/* within */.ux)(from, name) ? to + name.slice(from.length) : name;
    const toGoPath = respell(file.dir, spelled);
    const respellBack = respell(spelled, file.dir);
    const dir = toGoPath(root);
    /** The settings that decide what is built. An empty value would let the `go env -w` file in. */
    const variables = ({ goos, goarch }) => ({
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: experiments.known.join(',') || ',' }),
        GOOS: goos,
        GOARCH: goarch,
    });
    // Without a C compiler, the go command turns cgo off by itself.
    const hasCompiler = (0,collections/* once */.Oo)(() => Boolean(settings.get('CC')) || ['gcc', 'clang'].some((name) => (0,process/* lookPath */.ls)(name, env)));
    return {
        module,
        go,
        unknownExperiments: experiments.unknown,
        toGoPath,
        fromGoPath: (name) => respellBack(external_node_path_default().resolve(dir, name)),
        run(target, verb, ...args) {
            const command = () => (0,goroot/* runGo */.aC)(go.goroot, [verb, ...tagFlags, ...args], dir, {
                ...env,
                ...variables(target),
                GOWORK: work?.path ?? 'off',
                GOFLAGS: goflags.rest.join(' ') || ' ',
            });
            return work ? restoringWorkSum(`${work.path}.sum`, command) : command();
        },
        command(target, verb, ...args) {
            const chdir = dir === cwd ? [] : ['-C', (0,files/* relative */.V8)(cwd, dir)];
            return (0,shell/* commandLine */.a)(['go', ...chdir, verb, ...tagFlags, ...args], host.goos, {
                GOTOOLCHAIN: go.toolchain.name,
                ...((leftOut || settings.get('GOWORK')) && { GOWORK: work?.path ?? 'off' }),
                ...variables(target),
            });
        },
        build(target) {
            const setting = settings.get('CGO_ENABLED');
            const native = (0,platform/* platformName */.$r)(target) === (0,platform/* platformName */.$r)(host);
            const cgo = setting ? setting === '1' : native && hasCompiler();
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
/* harmony export */   $: () => (/* binding */ splitExperiments),
/* harmony export */   M: () => (/* binding */ splitGoflags)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
// The job's GOFLAGS and GOEXPERIMENT, made fit for the go commands that this action runs.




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
/** The experiments of a toolchain are the fields of a struct in its source. */
const experimentsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((goroot) => {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'src', 'internal', 'goexperiment', 'flags.go');
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        return undefined;
    const fields = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').matchAll(/^\t(\w+) +bool\b/gm);
    return new Set(['none', 'regabi', ...Array.from(fields, ([, name = '']) => name.toLowerCase())]);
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


/***/ })

};
