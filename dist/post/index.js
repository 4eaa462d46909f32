import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
__webpack_unused_export__ = __webpack_unused_export__ = void 0;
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
__webpack_unused_export__ = distance;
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
__webpack_unused_export__ = closest;


/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var __webpack_unused_export__;


var net = __nccwpck_require__(278);
var tls = __nccwpck_require__(756);
var http = __nccwpck_require__(611);
var https = __nccwpck_require__(692);
var events = __nccwpck_require__(434);
var assert = __nccwpck_require__(613);
var util = __nccwpck_require__(23);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
__webpack_unused_export__ = debug; // for test


/***/ }),

/***/ 156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/* unused harmony exports counter, binarySearch */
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

/***/ 39:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/* unused harmony exports codeOf, noteOf, emptyOnUserError */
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

/***/ 369:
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

/***/ 774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   V8: () => (/* binding */ relative),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   vf: () => (/* binding */ discard),
/* harmony export */   w6: () => (/* binding */ stat)
/* harmony export */ });
/* unused harmony exports decodeUnicode, decode, rename, writeAtomically, dirsAbove, filesBelow */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(39);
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
function rename(from, to, platform = process.platform, attempt = fs.renameSync) {
    for (let delay = 50;; delay *= 2) {
        try {
            return attempt(from, to);
        }
        catch (error) {
            // Windows also says EPERM when the target is a directory, which no wait will change.
            const inUse = /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error)) && !stat(to)?.isDirectory();
            if (platform !== 'win32' || !inUse || delay > MAX_RENAME_DELAY_MS)
                throw error;
            sleepSync(scaled(delay));
        }
    }
}
/** Replaces a file so that a reader sees the old text or the new, and keeps its mode. */
function writeAtomically(file, text) {
    const old = stat(file);
    const target = realPath(file);
    const temporary = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
        fs.writeFileSync(temporary, text, { flush: true });
        if (old)
            fs.chmodSync(temporary, old.mode);
        rename(temporary, target);
    }
    finally {
        fs.rmSync(temporary, { force: true });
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
        let dir = path.dirname(file);
        for (; within(root, dir) && !dirs.has(dir); dir = path.dirname(dir))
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
        const file = path.join(dir, entry.name);
        return entry.isDirectory() ? filesBelow(file) : file;
    });
}


/***/ }),

/***/ 497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(598);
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

/***/ 659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   M$: () => (/* binding */ recordsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
// Reading JSON and TOML values, whose shape nothing guarantees.
/** Whether a value is an object with keys. */
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value if it is a string, and otherwise "". */
function textOf(value) {
    return typeof value === 'string' ? value : '';
}
/** The items of a list, each as `textOf` returns it. Empty if the value is not a list. */
function textsOf(value) {
    return Array.isArray(value) ? value.map(textOf) : [];
}
/** The objects in a list. Empty if the value is not a list. */
function recordsOf(value) {
    return Array.isArray(value) ? value.filter(isRecord) : [];
}


/***/ }),

/***/ 524:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ repositoryVariables),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   gf: () => (/* binding */ childEnv),
/* harmony export */   ls: () => (/* binding */ lookPath)
/* harmony export */ });
/* unused harmony exports checkStarts, inCheckout */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(529);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(39);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(774);
// Running other programs.







const MAX_OUTPUT_BYTES = 256 << 20;
/**
 * Runs a program, without a shell, and collects what it prints. `program` is an absolute path, or a
 * name to find on the PATH of `env`.
 */
async function run(program, args, { cwd, env, input }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_3___default().isAbsolute(program) ? program : lookPath(program, env);
    if (!file)
        throw new _error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${program} is not on PATH. Install it.`);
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
            const command = `${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(program)} ${args[0] ?? ''}`;
            reject(new _error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${command} printed more than 256 MiB. Check fewer packages at a time.`));
        };
        // exec splits its first argument at spaces unless it is quoted.
        (0,_actions_exec__WEBPACK_IMPORTED_MODULE_4__/* .exec */ .m)(`"${file.replaceAll('"', '\\"')}"`, args, {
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
    const child = spawn(file, args, { ...options, stdio: 'ignore' });
    // `run` reports the errors that arrive as an event.
    child.on('error', () => undefined);
    if (child.pid)
        child.kill('SIGKILL');
}
/** Finds a program on PATH. As in Go, relative entries do not count. */
function lookPath(name, env) {
    const file = process.platform === 'win32' ? name.replace(/(\.exe)?$/i, '.exe') : name;
    return absoluteEntries(env.PATH, process.platform === 'win32')
        .map((dir) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(dir, file))
        .find((candidate) => {
        const info = (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .w6)(candidate);
        return info?.isFile() && (process.platform === 'win32' || info.mode & (node_fs__WEBPACK_IMPORTED_MODULE_1___default().constants).S_IXUSR);
    });
}
/** The directories of a PATH, without relative entries such as "." and "". */
function absoluteEntries(list, windows) {
    const paths = windows ? (node_path__WEBPACK_IMPORTED_MODULE_3___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_3___default().posix);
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
    const git = (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .findUp */ .dJ)(dir, '.git', _files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .w6);
    const repository = git && node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(git);
    // A home directory that is kept in git is not a checkout: ~/go/bin is the user's own.
    const isHome = repository && (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(repository, (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(env.HOME || node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir()));
    const roots = [env.GITHUB_WORKSPACE, isHome ? undefined : repository].flatMap((root) => root ? [node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(root), (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(root)] : []);
    return (file) => {
        // A link may lead into the checkout, and a link in the checkout may lead anywhere.
        const spellings = [node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(file), (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(file)];
        return roots.some((root) => spellings.some((spelling) => (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(root, spelling)));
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

/***/ 184:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/* unused harmony exports withCommas, shortList, didYouMean, since */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(916);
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
    const nearest = closest(word, candidates);
    return distance(word, nearest) <= Math.max(2, word.length / 2) ? ` Did you mean ${nearest}?` : '';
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

/***/ 313:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ createOutcomeLog),
/* harmony export */   P9: () => (/* binding */ describeCost),
/* harmony export */   eh: () => (/* binding */ summarize)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(184);
// Tells the user how each restore and save went: a line in the log, and a table in the summary.


/** Half of a repository's default quota. */
const LARGE_BYTES = 5e9;
function seconds(ms) {
    return (ms / 1000).toFixed(1);
}
/** Logs each outcome as it is added. A fault that affects several entries gets one warning. */
function createOutcomeLog(log) {
    const all = [];
    return {
        all,
        add(outcome) {
            const { label, result, why, fault, bytes, ms } = outcome;
            const cost = [bytes !== undefined && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(bytes), ms !== undefined && `${seconds(ms)} s`];
            const note = cost.filter(Boolean).join(', ');
            const message = `${label} cache: ${result}${note && ` (${note})`}${why ? `: ${why}` : ''}`;
            const isNew = fault && !all.some((other) => other.why === why);
            if (isNew)
                log.note({ level: 'warning', message });
            else
                log.info(message);
            all.push(outcome);
        },
    };
}
/** A table of a job's outcomes, or nothing if every cache was a hit and none changed. */
function summarize(outcomes) {
    const isUnchanged = (name) => outcomes.some(({ label, result }) => label === name && result === 'unchanged');
    // A module with no dependencies has nothing to save, and so misses on every run.
    const worthShowing = outcomes.filter(({ label, result }) => result === 'miss' ? !isUnchanged(label) : result !== 'unchanged');
    if (worthShowing.every(({ result }) => result === 'hit'))
        return [];
    const rows = worthShowing.map(({ label, result, why, bytes, ms }) => [
        label,
        why ? `${result}: ${why}` : result,
        bytes === undefined ? '' : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(bytes),
        ms === undefined ? '' : seconds(ms),
    ]);
    return [
        { heading: 'Go caches', level: 3 },
        { columns: ['Entry', 'Result', 'Size', 'Seconds'], rows },
    ];
}
/**
 * A message about the quota, if the job's entries are very large. A save mostly replaces what was
 * restored, so each cache counts once, with the larger of the two sizes.
 */
function describeCost(outcomes, env) {
    let total = 0;
    for (const same of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(outcomes, ({ label }) => label).values()) {
        total += same.reduce((most, { bytes = 0 }) => Math.max(most, bytes), 0);
    }
    if (total <= LARGE_BYTES)
        return undefined;
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
    const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
    const site = action && ref ? `${server}/${action}/blob/${ref}/` : '';
    return `This job's cache entries take ${(total / 1e9).toFixed(1)} GB, and a repository has 10 GB by default. See ${site}docs/caching.md#large-repositories`;
}


/***/ }),

/***/ 211:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ PLAN_STATE)
/* harmony export */ });
// The save plan: what the main step leaves for the post step, as a JSON file. Later steps may
// change the environment, so the post step takes its paths and keys from the plan. Only the module
// cache's key is worked out again, if the checkout came after the main step.
/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
const PLAN_STATE = 'plan';


/***/ }),

/***/ 897:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $: () => (/* binding */ applyPrivateCodePolicy),
  F: () => (/* binding */ saveCaches)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __nccwpck_require__(39);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __nccwpck_require__(774);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __nccwpck_require__(659);
;// CONCATENATED MODULE: ./src/github/event.ts
// Reads the event that started the workflow: its commits, and whether the repository is private.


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
/** Whether the event says that the repository is private. An internal repository counts too. */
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

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __nccwpck_require__(156);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __nccwpck_require__(497);
;// CONCATENATED MODULE: ./src/go/buildcache.ts
// The entries of the go command's build cache. Each is an action file, "XX/ID-a", that names an
// output, "XX/ID-d". An output's ID is the SHA-256 of its content.




/** The name of an action's or an output's file. */
function fileName(id, kind) {
    return `${id.slice(0, 2)}/${id}-${kind}`;
}
/**
 * Reads an action file. Returns undefined if it is malformed, or its output is missing or partial.
 */
function readResult(gocache, action) {
    const text = external_node_fs_default().readFileSync(`${gocache}/${action}`, 'utf8');
    const [, outputId, size, time] = /^v1 \w+ ([\da-f]{64}) +(\d+) +(\d+)/.exec(text) ?? [];
    if (!outputId)
        return undefined;
    const [output, bytes] = [fileName(outputId, 'd'), Number(size)];
    const info = (0,base_files/* stat */.w6)(`${gocache}/${output}`);
    const program = info?.isDirectory()
        ? (0,base_files/* entriesOf */.Mc)(`${gocache}/${output}`).flatMap((e) => (e.isFile() ? `${output}/${e.name}` : []))
        : undefined;
    if (program ? program.length === 0 : info?.size !== bytes)
        return undefined;
    return { action, output, program, bytes, created: Number(time) };
}
/**
 * Whether a linker flag names a library other than the system's C library, as -lssl and libx.a do.
 * Go's cache keys do not cover the contents of such a library, so a cached result may be stale.
 */
function namesLibrary(flag) {
    return /^-l(?!(c|m|dl|rt|pthread|resolv)$)|\.(a|o|so[.\d]*|dylib|lib|dll)$/.test(flag);
}
// The functions below keep our own programs (see programs/) in Go's build cache. `go run` caches
// executables too, but it needs their modules before it can find a cached executable. So we write
// the same kind of entry under an ID of our own. Go trims the entry like any other, and the entry
// is saved and restored with the job's build cache.
/**
 * The path of the executable that `keepExecutable` stored under `id`, if its hash is still right.
 */
function findExecutable(gocache, id, name) {
    try {
        const result = readResult(gocache, fileName(id, 'a'));
        if (!result)
            return undefined;
        const file = path.join(gocache, result.output, name);
        const actual = sha256(fs.readFileSync(file)).toString('hex');
        if (fileName(actual, 'd') !== result.output)
            return undefined;
        fs.accessSync(file, fs.constants.X_OK);
        for (const used of [result.action, result.output]) {
            fs.utimesSync(path.join(gocache, used), new Date(), new Date());
        }
        return file;
    }
    catch {
        return undefined;
    }
}
/** Keeps a copy of an executable under an ID, if the cache can be written to. */
function keepExecutable(gocache, id, file) {
    const bytes = fs.readFileSync(file);
    const outputId = sha256(bytes).toString('hex');
    const numbers = [`${bytes.length}`, `${Date.now()}000000`].map((n) => n.padStart(20));
    try {
        const copy = path.join(gocache, fileName(outputId, 'd'), path.basename(file));
        writeAtomically(copy, bytes);
        fs.chmodSync(copy, 0o755);
        const action = path.join(gocache, fileName(id, 'a'));
        writeAtomically(action, `v1 ${id} ${outputId} ${numbers.join(' ')}\n`);
    }
    catch {
        // The next run builds it again.
    }
}

