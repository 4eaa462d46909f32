export const id = 184;
export const ids = [184];
export const modules = {

/***/ 4803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installCommand: () => (/* binding */ installCommand),
  reportCommand: () => (/* binding */ reportCommand),
  selectCommand: () => (/* binding */ selectCommand)
});

// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/github/changes.ts + 1 modules
var changes = __webpack_require__(286);
// EXTERNAL MODULE: ./src/github/settings.ts
var settings = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
;// CONCATENATED MODULE: ./src/config/outputs.ts
// The outputs, by their documented names. The action sets them; the command line prints them.



/** The toolchain that was selected, and why. */
function selectionOutputs({ name }, { reason, language }) {
    return {
        'go-version': name.slice('go'.length),
        toolchain: name,
        reason,
        'language-version': language.text,
    };
}
/** The modules' directories. A module with an invalid go.mod is listed too, so that its job fails. */
function moduleOutputs(context) {
    const { modules, broken } = (0,go_modules/* findModules */.th)(context);
    const dirs = [...modules.map(({ file }) => file.path), ...broken.map((module) => module.path)]
        .filter((file) => external_node_path_default().basename(file) === 'go.mod' && (0,files/* isFile */.fo)(file))
        .map((file) => (0,files/* relative */.V8)(context.workspace, external_node_path_default().dirname(file)));
    return { modules: dirs.sort() };
}
/** Go's directories. */
function pathOutputs(goroot, { gopath, gomodcache, gocache }) {
    return { goroot, gopath, gomodcache, gocache };
}

