export const id = 458;
export const ids = [458];
export const modules = {

/***/ 5222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportStep: () => (/* binding */ reportStep)
});

// EXTERNAL MODULE: ./src/error.ts
var src_error = __webpack_require__(1557);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/document.ts
var src_document = __webpack_require__(7078);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/words.ts
var words = __webpack_require__(5846);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/fix/toolchain.ts
var fix_toolchain = __webpack_require__(2376);
// EXTERNAL MODULE: ./src/go/modfile.ts + 1 modules
var modfile = __webpack_require__(1228);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
// EXTERNAL MODULE: ./src/go/ports.ts
var ports = __webpack_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/go/tree.ts
var tree = __webpack_require__(212);
// EXTERNAL MODULE: ./src/go/unit.ts
var go_unit = __webpack_require__(5974);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __webpack_require__(5182);
// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __webpack_require__(3059);
// EXTERNAL MODULE: ./src/go/constraint.ts
var constraint = __webpack_require__(6811);
;// CONCATENATED MODULE: ./src/report/files.ts
// Files whose `//go:build` line gives them a language version of their own.



/** From this version on, each iteration of a loop has its own variables. */
const LOOP_VARIABLES = (0,version/* version */.rE)('1.22');
/** Whether loop variables are per-iteration in a language version. */
function perIteration(v) {
    return !(0,version/* older */.$L)(v, LOOP_VARIABLES);
}
/** The version that a file's own constraint gives it, as in `types.Info.FileVersions`. */
function fileVersion({ goBuild }) {
    const release = goBuild?.expr ? (0,constraint/* impliedRelease */.eo)(goBuild.expr) : -1;
    // A file may go below its module's version, but not below 1.21, where this rule began.
    return release < 0 || release > 1e9 ? undefined : (0,version/* version */.rE)(`1.${Math.max(release, 21)}`);
}
/** With more free tags than this, a file is taken to be buildable. */
const MAX_FREE_TAGS = 12;
function satisfiable(expr, toolchain) {
    const free = (0,collections/* unique */.Am)((0,constraint/* tagsOf */.Fg)(expr)).filter((tag) => (0,constraint/* releaseOf */.l7)(tag) === undefined);
    if (free.length > MAX_FREE_TAGS)
        return true;
    return Array.from({ length: 2 ** free.length }, (_, bits) => bits).some((bits) => (0,constraint/* holds */.v9)(expr, (tag) => {
        const release = (0,constraint/* releaseOf */.l7)(tag);
        if (release === undefined)
            return ((bits >> free.indexOf(tag)) & 1) === 1;
        return release >= 1 && release <= Number(toolchain.minor);
    }));
}
/** The files that differ from their module's language version, across all targets. */
function oddFiles(headers, module, toolchain) {
    return headers.flatMap((header) => {
        const own = fileVersion(header);
        const { goBuild } = header;
        if (!own || !goBuild?.expr || (0,version/* sameLanguage */.zf)(own, module))
            return [];
        const loops = perIteration(own) ? 'per-iteration' : 'shared';
        return [
            {
                file: header.path,
                constraint: goBuild.text,
                language: (0,version/* language */.BH)(own).text,
                loopVariables: perIteration(own) === perIteration(module) ? undefined : loops,
                neverBuilt: !satisfiable(goBuild.expr, toolchain),
            },
        ];
    });
}

// EXTERNAL MODULE: ./src/go/list.ts
var list = __webpack_require__(2784);
// EXTERNAL MODULE: ./src/json.ts
var json = __webpack_require__(8301);
;// CONCATENATED MODULE: ./src/report/floor.ts
// How low a go line could go, as far as dependencies are concerned.




