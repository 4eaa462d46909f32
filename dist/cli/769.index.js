export const id = 769;
export const ids = [769,38];
export const modules = {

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
 * Parses YAML text. `name` is what messages call the file. Deep nesting is refused before parsing:
 * the library would overflow the stack, and V8 aborts the process if the stack overflows while it
 * is compiling a regular expression.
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

/***/ 7769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ NOT_OURS),
  findPins: () => (/* binding */ findPins)
});

// UNUSED EXPORTS: pinsIn

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/pins/image.ts
var pins_image = __webpack_require__(2105);
;// CONCATENATED MODULE: ./src/pins/dockerfile.ts
// The golang images that a Dockerfile names.

/**
 * The longest image name that we expand. ARGs that refer to each other could grow without bound.
 */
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
/** An instruction with its continuation lines, between which there may be comments. */
const INSTRUCTION = /^[ \t]*([a-z]+)[ \t]((?:.*\\[ \t]*\n(?:[ \t]*(?:#.*)?\n)*)*.*)/gim;
/** Yields each instruction, and the offset of its arguments. It skips here-documents. */
function* instructionsOf(text) {
    const next = new RegExp(INSTRUCTION);
    for (let match; (match = next.exec(text));) {
        const [, verb = '', rest = ''] = match;
        yield { verb: verb.toUpperCase(), rest, start: next.lastIndex - rest.length };
        for (const [, word = ''] of rest.matchAll(/(?:^|\s)\d?<<-?["']?([a-z_]\w*)/gi)) {
            const end = new RegExp(`^\\t*${word}$`, 'gm');
            end.lastIndex = next.lastIndex;
            next.lastIndex = end.test(text) ? end.lastIndex : text.length;
        }
    }
}
/** The versions of the golang images in FROM and COPY --from, each where it is written. */
function dockerfileVersions(text) {
    const args = new Map();
    const images = [];
    let inStage = false;
    for (const { verb, rest, start } of instructionsOf(text)) {
        inStage ||= verb === 'FROM';
        for (const word of rest.replace(/\s#.*/, '').matchAll(/(?:(--\w+|\w+)=)?([^\s\\]*)/g)) {
            const [whole, key = '', value = ''] = word;
            const read = () => expand(value, start + word.index + whole.length - value.length, args);
            // Only an ARG above the first FROM counts for a FROM.
            if (verb === 'ARG' && key && !inStage)
                args.set(key, read());
            if (verb === 'FROM' ? !key : verb === 'COPY' && key === '--from')
                images.push(read());
        }
    }
    const inOtherImages = new Set(images.flatMap((one) => ((0,pins_image/* imageVersion */.K)(one.text) ? [] : one.offsets)));
    return images.flatMap((image) => {
        const found = (0,pins_image/* imageVersion */.K)(image.text);
        const offset = found && image.offsets[found.offset];
        // A version that is put together, as in 1.${MINOR}, has no single place to rewrite.
        if (!offset || !text.startsWith(found.version, offset))
            return [];
        const variable = /(\w+)=["']?$/.exec(text.slice(Math.max(0, offset - 100), offset))?.[1];
        const obstacle = found.obstacle ?? (inOtherImages.has(offset) ? 'reused' : undefined);
        return [{ ...found, offset, variable, obstacle }];
    });
}

// EXTERNAL MODULE: ./src/select/versionfile.ts
var versionfile = __webpack_require__(5038);
;// CONCATENATED MODULE: ./src/pins/versionfile.ts
// The version of Go in .go-version, .tool-versions, mise.toml and mise.lock.


/** The name of mise's lock file, which lies beside the file whose versions it locks. */
const MISE_LOCK = /(^|\/)\.?mise\.lock$/;
const MAX_TRIES = 100;
/** The version of Go that a version manager's file selects, and where it is written. */
function versionFileVersions(text, name) {
    const selected = (content) => [(0,versionfile.parseVersionFile)(Buffer.from(content), name).text];
    // A file that lists only other tools is not an error. A .go-version has the version alone.
    const namesGo = /^[^#\n]*\bgo(lang)?\b["'\s=\].]/m.test(text) || name.endsWith('.go-version');
    const [version = ''] = namesGo ? selected(text) : [];
    // Another tool may have the same version, as in `node 1.23.4`. To find Go's, replace each
    // occurrence with 9.9.9 in turn, until the parser returns that.
    let offset = version ? text.indexOf(version) : -1;
    for (let tries = 0; offset >= 0 && tries < MAX_TRIES; tries++) {
        const changed = `${text.slice(0, offset)}9.9.9${text.slice(offset + version.length)}`;
        if ((0,base_error/* emptyOnUserError */.iL)(() => selected(changed))[0] === '9.9.9')
            return [{ version, offset }];
        offset = text.indexOf(version, offset + 1);
    }
    return [];
}
/** The Go in mise.lock. Only mise can change it, since the file has the download's checksums. */
function lockedVersions(text) {
    const entries = text.matchAll(/^(\[\[?tools\.(?:go|golang|"core:go")\]\]?\s+version *= *")([^"]+)/gm);
    return Array.from(entries, ({ 1: lead = '', 2: version = '', index }) => {
        return { version, offset: index + lead.length, obstacle: 'locked' };
    });
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/base/yaml.ts
var yaml = __webpack_require__(5958);
;// CONCATENATED MODULE: ./src/pins/workflow.ts
// The versions of Go in YAML files: workflows, composite actions and golangci-lint's settings.




const at = (node, ...keys) => ((0,dist/* isMap */.jh)(node) ? node.getIn(keys, true) : undefined);
const itemsOf = (node) => ((0,dist/* isSeq */.oP)(node) ? node.items : []);
const textOf = (node) => ((0,dist/* isScalar */.jn)(node) ? String(node.value).trim() : '');
function parse(text, name) {
    // With this schema every value is text, so 1.20 stays 1.20.
    const { contents, errors } = (0,yaml/* parseYaml */.h)(text, { name }, { schema: 'failsafe' });
    if (!errors[0])
        return contents;
    throw new base_error/* UserError */.yo(`${name}:${errors[0].linePos?.[0].line ?? 1}: this is not valid YAML.`);
}
/** A YAML scalar as a version. Empty if escapes or folding make the value differ from its text. */
function occurrenceOf(node, text) {
    if (!(0,dist/* isScalar */.jn)(node) || !node.range)
        return [];
    const [version, [start, end]] = [textOf(node), node.range];
    const index = text.slice(start, end).indexOf(version);
    // Versions within a `${{ }}` expression are left to search.ts.
    return index < 0 || version.includes('${{') ? [] : [{ version, offset: start + index }];
}
/** The `run.go` of golangci-lint, which overrides the go line for its linters. */
function linterVersions(text, name) {
    return occurrenceOf(at(parse(text, name), 'run', 'go'), text).map((m) => ({
        ...m,
        obstacle: 'linter',
    }));
}
/** Each go-version and golang container of a workflow or an action, with its job's directory. */
function workflowVersions(text, name) {
    const file = parse(text, name);
    const jobs = at(file, 'jobs');
    return ((0,dist/* isMap */.jh)(jobs) ? jobs.items.map(({ value }) => value) : [at(file, 'runs')]).flatMap((job) => 
    // The job is read like a step, for its `container`, and for its `with` if it calls a workflow.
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
            const found = (0,pins_image/* imageVersion */.K)(m.version);
            const obstacle = m.obstacle ?? found?.obstacle;
            return found ? { ...m, ...found, offset: m.offset + found.offset, obstacle } : [];
        });
        const doubt = buildsOtherCode(job) ? 'unsure' : undefined;
        return [...images, ...read(at(step, 'with', 'go-version'))].map((m) => ({
            ...m,
            dir,
            obstacle: m.obstacle ?? doubt,
        }));
    }));
}
/** Whether a job checks out another repository, or a fixed branch other than main or master. */
function buildsOtherCode(job) {
    return itemsOf(at(job, 'steps'))
        .filter((step) => textOf(at(step, 'uses')).startsWith('actions/checkout@'))
        .flatMap((step) => ['ref', 'repository'].map((input) => textOf(at(step, 'with', input))))
        .some((value) => !/^(main|master|)$|\$\{\{/.test(value));
}
/** Where a value is written, following `matrix.NAME`, `env.NAME` and an action's `inputs.NAME`. */
function valuesOf(node, scopes, text) {
    const [, job, file] = scopes;
    const [, context, name = ''] = /^\$\{\{\s*(matrix|env|inputs)\.([\w-]+)\s*\}\}$/.exec(textOf(node)) ?? [];
    if (!context)
        return occurrenceOf(node, text);
    if (context !== 'matrix') {
        const places = scopes.map((scope) => at(scope, 'env', name));
        const value = context === 'env' ? places.find(Boolean) : at(file, 'inputs', name, 'default');
        return occurrenceOf(value, text).map((occurrence) => ({ ...occurrence, variable: name }));
    }
    const matrix = at(job, 'strategy', 'matrix');
    const included = itemsOf(at(matrix, 'include')).map((leg) => at(leg, name));
    return [...itemsOf(at(matrix, name)), ...included]
        .flatMap((leg) => occurrenceOf(leg, text))
        .map((occurrence) => ({ ...occurrence, obstacle: 'matrix' }));
}

;// CONCATENATED MODULE: ./src/pins/kinds.ts
// The kinds of file that we understand well enough to rewrite a pin in them. In any other file, and
// anywhere else in these, search.ts finds versions that are only listed.



const kind = (name, read, role, floating) => ({
    ...{ name, read, role, floating },
});
/** Dockerfile, api.Dockerfile or Dockerfile_dev, but not a script or a page about one. */
const DOCKERFILE = /(^|[/._-])(Docker|Container)file([._-][\w.-]+)?(?<!\.(md|go|py|[jt]s|sh|rb|json|ya?ml|txt))$/i;
/** A file has the kind of the first row that matches its path. */
const KINDS = [
    kind(/^\.github\/workflows\/[^/]+\.ya?ml$/, workflowVersions, 'job', 'any patch'),
    kind(/(^|\/)action\.ya?ml$/, workflowVersions, 'job', 'any patch'),
    kind(/(^|\/)\.golangci\.ya?ml$/, linterVersions, 'language', 'the latest patch'),
    kind(DOCKERFILE, dockerfileVersions, 'toolchain', 'the latest patch'),
    kind(/(^|\/)\.go-version$/, versionFileVersions, 'toolchain', 'any patch'),
    kind(/(^|\/)\.tool-versions$/, versionFileVersions, 'toolchain', 'nothing'),
    kind(/(^|\/)\.?mise(\/config)?\.toml$/, versionFileVersions, 'toolchain', 'the latest patch'),
    kind(MISE_LOCK, lockedVersions, 'toolchain', 'nothing'),
];

;// CONCATENATED MODULE: ./src/pins/surroundings.ts
// Telling from the text around a version whether it is Go's. The nearest word before the version
// that is not filler decides: GO in `GO_VERSION ?= 1.24`, and nginx in `image: nginx:1.24`.
/** Words that may stand between a name and its version. */
const FILLER = new Set(`a an and as at be by for from in is it its least must newer of on or should the to up was with
  v x rc rev ver version versions release releases tag tags value values default defaults string type
  min minimum max current latest stable oldstable previous oldest required requires supported
  image images base builder cross alpine toolchain toolchains toolset tool sdk runtime compiler lang
  language programming boring fips install installed download register setup use input inputs
  with options args env compat tidy mod edit get directive line https www dev org dl doc devel`.split(/\s+/));
const GO = /^(x?go(lang)?(ver|versions?|toolchain|root|sdk|image)?|goenv|gimme|gvm)$/;
/** A word that makes the "go" after it a library's name, as in aws-sdk-go and protoc-gen-go. */
const LIBRARY = /(gen|sdk|client|grpc|api|otel|telemetry|rules)[-_]go(lang)?(?![a-z])/i;
/** The words of a text, in lower case. `goVersion` and `GO_VERSION` have two each. */
function wordsOf(text) {
    return (text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}
/**
 * Whose version follows a label, or nothing if the label does not say, as with `version:`.
 * `variables` are the names that the file is known to use for Go's version.
 */
function subjectOf(label, variables = new Set()) {
    const name = /([\w-]+)[^\w-]*(?:[\d.x]+[^\w-]+){0,9}$/.exec(label)?.[1];
    if (name && variables.has(name))
        return 'go';
    const words = wordsOf(label);
    const significant = words.filter((word) => !FILLER.has(word));
    if (/golangci( lint( action)?)?$/.test(significant.join(' '))) {
        return 'golangci-lint';
    }
    if (LIBRARY.test(label.slice(-40)))
        return 'other';
    // In a name such as GO_VERSION_FREEBSD, the last word is not the one that decides.
    if (/(?<![a-z])go(lang)?[-_]?version[\w-]*["']?\s*\W?[:=][^a-z]*$/i.test(label))
        return 'go';
    const last = significant.at(-1);
    return last === undefined ? undefined : GO.test(last) ? 'go' : 'other';
}
/** A use of a variable: $NAME, ${NAME}, $(NAME), ${{ inputs.NAME }} or YAML's *NAME. */
const REFERENCE = /(?:\$\{\{\s*[\w.]+\.|\$[{(]?|\*(?<=: \*))(\w[\w-]*\w|\w)/g;
/** Each use of a variable in a text, and whether it stands where Go's version would. */
function referencesIn(text) {
    return Array.from(text.matchAll(REFERENCE), ({ 0: all, 1: name = '', index }) => {
        const label = text.slice(Math.max(0, index - MAX_LABEL), index).replace(/^[^]*\n/, '');
        // Only a name in `${{ }}` or a YAML alias can have a dash. In the shell's `$V-alpine`, it is V.
        const own = /^(\*|\$\{\{)/.test(all) ? name : name.replace(/-.*/, '');
        return { name: own, isGo: /go/i.test(label) && subjectOf(label) === 'go' };
    });
}
/** How far we look for a version's subject: characters before it, and lines above it. */
const MAX_LABEL = 120;
const MAX_LINES_ABOVE = 40;
/** A line that names what the lines beside it are about: `name: GO_VERSION`, or `[tools.go]`. */
const NAMING = /^((name|key|uses|task|repo|repository|image)["']?\s*[:=]|\[[\w["]|.*\{$)/;
/**
 * The indexes of the headings of a line, nearest first. A heading is a line above that is indented
 * less, or that is at the same depth and names the entry, as `name: GO_VERSION` does for
 * `value: 1.24`.
 */
function headingsOf(lines, index) {
    const headings = [];
    let depth = Infinity;
    for (let i = index; i >= 0 && i > index - MAX_LINES_ABOVE; i--) {
        const line = lines[i] ?? '';
        const [indent = ''] = /^[\s-]*["']?/.exec(line) ?? [];
        const [column, rest] = [indent.replace(/["']/, '').length, line.slice(indent.length)];
        if (i < index && (/^(#|\/\/|$)/.test(rest) || column > depth))
            continue;
        if (i < index && (column < depth || NAMING.test(rest)))
            headings.push(i);
        // A dash starts an entry of a YAML list. Lines above it at this depth are of another entry.
        depth = indent.includes('-') ? column - 1 : column;
    }
    return headings;
}

;// CONCATENATED MODULE: ./src/pins/search.ts
// The text search, which finds versions of Go in any file without knowing its format. What it finds
// is listed for a person, and never rewritten. A version's "label" is the text before it on its
// line, such as `GO_VERSION ?= `.



/** 1.24, 1.24.3, 1.24.x or 1.24rc1. A 2 can only start a version of golangci-lint. */
const DOTTED = /(?<![\d.])(?:1\.\d\d|2\.\d+)(?:\.(?:\d+|[x*])|(?:rc|beta)\d+)?(?!\.?\d|[a-z%])/;
/** A version within a name, as Nix and App Engine have it: go_1_24, buildGo124Module, go124. */
const IN_NAME = /(?<=(?:\bgo|Go)_?)1_?(?:1[2-9]|[2-9]\d)(?![\da-z])/;
/** A version without its dot, or without its "1.": GO_VERSION=124, GO_MINOR=24. */
const BARE = /(?<=\bGO(?:LANG)?_(?:VERSION|MINOR)\w{0,20}\W{1,4})(?<!\.)1?[1-9]\d(?![\w.])/;
const VERSION = new RegExp(`(?=\\d)(?:${DOTTED.source}|${IN_NAME.source}|${BARE.source})`, 'g');
/** How many things in a text look like a version. */
function countVersions(text) {
    return text.match(VERSION)?.length ?? 0;
}
/** Documentation and other files that are only for people to read. */
const PROSE = /\.(mdx?|markdown|rst|adoc|txt|html?|org|\d|patch|diff)$|(^|\/)[A-Z_]+$|ISSUE_TEMPLATE/;
/**
 * Matches a label that makes the version a mere mention: a comment, an echo, a step's name, or a
 * lower bound such as `>= 1.21`.
 */
const MENTION = /(^|\s)(#|\/\/|<!--|echo\s)|^[\s-]*(name|displayName|description|title):|(>=?|≥|\^|-compat[= ])\s*v?$/;
/** A team's own image for building, which is usually tagged with the Go in it. */
const BUILD_IMAGE = /[-/](ci|cross|builder|build-?base):v?$/;
/**
 * Finds the versions in the text of a file. `buildArgs` are the names of the variables that hold
 * Go's version in the repository's Dockerfiles, for finding `--build-arg V=1.24`.
 */
function search(text, name, buildArgs = []) {
    const matches = [...text.matchAll(VERSION)];
    if (matches.length === 0)
        return godebugSettings(text, name);
    const lineIndex = indexLines(text);
    const variables = new Set(referencesIn(text).flatMap(({ name, isGo }) => (isGo ? name : [])));
    if (text.includes('build-arg'))
        for (const arg of buildArgs)
            variables.add(arg);
    const isProse = PROSE.test(name);
    const subjectAbove = (0,collections/* memoize */.Bj)((index) => {
        // In prose, a sentence may go on from the line before.
        const above = isProse ? [index - 1] : headingsOf(lineIndex.lines, index).slice(0, 3);
        const labels = above.map((i) => (lineIndex.lines[i] ?? '').replace(/@.*| #.*/, ''));
        return labels.map((label) => subjectOf(label.slice(-MAX_LABEL), variables)).find(Boolean);
    });
    const found = matches.flatMap(({ 0: version, index: offset }) => {
        const { index, start } = lineIndex.lineAt(offset);
        const label = text.slice(Math.max(start, offset - MAX_LABEL), offset);
        const own = ownSubject(label, version, variables) ?? subjectAbove(index);
        const subject = own ?? subjectOf(external_node_path_default().posix.parse(name).name);
        const isMention = (isProse && own !== undefined) || MENTION.test(label);
        if (subject === 'golangci-lint' && !isMention)
            return [{ version, offset, role: subject }];
        if (subject !== 'go' || version.startsWith('2.'))
            return [];
        const role = isMention ? 'mention' : roleOf(label);
        const obstacle = label.includes('GOTOOLCHAIN') ? 'unneeded' : 'unsure';
        return [
            { version, offset, role, obstacle, matrix: isMention ? undefined : lineIndex.listAt(offset) },
        ];
    });
    return found.concat(godebugSettings(text, name));
}
/** Whose version it is, judging only by its own line. */
function ownSubject(label, version, variables) {
    // A Go module's version follows an @, or a name such as foo-go.
    if (/@v$|\w[-/]go\W+v$/.test(label))
        return 'other';
    if (!version.includes('.') || BUILD_IMAGE.test(label))
        return 'go';
    // In `go-version: ${{ vars.X || '1.24' }}`, the key before the expression shows that it is Go's.
    const outside = subjectOf(label.replace(/\$\{\{[^}]*$/, ''), variables);
    return outside === 'go' ? outside : subjectOf(label, variables);
}
function roleOf(label) {
    const repeatsGoLine = /(?<![a-z])(min|minimum|oldest|lang)(?![a-z])|\s-go[= ]$/i;
    return repeatsGoLine.test(label) ? 'language' : 'toolchain';
}
/** Splits a text into lines, with functions that find the line and the list around an offset. */
function indexLines(text) {
    const lines = text.split('\n');
    let next = 0;
    const starts = lines.map(({ length }) => (next += length + 1) - length - 1);
    const lineAt = (offset) => {
        const index = (0,collections/* binarySearch */.El)(starts, (start) => start > offset) - 1;
        return { index, start: starts[index] ?? 0 };
    };
    const listOf = (0,collections/* memoize */.Bj)((index) => {
        const line = lines[index] ?? '';
        const headings = headingsOf(lines, index);
        const startsMatrix = (i) => /\bmatrix\b["']?\s*[:=]/.test(lines[i] ?? '');
        // `if: matrix.go == '1.24'` has to change with the entry that it names.
        const above = line.includes('matrix.') ? [...lines.keys()].slice(0, index).reverse() : headings;
        const matrix = [index, ...above].find(startsMatrix);
        if (matrix !== undefined)
            return matrix;
        if (/^\s*(- )?["']?[\w.]+["']?,?\s*(#.*)?$/.test(line))
            return headings[0];
        return /\d(\.x)?["']?[,\s]+["']?1\.\d/.test(line) ? index : undefined;
    });
    return {
        lines,
        lineAt,
        /** The line that starts the matrix or the list of versions that an offset is in, if any. */
        listAt: (offset) => listOf(lineAt(offset).index),
    };
}
/**
 * Finds each name=value after GODEBUG on its line, or on a next line that starts with `value:`, as
 * in a Kubernetes manifest.
 */
function godebugSettings(text, name) {
    if (!text.includes('GODEBUG') || PROSE.test(name))
        return [];
    return [...text.matchAll(/^([^#\n]*?GODEBUG)(.*(?:\n\s*value:.*)?)/gm)].flatMap((line) => {
        const { 1: lead = '', 2: settings = '', index } = line;
        return Array.from(settings.matchAll(/\b[a-z\d]+=\w+/g), (setting) => {
            return { version: setting[0], offset: index + lead.length + setting.index, role: 'godebug' };
        });
    });
}

;// CONCATENATED MODULE: ./src/pins/read.ts
// Reading the files of a repository that may name a version of Go.






/** Go source and module files, and files that programs generate, such as lock files. */
const NOT_SEARCHED = /(\.go|(^|\/)go\.(mod|work)|\.(sum|csv|svg)|[.-]lock(\.json|\.yaml)?)$/;
/** A file or a folder with the history of releases. */
const HISTORY = /(^|[/.])(change-?logs?|changes|history|news|release[-_ ]?notes|releases)\b/i;
const MAX_SEARCHED_BYTES = 1 << 20;
/** A file with more versions than this is a table of data, which would take minutes to search. */
const MAX_VERSIONS = 1000;
/** A quick filter. The search can only find a version if the file's text or name matches this. */
const MAY_BE_GO = /(go|Go|GO)(lang|ver|toolchain|root|sdk|image|env|(?![a-z]))|gimme|gvm|-(ci|cross|builder|build-?base):|build-arg/;
/** Decodes a file, and parses it if its kind has a parser. `name` is its path in the repository. */
function readText(name, bytes, onFault) {
    const [text, kind] = [(0,base_files/* decode */.D4)(bytes), kindOf(name)];
    // A file that never mentions Go is not parsed, so that we do not warn of its syntax errors.
    const namesGo = /\bgo(lang)?\b/.test(text) || name.endsWith('.go-version');
    return {
        name,
        text,
        kind,
        parsed: kind && namesGo ? (0,base_error/* emptyOnUserError */.iL)(() => kind.read(text, name), onFault) : [],
    };
}
function kindOf(name) {
    return KINDS.find((kind) => kind.name.test(name));
}
/** Whether the text search of search.ts looks at a file of this name. */
function isSearched(name) {
    // The workflow changelog.yml is no changelog, and neither is releases/Dockerfile.
    const isHistory = HISTORY.test(name) && (PROSE.test(name) || /change\w*\/|\/v?\d+\.\d/i.test(name));
    return !isHistory && !NOT_SEARCHED.test(name);
}
/**
 * Reads the files that may name a version of Go. A repository may have 50,000 files, so this makes
 * few system calls for each.
 */
function readTexts(names, repository, excludes, onFault) {
    const texts = [];
    const unread = [];
    const buffer = Buffer.allocUnsafe(MAX_SEARCHED_BYTES + 1);
    for (const name of names) {
        const file = `${repository}${(external_node_path_default()).sep}${name}`;
        let bytes;
        try {
            if (kindOf(name) && (0,base_files/* isFile */.fo)(file)) {
                [bytes] = (0,base_error/* emptyOnUserError */.iL)(() => [(0,base_files/* readBytes */.io)(file, name)], onFault);
            }
            else if (isSearched(name))
                bytes = readIfLikely(file, name, buffer);
        }
        catch (error) {
            // A symbolic link (ELOOP) or a submodule (EISDIR) does not count as unread. The link's target
            // is searched under its own name, and a submodule is another repository.
            if (!/^(ELOOP|EISDIR)$/.test((0,base_error/* codeOf */.$N)(error)) && !excludes(file))
                unread.push(name);
        }
        if (!bytes || excludes(file))
            continue;
        if (countVersions((0,base_files/* decode */.D4)(bytes)) > MAX_VERSIONS)
            unread.push(name);
        else
            texts.push({ ...readText(name, bytes, onFault), bytes });
    }
    return { texts, unread };
}
/** A file's bytes, unless it is binary, too large, or plainly names no Go. */
function readIfLikely(file, name, buffer) {
    const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK } = (external_node_fs_default()).constants;
    const fd = external_node_fs_default().openSync(file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    let bytes;
    try {
        bytes = buffer.subarray(0, external_node_fs_default().readSync(fd, buffer));
    }
    finally {
        external_node_fs_default().closeSync(fd);
    }
    if (bytes.length > MAX_SEARCHED_BYTES)
        return undefined;
    const text = (0,base_files/* detectEncoding */.X0)(bytes) ? (0,base_files/* decode */.D4)(bytes) : bytes.toString('latin1');
    const isLikely = /[12][._]?\d|GODEBUG/.test(text) && (MAY_BE_GO.test(text) || MAY_BE_GO.test(name));
    return isLikely && !text.includes('\0') ? Buffer.from(bytes) : undefined;
}

;// CONCATENATED MODULE: ./src/pins/find.ts
// Finding the pins in a repository's files, and the modules that each one is for.







/** Directories with other people's code, or with the inputs of tests. */
const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;
/** Matches a file that verifies a download of Go. A new version there needs a new checksum too. */
const CHECKSUM = /\bGO(LANG)?_\w*(SHA|CHECKSUM)|(go\.dev\/dl|golang\.org\/dl|google\.com\/go)\/[^]{0,500}sha(256)?sum/;
/**
 * Finds the pins in `files`. A version that is used twice, as an ARG in two FROM lines, is listed
 * twice. `onFault` is told of each file that its parser refuses.
 */
function findPins(files, { repository, workspace }, excludes = () => false, onFault) {
    const nameOf = (file) => file.slice(repository.length).replaceAll((external_node_path_default()).sep, '/');
    const names = files
        .map((file) => nameOf(file).replace(/^\//, ''))
        .filter((n) => !NOT_OURS.test(n));
    const { texts, unread } = readTexts(names, repository, excludes, onFault);
    const modulesAround = moduleFinder(names, repository);
    const buildArgs = texts.flatMap(({ parsed }) => parsed.flatMap(({ variable }) => variable ?? []));
    const locks = texts.filter(({ name, parsed }) => MISE_LOCK.test(name) && parsed.length > 0);
    const locked = new Set(locks.map(({ name }) => external_node_path_default().posix.dirname(name)));
    const pins = texts.flatMap(({ bytes, ...file }) => {
        const [full, home] = [external_node_path_default().join(repository, file.name), external_node_path_default().posix.dirname(file.name)];
        return pinsIn(file, buildArgs).map((pin) => {
            const dir = external_node_path_default().resolve(repository, pin.dir ?? home);
            const isLocked = locked.has(home) && /(\.toml|\.tool-versions|\.go-version)$/.test(file.name);
            return {
                ...pin,
                obstacle: pin.obstacle ?? (isLocked ? 'locked' : undefined),
                ...{ file: (0,base_files/* relative */.V8)(workspace, full), path: full, bytes, dir, modules: modulesAround(dir) },
            };
        });
    });
    return { pins, unread: unread.map((name) => external_node_path_default().join(repository, name)) };
}
/** The pins that a file's parser found, and the other versions that the text search finds in it. */
function pinsIn({ name, text, kind, parsed }, buildArgs = []) {
    const isParsed = ({ offset }) => parsed.some((pin) => offset >= pin.offset && offset < pin.offset + pin.version.length);
    const others = isSearched(name)
        ? search(text, name, buildArgs).filter((one) => !isParsed(one))
        : [];
    if (parsed.length + others.length === 0)
        return [];
    const lineIndex = indexLines(text);
    const uses = (0,collections/* groupBy */.$z)(parsed.length > 0 ? referencesIn(text) : [], (reference) => reference.name);
    // A variable with a neutral name, as in `ARG V=1.24`, may also give another program its version.
    // One whose name says Go, as in `ARG GO_VERSION=1.24`, is taken to be for Go alone.
    const isReused = (variable) => {
        const all = uses.get(variable) ?? [];
        const followed = parsed.filter((pin) => pin.variable === variable).length;
        return subjectOf(variable) !== 'go' && all.length > followed && all.some(({ isGo }) => !isGo);
    };
    const hasChecksum = CHECKSUM.test(text);
    const variableObstacle = ({ variable }) => {
        if (variable === undefined)
            return undefined;
        if (hasChecksum)
            return 'checksum';
        return isReused(variable) ? 'reused' : undefined;
    };
    const checked = parsed.map((pin) => ({
        ...pin,
        obstacle: pin.obstacle ?? variableObstacle(pin),
        matrix: pin.obstacle === 'matrix' ? (lineIndex.listAt(pin.offset) ?? pin.offset) : undefined,
    }));
    for (const pin of others)
        if (hasChecksum && pin.obstacle === 'unsure')
            pin.obstacle = 'checksum';
    const { role = 'toolchain', floating = 'the latest patch' } = kind ?? {};
    return [...checked, ...others]
        .sort((a, b) => a.offset - b.offset)
        .map((pin) => ({
        ...pin,
        role: pin.role ?? role,
        floating: pin.system === undefined ? floating : 'the latest patch',
        line: lineIndex.lineAt(pin.offset).index + 1,
    }));
}
/** Returns a function that gives the nearest module around a directory, or else all modules. */
function moduleFinder(names, repository) {
    const dirs = names
        .filter((name) => /(^|\/)go\.mod$/.test(name))
        .map((name) => external_node_path_default().dirname(external_node_path_default().join(repository, name)))
        .sort((a, b) => b.length - a.length);
    return (0,collections/* memoize */.Bj)((dir) => {
        const nearest = dirs.find((moduleDir) => (0,base_files/* within */.ux)(moduleDir, dir));
        return nearest ? [nearest] : dirs;
    });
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
    // Several words on a line are a list of versions, of which the first counts, unless they make up
    // a range such as ">=1.24 <1.26".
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
/**
 * Parses a version from a version file: any form that go-version takes, and the forms of asdf and
 * mise, such as `system`, `prefix:1.20` and `sub-0.1:latest` (one minor version before the latest).
 */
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
