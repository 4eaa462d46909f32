export const id = 453;
export const ids = [453];
export const modules = {

/***/ 6484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z_: () => (/* binding */ explainChanges),
/* harmony export */   qC: () => (/* binding */ withLeftBehind)
/* harmony export */ });
/* unused harmony export changedLines */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_parallel_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4358);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3059);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(561);
/* harmony import */ var _fixes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4272);
/* harmony import */ var _godebug_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5307);
/* harmony import */ var _part_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1685);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5020);
// What a change to a go, toolchain or godebug line does.











/** Compares the lines of two versions of a module file. */
function changedLines(before, after) {
    const [from, to] = [linesOf(before), linesOf(after)];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...to.keys(), ...from.keys()]).flatMap((key) => {
        const [old, now] = [from.get(key), to.get(key)];
        const directive = key === 'go' || key === 'toolchain' ? key : 'godebug';
        if (old?.value === now?.value)
            return [];
        return { directive, from: old?.value, to: now?.value, line: now?.line };
    });
}
function linesOf({ go, toolchain, godebug }) {
    const lines = new Map();
    if (go)
        lines.set('go', { ...go, value: go.value.text });
    if (toolchain) {
        const { value, line } = toolchain;
        lines.set('toolchain', { value: value === 'default' ? value : value.name, line });
    }
    for (const [key, { value, line }] of godebug) {
        lines.set(`godebug ${key}`, { value: `${key}=${value}`, line });
    }
    return lines;
}
/** Explains each module file whose lines changed. A new file has nothing to be compared with. */
async function explainChanges(views, changes, { withFixes } = { withFixes: true }) {
    const touched = changes.files && new Set(changes.files);
    const uses = views.flatMap((view) => [view.work ?? [], view.file].flat().map((file) => ({ file, view })));
    const byFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(uses, ({ file }) => file.path);
    const explained = await (0,_base_parallel_js__WEBPACK_IMPORTED_MODULE_0__/* .inParallel */ .H)(byFile, async ([name, users]) => {
        const text = !touched || touched.has(name) ? await changes.before(name) : undefined;
        if (text === undefined)
            return [];
        const [{ file: after, view }] = users;
        const governed = users.map((user) => user.view);
        const before = (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_2__/* .parseModuleFile */ .sU)(Buffer.from(text), name, `the earlier ${after.name}`);
        const lines = changedLines(before, after);
        if (lines.length === 0)
            return [];
        const decides = after.kind === 'work' || !view.work;
        const movesGoLine = after.kind === 'mod' && lines[0]?.directive === 'go';
        const change = {
            file: after.name,
            module: after.kind === 'mod' ? after.modulePath : undefined,
            line: lines.find(({ line }) => line)?.line ?? after.go?.line ?? 1,
            lines,
            removedSettings: [],
            ...(decides && (await buildEffects(before, after, view, governed))),
            language: movesGoLine ? await languageEffects(before, text, view, withFixes) : undefined,
        };
        return [change];
    });
    return explained.flat();
}
/** Adds to each raised go line what it leaves behind. Changes that break other modules come first. */
async function withLeftBehind(changes, views, context) {
    const files = new Map(views.flatMap(({ file, work = file }) => [file, work].map((f) => [f.name, f])));
    const survey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .once */ .Oo)(() => (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(async () => {
        const names = await (0,_repository_js__WEBPACK_IMPORTED_MODULE_9__/* .listRepository */ .j3)(context);
        // The parsers of YAML and TOML are loaded only here.
        const { findPins, oldPins } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(292), __webpack_require__.e(196)]).then(__webpack_require__.bind(__webpack_require__, 6196));
        const [pins, modules] = [findPins(names, context), (0,_repository_js__WEBPACK_IMPORTED_MODULE_9__/* .readModuleFiles */ .yW)(names, context)];
        return (file) => ({
            breaks: (0,_repository_js__WEBPACK_IMPORTED_MODULE_9__/* .leftBehind */ .aU)(file, modules),
            oldPins: oldPins(file, pins),
        });
    }));
    const all = [];
    for (const change of changes) {
        const file = files.get(change.file);
        const go = change.lines.find(({ directive }) => directive === 'go');
        if (file && go?.to && (!go.from || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)(go.from), (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)(go.to)))) {
            const of = await survey();
            all.push({ ...change, ...((0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .isKnown */ .q)(of) ? of(file) : { oldPins: of }) });
        }
        else
            all.push(change);
    }
    return all.sort((a, b) => (b.breaks?.length ?? 0) - (a.breaks?.length ?? 0));
}
/** The effects of the file that decides the toolchain and GODEBUG for the modules in `views`. */
async function buildEffects(before, after, first, views) {
    const [from, to] = [(0,_select_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleToolchain */ .my)(before).toolchain, (0,_select_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleToolchain */ .my)(after).toolchain];
    let removedSettings = [];
    const godebug = await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(async () => {
        const table = await first.godebugTable((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_2__/* .goVersionOf */ .aS)(before));
        removedSettings = [...table.removed]
            .filter(([, minor]) => Number(from.version.minor) < minor && minor <= Number(to.version.minor))
            // A setting that Go 1.27 removed had changed by 1.26, so a go line of 1.26 did not set it.
            .filter(([name, minor]) => Number((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_2__/* .goVersionOf */ .aS)(before).minor) < minor - 1 || before.godebug.has(name))
            .map(([name]) => name);
        if (changedLines(before, after).every(({ directive }) => directive === 'toolchain'))
            return [];
        const binaries = [];
        for (const view of views)
            binaries.push(await view.binaries());
        return (0,_godebug_js__WEBPACK_IMPORTED_MODULE_7__/* .flips */ .bI)(binaries.flat(), before, after, table);
    });
    const toolchain = from.name === to.name ? undefined : { from: from.name, to: to.name };
    return { toolchain, godebug, removedSettings };
}
async function languageEffects(before, textBefore, view, withFixes) {
    const [from, to] = [(0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_2__/* .goVersionOf */ .aS)(before), (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_2__/* .goVersionOf */ .aS)(view.file)];
    const loops = (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .perIteration */ .jG)(to) ? 'per-iteration' : 'shared';
    const compareFixes = async () => {
        const { now, atLine } = await view.fixes(from);
        // A higher go line only adds fixes. This also spares code that already uses the new language.
        if (now.length === 0 && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(from, to))
            return [];
        let earlier = await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(() => atLine());
        // If a dependency forced the go line up, only the earlier requirements allow the earlier line.
        const floor = (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .isKnown */ .q)(earlier) || view.work ? undefined : (await view.floor()).go;
        if (floor && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(from, (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)(floor)))
            earlier = await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(() => atLine(textBefore));
        if ((0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .isKnown */ .q)(earlier))
            return (0,_fixes_js__WEBPACK_IMPORTED_MODULE_6__/* .countFixes */ .nu)(earlier, now);
        const total = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(now.length, 'fix', 'fixes');
        const unknown = `it offers ${total} in all, but cannot run at go ${from.text}: ${earlier.unknown}`;
        return { unknown };
    };
    return {
        loopVariables: (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .perIteration */ .jG)(from) === (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .perIteration */ .jG)(to) ? undefined : loops,
        loops: (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .perIteration */ .jG)(to) && !(0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .perIteration */ .jG)(from) ? await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(() => view.loops()) : undefined,
        fixes: withFixes && !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .sameLanguage */ .zf)(from, to) ? await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(compareFixes) : undefined,
        importersNeed: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(to, _go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .GO_1_21 */ .Ni) ? undefined : to.text,
    };
}


