#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   El: () => (/* binding */ binarySearch),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   hJ: () => (/* binding */ counter),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The distinct items, in order of first appearance. */
function unique(items) {
    return [...new Set(items)];
}
/** Returns a function that says how often it has been given a key: 1 the first time. */
function counter() {
    const counts = new Map();
    return (key) => {
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        return count;
    };
}
/** Orders strings the same way in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Remembers what `compute` gave for each key. */
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Returns a function that calls `compute` on first use, and then returns the same value. */
function once(compute) {
    const remembered = memoize(compute);
    return () => remembered(undefined);
}
/**
 * The first index at which `test` is true, or the length if there is none. As with Go's
 * `sort.Search`, `test` must be false for a prefix of the list and true for the rest.
 */
function binarySearch(sorted, test) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (test(sorted[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}


/***/ }),

/***/ 9039:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   iL: () => (/* binding */ emptyOnUserError),
/* harmony export */   kH: () => (/* binding */ noteOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
// Errors, and how they are shown to the user.
/** A failure that the user can fix. Its message says what, where and how; it needs no stack. */
class UserError extends Error {
    place;
    constructor(message, place = {}) {
        super(message);
        this.place = place;
    }
}
/** The code of a system error, such as ENOENT. */
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : '';
}
const REMEDIES = {
    ENOSPC: 'The disk is full: free some space and run again.',
    EDQUOT: 'The disk quota is used up: free some space and run again.',
    EACCES: 'Give this user access to that path.',
    EPERM: 'Give this user access to that path.',
    EROFS: 'That path must be on a writable volume.',
};
/** One message for anything thrown, with the remedy where it is a well-known system error. */
function messageOf(error) {
    const message = error instanceof Error ? error.message : String(error);
    const remedy = REMEDIES[codeOf(error)];
    return remedy ? `${message}. ${remedy}` : message;
}
/** Turns anything thrown into a note. Only a bug in this program keeps its stack. */
function noteOf(error, level = 'error') {
    if (error instanceof UserError)
        return { level, message: error.message, ...error.place };
    if (codeOf(error) || !(error instanceof Error))
        return { level, message: messageOf(error) };
    return { level, message: `Internal error; please report it.\n${error.stack ?? error.message}` };
}
/**
 * Returns the result of `read`. If `read` throws a `UserError`, as it does for a malformed go.mod,
 * this passes the error to `onFault` and returns an empty list.
 */
function emptyOnUserError(read, onFault) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof UserError))
            throw error;
        onFault?.(error);
        return [];
    }
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ exitWhenFlushed)
/* harmony export */ });
// Ending this process.
/** How long to wait for a normal exit. That is immediate unless a socket or timer is still open. */
const GRACE_MS = 50;
/**
 * Ends the process once its output is written, whatever sockets, timers or children remain.
 *
 * `process.exit` is only the last resort, because of nodejs/node#54918: it waits for V8's
 * background threads, and hangs forever if one of them is waiting for the main thread to collect
 * garbage. That is most likely just after a large allocation. A normal exit releases those threads.
 */
function exitWhenFlushed() {
    const exitSoon = () => setTimeout(() => process.exit(), GRACE_MS).unref();
    process.stdout.write('', () => process.stderr.write('', exitSoon));
}


/***/ }),

/***/ 6774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ rename),
/* harmony export */   C7: () => (/* binding */ dirsAbove),
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   DR: () => (/* binding */ filesBelow),
/* harmony export */   EC: () => (/* binding */ decodeUnicode),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   V8: () => (/* binding */ relative),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   vf: () => (/* binding */ discard),
/* harmony export */   w6: () => (/* binding */ stat)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9039);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6496);
// Reading and writing the user's files.





