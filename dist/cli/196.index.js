export const id = 196;
export const ids = [196,38];
export const modules = {

/***/ 2276:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



// Determine if version is greater than all the versions possible in the range.
const outside = __webpack_require__(280)
const gtr = (version, range, options) => outside(version, range, '>', options)
module.exports = gtr


/***/ }),

/***/ 280:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const Comparator = __webpack_require__(9379)
const { ANY } = Comparator
const Range = __webpack_require__(6782)
const satisfies = __webpack_require__(8011)
const gt = __webpack_require__(6599)
const lt = __webpack_require__(3872)
const lte = __webpack_require__(6717)
const gte = __webpack_require__(8855)

const outside = (version, range, hilo, options) => {
  version = new SemVer(version, options)
  range = new Range(range, options)

  let gtfn, ltefn, ltfn, comp, ecomp
  switch (hilo) {
    case '>':
      gtfn = gt
      ltefn = lte
      ltfn = lt
      comp = '>'
      ecomp = '>='
      break
    case '<':
      gtfn = lt
      ltefn = gte
      ltfn = gt
      comp = '<'
      ecomp = '<='
      break
    default:
      throw new TypeError('Must provide a hilo val of "<" or ">"')
  }

  // If it satisfies the range it is not outside
  if (satisfies(version, range, options)) {
    return false
  }

  // From now on, variable terms are as if we're in "gtr" mode.
  // but note that everything is flipped for the "ltr" function.

  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let high = null
    let low = null

    comparators.forEach((comparator) => {
      if (comparator.semver === ANY) {
        comparator = new Comparator('>=0.0.0')
      }
      high = high || comparator
      low = low || comparator
      if (gtfn(comparator.semver, high.semver, options)) {
        high = comparator
      } else if (ltfn(comparator.semver, low.semver, options)) {
        low = comparator
      }
    })

    // If the edge version comparator has a operator then our version
    // isn't outside it
    if (high.operator === comp || high.operator === ecomp) {
      return false
    }

    // If the lowest version comparator has an operator and our version
    // is less than it then it isn't higher than the range
    if ((!low.operator || low.operator === comp) &&
        ltefn(version, low.semver)) {
      return false
    } else if (low.operator === ecomp && ltfn(version, low.semver)) {
      return false
    }
  }
  return true
}

module.exports = outside


/***/ }),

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
 * Parses the file called `name`. Deep nesting is refused first: the library would run out of stack,
 * and V8 aborts if that happens while it compiles a regular expression.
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

/***/ 6196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findPins: () => (/* binding */ findPins),
  U: () => (/* binding */ isTooOld),
  oldPins: () => (/* binding */ oldPins)
});

