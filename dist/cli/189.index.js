export const id = 189;
export const ids = [189];
export const modules = {

/***/ 198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Gq: () => (/* binding */ allInTurn),
/* harmony export */   a6: () => (/* binding */ allInParallel)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _parallel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4358);
// Running several tasks so that a failure in one task does not cut the others short.


/**
 * Like `Promise.all`, but waits for every task to end before it throws. If several tasks fail, each
 * with a `UserError`, their messages are joined into one error.
 */
async function settle(tasks) {
    const errors = (await Promise.allSettled(tasks)).flatMap((outcome) => outcome.status === 'rejected' ? [outcome.reason] : []);
    if (errors.length > 1 && errors.every((error) => error instanceof _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(errors.map(({ message }) => message).join('\n'));
    }
    return Promise.all(tasks);
}
/** `inParallel`, but every task runs to its end, as with `settle`. */
async function allInParallel(items, task) {
    const tasks = [];
    await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_1__/* .inParallel */ .H)(items, (item) => {
        const running = task(item);
        tasks.push(running);
        return running.catch(() => undefined);
    });
    return settle(tasks);
}
/** Maps items one after another. Every task runs, as with `settle`. */
async function allInTurn(items, task) {
    const tasks = [];
    for (const [index, item] of items.entries()) {
        const running = task(item, index);
        tasks.push(running);
        await running.catch(() => undefined);
    }
    return settle(tasks);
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

/***/ 9406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Or: () => (/* binding */ tryProxies),
/* harmony export */   WP: () => (/* binding */ matchesPrefix),
/* harmony export */   WY: () => (/* binding */ parseProxyList)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _net_unavailable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7841);
// The GOPROXY list, and when to fall back to its next entry. See go.dev/ref/mod#goproxy-protocol.


/** Parses GOPROXY. Errors give an entry's position, since its text may hold a credential. */
function parseProxyList(goproxy) {
    const entries = [];
    for (const [, raw = '', separator] of (goproxy || 'direct').matchAll(/([^,|]*)([,|]|$)/g)) {
        const text = raw.trim();
        if (text === '')
            continue;
        if (text === 'direct' || text === 'off') {
            return [...entries, { proxy: text, fallBackOnError: false }];
        }
        const isBareHost = /[.:/]/.test(text) && !text.includes(':/') && !text.startsWith('/');
        const address = isBareHost ? `https://${text}` : text;
        const fault = (what) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`GOPROXY: entry ${entries.length + 1} ${what}.`);
        if (!/^(https?|file):\/\//i.test(address) || !URL.canParse(address)) {
            throw fault('is not valid. Use an https, http or file:/// URL, direct, or off');
        }
        const proxy = new URL(address);
        if (proxy.protocol === 'http:' && (proxy.username || proxy.password)) {
            throw fault('has credentials, which Go never sends over http. Use https');
        }
        if (proxy.protocol === 'file:' && proxy.host) {
            throw fault('is a file URL with a host. Write file:///path');
        }
        entries.push({ proxy, fallBackOnError: separator === '|' });
    }
    if (entries.length === 0)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('GOPROXY has no entries. Add one, or unset it.');
    return entries;
}
/** Tries the entries in turn. If all fail, the error has every message, and the last status. */
async function tryProxies(entries, attempt) {
    const failures = [];
    for (const { proxy, fallBackOnError } of entries) {
        try {
            return await attempt(proxy);
        }
        catch (error) {
            if (!(error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$))
                throw error;
            failures.push(error);
            if (!error.notFound && !fallBackOnError)
                break;
        }
    }
    const status = failures.at(-1)?.detail.status;
    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(failures.map(({ message }) => message).join('; '), { status });
}
/** Whether a list like GOPRIVATE has a glob that matches a prefix of a module's path. */
function matchesPrefix(globs, modulePath) {
    const elements = modulePath.split('/');
    return globs.split(',').some((glob) => {
        const parts = glob.replace(/\/$/, '').split('/');
        return parts.every((part, i) => matchesElement(part, elements[i]));
    });
}
function matchesElement(glob, element) {
    const source = glob
        .replace(/[.+(){}|$]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replaceAll('?', '.');
    try {
        return element !== undefined && new RegExp(`^${source}$`).test(element);
    }
    catch {
        return false; // The go command skips a malformed pattern too.
    }
}


/***/ }),

