export const id = 748;
export const ids = [748];
export const modules = {

/***/ 1748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportStep: () => (/* binding */ reportStep)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/document.ts
var base_document = __webpack_require__(1040);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/config/command.ts
var command = __webpack_require__(4447);
// EXTERNAL MODULE: ./src/git/hunks.ts
var hunks = __webpack_require__(8857);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
;// CONCATENATED MODULE: ./src/report/part.ts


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
        if (error instanceof failure/* VerificationError */.mk)
            throw error;
        return { unknown: (0,base_error/* messageOf */.bD)(error) };
    }
}

;// CONCATENATED MODULE: ./src/report/layout/shared.ts
// Pieces that several parts of the report use.




/** Tables stop here. `--json` has every row. */
const MAX_ROWS = 50;
/** A sentence names this many settings, and counts the rest. */
const MAX_NAMES = 5;
/** Stands in for a part that could not be worked out. */
function whyUnknown({ unknown }) {
    return `not known (${(0,words/* clip */.$Q)(unknown, 500)})`;
}
/** A part's text, or why it is not known. */
function shown(part, show) {
    return isKnown(part) ? show(part) : [whyUnknown(part)];
}
/** The programs, and perhaps the library, that a setting applies to. */
function audience(programs, library) {
    const names = (0,base_document/* someCodes */.Ji)(programs, 3);
    return library ? [...names, `${names.length > 0 ? ', and ' : ''}the library's tests`] : names;
}
/** A program as `go build` takes it in its module: ./cmd/api for example.com/shop/cmd/api. */
function shortName(importPath, modulePath) {
    const isBelow = modulePath && importPath.startsWith(`${modulePath}/`);
    return isBelow ? `.${importPath.slice(modulePath.length)}` : importPath;
}
/** The settings that change for a package that the code uses. */
function applyingNames(flips) {
    return (0,collections/* unique */.Am)(flips.filter(({ applies }) => applies).map(({ name }) => name));
}
/** A table of the settings that apply, and the others folded away under their count. */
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

;// CONCATENATED MODULE: ./src/report/layout/change.ts
// How a changed go, toolchain or godebug line is explained: in the summary, and in a notice.






