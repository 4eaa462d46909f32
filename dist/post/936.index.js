export const id = 936;
export const ids = [936];
export const modules = {

/***/ 936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createContext: () => (/* binding */ createContext)
});

// UNUSED EXPORTS: isJob, withEnv, withOverlay

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(774);
// EXTERNAL MODULE: ./src/base/process.ts
var base_process = __webpack_require__(524);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(421);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(39);
// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(184);
;// CONCATENATED MODULE: ./src/git/run.ts
// The one place that starts git. Nothing here fetches, and no committed file can choose the
// repository or a program. Only commit.ts writes to the repository, so only it could start a hook.






/** git could not do its work. The message quotes git, which often names the remedy itself. */
class GitError extends base_error/* UserError */.yo {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
/** An older one refuses some of our flags, with exit status 129. */
const OLDEST_GIT = '2.26';
const VARIABLES = {
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_LAZY_FETCH: '1',
    // With either of these set, "*.go" would match nothing.
    GIT_LITERAL_PATHSPECS: '0',
    GIT_NOGLOB_PATHSPECS: '0',
};
const FLAGS = [
    '--work-tree=.',
    ...['-c', 'safe.bareRepository=explicit'],
    // The user's own settings may point these at committed scripts, as husky does. Old git
    // would take "false" for the name of a program. No hook can lie below a file, such as Node's own,
    // but on Windows the usual /dev/null is a directory that any user can make.
    ...['-c', `core.hooksPath=${process.execPath}`, '-c', 'core.fsmonitor='],
];
/** The version of the git on PATH, such as 2.39.5, if there is one that works. */
async function gitVersion(env) {
    const program = lookPath('git', env);
    if (!program)
        return undefined;
    const { stdout } = await run(program, ['version'], { cwd: path.dirname(program), env });
    return /^git version (\d+(\.\d+)+)/.exec(stdout)?.[1];
}
/** The root of the repository that `dir` is in, if any. */
function findRepository(dir) {
    const git = (0,files/* findUp */.dJ)(dir, '.git', files/* stat */.w6);
    return git && external_node_path_default().dirname(git);
}
/** Whether a path, with its links followed, is among the repository's files. */
function isCommittable(repository, file) {
    const real = realPath(file);
    return within(repository, real) && !/(^|\/)\.git(\/|$)/i.test(relative(repository, real));
}
/**
 * What git has put in `env` about the repository around `dir`. A hook starts, at `cwd`, in its own
 * repository, so that is nothing if `dir` is in another one, such as a submodule.
 */
function gitVariablesFor(dir, cwd, env) {
    return findRepository(dir) === findRepository(cwd) ? (0,base_process/* repositoryVariables */.G5)(env) : {};
}
/**
 * git takes any directory with HEAD, objects and refs for a repository and obeys its config, and all
 * of those can be committed. So git is started only beside a `.git`, which it looks for first, and
 * which cannot be committed.
 */
function prepare({ repository, env, gitVariables }, args) {
    const program = (0,base_process/* lookPath */.ls)('git', env);
    if (!program)
        throw new GitError('git cannot be run: it is not on PATH. Install it.');
    if (!gitVariables?.GIT_DIR && !(0,files/* stat */.w6)(external_node_path_default().join(repository, '.git'))) {
        throw new GitError(`${repository} is not a git repository.`);
    }
    const options = { cwd: repository, env: { ...env, ...gitVariables, ...VARIABLES } };
    return [program, FLAGS.concat(args), options];
}
function cannotRun(error) {
    throw new GitError(`git cannot be run: ${(0,base_error/* messageOf */.bD)(error)}`.replace(/\.?$/, '.'));
}
function outputOf({ status, stdout, stderr }) {
    if (status === 0)
        return stdout;
    const words = stderr
        .trim()
        .replace(/([^\s.:])\s*\n/g, '$1. ')
        .replace(/\s+/g, ' ');
    if (status === 129) {
        const cause = (0,base_words/* clip */.$Q)(stderr.split('\n')[0] ?? '', 200);
        throw new GitError(`git says "${cause}". This needs git ${OLDEST_GIT} or later.`, status);
    }
    const ending = status === null ? 'was killed' : `exited with status ${status}`;
    throw new GitError(words ? `git says "${(0,base_words/* clip */.$Q)(words, 1000)}".` : `git ${ending}.`, status);
}
/** What a git command prints. Any exit status but 0 is a `GitError`. */
function runGit(checkout, ...args) {
    return feedGit(checkout, undefined, ...args);
}
/** The same for a command that reads standard input. */
async function feedGit(checkout, input, ...args) {
    const [program, all, options] = prepare(checkout, args);
    return outputOf(await run(program, all, { ...options, input }).catch(cannotRun));
}
/** The items that a command with -z prints. */
async function listGit(checkout, ...args) {
    return (await runGit(checkout, ...args)).split('\0').filter(Boolean);
}
/** The same, for code that cannot wait. */
function runGitSync(checkout, ...args) {
    const [program, all, options] = prepare(checkout, args);
    const result = (0,external_node_child_process_.spawnSync)(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
    return result.error ? cannotRun(result.error) : outputOf(result);
}
/** The same for a question to which git answers "no" with exit status 1. */
async function askGit(checkout, ...args) {
    try {
        return (await runGit(checkout, ...args)).trim();
    }
    catch (error) {
        if (error instanceof GitError && error.status === 1)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/git/ignored.ts
// The paths that .gitignore and its relatives keep out of the repository.




const LIST = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
/**
 * Lists the ignored files and directories below `dir`. A directory stands for all that it holds.
 * If `dir` itself is ignored, the user has chosen it on purpose, so nothing is listed.
 */
function listIgnored(dir, own) {
    const { env } = own;
    const repository = findRepository(dir);
    if (!repository || !(0,base_process/* lookPath */.ls)('git', env))
        return { paths: [] };
    const checkout = repository === own.repository ? own : { repository, env };
    const name = (0,files/* relative */.V8)(repository, dir);
    try {
        const names = runGitSync(checkout, ...LIST, '--', `:(literal)${name}/`).split('\0');
        const paths = names.filter(Boolean).map((other) => external_node_path_default().resolve(repository, other));
        return { paths: paths.some((ignored) => (0,files/* within */.ux)(ignored, dir)) ? [] : paths };
    }
    catch (error) {
        if (!(error instanceof GitError))
            throw error;
        // Some versions of git refuse to list what is in an ignored directory.
        return isIgnored(checkout, name) ? { paths: [] } : { paths: [], failure: error.message };
    }
}
function isIgnored(checkout, name) {
    try {
        runGitSync(checkout, 'check-ignore', '-q', `./${name}`);
        return true;
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __webpack_require__(946);
;// CONCATENATED MODULE: ./src/go/tree.ts
// One walk over a checkout, which finds its module files and Go files and leaves out the code that
// is not the repository's own.






const HIDDEN = /^[._]/;
/** A module in a module cache, wherever that is. No import path can have this form. */
const CACHED_MODULE = /@v\d+\.\d+\.\d+/;
/** How far below a hidden directory to look: .github/actions/x is as deep as such modules lie. */
const HIDDEN_DEPTH = 2;
/** A large directory, such as node_modules, is not worth searching. */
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
        leftOut: [],
    };
    const notOurs = new Set(foreign.map((dir) => (0,files/* realPath */.Ye)(dir)));
    const isOurs = (dir, name) => name !== 'node_modules' && !CACHED_MODULE.test(name) && !notOurs.has(external_node_path_default().join(dir, name));
    function askGit(dir) {
        const { paths, failure } = listIgnored(dir, checkout);
        tree.gitFailure ??= failure;
        for (const ignored of paths)
            notOurs.add(ignored);
    }
    function findHiddenModules(dir, depth) {
        if ((0,files/* isFile */.fo)((0,go_overlay/* actual */.Jd)(external_node_path_default().join(dir, 'go.mod'), overlay))) {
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
            // Repositories side by side in a workspace that is none are all the user's own.
            if (inRepository)
                tree.submodules.push(dir);
            inRepository = true;
            askGit(dir);
        }
        const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
        // A package may be called vendor, but a module there and all that lies below it are vendored.
        const isVendor = dir !== root && external_node_path_default().basename(dir) === 'vendor';
        if (isVendor && files.includes('go.mod'))
            return;
        // go.work is often ignored, and the go command reads it all the same.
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
                tree.leftOut.push(below);
        }
    }
    const inRepository = findRepository(root) !== undefined;
    if (inRepository)
        askGit(root);
    walk(root, root, inRepository);
    return tree;
}

// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(30);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/go/settings.ts
// Go's settings and directories, worked out as the go command does but without running it, so
// that they are known before there is a toolchain.



/** The user's home, configuration and cache directories, as Go's package os has them. */
function userDirs(env, { goos }) {
    const paths = pathsOf(goos);
    const home = (goos === 'windows' ? env.USERPROFILE : env.HOME) || external_node_os_default().homedir();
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
    return goos === 'windows' ? (external_node_path_default()).win32 : (external_node_path_default()).posix;
}
function readEnvFile(file) {
    const text = (0,files/* isFile */.fo)(file) ? (0,files/* readBytes */.io)(file, file).toString() : '';
    const lines = text.matchAll(/^([A-Z][^=\n]*)=(.*)$/gm);
    return new Map(Array.from(lines, ([, name = '', value = '']) => [name, value]));
}
/** Reads the settings. `goroot` is that of the go on PATH, if there is one. */
function settings_loadSettings(env, host, goroot) {
    const none = new Map();
    const userFile = env.GOENV || external_node_path_default().join(userDirs(env, host).config, 'go', 'env');
    const user = userFile === 'off' ? none : readEnvFile(userFile);
    const bundled = goroot ? readEnvFile(external_node_path_default().join(goroot, 'go.env')) : none;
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

;// CONCATENATED MODULE: ./src/base/package.ts
// Where this program's own files are.

/** A file of this package. src/base/ and each bundle in dist/ are both two folders below its root. */
function packageFile(...names) {
    return external_node_path_default().join(import.meta.dirname, '..', '..', ...names);
}

;// CONCATENATED MODULE: ./src/config/command.ts
// Commands of this program that a message tells its reader to run.




/**
 * The shortest way to start the command line that works for the reader. Someone who reads a job's
 * log has installed nothing, so npx fetches the same version of the action for them.
 */
function findSelf(env, cwd) {
    const script = (0,files/* realPath */.Ye)(packageFile('dist', 'cli', 'index.js'));
    const started = (0,files/* realPath */.Ye)(process.argv[1] ?? '');
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
    if (started !== script && action && ref) {
        const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
        const source = server === 'https://github.com' ? `github:${action}` : `git+${server}/${action}`;
        // npm 10's npx fails on github:OWNER/NAME#HASH. HASH~0 is the same commit, and unlike a short
        // hash it cannot be a tag's name. npm 12 refuses git without the flag.
        const commit = /^[\da-f]{40}$/.test(ref) ? `${ref}~0` : ref;
        return ['npx', '--allow-git=root', `${source}#${commit}`];
    }
    // npx puts the command on PATH only while it runs.
    const installed = env.npm_command === 'exec' ? undefined : (0,base_process/* lookPath */.ls)('gotoolchain', env);
    if (installed && (0,files/* realPath */.Ye)(installed) === script)
        return ['gotoolchain'];
    return ['node', (0,files/* within */.ux)(cwd, script) ? (0,files/* relative */.V8)(cwd, script) : script];
}
/** A command of this program, such as `report --base=main`, ready to paste into a shell. */
function selfCommand(context, args, env = {}) {
    return commandLine([...context.self, ...args], context.host.goos, env);
}

;// CONCATENATED MODULE: ./src/config/context.ts












/** Looks around once, so that nothing later has to read `process.env`. */
async function createContext(given) {
    const asked = external_node_path_default().resolve(given.workspace, given.dir);
    if (!(0,files/* stat */.w6)(asked)?.isDirectory()) {
        const fault = (0,files/* stat */.w6)(asked)
            ? `is a file. Name its directory, ${(0,base_words/* quote */.hD)(external_node_path_default().dirname(given.dir))}.`
            : 'does not exist. Check the path, and that the repository is checked out first.';
        throw new base_error/* UserError */.yo(`The working directory ${(0,base_words/* quote */.hD)(given.dir)} ${fault}`);
    }
    const workspace = (0,files/* realPath */.Ye)(given.workspace);
    const dir = (0,files/* realPath */.Ye)(asked);
    const host = (0,platform/* hostPlatform */.ol)();
    const env = (0,base_process/* childEnv */.gf)(given.env, given.secrets, host.goos, dir);
    const local = await (0,goroot/* findOnPath */.aY)('go', env, host);
    const settings = settings_loadSettings(env, host, local?.goroot);
    const repository = findRepository(dir) ?? workspace;
    const started = (0,files/* realPath */.Ye)(given.cwd ?? workspace);
    const checkout = { repository, env, gitVariables: gitVariablesFor(dir, started, given.env) };
    // git starts a hook at the top, and says where the user had been.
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
        self: findSelf(env, cwd),
        frontend: given.frontend,
        log: given.log,
    });
}
/** The context in which the checkout is read through an overlay, or as it is now. */
function withOverlay(context, overlay) {
    const foreign = foreignDirs(context);
    return {
        ...context,
        overlay,
        tree: (0,collections/* memoize */.Bj)((root) => walkTree(root, context, foreign, overlay)),
    };
}
/** Where Go and the runner keep other people's code. A workflow may put these in the workspace. */
function foreignDirs({ settings, env, host, local }) {
    const { gopath, gomodcache, gocache } = goDirs(settings, env, host);
    const caches = gopath.split((external_node_path_default()).delimiter).map((dir) => external_node_path_default().join(dir, 'pkg', 'mod'));
    return [...caches, gomodcache, gocache, local?.goroot, env.RUNNER_TOOL_CACHE, env.RUNNER_TEMP]
        .filter((dir) => dir !== undefined)
        .filter((dir) => external_node_path_default().isAbsolute(dir));
}
/** The context with some of Go's settings changed. */
function withEnv(context, changes) {
    const env = { ...context.env, ...changes };
    return { ...context, env, settings: loadSettings(env, context.host, context.local?.goroot) };
}
/** Whether this runs in a workflow, as the action or as the command. */
function isJob({ frontend, env }) {
    return frontend === 'action' || Boolean(env.GITHUB_ACTIONS);
}


/***/ }),

