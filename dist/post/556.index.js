export const id = 556;
export const ids = [556];
export const modules = {

/***/ 556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withoutPrivateCode: () => (/* binding */ withoutPrivateCode)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(24);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(659);
;// CONCATENATED MODULE: ./src/github/event.ts
// The event that started the workflow, as far as it says what changed and who can see it.


/** A commit's ID, or "" for anything else. GitHub writes zeros for a commit that does not exist. */
function commitId(value) {
    return /^(?!0+$)[\da-f]{7,64}$/.exec(textOf(value))?.[0] ?? '';
}
function readPayload(env) {
    try {
        return JSON.parse(external_node_fs_default().readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    }
    catch {
        return undefined;
    }
}
/** Whether the event says that the repository is private, as it also does for an internal one. */
function isPrivateRepository(env) {
    const payload = readPayload(env);
    return (0,json/* isRecord */.u4)(payload) && (0,json/* isRecord */.u4)(payload.repository) && payload.repository.private === true;
}
/** Reads a pull request, merge group or push. Other events have no changes. */
function readEvent(env) {
    const payload = readPayload(env);
    if (payload === undefined)
        return undefined;
    const at = (path) => path
        .split('.')
        .reduce((value, key) => (isRecord(value) ? value[key] : undefined), payload);
    const commit = (path) => commitId(at(path));
    switch (env.GITHUB_EVENT_NAME) {
        case 'pull_request':
        case 'pull_request_target':
            return {
                base: commit('pull_request.base.sha'),
                head: commit('pull_request.head.sha'),
                pull: {
                    number: Number(at('pull_request.number') ?? at('number')),
                    changedFiles: Number(at('pull_request.changed_files') ?? 0),
                },
            };
        case 'merge_group':
            return { base: commit('merge_group.base_sha'), head: commit('merge_group.head_sha') };
        case 'push': {
            // The first push of the default branch itself has nothing to be compared with.
            const trunk = textOf(at('repository.default_branch'));
            const base = commit('before') || (at('ref') === `refs/heads/${trunk}` ? '' : trunk);
            // For an annotated tag, "after" is the tag object and not the commit.
            const isTag = textOf(at('ref')).startsWith('refs/tags/');
            const tagged = isTag && (commit('head_commit.id') || commitId(env.GITHUB_SHA));
            return { base, head: tagged || commit('after') };
        }
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: ./src/cache/private.ts
// Keeping private modules out of a cache that anyone can read.

const RISK = "this job had modules-token, and the event does not say that the repository is private. Anyone who opens a pull request can read a public repository's caches.";
/** What a job that had modules-token may save. `mode` is the text of the input `cache`. */
function withoutPrivateCode(pending, mode, log) {
    const harmless = pending.filter(({ kind }) => kind === 'toolchain');
    if (harmless.length === pending.length || isPrivateRepository(process.env))
        return pending;
    if (mode.toLowerCase() !== 'true') {
        log.info(`Modules, builds and tools are not saved, since ${RISK}`);
        return harmless;
    }
    log.note({
        level: 'warning',
        message: `cache: true may publish private code, since ${RISK} Remove it to save none.`,
    });
    return pending;
}


/***/ })

};
