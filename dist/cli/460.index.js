export const id = 460;
export const ids = [460];
export const modules = {

/***/ 4907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
// Commands as a person types them: for PowerShell on Windows, and for a POSIX shell elsewhere.
function posixWord(word) {
    return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** Quotes a string for PowerShell, which also treats curly single quotes as quotes. */
function powerShellString(text) {
    return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
/**
 * Quotes a word if needed. PowerShell splits an unquoted word at a comma, and also at a dot if the
 * word starts with "-", as in -go=1.24.
 */
function powerShellWord(word) {
    return /^(-[\w=/-]+|[\w./][\w=:./-]*)$/.test(word) ? word : powerShellString(word);
}
/** Formats a command and its environment variables as one line, quoted for the shell of `goos`. */
function commandLine(words, goos, env = {}) {
    const variables = Object.entries(env);
    if (goos !== 'windows') {
        const settings = variables.map(([name, value]) => `${name}=${posixWord(value)}`);
        return [...settings, ...words.map(posixWord)].join(' ');
    }
    // In PowerShell a variable stays set after the command, so GOOS or GOWORK would affect the user's
    // next command too. The line therefore ends by unsetting them: `$env:GOOS=$env:GOARCH=$null`.
    const set = variables.map(([name, value]) => `$env:${name}=${powerShellString(value)}`);
    const unset = variables.map(([name]) => `$env:${name}=`).join('');
    return [...set, words.map(powerShellWord).join(' '), ...(unset ? [`${unset}$null`] : [])].join('; ');
}


/***/ }),

/***/ 4447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ct: () => (/* binding */ findSelf),
/* harmony export */   ee: () => (/* binding */ selfCommand),
/* harmony export */   jT: () => (/* binding */ gateFlags)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(609);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8544);
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4907);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6234);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6599);
// Commands of this program that a message tells its reader to run.






/**
 * The shortest way to start the command line that works for the reader. Someone who reads a job's
 * log has installed nothing, so npx fetches the same version of the action for them.
 */
function findSelf(env, cwd) {
    const script = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)((0,_base_package_js__WEBPACK_IMPORTED_MODULE_1__/* .packageFile */ .n)('dist', 'cli', 'index.js'));
    const started = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)(process.argv[1] ?? '');
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
    if (started !== script && action && ref) {
        const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
        const source = server === 'https://github.com' ? `github:${action}` : `git+${server}/${action}`;
        // npm 10's npx fails on github:OWNER/NAME#HASH. HASH~0 is the same commit, and unlike a short
        // hash it cannot be a tag's name. npm 12 refuses to fetch from git without --allow-git.
        const commit = /^[\da-f]{40}$/.test(ref) ? `${ref}~0` : ref;
        return ['npx', '--allow-git=root', `${source}#${commit}`];
    }
    // npx puts the command on PATH only while it runs.
    const installed = env.npm_command === 'exec' ? undefined : (0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)('gotoolchain', env);
    if (installed && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)(installed) === script)
        return ['gotoolchain'];
    return ['node', (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(cwd, script) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(cwd, script) : script];
}
/** A command of this program, such as `report --base=main`, ready to paste into a shell. */
function selfCommand(context, args, env = {}) {
    return (0,_base_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .commandLine */ .a)([...context.self, ...args], context.host.goos, env);
}
/**
 * For each of the gate's options, the flags that give `command` the value in `wanted`. An option
 * needs no flag if its value is the one in `implied`, which the command has without any flags.
 */