/** The go command's limit for a go.mod file. `readBytes` applies it to any file. */
const MAX_TEXT_BYTES = 16 << 20;
/** Like `fs.statSync`, but returns undefined if the path is absent or cannot be read. */
function stat(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/**
 * The canonical form of a path: absolute, with links resolved, and in the letter case that it has
 * on disk. Every path from outside the program goes through this, so that paths can be compared as
 * strings. Any part of the path that does not exist is kept as given.
 */
function realPath(file, native = (node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync).native) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(file);
    try {
        return native(absolute);
    }
    catch {
        // Either the path does not exist, or it is on a Windows RAM disk, whose driver cannot answer.
    }
    try {
        return spellAsOnDisk(node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(absolute));
    }
    catch {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(absolute);
        if (parent === absolute)
            return absolute;
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(realPath(parent, native), node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(absolute));
    }
}
/** Turns r:\Src into R:\src, by looking each name up in its directory. */
function spellAsOnDisk(file) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file);
    if (parent === file)
        return file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    const given = node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(file);
    const names = entriesOf(parent).map(({ name }) => name);
    const other = names.find((name) => name.toLowerCase() === given.toLowerCase());
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(spellAsOnDisk(parent), names.includes(given) ? given : (other ?? given));
}
/** Whether a regular file is at this path. */
function isFile(file) {
    return stat(file)?.isFile() ?? false;
}
/** A directory's entries; none if it is absent or cannot be read. */
function entriesOf(dir) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
/** Reads a regular file of bounded size. `name` is what messages call it. */
function readBytes(file, name) {
    const info = stat(file);
    if (!info)
        throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} does not exist. Check the path and the checkout.`);
    if (!info.isFile())
        throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is not a regular file. Name a file instead.`);
    if (info.size > MAX_TEXT_BYTES) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is larger than the limit of 16 MiB. Is it the right file?`);
    }
    // Files under /proc report a size of 0. Not reading them means that a committed link to
    // /proc/self/environ cannot leak the environment into an error message.
    return info.size === 0 ? Buffer.alloc(0) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file);
}
/** The encoding that a file's first bytes show, when it is not plain UTF-8. */
function detectEncoding(bytes) {
    const [a, b, c] = bytes;
    if (a === 0xef && b === 0xbb && c === 0xbf)
        return 'utf-8-bom';
    if ((a === 0xff && b === 0xfe) || (a && b === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b))
        return 'utf-16be';
    return undefined;
}
/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
function decodeUnicode(bytes) {
    const encoding = detectEncoding(bytes);
    return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8').decode(bytes);
}
/** Decodes text as editors and shells save it, and makes every line end LF. */
function decode(bytes) {
    return decodeUnicode(bytes).replace(/\r\n?/g, '\n');
}
/** The waits between tries double from 50 ms up to this, which makes about 25 s in all. */
const MAX_RENAME_DELAY_MS = 15_000;
/**
 * Use this in place of `fs.renameSync`. Windows cannot rename a file that a virus scanner has open,
 * and scanners open every new file. So on Windows, a rename that is denied is retried.
 */
function rename(from, to, platform = process.platform, attempt = (node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync)) {
    for (let delay = 50;; delay *= 2) {
        try {
            return attempt(from, to);
        }
        catch (error) {
            // Windows also says EPERM when the target is a directory, which no wait will change.
            const inUse = /^(EPERM|EACCES|EBUSY)$/.test((0,_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error)) && !stat(to)?.isDirectory();
            if (platform !== 'win32' || !inUse || delay > MAX_RENAME_DELAY_MS)
                throw error;
            (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .sleepSync */ .P)((0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .scaled */ .v)(delay));
        }
    }
}
/** Replaces a file so that a reader sees the old text or the new, and keeps its mode. */
function writeAtomically(file, text) {
    const old = stat(file);
    const target = realPath(file);
    const temporary = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, text, { flush: true });
        if (old)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(temporary, old.mode);
        rename(temporary, target);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(temporary, { force: true });
    }
}
/** Removes a scratch tree. A failure is ignored. */
function discard(dir) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // The runner will clean the directory up, or a later run of this program will.
    }
}
/** `file` as seen from `root`, with forward slashes. */
function relative(root, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(root, file).split((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)).join('/') || '.';
}
/** Whether `file` is `dir` or lies below it. Both are absolute and clean. */
function within(dir, file) {
    return file === dir || file.startsWith(dir.endsWith((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)) ? dir : dir + (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep));
}
/** The parent directories of `files`, their parents, and so on up to and including `root`. */
function dirsAbove(files, root) {
    const dirs = new Set();
    for (const file of files) {
        let dir = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file);
        for (; within(root, dir) && !dirs.has(dir); dir = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(dir))
            dirs.add(dir);
    }
    return [...dirs];
}
/** The nearest path called `name`, in `dir` or above it, that passes the test. */
function findUp(dir, name, test = isFile) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, name);
    if (test(file))
        return file;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(dir);
    return parent === dir ? undefined : findUp(parent, name, test);
}
/** Every file below a directory. Links to directories are not followed. */
function filesBelow(dir) {
    return entriesOf(dir).flatMap((entry) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, entry.name);
        return entry.isDirectory() ? filesBelow(file) : file;
    });
}


/***/ }),

/***/ 2497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The first `digits` hexadecimal digits of the SHA-256 of a text, or of a list of values. */
function hashOf(content, digits = 64) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    if (typeof content === 'string')
        hash.update(content);
    else
        for (const part of content)
            hash.update(part).update('\0');
    return hash.digest('hex').slice(0, digits);
}
/**
 * The SHA-256 of the concatenated parts. Unlike `hashOf`, this adds no separators, so it suits
 * formats that specify their own hashes, such as Go's build cache.
 */
function sha256(...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest();
}


/***/ }),

/***/ 609:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ packageFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Where this program's own files are.

/**
 * The path of a file that ships with this program, such as programs/syntax. This works both from
 * source and from a bundle, since src/base/ and dist/NAME/ are both two levels below the root.
 */
function packageFile(...names) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(import.meta.dirname, '..', '..', ...names);
}


/***/ }),

/***/ 8544:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  _p: () => (/* binding */ checkStarts),
  gf: () => (/* binding */ childEnv),
  YU: () => (/* binding */ inCheckout),
  ls: () => (/* binding */ lookPath),
  G5: () => (/* binding */ repositoryVariables),
  eF: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
var external_node_os_default = /*#__PURE__*/__nccwpck_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
// EXTERNAL MODULE: ./src/base/error.ts
var error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
;// CONCATENATED MODULE: ./src/base/process.ts
// Running other programs.







const MAX_OUTPUT_BYTES = 256 << 20;
/**
 * Runs a program, without a shell, and collects what it prints. `program` is an absolute path, or a
 * name to find on the PATH of `env`.
 */
async function run(program, args, { cwd, env, input }) {
    const file = external_node_path_default().isAbsolute(program) ? program : lookPath(program, env);
    if (!file)
        throw new error/* UserError */.yo(`${program} is not on PATH. Install it.`);
    const stdout = [];
    const stderr = [];
    const status = await new Promise((resolve, reject) => {
        let bytes = 0;
        // `exec` has no way to kill a program that prints too much. The program gets a broken pipe when
        // this process ends.
        const into = (chunks) => (chunk) => {
            // After calling this listener, `exec` appends the chunk's text to its unfinished line and
            // searches that whole line again for a line end. This takes quadratic time on a long line. On
            // Windows, where `exec` looks for CRLF, all of Go's output is one line. We do not use its
            // lines, so we make the chunk's text empty.
            chunk.toString = () => '';
            if ((bytes += chunk.length) <= MAX_OUTPUT_BYTES)
                return void chunks.push(chunk);
            const command = `${external_node_path_default().basename(program)} ${args[0] ?? ''}`;
            reject(new error/* UserError */.yo(`${command} printed more than 256 MiB. Check fewer packages at a time.`));
        };
        // exec splits its first argument at spaces unless it is quoted.
        exec(`"${file.replaceAll('"', '\\"')}"`, args, {
            cwd,
            env: { ...env, PWD: cwd },
            // Pass input only to a program that reads it. Writing to a program that has exited is a fatal
            // EPIPE.
            input: input === undefined ? undefined : Buffer.from(input),
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: into(stdout), stderr: into(stderr) },
        }).then(resolve, reject);
    });
    return {
        status,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
    };
}
/**
 * Throws if the system refuses to start `file`, as Windows does for a file that is not in its
 * format for programs. Call this before giving `run` a file that a user supplied: `exec` loses such
 * an error, and never returns.
 */
function checkStarts(file, args, options) {
    // `exec` hands batch files to cmd.exe.
    if (/\.(bat|cmd)$/i.test(file))
        return;
    const child = (0,external_node_child_process_.spawn)(file, args, { ...options, stdio: 'ignore' });
    // `run` reports the errors that arrive as an event.
    child.on('error', () => undefined);
    if (child.pid)
        child.kill('SIGKILL');
}
/** Finds a program on PATH. As in Go, relative entries do not count. */
function lookPath(name, env) {
    const file = process.platform === 'win32' ? name.replace(/(\.exe)?$/i, '.exe') : name;
    return absoluteEntries(env.PATH, process.platform === 'win32')
        .map((dir) => external_node_path_default().join(dir, file))
        .find((candidate) => {
        const info = (0,files/* stat */.w6)(candidate);
        return info?.isFile() && (process.platform === 'win32' || info.mode & (external_node_fs_default()).constants.S_IXUSR);
    });
}
/** The directories of a PATH, without relative entries such as "." and "". */
function absoluteEntries(list, windows) {
    const paths = windows ? (external_node_path_default()).win32 : (external_node_path_default()).posix;
    return (list ?? '')
        .split(paths.delimiter)
        .map((dir) => (windows ? dir.replaceAll('"', '') : dir))
        .filter((dir) => paths.isAbsolute(dir));
}
/**
 * Returns a test for whether a path is in the checkout: the job's workspace, or the git repository
 * that contains `dir`. A program there is not trusted, since anyone who opens a pull request can
 * put one there.
 */
function inCheckout(env, dir) {
    const git = (0,files/* findUp */.dJ)(dir, '.git', files/* stat */.w6);
    const repository = git && external_node_path_default().dirname(git);
    // A home directory that is kept in git is not a checkout: ~/go/bin is the user's own.
    const isHome = repository && (0,files/* within */.ux)(repository, (0,files/* realPath */.Ye)(env.HOME || external_node_os_default().homedir()));
    const roots = [env.GITHUB_WORKSPACE, isHome ? undefined : repository].flatMap((root) => root ? [external_node_path_default().resolve(root), (0,files/* realPath */.Ye)(root)] : []);
    return (file) => {
        // A link may lead into the checkout, and a link in the checkout may lead anywhere.
        const spellings = [external_node_path_default().resolve(file), (0,files/* realPath */.Ye)(file)];
        return roots.some((root) => spellings.some((spelling) => (0,files/* within */.ux)(root, spelling)));
    };
}
/**
 * The variables that hold the action's inputs, state and tokens, or that name the files through
 * which a step commands the runner.
 */
const ACTION_VARIABLES = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;
/**
 * The variables by which git tells a hook about its repository: `git rev-parse --local-env-vars`.
 * Any git command that inherited them would work on that repository too, even the `git init --bare`
 * that the go command runs to fetch a module.
 *
 * GIT_CONFIG_COUNT and GIT_CONFIG_PARAMETERS are deliberately not listed. They often hold the
 * credentials for private modules, and git itself passes them on to a submodule.
 */
const REPOSITORY_VARIABLES = /^GIT_((COMMON_)?DIR|(IMPLICIT_)?WORK_TREE|(INDEX|GRAFT|SHALLOW)_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NO_REPLACE_OBJECTS|REPLACE_REF_BASE|(INTERNAL_SUPER_)?PREFIX|CONFIG|NAMESPACE|QUARANTINE_PATH)$/;
/**
 * The `REPOSITORY_VARIABLES` in `env`. Pass them only to our own git commands on that repository.
 */
function repositoryVariables(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => REPOSITORY_VARIABLES.test(name)));
}
/**
 * The environment for every child process: `env` without `ACTION_VARIABLES`, `REPOSITORY_VARIABLES`
 * and any variable whose value is one of `secrets`.
 *
 * PATH is filtered too. So neither the child nor its own children (go starts git, tar starts zstd)
 * can find a program in the current directory, or in the checkout that contains `dir`.
 */
function childEnv(env, secrets, goos, dir = process.cwd()) {
    const windows = goos === 'windows';
    const kept = Object.fromEntries(Object.entries(env)
        // Windows ignores case in names, but a plain object does not.
        .map(([name, value]) => [windows ? name.toUpperCase() : name, value])
        .filter(([name]) => !ACTION_VARIABLES.test(name) && !REPOSITORY_VARIABLES.test(name))
        .filter(([, value]) => !(value && secrets.includes(value))));
    const isInCheckout = inCheckout(kept, dir);
    const dirs = absoluteEntries(kept.PATH, windows).filter((entry) => !isInCheckout(entry));
    return {
        ...kept,
        // An empty PATH would mean the current directory.
        PATH: dirs.join(windows ? ';' : ':') || undefined,
        // Windows looks in the current directory before PATH, unless this is set.
        ...(windows && { NODEFAULTCURRENTDIRECTORYINEXEPATH: '1' }),
    };
}


/***/ }),

/***/ 6496:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ sleepSync),
/* harmony export */   v: () => (/* binding */ scaled)
/* harmony export */ });
// Deadlines and delays. The long ones go through `scaled`, so that tests can shorten them.
/**
 * `ms`, unless a test has set SETUP_GOTOOLCHAIN_TEST_TIME_SCALE to a number between 0 and 1: with
 * 0.1, a 15 s deadline passes after 1.5 s. This is for contributors, and is not a setting.
 */
function scaled(ms) {
    const scale = Number(process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);
    return scale > 0 && scale < 1 ? Math.ceil(ms * scale) : ms;
}
/** Blocks this thread. For short waits in code that cannot be asynchronous. */
function sleepSync(ms) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XP: () => (/* binding */ since),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   pg: () => (/* binding */ shortList),
/* harmony export */   rX: () => (/* binding */ withCommas)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
// How values are spelled in messages.

/** "12,345". The first call of toLocaleString would cost the step 20 ms or more. */
function withCommas(n) {
    return `${n}`.replace(/\B(?=(\d{3})+$)/g, ',');
}
/** "1 file", "2 files". */
function plural(n, one, many = `${one}s`) {
    return `${withCommas(n)} ${n === 1 ? one : many}`;
}
/** Cuts text to at most `limit` characters. */
function clip(text, limit) {
    return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}
/** A user's value, quoted and short enough for a message. */
function quote(value) {
    return JSON.stringify(clip(value, 80));
}
/** "a, b, c and 4 more". */
function shortList(items, limit = 5) {
    const rest = items.length - limit;
    return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
/** A sentence that offers the nearest candidate, or nothing if none is near. */
function didYouMean(word, candidates) {
    if (candidates.length === 0)
        return '';
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(word, candidates);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, nearest) <= Math.max(2, word.length / 2) ? ` Did you mean ${nearest}?` : '';
}
/** "75.8 MB". */
function size(bytes) {
    return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
/** The time since a reading of `performance.now()`, as "1.2 s". */
function since(start) {
    return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}


/***/ }),

/***/ 5581:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _base_exit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8369);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6774);
/* harmony import */ var _cli_program_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9617);
// The entry point of the gotoolchain command.



const { argv, env, stdout, stderr } = process;
// Ignore a closed pipe, as in `gotoolchain fix | head`.
stdout.on('error', () => undefined);
// The exit code if Node ends while `runCommand` is still pending.
process.exitCode = 2;
process.exitCode = await (0,_cli_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runCommand */ .d)(argv.slice(2), { cwd: (0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .realPath */ .Ye)('.'), env, stdout, stderr });
(0,_base_exit_js__WEBPACK_IMPORTED_MODULE_2__/* .exitWhenFlushed */ .K)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7578:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l1: () => (/* binding */ findEmbedders),
  Jz: () => (/* binding */ isReadByGate),
  C$: () => (/* binding */ nothingStagedMatters)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __nccwpck_require__(8544);
// EXTERNAL MODULE: ./src/config/settingsfile.ts
var settingsfile = __nccwpck_require__(6763);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __nccwpck_require__(3073);
// EXTERNAL MODULE: ./src/git/staged.ts
var git_staged = __nccwpck_require__(1756);
;// CONCATENATED MODULE: ./src/go/embed.ts
// Which files a //go:embed line may match. This is used only to choose which packages to check, so
// when in doubt it says that a file matches. The go command then makes the exact decision.
/** Whether a line of Go may embed the file at `name`, a path from the package's directory. */
function mayEmbed(line, name) {
    const [, list = ''] = /^\s*\/\/go:embed\s(.*)/s.exec(line) ?? [];
    const parts = name.split('/');
    return (list.match(/"[^"]*"|`[^`]*`|\S+/g) ?? []).some((word) => {
        if (word.includes('\\'))
            return true;
        const globs = word.replace(/^["`]?(all:)?|["`]$/g, '').split('/');
        // A pattern that matches a directory embeds all that is below it.
        return parts.slice(0, globs.length).every((part, i) => mayMatch(globs[i] ?? '', part));
    });
}
/** Compares only what is before a glob's first wildcard, and after its last. */
function mayMatch(glob, part) {
    const [first = '', ...rest] = glob.split(/[*?[\]]/);
    const last = rest.at(-1);
    return last === undefined ? part === first : part.startsWith(first) && part.endsWith(last);
}
/**
 * Whether the go command is sure to accept a new file at this path in an embedded directory. Some
 * names can break the build. The go command skips a name such as .keep, which may leave a directory
 * with nothing to embed, and it rejects names such as a:b.txt and aux.txt.
 */
function hasPlainName(name) {
    const plain = /^(?!(con|prn|aux|nul|com\d|lpt\d)\b)[a-z\d][\w.-]*(?<!\.)$/i;
    return name.split('/').every((part) => plain.test(part));
}

// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __nccwpck_require__(6401);
;// CONCATENATED MODULE: ./src/cli/hook.ts
// The fast path of `fix --staged`, which runs before every commit. It finds out whether the commit
// can affect the verdict at all, before the rest of the program is loaded.










/** Whether the gate or the go command reads a file of this name. */
function isReadByGate(file) {
    return (0,source/* isSource */.__)(file) || /(go\.(mod|sum|work)|modules\.txt|gotoolchain\.ya?ml)$/.test(file);
}
/**
 * The Go files in the index whose //go:embed lines the commit may break, as by deleting an embedded
 * file. Editing an embedded file cannot do that, nor can adding a file with an ordinary name, so
 * most commits need no search.
 */
async function findEmbedders(checkout, staged) {
    const { repository } = checkout;
    const isHarmless = ({ file, before, after }) => before === after || (after === 'file' && hasPlainName((0,files/* relative */.V8)(repository, file)));
    const risky = staged.filter((one) => !isHarmless(one)).map(({ file }) => file);
    const lines = await (0,git_staged/* searchStagedGo */.hK)(checkout, '//go:embed', (0,files/* dirsAbove */.C7)(risky, repository));
    return lines.flatMap(({ file, line }) => {
        const dir = external_node_path_default().dirname(file);
        return risky.some((one) => (0,files/* within */.ux)(dir, one) && mayEmbed(line, (0,files/* relative */.V8)(dir, one))) ? file : [];
    });
}
/**
 * Whether it is certain that no staged file can change the verdict. After an error this returns
 * false, and leaves it to the full check to report the error.
 */
async function nothingStagedMatters({ workingDirectory, fix }, shell) {
    const dir = (0,files/* realPath */.Ye)(external_node_path_default().resolve(shell.cwd, workingDirectory));
    const repository = (0,files/* stat */.w6)(dir)?.isDirectory() ? (0,run/* findRepository */.W1)(dir) : undefined;
    if (!repository)
        return false;
    const env = (0,process/* childEnv */.gf)(shell.env, [], (0,platform/* hostPlatform */.ol)().goos, dir);
    const checkout = { repository, env, gitVariables: (0,run/* gitVariablesFor */.nQ)(dir, shell.cwd, shell.env) };
    try {
        // A staged baseline matters too. Searching the settings file's text for the name of each staged
        // file finds that out without loading a YAML parser.
        const texts = (0,settingsfile/* findSettingsFiles */.Gt)(checkout).map((name) => (0,files/* decode */.D4)((0,settingsfile/* readSettingsFile */.ur)(checkout, name)));
        const settings = [fix.baseline, ...texts].join('\n');
        const isSubmodule = (file) => (0,files/* stat */.w6)(file)?.isDirectory() === true;
        const matters = ({ file }) => isReadByGate(file) || isSubmodule(file) || settings.includes(external_node_path_default().basename(file));
        const staged = await (0,git_staged/* listStaged */.td)(checkout);
        return !staged.some(matters) && (await findEmbedders(checkout, staged)).length === 0;
    }
    catch (error) {
        if (error instanceof base_error/* UserError */.yo)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 9617:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/commander/index.js
var commander = __nccwpck_require__(8909);
;// CONCATENATED MODULE: ./node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(6774);
;// CONCATENATED MODULE: ./src/base/log.ts
// The interface through which all other code talks to the user.
/** Escapes control characters, which could move a terminal's cursor or end a log line. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(/(?![\t\n])[\p{Cc}\u2028\u2029]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/**
 * Makes untrusted text safe for a job's log. It adds a space wherever GitHub's runner would see a
 * workflow command ("::error" becomes ": :error"), or a Go problem matcher would see an error
 * ("a.go:1:2: x" becomes "a.go :1:2: x"). `::stop-commands::` would not be enough, since it does
 * not stop problem matchers.
 */
function escapeForRunner(text) {
    return printable(text)
        .replaceAll('##[', '## [')
        .replace(/^([^\S\n]*:):/gm, '$1 :')
        .replace(/\.go(?=:(\d+:\d+:)? )/g, '.go ');
}

// EXTERNAL MODULE: ./src/base/package.ts
var base_package = __nccwpck_require__(609);
// EXTERNAL MODULE: ./src/config/options.ts
var config_options = __nccwpck_require__(6856);
// EXTERNAL MODULE: ./src/config/names.ts
var names = __nccwpck_require__(6234);
// EXTERNAL MODULE: ./src/config/table.ts + 1 modules
var table = __nccwpck_require__(6599);
;// CONCATENATED MODULE: ./src/cli/flags.ts
// The flags that stand for the action's inputs. They are made from the table in config/table.ts.



/** Collects the values of a repeated flag. A line break separates the items of any list. */
const collect = (value, previous) => (previous ? `${previous}\n${value}` : value);
/** Adds the flags that the table has for a command. */
function addInputFlags(command, name, env) {
    const readers = new Map();
    for (const { input, type, flag, setting } of table/* ROWS */.Ir) {
        if (!flag?.commands.includes(name))
            continue;
        const long = (0,names/* flagOf */.i)(input, name);
        const usage = [flag.short && `-${flag.short},`, long, flag.value && `<${flag.value}>`];
        const help = flag.env ? `${flag.help} (env: ${flag.env})` : flag.help;
        const option = new Option(usage.filter(Boolean).join(' '), help).default(flag.default);
        if (type.form === 'list' || type.form === 'lines')
            option.argParser(collect);
        // The target of `upgrade` chooses the Go. The flag is still parsed, so that an error can say so.
        option.hideHelp(name === 'upgrade' && input === 'go-version');
        command.addOption(option);
        if (type.form === 'switch' && setting) {
            command.option(long.replace('--', '--no-'), `turn ${long} off, whatever the settings file says`);
        }
        readers.set(input, () => {
            const value = command.getOptionValue(option.attributeName());
            return value?.toString() ?? (flag.env && env[flag.env]);
        });
    }
    return (input) => readers.get(input)?.();
}

// EXTERNAL MODULE: ./src/cli/hook.ts + 1 modules
var hook = __nccwpck_require__(7578);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
;// CONCATENATED MODULE: ./src/cli/terminal.ts
// The terminal as a log. Everything goes to stderr, which leaves stdout to a command's result.

const BAR_WIDTH = 30;
const REDRAW_MS = 80;
/** One line that shows how far a download has come. */
function progressBar(received, total) {
    if (!total)
        return (0,words/* size */.Ej)(received);
    const share = Math.min(1, received / total);
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    return `[${bar}] ${`${Math.floor(share * 100)}`.padStart(3)}% of ${(0,words/* size */.Ej)(total)}`;
}
/**
 * Creates a log on a stream. A terminal also gets a status line at the bottom, which shows progress
 * and is erased afterward. Unless the log is `verbose`, only notes are printed for good: `info`
 * goes to the status line, and `detail` is dropped. `defuse` makes untrusted text safe to print.
 */
function createTerminalLog(stream, defuse, verbose) {
    let drawn = -Infinity;
    let status = '';
    const showStatus = (text) => {
        if (!stream.isTTY || text === status)
            return;
        status = text;
        stream.write(`\r\x1b[K${(0,words/* clip */.$Q)(defuse(text).replace(/\s+/g, ' '), (stream.columns || 80) - 1)}`);
    };
    const say = (text) => {
        showStatus('');
        stream.write(`${defuse(text).trimEnd()}\n`);
    };
    return {
        info: verbose ? say : showStatus,
        detail: (title, text) => verbose && say(`${title}:\n${text.replace(/^(?=.)/gm, '  ')}`),
        note: ({ level, message }) => say(`${level}: ${message}`),
        progress(received, total) {
            if (received && performance.now() - drawn < REDRAW_MS)
                return;
            drawn = performance.now();
            showStatus(received ? progressBar(received, total) : '');
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/program.ts
// The commands of `gotoolchain`. Each loads its code with import(), so that the others start quickly.










/** Runs a command line, such as `['fix', '--json']`, and returns its exit status. */
async function runCommand(args, shell) {
    const program = new Command('gotoolchain')
        .description('Get the Go toolchain that go.mod selects, and check code with go fix.')
        .addHelpText('after', '\nExit status: 0 clean or only warned, 1 findings, 2 any other failure.')
        .version(packageVersion())
        .enablePositionalOptions() // Otherwise `fix --version 1.26` would print that and exit 0.
        .showHelpAfterError("Add --help for the flags. They have the names of the action's inputs.")
        .configureOutput({
        writeOut: (text) => shell.stdout.write(text),
        writeErr: (text) => shell.stderr.write(text),
    })
        .exitOverride();
    let status = 2;
    addCommands((name, description, handler) => {
        const command = program.command(name).description(description);
        const read = addInputFlags(command, name, shell.env);
        return command.option('--json', 'print the outputs as one JSON object').action(async () => {
            status = await execute(command, read, handler, shell);
        });
    });
    try {
        await program.parseAsync(args, { from: 'user' });
        return status;
    }
    catch (error) {
        if (error instanceof CommanderError)
            return error.exitCode === 0 ? 0 : 2;
        createTerminalLog(shell.stderr, defuserFor(shell), true).note((0,base_error/* noteOf */.kH)(error));
        return 2;
    }
}
/** In a workflow, the runner would take a printed "::error::" for a command, so that is escaped. */
function defuserFor({ env }) {
    return env.GITHUB_ACTIONS ? escapeForRunner : printable;
}
function packageVersion() {
    const file = (0,base_package/* packageFile */.n)('package.json');
    return (0,files/* isFile */.fo)(file)
        ? JSON.parse(external_node_fs_default().readFileSync(file, 'utf8')).version
        : 'unknown';
}
/** Runs a command whose flags have been parsed, prints its output, and returns its exit status. */
async function execute(command, read, handler, shell) {
    const flags = command.opts();
    const options = (0,config_options/* parseOptions */.A)(read, 'command');
    if (isPlainHook(flags) && (await (0,hook/* nothingStagedMatters */.C$)(options, shell)))
        return 0;
    const defuse = defuserFor(shell);
    // A command that has no --verbose says everything.
    const hasVerbose = command.options.some(({ long }) => long === '--verbose');
    const log = createTerminalLog(shell.stderr, defuse, !hasVerbose || !!flags.verbose);
    const { prepare } = await Promise.all(/* import() */[__nccwpck_require__.e(460), __nccwpck_require__.e(431)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9431));
    const running = handler(await prepare(options, shell, log), flags, command.args);
    const { text, json, status = 0 } = await running.finally(() => log.progress?.());
    const output = flags.json
        ? JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b')
        : defuse(text);
    if (output)
        shell.stdout.write(`${output}\n`);
    return status;
}
/** Whether this is `fix --staged`, with no flag that needs a verdict even if no Go file is staged. */
function isPlainHook({ staged, base, json, verbose, write, commit, updateBaseline }) {
    return staged && ![base, json, verbose, write, commit, updateBaseline].some(Boolean);
}
const program_select = async (invocation) => (await Promise.all(/* import() */[__nccwpck_require__.e(368), __nccwpck_require__.e(450), __nccwpck_require__.e(460), __nccwpck_require__.e(555), __nccwpck_require__.e(428), __nccwpck_require__.e(542), __nccwpck_require__.e(184)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4803))).selectCommand(invocation);
const install = async (invocation, flags) => (await Promise.all(/* import() */[__nccwpck_require__.e(368), __nccwpck_require__.e(450), __nccwpck_require__.e(460), __nccwpck_require__.e(555), __nccwpck_require__.e(428), __nccwpck_require__.e(542), __nccwpck_require__.e(184)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4803))).installCommand(invocation, flags);
const fix = async (invocation, flags, args) => (await Promise.all(/* import() */[__nccwpck_require__.e(368), __nccwpck_require__.e(450), __nccwpck_require__.e(706), __nccwpck_require__.e(460), __nccwpck_require__.e(555), __nccwpck_require__.e(428), __nccwpck_require__.e(502)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9502))).fixCommand(invocation, flags, args);
const report = async (invocation, flags) => (await Promise.all(/* import() */[__nccwpck_require__.e(368), __nccwpck_require__.e(450), __nccwpck_require__.e(460), __nccwpck_require__.e(555), __nccwpck_require__.e(428), __nccwpck_require__.e(542), __nccwpck_require__.e(184)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4803))).reportCommand(invocation, flags);
const upgrade = async (invocation, flags, [target = 'toolchain']) => (await Promise.all(/* import() */[__nccwpck_require__.e(368), __nccwpck_require__.e(815), __nccwpck_require__.e(450), __nccwpck_require__.e(292), __nccwpck_require__.e(706), __nccwpck_require__.e(460), __nccwpck_require__.e(555), __nccwpck_require__.e(428), __nccwpck_require__.e(502), __nccwpck_require__.e(542), __nccwpck_require__.e(769), __nccwpck_require__.e(748)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1748))).upgradeCommand(invocation, target, flags);
/** Adds each command, with the flags that are no input of the action. */
function addCommands(add) {
    add('select', "print the toolchain's name, and on stderr the reason", program_select);
    add('install', 'fetch and verify the toolchain, and print its GOROOT', install);
    add('fix', 'check that go fix has nothing to change', fix)
        .addHelpText('after', '\nSettings are also read from .github/gotoolchain.yml. A flag wins over that file.')
        .argument('[packages...]', 'as --packages; a file name stands for its package')
        .option('--verbose', 'also print what was selected, checked and withheld')
        .option('--staged', 'check the staged packages, as they would be committed')
        .option('--base <rev>', 'what --only-new and changed compare with (default: origin/HEAD)')
        .option('--commit', 'with --write, make one commit for each analyzer')
        .addOption(new Option('--update-baseline', "write today's counts to --baseline").conflicts('write'));
    add('report', 'show what the go line means, and what raising it would change', report).option('--base <rev>', 'also explain changes to go, toolchain and godebug lines since <rev>');
    add('upgrade', 'move to a newer Go, and keep everything else in step', upgrade)
        .argument('[target]', 'toolchain (the default); or, for the go line too, oldstable, stable or a version')
        .option('--verbose', 'also print what was selected and checked')
        .option('--dry-run', 'check and report, but change nothing')
        .option('--fix', 'then apply the fixes of go fix')
        .option('--commit', "commit the upgrade, and then each analyzer's fixes");
}


/***/ }),

/***/ 6234:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ optionName),
/* harmony export */   i: () => (/* binding */ flagOf)
/* harmony export */ });
// An option has two names: the action's input and the command's flag. A message uses the name that
// its reader would type.
/**
 * An input's flag. A command's own name is dropped: fix-tags is `fix --tags`, but
 * `report --fix-tags`. fix-go-version keeps its whole name, since --go-version is another option.
 */
function flagOf(input, command) {
    const prefix = new RegExp(`^(${command ?? 'fix|upgrade'})-`);
    return `--${input === 'fix-go-version' ? input : input.replace(prefix, '')}`;
}
/** "fix-tags" or "--tags"; with a value, "fix-tags: e2e" or "--tags=e2e". */
function optionName({ frontend }, input, value = '') {
    if (frontend === 'action')
        return value ? `${input}: ${value}` : input;
    return value ? `${flagOf(input)}=${value}` : flagOf(input);
}


/***/ }),

/***/ 6856:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseOptions),
/* harmony export */   t: () => (/* binding */ defaultGateValues)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7184);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6234);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6599);
// Parsing the options of table.ts. The action's inputs and the command's flags both come here.




const MAX_INPUT = 64 << 10;
/** Parses and checks the inputs. `read` gives an input's text by name; empty means the default. */
function parseOptions(read, frontend = 'action') {
    const nameOf = (input) => (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .optionName */ .f)({ frontend }, input);
    const textOf = (input) => {
        const text = (read(input) ?? '').trim();
        if (text.length <= MAX_INPUT)
            return text;
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${nameOf(input)} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(text.length, 'character')}; the limit is 65,536.`);
    };
    const parse = (rows) => Object.fromEntries(Object.entries(rows).map(([field, { input, type }]) => [
        field,
        type.parse(textOf(input), nameOf(input)),
    ]));
    const general = parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .GENERAL */ .zm);
    const source = parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .SOURCE */ .u2);
    // Workflows written for setup-go pass the job's token as `token`. No mirror should see it.
    if (source.mirrorToken === general.githubToken)
        source.mirrorToken = '';
    return {
        ...general,
        downloadModules: general.downloadModules || general.modulesToken !== '',
        select: parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .SELECT */ .Th),
        source,
        cache: parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .CACHE */ .fV),
        fix: { ...parse(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .GATE */ .k6), given: _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.map(({ input }) => input).filter(textOf) },
        unusedInputs: textOf(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .GATE */ .k6.check.input) ? [] : givenForTheGate(textOf, general.upgrade !== ''),
    };
}
/** The gate's options when no input is given. */
function defaultGateValues() {
    return parseOptions(() => '').fix;
}
/** The inputs that are set, and that only the gate would read. */
function givenForTheGate(textOf, isUpgrade) {
    const readElsewhere = (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsOf */ .f5)(isUpgrade ? 'upgrade' : 'report');
    return _table_js__WEBPACK_IMPORTED_MODULE_2__/* .GATE_ROWS */ .Wj.map(({ input }) => input).filter((input) => !readElsewhere.includes(input) && !/^(false)?$/i.test(textOf(input)));
}