/***/ }),

/***/ 561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xt: () => (/* binding */ oddFiles),
/* harmony export */   fB: () => (/* binding */ fileVersion),
/* harmony export */   jG: () => (/* binding */ perIteration)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _go_constraint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6811);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2054);
// Files whose `//go:build` line gives them a language version of their own.



/** From this version on, each iteration of a loop has its own variables. */
const LOOP_VARIABLES = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)('1.22');
/** Whether loop variables are per-iteration in a language version. */
function perIteration(v) {
    return !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .older */ .$L)(v, LOOP_VARIABLES);
}
/** The version that a file's own constraint gives it, as in `types.Info.FileVersions`. */
function fileVersion({ goBuild }) {
    const release = goBuild?.expr ? (0,_go_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .impliedRelease */ .eo)(goBuild.expr) : -1;
    // A file may go below its module's version, but not below 1.21, where this rule began.
    return release < 0 || release > 1e9 ? undefined : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .version */ .rE)(`1.${Math.max(release, 21)}`);
}
/** With more free tags than this, a file is taken to be buildable. */
const MAX_FREE_TAGS = 12;
function satisfiable(expr, toolchain) {
    const free = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)((0,_go_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsOf */ .Fg)(expr)).filter((tag) => (0,_go_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(tag) === undefined);
    if (free.length > MAX_FREE_TAGS)
        return true;
    return Array.from({ length: 2 ** free.length }, (_, bits) => bits).some((bits) => (0,_go_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(expr, (tag) => {
        const release = (0,_go_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(tag);
        if (release === undefined)
            return ((bits >> free.indexOf(tag)) & 1) === 1;
        return release >= 1 && release <= Number(toolchain.minor);
    }));
}
/** The files that differ from their module's language version, across all targets. */
function oddFiles(headers, module, toolchain) {
    return headers.flatMap((header) => {
        const declared = fileVersion(header);
        const { goBuild } = header;
        if (!declared || !goBuild?.expr || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .sameLanguage */ .zf)(declared, module))
            return [];
        const loops = perIteration(declared) ? 'per-iteration' : 'shared';
        return [
            {
                file: header.path,
                constraint: goBuild.text,
                language: (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .language */ .BH)(declared).text,
                loopVariables: perIteration(declared) === perIteration(module) ? undefined : loops,
                neverBuilt: !satisfiable(goBuild.expr, toolchain),
            },
        ];
    });
}


/***/ }),