function gateFlags(command, wanted, implied) {
    const entries = _table_js__WEBPACK_IMPORTED_MODULE_3__/* .GATE_ROWS */ .Wj.map(({ field, input, type, flag, notPrinted }) => {
        const value = wanted[field];
        const isImplied = JSON.stringify(value) === JSON.stringify(implied[field]);
        if (isImplied || notPrinted || !flag?.commands.includes(command))
            return [field, []];
        const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .flagOf */ .i)(input, command);
        if (typeof value === 'boolean')
            return [field, [value ? name : name.replace('--', '--no-')]];
        const items = [value].flat();
        const texts = type.form === 'lines' ? items : [items.join(',')];
        return [field, texts.map((text) => `${name}=${text}`)];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 6460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q6: () => (/* binding */ createContext),
  o5: () => (/* binding */ isJob),
  Eh: () => (/* binding */ withEnv),
  rs: () => (/* binding */ withOverlay)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/git/ignored.ts
var ignored = __webpack_require__(5074);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __webpack_require__(6946);
;// CONCATENATED MODULE: ./src/go/tree.ts
// One walk over a checkout, which finds its module files and Go files and leaves out the code that
// is not the repository's own.






const HIDDEN = /^[._]/;
/**
 * Matches the directory of a module in a module cache, such as text@v0.14.0, wherever that cache
 * is. No import path can have this form.
 */
const CACHED_MODULE = /@v\d+\.\d+\.\d+/;
/** How many levels below a hidden directory to look for a go.mod: enough for .github/actions/x. */
const HIDDEN_DEPTH = 2;
/**
 * `mayHoldGo` stops after this many directories, and assumes that there are Go files. A large tree,
 * such as node_modules, is not worth searching.
 */
const MAX_SEARCHED_DIRS = 50;
function mayHoldGo(top) {
    const dirs = [top];
    for (const dir of dirs) {
        for (const entry of (0,files/* entriesOf */.Mc)(dir)) {
            if (entry.name.endsWith('.go'))
                return true;
            if (entry.isDirectory())
                dirs.push(external_node_path_default().join(dir, entry.name));
        }
        if (dirs.length > MAX_SEARCHED_DIRS)
            return true;
    }
    return false;
}
/** Walks `root`. `foreign` are directories with other people's code, such as the module cache. */
function walkTree(root, checkout, foreign, overlay) {
    const entriesIn = (0,go_overlay/* entriesUnder */.X2)(overlay);
    const tree = {
        moduleFiles: [],
        goFiles: new Map(),
        hiddenModules: [],
        submodules: [],
        skippedDirs: [],
    };
    const notOurs = new Set(foreign.map((dir) => (0,files/* realPath */.Ye)(dir)));
    const isOurs = (dir, name) => name !== 'node_modules' && !CACHED_MODULE.test(name) && !notOurs.has(external_node_path_default().join(dir, name));
    function excludeGitIgnored(dir) {
        const { paths, failure } = (0,ignored/* listIgnored */.r)(dir, checkout);
        tree.gitFailure ??= failure;
        for (const ignored of paths)
            notOurs.add(ignored);
    }
    function findHiddenModules(dir, depth) {
        if ((0,files/* isFile */.fo)((0,go_overlay/* contentPath */.nX)(external_node_path_default().join(dir, 'go.mod'), overlay))) {
            return void tree.hiddenModules.push(external_node_path_default().join(dir, 'go.mod'));
        }
        for (const entry of depth > 0 ? (0,files/* entriesOf */.Mc)(dir) : []) {
            const { name } = entry;
            if (!entry.isDirectory() || name === 'vendor' || name === 'testdata')
                continue;
            if (isOurs(dir, name))
                findHiddenModules(external_node_path_default().join(dir, name), depth - 1);
        }
    }
    function walk(dir, moduleDir, inRepository) {
        const entries = entriesIn(dir).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
        if (dir !== root && entries.some(({ name }) => name === '.git')) {
            // A repository counts as a submodule only if it is inside another repository. Several
            // repositories that are checked out side by side in a plain directory are all the user's own.
            if (inRepository)
                tree.submodules.push(dir);
            inRepository = true;
            excludeGitIgnored(dir);
        }
        const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
        // A directory called vendor may be an ordinary package, so its own Go files count. But its
        // subdirectories are vendored code, and so is the directory itself if it has a go.mod.
        const isVendor = dir !== root && external_node_path_default().basename(dir) === 'vendor';
        if (isVendor && files.includes('go.mod'))
            return;
        // List module files even if git ignores them. go.work is often ignored, but Go still reads it.
        for (const name of ['go.work', 'go.mod']) {
            if (files.includes(name))
                tree.moduleFiles.push(external_node_path_default().join(dir, name));
        }
        if (files.includes('go.mod'))
            moduleDir = dir;
        const goFiles = tree.goFiles.get(moduleDir) ?? [];
        tree.goFiles.set(moduleDir, goFiles);
        for (const name of files) {
            if (!name.endsWith('.go') || HIDDEN.test(name))
                continue;
            if (isOurs(dir, name))
                goFiles.push(external_node_path_default().join(dir, name));
        }
        if (isVendor)
            return;
        for (const entry of entries) {
            const { name } = entry;
            if (!entry.isDirectory() || name === 'testdata' || name === '.git')
                continue;
            const below = external_node_path_default().join(dir, name);
            if (HIDDEN.test(name)) {
                if (isOurs(dir, name))
                    findHiddenModules(below, HIDDEN_DEPTH);
            }
            else if (isOurs(dir, name))
                walk(below, moduleDir, inRepository);
            else if (mayHoldGo(below))
                tree.skippedDirs.push(below);
        }
    }
    const inRepository = (0,run/* findRepository */.W1)(root) !== undefined;
    if (inRepository)
        excludeGitIgnored(root);
    walk(root, root, inRepository);
    return tree;
}

// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/config/command.ts
var command = __webpack_require__(4447);
;// CONCATENATED MODULE: ./src/config/context.ts












/** Finds the repository, and captures the environment in which Go and git are run. */
async function createContext(given) {
    const asked = external_node_path_default().resolve(given.workspace, given.dir);
    if (!(0,files/* stat */.w6)(asked)?.isDirectory()) {
        const fault = (0,files/* stat */.w6)(asked)
            ? `is a file. Name its directory, ${(0,words/* quote */.hD)(external_node_path_default().dirname(given.dir))}.`
            : 'does not exist. Check the path, and that the repository is checked out first.';
        throw new error/* UserError */.yo(`The working directory ${(0,words/* quote */.hD)(given.dir)} ${fault}`);
    }
    const workspace = (0,files/* realPath */.Ye)(given.workspace);
    const dir = (0,files/* realPath */.Ye)(asked);
    const host = (0,platform/* hostPlatform */.ol)();
    const env = (0,process/* childEnv */.gf)(given.env, given.secrets, host.goos, dir);
    const local = await (0,goroot/* findOnPath */.aY)('go', env, host);
    const settings = (0,go_settings/* loadSettings */.M5)(env, host, local?.goroot);
    const repository = (0,run/* findRepository */.W1)(dir) ?? workspace;
    const started = (0,files/* realPath */.Ye)(given.cwd ?? workspace);
    const checkout = { repository, env, gitVariables: (0,run/* gitVariablesFor */.nQ)(dir, started, given.env) };
    // git starts a hook at the root of the repository. GIT_PREFIX is the directory that the user was in.
    const prefix = checkout.gitVariables.GIT_PREFIX;
    const cwd = prefix === undefined ? started : (0,files/* realPath */.Ye)(external_node_path_default().resolve(repository, prefix));
    return withOverlay({
        ...checkout,
        workspace,
        dir,
        cwd,
        host,
        settings,
        local,
        self: (0,command/* findSelf */.ct)(env, cwd),
        frontend: given.frontend,
        log: given.log,
    });
}
/** A context that reads the checkout afresh: through an overlay, or without one as it is on disk. */
function withOverlay(context, overlay) {
    const foreign = foreignDirs(context);
    return {
        ...context,
        overlay,
        tree: (0,collections/* memoize */.Bj)((root) => walkTree(root, context, foreign, overlay)),
    };
}
/**
 * The directories in which Go and the runner keep other people's code. A workflow may put them in
 * the workspace, and the search for modules must then skip them.
 */
function foreignDirs({ settings, env, host, local }) {
    const { gopath, gomodcache, gocache } = (0,go_settings/* goDirs */.NF)(settings, env, host);
    const caches = gopath.split((external_node_path_default()).delimiter).map((dir) => external_node_path_default().join(dir, 'pkg', 'mod'));
    return [...caches, gomodcache, gocache, local?.goroot, env.RUNNER_TOOL_CACHE, env.RUNNER_TEMP]
        .filter((dir) => dir !== undefined)
        .filter((dir) => external_node_path_default().isAbsolute(dir));
}
/** The context with some of Go's settings changed. */
function withEnv(context, changes) {
    const env = { ...context.env, ...changes };
    return { ...context, env, settings: (0,go_settings/* loadSettings */.M5)(env, context.host, context.local?.goroot) };
}
/** Whether this runs in a workflow, as the action or as the command. */
function isJob({ frontend, env }) {
    return frontend === 'action' || Boolean(env.GITHUB_ACTIONS);
}


/***/ }),

