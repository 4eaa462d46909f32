export const id = 431;
export const ids = [431];
export const modules = {

/***/ 9431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepare: () => (/* binding */ prepare)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __webpack_require__(6460);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/platform.ts
var go_platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
;// CONCATENATED MODULE: ./src/install/mirror.ts
// A mirror of go.dev/dl, as the inputs name it.


/** The mirror that the input or the environment names, if any. */
function parseMirror(options, env) {
    const text = options.mirror || env.GO_DOWNLOAD_BASE_URL?.trim();
    if (!text)
        return undefined;
    if (!/^(https?:|file:\/\/)\//i.test(text) || !URL.canParse(text)) {
        throw new base_error/* UserError */.yo('go-download-base-url is not a URL. Write it like https://host/path.');
    }
    return { url: new URL(text), token: options.mirrorToken };
}
/**
 * Go's name in the tool cache: "go", or "go-mirror-HASH" for a mirror. A mirror may serve other
 * builds under the same versions, so it needs a name of its own. That name also differs from the
 * one that setup-go uses for the mirror, since setup-go does not verify its copies.
 */
function toolCacheName(mirror) {
    if (!mirror)
        return 'go';
    return `go-mirror-${(0,hash/* hashOf */.q)(mirror.url.origin + mirror.url.pathname.replace(/\/+$/, ''), 12)}`;
}

// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/install/module.ts
var install_module = __webpack_require__(3839);
;// CONCATENATED MODULE: ./src/install/present.ts
// Finds the toolchains that are on this machine: in the tool cache, on PATH or in GOMODCACHE.









const at = (where) => (go) => ({ ...go, where });
const onPath = at('on PATH');
/** The toolchains on this machine, in order of preference. */
function listPresent({ context, store, platform, mirror }) {
    const { local, host, env, settings, dir } = context;
    const cached = store.finders
        .flatMap((find) => find(toolCacheName(mirror), (0,go_platform/* toolCacheArch */.Tm)(platform)))
        .flatMap((goroot) => {
        const toolchain = (0,version/* fromSemver */.pe)(external_node_path_default().basename(external_node_path_default().dirname(goroot)));
        return toolchain && (0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot)) ? { toolchain, goroot } : [];
    })
        .map(at('in the tool cache'));
    if (mirror)
        return cached;
    // Skip toolchains in the checkout. If GOPATH is there, a pull request could add a fake toolchain
    // to the module cache.
    const modules = (0,install_module/* inModuleCache */.sP)((0,go_settings/* goDirs */.NF)(settings, env, host).gomodcache, platform).filter(({ goroot }) => !(0,process/* inCheckout */.YU)(env, dir)(goroot));
    return [
        ...cached,
        ...(local && platform.goarch === host.goarch ? [onPath(local)] : []),
        ...modules.map(at('in the module cache')),
    ];
}
/** Finds one toolchain on this machine. With `pathOnly`, it looks only on PATH. */
async function findPresent(search, { toolchain, local: chosen }, pathOnly) {
    if (chosen)
        return onPath(chosen);
    const { local, host, env } = search.context;
    const candidates = pathOnly ? [local && onPath(local)] : listPresent(search);
    const known = candidates.find((go) => go?.toolchain.name === toolchain.name);
    if (known || (search.mirror && !pathOnly) || search.platform.goarch !== host.goarch)
        return known;
    // Like the go command, look on PATH for a program such as go1.24.3, which golang.org/dl installs.
    const named = await (0,go_goroot/* findOnPath */.aY)(toolchain.name, env, host);
    return named && onPath(named);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/install/store.ts
// Where toolchains are kept. The layout is the tool cache's: TOOL/VERSION/ARCH is a GOROOT, and
// is used only once there is an empty file ARCH.complete beside it.







const STAGING = '.staging-';
/** A staging directory older than this was left by a killed step. A newer one may be in use. */
const ABANDONED_MS = 60 * 60 * 1000;
function isComplete(goroot) {
    return (0,base_files/* isFile */.fo)(`${goroot}.complete`) && (0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(goroot));
}
/** Finds toolchains in a directory with this layout. */
function inDirectory(root) {
    return (tool, arch) => (0,base_files/* entriesOf */.Mc)(external_node_path_default().join(root, tool))
        .map(({ name }) => external_node_path_default().join(root, tool, name, arch))
        .filter(isComplete);
}
/** A unique path in `dir`. If this run is killed, `stagingPath` in a later run cleans it up. */
function temporaryIn(dir) {
    return external_node_path_default().join(dir, STAGING + (0,external_node_crypto_.randomUUID)());
}
/**
 * Whether toolchains can be added under `root`, which is created if needed. This tries a real
 * write, since `fs.access` ignores Windows' access control lists.
 */
function isWritable(root) {
    try {
        for (const probe of [root, external_node_path_default().join(root, 'go')].map(temporaryIn)) {
            external_node_fs_default().mkdirSync(probe, { recursive: true });
            (0,base_files/* discard */.vf)(probe);
        }
        return true;
    }
    catch {
        return false;
    }
}
/** Whether `dir` can hold a junction, a Windows link. Only a local NTFS or ReFS volume can. */
function canLink(target, dir, link) {
    const probe = temporaryIn(dir);
    try {
        for (const each of [target, dir])
            external_node_fs_default().mkdirSync(each, { recursive: true });
        link(target, probe, 'junction');
        external_node_fs_default().unlinkSync(probe);
        return true;
    }
    catch {
        return false;
    }
}
/** A path to unpack at. It is on the volume where the files will stay, so a rename moves them. */
function stagingPath({ root, fastRoot }, tool, link = (external_node_fs_default()).symlinkSync) {
    const useFast = fastRoot !== undefined && canLink(fastRoot, external_node_path_default().join(root, tool), link);
    const parent = external_node_path_default().join(useFast ? fastRoot : root, tool);
    external_node_fs_default().mkdirSync(parent, { recursive: true });
    for (const { name } of (0,base_files/* entriesOf */.Mc)(parent)) {
        const old = external_node_path_default().join(parent, name);
        const age = Date.now() - ((0,base_files/* stat */.w6)(old)?.mtimeMs ?? Date.now());
        if (name.startsWith(STAGING) && age > ABANDONED_MS)
            (0,base_files/* discard */.vf)(old);
    }
    return temporaryIn(parent);
}
/** Moves a verified toolchain to `goroot`, unless another job on this machine has just done so. */
async function publish(staged, goroot) {
    const toolDir = external_node_path_default().dirname(external_node_path_default().dirname(goroot));
    const marker = `${goroot}.complete`;
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(goroot), { recursive: true });
    let source = staged;
    if (external_node_path_default().dirname(staged) !== toolDir) {
        // The files stay on the fast volume, and `goroot` becomes a link to them.
        const files = external_node_path_default().join(external_node_path_default().dirname(staged), (0,external_node_crypto_.randomUUID)());
        (0,base_files/* rename */.$w)(staged, files);
        source = temporaryIn(toolDir);
        external_node_fs_default().symlinkSync(files, source, 'junction');
    }
    for (let waits = 0; !isComplete(goroot);) {
        try {
            if (!external_node_fs_default().lstatSync(goroot, { throwIfNoEntry: false })) {
                (0,base_files/* rename */.$w)(source, goroot);
                external_node_fs_default().writeFileSync(marker, '');
                return;
            }
            // `goroot` exists, but is not complete. Another job writes the marker right after its rename,
            // so wait a second. If no marker appears, that job was killed, and its directory is replaced.
            if (++waits <= 10) {
                await (0,promises_.setTimeout)(100);
                continue;
            }
            waits = 0;
            const leftover = temporaryIn(toolDir);
            external_node_fs_default().rmSync(marker, { force: true });
            (0,base_files/* rename */.$w)(goroot, leftover);
            (0,base_files/* discard */.vf)(leftover);
        }
        catch (error) {
            const lostRace = /^(ENOTEMPTY|EEXIST|ENOENT|EPERM)$/.test((0,base_error/* codeOf */.$N)(error)) && (0,base_files/* stat */.w6)(source);
            if (!lostRace || ++waits > 10)
                throw error;
        }
    }
    (0,base_files/* discard */.vf)(source);
}