const MAX_PINS = 30;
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
/** The first changed line, which is the go line if that changed. */
function headline({ file, lines: [first] }) {
    return `${file}: this change ${first ? lineText(first) : ''}`;
}
/** One sentence for each effect. */
function effects(change) {
    const { lines, toolchain, removedSettings, language } = change;
    const others = lines.slice(1).map(lineText);
    // A changed toolchain line has already said which toolchain is selected.
    const isNews = toolchain && !lines.some((l) => l.from === toolchain.from && l.to === toolchain.to);
    return [
        others.length > 0 && [`It also ${new Intl.ListFormat('en').format(others)}.`],
        isNews && [`The file now selects ${toolchain.to} instead of ${toolchain.from}.`],
        language && [loopsText(language)],
        removedSettings.length > 0 && [
            'The new toolchain has removed ',
            ...(0,base_document/* codes */.F4)(removedSettings),
            '. If the earlier lines kept the old behavior of one of these GODEBUG settings, that behavior ends now.',
        ],
        flipsText(change),
        language && fixesText(language),
        language && [importersText(language)],
        pinsText(change),
    ].filter((sentence) => Array.isArray(sentence));
}
function loopsText({ loopVariables }) {
    if (!loopVariables)
        return 'Loop variables keep their meaning.';
    return loopVariables === 'shared'
        ? 'Loop variables change meaning: all iterations share one variable again. Check closures and pointers that outlive an iteration.'
        : 'Loop variables change meaning: each iteration gets its own.';
}
function flipsText({ godebug, removedSettings, module }) {
    if (!godebug)
        return ['GODEBUG defaults do not change: in a workspace, go.work decides them.'];
    if (!isKnown(godebug))
        return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
    const noun = `${removedSettings.length > 0 ? 'other ' : ''}GODEBUG default`;
    const names = applyingNames(godebug);
    if (names.length === 0)
        return [`No ${noun} changes for a package that the code uses.`];
    return [
        `${(0,words/* plural */.LS)(names.length, `${noun} changes`, `${noun}s change`)}: `,
        ...(0,base_document/* someCodes */.Ji)(names, MAX_NAMES),
        '. This affects ',
        ...affectedBy(godebug, module),
        '.',
    ];
}
function affectedBy(flips, module) {
    const programs = (0,collections/* unique */.Am)(flips.flatMap(({ affectedPrograms }) => affectedPrograms));
    return audience(programs.map((program) => shortName(program, module)), flips.some(({ affectsLibrary }) => affectsLibrary));
}
function fixesText({ fixes }) {
    if (!fixes) {
        return [(0,base_document/* code */.aY)('go fix'), ' offers no new fixes, since the language version is the same.'];
    }
    if (!isKnown(fixes)) {
        return ['New fixes from ', (0,base_document/* code */.aY)('go fix'), `: ${whyUnknown(fixes)}.`];
    }
    return [(0,base_document/* code */.aY)('go fix'), ` offers ${gainText(fixes)}.`];
}
function importersText({ importersNeed }) {
    return importersNeed
        ? `Modules that import this one now need Go ${importersNeed} or later.`
        : 'Modules that import this one may use an older Go, since a go line below 1.21 is not enforced.';
}
function pinsText({ oldPins }) {
    if (oldPins && !isKnown(oldPins))
        return [`Other pins of Go: ${whyUnknown(oldPins)}.`];
    if (!oldPins?.length)
        return undefined;
    const places = oldPins.map(({ file, line, version }) => `${file}:${line} (${version})`);
    const count = (0,words/* plural */.LS)(places.length, 'other pin of Go is', 'other pins of Go are');
    return [`${count} now too old: `, ...(0,base_document/* someCodes */.Ji)(places, MAX_PINS), '.'];
}
/** The effects of a change, and the tables behind them. */
function changeBlocks(change) {
    const { godebug, language } = change;
    const flips = godebug && isKnown(godebug) ? godebug : [];
    const fixes = language?.fixes && isKnown(language.fixes) ? language.fixes : [];
    const audiences = flips.map((flip) => affectedBy([flip], change.module));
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
    const sentences = [`${headline(change)}.`, ...effects(change).map(base_document/* plainText */.wh)];
    return { title: 'Go compatibility', message: sentences.join('\n') };
}

// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
;// CONCATENATED MODULE: ./src/report/layout/report.ts
// How the report reads: changed lines first, then one module in full or a table of many.







