export const id = 986;
export const ids = [986];
export const modules = {

/***/ 6986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stampCheckout: () => (/* binding */ stampCheckout)
/* harmony export */ });
/* unused harmony export stampTree */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2497);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1524);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7184);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3073);
/* harmony import */ var _go_settings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2465);
// For `cache-tests`: "stamps" each file with a modification time that is derived from its content.
// Go keys a test's result on the size, mode and time of each file that the test opens. Every
// checkout has new times, so without this such a test would run again in every job.
//
// Every file is read and hashed; git's hashes are not used. So an edit always changes the time,
// whether the file is tracked, changed, ignored, filtered or marked assume-unchanged.











/** Times are whole microseconds from 1985 to 2015: about 2^50 values, and all fit in a zip file. */
const EARLIEST_SECONDS = Date.UTC(1985, 0) / 1000;
const SPAN_MICROSECONDS = (Date.UTC(2015, 0) - Date.UTC(1985, 0)) * 1000;
function timeOf(hash) {
    return EARLIEST_SECONDS + (parseInt(hash.slice(0, 13), 16) % SPAN_MICROSECONDS) / 1e6;
}
/** Sets the time of everything under `root`, except `.git` and the directories in `skip`. */
function stampTree(root, skip) {
    const stamped = { files: 0, repositories: [] };
    const buffer = Buffer.allocUnsafe(1 << 20);
    function stampFile(file) {
        const fd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r');
        try {
            const { mode, nlink, size } = node_fs__WEBPACK_IMPORTED_MODULE_1___default().fstatSync(fd);
            const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`file ${mode} `);
            for (let left = size, bytes = 1; left > 0 && bytes > 0; left -= bytes) {
                bytes = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(fd, buffer, 0, buffer.length, null);
                hash.update(buffer.subarray(0, bytes));
            }
            const digest = hash.digest('hex');
            // A hard link shares its time with a file that may lie outside the repository.
            if (nlink === 1)
                node_fs__WEBPACK_IMPORTED_MODULE_1___default().lutimesSync(file, timeOf(digest), timeOf(digest));
            stamped.files++;
            return digest;
        }
        finally {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(fd);
        }
    }
    function stampAs(file, contents) {
        const digest = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_5__/* .hashOf */ .q)(contents);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().lutimesSync(file, timeOf(digest), timeOf(digest));
        return digest;
    }
    function stampDirectory(dir) {
        const entries = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir, { withFileTypes: true });
        const contents = ['directory'];
        for (const entry of entries.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .byText */ .z4)(a.name, b.name))) {
            if (entry.name === '.git')
                stamped.repositories.push(dir);
            else
                contents.push(entry.name, stamp(dir + (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep) + entry.name, entry));
        }
        return stampAs(dir, contents);
    }
    /** Stamps a file, link or directory, and returns a hash of its whole content. */
    function stamp(file, type) {
        try {
            if (type.isFile())
                return stampFile(file);
            if (type.isSymbolicLink())
                return stampAs(file, ['link', node_fs__WEBPACK_IMPORTED_MODULE_1___default().readlinkSync(file)]);
            if (type.isDirectory() && !skip.includes(file))
                return stampDirectory(file);
        }
        catch {
            // The file belongs to another user, or has just been removed.
        }
        // The content is unknown. A random hash gives the parent directories new times in every job, so
        // Go does not reuse the result of a test that lists them.
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    }
    stamp(root, node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(root));
    return stamped;
}
/** Sets the times in the checkout, and leaves git's index refreshed. */
async function stampCheckout(context, temp) {
    const { workspace, repository, settings, host, env, log } = context;
    const start = performance.now();
    // These directories may be inside the checkout, but are not part of it. In GOCACHE, the times
    // must also stay as they are, since they show which results the job used.
    const { gocache, gomodcache } = (0,_go_settings_js__WEBPACK_IMPORTED_MODULE_9__/* .goDirs */ .NF)(settings, env, host);
    const skip = [gocache, gomodcache, temp, env.RUNNER_TOOL_CACHE ?? temp].map((dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(dir));
    // A .git above the workspace, as in a home directory, is not this job's checkout.
    const root = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(repository, workspace) ? workspace : repository;
    const { files, repositories } = stampTree(root, skip);
    if (files === 0) {
        const message = 'cache-tests found no files. Put actions/checkout before this step.';
        return log.note({ level: 'notice', message });
    }
    // Until git's index is refreshed, `git diff-index` reports a file with a new time as changed.
    const args = ['update-index', '-q', '--unmerged', '--ignore-submodules', '--refresh'];
    for (const cwd of (0,_base_process_js__WEBPACK_IMPORTED_MODULE_6__/* .lookPath */ .ls)('git', env) ? repositories : []) {
        await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_8__/* .runGit */ .EO)({ repository: cwd, env }, ...args).catch((error) => {
            const message = `cache-tests could not refresh git's index in ${cwd}, so git diff-index may report changes until git status has run: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)((0,_base_error_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error), 500)}`;
            log.note({ level: 'notice', message });
        });
    }
    log.info(`Set the times of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(files, 'file')} from their content (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .since */ .XP)(start)})`);
}


/***/ })

};