;// CONCATENATED MODULE: ./src/install/installer.ts
// Installs a toolchain. The files of this folder work together in this order:
//
// 1. present.ts looks for the toolchain on this machine. If it is there, nothing is downloaded.
// 2. sources/remote.ts gets its archive from the Actions cache, or else from a source: a module
//    proxy, go.dev/dl or a mirror.
// 3. archive/ unpacks and hashes the archive as it arrives. The source then checks the hash, for a
//    module with the checksum database (sumdb/).
// 4. store.ts moves the verified files into the tool cache.
//
// Once the job has its Go, finish.ts downloads modules and installs tools (tools/).











/** Creates the installer for a run. */
function createInstaller(options, context, store, archiveCache) {
    const { host, env, log } = context;
    const platform = (0,go_platform/* withArchitecture */.mD)(host, options.architecture);
    const mirror = parseMirror(options, env);
    const search = { context, store, platform, mirror };
    const tool = toolCacheName(mirror);
    const archives = mirror ? undefined : archiveCache;
    const remote = (0,collections/* once */.Oo)(async () => (await Promise.all(/* import() */[__webpack_require__.e(368), __webpack_require__.e(555), __webpack_require__.e(577)]).then(__webpack_require__.bind(__webpack_require__, 6577))).openRemote(context, platform, mirror));
    const installs = new Map();
    async function fetch(request) {
        const name = `${request.toolchain.name}-${platform.goos}-${platform.goarch}`;
        const [sources, archive] = await Promise.all([remote(), archives?.(name)]);
        const saved = archive?.saved;
        if (saved) {
            try {
                return { ...(await sources.reuse({ ...request, saved })), from: 'the Actions cache' };
            }
            catch (error) {
                const message = `Dropped the cached ${request.toolchain.name}, which could not be verified: ${(0,base_error/* messageOf */.bD)(error)}.`;
                log.note({ level: 'warning', message });
            }
            finally {
                (0,base_files/* discard */.vf)(saved);
            }
        }
        const slot = archive?.reserve();
        const result = await sources.download({ ...request, keepDir: slot?.dir });
        if (result.kept)
            slot?.commit();
        return result;
    }
    async function download({ toolchain, spelling }) {
        if (!/^[\w.+-]{1,100}$/.test(toolchain.name)) {
            throw new base_error/* UserError */.yo(`${(0,words/* quote */.hD)(toolchain.name)} is not on PATH, and cannot be downloaded under that name.`);
        }
        const start = performance.now();
        const dir = stagingPath(store, tool);
        try {
            const { from, bytes, verified } = await fetch({ toolchain, spelling, dir, log });
            const actual = toolchainIn(dir, toolchain, from);
            const goroot = external_node_path_default().join(store.root, tool, version/* toSemver */.Ud(actual), (0,go_platform/* toolCacheArch */.Tm)(platform));
            await publish(dir, goroot);
            log.info(`Fetched ${actual.name} from ${from} (${(0,words/* size */.Ej)(bytes)}, ${(0,words/* since */.XP)(start)})`);
            const message = `${actual.name} is not verified: GOPROXY is a directory, and the checksum database is turned off.`;
            if (verified)
                log.info(`Verified ${verified}`);
            else
                log.note({ level: 'warning', message });
            return goroot;
        }
        finally {
            (0,base_files/* discard */.vf)(dir);
        }
    }
    async function install(wanted, pathOnly) {
        const { name } = wanted.toolchain;
        const found = await findPresent(search, wanted, pathOnly);
        if (!found && pathOnly) {
            throw new base_error/* UserError */.yo(`cannot find "${name}" in PATH, and the path setting forbids a download. Install it, or use auto.`);
        }
        if (found)
            log.info(`Found ${name} ${found.where}: ${found.goroot}`);
        const goroot = found?.goroot ?? (await download(wanted));
        const seen = await (0,go_goroot/* identify */.ls)(goroot, env, host, platform);
        if (!provides(seen.toolchain, wanted.toolchain)) {
            throw new base_error/* UserError */.yo(`${goroot} should hold ${name} for ${(0,go_platform/* platformName */.$r)(platform)}, but runs as ${seen.toolchain.name} for ${seen.platform}. Delete it.`);
        }
        return { toolchain: seen.toolchain, goroot };
    }
    return {
        platform,
        toolCacheName: tool,
        takesSpelling: mirror !== undefined,
        installed: () => listPresent(search)
            .map(({ toolchain }) => toolchain)
            .filter((toolchain) => !version/* suffixOf */.jT(toolchain)),
        releases: async (enough) => (await remote()).releases(enough),
        install(wanted) {
            const { name } = wanted.toolchain;
            const result = installs.get(name) ?? install(wanted, wanted.pathOnly ?? false);
            installs.set(name, result);
            return result;
        },
    };
}
/**
 * Whether a toolchain is the wanted version. If that names only a family, such as go1.24, any
 * release of the family will do.
 */