/***/ }),

/***/ 6763:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ SETTINGS_FILES),
/* harmony export */   Gt: () => (/* binding */ findSettingsFiles),
/* harmony export */   iH: () => (/* binding */ usingSettings),
/* harmony export */   iN: () => (/* binding */ applySettings),
/* harmony export */   ur: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7184);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3073);
/* harmony import */ var _go_overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6946);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6234);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6599);
// .github/gotoolchain.yml holds the gate's settings, so that a laptop and CI use the same ones.








/** The paths that the settings file may have, from the root of the repository. */
const SETTINGS_FILES = ['.github/gotoolchain.yml', '.github/gotoolchain.yaml'];
/** The settings files in the checkout. A broken symbolic link counts, so that it gets an error. */
function findSettingsFiles({ repository, overlay }) {
    return SETTINGS_FILES.filter((name) => {
        const file = (0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name), overlay);
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)).some((entry) => entry.name === node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file));
    });
}
/** Reads a settings file, or the copy that an overlay puts in its place. */
function readSettingsFile({ repository, overlay }, name) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name);
    // We wrote the overlay's copy ourselves, so it needs none of the checks for symbolic links.
    if (overlay?.replace.has(file))
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)((0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file, overlay), name);
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(file))
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a link to nothing. Make it a file.`);
    // An error message quotes the file, and a symbolic link could lead to a file with secrets.
    if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file) && !(0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__/* .isCommittable */ .El)(repository, file)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a link that leads out of the checkout. Make it a file.`);
    }
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, name);
}
/**
 * Fills in the `wanted` settings from the file, except where an input or a flag gave a value. Paths
 * in the file start at the root of the repository, and are converted to work from `dir`.
 */