/** Windows limits the length of a command line. */
const PATHS_PER_COMMAND = 200;
/** Asks for the required modules by name, which works for vendored builds too, unlike "all". */
async function dependencyFloor(unit, target) {
    const requires = unit.module.file.requires.filter((modulePath) => /^\w/.test(modulePath));
    const binding = [];
    for (let i = 0; i < requires.length; i += PATHS_PER_COMMAND) {
        const paths = requires.slice(i, i + PATHS_PER_COMMAND);
        const fields = '-json=Path,Version,GoVersion,Error';
        const listed = await (0,list/* goList */.b)(unit, target, '-m', fields, ...paths);
        for (const { Path, Version, GoVersion, Error } of listed) {
            const go = (0,version/* parseVersion */.ot)((0,json/* textOf */.b6)(GoVersion));
            if (!go && (0,json/* isRecord */.u4)(Error))
                throw new src_error/* UserError */.yo((0,json/* textOf */.b6)(Error.Err));
            const name = [Path, Version].map(json/* textOf */.b6).filter(Boolean).join('@');
            if (go && !(0,version/* older */.$L)(go, version/* GO_1_21 */.Ni))
                binding.push({ go, name });
        }
    }
    const [highest] = binding.sort((a, b) => (0,version/* compare */.UD)(b.go, a.go));
    const setBy = binding.filter(({ go }) => go.text === highest?.go.text).map(({ name }) => name);
    return { go: highest?.go.text, setBy };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/report/godebug.ts
// The GODEBUG defaults of main packages. Values come from the go command; we only add origins.






/** Lists the main packages that any of the targets builds, each as the first of them has it. */
async function listPrograms(unit, targets, workspace) {
    const programs = new Map();
    for (const target of targets) {
        const fields = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';
        for (const pkg of await (0,list/* goList */.b)(unit, target, '-find', fields, './...')) {
            const importPath = (0,json/* textOf */.b6)(pkg.ImportPath);
            if (pkg.Name !== 'main' || programs.has(importPath))
                continue;
            const files = [pkg.GoFiles, pkg.CgoFiles].flatMap(json/* textsOf */.CB).sort();
            const explain = origins(unit, files.map((f) => external_node_path_default().join((0,json/* textOf */.b6)(pkg.Dir), f)), workspace);
            const pairs = (0,json/* textOf */.b6)(pkg.DefaultGODEBUG).split(',').filter(Boolean);
            const defaults = pairs.map((pair) => {
                const [name = '', value = ''] = pair.split('=');
                return { name, value, ...explain(name) };
            });
            programs.set(importPath, { importPath, defaults });
        }
    }
    return [...programs.values()];
}
/** A setting's own line wins over a "default" line, and //go:debug over the module file. */
function origins({ module }, files, workspace) {
    const file = module.work ?? module.file;
    const lines = new Map();
    const add = (origin, name, key, value, line) => lines.set(key, {
        origin,
        source: `${name}:${line}${key === 'default' ? ` (default=${value})` : ''}`,
    });
    for (const [key, { value, line }] of file.godebug) {
        add('godebug line', file.name, key, value, line);
    }
    for (const header of files.map(source/* readHeader */.ay)) {
        for (const { key, value, line } of header.debug) {
            add('//go:debug', (0,src_files/* relative */.V8)(workspace, header.path), key, value, line);
        }
    }
    const where = file.go ? `${file.name}:${file.go.line}` : file.name;
    const goLine = { origin: 'go line', source: `${where} (go ${(0,modfile/* goVersionOf */.aS)(file).text})` };
    return (name) => lines.get(name) ?? lines.get('default') ?? goLine;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/fix/diagnostics.ts
var fix_diagnostics = __webpack_require__(2767);
// EXTERNAL MODULE: ./src/fix/gofix.ts
var gofix = __webpack_require__(5230);
// EXTERNAL MODULE: ./src/fix/packages.ts
var fix_packages = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/fix/sources.ts
var fix_sources = __webpack_require__(6705);
// EXTERNAL MODULE: ./src/fix/stderr.ts
var fix_stderr = __webpack_require__(4419);
;// CONCATENATED MODULE: ./src/report/raise.ts
// What raising the go line would do, worked out on a copy of the module file.














/** A module file's text with another go line. The toolchain line goes, lest it be redundant. */
function withGoLine(text, file, go) {
    const lines = text.split('\n');
    if (file.toolchain)
        lines[file.toolchain.line - 1] = '';
    lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
    return `${lines.join('\n')}\n`;
}
/** Calls `step` with a function that makes a unit see its module with the go line raised. */
async function whileRaised({ file, work }, go, step) {
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'gotoolchain-report-'));
    const copy = (original) => {
        const to = external_node_path_default().join(dir, `go.${original.kind}`);
        const line = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(original), go) ? go : (0,modfile/* goVersionOf */.aS)(original);
        external_node_fs_default().writeFileSync(to, withGoLine(external_node_fs_default().readFileSync(original.path, 'utf8'), original, line));
        return to;
    };
    try {
        let flags;
        if (work) {
            // A workspace takes no -modfile, and its own go line has to keep up with its members'.
            const overlay = external_node_path_default().join(dir, 'overlay.json');
            const Replace = { [file.path]: copy(file), [work.path]: copy(work) };
            external_node_fs_default().writeFileSync(overlay, JSON.stringify({ Replace }));
            flags = [`-overlay=${overlay}`];
        }
        else {
            // Raising an old go line calls for more requirements, which the go command adds to the copy.
            const sum = external_node_path_default().join(file.dir, 'go.sum');
            if ((0,src_files/* isFile */.fo)(sum))
                external_node_fs_default().writeFileSync(external_node_path_default().join(dir, 'go.sum'), external_node_fs_default().readFileSync(sum));
            const vendored = (0,src_files/* stat */.w6)(external_node_path_default().join(file.dir, 'vendor', 'modules.txt'));
            flags = [`-modfile=${copy(file)}`, ...(vendored ? [] : ['-mod=mod'])];
        }
        return await step((unit) => ({
            ...unit,
            run: (target, verb, ...args) => unit.run(target, verb, ...flags, ...args),
        }));
    }
    finally {
        (0,src_files/* discard */.vf)(dir);
    }
}
/** Compares programs' defaults before and after. */
function flips(before, after) {
    const later = new Map(after.map(({ importPath, defaults }) => [importPath, defaults]));
    const changed = before.flatMap(({ importPath, defaults }) => defaults.flatMap(({ name, value: from }) => {
        const to = later.get(importPath)?.find((other) => other.name === name)?.value;
        return to === from ? [] : { name, from, to, importPath };
    }));
    return Array.from((0,collections/* groupBy */.$z)(changed, ({ name, from, to }) => [name, from, to].join()).values(), (same) => {
        const { name, from, to } = same[0];
        return { name, from, to, programs: same.map(({ importPath }) => importPath) };
    });
}
/** Counts the fixes on offer for one target. */
async function countFixes(now, raised, target) {
    const sources = (0,fix_sources/* openSources */.H)();
    const analyzersOf = async (unit) => {
        const all = await (0,fix_packages/* listPackages */.Ad)(unit, target);
        if (all.length === 0)
            return [];
        const { status, stdout, stderr } = await (0,gofix/* goFixFor */.jv)(unit, target, [], all)('-json', all);
        if (status !== 0) {
            throw new src_error/* UserError */.yo((0,fix_stderr/* parseStderr */.q)(stderr).complaints[0]?.text ?? 'go fix failed');
        }
        const { diagnostics } = (0,fix_diagnostics/* parseDiagnostics */.y)(stdout);
        return (0,fix_diagnostics/* toFindings */.S)(diagnostics, all, (0,platform/* platformName */.$r)(target), sources).map((f) => f.analyzer);
    };
    const [before, after] = [await analyzersOf(now), await analyzersOf(raised)];
    const tally = (list, name) => list.filter((other) => other === name).length;
    return (0,collections/* unique */.Am)([...before, ...after])
        .map((analyzer) => ({ analyzer, now: tally(before, analyzer), raised: tally(after, analyzer) }))
        .sort((a, b) => b.raised - a.raised || (0,collections/* byText */.z4)(a.analyzer, b.analyzer));
}