/***/ 5074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ listIgnored)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8544);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3073);
// The paths that git ignores, because of .gitignore or another exclude file.




const LIST = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
/**
 * Lists the ignored files and directories below `dir`. The contents of an ignored directory are not
 * listed separately. If `dir` itself is ignored, the user has chosen it on purpose, so nothing is
 * listed. `dir` may be in another repository than `mainCheckout`, such as a submodule.
 */
function listIgnored(dir, mainCheckout) {
    const { env } = mainCheckout;
    const repository = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)(dir);
    if (!repository || !(0,_base_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lookPath */ .ls)('git', env))
        return { paths: [] };
    const checkout = repository === mainCheckout.repository ? mainCheckout : { repository, env };
    const name = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(repository, dir);
    try {
        const names = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGitSync */ .bJ)(checkout, ...LIST, '--', `:(literal)${name}/`).split('\0');
        const paths = names.filter(Boolean).map((other) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(repository, other));
        return { paths: paths.some((ignored) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(ignored, dir)) ? [] : paths };
    }
    catch (error) {
        if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .XS))
            throw error;
        // Some versions of git refuse to list what is in an ignored directory.
        return isIgnored(checkout, name) ? { paths: [] } : { paths: [], failure: error.message };
    }
}
function isIgnored(checkout, name) {
    try {
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGitSync */ .bJ)(checkout, 'check-ignore', '-q', `./${name}`);
        return true;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 7030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ program),
