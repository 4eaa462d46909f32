export const id = 752;
export const ids = [752];
export const modules = {

/***/ 4371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  unpackTarGz: () => (/* binding */ unpackTarGz)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/parse.js + 10 modules
var parse = __webpack_require__(3979);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/install/archive/create.ts


/**
 * Returns a function that creates a file and its directory, and gives a descriptor to write to. It
 * remembers the directories, so that each is made only once.
 */
function fileCreator() {
    const made = new Set();
    return (file, executable) => {
        const dir = external_node_path_default().dirname(file);
        if (!made.has(dir))
            external_node_fs_default().mkdirSync(dir, { recursive: true });
        made.add(dir);
        // "wx" refuses a second entry of the same name, which could replace what was hashed.
        return external_node_fs_default().openSync(file, 'wx', executable ? 0o755 : 0o644);
    };
}

// EXTERNAL MODULE: ./src/install/failure.ts
var install_failure = __webpack_require__(8217);
;// CONCATENATED MODULE: ./src/install/archive/targz.ts
// Unpacks a tar.gz file as it arrives. Gzip is one stream, so one thread inflates it while this one
// writes; handing files on to workers would cost more in copying than it saves.









/** zlib's thread waits for the main thread after each piece of input, so the pieces are large. */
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
/** Writes each file where `checker` says. */
async function unpackTarGz(body, checker) {
    // `pipeline` reports the first error that it sees, which may be just a consequence of an error
    // from `unpackTar`. So remember that error, and prefer it.
    let unpackError;
    const write = (tar) => unpackTar(tar, checker).catch((error) => {
        unpackError = error;
        throw error;
    });
    try {
        await (0,promises_.pipeline)(inPieces(body), (0,external_node_zlib_.createGunzip)(GUNZIP), write);
    }
    catch (reported) {
        const error = unpackError ?? reported;
        const code = (0,base_error/* codeOf */.$N)(error);
        if (code === 'Z_BUF_ERROR') {
            throw new unavailable/* Unavailable */.$('the archive ends early', { transient: true });
        }
        if (code.startsWith('Z_'))
            throw new install_failure/* VerificationError */.mk(`it is not gzip: ${(0,base_error/* messageOf */.bD)(error)}`);
        throw error;
    }
}
async function unpackTar(tar, checker) {
    const create = fileCreator();
    let fd;
    let failure;
    const close = () => {
        if (fd !== undefined)
            external_node_fs_default().closeSync(fd);
        fd = undefined;
    };
    /** Runs `step`, and stores its error in `failure`. The parser's callbacks must not throw. */
    const guarded = (name, step) => {
        try {
            if (!failure)
                step();
        }
        catch (error) {
            failure = error instanceof install_failure/* VerificationError */.mk ? error : (0,install_failure/* writeFailure */.EU)(name, error);
        }
    };
    const parser = new parse/* Parser */.i({ strict: true, brotli: false, zstd: false });
    parser.on('error', (error) => {
        failure ??= new install_failure/* VerificationError */.mk(`the archive is damaged: ${error.message}`);
    });
    // Stop feeding the parser at the archive's end. It would buffer any data after that, and copy the
    // whole buffer for each new chunk.
    let feed = (chunk) => parser.write(chunk);
    parser.on('eof', () => (feed = () => undefined));
    parser.on('entry', (entry) => {
        const { path: name, type, size, mode = 0 } = entry;
        guarded(name, () => {
            close();
            // go1.10.8 and go1.11.5 were published with gocache/ and tmp/ beside go/ (golang/go#29906).
            if (checker.isOutsidePrefix(name, size))
                return;
            // Links are refused, since one could lead out of the directory. Go's archives have none.
            if (type === 'File' || type === 'OldFile') {
                fd = create(checker.pathFor(name, size), (mode & 0o100) !== 0);
            }
            else if (type !== 'Directory') {
                throw new install_failure/* VerificationError */.mk(`the archive's entry ${(0,words/* quote */.hD)(name)} is a ${type}, not a file`);
            }
        });
        entry.on('data', (part) => guarded(name, () => fd !== undefined && external_node_fs_default().writeFileSync(fd, part)));
    });
    try {
        let bytes = 0;
        for await (const chunk of tar) {
            // The parser would inflate a second layer of gzip by itself, where our limits do not apply.
            if (bytes === 0 && chunk[0] === 0x1f)
                throw new install_failure/* VerificationError */.mk('it is compressed twice');
            checker.checkUnpacked((bytes += chunk.length));
            feed(chunk);
            if (failure)
                break;
        }
        if (!failure)
            parser.end();
    }
    finally {
        close();
    }
    if (failure)
        throw failure;
}


/***/ })

};
