export const id = 38;
export const ids = [38];
export const modules = {

/***/ 5038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseVersionFile: () => (/* binding */ parseVersionFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _spec_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9065);
// The version files of goenv (.go-version), asdf (.tool-versions) and mise (mise.toml).






const GO_TOOLS = ['go', 'golang', 'core:go'];
/** The first version that a file asks for, as written and as parsed. */
function parseVersionFile(bytes, name) {
    const content = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D4)(bytes);
    const [text, example] = /\.toml$/i.test(name)
        ? [fromMise(content, name), 'go = "1.25.3" under [tools]']
        : /\.tool-versions$/i.test(name)
            ? [fromToolVersions(content), 'golang 1.25.3']
            : [fromPlain(content), '1.25.3'];
    if (!text)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} names no Go version. Add a line like: ${example}`);
    return { text, spec: parseToolVersion(text, name) };
}
function meaningfulLines(content) {
    return content
        .split('\n')
        .map((line) => line.replace(/#.*/s, '').trim())
        .filter(Boolean);
}
function fromPlain(content) {
    const [line] = meaningfulLines(content);
    // Several words on a line are a list of versions, of which the first counts, unless they make up
    // a range such as ">=1.24 <1.26".
    return line && /[<>=|^~]| - /.test(line) ? line : line?.split(/\s/, 1)[0];
}
function fromToolVersions(content) {
    return meaningfulLines(content)
        .map((line) => line.split(/\s+/, 2))
        .find(([tool = '']) => GO_TOOLS.includes(tool))?.[1];
}
function fromMise(content, name) {
    let tools;
    try {
        tools = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(content).tools;
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const [cause] = error.message.split('\n');
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${error.line}: ${cause ?? ''}. Fix that line.`);
    }
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(tools))
        return undefined;
    const [first] = [GO_TOOLS.map((tool) => tools[tool]).find(Boolean)].flat();
    let value = first;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(first)) {
        const [key, inner] = Object.entries(first).find(([k]) => /^(prefix|ref|path)$/.test(k)) ?? [];
        value = key && typeof inner === 'string' ? `${key}:${inner}` : first.version;
    }
    if (typeof value === 'number') {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}: the Go version is a number, so 1.20 would be 1.2. Quote it.`);
    }
    return typeof value === 'string' ? value.trim() : undefined;
}
/**
 * Parses a version from a version file: any form that go-version takes, and the forms of asdf and
 * mise, such as `system`, `prefix:1.20` and `sub-0.1:latest` (one minor version before the latest).
 */
function parseToolVersion(text, name) {
    if (text === 'system')
        return { kind: 'system' };
    if (text === 'sub-0.1:latest')
        return { kind: 'oldstable' };
    const [, minors, major, minor] = /^sub-0\.(\d+):(\d+)\.(\d+)/.exec(text) ?? [];
    if (major)
        return (0,_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSpec */ .F)(`${major}.${Number(minor) - Number(minors)}`, name);
    if (/^(ref|path|sub-[\d.]+):/.test(text)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not a release of Go. Name one, as in 1.25.3.`);
    }
    return (0,_spec_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSpec */ .F)(text.replace(/^(prefix|latest):/, ''), name);
}


/***/ })

};