function applySettings(options, file, wanted, { repository, dir }) {
    const { packages, baseline } = file.values;
    const values = {
        ...file.values,
        packages: packages.map((pattern) => fromDir((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(dir, repository), pattern)),
        baseline: baseline && node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(repository, baseline),
    };
    const lines = new Map([...file.lines].filter(([name]) => wanted.includes(name) && !options.given.includes(name)));
    const line = lines.get('fix-baseline');
    // --update-baseline writes to this path, so a file in the checkout may not point it elsewhere.
    if (line && baseline && !(0,_git_run_js__WEBPACK_IMPORTED_MODULE_4__/* .isCommittable */ .El)(repository, values.baseline)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file.name}:${line}: fix-baseline is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(baseline)}, which is outside the checkout. Give a path from the root of the repository.`, { file: file.path, line });
    }
    const taken = _table_js__WEBPACK_IMPORTED_MODULE_6__/* .SETTINGS */ .yy.filter(({ input }) => lines.has(input)).map(({ field }) => [field, values[field]]);
    return { ...options, ...Object.fromEntries(taken), file: { ...file, values, lines } };
}
/** If the root is at "..", the pattern "./cmd/..." becomes ".././cmd/...". An import path stays. */
function fromDir(root, pattern) {
    return root !== '.' && /^\.\.?([/\\]|$)/.test(pattern) ? `${root}/${pattern}` : pattern;
}
/** For a setting from the file, adds the file's name and the line to any error that `use` throws. */
function usingSettings({ file }, context) {
    return (name, use) => {
        const line = file?.lines.get(name);
        if (!file || !line)
            return use((0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .optionName */ .f)(context, name));
        try {
            return use(name);
        }
        catch (error) {
            if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
                throw error;
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file.name}:${line}: ${error.message}`, { file: file.path, line });
        }
    };
}