// EXTERNAL MODULE: ./src/go/version.ts
var version = __nccwpck_require__(54);
;// CONCATENATED MODULE: ./src/cache/gocache.ts
// Reads the go command's build cache, GOCACHE: lists its results, and tells what kind each is.
// go/buildcache.ts describes the files.







/** How many bytes to read from the start or the end of an output to tell its kind. */
const PEEK_BYTES = 4096;
/**
 * The action file of a named part of an action's result, such as its "stdout" or "srcfiles". The ID
 * is computed as in Go's `cache.Subkey`.
 */
function subkey(action, name) {
    const id = Buffer.from(external_node_path_default().basename(action, '-a'), 'hex');
    return fileName((0,hash/* sha256 */.s)('subkey:', id, name).toString('hex'), 'a');
}
function subdirectories(gocache) {
    return (0,base_files/* entriesOf */.Mc)(gocache)
        .map(({ name }) => name)
        .filter((name) => /^[\da-f]{2}$/.test(name));
}
/** Whether GOCACHE holds any result. Most go commands create its subdirectories, even if empty. */
function hasBuilds(gocache) {
    return subdirectories(gocache).some((dir) => entriesOf(path.join(gocache, dir)).length > 0);
}
/** The names of a cache's action files. */
function listActions(gocache) {
    return subdirectories(gocache).flatMap((dir) => (0,base_files/* entriesOf */.Mc)(external_node_path_default().join(gocache, dir))
        .filter((entry) => entry.isFile() && entry.name.endsWith('-a'))
        .map(({ name }) => `${dir}/${name}`));
}
/**
 * A cache's results, without those whose output is missing or cut short. `go vet` and `go fix` keep
 * their findings as an action's "stdout", and take a missing one for "nothing found". So an action
 * whose "stdout" is damaged is left out too, and Go runs it again.
 */
function listResults(gocache) {
    const damaged = new Set();
    const results = listActions(gocache).flatMap((action) => {
        const result = readResult(gocache, action);
        if (!result)
            damaged.add(action);
        return result ?? [];
    });
    if (damaged.size === 0)
        return results;
    return results.filter(({ action }) => !damaged.has(subkey(action, 'stdout')));
}
/** The files that hold some results: each action, and its output. */
function filesOf(results) {
    return (0,collections/* unique */.Am)(results.flatMap(({ action, output, program }) => [action, ...(program ?? [output])]));
}
/** Returns a function that reads an action's output, or gives "" if it is not in `results`. */
function outputReader(gocache, results) {
    const outputs = new Map(results.map(({ action, output }) => [action, output]));
    return (action, encoding = 'utf8') => {
        const file = outputs.has(action) && `${gocache}/${outputs.get(action) ?? ''}`;
        return file && (0,base_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, encoding) : '';
    };
}
/** Up to `PEEK_BYTES` of an output from `position`, as text. */
function peek(gocache, { output }, position = 0) {
    const fd = external_node_fs_default().openSync(`${gocache}/${output}`, 'r');
    const buffer = Buffer.allocUnsafe(PEEK_BYTES);
    try {
        return buffer.toString('latin1', 0, external_node_fs_default().readSync(fd, buffer, 0, PEEK_BYTES, position));
    }
    finally {
        external_node_fs_default().closeSync(fd);
    }
}
/**
 * The kind of a result, judged by its output. "index" is the go command's module index, and "other"
 * includes the analysis of `go vet` and `go fix`.
 */
function kindOf(gocache, result) {
    const { program, bytes } = result;
    if (program)
        return 'program';
    const head = peek(gocache, result);
    if (head.startsWith('go index v'))
        return 'index';
    if (head.startsWith('!<arch>\n'))
        return 'package';
    if (/^(\/\/.*\n|\n)*\/\/ Code generated by cmd\/cgo/.test(head))
        return 'cgo source';
    const tail = bytes > PEEK_BYTES ? peek(gocache, result, bytes - PEEK_BYTES) : head;
    return head.startsWith('# test log\n') || /(^|\n)ok {2}\t.*\n$/.test(tail) ? 'test' : 'other';
}
/** The Go that compiled a package, if its header names a release. */
function compilerOf(gocache, result) {
    const [, name = ''] = /^go object \S+ \S+ (\S+)/m.exec(peek(gocache, result)) ?? [];
    return (0,version/* parseToolchain */.HC)(name)?.version;
}

;// CONCATENATED MODULE: ./src/cache/layers.ts
// Decides which files go into which cache entry. It does no I/O.
//
// An entry of the Actions cache cannot be changed once it is saved. With one entry for each job,
// every commit would upload everything again. So the module cache and the build cache are each
// stored in layers:
//
// - A base is a large entry that any number of jobs can use.
// - A job's recent entry is small. Its key lists the job's bases, and it holds the files that those
//   bases lack.
// - The index is a small entry that lists the newest bases of all jobs, and the files in each. A
//   base that is in the index is called "listed".
//
// An example, for the build cache of two jobs on the same system and toolchain:
//
// 1. The job "test" runs for the first time and compiles 90 MB. It saves the compiled packages as
//    base A, a recent entry that names A, and an index that lists A. Its test results go in the
//    recent entry, because they are not shareable: another job must not reuse them.
// 2. A commit changes one package, of 2 MB. "test" restores A and its recent entry. 2 MB is too
//    little for a base, so the only upload is a new recent entry, which names A again.
// 3. A new job, "build", has no recent entry. It borrows: it restores the bases that the recent
//    entry of "test" names, but not that entry itself. It uses most of A, so it saves only a recent
//    entry of its own that names A.
// 4. A commit adds a dependency of 20 MB. "test" ends first, and saves those files as base B.
//    "build" then finds B in the index, and names B instead of uploading a copy.
// 5. Many commits later, "test" uses only half of A. It saves that half as base C and stops naming
//    A. GitHub evicts A once no job restores it.
//
// restore/fetch.ts restores layers, and save/layers.ts uploads them. shareable.ts says which build
// results may go in a base.

/**
 * Files that are in none of a job's bases become a new base once they make up this share of the
 * job's cache. Until then they stay in the recent entry, and are uploaded with every commit. There
 * are three groups, which get separate bases if they are large enough:
 *
 * - common: a listed base has these files too, so they are likely to serve other jobs.
 * - old: these files were restored, so they are likely to stay in use.
 * - new: this job made these files, and the next commit may replace them.
 */
const NEW_BASE_SHARE = { common: 0.03, old: 0.03, new: 0.1 };
/** A base is worth a download of its own while it provides this share of a job's cache. */
const MIN_GAIN = 0.015;
/**
 * The share of a base that a job must use to keep the base. Below that, the job drops the base and
 * saves the files that it does use again.
 */
const MIN_USE = { normal: 2 / 3, lenient: 1 / 5 };
/** The most bases that a job may have. Each costs a request, and its name must fit in a key. */
const MAX_BASES = 6;
function bytesOf(items) {
    return items.reduce((sum, { bytes }) => sum + bytes, 0);
}
/**
 * Chooses the saved bases that are worth using, and divides the items that they lack between new
 * bases and the recent entry.
 */
function planLayers(contents, { restored, listed, cold }) {
    const { items, lenient, minBytes = 1 } = contents;
    const total = bytesOf(items);
    const heldBy = (0,collections/* memoize */.Bj)((base) => {
        const ids = new Set(base.ids);
        return items.filter((item) => item.ids.every((id) => ids.has(id)));
    });
    const inListedBase = new Set(listed.flatMap(heldBy));
    // Every job tries the listed bases first, in the same order. So if several jobs saved copies of
    // one base at the same time, they all move to the copy that is in the index.
    const largestFirst = (bases) => bases.toSorted((a, b) => b.bytes - a.bytes);
    const unlisted = restored.filter(({ name }) => !listed.some((base) => base.name === name));
    const covered = new Set();
    const worthwhile = [...largestFirst(listed), ...largestFirst(unlisted)].filter((base) => {
        const mayBeCopy = cold && unlisted.includes(base);
        const adds = heldBy(base).filter((i) => !covered.has(i) && !(mayBeCopy && inListedBase.has(i)));
        const minUse = base.bytes * MIN_USE[lenient ? 'lenient' : 'normal'];
        if (bytesOf(adds) < Math.max(minUse, MIN_GAIN * total, minBytes))
            return false;
        for (const item of heldBy(base))
            covered.add(item);
        return true;
    });
    // With too many bases, keep only the first few, so that the files of the others are merged. If
    // just one were dropped, every run would upload its files again as a new base.
    const bases = worthwhile.length > MAX_BASES ? worthwhile.slice(0, MAX_BASES / 2) : worthwhile;
    const held = new Set(bases.flatMap(heldBy));
    const rest = items.filter((item) => !held.has(item));
    const newBases = makeNewBases(rest, inListedBase, (share) => Math.max(share * total, minBytes));
    const moved = new Set(newBases.flat());
    return { bases, newBases, recent: rest.filter((item) => !moved.has(item)) };
}
/**
 * Makes new bases from the groups of `NEW_BASE_SHARE`, in order. A group that is too small for a
 * base joins the next group. Items that end up in no base are left for the recent entry.
 */
function makeNewBases(items, inListedBase, minSize) {
    const groups = (0,collections/* groupBy */.$z)(items, (i) => inListedBase.has(i) ? 'common' : i.isOld ? 'old' : 'new');
    const bases = [];
    let next = [];
    for (const [group, share] of Object.entries(NEW_BASE_SHARE)) {
        next = next.concat(groups.get(group) ?? []);
        const shared = bytesOf(next) >= minSize(share) ? next.filter((item) => item.canShare()) : [];
        if (bytesOf(shared) < minSize(share))
            continue;
        bases.push(shared);
        next = [];
    }
    return bases;
}

;// CONCATENATED MODULE: ./src/cache/tree.ts
// Moving files between a staging directory and a cache directory on the same volume.



/** The regular files below a directory, with forward slashes. */
function tree_listFiles(dir, prefix = '') {
    return (0,base_files/* entriesOf */.Mc)(dir).flatMap((entry) => {
        if (entry.isDirectory()) {
            return tree_listFiles(external_node_path_default().join(dir, entry.name), `${prefix}${entry.name}/`);
        }
        return entry.isFile() ? prefix + entry.name : [];
    });
}
/** Moves a tree into place with as few renames as possible, and replaces nothing. */
function tree_moveInto(from, to) {
    const existing = fs.lstatSync(to, { throwIfNoEntry: false });
    if (!existing)
        return rename(from, to);
    if (!existing.isDirectory())
        return;
    for (const { name } of entriesOf(from)) {
        tree_moveInto(path.join(from, name), path.join(to, name));
    }
}
/**
 * Hard-links, or else copies, the named files from one directory into another. This lets an entry
 * hold only a part of a cache, without deleting the rest.
 */
function linkFiles(from, names, to) {
    for (const dir of new Set(names.map((name) => external_node_path_default().dirname(name)))) {
        external_node_fs_default().mkdirSync(external_node_path_default().join(to, dir), { recursive: true });
    }
    for (const name of names) {
        try {
            external_node_fs_default().linkSync(external_node_path_default().join(from, name), external_node_path_default().join(to, name));
        }
        catch {
            external_node_fs_default().copyFileSync(external_node_path_default().join(from, name), external_node_path_default().join(to, name));
        }
    }
}

;// CONCATENATED MODULE: ./src/cache/manifest.ts
// Detects incomplete entries. tar unpacks some truncated archives without an error, so an entry
// carries a manifest: a hash of the names and sizes of its files.





const MANIFEST = 'inventory';
function measure(entry, files) {
    let bytes = 0;
    const lines = files.toSorted().map((file) => {
        const size = (0,base_files/* stat */.w6)(`${entry}/${file}`)?.size;
        bytes += size ?? 0;
        return `${file} ${size ?? ''}\0`;
    });
    return { hash: (0,hash/* hashOf */.q)(lines.join(''), 16), bytes };
}
/** Writes the manifest into the directory `entry`. */
function writeManifest(entry, files) {
    external_node_fs_default().writeFileSync(external_node_path_default().join(entry, MANIFEST), measure(entry, files).hash);
}
/** Lists a restored entry's files and removes its manifest. Throws if the two do not match. */
function manifest_checkManifest(entry) {
    const manifest = path.join(entry, MANIFEST);
    const files = listFiles(entry).filter((file) => file !== MANIFEST);
    const { hash, bytes } = measure(entry, files);
    if (!isFile(manifest) || fs.readFileSync(manifest, 'utf8') !== hash) {
        throw new Error('the entry is incomplete');
    }
    fs.rmSync(manifest);
    return { files, bytes };
}