;// CONCATENATED MODULE: ./src/install/finish.ts
// The steps that follow the toolchain's install. The code of each is loaded only if it is needed.
/** Downloads the modules and installs the tools, if the options ask for them. */
async function finishSetup(options, setup, cache) {
    if (options.downloadModules) {
        const { downloadModules } = await __webpack_require__.e(/* import() */ 990).then(__webpack_require__.bind(__webpack_require__, 990));
        await downloadModules(setup);
    }
    if (options.tools.length > 0) {
        const { installTools } = await __webpack_require__.e(/* import() */ 189).then(__webpack_require__.bind(__webpack_require__, 4189));
        await installTools(options.tools, setup, cache);
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/document.ts
var base_document = __webpack_require__(1040);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/impact/part.ts
var impact_part = __webpack_require__(9893);
// EXTERNAL MODULE: ./src/impact/wording.ts
var wording = __webpack_require__(7946);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
;// CONCATENATED MODULE: ./src/report/tables.ts
// The report's tables of settings and fixes.




/** The most rows that a table shows. `--json` has every row. */
const MAX_ROWS = 50;
/** A part's text, or why it is not known. */
function partText(part, show) {
    return (0,impact_part/* isKnown */.q)(part) ? show(part) : [(0,wording/* whyUnknown */.FG)(part)];
}
/**
 * A table of the settings whose package the code uses, and a collapsed table of the others. `more`
 * has the headings for each row's `cells`.
 */
function settingTables(rows, more) {
    const applying = rows.filter(({ applies }) => applies);
    const others = rows.filter(({ applies }) => !applies);
    const blocks = applying.length > 0 ? [settingTable(applying, more)] : [];
    if (others.length === 0)
        return blocks;
    const settings = (0,words/* plural */.LS)(others.length, applying.length > 0 ? 'other setting' : 'setting');
    const details = `${settings}, for packages that the code does not use`;
    return [...blocks, { details, blocks: [settingTable(others, more)], minor: true }];
}
function settingTable(settings, more) {
    const hasAudience = settings.some(({ applies, appliesTo }) => applies && appliesTo);
    const audienceColumn = hasAudience ? ['Applies to'] : [];
    const rows = settings.map((row) => [
        (0,base_document/* code */.aY)(row.label),
        row.package ? (0,base_document/* code */.aY)(row.package) : '',
        ...row.cells,
        ...(hasAudience ? [row.appliesTo ?? ''] : []),
        releaseLink(row.changedIn),
    ]);
    return {
        columns: ['GODEBUG setting', 'Package', ...more, ...audienceColumn, 'Changed in'],
        rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS),
    };
}
/** Go's page says what each setting does, in a section for each release. */
function releaseLink(version) {
    const page = 'https://go.dev/doc/godebug';
    if (!version)
        return (0,base_document/* link */.nf)('not changed', `${page}#history`);
    return (0,base_document/* link */.nf)(`Go ${version}`, `${page}#go-${version.replace('.', '')}`);
}
/** Such as "2 new fixes (5 in all)". */
function gainText(fixes) {
    const [before, after] = [totalFixes(fixes, 'before'), totalFixes(fixes, 'after')];
    if (after === before)
        return 'no new fixes';
    const gain = after > before
        ? (0,words/* plural */.LS)(after - before, 'new fix', 'new fixes')
        : (0,words/* plural */.LS)(before - after, 'fix fewer', 'fixes fewer');
    return before === 0 ? gain : `${gain} (${after} in all)`;
}
function totalFixes(counts, at) {
    return counts.reduce((sum, row) => sum + row[at], 0);
}
/** A table of the analyzers whose count differs, if any does. */
function fixTable(counts, before, after) {
    const rows = counts
        .filter((n) => n.before !== n.after)
        .map((n) => [(0,base_document/* code */.aY)(n.analyzer), `${n.before}`, `${n.after}`]);
    return rows.length > 0 ? [{ columns: ['go fix analyzer', before, after], rows }] : [];
}

;// CONCATENATED MODULE: ./src/report/change.ts
// How a changed go, toolchain or godebug line is explained: in the summary, and in a notice.







/** Such as "raises the go line from 1.21.0 to 1.24.0". */
function lineText({ directive, from, to }) {
    if (!from)
        return `adds "${directive} ${to ?? ''}"`;
    if (!to)
        return `removes "${directive} ${from}"`;
    const [before, after] = [from, to].map((text) => (0,version/* parseVersion */.ot)(text.replace(/^go/, '')));
    const order = before && after ? (0,version/* compare */.UD)(before, after) : 0;
    if (order === 0)
        return `replaces "${directive} ${from}" with "${directive} ${to}"`;
    return `${order < 0 ? 'raises' : 'lowers'} the ${directive} line from ${from} to ${to}`;
}
/** A heading that describes the first changed line, which is the go line if that changed. */
function headline({ file, lines: [first] }) {
    return `${file}: this change ${first ? lineText(first) : ''}`;
}
/** One sentence for each effect. */
function effects(change) {
    const { lines, toolchain, removedSettings, language } = change;
    const others = lines.slice(1).map(lineText);
    // Do not name the new toolchain again if the sentence about the toolchain line already does.
    const isNews = toolchain && !lines.some((l) => l.from === toolchain.from && l.to === toolchain.to);
    const [from, to] = [toolchain?.from, toolchain?.to].map((name) => (0,version/* parseToolchain */.HC)(name ?? ''));
    const isLowered = from && to && (0,version/* older */.$L)(to.version, from.version);
    return [
        breaksText(change),
        isLowered && [
            `This lowers the toolchain from ${from.name} to ${to.name}, which may lack security fixes.`,
        ],
        others.length > 0 && [`It also ${new Intl.ListFormat('en').format(others)}.`],
        isNews && !isLowered && [`The file now selects ${toolchain.to} instead of ${toolchain.from}.`],
        language && (0,wording/* loopsText */.d$)(language),
        removedSettings.length > 0 && (0,wording/* removedText */.sJ)(removedSettings),
        (0,wording/* flipsText */.op)(change),
        language && fixesText(language),
        language && [(0,wording/* importersText */.rg)(language)],
        pinsText(change),
    ].filter((sentence) => Array.isArray(sentence));
}
function breaksText({ breaks = [] }) {
    if (breaks.length === 0)
        return undefined;
    return [
        'This breaks ',
        ...(0,base_document/* firstNamesAsCode */.QS)(breaks, wording/* MAX_PLACES */.WD),
        `, whose go ${breaks.length > 1 ? 'lines' : 'line'} must now be at least as high. `,
        (0,base_document/* code */.aY)('gotoolchain upgrade'),
        ' raises them together.',
    ];
}
function fixesText({ fixes }) {
    if (!fixes) {
        return [(0,base_document/* code */.aY)('go fix'), ' offers no new fixes, since the language version is the same.'];
    }
    if (!(0,impact_part/* isKnown */.q)(fixes)) {
        return ['New fixes from ', (0,base_document/* code */.aY)('go fix'), `: ${(0,wording/* whyUnknown */.FG)(fixes)}.`];
    }
    return [(0,base_document/* code */.aY)('go fix'), ` offers ${gainText(fixes)}.`];
}
function pinsText({ oldPins }) {
    if (oldPins && !(0,impact_part/* isKnown */.q)(oldPins))
        return [`Other pins of Go: ${(0,wording/* whyUnknown */.FG)(oldPins)}.`];
    if (!oldPins?.length)
        return undefined;
    const places = oldPins.map(({ file, line, version }) => `${file}:${line} (${version})`);
    const count = (0,words/* plural */.LS)(places.length, 'other pin of Go is', 'other pins of Go are');
    return [`${count} now too old: `, ...(0,base_document/* firstNamesAsCode */.QS)(places, wording/* MAX_PLACES */.WD), '.'];
}
/** The effects of a change, and the tables behind them. */
function changeBlocks(change) {
    const { godebug, language } = change;
    const flips = godebug && (0,impact_part/* isKnown */.q)(godebug) ? godebug : [];
    const fixes = language?.fixes && (0,impact_part/* isKnown */.q)(language.fixes) ? language.fixes : [];
    const audiences = flips.map((flip) => (0,wording/* affectedBy */.MZ)([flip], change.module));
    const differ = (0,collections/* unique */.Am)(audiences.map(base_document/* plainText */.wh).filter(Boolean)).length > 1;
    const rows = flips.map((flip, i) => ({
        ...flip,
        label: flip.name,
        cells: [flip.from, flip.to].map((value) => (value === undefined ? 'default' : (0,base_document/* code */.aY)(value))),
        appliesTo: differ ? audiences[i] : undefined,
    }));
    return [
        { list: effects(change) },
        ...settingTables(rows, ['Before', 'After']),
        ...fixTable(fixes, 'Fixes before', 'Fixes after'),
    ];
}
/** A change as the title and message of a notice. */
function changeInBrief(change) {
    const sentences = [`${headline(change)}.`, ...effects(change).map(plainText)];
    return { title: 'Go compatibility', message: sentences.join('\n') };
}

;// CONCATENATED MODULE: ./src/report/layout.ts
// Lays out the report: changed lines first, then one module in full or a table of many.








/** This many changed files are shown in full. The rest are in collapsed sections. */
const OPEN_CHANGES = 3;
/** Turns a report into the blocks of a document, for the job summary or a terminal. */
function layOutReport({ changes = [], modules, targets, unreadable }) {
    const changed = (0,impact_part/* isKnown */.q)(changes) ? changes : [];
    const notes = [
        ...((0,impact_part/* isKnown */.q)(changes) ? [] : [`Cannot tell whether a go line changed: ${changes.unknown}`]),
        ...unreadable.map((why) => `A module file was left out, since it cannot be read: ${why}`),
    ].map((paragraph) => ({ paragraph }));
    const title = { heading: 'Go compatibility', level: 2 };
    const [only, second] = modules;
    const isSingle = only && !second;
    const state = isSingle ? moduleBlocks(only) : overview(modules, targets);
    if (changed.length === 0)
        return [title, ...notes, ...state];
    const explained = changed.flatMap((change, i) => i < OPEN_CHANGES
        ? [{ heading: headline(change), level: 3 }, ...changeBlocks(change)]
        : [{ details: headline(change), blocks: changeBlocks(change) }]);
    // Collapse a single module's tables, which would draw attention from the change. With several
    // modules, `overview` has collapsed each one already.
    const after = isSingle
        ? [{ details: 'The module after this change', blocks: state }]
        : [{ heading: 'The modules after this change', level: 3 }, ...state];
    return [title, ...explained, ...notes, ...after];
}
function overview(modules, targets) {
    const columns = ['Module', 'go line', 'Toolchain', 'Dependencies need', 'Raising the go line'];
    const rows = modules.map((module) => [
        (0,base_document/* code */.aY)(module.path),
        module.goLine ?? 'none',
        module.toolchain,
        (0,impact_part/* isKnown */.q)(module.floor) ? (module.floor.go ?? 'any go line') : 'unknown',
        module.raise ? raiseInBrief(module.raise) : 'already as high as the toolchain',
    ]);
    return [
        ...(rows.length > 0 ? [{ columns, rows }] : []),
        { paragraph: ['Targets that cover every file: ', ...partText(targets, targetNames)] },
        ...modules.map((module) => ({ details: (0,base_document/* code */.aY)(module.path), blocks: moduleBlocks(module) })),
    ];
}
function targetNames(targets) {
    return (0,base_document/* namesAsCode */.c_)(targets.map(platform/* platformName */.$r));
}
function raiseInBrief({ to, godebug, fixes, loopVariablesChange }) {
    const flipped = (0,impact_part/* isKnown */.q)(godebug) ? (0,wording/* applyingNames */.XE)(godebug).length : undefined;
    const gained = (0,impact_part/* isKnown */.q)(fixes) ? fixes.reduce((sum, n) => sum + n.after - n.before, 0) : undefined;
    const effects = [
        loopVariablesChange && 'loop variables change',
        flipped === undefined
            ? 'GODEBUG unknown'
            : flipped > 0 && (0,words/* plural */.LS)(flipped, 'GODEBUG default changes', 'GODEBUG defaults change'),
        gained === undefined ? 'fixes unknown' : gained > 0 && (0,words/* plural */.LS)(gained, 'new fix', 'new fixes'),
    ].filter(Boolean);
    return `to ${to}: ${effects.join(', ') || 'no effect found'}`;
}
function floorText({ go, setBy }) {
    return go ? [`go ${go}, for `, ...(0,base_document/* firstNamesAsCode */.QS)(setBy, 3)] : ['no particular go line'];
}
function moduleBlocks(module) {
    const { goLine, toolchainLine, language, toolchain, reason, files, raise } = module;
    const exceptions = files.length > 0 ? `except in ${(0,words/* plural */.LS)(files.length, 'file')}` : 'in every file';
    const facts = [
        ['go line', goLine ?? 'none'],
        ['toolchain line', toolchainLine ?? 'none'],
        ['Language version', `${language}, ${exceptions}`],
        ['Toolchain', `${toolchain}, because ${reason}`],
        ['Dependencies need', partText(module.floor, floorText)],
        ['Targets that cover every file', partText(module.targets, targetNames)],
    ];
    return [
        { columns: [module.file, module.path], rows: facts },
        ...(raise ? raiseBlocks(raise) : []),
        { heading: 'GODEBUG defaults', level: 4 },
        ...godebugBlocks(module),
        ...(files.length > 0 ? fileBlocks(module) : []),
    ];
}
function raiseBlocks({ to, loopVariablesChange, godebug, fixes }) {
    const loops = loopVariablesChange
        ? 'would change meaning: each iteration would get its own.'
        : 'would keep their meaning.';
    const counts = (0,impact_part/* isKnown */.q)(fixes) ? fixes : [];
    const offered = partText(fixes, () => [`would offer ${gainText(counts)}.`]);
    return [
        { heading: `Raising the go line to ${to}`, level: 4 },
        {
            list: [
                `Loop variables ${loops}`,
                raisedDefaultsText(godebug),
                [(0,base_document/* code */.aY)('go fix'), (0,impact_part/* isKnown */.q)(fixes) ? ' ' : ': ', ...offered],
            ],
        },
        ...fixTable(counts, 'Fixes now', `Fixes at ${to}`),
    ];
}
function raisedDefaultsText(godebug) {
    if (!(0,impact_part/* isKnown */.q)(godebug))
        return [`GODEBUG defaults: ${(0,wording/* whyUnknown */.FG)(godebug)}.`];
    const names = (0,wording/* applyingNames */.XE)(godebug);
    if (names.length === 0) {
        return ['No GODEBUG default would change for a package that the code uses.'];
    }
    return [
        `${(0,words/* plural */.LS)(names.length, 'GODEBUG default')} would change: `,
        ...(0,base_document/* firstNamesAsCode */.QS)(names, wording/* MAX_NAMES */.oA),
        '.',
    ];
}
/** One row for each setting, value and source, however many programs share it. */
function godebugBlocks({ programs, library, path, toolchain }) {
    if (!(0,impact_part/* isKnown */.q)(programs))
        return [{ paragraph: `They are ${(0,wording/* whyUnknown */.FG)(programs)}.` }];
    const names = programs.map(({ importPath }) => (0,wording/* shortName */.EU)(importPath, path));
    const binaries = [...programs, ...(library ? [library] : [])];
    const all = binaries.flatMap(({ defaults }, i) => defaults.map((d) => ({ ...d, user: names[i] })));
    const groups = (0,collections/* groupBy */.$z)(all, ({ name, value, source }) => `${name}=${value} ${source}`);
    const rows = Array.from(groups.values(), (group) => {
        const users = group.filter(({ applies }) => applies).map(({ user }) => user);
        const affected = (0,wording/* audience */.hd)(users.filter((user) => user !== undefined), users.includes(undefined));
        const [{ name, value, source, origin }] = group;
        return {
            ...group[0],
            label: `${name}=${value}`,
            applies: users.length > 0,
            cells: [origin === 'environment' ? source : `${origin} at ${source}`],
            appliesTo: binaries.length === 1 ? undefined : users.length === binaries.length ? 'all' : affected,
        };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
    if (rows.length === 0) {
        return [{ paragraph: `None is set, so everything behaves as is usual for ${toolchain}.` }];
    }
    const intro = programs.length > 0
        ? ['These settings are built into ', ...(0,wording/* audience */.hd)(names, library !== undefined), '. ']
        : [
            'This module has no main package, but its tests get these defaults. A program that imports it gets the defaults of its own go.mod instead. ',
        ];
    const meaning = rows.some(({ applies }) => applies)
        ? 'A setting that comes from the go line keeps an old behavior of Go. The link in its row says what changed.'
        : 'No setting is for a package that the code uses.';
    return [{ paragraph: [...intro, meaning] }, ...settingTables(rows, ['Set by'])];
}
function fileBlocks({ files, toolchain }) {
    const rows = files.map((own) => [
        (0,base_document/* code */.aY)(own.file),
        (0,base_document/* code */.aY)(own.constraint),
        [
            own.language,
            own.loopVariables && `loop variables are ${own.loopVariables}`,
            own.neverBuilt && `never built by ${toolchain}`,
        ]
            .filter(Boolean)
            .join('; '),
    ]);
    return [
        { heading: 'Files with their own language version', level: 4 },
        { columns: ['File', '//go:build', 'Language version'], rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS) },
    ];
}

// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/impact/change.ts
var change = __webpack_require__(1332);
// EXTERNAL MODULE: ./src/impact/files.ts
var impact_files = __webpack_require__(6705);
// EXTERNAL MODULE: ./src/impact/fixes.ts + 1 modules
var impact_fixes = __webpack_require__(1200);
// EXTERNAL MODULE: ./src/impact/godebug.ts
var godebug = __webpack_require__(3931);
// EXTERNAL MODULE: ./src/impact/module.ts + 3 modules
var impact_module = __webpack_require__(6611);
;// CONCATENATED MODULE: ./src/report/report.ts
// The compatibility report: what the go line means for each module, and what changing it does. This
// file gathers the data, from impact/. layout.ts turns the data into a document, with change.ts for
// changed lines and tables.ts for the tables.











/** Builds the report. It changes nothing in the checkout. */
async function buildReport(config, findChanges) {
    const { context } = config;
    const { modules, broken } = (0,go_modules/* findModules */.th)(context);
    const views = modules.map((module) => (0,impact_module/* viewModule */.u)(module, config));
    const reports = [];
    for (const view of views) {
        context.log.info(`Reporting on ${view.file.name}`);
        reports.push(await describe(view, context.workspace));
    }
    return {
        changes: findChanges &&
            (await (0,impact_part/* attempt */.C)(async () => (0,change/* withLeftBehind */.qC)(await (0,change/* explainChanges */.Z_)(views, await findChanges()), views, context))),
        modules: reports,
        targets: await (0,impact_part/* attempt */.C)(async () => {
            const [first] = views;
            if (!first)
                throw new error/* UserError */.yo('there is no go.mod at or below the working directory');
            return views.length === 1 ? first.targets() : first.cover(views.flatMap((v) => v.headers));
        }),
        unreadable: broken.map(({ error }) => error.message),
    };
}
async function describe(view, workspace) {
    const { file, work, toolchain } = view;
    const current = (0,version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file));
    const family = (0,version/* language */.BH)(toolchain.version);
    // Raise to the .0 release, or to the release candidate itself: go1.28rc1 refuses `go 1.28.0`.
    const raised = toolchain.version.kind ? toolchain.version : (0,version/* release */._r)(family).version;
    const named = file.toolchain?.value;
    const binaries = await (0,impact_part/* attempt */.C)(async () => {
        const [list, table] = [await view.binaries(), await view.godebugTable()];
        return list.map((b) => ({ name: b.importPath, defaults: (0,godebug/* defaultsOf */.Gf)(b, work ?? file, table) }));
    });
    const library = (0,impact_part/* isKnown */.q)(binaries) ? binaries.find(({ name }) => !name) : undefined;
    return {
        path: file.modulePath,
        file: file.name,
        goLine: file.go?.value.text,
        toolchainLine: typeof named === 'object' ? named.name : named,
        language: current.text,
        toolchain: toolchain.name,
        reason: view.reason,
        files: (0,impact_files/* filesWithOwnVersion */.Mj)(view.headers, current, toolchain.version).map((own) => ({
            ...own,
            file: (0,files/* relative */.V8)(workspace, own.file),
        })),
        programs: (0,impact_part/* isKnown */.q)(binaries)
            ? binaries.flatMap(({ name, defaults }) => (name ? { importPath: name, defaults } : []))
            : binaries,
        library: library && { defaults: library.defaults },
        floor: await (0,impact_part/* attempt */.C)(view.floor),
        targets: await (0,impact_part/* attempt */.C)(view.targets),
        raise: (0,version/* older */.$L)(current, family) ? await previewRaise(view, raised) : undefined,
    };
}
async function previewRaise(view, to) {
    const now = view.work ?? view.file;
    const raised = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(now), to) ? { ...now, go: { value: to, line: 0 } } : now;
    return {
        to: to.text,
        loopVariablesChange: (0,impact_files/* perIteration */.jG)(to) !== (0,impact_files/* perIteration */.jG)((0,modfile/* goVersionOf */.aS)(view.file)),
        godebug: await (0,impact_part/* attempt */.C)(async () => (0,godebug/* flips */.bI)(await view.binaries(), now, raised, await view.godebugTable())),
        fixes: await (0,impact_part/* attempt */.C)(async () => {
            const fixes = await view.fixes(to);
            return (0,impact_fixes/* countFixes */.nu)(fixes.now, await fixes.atLine());
        }),
    };
}