;// CONCATENATED MODULE: ./src/report/report.ts
// The compatibility report: what the go line means for each module, and what raising it would do.


















/** Whether a part was worked out. */
function isKnown(part) {
    return !('unknown' in part);
}
async function attempt(step) {
    try {
        return await step();
    }
    catch (error) {
        if (error instanceof failure/* VerificationError */.mk)
            throw error;
        return { unknown: (0,src_error/* messageOf */.bD)(error) };
    }
}
/** Builds the report. It changes nothing in the checkout. */
async function buildReport(reporter) {
    const { modules, broken } = (0,go_modules/* findModules */.t)(reporter.context);
    const headersOf = (0,collections/* memoize */.Bj)((module) => (0,tree/* sourceFilesBelow */.Mj)(module.root, module.file).map(source/* readHeader */.ay));
    const reports = [];
    for (const module of modules)
        reports.push(await describe(module, headersOf(module), reporter));
    const targets = await attempt(async () => {
        const [first] = modules;
        if (!first)
            throw new src_error/* UserError */.yo('there is no go.mod at or below the working directory');
        return cover(await unitOf(first, reporter), modules.flatMap(headersOf), reporter);
    });
    return { modules: reports, targets, unreadable: broken.map(({ error }) => error.message) };
}
/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }, selection) {
    const decides = work ?? file;
    // Unless something else chose the job's toolchain, the go command would switch for this module.
    const held = selection.explicit || selection.setting || decides.path === selection.file?.path;
    const { toolchain } = selection;
    const suffices = held ? (0,decide/* builds */.G)(toolchain.version, decides) : !(0,lines/* switchFrom */.XV)(toolchain, decides);
    return suffices ? selection : (0,lines/* moduleToolchain */.my)(decides);
}
async function unitOf(module, { selection, installer, options, context }) {
    const go = await installer.install({
        ...toolchainOf(module, selection),
        pathOnly: selection.pathOnly,
    });
    return (0,go_unit/* openUnit */.Tk)(module, go, options.tags, context);
}
async function cover(unit, headers, { context, installer }) {
    const first = unit.build((0,go_unit/* defaultTarget */.zo)(context, installer.platform));
    return (0,ports/* coveringPorts */.Gy)(first, await (0,ports/* listPorts */.jW)(unit.go, context.env), headers);
}
async function describe(module, headers, reporter) {
    const { context, installer, selection, options } = reporter;
    const { workspace, log } = context;
    const { file } = module;
    log.info(`Reporting on ${file.name}`);
    const { toolchain, reason } = toolchainOf(module, selection);
    const own = (0,version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file));
    const native = (0,go_unit/* defaultTarget */.zo)(context, installer.platform);
    const unit = () => unitOf(module, reporter);
    const targets = await attempt(async () => cover(await unit(), headers, reporter));
    const programsOf = (of) => {
        if ((0,version/* older */.$L)(toolchain.version, version/* GO_1_21 */.Ni)) {
            throw new src_error/* UserError */.yo('GODEBUG defaults came with Go 1.21');
        }
        return listPrograms(of, isKnown(targets) ? targets : [native], workspace);
    };
    const programs = await attempt(async () => programsOf(await unit()));
    const raise = (to) => whileRaised(module, to, async (raised) => ({
        to: to.text,
        loopVariablesChange: perIteration(to) !== perIteration(own),
        godebug: isKnown(programs)
            ? await attempt(async () => flips(programs, await programsOf(raised(await unit()))))
            : programs,
        fixes: await attempt(async () => {
            let fixer = await (0,fix_toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, log);
            if ((0,version/* older */.$L)(fixer.toolchain.version, to))
                fixer = { toolchain };
            const checking = (0,go_unit/* openUnit */.Tk)(module, await installer.install(fixer), options.tags, context);
            return countFixes(checking, raised(checking), native);
        }),
    }));
    const family = (0,version/* language */.BH)(toolchain.version);
    // A release candidate cannot build a module that asks for its family's first release.
    const line = toolchain.version.kind ? toolchain.version : (0,version/* release */._r)(family).version;
    const named = file.toolchain?.value;
    return {
        path: file.modulePath,
        file: file.name,
        goLine: file.go?.value.text,
        toolchainLine: typeof named === 'object' ? named.name : named,
        language: own.text,
        toolchain: toolchain.name,
        reason,
        files: oddFiles(headers, own, toolchain.version).map((odd) => ({
            ...odd,
            file: (0,src_files/* relative */.V8)(workspace, odd.file),
        })),
        programs,
        floor: await attempt(async () => dependencyFloor(await unit(), native)),
        targets,
        raise: (0,version/* older */.$L)(own, family) ? await attempt(() => raise(line)) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/report/layout.ts
// How the report reads: one module in full, or a table of many with the details folded away.





const MAX_ROWS = 50;
/** Lays the report out. */
function layOut({ modules, targets, unreadable }) {
    const blocks = [{ heading: 'Go compatibility', level: 2 }];
    const [only] = modules;
    if (unreadable.length > 0)
        blocks.push({ list: unreadable.map((why) => `Not read: ${why}`) });
    if (only && modules.length === 1)
        return [...blocks, ...moduleBlocks(only)];
    const columns = ['Module', 'go line', 'Toolchain', 'Dependencies need', 'Raising the go line'];
    const rows = modules.map((module) => [
        (0,src_document/* code */.aY)(module.path),
        module.goLine ?? 'none',
        module.toolchain,
        isKnown(module.floor) ? (module.floor.go ?? 'any') : 'unknown',
        raiseInBrief(module.raise),
    ]);
    return [
        ...blocks,
        ...(only ? [{ columns, rows }] : []),
        { paragraph: ['Targets that cover every file: ', ...shown(targets, targetNames)] },
        ...modules.map((module) => ({ details: (0,src_document/* code */.aY)(module.path), blocks: moduleBlocks(module) })),
    ];
}
function shown(part, show) {
    return isKnown(part) ? show(part) : [`not known (${(0,words/* clip */.$Q)(part.unknown, 500)})`];
}
function targetNames(targets) {
    return (0,src_document/* codes */.F4)(targets.map(platform/* platformName */.$r));
}
function raiseInBrief(raise) {
    if (!raise)
        return 'already there';
    if (!isKnown(raise))
        return 'unknown';
    const { to, godebug, fixes, loopVariablesChange } = raise;
    const gained = isKnown(fixes) ? fixes.reduce((sum, n) => sum + n.raised - n.now, 0) : undefined;
    const effects = [
        loopVariablesChange && 'loop variables',
        isKnown(godebug)
            ? godebug.length > 0 && (0,words/* count */.U9)(godebug.length, 'GODEBUG flip')
            : 'GODEBUG unknown',
        gained === undefined ? 'fixes unknown' : gained > 0 && (0,words/* count */.U9)(gained, 'more fix', 'more fixes'),
    ].filter(Boolean);
    return `to ${to}: ${effects.join(', ') || 'no effect found'}`;
}
function floorText({ go, setBy }) {
    if (!go)
        return ['any: no dependency sets a floor'];
    const rest = setBy.length > 3 ? [` and ${setBy.length - 3} more`] : [];
    return [`${go}, for `, ...(0,src_document/* codes */.F4)(setBy.slice(0, 3)), ...rest];
}
function moduleBlocks(module) {
    const { goLine, toolchainLine, language, toolchain, reason, files, programs, raise } = module;
    const facts = [
        ['go line', goLine ?? 'none'],
        ['toolchain line', toolchainLine ?? 'none'],
        ['Language version', language],
        ['Toolchain', `${toolchain}, since ${reason}`],
        ['Lowest go line', shown(module.floor, floorText)],
        ['Targets that cover every file', shown(module.targets, targetNames)],
    ];
    return [
        { columns: [module.file, module.path], rows: facts },
        ...raiseBlocks(raise, toolchain),
        ...fileBlocks(files, module),
        { heading: 'GODEBUG defaults', level: 4 },
        ...(isKnown(programs)
            ? programBlocks(programs, module)
            : [{ paragraph: shown(programs, () => []) }]),
    ];
}
function fileBlocks(files, { language, toolchain }) {
    const heading = { heading: 'Files with their own language version', level: 4 };
    if (files.length === 0)
        return [heading, { paragraph: `None: every file is Go ${language}.` }];
    const rows = files.map((odd) => [
        (0,src_document/* code */.aY)(odd.file),
        odd.language,
        (0,src_document/* code */.aY)(odd.constraint),
        [
            odd.loopVariables && `loop variables are ${odd.loopVariables}`,
            odd.neverBuilt && `never built by ${toolchain}`,
        ]
            .filter(Boolean)
            .join('; '),
    ]);
    return [
        heading,
        { columns: ['File', 'Language', '//go:build', 'Note'], rows: (0,src_document/* firstRows */.C)(rows, MAX_ROWS) },
    ];
}
/** Programs with the same defaults share a table, and defaults with the same origin share a row. */
function programBlocks(programs, { path, toolchain }) {
    if (programs.length === 0) {
        return [{ paragraph: 'No main package: the programs that import this module set their own.' }];
    }
    const alike = (0,collections/* groupBy */.$z)(programs, ({ defaults }) => JSON.stringify(defaults));
    return [...alike.values()].flatMap((group) => {
        const names = (0,src_document/* code */.aY)((0,words/* some */.zN)(group.map(({ importPath }) => importPath.replace(`${path}/`, './'))));
        const origins = (0,collections/* groupBy */.$z)(group[0].defaults, ({ origin, source }) => `${origin}, ${source}`);
        if (origins.size === 0)
            return [{ paragraph: [names, `: all as ${toolchain} has them.`] }];
        const rows = Array.from(origins, ([origin, defaults]) => [
            origin,
            (0,src_document/* codes */.F4)(defaults.map(({ name, value }) => `${name}=${value}`)),
        ]);
        return [{ paragraph: names }, { columns: ['Origin', 'Settings'], rows }];
    });
}
function raiseBlocks(raise, toolchain) {
    const heading = (to = '') => ({ heading: `Raising the go line${to}`, level: 4 });
    if (!raise)
        return [heading(), { paragraph: `It is already at the language of ${toolchain}.` }];
    if (!isKnown(raise))
        return [heading(), { paragraph: shown(raise, () => []) }];
    const { to, loopVariablesChange, godebug, fixes } = raise;
    const loops = loopVariablesChange
        ? 'change meaning: each iteration gets its own.'
        : 'keep their meaning.';
    const flipped = shown(godebug, (list) => list.length === 0
        ? ['no default changes.']
        : [
            `${(0,words/* count */.U9)(list.length, 'default')} would no longer hold: `,
            ...(0,src_document/* codes */.F4)(list.map(({ name, from, to }) => `${name}=${from}${to ? ` → ${to}` : ''}`)),
        ]);
    const offered = shown(fixes, (list) => {
        const total = (key) => list.reduce((sum, row) => sum + row[key], 0);
        return [`${(0,words/* count */.U9)(total('raised'), 'fix', 'fixes')} on offer, against ${total('now')} now.`];
    });
    const rows = isKnown(fixes)
        ? fixes.map((n) => [(0,src_document/* code */.aY)(n.analyzer), `${n.now}`, `${n.raised}`])
        : [];
    return [
        heading(` to ${to}`),
        {
            list: [
                `Loop variables ${loops}`,
                ['GODEBUG: ', ...flipped],
                [(0,src_document/* code */.aY)('go fix'), ': ', ...offered],
            ],
        },
        ...(rows.length > 0 ? [{ columns: ['Analyzer', 'Fixes now', `At ${to}`], rows }] : []),
    ];
}

// EXTERNAL MODULE: ./src/github/environment.ts
var environment = __webpack_require__(790);
// EXTERNAL MODULE: ./src/github/summary.ts
var summary = __webpack_require__(2935);
;// CONCATENATED MODULE: ./src/github/report.ts






/** Writes the report to the job summary. Only a failed verification can make it fail the step. */
async function reportStep(reporter) {
    try {
        const report = await buildReport(reporter);
        (0,summary/* addToSummary */.D)(layOut(report), 'For all of it, run: gotoolchain report');
        if (isKnown(report.targets))
            (0,environment/* setOutputs */.n0)({ targets: report.targets });
    }
    catch (error) {
        if (error instanceof failure/* VerificationError */.mk)
            throw error;
        reporter.context.log.note({ level: 'warning', message: `No report: ${(0,src_error/* messageOf */.bD)(error)}` });
    }
}


/***/ }),

/***/ 8965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