/***/ 946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jd: () => (/* binding */ actual),
/* harmony export */   X2: () => (/* binding */ entriesUnder)
/* harmony export */ });
/* unused harmony exports OVERLAY_PREFIX, standInFor, apparent, withApparentPaths, overlayFlag */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(497);
// Files that the go command's -overlay flag replaces, and reading the checkout in the same way.





/** How the name of an overlay's directory starts. */
const OVERLAY_PREFIX = 'gotoolchain-overlay-';
/** The path in an overlay's directory that stands in for another. On Windows, C: becomes C. */
function standInFor(file, dir) {
    return path.join(dir, 'files', file.replace(/^(\w):/, '$1'));
}
/** Where the content of a file is. For a hidden one that is "", where no file exists. */
function actual(file, overlay) {
    return overlay?.replace.get(file) ?? file;
}
const STAND_IN = new RegExp(String.raw `[/\\]${OVERLAY_PREFIX}\w+[/\\]files[/\\](.*)`, 's');
/**
 * The path that a file stands in for. `go fix` names the stand-in, and its cache goes by content.
 * So any later run may get an answer with the stand-ins of an overlay that is long gone.
 */
function apparent(file, paths = path) {
    const [, rest] = STAND_IN.exec(file) ?? [];
    if (rest === undefined)
        return file;
    if (paths.sep === '/')
        return `/${rest}`;
    return /^\w\\/.test(rest) ? rest.replace('\\', ':\\') : `\\\\${rest}`;
}
/** The same for the paths in an error from a go command that ran in `cwd`. */
function withApparentPaths(text, { dir }, cwd, repository) {
    const root = standInFor(repository, dir);
    return [path.relative(cwd, root), root].reduce((result, spelling) => result.replaceAll(spelling, () => repository), text);
}
/** Writes a file for -overlay in `dir`, and returns the flag. */
function overlayFlag(dir, Replace) {
    const text = JSON.stringify({ Replace });
    const file = path.join(dir, `${hashOf(text, 20)}.json`);
    if (!fs.existsSync(file))
        fs.writeFileSync(file, text);
    return `-overlay=${file}`;
}
/** Returns `entriesOf`, as it is under an overlay. */
function entriesUnder(overlay) {
    const byDir = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(overlay?.replace ?? [], ([file]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
    return (dir) => {
        const replaced = byDir.get(dir);
        if (!replaced)
            return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir);
        const shown = replaced.flatMap(([file, standIn]) => standIn ? { name: node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file), isDirectory: () => false } : []);
        const kept = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir).filter(({ name }) => !overlay?.replace.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name)));
        return [...kept, ...shown];
    };
}


/***/ })

};