// EXTERNAL MODULE: ./src/select/select.ts + 1 modules
var select_select = __webpack_require__(645);
// EXTERNAL MODULE: ./src/cli/json.ts
var json = __webpack_require__(7214);
;// CONCATENATED MODULE: ./src/cli/text.ts
// Documents as plain text.


const WIDTH = 100;
/** Wraps text after `lead`, with each further line indented by its width. */
function wrapAfter(lead, text) {
    const room = Math.max(40, WIDTH - lead.length);
    const lines = text.match(new RegExp(`\\S(.{0,${room - 2}}\\S)?(?= |$)|\\S+`, 'g')) ?? [];
    return (lead + lines.join(`\n${' '.repeat(lead.length)}`)).trimEnd();
}
function table(rows, columns) {
    const widths = Array.from({ length: columns - 1 }, (_, i) => rows.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0));
    const line = (row) => wrapAfter(`  ${widths.map((w, i) => (row[i] ?? '').padEnd(w + 2)).join('')}`, row[columns - 1] ?? '');
    return rows.map(line).join('\n');
}
/** A table's links, each once, to go below it: a URL is too wide for a cell. */
function linkLines(texts) {
    const links = texts.flat().filter((span) => typeof span === 'object' && 'link' in span);
    return (0,collections/* unique */.Am)(links.map(({ text, link }) => `  ${text}: ${link}`)).sort();
}
function render(block) {
    if ('heading' in block) {
        const title = (0,base_document/* plainText */.wh)(block.heading);
        return block.level === 2 ? `${title}\n${'='.repeat(title.length)}` : title;
    }
    if ('paragraph' in block)
        return wrapAfter('  ', (0,base_document/* plainText */.wh)(block.paragraph));
    if ('list' in block) {
        return block.list.map((item) => wrapAfter('  - ', (0,base_document/* plainText */.wh)(item))).join('\n');
    }
    if ('fenced' in block)
        return block.fenced;
    if ('details' in block) {
        if (block.minor)
            return wrapAfter('  ', `${(0,base_document/* plainText */.wh)(block.details)} (see --json)`);
        return toText([{ heading: block.details, level: 2 }, ...block.blocks]);
    }
    const rows = [block.columns, ...block.rows.map((row) => row.map(base_document/* plainText */.wh))];
    const links = linkLines(block.rows.flat());
    return [table(rows, block.columns.length), ...(links.length > 0 ? ['', ...links] : [])].join('\n');
}
/** Renders a document for a terminal. */
function toText(blocks) {
    return blocks.map(render).join('\n\n');
}