/***/ }),

/***/ 6599:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fV: () => (/* binding */ CACHE),
  k6: () => (/* binding */ GATE),
  Wj: () => (/* binding */ GATE_ROWS),
  zm: () => (/* binding */ GENERAL),
  Ir: () => (/* binding */ ROWS),
  Th: () => (/* binding */ SELECT),
  yy: () => (/* binding */ SETTINGS),
  u2: () => (/* binding */ SOURCE),
  f5: () => (/* binding */ settingsOf)
});

// EXTERNAL MODULE: ./src/base/error.ts
var error = __nccwpck_require__(9039);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(7184);
;// CONCATENATED MODULE: ./src/config/values.ts
// The types of value that an option can have, and how each is parsed from an input's text.


/** Any text, after an optional change to its spelling. */
function values_text(normalize = (value) => value) {
    return { form: 'text', parse: normalize };
}
/** One of some words, in any case. The first word is the default. */
function keyword(...choices) {
    return {
        form: 'text',
        parse(value, option) {
            const choice = value ? choices.find((c) => c === value.toLowerCase()) : choices[0];
            if (choice)
                return choice;
            throw new error/* UserError */.yo(`${option} is ${(0,words/* quote */.hD)(value)}. Use one of: ${choices.join(', ')}.`);
        },
    };
}
/** `true` or `false`. */
function values_boolean(byDefault = false) {
    const { parse } = keyword('true', 'false');
    return {
        form: 'switch',
        parse: (value, option) => (value ? parse(value, option) === 'true' : byDefault),
    };
}
/** `off`, `warn` or `fail`. `true` means `fail`, and `false` means `off`. */
function level() {
    const { parse } = keyword('off', 'warn', 'fail');
    return {
        form: 'text',
        parse: (value, option) => parse(value.replace(/^true$/i, 'fail').replace(/^false$/i, 'off'), option),
    };
}
/** An input is only text, but people write YAML lists in it, with "- " before each item. */
function withoutDashes(value) {
    return value.replace(/^[ \t]*- +/gm, '');
}
/** Items between spaces, commas or line breaks. */
function list(normalize = withoutDashes) {
    return { form: 'list', parse: (value) => split(normalize(value), /[\s,]/) };
}
/** One item on each line. */
function lines() {
    return { form: 'lines', parse: (value) => split(withoutDashes(value), /[\r\n]/) };
}
function split(value, separator) {
    return value
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean);
}

;// CONCATENATED MODULE: ./src/config/table.ts
// Every option has one row here. The row gives the option its input, its flag, its place in the
// settings file, its place in the commands that we print, and its typed field in `Options`.
//
// To add an option, add a row, use the field, and describe the option in action.yml and
// docs/reference.md. A setting also goes in gotoolchain.schema.json and docs/settings.md, and has
// no default in action.yml, which would always win over the settings file. Tests check all this.

const COMMANDS = ['select', 'install', 'fix', 'report', 'upgrade'];
/** The options that belong to no group below. */
const GENERAL = {
    workingDirectory: {
        input: 'working-directory',
        type: values_text((dir) => dir || '.'),
        flag: { commands: COMMANDS, value: 'dir', help: 'where the module is', short: 'C' },
    },
    githubToken: {
        input: 'github-token',
        type: values_text(),
        flag: {
            commands: ['fix', 'report'],
            value: 'token',
            help: "for GitHub's API",
            env: 'GITHUB_TOKEN',
        },
    },
    problemMatcher: { input: 'problem-matcher', type: values_boolean(true) },
    report: { input: 'report', type: values_boolean() },
    /** What to upgrade to. Empty if there is to be no upgrade. */
    upgrade: {
        input: 'upgrade',
        type: values_text((to) => to.replace(/^true$/i, 'toolchain').replace(/^(false|off)$/i, '')),
    },
    upgradeToolchain: {
        input: 'upgrade-toolchain',
        type: keyword('patch', 'stable', 'none'),
        flag: {
            commands: ['upgrade'],
            value: 'rule',
            help: 'patch (the default), stable, or none to add no toolchain line',
        },
    },
    /** Each line has the arguments of one `go install`. */
    tools: {
        input: 'tools',
        type: lines(),
        flag: {
            commands: ['install'],
            value: 'package',
            help: 'also go install this, such as pkg@version; may be repeated',
        },
    },
    downloadModules: {
        input: 'download-modules',
        type: values_boolean(),
        flag: { commands: ['install'], help: "also download the modules' dependencies, with retries" },
    },
    modulesToken: { input: 'modules-token', type: values_text() },
};
/** Which toolchain to select. */
const SELECT = {
    goVersion: {
        input: 'go-version',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'version',
            help: 'a release, a range, stable, oldstable, next, minimum or module',
        },
    },
    goVersionFile: {
        input: 'go-version-file',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'file',
            help: 'a module file, .go-version, .tool-versions or mise.toml',
        },
    },
    gotoolchain: {
        input: 'gotoolchain',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'setting',
            help: 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto',
        },
    },
    checkLatest: {
        input: 'check-latest',
        type: values_boolean(),
        flag: { commands: COMMANDS, help: 'take the newest match of a range, or patch of a go line' },
    },
    outdated: {
        input: 'outdated',
        type: level(),
        flag: {
            commands: COMMANDS,
            value: 'level',
            help: 'off, warn or fail when the toolchain is not current',
        },
    },
};
/** Where to get the toolchain. */
const SOURCE = {
    architecture: {
        input: 'architecture',
        type: values_text(),
        flag: { commands: COMMANDS, value: 'name', help: "the toolchain's architecture" },
    },
    mirror: {
        input: 'go-download-base-url',
        type: values_text(),
        flag: { commands: COMMANDS, value: 'url', help: 'a mirror laid out as go.dev/dl' },
    },
    mirrorToken: {
        input: 'token',
        type: values_text(),
        flag: {
            commands: COMMANDS,
            value: 'token',
            help: "the mirror's token",
            env: 'GO_DOWNLOAD_TOKEN',
        },
    },
};
/** What the Actions cache is used for. */
const CACHE = {
    mode: { input: 'cache', type: keyword('auto', 'true', 'read-only', 'false') },
    dependencyPaths: { input: 'cache-dependency-path', type: lines() },
    scope: { input: 'cache-scope', type: values_text() },
    tests: { input: 'cache-tests', type: values_boolean() },
};
/** The gate. A command that we print has its flags in this order. */
const GATE = {
    check: {
        input: 'fix-check',
        type: level(),
        flag: {
            commands: ['fix'],
            value: 'level',
            help: 'fail, or warn to exit 0 whatever is found',
            default: 'fail',
        },
        notPrinted: true,
    },
    packages: {
        input: 'fix-packages',
        type: list(),
        flag: {
            commands: ['fix'],
            value: 'patterns',
            help: 'patterns, or changed (default: every module here and below)',
        },
        setting: ['fix'],
    },
    tool: {
        input: 'fix-tool',
        type: values_text(),
        flag: {
            commands: ['fix'],
            value: 'program',
            help: 'your own analyzers: an executable, a main package or a tool',
        },
    },
    onlyNew: {
        input: 'fix-only-new',
        type: values_boolean(),
        flag: { commands: ['fix'], help: 'count only findings on changed lines' },
        setting: ['fix'],
    },
    targets: {
        input: 'fix-targets',
        type: list((targets) => withoutDashes(targets).toLowerCase()),
        flag: {
            commands: ['fix'],
            value: 'list',
            help: 'GOOS/GOARCH pairs, or auto to cover every file',
        },
        setting: ['fix', 'upgrade'],
    },
    tags: {
        input: 'fix-tags',
        type: list(),
        flag: {
            commands: ['fix', 'report'],
            value: 'list',
            help: 'build tags, besides those in GOFLAGS',
        },
        setting: ['fix', 'report', 'upgrade'],
    },
    analyzers: {
        input: 'fix-analyzers',
        // Dashes stay, since "-any" turns that analyzer off.
        type: list((names) => names.toLowerCase()),
        flag: {
            commands: ['fix'],
            value: 'list',
            help: 'NAME runs only those named; -NAME runs all others',
        },
        setting: ['fix'],
    },
    exclude: {
        input: 'fix-exclude',
        type: lines(),
        flag: { commands: ['fix'], value: 'glob', help: 'paths to leave out; may be repeated' },
        setting: ['fix', 'upgrade'],
    },
    baseline: {
        input: 'fix-baseline',
        // "false" means no baseline. An empty input cannot say that, since the settings file then wins.
        type: values_text((file) => file.replace(/^false$/i, '')),
        flag: { commands: ['fix'], value: 'file', help: 'a JSON file of tolerated counts' },
        setting: ['fix'],
    },
    goVersion: {
        input: 'fix-go-version',
        type: values_text(),
        flag: { commands: ['fix', 'report'], value: 'version', help: 'the Go that runs go fix' },
        setting: ['fix', 'report', 'upgrade'],
    },
    unsafe: {
        input: 'fix-unsafe',
        type: values_boolean(),
        flag: {
            commands: ['fix'],
            help: 'count every fix that compiles, even one that the Go team has corrected',
        },
        setting: ['fix'],
    },
    suggest: {
        input: 'fix-suggest',
        type: values_boolean(),
        flag: { commands: ['fix'], help: "post fixes as a review, in a pull request's workflow" },
        notPrinted: true,
    },
    write: {
        input: 'fix-write',
        type: keyword('false', 'true', 'commit'),
        flag: { commands: ['fix'], help: 'apply fixes until nothing changes' },
        notPrinted: true,
    },
};
/** Every row. */
const ROWS = [GENERAL, SELECT, SOURCE, CACHE, GATE].flatMap((rows) => Object.values(rows));
/** The gate's rows, each with the name of its field. */
const GATE_ROWS = Object.entries(GATE).map(([field, row]) => ({
    ...row,
    field: field,
}));
/** The rows of those inputs. */
const SETTINGS = GATE_ROWS.filter(({ setting }) => setting).map((row) => ({
    ...row,
    input: row.input,
}));
/** The settings that a command, or the same feature of the action, reads from the file. */
function settingsOf(command) {
    return SETTINGS.filter(({ setting }) => setting?.includes(command)).map(({ input }) => input);
}