;// CONCATENATED MODULE: ./src/go/releases.json
const releases_namespaceObject = /*#__PURE__*/JSON.parse('{"Ay":"1.26","i4":"1.26","TJ":[{"pinned":"go1.26.8","images":["bookworm","trixie","alpine3.23","alpine3.24","nanoserver-ltsc2022","nanoserver-ltsc2025","windowsservercore-ltsc2022","windowsservercore-ltsc2025"],"golangciLint":"2.9.0","xtools":"v0.54.0","added":[],"renamed":[],"withdrawn":[]},{"pinned":"go1.27.3","images":["bookworm","trixie","alpine3.23","alpine3.24","nanoserver-ltsc2022","nanoserver-ltsc2025","windowsservercore-ltsc2022","windowsservercore-ltsc2025"],"golangciLint":"2.13.0","xtools":"v0.54.0","added":["atomictypes","embedlit","errorsastype","slicesbackward","unsafefuncs"],"renamed":[{"from":"waitgroup","to":"waitgroupgo"}],"withdrawn":["fmtappendf","omitzero"]}]}');
;// CONCATENATED MODULE: ./src/go/releases.ts
// The releases of Go that this version of the action knows, called the "pinned releases". The table
// is fixed, so no result that uses it depends on the date. It is JSON so that tests, benchmarks and
// scripts can read it too.


/** Oldest first. */
const FAMILIES = releases_namespaceObject.TJ.map((row) => ({
    ...row,
    pinned: (0,version/* release */._r)((0,version/* version */.rE)(row.pinned.replace('go', ''))),
}));
/** The row for a version, if the table has one. */
function familyOf(v) {
    return FAMILIES.find(({ pinned }) => (0,version/* sameLanguage */.zf)(pinned.version, v));
}
/** Whether a version is of a later family than any that we know. */
function isNewerThanTable(v) {
    return !familyOf(v) && FAMILIES.every(({ pinned }) => (0,version/* older */.$L)(pinned.version, v));
}
function pinnedFor(language) {
    const family = familyOf((0,version/* version */.rE)(language));
    if (!family)
        throw new Error(`releases.json has no row for Go ${language}`);
    return family.pinned;
}
/** The toolchain for a module whose lines select none, as with `go 1.19` and no toolchain line. */
const DEFAULT_RELEASE = pinnedFor(releases_namespaceObject.Ay);
/**
 * The toolchain that runs the gate for modules on an older Go. In earlier families, `go fix` has no
 * analyzers.
 */
const OLDEST_FOR_FIX = pinnedFor(releases_namespaceObject.i4);

;// CONCATENATED MODULE: ./src/cache/shareable.ts
// Says which build results are shareable: safe for other jobs to use, and so allowed in a base.
// Go's cache keys do not cover everything that can differ between two jobs. So test results, and on
// some Go versions the analysis of `go vet` and `go fix`, stay in the job's own recent entry.




/**
 * Whether a Go version has a bug in how it caches `go vet`: it can mistake what vet recorded about
 * a package as a dependency for a full check of that package. If app imports lib, then after one
 * job's `go vet ./app`, another job's `go vet ./lib` would pass, whatever is in lib. The bug came
 * with Go 1.26, and the versions below are the first patches that are known to be free of it.
 */
function confusesVet(go) {
    return ['1.26.10', '1.27.3'].map(version/* version */.rE).some((v) => (0,version/* sameLanguage */.zf)(go, v) && (0,version/* older */.$L)(go, v));
}
/** Returns a test for whether other jobs may use one of a build cache's results. */
function shareableIn(gocache, results) {
    const kind = (0,collections/* memoize */.Bj)((result) => kindOf(gocache, result));
    const packages = (0,collections/* once */.Oo)(() => results.filter((result) => kind(result) === 'package'));
    // Analysis is shared only if every Go that wrote to this GOCACHE is trusted, since a step may
    // have run another Go than the job's. vet compiles a package's dependencies before it analyzes
    // them, so the headers of the compiled packages name every Go that has left such analysis here. A
    // Go that is newer than go/releases.json is not trusted either: it may have new kinds of result
    // that must not be shared.
    const isTrusted = (go) => go && !confusesVet(go) && !isNewerThanTable(go);
    const sharesAnalysis = (0,collections/* once */.Oo)(() => packages().length > 0 && packages().every((one) => isTrusted(compilerOf(gocache, one))));
    // Nothing marks a result as analysis: its kind is "other". When analysis is not shared, a result
    // of that kind is shared only if it is known to be a part of a compiled package. Those parts are
    // the package's list of source files, and the sources that cgo generated.
    const parts = (0,collections/* once */.Oo)(() => {
        const read = outputReader(gocache, results);
        const partsOf = ({ action }) => {
            const generated = read(subkey(action, 'srcfiles')).match(/^(?!\.\/).+/gm) ?? [];
            return ['srcfiles', ...generated].map((name) => subkey(action, name));
        };
        return new Set(packages().flatMap(partsOf));
    });
    return (result) => {
        // Another job may run the same tests against another database.
        if (kind(result) === 'test')
            return false;
        return kind(result) !== 'other' || sharesAnalysis() || parts().has(result.action);
    };
}

;// CONCATENATED MODULE: ./src/cache/untracked.ts
// Finds "untracked" build results: those that depend on files which Go's cache keys leave out,
// namely C libraries and headers outside a package's directory. Go would reuse such a result after
// the library or header changed, so these results are not saved. See golang/go#24355.





/** Matches a path in a downloaded module, whose own headers cannot change. */
const DOWNLOADED = /@v\d+\.\d+\.\d+/;
/** Matches the path of a standard library assembly file, as recorded with or without -trimpath. */
const STANDARD_ASSEMBLY = /^(gofile\.\.)?(\$GOROOT|crypto|hash|internal|math|os|reflect|runtime|sync|syscall|vendor)\//;
/** Returns a function that says whether one of `results` is untracked. */
function untrackedIn(gocache, results) {
    const read = outputReader(gocache, results);
    const [usesC, usesAssembly, trackedSources] = [new Set(), new Set(), new Set()];
    let linksLibrary = false;
    for (const { action } of results) {
        // A compiled package's "srcfiles" lists its sources. The names of files that cgo generated do
        // not start with "./", and each of those files is cached too, as a part of the package.
        const names = read(subkey(action, 'srcfiles')).match(/.+/g) ?? [];
        if (names.some((name) => name.endsWith('.s')))
            usesAssembly.add(action);
        const generated = names.filter((name) => !name.startsWith('./')).map((n) => subkey(action, n));
        const use = useOfC(generated.map((source) => read(source)).join('\n'));
        linksLibrary ||= use === 'library';
        if (use)
            usesC.add(action);
        else
            for (const source of generated)
                trackedSources.add(source);
    }
    return (result) => {
        const { action } = result;
        if (usesC.has(action))
            return true;
        if (usesAssembly.has(action))
            return hasLocalAssembly(read(action, 'latin1'));
        const kind = kindOf(gocache, result);
        // `go list -compiled` caches cgo's sources without a compiled package. So such a source is
        // saved only if it is known to belong to a package that is not untracked.
        if (kind === 'cgo source')
            return !trackedSources.has(action);
        // A changed header changes the compiled package, and so the key of everything that imports it.
        // A changed library changes no key, and nothing says which programs and tests were linked with
        // it. So if any package links a library, no program or test result is saved.
        return linksLibrary && (kind === 'program' || kind === 'test');
    };
}
/** Which outside files a package may depend on, judged by the Go code that cgo generated. */
function useOfC(generated) {
    const source = /^\/\/line (.+):1:1$/m.exec(generated)?.[1];
    if (!source || !generated.includes('by cmd/cgo') || isStandard(source))
        return undefined;
    const flags = generated.match(/(?<=^\/\/go:cgo_ldflag ").*(?=")/gm) ?? [];
    if (flags.some(namesLibrary))
        return 'library';
    return DOWNLOADED.test(source) ? undefined : 'headers';
}
function isStandard(source) {
    const goMod = (0,base_files/* findUp */.dJ)(external_node_path_default().dirname(source), 'go.mod');
    return goMod !== undefined && /^module std$/m.test(external_node_fs_default().readFileSync(goMod, 'utf8'));
}
/**
 * Whether a compiled package has assembly that is not from the standard library or a downloaded
 * module. Such assembly can #include a header from anywhere. The package's archive holds the
 * compiler's object first, and then one object for each assembly file.
 */
function hasLocalAssembly(archive) {
    const starts = Array.from(archive.matchAll(/\0go1\d\dld/g), ({ index }) => index).slice(1);
    const objects = starts.map((start, i) => archive.slice(start, starts[i + 1]));
    const sources = objects.flatMap((object) => firstSource(Buffer.from(object, 'latin1')) ?? []);
    return sources.some((source) => !STANDARD_ASSEMBLY.test(source) && !DOWNLOADED.test(source));
}
/** The first path in the file table of an object. cmd/internal/goobj describes the layout. */
function firstSource(object) {
    const at = (offset) => (offset + 4 <= object.length ? object.readUInt32LE(offset) : 0);
    const [table, end] = [at(28), at(32)];
    const [length, start] = [at(table), at(table + 4)];
    return table < end ? object.toString('utf8', start, start + length) : undefined;
}

;// CONCATENATED MODULE: ./src/cache/build.ts
// The build cache: moving restored entries into GOCACHE, and choosing which results to save.
//
// A result is one record of GOCACHE: an action file, "XX/ID-a", and the output that it names,
// "XX/ID-d". "Action" here is the go command's word for a build step. "Entry" always means an entry
// of the Actions cache.









/** When the go command uses a file, it updates the file's time if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;
/** The size of an action's own file. */
const ACTION_BYTES = 175;
/**
 * How many bytes of unused results the recent entry may keep when the job does not prune. If the
 * job's bases are larger than this, their size is the limit.
 */
const MAX_UNUSED_BYTES = 256 << 20;
/** The first 16 digits of the ID in "XX/ID-a". Short, since the plan and index list every file. */
function idOf(file) {
    return file.slice(3, 19);
}
/** The IDs of the files in a build cache. */
function listBuilds(gocache) {
    return listFiles(gocache).map(idOf);
}
/**
 * Moves a restored entry into GOCACHE. The results need no check of their own: only complete
 * results are saved, and the manifest shows that every file has arrived.
 */