// UNUSED EXPORTS: pinsIn

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/semver/ranges/gtr.js
var gtr = __webpack_require__(2276);
var gtr_default = /*#__PURE__*/__webpack_require__.n(gtr);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/select/spec.ts
var select_spec = __webpack_require__(9065);
// EXTERNAL MODULE: ./src/select/versionfile.ts
var versionfile = __webpack_require__(5038);
;// CONCATENATED MODULE: ./src/report/image.ts
// The version in the name of the official golang image, and the images that a Dockerfile names.
/** From any registry. The tag is a version, and then perhaps a system. */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)([-@]\S*)?$/;
/** The version in an image's name. Not every Go is built for a given release of a system. */
function imageVersion(image) {
    const [, lead = '', version, rest = ''] = IMAGE.exec(image) ?? [];
    if (!version)
        return undefined;
    const system = /^(-alpine)?$/.test(rest) ? undefined : 'system';
    return { version, offset: lead.length, obstacle: rest.includes('@') ? 'digest' : system };
}
/** No image has a longer name. ARGs that refer to each other could otherwise grow without bound. */
const MAX_NAME = 1000;
/** Puts the values of ARGs in place of $NAME, ${NAME} and ${NAME:-default}, and drops quotes. */
function expand(word, start, args) {
    const literal = (text, at) => ({
        text,
        offsets: Array.from({ length: text.length }, (_, i) => start + at + i),
    });
    const tokens = word.slice(0, MAX_NAME).matchAll(/\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}|[^"']/g);
    const parts = Array.from(tokens, ({ 0: all, 1: bare, 2: braced, 3: fallback, index }) => {
        const value = args.get(bare ?? braced ?? '');
        if (value?.text)
            return value;
        if (fallback === undefined)
            return value ?? literal(all, index);
        return literal(fallback, index + all.length - fallback.length - 1);
    });
    const text = parts.map((part) => part.text).join('');
    if (text.length > MAX_NAME)
        return literal('$', 0);
    return { text, offsets: parts.flatMap(({ offsets }) => offsets) };
}
const INSTRUCTION = /^[ \t]*(ARG|FROM|COPY)[ \t]((?:.*\\\n)*.*)/gim;
/** The versions of the golang images in FROM and COPY --from, each where it is written. */
function dockerfileVersions(text) {
    const args = new Map();
    const mentions = [];
    let inStage = false;
    for (const { 0: all, 1: name = '', 2: rest = '', index } of text.matchAll(INSTRUCTION)) {
        const verb = name.toUpperCase();
        inStage ||= verb === 'FROM';
        for (const word of rest.replace(/\s#.*/, '').matchAll(/(?:(--\w+|\w+)=)?([^\s\\]*)/g)) {
            const [whole, key = '', value = ''] = word;
            const start = index + all.length - rest.length + word.index + whole.length - value.length;
            // Only an ARG above the first FROM counts for a FROM.
            if (verb === 'ARG' && key && !inStage)
                args.set(key, expand(value, start, args));
            if (verb === 'ARG' || key !== (verb === 'COPY' ? '--from' : ''))
                continue;
            const image = expand(value, start, args);
            const found = imageVersion(image.text);
            const offset = found && image.offsets[found.offset];
            // A version that is put together, as in 1.${MINOR}, is written nowhere.
            if (offset && text.startsWith(found.version, offset))
                mentions.push({ ...found, offset });
        }
    }
    return mentions;
}

// EXTERNAL MODULE: ./src/report/repository.ts
var report_repository = __webpack_require__(5020);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/yaml.ts
var yaml = __webpack_require__(5958);
;// CONCATENATED MODULE: ./src/report/workflow.ts
// The versions of Go in YAML files: workflows, composite actions and golangci-lint's settings.




const at = (node, ...keys) => ((0,dist/* isMap */.jh)(node) ? node.getIn(keys, true) : undefined);
const itemsOf = (node) => ((0,dist/* isSeq */.oP)(node) ? node.items : []);
const textOf = (node) => ((0,dist/* isScalar */.jn)(node) ? String(node.value).trim() : '');
function parse(text, name) {
    // With this schema every value is text, so 1.20 stays 1.20.
    const { contents, errors } = (0,yaml/* parseYaml */.h)(text, { name }, { schema: 'failsafe' });
    if (!errors[0])
        return contents;
    throw new error/* UserError */.yo(`${name}:${errors[0].linePos?.[0].line ?? 1}: this is not valid YAML.`);
}
/** A scalar as a version, unless escapes or folding keep it from being found in the text. */
function mentionOf(node, text) {
    if (!(0,dist/* isScalar */.jn)(node) || !node.range)
        return [];
    const [version, [start, end]] = [textOf(node), node.range];
    const index = text.slice(start, end).indexOf(version);
    return index < 0 ? [] : [{ version, offset: start + index }];
}
/** The `run.go` of golangci-lint, which overrides the go line for its linters. */
function linterVersions(text, name) {
    return mentionOf(at(parse(text, name), 'run', 'go'), text).map((m) => ({
        ...m,
        obstacle: 'linter',
    }));
}
/** Each go-version and golang container of a workflow or an action, with its job's directory. */
function workflowVersions(text, name) {
    const file = parse(text, name);
    const jobs = at(file, 'jobs');
    return ((0,dist/* isMap */.jh)(jobs) ? jobs.items.map(({ value }) => value) : [at(file, 'runs')]).flatMap((job) => 
    // A job that calls another workflow has inputs of its own.
    [job, ...itemsOf(at(job, 'steps'))].flatMap((step) => {
        const dirs = [
            at(step, 'with', 'working-directory'),
            ...[job, file].map((scope) => at(scope, 'defaults', 'run', 'working-directory')),
        ];
        const dir = dirs.map(textOf).find(Boolean) ?? '.';
        if (dir.includes('${{'))
            return [];
        const read = (node) => valuesOf(node, [step, job, file], text);
        const images = read(at(step, 'container', 'image') ?? at(step, 'container')).flatMap((m) => {
            const found = imageVersion(m.version);
            const obstacle = m.obstacle ?? found?.obstacle;
            return found ? { ...found, offset: m.offset + found.offset, obstacle } : [];
        });
        return [...images, ...read(at(step, 'with', 'go-version'))].map((m) => ({ ...m, dir }));
    }));
}
/** Where a value is written. This follows `matrix.NAME`, `env.NAME` and an action's `inputs.NAME`. */
function valuesOf(node, scopes, text) {
    const [, job, file] = scopes;
    const [, context, name = ''] = /^\$\{\{\s*(matrix|env|inputs)\.([\w-]+)\s*\}\}$/.exec(textOf(node)) ?? [];
    if (!context)
        return mentionOf(node, text);
    if (context === 'inputs')
        return mentionOf(at(file, 'inputs', name, 'default'), text);
    if (context === 'env') {
        return mentionOf(scopes.map((scope) => at(scope, 'env', name)).find(Boolean), text);
    }
    const matrix = at(job, 'strategy', 'matrix');
    const included = itemsOf(at(matrix, 'include')).map((leg) => at(leg, name));
    return [...itemsOf(at(matrix, name)), ...included]
        .flatMap((leg) => mentionOf(leg, text))
        .map((mention) => ({ ...mention, obstacle: 'matrix' }));
}

;// CONCATENATED MODULE: ./src/report/pins.ts
// The other places in a repository that name a Go version, which a raised go line may leave behind.











const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/;
const LINTER = /(^|\/)\.golangci\.ya?ml$/;
const VERSION_FILE = /(^|\/)(\.go-version|\.tool-versions|\.?mise(\/config)?\.toml)$/;
const DOCKERFILE = /(^|[/.])(Docker|Container)file([.-][\w.-]+)?(?<!\.md|\.go)$/i;
const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;
/** A file without this is not parsed, so its faults are not ours to mention. */
const NAMES_GO = /\bgo(lang)?\b/;
/** Where Go's entry starts in .tool-versions or mise.toml. */
const GO_ENTRY = /^[ \t]*(\[?tools\.)?["']?(core:)?go(lang)?["'\s=\].]/m;
function versionFileVersions(text, bytes, name) {
    const version = (0,versionfile.parseVersionFile)(bytes, name).text;
    const code = text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
    const table = Math.max(0, code.search(/^[ \t]*\[?tools\b/m));
    const offset = code.indexOf(version, table + Math.max(0, code.slice(table).search(GO_ENTRY)));
    return offset < 0 ? [] : [{ version, offset }];
}
/** The pins in a file, given by its path in the repository, as is each one's `dir`. */
function pinsIn(name, bytes) {
    const text = (0,base_files/* decode */.D4)(bytes);
    if (!name.endsWith('.go-version') && !NAMES_GO.test(text))
        return [];
    const inCI = WORKFLOW.test(name) || LINTER.test(name);
    let mentions;
    if (WORKFLOW.test(name))
        mentions = workflowVersions(text, name);
    else if (LINTER.test(name))
        mentions = linterVersions(text, name);
    else if (DOCKERFILE.test(name))
        mentions = dockerfileVersions(text);
    else
        mentions = versionFileVersions(text, bytes, name);
    let [line, counted] = [1, 0];
    return mentions
        .sort((a, b) => a.offset - b.offset)
        .map((mention) => {
        line += text.slice(counted, mention.offset).split('\n').length - 1;
        counted = mention.offset;
        return { dir: external_node_path_default().posix.dirname(name), ...mention, line, inCI };
    });
}
/** Whether every release that a pin may give is older than a go line. 1.24 may give any patch. */
function isTooOld(version, go) {
    const [spec] = (0,report_repository/* orNone */.u9)(() => [(0,select_spec/* parseSpec */.F)(version.replace(/^(prefix|latest):/, ''), '')]);
    if (spec?.kind === 'exact')
        return (0,go_version/* older */.$L)(spec.toolchain.version, go);
    return spec?.kind === 'range' && gtr_default()((0,go_version/* toSemver */.Ud)((0,go_version/* release */._r)(go)), spec.range);
}
/** The pins in a repository's files. One that is used twice, as an ARG may be, is listed twice. */
function findPins(files, { repository, workspace }, onFault) {
    const names = files.map((file) => (0,base_files/* relative */.V8)(repository, file)).filter((n) => !NOT_OURS.test(n));
    const moduleDirs = names
        .filter((name) => external_node_path_default().posix.basename(name) === 'go.mod')
        .map((name) => external_node_path_default().dirname(external_node_path_default().join(repository, name)))
        .sort((a, b) => b.length - a.length);
    return names
        .filter((name) => [WORKFLOW, LINTER, VERSION_FILE, DOCKERFILE].some((kind) => kind.test(name)))
        .flatMap((name) => {
        const full = external_node_path_default().join(repository, name);
        return (0,report_repository/* orNone */.u9)(() => ((0,base_files/* isFile */.fo)(full) ? pinsIn(name, (0,base_files/* readBytes */.io)(full, name)) : []), onFault).map((pin) => {
            const dir = external_node_path_default().resolve(repository, pin.dir);
            const nearest = moduleDirs.find((moduleDir) => (0,base_files/* within */.ux)(moduleDir, dir));
            const modules = nearest ? [nearest] : moduleDirs;
            return { ...pin, file: (0,base_files/* relative */.V8)(workspace, full), path: full, dir, modules };
        });
    });
}
/** The pins that are surely used for a module or a workspace, and are too old for its go line. */
function oldPins(file, pins) {
    const ours = [file.dir, ...file.uses];
    const applies = ({ dir, modules }) => modules.every((module) => ours.includes(module)) ||
        ((0,base_files/* within */.ux)(file.dir, dir) && !modules.some((module) => (0,base_files/* within */.ux)(module, dir)));
    const old = pins.filter((pin) => applies(pin) && isTooOld(pin.version, (0,modfile/* goVersionOf */.aS)(file)));
    const places = (0,collections/* groupBy */.$z)(old, (pin) => `${pin.file}:${pin.line} ${pin.version}`);
    return Array.from(places.values(), ([{ file, line, version }]) => ({ file, line, version }));
}


/***/ }),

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
    // Words are a list of versions, unless they make up a range such as ">=1.24 <1.26".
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
/** Adds the forms that version managers have to those of go-version. */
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
