export const id = 189;
export const ids = [189];
export const modules = {

/***/ 4358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(606);


/** Each task may start a go command that uses every core itself, so more would only cost memory. */
const MAX_TASKS = 8;
/** Maps items side by side, as far as the cores allow. Tasks start in order, and results keep it. */
function inParallel(items, task) {
    return (0,p_map__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .Ay)(items, task, { concurrency: Math.min(node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism(), MAX_TASKS) });
}


/***/ }),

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

/***/ 198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Gq: () => (/* binding */ allInTurn),
/* harmony export */   a6: () => (/* binding */ allInParallel)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _parallel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4358);


/**
 * The results of tasks that have all ended, so that none is cut short by another's failure.
 * Several mistakes of the user's are thrown as one.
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
// Giving a token to the git that one go command starts, through its environment alone.
const TOKEN = 'SETUP_GOTOOLCHAIN_MODULES_TOKEN';
/** git runs this with its own sh. It names the variable, so the token is on no command line. */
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
        // Nothing is built, so the program that keeps build results need not start.
        GOCACHEPROG: '',
        [TOKEN]: token,
    };
}
/** What git says when a server refuses a login, or hides a repository from it. */
const REFUSED = /fatal: (?:Authentication failed for|could not read \w+ for|repository|unable to access(?=.*error: 40[13])) '(https?:\/\/[^']+?)\/?'/;
/** What to do if a go command that had the login was refused a repository. */
function explainRefusal(stderr, { server }) {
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
// Filling the module cache. Only go commands that compile nothing may run here, since they get the
// login for private modules. All others find those modules in the cache.











/** `runGo` with retries and the login. `env` must come from `neutralEnv`, which drops -toolexec. */
async function runDownload({ log, login }, goroot, args, cwd, env) {
    const all = login ? withLogin(env, login) : env;
    const result = await (0,retry/* withRetries */.LH)(log, () => (0,go_goroot/* runGo */.aC)(goroot, args, cwd, all));
    return login ? { ...result, advice: explainRefusal(result.stderr, login) } : result;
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
        return (0,worksum/* withWorkCopy */.lO)(file, run, (0,files/* readBytes */.io)((0,go_overlay/* actual */.Jd)(file.path, overlay), file.name).toString());
    }
    // `go mod download` updates a go.mod that is not tidy, and its go.sum, so it gets copies.
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-download-', async (temp) => {
        for (const name of ['go.mod', 'go.sum']) {
            const from = (0,go_overlay/* actual */.Jd)(external_node_path_default().join(file.dir, name), overlay);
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
/** -json and -diff change what we read. Coverage ignores an overlay, and a profile takes one package. */
const DROPPED = /^(json|diff|cover\w*|\w+profile|trace|fuzz)$/;
/** Separates GOFLAGS into its build tags and the flags that may stay. `mod` is the value of -mod. */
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
        else if (!DROPPED.test(name))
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

/***/ 7106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ jsonObjects)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);