function installBuilds(entry, gocache, now, layer) {
    const { files, bytes } = checkManifest(entry);
    // Action files are dated two hours back. The go command updates the time of each one that it
    // uses, which tells the post step what the job used. Outputs get the current time, so that when
    // Go trims old files it cannot remove an output before its action.
    for (const file of files) {
        const seconds = (file.endsWith('-a') ? now - 2 * HOUR_MS : now) / 1000;
        fs.utimesSync(`${entry}/${file}`, seconds, seconds);
    }
    const removeActions = () => {
        const actions = files.filter((file) => file.endsWith('-a'));
        for (const action of actions)
            fs.rmSync(path.join(gocache, action), { force: true });
    };
    // If a base has the same action file, the recent entry's copy is newer and must win. `moveInto`
    // replaces nothing, so remove the base's copy first.
    if (layer === 'recent')
        removeActions();
    try {
        moveInto(entry, gocache);
    }
    catch (error) {
        removeActions(); // Some action files may have arrived without their outputs.
        throw error;
    }
    // Tell Go that the cache was just trimmed, so that the first go command does not scan it.
    fs.writeFileSync(path.join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
    return { ids: files.map(idOf), bytes };
}
/** The results that the next job should find, or undefined if nothing needs to be saved. */
function buildsToSave({ dir, restored, preexisting, start, cacheTests }, { addOnly, pullRequest }) {
    const inBases = new Set(restored.bases.flatMap(({ ids }) => ids));
    const [inRecent, earlier] = [new Set(restored.recent), new Set(preexisting)];
    const found = listResults(dir);
    if (found.length === 0 && tree_listFiles(dir).some((file) => file.endsWith('-a'))) {
        throw new Error("we cannot read the files of this Go's build cache");
    }
    const [isUntracked, isShareable] = [untrackedIn(dir, found), shareableIn(dir, found)];
    const all = withStdout(found).flatMap((results) => {
        const [result] = results;
        const files = filesOf(results);
        const ids = files.map(idOf);
        // Compare the outputs' IDs too. When a test opens other files than before, its action file
        // keeps its name but points to a new output.
        const isInBase = ids.every((id) => inBases.has(id));
        const isOld = isInBase || ids.every((id) => inRecent.has(id));
        const isUsed = ((0,base_files/* stat */.w6)(`${dir}/${result.action}`)?.mtimeMs ?? 0) > start - HOUR_MS;
        if (!isOld && (!isUsed || ids.every((id) => earlier.has(id)) || isUntracked(result)))
            return [];
        // `isShareable` learns which Go made a result from the compiled packages in GOCACHE. For an
        // unused result, those packages may be gone, so it never moves from the recent entry to a base.
        const canShare = () => isInBase || (isUsed && isShareable(result));
        const bytes = bytesOf(results) + results.length * ACTION_BYTES;
        return { result, files, ids, bytes, isInBase, isOld, isUsed, canShare };
    });
    // Go keys test results and module indexes on modification times. Without `cache-tests`, every
    // checkout makes most of them again, so they alone are no reason to save.
    const isBuild = ({ result }) => !['test', 'index'].includes(kindOf(dir, result));
    const used = all.filter(({ isUsed }) => isUsed);
    const didWork = used.some(isBuild);
    const addsResults = didWork && used.some((item) => !item.isOld && (cacheTests || isBuild(item)));
    const lenient = pullRequest || addOnly;
    if (!restored.own) {
        if (!addsResults && (addOnly || restored.bases.length === 0))
            return undefined;
        // The job may have borrowed bases and used little of them. A recent entry of its own records
        // that, so that the next run does not download those bases again.
        return { items: didWork ? used : [], changed: addsResults || !pullRequest, lenient };
    }
    // The usual case: the job did all of its work, so results that it did not use are pruned.
    if (addsResults && !addOnly)
        return { items: used, changed: true, lenient };
    if (!addsResults && !restored.mark)
        return undefined;
    // Unused results are kept here: the job did only part of its work, or it built nothing and is only
    // choosing its bases again (see `Mark`). A job with `fix-packages: changed` may never do all of
    // its work, so the unused results need a size limit.
    const room = Math.max(MAX_UNUSED_BYTES, bytesOf(restored.bases));
    const unusedRecent = all.filter((item) => !item.isUsed && !item.isInBase);
    const items = all.filter((item) => item.isUsed || item.isInBase);
    return { items: items.concat(newest(unusedRecent, room)), changed: addsResults, lenient };
}
/**
 * Pairs each result with its "stdout" result, if it has one. `go vet` keeps its findings there, and
 * takes a missing "stdout" to mean that it found nothing. So the two must be in the same entry: if
 * they were in two, GitHub could evict just one.
 */
function withStdout(results) {
    const byAction = new Map(results.map((result) => [result.action, result]));
    const pairs = results.map((r) => [r, byAction.get(subkey(r.action, 'stdout'))]);
    const paired = new Set(pairs.map(([, stdout]) => stdout));
    return pairs.filter(([r]) => !paired.has(r)).map(([r, stdout]) => (stdout ? [r, stdout] : [r]));
}
/** The newest results that fit in `room` bytes. */
function newest(items, room) {
    const sorted = items.toSorted((a, b) => b.result.created - a.result.created);
    return sorted.filter(({ bytes }) => (room -= bytes) >= 0);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(161);
;// CONCATENATED MODULE: ./src/cache/keys.ts
// Cache keys. A saved entry cannot be changed, so every key is a prefix that says what the entry is
// for, then a suffix that is new with each save. A restore asks for the prefix and gets the newest
// entry.
//
// The keys of a build cache's layers (see layers.ts) look like this, where PLATFORM stands for the
// system, architecture, toolchain, GOOS and GOARCH:
//
//   recent entry  gotoolchain1-recent-v4-PLATFORM-SCOPE-SUFFIX.base-AAAA.base-BBBB
//   base          gotoolchain1-build-v4-PLATFORM-base-AAAA
//   index         gotoolchain1-index-build-v4-PLATFORM-SUFFIX




/** Follows the suffix of an entry that only one pull request can read. */
const PULL_REQUEST_SUFFIX = '-pr';
/**
 * Versions in the keys. Raise one when the rules for what that cache saves change, so that releases
 * of this action with different rules do not read each other's entries.
 */
const BUILD_FORMAT = 'v4';
const MODULE_FORMAT = 'v2';
const TOOLS_FORMAT = 'v2';
const HASH_DIGITS = 16;
function fixedParts(...values) {
    return ['gotoolchain1', ...values].map((value) => ({ value }));
}
function hashed(name, values, contents = values) {
    return { name, value: (0,hash/* hashOf */.q)(contents, HASH_DIGITS), hashed: values };
}
function encodePart({ value }) {
    return value
        .toLowerCase()
        .replace(/[^\w.]/g, '_')
        .slice(0, 100);
}
/**
 * Joins a key's parts. Each part ends in "-" and contains no other "-", so that the prefix for
 * go1.26.1 does not match an entry for go1.26.10.
 */
function prefixOf(key) {
    return key.map((part) => `${encodePart(part)}-`).join('');
}
/** The key of one toolchain's download. */
function toolchainKey(name) {
    return [...fixedParts('toolchain'), { name: 'toolchain', value: name }];
}
/**
 * The key of a project's modules. Without its last part, it matches the entries that the project
 * saved for other dependency files.
 *
 * A restore never falls back to another project's entry. GitHub searches a pull request's own
 * entries first, so the pull request's entry for another project would win over the base branch's
 * entry for this project.
 */
function moduleKey(project, files) {
    return [
        ...fixedParts('modules', MODULE_FORMAT),
        hashed('project', [project]),
        hashed('dependency files', [...files.keys()], files.values()),
    ];
}
/** The key of built tools. It names no job or project, so jobs with the same tools share it. */
function toolsKey(system, { platform, toolchain, tools }) {
    return [
        ...fixedParts('tools', TOOLS_FORMAT),
        { name: 'system', value: system },
        { name: 'architecture', value: platform.goarch },
        { name: 'toolchain', value: toolchain },
        hashed('tools', tools),
    ];
}
/** The key of a job's recent build entry. Without its last part, it matches every job's. */
function buildKey({ system, host, toolchain, target, scope }) {
    return [
        ...fixedParts('recent', BUILD_FORMAT),
        { name: 'system', value: system },
        { name: 'architecture', value: host.goarch },
        { name: 'toolchain', value: toolchain },
        { name: 'GOOS', value: target.goos },
        { name: 'GOARCH', value: target.goarch },
        hashed('scope', scope),
    ];
}
/** The prefixes for a recent entry's key. Jobs share bases if only the last part differs. */
function layerPrefixes(kind, key) {
    const shared = key.slice(fixedParts(kind).length, -1);
    return {
        recent: prefixOf(key.slice(0, -1)),
        base: prefixOf([...fixedParts(kind), ...shared]),
        index: prefixOf([...fixedParts('index', kind), ...shared]),
        // Any module may be shared, but a recent build entry has results that must stay with one job.
        wholeIsBase: kind === 'modules',
    };
}
const MARKS = (/* unused pure expression or super */ null && (['cold', 'new']));
/**
 * Appends the names of the bases, and the mark, to a recent entry's key. So another job can borrow
 * the bases after a lookup, without downloading the recent entry.
 */
function recentKey(key, bases, mark) {
    return [key, ...bases, ...(mark && bases.length > 0 ? [mark] : [])].join('.');
}
/** The reverse of `recentKey`. `name` is the text between the shared prefix and the bases. */
function parseRecentKey(prefixes, key) {
    const [name = '', ...rest] = key.slice(prefixes.recent.length).split('.');
    const mark = MARKS.find((known) => known === rest.at(-1));
    return { name, bases: mark ? rest.slice(0, -1) : rest, mark };
}
/**
 * The suffix that makes a key new. Jobs of one workflow `run` that would save the same entry get
 * the same suffix, so only one of them uploads it. A later run gets another suffix, since an upload
 * that broke off locks its key for a day.
 */
function newSuffix(run, restoredKey, files) {
    return (0,hash/* hashOf */.q)([run, restoredKey, ...files], HASH_DIGITS);
}
/** Lines for the log: a key's prefix, and then what went into each named part. */
function describeKey(key) {
    const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
    const parts = key.flatMap(({ name, value, hashed }) => name ? `  ${name}: ${hashed ? hashed.map(oneLine).join(', ') || 'none' : value}` : []);
    return [prefixOf(key), ...parts];
}
/** Says how the key of a saved entry differs from the one that was wanted. */
function describeDifference(wanted, found) {
    const values = found.split('-');
    const parts = wanted.flatMap((part, i) => {
        if (!part.name || values[i] === encodePart(part))
            return [];
        if (part.hashed)
            return part.name;
        // "go_go1.26.1" is go1.26.1 from the usual source, which needs no mention.
        const [theirs, ours] = [values[i] ?? '', encodePart(part)].map((v) => v.replace(/^go_(?=go)/, ''));
        return `${part.name} (${theirs ?? ''}, not ${ours ?? ''})`;
    });
    return `the nearest entry differs in ${parts.join(', ')}`;
}
/**
 * Names the OS release and C library, such as "linux_ubuntu24.04_glibc2.39". Go's own cache keys
 * leave these out, but the objects that cgo builds depend on them.
 */
function describeSystem({ goos }) {
    if (goos !== 'linux')
        return `${goos}${os.release().split('.')[0] ?? ''}`;
    const text = isFile('/etc/os-release') ? fs.readFileSync('/etc/os-release', 'utf8') : '';
    const field = (name) => new RegExp(`^${name}="?([^"\\n]*)`, 'm').exec(text)?.[1] ?? '';
    Object.assign(process.report, { excludeNetwork: true });
    const { header } = process.report.getReport();
    const libc = header.glibcVersionRuntime ? `glibc${header.glibcVersionRuntime}` : 'musl';
    return `linux_${field('ID')}${field('VERSION_ID')}_${libc}`;
}

// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __nccwpck_require__(30);
;// CONCATENATED MODULE: ./src/install/module.ts
// Go publishes each toolchain as a version of one module. This file converts between toolchains and
// those versions, and finds the toolchains in the module cache.




/** The module under which Go publishes toolchains. */
const module_TOOLCHAIN_MODULE = 'golang.org/toolchain';
/** Escapes capitals as Go does in URLs and file names, where case may be ignored: "A" is "!a". */
function escapeModule(text) {
    return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}
/** A toolchain's module version, such as "v0.0.1-go1.24.3.linux-amd64". */
function moduleVersion({ name }, { goos, goarch }) {
    return `v0.0.1-${name}.${goos}-${goarch}`;
}
/** The toolchain that a module version holds, if it is one for this platform. */
function toolchainOf(version, { goos, goarch }) {
    const [, name, platform] = /^v0\.0\.1-(.+)\.([^.]+)$/.exec(version) ?? [];
    return name && platform === `${goos}-${goarch}` ? parseToolchain(name) : undefined;
}
/** The toolchains that a go command has downloaded, verified and made ready to run. */
function inModuleCache(gomodcache, platform) {
    return entriesOf(path.join(gomodcache, 'golang.org')).flatMap(({ name }) => {
        const toolchain = toolchainOf(name.replace(/^toolchain@/, ''), platform);
        const goroot = path.join(gomodcache, 'golang.org', name);
        // Writing src/go.mod is the last thing that the go command does to a download.
        const ready = toolchain && isFile(path.join(goroot, 'src', 'go.mod')) && stat(program(goroot));
        return ready ? [{ toolchain, goroot }] : [];
    });
}

;// CONCATENATED MODULE: ./src/cache/modules.ts
// The module cache: moving restored entries into GOMODCACHE, and choosing which files to save.
//
// Only the downloads in GOMODCACHE/cache/download are saved, not the unpacked modules. The
// downloads are few, writable and the same on every system, and the go command unpacks just the
// ones that a job uses.






/** "PATH/@v/VERSION.zip" and its companions. Locks and partial files do not match. */
const DOWNLOAD = /^(.+)\/@v\/(.+)\.(zip|ziphash|mod|info)$/;
/** The smallest base. Uploading less than this again is as fast as looking up a second entry. */
const MIN_BASE_BYTES = 4e6;
/** Where a module cache keeps its downloads. */
function downloadsOf(gomodcache) {
    return external_node_path_default().join(gomodcache, 'cache', 'download');
}
/** Whether a module cache holds any module besides toolchains. */
function hasModules(gomodcache) {
    const names = (...dir) => entriesOf(path.join(downloadsOf(gomodcache), ...dir));
    return (names().some(({ name }) => name !== 'sumdb' && name !== 'golang.org') ||
        names('golang.org').some(({ name }) => name !== 'toolchain'));
}
/** Moves a restored entry into GOMODCACHE, and keeps existing files. A file's ID is its path. */
function installModules(entry, gomodcache) {
    const { files, bytes } = checkManifest(entry);
    // The go command would run a toolchain found here without verifying it again.
    discard(path.join(entry, TOOLCHAIN_MODULE));
    moveInto(entry, downloadsOf(gomodcache));
    return { ids: files.filter((file) => !file.startsWith(`${TOOLCHAIN_MODULE}/`)), bytes };
}
/** What these go.sum files list: "PATH@VERSION" for a zip, "PATH@VERSION/go.mod" for a go.mod. */
function readGoSums(sums) {
    const lines = sums.filter(base_files/* isFile */.fo).flatMap((file) => external_node_fs_default().readFileSync(file, 'utf8').split('\n'));
    return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}
/**
 * The downloads that the next job should find, or undefined if nothing needs to be saved.
 *
 * While the dependency files stay the same, nothing is pruned: each job adds the modules that it
 * had to download. Once those files change, a restored module stays only if a go.sum lists it or
 * this job unpacked it, as it does for a tool that it installs. `addOnly` turns pruning off. It is
 * for a job that failed, which may still need a module that it did not get to use.
 */
function modulesToSave({ dir: gomodcache, restored: { own, bases, recent }, preexisting, sums }, { addOnly }) {
    const restored = new Set(bases.flatMap(({ ids }) => ids).concat(recent));
    const [earlier, listed] = [new Set(preexisting), readGoSums(sums)];
    const prunes = !own && !addOnly;
    const kept = tree_listFiles(downloadsOf(gomodcache)).filter((file) => {
        // With the checksum database's proofs, `go install tool@version` needs no requests. The go
        // command verifies them on use.
        const isProof = file.startsWith('sumdb/');
        const [, module, version, kind] = DOWNLOAD.exec(file) ?? [];
        if (!isProof && (!module || module === module_TOOLCHAIN_MODULE))
            return false;
        if (!restored.has(file))
            return !earlier.has(file);
        if (!prunes)
            return true;
        if (isProof)
            return false;
        const id = `${module ?? ''}@${version ?? ''}`;
        const isListed = listed.has(id) || (!kind?.startsWith('zip') && listed.has(`${id}/go.mod`));
        const wasUnpacked = (0,base_files/* stat */.w6)(external_node_path_default().join(gomodcache, id)) !== undefined;
        return isListed || wasUnpacked;
    });
    const modules = kept.filter((file) => DOWNLOAD.test(file));
    if (!modules.some((file) => prunes || !restored.has(file)))
        return undefined;
    const items = kept.map((file) => ({
        files: [file],
        ids: [file],
        bytes: (0,base_files/* stat */.w6)(external_node_path_default().join(downloadsOf(gomodcache), file))?.size ?? 0,
        isOld: restored.has(file),
        canShare: () => true,
    }));
    return { items, changed: true, minBytes: MIN_BASE_BYTES };
}

// EXTERNAL MODULE: ./src/cache/outcomes.ts
var cache_outcomes = __nccwpck_require__(313);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(598);
// EXTERNAL MODULE: ./src/base/process.ts
var base_process = __nccwpck_require__(524);
;// CONCATENATED MODULE: ./src/base/time.ts
// Deadlines and delays. The long ones go through `scaled`, so that tests can shorten them.
/**
 * `ms`, unless a test has set SETUP_GOTOOLCHAIN_TEST_TIME_SCALE to a number between 0 and 1: with
 * 0.1, a 15 s deadline passes after 1.5 s. This is for contributors, and is not a setting.
 */
function time_scaled(ms) {
    const scale = Number(process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);
    return scale > 0 && scale < 1 ? Math.ceil(ms * scale) : ms;
}
/** Blocks this thread. For short waits in code that cannot be asynchronous. */
function sleepSync(ms) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __nccwpck_require__(259);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(421);
;// CONCATENATED MODULE: ./src/cache/transport/processes.ts
// A pool of child processes that run transfer.ts. Loading @actions/cache takes longer than moving a
// small entry, so a process is reused unless its transfer failed. An idle child exits when this
// process does.



/** How long to wait for taskkill, and then for the process to end. */
const KILL_MS = 5000;
function start(env) {
    const cwd = external_node_path_default().join(import.meta.dirname, '..', 'transfer');
    const child = (0,external_node_child_process_.fork)(external_node_path_default().join(cwd, 'index.js'), {
        cwd,
        env,
        // With a small young generation, V8 collects garbage often, so a download uses less memory.
        execArgv: ['--max-semi-space-size=1'],
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        detached: process.platform !== 'win32', // A group of its own, so that tar dies with it.
    });
    const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
    // An idle process must not keep this one alive. During a transfer, the deadline's timer does.
    child.unref();
    child.channel?.unref();
    return { child, closed };
}
/** A promise's value, or undefined if it takes longer than `ms`. */
async function waitFor(promise, ms) {
    let timer;
    const timeout = new Promise((resolve) => (timer = setTimeout(resolve, ms, undefined)));
    const result = await Promise.race([promise, timeout]);
    clearTimeout(timer);
    return result;
}
/** Kills a process and the programs that it started. It returns even if they cannot be killed. */
async function killTree({ child, closed }, env, platform = process.platform) {
    if (child.pid === undefined)
        return;
    try {
        if (platform === 'win32') {
            // Use the full path: Node would look for a bare name in the checkout first.
            const taskkill = external_node_path_default().join(env.SYSTEMROOT ?? 'C:\\Windows', 'System32', 'taskkill.exe');
            const options = { env, stdio: 'ignore', timeout: time_scaled(KILL_MS) };
            (0,external_node_child_process_.spawnSync)(taskkill, ['/pid', `${child.pid}`, '/t', '/f'], options);
        }
        else {
            process.kill(-child.pid, 'SIGKILL');
        }
    }
    catch {
        // It has ended already.
    }
    child.kill('SIGKILL'); // In case taskkill failed.
    await waitFor(closed, time_scaled(KILL_MS));
}
/** Creates a pool whose processes have this environment. */
function createProcessPool(env) {
    let idle = [];
    return {
        prepare: () => idle.push(start(env)),
        async send(request, deadline) {
            idle = idle.filter(({ child }) => child.connected);
            const worker = idle.pop() ?? start(env);
            const reply = new Promise((resolve) => {
                void worker.closed.then(() => resolve({ status: 'failed', why: 'the transfer broke off' }));
                worker.child.on('message', (message) => message.status === 'moving' ? deadline.extend(message.ms) : resolve(message));
                worker.child.send(request);
            });
            let result;
            do
                result = await waitFor(reply, Math.max(0, deadline.ms()));
            while (!result && deadline.ms() > 0);
            worker.child.removeAllListeners('message');
            if (result && result.status !== 'failed')
                idle.push(worker);
            else
                await killTree(worker, env);
            return result;
        },
    };
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(184);
;// CONCATENATED MODULE: ./src/cache/transport/librarylog.ts
// Reads what @actions/cache, "the library", prints. Its functions return the same value for a miss,
// a refusal and an error, and only its log tells them apart. We depend on the log's wording, so the
// library's version is pinned exactly.


/** Whether a connection was reset before any data moved. The library does not retry that. */
function wasResetEarly(log) {
    return /(DownloadURL|CreateCacheEntry): Unable to make request: ECONNRESET/.test(log);
}
/** The size of the archive that was packed or downloaded. */
function librarylog_archiveBytes(log) {
    return Number(/(?:File Size: |Cache Size: .*\()(\d+)/.exec(log)?.[1] ?? 0);
}
/** Whether a restore has found its entry. */
function hasFoundEntry(log) {
    return /^::debug::Archive path:/im.test(log);
}
/** Whether a restore has found its entry, and does not have all of it yet. */
function isDownloading(log) {
    return hasFoundEntry(log) && !log.includes('Cache Size:');
}
/** A message from the log as one line. URLs lose their query, which may hold a signature. */
function plain(text) {
    const unescaped = text.replace(/%0[AD]/g, ' ').replaceAll('%25', '%');
    return clip(unescaped.replace(/\?\S+/g, '').trim(), 300);
}
function lastMatch(log, pattern) {
    return Array.from(log.matchAll(pattern)).at(-1)?.[1];
}
/** The message in the service's last answer. The library rewords or drops most of these. */
function serviceMessage(log) {
    const body = lastMatch(log, /^::debug::Body: (.*)/gm);
    if (!body)
        return lastMatch(log, /More details: (?!undefined)(.*)/g) ?? ''; // Version 1.
    const answer = JSON.parse(body.replaceAll('%0A', ''));
    return isRecord(answer) ? textOf(answer.msg) || textOf(answer.message) : '';
}
function tarFailure(log) {
    if (log.includes('BusyBox') || log.includes('Unable to locate executable file: tar')) {
        const why = 'caching needs GNU tar. Install it before this step; on Alpine, run "apk add tar zstd".';
        return { status: 'failed', why, permanent: true };
    }
    const tarOutput = log.includes('failed with exit code') && /^\[command\].*\r?\n(?!::)(.+)/m.exec(log);
    const what = `the entry could not be ${hasFoundEntry(log) ? 'unpacked' : 'packed'}`;
    return tarOutput ? { status: 'failed', why: `${what}: ${plain(tarOutput[1] ?? '')}` } : undefined;
}
/** What went wrong, if anything did. `httpStatus` is that of the last answer. */
function failureIn(log, httpStatus) {
    const complaint = lastMatch(log, /^(?:::warning::|::error::|(?=Failed to save))(.*)/gm);
    if (complaint === undefined)
        return undefined;
    const byTar = tarFailure(log);
    if (byTar)
        return byTar;
    const message = plain(serviceMessage(log));
    const declined = log.includes('Response was not ok'); // With no reason given.
    if (httpStatus === 409 || declined || /already exists/i.test(message))
        return { status: 'taken' };
    const code = httpStatus >= 400 ? ` (HTTP ${httpStatus})` : '';
    if (message || (code && complaint.includes('Unable to reserve'))) {
        return {
            status: 'failed',
            why: `the cache service refused${code}${message && `: ${message}`}`,
        };
    }
    // After a network error, the library's warning wrongly blames another job. A debug line has the
    // real cause.
    const cause = lastMatch(log, /^::debug::Failed to reserve cache: (?:Error: )?(.*)/gm) ?? complaint;
    return {
        status: 'failed',
        why: plain(cause.replace(/^Failed to (save|restore): /, '')) || 'no reason was given',
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/progress.ts
// Measures a transfer's speed, to tell a large transfer from one that is stuck. A transfer that is
// fast enough sends `Progress` messages, each of which extends its deadline.




/** The lowest speed that counts as progress: 2 MB/s. */
const MIN_BYTES_PER_MS = 2000;
/** How long a transfer may be slower than that. The speed is measured three times in this span. */
const GRACE_MS = 30_000;
/** The size of the library's archive, which is in a directory beside the entry. */
function archiveSize() {
    const dirs = entriesOf('..').map(({ name }) => path.join('..', name));
    const archives = dirs.flatMap((dir) => [`${dir}/cache.tzst`, `${dir}/cache.tgz`]);
    return archives.reduce((sum, file) => sum + (stat(file)?.size ?? 0), 0);
}
/** Measures the transfers of this process, one at a time. */
function createMeter() {
    const sockets = new Set();
    const onWire = () => [...sockets].reduce((sum, s) => sum + s.bytesRead + s.bytesWritten, 0);
    return {
        watch(request) {
            if (request.socket)
                sockets.add(request.socket);
            else
                request.once('socket', (socket) => sockets.add(socket));
        },
        /**
         * Reports progress until the returned function is called. `readLog` gives the library's log.
         */
        start(isSave, readLog, report) {
            const grace = scaled(GRACE_MS);
            const moved = () => onWire() + (isSave ? archiveSize() : 0); // Packing counts too.
            let last = { bytes: moved(), at: performance.now() };
            const timer = setInterval(() => {
                const now = { bytes: moved(), at: performance.now() };
                const downloaded = isSave ? 0 : archiveBytes(readLog());
                if (downloaded > 0) {
                    // The download is done, and tar's progress cannot be measured. So tar gets as long as
                    // downloading the archive would take at the lowest speed.
                    report({ status: 'moving', ms: grace + downloaded / MIN_BYTES_PER_MS });
                    clearInterval(timer);
                }
                else if (now.bytes - last.bytes >= MIN_BYTES_PER_MS * (now.at - last.at)) {
                    report({ status: 'moving', ms: grace });
                }
                last = now;
            }, grace / 3);
            return () => clearInterval(timer);
        },
    };
}

;// CONCATENATED MODULE: ./src/cache/transport/service.ts
// The client of the Actions cache service. Every transfer has a deadline.
//
// This file sends each request (protocol.ts) to a child process from a pool (processes.ts). The
// child (transfer.ts) calls @actions/cache, reads that library's log to learn the result
// (librarylog.ts), and reports progress (progress.ts). A child that misses its deadline is killed.
//
// A "stage", or staging directory, is a temporary directory for one transfer. The entry's files are
// in its subdirectory `ENTRY`.









/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
/** How long a transfer may take however slow it is. After that, it has to make progress. */
const DEADLINE_SECONDS = 180;
/** Within a staging directory, the directory that is the entry. */
const ENTRY = 'entry';
/** Makes a new directory from which an entry is packed, or into which it is unpacked. */
function createStage(parent) {
    const stage = external_node_path_default().join(parent, `.gotoolchain-${(0,external_node_crypto_.randomUUID)()}`);
    external_node_fs_default().mkdirSync(external_node_path_default().join(stage, ENTRY), { recursive: true });
    return stage;
}
/**
 * Downloads the best entry for these prefixes, and calls `use` to take its files. The entry is
 * unpacked in a staging directory under `near`, so a broken entry leaves nothing in the real cache.
 * Returns undefined on a miss, and throws on an error.
 */
async function download(service, near, prefixes, use) {
    const stage = createStage(near);
    const entry = external_node_path_default().join(stage, ENTRY);
    try {
        const found = await service.restore(stage, prefixes);
        if (found.status === 'failed')
            throw new Error(found.why);
        if (found.status !== 'done')
            return undefined;
        if ((0,base_files/* entriesOf */.Mc)(entry).length === 0)
            throw new Error('the entry is empty');
        await use(entry, found.key);
        return { key: found.key, bytes: found.bytes };
    }
    finally {
        (0,base_files/* discard */.vf)(stage);
    }
}
/**
 * Saves the files that `fill` puts in a directory. Returns the archive's size, or 0 if another job
 * has taken the key.
 */
async function upload(service, near, key, fill) {
    const stage = createStage(near);
    try {
        fill(external_node_path_default().join(stage, ENTRY));
        const sent = await service.save(stage, key);
        if (sent.status === 'failed')
            throw new Error(sent.why);
        return sent.status === 'done' ? sent.bytes : 0;
    }
    finally {
        (0,base_files/* discard */.vf)(stage);
    }
}
/** The environment of @actions/cache, and of the tar and zstd that it starts. */
function transferEnv(env, secrets) {
    return {
        ...(0,base_process/* childEnv */.gf)(env, secrets, (0,platform/* hostPlatform */.ol)().goos),
        // Every path must be relative, because the library splits tar's arguments at spaces, and hashes
        // the path that it is given into the entry's version. The library runs in STAGE/entry and keeps
        // its archive in a sibling of that directory. From both, ".." is the staging directory.
        GITHUB_WORKSPACE: '..',
        RUNNER_TEMP: '..',
        RUNNER_DEBUG: '',
    };
}
/** Connects to the service that the runner's environment names. */
function openService(env, secrets) {
    const given = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
    const isFixed = given > 0 && given < 86_400;
    const tooSlow = isFixed
        ? `it took more than ${given} s`
        : `it took more than ${DEADLINE_SECONDS} s, and was slower than ${MIN_BYTES_PER_MS / 1000} MB/s`;
    const pool = createProcessPool(transferEnv(env, secrets));
    const service = {
        prepare: () => pool.prepare(),
        find: (dir, prefixes) => transfer(dir, { find: prefixes }),
        restore: (stage, prefixes) => transfer(external_node_path_default().join(stage, ENTRY), { restore: prefixes }),
        save: (stage, key) => transfer(external_node_path_default().join(stage, ENTRY), { save: key }),
    };
    async function transfer(dir, operation) {
        if (service.unavailable)
            return service.unavailable;
        const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
        const request = { operation, dir, token, patienceMs: time_scaled(PATIENCE_MS) };
        let end = performance.now() + (isFixed ? given * 1000 : time_scaled(DEADLINE_SECONDS * 1000));
        const deadline = {
            ms: () => end - performance.now(),
            extend: (ms) => (end = isFixed ? end : Math.max(end, performance.now() + ms)),
        };
        const attempt = async () => (await pool.send(request, deadline)) ?? { status: 'failed', why: tooSlow };
        let result = await attempt();
        // A part of a download can stall or break off while the service is healthy, so try once more.
        if (result.status === 'failed' && result.midDownload) {
            deadline.extend(time_scaled(GRACE_MS));
            result = await attempt();
        }
        if (result.status === 'failed' && result.permanent)
            service.unavailable ??= result;
        return result;
    }
    return service;
}

;// CONCATENATED MODULE: ./src/cache/baseindex.ts
// The index is a small entry that lists the newest bases with the IDs of their files. From it, a
// job can tell what other jobs have saved without downloading their bases.



const FILE = 'bases.json';
/** The most bases in the index. An older base still works for jobs whose recent entry names it. */
const MAX_LISTED = 32;
/** The bases that an index entry lists. */
function readIndex(entry) {
    const records = (0,json/* recordsOf */.M$)(JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(entry, FILE), 'utf8')));
    return records.map(({ name, ids, bytes }) => {
        if (!/^[\w-]{1,40}$/.test((0,json/* textOf */.b6)(name)) || typeof bytes !== 'number') {
            throw new Error('the entry is damaged');
        }
        return { name: (0,json/* textOf */.b6)(name), ids: (0,json/* textsOf */.CB)(ids), bytes };
    });
}
/** Writes a new index: the job's `own` bases, then as many of the old index's bases as fit. */
function writeIndex(entry, own, listed) {
    const others = listed.filter(({ name }) => !own.some((base) => base.name === name));
    const bases = [...own, ...others].slice(0, MAX_LISTED);
    external_node_fs_default().writeFileSync(external_node_path_default().join(entry, FILE), JSON.stringify(bases));
}

;// CONCATENATED MODULE: ./src/cache/save/layers.ts
// Uploads a cache in layers (see ../layers.ts): first the new bases, then the recent entry that
// names them, then the index. A failed upload ends the save. So jobs keep restoring the previous
// recent entry until the new one and all of its bases are there.









/** The key of a new entry that has these files. */
function newKey(to, files, { run, pullRequest }) {
    return (to.prefix + newSuffix(run, to.restoredKey, files) + (pullRequest ? PULL_REQUEST_SUFFIX : ''));
}
/**
 * Saves `contents`, whose files are in the directory `from`. Returns the bytes uploaded, 0 if
 * another job is saving the same entries, or undefined if nothing needed to be saved.
 */
async function saveLayers(cache, from, contents, saver) {
    const { to, prefixes, dir, restored } = cache;
    const { service, run } = saver;
    const { layout, index } = await chooseLayout(cache, contents, saver);
    const filesOf = (items) => (0,collections/* unique */.Am)(items.flatMap(({ files }) => files)).sort();
    let bytes = 0;
    async function send(key, files) {
        bytes += await upload(service, dir, key, (entry) => {
            linkFiles(from, files, entry);
            writeManifest(entry, files);
        });
    }
    // If one base holds all the modules, it is saved under the recent entry's prefix. A restore then
    // finds it directly, and no separate recent entry is needed.
    const count = layout.bases.length + layout.newBases.length;
    const isSingleEntry = prefixes.wholeIsBase && count === 1 && layout.recent.length === 0;
    const bases = [...layout.bases];
    for (const items of layout.newBases) {
        const files = filesOf(items);
        // This key does not name the job. So if several jobs of a run make the same base, only one
        // uploads it.
        const shared = `${prefixes.base}base-${newSuffix(run, restored.lost.join(), files)}`;
        const key = isSingleEntry ? newKey(to, files, saver) : shared;
        await send(key, files);
        const ids = (0,collections/* unique */.Am)(items.flatMap((item) => item.ids));
        bases.push({ name: key.slice(prefixes.base.length), ids, bytes: bytesOf(items) });
    }
    const names = bases.map(({ name }) => name);
    const indexLacksBase = index && !bases.every(isAmong(index.listed));
    const hasSameBases = bases.length === restored.bases.length && bases.every(isAmong(restored.bases));
    const changed = contents.changed || !hasSameBases;
    // A restore takes the newest entry with the job's prefix. The single base is that entry only if
    // it has the prefix, and was just saved or has no restored entry of this job to compete with.
    const isNewest = layout.newBases.length > 0 || !restored.own;
    const baseServesAsRecent = isSingleEntry && isNewest && (prefixes.base + names.join()).startsWith(to.prefix);
    if (changed && !baseServesAsRecent) {
        const mark = hasSameBases && !indexLacksBase ? undefined : restored.own ? 'new' : 'cold';
        const files = filesOf(layout.recent);
        await send(recentKey(newKey(to, files, saver), names, mark), files);
    }
    if (indexLacksBase) {
        const key = prefixes.index + newSuffix(run, index.key, names);
        const fill = (entry) => writeIndex(entry, bases, index.listed);
        await upload(service, dir, key, fill).catch(indexFault(cache, saver, 'not saved'));
    }
    return changed ? bytes : undefined;
}
function isAmong(bases) {
    return ({ name }) => bases.some((base) => base.name === name);
}
/**
 * Plans the layers. The index is downloaded only if the job would otherwise upload a new base, or
 * if the restored key has a mark, which means that a base may be a copy of another job's.
 */
async function chooseLayout(cache, contents, saver) {
    const { prefixes, dir, restored } = cache;
    const { service, pullRequest } = saver;
    const choose = (listed) => planLayers(contents, { restored: restored.bases, listed, cold: restored.mark === 'cold' });
    const withoutIndex = choose([]);
    if (withoutIndex.newBases.length === 0 && (!restored.mark || pullRequest)) {
        return { layout: withoutIndex };
    }
    const index = { key: '', listed: [] };
    await download(service, dir, [prefixes.index], (entry, key) => {
        index.key = key;
        index.listed = readIndex(entry).filter(({ name }) => !restored.lost.includes(name));
    }).catch((error) => {
        index.key = (0,external_node_crypto_.randomUUID)();
        indexFault(cache, saver, 'not restored')(error);
    });
    // The index may list bases that GitHub has evicted. Look up each chosen base that the job did not
    // restore, and plan again without it if it is gone.
    const present = [...restored.bases];
    for (;;) {
        const layout = choose(index.listed);
        const unconfirmed = layout.bases.find((base) => !isAmong(present)(base));
        if (!unconfirmed)
            return { layout, index };
        const { status } = await service.find(dir, [prefixes.base + unconfirmed.name]);
        if (status === 'done')
            present.push(unconfirmed);
        else
            index.listed = index.listed.filter((base) => base !== unconfirmed);
    }
}
/**
 * Returns a handler that logs an error with the index. The save goes on: without the index, jobs
 * just share less.
 */
function indexFault({ to }, { outcomes }, result) {
    return (error) => outcomes.add({ label: `${to.label} index`, result, why: (0,base_error/* messageOf */.bD)(error), fault: true });
}

;// CONCATENATED MODULE: ./src/cache/save/caches.ts
// Saves the caches in the post step, from the plan that the main step left.












const TAKEN = 'another job is saving the same entry';
const PRIVATE_CODE_RISK = "this job had modules-token, and the event does not say that the repository is private. Anyone who opens a pull request can read a public repository's caches.";
/**
 * The caches that a job which had `modules-token` may save. Anyone can read a public repository's
 * caches, so there only toolchains are saved, unless `mode`, the input `cache`, is "true".
 */
function applyPrivateCodePolicy(pending, mode, log) {
    const harmless = pending.filter(({ kind }) => kind === 'toolchain');
    if (harmless.length === pending.length || isPrivateRepository(process.env))
        return pending;
    if (mode.toLowerCase() !== 'true') {
        log.info(`Modules, builds and tools are not saved, since ${PRIVATE_CODE_RISK}`);
        return harmless;
    }
    log.note({
        level: 'warning',
        message: `cache: true may publish private code, since ${PRIVATE_CODE_RISK} Remove it to save none.`,
    });
    return pending;
}
/**
 * Saves the entries that changed, side by side, and returns what became of each. `jobStatus` is the
 * runner's `job.status`. The step's `jobState` is updated if the cache turns out to be unavailable.
 */
async function saveCaches({ pending, pullRequest }, jobStatus, step, log) {
    if (pending.length === 0)
        return [];
    if (step.jobState.cacheDown) {
        log.info('Caches were not saved, since the cache was unavailable earlier in this job');
        return [];
    }
    const service = openService(process.env, step.secrets);
    service.prepare();
    const outcomes = (0,cache_outcomes/* createOutcomeLog */.N$)(log);
    const run = `${process.env.GITHUB_RUN_ID ?? ''} ${process.env.GITHUB_RUN_ATTEMPT ?? ''}`;
    const saver = { service, outcomes, run, pullRequest };
    const failed = jobStatus !== 'success';
    if (failed)
        log.info('The job failed, so caches are added to but not pruned');
    const saves = pending.map(async (item) => {
        const { label } = item.to;
        const start = performance.now();
        try {
            const bytes = await save(item, failed, saver, step, log);
            const ms = performance.now() - start;
            if (bytes === undefined)
                outcomes.add({ label, result: 'unchanged' });
            else if (bytes > 0)
                outcomes.add({ label, result: 'saved', bytes, ms });
            else
                outcomes.add({ label, result: 'not saved', why: TAKEN, ms });
        }
        catch (error) {
            outcomes.add({ label, result: 'not saved', why: (0,base_error/* messageOf */.bD)(error), fault: true });
        }
    });
    await Promise.all(saves);
    if (service.unavailable)
        step.jobState.cacheDown = true;
    return outcomes.all;
}
/**
 * Saves one cache. Returns the bytes uploaded, 0 if another job is saving the same entry, or
 * undefined if nothing needed to be saved.
 */
async function save(item, failed, saver, step, log) {
    const { service, pullRequest } = saver;
    switch (item.kind) {
        case 'toolchain':
        case 'tools': {
            const { to, stage } = item;
            const from = external_node_path_default().join(stage, ENTRY);
            const files = tree_listFiles(from).sort();
            return upload(service, stage, newKey(to, files, saver), (entry) => {
                linkFiles(from, files, entry);
                // A toolchain needs no manifest, since it is verified when it is restored.
                if (item.kind === 'tools')
                    writeManifest(entry, files);
            }).finally(() => (0,base_files/* discard */.vf)(stage));
        }
        case 'modules': {
            const modules = await afterCheckout(item, step, log);
            // Unlike for builds, `jobState.partial` does not count here. A gate that checked only some
            // packages is no reason to keep modules that go.sum no longer lists.
            const contents = modulesToSave(modules, { addOnly: failed });
            return contents && saveLayers(modules, downloadsOf(item.dir), contents, saver);
        }
        case 'build': {
            const addOnly = failed || step.jobState.partial === true;
            const contents = buildsToSave(item, { addOnly, pullRequest });
            return contents && saveLayers(item, item.dir, contents, saver);
        }
    }
}
/** If the action ran before the checkout, makes the key from the files that are there now. */
async function afterCheckout(item, step, log) {
    if (!item.lateCheckout)
        return item;
    const { project, dir, globs } = item.lateCheckout;
    const { createContext } = await __nccwpck_require__.e(/* import() */ 93).then(__nccwpck_require__.bind(__nccwpck_require__, 93));
    const { readDependencies } = await __nccwpck_require__.e(/* import() */ 471).then(__nccwpck_require__.bind(__nccwpck_require__, 471));
    const context = await createContext({ ...step, dir, env: process.env, frontend: 'action', log });
    const { keyed, sums } = await readDependencies(globs, undefined, context);
    const to = { ...item.to, prefix: prefixOf(moduleKey(project, keyed)) };
    const restored = { ...item.restored, own: to.restoredKey.startsWith(to.prefix) };
    return { ...item, to, restored, sums };
}


/***/ }),

/***/ 15:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ readJobState),
/* harmony export */   EW: () => (/* binding */ JOB_STATE)
/* harmony export */ });
/* unused harmony export originalEnv */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(659);
// A job can use this action more than once. Each use records what it did in an environment
// variable, so that the next use can select Go as if it were the first, and leave alone the caches
// that are already restored.