/***/ }),

/***/ 3073:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ listGit),
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   El: () => (/* binding */ isCommittable),
/* harmony export */   W1: () => (/* binding */ findRepository),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   bJ: () => (/* binding */ runGitSync),
/* harmony export */   e$: () => (/* binding */ runGitWithInput),
/* harmony export */   gG: () => (/* binding */ askGit),
/* harmony export */   nQ: () => (/* binding */ gitVariablesFor)
/* harmony export */ });
/* unused harmony export gitVersion */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8544);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7184);
// The only place that starts git. Start reading this folder here. Nothing here fetches, and no
// committed file can make git use another repository or run a program, apart from a filter that the
// user has configured, such as LFS. Only commit.ts writes to the repository, so it is the only code
// that could trigger a hook.
//
// The other files build on this one:
// - changes.ts defines what a branch changes. repository.ts gets that from git, and hunks.ts parses
//   the diffs.
// - staged.ts compares the index with HEAD and with the working tree, for --staged.
// - files.ts, ignored.ts and eol.ts list files.
// - commit.ts makes commits.






/** git could not do its work. The message quotes git, which often names the remedy itself. */
class GitError extends _base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
/** An older git rejects some of our flags, with exit status 129. */
const OLDEST_GIT = '2.26';
const VARIABLES = {
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_LAZY_FETCH: '1',
    // With either of these set, "*.go" would match nothing.
    GIT_LITERAL_PATHSPECS: '0',
    GIT_NOGLOB_PATHSPECS: '0',
};
const FLAGS = [
    '--work-tree=.',
    ...['-c', 'safe.bareRepository=explicit'],
    // Turn off hooks and the file system monitor, since the user's configuration may point them at
    // committed scripts, as husky does.
    // - hooksPath is a regular file (Node's executable), so no hook can exist below it. The usual
    //   /dev/null is unsafe on Windows, where it is a directory that any user can create.
    // - fsmonitor is empty, since an old git would take "false" for the name of a program.
    ...['-c', `core.hooksPath=${process.execPath}`, '-c', 'core.fsmonitor='],
];
/** The version of the git on PATH, such as 2.39.5, if there is one that works. */
async function gitVersion(env) {
    const program = lookPath('git', env);
    if (!program)
        return undefined;
    const { stdout } = await run(program, ['version'], { cwd: path.dirname(program), env });
    return /^git version (\d+(\.\d+)+)/.exec(stdout)?.[1];
}
/** The root of the repository that `dir` is in, if any. */
function findRepository(dir) {
    const git = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(dir, '.git', _base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .w6);
    return git && node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(git);
}
/** Whether a path, with its links followed, is inside the repository and outside any .git. */
function isCommittable(repository, file) {
    const real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(repository, real) && !/(^|\/)\.git(\/|$)/i.test((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .relative */ .V8)(repository, real));
}
/**
 * The variables in `env`, such as GIT_INDEX_FILE, that git set for a hook, if they apply to `dir`.
 * git starts a hook in the repository that they describe, so `cwd` identifies that repository. The
 * result is empty if `dir` is in another repository, such as a submodule.
 */
function gitVariablesFor(dir, cwd, env) {
    return findRepository(dir) === findRepository(cwd) ? (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryVariables */ .G5)(env) : {};
}
/**
 * Returns the program, arguments and options for a git command.
 *
 * git treats any directory that has HEAD, objects and refs as a repository, and obeys its config
 * file. A pull request could commit all of those. So git is started only in a directory that has a
 * `.git`, which git looks for first, and which cannot be committed.
 */
function prepare({ repository, env, gitVariables }, args) {
    const program = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)('git', env);
    if (!program)
        throw new GitError('git cannot be run: it is not on PATH. Install it.');
    if (!gitVariables?.GIT_DIR && !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.git'))) {
        throw new GitError(`${repository} is not a git repository.`);
    }
    const options = { cwd: repository, env: { ...env, ...gitVariables, ...VARIABLES } };
    return [program, FLAGS.concat(args), options];
}
function cannotRun(error) {
    throw new GitError(`git cannot be run: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`.replace(/\.?$/, '.'));
}
function outputOf({ status, stdout, stderr }) {
    if (status === 0)
        return stdout;
    const words = stderr
        .trim()
        .replace(/([^\s.:])\s*\n/g, '$1. ')
        .replace(/\s+/g, ' ');
    if (status === 129) {
        const cause = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(stderr.split('\n')[0] ?? '', 200);
        throw new GitError(`git says "${cause}". This needs git ${OLDEST_GIT} or later.`, status);
    }
    const ending = status === null ? 'was killed' : `exited with status ${status}`;
    throw new GitError(words ? `git says "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(words, 1000)}".` : `git ${ending}.`, status);
}
/** Runs git and returns its standard output. Any exit status but 0 is a `GitError`. */
function runGit(checkout, ...args) {
    return runGitWithInput(checkout, undefined, ...args);
}
/** Like `runGit`, for a command that reads standard input. */
async function runGitWithInput(checkout, input, ...args) {
    const [program, all, options] = prepare(checkout, args);
    return outputOf(await (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, all, { ...options, input }).catch(cannotRun));
}
/** Runs a git command that has the -z flag, and returns the NUL-separated items that it prints. */
async function listGit(checkout, ...args) {
    return (await runGit(checkout, ...args)).split('\0').filter(Boolean);
}
/** Like `runGit`, but synchronous. */
function runGitSync(checkout, ...args) {
    const [program, all, options] = prepare(checkout, args);
    const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
    return result.error ? cannotRun(result.error) : outputOf(result);
}
/**
 * Like `runGit`, for a query such as `git config KEY` where exit status 1 means "not found".
 * Returns undefined in that case, and otherwise the trimmed output.
 */
async function askGit(checkout, ...args) {
    try {
        return (await runGit(checkout, ...args)).trim();
    }
    catch (error) {
        if (error instanceof GitError && error.status === 1)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 1756:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ writeStaged),
/* harmony export */   Q3: () => (/* binding */ listUnstaged),
/* harmony export */   hK: () => (/* binding */ searchStagedGo),
/* harmony export */   td: () => (/* binding */ listStaged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3073);
// Reading the index, which is what `git commit` would commit, and finding where the working tree
// differs from it. Paths are absolute.





function kindOf(mode) {
    return mode.startsWith('100') ? 'file' : mode === '000000' ? 'nothing' : 'other';
}
/** The files that the next commit adds, changes or removes. */
async function listStaged(checkout) {
    const flags = ['-z', '--raw', '--no-renames', '--ignore-submodules=none'];
    const listed = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGit */ .EO)(checkout, 'diff', '--cached', ...flags);
    // ":100644 000000 ID ID D", and then the name.
    const rows = listed.matchAll(/:(\d+) (\d+) [^\0]+\0([^\0]+)\0/g);
    return Array.from(rows, ([, before = '', after = '', name = '']) => ({
        file: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(checkout.repository, name),
        before: kindOf(before),
        after: kindOf(after),
    }));
}
/** More pathspecs than this could make the command line too long for Windows. */
const MAX_PATHSPECS = 100;
/**
 * Finds the lines that contain `text` in the staged Go files of `dirs`. The result may include
 * lines from other directories too.
 */
async function searchStagedGo(checkout, text, dirs) {
    if (dirs.length === 0)
        return [];
    const { repository } = checkout;
    // Replace each special character with the wildcard "?". Escaping with a backslash would not work
    // on Windows, where git takes a backslash for a separator.
    const glob = (dir) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(repository, dir).replace(/[*[\\]/g, '?');
    const pathspecs = dirs.length > MAX_PATHSPECS ? ['*.go'] : dirs.map((dir) => `:(glob)${glob(dir)}/*.go`);
    const plain = ['--no-color', '--no-line-number', '--no-column', '--no-recurse-submodules'];
    const flags = ['--cached', '-z', '--text', '--fixed-strings', ...plain];
    const found = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .askGit */ .gG)(checkout, 'grep', ...flags, '-e', text, '--', ...pathspecs)) ?? '';
    return Array.from(found.matchAll(/([^\0]+)\0([^\n]*)\n?/g), ([, name = '', line = '']) => ({
        file: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, name),
        line,
    }));
}
/**
 * Lists the paths at which the working tree differs from the index. The hook hides the untracked
 * files among these from the build. Ignored files are not listed, since the build may need them.
 */
