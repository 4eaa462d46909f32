export const id = 421;
export const ids = [421];
export const modules = {

/***/ 9421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loginFor: () => (/* binding */ loginFor)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _config_events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8401);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3073);
// modules-token: checks that this job may use the token, and has the GOPRIVATE and git it needs.



/** The first git that reads its settings from the variables that go/login.ts sets. */
const OLDEST_GIT = '2.31';
const byVersion = new Intl.Collator('en', { numeric: true }).compare;
/**
 * The login for the GitHub server that runs this job. A mistake in the setup throws here, before
 * any download.
 */
async function loginFor(token, { env, settings }) {
    const fault = (why) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`modules-token ${why}`);
    const event = env.GITHUB_EVENT_NAME ?? '';
    if (_config_events_js__WEBPACK_IMPORTED_MODULE_2__/* .PRIVILEGED_EVENTS */ .w.includes(event)) {
        throw fault(`is not safe on ${event}, where a stranger's go.mod could choose what is fetched. Use it on pull_request or push.`);
    }
    if (/\s/.test(token)) {
        throw fault('has a space or a line break in it. Give one access token, and not an SSH key.');
    }
    const address = env.GITHUB_SERVER_URL || 'https://github.com';
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url?.protocol !== 'https:') {
        throw fault('is sent only over https, and GITHUB_SERVER_URL is not an https URL.');
    }
    if (!settings.get('GOPRIVATE') && !settings.get('GONOPROXY')) {
        const example = `${url.hostname}/${env.GITHUB_REPOSITORY_OWNER || 'OWNER'}`;
        throw fault(`needs GOPRIVATE, which tells Go which modules are private. Set it in the env of the workflow or the job, as in "GOPRIVATE: ${example}".`);
    }
    const git = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__/* .gitVersion */ .r9)(env);
    if (!git || byVersion(git, OLDEST_GIT) < 0) {
        const found = git ? `this is git ${git}` : 'there is no working git on PATH';
        throw fault(`needs git ${OLDEST_GIT} or later, and ${found}. Install it before this step.`);
    }
    return { server: url.origin, token };
}


/***/ })

};