/***/ 4272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nu: () => (/* binding */ countFixes),
  aq: () => (/* binding */ listFixes),
  lo: () => (/* binding */ listFixesAt)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
// EXTERNAL MODULE: ./src/fix/run/findings.ts + 2 modules
var run_findings = __webpack_require__(9457);
// EXTERNAL MODULE: ./src/fix/run/gofix.ts + 1 modules
var gofix = __webpack_require__(5828);
// EXTERNAL MODULE: ./src/fix/run/sources.ts
var sources = __webpack_require__(4435);
;// CONCATENATED MODULE: ./src/fix/run/count.ts





/** What the analyzers find in a whole module for one target, with no filter and no patch. */
async function listFindings(cmd, target) {
    const files = new Set(cmd.module.files);
    const listing = await (0,plan_packages/* listPackages */.Ad)(cmd, target, files);
    const { results, errors } = await (0,gofix/* goFix */.W)(listing, listing.packages, []);
    if (errors[0])
        throw new error/* UserError */.yo(errors[0].text);
    const { findings } = (0,run_findings/* readFindings */.R)(results, listing, listing.packages, (0,sources/* openSources */.Hv)());
    return findings.filter(({ file }) => files.has(file));
}

// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
;// CONCATENATED MODULE: ./src/report/fixes.ts
// The fixes that `go fix` offers at another go line, counted with a copy of the module file.









/** The analyzer's name for each fix on offer. */
async function listFixes(cmd, target) {
    return (await listFindings(cmd, target)).map(({ analyzer }) => analyzer);
}
/** The same with another go line, and with `goMod` in place of the go.mod if it is given. */
async function listFixesAt(cmd, target, go, goMod = external_node_fs_default().readFileSync(cmd.module.file.path, 'utf8')) {
    const { file, work } = cmd.module;
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-report-', async (dir) => {
        const write = (name, content) => {
            external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), content);
            return external_node_path_default().join(dir, name);
        };
        const copy = write('go.mod', withGoLine(goMod, file.name, go));
        let flags;
        let raised = cmd;
        if (work) {
            // A workspace takes no -modfile, and its go line must be at least that of each member.
            const Replace = { [cmd.toGoPath(file.path)]: copy };
            if ((0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(work), go)) {
                const text = withGoLine(external_node_fs_default().readFileSync(work.path, 'utf8'), work.name, go);
                raised = cmd.withWork(text);
                Replace[work.path] = write('go.work', text); // A vendored workspace uses no copy.
            }
            flags = [`-overlay=${write('overlay.json', JSON.stringify({ Replace }))}`];
        }
        else {
            // Another go line may call for more requirements, which -mod=mod adds to the copy.
            const sum = external_node_path_default().join(file.dir, 'go.sum');
            if ((0,files/* isFile */.fo)(sum))
                write('go.sum', external_node_fs_default().readFileSync(sum));
            const vendored = (0,files/* isFile */.fo)(external_node_path_default().join(file.dir, 'vendor', 'modules.txt'));
            flags = [`-modfile=${copy}`, ...(vendored ? [] : ['-mod=mod'])];
        }
        const run = (to, verb, ...args) => raised.run(to, verb, ...flags, ...args);
        const fixes = await listFixes({ ...cmd, run }, target);
        // -mod=mod also raises the go line to that of a dependency, which would give a wrong count.
        const used = (0,modfile/* goVersionOf */.aS)((0,modfile/* parseModuleFile */.sU)(external_node_fs_default().readFileSync(copy), copy, file.name));
        if ((0,version/* sameLanguage */.zf)(used, go))
            return fixes;
        throw new error/* UserError */.yo(`a dependency needs go ${used.text}`);
    });
}
/** A module file's text with another go line, and without a toolchain line that might not fit it. */
function withGoLine(text, name, go) {
    const file = (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), name, name);
    const lines = text.split('\n');
    if (file.toolchain)
        lines[file.toolchain.line - 1] = '';
    lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
    return `${lines.join('\n')}\n`;
}
/** Counts two lists of fixes by analyzer, with the most fixes afterwards first. */
function countFixes(before, after) {
    const tally = (list, name) => list.filter((other) => other === name).length;
    return (0,collections/* unique */.Am)([...before, ...after])
        .map((name) => ({ analyzer: name, before: tally(before, name), after: tally(after, name) }))
        .sort((a, b) => b.after - a.after || (0,collections/* byText */.z4)(a.analyzer, b.analyzer));
}


