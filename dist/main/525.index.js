export const id = 525;
export const ids = [525];
export const modules = {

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


/***/ }),

/***/ 525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readAdvisories: () => (/* binding */ readAdvisories)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3659);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6496);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7184);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2054);
/* harmony import */ var _net_credentials_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6729);
/* harmony import */ var _net_http_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6435);
/* harmony import */ var _net_response_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3640);
/* harmony import */ var _net_url_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(486);
// The advisories that Go's vulnerability database has for a release of Go itself.
// The database is described at go.dev/security/vuln/database.














/** The database has the standard library and the go command as two modules. */
const GO_ITSELF = ['stdlib', 'toolchain'];
/**
 * The time limit for all requests together. It leaves time to parse a response that arrives just
 * before the limit, and still finish within 5 s.
 */
const DEADLINE_MS = 4000;
const PARALLEL_REQUESTS = 10;
/** In August 2026 the index had 0.5 MB, and Go itself had 199 entries of a few kB each. */
const MAX_INDEX_BYTES = 8 << 20;
const MAX_ENTRY_BYTES = 1 << 20;
const MAX_ENTRIES = 2000;
/**
 * Lists the advisories for a toolchain, newest first. `update` is the release that we suggest
 * instead. Throws if any advisory cannot be read in time.
 */
async function readAdvisories(toolchain, update, env) {
    const base = databaseUrl(env.GOVULNDB?.trim() || 'https://vuln.go.dev');
    const stop = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, stop.signal); // Every request listens to it, and Node warns of more than ten.
    const read = (name, limit) => readJson(base, name, limit, stop.signal);
    // A custom build such as go1.24.3-corp has the flaws of go1.24.3.
    const [current = '', next = ''] = [toolchain, update].map((t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .toSemver */ .Ud)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .release */ ._r)(t.version)));
    async function readAll() {
        const ids = candidateIds(await read('index/modules', MAX_INDEX_BYTES), current).values();
        const found = [];
        const worker = async () => {
            for (const id of ids) {
                const advisory = parseAdvisory(id, await read(`ID/${id}`, MAX_ENTRY_BYTES), current, next);
                if (advisory)
                    found.push(advisory);
            }
        };
        await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, worker));
        return found.sort((a, b) => b.id.localeCompare(a.id, 'en', { numeric: true }));
    }
    let timer;
    const late = new Promise((_, reject) => {
        const message = `${(0,_net_url_js__WEBPACK_IMPORTED_MODULE_10__/* .redact */ .E)(base)} took more than ${DEADLINE_MS / 1000} s`;
        timer = setTimeout(() => reject(new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(message)), (0,_base_time_js__WEBPACK_IMPORTED_MODULE_11__/* .scaled */ .v)(DEADLINE_MS));
    });
    try {
        return await Promise.race([readAll(), late]);
    }
    finally {
        clearTimeout(timer);
        stop.abort();
    }
}
function databaseUrl(text) {
    if (/^(https?|file):/i.test(text) && URL.canParse(text))
        return new URL(text);
    // The value is not shown, since it may hold a password.
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('GOVULNDB must be a URL that starts with https://, http:// or file://');
}
/** As govulncheck reads them: NAME.json.gz from a server, and NAME.json from a directory. */
async function readJson(base, name, limit, signal) {
    signal.throwIfAborted();
    const isLocal = base.protocol === 'file:';
    const url = (0,_net_url_js__WEBPACK_IMPORTED_MODULE_10__/* .join */ .f)(base, isLocal ? `${name}.json` : `${name}.json.gz`);
    const authorize = ({ origin }) => (origin === base.origin ? (0,_net_credentials_js__WEBPACK_IMPORTED_MODULE_7__/* .fromUrl */ .uz)(base) : undefined);
    const bytes = await (0,_net_http_js__WEBPACK_IMPORTED_MODULE_8__/* .fetchBytes */ .c)(url, { signal, authorize }, limit);
    return (0,_net_response_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJsonAnswer */ .oV)(url, isLocal ? bytes : gunzip(url, bytes, limit));
}
function gunzip(url, bytes, limit) {
    try {
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(bytes, { maxOutputLength: limit });
    }
    catch (error) {
        const tooLarge = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE';
        const why = tooLarge ? `exceeds the limit of ${limit >> 20} MiB` : 'is not valid gzip';
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the answer of ${(0,_net_url_js__WEBPACK_IMPORTED_MODULE_10__/* .redact */ .E)(url)} ${why}`);
    }
}
/**
 * The IDs of the entries that may affect a version. The index has only each entry's highest fixed
 * version. So a flaw that was fixed in both 1.25.9 and 1.26.2 is a candidate for 1.25.9, and only
 * the full entry shows that 1.25.9 is not affected.
 */
function candidateIds(index, version) {
    const modules = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(index).filter(({ path }) => GO_ITSELF.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(path)));
    if (modules.length === 0)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("the database's index has no entry for Go itself");
    const listed = modules.flatMap(({ vulns }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(vulns));
    if (listed.length > MAX_ENTRIES) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database lists more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(MAX_ENTRIES, 'entry', 'entries')} for Go itself`);
    }
    const ids = listed
        .filter(({ fixed }) => !fixed || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, requireSemver(fixed)) < 0)
        .map(({ id }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(id));
    // An ID becomes part of a path.
    const bad = ids.find((id) => !/^\w[\w.-]{0,63}$/.test(id));
    if (bad !== undefined)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database has the invalid ID ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(bad)}`);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(ids);
}
function requireSemver(value) {
    const version = semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default()((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(value));
    if (version)
        return version;
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database has the invalid version ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(value))}`);
}
/**
 * Parses an entry of the database, which is in the Open Source Vulnerability (OSV) format. Returns
 * undefined if the entry does not affect `version`.
 */
