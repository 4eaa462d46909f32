export const id = 471;
export const ids = [471];
export const modules = {

/***/ 471:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDependencies: () => (/* binding */ readDependencies)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(774);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(39);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(184);
;// CONCATENATED MODULE: ./src/go/modsyntax.ts
// The syntax that go.mod and go.work share: lines of tokens, some of them factored into blocks.

const TOKEN = /[ \t\r]+|\/\/.*|[()[\]{},]|"(?:[^"\\]|\\.)*"|`[^`]*`|(?!["`])(?:(?!\/[/*])[^\p{C}\p{Z}()[\]{},])+/suy;
/** Longer lines are refused, which also limits the memory that `TOKEN` needs for backtracking. */
const MAX_LINE = 64 << 10;
function tokenize(text, line, fail) {
    if (text.length > MAX_LINE)
        fail(line, 'the line is longer than the limit of 64 KiB.');
    const tokens = [];
    for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
        TOKEN.lastIndex = at;
        const token = TOKEN.exec(text)?.[0] ?? fail(line, unexpected(text.slice(at)));
        if (token.startsWith('//'))
            break;
        if (token.trim())
            tokens.push(token);
    }
    return tokens;
}
function unexpected(rest) {
    if (rest.startsWith('/*'))
        return 'module files have no /* */ comments. Use // instead.';
    if (/^["`]/.test(rest))
        return `the string ${(0,words/* quote */.hD)(rest)} is not closed. Add the closing quote.`;
    const code = (rest.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `the go command refuses the invisible character U+${code}. Retype the line without it.`;
}
/** Splits a module file into its directives. */
function parseDirectives(text, fail) {
    const directives = [];
    let block;
    for (const [index, source] of text.split('\n').entries()) {
        const line = index + 1;
        const [first, ...rest] = tokenize(source, line, fail);
        if (first === undefined)
            continue;
        if (block && first === ')') {
            if (rest.length > 0)
                fail(line, 'nothing may follow ")". Start a new line.');
            block = undefined;
        }
        else if (block) {
            directives.push({ verb: block.verb, args: [first, ...rest], line, inBlock: true });
        }
        else if (rest.at(-1) === '(') {
            block = { verb: first, line };
        }
        else if (rest.at(-2) !== '(' || rest.at(-1) !== ')') {
            directives.push({ verb: first, args: rest, line, inBlock: false });
        }
    }
    if (block)
        fail(block.line, 'this block is never closed. Add ")" on a line of its own.');
    return directives;
}
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** The value of a token that may be a Go string literal. */
function unquote(token) {
    if (!token.startsWith('"'))
        return token;
    return token
        .slice(1, -1)
        .replace(/\\(?:u([\da-f]{4})|x([0-7][\da-f])|(.))/gi, (_, u, x, c) => c === undefined ? String.fromCharCode(parseInt(u ?? x ?? '', 16)) : (ESCAPES[c] ?? c));
}

// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __webpack_require__(946);
// EXTERNAL MODULE: ./src/go/version.ts
var go_version = __webpack_require__(54);
;// CONCATENATED MODULE: ./src/go/modfile.ts
// What a go.mod or go.work file says. Directives that we do not need are skipped, known or not,
// since a newer Go may define more.







