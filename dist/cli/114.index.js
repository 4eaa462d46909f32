export const id = 114;
export const ids = [114];
export const modules = {

/***/ 2114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOutdated: () => (/* binding */ checkOutdated)
/* harmony export */ });
/* unused harmony export assess */
/* harmony import */ var _base_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1040);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2054);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3059);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4048);
// Go's support policy: a family is supported until there are two newer ones.






/** Why a toolchain is outdated, and the nearest release that is not. Nothing if it is current. */
function assess(toolchain, releases) {
    const families = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .latestByFamily */ .Nf)(releases);
    const latest = families.find((t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .sameLanguage */ .zf)(t.version, toolchain.version));
    const [, previous] = families.filter((t) => t !== latest && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(toolchain.version, t.version));
    if (previous)
        return { fault: 'is out of support', update: previous };
    if (latest && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(toolchain.version, latest.version)) {
        return { fault: `has a later patch, ${latest.name}`, update: latest };
    }
    return undefined;
}
/** Warns or fails if the toolchain is outdated. `file` is given when its lines chose it. */
async function checkOutdated(toolchain, file, level, catalog, { env, log }) {
    let releases;
    try {
        releases = await catalog.releases();
    }
    catch (error) {
        if (!(error instanceof _resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .NoReleaseList */ .JP))
            throw error;
        const message = `Cannot tell whether ${toolchain.name} is outdated. ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`;
        if (level === 'fail')
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message);
        log.info(message);
        return;
    }
    const verdict = assess(toolchain, releases);
    if (!verdict)
        return;
    const { update } = verdict;
    const { readAdvisories } = await __webpack_require__.e(/* import() */ 525).then(__webpack_require__.bind(__webpack_require__, 525));
    const advisories = await readAdvisories(toolchain, update, env).catch((error) => {
        const why = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\s+/g, ' '), 500);
        log.info(`Cannot list the security advisories for ${toolchain.name}: ${why}`);
        return [];
    });
    const fault = `${toolchain.name} ${verdict.fault}.`;
    const remedy = file ? `To update ${file.name}, run:` : `Ask for ${update.version.text} instead.`;
    const command = file ? [(0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .pinCommand */ .F0)(file, update.name)] : [];
    let stakes = [];
    if (advisories.length > 0) {
        const total = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(advisories.length, 'security advisory affects', 'security advisories affect');
        const ids = advisories.map(({ id, systems }) => id + onlyOn(systems));
        const heading = `${total} ${toolchain.name}`;
        const fixed = howManyFixed(advisories, update);
        stakes = [`${heading}, though not necessarily your program: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortList */ .pg)(ids, 3)}.`, fixed];
        log.summary?.([
            { heading, level: 2 },
            { paragraph: fixed },
            { paragraph: `${fault} ${remedy}` },
            ...command.map((fenced) => ({ fenced, language: 'sh' })),
            { paragraph: SCOPE },
            ...advisoryTables(advisories),
        ]);
    }
    const message = [fault, ...stakes, remedy, ...command].join(' ');
    const place = { file: file?.path, line: (file?.toolchain ?? file?.go)?.line };
    if (level === 'fail')
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, place);
    log.note({ level: 'warning', message, ...place });
}
const SCOPE = [
    'Advisories affect the release, not necessarily your program. ',
    (0,_base_document_js__WEBPACK_IMPORTED_MODULE_5__/* .link */ .nf)('govulncheck', 'https://go.dev/doc/security/vuln/'),
    ' finds the ones that your code calls, but it does not look at the go command or the compiler.',
];
/** The rest are folded away, so that the list does not push the gate's result off the screen. */
const OPEN_ROWS = 5;
const MAX_FOLDED_ROWS = 300;
/** An advisory for another system is marked, not hidden: this job may build programs for that one. */
function onlyOn(systems) {
    return systems.length > 0 ? ` (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(systems.join('; '), 80)} only)` : '';
}
function howManyFixed(advisories, { name }) {
    const fixed = advisories.filter(({ fixedByUpdate }) => fixedByUpdate).length;
    if (advisories.length === 1)
        return `Updating to ${name} ${fixed ? 'fixes' : 'does not fix'} it.`;
    return `Updating to ${name} fixes ${fixed === advisories.length ? 'all' : fixed || 'none'} of them.`;
}
function advisoryTables(advisories) {
    const columns = ['Advisory', 'Package', 'Flaw', 'Fixed in'];
    const rows = advisories.map(({ id, packages, summary, fixedIn, systems }) => [
        // A private database may have IDs of its own, which have no public page.
        /^GO-\d+-\d+$/.test(id) ? (0,_base_document_js__WEBPACK_IMPORTED_MODULE_5__/* .link */ .nf)(id, `https://pkg.go.dev/vuln/${id}`) : id,
        (0,_base_document_js__WEBPACK_IMPORTED_MODULE_5__/* .someCodes */ .Ji)(packages.map((name) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(name, 80)), 2),
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(summary, 200) + onlyOn(systems),
        fixedIn ?? 'no release yet',
    ]);
    const rest = rows.slice(OPEN_ROWS);
    const folded = {
        details: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(rest.length, 'older advisory', 'older advisories'),
        blocks: [{ columns, rows: (0,_base_document_js__WEBPACK_IMPORTED_MODULE_5__/* .firstRows */ .C)(rest, MAX_FOLDED_ROWS) }],
    };
    return [{ columns, rows: rows.slice(0, OPEN_ROWS) }, ...(rest.length > 0 ? [folded] : [])];
}


/***/ })

};