/***/ 4189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installTools: () => (/* binding */ installTools)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./src/base/settle.ts
var settle = __webpack_require__(198);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/go/neutral.ts
var neutral = __webpack_require__(5377);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/config/events.ts
var events = __webpack_require__(8401);
;// CONCATENATED MODULE: ./src/install/tools/line.ts
// Parses a line of `tools`. A line is what follows "go install", such as "-tags=postgres
// example.com/migrate@v4.18.1". Only a few flags are allowed, none of which can run a program.

const FLAGS = ['C', 'tags', 'modfile'];
/** Parses a line, or says why it is refused. `event` is what started the workflow. */
function parseLine(text, event) {
    // Quotes group words as they do in a shell, since that is where such lines are copied from.
    const words = (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
    const flags = {};
    while (words[0]?.startsWith('-')) {
        const [, name = '', attached] = /^--?([^=]*)(?:=(.*))?/.exec(words.shift() ?? '') ?? [];
        const flag = FLAGS.find((known) => known === name);
        if (!flag) {
            return { refused: `the flag -${name} is not allowed. Only -C, -tags and -modfile are.` };
        }
        const value = attached ?? words.shift();
        if (!value)
            return { refused: `-${flag} needs a value.` };
        flags[flag] = value;
    }
    const [target = ''] = words;
    if (words.length !== 1 || /^$|^#|[\s,]/.test(target)) {
        return {
            refused: 'write one package on each line, after any flags, without "go install" or comments.',
        };
    }
    const [pkg = '', version] = target.split(/@(.*)/);
    const line = { text, pkg, version, flags };
    const refused = whyRefused(line, event);
    return refused ? { refused } : line;
}
function whyRefused({ pkg, version, flags }, event) {
    if (version === undefined) {
        if (!events/* PRIVILEGED_EVENTS */.w.includes(event))
            return undefined;
        return `the checkout decides what that builds, which is not safe on ${event}. Name a package with @version, or run this on pull_request.`;
    }
    if (!/^[^./]/.test(pkg)) {
        return 'a version goes with an import path, as in example.com/cmd/x@v1.2.3.';
    }
    if (version === '')
        return 'the version is empty. Add one, such as v1.2.3 or latest.';
    if (flags.C || flags.modfile) {
        return `-${flags.C ? 'C' : 'modfile'} chooses a module, and a package with a version is built outside any. Remove the flag or the version.`;
    }
    return undefined;
}
/** A line's -tags, for the go command. */
function tagsFlag({ flags }) {
    return flags.tags ? [`-tags=${flags.tags}`] : [];
}

// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/go/buildcache.ts
var buildcache = __webpack_require__(3750);
// EXTERNAL MODULE: ./src/go/find.ts
var find = __webpack_require__(827);
// EXTERNAL MODULE: ./src/go/download.ts + 1 modules
var download = __webpack_require__(4253);
// EXTERNAL MODULE: ./src/go/flags.ts
var go_flags = __webpack_require__(2853);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/json.ts
var go_json = __webpack_require__(7106);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
// EXTERNAL MODULE: ./src/go/worksum.ts
var worksum = __webpack_require__(1082);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
;// CONCATENATED MODULE: ./src/select/newer.ts
// The toolchain that `go install pkg@version` switches to. See go.dev/doc/toolchain#switch.


/**
 * The version of Go that a failed go command needs, if the cause may be that `running` is too old.
 */
function neededVersion(stderr, running) {
    // Before 1.21 the go command does not check the go line, and simply fails on any feature that it
    // lacks. So assume that any failure calls for at least 1.21.
    if ((0,version/* older */.$L)(running, version/* GO_1_21 */.Ni))
        return version/* GO_1_21 */.Ni;
    const needed = (0,version/* parseVersion */.ot)(/ requires go >= (\S+) \(running go /.exec(stderr)?.[1] ?? '');
    return needed && (0,version/* older */.$L)(running, needed) ? needed : undefined;
}
/**
 * The oldest of these that is at least `needed`: the last patch of the previous Go, the last patch
 * of the current Go, and the last prerelease of the next.
 */
function newerToolchain(needed, releases) {
    const [current, previous] = (0,resolve/* latestByFamily */.Nf)(releases);
    const next = (0,version/* newest */.BP)(releases.filter((release) => !(0,version/* suffixOf */.jT)(release)));
    return [previous, current, next].find((choice) => choice && !(0,version/* older */.$L)(choice.version, needed));
}

// EXTERNAL MODULE: ./src/config/names.ts
var names = __webpack_require__(6234);
;// CONCATENATED MODULE: ./src/install/tools/tool.ts
// What local.ts and remote.ts have in common: each turns a line of `tools` into a `Tool`.


/** The go command's arguments. Like `go tool`, we omit debug information, which halves an entry. */
const INSTALL_ARGS = ['install', '-ldflags=-w'];
/** The error for a line that cannot be installed. */
function badLine(context, line, why) {
    return new base_error/* UserError */.yo(`${(0,names/* optionName */.f)(context, 'tools')}: cannot install "${line}": ${why}`);
}

;// CONCATENATED MODULE: ./src/install/tools/builder.ts
// The Go that builds a tool: the job's, unless the tool needs a newer one.





/** Starts with the job's Go. A command that fails is an error that names `line`. */
function createBuilder(line, setup) {
    let { go } = setup;
    let why = "the job's Go";
    return {
        describe: () => `${go.toolchain.name}, ${why}`,
        async run(command) {
            for (;;) {
                const result = await command(go);
                if (result.status === 0)
                    return result.stdout;
                const needed = neededVersion(result.stderr, go.toolchain.version);
                if (!needed || (0,retry/* downloadFault */.VR)(result)) {
                    throw badLine(setup.context, line, (0,retry/* explainFailure */.SP)(result));
                }
                go = await installNewer(line, needed, setup);
                why = `since it needs go >= ${needed.text} and the job has ${setup.go.toolchain.name}`;
            }
        },
    };
}
async function installNewer(line, needed, { context, installer, pathOnly }) {
    try {
        const releases = await installer.releases((list) => Boolean(newerToolchain(needed, list)));
        const toolchain = newerToolchain(needed, releases);
        if (!toolchain)
            throw new base_error/* UserError */.yo(`No such release is listed. ${(0,resolve/* whatExists */.L8)(releases)}`);
        return await installer.install({ toolchain, pathOnly });
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        throw badLine(context, line, `it needs go >= ${needed.text}. ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/install/tools/local.ts
// Tools that the checkout provides or requires: a package without a version, or the pattern "tool".


















/**
 * The flags of GOFLAGS that apply to these tools. Each either selects which code is built, or does
 * not change what a program does.
 */
const KEPT_FLAGS = ['mod', 'modfile', 'tags', 'modcacherw', 'trimpath'];
/**
 * Prepares a line without a version. This lists every package that goes into its programs, since
 * the cache key depends on their code.
 */
async function localTool(line, setup) {
    const { context, installer } = setup;
    const { text, pkg, flags } = line;
    const { dir, work } = locate(line, context);
    const env = (0,neutral/* neutralEnv */.n)(context, installer.platform, KEPT_FLAGS);
    const { mod, tags } = (0,go_flags/* splitGoflags */.M3)(env.GOFLAGS ?? '');
    // With -modfile, ignore the vendor directory: it matches go.mod, not the other file.
    const modfile = flags.modfile ? [`-modfile=${flags.modfile}`, '-mod=readonly'] : [];
    const builder = createBuilder(text, setup);
    const run = (args, changes = {}) => builder.run(({ goroot, toolchain }) => {
        const all = [...args, ...(0,go_flags/* noVcsFlags */.jf)(toolchain), ...tagsFlag(line), ...modfile, pkg];
        const command = (GOWORK) => args[0] === 'list'
            ? (0,download/* runDownload */.a9)(context, goroot, all, dir, { ...env, GOWORK })
            : (0,retry/* withRetries */.LH)(context.log, () => (0,go_goroot/* runGo */.aC)(goroot, all, dir, { ...env, GOWORK, ...changes }));
        return work && !(0,worksum/* isVendored */.Ee)(work, mod)
            ? (0,worksum/* withWorkCopy */.lO)(work, command)
            : command(work?.path ?? 'off');
    });
    const packages = [...(0,go_json/* jsonObjects */.T)(await run(['list', '-deps', '-json']))];
    if (pkg === 'tool' && packages.length === 0) {
        const why = `${flags.modfile ?? 'go.mod'} has no tool lines. Add one with "go get -tool".`;
        throw badLine(context, text, why);
    }
    const clash = describeNameClash(packages);
    if (clash)
        throw badLine(context, text, clash);
    return {
        line: text,
        identity: `${text} (${(0,hash/* hashOf */.q)([...tags, ...packages.flatMap(inputsOf)], 16)})`,
        untracked: packages.some(isUntracked),
        async build(GOBIN) {
            await run(INSTALL_ARGS, { GOBIN });
            return builder.describe();
        },
    };
}
/** The directory that a line's commands run in, and the go.work that they use. */
function locate({ text, pkg, flags }, context) {
    const { workspace, settings } = context;
    const dir = (0,files/* realPath */.Ye)(external_node_path_default().resolve(context.dir, flags.C ?? '.'));
    if (flags.C && !(0,files/* stat */.w6)(dir)?.isDirectory()) {
        throw badLine(context, text, `there is no directory ${flags.C}. -C starts from the working directory.`);
    }
    // The go command refuses -modfile in a workspace.
    const goWork = flags.modfile ? undefined : (0,find/* findGoWork */.p)(dir, settings.get('GOWORK'));
    const goMod = (0,find/* findGoMod */.I)(dir);
    if (!goWork && !goMod) {
        const why = `${flags.C ?? 'the working directory'} is in no module. Add a version, such as @latest, or name the module's directory with -C.`;
        throw badLine(context, text, why);
    }
    const work = goWork ? (0,modfile/* readModuleFile */.LI)(goWork, workspace) : undefined;
    if (!work || !goMod || work.uses.includes(external_node_path_default().dirname(goMod)))
        return { dir, work };
    // The module is not in go.work. A module of tools is often left out, so that its requirements do
    // not raise the workspace's versions. If it provides the package, build without go.work.
    return provides((0,modfile/* readModuleFile */.LI)(goMod, workspace), pkg) ? { dir } : { dir, work };
}
/** Whether a package or a pattern belongs to this module, or to a module that it requires. */
function provides({ modulePath, requires }, pkg) {
    if (pkg === 'tool' || pkg.startsWith('.'))
        return true;
    return [modulePath, ...requires].some((module) => `${pkg}/`.startsWith(`${module}/`));
}
/**
 * An error message if two programs have the same name. `go install` would silently overwrite one
 * with the other.
 */
function describeNameClash(packages) {
    const owners = new Map();
    for (const { Name, DepOnly, Target, ImportPath } of packages) {
        if (Name !== 'main' || DepOnly || !Target)
            continue;
        const [name, pkg] = [external_node_path_default().basename((0,json/* textOf */.b6)(Target)), (0,json/* textOf */.b6)(ImportPath)];
        const other = owners.get(name);
        if (other) {
            return `${[other, pkg].sort().join(' and ')} would both be installed as ${name}. List the packages that you need, each on its own line.`;
        }
        owners.set(name, pkg);
    }
    return undefined;
}
/** A package's `module`, and the `source` of its files: the replacement, if there is one. */
function moduleOf(pkg) {
    const module = (0,json/* isRecord */.u4)(pkg.Module) ? pkg.Module : {};
    return { module, source: (0,json/* isRecord */.u4)(module.Replace) ? module.Replace : module };
}
/**
 * Whether a package may use a C library, or a header outside its directory. `go list` names
 * neither, so the cache key could not cover them.
 */
function isUntracked(pkg) {
    if (pkg.Standard)
        return false;
    const { source } = moduleOf(pkg);
    if (pkg.SFiles && !source.Version)
        return true;
    if (!pkg.CgoFiles && !pkg.SwigFiles && !pkg.SwigCXXFiles)
        return false;
    const isDownloaded = source.Version && source.Dir;
    return !isDownloaded || Boolean(pkg.CgoPkgConfig) || (0,json/* textsOf */.CB)(pkg.CgoLDFLAGS).some(buildcache/* namesLibrary */.uB);
}
/**
 * What a package adds to the cache key. For a downloaded module, the version is enough. For any
 * other package, the files are hashed.
 */
function inputsOf(pkg) {
    if (pkg.Standard)
        return [];
    const { module, source } = moduleOf(pkg);
    const facts = [pkg.ImportPath, pkg.DefaultGODEBUG, source.Path, source.Version, module.GoVersion];
    // A vendored module has a version but no directory, and may have been edited.
    if (source.Version && source.Dir)
        return facts.map(json/* textOf */.b6);
    const names = Object.keys(pkg)
        .filter((field) => /^(?!X?Test|Ignored).*Files$/.test(field))
        .flatMap((field) => (0,json/* textsOf */.CB)(pkg[field]));
    const contents = [...names, 'default.pgo']
        .map((name) => external_node_path_default().join((0,json/* textOf */.b6)(pkg.Dir), name))
        .filter(files/* isFile */.fo)
        .map((file) => (0,hash/* hashOf */.q)([external_node_fs_default().readFileSync(file)]));
    return [...facts.map(json/* textOf */.b6), ...names, ...contents];
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/install/sources/proxylist.ts
var proxylist = __webpack_require__(9406);
;// CONCATENATED MODULE: ./src/install/tools/remote.ts
// Tools that are named as pkg@version. The checkout's requirements and replacements do not apply.














/** Whether a version always means the same code: a whole semantic version, or a commit. */
function isPinned(version) {
    return /^(v\d+\.\d+\.\d+([-+].+)?|[\da-f]{12,40})$/.test(version);
}
/** The paths of the modules that may provide a package or a pattern, longest first. */
function candidateModules(pkg) {
    const elements = pkg.replace(/\/[^/]*\.\.\..*/, '').split('/');
    return elements.map((_, i) => elements.slice(0, elements.length - i).join('/'));
}
/** Prepares a line with a version. Only a query such as latest needs the network for this. */
async function remoteTool(line, setup) {
    const { text, pkg, version: query = '' } = line;
    const version = isPinned(query) ? query : await remote_resolve(text, pkg, query, setup);
    if (version !== query)
        setup.context.log.info(`Resolved ${pkg}@${query} to ${pkg}@${version}`);
    const args = [...tagsFlag(line), `${pkg}@${version}`];
    return {
        line: text,
        identity: args.join(' '),
        async build(GOBIN, scratchCaches) {
            const flags = [
                // The runner must be able to delete the temporary module cache, so it has to be writable.
                ...(scratchCaches.GOMODCACHE ? ['-modcacherw'] : []),
                // With a temporary GOCACHE, the job's own builds reuse none of these packages, so none
                // needs debug information.
                ...(scratchCaches.GOCACHE ? ['-gcflags=all=-dwarf=false'] : []),
            ];
            const builder = createBuilder(text, setup);
            const install = [...INSTALL_ARGS, ...flags, ...tagsFlag(line)];
            const env = { ...scratchCaches, GOBIN };
            // A command that compiles must not get `modules-token`. So a private tool takes two commands:
            // one downloads with the token, and one builds from the module cache without it.
            if (isPrivate(pkg, setup.context)) {
                // The module cache knows a commit only by its pseudo-version.
                const exact = `${pkg}@${version === query ? await remote_resolve(text, pkg, query, setup) : version}`;
                // With -n, the go command downloads all that the build needs, and only prints the rest.
                await builder.run((go) => remote_download(go, [...install, '-n', exact], env, setup));
                const offline = { ...env, ...cacheAsProxy(scratchCaches, setup.context) };
                await builder.run((go) => run(go, [...install, exact], offline, setup));
            }
            else {
                await builder.run((go) => run(go, [...install, `${pkg}@${version}`], env, setup));
            }
            return builder.describe();
        },
    };
}
function envWith(changes, { context, installer }) {
    const env = (0,neutral/* neutralEnv */.n)(context, installer.platform, ['modcacherw', 'trimpath']);
    return { ...env, GOWORK: 'off', ...changes };
}
/**
 * Runs go in the GOROOT directory. That has no go.mod, so the checkout's requirements and
 * exclusions do not apply.
 */
function run({ goroot }, args, changes, setup) {
    return (0,retry/* withRetries */.LH)(setup.context.log, () => (0,go_goroot/* runGo */.aC)(goroot, args, goroot, envWith(changes, setup)));
}
/** Like `run`, but with `modules-token`. Use it only for a command that compiles nothing. */
function remote_download({ goroot }, args, changes, setup) {
    return (0,download/* runDownload */.a9)(setup.context, goroot, args, goroot, envWith(changes, setup));
}
/** Whether fetching a package needs `modules-token`. */
function isPrivate(pkg, { login, settings }) {
    const patterns = settings.get('GONOPROXY') || settings.get('GOPRIVATE');
    return login !== undefined && (0,proxylist/* matchesPrefix */.WP)(patterns, pkg);
}
/**
 * Environment variables that make the module cache the only proxy. Even if every module is
 * downloaded, `go install` asks a proxy about deprecation and about other module paths. The
 * checksum database is off, since the modules were verified when they were downloaded.
 */
function cacheAsProxy(scratchCaches, { settings, env, host }) {
    const cache = scratchCaches.GOMODCACHE ?? (0,go_settings/* goDirs */.NF)(settings, env, host).gomodcache;
    const { href } = (0,external_node_url_.pathToFileURL)(external_node_path_default().join(cache, 'cache', 'download'));
    return { GOPROXY: href.replace(/[,|]/g, encodeURIComponent), GONOPROXY: 'none', GOSUMDB: 'off' };
}
/** The version that a query such as latest, v1 or main stands for now. */
async function remote_resolve(line, pkg, query, setup) {
    const { go, context } = setup;
    const all = (0,go_settings/* loadSettings */.M5)(context.env, context.host, go.goroot).get('GOPROXY');
    let first;
    // As `go install` does, ask the proxies about every candidate module before trying `direct`.
    for (const GOPROXY of (0,collections/* unique */.Am)([all.replace(/[,|]direct$/, ''), all])) {
        for (const module of candidateModules(pkg)) {
            const args = ['list', '-m', '-json', `${module}@${query}`];
            const result = await remote_download(go, args, { GOPROXY }, setup);
            const [listed] = result.status === 0 ? (0,go_json/* jsonObjects */.T)(result.stdout) : [];
            if (listed)
                return (0,json/* textOf */.b6)(listed.Version);
            const kind = (0,retry/* downloadFault */.VR)(result)?.kind;
            if (kind && kind !== 'missing')
                throw badLine(context, line, (0,retry/* explainFailure */.SP)(result));
            first ??= result;
        }
    }
    throw badLine(context, line, first ? (0,retry/* explainFailure */.SP)(first) : 'it names no package.');
}

;// CONCATENATED MODULE: ./src/install/tools/tools.ts
// The input `tools`: builds programs, or restores them from an earlier job, and puts them in GOBIN.
//
// line.ts parses each line. remote.ts prepares a line with a version, and local.ts one without.
// Both build through builder.ts, which switches to a newer Go if a tool needs one.














/** Installs what the lines name. */
async function installTools(given, setup, cache) {
    const { context } = setup;
    const lines = (0,collections/* unique */.Am)(given).map((text) => {
        const line = parseLine(text, context.env.GITHUB_EVENT_NAME ?? '');
        if ('refused' in line)
            throw badLine(context, text, line.refused);
        return line;
    });
    const remote = lines.filter(({ version }) => version);
    const local = lines.filter(({ version }) => !version);
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-tools-', async (temp) => {
        const restoreOrBuildAll = async (label, some, prepare) => {
            const tools = await (0,settle/* allInParallel */.a6)(some, (line) => prepare(line, setup));
            const [tracked, untracked] = [
                tools.filter((t) => !t.untracked),
                tools.filter((t) => t.untracked),
            ];
            return [
                ...(await restoreOrBuild(label, tracked, external_node_path_default().join(temp, label), setup, cache)),
                ...(await restoreOrBuild(label, untracked, external_node_path_default().join(temp, `${label} uncached`), setup)),
            ];
        };
        // Two cache entries, so that a change to the checkout does not rebuild the tools with a
        // version.
        const built = await (0,settle/* settle */.G9)([
            restoreOrBuildAll('Tools', remote, remoteTool),
            restoreOrBuildAll('Module tools', local, localTool),
        ]);
        putInGobin(built.flat(), context);
    });
}
/** For the cache key: the job's settings that change a program, and that `neutralEnv` keeps. */
function settingsOf(context, platform) {
    const { CGO_ENABLED, GOFLAGS } = (0,neutral/* neutralEnv */.n)(context, platform, ['trimpath']);
    const forC = ['CC', 'CXX', 'CGO_CFLAGS', 'CGO_CPPFLAGS', 'CGO_CXXFLAGS', 'CGO_LDFLAGS'];
    const others = (CGO_ENABLED === '0' ? [] : forC).map((name) => [
        name,
        context.settings.get(name),
    ]);
    return [['CGO_ENABLED', CGO_ENABLED], ['GOFLAGS', GOFLAGS?.trim()], ...others]
        .filter(([, value]) => value)
        .map((setting) => setting.join('='));
}
/**
 * Restores or builds tools as one cache entry. In the entry, the first tool's programs are in 0/,
 * and 0.txt says which Go built them. The second tool has 1/ and 1.txt, and so on.
 */
async function restoreOrBuild(label, given, temp, { context, installer, go }, cache) {
    if (given.length === 0)
        return [];
    const { platform } = installer;
    const tools = given.toSorted((a, b) => (0,collections/* byText */.z4)(a.identity, b.identity));
    const entry = await cache?.(label, {
        platform,
        toolchain: `${installer.toolCacheName}/${go.toolchain.name}`,
        tools: tools.map(({ identity }) => identity).concat(settingsOf(context, platform)),
    });
    const saved = entry?.saved;
    const slot = saved ? undefined : entry?.reserve();
    // Build one at a time. Parallel go commands would each compile the packages that they share.
    const built = await (0,settle/* allInTurn */.Gq)(tools, async (tool, i) => {
        const { line } = tool;
        const dir = external_node_path_default().join(saved ?? slot?.dir ?? temp, `${i}`);
        const infoFile = `${dir}.txt`;
        if (saved) {
            return { line, dir, how: `built earlier with ${(0,files/* readBytes */.io)(infoFile, infoFile).toString()}` };
        }
        external_node_fs_default().mkdirSync(dir, { recursive: true });
        const builtWith = await tool.build(dir, entry && slot ? entry.scratchCaches : {});
        if ((0,files/* entriesOf */.Mc)(dir).length === 0)
            throw badLine(context, line, 'it names no main package.');
        external_node_fs_default().writeFileSync(infoFile, builtWith);
        const why = tool.untracked ? '. It uses C or assembly, so it is never cached' : '';
        return { line, dir, how: `built with ${builtWith}${why}` };
    });
    slot?.commit();
    return built;
}
function putInGobin(built, context) {
    const { gobin } = (0,go_settings/* goDirs */.NF)(context.settings, context.env, context.host);
    const owners = new Map();
    external_node_fs_default().mkdirSync(gobin, { recursive: true });
    for (const { line, dir, how } of built) {
        const names = (0,files/* entriesOf */.Mc)(dir).map(({ name }) => name);
        for (const name of names) {
            const other = owners.get(name);
            if (other) {
                throw badLine(context, line, `"${other}" also installs ${name}. Keep one of them.`);
            }
            owners.set(name, line);
            // Copy and rename, since another job on this machine may be running the old program.
            const copy = external_node_path_default().join(gobin, `.${(0,external_node_crypto_.randomUUID)()}.tmp`);
            external_node_fs_default().copyFileSync(external_node_path_default().join(dir, name), copy);
            external_node_fs_default().chmodSync(copy, 0o755);
            (0,files/* rename */.$w)(copy, external_node_path_default().join(gobin, name));
        }
        context.log.info(`Installed ${(0,words/* shortList */.pg)(names)} (${line}) in ${gobin}: ${how}`);
    }
}


/***/ })

};
