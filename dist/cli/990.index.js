export const id = 990;
export const ids = [990];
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

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ neutralEnv)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5619);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2853);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(259);
// The environment for go commands whose work is not the job's own build.



/**
 * The job's environment, less what it sets for its own target: the result builds for `native`.
 * Of GOFLAGS, only the flags named in `keep` stay. No value is empty, since that would let the
 * `go env -w` file in.
 */
function neutralEnv(context, native, keep) {
    const { env, settings } = context;
    const { tags, rest } = (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    const flags = rest
        .concat(tags.length > 0 ? `-tags=${tags.join(',')}` : [])
        .filter((flag) => keep.includes(/\w+/.exec(flag)?.[0] ?? '') && !/-mod=vendor/.test(flag));
    const isCross = (0,_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .platformName */ .$r)((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defaultTarget */ .z)(context, native)) !== (0,_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .platformName */ .$r)(native);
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

/***/ 990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   downloadModules: () => (/* binding */ downloadModules)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3027);
/* harmony import */ var _base_settle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(198);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7184);
/* harmony import */ var _config_names_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(6234);
/* harmony import */ var _go_flags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2853);
/* harmony import */ var _go_goroot_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7030);
/* harmony import */ var _go_modules_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43);
/* harmony import */ var _go_neutral_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5377);
/* harmony import */ var _go_retry_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6616);
/* harmony import */ var _go_worksum_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1082);
/* harmony import */ var _select_decide_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5182);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(3059);
// download-modules: filling the module cache.

















/** Downloads what the modules at or below the working directory need. */
async function downloadModules(setup) {
    const { context } = setup;
    const { log, settings } = context;
    const option = (0,_config_names_js__WEBPACK_IMPORTED_MODULE_15__/* .optionName */ .f)(context, 'download-modules');
    const { modules, broken } = (0,_go_modules_js__WEBPACK_IMPORTED_MODULE_9__/* .findModules */ .th)(context);
    for (const { error } of broken) {
        log.note({ ...(0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .noteOf */ .kH)(error, 'warning'), message: `${option} skips ${error.message}` });
    }
    if (modules.length + broken.length === 0) {
        const message = `${option} found no go.mod. Check the working directory, and that the repository is checked out first.`;
        log.note({ level: 'warning', message });
    }
    const { mod } = (0,_go_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .splitGoflags */ .M3)(settings.get('GOFLAGS'));
    // One command serves all the members of a workspace.
    const files = modules.map(({ file, work }) => work ?? file);
    await (0,_base_settle_js__WEBPACK_IMPORTED_MODULE_5__/* .allInParallel */ .a6)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .groupBy */ .$z)(files, (file) => file.path).values(), async ([file]) => {
        if (usesVendor(file, mod)) {
            return log.info(`Nothing to download for ${file.name}, which is vendored`);
        }
        const start = performance.now();
        const result = await download(file, setup);
        if (result.status !== 0) {
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${option} failed for ${file.name}:\n${(0,_go_retry_js__WEBPACK_IMPORTED_MODULE_11__/* .explainFailure */ .SP)(result)}`);
        }
        log.info(`Downloaded the dependencies of ${file.name} (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .since */ .XP)(start)})`);
    });
}
/** Whether a module or a workspace is built from its vendor directory, given the flag -mod. */
function usesVendor(file, mod) {
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file.dir, 'vendor', 'modules.txt')))
        return false;
    return file.kind === 'work' ? (0,_go_worksum_js__WEBPACK_IMPORTED_MODULE_12__/* .isVendored */ .Ee)(file, mod) : mod === '' || mod === 'vendor';
}
async function download(file, { context, installer, go, pathOnly }) {
    const { goroot } = (0,_select_decide_js__WEBPACK_IMPORTED_MODULE_13__/* .builds */ .GW)(go.toolchain.version, file)
        ? go
        : await installer.install({ toolchain: (0,_select_lines_js__WEBPACK_IMPORTED_MODULE_14__/* .moduleToolchain */ .my)(file).toolchain, pathOnly });
    const env = (0,_go_neutral_js__WEBPACK_IMPORTED_MODULE_10__/* .neutralEnv */ .n)(context, installer.platform, ['modcacherw']);
    const run = (GOWORK, ...flags) => (0,_go_retry_js__WEBPACK_IMPORTED_MODULE_11__/* .withRetries */ .LH)(context.log, () => (0,_go_goroot_js__WEBPACK_IMPORTED_MODULE_8__/* .runGo */ .aC)(goroot, ['mod', 'download', ...flags], file.dir, { ...env, GOWORK }));
    if (file.kind === 'work')
        return (0,_go_worksum_js__WEBPACK_IMPORTED_MODULE_12__/* .withWorkCopy */ .lO)(file, run);
    // `go mod download` updates a go.mod that is not tidy, and its go.sum, so it gets copies.
    return (0,_base_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchDir */ .Cc)('gotoolchain-download-', async (temp) => {
        for (const name of ['go.mod', 'go.sum']) {
            const from = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file.dir, name);
            if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(from))
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(temp, name), (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(from, from));
        }
        return await run('off', `-modfile=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(temp, 'go.mod')}`);
    });
}


/***/ })

};
