export const id = 176;
export const ids = [176];
export const modules = {

/***/ 286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ openChanges),
  F: () => (/* binding */ withSharedBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/git/changes.ts
var git_changes = __webpack_require__(977);
// EXTERNAL MODULE: ./src/git/hunks.ts
var hunks = __webpack_require__(8857);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __webpack_require__(8943);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
;// CONCATENATED MODULE: ./src/github/comparison.ts
// An event's changes as GitHub's API lists them. Every failure is an `Unavailable`.










/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;
/** Asks GitHub for the changes of an event that has a base. */
async function fetchComparison(api, event, repository) {
    const range = `${encodeURIComponent(event.base)}...${event.head}`;
    const commits = (0,collections/* once */.Oo)(async () => {
        // The first page has all the files, however few commits it holds.
        const answer = await api.get(`compare/${range}`, { per_page: '1' });
        if ((0,json/* isRecord */.u4)(answer) && Array.isArray(answer.files))
            return answer;
        throw new unavailable/* Unavailable */.$("GitHub's comparison lists no files");
    });
    const fromCommits = async () => {
        const listed = (0,json/* recordsOf */.M$)((await commits()).files);
        return { listed, complete: listed.length < MAX_COMPARE_FILES };
    };
    const fromPull = async ({ number, changedFiles }) => {
        try {
            const listed = await api.list(`pulls/${number}/files`);
            // GitHub lists the files of the pull request's latest commit. If there has been another push
            // since this run started, compare this run's own commits instead.
            const now = await api.get(`pulls/${number}`);
            if ((0,json/* isRecord */.u4)(now) && (0,json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return await fromCommits();
            }
            return { listed, complete: listed.length < MAX_PULL_FILES || listed.length === changedFiles };
        }
        catch (error) {
            // A private repository's token may have only `contents: read`, which is enough to compare.
            if ((0,github_api/* lacksPermission */.kQ)(error))
                return fromCommits();
            throw error;
        }
    };
    const { listed, complete } = await (event.pull ? fromPull(event.pull) : fromCommits());
    const absolute = (name) => external_node_path_default().join(repository, (0,json/* textOf */.b6)(name));
    const entries = new Map(listed.map((entry) => [absolute(entry.filename), entry]));
    const renames = [...entries]
        .filter(([, { status }]) => status === 'renamed')
        .map(([file, entry]) => [file, absolute(entry.previous_filename)]);
    const files = new Set([...entries.keys(), ...renames.map(([, from]) => from)]);
    // If none of GitHub's Go files is in the checkout, the paths are probably for another checkout.
    // Fail, since otherwise every line would look unchanged.
    const kept = [...entries].filter(([file, e]) => file.endsWith('.go') && e.status !== 'removed');
    if (kept.length > 0 && !kept.some(([file]) => (0,base_files/* isFile */.fo)(file))) {
        throw new unavailable/* Unavailable */.$('none of the Go files that GitHub lists as changed is in the checkout');
    }
    function diffOf(file) {
        const entry = entries.get(file);
        if (!entry)
            return complete ? undefined : 'all';
        if (entry.status === 'renamed' && entry.changes === 0)
            return undefined;
        const [diff] = (typeof entry.patch === 'string' && (0,hunks/* parseDiff */.FR)(entry.patch)) || [];
        if (!diff || !(0,base_files/* isFile */.fo)(file))
            return 'all';
        return (0,hunks/* placeDiff */.$s)(diff.hunks, (0,lines/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    }
    async function mergeBase() {
        const { merge_base_commit: commit } = await commits();
        const id = (0,json/* isRecord */.u4)(commit) && (0,github_event/* commitId */.xk)(commit.sha);
        if (id)
            return id;
        throw new unavailable/* Unavailable */.$("GitHub's comparison names no merge base");
    }
    return {
        files: complete ? [...files] : undefined,
        renames: new Map(renames.filter((names) => names.every((name) => name.endsWith('.go')))),
        diffs: () => (0,collections/* memoize */.Bj)(diffOf),
        mergeBase,
        mayDiffer: (file) => !complete || files.has(file),
        async before(file, commit) {
            const name = (0,base_files/* relative */.V8)(repository, file);
            const status = entries.get(file)?.status;
            if (status === 'added' || name.startsWith('../'))
                return undefined;
            return (0,github_api/* readContents */.r0)(api, name, commit ?? (await mergeBase())).then(String, (error) => {
                // A 404 usually means that the file did not exist. But a modified file did exist, so
                // there it means that the token may not read the file.
                if (status === 'modified' || !(error instanceof unavailable/* Unavailable */.$ && error.notFound)) {
                    throw error;
                }
                return undefined;
            });
        },
    };
}

;// CONCATENATED MODULE: ./src/github/changes.ts
// Finds what a pull request or push changed. The answer comes from git if the checkout has the base
// commit, and otherwise from GitHub's API (comparison.ts). event.ts reads the base and the head.











/** Prepares to look changes up. Nothing is asked until it is needed. */
function openChanges(context, token) {
    const { env, log, repository } = context;
    const api = (0,github_api/* createApi */.xP)(env, token);
    const event = (0,github_event/* readEvent */.j_)(env);
    const noBase = event
        ? 'this is the first push of the default branch, so there is no base to compare with'
        : `only a pull request, a merge group or a push has a base to compare with`;
    const comparison = (0,collections/* once */.Oo)(async () => {
        if (!event?.base)
            throw new unavailable/* Unavailable */.$(noBase);
        return fetchComparison(api, event, repository);
    });
    const sayNoDiff = (0,collections/* memoize */.Bj)((file) => log.info(`GitHub gives no diff of ${(0,base_files/* relative */.V8)(repository, file)}, so all of it counts as new.`));
    /**
     * Joins the committed changes, from GitHub's API, with the uncommitted changes of earlier steps,
     * which only git knows.
     */
    async function fromGitHub(base, gitFailure) {
        const unknown = (error) => {
            throw error instanceof unavailable/* Unavailable */.$ ? explain(error, gitFailure) : error;
        };
        const [listed, local] = await Promise.all([
            comparison().catch(unknown),
            (0,git_repository/* changesSince */.sR)(context, 'HEAD').catch(returnGitError),
        ]);
        if (local instanceof run/* GitError */.XS) {
            log.info(`The changes come from GitHub's API, without uncommitted ones: ${local.message}`);
        }
        const uncommitted = local instanceof run/* GitError */.XS ? undefined : local;
        const diffOf = listed.diffs();
        return {
            files: listed.files && (0,collections/* unique */.Am)([...listed.files, ...(uncommitted?.files ?? [])]),
            renames: chainRenames(listed.renames, uncommitted?.renames),
            isNew(file, line, endLine) {
                if (uncommitted?.isNew(file, line, endLine))
                    return true;
                const diff = diffOf(file);
                if (diff === 'all')
                    sayNoDiff(file);
                return diff === 'all' || (0,hunks/* hasAny */.X8)(diff?.changed, line, endLine);
            },
            isGuess: (file) => diffOf(file) === 'all',
            async before(file) {
                if (listed.mayDiffer(file))
                    return listed.before(file, base.commit).catch(unknown);
                if (uncommitted)
                    return uncommitted.before(file);
                return (0,base_files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, 'utf8') : undefined;
            },
        };
    }
    let findWasCalled = false;
    async function find() {
        findWasCalled = true;
        if (!event?.base)
            throw new git_changes/* UnknownChanges */.S(`${noBase}.`);
        const base = await findBase(context, event).catch(returnGitError);
        if (base instanceof run/* GitError */.XS)
            return fromGitHub({ present: false }, base);
        if (!base.present)
            return fromGitHub(base, undefined);
        const changes = await (0,git_repository/* changesSince */.sR)(context, base.commit).catch(returnGitError);
        return changes instanceof run/* GitError */.XS ? fromGitHub(base, changes) : changes;
    }
    const base = event?.base ? baseName(event) : '';
    async function sharedBase() {
        if (!event?.base || !findWasCalled)
            return base;
        const fromGit = await (0,run/* askGit */.gG)(context, 'merge-base', base, event.head).catch(returnGitError);
        if (typeof fromGit === 'string')
            return fromGit;
        try {
            return await (await comparison()).mergeBase();
        }
        catch (error) {
            if (error instanceof unavailable/* Unavailable */.$)
                return base;
            throw error;
        }
    }
    const onGitHub = async () => (await comparison()).diffs();
    return { api, event, base, sharedBase, onGitHub, find };
}
/**
 * Replaces `config.base` with `sharedBase`, so that the commands that a failing gate prints also
 * work in a fork. A clean result prints no such commands, and a user's own --base is kept.
 */
async function withSharedBase(config, { result }, changes) {
    const isShown = result !== 'clean' && config.base === changes.base;
    return isShown ? { ...config, base: await changes.sharedBase() } : config;
}
function baseName({ base }) {
    return (0,github_event/* commitId */.xk)(base) || `origin/${base}`;
}
/** Joins two rounds of renames: a.go to b.go, and then b.go to c.go, is a.go to c.go. */
function chainRenames(first, second = new Map()) {
    const both = new Map(first);
    for (const [to, from] of second) {
        both.delete(from);
        both.set(to, first.get(from) ?? from);
    }
    return both;
}
function returnGitError(error) {
    if (error instanceof run/* GitError */.XS)
        return error;
    throw error;
}
/**
 * Says why neither git nor GitHub had the changes, and offers only the remedies that would work.
 */
function explain(failure, gitFailure) {
    const token = (0,github_api/* lacksPermission */.kQ)(failure) ? ' Give the token "contents: read".' : '';
    const git = gitFailure?.message ??
        `git cannot find the base commit; it can if you check out with "fetch-depth: 0".`;
    return failure.detail.limited
        ? new git_changes/* RateLimited */.J(`${(0,github_api/* withPeriod */.uA)(failure)} Run the job again later. Also, ${git}`)
        : new git_changes/* UnknownChanges */.S(`${(0,github_api/* withPeriod */.uA)(failure)}${token} Also, ${git}`);
}
async function findBase(context, event) {
    const parents = await (0,git_repository/* parentsOfHead */.$1)(context);
    const [first, second] = parents;
    if (event.pull && first && second === event.head) {
        // The checkout is GitHub's merge of the pull request into the base branch. Its first parent is
        // the real base, which may be newer than the base in the event.
        return { commit: first, present: (await (0,git_repository/* findCommit */.fq)(context, first)) !== undefined };
    }
    const [base, head] = await Promise.all([
        (0,git_repository/* findCommit */.fq)(context, baseName(event)),
        event.head && (0,git_repository/* findCommit */.fq)(context, event.head),
    ]);
    if (!base || !head)
        return { present: false };
    const [commit, shared] = await Promise.all([
        (0,git_repository/* forkPoint */.tw)(context, base, parents),
        (0,git_repository/* forkPoint */.tw)(context, head, parents),
    ]);
    // If the checkout does not contain the event's head, as on pull_request_target by default, a diff
    // of the checkout says nothing about the event.
    return commit && shared === head ? { commit, present: true } : { present: false };
}


/***/ }),

/***/ 4176:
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
// EXTERNAL MODULE: ./src/config/options.ts
var config_options = __webpack_require__(6856);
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
// EXTERNAL MODULE: ./src/impact/part.ts
var impact_part = __webpack_require__(9893);
// EXTERNAL MODULE: ./src/impact/wording.ts
var wording = __webpack_require__(7946);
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
    const sentences = [`${headline(change)}.`, ...effects(change).map(base_document/* plainText */.wh)];
    return { title: 'Go compatibility', message: sentences.join('\n') };
}

// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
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

// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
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

// EXTERNAL MODULE: ./src/select/lines.ts
var lines = __webpack_require__(3059);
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
        const config = await (0,settings/* withSettings */.G)(given, token, 'report');
        const changes = (0,github_changes/* openChanges */.e)(context, token);
        const report = await buildReport(config, changes.base ? changes.find : undefined);
        (0,summary/* addToSummary */.Dg)(layOutReport(report), 'The command below prints them.', COMMAND_BYTES);
        (0,summary/* addToSummary */.Dg)(commandBlocks(config, changes.base), '');
        if ((0,impact_part/* isKnown */.q)(report.targets))
            (0,environment/* setOutputs */.n0)({ targets: report.targets });
        if (report.changes && (0,impact_part/* isKnown */.q)(report.changes)) {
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
    const flag = (name, value) => (value ? [`--${name}=${value}`] : []);
    const flags = [
        ...flag('working-directory', (0,files/* relative */.V8)(context.repository, context.dir).replace(/^\.$/, '')),
        ...flag('go-version', isDefault && !selection.explicit ? '' : toolchain.version.text),
        ...Object.values((0,command/* gateFlags */.jT)('report', options, (0,config_options/* defaultGateValues */.t)())).flat(),
        ...flag('base', base),
    ];
    return [
        { paragraph: ['To get this report in your clone (', (0,base_document/* code */.aY)('--json'), ' has every row):'] },
        { fenced: (0,command/* selfCommand */.ee)(context, ['report', ...flags]), language: 'sh' },
    ];
}
async function annotate(change, changes, { workspace, log }) {
    const file = external_node_path_default().resolve(workspace, change.file);
    // On a pull request, the checkout is usually a merge commit, but GitHub takes an annotation's
    // line as a line of the head commit. So translate the line.
    const diff = changes.event?.pull && (await changes.onGitHub().catch(() => undefined))?.(file);
    const line = typeof diff === 'object' ? (0,hunks/* headLine */.jR)(diff, change.line) : change.line;
    log.note({ level: 'notice', file, line, ...changeInBrief(change) });
}


/***/ })

};