/** The environment variable that carries the state, as JSON. */
const JOB_STATE = 'SETUP_GOTOOLCHAIN_JOB';
/** Reads the state. Anything unreadable counts as none. */
function readJobState(env) {
    try {
        const jobState = JSON.parse(env[JOB_STATE] ?? '');
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(jobState) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(jobState.path) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(jobState.caches)) {
            return jobState;
        }
    }
    catch {
        // The first use in this job.
    }
    return { path: {}, caches: {} };
}
/** The environment without the changes that earlier uses made to PATH and GOTOOLCHAIN. */
function originalEnv(env, jobState) {
    const dirs = (env.PATH ?? '').split(path.delimiter);
    for (const [dir, wasThere] of Object.entries(jobState.path)) {
        const first = dirs.indexOf(dir);
        if (first >= 0 && (!wasThere || dirs.lastIndexOf(dir) > first))
            dirs.splice(first, 1);
    }
    const { exported, replaced } = jobState.gotoolchain ?? {};
    const others = Object.entries(env).filter(([name]) => name.toUpperCase() !== 'PATH');
    return {
        ...Object.fromEntries(others),
        PATH: dirs.join(path.delimiter),
        GOTOOLCHAIN: (env.GOTOOLCHAIN ?? '') === exported ? replaced : env.GOTOOLCHAIN,
    };
}