/** From this go line on, go.mod lists every module that the build needs. */
const PRUNED = (0,go_version/* version */.rE)('1.17');
/** The version that the go line gives, or that the go command assumes without one. */
function goVersionOf(file) {
    return file.go?.value ?? version(file.kind === 'work' ? '1.18' : '1.16');
}
/** Reads and parses a module file. */
function readModuleFile(file, workspace, overlay) {
    const name = (0,base_files/* relative */.V8)(workspace, file);
    const parsed = parseModuleFile((0,base_files/* readBytes */.io)((0,go_overlay/* contentPath */.nX)(file, overlay), name), file, name);
    const real = (dirs) => dirs.map((dir) => (0,base_files/* realPath */.Ye)(dir));
    const spellings = [...parsed.replacements, ...parsed.uses].map((dir) => [(0,base_files/* realPath */.Ye)(dir), dir]);
    return {
        ...parsed,
        uses: real(parsed.uses),
        spellings: new Map(spellings.filter(([dir, spelled]) => dir !== spelled)),
        replacements: real(parsed.replacements),
    };
}
/** Parses a module file, refusing the go and toolchain lines that the go command refuses. */
function parseModuleFile(bytes, file, name) {
    const fail = (line, message) => {
        throw new base_error/* UserError */.yo(`${name}:${line}: ${message}`, { file, line });
    };
    const directives = parseDirectives(decodeModuleFile(bytes, fail), fail);
    const all = (verb) => directives.filter((d) => d.verb === verb);
    const firstArgs = (verb) => all(verb).map((d) => unquote(d.args[0] ?? ''));
    const dir = external_node_path_default().dirname(file);
    const byDirectory = all('replace').filter(({ args }) => args.at(-2) === '=>');
    const go = singleDirective(all('go'), 'go 1.24.0', fail);
    const toolchain = singleDirective(all('toolchain'), 'toolchain go1.24.0', fail);
    for (const { verb, line } of directives) {
        // No later Go will define these, and skipping one could select the wrong toolchain.
        if (/^(<{7}|go\d|(Go|GO|Toolchain|TOOLCHAIN)$)/.test(verb)) {
            const remedy = verb.startsWith('<') ? 'Finish the merge.' : 'Write it like "go 1.24.0".';
            fail(line, `unknown directive ${(0,words/* quote */.hD)(verb)}. ${remedy}`);
        }
    }
    return {
        kind: /\.work$/i.test(file) ? 'work' : 'mod',
        path: file,
        dir,
        name,
        bytes,
        modulePath: firstArgs('module')[0] ?? '',
        go: go && { ...go, value: parseGoLine(go, fail) },
        toolchain: toolchain && { ...toolchain, value: parseToolchainLine(toolchain, fail) },
        uses: firstArgs('use').map((use) => external_node_path_default().resolve(dir, use)),
        spellings: new Map(),
        replacements: byDirectory.map(({ args }) => external_node_path_default().resolve(dir, unquote(args.at(-1) ?? ''))),
        replaced: byDirectory.map(({ args }) => unquote(args[0] ?? '')),
        requires: firstArgs('require'),
        ignores: firstArgs('ignore'),
        tools: firstArgs('tool'),
        godebug: new Map(all('godebug').map(({ args, line }) => {
            const [key = '', value = ''] = args.join('').split('=');
            return [key, { value, line }];
        })),
    };
}
function decodeModuleFile(bytes, fail) {
    const encoding = (0,base_files/* detectEncoding */.X0)(bytes);
    if (encoding) {
        const cause = encoding === 'utf-8-bom' ? 'starts with a byte-order mark' : 'is UTF-16';
        fail(1, `the file ${cause}, which the go command refuses. Save it as UTF-8 without a mark.`);
    }
    const text = bytes.toString();
    if (!text.includes('\n') && text.trim().includes('\r')) {
        fail(1, 'lines end in a bare CR, which the go command refuses. Save it with LF or CRLF.');
    }
    return text;
}
function singleDirective(found, example, fail) {
    const [first, second] = found;
    if (!first)
        return undefined;
    const { verb, args, line, inBlock } = first;
    if (second)
        fail(second.line, `a second ${verb} line; the first is line ${line}. Keep one.`);
    if (inBlock || args.length !== 1) {
        fail(line, `the ${verb} line takes exactly one version. Write it like "${example}".`);
    }
    return { value: args.join(''), line };
}
function parseGoLine({ value, line }, fail) {
    // A go line is stricter than a version: it needs a minor number, and a number after "rc".
    const parsed = /^[1-9]\d*\..*\d$/.test(value) ? (0,go_version/* parseVersion */.ot)(value) : undefined;
    return (parsed ??
        fail(line, `invalid go version ${(0,words/* quote */.hD)(value)}. Write it like 1.24.0 or 1.25rc1, unquoted.`));
}
function parseToolchainLine({ value, line }, fail) {
    if (value === 'default')
        return value;
    const remedy = value === 'local'
        ? 'Remove the line; the setting `gotoolchain: local` uses the go on PATH.'
        : 'Write it like go1.24.0, or remove the line.';
    const parsed = /^go1($|\.)/.test(value) ? (0,go_version/* parseToolchain */.HC)(value) : undefined;
    return parsed ?? fail(line, `invalid toolchain ${(0,words/* quote */.hD)(value)}. ${remedy}`);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/go/find.ts
// The go.work and go.mod that the go command would use in a directory.






const isFileUnder = (overlay) => (file) => (0,base_files/* isFile */.fo)((0,go_overlay/* contentPath */.nX)(file, overlay));
/** The go.work that governs `dir`, given the GOWORK setting. */
function findGoWork(dir, gowork, overlay) {
    if (gowork === 'off')
        return undefined;
    if (gowork === '' || gowork === 'auto')
        return (0,base_files/* findUp */.dJ)(dir, 'go.work', isFileUnder(overlay));
    if (!external_node_path_default().isAbsolute(gowork)) {
        throw new base_error/* UserError */.yo(`GOWORK is ${(0,words/* quote */.hD)(gowork)}. It must be an absolute path, or off.`);
    }
    // GOWORK may name a file that does not exist yet, because a later step runs `go work init`.
    return isFileUnder(overlay)(gowork)
        ? external_node_path_default().join((0,base_files/* realPath */.Ye)(external_node_path_default().dirname(gowork)), external_node_path_default().basename(gowork))
        : undefined;
}
/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
function findGoMod(dir, overlay) {
    const file = (0,base_files/* findUp */.dJ)(dir, 'go.mod', isFileUnder(overlay));
    return file && external_node_path_default().dirname(file) !== (0,base_files/* realPath */.Ye)(external_node_os_default().tmpdir()) ? file : undefined;
}

;// CONCATENATED MODULE: ./src/go/modules.ts
// The modules that a working directory holds, each with the workspace that it is built in.






/** Returns a test for whether a path is in a git submodule below the working directory. */
function inSubmodule({ dir, tree }) {
    return (file) => tree(dir).submodules.some((submodule) => (0,base_files/* within */.ux)(submodule, file));
}
/**
 * The go.mod and go.work files below the working directory. Files in git submodules are left out,
 * unless there are no others.
 */
function ownModuleFiles(context) {
    const all = context.tree(context.dir).moduleFiles;
    const outside = all.filter((file) => !inSubmodule(context)(file));
    return outside.length > 0 ? outside : all;
}
/**
 * Finds the module that contains the working directory, and all modules below that directory. Paths
 * for which `skips` returns true are left out. By default, those are the paths in git submodules.
 */
function findModules(context, skips = inSubmodule(context)) {
    const { dir, workspace, settings, overlay } = context;
    const tree = context.tree(dir);
    const read = (0,collections/* memoize */.Bj)((file) => readModuleFile(file, workspace, overlay));
    const workOf = (from) => {
        const file = findGoWork(from, settings.get('GOWORK'), overlay);
        return file === undefined ? undefined : read(file);
    };
    const modules = [];
    const broken = [];
    const attempt = (file, step) => {
        try {
            step();
        }
        catch (error) {
            if (!(error instanceof base_error/* UserError */.yo))
                throw error;
            broken.push({ path: file, error });
        }
    };
    const below = tree.moduleFiles.filter((file) => !skips(file));
    const paths = [
        findGoMod(dir, overlay) ?? [],
        below.filter((file) => file.endsWith('go.mod')),
    ].flat();
    // A workspace may list a member in a directory that the search skips, such as _tools.
    for (const work of (0,collections/* unique */.Am)([findGoWork(dir, settings.get('GOWORK'), overlay), ...below])) {
        if (work === undefined || external_node_path_default().basename(work) === 'go.mod')
            continue;
        attempt(work, () => {
            const members = workOf(external_node_path_default().dirname(work))?.uses.filter((use) => (0,base_files/* within */.ux)(dir, use) && !skips(use)) ?? [];
            for (const member of members)
                paths.push(external_node_path_default().join(member, 'go.mod'));
        });
    }
    for (const goMod of (0,collections/* unique */.Am)(paths)) {
        attempt(goMod, () => {
            const file = read(goMod);
            const work = workOf(file.dir);
            const outsideWorkspace = work !== undefined && !work.uses.includes(file.dir);
            const root = (0,base_files/* within */.ux)(dir, file.dir) ? file.dir : dir;
            const below = tree.goFiles.get(root) ?? context.tree(root).goFiles.get(root) ?? [];
            const files = below.filter((name) => !skips(name) && !isIgnored(external_node_path_default().dirname(name), file));
            const foreignDirs = tree.skippedDirs
                .concat(tree.submodules.filter(skips))
                .filter((other) => (0,base_files/* within */.ux)(root, other));
            modules.push({
                file,
                work: outsideWorkspace ? undefined : work,
                outsideWorkspace,
                root,
                files,
                foreignDirs,
            });
        });
    }
    return { modules, broken };
}
/**
 * Whether an ignore directive in go.mod covers `dir`. `ignore ./x` names one directory, and
 * `ignore x` names every directory called x, at any depth.
 */
function isIgnored(dir, module) {
    return module.ignores.some((ignore) => ignore.startsWith('./')
        ? (0,base_files/* within */.ux)(external_node_path_default().resolve(module.dir, ignore), dir)
        : `/${(0,base_files/* relative */.V8)(module.dir, dir)}/`.includes(external_node_path_default().posix.join('/', ignore, '/')));
}

;// CONCATENATED MODULE: ./src/cache/dependencies.ts
// The files that say which modules a job needs.




function sumBeside(file) {
    return file.endsWith('.work') ? `${file}.sum` : file.replace(/\.mod$/, '.sum');
}
/**
 * Reads the files that `globs` (the input `cache-dependency-path`) match. If none match, it reads
 * the go.mod, go.work and sum files of every module, and of `named`, the file that selected the
 * toolchain.
 */
async function readDependencies(globs, named, context) {
    const { modules } = findModules(context);
    const found = [
        ...modules.flatMap(({ file, work }) => [file, work ?? []].flat()),
        named ?? [],
    ].flat();
    const moduleFiles = found.flatMap((file) => [
        file.path,
        ...file.uses.map((dir) => external_node_path_default().join(dir, 'go.mod')),
    ]);
    const derived = moduleFiles.flatMap((file) => [file, sumBeside(file)]);
    const given = globs.length > 0 ? await expand(globs, context) : [];
    const read = (file) => {
        const name = (0,base_files/* relative */.V8)(context.workspace, file);
        return [name, (0,base_files/* readBytes */.io)(file, name)];
    };
    const keyed = (0,collections/* unique */.Am)(given.length > 0 ? given : derived).filter(base_files/* isFile */.fo);
    return {
        keyed: new Map(keyed.sort().map(read)),
        sums: (0,collections/* unique */.Am)([...derived, ...given].map(sumBeside)).filter((file) => file.endsWith('.sum')),
    };
}
/** The files that match. Globs start from the current directory, which is the workspace. */
async function expand(globs, { log }) {
    const { create } = await __webpack_require__.e(/* import() */ 377).then(__webpack_require__.bind(__webpack_require__, 377));
    const files = (await (await create(globs.join('\n'), { followSymbolicLinks: false })).glob()).filter(base_files/* isFile */.fo);
    if (files.length === 0) {
        const message = 'cache-dependency-path matches no file, so go.mod and go.sum make the key.';
        log.note({ level: 'warning', message });
    }
    return files;
}


/***/ }),

