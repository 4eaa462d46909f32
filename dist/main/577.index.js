export const id = 577;
export const ids = [577];
export const modules = {

/***/ 8217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ writeFailure),
/* harmony export */   mk: () => (/* binding */ VerificationError),
/* harmony export */   yT: () => (/* binding */ limitError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
// The errors for a download that is damaged or cannot be verified.


/** A download is not what was published. Unlike with `Unavailable`, no other source is tried. */
class VerificationError extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** The error for an archive that is too large. */
function limitError(limit) {
    return new VerificationError(`the archive is past the limit of ${limit}`);
}
/** Errors in writing a file that are caused by the archive, not by this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;
/**
 * The error for an archive's file that could not be written. It is a `VerificationError` only if
 * the archive is at fault, and not, for example, if the disk is full.
 */
function writeFailure(name, cause) {
    const { code = '', message } = cause;
    if (!ARCHIVE_FAULTS.test(code))
        return Object.assign(new Error(message), { code });
    const why = code === 'EEXIST' ? 'its name is used twice' : message;
    return new VerificationError(`the archive's entry ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is damaged: ${why}`);
}


/***/ }),

/***/ 9406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Or: () => (/* binding */ tryProxies),
/* harmony export */   WP: () => (/* binding */ matchesPrefix),
/* harmony export */   WY: () => (/* binding */ parseProxyList)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _net_unavailable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7841);
// The GOPROXY list, and when to fall back to its next entry. See go.dev/ref/mod#goproxy-protocol.


/** Parses GOPROXY. Errors give an entry's position, since its text may hold a credential. */
function parseProxyList(goproxy) {
    const entries = [];
    for (const [, raw = '', separator] of (goproxy || 'direct').matchAll(/([^,|]*)([,|]|$)/g)) {
        const text = raw.trim();
        if (text === '')
            continue;
        if (text === 'direct' || text === 'off') {
            return [...entries, { proxy: text, fallBackOnError: false }];
        }
        const isBareHost = /[.:/]/.test(text) && !text.includes(':/') && !text.startsWith('/');
        const address = isBareHost ? `https://${text}` : text;
        const fault = (what) => new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`GOPROXY: entry ${entries.length + 1} ${what}.`);
        if (!/^(https?|file):\/\//i.test(address) || !URL.canParse(address)) {
            throw fault('is not valid. Use an https, http or file:/// URL, direct, or off');
        }
        const proxy = new URL(address);
        if (proxy.protocol === 'http:' && (proxy.username || proxy.password)) {
            throw fault('has credentials, which Go never sends over http. Use https');
        }
        if (proxy.protocol === 'file:' && proxy.host) {
            throw fault('is a file URL with a host. Write file:///path');
        }
        entries.push({ proxy, fallBackOnError: separator === '|' });
    }
    if (entries.length === 0)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('GOPROXY has no entries. Add one, or unset it.');
    return entries;
}
/** Tries the entries in turn. If all fail, the error has every message, and the last status. */
async function tryProxies(entries, attempt) {
    const failures = [];
    for (const { proxy, fallBackOnError } of entries) {
        try {
            return await attempt(proxy);
        }
        catch (error) {
            if (!(error instanceof _net_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$))
                throw error;
            failures.push(error);
            if (!error.notFound && !fallBackOnError)
                break;
        }
    }
    const status = failures.at(-1)?.detail.status;
    throw new _net_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(failures.map(({ message }) => message).join('; '), { status });
}
/** Whether a list like GOPRIVATE has a glob that matches a prefix of a module's path. */
function matchesPrefix(globs, modulePath) {
    const elements = modulePath.split('/');
    return globs.split(',').some((glob) => {
        const parts = glob.replace(/\/$/, '').split('/');
        return parts.every((part, i) => matchesElement(part, elements[i]));
    });
}
function matchesElement(glob, element) {
    const source = glob
        .replace(/[.+(){}|$]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replaceAll('?', '.');
    try {
        return element !== undefined && new RegExp(`^${source}$`).test(element);
    }
    catch {
        return false; // The go command skips a malformed pattern too.
    }
}


/***/ }),

/***/ 6577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRemote: () => (/* binding */ openRemote)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/platform.ts
var go_platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/net/credentials.ts
var credentials = __webpack_require__(6729);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __webpack_require__(8217);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/net/http.ts + 1 modules
var http = __webpack_require__(6435);
// EXTERNAL MODULE: ./src/net/url.ts
var net_url = __webpack_require__(486);
// EXTERNAL MODULE: ./src/install/sources/proxylist.ts
var proxylist = __webpack_require__(9406);
// EXTERNAL MODULE: ./src/install/module.ts
var install_module = __webpack_require__(3839);
;// CONCATENATED MODULE: ./src/install/sources/source.ts
// What a source of toolchains has to provide. moduleproxy.ts and site.ts are the two sources.
/** The size limit for a list of releases. Go's own is about 2 MiB. */
const MAX_LIST_BYTES = 16 << 20;

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
;// CONCATENATED MODULE: ./src/install/sumdb/note.ts
// Signed notes, the form in which a checksum database publishes its tree head.
// See pkg.go.dev/golang.org/x/mod/sumdb/note.