/***/ }),

/***/ 5307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ defaultsOf),
/* harmony export */   bI: () => (/* binding */ flips),
/* harmony export */   sW: () => (/* binding */ readGodebugTable)
/* harmony export */ });
/* unused harmony export parseGodebugTable */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2054);
// GODEBUG defaults: which a program gets, where each comes from, and which would change.






/** Reads the table from the toolchain's source, since no command prints it. */
function readGodebugTable(goroot) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(goroot, 'src', 'internal', 'godebugs', 'table.go');
    const table = parseGodebugTable((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readBytes */ .io)(file, file).toString());
    if (table.settings.size === 0)
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file} lists no GODEBUG settings.`);
    return table;
}
/** Parses lines such as `{Name: "panicnil", Package: "runtime", Changed: 21, Old: "1"},`. */
function parseGodebugTable(source) {
    const table = { settings: new Map(), removed: new Map() };
    for (const [, name = '', rest = ''] of source.matchAll(/^\s*\{Name: +"(\w+)",(.*)/gm)) {
        const fields = rest.replace(/\/\/.*/, '').matchAll(/(\w+): +"?([^",}]*)/g);
        const field = new Map(Array.from(fields, ([, key, value]) => [key, value]));
        const [pkg, removed] = [field.get('Package'), field.get('Removed')];
        if (removed)
            table.removed.set(name, Number(removed));
        if (!pkg)
            continue;
        const [changed, old] = [Number(field.get('Changed') ?? 0), field.get('Old') ?? ''];
        table.settings.set(name, { package: pkg, changed, old });
    }
    return table;
}
function settingOf(name, binary, table) {
    const info = table.settings.get(name);
    return {
        name,
        package: info?.package,
        changedIn: info?.changed ? `1.${info.changed}` : undefined,
        applies: !info || binary.links(info.package),
    };
}
/** The lines that name a setting or "default". A `//go:debug` line wins over the module file. */
function linesFor({ directives }, file) {
    const lines = [
        ...Array.from(file.godebug, ([key, line]) => ({
            key,
            ...line,
            file: file.name,
            origin: 'godebug line',
        })),
        ...directives.map((line) => ({ ...line, origin: '//go:debug' })),
    ];
    return new Map(lines.map((line) => [line.key, line]));
}
/**
 * Works defaults out by the go command's rule: each setting that changed after the go line's
 * version keeps its old value. The go command itself can tell only for a main package, and only
 * with the module file as it is now.
 */
function valuesOf(binary, file, table) {
    const lines = linesFor(binary, file);
    const named = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(lines.get('default')?.value.replace(/^go/, '') ?? '');
    const go = named ?? (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .goVersionOf */ .aS)(file);
    // The go command cannot read a prerelease such as 1.24rc1 here, and then keeps no old value.
    const minor = go.kind ? Infinity : Number(go.minor);
    const values = new Map();
    for (const [name, { changed, old }] of table.settings)
        if (minor < changed)
            values.set(name, old);
    for (const [name, { value }] of lines)
        if (name !== 'default')
            values.set(name, value);
    return new Map([...values].sort(([a], [b]) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .byText */ .z4)(a, b)));
}
/** A binary's defaults. `file` is the go.work that lists its module, or else its go.mod. */
function defaultsOf(binary, file, table) {
    const lines = linesFor(binary, file);
    const listed = binary.listed
        ?.split(',')
        .filter(Boolean)
        .map((pair) => pair.split('='));
    return (listed ?? [...valuesOf(binary, file, table)]).map(([name = '', value = '']) => {
        const setting = { ...settingOf(name, binary, table), value };
        if (name === 'fips140' && !lines.has(name)) {
            return { ...setting, origin: 'environment', source: 'GOFIPS140' };
        }
        const line = lines.get(name) ?? lines.get('default');
        if (!line) {
            const place = file.go ? `${file.name}:${file.go.line}` : file.name;
            return { ...setting, origin: 'go line', source: `${place} (go ${(0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .goVersionOf */ .aS)(file).text})` };
        }
        const note = line.key === 'default' ? ` (default=${line.value})` : '';
        return { ...setting, origin: line.origin, source: `${line.file}:${line.line}${note}` };
    });
}
/** The defaults that differ between two versions of a module file. */
function flips(binaries, before, after, table) {
    const hasPrograms = binaries.some(({ importPath }) => importPath);
    const all = binaries.flatMap((binary) => {
        const [from, to] = [valuesOf(binary, before, table), valuesOf(binary, after, table)];
        return ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...from.keys(), ...to.keys()])
            .filter((name) => from.get(name) !== to.get(name))
            .map((name) => ({
            program: binary.importPath,
            flip: { ...settingOf(name, binary, table), from: from.get(name), to: to.get(name) },
        }))
            // Beside programs, a library adds only the settings that apply to it.
            .filter(({ program, flip }) => program ?? (flip.applies || !hasPrograms)));
    });
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(all, ({ flip }) => JSON.stringify([flip.name, flip.from, flip.to]));
    return Array.from(groups.values(), (group) => {
        const affected = group.filter(({ flip }) => flip.applies);
        return {
            ...group[0].flip,
            applies: affected.length > 0,
            programs: group.flatMap(({ program }) => program ?? []),
            affectedPrograms: affected.flatMap(({ program }) => program ?? []),
            affectsLibrary: affected.some(({ program }) => !program),
        };
    }).sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .byText */ .z4)(a.name, b.name));
}