/** Further changed files are folded away. */
const OPEN_CHANGES = 3;
/** Lays the report out. */
function layOut({ changes = [], modules, targets, unreadable }) {
    const changed = isKnown(changes) ? changes : [];
    const notes = [
        ...(isKnown(changes) ? [] : [`Cannot tell whether a go line changed: ${changes.unknown}`]),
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
    // One module's tables would bury the change. Those of several are folded already.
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
        isKnown(module.floor) ? (module.floor.go ?? 'any go line') : 'unknown',
        module.raise ? raiseInBrief(module.raise) : 'already as high as the toolchain',
    ]);
    return [
        ...(rows.length > 0 ? [{ columns, rows }] : []),
        { paragraph: ['Targets that cover every file: ', ...shown(targets, targetNames)] },
        ...modules.map((module) => ({ details: (0,base_document/* code */.aY)(module.path), blocks: moduleBlocks(module) })),
    ];
}
function targetNames(targets) {
    return (0,base_document/* codes */.F4)(targets.map(platform/* platformName */.$r));
}
function raiseInBrief({ to, godebug, fixes, loopVariablesChange }) {
    const flipped = isKnown(godebug) ? applyingNames(godebug).length : undefined;
    const gained = isKnown(fixes) ? fixes.reduce((sum, n) => sum + n.raised - n.now, 0) : undefined;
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
    return go ? [`go ${go}, for `, ...(0,base_document/* someCodes */.Ji)(setBy, 3)] : ['no particular go line'];
}
function moduleBlocks(module) {
    const { goLine, toolchainLine, language, toolchain, reason, files, raise } = module;
    const exceptions = files.length > 0 ? `except in ${(0,words/* plural */.LS)(files.length, 'file')}` : 'in every file';
    const facts = [
        ['go line', goLine ?? 'none'],
        ['toolchain line', toolchainLine ?? 'none'],
        ['Language version', `${language}, ${exceptions}`],
        ['Toolchain', `${toolchain}, because ${reason}`],
        ['Dependencies need', shown(module.floor, floorText)],
        ['Targets that cover every file', shown(module.targets, targetNames)],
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
    const counts = (isKnown(fixes) ? fixes : []).map((n) => ({
        ...n,
        before: n.now,
        after: n.raised,
    }));
    const offered = shown(fixes, () => [`would offer ${gainText(counts)}.`]);
    return [
        { heading: `Raising the go line to ${to}`, level: 4 },
        {
            list: [
                `Loop variables ${loops}`,
                raisedDefaultsText(godebug),
                [(0,base_document/* code */.aY)('go fix'), isKnown(fixes) ? ' ' : ': ', ...offered],
            ],
        },
        ...fixTable(counts, 'Fixes now', `Fixes at ${to}`),
    ];
}
function raisedDefaultsText(godebug) {
    if (!isKnown(godebug))
        return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
    const names = applyingNames(godebug);
    if (names.length === 0) {
        return ['No GODEBUG default would change for a package that the code uses.'];
    }
    return [
        `${(0,words/* plural */.LS)(names.length, 'GODEBUG default')} would change: `,
        ...(0,base_document/* someCodes */.Ji)(names, MAX_NAMES),
        '.',
    ];
}
/** One row for each setting, value and source, however many programs share it. */
function godebugBlocks({ programs, library, path, toolchain }) {
    if (!isKnown(programs))
        return [{ paragraph: `They are ${whyUnknown(programs)}.` }];
    const names = programs.map(({ importPath }) => shortName(importPath, path));
    const binaries = [...programs, ...(library ? [library] : [])];
    const all = binaries.flatMap(({ defaults }, i) => defaults.map((d) => ({ ...d, user: names[i] })));
    const groups = (0,collections/* groupBy */.$z)(all, ({ name, value, source }) => `${name}=${value} ${source}`);
    const rows = Array.from(groups.values(), (group) => {
        const users = group.filter(({ applies }) => applies).map(({ user }) => user);
        const affected = audience(users.filter((user) => user !== undefined), users.includes(undefined));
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
        ? ['These settings are built into ', ...audience(names, library !== undefined), '. ']
        : [
            'This module has no main package, but its tests get these defaults. A program that imports it gets the defaults of its own go.mod instead. ',
        ];
    const meaning = rows.some(({ applies }) => applies)
        ? 'A setting that comes from the go line keeps an old behavior of Go. The link in its row says what changed.'
        : 'No setting is for a package that the code uses.';
    return [{ paragraph: [...intro, meaning] }, ...settingTables(rows, ['Set by'])];
}
function fileBlocks({ files, toolchain }) {
    const rows = files.map((odd) => [
        (0,base_document/* code */.aY)(odd.file),
        (0,base_document/* code */.aY)(odd.constraint),
        [
            odd.language,
            odd.loopVariables && `loop variables are ${odd.loopVariables}`,
            odd.neverBuilt && `never built by ${toolchain}`,
        ]
            .filter(Boolean)
            .join('; '),
    ]);
    return [
        { heading: 'Files with their own language version', level: 4 },
        { columns: ['File', '//go:build', 'Language version'], rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS) },
    ];
}

// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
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
        const declared = fileVersion(header);
        const { goBuild } = header;
        if (!declared || !goBuild?.expr || (0,version/* sameLanguage */.zf)(declared, module))
            return [];
        const loops = perIteration(declared) ? 'per-iteration' : 'shared';
        return [
            {
                file: header.path,
                constraint: goBuild.text,
                language: (0,version/* language */.BH)(declared).text,
                loopVariables: perIteration(declared) === perIteration(module) ? undefined : loops,
                neverBuilt: !satisfiable(goBuild.expr, toolchain),
            },
        ];
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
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
        throw new base_error/* UserError */.yo(errors[0].text);
    const { findings } = (0,run_findings/* readFindings */.R)(results, listing, listing.packages, (0,sources/* openSources */.Hv)());
    return findings.filter(({ file }) => files.has(file));
}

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
        throw new base_error/* UserError */.yo(`a dependency needs go ${used.text}`);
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

;// CONCATENATED MODULE: ./src/report/godebug.ts
// GODEBUG defaults: which a program gets, where each comes from, and which would change.






/** Reads the table from the toolchain's source, since no command prints it. */
function readGodebugTable(goroot) {
    const file = external_node_path_default().join(goroot, 'src', 'internal', 'godebugs', 'table.go');
    const table = parseGodebugTable((0,files/* readBytes */.io)(file, file).toString());
    if (table.settings.size === 0)
        throw new base_error/* UserError */.yo(`${file} lists no GODEBUG settings.`);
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
    const named = (0,version/* parseVersion */.ot)(lines.get('default')?.value.replace(/^go/, '') ?? '');
    const go = named ?? (0,modfile/* goVersionOf */.aS)(file);
    // The go command cannot read a prerelease such as 1.24rc1 here, and then keeps no old value.
    const minor = go.kind ? Infinity : Number(go.minor);
    const values = new Map();
    for (const [name, { changed, old }] of table.settings)
        if (minor < changed)
            values.set(name, old);
    for (const [name, { value }] of lines)
        if (name !== 'default')
            values.set(name, value);
    return new Map([...values].sort(([a], [b]) => (0,collections/* byText */.z4)(a, b)));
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
            return { ...setting, origin: 'go line', source: `${place} (go ${(0,modfile/* goVersionOf */.aS)(file).text})` };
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
        return ((0,collections/* unique */.Am)([...from.keys(), ...to.keys()])
            .filter((name) => from.get(name) !== to.get(name))
            .map((name) => ({
            program: binary.importPath,
            flip: { ...settingOf(name, binary, table), from: from.get(name), to: to.get(name) },
        }))
            // Beside programs, a library adds only the settings that apply to it.
            .filter(({ program, flip }) => program ?? (flip.applies || !hasPrograms)));
    });
    const groups = (0,collections/* groupBy */.$z)(all, ({ flip }) => JSON.stringify([flip.name, flip.from, flip.to]));
    return Array.from(groups.values(), (group) => {
        const affected = group.filter(({ flip }) => flip.applies);
        return {
            ...group[0].flip,
            applies: affected.length > 0,
            programs: group.flatMap(({ program }) => program ?? []),
            affectedPrograms: affected.flatMap(({ program }) => program ?? []),
            affectsLibrary: affected.some(({ program }) => !program),
        };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name));
}

