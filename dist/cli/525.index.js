export const id = 525;
export const ids = [525];
export const modules = {

/***/ 6353:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 8780:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(6353)
const valid = (version, options) => {
  const v = parse(version, options)
  return v ? v.version : null
}
module.exports = valid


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