/***/ }),

/***/ 1236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ settingTables),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   FG: () => (/* binding */ whyUnknown),
/* harmony export */   N4: () => (/* binding */ gainText),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   UX: () => (/* binding */ fixTable),
/* harmony export */   XE: () => (/* binding */ applyingNames),
/* harmony export */   hd: () => (/* binding */ audience),
/* harmony export */   oA: () => (/* binding */ MAX_NAMES),
/* harmony export */   pX: () => (/* binding */ MAX_ROWS)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _part_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1685);
// Pieces that several parts of the report use.




/** Tables stop here. `--json` has every row. */
const MAX_ROWS = 50;
/** A sentence names this many settings, and counts the rest. */
const MAX_NAMES = 5;
/** Stands in for a part that could not be worked out. */
function whyUnknown({ unknown }) {
    return `not known (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(unknown, 500)})`;
}
/** A part's text, or why it is not known. */
function shown(part, show) {
    return (0,_part_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnown */ .q)(part) ? show(part) : [whyUnknown(part)];
}
/** The programs, and perhaps the library, that a setting applies to. */
function audience(programs, library) {
    const names = (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .someCodes */ .Ji)(programs, 3);
    return library ? [...names, `${names.length > 0 ? ', and ' : ''}the library's tests`] : names;
}
/** A program as `go build` takes it in its module: ./cmd/api for example.com/shop/cmd/api. */
function shortName(importPath, modulePath) {
    const isBelow = modulePath && importPath.startsWith(`${modulePath}/`);
    return isBelow ? `.${importPath.slice(modulePath.length)}` : importPath;
}
/** The settings that change for a package that the code uses. */
function applyingNames(flips) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(flips.filter(({ applies }) => applies).map(({ name }) => name));
}
/** A table of the settings that apply, and the others folded away under their count. */
function settingTables(rows, more) {
    const applying = rows.filter(({ applies }) => applies);
    const others = rows.filter(({ applies }) => !applies);
    const blocks = applying.length > 0 ? [settingTable(applying, more)] : [];
    if (others.length === 0)
        return blocks;
    const settings = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(others.length, applying.length > 0 ? 'other setting' : 'setting');
    const details = `${settings}, for packages that the code does not use`;
    return [...blocks, { details, blocks: [settingTable(others, more)], minor: true }];
}
function settingTable(settings, more) {
    const hasAudience = settings.some(({ applies, appliesTo }) => applies && appliesTo);
    const audienceColumn = hasAudience ? ['Applies to'] : [];
    const rows = settings.map((row) => [
        (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(row.label),
        row.package ? (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(row.package) : '',
        ...row.cells,
        ...(hasAudience ? [row.appliesTo ?? ''] : []),
        releaseLink(row.changedIn),
    ]);
    return {
        columns: ['GODEBUG setting', 'Package', ...more, ...audienceColumn, 'Changed in'],
        rows: (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .firstRows */ .C)(rows, MAX_ROWS),
    };
}
/** Go's page says what each setting does, in a section for each release. */
function releaseLink(version) {
    const page = 'https://go.dev/doc/godebug';
    if (!version)
        return (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)('not changed', `${page}#history`);
    return (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(`Go ${version}`, `${page}#go-${version.replace('.', '')}`);
}
/** Such as "2 new fixes (5 in all)". */
function gainText(fixes) {
    const [before, after] = [totalFixes(fixes, 'before'), totalFixes(fixes, 'after')];
    if (after === before)
        return 'no new fixes';
    const gain = after > before
        ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(after - before, 'new fix', 'new fixes')
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(before - after, 'fix fewer', 'fixes fewer');
    return before === 0 ? gain : `${gain} (${after} in all)`;
}
function totalFixes(counts, at) {
    return counts.reduce((sum, row) => sum + row[at], 0);
}
/** A table of the analyzers whose count differs, if any does. */
function fixTable(counts, before, after) {
    const rows = counts
        .filter((n) => n.before !== n.after)
        .map((n) => [(0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(n.analyzer), `${n.before}`, `${n.after}`]);
    return rows.length > 0 ? [{ columns: ['go fix analyzer', before, after], rows }] : [];
}


/***/ }),

/***/ 3251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ viewModule)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var plan_toolchain = __webpack_require__(2200);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/go/ports.ts
var ports = __webpack_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __webpack_require__(5182);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __webpack_require__(3059);
// EXTERNAL MODULE: ./src/report/files.ts
var files = __webpack_require__(561);
// EXTERNAL MODULE: ./src/report/fixes.ts + 1 modules
var fixes = __webpack_require__(4272);
// EXTERNAL MODULE: ./src/go/list.ts
var list = __webpack_require__(2784);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
;// CONCATENATED MODULE: ./src/report/floor.ts
// How low a go line could go, as far as dependencies are concerned.




/** Windows limits the length of a command line. */
const PATHS_PER_COMMAND = 200;
/** Asks for the required modules by name, which works for vendored builds too, unlike "all". */
async function dependencyFloor(cmd, target) {
    const requires = cmd.module.file.requires.filter((modulePath) => /^\w/.test(modulePath));
    const binding = [];
    for (let i = 0; i < requires.length; i += PATHS_PER_COMMAND) {
        const paths = requires.slice(i, i + PATHS_PER_COMMAND);
        const fields = '-json=Path,Version,GoVersion,Error';
        const listed = await (0,list/* goList */.b0)(cmd, target, '-m', fields, ...paths);
        for (const { Path, Version, GoVersion, Error } of listed) {
            const go = (0,version/* parseVersion */.ot)((0,json/* textOf */.b6)(GoVersion));
            if (!go && (0,json/* isRecord */.u4)(Error))
                throw new error/* UserError */.yo((0,json/* textOf */.b6)(Error.Err));
            const name = [Path, Version].map(json/* textOf */.b6).filter(Boolean).join('@');
            if (go && !(0,version/* older */.$L)(go, version/* GO_1_21 */.Ni))
                binding.push({ go, name });
        }
    }
    const [highest] = binding.sort((a, b) => (0,version/* compare */.UD)(b.go, a.go));
    const setBy = binding.filter(({ go }) => go.text === highest?.go.text).map(({ name }) => name);
    return { go: highest?.go.text, setBy };
}

// EXTERNAL MODULE: ./src/report/godebug.ts
var godebug = __webpack_require__(5307);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
;// CONCATENATED MODULE: ./src/report/loops.ts
// The loops that behave differently from go 1.22 on. The compiler knows which they are.




const REMARK = /^(.+?\.go):(\d+):\d+: loop variable (\S+) now per-iteration/gm;
/** Compiles a module and its tests. Files in `except` have a language version of their own. */
async function changedLoops(cmd, target, except, workspace) {
    // Unlike `go build`, this compiles the tests too, and links nothing.
    const flags = ['-export', '-test', '-pgo=off', '-gcflags=-d=loopvar=2 -N -l -dwarf=false'];
    const result = await cmd.run(target, 'list', ...flags, './...');
    const files = new Set(cmd.module.files);
    for (const file of except)
        files.delete(file);
    const remarks = Array.from(result.stderr.matchAll(REMARK), ([, file = '', line, name = '']) => ({
        file: cmd.fromGoPath(file),
        line: Number(line),
        name,
    })).filter(({ file }) => files.has(file));
    if (result.status !== 0 && remarks.length === 0)
        throw new error/* UserError */.yo((0,retry/* explainFailure */.SP)(result));
    return Array.from((0,collections/* groupBy */.$z)(remarks, ({ file, line }) => `${file}:${line}`).values(), (group) => ({
        file: (0,base_files/* relative */.V8)(workspace, group[0].file),
        line: group[0].line,
        variables: (0,collections/* unique */.Am)(group.map(({ name }) => name)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file) || a.line - b.line);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/report/programs.ts
// A module's programs and library packages, and the packages that each of them links.





const FIELDS = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';
/** Lists the programs that any of the targets builds, and then the library, if there is one. */
async function listBinaries(cmd, targets, workspace) {
    // The pattern also matches code that git ignores, such as Go files in node_modules.
    const moduleDirs = new Set(cmd.module.files.map((file) => external_node_path_default().dirname(file)));
    const packages = new Map();
    for (const target of targets) {
        // Without its dependencies, the go command can still list the module's own packages.
        const listed = await (0,list/* goList */.b0)(cmd, target, `${FIELDS},Deps,DepsErrors`, './...').catch(async () => (await (0,list/* goList */.b0)(cmd, target, '-find', FIELDS, './...')).map((pkg) => ({
            ...pkg,
            DepsErrors: [],
        })));
        for (const first of listed) {
            const [importPath, dir] = [(0,json/* textOf */.b6)(first.ImportPath), cmd.fromGoPath((0,json/* textOf */.b6)(first.Dir))];
            if (!moduleDirs.has(dir))
                continue;
            const pkg = packages.get(importPath) ?? {
                dir,
                first,
                deps: new Set(['runtime']),
                incomplete: false,
            };
            for (const dep of (0,json/* textsOf */.CB)(first.Deps))
                pkg.deps.add(dep);
            pkg.incomplete ||= 'DepsErrors' in first;
            packages.set(importPath, pkg);
        }
    }
    const linksOf = (roots) => (importPath) => roots.some(({ deps, incomplete }) => incomplete || deps.has(importPath));
    const mains = [...packages].filter(([, { first }]) => first.Name === 'main');
    const programs = mains.map(([importPath, pkg]) => ({
        importPath,
        listed: (0,json/* textOf */.b6)(pkg.first.DefaultGODEBUG),
        directives: directivesOf(pkg, workspace),
        links: linksOf([pkg]),
    }));
    const library = [...packages]
        .filter(([name, { first }]) => first.Name !== 'main' && !mains.some(([, m]) => m.deps.has(name)))
        .map(([, pkg]) => pkg);
    return library.length > 0 ? [...programs, { directives: [], links: linksOf(library) }] : programs;
}
function directivesOf({ dir, first }, workspace) {
    return [first.GoFiles, first.CgoFiles]
        .flatMap(json/* textsOf */.CB)
        .sort()
        .map((name) => external_node_path_default().join(dir, name))
        .flatMap((file) => (0,source/* readHeader */.ay)(file).debug.map((d) => ({ ...d, file: (0,base_files/* relative */.V8)(workspace, file) })));
}

;// CONCATENATED MODULE: ./src/report/module.ts
// What the report asks about one module. Each question is put to the go command once, if at all.















/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }, selection) {
    const decides = work ?? file;
    // Unless something else chose the job's toolchain, the go command would switch for this module.
    const held = selection.explicit || selection.setting || decides.path === selection.file?.path;
    const { toolchain } = selection;
    const suffices = held ? (0,decide/* builds */.GW)(toolchain.version, decides) : !(0,lines/* switchFrom */.XV)(toolchain, decides);
    return suffices ? selection : (0,lines/* moduleToolchain */.my)(decides);
}
/** Prepares the questions. Nothing is installed or run until one is asked. */
function viewModule(module, config) {
    const { context, installer, selection, options } = config;
    const { pathOnly } = selection;
    const chosen = toolchainOf(module, selection);
    const { toolchain, reason } = chosen;
    const native = (0,command/* defaultTarget */.z)(context, installer.platform);
    const commandFor = async (wanted) => (0,command/* goCommandFor */.P)(module, await installer.install(wanted), options.tags, context);
    const cmd = (0,collections/* once */.Oo)(() => commandFor({ ...chosen, pathOnly }));
    /** The gate's Go, unless that is too old for the go line `go`. */
    const fixCommand = async (go) => {
        const fixer = await (0,plan_toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log);
        if (!(0,version/* older */.$L)(fixer.toolchain.version, go))
            return commandFor(fixer);
        return (0,version/* older */.$L)(toolchain.version, go) ? commandFor({ toolchain: (0,version/* release */._r)(go), pathOnly }) : cmd();
    };
    const fixesNow = new Map();
    const headers = module.files.map((file) => (0,source/* readHeader */.ay)(file));
    const cover = async (files) => {
        const command = await cmd();
        return (0,ports/* coveringPorts */.Gy)(command.build(native), await (0,ports/* listPorts */.jW)(command.go, context.env), files);
    };
    const targets = (0,collections/* once */.Oo)(() => cover(headers));
    const tableAt = (0,collections/* memoize */.Bj)(godebug/* readGodebugTable */.sW);
    return {
        ...module,
        toolchain,
        reason,
        headers,
        /** The targets that cover the given files. */
        cover,
        targets,
        floor: (0,collections/* once */.Oo)(async () => dependencyFloor(await cmd(), native)),
        /** The loops that go 1.22 changes, given that the go line is at least that. */
        async loops() {
            const ownVersion = headers.filter(files/* fileVersion */.fB).map(({ path }) => path);
            return changedLoops(await cmd(), native, ownVersion, context.workspace);
        },
        binaries: (0,collections/* once */.Oo)(async () => {
            if ((0,version/* older */.$L)(toolchain.version, version/* GO_1_21 */.Ni)) {
                throw new error/* UserError */.yo(`GODEBUG defaults need Go 1.21 or later, and this is ${toolchain.name}`);
            }
            return listBinaries(await cmd(), await targets().catch(() => [native]), context.workspace);
        }),
        /** The table of a toolchain that knows every setting up to the go line `go`. */
        async godebugTable(go = toolchain.version) {
            const command = (0,version/* older */.$L)(toolchain.version, (0,version/* language */.BH)(go)) ? fixCommand(go) : cmd();
            return tableAt((await command).go.goroot);
        },
        /** The fixes on offer now, and a way to list those at the go line `go` with the same Go. */
        async fixes(go) {
            const command = await fixCommand(go);
            const now = fixesNow.get(command.go.goroot) ?? (0,fixes/* listFixes */.aq)(command, native);
            fixesNow.set(command.go.goroot, now);
            return {
                now: await now,
                atLine: (goMod) => (0,fixes/* listFixesAt */.lo)(command, native, go, goMod),
            };
        },
    };
}


/***/ }),