/***/ }),

/***/ 532:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ createJobLog)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __nccwpck_require__(78);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(774);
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

// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(184);
// EXTERNAL MODULE: ./src/github/summary.ts + 1 modules
var summary = __nccwpck_require__(125);
;// CONCATENATED MODULE: ./src/github/log.ts
// The job's log.





/** GitHub shows this many annotations of each level for a step. */
const ANNOTATIONS_PER_LEVEL = 10;
/** GitHub cuts an annotation at 4,096 characters. */
const MAX_MESSAGE = 4000;
const MAX_GROUP = 1 << 20;
/** Creates the log for a step. */
function createJobLog(root) {
    const used = { notice: 0, warning: 0, error: 0 };
    return {
        root,
        room: (level) => Math.max(0, ANNOTATIONS_PER_LEVEL - used[level]),
        info: (text) => core.info(escapeForRunner(text)),
        summary: (blocks) => (0,summary/* addToSummary */.Dg)(blocks, ''),
        detail(title, text) {
            core.startGroup(printable(title));
            const cut = text.length > MAX_GROUP ? '\n(cut at 1 MiB)' : '';
            core.info(escapeForRunner(text.slice(0, MAX_GROUP).trimEnd()) + cut);
            core.endGroup();
        },
        note({ level, message, title, file, line, endLine }) {
            used[level]++;
            const place = file !== undefined && (0,files/* within */.ux)(this.root, file)
                ? { file: (0,files/* relative */.V8)(this.root, file), startLine: line, endLine }
                : {};
            // An undefined title would make the toolkit print "::error ::text", which act does not read.
            core[level]((0,words/* clip */.$Q)(printable(message), MAX_MESSAGE), { ...(title && { title }), ...place });
        },
    };
}


