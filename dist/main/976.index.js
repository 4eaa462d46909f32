export const id = 976;
export const ids = [976];
export const modules = {

/***/ 4358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_map__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(606);


/** Each task may start a go command that uses every core, so more tasks would only cost memory. */
const MAX_TASKS = 8;
/**
 * Maps items concurrently, with at most one task per core. Tasks start in the order of the items,
 * and the results are in that order too.
 */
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
/* unused harmony exports discardAfter, onSignalDuring */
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
    return discardAfter((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), prefix))), use);
}
/** Calls `use` with an existing directory, and removes the directory afterwards or on a signal. */
function discardAfter(dir, use) {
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
// Passing the token for private modules to the git that a go command starts. The token travels only
// in that command's environment, and is never written to a file.
const TOKEN = 'SETUP_GOTOOLCHAIN_MODULES_TOKEN';
/**
 * A credential helper, which git runs with its own sh. The script has only the name of the
 * variable, so the token never appears on a command line.
 */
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
        // A download builds nothing, so do not start a GOCACHEPROG program, which would inherit the
        // token.
        GOCACHEPROG: '',
        [TOKEN]: token,
    };
}
/** What git says when a server refuses a login, or hides a repository from it. */
const REFUSED = /fatal: (?:Authentication failed for|could not read \w+ for|repository|unable to access(?=.*error: 40[13])) '(https?:\/\/[^']+?)\/?'/;
/** Advice for a go command that had the token but could not read a repository, if that happened. */
function explainLoginFailure(stderr, { server }) {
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
// Downloading modules into the module cache. The go commands that run here get the token for
// private modules, so they must be commands that compile nothing. Every other go command runs
// without the token, and finds those modules in the cache.











/** `runGo` with retries and the login. `env` must come from `neutralEnv`, which drops -toolexec. */
async function runDownload({ log, login }, goroot, args, cwd, env) {
    const all = login ? withLogin(env, login) : env;
    const result = await (0,retry/* withRetries */.LH)(log, () => (0,go_goroot/* runGo */.aC)(goroot, args, cwd, all));
    return login ? { ...result, advice: explainLoginFailure(result.stderr, login) } : result;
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
        return (0,worksum/* withWorkCopy */.lO)(file, run, (0,files/* readBytes */.io)((0,go_overlay/* contentPath */.nX)(file.path, overlay), file.name).toString());
    }
    // `go mod download` updates a go.mod that is not tidy, and its go.sum, so it gets copies.
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-download-', async (temp) => {
        for (const name of ['go.mod', 'go.sum']) {
            const from = (0,go_overlay/* contentPath */.nX)(external_node_path_default().join(file.dir, name), overlay);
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
/* harmony export */   jf: () => (/* binding */ noVcsFlags)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
// Adapts the job's GOFLAGS and GOEXPERIMENT for the go commands that this action runs.





/** From this release on, the go command runs git, hg or svn to stamp a binary with its revision. */
const STAMPS_VCS = (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)('1.18beta1');
/**
 * The flag that turns version control stamping off, if the toolchain has it. Otherwise a committed
 * .hg or .svn directory could choose which tool the go command runs, and with what configuration.
 */
function noVcsFlags(toolchain) {
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(toolchain.version, STAMPS_VCS) ? [] : ['-buildvcs=false'];
}
/**
 * The flags to remove from GOFLAGS. -json and -diff change the output that we parse. The coverage
 * flags make the go command ignore an overlay. The flags for profiles, traces and fuzzing work with
 * only one package at a time.
 */
const DROPPED_FLAGS = /^(json|diff|cover\w*|\w+profile|trace|fuzz)$/;
/** Splits GOFLAGS into its build tags and the flags that may stay. `mod` is the value of -mod. */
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
        else if (!DROPPED_FLAGS.test(name))
            rest.push(word);
    }
    return { tags, mod, rest };
}
/**
 * The GOEXPERIMENT names that a toolchain knows, read from the fields of a struct in its source.
 * Undefined if they cannot be read; then all of the user's names are passed to the go command.
 */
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

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ neutralEnv)
/* harmony export */ });
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2853);
// The environment for go commands that are not part of the job's own build, such as those that
// download modules or install tools.

/**
 * The job's environment without the settings for the job's own target, such as GOOS and GOAMD64, so
 * that the go command builds for `native`. Of GOFLAGS, only the flags named in `keep` stay.
 *
 * A setting is cleared with a value such as " " or ",". For an empty variable, the go command would
 * fall back to the `go env -w` file.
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
        // In a job that cross-compiles, CC is a compiler for the job's target and not for `native`.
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
// Recognizing and retrying failed module downloads. The go command gives up at the first download
// that fails. But it keeps the modules that it has fetched, so we can run the whole command again.



const PAUSES_MS = [1000, 2000, 4000, 8000, 16_000];
/** No try starts later than this after the first failure. */
const DEADLINE_MS = 120_000;
/** What to do about a private module for which git has no login. */
const NO_LOGIN = 'Check its name. If it is private, set GOPRIVATE, and give git a login or give the action modules-token. A secret is empty if its name is misspelled, and in a run for a fork or for Dependabot.';
/**
 * The kinds of failed download, each with the messages of go, git and ssh that show it. The first
 * kind that matches counts. "network" is last because only it is retried, and a retry is useless if
 * the output also shows a permanent failure.
 */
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
            // git passes on these errors from curl. Curl says "Could not resolve" for both a name server
            // that did not answer and an unknown host, so both are retried.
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
/**
 * The runs of the action in which a command has used up its retries. Later commands in such a run
 * are not retried. Each run has its own `Log`, so the log serves as the key.
 */
const gaveUp = new WeakSet();
/**
 * Runs a go command, and retries after a network failure, such as a dropped connection, a 429 or a
 * 5xx. Returns the last result.
 */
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
// Keeps the go command from writing to go.work.sum. Even with -mod=readonly, it adds to the
// go.work.sum beside its go.work. So it is given copies of both files in a scratch directory.






/**
 * Makes the paths in a go.work absolute, so that a copy works in any directory. Each directive
 * keeps its line number.
 */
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
/**
 * Copies a go.work and its go.work.sum, and calls `command` with the path to use as GOWORK. `text`
 * is the content for the copy of go.work. In the error output, the copy's path is changed back to
 * the real one.
 */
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
 * Whether the go command builds from the workspace's vendor directory. In that case it needs the
 * real go.work in order to find the directory, and it does not write to go.work.sum. `mod` is the
 * value of the -mod flag.
 */
function isVendored(work, mod) {
    if (mod)
        return mod === 'vendor';
    const list = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(work.dir, 'vendor', 'modules.txt');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(list) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(list, list).toString().startsWith('## workspace');
}


/***/ })

};
