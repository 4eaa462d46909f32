export const id = 555;
export const ids = [555];
export const modules = {

/***/ 3659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(4942);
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

/***/ 4048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ NoReleaseList),
/* harmony export */   L8: () => (/* binding */ whatExists),
/* harmony export */   Nf: () => (/* binding */ latestByFamily),
/* harmony export */   hd: () => (/* binding */ resolve)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2054);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
// From a request to one toolchain, by what is installed and what has been released.





/** No source gave a list of releases. */
class NoReleaseList extends _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
/** The newest stable release of each family, newest first. */
function latestByFamily(releases) {
    const stable = releases
        .filter((t) => !t.version.kind && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t))
        .sort((a, b) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)(b.version, a.version));
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(stable, (t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .language */ .BH)(t.version).text).values()].map(([first]) => first);
}
/** A sentence that lists releases, for an error about a version that does not exist. */
function whatExists(releases) {
    const names = latestByFamily(releases).map(({ name }) => name);
    return names.length > 0
        ? `The newest release of each family is: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shortList */ .pg)(names, 8)}.`
        : 'No stable release is listed for this platform.';
}
/** Resolves a request. Only ranges, keywords and check-latest need the release list. */
async function resolve(want, checkLatest, catalog, log) {
    /** Applies check-latest. There is a toolchain to use already, so a failure is only a warning. */
    const checkForLater = async (have, pick) => {
        if (!checkLatest)
            return have;
        try {
            const latest = pick(await catalog.releases(hasBestMatch(pick)));
            if (!latest || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(have.toolchain.version, latest.version)) {
                return { ...have, listed: true };
            }
            return { toolchain: latest, how: 'check-latest found this later release', listed: true };
        }
        catch (error) {
            if (!(error instanceof NoReleaseList))
                throw error;
            const message = `check-latest: staying with ${have.toolchain.name}. ${error.message}`;
            log.note({ level: 'warning', message });
            return have;
        }
    };
    const released = async (pick, what, how) => {
        const list = await catalog.releases(hasBestMatch(pick));
        const toolchain = pick(list);
        if (toolchain)
            return { toolchain, how, listed: true };
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`No release of Go for this platform matches ${what}. ${whatExists(list)}`);
    };
    switch (want.kind) {
        case 'local':
            return { toolchain: want.go.toolchain, local: want.go };
        case 'exact':
            return { toolchain: want.toolchain, spelling: want.spelling };
        case 'floor': {
            const { toolchain } = want;
            const inFamily = (t) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .sameLanguage */ .zf)(t.version, toolchain.version) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t);
            return checkForLater({ toolchain }, (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter(inFamily)));
        }
        case 'unreleased': {
            const exists = await catalog.releases().then(whatExists, () => 'Ask for one, or for stable.');
            throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Only releases can be installed, and ${want.name} is not one. ${exists}`);
        }
        case 'stable':
        case 'oldstable': {
            const pick = (list) => latestByFamily(list)[want.kind === 'stable' ? 0 : 1];
            return released(pick, want.kind, `this is the ${want.kind} release in the release list`);
        }
        case 'next': {
            const pick = (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter((t) => ['', 'rc'].includes(t.version.kind) && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .suffixOf */ .jT)(t)));
            return released(pick, 'next', 'this is the newest release or release candidate in the list');
        }
        case 'range': {
            const { range, spelling } = want;
            const pick = (list) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .newest */ .BP)(list.filter((t) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()((0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .toSemver */ .Ud)(t), range)));
            const installed = pick(catalog.installed());
            if (installed) {
                return checkForLater({ toolchain: installed, how: 'this is the newest match installed' }, pick);
            }
            try {
                return await released(pick, range, 'this is the newest match released');
            }
            catch (error) {
                const family = spelling && catalog.takesSpelling && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToolchain */ .HC)(`go${spelling}`);
                if (!(error instanceof NoReleaseList) || !family)
                    throw error;
                return { toolchain: family, spelling, how: 'the mirror decides which patch that is' };
            }
        }
    }
}
/**
 * Returns the `enough` test for `Catalog.releases`: whether a list already has the best match. A
 * module proxy lacks some releases before 1.21, so for a match that old the next source is asked
 * too.
 */
function hasBestMatch(pick) {
    return (list) => {
        const best = pick(list);
        return best !== undefined && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .older */ .$L)(best.version, _go_version_js__WEBPACK_IMPORTED_MODULE_2__/* .GO_1_21 */ .Ni);
    };
}


/***/ }),

/***/ 6558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ProxyAgent)
/* harmony export */ });
// Stands in for undici in the bundles; see "paths" in tsconfig.json. @actions/http-client imports it
// for getAgentDispatcher alone, which nothing here calls, and loading it slows every step's start.

class ProxyAgent {
  constructor() {
    throw new Error('undici is not bundled');
  }
}


/***/ })

};
