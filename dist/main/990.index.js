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

/***/ 990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   downloadModules: () => (/* binding */ downloadModules)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_settle_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(198);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _config_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6234);
/* harmony import */ var _go_download_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4253);
/* harmony import */ var _go_modules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43);
/* harmony import */ var _go_retry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6616);
/* harmony import */ var _select_decide_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5182);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3059);
// The input `download-modules`: fills the module cache with the project's dependencies.










/** Downloads what the modules at or below the working directory need. */
async function downloadModules(setup) {
    const { context } = setup;
    const { log } = context;
    const option = context.login
        ? 'download-modules, which modules-token turns on,'
        : (0,_config_names_js__WEBPACK_IMPORTED_MODULE_8__/* .optionName */ .f)(context, 'download-modules');
    const { modules, broken } = (0,_go_modules_js__WEBPACK_IMPORTED_MODULE_4__/* .findModules */ .th)(context);
    for (const { error } of broken) {
        log.note({ ...(0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .noteOf */ .kH)(error, 'warning'), message: `${option} skips ${error.message}` });
    }
    if (modules.length + broken.length === 0) {
        const message = `${option} found no go.mod. Check the working directory, and that the repository is checked out first.`;
        log.note({ level: 'warning', message });
    }
    // One command serves all the members of a workspace.
    const files = modules.map(({ file, work }) => work ?? file);
    await (0,_base_settle_js__WEBPACK_IMPORTED_MODULE_1__/* .allInParallel */ .a6)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(files, (file) => file.path).values(), async ([file]) => {
        if ((0,_go_download_js__WEBPACK_IMPORTED_MODULE_3__/* .usesVendor */ .l1)(file, context)) {
            return log.info(`Nothing to download for ${file.name}, which is vendored`);
        }
        const start = performance.now();
        const result = await download(file, setup);
        if (result.status !== 0) {
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${option} failed for ${file.name}:\n${(0,_go_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .explainFailure */ .SP)(result)}`);
        }
        log.info(`Downloaded the dependencies of ${file.name} (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .since */ .XP)(start)})`);
    });
}
async function download(file, { context, installer, go, pathOnly }) {
    const { goroot } = (0,_select_decide_js__WEBPACK_IMPORTED_MODULE_6__/* .builds */ .GW)(go.toolchain.version, file)
        ? go
        : await installer.install({ toolchain: (0,_select_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .moduleToolchain */ .my)(file).toolchain, pathOnly });
    return (0,_go_download_js__WEBPACK_IMPORTED_MODULE_3__/* .downloadFor */ .MT)(file, goroot, context);
}


/***/ })

};
