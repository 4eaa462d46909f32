export const id = 965;
export const ids = [965,38];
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
const gte = __webpack_require__(1236)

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

/***/ 7965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oldPins: () => (/* binding */ oldPins)
});

// UNUSED EXPORTS: isTooOld, pinsIn

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/semver/ranges/gtr.js
var gtr = __webpack_require__(2276);
var gtr_default = /*#__PURE__*/__webpack_require__.n(gtr);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/select/spec.ts
var select_spec = __webpack_require__(9065);
// EXTERNAL MODULE: ./src/select/versionfile.ts
var versionfile = __webpack_require__(5038);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/report/workflow.ts
// The versions that a workflow gives as go-version.

const at = (node, ...keys) => ((0,dist/* isMap */.jh)(node) ? node.getIn(keys, true) : undefined);
const itemsOf = (node) => ((0,dist/* isSeq */.oP)(node) ? node.items : []);
const textOf = (node) => ((0,dist/* isScalar */.jn)(node) ? String(node.value).trim() : '');
/** Reads a workflow. It follows `${{ matrix.NAME }}` and `${{ env.NAME }}`, and no other expression. */
function workflowPins(text) {
    const lineCounter = new dist/* LineCounter */.HN();
    // With this schema every value is text, so 1.20 stays 1.20.
    const { contents: workflow, errors } = (0,dist/* parseDocument */.Tp)(text, { schema: 'failsafe', lineCounter });
    const jobs = at(workflow, 'jobs');
    if (errors.length > 0 || !(0,dist/* isMap */.jh)(jobs))
        return [];
    return jobs.items.flatMap(({ value: job }) => 
    // A job that calls another workflow has inputs of its own.
    [job, ...itemsOf(at(job, 'steps'))].flatMap((step) => {
        const dirs = [
            at(step, 'with', 'working-directory'),
            ...[job, workflow].map((scope) => at(scope, 'defaults', 'run', 'working-directory')),
        ];
        const dir = dirs.map(textOf).find(Boolean) ?? '.';
        if (dir.includes('${{'))
            return [];
        return valuesOf(at(step, 'with', 'go-version'), step, job, workflow).flatMap((node) => {
            if (!(0,dist/* isScalar */.jn)(node) || !node.range)
                return [];
            return { line: lineCounter.linePos(node.range[0]).line, version: textOf(node), dir };
        });
    }));
}
/** The nodes that an input's value comes from. */
function valuesOf(input, step, job, workflow) {
    const [, context, name = ''] = /^\$\{\{\s*(matrix|env)\.([\w-]+)\s*\}\}$/.exec(textOf(input)) ?? [];
    if (!context)
        return [input];
    if (context === 'env') {
        return [[step, job, workflow].map((scope) => at(scope, 'env', name)).find(Boolean)];
    }
    const matrix = at(job, 'strategy', 'matrix');
    const included = itemsOf(at(matrix, 'include')).map((leg) => at(leg, name));
    return [...itemsOf(at(matrix, name)), ...included];
}

;// CONCATENATED MODULE: ./src/report/pins.ts
// The other places in a repository that name a Go version, which a raised go line may leave behind.











const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
const VERSION_FILE = /(^|\/)(\.go-version|\.tool-versions|\.?mise\.toml)$/;
const DOCKERFILE = /(^|[/.])(Docker|Container)file([.-][\w.-]+)?(?<!\.md)$/i;
const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;
/** The official image, from any registry. Its tag is a version, and then perhaps a system. */
const FROM = /^\s*FROM\s+(?:--\S+\s+)*(?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:(\d[\w.]*)(?![^-@\s])/i;
/** The line in .tool-versions or mise.toml at which Go's entry starts. */
const GO_ENTRY = /^\s*(\[?tools\.)?["']?(core:)?go(lang)?["'\s=\].]/;
/** The pins in a file, given by its path in the repository. `dir` is where each one is used. */
function pinsIn(name, bytes) {
    const text = (0,files/* decode */.D4)(bytes);
    if (WORKFLOW.test(name))
        return workflowPins(text);
    const dir = external_node_path_default().posix.dirname(name);
    const lines = text.split('\n').map((line) => line.replace(/#.*/, ''));
    if (DOCKERFILE.test(name)) {
        return lines.flatMap((line, i) => {
            const version = FROM.exec(line)?.[1];
            return version ? { line: i + 1, version, dir } : [];
        });
    }
    const version = (0,versionfile.parseVersionFile)(bytes, name).text;
    const entry = lines.findIndex((line) => GO_ENTRY.test(line));
    const index = lines.findIndex((line, i) => i >= entry && line.includes(version));
    return index < 0 ? [] : [{ line: index + 1, version, dir }];
}
/** Whether every release that a pin may give is older than a go line. 1.24 may give any patch. */
function isTooOld(version, go) {
    const [spec] = orNone(() => [(0,select_spec/* parseSpec */.F)(version, '')]);
    if (spec?.kind === 'exact')
        return (0,go_version/* older */.$L)(spec.toolchain.version, go);
    return spec?.kind === 'range' && gtr_default()((0,go_version/* toSemver */.Ud)((0,go_version/* release */._r)(go)), spec.range);
}
/** What is read, or nothing where the user's file cannot be read for sure. */
function orNone(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof base_error/* UserError */.yo)
            return [];
        throw error;
    }
}
/** The pins that are used for a module or a workspace, and are too old for its go line. */
async function oldPins(file, context) {
    const { repository, workspace } = context;
    const listed = await (0,run/* runGit */.EO)(context, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    const names = listed.split('\0').filter((name) => !NOT_OURS.test(name));
    const moduleDirs = names
        .filter((name) => external_node_path_default().posix.basename(name) === 'go.mod')
        .map((name) => external_node_path_default().dirname(external_node_path_default().join(repository, name)))
        .sort((a, b) => b.length - a.length);
    const ours = [file.dir, ...file.uses];
    /** A pin is for the nearest module around it. Outside them all, it is in doubt if there are others. */
    const applies = (dir) => {
        const nearest = moduleDirs.find((moduleDir) => (0,files/* within */.ux)(moduleDir, dir));
        if (nearest)
            return ours.includes(nearest);
        return (0,files/* within */.ux)(file.dir, dir) || moduleDirs.every((moduleDir) => ours.includes(moduleDir));
    };
    return names
        .filter((name) => [WORKFLOW, VERSION_FILE, DOCKERFILE].some((kind) => kind.test(name)))
        .sort()
        .flatMap((name) => {
        const full = external_node_path_default().join(repository, name);
        return orNone(() => pinsIn(name, (0,files/* readBytes */.io)(full, name)))
            .filter(({ dir }) => applies(external_node_path_default().resolve(repository, dir)))
            .filter(({ version }) => isTooOld(version, (0,modfile/* goVersionOf */.aS)(file)))
            .map(({ line, version }) => ({ file: (0,files/* relative */.V8)(workspace, full), line, version }));
    })
        .filter((pin, i, all) => all.findIndex((other) => (0,external_node_util_.isDeepStrictEqual)(other, pin)) === i);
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