async function listUnstaged(checkout) {
    const flags = ['--no-renames', '-uall', '--ignored=matching', '--ignore-submodules=dirty'];
    // Unlike git status, this also lists a directory that is empty.
    const others = ['--others', '--directory', '--exclude-standard'];
    const [status, tagged] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .listGit */ .$e)(checkout, 'status', '--porcelain=v2', '-z', ...flags),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .listGit */ .$e)(checkout, 'ls-files', '-z', '-v', '--stage', ...others),
    ]);
    const { repository } = checkout;
    const absolute = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, name);
    const at = (name, mode) => ({ file: absolute(name), staged: kindOf(mode) });
    const changed = status.flatMap((row) => {
        if (row.startsWith('u '))
            throw new _run_js__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .XS('some files have conflicts. Resolve those first.');
        // An untracked path that ends in a slash is a nested repository.
        if (row.startsWith('? '))
            return row.endsWith('/') ? [] : at(row.slice(2), '000000');
        // "1 MM N... 100644 100644 100644 ID ID a.go". After `git add -N`, the second mode is zero.
        const [, mode = '', name] = /^1 .[^.] \S+ \d+ (\d+) \d+ \w+ \w+ (.+)/s.exec(row) ?? [];
        return name ? at(name, mode) : [];
    });
    // `git status` skips a file that is marked assume-unchanged or skip-worktree, so assume that such
    // a file differs. The exception is a file whose directory is missing, since a sparse checkout
    // uses skip-worktree to leave out whole directories.
    const unseen = tagged.flatMap((row) => {
        const [, mode = '', name] = /^[a-zS] (100\d+) \w+ 0\t(.+)/s.exec(row) ?? [];
        return name && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(at(name, mode).file)) ? at(name, mode) : [];
    });
    const named = (rows, pattern) => rows.flatMap((row) => pattern.exec(row)?.[1] ?? []).map(absolute);
    const absent = new Set(changed.flatMap(({ file, staged }) => (staged === 'nothing' ? file : [])));
    const dirs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .dirsAbove */ .C7)(absent, repository), ...named(tagged, /^\? (.+)\/$/s)]);
    const remainingFiles = () => [
        ...named(tagged, /^\w \d+ \w+ 0\t(.+)/s).filter((file) => !absent.has(file)),
        ...named(status, /^! (.+)/s),
        ...named(status, /^\? (.+)\/$/s),
    ];
    const empty = dirs.length > 0 ? emptyDirs(dirs, remainingFiles(), repository) : [];
    return [...changed, ...unseen, ...empty.map((file) => ({ file, staged: 'nothing' }))];
}
/**
 * The directories among `dirs` that contain none of `files`, at any depth. A commit has no empty
 * directories, and the difference matters: `//go:embed static/*` fails if it matches an empty
 * directory.
 */
function emptyDirs(dirs, files, repository) {
    // On Windows and macOS, the index may spell a directory in another case than the disk does.
    const inUse = new Set([repository, ...files, ...(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .dirsAbove */ .C7)(files, repository)].map((name) => name.toLowerCase()));
    return dirs.filter((dir) => !inUse.has(dir.toLowerCase()));
}
/** Writes the staged content of some files below `root`, each at its path in the repository. */
async function writeStaged(checkout, files, root) {
    if (files.length === 0)
        return;
    const input = files.map((file) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relative */ .V8)(checkout.repository, file)}\0`).join('');
    const offline = { ...checkout, env: { ...checkout.env, GIT_LFS_SKIP_SMUDGE: '1' } };
    // git creates parent directories only at each "/", so it could not create those of C:\a\b.
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(root, { recursive: true });
    // Below `root`, a path may pass Windows' limit of 260 characters although the real one does not.
    const command = ['-c', 'core.longpaths=true', 'checkout-index', `--prefix=${root}/`];
    const write = (...flags) => (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGitWithInput */ .e$)(offline, input, ...command, ...flags, '-z', '--stdin');
    await write('--ignore-skip-worktree-bits').catch((error) => {
        // Before 2.36, git lacks that flag and does not need it.
        if (error instanceof _run_js__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .XS && error.status === 129)
            return write();
        throw error;
    });
}


/***/ }),

/***/ 6811:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   Kx: () => (/* binding */ isUserTag),
/* harmony export */   Z: () => (/* binding */ fileNameTags),
/* harmony export */   eo: () => (/* binding */ impliedRelease),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   ti: () => (/* binding */ hasTag),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
// Build constraints, as packages go/build and go/build/constraint have them.
/** Go's own limit on the size of an expression, which also bounds the recursion here. */
const MAX_OPERANDS = 1000;
/** Parses the text after `//go:build`; nothing if the go command would refuse it. */
function parseConstraint(text) {
    const pattern = /[ \t]*(&&|\|\||[()!]|[\p{L}\p{Nd}_.]+|$|[^])/uy;
    let token = '';
    let operands = 0;
    const advance = () => {
        const taken = token;
        token = pattern.exec(text)?.[1] ?? '';
        return taken;
    };
    const chain = (op, symbol, operand) => {
        let x = operand();
        while (x && token === symbol) {
            advance();
            const y = operand();
            x = y && { op, x, y };
        }
        return x;
    };
    const or = () => chain('or', '||', () => chain('and', '&&', not));
    const not = () => {
        if (++operands > MAX_OPERANDS)
            return undefined;
        if (token !== '!')
            return atom();
        advance();
        const x = atom();
        return x && { op: 'not', x };
    };
    const atom = () => {
        const first = advance();
        if (first !== '(') {
            return /^[\p{L}\p{Nd}_.]/u.test(first) ? { op: 'tag', tag: first } : undefined;
        }
        const inner = or();
        return advance() === ')' ? inner : undefined;
    };
    advance();
    const expr = or();
    return token === '' ? expr : undefined;
}
/** Whether an expression holds, given which tags do. */
function holds(expr, has) {
    switch (expr.op) {
        case 'tag':
            return has(expr.tag);
        case 'not':
            return !holds(expr.x, has);
        case 'and':
            return holds(expr.x, has) && holds(expr.y, has);
        case 'or':
            return holds(expr.x, has) || holds(expr.y, has);
    }
}
/** The N of a release tag go1.N. In this file, a "release" is such a number, as in go/build. */
function releaseOf(tag) {
    const digits = /^go1\.(\d+)$/.exec(tag)?.[1];
    return digits === undefined ? undefined : Number(digits);
}
/**
 * The lowest N such that the expression requires go1.N, or -1 if it requires no release. For "linux
 * && go1.22" it is 22. This follows Go's `constraint.GoVersion`.
 */
function impliedRelease(expr, negated = false) {
    if (expr.op === 'tag') {
        // Like Go, this finds a release at the end of any tag.
        const release = expr.tag === 'go1' ? 0 : releaseOf(expr.tag.replace(/^.*?(?=go1\.)/, ''));
        return negated ? -1 : (release ?? -1);
    }
    if (expr.op === 'not')
        return impliedRelease(expr.x, !negated);
    const combine = (expr.op === 'and') !== negated ? Math.max : Math.min;
    return combine(impliedRelease(expr.x, negated), impliedRelease(expr.y, negated));
}
/** The tags that an expression mentions. */
function tagsOf(expr) {
    if (expr.op === 'tag')
        return [expr.tag];
    return expr.op === 'not' ? tagsOf(expr.x) : tagsOf(expr.x).concat(tagsOf(expr.y));
}
const words = (text) => new Set(text.split(' '));
const UNIX = words('aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris');
const KNOWN_OS = new Set([...UNIX, ...words('js nacl plan9 wasip1 windows zos')]);
const KNOWN_ARCH = words('386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 ' +
    'mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm');
const ALSO_MATCHES = {
    android: 'linux',
    illumos: 'solaris',
    ios: 'darwin',
};
/** The tags that a name like x_linux_arm64_test.go requires. */
function fileNameTags(filename) {
    const [, ...parts] = (filename.split('.')[0] ?? '').split('_');
    if (parts.at(-1) === 'test')
        parts.pop();
    const [last = '', before = ''] = parts.reverse();
    if (KNOWN_OS.has(before) && KNOWN_ARCH.has(last))
        return [before, last];
    return KNOWN_OS.has(last) || KNOWN_ARCH.has(last) ? [last] : [];
}
/** Whether a tag is one that people set with -tags, and not one that the go command sets. */
function isUserTag(tag) {
    const builtIn = /^(unix|cgo|gc|gccgo|race|msan|asan|boringcrypto)$|\./.test(tag);
    return !builtIn && !KNOWN_OS.has(tag) && !KNOWN_ARCH.has(tag);
}
/** Whether a build has a tag. Experiments and feature levels such as amd64.v3 count as unset. */
function hasTag(build, tag) {
    const release = releaseOf(tag);
    return ([build.goos, build.goarch, ALSO_MATCHES[build.goos], 'gc'].includes(tag) ||
        (tag === 'unix' && UNIX.has(build.goos)) ||
        (tag === 'cgo' && build.cgo) ||
        (release !== undefined && release >= 1 && release <= build.release) ||
        build.tags.includes(tag));
}


/***/ }),

/***/ 6946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ apparent),
/* harmony export */   Tx: () => (/* binding */ overlayFlag),
/* harmony export */   X2: () => (/* binding */ entriesUnder),
/* harmony export */   i0: () => (/* binding */ OVERLAY_PREFIX),
/* harmony export */   nX: () => (/* binding */ contentPath),
/* harmony export */   p1: () => (/* binding */ standInFor),
/* harmony export */   qI: () => (/* binding */ withApparentPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2497);
// Overlays. The go command's -overlay flag makes it read other content for some files, without any
// change to the checkout. A "stand-in" is the scratch file that has the content for one such path.
// The helpers here let our own code see the same files as the go command.





/** How the name of an overlay's directory starts. */
const OVERLAY_PREFIX = 'gotoolchain-overlay-';
/** The path in an overlay's directory that stands in for another. On Windows, C: becomes C. */
function standInFor(file, dir) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'files', file.replace(/^(\w):/, '$1'));
}
/**
 * The path to read for a file's content: its stand-in if it has one, and otherwise the file itself.
 * For a hidden file this is "", at which no file exists.
 */
