export const id = 93;
export const ids = [93];
export const modules = {

/***/ 93:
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
// The only place that starts git. Start reading this folder here. Nothing here fetches, and no
// committed file can make git use another repository or run a program, apart from a filter that the
// user has configured, such as LFS. Only commit.ts writes to the repository, so it is the only code
// that could trigger a hook.
//
// The other files build on this one:
// - changes.ts defines what a branch changes. repository.ts gets that from git, and hunks.ts parses
//   the diffs.
// - staged.ts compares the index with HEAD and with the working tree, for --staged.
// - files.ts, ignored.ts and eol.ts list files.
// - commit.ts makes commits.






/** git could not do its work. The message quotes git, which often names the remedy itself. */
class GitError extends base_error/* UserError */.yo {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
/** An older git rejects some of our flags, with exit status 129. */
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
    // Turn off hooks and the file system monitor, since the user's configuration may point them at
    // committed scripts, as husky does.
    // - hooksPath is a regular file (Node's executable), so no hook can exist below it. The usual
    //   /dev/null is unsafe on Windows, where it is a directory that any user can create.
    // - fsmonitor is empty, since an old git would take "false" for the name of a program.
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
/** Whether a path, with its links followed, is inside the repository and outside any .git. */
function isCommittable(repository, file) {
    const real = realPath(file);
    return within(repository, real) && !/(^|\/)\.git(\/|$)/i.test(relative(repository, real));
}
/**
 * The variables in `env`, such as GIT_INDEX_FILE, that git set for a hook, if they apply to `dir`.
 * git starts a hook in the repository that they describe, so `cwd` identifies that repository. The
 * result is empty if `dir` is in another repository, such as a submodule.
 */
function gitVariablesFor(dir, cwd, env) {
    return findRepository(dir) === findRepository(cwd) ? (0,base_process/* repositoryVariables */.G5)(env) : {};
}
/**
 * Returns the program, arguments and options for a git command.
 *
 * git treats any directory that has HEAD, objects and refs as a repository, and obeys its config
 * file. A pull request could commit all of those. So git is started only in a directory that has a
 * `.git`, which git looks for first, and which cannot be committed.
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
/** Runs git and returns its standard output. Any exit status but 0 is a `GitError`. */
function runGit(checkout, ...args) {
    return runGitWithInput(checkout, undefined, ...args);
}
/** Like `runGit`, for a command that reads standard input. */
async function runGitWithInput(checkout, input, ...args) {
    const [program, all, options] = prepare(checkout, args);
    return outputOf(await run(program, all, { ...options, input }).catch(cannotRun));
}
/** Runs a git command that has the -z flag, and returns the NUL-separated items that it prints. */
async function listGit(checkout, ...args) {
    return (await runGit(checkout, ...args)).split('\0').filter(Boolean);
}
/** Like `runGit`, but synchronous. */
function runGitSync(checkout, ...args) {
    const [program, all, options] = prepare(checkout, args);
    const result = (0,external_node_child_process_.spawnSync)(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
    return result.error ? cannotRun(result.error) : outputOf(result);
}
/**
 * Like `runGit`, for a query such as `git config KEY` where exit status 1 means "not found".
 * Returns undefined in that case, and otherwise the trimmed output.
 */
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
// The paths that git ignores, because of .gitignore or another exclude file.




const LIST = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
/**
 * Lists the ignored files and directories below `dir`. The contents of an ignored directory are not
 * listed separately. If `dir` itself is ignored, the user has chosen it on purpose, so nothing is
 * listed. `dir` may be in another repository than `mainCheckout`, such as a submodule.
 */
function listIgnored(dir, mainCheckout) {
    const { env } = mainCheckout;
    const repository = findRepository(dir);
    if (!repository || !(0,base_process/* lookPath */.ls)('git', env))
        return { paths: [] };
    const checkout = repository === mainCheckout.repository ? mainCheckout : { repository, env };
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
        const { paths, failure } = listIgnored(dir, checkout);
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
    const inRepository = findRepository(root) !== undefined;
    if (inRepository)
        excludeGitIgnored(root);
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

/**
 * The path of a file that ships with this program, such as programs/syntax. This works both from
 * source and from a bundle, since src/base/ and dist/NAME/ are both two levels below the root.
 */
function packageFile(...names) {
    return external_node_path_default().join(import.meta.dirname, '..', '..', ...names);
}

;// CONCATENATED MODULE: ./src/config/values.ts
// The types of value that an option can have, and how each is parsed from an input's text.


/** Any text, after an optional change to its spelling. */
function values_text(normalize = (value) => value) {
    return { form: 'text', parse: normalize };
}
/** One of some words, in any case. The first word is the default. */
function keyword(...choices) {
    return {
        form: 'text',
        parse(value, option) {
            const choice = value ? choices.find((c) => c === value.toLowerCase()) : choices[0];
            if (choice)
                return choice;
            throw new base_error/* UserError */.yo(`${option} is ${(0,base_words/* quote */.hD)(value)}. Use one of: ${choices.join(', ')}.`);
        },
    };
}
/** `true` or `false`. */
function values_boolean(byDefault = false) {
    const { parse } = keyword('true', 'false');
    return {
        form: 'switch',
        parse: (value, option) => (value ? parse(value, option) === 'true' : byDefault),
    };
}
/** `off`, `warn` or `fail`. `true` means `fail`, and `false` means `off`. */
function level() {
    const { parse } = keyword('off', 'warn', 'fail');
    return {
        form: 'text',
        parse: (value, option) => parse(value.replace(/^true$/i, 'fail').replace(/^false$/i, 'off'), option),
    };
}
/** An input is only text, but people write YAML lists in it, with "- " before each item. */
function withoutDashes(value) {
    return value.replace(/^[ \t]*- +/gm, '');
}
/** Items between spaces, commas or line breaks. */
function list(normalize = withoutDashes) {
    return { form: 'list', parse: (value) => split(normalize(value), /[\s,]/) };
}
/** One item on each line. */
function lines() {
    return { form: 'lines', parse: (value) => split(withoutDashes(value), /[\r\n]/) };
}
function split(value, separator) {
    return value
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean);
}

;// CONCATENATED MODULE: ./src/config/table.ts
// Every option has one row here. The row gives the option its input, its flag, its place in the
// settings file, its place in the commands that we print, and its typed field in `Options`.
//
// To add an option, add a row, use the field, and describe the option in action.yml and
// docs/reference.md. A setting also goes in gotoolchain.schema.json and docs/settings.md, and has
// no default in action.yml, which would always win over the settings file. Tests check all this.

const COMMANDS = ['select', 'install', 'fix', 'report', 'upgrade'];
/** The options that belong to no group below. */
const GENERAL = {
    workingDirectory: {
        input: 'working-directory',
        type: values_text((dir) => dir || '.'),
        flag: { commands: COMMANDS, value: 'dir', help: 'where the module is', short: 'C' },
    },
    githubToken: {
        input: 'github-token',
        type: values_text(),
        flag: {
            commands: ['fix', 'report'],
            value: 'token',
            help: "for GitHub's API",
            env: 'GITHUB_TOKEN',
        },
    },
    problemMatcher: { input: 'problem-matcher', type: values_boolean(true) },
    report: { input: 'report', type: values_boolean() },
    /** What to upgrade to. Empty if there is to be no upgrade. */
    upgrade: {
        input: 'upgrade',
        type: values_text((to) => to.replace(/^true$/i, 'toolchain').replace(/^(false|off)$/i, '')),
    },
    upgradeToolchain: {
        input: 'upgrade-toolchain',
        type: keyword('patch', 'stable', 'none'),
        flag: {
            commands: ['upgrade'],
            value: 'rule',
            help: 'patch (the default), stable, or none to add no toolchain line',
        },
    },
    /** Each line has the arguments of one `go install`. */
    tools: {
        input: 'tools',
        type: lines(),
        flag: {
            commands: ['install'],
            value: 'package',
            help: 'also go install this, such as pkg@version; may be repeated',
        },
    },
    downloadModules: {
        input: 'download-modules',
        type: values_boolean(),
        flag: { commands: ['install'], help: "also download the modules' dependencies, with retries" },
    },
    modulesToken: { input: 'modules-token', type: values_text() },
};
/** Which toolchain to select. */
const SELECT = {
    goVersion: {
        input: 'go-version',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'version',
            help: 'a release, a range, stable, oldstable, next, minimum or module',
        },
    },
    goVersionFile: {
        input: 'go-version-file',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'file',
            help: 'a module file, .go-version, .tool-versions or mise.toml',
        },
    },
    gotoolchain: {
        input: 'gotoolchain',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'setting',
            help: 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto',
        },
    },
    checkLatest: {
        input: 'check-latest',
        type: values_boolean(),
        flag: { commands: COMMANDS, help: 'take the newest match of a range, or patch of a go line' },
    },
    outdated: {
        input: 'outdated',
        type: level(),
        flag: {
            commands: COMMANDS,
            value: 'level',
            help: 'off, warn or fail when the toolchain is not current',
        },
    },
};
/** Where to get the toolchain. */
const SOURCE = {
    architecture: {
        input: 'architecture',
        type: values_text(),
        flag: { commands: COMMANDS, value: 'name', help: "the toolchain's architecture" },
    },
    mirror: {
        input: 'go-download-base-url',
        type: values_text(),
        flag: { commands: COMMANDS, value: 'url', help: 'a mirror laid out as go.dev/dl' },
    },
    mirrorToken: {
        input: 'token',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'token',
            help: "the mirror's token",
            env: 'GO_DOWNLOAD_TOKEN',
        },
    },
};
/** What the Actions cache is used for. */
const CACHE = {
    mode: { input: 'cache', type: keyword('auto', 'true', 'read-only', 'false') },
    dependencyPaths: { input: 'cache-dependency-path', type: lines() },
    scope: { input: 'cache-scope', type: values_text() },
    tests: { input: 'cache-tests', type: values_boolean() },
};
/** The gate. A command that we print has its flags in this order. */
const GATE = {
    check: {
        input: 'fix-check',
        type: level(),
        flag: {
            commands: ['fix'],
            value: 'level',
            help: 'fail, or warn to exit 0 whatever is found',
            default: 'fail',
        },
        notPrinted: true,
    },
    packages: {
        input: 'fix-packages',
        type: list(),
        flag: {
            commands: ['fix'],
            value: 'patterns',
            help: 'patterns, or changed (default: every module here and below)',
        },
        setting: ['fix'],
    },
    tool: {
        input: 'fix-tool',
        type: values_text(),
        flag: {
            commands: ['fix'],
            value: 'program',
            help: 'your own analyzers: an executable, a main package or a tool',
        },
    },
    onlyNew: {
        input: 'fix-only-new',
        type: values_boolean(),
        flag: { commands: ['fix'], help: 'count only findings on changed lines' },
        setting: ['fix'],
    },
    targets: {
        input: 'fix-targets',
        type: list((targets) => withoutDashes(targets).toLowerCase()),
        flag: {
            commands: ['fix'],
            value: 'list',
            help: 'GOOS/GOARCH pairs, or auto to cover every file',
        },
        setting: ['fix', 'upgrade'],
    },
    tags: {
        input: 'fix-tags',
        type: list(),
        flag: {
            commands: ['fix', 'report'],
            value: 'list',
            help: 'build tags, besides those in GOFLAGS',
        },
        setting: ['fix', 'report', 'upgrade'],
    },
    analyzers: {
        input: 'fix-analyzers',
        // Dashes stay, since "-any" turns that analyzer off.
        type: list((names) => names.toLowerCase()),
        flag: {
            commands: ['fix'],
            value: 'list',
            help: 'NAME runs only those named; -NAME runs all others',
        },
        setting: ['fix'],
    },
    exclude: {
        input: 'fix-exclude',
        type: lines(),
        flag: { commands: ['fix'], value: 'glob', help: 'paths to leave out; may be repeated' },
        setting: ['fix', 'upgrade'],
    },
    baseline: {
        input: 'fix-baseline',
        // "false" means no baseline. An empty input cannot say that, since the settings file then wins.
        type: values_text((file) => file.replace(/^false$/i, '')),
        flag: { commands: ['fix'], value: 'file', help: 'a JSON file of tolerated counts' },
        setting: ['fix'],
    },
    goVersion: {
        input: 'fix-go-version',
        type: values_text(),
        flag: { commands: ['fix', 'report'], value: 'version', help: 'the Go that runs go fix' },
        setting: ['fix', 'report', 'upgrade'],
    },
    unsafe: {
        input: 'fix-unsafe',
        type: values_boolean(),
        flag: {
            commands: ['fix'],
            help: 'count every fix that compiles, even one that the Go team has corrected',
        },
        setting: ['fix'],
    },
    suggest: {
        input: 'fix-suggest',
        type: values_boolean(),
        flag: { commands: ['fix'], help: "post fixes as a review, in a pull request's workflow" },
        notPrinted: true,
    },
    write: {
        input: 'fix-write',
        type: keyword('false', 'true', 'commit'),
        flag: { commands: ['fix'], help: 'apply fixes until nothing changes' },
        notPrinted: true,
    },
};
/** Every row. */
const ROWS = [GENERAL, SELECT, SOURCE, CACHE, GATE].flatMap((rows) => Object.values(rows));
/** The gate's rows, each with the name of its field. */
const table_GATE_ROWS = Object.entries(GATE).map(([field, row]) => ({
    ...row,
    field: field,
}));
/** The rows of those inputs. */
const SETTINGS = table_GATE_ROWS.filter(({ setting }) => setting).map((row) => ({
    ...row,
    input: row.input,
}));
/** The settings that a command, or the same feature of the action, reads from the file. */
function settingsOf(command) {
    return SETTINGS.filter(({ setting }) => setting?.includes(command)).map(({ input }) => input);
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
        // hash it cannot be a tag's name. npm 12 refuses to fetch from git without --allow-git.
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
/**
 * For each of the gate's options, the flags that give `command` the value in `wanted`. An option
 * needs no flag if its value is the one in `implied`, which the command has without any flags.
 */
function gateFlags(command, wanted, implied) {
    const entries = GATE_ROWS.map(({ field, input, type, flag, notPrinted }) => {
        const value = wanted[field];
        const isImplied = JSON.stringify(value) === JSON.stringify(implied[field]);
        if (isImplied || notPrinted || !flag?.commands.includes(command))
            return [field, []];
        const name = flagOf(input, command);
        if (typeof value === 'boolean')
            return [field, [value ? name : name.replace('--', '--no-')]];
        const items = [value].flat();
        const texts = type.form === 'lines' ? items : [items.join(',')];
        return [field, texts.map((text) => `${name}=${text}`)];
    });
    return Object.fromEntries(entries);
}

;// CONCATENATED MODULE: ./src/config/context.ts












/** Finds the repository, and captures the environment in which Go and git are run. */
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
        self: findSelf(env, cwd),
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
/* harmony export */   X2: () => (/* binding */ entriesUnder),
/* harmony export */   nX: () => (/* binding */ contentPath)
/* harmony export */ });
/* unused harmony exports OVERLAY_PREFIX, standInFor, apparent, withApparentPaths, overlayFlag */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(497);
// Overlays. The go command's -overlay flag makes it read other content for some files, without any
// change to the checkout. A "stand-in" is the scratch file that has the content for one such path.
// The helpers here let our own code see the same files as the go command.