;// CONCATENATED MODULE: ./src/report/change.ts
// What a change to a go, toolchain or godebug line does.









/** Compares the lines of two versions of a module file. */
function changedLines(before, after) {
    const [from, to] = [linesOf(before), linesOf(after)];
    return (0,collections/* unique */.Am)([...to.keys(), ...from.keys()]).flatMap((key) => {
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
async function explainChanges(views, changes, context) {
    const touched = changes.files && new Set(changes.files);
    const uses = views.flatMap((view) => [view.work ?? [], view.file].flat().map((file) => ({ file, view })));
    const explained = [];
    for (const [name, users] of (0,collections/* groupBy */.$z)(uses, ({ file }) => file.path)) {
        const text = !touched || touched.has(name) ? await changes.before(name) : undefined;
        if (text === undefined)
            continue;
        const [{ file: after, view }] = users;
        const governed = users.map((user) => user.view);
        const before = (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), name, `the earlier ${after.name}`);
        const lines = changedLines(before, after);
        if (lines.length === 0)
            continue;
        const decides = after.kind === 'work' || !view.work;
        const movesGoLine = after.kind === 'mod' && lines[0]?.directive === 'go';
        const raisesGoLine = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(before), (0,modfile/* goVersionOf */.aS)(after));
        explained.push({
            file: after.name,
            module: after.kind === 'mod' ? after.modulePath : undefined,
            line: lines.find(({ line }) => line)?.line ?? after.go?.line ?? 1,
            lines,
            removedSettings: [],
            ...(decides && (await buildEffects(before, after, view, governed))),
            language: movesGoLine ? await languageEffects(before, text, view) : undefined,
            oldPins: raisesGoLine ? await findOldPins(after, context) : undefined,
        });
    }
    return explained;
}
/** The parsers of YAML and TOML are loaded only here. */
async function findOldPins(file, context) {
    const { oldPins } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(292), __webpack_require__.e(965)]).then(__webpack_require__.bind(__webpack_require__, 7965));
    return attempt(() => oldPins(file, context));
}
/** The effects of the file that decides the toolchain and GODEBUG for the modules in `views`. */
async function buildEffects(before, after, first, views) {
    const [from, to] = [(0,lines/* moduleToolchain */.my)(before).toolchain, (0,lines/* moduleToolchain */.my)(after).toolchain];
    let removedSettings = [];
    const godebug = await attempt(async () => {
        const binaries = [];
        for (const view of views)
            binaries.push(await view.binaries());
        const table = await first.godebugTable((0,modfile/* goVersionOf */.aS)(before));
        removedSettings = [...table.removed]
            .filter(([, minor]) => Number(from.version.minor) < minor && minor <= Number(to.version.minor))
            // A setting that Go 1.27 removed had changed by 1.26, so a go line of 1.26 did not set it.
            .filter(([name, minor]) => Number((0,modfile/* goVersionOf */.aS)(before).minor) < minor - 1 || before.godebug.has(name))
            .map(([name]) => name);
        return flips(binaries.flat(), before, after, table);
    });
    const toolchain = from.name === to.name ? undefined : { from: from.name, to: to.name };
    return { toolchain, godebug, removedSettings };
}
async function languageEffects(before, textBefore, view) {
    const [from, to] = [(0,modfile/* goVersionOf */.aS)(before), (0,modfile/* goVersionOf */.aS)(view.file)];
    const loops = perIteration(to) ? 'per-iteration' : 'shared';
    const compareFixes = async () => {
        const { now, atLine } = await view.fixes(from);
        // A higher go line only adds fixes. This also spares code that already uses the new language.
        if (now.length === 0 && (0,version/* older */.$L)(from, to))
            return [];
        // If a dependency forced the go line up, only the earlier requirements allow the earlier line.
        const floor = view.work ? undefined : (await view.floor()).go;
        const forced = floor !== undefined && (0,version/* older */.$L)(from, (0,version/* version */.rE)(floor));
        const earlier = await attempt(() => atLine(forced ? textBefore : undefined));
        if (isKnown(earlier))
            return countFixes(earlier, now);
        const total = (0,words/* plural */.LS)(now.length, 'fix', 'fixes');
        const unknown = `it offers ${total} in all, but cannot run at go ${from.text}: ${earlier.unknown}`;
        return { unknown };
    };
    return {
        loopVariables: perIteration(from) === perIteration(to) ? undefined : loops,
        fixes: (0,version/* sameLanguage */.zf)(from, to) ? undefined : await attempt(compareFixes),
        importersNeed: (0,version/* older */.$L)(to, version/* GO_1_21 */.Ni) ? undefined : to.text,
    };
}

// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var plan_toolchain = __webpack_require__(2200);
// EXTERNAL MODULE: ./src/go/command.ts
var go_command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/go/ports.ts
var ports = __webpack_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/select/decide.ts
var decide = __webpack_require__(5182);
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
                throw new base_error/* UserError */.yo((0,json/* textOf */.b6)(Error.Err));
            const name = [Path, Version].map(json/* textOf */.b6).filter(Boolean).join('@');
            if (go && !(0,version/* older */.$L)(go, version/* GO_1_21 */.Ni))
                binding.push({ go, name });
        }
    }
    const [highest] = binding.sort((a, b) => (0,version/* compare */.UD)(b.go, a.go));
    const setBy = binding.filter(({ go }) => go.text === highest?.go.text).map(({ name }) => name);
    return { go: highest?.go.text, setBy };
}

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
        .flatMap((file) => (0,source/* readHeader */.ay)(file).debug.map((d) => ({ ...d, file: (0,files/* relative */.V8)(workspace, file) })));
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
    const native = (0,go_command/* defaultTarget */.z)(context, installer.platform);
    const commandFor = async (wanted) => (0,go_command/* goCommandFor */.P)(module, await installer.install(wanted), options.tags, context);
    const cmd = (0,collections/* once */.Oo)(() => commandFor({ ...chosen, pathOnly }));
    /** The gate's Go, unless that is too old for the go line `go`. */
    const fixCommand = async (go) => {
        const fixer = await (0,plan_toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log);
        if (!(0,version/* older */.$L)(fixer.toolchain.version, go))
            return commandFor(fixer);
        return (0,version/* older */.$L)(toolchain.version, go) ? commandFor({ toolchain: (0,version/* release */._r)(go), pathOnly }) : cmd();
    };
    const fixesNow = new Map();
    const headers = module.files.map(source/* readHeader */.ay);
    const cover = async (files) => {
        const command = await cmd();
        return (0,ports/* coveringPorts */.Gy)(command.build(native), await (0,ports/* listPorts */.jW)(command.go, context.env), files);
    };
    const targets = (0,collections/* once */.Oo)(() => cover(headers));
    const tableAt = (0,collections/* memoize */.Bj)(readGodebugTable);
    return {
        ...module,
        toolchain,
        reason,
        headers,
        /** The targets that cover the given files. */
        cover,
        targets,
        floor: (0,collections/* once */.Oo)(async () => dependencyFloor(await cmd(), native)),
        binaries: (0,collections/* once */.Oo)(async () => {
            if ((0,version/* older */.$L)(toolchain.version, version/* GO_1_21 */.Ni)) {
                throw new base_error/* UserError */.yo(`GODEBUG defaults need Go 1.21 or later, and this is ${toolchain.name}`);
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
            const now = fixesNow.get(command.go.goroot) ?? listFixes(command, native);
            fixesNow.set(command.go.goroot, now);
            return {
                now: await now,
                atLine: (goMod) => listFixesAt(command, native, go, goMod),
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/report/report.ts
// The compatibility report: what the go line means for each module, and what changing it does.











/** Builds the report. It changes nothing in the checkout. */
async function buildReport(config, findChanges) {
    const { context } = config;
    const { modules, broken } = (0,go_modules/* findModules */.th)(context);
    const views = modules.map((module) => viewModule(module, config));
    const reports = [];
    for (const view of views) {
        context.log.info(`Reporting on ${view.file.name}`);
        reports.push(await describe(view, context.workspace));
    }
    return {
        changes: findChanges &&
            (await attempt(async () => explainChanges(views, await findChanges(), context))),
        modules: reports,
        targets: await attempt(async () => {
            const [first] = views;
            if (!first)
                throw new base_error/* UserError */.yo('there is no go.mod at or below the working directory');
            return views.length === 1 ? first.targets() : first.cover(views.flatMap((v) => v.headers));
        }),
        unreadable: broken.map(({ error }) => error.message),
    };
}
async function describe(view, workspace) {
    const { file, work, toolchain } = view;
    const current = (0,version/* language */.BH)((0,modfile/* goVersionOf */.aS)(file));
    const family = (0,version/* language */.BH)(toolchain.version);
    // A release candidate cannot build a module that asks for its family's first release.
    const raised = toolchain.version.kind ? toolchain.version : (0,version/* release */._r)(family).version;
    const named = file.toolchain?.value;
    const binaries = await attempt(async () => {
        const [list, table] = [await view.binaries(), await view.godebugTable()];
        return list.map((b) => ({ name: b.importPath, defaults: defaultsOf(b, work ?? file, table) }));
    });
    const library = isKnown(binaries) ? binaries.find(({ name }) => !name) : undefined;
    return {
        path: file.modulePath,
        file: file.name,
        goLine: file.go?.value.text,
        toolchainLine: typeof named === 'object' ? named.name : named,
        language: current.text,
        toolchain: toolchain.name,
        reason: view.reason,
        files: oddFiles(view.headers, current, toolchain.version).map((odd) => ({
            ...odd,
            file: (0,files/* relative */.V8)(workspace, odd.file),
        })),
        programs: isKnown(binaries)
            ? binaries.flatMap(({ name, defaults }) => (name ? { importPath: name, defaults } : []))
            : binaries,
        library: library && { defaults: library.defaults },
        floor: await attempt(view.floor),
        targets: await attempt(view.targets),
        raise: (0,version/* older */.$L)(current, family) ? await raise(view, raised) : undefined,
    };
}
async function raise(view, to) {
    const now = view.work ?? view.file;
    const raised = (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(now), to) ? { ...now, go: { value: to, line: 0 } } : now;
    return {
        to: to.text,
        loopVariablesChange: perIteration(to) !== perIteration((0,modfile/* goVersionOf */.aS)(view.file)),
        godebug: await attempt(async () => flips(await view.binaries(), now, raised, await view.godebugTable())),
        fixes: await attempt(async () => {
            const fixes = await view.fixes(to);
            const counts = countFixes(fixes.now, await fixes.atLine());
            return counts.map(({ analyzer, before, after }) => ({
                analyzer,
                now: before,
                raised: after,
            }));
        }),
    };
}

// EXTERNAL MODULE: ./src/github/changes.ts + 1 modules
var github_changes = __webpack_require__(286);
// EXTERNAL MODULE: ./src/github/environment.ts
var environment = __webpack_require__(790);
// EXTERNAL MODULE: ./src/github/settings.ts
var settings = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/github/summary.ts
var summary = __webpack_require__(2935);
;// CONCATENATED MODULE: ./src/github/report.ts
// The report as a step: the job summary, the targets output, and a notice on each changed go line.
















/** Room in the summary for the command that ends the report. */
const COMMAND_BYTES = 4000;
/** Writes the report. Only a toolchain that fails verification can make it fail the step. */
async function reportStep(given, token) {
    const { context } = given;
    try {
        const config = await (0,settings/* withSettings */.G)(given, token, settings/* REPORT_SETTINGS */.$);
        const changes = (0,github_changes/* openChanges */.e)(context, token);
        const report = await buildReport(config, changes.base ? changes.find : undefined);
        (0,summary/* addToSummary */.Dg)(layOut(report), 'The command below prints them.', COMMAND_BYTES);
        (0,summary/* addToSummary */.Dg)(commandBlocks(config, changes.base), '');
        if (isKnown(report.targets))
            (0,environment/* setOutputs */.n0)({ targets: report.targets });
        if (report.changes && isKnown(report.changes)) {
            for (const change of report.changes)
                await annotate(change, changes, context);
        }
    }
    catch (error) {
        if (error instanceof failure/* VerificationError */.mk)
            throw error;
        context.log.note({ level: 'warning', message: `No report: ${(0,base_error/* messageOf */.bD)(error)}` });
    }
}
/** The command that prints the same report in the root of a clone. */
function commandBlocks({ context, options, selection }, base) {
    const { toolchain, governing } = selection;
    const isDefault = typeof governing === 'object' && (0,lines/* moduleToolchain */.my)(governing).toolchain.name === toolchain.name;
    const flags = Object.entries({
        'working-directory': (0,files/* relative */.V8)(context.repository, context.dir).replace(/^\.$/, ''),
        'go-version': isDefault && !selection.explicit ? '' : toolchain.version.text,
        'fix-tags': options.tags.join(','),
        'fix-go-version': options.goVersion,
        base,
    });
    const given = flags.filter(([, value]) => value).map(([name, value]) => `--${name}=${value}`);
    return [
        { paragraph: ['To get this report in your clone (', (0,base_document/* code */.aY)('--json'), ' has every row):'] },
        { fenced: (0,command/* selfCommand */.e)(context, ['report', ...given]), language: 'sh' },
    ];
}
async function annotate(change, changes, { workspace, log }) {
    const file = external_node_path_default().resolve(workspace, change.file);
    // On a pull request, GitHub reads an annotation's line as the head commit's.
    const diff = changes.event?.pull && (await changes.onGitHub().catch(() => undefined))?.(file);
    const line = typeof diff === 'object' ? (0,hunks/* headLine */.jR)(diff, change.line) : change.line;
    log.note({ level: 'notice', file, line, ...changeInBrief(change) });
}


/***/ })

};