const ED25519 = 1;
const MAX_SIGNATURES = 100;
/** Parses "NAME+ID+KEY". */
function parseVerifier(text) {
    const [, name, hex, base64] = /^([^\s+]+)\+([\da-f]{8})\+([\w+/]{44})$/i.exec(text) ?? [];
    if (!name || !hex || !base64)
        return undefined;
    const bytes = Buffer.from(base64, 'base64');
    const id = (0,hash/* sha256 */.s)(`${name}\n`, bytes).subarray(0, 4);
    if (bytes[0] !== ED25519 || !id.equals(Buffer.from(hex, 'hex')))
        return undefined;
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: bytes.subarray(1).toString('base64url') };
    return { name, id, key: (0,external_node_crypto_.createPublicKey)({ key: jwk, format: 'jwk' }) };
}
/** Returns a note's text if the verifier signed it. Signatures by other keys are skipped. */
function openNote(note, { name, id, key }) {
    const split = note.lastIndexOf('\n\n');
    const text = note.slice(0, split + 1);
    const lines = note.slice(split + 2, -1).split('\n');
    if (split < 0 || !note.endsWith('\n') || lines.length > MAX_SIGNATURES) {
        throw new failure/* VerificationError */.mk('the signed tree head is malformed');
    }
    for (const line of lines) {
        const [dash, signer, base64 = ''] = line.split(' ');
        if (dash !== '—')
            throw new failure/* VerificationError */.mk('the tree head has a malformed signature');
        const signature = Buffer.from(base64, 'base64');
        if (signer !== name || !signature.subarray(0, 4).equals(id))
            continue;
        if ((0,external_node_crypto_.verify)(null, Buffer.from(text), key, signature.subarray(4)))
            return text;
        throw new failure/* VerificationError */.mk(`the tree head's signature by ${name} is invalid`);
    }
    throw new failure/* VerificationError */.mk(`the tree head is not signed by the key of ${name}`);
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/install/sumdb/tlog.ts
// Proving that a record is in a transparent log, from the log's tiles.
// See research.swtch.com/tlog and RFC 6962, section 2.1.




/** A tile holds up to 256 hashes from every eighth level of the tree. */
const TILE_HEIGHT = 8;
const TILE_WIDTH = 2 ** TILE_HEIGHT;
const HASH_BYTES = 32;
/** A leaf's hash starts with the byte 0, and an inner node's with 1. */
const leafHash = (text) => (0,hash/* sha256 */.s)(Buffer.of(0), text);
const nodeHash = (...children) => (0,hash/* sha256 */.s)(Buffer.of(1), ...children);
/** The root of a complete subtree, from its bottom row of hashes. */
function fold(row) {
    if (row.length === HASH_BYTES)
        return row;
    return nodeHash(fold(row.subarray(0, row.length / 2)), fold(row.subarray(row.length / 2)));
}
/** Tile 1234067 is at x001/x234/067. */
function tilePath(level, index) {
    const digits = String(index);
    const groups = digits.padStart(3 * Math.ceil(digits.length / 3), '0').match(/.../g) ?? [];
    const name = groups.map((group, i) => (i < groups.length - 1 ? `x${group}` : group)).join('/');
    return `tile/${TILE_HEIGHT}/${level}/${name}`;
}
/** Throws unless `text` is record number `id` of the tree. Every tile that is read is checked. */
async function proveRecord(id, text, tree, read) {
    const fetchOnce = (0,collections/* memoize */.Bj)(read);
    const unproven = () => new failure/* VerificationError */.mk(`the log's tiles do not prove that record ${id} is in the signed tree`);
    async function tile(level, index) {
        const path = tilePath(level, index);
        const width = Math.floor(tree.size / TILE_WIDTH ** level) - index * TILE_WIDTH;
        const sized = async (file, hashes) => {
            const data = await fetchOnce(file);
            if (data.length === hashes * HASH_BYTES)
                return data;
            throw new failure/* VerificationError */.mk(`${file} has the wrong size`);
        };
        if (width >= TILE_WIDTH)
            return sized(path, TILE_WIDTH);
        return sized(`${path}.p/${width}`, width).catch((error) => {
            // A server may drop a partial tile once the full one exists.
            if (error instanceof unavailable/* Unavailable */.$)
                return sized(path, TILE_WIDTH);
            throw error;
        });
    }
    /** The hash that the tiles give for the 2^height records from `start`. */
    async function stored(start, height) {
        const level = Math.floor(height / TILE_HEIGHT);
        const first = start / TILE_WIDTH ** level;
        const data = await tile(level, Math.floor(first / TILE_WIDTH));
        const offset = (first % TILE_WIDTH) * HASH_BYTES;
        return fold(data.subarray(offset, offset + 2 ** (height % TILE_HEIGHT) * HASH_BYTES));
    }
    /**
     * The hash of `count` records from `start`. The hash of record `id` is computed from `text`, and
     * all other hashes come from tiles.
     */
    async function hash(start, count) {
        let height = 0;
        while (2 ** height < count)
            height++;
        const complete = 2 ** height === count;
        if (complete && (id < start || id >= start + count))
            return stored(start, height);
        const half = 2 ** (height - 1);
        const computed = count === 1
            ? leafHash(text)
            : nodeHash(...(await Promise.all([hash(start, half), hash(start + half, count - half)])));
        if (complete && height % TILE_HEIGHT === 0 && !computed.equals(await stored(start, height))) {
            throw unproven();
        }
        return computed;
    }
    if (id >= tree.size || !(await hash(0, tree.size)).equals(tree.hash))
        throw unproven();
}

;// CONCATENATED MODULE: ./src/install/sumdb/sumdb.ts
// Looks up a module's hash in the checksum database. See go.dev/ref/mod#checksum-database.
//
// The database answers with a record and a signed tree head. note.ts checks the signature, and
// tlog.ts proves that the record is in that tree.









/** The key of Go's checksum database, which the go command has built in too. */
const GO_KEY = 'sum.golang.org+033de0ae+Ac4zctda0e5eza+HJyk9SxEdh+s3Ux18htTTAD8OuAn8';
const GO_NAME = GO_KEY.slice(0, GO_KEY.indexOf('+'));
const GO_ALIAS = 'sum.golang.google.cn';
const MAX_FILE_BYTES = 1 << 20;
/** Parses GOSUMDB: "NAME", "KEY" or "KEY URL". */
function parseDatabase(gosumdb) {
    const text = gosumdb === GO_ALIAS ? `${GO_NAME} https://${GO_ALIAS}` : gosumdb || GO_NAME;
    const [key = '', url, ...rest] = text.trim().split(/\s+/);
    const verifier = parseVerifier(key === GO_NAME ? GO_KEY : key);
    const addresses = [`https://${verifier?.name ?? ''}`, url ?? []].flat();
    const valid = (address) => /^(https?:|file:\/\/)\//.test(address) && URL.canParse(address);
    if (!verifier || rest.length > 0 || !addresses.every(valid)) {
        throw new error/* UserError */.yo('GOSUMDB is not valid. Use "NAME+ID+KEY", then a URL if any, or unset it.');
    }
    return { verifier, url: url === undefined ? undefined : new URL(url) };
}
/**
 * Returns a function that reads the database's files: from the URL in GOSUMDB, or else through the
 * first proxy that offers the database, or else from the database's own host.
 */
async function connect({ verifier: { name }, url }, proxies, requestFor) {
    const get = (base, path) => (0,http/* fetchBytes */.c)((0,net_url/* join */.f)(base, path), requestFor(base), MAX_FILE_BYTES);
    const direct = new URL(`https://${name}`);
    const base = url ??
        (await (0,proxylist/* tryProxies */.Or)(proxies, async (proxy) => {
            if (typeof proxy === 'string')
                return direct;
            await get(proxy, `sumdb/${name}/supported`);
            return (0,net_url/* join */.f)(proxy, `sumdb/${name}`);
        }).catch((error) => {
            if (error instanceof unavailable/* Unavailable */.$ && error.notFound)
                return direct;
            throw error;
        }));
    return (path) => get(base, path);
}
/** The `h1:` hash of a module version, once its record is proven to be in a signed tree. */
async function lookUp(module, version, verifier, read) {
    const answer = (await read(`lookup/${module}@${(0,install_module/* escapeModule */.cM)(version)}`)).toString();
    const end = answer.indexOf('\n\n');
    const [head, id] = /^(0|[1-9]\d{0,14})\n/.exec(answer) ?? [];
    if (!head || end < head.length)
        throw new failure/* VerificationError */.mk('the lookup is malformed');
    const record = answer.slice(head.length, end + 1);
    const signed = openNote(answer.slice(end + 2), verifier);
    const [, size, hash] = /^go\.sum database tree\n(\d{1,15})\n([\w+/]{43}=)\n/.exec(signed) ?? [];
    if (!size || !hash)
        throw new failure/* VerificationError */.mk('the signed note is not a tree head');
    const tree = { size: Number(size), hash: Buffer.from(hash, 'base64') };
    await proveRecord(Number(id), record, tree, read);
    const prefix = `${module} ${version} h1:`;
    const line = record.split('\n').find((candidate) => candidate.startsWith(prefix));
    if (!line)
        throw new failure/* VerificationError */.mk(`the record is not that of ${module}@${version}`);
    return `h1:${line.slice(prefix.length)}`;
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/install/archive/limits.ts
// Limits on an archive's size and file names. A real toolchain is about a sixth of each size limit.



/** The go command's limit for a module. */
const MAX_ARCHIVE_BYTES = 500 << 20;
const MAX_UNPACKED_BYTES = 1536 << 20;
const MAX_FILES = 100_000;
/** The limit for one file, which also bounds how much is held in memory. */
const limits_MAX_FILE_BYTES = 128 << 20;
/** Throws if an archive is too large. */
function checkArchiveSize(bytes) {
    if (bytes > MAX_ARCHIVE_BYTES)
        throw (0,failure/* limitError */.yT)('500 MiB');
}
/** Throws if a file in an archive is too large. */
function checkFileSize(bytes) {
    if (bytes > limits_MAX_FILE_BYTES)
        throw (0,failure/* limitError */.yT)('128 MiB for one file');
}
/** Whether a name could lead out of its directory on any system, as "..", "C:" and "a\\b" could. */
function isUnsafe(name) {
    const elements = name.replace(/\/$/, '').split('/');
    return elements.some((element) => /^[. ]*$|[\\:\p{Cc}]/u.test(element));
}
/** A checker for an archive whose entries under `prefix` go into `dir`. */
function entryChecker(dir, prefix) {
    let [files, unpacked] = [0, 0];
    const checkUnpacked = (bytes) => {
        if (bytes > MAX_UNPACKED_BYTES)
            throw (0,failure/* limitError */.yT)('1.5 GiB unpacked');
    };
    const count = (size) => {
        if (++files > MAX_FILES)
            throw (0,failure/* limitError */.yT)('100,000 files');
        checkFileSize(size);
        checkUnpacked((unpacked += size));
    };
    return {
        checkUnpacked,
        isOutsidePrefix(name, size) {
            if (name.startsWith(prefix) || isUnsafe(name))
                return false;
            count(size);
            return true;
        },
        pathFor(name, size) {
            const rest = name.slice(prefix.length);
            if (!name.startsWith(prefix) || (rest !== '' && isUnsafe(rest))) {
                throw new failure/* VerificationError */.mk(`the archive's entry ${(0,words/* quote */.hD)(name)} lies outside ${prefix}`);
            }
            count(size);
            return external_node_path_default().join(dir, rest);
        },
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./src/base/package.ts
var base_package = __webpack_require__(609);
;// CONCATENATED MODULE: ./src/install/archive/pool.ts
// Spreads the writing of an archive's files over worker threads.




/** Each worker costs memory. A hosted runner has four cores, and the main thread needs one. */
const MAX_WORKERS = 3;
const BATCH_BYTES = 256 << 10;
/** How far the download may run ahead of the disk. */
const BACKLOG_BYTES = 8 << 20;
/** Writes files in the background. `close` must be called, whatever happens. */
class WriterPool {
    /** Each file's SHA-256 by its name in the archive. Complete after `finish`. */
    sums = new Map();
    #workers;
    /** Each worker is here twice, so that its next batch is already waiting when it ends one. */
    #freeSlots;
    #queue = [];
    #spare = [];
    #filling;
    #backlog = 0;
    #failure;
    #wake = () => undefined;
    constructor() {
        const script = (0,base_package/* packageFile */.n)('dist', 'unpack', 'index.js');
        const count = Math.min(external_node_os_default().availableParallelism(), MAX_WORKERS);
        this.#workers = Array.from({ length: count }, () => {
            // With a small young generation, V8 collects garbage often, which frees used buffers early.
            const worker = new external_node_worker_threads_.Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: 2 } });
            worker.on('message', (result) => this.#receive(worker, result));
            return worker.on('error', (error) => this.#fail(error));
        });
        this.#freeSlots = [...this.#workers, ...this.#workers];
    }
    /** Takes a copy of the entry, to be written at `file`. */
    add({ name, data, deflated, size }, file, executable) {
        const { length } = data;
        if (this.#filling && this.#filling.used + length > BATCH_BYTES)
            this.#flush();
        const batch = (this.#filling ??= {
            tasks: [],
            data: (length <= BATCH_BYTES && this.#spare.pop()) || allocate(length),
            used: 0,
        });
        const task = {
            name,
            path: file,
            executable,
            deflated,
            size,
            offset: batch.used,
            length,
        };
        batch.tasks.push(task);
        batch.used += data.copy(Buffer.from(batch.data), batch.used);
    }
    /** Waits until at most `limit` bytes are waiting to be written. Throws if a write has failed. */
    async ready(limit = BACKLOG_BYTES) {
        while (this.#backlog > limit && !this.#failure) {
            await new Promise((resolve) => (this.#wake = resolve));
        }
        if (this.#failure)
            throw this.#failure;
    }
    /** Waits until every file is written. */
    async finish() {
        this.#flush();
        await this.ready(0);
    }
    /** Stops the workers, so that nothing is written from now on. */
    async close() {
        await Promise.all(this.#workers.map((worker) => worker.terminate()));
    }
    #flush() {
        if (!this.#filling)
            return;
        this.#backlog += this.#filling.data.byteLength;
        this.#queue.push(this.#filling);
        this.#filling = undefined;
        this.#dispatch();
    }
    #dispatch() {
        while (this.#freeSlots.length > 0) {
            const batch = this.#queue.shift();
            if (!batch)
                return;
            this.#freeSlots.shift()?.postMessage(batch, [batch.data]);
        }
    }
    #receive(worker, { data, sums, error }) {
        if (error)
            return this.#fail((0,failure/* writeFailure */.EU)(error.name, error));
        for (const [name, sum] of sums)
            this.sums.set(name, sum);
        this.#backlog -= data.byteLength;
        if (data.byteLength === BATCH_BYTES)
            this.#spare.push(data);
        this.#freeSlots.push(worker);
        this.#dispatch();
        this.#wake();
    }
    #fail(error) {
        this.#failure ??= error;
        this.#wake();
    }
}
function allocate(length) {
    return new ArrayBuffer(Math.max(length, BATCH_BYTES));
}

;// CONCATENATED MODULE: ./src/install/archive/zip.ts
// Splits a zip file into entries as it arrives, so that unpacking overlaps the download.
//
// Zip libraries cannot do this fast. They either start from the central directory at the file's
// end, or inflate each entry on one thread to find where it stops. Here, if an entry's header does
// not give its length, we search for the data descriptor that follows the entry: the first one
// whose compressed size equals its distance from the start of the data.
//
// The central directory is never needed, since we hash the files that we write, not the files that
// the directory lists.



const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = Buffer.from('PK\x05\x06', 'latin1');
const DESCRIPTOR = Buffer.from('PK\x07\x08', 'latin1');
const HEADER_BYTES = 30;
const DESCRIPTOR_BYTES = 16;
const ENCRYPTED = 1;
const HAS_DESCRIPTOR = 8;
/** Takes a zip file in chunks of any size. */
class ZipSplitter {
    #buffer = Buffer.allocUnsafeSlow(1 << 20);
    #start = 0;
    #end = 0;
    /** How far into the current entry the search for its descriptor has come. */
    #searched = 0;
    #state = 'entries';
    /** Adds a chunk and yields the entries that it completes. */
    *push(chunk) {
        if (this.#state === 'complete')
            return;
        this.#append(chunk);
        for (let entry; this.#state === 'entries' && (entry = this.#next());)
            yield entry;
        if (this.#state === 'directory') {
            if (this.#pending.includes(DIRECTORY_END))
                this.#state = 'complete';
            this.#start = Math.max(this.#start, this.#end - DIRECTORY_END.length);
        }
    }
    /** Throws if the zip file is incomplete. Without a Content-Length, HTTP may not notice that. */
    end() {
        if (this.#state === 'complete')
            return;
        throw new unavailable/* Unavailable */.$('the archive ends early', { transient: true });
    }
    get #pending() {
        return this.#buffer.subarray(this.#start, this.#end);
    }
    #append(chunk) {
        if (this.#end + chunk.length > this.#buffer.length) {
            const pending = this.#pending;
            const needed = pending.length + chunk.length;
            if (needed > this.#buffer.length / 2)
                this.#buffer = Buffer.allocUnsafeSlow(2 * needed);
            this.#end = pending.copy(this.#buffer);
            this.#start = 0;
        }
        this.#end += chunk.copy(this.#buffer, this.#end);
    }
    #next() {
        const bytes = this.#pending;
        if (bytes.length < HEADER_BYTES)
            return undefined;
        const signature = bytes.readUInt32LE(0);
        if (signature === DIRECTORY_HEADER) {
            this.#state = 'directory';
            return undefined;
        }
        const flags = bytes.readUInt16LE(6);
        const method = bytes.readUInt16LE(8);
        if (signature !== LOCAL_HEADER || flags & ENCRYPTED || (method !== 0 && method !== 8)) {
            throw new failure/* VerificationError */.mk('the archive is not a plain zip file');
        }
        const nameEnd = HEADER_BYTES + bytes.readUInt16LE(26);
        const dataStart = nameEnd + bytes.readUInt16LE(28);
        // `lengths` is the offset of the compressed size, which the uncompressed size follows. The pair
        // is in the header, or else in the descriptor.
        let lengths = 18;
        let next = dataStart + bytes.readUInt32LE(lengths);
        if (flags & HAS_DESCRIPTOR) {
            const descriptor = this.#findDescriptor(bytes, dataStart);
            lengths = descriptor + 8;
            next = descriptor < 0 ? bytes.length + 1 : descriptor + DESCRIPTOR_BYTES;
        }
        checkFileSize(next - dataStart);
        if (next > bytes.length)
            return undefined;
        this.#start += next;
        this.#searched = 0;
        const data = bytes.subarray(dataStart, dataStart + bytes.readUInt32LE(lengths));
        return {
            name: bytes.toString('utf8', HEADER_BYTES, nameEnd),
            data,
            deflated: method === 8 && data.length > 0,
            size: method === 8 ? bytes.readUInt32LE(lengths + 4) : data.length,
        };
    }
    #findDescriptor(bytes, dataStart) {
        const last = bytes.length - DESCRIPTOR_BYTES;
        let at = bytes.indexOf(DESCRIPTOR, Math.max(dataStart, this.#searched));
        for (; at >= 0 && at <= last; at = bytes.indexOf(DESCRIPTOR, at + 1)) {
            if (bytes.readUInt32LE(at + 8) === at - dataStart)
                return at;
        }
        this.#searched = last;
        return -1;
    }
}

;// CONCATENATED MODULE: ./src/install/archive/unpack.ts
// Downloads, hashes, inflates and writes an archive in one pass.
//
// For a zip file, zip.ts splits the download into entries, and pool.ts hands them to threads
// (worker.ts) that write them. targz.ts unpacks a tar.gz file. Both ways check each entry with
// limits.ts.









/** The executable files. Module zips have no file modes, so the go command uses this rule too. */
const EXECUTABLE = /^(bin\/|pkg\/tool\/|lib\/(.*\/)?go_[^/]+_[^/]+_exec$)/;
/** The `h1:` hash: the SHA-256 of a listing of each file's SHA-256, sorted by name as bytes. */
function dirhash(sums) {
    const lines = Array.from(sums, ([name, sum]) => ({ name, sum, key: byteOrderKey(name) }))
        .sort((a, b) => (0,collections/* byText */.z4)(a.key, b.key))
        .map(({ name, sum }) => `${sum}  ${name}\n`);
    return `h1:${(0,hash/* sha256 */.s)(lines.join('')).toString('base64')}`;
}
/** A string with one character for each UTF-8 byte of `name`, so that it sorts as in Go. */
function byteOrderKey(name) {
    return /^[ -~]*$/.test(name) ? name : Buffer.from(name).toString('latin1');
}
/** Unpacks an archive and returns its digest, for the caller to check before anything runs. */
async function unpack(response, { format, prefix }, { dir, copy, log }) {
    checkArchiveSize(response.length ?? 0);
    external_node_fs_default().rmSync(dir, { recursive: true, force: true });
    const hash = format === 'module' ? undefined : (0,external_node_crypto_.createHash)('sha256');
    const copier = copy === undefined ? undefined : external_node_fs_default().createWriteStream(copy);
    const copied = new Promise((resolve) => (copier ? copier.on('close', resolve) : resolve()));
    copier?.on('error', () => (0,base_files/* discard */.vf)(String(copier.path)));
    let bytes = 0;
    async function* body() {
        for await (const chunk of response.body) {
            checkArchiveSize((bytes += chunk.length));
            hash?.update(chunk);
            copier?.write(chunk);
            log.progress?.(bytes, response.length);
            yield chunk;
        }
    }
    let sums = new Map();
    try {
        if (format !== 'tar.gz')
            sums = await unpackZip(body(), dir, prefix);
        else
            await (await Promise.all(/* import() */[__webpack_require__.e(979), __webpack_require__.e(752)]).then(__webpack_require__.bind(__webpack_require__, 4371))).unpackTarGz(body(), entryChecker(dir, prefix));
    }
    finally {
        log.progress?.();
        copier?.end();
        await copied;
    }
    if (hash)
        return { digest: hash.digest('hex'), bytes };
    // A module zip cannot hold another module's go.mod, so a toolchain's are named _go.mod.
    for (const name of [...sums.keys()].filter((name) => name.endsWith('/_go.mod'))) {
        const file = external_node_path_default().join(dir, name.slice(prefix.length));
        external_node_fs_default().copyFileSync(file, external_node_path_default().join(external_node_path_default().dirname(file), 'go.mod'));
    }
    return { digest: dirhash(sums), bytes };
}
/** Unpacks a zip file on worker threads, and returns each entry's SHA-256 by its name. */
async function unpackZip(body, dir, prefix) {
    const checker = entryChecker(dir, prefix);
    const zip = new ZipSplitter();
    const pool = new WriterPool();
    try {
        for await (const chunk of body) {
            for (const entry of zip.push(chunk)) {
                const { name, size } = entry;
                const file = checker.pathFor(name, size);
                if (name.endsWith('/'))
                    pool.sums.set(name, (0,hash/* sha256 */.s)().toString('hex'));
                else
                    pool.add(entry, file, EXECUTABLE.test(name.slice(prefix.length)));
            }
            await pool.ready();
        }
        zip.end();
        await pool.finish();
        return pool.sums;
    }
    finally {
        await pool.close();
    }
}

;// CONCATENATED MODULE: ./src/install/sources/moduleproxy.ts
// Toolchains as the go command gets them: the module golang.org/toolchain, through GOPROXY,
// checked against the checksum database. GOPROXY=off or GOSUMDB=off makes only this source
// unavailable, so go.dev/dl is tried next.
















/** Where the toolchain module is downloaded from when GOPROXY says `direct`. */
const DIRECT = new URL('https://go.dev/dl/mod');
/** How long to wait for a proxy, which may first have to fetch the whole zip itself. */
const COLD_PROXY_MS = 45_000;
const ARCHIVE = 'module.zip';
/** The checksum database's answers, kept with the archive so that it can be verified offline. */
const PROOF = 'proof.json';
/** The module proxies as a source. */
function proxySource(context, platform) {
    const { settings } = context;
    const isPrivate = (name) => (0,proxylist/* matchesPrefix */.WP)(settings.get(name) || settings.get('GOPRIVATE'), install_module/* TOOLCHAIN_MODULE */.xc);
    const goproxy = settings.get('GOPROXY');
    const gosumdb = settings.get('GOSUMDB');
    const entries = (0,proxylist/* parseProxyList */.WY)(goproxy);
    const route = isPrivate('GONOPROXY') ? (0,proxylist/* parseProxyList */.WY)('direct') : entries;
    // The go command skips verification in only this case, which is for trying out a local build.
    const skipsVerification = /^file:\/\/[^,|]*$/.test(goproxy) && (gosumdb === 'off' || isPrivate('GONOSUMDB'));
    const requestFor = (base, signal) => ({
        authorize: goCredentials(base, context),
        signal,
    });
    function baseOf(proxy) {
        if (proxy === 'off')
            throw new unavailable/* Unavailable */.$('GOPROXY is off');
        return proxy === 'direct' ? DIRECT : proxy;
    }
    async function expectedHash({ saved, keepDir }, version, signal) {
        if (skipsVerification && !saved)
            return undefined;
        if (gosumdb === 'off')
            throw new unavailable/* Unavailable */.$('GOSUMDB=off leaves no way to verify a module');
        const database = parseDatabase(gosumdb);
        const read = saved
            ? savedProof(saved)
            : await connect(database, entries, (base) => requestFor(base, signal));
        const proof = {};
        const hash = await lookUp(install_module/* TOOLCHAIN_MODULE */.xc, version, database.verifier, async (file) => {
            const data = await read(file);
            proof[file] = data.toString('base64');
            return data;
        });
        if (keepDir) {
            const file = external_node_path_default().join(keepDir, PROOF);
            await external_node_fs_default().promises.writeFile(file, JSON.stringify(proof)).catch(() => (0,base_files/* discard */.vf)(file));
        }
        return { hash, by: database.verifier.name };
    }
    async function download(wanted, version, signal) {
        const { dir, keepDir, saved, log } = wanted;
        const layout = { format: 'module', prefix: `${install_module/* TOOLCHAIN_MODULE */.xc}@${version}/` };
        const copy = keepDir && !skipsVerification ? external_node_path_default().join(keepDir, ARCHIVE) : undefined;
        const from = async (base, url) => ({
            from: (0,net_url/* redact */.E)(base),
            ...(await (0,http/* request */.E)(url, { ...requestFor(base, signal), patienceMs: COLD_PROXY_MS }, (response) => unpack(response, layout, { dir, copy, log }))),
        });
        if (saved)
            return from((0,external_node_url_.pathToFileURL)(saved), (0,external_node_url_.pathToFileURL)(external_node_path_default().join(saved, ARCHIVE)));
        return (0,proxylist/* tryProxies */.Or)(route, async (proxy) => {
            const base = baseOf(proxy);
            return from(base, (0,net_url/* join */.f)(base, `${install_module/* TOOLCHAIN_MODULE */.xc}/@v/${(0,install_module/* escapeModule */.cM)(version)}.zip`));
        });
    }
    return {
        files: [ARCHIVE, PROOF],
        async releases() {
            const list = await (0,proxylist/* tryProxies */.Or)(route, async (proxy) => {
                const base = baseOf(proxy);
                return (0,http/* fetchBytes */.c)((0,net_url/* join */.f)(base, `${install_module/* TOOLCHAIN_MODULE */.xc}/@v/list`), requestFor(base), MAX_LIST_BYTES);
            });
            const words = list.toString().split(/\s+/);
            return words.flatMap((version) => (0,install_module/* toolchainOf */.bX)(version, platform) ?? []);
        },
        async fetch(wanted) {
            if (route[0]?.proxy === 'off' && !wanted.saved)
                throw new unavailable/* Unavailable */.$('GOPROXY is off');
            const version = (0,install_module/* moduleVersion */.jM)(wanted.toolchain, platform);
            // The proof and the archive are fetched at the same time. If one fails, the other is
            // canceled.
            const cancel = new AbortController();
            const failures = [];
            const onFailure = (error) => {
                // "Not found" from the database does not cancel the download, since the proxy's answer says
                // more about a missing module.
                const missing = error instanceof unavailable/* Unavailable */.$ && error.notFound;
                if (!cancel.signal.aborted || error instanceof failure/* VerificationError */.mk)
                    failures.push(error);
                if (!missing)
                    cancel.abort();
                return undefined;
            };
            const [expected, got] = await Promise.all([
                expectedHash(wanted, version, cancel.signal).catch(onFailure),
                download(wanted, version, cancel.signal).catch((error) => {
                    onFailure(error);
                    cancel.abort();
                }),
            ]);
            if (!got || failures.length > 0) {
                throw failures.find((error) => !(error instanceof unavailable/* Unavailable */.$)) ?? failures.at(-1);
            }
            if (expected && expected.hash !== got.digest) {
                throw new failure/* VerificationError */.mk(`the archive from ${got.from} has hash ${got.digest}, but ${expected.by} records ${expected.hash}`);
            }
            return { ...got, verified: expected && `${expected.hash}, in the log of ${expected.by}` };
        },
    };
}
/** Reads the database's answers from a saved proof. They are verified just as fresh ones are. */
function savedProof(dir) {
    const files = JSON.parse((0,base_files/* readBytes */.io)(external_node_path_default().join(dir, PROOF), PROOF).toString());
    return (file) => {
        const data = (0,base_json/* isRecord */.u4)(files) ? files[file] : undefined;
        return typeof data === 'string'
            ? Promise.resolve(Buffer.from(data, 'base64'))
            : Promise.reject(new unavailable/* Unavailable */.$(`the saved proof lacks ${file}`));
    };
}
/**
 * Returns a function that gives the credentials for a URL, from the proxy's URL `base` or from
 * .netrc. As in the go command, they are sent only over https, and only to their own origin.
 */
function goCredentials(base, { env, host, settings }) {
    const { home } = (0,go_settings/* userDirs */.Ai)(env, host);
    const names = host.goos === 'windows' ? ['_netrc', '.netrc'] : ['.netrc'];
    const file = (env.NETRC ? [env.NETRC] : names.map((name) => external_node_path_default().join(home, name))).find(base_files/* isFile */.fo);
    const enabled = /(^|;)\s*netrc\s*(;|$)/.test(settings.get('GOAUTH') || 'netrc');
    const netrc = (0,credentials/* parseNetrc */.QZ)(file && enabled ? (0,base_files/* decode */.D4)((0,base_files/* readBytes */.io)(file, file)) : '');
    return (url) => {
        if (url.protocol !== 'https:')
            return undefined;
        if (url.origin !== base.origin)
            return (0,credentials/* fromNetrc */.vO)(netrc, url);
        // The last case is a redirect to another path of the same server.
        return (0,credentials/* fromUrl */.uz)(base) ?? (0,credentials/* fromNetrc */.vO)(netrc, url) ?? (0,credentials/* fromNetrc */.vO)(netrc, base);
    };
}

// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/net/response.ts
var response = __webpack_require__(3640);
;// CONCATENATED MODULE: ./src/install/sources/site.ts
// Toolchains as go.dev/dl publishes them, there or on a mirror: archives checked by SHA-256.













/** Go's own download site. */
const GO_DEV = new URL('https://go.dev/dl');
const site_ARCHIVE = 'release.archive';
function formatOf({ goos }) {
    return goos === 'windows' ? 'zip' : 'tar.gz';
}
/** The site calls 32-bit ARM "armv6l" on Linux, and did so on other systems in some releases. */
function archNames({ goos, goarch }) {
    if (goarch !== 'arm')
        return [goarch];
    return goos === 'linux' ? ['armv6l', 'arm'] : ['arm', 'armv6l'];
}
/** Picks a platform's archives from the site's JSON listing. Other JSON gives undefined. */
function parseListing(json, platform) {
    if (!Array.isArray(json))
        return undefined;
    return (0,base_json/* recordsOf */.M$)(json).flatMap(({ version, files }) => {
        const toolchain = typeof version === 'string' && (0,go_version/* parseToolchain */.HC)(version);
        const { filename, sha256 } = (0,base_json/* recordsOf */.M$)(files).find(({ os, arch, filename }) => os === platform.goos &&
            archNames(platform).some((name) => name === arch) &&
            typeof filename === 'string' &&
            filename.endsWith(`.${formatOf(platform)}`)) ?? {};
        if (!toolchain || typeof filename !== 'string')
            return [];
        return { toolchain: (0,go_version/* published */.H3)(toolchain), filename, sha256: parseSum(sha256) };
    });
}
/** Parses a SHA-256 sum, given alone or as a line of sha256sum's output. */
function parseSum(text) {
    return typeof text === 'string' ? /\b[\da-f]{64}\b/i.exec(text)?.[0].toLowerCase() : undefined;
}
/** Whether an error means "no such file". Object stores such as S3 answer 403 for that. */
function isAbsent(error) {
    return error instanceof unavailable/* Unavailable */.$ && (error.notFound || error.detail.status === 403);
}
/** go.dev/dl, or a mirror of it, as a source. */
function siteSource(base, options, platform) {
    const format = formatOf(platform);
    const listing = (0,collections/* once */.Oo)(async () => {
        const url = (0,net_url/* join */.f)(base, '');
        url.search = [base.search.slice(1), 'mode=json&include=all'].filter(Boolean).join('&');
        const listed = parseListing((0,response/* parseJsonAnswer */.oV)(url, await (0,http/* fetchBytes */.c)(url, options, MAX_LIST_BYTES)), platform);
        if (!listed)
            throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(base)} has no JSON listing of releases`);
        return listed;
    });
    async function sumBeside(filename) {
        const url = (0,net_url/* join */.f)(base, `${filename}.sha256`);
        const text = (0,base_files/* decode */.D4)(await (0,http/* fetchBytes */.c)(url, options, 1 << 20));
        // Some sites answer every URL with a web page, which may happen to contain an unrelated hash.
        const sum = text.trimStart().startsWith('<') ? undefined : parseSum(text);
        if (!sum)
            throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)} has no SHA-256 sum`, { status: 404 });
        return sum;
    }
    /** The archive's name and sum: from the listing, else from a mirror's FILE.sha256. */
    async function locate({ toolchain, spelling }) {
        const isMirror = base !== GO_DEV;
        let noListing;
        const list = await listing().catch((error) => {
            if (!isMirror || !(error instanceof unavailable/* Unavailable */.$) || error.detail.stalled)
                throw error;
            noListing = error;
            return [];
        });
        const listed = list.find((release) => release.toolchain.name === toolchain.name);
        if (listed?.sha256)
            return { filename: listed.filename, sha256: listed.sha256 };
        const ending = `.${platform.goos}-${archNames(platform)[0]}.${format}`;
        if (!isMirror) {
            const lacks = listed ? `no SHA-256 for ${listed.filename}` : `no ${toolchain.name}${ending}`;
            throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(base)} lists ${lacks}`, { status: 404 });
        }
        const names = [spelling ? `go${spelling}` : toolchain.name, toolchain.name];
        const candidates = listed ? [listed.filename] : (0,collections/* unique */.Am)(names).map((name) => name + ending);
        for (const filename of candidates) {
            try {
                return { filename, sha256: await sumBeside(filename) };
            }
            catch (error) {
                if (!isAbsent(error))
                    throw error;
            }
        }
        // If the listing failed with a temporary error, report that error. The listing may have the
        // sum, and then the mirror needs no .sha256 files.
        if (noListing?.detail.transient)
            throw noListing;
        const [file = ''] = candidates;
        const cause = noListing && !noListing.notFound ? `${noListing.message}, and ` : '';
        throw new unavailable/* Unavailable */.$(`${cause}${(0,net_url/* redact */.E)(base)} gives no SHA-256 for ${file}; to use that file, publish ${file}.sha256 beside it, or check token`, { status: 404 });
    }
    return {
        files: [site_ARCHIVE],
        releases: async () => (await listing()).map(({ toolchain }) => toolchain),
        async fetch(wanted) {
            const { dir, keepDir, saved, log } = wanted;
            // A SHA-256 sum is not signed, so a cached sum could be forged along with the archive. Even
            // for a saved archive, the sum must come from the site.
            const { filename, sha256 } = await locate(wanted);
            const url = saved ? (0,external_node_url_.pathToFileURL)(external_node_path_default().join(saved, site_ARCHIVE)) : (0,net_url/* join */.f)(base, filename);
            const copy = keepDir && external_node_path_default().join(keepDir, site_ARCHIVE);
            const { digest, bytes } = await (0,http/* request */.E)(url, options, (response) => unpack(response, { format, prefix: 'go/' }, { dir, copy, log }));
            if (digest !== sha256) {
                throw new failure/* VerificationError */.mk(`${filename} has SHA-256 ${digest}, but ${(0,net_url/* redact */.E)(base)} publishes ${sha256}`);
            }
            return { from: (0,net_url/* redact */.E)(base), bytes, verified: `SHA-256 ${sha256}` };
        },
    };
}

;// CONCATENATED MODULE: ./src/install/sources/remote.ts
// Gets toolchains and the list of releases, by trying each source in order. A source (source.ts) is
// either the module proxies (moduleproxy.ts), or go.dev/dl or a mirror of it (site.ts). This file
// is loaded only when the network is needed.










function mirrorSource({ url, token }, platform) {
    const credential = token ? `token ${token}` : (0,credentials/* fromUrl */.uz)(url);
    const authorize = ({ origin }) => (origin === url.origin ? credential : undefined);
    return siteSource(url, { authorize }, platform);
}
function hasFiles(dir, { files }) {
    return files.every((file) => (0,base_files/* isFile */.fo)(external_node_path_default().join(dir, file)));
}
/** The sources are the mirror alone, if there is one, or else the proxies and then go.dev/dl. */
function openRemote(context, platform, mirror) {
    const sources = mirror
        ? [mirrorSource(mirror, platform)]
        : [proxySource(context, platform), siteSource(GO_DEV, {}, platform)];
    const bullets = (failures) => failures.map((f) => `\n- ${f.message}`).join('');
    const lists = new Map();
    async function releases(enough = (list) => list.length > 0) {
        const failures = [];
        let all = [];
        for (const source of sources) {
            const list = lists.get(source) ?? source.releases();
            lists.set(source, list);
            try {
                all = all.concat(await list);
                if (enough(all))
                    break;
            }
            catch (error) {
                if (!(error instanceof unavailable/* Unavailable */.$))
                    throw error;
                failures.push(error);
            }
        }
        if (all.length > 0 || failures.length === 0)
            return all;
        throw new resolve/* NoReleaseList */.JP(`The list of Go releases is unavailable:${bullets(failures)}\nCheck the network. To install Go without the list, name an exact version.`);
    }
    async function download(wanted) {
        const { keepDir } = wanted;
        const what = `${wanted.toolchain.name} for ${(0,go_platform/* platformName */.$r)(platform)}`;
        const failures = [];
        for (const source of sources) {
            try {
                const result = await source.fetch(wanted);
                for (const { message } of failures)
                    wanted.log.info(`Skipped a source: ${message}`);
                return { ...result, kept: keepDir !== undefined && hasFiles(keepDir, source) };
            }
            catch (error) {
                if (error instanceof failure/* VerificationError */.mk) {
                    throw new failure/* VerificationError */.mk(`Verification of ${what} failed: ${error.message}. Nothing was installed. Its source may be faulty or tampered with; tell whoever runs it.`);
                }
                if (!(error instanceof unavailable/* Unavailable */.$))
                    throw error;
                if (keepDir)
                    for (const file of source.files)
                        (0,base_files/* discard */.vf)(external_node_path_default().join(keepDir, file));
                failures.push(error);
            }
        }
        const known = failures.some((f) => f.notFound) ? await releases().catch(() => []) : [];
        const remedy = known.length > 0 && !known.some(({ name }) => name === wanted.toolchain.name)
            ? `No such release is listed. ${(0,resolve/* whatExists */.L8)(known)}`
            : `Check the version, the network and ${mirror ? 'the mirror' : 'GOPROXY'}.`;
        throw new error/* UserError */.yo(`Cannot get ${what}:${bullets(failures)}\n${remedy}`);
    }
    return {
        releases,
        download,
        async reuse(wanted) {
            const source = sources.find((each) => hasFiles(wanted.saved, each));
            if (!source)
                throw new error/* UserError */.yo('it is incomplete');
            return source.fetch(wanted);
        },
    };
}


/***/ }),

/***/ 6729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QZ: () => (/* binding */ parseNetrc),
/* harmony export */   uz: () => (/* binding */ fromUrl),
/* harmony export */   vO: () => (/* binding */ fromNetrc)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
// Credentials for module proxies and mirrors, from the URL or from .netrc.

function basic(user, password) {
    return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}
/** The Authorization header for the user and password in a URL, if it has them. */
function fromUrl({ username, password }) {
    if (!username && !password)
        return undefined;
    return basic(node_querystring__WEBPACK_IMPORTED_MODULE_0___default().unescape(username), node_querystring__WEBPACK_IMPORTED_MODULE_0___default().unescape(password));
}
/**
 * Puts a .netrc `machine` in the form that `fromNetrc` looks up: "https://Host:443/path/" becomes
 * "host/path".
 */
function normalize(machine) {
    return machine
        .replace(/^https:\/\/|\/$/g, '')
        .replace(/^[^/]*/, (host) => host.toLowerCase().replace(/:443$/, ''));
}
/**
 * Maps each machine in a .netrc to its Authorization header, reading the file as Go 1.26 does. Each
 * line is a list of key-value pairs, and a pair with an unknown key is skipped. There is no syntax
 * for comments: "# text" is ignored only because "#" is an unknown key.
 */
function parseNetrc(text) {
    const machines = new Map();
    let entry = {};
    let inMacro = false;
    for (const line of text.split('\n')) {
        if (inMacro) {
            inMacro = line !== '';
            continue;
        }
        const words = line.match(/\S+/g) ?? [];
        for (let i = 0; i + 1 < words.length; i += 2) {
            const [key, value] = [words[i], words[i + 1]];
            if (key === 'machine')
                entry = { machine: value };
            if (key === 'login' || key === 'password')
                entry[key] = value;
            if (key === 'macdef')
                inMacro = true;
            const { machine, login, password } = entry;
            if (!machine || !login || !password)
                continue;
            const name = normalize(machine);
            if (!machines.has(name))
                machines.set(name, basic(login, password));
            entry = {};
        }
        if (words.length % 2 === 1 && words.at(-1) === 'default')
            break;
    }
    return machines;
}
/**
 * The Authorization header of the longest machine that matches the URL: host/a/b, then host/a, then
 * host. If the URL has a port, the machine must have the same port.
 */
function fromNetrc(machines, url) {
    for (const parts = `${url.host}${url.pathname}`.split('/'); parts.length > 0; parts.pop()) {
        const header = machines.get(parts.join('/'));
        if (header)
            return header;
    }
    return undefined;
}


/***/ }),

/***/ 6435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ fetchBytes),
  E: () => (/* binding */ request)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 2 modules
var lib = __webpack_require__(7061);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(6496);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/net/response.ts
var net_response = __webpack_require__(3640);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/net/url.ts
var net_url = __webpack_require__(486);
;// CONCATENATED MODULE: ./src/net/status.ts
// Turns a response with an error status into an error that gives the server's reason, and says
// whether to retry.






/** Limits on reading the body of an error response, which only adds detail to the message. */
const REASON_TIMEOUT_MS = 2000;
const MAX_REASON_BYTES = 64 << 10;
async function statusError(url, response, sentCredentials) {
    const { statusCode: status = 0, headers } = response;
    const reason = await reasonOf(url, response);
    const wait = requestedWaitMs(headers);
    // GitHub may report a rate limit as 403. Only the headers that ask for a wait, or the text of the
    // reason, distinguish that from a lack of permission.
    const isBusy = status === 429 || (status === 403 && (wait > 0 || 'retry-after' in headers));
    const limited = isBusy || (status === 403 && /rate limit/i.test(reason ?? ''));
    const answer = `${(0,net_url/* redact */.E)(url)} answered ${status} ${(external_node_http_default()).STATUS_CODES[status] ?? ''}`.trim();
    const hint = status === 401 && !sentCredentials ? ' (no credentials were sent)' : '';
    return new unavailable/* Unavailable */.$(`${answer}${reason ? `: ${reason}` : ''}${hint}`, {
        status,
        reason,
        limited,
        transient: isBusy || status >= 500 || status === 408,
        notActedOn: limited && wait > 0,
        wait,
    });
}
/** The wait that Retry-After or GitHub's x-ratelimit-reset header asks for, or else 0. */
function requestedWaitMs(headers) {
    const asked = 1000 * Number(headers['retry-after']) || 0;
    if (asked > 0 || headers['x-ratelimit-remaining'] !== '0')
        return Math.max(0, asked);
    const now = Date.parse(headers.date ?? '') || Date.now();
    return Math.max(0, 1000 * Number(headers['x-ratelimit-reset']) - now) || 0;
}
/**
 * The reason in the body of an error response: plain text from a module proxy, or a JSON message
 * from GitHub.
 */
async function reasonOf(url, response) {
    const { headers } = response;
    const [, type] = /^(?:text\/|application\/.*)(plain|json)/.exec(headers['content-type'] ?? '') ?? [];
    try {
        if (!type)
            return undefined;
        const reading = (0,net_response/* readAll */.yw)({ url, body: response, headers }, MAX_REASON_BYTES);
        const body = await (0,net_response/* withTimeout */.wj)(url, reading, REASON_TIMEOUT_MS);
        const text = type === 'json' ? jsonMessage((0,net_response/* parseJsonAnswer */.oV)(url, body)) : body.toString();
        // A server may repeat the address that it was asked for, whose query may hold a credential.
        return (0,words/* clip */.$Q)(text.replace(/\?\S+/g, '').replace(/\s+/g, ' ').trim(), 300) || undefined;
    }
    catch {
        return undefined; // The status says enough.
    }
    finally {
        response.destroy();
    }
}
/**
 * Joins the `message` of a JSON error with the items of its `errors`, each of which is a string or
 * an object with a `message` of its own.
 */
function jsonMessage(json) {
    if (!(0,base_json/* isRecord */.u4)(json))
        return '';
    return [json, json.errors]
        .flat()
        .map((part) => (0,base_json/* textOf */.b6)((0,base_json/* isRecord */.u4)(part) ? part.message : part))
        .filter(Boolean)
        .join(': ');
}

;// CONCATENATED MODULE: ./src/net/http.ts
// The HTTP client, for both small responses and large downloads. Start reading this folder here.
//
// `request` sends a request, follows redirects and retries. response.ts reads a successful response
// within limits of size and time. status.ts turns any other response into an `Unavailable` error
// (unavailable.ts), which says whether to retry. Callers get Authorization headers from
// credentials.ts, and url.ts keeps credentials out of messages.
//
// The Actions toolkit supplies only the runner's proxy settings. Its own client is not used, since
// it waits 10 s between tries and 3 minutes on a stalled connection.













const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_WAIT_MS = 5000;
const MAX_REDIRECTS = 10;
/**
 * Sends a request and passes the response to `consume`. After a transient failure, even one in the
 * middle of the body, the request is sent again and `consume` is called again.
 */
async function request(url, options, consume) {
    if (url.protocol === 'file:')
        return consume(openFile(url));
    let stalls = 0;
    let waitLeft = options.maxWaitMs ?? MAX_WAIT_MS;
    for (let attempt = 0;; attempt++) {
        const done = new AbortController();
        try {
            return await consume(await followRedirects(url, options, done));
        }
        catch (error) {
            if (!(error instanceof unavailable/* Unavailable */.$))
                throw error;
            const { transient, stalled, notActedOn, wait = 0 } = error.detail;
            const delay = RETRY_DELAYS_MS[attempt];
            const giveUp = !transient || (waitLeft -= wait) < 0 || (stalled && ++stalls > 1);
            const repeatable = options.body === undefined || notActedOn;
            if (giveUp || !delay || !repeatable || options.signal?.aborted)
                throw error;
            await (0,promises_.setTimeout)((0,time/* scaled */.v)(Math.max(delay, wait)));
        }
        finally {
            done.abort();
        }
    }
}
/** Fetches a response body of at most `limit` bytes into memory. */
function fetchBytes(url, options, limit) {
    return request(url, options, (response) => (0,net_response/* readAll */.yw)(response, limit));
}
function openFile(url) {
    const file = (0,external_node_url_.fileURLToPath)(url);
    const info = (0,files/* stat */.w6)(file);
    if (!info?.isFile())
        throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)}: no such file`, { status: 404 });
    const body = external_node_fs_default().createReadStream(file, { highWaterMark: 1 << 20 });
    return { url, body, length: info.size, headers: {} };
}
function methodOf({ method, body }) {
    return method ?? (body === undefined ? 'GET' : 'POST');
}
async function followRedirects(start, options, done) {
    const isGet = methodOf(options) === 'GET';
    for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await (0,net_response/* withTimeout */.wj)(url, send(url, options, done), options.patienceMs);
        const { statusCode: status = 0, headers } = response;
        if (status === 200 || (!isGet && status > 200 && status < 300)) {
            const length = Number(headers['content-length']) || undefined;
            return { url, body: (0,net_response/* chunksWithTimeout */.MY)(url, response), length, headers };
        }
        const redirected = [301, 302, 303, 307, 308].includes(status) && isGet;
        if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
            throw await statusError(url, response, options.authorize?.(url) !== undefined);
        }
        response.destroy();
        const next = new URL(headers.location, url);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(url)} redirects to the insecure ${(0,net_url/* redact */.E)(next)}`);
        }
        url = next;
    }
    throw new unavailable/* Unavailable */.$(`${(0,net_url/* redact */.E)(start)} redirects more than ${MAX_REDIRECTS} times`);
}
/**
 * One client per protocol. An `HttpClient` reuses the first agent that it creates, and an agent
 * works for either http or https, not both.
 */
const clientFor = (0,collections/* memoize */.Bj)(() => new lib/* HttpClient */.Qq('setup-gotoolchain', [], { keepAlive: true }));
function send(url, options, done) {
    return new Promise((resolve, reject) => {
        const authorization = options.authorize?.(url);
        const bare = Object.assign(new URL(url), { username: '', password: '' });
        const outgoing = (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(bare, {
            method: methodOf(options),
            agent: clientFor(url.protocol).getAgent(bare.href),
            headers: {
                'user-agent': 'setup-gotoolchain',
                ...options.headers,
                ...(authorization && { authorization }),
            },
            signal: options.signal,
        });
        // Node treats a finished request as already destroyed, so this closes the connection only if
        // the request is unfinished. Otherwise the connection stays open for reuse.
        done.signal.addEventListener('abort', () => outgoing.destroy());
        outgoing.on('error', (error) => {
            // Without a socket, nothing was sent. Either the tunnel through a proxy failed, or Node 24
            // reset the tunnel, as it does if the proxy answers before Node is ready.
            reject(outgoing.socket ? error : (0,unavailable/* networkError */.x)(url, error, true));
        });
        outgoing.on('response', resolve).end(options.body);
    });
}


/***/ }),

/***/ 3640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MY: () => (/* binding */ chunksWithTimeout),
/* harmony export */   gB: () => (/* binding */ MAX_ANSWER_BYTES),
/* harmony export */   oV: () => (/* binding */ parseJsonAnswer),
/* harmony export */   wj: () => (/* binding */ withTimeout),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6496);
/* harmony import */ var _unavailable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7841);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(486);
// Reading a response, within limits of size and time.




/** A connection that sends nothing for this long has stalled. */
const STALL_MS = 15_000;
/** The size limit for a response body that is read into memory. */
const MAX_ANSWER_BYTES = 64 << 20;
/** Reads a whole body of bounded size. */
async function readAll({ url, body }, limit = MAX_ANSWER_BYTES) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        if ((bytes += chunk.length) > limit) {
            throw new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(`the answer of ${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} exceeds the limit of ${limit >> 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** Parses the body of a response from `url`. All JSON from the network goes through this. */
function parseJsonAnswer(url, body) {
    try {
        return JSON.parse((0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeUnicode */ .EC)(body));
    }
    catch {
        throw new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(`the answer of ${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} is not JSON`);
    }
}
/**
 * Yields the chunks of a body, and fails if the connection stalls. Only the waits for the network
 * are timed, so that a slow consumer is not mistaken for a stall.
 */
async function* chunksWithTimeout(url, response) {
    const chunks = response[Symbol.asyncIterator]();
    for (;;) {
        const { done, value } = await withTimeout(url, chunks.next());
        if (done)
            return;
        yield value;
    }
}
/** Waits for one step of a request, and fails if that takes longer than the limit. */
async function withTimeout(url, step, limitMs = STALL_MS) {
    let timer;
    const stall = new Promise((_, reject) => {
        timer = setTimeout(() => {
            const message = `${(0,_url_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(url)} sent nothing for ${limitMs / 1000} s`;
            reject(new _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$(message, { transient: true, stalled: true }));
        }, (0,_base_time_js__WEBPACK_IMPORTED_MODULE_3__/* .scaled */ .v)(limitMs));
    });
    try {
        return await Promise.race([step, stall]);
    }
    catch (error) {
        throw error instanceof _unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$ ? error : (0,_unavailable_js__WEBPACK_IMPORTED_MODULE_1__/* .networkError */ .x)(url, error);
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ }),

/***/ 7841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Unavailable),
/* harmony export */   x: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(486);
// The error for anything that a server or the network fails to deliver.


/**
 * A server or the network failed to deliver. This never means that a download failed verification,
 * so it is safe for the caller to try another source.
 */
class Unavailable extends _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    detail;
    constructor(message, detail = {}) {
        super(message);
        this.detail = detail;
    }
    /** Whether the source answered that it has no such thing. */
    get notFound() {
        return this.detail.status === 404 || this.detail.status === 410;
    }
}
/** The error for a connection that failed. */
function networkError(url, error, notActedOn = false) {
    const code = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error);
    const untrusted = /CERT|SIGNATURE/.test(code);
    const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
    return new Unavailable(`${(0,_url_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E)(url)}: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) || code}${hint}`, {
        transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
        notActedOn,
    });
}


/***/ }),

/***/ 486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ redact),
/* harmony export */   f: () => (/* binding */ join)
/* harmony export */ });
// URLs that may hold credentials.
/** A URL without the parts that may hold a credential. */
function redact(url) {
    return `${url.protocol}//${url.host}${url.pathname}`.replace(/\/$/, '');
}
/** Adds to a URL's path, keeping its credentials and query. */
function join(base, rest) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/+$/, '')}/${rest}`;
    return url;
}


/***/ })

};