/** How the name of an overlay's directory starts. */
const OVERLAY_PREFIX = 'gotoolchain-overlay-';
/** The path in an overlay's directory that stands in for another. On Windows, C: becomes C. */
function standInFor(file, dir) {
    return path.join(dir, 'files', file.replace(/^(\w):/, '$1'));
}
/**
 * The path to read for a file's content: its stand-in if it has one, and otherwise the file itself.
 * For a hidden file this is "", at which no file exists.
 */
function contentPath(file, overlay) {
    return overlay?.replace.get(file) ?? file;
}
const STAND_IN = new RegExp(String.raw `[/\\]${OVERLAY_PREFIX}\w+[/\\]files[/\\](.*)`, 's');
/**
 * The inverse of `standInFor`: the path in the checkout for a stand-in. Any other path is returned
 * unchanged.
 *
 * This recognizes the stand-ins of any overlay, not only the current one. `go fix` prints the paths
 * of stand-ins, and caches its output by file content. So a later run may get a cached result that
 * names the stand-ins of an overlay that was deleted long ago.
 */
function apparent(file, paths = path) {
    const [, rest] = STAND_IN.exec(file) ?? [];
    if (rest === undefined)
        return file;
    if (paths.sep === '/')
        return `/${rest}`;
    return /^\w\\/.test(rest) ? rest.replace('\\', ':\\') : `\\\\${rest}`;
}
/**
 * Rewrites the paths of stand-ins to paths in the checkout, in the error output of a go command
 * that ran in `cwd`.
 */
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
/** Returns a function like `entriesOf` that lists a directory as the overlay shows it. */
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