/***/ 946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X2: () => (/* binding */ entriesUnder),
/* harmony export */   nX: () => (/* binding */ contentPath)
/* harmony export */ });
/* unused harmony exports OVERLAY_PREFIX, standInFor, apparent, withApparentPaths, overlayFlag */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(497);
// Overlays. The go command's -overlay flag makes it read other content for some files, without any
// change to the checkout. A "stand-in" is the scratch file that has the content for one such path.
// The helpers here let our own code see the same files as the go command.





/** How the name of an overlay's directory starts. */
const OVERLAY_PREFIX = 'gotoolchain-overlay-';
/** The path in an overlay's directory that stands in for another. On Windows, C: becomes C. */
function standInFor(file, dir) {
    return path.join(dir, 'files', file.replace(/^(\w):/, '$1'));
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
function apparent(file, paths = path) {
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
    return [path.relative(cwd, root), root].reduce((result, spelling) => result.replaceAll(spelling, () => repository), text);
}
/** Writes a file for -overlay in `dir`, and returns the flag. */
function overlayFlag(dir, Replace) {
    const text = JSON.stringify({ Replace });
    const file = path.join(dir, `${hashOf(text, 20)}.json`);
    if (!fs.existsSync(file))
        fs.writeFileSync(file, text);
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


/***/ })

};