/***/ 1685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ attempt),
/* harmony export */   q: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _install_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8217);


/** Whether a part was worked out. */
function isKnown(part) {
    return !('unknown' in part);
}
/** Works a part out. One that fails does not take the rest of the report with it. */
async function attempt(step) {
    try {
        return await step();
    }
    catch (error) {
        if (error instanceof _install_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .VerificationError */ .mk)
            throw error;
        return { unknown: (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
    }
}


/***/ }),

/***/ 5020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DR: () => (/* binding */ filesBelow),
/* harmony export */   Jm: () => (/* binding */ isBehind),
/* harmony export */   LX: () => (/* binding */ localModules),
/* harmony export */   aU: () => (/* binding */ leftBehind),
/* harmony export */   j3: () => (/* binding */ listRepository),
/* harmony export */   u9: () => (/* binding */ orNone),
/* harmony export */   yW: () => (/* binding */ readModuleFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3073);
/* harmony import */ var _go_find_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(827);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2054);
// The rest of the repository: its files, and the modules that depend on one another by path.








/** The files that git does not ignore, or without git every file. Paths are absolute. */
async function listRepository(context) {
    const { repository } = context;
    if (!(0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)(repository))
        return filesBelow(repository).sort();
    const flags = ['-z', '--cached', '--others', '--exclude-standard'];
    const names = (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runGit */ .EO)(context, 'ls-files', ...flags)).split('\0').filter(Boolean);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name))).sort();
}
/** Every file below a directory. Links to directories are not followed. */
function filesBelow(dir) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir).flatMap((entry) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, entry.name);
        return entry.isDirectory() ? filesBelow(file) : file;
    });
}
/** What is read, or nothing where the user's file cannot be read for sure. */
function orNone(read, onFault) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        onFault?.(error);
        return [];
    }
}
/** The valid go.mod files among `files`, and their go.work files, which git often ignores. */
function readModuleFiles(files, context) {
    const mods = files.filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === 'go.mod');
    const works = mods.flatMap((file) => ['', context.settings.get('GOWORK')].flatMap((gowork) => (0,_go_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findGoWork */ .p)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), gowork) ?? []));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...works, ...mods]).flatMap((file) => orNone(() => [(0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_5__/* .readModuleFile */ .LI)(file, context.workspace)]));
}
/** The directories of the modules that a file builds from source: members and replacements. */
function localModules({ uses, replacements }) {
    return [...uses, ...replacements];
}
/** Whether the go command refuses a file at go line `own` that builds a module at `other`. */
function isBehind(own, other) {
    return !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)(other, _go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .GO_1_21 */ .Ni) && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_6__/* .older */ .$L)(own, other);
}
/** The names of the files among `all` that do not load until they follow a module's go line. */
function leftBehind(module, all) {
    return all
        .filter((other) => module.kind === 'mod' && localModules(other).includes(module.dir))
        .filter((other) => isBehind((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_5__/* .goVersionOf */ .aS)(other), (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_5__/* .goVersionOf */ .aS)(module)))
        .map(({ name }) => name);
}


/***/ })

};
