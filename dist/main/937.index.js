export const id = 937;
export const ids = [937];
export const modules = {

/***/ 9937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   splitTarGz: () => (/* binding */ splitTarGz)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var tar_parse__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3979);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1557);
/* harmony import */ var _net_http_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9663);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5846);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8217);
/* harmony import */ var _zip_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8504);
// Splits a tar.gz file into entries as it arrives.








/** Inflating runs on another thread, but waits for this one between pieces. So they are large. */
const PIECE_BYTES = 512 << 10;
const GUNZIP = { chunkSize: 4 * PIECE_BYTES, highWaterMark: 4 * PIECE_BYTES };
async function* inPieces(body) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        chunks.push(chunk);
        if ((bytes += chunk.length) < PIECE_BYTES)
            continue;
        yield Buffer.concat(chunks.splice(0));
        bytes = 0;
    }
    yield Buffer.concat(chunks);
}
/** Hands each file to `take`, and lets `pace` hold the stream back after so many inflated bytes. */
async function splitTarGz(body, take, pace) {
    let failure;
    const ready = [];
    const parser = new tar_parse__WEBPACK_IMPORTED_MODULE_2__/* .Parser */ .i({ strict: true, brotli: false, zstd: false });
    parser.on('error', (error) => {
        failure ??= new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .VerificationError */ .m(`the archive is damaged: ${error.message}`);
    });
    parser.on('entry', (entry) => {
        const { path: name, type, size, mode = 0 } = entry;
        if (size > _zip_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_ENTRY_BYTES */ .oW)
            failure ??= (0,_zip_js__WEBPACK_IMPORTED_MODULE_7__/* .entryTooLarge */ .gg)();
        if (type !== 'File' && type !== 'OldFile') {
            // Go's archives have no links, and refusing them leaves no way out of the directory.
            const fault = `the archive's entry ${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} is a ${type}, not a plain file`;
            if (type !== 'Directory')
                failure ??= new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .VerificationError */ .m(fault);
            entry.resume();
            return;
        }
        const parts = [];
        entry.on('end', () => ready.push([{ name, parts, deflated: false, size }, (mode & 0o100) !== 0]));
        entry.on('data', (part) => parts.push(part));
    });
    const consume = async (chunks) => {
        let bytes = 0;
        for await (const chunk of chunks) {
            // The parser would inflate a second layer of gzip by itself, past our limits.
            if (bytes === 0 && chunk[0] === 0x1f)
                throw new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .VerificationError */ .m('it is compressed twice');
            parser.write(chunk);
            if (failure)
                throw failure;
            for (const item of ready.splice(0))
                take(...item);
            await pace((bytes += chunk.length));
        }
        parser.end();
        if (failure)
            throw failure;
    };
    // The pipeline reports whichever error it sees first, which may be only the echo of ours.
    let own;
    try {
        await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(inPieces(body), (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)(GUNZIP), (chunks) => consume(chunks).catch((error) => {
            own = error;
            throw error;
        }));
    }
    catch (reported) {
        const error = own ?? reported;
        const code = (0,_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error);
        if (code === 'Z_BUF_ERROR')
            throw new _net_http_js__WEBPACK_IMPORTED_MODULE_4__/* .Unavailable */ .$P('the archive ends early', { transient: true });
        if (code.startsWith('Z_'))
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .VerificationError */ .m(`it is not gzip: ${(0,_error_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        throw error;
    }
}


/***/ })

};