function contentPath(file, overlay) {
    return overlay?.replace.get(file) ?? file;
}
const STAND_IN = new RegExp(String.raw `[/\\]${OVERLAY_PREFIX}\w+[/\\]files[/\\](.*)`, 's');
/**
 * The inverse of `standInFor`: the path in the checkout for a stand-in. Any other path is returned
 * unchanged.
 *
 * This recognizes the stand-ins of any overlay, not only the current one. `go fix` prints the paths
 * of stand-ins, and caches its output by file content. So a later run may get a cached result that
 * names the stand-ins of an overlay that was deleted long ago.
 */
function apparent(file, paths = (node_path__WEBPACK_IMPORTED_MODULE_1___default())) {
    const [, rest] = STAND_IN.exec(file) ?? [];
    if (rest === undefined)
        return file;
    if (paths.sep === '/')
        return `/${rest}`;
    return /^\w\\/.test(rest) ? rest.replace('\\', ':\\') : `\\\\${rest}`;
}
/**
 * Rewrites the paths of stand-ins to paths in the checkout, in the error output of a go command
 * that ran in `cwd`.
 */
function withApparentPaths(text, { dir }, cwd, repository) {
    const root = standInFor(repository, dir);
    return [node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, root), root].reduce((result, spelling) => result.replaceAll(spelling, () => repository), text);
}
/** Writes a file for -overlay in `dir`, and returns the flag. */
function overlayFlag(dir, Replace) {
    const text = JSON.stringify({ Replace });
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, `${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashOf */ .q)(text, 20)}.json`);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, text);
    return `-overlay=${file}`;
}
/** Returns a function like `entriesOf` that lists a directory as the overlay shows it. */
function entriesUnder(overlay) {
    const byDir = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(overlay?.replace ?? [], ([file]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
    return (dir) => {
        const replaced = byDir.get(dir);
        if (!replaced)
            return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir);
        const shown = replaced.flatMap(([file, standIn]) => standIn ? { name: node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file), isDirectory: () => false } : []);
        const kept = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir).filter(({ name }) => !overlay?.replace.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name)));
        return [...kept, ...shown];
    };
}


/***/ }),

/***/ 259:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ platformName),
/* harmony export */   FC: () => (/* binding */ executable),
/* harmony export */   Tm: () => (/* binding */ toolCacheArch),
/* harmony export */   mD: () => (/* binding */ withArchitecture),
/* harmony export */   ol: () => (/* binding */ hostPlatform)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7184);
// Operating systems and architectures, by Go's names and by everyone else's.



/** "linux/amd64". */
function platformName({ goos, goarch }) {
    return `${goos}/${goarch}`;
}
/** The architectures that toolchains are published for. */
const ARCHITECTURES = '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x'.split(' ');
const ALIASES = new Map([
    ['x64', 'amd64'],
    ['x86_64', 'amd64'],
    ['x86', '386'],
    ['x32', '386'],
    ['ia32', '386'],
    ['i386', '386'],
    ['i686', '386'],
    ['aarch64', 'arm64'],
    ['armv6l', 'arm'],
    ['armv7l', 'arm'],
    ['loongarch64', 'loong64'],
    ['mipsel', 'mipsle'],
    ['mips64el', 'mips64le'],
]);
/** The platform that a Node process runs on. Node calls both byte orders of POWER "ppc64". */
function hostPlatform(platform = process.platform, arch = process.arch, endianness = node_os__WEBPACK_IMPORTED_MODULE_0___default().endianness()) {
    return {
        goos: { win32: 'windows', sunos: 'solaris' }[platform] ?? platform,
        goarch: arch === 'ppc64' && endianness === 'LE' ? 'ppc64le' : (ALIASES.get(arch) ?? arch),
    };
}
/** The platform to install for, given an architecture by Node's, the runner's or Go's name. */
function withArchitecture(host, architecture) {
    const name = architecture.toLowerCase();
    if (name === '' || (name === 'ppc64' && host.goarch === 'ppc64le'))
        return host;
    const goarch = ALIASES.get(name) ?? name;
    if (name.includes('/')) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`architecture is the toolchain's own, not a target like ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(architecture)}. To cross-compile, set GOOS and GOARCH; for the gate, fix-targets.`);
    }
    if (!ARCHITECTURES.includes(goarch)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`architecture: Go ships no toolchain for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(architecture)}.` +
            `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, [...ARCHITECTURES, ...ALIASES.keys()])} ` +
            `It has ${ARCHITECTURES.join(', ')}.`);
    }
    return { goos: host.goos, goarch };
}
/** The architecture's directory in a tool cache, as hosted images name it. */
function toolCacheArch({ goarch }) {
    return { amd64: 'x64', 386: 'x86' }[goarch] ?? goarch;
}
/** A program's file name. */
function executable(name, { goos }) {
    return goos === 'windows' ? `${name}.exe` : name;
}


/***/ }),

/***/ 6401:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KX: () => (/* binding */ codeOnly),
/* harmony export */   RW: () => (/* binding */ parseHeader),
/* harmony export */   Rn: () => (/* binding */ endOfImports),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   ay: () => (/* binding */ readHeader),
/* harmony export */   mK: () => (/* binding */ includes)
/* harmony export */ });
/* unused harmony export endOfCommentOrLiteral */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6774);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6811);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6946);
// What the top of a Go file says: its constraints, its directives, and whether it is generated.





/** Whether the go command would compile a file of this name into a package. */
function isSource(file) {
    return /\.(go|s|S|sx|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|swig|swigcxx|syso)$/.test(file);
}
/**
 * How much of a file `readHeader` reads. The header's comments and imports come first in a file.
 */
const HEADER_BYTES = 1 << 20;
/**
 * The offset just after the end of a comment or literal. `opener` is its opening token, such as //
 * or a quote, and `from` is the offset just after that token.
 */
function endOfCommentOrLiteral(source, opener, from) {
    if (opener === '"' || opener === "'") {
        let at = from;
        while (at < source.length && source[at] !== opener && source[at] !== '\n') {
            at += source[at] === '\\' ? 2 : 1;
        }
        return Math.min(at + 1, source.length);
    }
    const closer = { '//': '\n', '/*': '*/' }[opener] ?? opener;
    const at = source.indexOf(closer, from);
    return at < 0 ? source.length : at + closer.length;
}
/**
 * Replaces comments and quoted literals with spaces, so that every offset stays the same. Those for
 * which `keep` returns true stay.
 */
function codeOnly(source, keep) {
    // Match only the opening token. A regular expression for a whole literal would overflow the stack
    // on the huge literals in generated code.
    const opening = /\/[/*]|["'`]/g;
    let [code, end] = ['', 0];
    for (let match; (match = opening.exec(source)); opening.lastIndex = end) {
        code += source.slice(end, match.index);
        end = endOfCommentOrLiteral(source, match[0], opening.lastIndex);
        const text = source.slice(match.index, end);
        code += keep?.(text) ? text : ' '.repeat(text.length);
    }
    return code + source.slice(end);
}
/** The offset at which the first declaration after the imports starts. */
function endOfImports(code) {
    return /\b(?:func|type|var|const)\b/.exec(code)?.index ?? code.length;
}
/** Parses the start of a Go file. */
function parseHeader(file, source) {
    const header = { path: file, plusBuild: [], debug: [], generated: false, cgo: false };
    const text = source.replace(/^\uFEFF/, '');
    const piece = /\s+|\/\/.*|\/\*[^]*?\*\//y;
    let pending = [];
    let onlyLineComments = true;
    let [line, end, startsLine] = [1, 0, true];
    for (let match; (match = piece.exec(text)); end = piece.lastIndex) {
        const [token] = match;
        const breaks = token.split('\n').length - 1;
        const [, directive, rest = ''] = /^\/\/(go:build|go:debug|\s*\+build)(\s.*)?$/.exec(token) ?? [];
        if (directive === 'go:build' && startsLine) {
            header.goBuild ??= { text: rest.trim(), expr: (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConstraint */ .FJ)(rest.trim()) };
        }
        else if (directive === 'go:debug') {
            const [key = '', value = ''] = rest.trim().split('=');
            header.debug.push({ key, value, line });
        }
        else if (directive?.endsWith('+build') && onlyLineComments) {
            pending.push(rest.trim());
        }
        else if (token.startsWith('/*')) {
            onlyLineComments = false;
        }
        else if (breaks > 1 && onlyLineComments) {
            // A +build line counts only if a blank line follows it before the package clause.
            for (const constraint of pending)
                header.plusBuild.push(constraint);
            pending = [];
        }
        header.generated ||= /^\/\/ Code generated .* DO NOT EDIT\.$/m.test(token);
        startsLine = !token.startsWith('/') && (breaks > 0 || startsLine);
        line += breaks;
    }
    if (text.includes('"C"', end)) {
        const code = codeOnly(text.slice(end), (literal) => literal === '"C"');
        header.cgo = code.slice(0, endOfImports(code)).includes('"C"');
    }
    return header;
}
const headerBuffer = Buffer.allocUnsafe(HEADER_BYTES);
/** Reads the start of a Go file. Anything but a regular file reads as empty. */
function readHeader(file, overlay) {
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,_overlay_js__WEBPACK_IMPORTED_MODULE_4__/* .contentPath */ .nX)(file, overlay)))
        return parseHeader(file, '');
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync((0,_overlay_js__WEBPACK_IMPORTED_MODULE_4__/* .contentPath */ .nX)(file, overlay), 'r');
    try {
        return parseHeader(file, headerBuffer.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, headerBuffer)));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
/** Whether a file's name and constraints hold, given which tags do. */
function matches({ path: file, goBuild, plusBuild }, has) {
    if (!(0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNameTags */ .Z)(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file)).every(has))
        return false;
    if (goBuild)
        return goBuild.expr !== undefined && (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(goBuild.expr, has);
    const term = (text) => (text.startsWith('!') ? !has(text.slice(1)) : has(text));
    return plusBuild.every((line) => line.split(/\s+/).some((all) => all.split(',').every(term)));
}
/** Whether a build includes a file. */
function includes(build, header) {
    return (build.cgo || !header.cgo) && matches(header, (tag) => (0,_constraint_js__WEBPACK_IMPORTED_MODULE_3__/* .hasTag */ .ti)(build, tag));
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 6193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(5581);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