/***/ }),

/***/ 185:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readStep)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(78);
/* harmony import */ var _jobstate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(15);
// What the runner gives a step when it starts, for main.ts and post.ts.



function readStep() {
    const { env } = process;
    return {
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        temp: env.RUNNER_TEMP || node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
        secrets: ['token', 'github-token', 'modules-token']
            .map((name) => _actions_core__WEBPACK_IMPORTED_MODULE_1__.getInput(name))
            .filter(Boolean),
        jobState: (0,_jobstate_js__WEBPACK_IMPORTED_MODULE_2__/* .readJobState */ .$1)(env),
    };
}


/***/ }),

/***/ 125:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  rV: () => (/* binding */ addToPostSummary),
  Dg: () => (/* binding */ addToSummary)
});

// UNUSED EXPORTS: MAX_SUMMARY_BYTES

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __nccwpck_require__(78);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __nccwpck_require__(774);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __nccwpck_require__(184);
;// CONCATENATED MODULE: ./src/github/markdown.ts
// Documents as GitHub Flavored Markdown.
/** A run of backticks that is longer than any in a text. */
function backticks(text, least) {
    const runs = text.match(/`+/g) ?? [];
    return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
/** A code block that its contents cannot close. */
function fence(text, language) {
    const ticks = backticks(text, 3);
    return `${ticks}${language}\n${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${ticks}`;
}
function entities(text, special) {
    return text.replace(special, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}+/gu, ' ');
}
/** Escapes with character references, since a backslash does not work inside an HTML tag. */
function span(part) {
    const special = /[&<>"\\`*_~[\]|$#@]|:(?=\S)|(?<=www)\./g;
    if (typeof part === 'string')
        return entities(part, special);
    if ('code' in part)
        return `<code>${entities(part.code, special)}</code>`;
    return `<a href="${entities(part.link, /[&<>"|]/g)}">${entities(part.text, special)}</a>`;
}
/** Renders one line of text, escaped. */
function inline(text) {
    return [text].flat().map(span).join('');
}
/** One block, without the blank line that has to follow it. */
function markdown(block) {
    if ('heading' in block)
        return `${'#'.repeat(block.level)} ${inline(block.heading)}`;
    if ('paragraph' in block)
        return inline(block.paragraph);
    if ('list' in block)
        return block.list.map((item) => `- ${inline(item)}`).join('\n');
    if ('fenced' in block)
        return fence(block.fenced, block.language);
    if ('details' in block) {
        const summary = `<details><summary>${inline(block.details)}</summary>`;
        return [summary, ...block.blocks.map(markdown), '</details>'].join('\n\n');
    }
    const row = (cells) => `| ${cells.join(' | ')} |`;
    return [
        row(block.columns.map(inline)),
        // Without ":--", GitHub would center the headings over left-aligned cells.
        row(block.columns.map(() => ':--')),
        ...block.rows.map((cells) => row(cells.map(inline))),
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/github/summary.ts
// The job summary.





/**
 * Past 1 MiB the runner drops a step's whole summary. This limit leaves a margin, since masking
 * secrets can make the text longer.
 */
const MAX_SUMMARY_BYTES = 1_000_000;
/** The name of the step's state that says whether it wrote a summary. */
const WRITTEN = 'summary';
/** Renders the blocks that fit, and says how many did not and where else to look. */
function fit(blocks, budget, elsewhere) {
    let room = budget - 300;
    const texts = [];
    for (const text of blocks.map((block) => `${markdown(block)}\n\n`)) {
        const bytes = Buffer.byteLength(text);
        if (bytes > room)
            continue;
        room -= bytes;
        texts.push(text);
    }
    const cut = blocks.length - texts.length;
    const notice = `${(0,words/* plural */.LS)(cut, 'section')} left out to stay under GitHub's 1 MiB. ${elsewhere}\n\n`;
    return texts.join('') + (cut > 0 ? notice : '');
}
/**
 * Adds to the step's summary, leaving `reserve` bytes for what comes later. If blocks have to be
 * left out, the sentence `elsewhere` tells the reader where to find them.
 */
function addToSummary(blocks, elsewhere, reserve = 0) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file || blocks.length === 0)
        return;
    const budget = MAX_SUMMARY_BYTES - reserve - ((0,files/* stat */.w6)(file)?.size ?? 0);
    external_node_fs_default().appendFileSync(file, fit(blocks, budget, elsewhere));
    core.saveState(WRITTEN, true);
}
/**
 * Adds to the post step's summary, unless the main step wrote a summary. In a composite action the
 * runner stores both under one ID, so the post step's summary would replace the main step's.
 */
function addToPostSummary(blocks, elsewhere) {
    if (!core.getState(WRITTEN))
        addToSummary(blocks, elsewhere);
}


/***/ }),

/***/ 30:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   aY: () => (/* binding */ findOnPath)
/* harmony export */ });
/* unused harmony exports program, runGo, withoutGoSettings, parseVersionLine, readVersionFile, identify */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(774);
/* harmony import */ var _base_process_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(524);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(259);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(54);
// Toolchains that are on this machine.







/** The path of one of a toolchain's programs. */
function program(goroot, name = 'go') {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'bin', (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, (0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPlatform */ .ol)()));
}
/** Runs exactly this toolchain's go command, which will not switch to another. */
function runGo(goroot, args, cwd, env) {
    return run(program(goroot), args, { cwd, env: { ...env, GOROOT: goroot, GOTOOLCHAIN: 'local' } });
}
/**
 * An environment for commands that ask a toolchain about itself, such as `go version`. It clears
 * the job's Go settings, which may be meant for another version of Go and make this one fail.
 */
function withoutGoSettings(env) {
    return { ...env, GOENV: 'off', GOFLAGS: '', GOEXPERIMENT: '', GOOS: '', GOARCH: '' };
}
/**
 * Parses the toolchain in a VERSION file or in the output of `go version`. A suffix that lists
 * experiments, such as "-X:loopvar", is dropped.
 */