/* harmony export */   aC: () => (/* binding */ runGo),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   e0: () => (/* binding */ withoutGoSettings),
/* harmony export */   fb: () => (/* binding */ readVersionFile),
/* harmony export */   ls: () => (/* binding */ identify)
/* harmony export */ });
/* unused harmony export parseVersionLine */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8544);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(259);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2054);
// Toolchains that are on this machine.







/** The path of one of a toolchain's programs. */
function program(goroot, name = 'go') {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'bin', (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPlatform */ .ol)()));
}
/** Runs exactly this toolchain's go command, which will not switch to another. */
function runGo(goroot, args, cwd, env) {
    return (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program(goroot), args, { cwd, env: { ...env, GOROOT: goroot, GOTOOLCHAIN: 'local' } });
}
/**
 * An environment for commands that ask a toolchain about itself, such as `go version`. It clears
 * the job's Go settings, which may be meant for another version of Go and make this one fail.
 */
function withoutGoSettings(env) {
    return { ...env, GOENV: 'off', GOFLAGS: '', GOEXPERIMENT: '', GOOS: '', GOARCH: '' };
}
/**
 * Parses the toolchain in a VERSION file or in the output of `go version`. A suffix that lists
 * experiments, such as "-X:loopvar", is dropped.
 */
function parseVersionLine(text) {
    const name = /^(?:go version )?(?:devel )?(go\S+)/.exec(text)?.[1];
    return name === undefined ? undefined : (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToolchain */ .HC)(name.replace(/-X:.*/, ''));
}
/** The toolchain that a GOROOT says it holds. */
function readVersionFile(goroot) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'VERSION');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(file) ? parseVersionLine(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')) : undefined;
}
/** The toolchain behind a program on PATH, such as "go" or "go1.24.3". */
async function findOnPath(name, env, host) {
    const file = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)((0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, host), env);
    if (!file)
        return undefined;
    const real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real));
    const declared = real === program(beside) && readVersionFile(beside);
    if (declared)
        return { toolchain: declared, goroot: beside };
    // The program is a shim or a wrapper, so run it to find its toolchain. If it fails, treat it as
    // absent. Run it outside the checkout, where a .tool-versions file could make a shim start a
    // committed program.
    const options = {
        cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file),
        env: { ...withoutGoSettings(env), GOROOT: '', GOTOOLCHAIN: 'local' },
    };
    const ask = (...args) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(file, args, options).then(({ status, stdout }) => (status === 0 ? stdout.trim() : ''), () => '');
    const [line, goroot] = await Promise.all([ask('version'), ask('env', 'GOROOT')]);
    const toolchain = parseVersionLine(line);
    return toolchain && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(goroot) ? { toolchain, goroot } : undefined;
}
/** Runs `go version`, and explains a go command that does not start. */
async function identify(goroot, env, host, wanted) {
    const { stdout, stderr, status } = await runGo(goroot, ['version'], goroot, withoutGoSettings(env)).catch((error) => ({ stdout: '', stderr: (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), status: null }));
    const toolchain = status === 0 && parseVersionLine(stdout);
    if (toolchain)
        return { toolchain, platform: stdout.trim().split(' ').at(-1) ?? '' };
    let remedy = `Delete ${goroot} to have it installed again.`;
    if (wanted.goarch !== host.goarch) {
        remedy = `It is for ${(0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(wanted)}, and this machine is ${(0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .platformName */ .$r)(host)}. To cross-compile, leave architecture out and set GOARCH.`;
    }
    else if (stderr.includes('ENOENT')) {
        remedy = `Its C library is missing: before 1.21, Go needs glibc. On Alpine, add gcompat or use a newer Go.`;
    }
    else if (/EACCES|Unable to locate/.test(stderr)) {
        remedy = `Check that its volume is not mounted noexec. Otherwise delete ${goroot}.`;
    }
    const cause = (stderr || stdout).trim() || `exit status ${String(status)}`;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${program(goroot)} does not run: ${cause}\n${remedy}`);
}


/***/ }),

/***/ 2465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ userDirs),
/* harmony export */   M5: () => (/* binding */ loadSettings),
/* harmony export */   NF: () => (/* binding */ goDirs)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
// Go's settings and directories, worked out as the go command does but without running it, so
// that they are known before there is a toolchain.



/** The user's home, configuration and cache directories, as Go's package os has them. */
function userDirs(env, { goos }) {
    const paths = pathsOf(goos);
    const home = (goos === 'windows' ? env.USERPROFILE : env.HOME) || node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir();
    const dir = (given, ...fallback) => given || paths.join(home, ...fallback);
    switch (goos) {
        case 'windows':
            return {
                home,
                config: dir(env.APPDATA, 'AppData', 'Roaming'),
                cache: dir(env.LOCALAPPDATA, 'AppData', 'Local'),
            };
        case 'darwin':
            return {
                home,
                config: paths.join(home, 'Library', 'Application Support'),
                cache: paths.join(home, 'Library', 'Caches'),
            };
        default:
            return {
                home,
                config: dir(env.XDG_CONFIG_HOME, '.config'),
                cache: dir(env.XDG_CACHE_HOME, '.cache'),
            };
    }
}
function pathsOf(goos) {
    return goos === 'windows' ? (node_path__WEBPACK_IMPORTED_MODULE_1___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_1___default().posix);
}
function readEnvFile(file) {
    const text = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, file).toString() : '';
    const lines = text.matchAll(/^([A-Z][^=\n]*)=(.*)$/gm);
    return new Map(Array.from(lines, ([, name = '', value = '']) => [name, value]));
}
/** Reads the settings. `goroot` is that of the go on PATH, if there is one. */
function loadSettings(env, host, goroot) {
    const none = new Map();
    const userFile = env.GOENV || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(userDirs(env, host).config, 'go', 'env');
    const user = userFile === 'off' ? none : readEnvFile(userFile);
    const bundled = goroot ? readEnvFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'go.env')) : none;
    const chosen = (name) => env[name] || user.get(name) || '';
    return { chosen, get: (name) => chosen(name) || bundled.get(name) || '' };
}
/** The directories that `go env` would print, with GOBIN's default filled in. */
function goDirs(settings, env, host) {
    const paths = pathsOf(host.goos);
    const { home, cache } = userDirs(env, host);
    const gopath = settings.get('GOPATH') || paths.join(home, 'go');
    const first = gopath.split(paths.delimiter).find(Boolean) ?? gopath;
    return {
        gopath,
        gobin: settings.get('GOBIN') || paths.join(first, 'bin'),
        gomodcache: settings.get('GOMODCACHE') || paths.join(first, 'pkg', 'mod'),
        gocache: settings.get('GOCACHE') || paths.join(cache, 'go-build'),
    };
}


/***/ }),

/***/ 2054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ older),
/* harmony export */   BH: () => (/* binding */ language),
/* harmony export */   BP: () => (/* binding */ newest),
/* harmony export */   H3: () => (/* binding */ published),
/* harmony export */   HC: () => (/* binding */ parseToolchain),
/* harmony export */   Ni: () => (/* binding */ GO_1_21),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   Ud: () => (/* binding */ toSemver),
/* harmony export */   _r: () => (/* binding */ release),
/* harmony export */   jT: () => (/* binding */ suffixOf),
/* harmony export */   lX: () => (/* binding */ isLanguage),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   pe: () => (/* binding */ fromSemver),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   zf: () => (/* binding */ sameLanguage)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
// Go's version grammar and order, as package go/version has them. This is not semver:
// 1.21 < 1.21rc1 < 1.21.0, but 1.20rc1 < 1.20 = 1.20.0.

const NUMBER = '(0|[1-9][0-9]*)';
const VERSION = new RegExp(`^${NUMBER}(?:\\.${NUMBER}(?:\\.${NUMBER}|([a-z]+)${NUMBER}?)?)?$`);
function compareNumbers(a, b) {
    return Math.sign(a.length - b.length) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a, b);
}
/** Parses "1.24.3", "1.24" or "1.25rc1". */
function parseVersion(text) {
    const [, major, minor = '0', patch = '', kind = '', pre = ''] = VERSION.exec(text) ?? [];
    if (major === undefined)
        return undefined;
    const impliedZero = !patch && !kind && compareNumbers(minor, '21') < 0;
    return { text, major, minor, patch: impliedZero ? '0' : patch, kind, pre };
}
/** Parses a version that is known to be valid. */
function version(text) {
    const parsed = parseVersion(text);
    if (!parsed)
        throw new Error(`invalid Go version ${text}`);
    return parsed;
}
/** Returns -1, 0 or 1 as `a` is older than, the same as, or newer than `b`. */
function compare(a, b) {
    return (compareNumbers(a.major, b.major) ||
        compareNumbers(a.minor, b.minor) ||
        compareNumbers(a.patch, b.patch) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.kind, b.kind) ||
        compareNumbers(a.pre, b.pre));
}
/** Whether `a` precedes `b`. */
function older(a, b) {
    return compare(a, b) < 0;
}
/** The release from which the go line is a requirement and toolchains can be switched. */
const GO_1_21 = version('1.21');
/** The language version, which also names a family of releases: 1.24 for 1.24.3. */
function language(v) {
    return version(`${v.major}.${v.minor}`);
}
/** Whether two versions are of one family. */
function sameLanguage(a, b) {
    return a.major === b.major && a.minor === b.minor;
}
/**
 * Whether this is a language version and not a release. 1.24 is, since its first release is 1.24.0.
 * 1.20 is not, since before 1.21 the first release had no ".0".
 */
function isLanguage(v) {
    return !v.patch && !v.kind;
}
/** Parses "go1.24.3" or "go1.24.3-corp". */
function parseToolchain(name) {
    const text = /^go([^-\s/\\]+)(?:[- \t][^/\\]*)?$/.exec(name)?.[1];
    const parsed = text === undefined ? undefined : parseVersion(text);
    return parsed && { name, version: parsed };
}
/** What follows the version in a toolchain's name, such as "-corp". */
function suffixOf(toolchain) {
    return toolchain.name.slice(`go${toolchain.version.text}`.length);
}
/** The first release that is at least `v`, by its published name: go1.24.0, but go1.20. */
function release(v) {
    const family = language(v);
    let text = v.text;
    if (isLanguage(v))
        text = `${family.text}.0`;
    else if (compare(v, family) === 0)
        text = family.text;
    return { name: `go${text}`, version: version(text) };
}
/**
 * The toolchain under its published name: go1.24 gives go1.24.0, and go1.20.0 gives go1.20. A
 * custom name, such as go1.24-corp, is returned unchanged.
 */
function published(toolchain) {
    return suffixOf(toolchain) ? toolchain : release(toolchain.version);
}
/** The newest of some toolchains. If several have that version, the first in the list. */
function newest(toolchains) {
    return toolchains.toSorted((a, b) => compare(b.version, a.version))[0];
}
/** The spelling in tool caches and in ranges: 1.20.0, 1.25.0-rc.1. */
function toSemver(toolchain) {
    const { major, minor, patch, kind, pre } = toolchain.version;
    return `${major}.${minor}.${patch || 0}${kind && `-${kind}.${pre || 0}`}${suffixOf(toolchain)}`;
}
/** The inverse of `toSemver`. */
function fromSemver(text) {
    if (!/^\d+\.\d+\.\d+(-|$)/.test(text))
        return undefined;
    const toolchain = parseToolchain(`go${text.replace(/\.0-(alpha|beta|rc)\.?(\d+)/, '$1$2')}`);
    return toolchain && published(toolchain);
}


/***/ })

};