;// CONCATENATED MODULE: ./src/cli/commands.ts
// The commands select, install and report.











function choose({ options, context, installer }) {
    return (0,select_select/* select */.L)(options.select, context, installer);
}
/** Prints the toolchain's name. */
async function selectCommand(invocation) {
    const selection = await choose(invocation);
    return { text: selection.toolchain.name, json: selectionOutputs(selection.toolchain, selection) };
}
/** Installs the toolchain, and any modules and tools, and prints its GOROOT. */
async function installCommand(invocation, { json }) {
    const { options, context, installer } = invocation;
    const { settings, env, host } = context;
    const selection = await choose(invocation);
    const go = await installer.install(selection);
    await finishSetup(options, { context, installer, go, pathOnly: selection.pathOnly });
    const { toolchain, goroot } = go;
    const paths = pathOutputs(goroot, (0,go_settings/* goDirs */.NF)(settings, env, host));
    return {
        text: goroot,
        json: {
            ...selectionOutputs(toolchain, selection),
            ...paths,
            ...(json && moduleOutputs(context)),
        },
    };
}
/** Prints the compatibility report. */
async function reportCommand(invocation, { base }) {
    const { options, context, installer } = invocation;
    const given = { options: options.fix, context };
    const settled = await (0,settings/* withSettings */.G)(given, options.githubToken, 'report');
    // A --base that cannot be used ends the command, before any work is done.
    const sinceBase = base ? await (0,repository/* localChanges */.Pl)(context, base) : undefined;
    const event = (0,changes/* openChanges */.e)(context, options.githubToken);
    const findChanges = sinceBase
        ? () => Promise.resolve(sinceBase)
        : event.base
            ? event.find
            : undefined;
    const selection = await choose(invocation);
    const config = { ...settled, installer, selection };
    const report = await buildReport(config, findChanges);
    return {
        text: toText(layOutReport(report)),
        json: { ...selectionOutputs(selection.toolchain, selection), ...(0,json/* reportJson */.l)(report) },
    };
}


/***/ })

};