/** Parses what `go list -json` and `go fix -json` print: indented objects, one after another. */
function* jsonObjects(text) {
    // Strings hold no raw newline, so a brace in the first column is always the outermost one.
    const end = /^(?:\{\}|\})/gm;
    const unreadable = (rest) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The go command printed JSON that cannot be read: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(rest.trim())}`);
    let start = 0;
    for (; end.test(text); start = end.lastIndex) {
        const piece = text.slice(start, end.lastIndex);
        let value;
        try {
            value = JSON.parse(piece);
        }
        catch {
            throw unreadable(piece);
        }
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
            yield value;
    }
    if (text.slice(start).trim())
        throw unreadable(text.slice(start));
}


/***/ }),

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ neutralEnv)
/* harmony export */ });
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2853);
// The environment for go commands whose work is not the job's own build.

/**
 * The job's environment, less what it sets for its own target: the result builds for `native`.
 * Of GOFLAGS, only the flags named in `keep` stay. No value is empty, since that would let the
 * `go env -w` file in.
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
        // A job that cross-compiles names the C compiler of its target.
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
// The go command gives up at the first download that fails. It keeps what it has
// fetched, so the whole command can be run again.



const PAUSES_MS = [1000, 2000, 4000, 8000, 16_000];
/** No try starts later than this after the first failure. */
const DEADLINE_MS = 120_000;
/** What to do about a private module for which git has no login. */
const NO_LOGIN = 'Check its name. If it is private, set GOPRIVATE, and give git a login or give the action modules-token. A secret is empty if its name is misspelled, and in a run for a fork or for Dependabot.';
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
// The GOPROXY list and its rules for moving on. See go.dev/ref/mod#goproxy-protocol.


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
/** Tries the entries in turn. The error lists what each one said, and has the last one's status. */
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
// A line of `tools`: what follows "go install", with those of its flags that run no program.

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


/** The newer Go that a go command asked for when it failed, if it did. */
function neededVersion(stderr, running) {
    // Before 1.21 it does not check the go line, and fails on whatever it does not know.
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
// One line of `tools`.


/** As `go tool` does, this leaves debug information out, which halves the size of a cache entry. */
const INSTALL = ['install', '-ldflags=-w'];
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


















/** The flags in GOFLAGS that choose a module's code, or that do not change what a program does. */
const KEPT_FLAGS = ['mod', 'modfile', 'tags', 'modcacherw', 'trimpath'];
/** Prepares a line, which means listing every package that goes into its programs. */
async function localTool(line, setup) {
    const { context, installer } = setup;
    const { text, pkg, flags } = line;
    const { dir, work } = locate(line, context);
    const env = (0,neutral/* neutralEnv */.n)(context, installer.platform, KEPT_FLAGS);
    const { mod, tags } = (0,go_flags/* splitGoflags */.M3)(env.GOFLAGS ?? '');
    // A vendor directory goes with go.mod, and would not match another file.
    const modfile = flags.modfile ? [`-modfile=${flags.modfile}`, '-mod=readonly'] : [];
    const builder = createBuilder(text, setup);
    const run = (args, changes = {}) => builder.run(({ goroot, toolchain }) => {
        const all = [...args, ...(0,go_flags/* noStamp */.Ru)(toolchain), ...tagsFlag(line), ...modfile, pkg];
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
    const clash = sameName(packages);
    if (clash)
        throw badLine(context, text, clash);
    return {
        line: text,
        identity: `${text} (${(0,hash/* hashOf */.q)([...tags, ...packages.flatMap(inputsOf)], 16)})`,
        untracked: packages.some(isUntracked),
        async build(GOBIN) {
            await run(INSTALL, { GOBIN });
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
    // A module of tools is often left out of go.work, so that its requirements raise no others.
    return provides((0,modfile/* readModuleFile */.LI)(goMod, workspace), pkg) ? { dir } : { dir, work };
}
/** Whether a package or a pattern is a module's own, or that of a module which it requires. */
function provides({ modulePath, requires }, pkg) {
    if (pkg === 'tool' || pkg.startsWith('.'))
        return true;
    return [modulePath, ...requires].some((module) => `${pkg}/`.startsWith(`${module}/`));
}
/** Names two programs that `go install` would write to one file, which it does without a word. */
function sameName(packages) {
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
/** A package's module, and the one that its files come from. */
function moduleOf(pkg) {
    const module = (0,json/* isRecord */.u4)(pkg.Module) ? pkg.Module : {};
    return { module, source: (0,json/* isRecord */.u4)(module.Replace) ? module.Replace : module };
}
/** Whether a package may use a header outside its folder, or a C library. `go list` names neither. */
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
/** What a package adds to a program. Its files are read unless they are those of a known version. */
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
// Tools that are named as pkg@version. Nothing in the checkout bears on them.














/** Whether a version always means the same code: a whole semantic version, or a commit. */
function isPinned(version) {
    return /^(v\d+\.\d+\.\d+([-+].+)?|[\da-f]{12,40})$/.test(version);
}
/** The paths of the modules that may provide a package or a pattern, longest first. */
function candidateModules(pkg) {
    const elements = pkg.replace(/\/[^/]*\.\.\..*/, '').split('/');
    return elements.map((_, i) => elements.slice(0, elements.length - i).join('/'));
}
/** Prepares a line. Only a version that is not pinned, such as latest, takes a request. */
async function remoteTool(line, setup) {
    const { text, pkg, version: query = '' } = line;
    const version = isPinned(query) ? query : await remote_resolve(text, pkg, query, setup);
    if (version !== query)
        setup.context.log.info(`Resolved ${pkg}@${query} to ${pkg}@${version}`);
    const args = [...tagsFlag(line), `${pkg}@${version}`];
    return {
        line: text,
        identity: args.join(' '),
        async build(GOBIN, aside) {
            const flags = [
                // The runner has to be able to delete a module cache that was moved aside.
                ...(aside.GOMODCACHE ? ['-modcacherw'] : []),
                // Where the job's own builds share no package with this one, none needs debug information.
                ...(aside.GOCACHE ? ['-gcflags=all=-dwarf=false'] : []),
            ];
            const builder = createBuilder(text, setup);
            const install = [...INSTALL, ...flags, ...tagsFlag(line)];
            const env = { ...aside, GOBIN };
            if (isPrivate(pkg, setup.context)) {
                // The module cache knows a commit only by its pseudo-version.
                const exact = `${pkg}@${version === query ? await remote_resolve(text, pkg, query, setup) : version}`;
                // With -n, the go command downloads all that the build needs, and only prints the rest.
                await builder.run((go) => remote_download(go, [...install, '-n', exact], env, setup));
                const offline = { ...env, ...cacheAsProxy(aside, setup.context) };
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
/** A GOROOT has no go.mod, so none of the checkout's requirements and exclusions apply there. */
function run({ goroot }, args, changes, setup) {
    return (0,retry/* withRetries */.LH)(setup.context.log, () => (0,go_goroot/* runGo */.aC)(goroot, args, goroot, envWith(changes, setup)));
}
/** The same for a command that compiles nothing, and so may have the login. */
function remote_download({ goroot }, args, changes, setup) {
    return (0,download/* runDownload */.a9)(setup.context, goroot, args, goroot, envWith(changes, setup));
}
/** Whether a package takes the login to fetch. */
function isPrivate(pkg, { login, settings }) {
    const patterns = settings.get('GONOPROXY') || settings.get('GOPRIVATE');
    return login !== undefined && (0,proxylist/* matchesPrefix */.WP)(patterns, pkg);
}
/**
 * Settings that make the module cache the only proxy. Even with every module at hand, `go install`
 * asks about deprecation and about other module paths. What is there was verified on its way in.
 */
function cacheAsProxy(aside, { settings, env, host }) {
    const cache = aside.GOMODCACHE ?? (0,go_settings/* goDirs */.NF)(settings, env, host).gomodcache;
    const { href } = (0,external_node_url_.pathToFileURL)(external_node_path_default().join(cache, 'cache', 'download'));
    return { GOPROXY: href.replace(/[,|]/g, encodeURIComponent), GONOPROXY: 'none', GOSUMDB: 'off' };
}
/** The version that a query such as latest, v1 or main stands for now. */
async function remote_resolve(line, pkg, query, setup) {
    const { go, context } = setup;
    const all = (0,go_settings/* loadSettings */.M5)(context.env, context.host, go.goroot).get('GOPROXY');
    let first;
    // As `go install` does, ask the proxies about every path before going to a repository for any.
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
// `tools`: building programs, or taking them from an earlier job, and putting them in GOBIN.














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
        const obtainAll = async (label, some, prepare) => {
            const tools = await (0,settle/* allInParallel */.a6)(some, (line) => prepare(line, setup));
            const [tracked, untracked] = [
                tools.filter((t) => !t.untracked),
                tools.filter((t) => t.untracked),
            ];
            return [
                ...(await obtain(label, tracked, external_node_path_default().join(temp, label), setup, cache)),
                ...(await obtain(label, untracked, external_node_path_default().join(temp, `${label} uncached`), setup)),
            ];
        };
        // Two entries, so that a change to the checkout does not cost the tools that have versions.
        const built = await (0,settle/* settle */.G9)([
            obtainAll('Tools', remote, remoteTool),
            obtainAll('Module tools', local, localTool),
        ]);
        putInGobin(built.flat(), context);
    });
}
/** The settings that `neutralEnv` leaves to the job, and that change a program. */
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
/** Restores or builds tools. The first has its programs in 0/ and its Go in 0.txt, and so on. */
async function obtain(label, given, temp, { context, installer, go }, cache) {
    if (given.length === 0)
        return [];
    const { platform } = installer;
    const tools = given.toSorted((a, b) => (0,collections/* byText */.z4)(a.identity, b.identity));
    const entry = await cache?.(label, {
        platform,
        toolchain: `${installer.tool}/${go.toolchain.name}`,
        tools: tools.map(({ identity }) => identity).concat(settingsOf(context, platform)),
    });
    const saved = entry?.saved;
    const slot = saved ? undefined : entry?.reserve();
    // Go commands that run side by side would each compile the packages that they have in common.
    const built = await (0,settle/* allInTurn */.Gq)(tools, async (tool, i) => {
        const { line } = tool;
        const dir = external_node_path_default().join(saved ?? slot?.dir ?? temp, `${i}`);
        const note = `${dir}.txt`;
        if (saved)
            return { line, dir, how: `built earlier with ${(0,files/* readBytes */.io)(note, note).toString()}` };
        external_node_fs_default().mkdirSync(dir, { recursive: true });
        const builder = await tool.build(dir, entry && slot ? entry.aside : {});
        if ((0,files/* entriesOf */.Mc)(dir).length === 0)
            throw badLine(context, line, 'it names no main package.');
        external_node_fs_default().writeFileSync(note, builder);
        const why = tool.untracked ? '. It uses C or assembly, so it is never cached' : '';
        return { line, dir, how: `built with ${builder}${why}` };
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
            // Another job on this machine may be running the program that is there.
            const copy = external_node_path_default().join(gobin, `.${(0,external_node_crypto_.randomUUID)()}.tmp`);
            external_node_fs_default().copyFileSync(external_node_path_default().join(dir, name), copy);
            external_node_fs_default().chmodSync(copy, 0o755);
            (0,files/* rename */.$w)(copy, external_node_path_default().join(gobin, name));
        }
        context.log.info(`Installed ${(0,words/* shortList */.pg)(names)} (${line}) in ${gobin}: ${how}`);
    }
}


/***/ }),

/***/ 7841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Unavailable),
/* harmony export */   x: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(486);
// The error for anything that a server or the network fails to deliver.


/** A source did not deliver. This is never a failed verification, so another source may be tried. */
class Unavailable extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    detail;
    constructor(message, detail = {}) {
        super(message);
        this.detail = detail;
    }
    /** Whether the source answered that it has no such thing. */
    get notFound() {
        return this.detail.status === 404 || this.detail.status === 410;
    }
}
/** The error for a connection that failed. */
function networkError(url, error, unsent = false) {
    const code = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error);
    const untrusted = /CERT|SIGNATURE/.test(code);
    const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
    return new Unavailable(`${(0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E)(url)}: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) || code}${hint}`, {
        transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
        unsent,
    });
}


/***/ }),

/***/ 486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ redact),
/* harmony export */   f: () => (/* binding */ join)
/* harmony export */ });
// URLs that may hold credentials.
/** A URL without the parts that may hold a credential. */
function redact(url) {
    return `${url.protocol}//${url.host}${url.pathname}`.replace(/\/$/, '');
}
/** Adds to a URL's path, keeping its credentials and query. */
function join(base, rest) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/+$/, '')}/${rest}`;
    return url;
}


/***/ })

};
