export const id = 599;
export const ids = [599];
export const modules = {

/***/ 9599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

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
// EXTERNAL MODULE: ./src/error.ts
var src_error = __webpack_require__(1557);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/go/unit.ts
var unit = __webpack_require__(5974);
// EXTERNAL MODULE: ./src/cache/gocache.ts
var cache_gocache = __webpack_require__(7470);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/cache/portable.ts
// Which results of one job's build cache hold in any other. Go's keys know nothing of C libraries
// or of the services that a test talks to, and vet passes a package that it has seen only as a
// dependency. That leaves compiled packages, and of those with C code, the standard library's.





/** How a compiled package begins. */
const ARCHIVE = '!<arch>\n';
/** A member of the archive of every package that uses cgo. */
const FIRST_C_OBJECT = '_x001.o';
/**
 * These packages need only libc, which is in our key. Each is known by a source file that has
 * nothing for another package to inline or refer to.
 */
const STANDARD_CGO = ['runtime/cgo/iscgo.go', 'net/cgo_unix_cgo.go', 'os/user/cgo_lookup_cgo.go'];
function isPortablePackage(data) {
    if (data.toString('latin1', 0, ARCHIVE.length) !== ARCHIVE)
        return false;
    if (!data.includes(FIRST_C_OBJECT))
        return true;
    return STANDARD_CGO.some((source) => data.includes(`$GOROOT/src/${source}`));
}
/** An action's companion, as `cache.Subkey` names it. */
function subkey(action, name) {
    const id = Buffer.from(external_node_path_default().basename(action, '-a'), 'hex');
    const hash = (0,external_node_crypto_.createHash)('sha256').update('subkey:').update(id).update(name);
    return (0,cache_gocache/* fileName */.Md)(hash.digest('hex'), 'a');
}
/** The actions of portable packages, of what the compiler said, and of the sources that vet reads. */
function portableActions(gocache) {
    const outputs = new Map((0,cache_gocache/* listResults */.Fc)(gocache).map(({ action, output }) => [action, output]));
    const read = (action) => {
        const file = external_node_path_default().join(gocache, outputs.get(action) ?? '');
        return (0,src_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file) : Buffer.alloc(0);
    };
    const withCompanions = (action) => {
        // The list has a line for each source. Those that cgo generated lack "./", and are cached too.
        const generated = read(subkey(action, 'srcfiles'))
            .toString()
            .match(/^[^.\n].*/gm) ?? [];
        return [action, ...['stdout', 'srcfiles', ...generated].map((name) => subkey(action, name))];
    };
    const packages = [...outputs.keys()].filter((action) => isPortablePackage(read(action)));
    return new Set(packages.flatMap(withCompanions));
}

// EXTERNAL MODULE: ./src/cache/seal.ts
var seal = __webpack_require__(9417);
// EXTERNAL MODULE: ./src/cache/tree.ts
var tree = __webpack_require__(4068);
;// CONCATENATED MODULE: ./src/cache/build.ts
// A job's build cache is kept as two entries: a large base that is seldom replaced, and the recent
// results that it lacks. A commit then uploads what it compiled, not all that it used.








/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;
/** The base is replaced once this share of a job's results would be better placed or dropped. */
const MAX_DRIFT = 0.2;
/** Moves a restored entry into place, aged so that use will show, and returns its actions. */
function adoptBuilds(entry, gocache, now, origin = 'own') {
    (0,seal/* unseal */.D)(entry);
    const all = (0,cache_gocache/* listActions */.kP)(entry);
    const kept = origin === 'borrowed' ? portableActions(entry) : new Set(all);
    const aged = new Date(now - 2 * HOUR_MS);
    for (const action of all) {
        if (kept.has(action))
            external_node_fs_default().utimesSync(external_node_path_default().join(entry, action), aged, aged);
        else
            external_node_fs_default().rmSync(external_node_path_default().join(entry, action));
    }
    (0,tree/* moveInto */.cG)(entry, gocache);
    // Otherwise the first go command would trim outputs that were last used five days ago.
    external_node_fs_default().writeFileSync(external_node_path_default().join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
    return all.filter((action) => kept.has(action));
}
/**
 * The files for each entry that has to be saved anew, of those that the job used. `sparing` is for
 * a pull request, which goes on borrowing so as not to upload what is there already.
 */
function buildsToSave(gocache, { origin, start, ...restored }, sparing) {
    const [inBase, inRecent] = [new Set(restored.base), new Set(restored.recent)];
    const isOld = ({ action }) => inBase.has(action) || inRecent.has(action);
    const isUsed = memoize(({ action }) => (stat(path.join(gocache, action))?.mtimeMs ?? 0) > start - HOUR_MS);
    const files = (results) => filesOf(gocache, results);
    const all = listResults(gocache);
    const hasNews = all.some((result) => !isOld(result) && !isEphemeral(gocache, result));
    if (!hasNews && origin !== 'borrowed')
        return {};
    const used = all.filter(isUsed);
    // An empty entry tells later runs that this job builds nothing, and need not borrow.
    if (used.every((result) => isEphemeral(gocache, result)))
        return { recent: [] };
    const notInBase = used.filter(({ action }) => !inBase.has(action));
    if (origin === 'borrowed' && sparing)
        return hasNews ? { recent: files(notInBase) } : {};
    if (origin !== 'own')
        return { base: files(used), ...(inRecent.size > 0 && { recent: [] }) };
    const unused = all.filter((result) => inBase.has(result.action) && !isUsed(result));
    const drift = bytesOf(unused) + bytesOf(notInBase.filter(isOld));
    if (drift <= MAX_DRIFT * bytesOf(used))
        return { recent: files(notInBase) };
    // What this commit compiled is the likeliest to be compiled again, so it stays out of the base.
    return { base: files(used.filter(isOld)), recent: files(used.filter((r) => !isOld(r))) };
}
function bytesOf(results) {
    return results.reduce((sum, { bytes }) => sum + bytes, 0);
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
;// CONCATENATED MODULE: ./src/cache/dependencies.ts
// The files that say which modules a job needs.




function sumBeside(file) {
    return file.endsWith('.work') ? `${file}.sum` : file.replace(/\.mod$/, '.sum');
}
/** `keyed` are the files that make the key; `sums` list the modules that are still required. */
async function dependencyFiles(globs, named, context) {
    const { modules } = (0,go_modules/* findModules */.t)(context);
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
    return {
        keyed: (0,collections/* unique */.Am)(given.length > 0 ? given : derived)
            .filter(src_files/* isFile */.fo)
            .sort(),
        sums: (0,collections/* unique */.Am)([...derived, ...given].map(sumBeside)).filter((file) => file.endsWith('.sum')),
    };
}
/** The runner starts an action in the workspace, which is where the toolkit's globs start. */
async function expand(globs, { log }) {
    const { create } = await __webpack_require__.e(/* import() */ 377).then(__webpack_require__.bind(__webpack_require__, 2377));
    const files = (await (await create(globs.join('\n'), { followSymbolicLinks: false })).glob()).filter(src_files/* isFile */.fo);
    if (files.length === 0) {
        const message = 'cache-dependency-path matches no file, so go.mod and go.sum make the key.';
        log.note({ level: 'warning', message });
    }
    return files;
}

// EXTERNAL MODULE: ./src/words.ts
var words = __webpack_require__(5846);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/process.ts
var src_process = __webpack_require__(4006);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/cache/carriers.ts
// The processes that carry out transfers. Loading @actions/cache costs more than moving a small
// entry, so one that has done well is used again. An idle one exits when this process does.


/** Each of these shows in the time of a restore. Other systems ignore them. */
const TUNING = {
    // GNU tar moves 10 kB at a time otherwise.
    TAR_OPTIONS: '--blocking-factor=1024',
    // A download's buffers then come from huge pages, not from a page fault for every 4 kB.
    GLIBC_TUNABLES: `glibc.malloc.hugetlb=1:glibc.malloc.top_pad=${32 << 20}`,
};
function start(env) {
    const child = (0,external_node_child_process_.fork)(external_node_path_default().join(import.meta.dirname, '..', 'transfer', 'index.js'), {
        env: { ...TUNING, ...env },
        // A small young generation is collected often, so a download's spent buffers are reused.
        execArgv: ['--max-semi-space-size=1'],
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        detached: process.platform !== 'win32', // A group of its own, so that tar dies with it.
    });
    const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
    return { child, closed };
}
function killTree({ pid }) {
    if (pid === undefined)
        return;
    try {
        if (process.platform === 'win32')
            (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', `${pid}`, '/t', '/f']);
        else
            process.kill(-pid, 'SIGKILL');
    }
    catch {
        // It has gone already.
    }
}
/** Creates a pool whose processes have this environment. */
function createCarriers(env) {
    let idle = [];
    return {
        prepare: () => idle.push(start(env)),
        async carryOut(order, deadlineSeconds) {
            idle = idle.filter(({ child }) => child.connected);
            const { child, closed } = idle.pop() ?? start(env);
            let timer;
            const reply = await new Promise((resolve) => {
                const fail = (why) => resolve({ status: 'failed', why });
                timer = setTimeout(fail, deadlineSeconds * 1000, `it took more than ${deadlineSeconds} s`);
                void closed.then(() => fail('the transfer broke off'));
                child.once('message', resolve).send(order);
            });
            clearTimeout(timer);
            if (reply.status === 'failed' || reply.status === 'unanswered') {
                killTree(child);
                await closed;
            }
            else {
                idle.push({ child, closed });
            }
            return reply;
        },
    };
}

;// CONCATENATED MODULE: ./src/cache/service.ts
// The cache service, with deadlines that hold.






/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
const DEADLINE_SECONDS = 180;
/** Within a stage, the directory that is the entry. */
const ENTRY = 'entry';
/** Makes a stage: a new directory from which an entry is packed, or into which it is unpacked. */
function createStage(parent) {
    const stage = external_node_path_default().join(parent, `.gotoolchain-${(0,external_node_crypto_.randomUUID)()}`);
    external_node_fs_default().mkdirSync(external_node_path_default().join(stage, ENTRY), { recursive: true });
    return stage;
}
/** Connects to the service that the runner's environment names. */
function openService(env, secrets, down) {
    const seconds = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
    const deadline = seconds > 0 && seconds < 86_400 ? seconds : DEADLINE_SECONDS;
    // The library splits tar's arguments at spaces, and hashes the path that it is given into the
    // entry's version. So every path is relative: it works in the entry, and keeps its archive
    // in a directory beside that, from either of which the stage is "..".
    const carriers = createCarriers({
        ...(0,src_process/* childEnv */.gf)(env, secrets, (0,platform/* hostPlatform */.ol)().goos),
        GITHUB_WORKSPACE: '..',
        RUNNER_TEMP: '..',
        RUNNER_DEBUG: '',
    });
    const service = {
        down,
        prepare: () => carriers.prepare(),
        restore: (stage, prefixes) => transfer(stage, { restore: prefixes }),
        save: (stage, key) => transfer(stage, { save: key }),
    };
    async function transfer(stage, task) {
        const silent = { status: 'failed', why: 'the cache service does not answer' };
        if (service.down)
            return silent;
        const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
        const order = { task, dir: external_node_path_default().join(stage, ENTRY), token, patienceMs: PATIENCE_MS };
        const reply = await carriers.carryOut(order, deadline);
        if (reply.status !== 'unanswered')
            return reply;
        service.down = true;
        return silent;
    }
    return service;
}

;// CONCATENATED MODULE: ./src/cache/fetch.ts
// Restoring one entry, and saying how that went.






/** Fetches from a service. An entry is unpacked aside, so that a broken one leaves nothing. */
function fetcher(service, log, memory) {
    return async (wanted) => {
        const { label, series, fallback } = wanted;
        const slot = (parent) => ({ label, series, parent });
        const start = performance.now();
        const stage = createStage(wanted.near);
        const entry = external_node_path_default().join(stage, ENTRY);
        try {
            const result = await service.restore(stage, fallback ? [series, fallback] : [series]);
            if (result.status === 'failed')
                throw new Error(result.why);
            if (result.status !== 'done') {
                log.info(`${label} cache: miss (${(0,words/* since */.XP)(start)})`);
                return { slot: slot('') };
            }
            if ((0,src_files/* entriesOf */.Mc)(entry).length === 0)
                throw new Error('the entry is empty');
            const match = result.key.startsWith(series) ? 'hit' : 'partial';
            const value = await wanted.adopt(entry);
            log.info(`${label} cache: ${match} (${(0,words/* size */.Ej)(result.bytes)}, ${(0,words/* since */.XP)(start)})`);
            return { slot: slot(result.key), value };
        }
        catch (error) {
            const message = `${label} cache: miss (${(0,words/* since */.XP)(start)}): ${(0,src_error/* messageOf */.bD)(error)}`;
            // One warning is enough to say that the service is down.
            if (service.down && memory.cacheDown)
                log.info(message);
            else
                log.note({ level: 'warning', message });
            memory.cacheDown = service.down;
            // The key that these contents would get may be the damaged entry's own.
            return { slot: slot((0,external_node_crypto_.randomUUID)()) };
        }
        finally {
            (0,src_files/* discard */.vf)(stage);
        }
    };
}
/** Stands in where a job may only save. */
const fetchNothing = ({ label, series }) => Promise.resolve({ slot: { label, series, parent: '' } });

// EXTERNAL MODULE: ./src/cache/keys.ts
var keys = __webpack_require__(1452);
// EXTERNAL MODULE: ./src/cache/modules.ts
var modules = __webpack_require__(8571);
;// CONCATENATED MODULE: ./src/cache/plan.ts
// What the main step leaves for the post step. Later steps may change the environment, so the post
// step takes every path and key from here.
/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
const PLAN_STATE = 'plan';

;// CONCATENATED MODULE: ./src/cache/restore.ts
// The main step's side of caching. No fault here fails the step.














/** Opens the caches. `memory` is updated as directories are taken charge of. */
function openCaches(policy, options, context, step) {
    const { log, env, host, settings, workspace } = context;
    const { memory, temp } = step;
    const service = openService(process.env, step.secrets, memory.cacheDown ?? false);
    const pending = [];
    const fetch = policy.restore ? fetcher(service, log, memory) : fetchNothing;
    /** Whether this use is the one to restore and save a directory. */
    function takeCharge(label, dir, isFilled) {
        let why;
        if (dir in memory.caches)
            why = 'an earlier step sees to it';
        else if (!external_node_path_default().isAbsolute(dir))
            why = `its directory is ${dir}`;
        else if (isFilled(dir))
            why = `${dir} is filled already`;
        if (why)
            log.info(`${label} cache: skipped, since ${why}`);
        else
            memory.caches[dir] = '';
        return !why;
    }
    async function restoreModules({ file }, dir) {
        const label = 'Module';
        const { keyed, sums } = await dependencyFiles(options.cache.dependencyPaths, file, context);
        const contents = keyed.map((each) => (0,src_files/* readBytes */.io)(each, (0,src_files/* relative */.V8)(workspace, each)));
        const [series, fallback] = keys/* modulePrefixes */.rX(external_node_path_default().dirname(file?.name ?? '.'), contents);
        if (takeCharge(label, dir, modules/* hasModules */.iM)) {
            const near = external_node_path_default().join(dir, 'cache');
            const adopt = (entry) => (0,modules/* adoptModules */.IK)(entry, dir);
            const { slot, value = [] } = await fetch({ label, series, fallback, near, adopt });
            pending.push({ kind: 'modules', slot, dir, restored: value, sums });
            memory.caches[dir] = slot.parent;
        }
        return memory.caches[dir]?.startsWith(series) ?? false;
    }
    async function restoreBuilds({ toolchain }, { platform, tool }, dir, modules) {
        if (settings.get('GOCACHEPROG')) {
            return log.info('Build cache: skipped, since GOCACHEPROG is set');
        }
        if (!takeCharge('Build', dir, cache_gocache/* hasBuilds */.Gh))
            return;
        const prefixes = keys/* buildPrefixes */.lB({
            system: keys/* describeSystem */.nv(host),
            host: platform,
            toolchain: `${tool}/${toolchain.name}`,
            target: (0,unit/* defaultTarget */.zo)(context, platform),
            scope: [
                options.cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
                ...options.fix.targets,
            ],
        });
        const plan = await fetchBuilds(fetch, prefixes, dir, modules);
        const fromBaseBranch = plan.restored.origin === 'own' && !plan.base.parent.endsWith(keys/* OWN_SUFFIX */.xE);
        if (!(policy.sparing && fromBaseBranch))
            pending.push({ kind: 'build', dir, ...plan });
    }
    /** Makes a place for a toolchain's download. */
    function reserve(slot) {
        if (!policy.save || service.down)
            return undefined;
        try {
            const stage = createStage(temp);
            const commit = () => pending.push({ kind: 'toolchain', slot, stage });
            return { dir: external_node_path_default().join(stage, ENTRY), commit };
        }
        catch (error) {
            return survive(error);
        }
    }
    function survive(error) {
        log.note({ level: 'warning', message: `Going on without a cache: ${(0,src_error/* messageOf */.bD)(error)}` });
        return undefined;
    }
    return {
        archives: async (name) => {
            const wanted = { label: 'Toolchain', series: keys/* toolchainPrefix */.gl(name), near: temp };
            const adopt = (entry) => {
                const kept = external_node_path_default().join(createStage(temp), 'kept');
                external_node_fs_default().renameSync(entry, kept);
                return kept;
            };
            const found = await fetch({ ...wanted, adopt }).catch(survive);
            return { saved: found?.value, reserve: () => found && reserve(found.slot) };
        },
        async restore(selection, installer, { gomodcache, gocache }) {
            const modules = restoreModules(selection, gomodcache).catch(survive);
            await restoreBuilds(selection, installer, gocache, modules).catch(survive);
            return (await modules) ?? false;
        },
        handOver() {
            if (!policy.save || service.down || pending.length === 0)
                return;
            try {
                const file = external_node_path_default().join(createStage(temp), 'plan.json');
                external_node_fs_default().writeFileSync(file, JSON.stringify({ pending, own: policy.sparing }));
                core.saveState(PLAN_STATE, file);
            }
            catch (error) {
                survive(error);
            }
        },
    };
}
/** Restores a job's two build entries. One that has no base starts from another job's. */
async function fetchBuilds(fetch, prefixes, near, modules) {
    const start = Date.now();
    const adopt = (entry, origin) => adoptBuilds(entry, near, start, origin);
    const fetchingBase = fetch({ label: 'Build', series: prefixes.base, near, adopt });
    // This small entry takes over the process of whichever large one is done first.
    const fetchingRecent = Promise.race([fetchingBase, modules]).then(() => fetch({
        label: 'Recent build',
        series: prefixes.recent,
        near,
        // The base goes first, so that it can move in by whole directories.
        adopt: (entry) => fetchingBase.then(() => adopt(entry)),
    }));
    const [base, recent] = await Promise.all([fetchingBase, fetchingRecent]);
    const buildsNothing = recent.value?.length === 0;
    const borrows = base.slot.parent === '' && !buildsNothing;
    const label = "Another job's build";
    // This is a request of its own. As a fallback of the base's, it would let a pull request's entry
    // for another job hide this job's own.
    const borrowed = borrows
        ? await fetch({ label, series: prefixes.anyBase, near, adopt: (e) => adopt(e, 'borrowed') })
        : undefined;
    const restored = {
        origin: base.value ? 'own' : borrowed?.value ? 'borrowed' : 'none',
        base: base.value ?? borrowed?.value ?? [],
        recent: recent.value ?? [],
        start,
    };
    return { base: base.slot, recent: recent.slot, restored };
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


/***/ })

};