function parseAdvisory(id, entry, version, update) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(entry) || !Array.isArray(entry.affected)) {
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the database's entry ${id} does not say what it affects`);
    }
    if (entry.withdrawn)
        return undefined;
    const parts = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(entry.affected)
        .filter((part) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(part.package) && GO_ITSELF.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(part.package.name)))
        .map((part) => ({ part, intervals: intervalsOf(part.ranges) }));
    const all = parts.flatMap(({ intervals }) => intervals);
    const fixed = firstUnaffected(all, version);
    if (fixed === version)
        return undefined;
    const imports = parts
        .filter(({ intervals }) => intervals.some((interval) => contains(interval, version)))
        .flatMap(({ part }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecord */ .u4)(part.ecosystem_specific) && part.ecosystem_specific.imports));
    const systems = imports.map(({ goos, goarch }) => [goos, goarch]
        .map((names) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textsOf */ .CB)(names).join(', '))
        .filter(Boolean)
        .join(' on '));
    return {
        id,
        summary: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(entry.summary) || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(entry.details),
        packages: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(imports.map(({ path }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .textOf */ .b6)(path))),
        systems: systems.includes('') ? [] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(systems),
        fixedIn: fixed && ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .fromSemver */ .pe)(fixed)?.name ?? fixed),
        fixedByUpdate: !all.some((interval) => contains(interval, update)),
    };
}
/** The lowest possible version, which OSV writes as "0". */
const BEGINNING = '0.0.0-0';
/** Pairs the events of OSV ranges, which may come in any order. No range means every version. */
function intervalsOf(ranges) {
    const lists = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(ranges).filter(({ type }) => type === 'SEMVER');
    if (lists.length === 0)
        return [{ introduced: BEGINNING }];
    return lists.flatMap(({ events }) => {
        const versions = (kind) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_12__/* .recordsOf */ .M$)(events)
            .filter((event) => kind in event)
            .map((event) => (event[kind] === '0' ? BEGINNING : requireSemver(event[kind])))
            .sort((semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()));
        const fixes = versions('fixed');
        return versions('introduced').map((introduced) => ({
            introduced,
            fixed: fixes[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .binarySearch */ .El)(fixes, (fixed) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(fixed, introduced) > 0)],
        }));
    });
}
/**
 * The first version, at or after `version`, that is in none of the intervals. One interval may
 * start where another ends, so the end of the first is not always the answer.
 */
function firstUnaffected(intervals, version) {
    for (const interval of intervals.toSorted((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(a.introduced, b.introduced))) {
        if (!contains(interval, version))
            continue;
        if (!interval.fixed)
            return undefined;
        // 1.21.0-0 is no release: it stands for the start of go1.21.
        version = interval.fixed.replace(/-0$/, '');
    }
    return version;
}
function contains({ introduced, fixed }, version) {
    return semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, introduced) >= 0 && (!fixed || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_2___default()(version, fixed) < 0);
}


/***/ })

};
