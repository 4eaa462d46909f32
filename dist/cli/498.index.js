export const id = 498;
export const ids = [498];
export const modules = {

/***/ 5958:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
// Parsing YAML. The library is large, so only code that is loaded with import() may use this.


const MAX_DEPTH = 100;
/**
 * Parses YAML text. `name` is what messages call the file. Deep nesting is refused before parsing:
 * the library would overflow the stack, and V8 aborts the process if the stack overflows while it
 * is compiling a regular expression.
 */
function parseYaml(text, { name, file }, options) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length <= MAX_DEPTH)
            continue;
        const line = text.slice(0, parser.offset).split('\n').length;
        throw new _error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name}:${line}: this is nested over ${MAX_DEPTH} levels deep. Flatten it.`, { file, line });
    }
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, options);
}


/***/ }),

/***/ 7498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseSettings: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8815);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _base_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5958);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6856);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6599);
// Parsing the settings file. The YAML library is large, so load this with import().








const MAX_BYTES = 64 << 10;
/** Parses and checks the file called `name` in `repository`. */
function parseSettings(bytes, repository, name) {
    if (bytes.length > MAX_BYTES) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${name} is larger than the limit of 64 KiB. Is it the right file?`);
    }
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_1__/* .LineCounter */ .HN();
    const lineOf = (at) => lineCounter.linePos((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(at) ? (at.range?.[0] ?? 0) : Number(at)).line;
    const fail = (at, message) => {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${name}:${lineOf(at)}: ${message}`, { file, line: lineOf(at) });
    };
    const options = { lineCounter, prettyErrors: false, uniqueKeys: false };
    const source = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(bytes);
    const { contents, errors, warnings } = (0,_base_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .parseYaml */ .h)(source, { name, file }, options);
    const pasted = source.search(/^[\w :-]*\u00a0/m);
    if (pasted >= 0)
        fail(pasted, 'this line has a no-break space. Retype it with plain spaces.');
    for (const { code, message, pos } of [...errors, ...warnings]) {
        if (code === 'MULTIPLE_DOCS')
            fail(pos[0], 'a second document starts here. Keep one.');
        fail(pos[0], `this is not valid YAML: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(message, 200)}. Check the indents and quotes.`);
    }
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(contents) && !isEmpty(contents)) {
        fail(contents, 'write each setting as a name and a value, such as "fix-targets: auto".');
    }
    const texts = new Map();
    const lines = new Map();
    for (const { key, value } of (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(contents) ? contents.items : []) {
        const row = rowOf(key, fail);
        const setting = row.input;
        if (texts.has(setting))
            fail(key, `${setting} is set twice. Keep one.`);
        const text = textOf(row, value, fail);
        try {
            (0,_options_js__WEBPACK_IMPORTED_MODULE_6__/* .parseOptions */ .A)((input) => (input === setting ? text : ''));
        }
        catch (error) {
            fail(key, (0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
        }
        texts.set(setting, text);
        if (text.trim())
            lines.set(setting, lineOf(key));
    }
    return { path: file, name, values: (0,_options_js__WEBPACK_IMPORTED_MODULE_6__/* .parseOptions */ .A)((input) => texts.get(input)).fix, lines };
}
function isEmpty(node) {
    return node === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(node) && node.value === null);
}
/** The table's row for a key of the file. */
function rowOf(key, fail) {
    const name = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(key) ? String(key.value) : '';
    const row = _table_js__WEBPACK_IMPORTED_MODULE_7__/* .SETTINGS */ .yy.find(({ input }) => input === name);
    if (row)
        return row;
    if (_table_js__WEBPACK_IMPORTED_MODULE_7__/* .ROWS */ .Ir.some(({ input }) => input === name)) {
        fail(key, `${name} cannot be set in this file. Set it in the workflow.`);
    }
    const names = _table_js__WEBPACK_IMPORTED_MODULE_7__/* .SETTINGS */ .yy.map(({ input }) => input);
    const guess = name.toLowerCase().replace(/^(fix[-_]?|--)?/, 'fix-');
    const hint = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(guess, 80), names) || ` Use one of: ${names.join(', ')}.`;
    return fail(key, `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is not a setting.${hint}`);
}
/** A YAML value as the text of an input. Aliases are refused, since they can expand without limit. */
function textOf({ input: setting, type }, value, fail) {
    const isList = type.form === 'list' || type.form === 'lines';
    const items = isList && (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(value) ? value.items : [value];
    const texts = items.map((item) => {
        if (isEmpty(item))
            return '';
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isAlias */ .Vj)(item))
            fail(item, `${setting} takes no alias. If the * is a glob's, add quotes.`);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(item))
            fail(item, `${setting} takes ${isList ? 'a plain list' : 'one value'}.`);
        // Take the text as it is written: YAML would read the version 1.30 as the number 1.3.
        const text = item.source ?? '';
        if (text.includes('${{'))
            fail(item, `${setting} has an expression. Set it in the workflow.`);
        return text;
    });
    return texts.join('\n');
}


/***/ })

};