function parseVersionLine(text) {
    const name = /^(?:go version )?(?:devel )?(go\S+)/.exec(text)?.[1];
    return name === undefined ? undefined : (0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToolchain */ .HC)(name.replace(/-X:.*/, ''));
}
/** The toolchain that a GOROOT says it holds. */
function readVersionFile(goroot) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(goroot, 'VERSION');
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(file) ? parseVersionLine(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')) : undefined;
}
/** The toolchain behind a program on PATH, such as "go" or "go1.24.3". */
async function findOnPath(name, env, host) {
    const file = (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .lookPath */ .ls)((0,_platform_js__WEBPACK_IMPORTED_MODULE_5__/* .executable */ .FC)(name, host), env);
    if (!file)
        return undefined;
    const real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(real));
    const declared = real === program(beside) && readVersionFile(beside);
    if (declared)
        return { toolchain: declared, goroot: beside };
    // The program is a shim or a wrapper, so run it to find its toolchain. If it fails, treat it as
    // absent. Run it outside the checkout, where a .tool-versions file could make a shim start a
    // committed program.
    const options = {
        cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file),
        env: { ...withoutGoSettings(env), GOROOT: '', GOTOOLCHAIN: 'local' },
    };
    const ask = (...args) => (0,_base_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(file, args, options).then(({ status, stdout }) => (status === 0 ? stdout.trim() : ''), () => '');
    const [line, goroot] = await Promise.all([ask('version'), ask('env', 'GOROOT')]);
    const toolchain = parseVersionLine(line);
    return toolchain && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(goroot) ? { toolchain, goroot } : undefined;
}
/** Runs `go version`, and explains a go command that does not start. */
async function identify(goroot, env, host, wanted) {
    const { stdout, stderr, status } = await runGo(goroot, ['version'], goroot, withoutGoSettings(env)).catch((error) => ({ stdout: '', stderr: messageOf(error), status: null }));
    const toolchain = status === 0 && parseVersionLine(stdout);
    if (toolchain)
        return { toolchain, platform: stdout.trim().split(' ').at(-1) ?? '' };
    let remedy = `Delete ${goroot} to have it installed again.`;
    if (wanted.goarch !== host.goarch) {
        remedy = `It is for ${platformName(wanted)}, and this machine is ${platformName(host)}. To cross-compile, leave architecture out and set GOARCH.`;
    }
    else if (stderr.includes('ENOENT')) {
        remedy = `Its C library is missing: before 1.21, Go needs glibc. On Alpine, add gcompat or use a newer Go.`;
    }
    else if (/EACCES|Unable to locate/.test(stderr)) {
        remedy = `Check that its volume is not mounted noexec. Otherwise delete ${goroot}.`;
    }
    const cause = (stderr || stdout).trim() || `exit status ${String(status)}`;
    throw new UserError(`${program(goroot)} does not run: ${cause}\n${remedy}`);
}


/***/ }),

/***/ 259:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ executable),
/* harmony export */   ol: () => (/* binding */ hostPlatform)
/* harmony export */ });
/* unused harmony exports platformName, withArchitecture, toolCacheArch */
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(184);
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
        throw new UserError(`architecture is the toolchain's own, not a target like ${quote(architecture)}. To cross-compile, set GOOS and GOARCH; for the gate, fix-targets.`);
    }
    if (!ARCHITECTURES.includes(goarch)) {
        throw new UserError(`architecture: Go ships no toolchain for ${quote(architecture)}.` +
            `${didYouMean(name, [...ARCHITECTURES, ...ALIASES.keys()])} ` +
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

/***/ 54:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ older),
/* harmony export */   HC: () => (/* binding */ parseToolchain),
/* harmony export */   _r: () => (/* binding */ release),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   zf: () => (/* binding */ sameLanguage)
/* harmony export */ });
/* unused harmony exports compare, GO_1_21, language, isLanguage, suffixOf, published, newest, toSemver, fromSemver */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(156);
// Go's version grammar and order, as package go/version has them. This is not semver:
// 1.21 < 1.21rc1 < 1.21.0, but 1.20rc1 < 1.20 = 1.20.0.

const NUMBER = '(0|[1-9][0-9]*)';
const VERSION = new RegExp(`^${NUMBER}(?:\\.${NUMBER}(?:\\.${NUMBER}|([a-z]+)${NUMBER}?)?)?$`);
function compareNumbers(a, b) {
    return Math.sign(a.length - b.length) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a, b);
}
/** Parses "1.24.3", "1.24" or "1.25rc1". */
function parseVersion(text) {
    const [, major, minor = '0', patch = '', kind = '', pre = ''] = VERSION.exec(text) ?? [];
    if (major === undefined)
        return undefined;
    const impliedZero = !patch && !kind && compareNumbers(minor, '21') < 0;
    return { text, major, minor, patch: impliedZero ? '0' : patch, kind, pre };
}
/** Parses a version that is known to be valid. */
function version(text) {
    const parsed = parseVersion(text);
    if (!parsed)
        throw new Error(`invalid Go version ${text}`);
    return parsed;
}
/** Returns -1, 0 or 1 as `a` is older than, the same as, or newer than `b`. */
function compare(a, b) {
    return (compareNumbers(a.major, b.major) ||
        compareNumbers(a.minor, b.minor) ||
        compareNumbers(a.patch, b.patch) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.kind, b.kind) ||
        compareNumbers(a.pre, b.pre));
}
/** Whether `a` precedes `b`. */
function older(a, b) {
    return compare(a, b) < 0;
}
/** The release from which the go line is a requirement and toolchains can be switched. */
const GO_1_21 = version('1.21');
/** The language version, which also names a family of releases: 1.24 for 1.24.3. */
function language(v) {
    return version(`${v.major}.${v.minor}`);
}
/** Whether two versions are of one family. */
function sameLanguage(a, b) {
    return a.major === b.major && a.minor === b.minor;
}
/**
 * Whether this is a language version and not a release. 1.24 is, since its first release is 1.24.0.
 * 1.20 is not, since before 1.21 the first release had no ".0".
 */
function isLanguage(v) {
    return !v.patch && !v.kind;
}
/** Parses "go1.24.3" or "go1.24.3-corp". */
function parseToolchain(name) {
    const text = /^go([^-\s/\\]+)(?:[- \t][^/\\]*)?$/.exec(name)?.[1];
    const parsed = text === undefined ? undefined : parseVersion(text);
    return parsed && { name, version: parsed };
}
/** What follows the version in a toolchain's name, such as "-corp". */
function suffixOf(toolchain) {
    return toolchain.name.slice(`go${toolchain.version.text}`.length);
}
/** The first release that is at least `v`, by its published name: go1.24.0, but go1.20. */
function release(v) {
    const family = language(v);
    let text = v.text;
    if (isLanguage(v))
        text = `${family.text}.0`;
    else if (compare(v, family) === 0)
        text = family.text;
    return { name: `go${text}`, version: version(text) };
}
/**
 * The toolchain under its published name: go1.24 gives go1.24.0, and go1.20.0 gives go1.20. A
 * custom name, such as go1.24-corp, is returned unchanged.
 */
function published(toolchain) {
    return suffixOf(toolchain) ? toolchain : release(toolchain.version);
}
/** The newest of some toolchains. If several have that version, the first in the list. */
function newest(toolchains) {
    return toolchains.toSorted((a, b) => compare(b.version, a.version))[0];
}
/** The spelling in tool caches and in ranges: 1.20.0, 1.25.0-rc.1. */
function toSemver(toolchain) {
    const { major, minor, patch, kind, pre } = toolchain.version;
    return `${major}.${minor}.${patch || 0}${kind && `-${kind}.${pre || 0}`}${suffixOf(toolchain)}`;
}
/** The inverse of `toSemver`. */
function fromSemver(text) {
    if (!/^\d+\.\d+\.\d+(-|$)/.test(text))
        return undefined;
    const toolchain = parseToolchain(`go${text.replace(/\.0-(alpha|beta|rc)\.?(\d+)/, '$1$2')}`);
    return toolchain && published(toolchain);
}


/***/ }),

/***/ 661:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(78);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(39);
/* harmony import */ var _base_exit_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(369);
/* harmony import */ var _cache_outcomes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(313);
/* harmony import */ var _cache_plan_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(211);
/* harmony import */ var _cache_save_caches_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(897);
/* harmony import */ var _github_jobstate_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(15);
/* harmony import */ var _github_log_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(532);
/* harmony import */ var _github_step_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(185);
/* harmony import */ var _github_summary_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(125);
// The action's post step: save the caches, and sum up how they did. It never fails the job.











const step = (0,_github_step_js__WEBPACK_IMPORTED_MODULE_7__/* .readStep */ .j)();
const log = (0,_github_log_js__WEBPACK_IMPORTED_MODULE_6__/* .createJobLog */ .o)(step.workspace);
try {
    const file = _actions_core__WEBPACK_IMPORTED_MODULE_1__.getState(_cache_plan_js__WEBPACK_IMPORTED_MODULE_9__/* .PLAN_STATE */ .o);
    // This input defaults to `job.status`. The runner evaluates inputs again for the post step, so
    // here it says how the job ended.
    const jobStatus = _actions_core__WEBPACK_IMPORTED_MODULE_1__.getInput('job-status');
    if (file && jobStatus !== 'cancelled') {
        const plan = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8'));
        if (step.jobState.privateCode) {
            plan.pending = (0,_cache_save_caches_js__WEBPACK_IMPORTED_MODULE_4__/* .applyPrivateCodePolicy */ .$)(plan.pending, _actions_core__WEBPACK_IMPORTED_MODULE_1__.getInput('cache'), log);
        }
        const saves = await (0,_cache_save_caches_js__WEBPACK_IMPORTED_MODULE_4__/* .saveCaches */ .F)(plan, jobStatus, step, log);
        // If the job uses the action twice, the other post step need not wait for the service again.
        if (step.jobState.cacheDown)
            _actions_core__WEBPACK_IMPORTED_MODULE_1__.exportVariable(_github_jobstate_js__WEBPACK_IMPORTED_MODULE_5__/* .JOB_STATE */ .EW, step.jobState);
        const outcomes = [...plan.outcomes, ...saves];
        const cost = (0,_cache_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCost */ .P9)(outcomes, process.env);
        if (cost)
            log.info(cost);
        (0,_github_summary_js__WEBPACK_IMPORTED_MODULE_8__/* .addToPostSummary */ .rV)((0,_cache_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .summarize */ .eh)(outcomes), 'The log has every entry.');
    }
}
catch (error) {
    log.note({ level: 'warning', message: `Caches were not saved: ${(0,_base_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}` });
}
(0,_base_exit_js__WEBPACK_IMPORTED_MODULE_10__/* .exitWhenFlushed */ .K)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 24:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 23:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 78:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ExitCode: () => (/* binding */ ExitCode),
  addPath: () => (/* binding */ addPath),
  debug: () => (/* binding */ debug),
  endGroup: () => (/* binding */ endGroup),
  error: () => (/* binding */ error),
  exportVariable: () => (/* binding */ exportVariable),
  getBooleanInput: () => (/* binding */ getBooleanInput),
  getIDToken: () => (/* binding */ getIDToken),
  getInput: () => (/* binding */ getInput),
  getMultilineInput: () => (/* binding */ getMultilineInput),
  getState: () => (/* binding */ getState),
  group: () => (/* binding */ group),
  info: () => (/* binding */ info),
  isDebug: () => (/* binding */ isDebug),
  markdownSummary: () => (/* reexport */ markdownSummary),
  notice: () => (/* binding */ notice),
  platform: () => (/* reexport */ platform_namespaceObject),
  saveState: () => (/* binding */ saveState),
  setCommandEcho: () => (/* binding */ setCommandEcho),
  setFailed: () => (/* binding */ setFailed),
  setOutput: () => (/* binding */ setOutput),
  setSecret: () => (/* binding */ setSecret),
  startGroup: () => (/* binding */ startGroup),
  summary: () => (/* reexport */ summary),
  toPlatformPath: () => (/* reexport */ toPlatformPath),
  toPosixPath: () => (/* reexport */ toPosixPath),
  toWin32Path: () => (/* reexport */ toWin32Path),
  warning: () => (/* binding */ warning)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __nccwpck_require__(982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: ./scripts/no-undici.js
// Stands in for undici in the bundles; see "paths" in tsconfig.json. @actions/http-client imports it
// for getAgentDispatcher alone, which nothing here calls, and loading it slows every step's start.

class ProxyAgent {
  constructor() {
    throw new Error('undici is not bundled');
  }
}

;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 6 modules
var exec = __nccwpck_require__(529);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec/* getExecOutput */.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec/* getExecOutput */.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec/* getExecOutput */.H('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec/* getExecOutput */.H('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

/***/ }),

/***/ 529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ exec),
  H: () => (/* binding */ getExecOutput)
});

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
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


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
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
const READONLY = external_fs_.constants.O_RDONLY;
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
                const upperExt = external_path_.extname(filePath).toUpperCase();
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
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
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
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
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
        if (tool.includes(external_path_.sep)) {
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
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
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
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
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
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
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
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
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
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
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
/******/ var __webpack_exports__ = __nccwpck_require__(661);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