function provides({ version: actual }, { version: wanted }) {
    const onlyFamily = wanted.text === version/* language */.BH(wanted).text;
    return onlyFamily ? version/* sameLanguage */.zf(actual, wanted) : version/* compare */.UD(actual, wanted) === 0;
}
/**
 * Checks that the unpacked archive in `dir` holds the wanted toolchain, and returns the toolchain
 * under whose name it goes into the tool cache.
 */
function toolchainIn(dir, wanted, from) {
    const declared = (0,go_goroot/* readVersionFile */.fb)(dir) ?? wanted;
    if (!(0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) || !provides(declared, wanted)) {
        const holds = (0,base_files/* isFile */.fo)((0,go_goroot/* program */.DM)(dir)) ? declared.name : 'no go command';
        throw new base_error/* UserError */.yo(`The archive of ${wanted.name} from ${from} holds ${holds}. Replace it.`);
    }
    return version/* suffixOf */.jT(wanted) ? wanted : version/* release */._r(declared.version);
}

;// CONCATENATED MODULE: ./src/cli/invocation.ts
// What every command starts with. program.ts parses the flags, calls `prepare`, and passes the
// result to the command in commands.ts, fix.ts or upgrade.ts.






/**
 * Where toolchains are stored: a runner's tool cache if any, or else the user's cache directory.
 */
function localStore({ env, host }) {
    const userCache = external_node_path_default().join((0,go_settings/* userDirs */.Ai)(env, host).cache, 'gotoolchain');
    const shared = env.RUNNER_TOOL_CACHE;
    if (!shared)
        return { finders: [inDirectory(userCache)], root: userCache };
    return {
        finders: [shared, userCache].map(inDirectory),
        root: isWritable(shared) ? shared : userCache,
    };
}
/** Creates the context and the installer for a command. */
async function prepare(options, { cwd, env }, log) {
    // The current directory takes the place of the action's workspace, unless -C leads out of it.
    const dir = external_node_path_default().resolve(cwd, options.workingDirectory);
    const workspace = (0,base_files/* stat */.w6)(dir)?.isDirectory() && !(0,base_files/* within */.ux)(cwd, (0,base_files/* realPath */.Ye)(dir)) ? dir : cwd;
    if (workspace !== cwd) {
        options.fix.baseline &&= external_node_path_default().resolve(cwd, options.fix.baseline);
        options.select.goVersionFile &&= external_node_path_default().resolve(cwd, options.select.goVersionFile);
    }
    const secrets = [options.githubToken, options.source.mirrorToken].filter(Boolean);
    const context = await (0,config_context/* createContext */.q6)({
        workspace,
        dir,
        cwd,
        env,
        secrets,
        frontend: 'command',
        log,
    });
    return {
        options,
        context,
        installer: createInstaller(options.source, context, localStore(context)),
        cwd,
    };
}


/***/ }),

/***/ 3839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bX: () => (/* binding */ toolchainOf),
/* harmony export */   cM: () => (/* binding */ escapeModule),
/* harmony export */   jM: () => (/* binding */ moduleVersion),
/* harmony export */   sP: () => (/* binding */ inModuleCache),
/* harmony export */   xc: () => (/* binding */ TOOLCHAIN_MODULE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _go_goroot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
// Go publishes each toolchain as a version of one module. This file converts between toolchains and
// those versions, and finds the toolchains in the module cache.




/** The module under which Go publishes toolchains. */
const TOOLCHAIN_MODULE = 'golang.org/toolchain';
/** Escapes capitals as Go does in URLs and file names, where case may be ignored: "A" is "!a". */
function escapeModule(text) {
    return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}
/** A toolchain's module version, such as "v0.0.1-go1.24.3.linux-amd64". */
function moduleVersion({ name }, { goos, goarch }) {
    return `v0.0.1-${name}.${goos}-${goarch}`;
}
/** The toolchain that a module version holds, if it is one for this platform. */
function toolchainOf(version, { goos, goarch }) {
    const [, name, platform] = /^v0\.0\.1-(.+)\.([^.]+)$/.exec(version) ?? [];
    return name && platform === `${goos}-${goarch}` ? (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToolchain */ .HC)(name) : undefined;
}
/** The toolchains that a go command has downloaded, verified and made ready to run. */
function inModuleCache(gomodcache, platform) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gomodcache, 'golang.org')).flatMap(({ name }) => {
        const toolchain = toolchainOf(name.replace(/^toolchain@/, ''), platform);
        const goroot = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gomodcache, 'golang.org', name);
        // Writing src/go.mod is the last thing that the go command does to a download.
        const ready = toolchain && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(goroot, 'src', 'go.mod')) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .w6)((0,_go_goroot_js__WEBPACK_IMPORTED_MODULE_2__/* .program */ .DM)(goroot));
        return ready ? [{ toolchain, goroot }] : [];
    });
}


/***/ })

};
