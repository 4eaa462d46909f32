export const id = 502;
export const ids = [502];
export const modules = {

/***/ 198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Gq: () => (/* binding */ allInTurn),
/* harmony export */   a6: () => (/* binding */ allInParallel)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _parallel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4358);
// Running several tasks so that a failure in one task does not cut the others short.


/**
 * Like `Promise.all`, but waits for every task to end before it throws. If several tasks fail, each
 * with a `UserError`, their messages are joined into one error.
 */
async function settle(tasks) {
    const errors = (await Promise.allSettled(tasks)).flatMap((outcome) => outcome.status === 'rejected' ? [outcome.reason] : []);
    if (errors.length > 1 && errors.every((error) => error instanceof _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(errors.map(({ message }) => message).join('\n'));
    }
    return Promise.all(tasks);
}
/** `inParallel`, but every task runs to its end, as with `settle`. */
async function allInParallel(items, task) {
    const tasks = [];
    await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_1__/* .inParallel */ .H)(items, (item) => {
        const running = task(item);
        tasks.push(running);
        return running.catch(() => undefined);
    });
    return settle(tasks);
}
/** Maps items one after another. Every task runs, as with `settle`. */
async function allInTurn(items, task) {
    const tasks = [];
    for (const [index, item] of items.entries()) {
        const running = task(item, index);
        tasks.push(running);
        await running.catch(() => undefined);
    }
    return settle(tasks);
}


/***/ }),

/***/ 9502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fixCommand: () => (/* binding */ fixCommand)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/fix/judge/ignore.ts
// Comments that turn findings off: golangci-lint's //nolint and Staticcheck's //lint:ignore.


/** The analyzers that golangci-lint runs in its govet linter. Its modernize linter has the rest. */
const IN_GOVET = ['buildtag', 'hostport', 'inline'];
/** Whether a file is worth parsing for such comments. */
function mayIgnore(source) {
    return source.includes('nolint') || source.includes('//lint:');
}
/** Whether a //nolint comment covers an analyzer. `modernize` covers all, and `govet` only its own. */
function isNolint(comment, analyzer) {
    const text = comment.replace(/^[/ ]+/, '');
    if (/^nolint(?: |$|:all)/.test(text))
        return true;
    if (!text.startsWith('nolint:'))
        return false;
    const [list = ''] = text.slice('nolint:'.length).split('//');
    const linters = ['all', 'modernize', ...(IN_GOVET.includes(analyzer) ? ['govet'] : [])];
    return list.split(',').some((name) => linters.includes(name.trim().toLowerCase()));
}
function nolintLines(comments, analyzer) {
    let furthest = 0;
    const ranges = comments
        .filter(({ text }) => isNolint(text, analyzer))
        // Ranges can nest. Each range takes the furthest end so far, so that only the last range that
        // starts at or before a line has to be looked at.
        .map(({ firstLine, lastLine }) => ({
        firstLine,
        to: (furthest = Math.max(furthest, lastLine)),
    }));
    return (line) => line <= (ranges[(0,collections/* binarySearch */.El)(ranges, (r) => r.firstLine > line) - 1]?.to ?? 0);
}
/**
 * Whether a comment is `//lint:COMMAND NAMES REASON`, and NAMES includes the analyzer. A plain name
 * matches in any case. A glob is case-sensitive, since `ST*` is written for Staticcheck's style
 * checks, and must not match stringsbuilder.
 */
function isLint(comment, command, analyzer) {
    const [, found, list = ''] = /^\/\/lint:(\S+) (\S+) +\S/.exec(comment) ?? [];
    const matches = (pattern) => pattern.toLowerCase() === analyzer.toLowerCase() ||
        (/^[\w*?[\]^-]{1,100}$/.test(pattern) && picomatch_default().isMatch(analyzer, pattern));
    return found === command && list.split(',').some(matches);
}
/** Returns a test of whether a file's comments turn off an analyzer at a line, counted from 1. */
function ignoredBy(comments) {
    const above = (0,collections/* groupBy */.$z)(comments, ({ nodeLine }) => nodeLine);
    const nolint = (0,collections/* memoize */.Bj)((analyzer) => nolintLines(comments, analyzer));
    const inWholeFile = (0,collections/* memoize */.Bj)((analyzer) => comments.some(({ text }) => isLint(text, 'file-ignore', analyzer)));
    return (line, analyzer) => nolint(analyzer)(line) ||
        inWholeFile(analyzer) ||
        (above.get(line) ?? []).some(({ text }) => isLint(text, 'ignore', analyzer));
}

// EXTERNAL MODULE: ./src/fix/run/model.ts
var model = __webpack_require__(8188);
;// CONCATENATED MODULE: ./src/fix/judge/merge.ts
// Putting the targets' results together.


/** Counts each finding once, with the targets that report it and those that do not. */
function mergeFindings(runs) {
    const reports = (0,collections/* groupBy */.$z)(runs.flatMap(({ findings }) => findings), ({ key }) => key);
    // The targets that checked each file. A run with a problem has checked no file, so its target is
    // not listed as an objector to a finding that it may have missed.
    const checkers = (0,collections/* groupBy */.$z)(runs.flatMap((run) => (0,model/* checkedBy */.Nj)(run).map((file) => ({ file, target: run.targetName }))), ({ file }) => file);
    return Array.from(reports.values(), (same) => {
        const [first] = same;
        const variants = (0,collections/* groupBy */.$z)(same, ({ edits }) => JSON.stringify(edits)).values();
        const alternatives = Array.from(variants, ([{ edits }]) => edits).slice(1);
        const targets = (0,collections/* unique */.Am)(same.flatMap((finding) => finding.targets));
        const others = (0,collections/* unique */.Am)((checkers.get(first.file) ?? []).map(({ target }) => target));
        const objectors = others.filter((target) => !targets.includes(target));
        return { ...first, alternatives, targets, objectors };
    }).sort(model/* byPlace */.hz);
}
/**
 * Merges the problems that have the same cause, and lists all their targets. The message, with its
 * remedy, is that of the first.
 */
function mergeProblems(problems) {
    const identity = ({ file, line, cause, message }) => cause && file ? `${file}:${line ?? 0}` : (cause ?? message);
    return Array.from((0,collections/* groupBy */.$z)(problems, identity).values(), (same) => ({
        ...same[0],
        targets: (0,collections/* unique */.Am)(same.flatMap(({ targets }) => targets)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.message, b.message));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/go/analyzers.ts
var go_analyzers = __webpack_require__(4025);
// EXTERNAL MODULE: ./node_modules/strip-json-comments/index.js
var strip_json_comments = __webpack_require__(6765);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/fix/judge/baseline.ts
// Reads and formats the baseline file, which says how many findings are tolerated for each file and
// analyzer. It has no line numbers, so edits elsewhere in a file do not disturb it.







const VERSION = 1;
/** Identifies an entry of the baseline, by its file and analyzer. */
function entryKey({ file, analyzer }) {
    return `${file}\0${(0,go_analyzers/* canonicalName */.Ew)(analyzer)}`;
}
/**
 * Moves entries from the old names of renamed files to the new names. An entry is not moved if the
 * new name already has one for the same analyzer.
 */
function followRenames(entries, renames) {
    const present = new Set(entries.map(entryKey));
    return entries.map((entry) => {
        const moved = { ...entry, file: renames.get(entry.file) ?? entry.file };
        return present.has(entryKey(moved)) ? entry : moved;
    });
}
/** Parses a baseline file. `name` is what messages call it. */
function parseBaseline(bytes, name) {
    const damaged = (cause) => new base_error/* UserError */.yo(`The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`);
    const text = (0,base_files/* decode */.D4)(bytes);
    let json;
    try {
        json = JSON.parse((0,strip_json_comments/* default */.A)(text, { trailingCommas: true }));
    }
    catch (error) {
        if (/^<{7} /m.test(text))
            throw damaged('it has merge conflict markers');
        throw damaged(text.trim() ? `it is not JSON (${(0,base_error/* messageOf */.bD)(error)})` : 'it is empty');
    }
    if ((0,base_json/* isRecord */.u4)(json) && typeof json.version === 'number' && json.version > VERSION) {
        throw new base_error/* UserError */.yo(`The baseline ${name} has version ${json.version}. Update this action.`);
    }
    if (!(0,base_json/* isRecord */.u4)(json) || json.version !== VERSION || !(0,base_json/* isRecord */.u4)(json.findings)) {
        throw damaged(`it needs "version": ${VERSION} and an object "findings"`);
    }
    // "targets" is optional. The first release of this action does not write it, and ignores it.
    const field = (value, key) => (0,base_json/* isRecord */.u4)(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    const [usual, exceptions] = [field(json.targets, 'default'), field(json.targets, 'files')];
    return Object.entries(json.findings).flatMap(([file, counts]) => {
        if (!(0,base_json/* isRecord */.u4)(counts))
            throw damaged(`${(0,words/* quote */.hD)(file)} needs an object of counts`);
        return Object.entries(counts).map(([analyzer, count]) => {
            if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) {
                const seenBy = (0,base_json/* textsOf */.CB)(field(field(exceptions, file), analyzer) ?? usual).filter(Boolean);
                return { file, analyzer, count, seenBy };
            }
            throw damaged(`the count of ${(0,words/* quote */.hD)(analyzer)} in ${(0,words/* quote */.hD)(file)} is not a whole number`);
        });
    });
}
/** The text of a baseline, sorted so that it changes only where the counts do. */
function formatBaseline(entries) {
    const sorted = entries.toSorted((a, b) => (0,collections/* byText */.z4)(entryKey(a), entryKey(b)));
    const table = (entries, value) => Object.fromEntries(Array.from((0,collections/* groupBy */.$z)(entries, ({ file }) => file), ([file, group]) => [
        file,
        Object.fromEntries(group.map((e) => [(0,go_analyzers/* canonicalName */.Ew)(e.analyzer), value(e)])),
    ]));
    // The most common `seenBy` is written once, as "default". The exceptions go under "files".
    const alike = [...(0,collections/* groupBy */.$z)(sorted, ({ seenBy }) => seenBy.join()).values()];
    const usual = alike.sort((a, b) => b.length - a.length)[0]?.[0].seenBy ?? [];
    const exceptions = sorted.filter(({ seenBy }) => seenBy.join() !== usual.join());
    const files = exceptions.length > 0 ? table(exceptions, ({ seenBy }) => seenBy) : undefined;
    const targets = usual.length > 0 || files ? { default: usual, files } : undefined;
    const findings = table(sorted, ({ count }) => count);
    return `${JSON.stringify({ version: VERSION, findings, targets }, null, 2)}\n`;
}

;// CONCATENATED MODULE: ./src/fix/judge/compare.ts
// Comparing a run's findings with the baseline.




/**
 * The analyzer name that the first release of this action wrote in a baseline, for findings in a
 * package whose //line directives it could not follow. Such an entry covers every analyzer.
 */
const UNKNOWN_ANALYZER = 'fix';
/** The counts that are higher in the baseline `after` than in `before`. */
function raisedCounts(before, after) {
    const counts = new Map(before.map((entry) => [entryKey(entry), entry.count]));
    return after
        .map((entry) => ({ ...entry, count: counts.get(entryKey(entry)) ?? 0, now: entry.count }))
        .filter(({ count, now }) => now > count);
}
/** Compares a run's findings with a baseline. */
function compareWithBaseline(findings, { entries, root, coverageOf }) {
    const allowed = new Map(entries.map((entry) => [entryKey(entry), entry]));
    const placeOf = (finding) => {
        const file = (0,base_files/* relative */.V8)(root, finding.file);
        const analyzer = allowed.has(entryKey({ file, analyzer: UNKNOWN_ANALYZER }))
            ? UNKNOWN_ANALYZER
            : finding.analyzer;
        return { file, analyzer };
    };
    const groups = (0,collections/* groupBy */.$z)(findings, (finding) => entryKey(placeOf(finding)));
    for (const [key, [first]] of groups) {
        if (!allowed.has(key))
            allowed.set(key, { ...placeOf(first), count: 0, seenBy: [] });
    }
    const result = { excess: [], rose: [], fell: [], mayHaveFallen: [], updated: [] };
    for (const [key, entry] of allowed) {
        const found = groups.get(key) ?? [];
        const change = { ...entry, now: found.length };
        const coverage = coverageOf(external_node_path_default().join(root, entry.file), entry.analyzer);
        const seesAll = entry.count === 0 || seesAllOf(entry, change.now, coverage);
        if (change.now > entry.count)
            result.rose.push(change);
        else if (change.now < entry.count && seesAll)
            result.fell.push(change);
        else if (change.now < entry.count && coverage !== 'removed' && coverage.targets.length > 0) {
            result.mayHaveFallen.push(change);
        }
        const count = seesAll ? change.now : Math.max(change.now, entry.count);
        const seenBy = seesAll ? reportingTargets(found) : addRequiredTargets(entry.seenBy, found);
        if (count > 0)
            result.updated.push({ ...entry, count, seenBy });
    }
    const risen = new Set(result.rose.flatMap((entry) => groups.get(entryKey(entry)) ?? []));
    result.excess = findings.filter((finding) => risen.has(finding));
    return result;
}
/** Whether a run would have seen every finding that an entry counts. */
function seesAllOf({ count, seenBy }, now, coverage) {
    if (coverage === 'removed')
        return true;
    const { targets, wholePackage } = coverage;
    if (seenBy.length === 0)
        return targets.length > 0 && (wholePackage || now >= count);
    return seenBy.some((item) => item.split(' ').every((target) => targets.includes(target)));
}
/**
 * The `seenBy` for these findings: each target that reports all of them. If no single target does,
 * it is one item that needs every reporting target, such as "linux/amd64 windows/amd64".
 */
function reportingTargets(findings) {
    const all = (0,collections/* unique */.Am)(findings.flatMap(({ targets }) => targets)).sort();
    const alone = all.filter((target) => findings.every(({ targets }) => targets.includes(target)));
    return alone.length > 0 ? alone : [all.join(' ')];
}
/**
 * The `seenBy` for an entry that this run could not verify, but has findings for. These may not be
 * the findings that the entry counts, so lowering the count now needs both the old targets and a
 * target of this run: "windows/amd64" becomes "linux/amd64 windows/amd64".
 */
function addRequiredTargets(seenBy, found) {
    const [also] = found.length > 0 ? reportingTargets(found) : [];
    if (!also)
        return seenBy;
    return (0,collections/* unique */.Am)(seenBy.map((item) => (0,collections/* unique */.Am)(`${item} ${also}`.split(' ')).sort().join(' ')));
}

;// CONCATENATED MODULE: ./src/fix/judge/filter.ts
// The third stage of the gate, which decides which findings count. It starts no program.
//
//   merge.ts      joins the findings of all targets
//   ignore.ts     reads the comments, such as //nolint, that turn findings off
//   filter.ts     keeps the findings beyond the baseline and, under fix-only-new, on changed lines
//   compare.ts    compares findings with the baseline, with baseline.ts and coverage.ts
//   unchecked.ts  lists the files that were not checked, with advice from remedy.ts


/**
 * Decides which findings count. A dropped finding never does.
 *
 * The comparison with the baseline leaves out no-ops and fixes that do not compile. It includes the
 * fixes that are withheld because the Go team has corrected or withdrawn their analyzer, so that a
 * baseline means the same with and without fix-unsafe.
 */
function applyRules(all, rules, { withheld, noOps } = { withheld: [], noOps: [] }) {
    const without = (findings, gone) => {
        const keys = new Set(gone.map(({ key }) => key));
        return findings.filter(({ key }) => !keys.has(key));
    };
    const broken = withheld.filter(({ reason }) => reason === 'compile').map((one) => one.finding);
    const real = without(all, noOps.concat(broken));
    const baseline = rules.baseline && compareWithBaseline(real, rules.baseline);
    const offered = (findings) => without(findings, withheld.map(({ finding }) => finding));
    const excess = offered(baseline?.excess ?? real);
    const findings = excess.filter((f) => rules.onlyNew?.isNew(f.file, f.line, f.endLine) ?? true);
    const tolerated = offered(real).length - excess.length;
    return { findings, tolerated, onOldLines: excess.length - findings.length, baseline };
}
/**
 * The findings on unchanged lines that have the same file and analyzer as a finding that counts.
 * They do not count themselves, but they help to raise that count above the baseline.
 */
function oldFindingsInSameCounts({ findings, baseline }) {
    const [keys, counts] = [new Set(findings.map(({ key }) => key)), new Set(findings.map(entryKey))];
    return (baseline?.excess ?? []).filter((one) => !keys.has(one.key) && counts.has(entryKey(one)));
}

;// CONCATENATED MODULE: ./src/fix/patch/edits.ts
// Putting the edits of several fixes together. When two fixes overlap, `go fix` changes nothing in
// their package, however often it is run. This applies the fixes that fit together.

/**
 * Collects the edits of the fixes by file, in order of position. A fix that overlaps an earlier fix
 * is `skipped` whole, and `clashes` gets the names of the two analyzers.
 */
function mergeFixes(findings) {
    const merged = new Map();
    const clashes = [];
    const skipped = new Set();
    /** Where an edit belongs in its file's list, and the edit that is in its way, if any. */
    const place = (edit) => {
        const list = merged.get(edit.file) ?? [];
        merged.set(edit.file, list);
        const at = (0,collections/* binarySearch */.El)(list, (other) => other.end > edit.start);
        let twin = list[at];
        // Several fixes may insert the same import at one point, perhaps among other insertions.
        for (let i = at - 1; !same(twin, edit) && list[i]?.end === edit.start; i--)
            twin = list[i];
        const next = list[at];
        const isNew = !same(twin, edit);
        return { list, at, isNew, blocker: isNew && next && next.start < edit.end ? next : undefined };
    };
    for (const finding of findings) {
        const { analyzer, edits } = finding;
        const blocker = edits.map((edit) => place(edit).blocker).find(Boolean);
        if (blocker) {
            clashes.push([blocker.analyzer, analyzer]);
            skipped.add(finding);
            continue;
        }
        for (const edit of edits) {
            const { list, at, isNew } = place(edit);
            if (isNew)
                list.splice(at, 0, { ...edit, analyzer });
        }
    }
    return { merged, clashes, skipped };
}
function same(a, b) {
    return a?.start === b.start && a.end === b.end && a.text === b.text;
}
/** A file's text after some edits, which are in order and do not overlap. */
function applyEdits(bytes, edits) {
    const kept = (from = 0, to) => bytes.toString('utf8', from, to);
    const pieces = edits.map((edit, i) => kept(edits[i - 1]?.end, edit.start) + edit.text);
    return pieces.join('') + kept(edits.at(-1)?.end);
}

// EXTERNAL MODULE: ./src/fix/run/sources.ts
var run_sources = __webpack_require__(4435);
;// CONCATENATED MODULE: ./src/fix/patch/groups.ts
// Which lines of a patch belong to which finding. The edits of a finding do not say this directly,
// because the patch also has what tidying the imports and formatting the file changed afterward.


/** Union-find, without recursion. */
class DisjointSets {
    #parent = new Map();
    root(item) {
        const path = [];
        for (let up; (up = this.#parent.get(item)) !== undefined; item = up)
            path.push(item);
        for (const below of path)
            this.#parent.set(below, item);
        return item;
    }
    join(a, b) {
        const [x, y] = [this.root(a), this.root(b)];
        if (x !== y)
            this.#parent.set(x, y);
    }
}
/** The changes that are on the lines of an edit, or that insert lines right before or after them. */
function touching(edit, changes, { lineAt }) {
    const first = lineAt(edit.start);
    const last = lineAt(Math.max(edit.start, edit.end - 1));
    const from = (0,collections/* binarySearch */.El)(changes, ({ start, end }) => end > first || start >= first);
    const to = (0,collections/* binarySearch */.El)(changes, ({ start, end }) => start > last + (start === end ? 1 : 0));
    return changes.slice(from, to);
}
function onlySpacing({ removed, added }) {
    return removed.join('').replace(/\s/g, '') === added.join('').replace(/\s/g, '');
}
/** Gives each finding its changes, and groups the changes so that each group can be applied alone. */
function groupChanges(findings, rewrites, sources, outlineOf) {
    const sets = new DisjointSets();
    const owned = new Set();
    const shown = new Map(findings.map(({ key }) => [key, new Set()]));
    const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
    const editsByFile = (0,collections/* groupBy */.$z)(edits, ({ edit }) => edit.file);
    const assign = (finding, change) => {
        sets.join(finding, change);
        owned.add(change);
    };
    for (const { file, changes, dropped } of rewrites) {
        const source = sources(file);
        const here = (editsByFile.get(file) ?? []).toSorted((a, b) => a.edit.start - b.edit.start);
        const { packageLine, declOffsets } = outlineOf(file);
        const [body = source.bytes.length] = declOffsets;
        // Imports are sorted after the edits, so all changes between the package clause and the first
        // other declaration go together.
        const isAtTop = (line) => packageLine <= line && line <= source.lineAt(body);
        const top = changes.filter(({ start, end }) => isAtTop(start) && isAtTop(end));
        const code = changes.filter((change) => !top.includes(change));
        for (const { finding, edit } of here) {
            const editsTop = edit.end <= body && isAtTop(source.lineAt(edit.start));
            const replaced = (0,run_sources/* replacedBy */._0)(edit, sources);
            if (editsTop || dropped.some((name) => replaced.includes(name))) {
                for (const change of top)
                    assign(finding, change);
            }
            for (const change of editsTop ? [] : touching(edit, code, source)) {
                assign(finding, change);
                shown.get(finding.key)?.add(change);
            }
        }
        // A diff may place a change away from its edit: if a fix deletes the first of two "}" lines, the
        // diff may show the second as deleted. Such a change goes to the nearest edit on each side.
        for (const change of changes.filter((c) => !owned.has(c) && !onlySpacing(c))) {
            const at = (0,collections/* binarySearch */.El)(here, ({ edit }) => source.lineAt(edit.start) >= change.start);
            const near = top.includes(change) ? here : here.slice(Math.max(0, at - 1), at + 1);
            for (const { finding } of near)
                assign(finding, change);
        }
    }
    const findingsIn = (0,collections/* groupBy */.$z)(findings, (finding) => sets.root(finding));
    const inOrder = rewrites.flatMap(({ changes }) => changes).filter((change) => owned.has(change));
    const changesIn = (0,collections/* groupBy */.$z)(inOrder, (change) => sets.root(change));
    return {
        changesOf: new Map(Array.from(shown, ([key, changes]) => [key, [...changes]])),
        groups: Array.from(findingsIn, ([root, group]) => ({
            keys: group.map(({ key }) => key),
            changes: changesIn.get(root) ?? [],
        })).filter(({ changes }) => changes.length > 0),
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/hash.ts
var base_hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(8114);
;// CONCATENATED MODULE: ./src/fix/patch/rewrite.ts
// What files look like after some fixes: edited, with imports tidied, and formatted.





/** Prepares to rewrite files into `temp`. The same edits to a file are worked out only once. */
function createRewriter(syntax, sources, temp) {
    const byCopy = new Map();
    async function rewrite(drafts) {
        const outlineOf = await syntax.outline(drafts.map(({ file }) => file));
        const tidied = await syntax.tidy(new Map(drafts.map(({ file, text }) => [file, text])));
        return drafts.flatMap(({ file, copy }) => {
            const after = tidied.get(file);
            if (!after)
                return [];
            external_node_fs_default().writeFileSync(copy, after.text);
            const { lines, lineAt } = sources(file);
            const [body] = outlineOf(file).declOffsets;
            const cut = body && after.bodyLine ? [lineAt(body), after.bodyLine - 1] : [0, 0];
            return [{ ...patchTo(file, lines, after.text, cut), copy, dropped: after.dropped }];
        });
    }
    return async (findings) => {
        const wanted = Array.from(mergeFixes(findings).merged, ([file, edits]) => {
            return { file, edits, copy: external_node_path_default().join(temp, `${(0,base_hash/* hashOf */.q)(JSON.stringify(edits), 20)}.go`) };
        }).filter(({ edits }) => edits.length > 0);
        const drafts = wanted
            .filter(({ copy }) => !byCopy.has(copy))
            .map(({ file, edits, copy }) => ({
            file,
            copy,
            text: applyEdits(sources(file).bytes, edits),
        }));
        const batch = rewrite(drafts);
        for (const { copy } of drafts) {
            byCopy.set(copy, batch.then((all) => all.filter((one) => one.copy === copy)));
        }
        return (await Promise.all(wanted.flatMap(({ copy }) => byCopy.get(copy) ?? []))).flat();
    };
}
/**
 * The patch that turns a file into `text`, but keeps the file's LF or CRLF line ends. Cutting below
 * the imports keeps the diff from showing a new import as the replacement of a line of code.
 */
function patchTo(file, lines, text, cut = [0, 0]) {
    const withLF = (line) => line.replace(/\r\n$/, '\n');
    const ending = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n';
    const [before, after] = [lines.map(withLF), (0,base_lines/* splitLines */.uz)(text).map(withLF)];
    const [i, j] = cut;
    const changes = [
        ...(0,base_lines/* diffLines */.Pp)(file, before.slice(0, i), after.slice(0, j)),
        ...(0,base_lines/* diffLines */.Pp)(file, before.slice(i), after.slice(j)).map((change) => ({
            ...change,
            start: change.start + i,
            end: change.end + i,
        })),
    ].map((change) => ({
        ...change,
        removed: lines.slice(change.start, change.end),
        added: change.added.map((line) => line.replace(/\n$/, ending)),
    }));
    return { file, lines, changes };
}

// EXTERNAL MODULE: ./src/base/parallel.ts
var parallel = __webpack_require__(4358);
// EXTERNAL MODULE: ./src/base/settle.ts
var settle = __webpack_require__(198);
;// CONCATENATED MODULE: ./src/fix/patch/withheld.ts
/** Moves the findings for which `test` is true from `kept` to `withheld`. */
function withholdIf({ kept, withheld, ...rest }, reason, test) {
    const gone = kept
        .filter(test)
        .map((finding) => ({ finding, reason, target: finding.targets[0] ?? '', error: '' }));
    return { ...rest, kept: kept.filter((one) => !test(one)), withheld: withheld.concat(gone) };
}

;// CONCATENATED MODULE: ./src/fix/patch/corrections.ts
// Comparing the fixes of `go fix` with those of the Go team's current analyzers.





/**
 * Withholds a fix that the current analyzers no longer make. Where they make a different fix, theirs
 * replaces that of `go fix`. A finding that was withheld for not compiling can come back that way.
 */
function applyCorrections(checked, { asked, unconfirmed, current, notes }, sources, declOf) {
    const matches = matchPlaces(asked, current);
    // An analyzer names new variables for a whole function at once. Mixing its old and new fixes in
    // one function could declare a name twice, so if one fix there is replaced, all of them are.
    const groupOf = ({ file, line, analyzer }) => `${analyzer} ${declOf(file, line)}`;
    const rewritten = new Set([...matches]
        .filter(([old, now]) => !sameButForNumbering(old, now, sources))
        .map(([old]) => groupOf(old)));
    /** By finding: the edits to use instead, 'same' to keep the fix, or undefined to withhold it. */
    const answers = new Map(asked.map((old) => {
        const now = matches.get(old);
        if (!now || !rewritten.has(groupOf(old)))
            return [old.key, now && 'same'];
        return [old.key, missesNameClash(old, now) ? undefined : now.edits];
    }));
    const isGone = ({ key }) => answers.has(key) && !answers.get(key);
    const corrected = (finding) => {
        const edits = answers.get(finding.key);
        return typeof edits === 'object' ? { ...finding, edits, alternatives: [] } : undefined;
    };
    const doubtful = new Set(unconfirmed.map(({ key }) => key));
    const { kept, withheld } = withholdIf(checked, 'corrected', isGone);
    return {
        ...checked,
        kept: kept
            .map((one) => corrected(one) ?? { ...one, unconfirmed: doubtful.has(one.key) })
            .concat(withheld.flatMap(({ finding }) => corrected(finding) ?? []))
            .sort(model/* byPlace */.hz),
        withheld: withheld.filter(({ finding }) => !corrected(finding)),
        notes: checked.notes.concat(notes),
    };
}
/**
 * Pairs each finding of `go fix` with the current analyzer's finding for the same code. A finding
 * with exactly the same range is preferred to one that only overlaps.
 */
function matchPlaces(findings, current) {
    const matches = new Map();
    const taken = new Set();
    const inFile = ({ file, analyzer }) => `${file} ${(0,go_analyzers/* canonicalName */.Ew)(analyzer)}`;
    const whole = (one) => `${inFile(one)} ${one.line}:${one.column}-${one.endLine}:${one.endColumn}`;
    const startsBeforeEnd = (a, b) => a.line < b.endLine || (a.line === b.endLine && a.column < b.endColumn);
    for (const keyOf of [whole, inFile]) {
        // Several targets may have reported the same finding, so remove the duplicates.
        const candidates = (0,collections/* groupBy */.$z)(new Map(current.map((one) => [whole(one), one])).values(), keyOf);
        for (const old of findings.filter((finding) => !matches.has(finding))) {
            const now = candidates
                .get(keyOf(old))
                ?.find((one) => !taken.has(one) && startsBeforeEnd(old, one) && startsBeforeEnd(one, old));
            if (!now)
                continue;
            matches.set(old, now);
            taken.add(now);
        }
    }
    return matches;
}
/**
 * Whether the old fix names a variable `ok0` where the new fix names it `ok`. The old analyzer has
 * then seen another `ok` in scope that the new one missed. The new fix would compile, but could read
 * the wrong variable.
 */
function missesNameClash(old, now) {
    const namesIn = ({ edits }) => edits.flatMap(({ text }) => text.match(/\w+/g) ?? []);
    const names = new Set(namesIn(now));
    return namesIn(old).some((name) => !names.has(name) && names.has(unnumbered(name)));
}
/** Whether two fixes give the same code, apart from spacing and from names such as `ok0` for `ok`. */
function sameButForNumbering(old, now, sources) {
    if (JSON.stringify(old.edits) === JSON.stringify(now.edits))
        return true;
    const files = (0,collections/* groupBy */.$z)([...old.edits, ...now.edits], ({ file }) => file).keys();
    return [...files].every((file) => {
        const wordsAfter = (edits) => {
            const inOrder = mergeFixes([{ analyzer: '', edits }]).merged.get(file) ?? [];
            return applyEdits(sources(file).bytes, inOrder).match(/\w+|\S/g) ?? [];
        };
        const [a, b] = [wordsAfter(old.edits), wordsAfter(now.edits)];
        return (a.length === b.length && a.every((word, i) => [word, unnumbered(word)].includes(b[i] ?? '')));
    });
}
function unnumbered(word) {
    return word.replace(/^([a-z_]+)\d$/i, '$1');
}

// EXTERNAL MODULE: ./src/go/ports.ts
var go_ports = __webpack_require__(1710);
// EXTERNAL MODULE: ./src/go/source.ts
var source = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
// EXTERNAL MODULE: ./src/fix/plan/targets.ts
var targets = __webpack_require__(1301);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
;// CONCATENATED MODULE: ./src/fix/patch/blame.ts
// A shortcut for bisect.ts: guessing from the line of an error which fix caused it. A fix nearly
// always breaks only the declaration that it is in, so one trial tests a guess for every declaration.

/** After this many wrong guesses, halving the suspects is quicker. */
const MAX_GUESSES = 3;
/**
 * In each declaration that has errors, leaves out the fix that is nearest to the first error. If
 * errors go away in that declaration, the fix caused them. Returns each guilty fix with its errors,
 * or an empty map if no guess is right.
 */
async function blame(suspects, errorsWith, declOf) {
    const placesWith = async (fixes) => (0,collections/* groupBy */.$z)((await errorsWith(fixes)).flatMap(({ places }) => places), (at) => declOf(at.file, at.line));
    const inDecl = (0,collections/* groupBy */.$z)(suspects, ({ file, line }) => declOf(file, line));
    const failing = Array.from(await placesWith(suspects), ([decl, places]) => {
        const distance = ({ line, endLine }) => Math.max(line - places[0].line, places[0].line - endLine, 0);
        const nearest = inDecl.get(decl)?.toSorted((a, b) => distance(a) - distance(b)) ?? [];
        return { decl, texts: (0,collections/* unique */.Am)(places.map(({ text }) => text)), nearest };
    });
    const blamed = new Map();
    for (let turn = 0; turn < MAX_GUESSES && blamed.size === 0; turn++) {
        const guesses = new Set(failing.map(({ nearest }) => nearest[turn]));
        const left = await placesWith(suspects.filter((one) => !guesses.has(one)));
        for (const { decl, texts, nearest } of failing) {
            const still = new Set(left.get(decl)?.map(({ text }) => text));
            const guess = nearest[turn];
            if (!guess || still.size >= texts.length)
                continue;
            blamed.set(guess, texts.filter((text) => !still.has(text)).join('\n'));
        }
    }
    return blamed;
}

;// CONCATENATED MODULE: ./src/fix/patch/bisect.ts
// Finding the fixes that do not compile, so that the gate never demands them.






/**
 * Keeps the findings whose fixes compile together in every task, and withholds the others.
 * `failedDirs` has the packages that fail even without fixes.
 */
async function withholdBroken(given, tasks, tryFixes, declOf) {
    /** The order of fixes decides which of two that overlap is applied, and a Map keeps it. */
    const kept = new Map(given.kept.map((finding) => [finding.key, finding]));
    const [withheld, notes] = [[...given.withheld], [...given.notes]];
    const keptIn = (test) => [...kept.values()].filter(({ file }) => test(file));
    const inModule = ({ plan }) => keptIn((file) => plan.files.has(file));
    /**
     * The packages that do not compile even without fixes, whose errors are ignored. A package and its
     * tests are listed apart, so that a broken test does not hide a bad fix in the package itself.
     */
    const brokenBefore = new Set();
    const nameOf = ({ target }, { dir, packageId }) => `${(0,platform/* platformName */.$r)(target)} ${dir} ${packageId}`;
    const newErrors = (task, { errors }) => errors.filter((error) => !brokenBefore.has(nameOf(task, error)));
    /**
     * Rejects the suspects that cause errors in `dir`, or finds that `dir` fails without fixes too.
     * Returns false if `dir` compiles with all the suspects.
     */
    async function explainErrors(task, dir, suspects) {
        const errorsWith = async (fixes) => newErrors(task, await tryFixes(task, fixes)).filter((error) => error.dir === dir);
        const good = new Set();
        /** Withholds a finding, unless another target gave a different fix for it, which is tried next. */
        function reject(finding, error) {
            const [edits, ...alternatives] = finding.alternatives;
            if (edits)
                return void kept.set(finding.key, { ...finding, edits, alternatives });
            kept.delete(finding.key);
            const target = (0,platform/* platformName */.$r)(task.target);
            withheld.push({ finding, reason: 'compile', target, error: (0,words/* clip */.$Q)(error, 1000) });
        }
        /** Adds a group of fixes to `good` if they compile together. If not, tries each half. */
        async function admit(group) {
            const trying = new Set([...good, ...group.map(({ key }) => key)]);
            const [error] = await errorsWith([...kept.values()].filter(({ key }) => trying.has(key)));
            const [only, second] = group;
            if (!error || !only)
                for (const { key } of group)
                    good.add(key);
            else if (!second)
                reject(only, error.text);
            else {
                await admit(group.slice(0, Math.ceil(group.length / 2)));
                await admit(group.slice(Math.ceil(group.length / 2)));
            }
        }
        if ((await errorsWith(suspects)).length === 0)
            return false;
        const before = await errorsWith([]);
        for (const error of before)
            brokenBefore.add(nameOf(task, error));
        if (!before[0]) {
            const blamed = await blame(suspects, errorsWith, declOf);
            for (const [finding, error] of blamed)
                reject(finding, error);
            if (blamed.size === 0)
                await admit(suspects);
        }
        else if (task.run?.problems.length === 0) {
            // `go fix` saw no error in this package, so nothing else will tell the user. Only the compiler
            // finds some errors, such as a function without a body.
            const message = `Could not tell whether the fixes in a package compile for ${(0,platform/* platformName */.$r)(task.target)}, since the check fails without them too: ${(0,words/* clip */.$Q)(before[0].text, 1000)}`;
            notes.push({ level: 'notice', message });
        }
        return true;
    }
    // One error can hide others, so check again after each round of rejections, until none is left.
    for (;;) {
        const tried = await (0,parallel/* inParallel */.H)(tasks, async (task) => ({
            task,
            ...(await tryFixes(task, inModule(task))),
        }));
        const errors = tried.flatMap((one) => newErrors(one.task, one).map(({ dir }) => ({ task: one.task, dir })));
        const failures = Array.from((0,collections/* groupBy */.$z)(errors, ({ dir }) => dir).values(), ([one]) => one);
        const [first] = failures;
        if (!first) {
            const failedDirs = new Map(tried.map((one) => [one.task, one.failedDirs]));
            return { checked: { ...given, kept: [...kept.values()], withheld, notes }, failedDirs };
        }
        // An error nearly always comes from a fix in the same package, so search those first. Otherwise
        // it comes from a fix in an imported package, and all the fixes of the module are searched.
        const explained = await (0,parallel/* inParallel */.H)(failures, async ({ task, dir }) => {
            const own = keptIn((file) => external_node_path_default().dirname(file) === dir);
            return task.dirs.includes(dir) && explainErrors({ ...task, dirs: [dir] }, dir, own);
        });
        if (!explained.includes(true))
            await explainErrors(first.task, first.dir, inModule(first.task));
    }
}

;// CONCATENATED MODULE: ./src/fix/patch/systems.ts
// The systems for which a fix has to compile: the targets that were checked, and every other system
// that the package has files for. Otherwise a Linux job could demand a fix in a.go that breaks
// a_windows.go.









/** Keeps the findings whose fixes compile for every system that compiled without them. */
async function keepCompiling(given, analysis, tryFixes, declOf) {
    const dirs = new Set((0,plan_packages/* dirsOf */.__)(given.kept.map(({ file }) => file)));
    let tasks = analysis.runs
        .map((run) => {
        const patched = run.packages.map(({ dir }) => dir).filter((dir) => dirs.has(dir));
        return { plan: run.plan, target: run.listing.target, dirs: patched, run };
    })
        .filter((task) => task.dirs.length > 0);
    const cross = (0,go_ports/* crossPorts */.nl)(analysis.plan.ports);
    // Checking types needs no C compiler, so a file that uses cgo can be included for any system.
    const withCgo = cross.map((port) => ({ ...port, cgo: true }));
    const ports = (0,collections/* unique */.Am)([...cross, ...tasks.map(({ target }) => target), ...withCgo]);
    let checked = given;
    let failedDirs = new Map();
    const attemptsOf = (dir) => tasks
        .filter((task) => task.dirs.includes(dir))
        .map((task) => ({ ...task, failed: !task.run && !!failedDirs.get(task)?.includes(dir) }));
    let added = otherSystems(checked.kept, analysis.runs, ports, attemptsOf);
    // If a package fails on a system even without fixes, that says nothing about the fixes. So repeat
    // with another system that builds the same files, while there is one.
    do {
        tasks = tasks.concat(added);
        ({ checked, failedDirs } = await withholdBroken(checked, tasks, tryFixes, declOf));
        added = otherSystems(checked.kept, analysis.runs, ports, attemptsOf);
    } while (added.length > 0);
    return checked;
}
/** The further tasks that are needed to check each edited file with all the files of its package. */
function otherSystems(findings, runs, ports, attemptsOf) {
    const edited = (0,model/* editedBy */.Hv)(findings.filter(({ analyzer }) => !(0,go_analyzers/* editsOnlyComments */.MG)(analyzer)));
    const planOf = new Map();
    const pending = [...(0,collections/* groupBy */.$z)(edited, (file) => external_node_path_default().dirname(file))].flatMap(([dir, files]) => {
        const run = runs.find(({ packages }) => packages.some((pkg) => pkg.dir === dir));
        const pkg = run?.packages.find((other) => other.dir === dir);
        const leftOut = pkg?.ignored.filter((file) => file.endsWith('.go')) ?? [];
        if (!run || !pkg || leftOut.length === 0)
            return [];
        planOf.set(dir, run.plan);
        const withPorts = (file) => {
            const header = (0,source/* readHeader */.ay)(file, run.plan.cmd.overlay);
            return { file, ports: ports.filter((port) => (0,source/* includes */.mK)(run.plan.cmd.build(port), header)) };
        };
        const all = [...pkg.files, ...leftOut].map(withPorts);
        return notCompiledWith(files.map(withPorts), all, attemptsOf(dir));
    });
    return [...(0,targets/* assignPorts */.Y7)(pending, ports)].flatMap(([target, files]) => {
        const dirsOfPlan = (0,collections/* groupBy */.$z)((0,plan_packages/* dirsOf */.__)(files), (dir) => planOf.get(dir));
        return [...dirsOfPlan].flatMap(([plan, dirs]) => (plan ? { plan, target, dirs } : []));
    });
}
/**
 * A fix in one file can break any other file that is built with it. For each pair of an edited file
 * and another file that no attempt has compiled together, this gives the other file, and the ports
 * that build both. After a fix in a.go on Linux, that may be a_windows.go with the Windows ports.
 */
function notCompiledWith(edited, all, attempts) {
    // Files that are built for the same ports need only one check.
    const distinct = (files) => Array.from((0,collections/* groupBy */.$z)(files, ({ ports }) => JSON.stringify(ports)).values(), ([first]) => first);
    const pairs = distinct(edited).flatMap((one) => distinct(all).map(({ file, ports }) => ({
        file,
        ports: ports.filter((port) => one.ports.includes(port)),
    })));
    return distinct(pairs).flatMap(({ file, ports }) => {
        const tried = attempts.filter(({ target }) => ports.includes(target));
        const left = tried.every(({ failed }) => failed) ? (0,targets/* portsToTryNext */.yb)(ports, tried) : [];
        return left.length > 0 ? { file, ports: left } : [];
    });
}

// EXTERNAL MODULE: ./src/go/list.ts
var go_list = __webpack_require__(2784);
// EXTERNAL MODULE: ./src/go/compile.ts
var compile = __webpack_require__(3343);
// EXTERNAL MODULE: ./src/go/overlay.ts
var go_overlay = __webpack_require__(6946);
// EXTERNAL MODULE: ./src/fix/run/cachekey.ts
var cachekey = __webpack_require__(6192);
// EXTERNAL MODULE: ./src/base/package.ts
var base_package = __webpack_require__(609);
// EXTERNAL MODULE: ./src/base/process.ts + 10 modules
var process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/go/buildcache.ts
var buildcache = __webpack_require__(3750);
// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/releases.ts + 1 modules
var releases = __webpack_require__(3287);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
// EXTERNAL MODULE: ./src/go/settings.ts
var go_settings = __webpack_require__(2465);
;// CONCATENATED MODULE: ./src/fix/programs/build.ts
// Building the Go programs in programs/, and keeping them in Go's build cache.















const SOURCES = (0,base_package/* packageFile */.n)('programs');
/**
 * Our programs are built with Go's defaults, whatever the job sets for its own code. No value here is
 * empty, since Go would then read that setting from the `go env -w` file.
 */
const PLAIN_BUILD = {
    ...{ GOFLAGS: '-buildvcs=false -modcacherw', GOWORK: 'off', GO111MODULE: 'on' },
    ...{ CGO_ENABLED: '0', GOEXPERIMENT: ',', GOFIPS140: 'off', GOAMD64: 'v1', GOARM64: 'v8.0' },
};
/**
 * A program is built in `temp`, unless Go's build cache has it from an earlier run. Programs are built
 * one at a time, since two go commands would both compile the packages they share, such as go/types.
 */
function openPrograms(context, temp) {
    let last = Promise.resolve();
    const programsOf = (0,collections/* memoize */.Bj)((go) => (0,collections/* memoize */.Bj)((name) => {
        const program = last.then(() => build(name, go, context, temp));
        last = program.catch(() => undefined);
        return program;
    }));
    return (name, go) => programsOf(go)(name);
}
async function build(name, go, { env, host, settings, dir, log }, temp) {
    const sources = external_node_fs_default().readdirSync(external_node_path_default().join(SOURCES, name))
        .filter((file) => !file.endsWith('_test.go'))
        .sort(collections/* byText */.z4)
        .map((file) => [file, external_node_fs_default().readFileSync(external_node_path_default().join(SOURCES, name, file))]);
    // If a Go version ever needs an older x/tools than go.mod's, it gets a file named VERSION.mod.
    const own = `${(0,releases/* familyOf */.Ap)(go.toolchain.version)?.xtools ?? 'go'}.mod`;
    const modfile = sources.some(([file]) => file === own) ? [`-modfile=${own}`] : [];
    const id = (0,base_hash/* hashOf */.q)([go.toolchain.name, (0,platform/* platformName */.$r)(host), ...modfile, ...sources.flat()]);
    // Do not use a cache inside the checkout: a pull request could commit its own executable there.
    const { gocache, gomodcache } = (0,go_settings/* goDirs */.NF)(settings, env, host);
    const trusted = (cache, instead) => (0,process/* inCheckout */.YU)(env, dir)(cache) ? external_node_path_default().join(temp, instead) : cache;
    const caches = { GOCACHE: trusted(gocache, 'cache'), GOMODCACHE: trusted(gomodcache, 'mod') };
    const filename = (0,platform/* executable */.FC)(name, host);
    const kept = (0,buildcache/* findExecutable */.oq)(caches.GOCACHE, id, filename);
    if (kept)
        return kept;
    const module = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, name));
    for (const [file, bytes] of sources)
        external_node_fs_default().writeFileSync(external_node_path_default().join(module, file), bytes);
    // Only x/tools gets the quick flags. The standard library, which go fix has compiled, is reused.
    const flags = [`-gcflags=golang.org/x/...=${plan_packages/* QUICK_BUILD */.ZJ}`, `-ldflags=-s -X main.buildID=${id}`];
    const args = ['build', ...modfile, '-o', filename, ...flags];
    const buildEnv = { ...env, ...PLAIN_BUILD, ...caches, GOOS: host.goos, GOARCH: host.goarch };
    const result = await (0,retry/* withRetries */.LH)(log, () => (0,goroot/* runGo */.aC)(go.goroot, args, module, buildEnv));
    if (result.status !== 0)
        throw new base_error/* UserError */.yo((0,retry/* explainFailure */.SP)(result));
    (0,buildcache/* keepExecutable */.sn)(caches.GOCACHE, id, external_node_path_default().join(module, filename));
    return external_node_path_default().join(module, filename);
}
/** Runs a program that takes JSON and gives a JSON list. */
async function askProgram(program, args, request, env) {
    const options = { cwd: external_node_path_default().dirname(program), env, input: JSON.stringify(request) };
    const { status, stdout, stderr } = await (0,process/* run */.eF)(program, args, options);
    if (status === 0)
        return JSON.parse(stdout);
    throw new base_error/* UserError */.yo(`${external_node_path_default().basename(program)} failed: ${(0,words/* clip */.$Q)(stderr, 1000)}`);
}

;// CONCATENATED MODULE: ./src/fix/patch/typecheck.ts
// Checking patched packages with the type checker in programs/typecheck or, where that is not
// enough, with the compiler, which is slower.









const FIELDS = 'ImportPath,Name,Dir,GoFiles,CgoFiles,Imports,ImportMap,DepOnly,Module,Error';
/** Returns a function that gives a task's packages with their errors, in the form of `go list -e`. */
function createTypeChecker(programs, context, temp) {
    return async (task, Replace) => {
        const { plan, target, dirs, run } = task;
        const { cmd } = plan;
        const overlay = (0,go_overlay/* overlayFlag */.Tx)(temp, Replace);
        const list = (flags, patterns) => (0,go_list/* goListAll */.Cz)(cmd, target, [overlay, ...flags], patterns);
        const patterns = dirs.map((dir) => `./${(0,base_files/* relative */.V8)(cmd.module.root, dir)}`);
        const asCompiled = run ? [...run.listing.buildFlags, ...(0,cachekey/* reuseFlags */.c)(run.listing)] : [];
        const Packages = await list(['-pgo=off', '-test', '-deps', `-json=${FIELDS}`], patterns);
        if (needsCompiler(task)) {
            const flags = [overlay, ...asCompiled, `-gcflags=${plan_packages/* QUICK_BUILD */.ZJ}`];
            const errors = await (0,compile/* compileErrors */.D5)(cmd, target, flags, patterns);
            return Packages.map((pkg) => {
                const Err = errors.get((0,base_json/* textOf */.b6)(pkg.ImportPath));
                return { ...pkg, Error: pkg.Error ?? (Err === undefined ? undefined : { Err }) };
            });
        }
        // Export data only saves time. The type checker reads the source where it cannot use that.
        const imports = run ? unaffectedImports(Packages) : [];
        const exported = await list(['-export', ...asCompiled, '-deps', '-json=ImportPath,Dir,Export,Error', '--'], imports);
        const Exports = Object.fromEntries(exported.map((p) => [(0,base_json/* textOf */.b6)(p.ImportPath), (0,base_json/* textOf */.b6)(p.Export)]));
        const request = { GOARCH: target.goarch, Replace, Packages, Exports };
        const failed = await askProgram(await programs('typecheck', cmd.go), [], request, context.env);
        return exported.concat(failed);
    };
}
/**
 * The type checker is enough for the standard fixes, with two exceptions. It does not know C's types
 * in a cgo package. And a fix-tool may change what only the compiler checks, such as a directive.
 * A system that `go fix` did not check always gets the type checker, which needs no C compiler.
 */
function needsCompiler({ plan, dirs, run }) {
    const hasCgo = run?.packages.some(({ dir, cgoFiles }) => cgoFiles[0] && dirs.includes(dir));
    return hasCgo === true || (run !== undefined && plan.toolFlags.length > 0);
}
/**
 * The imports that no fix can have changed: those that do not depend on a patched package. Their
 * export data can be reused.
 */
function unaffectedImports(packages) {
    const byPath = new Map(packages.map((pkg) => [(0,base_json/* textOf */.b6)(pkg.ImportPath), pkg]));
    const importsOf = (name) => (0,base_json/* textsOf */.CB)(byPath.get(name)?.Imports).filter((p) => byPath.has(p));
    const affected = new Map();
    const isAffected = (name) => {
        if (!affected.has(name)) {
            affected.set(name, true); // Ends the recursion, if a fix has made an import cycle.
            const { DepOnly, Error } = byPath.get(name) ?? {};
            affected.set(name, !DepOnly || Boolean(Error) || importsOf(name).some(isAffected));
        }
        return affected.get(name) === true;
    };
    // Skip the main package that Go generates for a test: go fix has not compiled its imports.
    const isTestMain = (name) => name.endsWith('.test') && byPath.get(name)?.Name === 'main';
    const fromSource = [...byPath.keys()].filter((name) => !isTestMain(name) && isAffected(name));
    return (0,collections/* unique */.Am)(fromSource.flatMap(importsOf)).filter((name) => !isAffected(name));
}

;// CONCATENATED MODULE: ./src/fix/patch/trial.ts
// Trying fixes: whether the patched packages and their tests compile. Go is given the patched files
// with -overlay, so the checkout is not touched. None of the user's code is run.









/** An error of the machine, such as a full disk. No fix may be blamed for it. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;
const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;
/** Returns a function that tries fixes. It checks the same files for the same task only once. */
function createTrials(rewrite, programs, context, temp) {
    const answers = new Map();
    const typeCheck = createTypeChecker(programs, context, temp);
    async function run(task, rewrites) {
        const { cmd } = task.plan;
        const patched = Object.fromEntries(rewrites.map((one) => [cmd.toGoPath(one.file), one.copy]));
        const failed = await failedPackages(typeCheck(task, { ...cmd.replace, ...patched }), cmd);
        const errors = failed
            .filter(({ text }) => text)
            .map((error) => ({ ...error, ...onRealFiles(error.text, cmd, rewrites, context.workspace) }));
        const fault = errors.find(({ text, places }) => MACHINE_FAULT.test(text) && !places[0]);
        if (fault)
            throw new base_error/* UserError */.yo(fault.text);
        return { errors, failedDirs: (0,collections/* unique */.Am)(failed.map(({ dir }) => dir)) };
    }
    return async (task, findings) => {
        // A task for a system that `go fix` did not check is slow. It gets only the fixes of its own
        // packages, so that withholding a fix elsewhere does not make it run again.
        const inTask = ({ file }) => task.dirs.includes(external_node_path_default().dirname(file));
        const rewrites = await rewrite(task.run ? findings : findings.filter(inTask));
        const id = (0,base_hash/* hashOf */.q)(JSON.stringify([task.target, task.dirs, rewrites.map((r) => r.copy)]), 20);
        const answer = answers.get(id) ?? run(task, rewrites);
        answers.set(id, answer);
        return answer;
    };
}
/** The packages that do not compile. A package that fails only through an import has no `text`. */
async function failedPackages(listed, cmd) {
    try {
        return (await listed)
            .filter(({ Error, DepsErrors }) => Error ?? DepsErrors)
            .map(({ ImportPath, Dir, Error }) => ({
            packageId: (0,base_json/* textOf */.b6)(ImportPath),
            dir: cmd.fromGoPath((0,base_json/* textOf */.b6)(Dir)),
            text: (0,go_list/* listedError */.y7)(Error)
                .replace(/^# .*\n/gm, '')
                .trim(),
        }));
    }
    catch (error) {
        // A fix may import a package of a module that go.mod does not list.
        if (!(error instanceof base_error/* UserError */.yo) || !error.message.includes('updates to go.mod'))
            throw error;
        return [{ packageId: '', dir: cmd.module.root, text: error.message }];
    }
}
/** Replaces the scratch copies' names and line numbers in an error with those of the real files. */
function onRealFiles(text, cmd, rewrites, workspace) {
    const places = [];
    const real = text.replace(POSITION, (_, indent, name, n, message) => {
        const named = cmd.fromGoPath(name);
        const patched = rewrites.find(({ copy }) => copy === named);
        const file = patched?.file ?? named;
        const line = (0,base_lines/* originalLine */.Ab)(patched?.changes ?? [], Number(n) - 1) + 1;
        const said = `${indent}${(0,base_files/* relative */.V8)(workspace, file)}:${line}: ${message}`;
        places.push({ file, line, text: said });
        return said;
    });
    return { text: (0,collections/* unique */.Am)(real.split('\n')).join('\n'), places };
}

// EXTERNAL MODULE: ./src/fix/run/findings.ts + 2 modules
var run_findings = __webpack_require__(9457);
// EXTERNAL MODULE: ./src/fix/run/gofix.ts + 1 modules
var gofix = __webpack_require__(5828);
;// CONCATENATED MODULE: ./src/fix/patch/upstream.ts
// Asking the Go team's current analyzers, in programs/suite, about the fixes that `go fix` makes.
// When a fix changes behavior, x/tools has the correction months before a release of Go does.
// "Current" means the x/tools that programs/suite/go.mod pins.









const unknown = ({ name }) => `${name} is newer than this version of setup-gotoolchain knows, so its fixes were not checked against the Go team's later corrections. Read them with care. A newer version of setup-gotoolchain may check them.`;
const failed = (why) => `Some fixes count without a check by the Go team's current analyzers, so read them with care. The check failed: ${(0,words/* clip */.$Q)(why, 1000)}`;
const needsCheck = ({ analyzer }) => (0,go_analyzers/* mayChangeBehavior */.CW)(analyzer) && !(0,go_analyzers/* isWithdrawn */.r4)(analyzer);
/** Returns a function that asks. The suite is downloaded and built only when a finding needs it. */
function createUpstreamCheck({ runs, sources }, programs) {
    async function askFor({ plan, listing, packages }, all) {
        const { toolchain } = plan.cmd.go;
        if (!(0,releases/* familyOf */.Ap)(toolchain.version))
            return { asked: [], current: [], notice: unknown(toolchain) };
        const findings = all.filter(needsCheck);
        if (findings.length === 0)
            return [];
        const dirs = new Set(findings.map(({ file }) => external_node_path_default().dirname(file)));
        const chosen = packages.filter(({ dir }) => dirs.has(dir));
        try {
            const suite = await programs('suite', plan.cmd.go);
            const { results, errors, analyzed } = await (0,gofix/* goFixWithSuite */.K)(listing, chosen, suite);
            const { findings: current, problems } = (0,run_findings/* readFindings */.R)(results, listing, chosen, sources);
            if (problems[0])
                throw new base_error/* UserError */.yo(problems[0].message);
            const asked = findings.filter(({ file }) => analyzed.has(file));
            const why = errors[0]?.text ?? 'they gave no result';
            return { asked, current, notice: asked.length < findings.length ? failed(why) : undefined };
        }
        catch (error) {
            if (!(error instanceof base_error/* UserError */.yo))
                throw error;
            return { asked: [], current: [], notice: failed(error.message) };
        }
    }
    return async (findings) => {
        // If several targets report a finding, ask only for the first of them.
        const reporters = (0,collections/* groupBy */.$z)(runs.flatMap((run) => run.findings.map(({ key }) => ({ key, run }))), ({ key }) => key);
        const tasks = (0,collections/* groupBy */.$z)(findings, ({ key }) => reporters.get(key)?.[0].run);
        const answers = await (0,parallel/* inParallel */.H)(tasks, async ([run, group]) => run ? askFor(run, group) : []);
        const asked = new Set(answers.flat().flatMap((answer) => answer.asked));
        return {
            asked: [...asked],
            unconfirmed: findings.filter((finding) => needsCheck(finding) && !asked.has(finding)),
            current: answers.flat().flatMap(({ current }) => current),
            notes: (0,collections/* unique */.Am)(answers.flat().flatMap(({ notice }) => notice ?? []))
                .slice(0, 1)
                .map((message) => ({ level: 'notice', message })),
        };
    };
}

;// CONCATENATED MODULE: ./src/fix/patch/checks.ts
// The checks that a fix must pass, in order:
//
//   1. It still changes something after the file is formatted.
//   2. The Go team has not withdrawn its analyzer, or else fix-analyzers names that analyzer.
//   3. It compiles.
//   4. The Go team's current analyzers still make it. If they make a better fix, that one is taken.
//      This is skipped for a fix that cannot change behavior, and if those analyzers cannot be run.
//   5. The fixes that are left still compile together.
//
// fix-unsafe and fix-tool keep only checks 1 and 3.











/** Returns a function that checks the fixes of some findings, and withholds those that fail. */
function createFixChecker(rewrite, { analysis, programs, syntax, config, temp }) {
    const { options, context } = config;
    const { sources } = analysis;
    const tryFixes = createTrials(rewrite, programs, context, temp);
    const askUpstream = createUpstreamCheck(analysis, programs);
    const isUnwanted = ({ analyzer }) => (0,go_analyzers/* isWithdrawn */.r4)(analyzer) && !options.analyzers.includes(analyzer);
    return async (findings) => {
        const real = await dropNoOps(findings, rewrite, sources);
        const declOf = await findDecls((0,model/* editedBy */.Hv)(findings), syntax, sources);
        const compiling = (some) => keepCompiling(some, analysis, tryFixes, declOf);
        if (options.unsafe || options.tool)
            return compiling(real);
        const wanted = withholdIf(real, 'withdrawn', isUnwanted);
        const [asGoFixHasIt, answer] = await (0,settle/* settle */.G9)([compiling(wanted), askUpstream(wanted.kept)]);
        return compiling(applyCorrections(asGoFixHasIt, answer, sources, declOf));
    };
}
/** Returns a function that says which top-level declaration a line of these files is in. */
async function findDecls(files, syntax, sources) {
    const outlineOf = await syntax.outline(files);
    return (file, line) => {
        const isBelow = (offset) => offset >= sources(file).startOf(line);
        return `${file} ${(0,collections/* binarySearch */.El)(outlineOf(file).declOffsets, isBelow)}`;
    };
}
/** Sets aside the fixes that formatting takes back, so that they change nothing. */
async function dropNoOps(all, rewrite, sources) {
    const changesIn = new Map((await rewrite(all)).map(({ file, changes }) => [file, changes]));
    const shows = (edit) => touching(edit, changesIn.get(edit.file) ?? [], sources(edit.file))[0];
    // A diff may place a change on other lines than the edit that caused it. So a fix with no change
    // on its own lines is only a suspect, and is applied alone to make sure.
    const suspects = all.filter(({ edits }) => !edits.some(shows));
    const alone = await (0,parallel/* inParallel */.H)(suspects, (one) => rewrite([one]));
    const noOps = suspects.filter((_, i) => alone[i]?.every(({ changes }) => changes.length === 0));
    return { kept: all.filter((one) => !noOps.includes(one)), withheld: [], noOps, notes: [] };
}

;// CONCATENATED MODULE: ./src/fix/patch/patch.ts
// The patch stage: it makes a patch from the findings that count, and withholds bad fixes.
//
// An example. `go fix` reports three fixes in this file, and the second one does not compile:
//
//   3  var A interface{}                      [any]     interface{} becomes any
//   4  var B = map[any]int{Old(): 1, "k": 2}  [inline]  Old() becomes "k"
//   5  var C interface{}                      [any]     interface{} becomes any
//
//   1. rewrite.ts applies all three fixes to a scratch copy of the file, and formats the copy.
//   2. trial.ts type-checks the package with that copy: 'a.go:4: duplicate key "k" in map literal'.
//   3. blame.ts guesses that the fix nearest to the error, on line 4, is the cause. The error goes
//      away without that fix, so the guess is right. Had it been wrong, bisect.ts would have tried
//      half of the fixes at a time.
//   4. bisect.ts withholds the fix on line 4, and checks the other two together. They compile.
//   5. Meanwhile upstream.ts asks the Go team's current analyzers about any fix that could change
//      behavior, and corrections.ts applies their answer. Here no fix is changed.
//   6. groups.ts works out that line 3 of the patch belongs to the first fix, and line 5 to the third.
//
// The result is a patch of two lines, two findings that count, and one withheld fix.
//
// Withholding a fix can change an earlier answer, so these steps run inside four loops. In the
// example the third loop goes around twice, and the fourth is not needed. From the outside in:
//
//   1. checkWhatCounts, below: without the withheld fix, the findings in a file may be within the
//      baseline again. They then leave the patch, and the remaining fixes are checked without them.
//   2. keepCompiling, in systems.ts: the package may have a file for another system, such as
//      a_windows.go. If the package does not compile there even without fixes, the loop tries the
//      next system that builds that file.
//   3. withholdBroken, in bisect.ts: one error can hide another, so it repeats until none is left.
//   4. admit, in bisect.ts: it halves a group of fixes until it has found those that fail.










const NO_PATCH = {
    ...{ fixes: [], files: [], groups: [], conflicts: [], unpatchable: [] },
    ...{ withheld: [], noOps: [], notes: [] },
};
/**
 * Makes the patch for the findings that count. If `only` names an analyzer, the patch has only that
 * analyzer's fixes. Throws a `UserError` if the fixes cannot be checked.
 */
async function makePatch(all, rules, only, context) {
    const { plan, sources } = context.analysis;
    const rewrite = createRewriter(context.syntax, sources, context.temp);
    const checkFixes = createFixChecker(rewrite, context);
    // Never patch a symbolic link: the write could land outside the checkout.
    const isPatchable = (0,collections/* memoize */.Bj)((file) => plan.modulePlans.some(({ files }) => files.has(file)) && (0,base_files/* realPath */.Ye)(file) === file);
    const isCandidate = (one) => (only ?? one.analyzer) === one.analyzer && (0,model/* editedBy */.Hv)([one]).every(isPatchable);
    const counting = (dropped) => applyRules(all, rules, dropped).findings;
    async function checkWhatCounts(before) {
        const result = await checkFixes(counting(before).filter(isCandidate));
        const withheld = before.withheld.concat(result.withheld);
        const after = { ...result, withheld, noOps: before.noOps.concat(result.noOps) };
        // Say that the baseline allows 2 findings in a file, and there are 3. If one is withheld, the
        // other two no longer count. They leave the patch, and the rest must compile without them.
        const someLeave = counting(after).filter(isCandidate).length < after.kept.length;
        return someLeave ? checkWhatCounts(after) : after;
    }
    // With both a baseline and fix-only-new, findings on old lines are not in the patch, but they do
    // add to a file's count. Check their fixes first, since a fix that does not compile must not count.
    const old = await checkFixes(oldFindingsInSameCounts(applyRules(all, rules)).filter(isCandidate));
    const broken = old.withheld.filter(({ reason }) => reason === 'compile');
    const checked = await checkWhatCounts({ withheld: broken, noOps: old.noOps });
    return {
        ...(await assemble(checked.kept, rewrite, context)),
        withheld: checked.withheld.toSorted((a, b) => (0,collections/* byText */.z4)(a.finding.key, b.finding.key)),
        noOps: checked.noOps,
        unpatchable: (0,model/* editedBy */.Hv)(counting(checked)).filter((file) => !isPatchable(file)),
        notes: checked.notes.toSorted((a, b) => (0,collections/* byText */.z4)(a.message, b.message)),
    };
}
/** The new files, and which of their lines belong to which fix. */
async function assemble(kept, rewrite, context) {
    const files = (await rewrite(kept))
        .filter(({ changes }) => changes.length > 0)
        .sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file));
    const outlineOf = await context.syntax.outline((0,model/* editedBy */.Hv)(kept));
    const { changesOf, groups } = groupChanges(kept, files, context.analysis.sources, outlineOf);
    const fixes = kept.map((finding) => ({
        ...finding,
        changes: changesOf.get(finding.key) ?? [],
        removesComment: removesComment(finding, outlineOf),
    }));
    return { fixes, files, groups, conflicts: findConflicts(kept, context.config.context.workspace) };
}
/** Whether a fix loses a comment. An analyzer whose job is to edit comments is exempt. */
function removesComment({ analyzer, edits }, outlineOf) {
    const isPutBack = (comment) => edits.some(({ text }) => text.includes(comment));
    return (!(0,go_analyzers/* editsOnlyComments */.MG)(analyzer) &&
        edits.some(({ file, start, end }) => {
            const { comments } = outlineOf(file);
            const indexOf = (at) => (0,collections/* binarySearch */.El)(comments, ({ offset }) => offset >= at);
            return comments.slice(indexOf(start), indexOf(end)).some(({ text }) => !isPutBack(text));
        }));
}
/** The packages in which two of the fixes overlap. */
function findConflicts(findings, workspace) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ file }) => external_node_path_default().dirname(file))]
        .map(([dir, group]) => ({
        dir: (0,base_files/* relative */.V8)(workspace, dir),
        analyzers: (0,collections/* unique */.Am)(mergeFixes(group).clashes.flat()),
    }))
        .filter(({ analyzers }) => analyzers.length > 0);
}

;// CONCATENATED MODULE: ./src/fix/programs/syntax.ts
// Questions about Go source, which programs/syntax answers with go/parser and go/format.




/** Each file is parsed by the Go that checked it. The program is built when it is first needed. */
function openSyntax({ runs, sources }, programs, context) {
    const runOf = (0,collections/* memoize */.Bj)((file) => runs.find(({ plan }) => plan.files.has(file)));
    async function ask(verb, files, request) {
        const answers = new Map();
        for (const [go, group] of (0,collections/* groupBy */.$z)(files, (file) => runOf(file)?.plan.cmd.go)) {
            if (!go)
                continue;
            const list = await askProgram(await programs('syntax', go), [verb], group.map(request), context.env);
            for (const [i, file] of group.entries())
                answers.set(file, list[i]);
        }
        return answers;
    }
    /** The package name for each import path, from `go list` for a target that builds the importer. */
    async function packageNames(importsOf) {
        const names = {};
        const builderOf = (file) => runs.find(({ packages }) => packages.some(({ files }) => files.includes(file)));
        for (const [builder, group] of (0,collections/* groupBy */.$z)(importsOf, ([file]) => builderOf(file))) {
            if (!builder)
                continue;
            const { cmd, target } = builder.listing;
            const paths = (0,collections/* unique */.Am)(group.flatMap(([, list]) => list));
            const flags = ['-find', '-json=ImportPath,Name', '--'];
            for (const { ImportPath, Name } of await (0,go_list/* goListAll */.Cz)(cmd, target, flags, paths)) {
                names[(0,base_json/* textOf */.b6)(ImportPath)] = (0,base_json/* textOf */.b6)(Name);
            }
        }
        return names;
    }
    const outlines = new Map();
    return {
        async outline(files) {
            const missing = (0,collections/* unique */.Am)(files).filter((file) => !outlines.has(file));
            const answers = await ask('outline', missing, (file) => sources(file).text);
            for (const [file, outline] of answers)
                outlines.set(file, outline);
            return (file) => outlines.get(file) ?? { packageLine: 1, declOffsets: [], comments: [] };
        },
        async tidy(edited) {
            const tidy = (files, names = {}) => ask('tidy', files, (file) => ({
                before: sources(file).text,
                after: edited.get(file),
                names,
            }));
            // Whether an import is unused can depend on its package's name. Ask Go for those, and repeat.
            const first = await tidy([...edited.keys()]);
            const unsure = [...first].filter(([, { unnamed }]) => unnamed.length > 0);
            const importsOf = new Map(unsure.map(([file, { unnamed }]) => [file, unnamed]));
            return new Map([
                ...first,
                ...(await tidy([...importsOf.keys()], await packageNames(importsOf))),
            ]);
        },
    };
}

// EXTERNAL MODULE: ./src/git/changes.ts
var git_changes = __webpack_require__(977);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
;// CONCATENATED MODULE: ./src/fix/plan/changed.ts
// `fix-packages: changed`: finds the packages that a change touches. The others can be skipped,
// since a package's findings do not depend on its importers, and a package that nobody touched has
// no finding on a changed line.









/** A diff only says that a git submodule changed, so all of its files count as changed and new. */
function withSubmodules(changes, { submodules, goFiles }) {
    const changed = submodules.filter((dir) => changes.files?.includes(dir) ?? true);
    if (changed.length === 0)
        return changes;
    const isInside = (file) => changed.some((dir) => (0,base_files/* within */.ux)(dir, file));
    return {
        ...changes,
        files: changes.files?.concat([...goFiles.values()].flat().filter(isInside)),
        isNew: (file, line, endLine) => isInside(file) || changes.isNew(file, line, endLine),
    };
}
/** Works out what `changes` touch in these modules, or throws `UnknownChanges`. */
async function findTouched(modules, changes, overlay) {
    const { files } = changes;
    if (!files) {
        throw new git_changes/* UnknownChanges */.S('more files changed than GitHub lists. Check out with "fetch-depth: 0", so that git can tell.');
    }
    const changed = new Set(files);
    const dirs = new Set((0,plan_packages/* dirsOf */.__)(files.filter(source/* isSource */.__)));
    // The packages of a removed module now belong to the module around it.
    const removedModuleDirs = files
        .filter((file) => external_node_path_default().basename(file) === 'go.mod' && !(0,base_files/* isFile */.fo)((0,go_overlay/* contentPath */.nX)(file, overlay)))
        .map((file) => external_node_path_default().dirname(file));
    // Whether a go.mod or go.work is new, or has another go or toolchain line than before.
    const changesGoVersion = (0,collections/* memoize */.Bj)(async (now) => {
        if (!now || !changed.has(now.path))
            return false;
        const text = await changes.before(now.path);
        return text === undefined || goLines(now) !== goLines(parseEarlier(text, now));
    });
    const whole = new Set();
    for (const module of modules) {
        if ((await changesGoVersion(module.file)) || (await changesGoVersion(module.work))) {
            whole.add(module);
        }
    }
    return {
        package: (module, dir) => whole.has(module) ||
            dirs.has(dir) ||
            removedModuleDirs.some((top) => (0,base_files/* within */.ux)(module.file.dir, top) && (0,base_files/* within */.ux)(top, dir)),
        below: (dir) => files.some((file) => (0,base_files/* within */.ux)(dir, file)),
    };
}
/**
 * Narrows `touched` to the packages of `files`, the file names that a hook was given. A go.mod or
 * go.work among them stands for every package of its modules.
 */
function narrowToFiles(files, touched) {
    const dirs = new Set((0,plan_packages/* dirsOf */.__)(files.filter(source/* isSource */.__)));
    const isNamed = ({ file, work }) => [file, work].some((f) => f && files.includes(f.path));
    return {
        package: (module, dir) => (dirs.has(dir) || isNamed(module)) && (touched?.package(module, dir) ?? true),
        below: (dir) => files.some((file) => (0,base_files/* within */.ux)(dir, file)),
    };
}
function goLines(file) {
    return JSON.stringify(file && [file.go?.value, file.toolchain?.value]);
}
function parseEarlier(text, now) {
    try {
        return (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), now.path, now.name);
    }
    catch (error) {
        if (error instanceof base_error/* UserError */.yo)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/config/names.ts
var config_names = __webpack_require__(6234);
// EXTERNAL MODULE: ./src/config/settingsfile.ts
var settingsfile = __webpack_require__(6763);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
// EXTERNAL MODULE: ./src/select/spec.ts
var spec = __webpack_require__(9065);
;// CONCATENATED MODULE: ./src/fix/plan/analyzers.ts
// Turning fix-analyzers into flags that a toolchain takes.




/**
 * Chooses among the `known` analyzers by a `list` such as "any rangeint" or "-omitzero". For
 * messages, `owner` names the toolchain or tool that has the analyzers, and `option` the input.
 */
function chooseAnalyzers(list, known, owner, option) {
    const notes = [];
    const resolve = (name, mayLack = false) => {
        const found = known.find((candidate) => (0,go_analyzers/* canonicalName */.Ew)(candidate.toLowerCase()) === (0,go_analyzers/* canonicalName */.Ew)(name));
        if (found)
            return [found];
        // An analyzer that only other releases of Go have is skipped with a notice, so that one list
        // can serve every toolchain of a matrix.
        const inOtherReleases = (0,go_analyzers/* isInSomeReleases */.k3)(name);
        const lacks = `${option}: ${owner} has no analyzer ${(0,words/* quote */.hD)(name)}`;
        const hint = inOtherReleases ? '' : (0,words/* didYouMean */.au)(name, known);
        if (!mayLack && !inOtherReleases) {
            throw new base_error/* UserError */.yo(`${lacks}.${hint} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`);
        }
        notes.push({ level: 'notice', message: `${lacks}; skipped.${hint}` });
        return [];
    };
    const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
    // An analyzer that is turned off need not exist, as long as the item has the form -NAME.
    const off = (0,collections/* unique */.Am)(list
        .filter((name) => name.startsWith('-'))
        .flatMap((n) => resolve(n.slice(1), /^-\w+$/.test(n))));
    const named = (0,collections/* unique */.Am)(wanted.flatMap((name) => resolve(name)));
    const onlyNamed = wanted.length > 0 && !list.includes('all');
    const enabled = (onlyNamed ? named : known).filter((name) => !off.includes(name)).sort();
    if (enabled.length === 0) {
        throw new base_error/* UserError */.yo(`${option} leaves ${owner} nothing to run. Name an analyzer it has.`);
    }
    const flags = onlyNamed
        ? enabled.map((name) => `-${name}`)
        : off.sort().map((n) => `-${n}=false`);
    return { flags, enabled, notes };
}

// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
;// CONCATENATED MODULE: ./src/fix/plan/problem.ts
/** Turns an error that does not depend on the target into a problem. */
function problemOf({ message, place }) {
    return { message, ...place, targets: [] };
}

// EXTERNAL MODULE: ./src/fix/plan/scope.ts + 1 modules
var plan_scope = __webpack_require__(5913);
;// CONCATENATED MODULE: ./src/fix/plan/files.ts
// Which files of which modules to check. This runs no Go.










/** Chooses the files. A bad input throws. */
async function chooseFiles({ options, context, findChanges, files: named, }) {
    const scope = (0,plan_scope/* createScope */.D)(options, context);
    // Find the modules in git submodules too, since fix-packages may point into a submodule.
    // `scope.selects` leaves them out otherwise.
    const { modules, broken } = (0,go_modules/* findModules */.th)(context, () => false);
    const choice = { scope, modules: [], problems: [], notes: [] };
    const warn = (message) => choice.notes.push({ level: 'warning', message });
    const option = (0,config_names/* optionName */.f)(context, 'fix-packages');
    choice.gitFailure = context.tree(context.dir).gitFailure;
    if (choice.gitFailure) {
        warn(`Ignored files are checked too, since git cannot say which files it ignores: ${choice.gitFailure}`);
    }
    try {
        if (options.packages.includes('changed')) {
            choice.touched = await findTouched(modules, await findChanges(), context.overlay);
        }
    }
    catch (error) {
        if (!(error instanceof git_changes/* UnknownChanges */.S))
            throw error;
        choice.unknownChanges = error;
        warn(`${option}: every package is checked, since the changes are unknown: ${error.message}`);
    }
    if (named)
        choice.touched = narrowToFiles(named, choice.touched);
    const { touched } = choice;
    choice.modules = modules.map((module) => {
        const selects = (0,collections/* memoize */.Bj)((dir) => scope.selects(module, dir));
        const inScope = module.files.filter((file) => selects(external_node_path_default().dirname(file)) && !scope.excludes(file));
        const files = inScope.filter((file) => touched?.package(module, external_node_path_default().dirname(file)) ?? true);
        return { module, inScope: new Set(inScope), files: new Set(files) };
    });
    const matters = (file) => !scope.excludes(file) &&
        !(0,go_modules/* inSubmodule */.wj)(context)(file) &&
        (touched?.below(external_node_path_default().dirname(file)) ?? true);
    const errors = broken.filter((file) => matters(file.path)).map(({ error }) => error);
    if (modules.length + broken.length === 0) {
        const remedy = `Set ${(0,config_names/* optionName */.f)(context, 'working-directory')}, and check the code out first.`;
        errors.push(new base_error/* UserError */.yo(`There is no go.mod to check. ${remedy}`));
    }
    const allFiles = [...modules.flatMap(({ files }) => files), ...broken.map((one) => one.path)];
    const unused = scope.unused(modules, allFiles);
    const root = options.file?.lines.has('fix-exclude') ? 'root of the repository' : 'workspace';
    for (const glob of unused.exclude) {
        warn(`${(0,config_names/* optionName */.f)(context, 'fix-exclude')}: ${(0,words/* quote */.hD)(glob)} matches no Go file. Give one glob on each line, starting at the ${root}. vendor and testdata need none.`);
    }
    for (const text of errors.length > 0 ? [] : unused.packages) {
        const remedy = 'Give an import path, or a directory that starts with ./';
        errors.push(new base_error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(text)} matches no package of the modules here. ${remedy}`));
    }
    choice.problems = errors.map(problemOf);
    return choice;
}

// EXTERNAL MODULE: ./src/config/context.ts + 1 modules
var config_context = __webpack_require__(6460);
// EXTERNAL MODULE: ./src/config/events.ts
var events = __webpack_require__(8401);
;// CONCATENATED MODULE: ./src/fix/plan/tool.ts
// fix-tool: a project's own analyzers, for `go fix -fixtool`.











/**
 * The context for running a fix-tool, which is code from the checkout: it has no GitHub tokens in
 * its environment. Throws on a privileged event, such as pull_request_target.
 */
function contextForTool(context) {
    const event = context.env.GITHUB_EVENT_NAME ?? '';
    if (events/* PRIVILEGED_EVENTS */.w.includes(event)) {
        throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')} runs code from the checkout, which is not safe on ${event}. Run it on pull_request.`);
    }
    const isToken = (name) => /^(GITHUB|GH)_(\w+_)?TOKEN$/.test(name);
    const env = Object.entries(context.env).filter(([name]) => !isToken(name));
    return (0,config_context/* withEnv */.Eh)({ ...context, env: Object.fromEntries(env) }, {});
}
/** Finds the tool, building it in `temp` if it is a package, and asks it for its analyzers. */
async function prepareTool(name, modules, commandFor, context, temp) {
    const { dir, host, env } = context;
    const given = external_node_path_default().resolve(dir, name);
    let program = [given, (0,platform/* executable */.FC)(given, host)].find(base_files/* isFile */.fo);
    if (!program) {
        const { module, pkg } = findPackage(name, modules, context);
        const cmd = await commandFor(module);
        program = external_node_path_default().join(temp, (0,platform/* executable */.FC)('fix', host));
        const args = ['-o', program, pkg];
        const { status, stderr } = await cmd.run(host, 'build', ...args);
        if (status !== 0) {
            throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')}: cannot build ${(0,words/* quote */.hD)(name)}:\n${(0,words/* clip */.$Q)(stderr.trim(), 3000)}`);
        }
    }
    try {
        const call = [external_node_fs_default().realpathSync(program), ['-flags'], { cwd: dir, env }];
        (0,process/* checkStarts */._p)(...call);
        const { status, stdout, stderr } = await (0,process/* run */.eF)(...call);
        if (status !== 0)
            throw new Error(stderr.trim() || `exit status ${String(status)}`);
        const analyzers = (0,go_analyzers/* parseAnalyzers */.Xk)(stdout);
        if (analyzers.length === 0)
            throw new Error('it lists none');
        return { program, analyzers };
    }
    catch (error) {
        throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')}: ${(0,words/* quote */.hD)(name)} does not list its analyzers for -flags: ${(0,words/* clip */.$Q)((0,base_error/* messageOf */.bD)(error), 500)}\nIt must be a main package that calls unitchecker.Main, or an executable built from one.`);
    }
}
/**
 * Finds the package to build, and the module to build it in. `name` is a tool of a go.mod, as
 * `go tool` takes it, or a directory, or an import path.
 */
function findPackage(name, modules, context) {
    const shortName = (tool) => external_node_path_default().posix.basename(tool.replace(/\/v\d+$/, ''));
    for (const module of modules) {
        const pkg = module.file.tools.find((tool) => tool === name || shortName(tool) === name);
        if (pkg)
            return { module, pkg };
    }
    const asDir = (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(context.dir, name));
    const isDir = (0,base_files/* stat */.w6)(asDir)?.isDirectory();
    const isImportPath = /^\w[\w.-]*\/[\w./~+-]+$/.test(name) && !name.includes('...');
    // A nested module comes after the module that contains it, so the last match is the nearest.
    const module = isDir
        ? modules.findLast(({ file }) => (0,base_files/* within */.ux)(file.dir, asDir))
        : (modules.findLast(({ file }) => `${name}/`.startsWith(`${file.modulePath}/`)) ?? modules[0]);
    if (module && isDir)
        return { module, pkg: `./${(0,base_files/* relative */.V8)(module.root, asDir)}` };
    if (module && isImportPath)
        return { module, pkg: name };
    throw new base_error/* UserError */.yo(`${(0,config_names/* optionName */.f)(context, 'fix-tool')}: ${(0,words/* quote */.hD)(name)} is not an executable, a package of a module here, or a tool in go.mod. Paths start at the working directory.`);
}

// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var toolchain = __webpack_require__(2200);
;// CONCATENATED MODULE: ./src/fix/plan/plan.ts
// The first stage of the gate, which decides what to run. `makePlan` uses these files in order:
//
//   files.ts      chooses the files of each module, with scope.ts and changed.ts
//   tool.ts       finds or builds the fix-tool, if there is one
//   toolchain.ts  chooses the Go that checks each module
//   analyzers.ts  turns fix-analyzers into flags
//   targets.ts    turns fix-targets into GOOS/GOARCH pairs
//
// Later, run/ uses packages.ts to list a module's packages for each target.

















/**
 * Some code cannot be checked, though no input is wrong: a download failed, for example. This
 * becomes a problem in the verdict. Any other `UserError` ends the step.
 */
class CannotCheck extends base_error/* UserError */.yo {
}
/** Makes the plan, fetching the toolchains that it needs. A bad input throws. */
async function makePlan(config, temp) {
    const { options, installer, selection } = config;
    const context = options.tool ? contextForTool(config.context) : config.context;
    const using = (0,settingsfile/* usingSettings */.iH)(options, context);
    using('fix-tags', (option) => {
        const bad = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
        if (bad)
            throw new base_error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(bad)} is not a build tag. List bare names.`);
    });
    const plan = { ...(await chooseFiles(config)), modulePlans: [], targets: [], ports: [] };
    const wanted = plan.modules.filter(({ files }) => files.size > 0);
    if (wanted.length === 0)
        return plan;
    if (options.goVersion)
        using('fix-go-version', (name) => (0,spec/* parseSpecInput */.d)(options.goVersion, name));
    const commandFor = async (module) => {
        const chosen = await (0,toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log, (0,config_names/* optionName */.f)(context, 'fix-go-version')).catch((error) => cannotCheck(error, error instanceof resolve/* NoReleaseList */.JP));
        const go = await installer.install(chosen).catch(cannotCheck);
        return (0,command/* goCommandFor */.P)(module, go, options.tags, context);
    };
    const recordProblem = (error) => {
        if (!(error instanceof CannotCheck))
            throw error;
        return void plan.problems.push(problemOf(error));
    };
    let tool;
    if (options.tool) {
        const modules = plan.modules.map(({ module }) => module);
        tool = await prepareTool(options.tool, modules, commandFor, context, temp)
            .catch(cannotCheck)
            .catch(recordProblem);
        if (!tool)
            return plan;
    }
    const analyzersOf = (0,collections/* memoize */.Bj)(async (go) => {
        const known = tool?.analyzers ?? (await (0,go_analyzers/* listAnalyzers */.st)(go, context.env));
        const owner = tool ? options.tool : go.toolchain.name;
        return using('fix-analyzers', (option) => chooseAnalyzers(options.analyzers, known, owner, option));
    });
    for (const files of wanted) {
        const cmd = await commandFor(files.module).catch(recordProblem);
        if (!cmd)
            continue;
        const chosen = options.analyzers.length > 0 ? await analyzersOf(cmd.go) : undefined;
        const toolFlags = tool ? [`-fixtool=${tool.program}`] : [];
        const flags = [...toolFlags, ...(chosen?.flags ?? [])];
        const analyzers = async () => (await analyzersOf(cmd.go)).enabled;
        plan.modulePlans.push({ ...files, cmd, flags, toolFlags, analyzers });
        plan.notes = plan.notes.concat(chosen?.notes ?? [], experimentNotes(cmd));
    }
    const [first] = plan.modulePlans;
    if (!first)
        return plan;
    plan.ports = await (0,go_ports/* listPorts */.jW)(first.cmd.go, context.env);
    const own = (0,command/* defaultTarget */.z)(context, installer.platform);
    plan.targets = (0,targets/* namedTargets */.Ah)(options.targets, own, plan.ports, using);
    return plan;
}
/**
 * Rethrows a `UserError` as `CannotCheck` if `applies` is true. A download that fails verification
 * is rethrown as it is, so that it always ends the step.
 */
function cannotCheck(error, applies = true) {
    if (!applies || !(error instanceof base_error/* UserError */.yo) || error instanceof failure/* VerificationError */.mk)
        throw error;
    throw new CannotCheck(error.message, error.place);
}
function experimentNotes({ go, unknownExperiments: names }) {
    const message = `GOEXPERIMENT: ${go.toolchain.name}, which runs go fix, has no ${names.join(', ')}. The gate runs without it.`;
    return names.length > 0 ? [{ level: 'notice', message }] : [];
}

// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(5986);
;// CONCATENATED MODULE: ./src/fix/judge/coverage.ts
// Works out which counts of a baseline a run of the gate has verified. One job of a matrix sees
// only some files, targets and analyzers, and must not lower the counts of the rest.








/** Returns a function that says how fully a file was checked with an analyzer. */
function findCoverage({ plan, runs }, analyzersOf, overlay) {
    const hasRun = (run, file, analyzer) => {
        const isThis = (name) => (0,go_analyzers/* canonicalName */.Ew)(name) === (0,go_analyzers/* canonicalName */.Ew)(analyzer);
        return (analyzersOf.get(run.plan)?.some(isThis) &&
            !run.crashes.some((one) => isThis(one.analyzer) && one.dirs.includes(external_node_path_default().dirname(file))));
    };
    const checks = (0,collections/* groupBy */.$z)(runs.flatMap((run) => (0,model/* checkedBy */.Nj)(run).map((file) => ({ file, run }))), ({ file }) => file);
    const missed = (0,collections/* groupBy */.$z)(plan.modulePlans.flatMap(({ module }) => module.files).filter((file) => !checks.has(file)), (file) => external_node_path_default().dirname(file));
    const isNeverChecked = ({ generated, cgo, goBuild }) => generated || cgo || goBuild?.text === 'ignore';
    return (file, analyzer) => {
        // A missing file counts as removed only within the run's scope. Elsewhere, it may be missing
        // because the checkout is sparse.
        const isInScope = () => plan.modules.some(({ module }) => (0,base_files/* within */.ux)(module.root, file) && plan.scope.selects(module, external_node_path_default().dirname(file)));
        if (!(0,base_files/* stat */.w6)((0,go_overlay/* contentPath */.nX)(file, overlay)) && !plan.scope.excludes(file) && isInScope()) {
            return 'removed';
        }
        const ran = (checks.get(file) ?? []).filter(({ run }) => analyzer === UNKNOWN_ANALYZER || hasRun(run, file, analyzer));
        return {
            targets: ran.map(({ run }) => run.targetName),
            wholePackage: (missed.get(external_node_path_default().dirname(file)) ?? []).every((other) => isNeverChecked((0,source/* readHeader */.ay)(other, overlay))),
        };
    };
}

// EXTERNAL MODULE: ./src/config/command.ts
var config_command = __webpack_require__(4447);
// EXTERNAL MODULE: ./src/config/options.ts
var config_options = __webpack_require__(6856);
// EXTERNAL MODULE: ./src/go/flags.ts
var flags = __webpack_require__(2853);
;// CONCATENATED MODULE: ./src/fix/output/command.ts
// The `gotoolchain fix` command that we print, with which a reader repeats a run in a clone.









/** The command that checks what this run did. It leaves out what the settings file already says. */
function gateCommand(config, action) {
    const { options, context, installer, base } = config;
    const { cwd, repository, dir, settings } = context;
    const isUpdate = action === '--update-baseline';
    const target = (0,command/* defaultTarget */.z)(context, installer.platform);
    const namedTarget = needsTarget(config, target) ? target : undefined;
    const flags = (0,config_command/* gateFlags */.jT)('fix', spelledOut(withSurroundings(config, namedTarget), config), spelledOut(options.file?.values ?? (0,config_options/* defaultGateValues */.t)(), config));
    // A directory with a space or a comma in its name can only be given as an argument.
    if (options.packages.some((pattern) => /[\s,]/.test(pattern)))
        flags.packages = options.packages;
    // A baseline counts the findings on old lines too.
    if (isUpdate)
        flags.onlyNew = [];
    const usesBase = (options.onlyNew && !isUpdate) || options.packages.includes('changed');
    // --base has no row in the table. It is printed at the place of --only-new.
    if (usesBase && base)
        flags.onlyNew.push(`--base=${base}`);
    // Where the command would start without -C. See startingDir in cli/gate.ts.
    const hasPaths = flags.packages.length > 0 || flags.tool.length > 0;
    const start = options.file && !hasPaths && (0,base_files/* within */.ux)(repository, cwd) ? repository : cwd;
    const args = [
        ...['fix', ...(action ? [action] : [])],
        ...(dir === start ? [] : ['-C', (0,base_files/* relative */.V8)(cwd, dir)]),
        ...Object.values(flags).flat(),
    ];
    return (0,config_command/* selfCommand */.ee)(context, args, {
        ...(settings.get('GOWORK') === 'off' && { GOWORK: 'off' }),
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: settings.get('GOEXPERIMENT') }),
        // `auto` starts from this target, and adds others to it.
        ...(namedTarget &&
            options.targets.includes('auto') && { GOOS: target.goos, GOARCH: target.goarch }),
    });
}
/**
 * The options, with what the run took from its surroundings, since the reader's may differ: the
 * default target, the tags in GOFLAGS, and a Go that GOTOOLCHAIN chose.
 */
function withSurroundings({ options, context, selection }, target) {
    const chosenGo = selection && (0,toolchain/* gotoolchainChoseGo */.YV)(selection) ? selection.toolchain.name : '';
    return {
        ...options,
        targets: target && options.targets.length === 0 ? [(0,platform/* platformName */.$r)(target)] : options.targets,
        tags: (0,collections/* unique */.Am)([...(0,flags/* splitGoflags */.M3)(context.settings.get('GOFLAGS')).tags, ...options.tags]),
        goVersion: options.goVersion || chosenGo,
    };
}
/** Values as a flag must give them. An empty flag would not override the settings file. */
function spelledOut(values, { context: { cwd, workspace } }) {
    const { packages, baseline } = values;
    return {
        ...values,
        packages: packages.length > 0 ? packages : ['all'],
        baseline: baseline ? (0,base_files/* relative */.V8)(cwd, external_node_path_default().resolve(workspace, baseline)) : 'false',
    };
}
/**
 * Whether the command has to name the run's default target. With a settings file it does so only if
 * the run chose a target, by GOOS, by GOARCH or by a runner other than Linux.
 */
function needsTarget({ options, context }, { goos }) {
    const { settings, frontend } = context;
    const isChosen = Boolean(settings.get('GOOS') || settings.get('GOARCH'));
    return !options.file || isChosen || (frontend === 'action' && goos !== 'linux');
}

;// CONCATENATED MODULE: ./src/fix/rules.ts
// Looks up the rules by which judge/ decides whether a finding counts: the baseline, and the
// changed lines for fix-only-new. Git or GitHub is asked only if the answer can matter.












function baselineFile({ options, context }) {
    return external_node_path_default().resolve(context.workspace, options.baseline);
}
/** Reads the baseline that the options name, if they name one. */
function readBaseline(config) {
    const { options, context } = config;
    if (!options.baseline)
        return undefined;
    const file = baselineFile(config);
    const name = (0,base_files/* relative */.V8)(context.workspace, file);
    const content = (0,go_overlay/* contentPath */.nX)(file, context.overlay);
    if ((0,base_files/* stat */.w6)(content))
        return parseBaseline((0,base_files/* readBytes */.io)(content, name), name);
    const packages = options.packages.filter((pattern) => pattern !== 'changed');
    const command = gateCommand({ ...config, options: { ...options, packages } }, '--update-baseline');
    throw new base_error/* UserError */.yo(`The baseline ${name} does not exist. To write it, run: ${command}`);
}
/** Looks up the rules for these findings. `stored` is the content of the baseline file, if any. */
async function findRules(findings, stored, analysis, config) {
    const { options, context } = config;
    const root = context.repository;
    const notes = [];
    let { unknownChanges } = analysis.plan;
    const findChanges = () => config.findChanges().catch((error) => {
        if (error instanceof git_changes/* UnknownChanges */.S)
            return error;
        throw error;
    });
    let rules = {};
    let [renamed, raised] = [[], []];
    if (stored) {
        const isGone = (file) => !(0,base_files/* stat */.w6)((0,go_overlay/* contentPath */.nX)(external_node_path_default().resolve(root, file), context.overlay));
        const renames = new Map();
        if (findings.length > 0 && stored.some(({ file }) => isGone(file))) {
            const changes = await findChanges();
            // Unknown changes only mean that there are no renames to follow. A rate limit is recorded,
            // since it may hide a rename, and the findings of a renamed file would then look new.
            if (changes instanceof git_changes/* RateLimited */.J)
                unknownChanges ??= changes;
            const reported = changes instanceof git_changes/* UnknownChanges */.S ? [] : changes.renames;
            for (const [to, from] of [
                ...(await (0,repository/* renamesSince */.qD)(context, baselineFile(config))),
                ...reported,
            ]) {
                if (isGone(from))
                    renames.set((0,base_files/* relative */.V8)(root, from), (0,base_files/* relative */.V8)(root, to));
            }
        }
        renamed = [...renames].filter(([from]) => stored.some(({ file }) => file === from));
        const entries = followRenames(stored, renames);
        const analyzersOf = new Map();
        for (const plan of analysis.plan.modulePlans)
            analyzersOf.set(plan, await plan.analyzers());
        rules = {
            baseline: {
                entries,
                root,
                coverageOf: findCoverage(analysis, analyzersOf, context.overlay),
            },
        };
        if (config.base)
            raised = await raisedSinceBase(stored, await findChanges(), config);
    }
    if (options.onlyNew && applyRules(findings, rules).findings.length > 0) {
        const changes = await findChanges();
        if (changes instanceof git_changes/* UnknownChanges */.S) {
            unknownChanges = changes;
            const message = `${(0,config_names/* optionName */.f)(context, 'fix-only-new')}: every finding counts, since the changes are unknown: ${changes.message}`;
            notes.push({ level: 'warning', message });
        }
        else
            rules = { ...rules, onlyNew: changes };
    }
    return { ...rules, renamed, raised, unknownChanges, notes };
}
/**
 * The counts that are higher in the baseline file now than in the base commit. Returns none if the
 * base commit has no baseline file, or if that version of it cannot be read.
 */
async function raisedSinceBase(now, changes, config) {
    const file = baselineFile(config);
    if (changes instanceof git_changes/* UnknownChanges */.S || changes.files?.includes(file) === false)
        return [];
    const name = (absolute) => (0,base_files/* relative */.V8)(config.context.repository, absolute);
    const renames = new Map(Array.from(changes.renames, ([to, from]) => [name(from), name(to)]));
    try {
        const text = await changes.before(file);
        if (text === undefined)
            return [];
        const before = parseBaseline(Buffer.from(text), name(file));
        return raisedCounts(followRenames(before, renames), followRenames(now, renames));
    }
    catch (error) {
        if (error instanceof base_error/* UserError */.yo)
            return [];
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/fix/run/problems.ts
// Saying why code could not be checked, and what to do about it.





/** Says that an analyzer was left out for a package. */
function crashWarning(crash, { cmd }, context) {
    const { analyzer, packageId, panic } = crash;
    const off = (0,config_names/* optionName */.f)(context, 'fix-analyzers', `-${analyzer}`);
    const message = `The ${analyzer} analyzer of ${cmd.go.toolchain.name} crashed on ${packageId}, so that package is checked without it: ${panic}\nTo end this warning, use \`${off}\` or a later Go.`;
    return { level: 'warning', message };
}
/** Turns an error of the go command into a problem, with its file, line and remedy if known. */
function explainError({ packageId, kind, text }, where, context) {
    const { cmd, target } = where;
    const targets = [(0,platform/* platformName */.$r)(target)];
    if (kind === 'crash') {
        const remedy = `No one analyzer causes this. Try a later ${(0,config_names/* optionName */.f)(context, 'fix-go-version')}.`;
        return { targets, message: `go fix crashed on ${packageId}: ${text}\n${remedy}` };
    }
    const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
    const file = name === undefined ? undefined : cmd.fromGoPath(name);
    const place = file && (0,base_files/* isFile */.fo)((0,go_overlay/* contentPath */.nX)(file, cmd.overlay)) ? { file, line: Number(line) } : {};
    const what = packageId && name
        ? `${packageId} does not compile`
        : `Cannot check ${packageId || cmd.module.file.name}`;
    const remedy = remedies(context).find(([cause]) => cause.test(text))?.[1] ?? buildRemedy(text, where, context);
    return { ...place, targets, cause: text, message: `${what}:\n${text}\n${remedy}`.trimEnd() };
}
const remedies = (context) => [
    [/requires go >=/, `Set ${(0,config_names/* optionName */.f)(context, 'fix-go-version')} to a Go that is new enough.`],
    [
        /pattern .+: (no matching files found|cannot embed directory)/,
        'A //go:embed line needs this file. Build it, or put a stub in its place, before this step.',
    ],
    [
        /parsing buildID from \S+ .+ -V=full/,
        'Go cannot run a fix tool from a path with a space. Move it. If it is built here, set TMPDIR (TEMP on Windows).',
    ],
    [/build cache (at|is required)/, 'Set GOCACHE to a directory that this user can write.'],
    [
        /could not create module cache|module cache not found/,
        'Set GOMODCACHE to a directory that this user can write.',
    ],
    [
        /C compiler .+ not found/,
        'Install a C compiler, or set CGO_ENABLED=0 if the code builds without cgo.',
    ],
    [
        /cgo is not enabled/,
        'Leave this target out, or set CGO_ENABLED=1 and CC to a C compiler for it.',
    ],
    [/go\.sum|no required module|updates to go\.mod/, 'Run go mod tidy.'],
    [/terminal prompts disabled/, `git has no login for this repository. ${retry/* NO_LOGIN */.mW}`],
    [
        /module lookup disabled|reading https?:|dial tcp/,
        'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.',
    ],
];
/**
 * The remedy for a build error such as "undefined: x". Code that builds on its author's machine can
 * fail like this if it needs cgo, or if it is not meant for this target.
 */
function buildRemedy(text, { cmd, target }, context) {
    const { host, settings } = context;
    if (!/undefined|build constraints exclude/.test(text))
        return '';
    const name = (0,platform/* platformName */.$r)(target);
    const isNative = name === (0,platform/* platformName */.$r)(host);
    const elsewhere = isNative
        ? ''
        : ` If the package is not meant for ${name}, give it a build constraint, or leave it out with ${(0,config_names/* optionName */.f)(context, 'fix-exclude')}.`;
    if (cmd.build(target).cgo)
        return elsewhere.trim();
    if (settings.get('CGO_ENABLED')) {
        return `Cgo is off, since CGO_ENABLED is 0. If the code needs cgo, set it to 1.${elsewhere}`;
    }
    return isNative
        ? 'Cgo is off, since there is no C compiler on PATH. If the code needs cgo, install gcc or clang.'
        : `Cgo is off for this target. If the code needs cgo, set CGO_ENABLED=1 and CC to a C compiler for it.${elsewhere}`;
}

;// CONCATENATED MODULE: ./src/fix/run/crash.ts
// Works around analyzers that panic. One panic loses the results of all analyzers for the package,
// and the package's author cannot correct the analyzer. So we find the analyzer, and run without
// it.



/** If more analyzers than this crash on a package, the cause is taken to lie elsewhere. */
const MAX_CRASHING = 3;
/** Runs `go fix`. If it crashes on a package, runs it again without the analyzers that crash. */
async function goFixSkippingCrashes(plan, listing, chosen) {
    const first = await (0,gofix/* goFix */.W)(listing, chosen, plan.flags);
    let { results, errors } = first;
    let crashes = [];
    /** By package, the errors that show only once its imports have been analyzed without crashing. */
    const lateErrors = new Map();
    const only = (analyzers, packages) => (0,gofix/* goFix */.W)(listing, packages, [...plan.toolFlags, ...analyzers.map((name) => `-${name}`)]);
    const crashed = first.errors.filter(({ kind }) => kind === 'crash');
    for (const [packageId, [{ text, hint }]] of (0,collections/* groupBy */.$z)(crashed, (error) => error.packageId)) {
        const all = await plan.analyzers();
        const own = (0,plan_packages/* packagesById */._s)(chosen)(packageId);
        const isThisCrash = (error) => error.kind === 'crash' && error.packageId === packageId;
        const culprits = await findCrashing(all, hint, async (analyzers) => (await only(analyzers, own.length > 0 ? own : chosen)).errors.some(isThisCrash));
        if (culprits.length === 0)
            continue;
        // The crash left the package's importers without its analysis facts, so run all the chosen
        // packages again, and not just this one.
        const others = all.filter((name) => !culprits.includes(name));
        const again = others.length > 0 ? await only(others, chosen) : { results: [], errors };
        const remains = ({ packageId: id }) => again.errors.some((e) => e.packageId === id);
        results = results.concat(again.results);
        errors = errors.filter((error) => !isThisCrash(error) && remains(error));
        for (const error of again.errors) {
            const isLate = !first.errors.some((early) => early.packageId === error.packageId);
            if (isLate)
                lateErrors.set(error.packageId, error);
        }
        const dirs = own.map(({ dir }) => dir);
        crashes = crashes.concat(culprits.map((analyzer) => ({ analyzer, packageId, dirs, panic: text })));
    }
    return { results, errors: [...errors, ...lateErrors.values()], crashes };
}
/**
 * Finds the analyzers that crash, by bisection. Returns none if that cannot be told. `hint` is the
 * name of a source file in the panic's stack. That is often the analyzer's name, so the analyzer
 * that matches it is tried first.
 */
async function findCrashing(all, hint, crashes) {
    const found = [];
    async function search(names) {
        if (names.length === 0 || found.length > MAX_CRASHING || !(await crashes(names)))
            return;
        const half = Math.ceil(names.length / 2);
        if (names.length === 1)
            return void found.push(names.join());
        await search(names.slice(0, half));
        await search(names.slice(half));
    }
    const likely = all.filter((name) => hint && name.startsWith(hint)).slice(0, 1);
    await search(likely);
    await search(all.filter((name) => !likely.includes(name)));
    return found.length > MAX_CRASHING ? [] : found;
}

;// CONCATENATED MODULE: ./src/fix/run/target.ts
// Checking one module for one target.







/**
 * Checks a module for a target that fix-targets names, or the default. Every package must build.
 */
function checkNamedTarget(plan, target, state) {
    return withListing(plan, target, plan.inScope, state, async (listing) => {
        const dirs = new Set((0,plan_packages/* dirsOf */.__)(plan.files));
        const packages = listing.packages.filter(({ dir }) => dirs.has(dir));
        const result = await checkPackages(plan, listing, packages, state);
        if (result.problems.length === 0 || result.findings.length > 0)
            return result;
        // If one package does not load, `go fix` analyzes none. Run it again on those that do load.
        const broken = await (0,plan_packages/* loadErrors */.Gn)(listing, packages).catch(() => new Map());
        const healthy = packages.filter(({ dir }) => !broken.has(dir));
        if (healthy.length === packages.length)
            return result;
        const rest = await checkPackages(plan, listing, healthy, state);
        return { ...rest, packages, problems: result.problems.concat(rest.problems) };
    });
}
/**
 * Lists the packages of `files`, and passes them to `check`. If the go command fails, the result
 * has the error as a problem.
 */
async function withListing(plan, target, files, { context }, check) {
    const { settings, env, host } = context;
    const gocache = settings.get('GOCACHEPROG') ? '' : (0,go_settings/* goDirs */.NF)(settings, env, host).gocache;
    try {
        return await check(await (0,plan_packages/* listPackages */.Ad)(plan.cmd, target, files, gocache));
    }
    catch (error) {
        const listing = {
            cmd: plan.cmd,
            target,
            packages: [],
            buildFlags: [],
            gocache,
            patterns: () => [],
        };
        return { ...emptyResult(plan, listing, []), problems: [problemFor(error, listing, context)] };
    }
}
/** Runs `go fix` on some of a listing's packages. */
async function checkPackages(plan, listing, packages, { context, sources }) {
    const result = emptyResult(plan, listing, packages);
    if (packages.length === 0)
        return result;
    try {
        const { results, errors, crashes } = await goFixSkippingCrashes(plan, listing, packages);
        const { findings, problems } = (0,run_findings/* readFindings */.R)(results, listing, packages, sources);
        return {
            ...result,
            findings: findings.filter(({ file }) => plan.files.has(file)),
            problems: problems.concat(errors.map((error) => explainError(error, listing, context))),
            crashes,
            notes: crashes.map((crash) => crashWarning(crash, listing, context)),
        };
    }
    catch (error) {
        return { ...result, problems: [problemFor(error, listing, context)] };
    }
}
function emptyResult(plan, listing, packages) {
    const targetName = (0,platform/* platformName */.$r)(listing.target);
    return {
        plan,
        targetName,
        listing,
        packages,
        findings: [],
        problems: [],
        crashes: [],
        notes: [],
    };
}
function problemFor(error, listing, context) {
    if (!(error instanceof base_error/* UserError */.yo))
        throw error;
    return explainError({ packageId: '', kind: 'error', text: error.message }, listing, context);
}

;// CONCATENATED MODULE: ./src/fix/run/auto.ts
// `fix-targets: auto`: adds targets for the files that the named targets do not build.
//
// `auto` checks a target that it added only for the packages that need it. With a_plan9.go in one
// package, the others need not build for Plan 9. If a package does not build for the added target,
// another target that includes the file is tried.







/**
 * Checks the files that the `named` runs do not build. `unbuilt` has the files whose package built
 * for none of the targets that were tried, each with the failure to report.
 */
async function checkOtherTargets({ modulePlans, ports: allPorts }, named, state, checkEach) {
    const ports = (0,go_ports/* crossPorts */.nl)(allPorts);
    const builtBy = (runs) => new Set(runs.flatMap(({ packages }) => packages.flatMap(({ files }) => files)));
    const built = builtBy(named);
    let pending = modulePlans
        .filter((plan) => named.some((run) => run.plan === plan && !couldNotList(run)))
        .flatMap((plan) => [...plan.files]
        .filter((file) => !built.has(file))
        .map((file) => (0,source/* readHeader */.ay)(file, plan.cmd.overlay))
        .filter(({ generated, cgo }) => !generated && !cgo)
        .map((header) => ({
        plan,
        file: header.path,
        ports: ports.filter((port) => (0,source/* includes */.mK)(plan.cmd.build(port), header)),
    })));
    const uncovered = pending;
    let runs = [];
    const failures = [];
    // Each round tries one port for each pending file. A file stays pending until it is checked, or
    // has no port left that is worth trying.
    while ((pending = pending.filter((file) => file.ports.length > 0)).length > 0) {
        const inUse = new Set([...named, ...runs].map(({ listing }) => listing.target));
        const assigned = (0,targets/* assignPorts */.Y7)(pending, ports, inUse);
        const portOf = new Map([...assigned].flatMap(([port, files]) => files.map((f) => [f, port])));
        const tasks = [...(0,collections/* groupBy */.$z)(pending, ({ plan }) => plan)].flatMap(([plan, inModule]) => [...assigned.keys()]
            .map((target) => ({
            plan,
            target,
            files: inModule.map(({ file }) => file).filter((file) => portOf.get(file) === target),
        }))
            .filter(({ files }) => files.length > 0));
        const failed = new Map();
        runs = runs.concat(await checkEach(tasks, (task) => checkAddedTarget(task, state, (all) => failed.set(task, all))));
        for (const task of tasks)
            for (const one of failed.get(task) ?? [])
                failures.push(one);
        const done = builtBy(runs);
        pending = pending
            .filter(({ file }) => !done.has(file))
            .map((one) => {
            const tried = failures.filter(({ pkg }) => pkg.files.includes(one.file));
            const others = one.ports.filter((port) => port !== portOf.get(one.file));
            const failed = tried.map(({ listing, loaded }) => ({ target: listing.target, loaded }));
            return { ...one, ports: (0,targets/* portsToTryNext */.yb)(others, failed) };
        });
    }
    const checked = builtBy([...named, ...runs]);
    const unbuilt = new Map();
    for (const { file } of uncovered.filter((one) => !checked.has(one.file))) {
        const tried = failures.filter(({ pkg }) => pkg.files.includes(file));
        const failure = tried.find((one) => isCodeAtFault(one, checked)) ?? tried[0];
        if (failure)
            unbuilt.set(file, failure);
    }
    return { runs, unbuilt };
}
/** Whether `go list` failed for the module. It would fail for other targets too. */
function couldNotList({ packages, problems }) {
    return packages.length === 0 && problems.length > 0;
}
/**
 * Checks the packages of `files` for a target that `auto` added. Packages that do not build are
 * passed to `report`, and left out of the result.
 */
function checkAddedTarget({ plan, target, files }, state, report) {
    return withListing(plan, target, new Set(files), state, async (listed) => {
        // No other step builds for this target, so its standard library may as well be a quick build.
        const buildFlags = [...listed.buildFlags, `-gcflags=all=${plan_packages/* QUICK_BUILD */.ZJ}`];
        const listing = { ...listed, buildFlags };
        const { packages } = listing;
        const whole = await checkPackages(plan, listing, packages, state);
        if (whole.problems.length === 0)
            return whole;
        // Some package failed. Check the packages one by one, to find out which.
        const errors = await (0,plan_packages/* loadErrors */.Gn)(listing, packages);
        const results = [];
        const failures = [];
        for (const pkg of packages) {
            const text = errors.get(pkg.dir);
            const alone = text !== undefined || packages.length === 1
                ? whole
                : await checkPackages(plan, listing, [pkg], state);
            const problems = text === undefined
                ? alone.problems
                : [
                    explainError({ packageId: pkg.importPath, kind: 'error', text }, listing, state.context),
                ];
            if (problems.length === 0)
                results.push(alone);
            else {
                failures.push({
                    ...whole,
                    packages: [pkg],
                    findings: [],
                    pkg,
                    problems,
                    loaded: text === undefined,
                });
            }
        }
        report(failures);
        return {
            ...whole,
            packages: results.flatMap((result) => result.packages),
            findings: results.flatMap((result) => result.findings),
            problems: [],
        };
    });
}
/**
 * Whether a failure is a bug in the code, and not just a sign that the package is not meant for the
 * target. An error in a_windows.go, which no other target has `checked`, is a bug. An error in a
 * file that builds for another target is not, and neither is an error in a package that needs cgo.
 */
function isCodeAtFault({ pkg, problems, listing }, checked) {
    const withCgo = { ...listing.cmd.build(listing.target), cgo: true };
    const needsCgo = pkg.ignored
        .map((file) => (0,source/* readHeader */.ay)(file, listing.cmd.overlay))
        .some((file) => file.cgo && (0,source/* includes */.mK)(withCgo, file));
    return problems.some(({ file, cause = '' }) => {
        if (/build constraints exclude|cgo is not enabled/.test(cause))
            return false;
        return file === undefined || (pkg.files.includes(file) && !checked.has(file) && !needsCgo);
    });
}

;// CONCATENATED MODULE: ./src/fix/run/analyze.ts
// The second stage of the gate: runs `go fix` for every module and target. One module with one
// target is called a run. Each run goes through these files:
//
//   target.ts    lists the packages, and calls the others
//   gofix.ts     starts `go fix -json`, with flags from cachekey.ts; stderr.ts reads its errors
//   crash.ts     tries again without an analyzer that crashes
//   findings.ts  turns the output into findings, with diagnostics.ts and directives.ts
//   problems.ts  turns the errors into messages with a remedy
//
// Under `fix-targets: auto`, auto.ts then adds runs for the files that are still unchecked.





/** Carries out a plan. Code that cannot be checked gives problems, and does not throw. */
async function analyze(plan, auto, context) {
    const modifiedSinceStart = (0,run_sources/* watchFiles */.NT)(plan.modulePlans.flatMap(({ files }) => [...files]), context.overlay);
    const state = { context, sources: (0,run_sources/* openSources */.Hv)(context.overlay) };
    const firstRuns = new Map();
    const checkEach = (tasks, check) => (0,parallel/* inParallel */.H)(tasks, async (task) => {
        const { go, module } = task.plan.cmd;
        const what = `${(0,platform/* platformName */.$r)(task.target)} with ${go.toolchain.name}`;
        context.log.info(`Checking ${module.file.name} for ${what}`);
        // The first run for a target and toolchain builds the standard library. Other runs for that
        // pair wait for it, or each of them would build the standard library too.
        const first = firstRuns.get(what);
        if (first)
            return first.then(() => check(task));
        const result = check(task);
        firstRuns.set(what, result);
        return result;
    });
    const tasks = plan.modulePlans.flatMap((one) => plan.targets.map((target) => ({ plan: one, target })));
    const named = await checkEach(tasks, (task) => checkNamedTarget(task.plan, task.target, state));
    const { runs, unbuilt } = auto
        ? await checkOtherTargets(plan, named, state, checkEach)
        : { runs: [], unbuilt: new Map() };
    return { plan, runs: named.concat(runs), unbuilt, sources: state.sources, modifiedSinceStart };
}

// EXTERNAL MODULE: ./src/go/constraint.ts
var constraint = __webpack_require__(6811);
;// CONCATENATED MODULE: ./src/fix/judge/remedy.ts
// The smallest change of inputs that would check a file which build constraints leave out.






/** Every combination of tags is tried, so there is a limit. */
const MAX_TAGS = 6;
/**
 * The advice for an unchecked file, such as "add integration to fix-tags". With `auto`, the advice
 * never names a target, since `auto` adds targets by itself.
 */
function findRemedy(header, cmd, { targets, ports }, auto, context) {
    const option = (input) => (0,config_names/* optionName */.f)(context, input);
    const expr = header.goBuild?.expr;
    const mentioned = expr ? (0,constraint/* tagsOf */.Fg)(expr) : header.plusBuild.flatMap((line) => line.split(/[\s,!]+/));
    const tags = (0,collections/* unique */.Am)(mentioned).filter((tag) => tag && tag !== 'ignore' && (0,constraint/* isUserTag */.Kx)(tag));
    const builds = [...targets, ...(0,go_ports/* crossPorts */.nl)(ports)].map((target) => cmd.build(target));
    for (const toggled of subsets(tags.slice(0, MAX_TAGS))) {
        for (const [i, build] of builds.entries()) {
            const added = toggled.filter((tag) => !build.tags.includes(tag));
            const removed = toggled.filter((tag) => build.tags.includes(tag));
            const release = Math.max(build.release, expr ? (0,constraint/* impliedRelease */.eo)(expr) : 0);
            const changed = {
                ...build,
                release,
                tags: [...build.tags.filter((tag) => !removed.includes(tag)), ...added],
            };
            if (!(0,source/* includes */.mK)(changed, header))
                continue;
            const steps = [
                added.length > 0 && `add ${added.join(' ')} to ${option('fix-tags')}`,
                removed.length > 0 && `run once without the tag ${removed.join(' ')}`,
                i >= targets.length && !auto && `add ${(0,platform/* platformName */.$r)(build)} to ${option('fix-targets')}`,
                release > build.release && `set ${option('fix-go-version')} to 1.${release}`,
            ].filter(Boolean);
            const needsTarget = i >= targets.length && !auto && steps.length === 1;
            return { remedy: steps.join(', and ') || undefined, needsTarget };
        }
    }
    const needsCgo = builds
        .slice(0, targets.length)
        .some((b) => (0,source/* includes */.mK)({ ...b, cgo: true }, header));
    return needsCgo ? { remedy: 'turn cgo on, with CGO_ENABLED=1 and a C compiler' } : {};
}
/** All subsets, the smallest first. */
function subsets(items) {
    return items
        .reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]])
        .sort((a, b) => a.length - b.length);
}

;// CONCATENATED MODULE: ./src/fix/judge/unchecked.ts
// Lists the code that `go fix` did not look at. Users take a passing gate to mean that all their
// code was checked, so the gate has to name the exceptions.











/**
 * A problem if no package was checked, since the gate must not pass then. The exception is a check
 * of only the changed packages, of which there may be none.
 */
function nothingChecked({ plan, runs }, context) {
    if (plan.touched || runs.some(model/* hadWork */.v4))
        return [];
    const where = plan.targets.length > 0 ? ` for ${plan.targets.map(platform/* platformName */.$r).join(', ')}` : '';
    const options = ['fix-targets', 'fix-tags', 'fix-exclude'].map((one) => (0,config_names/* optionName */.f)(context, one));
    const message = `There are no packages to check${where}. Look at ${options.join(', ')}.`;
    return [{ message, targets: [] }];
}
/**
 * Reports the packages that `auto` could not build: as a problem if the code is at fault, and
 * otherwise as a notice.
 */
function unbuiltPackages({ runs, unbuilt }, context) {
    const checked = new Set(runs.flatMap(model/* checkedBy */.Nj));
    const all = (0,collections/* unique */.Am)(unbuilt.values());
    const atFault = all.filter((failure) => isCodeAtFault(failure, checked));
    const others = all.filter((failure) => !atFault.includes(failure));
    const notes = Array.from((0,collections/* groupBy */.$z)(others, ({ pkg }) => pkg.dir), ([dir, group]) => {
        const [cause = ''] = group[0].problems[0]?.cause?.split('\n') ?? [];
        const targets = group.map(({ targetName }) => targetName).join(', ');
        const message = `${(0,config_names/* optionName */.f)(context, 'fix-targets')}: ${(0,base_files/* relative */.V8)(context.workspace, dir)} does not build for ${targets}, so its files for that are not checked: ${(0,words/* clip */.$Q)(cause, 300)}`;
        return { level: 'notice', message };
    });
    return { atFault, problems: atFault.flatMap(({ problems }) => problems), notes };
}
/**
 * The Go files that no target built. Such a file is listed even if it has a finding, as it can from
 * an analyzer that reads only its build constraints.
 */
function uncheckedFiles({ plan, runs, unbuilt, sources }, options, context) {
    const checked = new Set(runs.flatMap(model/* checkedBy */.Nj));
    const auto = options.targets.includes('auto');
    return plan.modulePlans.flatMap(({ cmd, files }) => [...files]
        .filter((file) => !checked.has(file))
        .map((file) => (0,source/* readHeader */.ay)(file, cmd.overlay))
        .filter(({ generated }) => !generated)
        .map((header) => {
        const { path: file, cgo, goBuild } = header;
        const failure = unbuilt.get(file);
        if (failure)
            return { file, why: `its package does not build for ${failure.targetName}` };
        if (cgo && goBuild?.text !== 'ignore')
            return { file, why: 'uses cgo, which go fix skips' };
        const why = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        if (goBuild?.text === 'ignore' || isToolList(header, sources)) {
            return { file, why, neverBuilt: true };
        }
        return { file, why, ...findRemedy(header, cmd, plan, auto, context) };
    }));
}
/**
 * Whether a file looks like a tools.go: it has one build tag, and nothing but imports. Those import
 * main packages, so the file would not build even with its tag.
 */
function isToolList({ path: file, goBuild }, sources) {
    if (!goBuild || !/^\w+$/.test(goBuild.text) || !(0,constraint/* isUserTag */.Kx)(goBuild.text))
        return false;
    const code = (0,source/* codeOnly */.KX)(sources(file).text);
    return code.slice((0,source/* endOfImports */.Rn)(code)).trim() === '';
}
/**
 * The git submodules and hidden modules below the working directory that were not checked. A module
 * is hidden if it is under a directory whose name starts with "." or "_".
 */
function uncheckedModules({ plan }, context) {
    const { dir, tree } = context;
    const { scope, modules, touched } = plan;
    const { hiddenModules, submodules } = tree(dir);
    const matters = (name) => !scope.excludes(name) && (touched?.below(name) ?? true);
    const hasGo = (top) => modules.some(({ module }) => module.files.some((file) => (0,base_files/* within */.ux)(top, file)));
    return [
        ...hiddenModules
            .filter((file) => !modules.some(({ module }) => module.file.path === file))
            .filter((file) => !submodules.some((top) => (0,base_files/* within */.ux)(top, file)))
            .filter((file) => !scope.excludes(file) && matters(external_node_path_default().dirname(file)))
            .map((file) => ({
            file,
            why: 'a hidden module',
            remedy: `check it with ${(0,config_names/* optionName */.f)(context, 'working-directory')}, or list it in go.work`,
        })),
        ...submodules
            .filter((top) => matters(top) && hasGo(top))
            .map((file) => ({
            file,
            why: 'a git submodule',
            remedy: `add ./${(0,base_files/* relative */.V8)(dir, file)}/... to ${(0,config_names/* optionName */.f)(context, 'fix-packages')}`,
        })),
    ];
}
/** The ports for which a file is built. */
function portsOf(file, { modulePlans, ports }) {
    const cmd = modulePlans.find(({ files }) => files.has(file))?.cmd;
    const header = (0,source/* readHeader */.ay)(file, cmd?.overlay);
    return ports.filter((port) => cmd && (0,source/* includes */.mK)(cmd.build(port), header));
}

;// CONCATENATED MODULE: ./src/fix/verdict.ts
// The verdict: the result of one run of the gate. The files in output/ turn it into text.










/** Puts the stages' results together. */
function conclude(stages, { options, context }) {
    const { analysis, notIgnored, ignored, rules } = stages;
    const { plan, runs, sources } = analysis;
    // Edits are byte offsets into the files as `go fix` read them, and the compile check must have
    // seen the same bytes. So there is no patch if a file was modified during the run.
    const modified = notIgnored.length > 0 ? analysis.modifiedSinceStart() : [];
    const patch = modified.length + stages.problems.length > 0 ? NO_PATCH : stages.patch;
    const filtered = applyRules(notIgnored, rules, patch);
    const fixes = new Map(patch.fixes.map((fix) => [fix.key, fix]));
    const findings = filtered.findings.map((finding) => fixes.get(finding.key) ?? finding);
    const unbuilt = unbuiltPackages(analysis, context);
    let problems = mergeProblems([
        ...[plan, ...runs, unbuilt, stages].flatMap((stage) => stage.problems),
        ...modifiedFileProblems(modified, context),
        ...(findings.length > 0 ? rateLimitProblems(rules) : []),
    ]);
    // After an error, a list of the files that were not checked would only repeat the error.
    const files = problems.length > 0 ? [] : uncheckedFiles(analysis, options, context);
    const everything = options.packages.every((pattern) => pattern === 'changed');
    if (problems.length === 0)
        problems = nothingChecked(analysis, context);
    const targets = (0,collections/* unique */.Am)(runs.filter(model/* hadWork */.v4).map(({ listing }) => listing.target));
    const countDirs = (key) => plan.modules.reduce((sum, module) => sum + (0,plan_packages/* dirsOf */.__)(module[key]).length, 0);
    const notes = [plan, ...runs, rules, patch, unbuilt].flatMap((stage) => stage.notes);
    return {
        ...filtered,
        result: problems.length > 0 ? 'error' : findings.length > 0 ? 'findings' : 'clean',
        findings,
        problems,
        notes: distinctNotes(notes),
        patch,
        written: false,
        whyNoWrite: whyNoWrite(plan, rules, findings, context),
        ignored,
        renamed: rules.renamed,
        raised: rules.raised,
        unchecked: files.concat(everything ? uncheckedModules(analysis, context) : []),
        targets: (0,collections/* unique */.Am)([...plan.targets.filter((target) => targets.includes(target)), ...targets]),
        skipped: plan.targets.filter((target) => !targets.includes(target)),
        modules: plan.modulePlans.length,
        packages: plan.touched && { changed: countDirs('files'), total: countDirs('inScope') },
        toolchains: (0,collections/* unique */.Am)(plan.modulePlans.map(({ cmd }) => cmd.go.toolchain.name)),
        runsToReproduce: runsWithResults(runs, findings).concat(unbuilt.atFault),
        sources,
        portCount: (file) => portsOf(file, plan).length,
    };
}
/** Drops notes with a repeated message, since several targets or passes may give the same note. */
function distinctNotes(notes) {
    return [...new Map(notes.map((note) => [note.message, note])).values()];
}
function modifiedFileProblems(files, { workspace }) {
    const names = (0,words/* shortList */.pg)(files.map((file) => (0,base_files/* relative */.V8)(workspace, file)));
    return names
        ? [{ message: `${names} changed while it was being checked. Run again.`, targets: [] }]
        : [];
}
/**
 * If a rate limit hid the changes, the findings may all be older than this change. The result is
 * then an error, so that the change is not blamed for them.
 */
function rateLimitProblems({ unknownChanges }) {
    if (!(unknownChanges instanceof git_changes/* RateLimited */.J))
        return [];
    return [
        { message: `Cannot tell which findings are new: ${unknownChanges.message}`, targets: [] },
    ];
}
function whyNoWrite(plan, rules, findings, { workspace }) {
    if (plan.gitFailure)
        return `git cannot say which files it ignores: ${plan.gitFailure}`;
    if (rules.unknownChanges)
        return `the changes are unknown: ${rules.unknownChanges.message}`;
    const guessed = findings.find(({ file }) => rules.onlyNew?.isGuess(file));
    return (guessed &&
        `GitHub gives no diff of ${(0,base_files/* relative */.V8)(workspace, guessed.file)}. Check out with "fetch-depth: 0".`);
}
function runsWithResults(runs, findings) {
    const keys = new Set(findings.map(({ key }) => key));
    return runs.filter((run) => run.problems.length > 0 || run.findings.some(({ key }) => keys.has(key)));
}

;// CONCATENATED MODULE: ./src/fix/check.ts
// The gate: the check that `go fix` has nothing to change. github/fix.ts and cli/fix.ts call it,
// and show the result. The stages run in this order:
//
//   plan/       chooses the modules, files, targets and analyzers, and a Go for each module
//   run/        runs `go fix`, and turns what it prints into findings
//   judge/      decides which findings count; rules.ts looks up the baseline and changes for it
//   patch/      makes a patch from those findings, and withholds the fixes that are wrong
//   verdict.ts  puts the results together, for output/ to describe
//
// write.ts applies the patch, and update.ts writes the baseline. Both call `runGate`.
//
// Terms:
//
// - A target is a GOOS/GOARCH pair that is checked. A port is any pair that a toolchain supports.
// - A finding is one thing that `go fix` would change. It "counts" against the code unless a
//   comment, the baseline or fix-only-new excuses it, or its fix is withheld.
// - A problem is an error, such as a package that does not compile. It makes the result `error`.
// - A note is a notice or a warning. It does not change the result.













/** Runs the gate. It changes nothing in the checkout. `only` limits the patch to one analyzer. */
async function runGate(given, { baseline = readBaseline(given), only } = {}) {
    const { context } = given;
    const findChanges = (0,collections/* once */.Oo)(async () => withSubmodules(await given.findChanges(), context.tree(context.dir)));
    const config = { ...given, findChanges };
    return (0,scratch/* withScratchDir */.Cc)('gotoolchain-fix-', async (temp) => {
        const plan = await makePlan(config, temp);
        const analysis = await analyze(plan, config.options.targets.includes('auto'), context);
        const found = mergeFindings(analysis.runs);
        // If a Go program in programs/ fails, the findings still show, but the result is an error.
        const programs = openPrograms(context, temp);
        const syntax = openSyntax(analysis, programs, context);
        const notIgnored = await orProblem(withoutIgnored(found, analysis.sources, syntax), found);
        const rules = await findRules(notIgnored.value, baseline, analysis, config);
        const patching = makePatch(notIgnored.value, rules, only, {
            analysis,
            programs,
            syntax,
            config,
            temp,
        });
        const patch = await orProblem(patching, NO_PATCH);
        const ignored = found.length - notIgnored.value.length;
        const problems = [...notIgnored.problems, ...patch.problems];
        return conclude({ analysis, notIgnored: notIgnored.value, ignored, rules, patch: patch.value, problems }, config);
    });
}
/** Awaits `work`. If that throws a `UserError`, returns `fallback`, and the error as a problem. */
async function orProblem(work, fallback) {
    try {
        return { value: await work, problems: [] };
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        const message = `Cannot check the fixes, so there is no patch:\n${error.message}`;
        return { value: fallback, problems: [{ message, targets: [] }] };
    }
}
/** Drops the findings that a //nolint or //lint:ignore comment turns off. */
async function withoutIgnored(findings, sources, syntax) {
    const files = new Set(findings.map(({ file }) => file));
    const outlineOf = await syntax.outline([...files].filter((f) => mayIgnore(sources(f).text)));
    const testOf = (0,collections/* memoize */.Bj)((file) => ignoredBy(outlineOf(file).comments));
    return findings.filter(({ file, line, analyzer }) => !testOf(file)(line, analyzer));
}

// EXTERNAL MODULE: ./src/fix/commit.ts
var commit = __webpack_require__(6834);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/go/patterns.ts
var go_patterns = __webpack_require__(1615);
;// CONCATENATED MODULE: ./src/fix/output/advice.ts
// The commands that a failing gate suggests, to apply its fixes or to reproduce its findings.



/** Formats advice for a log or a terminal. */
function adviceLines(all) {
    return all.flatMap(({ lead, command }) => [`${lead}:`, `    ${command}`]);
}
/** The command that applies the fixes, and one that shows them with plain `go fix`. */
function advice(verdict, config) {
    if (verdict.result === 'clean' || verdict.written)
        return [];
    const apply = { lead: 'To apply the fixes', command: gateCommand(config, '--write') };
    return [...(verdict.patch.files.length > 0 ? [apply] : []), ...reproduce(verdict, config)];
}
function reproduce(verdict, { options }) {
    const { runsToReproduce, findings, tolerated, onOldLines, ignored, patch } = verdict;
    // Plain `go fix` cannot reproduce these: a fix-tool may have been built in a temporary directory,
    // and `go fix -diff` prints nothing for a package in which fixes overlap.
    if (options.tool || patch.conflicts.length > 0)
        return [];
    const keys = new Set(findings.map(({ key }) => key));
    const [best] = runsToReproduce
        .map((run) => ({ ...run, shown: run.findings.filter(({ key }) => keys.has(key)).length }))
        .sort((a, b) => b.problems.length - a.problems.length || b.shown - a.shown);
    if (!best)
        return [];
    const { plan, listing, packages, shown } = best;
    const [patterns = [], more] = (0,go_patterns/* inBatches */.o)(listing.patterns(packages));
    const caveat = more || shown < findings.length
        ? ' (it shows only some of them)'
        : tolerated + onOldLines + ignored + patch.withheld.length + options.exclude.length > 0
            ? ' (it also shows fixes that do not count)'
            : '';
    const command = plan.cmd.command(listing.target, 'fix', '-diff', ...plan.flags, ...patterns);
    return [{ lead: `To reproduce with plain go fix${caveat}`, command }];
}
/** Past this, a command is too long to copy from a page. */
const MAX_COMMAND = 60_000;
/** The title of the collapsed section that holds the command from `applyWithGit`. */
const WITHOUT_NODE = 'To apply the fixes without Node, paste this in sh or Git Bash';
/**
 * A command that applies a patch with git alone. The patch is in base64, since the job log alters
 * some text, and a terminal takes a pasted tab for the Tab key. The lines are short, since GitHub's
 * live log cuts long lines.
 */
function applyWithGit(patch) {
    const encoded = gzipSync(patch, { level: 9 }).toString('base64');
    if (encoded.length > MAX_COMMAND) {
        return 'The patch is too large to print. Upload fix-patch-file as an artifact, and use git apply.';
    }
    const command = `base64 -d <<'END' | gunzip | git -C "$(git rev-parse --show-toplevel)" apply`;
    return [command, ...(encoded.match(/.{1,120}/g) ?? []), 'END'].join('\n');
}

// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
;// CONCATENATED MODULE: ./src/git/eol.ts
// Line ends that git converts on checkout, because of core.autocrlf or .gitattributes.


/** The Go files that have CRLF line ends on disk, but that git stores with LF. */
async function convertedFiles(checkout) {
    try {
        const args = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard', '*.go'];
        const listed = await (0,run/* runGit */.EO)(checkout, ...args);
        const autocrlf = await (0,run/* askGit */.gG)(checkout, 'config', '--type=bool-or-str', 'core.autocrlf');
        const converts = (attribute) => attribute ? attribute !== '-text' : autocrlf === 'true' || autocrlf === 'input';
        // For example: "i/lf    w/crlf  attr/text=auto \tmain.go". A new file has only "i/".
        const rows = listed.matchAll(/(?:^|\0)i\/(?:lf)? +w\/(?:crlf|mixed) +attr\/(\S*)[^\t]*\t([^\0]+)/g);
        return new Set(Array.from(rows)
            .filter(([, attribute = '']) => converts(attribute))
            .map(([, , name = '']) => external_node_path_default().resolve(checkout.repository, name)));
    }
    catch (error) {
        if (error instanceof run/* GitError */.XS)
            return new Set();
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/fix/output/diff.ts
// Patches that `git apply` takes.

const CONTEXT = 3;
function marked(sign, lines) {
    const end = (line) => (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    return lines.map((line) => sign + line + end(line)).join('');
}
/** A change as the lines of a diff, without context. */
function formatChange({ removed, added }) {
    return marked('-', removed) + marked('+', added);
}
/** A file's hunks. */
function formatHunks({ lines, changes }) {
    const hunks = [];
    for (const [i, change] of changes.entries()) {
        const near = change.start - (changes[i - 1]?.end ?? -Infinity) <= 2 * CONTEXT;
        if (near)
            hunks.at(-1)?.push(change);
        else
            hunks.push([change]);
    }
    let shift = 0;
    const range = (start, length) => `${length > 0 ? start + 1 : start},${length}`;
    const format = (hunk) => {
        const start = Math.max(0, hunk[0].start - CONTEXT);
        let [position, growth, body] = [start, 0, ''];
        for (const change of hunk) {
            body += marked(' ', lines.slice(position, change.start)) + formatChange(change);
            position = change.end;
            growth += change.added.length - change.removed.length;
        }
        const end = Math.min(lines.length, position + CONTEXT);
        const header = `@@ -${range(start, end - start)} +${range(start + shift, end - start + growth)} @@`;
        shift += growth;
        return `${header}\n${body}${marked(' ', lines.slice(position, end))}`;
    };
    return hunks.map(format).join('');
}
/** Quotes a file name as git does: as a C string, if it has special characters. */
function gitName(name) {
    const escaped = name.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (c) => {
        return Array.from(Buffer.from(c), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    });
    return escaped === name ? name : `"${escaped}"`;
}
/**
 * A patch with paths relative to `root`. `converted` has the files that have CRLF line ends only
 * because git converted them on checkout. Their hunks get LF line ends, so that the patch applies
 * both in this checkout and in one without the conversion.
 */
function formatPatch(patches, root, converted = new Set()) {
    const format = (patch) => {
        const name = (0,base_files/* relative */.V8)(root, patch.file);
        const [a, b] = [gitName(`a/${name}`), gitName(`b/${name}`)];
        // Git ends a name that has a space with a tab.
        const tab = name.includes(' ') ? '\t' : '';
        const hunks = formatHunks(patch);
        const body = converted.has(patch.file) ? hunks.replaceAll('\r\n', '\n') : hunks;
        return `diff --git ${a} ${b}\n--- ${a}${tab}\n+++ ${b}${tab}\n${body}`;
    };
    return patches.map(format).join('');
}

// EXTERNAL MODULE: ./src/fix/output/describe.ts
var describe = __webpack_require__(6328);
;// CONCATENATED MODULE: ./src/fix/output/linehash.ts
// The fingerprint by which GitHub code scanning follows an alert from commit to commit.

/** A line's hash covers this many characters from its start, running on into later lines. */
const WINDOW = 100;
const BASE = 37;
const END_OF_FILE = '\uffff';
/** Hashes `WINDOW` UTF-16 units from `start`, as the digits of a number in `BASE`, modulo 2^64. */
function hashAt(text, start) {
    // Two 32-bit halves, since BigInt arithmetic for each character is many times slower.
    let [high, low] = [0, 0];
    for (let at = start; at < start + WINDOW; at++) {
        const sum = low * BASE + (at < text.length ? text.charCodeAt(at) : 0);
        high = (high * BASE + Math.floor(sum / 2 ** 32)) >>> 0;
        low = sum >>> 0;
    }
    return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
/**
 * Each line's `primaryLocationLineHash`, as github/codeql-action's upload-sarif computes it. That
 * action warns about any other value. Index 0 is line 1, and the empty line after a final newline
 * has a hash too. Pass the file decoded as UTF-8, with its byte order mark if it has one.
 */
function lineHashes(text) {
    const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
    const occurrence = (0,collections/* counter */.hJ)();
    let start = 0;
    return dense.split('\n').map((line) => {
        const hash = hashAt(dense, start);
        start += line.length + 1;
        return `${hash}:${occurrence(hash)}`;
    });
}

// EXTERNAL MODULE: ./src/fix/output/analyzers.ts
var output_analyzers = __webpack_require__(4098);
;// CONCATENATED MODULE: ./src/fix/output/sarif.ts
// The verdict as a SARIF 2.1.0 log.






/** Code scanning rejects a log with more results. */
const MAX_SARIF_RESULTS = 25_000;
/** Escapes text for SARIF, in which brackets make links and braces make placeholders. */
function plain(text) {
    return { text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
/** Formats the log, with paths from the repository's root. */
function formatSarif(verdict, root, level) {
    const analyzers = (0,collections/* unique */.Am)(verdict.findings.map(({ analyzer }) => analyzer)).sort();
    const artifactLocation = (file) => ({
        uri: (0,base_files/* relative */.V8)(root, file).split('/').map(encodeURIComponent).join('/'),
        uriBaseId: '%SRCROOT%',
    });
    // The fingerprint has no line numbers, so that an alert survives edits above it.
    const ordinalOf = (0,collections/* counter */.hJ)();
    const fingerprint = ({ file, analyzer, edits }) => {
        const identity = JSON.stringify([(0,base_files/* relative */.V8)(root, file), analyzer, edits.map((e) => e.text)]);
        const hash = (0,base_hash/* hashOf */.q)(identity, 32);
        return `${hash}:${ordinalOf(hash)}`;
    };
    const hashesOf = (0,collections/* memoize */.Bj)((file) => lineHashes(verdict.sources(file).text));
    const result = (finding) => ({
        ruleId: finding.analyzer,
        ruleIndex: analyzers.indexOf(finding.analyzer),
        level,
        message: plain((0,describe/* findingText */.NK)(finding)),
        locations: [
            {
                physicalLocation: {
                    artifactLocation: artifactLocation(finding.file),
                    region: {
                        startLine: finding.line,
                        startColumn: finding.column,
                        endLine: finding.endLine,
                        endColumn: finding.endColumn,
                    },
                },
            },
        ],
        partialFingerprints: {
            // GitHub's code scanning reads only this one.
            primaryLocationLineHash: hashesOf(finding.file)[finding.line - 1],
            'gotoolchain/v1': fingerprint(finding),
        },
        fixes: [
            {
                artifactChanges: Array.from((0,collections/* groupBy */.$z)(finding.edits, (e) => e.file), ([file, edits]) => ({
                    artifactLocation: artifactLocation(file),
                    replacements: edits.map(({ start, end, text }) => ({
                        deletedRegion: { byteOffset: start, byteLength: end - start },
                        insertedContent: { text },
                    })),
                })),
            },
        ],
        properties: { targets: finding.targets },
    });
    const rules = analyzers.map((id) => ({
        id,
        shortDescription: { text: `go fix: ${id}` },
        fullDescription: { text: `Code that the ${id} analyzer of go fix would change.` },
        help: { text: `For what this analyzer changes, run: go tool fix help ${id}` },
        helpUri: (0,output_analyzers/* guideTo */.q7)(id).url,
    }));
    const invocation = {
        // Code scanning rejects a log in which this is false. Errors go in the notifications instead.
        executionSuccessful: true,
        toolExecutionNotifications: verdict.problems.map((problem) => ({
            level: 'error',
            message: plain((0,describe/* problemText */.fI)(problem)),
        })),
    };
    return JSON.stringify({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'go fix', informationUri: 'https://go.dev/blog/gofix', rules } },
                columnKind: 'utf16CodeUnits',
                invocations: [invocation],
                results: verdict.findings.slice(0, MAX_SARIF_RESULTS).map(result),
            },
        ],
    });
}

;// CONCATENATED MODULE: ./src/fix/output/outputs.ts
// The gate's outputs, such as fix-result, and the files that they name.







/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
async function gateOutputs(verdict, { options, context }, temp) {
    const { repository, workspace } = context;
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, 'go-fix-'));
    const write = (name, text) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
        return external_node_path_default().join(dir, name);
    };
    const level = options.check === 'fail' ? 'error' : 'warning';
    const { findings, patch } = verdict;
    const files = (0,collections/* unique */.Am)([...findings, ...patch.files].map(({ file }) => file));
    return {
        'fix-result': verdict.result,
        'fix-count': findings.length,
        'fix-files': files.map((file) => (0,base_files/* relative */.V8)(workspace, file)),
        'fix-patch-file': write('go-fix.patch', await patchText(verdict, context)),
        'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
        targets: verdict.targets,
    };
}
/** The patch, as `git apply` takes it in any clone. */
async function patchText({ patch: { files } }, context) {
    const hasCRLF = files.some(({ lines }) => lines.some((line) => line.endsWith('\r\n')));
    return formatPatch(files, context.repository, hasCRLF ? await convertedFiles(context) : undefined);
}

;// CONCATENATED MODULE: ./src/fix/output/remarks.ts
// Remarks: the notices and warnings that go with a verdict, besides its findings and problems.






/** A remark as one line of a log. */
function asNote({ command, ...note }) {
    return command ? { ...note, message: `${note.message} ${command}` } : note;
}
/** All remarks on a verdict: the notes of its stages, and then those that are made here. */
function remarks(verdict, config) {
    const notices = [conflicts, unpatchable, withheld, baseline, sarifLimit, unchecked]
        .flatMap((noticesOf) => noticesOf(verdict, config))
        .map((notice) => ({
        level: 'notice',
        ...(typeof notice === 'string' ? { message: notice } : notice),
    }));
    const raised = `This change raises the baseline, so it accepts new findings: ${listCounts(verdict.raised)}.`;
    return [
        ...verdict.notes,
        ...(verdict.raised.length > 0 ? [{ level: 'warning', message: raised }] : []),
        ...notices,
    ];
}
/** Lists counts that changed, as in "a.go any 2 → 1". */
function listCounts(changes) {
    return (0,words/* shortList */.pg)(changes.map(({ file, analyzer, count, now }) => `${file} ${analyzer} ${count} → ${now}`));
}
function conflicts({ patch, written }) {
    if (patch.conflicts.length === 0 || written)
        return [];
    const places = patch.conflicts.map(({ dir, analyzers }) => `${dir === '.' ? 'the top package' : dir} (${analyzers.join(', ')})`);
    return [`Fixes overlap in ${(0,words/* shortList */.pg)(places)}, so plain go fix changes nothing there.`];
}
function unpatchable({ patch }, { context }) {
    if (patch.unpatchable.length === 0)
        return [];
    const names = (0,words/* shortList */.pg)(patch.unpatchable.map((file) => (0,base_files/* relative */.V8)(context.workspace, file)));
    return [
        `Fixes that change ${names} have to be made by hand. The gate does not patch a symbolic link, or a file that is left out of the check.`,
    ];
}
function withheld({ patch }, { context }) {
    const { length } = patch.withheld;
    const list = context.frontend === 'action' ? 'The summary' : '--verbose';
    const count = (0,words/* plural */.LS)(length, 'fix is', 'fixes are');
    return length > 0 ? [`${count} withheld, which needs nothing from you. ${list} says why.`] : [];
}
function baseline(verdict, config) {
    const { findings, renamed, result } = verdict;
    const { rose = [], fell = [] } = verdict.baseline ?? {};
    // --update-baseline accepts every current finding, so it is suggested only if no count rose.
    const update = (message, lead) => rose.length === 0 && result !== 'error'
        ? { message: `${message} ${lead}, run:`, command: gateCommand(config, '--update-baseline') }
        : message;
    const which = config.options.onlyNew ? 'those on changed lines' : 'all of their findings';
    const caveat = verdict.patch.withheld.some(({ reason }) => reason === 'corrected')
        ? ' A withheld fix that compiles is part of its count.'
        : '';
    const moves = (0,words/* shortList */.pg)(renamed.map((names) => names.join(' → ')));
    return [
        rose.length > 0 &&
            findings.length > 0 &&
            `Counts rose above the baseline, so ${which} show: ${listCounts(rose)}.${caveat}`,
        fell.length > 0 &&
            update(`Counts fell below the baseline: ${listCounts(fell)}.`, 'To lower it'),
        renamed.length > 0 &&
            update(`The baseline's counts follow a rename, which a later run may not see: ${moves}.`, 'To move them'),
    ].filter((message) => message !== false);
}
function sarifLimit({ findings }) {
    const message = `The SARIF log has only the first ${(0,words/* withCommas */.rX)(MAX_SARIF_RESULTS)} findings, since code scanning takes no more.`;
    return findings.length > MAX_SARIF_RESULTS ? [message] : [];
}
function unchecked(verdict, { options, context }) {
    // A job that sets GOOS or GOARCH is taken to be one leg of a matrix. Other jobs check the other
    // systems, so this job does not mention their files.
    const isLeg = context.frontend === 'action' &&
        options.targets.length === 0 &&
        ['GOOS', 'GOARCH'].some((name) => context.settings.get(name));
    const auto = `for other systems; use ${(0,config_names/* optionName */.f)(context, 'fix-targets', 'auto')}`;
    const missed = verdict.unchecked.filter((one) => !one.neverBuilt && !(isLeg && one.needsTarget));
    const adviceFor = ({ why, remedy, needsTarget }) => needsTarget ? auto : (remedy ?? why);
    const groups = [...(0,collections/* groupBy */.$z)(missed, adviceFor)]
        .sort(([, [a]], [, [b]]) => Number(!a.needsTarget) - Number(!b.needsTarget))
        .map(([text, group]) => {
        const names = group.map(({ file }) => (0,base_files/* relative */.V8)(context.workspace, file));
        return `${(0,words/* shortList */.pg)(names, 2)} (${text})`;
    });
    const rest = groups.length > 2 ? '; and more' : '';
    return groups.length > 0 ? [`Not checked: ${groups.slice(0, 2).join('; ')}${rest}.`] : [];
}

;// CONCATENATED MODULE: ./src/fix/update.ts
// `gotoolchain fix --update-baseline`: runs the gate, and writes its counts to the baseline file.









/**
 * Makes the baseline tolerate the current findings. The file is left alone if some code could not
 * be checked, or if the verdict has a `whyNoWrite`.
 */
async function updateBaseline(config) {
    const { options, context } = config;
    if (!options.baseline)
        throw new base_error/* UserError */.yo('--update-baseline needs --baseline FILE.');
    const file = external_node_path_default().resolve(context.workspace, options.baseline);
    const existing = (0,base_files/* stat */.w6)(file) && readBaseline(config);
    const verdict = await runGate({ ...config, options: { ...options, onlyNew: false } }, { baseline: existing ?? [] });
    const notes = [...verdict.notes];
    const note = (level, message) => notes.push({ level, message });
    if (verdict.result === 'error' || !verdict.baseline) {
        note('notice', `${options.baseline} is left as it was, since not everything was checked.`);
        return { ...verdict, notes };
    }
    if (verdict.whyNoWrite) {
        const problem = { message: `Nothing is written, since ${verdict.whyNoWrite}`, targets: [] };
        return { ...verdict, result: 'error', problems: [problem] };
    }
    const { updated, rose, mayHaveFallen } = verdict.baseline;
    (0,base_files/* writeAtomically */.vK)(file, formatBaseline(updated));
    const total = updated.reduce((sum, entry) => sum + entry.count, 0);
    note('notice', `Wrote ${options.baseline}, which tolerates ${(0,words/* plural */.LS)(total, 'finding')}.`);
    if (existing && rose.length > 0)
        note('warning', `The baseline rose: ${listCounts(rose)}.`);
    if (mayHaveFallen.length > 0) {
        const entries = mayHaveFallen.map((one) => `${one.file} ${one.analyzer} (${one.seenBy[0] ?? 'auto'})`);
        note('notice', `Kept counts that another target may still have. To lower one, add its targets to --targets: ${(0,words/* shortList */.pg)(entries)}.`);
    }
    return {
        ...verdict,
        result: 'clean',
        findings: [],
        baseline: undefined,
        renamed: [],
        raised: [],
        notes,
        patch: { ...NO_PATCH, withheld: verdict.patch.withheld },
        tolerated: verdict.tolerated + verdict.findings.length,
    };
}

// EXTERNAL MODULE: ./src/base/overwrite.ts
var overwrite = __webpack_require__(7260);
// EXTERNAL MODULE: ./src/git/commit.ts
var git_commit = __webpack_require__(5895);
;// CONCATENATED MODULE: ./src/fix/write.ts
// Applies fixes to the checkout, for `--write` and fix-write. The work is done in passes. A pass
// writes one patch and runs the gate again, since one fix can make another possible.














const MAX_PASSES = 100;
/**
 * Applies the fixes of `first`, and then those of each new verdict until there are none. With
 * `commit`, it applies and commits the fixes of one analyzer at a time.
 */
async function writeFixes(config, first, commit) {
    const { context } = config;
    const { log, workspace } = context;
    const changed = new Map();
    // A hash of what each pass wrote. If a hash repeats, the fixes are undoing each other.
    const states = new Set();
    const applied = [];
    let { findings } = first;
    let notes = first.patch.notes;
    let last = first;
    /** Applies the last verdict's patch whole, or throws a `UserError` and leaves the files alone. */
    async function applyPass(only) {
        const { patch, sources, whyNoWrite } = last;
        if (whyNoWrite)
            throw new base_error/* UserError */.yo(whyNoWrite);
        const writes = patch.files.map(({ file, lines, changes }) => ({
            file,
            from: sources(file).bytes,
            to: Buffer.from((0,base_lines/* applyChanges */.YF)(lines, changes).join('')),
        }));
        const files = writes.map(({ file }) => file);
        const names = (0,words/* shortList */.pg)(files.map((file) => (0,base_files/* relative */.V8)(workspace, file)));
        const state = (0,base_hash/* hashOf */.q)(writes.flatMap(({ file, to }) => [file, to]));
        if (states.has(state) || states.size >= MAX_PASSES) {
            const off = (0,config_names/* optionName */.f)(context, 'fix-analyzers', '-NAME');
            throw new base_error/* UserError */.yo(`the fixes to ${names} never settle. Turn one off with \`${off}\`.`);
        }
        states.add(state);
        if (commit)
            await (0,git_commit/* requireTracked */.m)(context, files);
        (0,overwrite/* overwriteAll */.F6)(writes, workspace);
        const next = await runGate(config, { only }).catch((error) => {
            undo(writes, names, workspace);
            throw error;
        });
        // The type check covers only the patched packages. If a fix breaks an importer that the gate
        // checks too, that shows here as one more problem.
        if (next.problems.length > last.problems.length) {
            undo(writes, names, workspace);
            const known = new Set(last.problems.map(({ message }) => message));
            const cause = next.problems.find(({ message }) => !known.has(message))?.message ?? '';
            throw new base_error/* UserError */.yo(`the check fails after the fixes to ${names}, so they are undone:\n${cause}`);
        }
        log.info(`Pass ${states.size}: changed ${(0,words/* plural */.LS)(writes.length, 'file')}`);
        for (const { file, to } of writes) {
            const original = changed.get(file)?.original ?? sources(file);
            changed.set(file, { original, text: to.toString() });
        }
        // Add the findings that this pass exposed, but only those in files that no pass has changed. In
        // a changed file, their line numbers would not match the combined patch, which starts from the
        // original text.
        const known = new Set(findings.map(({ key }) => key));
        findings = findings.concat(next.patch.fixes.filter((f) => !changed.has(f.file) && !known.has(f.key)));
        const { skipped } = mergeFixes(patch.fixes);
        for (const fix of patch.fixes)
            if (!skipped.has(fix))
                applied.push(fix);
        notes = notes.concat(patch.notes);
        last = next;
        return writes;
    }
    /**
     * Applies one analyzer's fixes until it has no more. If a pass fails, the earlier passes are
     * still committed.
     */
    async function applyAndCommit(analyzer, committer) {
        const before = applied.length;
        const written = new Map();
        last = await runGate(config, { only: analyzer });
        try {
            while (last.patch.files.length > 0) {
                for (const { file, to } of await applyPass(analyzer))
                    written.set(file, to);
            }
        }
        finally {
            if (written.size > 0) {
                await committer(analyzer, applied.slice(before), written).catch((error) => throwPartialWrite(error, { step: 'commit' }));
            }
        }
    }
    let failure;
    try {
        while (!commit && last.patch.files.length > 0)
            await applyPass();
        // One analyzer's fixes can give new work to an analyzer that has had its turn. So go through
        // the analyzers again, until a round applies nothing.
        for (let done = -1; commit && last.patch.files.length > 0 && applied.length > done;) {
            done = applied.length;
            for (const [analyzer] of (0,describe/* byAnalyzer */.ky)(last.patch.fixes))
                await applyAndCommit(analyzer, commit);
            last = await runGate(config);
        }
    }
    catch (error) {
        if (!(error instanceof base_error/* UserError */.yo))
            throw error;
        const nothing = `Nothing ${changed.size > 0 ? 'more ' : ''}is written, since `;
        failure =
            error instanceof PartialWriteError
                ? { message: error.message, targets: [], step: error.step }
                : { message: nothing + error.message, targets: [], step: 'apply' };
    }
    const problems = last.problems.concat(failure ?? []);
    // Keep the notes of every pass. A note may be about fixes that are now written, for example that
    // the Go team's current analyzers could not check them.
    const withProblems = (verdict) => ({
        ...verdict,
        ...(problems.length > 0 && { problems, result: 'error' }),
        notes: distinctNotes(verdict.notes.concat(notes)),
    });
    const found = changed.size > 0 ? { ...combinePasses(first, last, changed), findings } : first;
    return { found: withProblems(found), remaining: withProblems(last), applied };
}
/** A failure after which some fixes stay written. Its message says which. */
class PartialWriteError extends base_error/* UserError */.yo {
    step;
    constructor(message, step) {
        super(message);
        this.step = step;
    }
}
function throwPartialWrite(error, { lead = '', step }) {
    throw error instanceof base_error/* UserError */.yo ? new PartialWriteError(lead + error.message, step) : error;
}
/** Restores the files of a pass, unless that would overwrite what someone has saved since. */
function undo(writes, names, workspace) {
    try {
        (0,overwrite/* overwriteAll */.F6)(writes.map(({ file, from, to }) => ({ file, from: to, to: from })), workspace);
    }
    catch (error) {
        throwPartialWrite(error, {
            lead: `The fixes to ${names} are written, but could not be checked again: `,
        });
    }
}
/** The first verdict, with one patch that leads from the original files to their final text. */
function combinePasses(first, last, changed) {
    const files = Array.from(changed, ([file, { original, text }]) => patchTo(file, original.lines, text))
        .filter(({ changes }) => changes.length > 0)
        .sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file));
    // A fix that was withheld because it clashed with another may have compiled in a later pass. List
    // only the fixes that the last pass still withholds.
    const withheld = first.patch.withheld.filter(({ finding: { file, message } }) => last.patch.withheld.some(({ finding }) => finding.file === file && finding.message === message));
    return {
        ...first,
        patch: { ...first.patch, files, withheld },
        sources: (file) => changed.get(file)?.original ?? last.sources(file),
        written: true,
    };
}

// EXTERNAL MODULE: ./src/github/changes.ts + 1 modules
var github_changes = __webpack_require__(286);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __webpack_require__(8943);
;// CONCATENATED MODULE: ./src/github/markdown.ts
// Documents as GitHub Flavored Markdown.
/** A run of backticks that is longer than any in a text. */
function backticks(text, least) {
    const runs = text.match(/`+/g) ?? [];
    return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
/** A code block that its contents cannot close. */
function fence(text, language) {
    const ticks = backticks(text, 3);
    return `${ticks}${language}\n${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${ticks}`;
}
function entities(text, special) {
    return text.replace(special, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}+/gu, ' ');
}
/** Escapes with character references, since a backslash does not work inside an HTML tag. */
function span(part) {
    const special = /[&<>"\\`*_~[\]|$#@]|:(?=\S)|(?<=www)\./g;
    if (typeof part === 'string')
        return entities(part, special);
    if ('code' in part)
        return `<code>${entities(part.code, special)}</code>`;
    return `<a href="${entities(part.link, /[&<>"|]/g)}">${entities(part.text, special)}</a>`;
}
/** Renders one line of text, escaped. */
function inline(text) {
    return [text].flat().map(span).join('');
}
/** One block, without the blank line that has to follow it. */
function markdown(block) {
    if ('heading' in block)
        return `${'#'.repeat(block.level)} ${inline(block.heading)}`;
    if ('paragraph' in block)
        return inline(block.paragraph);
    if ('list' in block)
        return block.list.map((item) => `- ${inline(item)}`).join('\n');
    if ('fenced' in block)
        return fence(block.fenced, block.language);
    if ('details' in block) {
        const summary = `<details><summary>${inline(block.details)}</summary>`;
        return [summary, ...block.blocks.map(markdown), '</details>'].join('\n\n');
    }
    const row = (cells) => `| ${cells.join(' | ')} |`;
    return [
        row(block.columns.map(inline)),
        // Without ":--", GitHub would center the headings over left-aligned cells.
        row(block.columns.map(() => ':--')),
        ...block.rows.map((cells) => row(cells.map(inline))),
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/github/review.ts
// fix-suggest: posts fixes as review suggestions on a pull request.










/** GitHub throttles reviews with more comments. */
const MAX_COMMENTS = 30;
/** GitHub allows 65,536 characters in a comment. */
const MAX_BODY = 60_000;
/** A hidden hash in each comment, by which a later run sees that a suggestion is already posted. */
const MARKER = /<!-- gotoolchain:(\w+) -->/;
/** Posts one review. A failure gives a notice, and does not change the verdict. */
async function suggest(verdict, changes, context) {
    const { api, event } = changes;
    const { log } = context;
    if (verdict.patch.groups.length === 0)
        return;
    if (!event?.pull) {
        return log.info('fix-suggest: this is not a pull request, so there is no review.');
    }
    try {
        const pull = `pulls/${event.pull.number}`;
        const possible = suggestions(verdict, await changes.onGitHub(), context.repository);
        const earlier = possible.length > 0 ? await api.list(`${pull}/comments`) : [];
        const posted = new Set(earlier.map(markerOf));
        let comments = [];
        for (const parts of possible) {
            const fresh = parts.filter((comment) => !posted.has(markerOf(comment)));
            if (comments.length + fresh.length <= MAX_COMMENTS)
                comments = comments.concat(fresh);
        }
        let duplicates = 0;
        if (comments.length > 0) {
            // GitHub's diff is that of the latest push. If this run is for an older commit, the line
            // numbers may be wrong.
            const now = await api.get(pull).catch(() => undefined);
            if ((0,base_json/* isRecord */.u4)(now) && (0,base_json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return log.info('fix-suggest: the pull request has a newer commit, so the run for that one will review it.');
            }
            const review = await api.post(`${pull}/reviews`, {
                commit_id: event.head,
                event: 'COMMENT',
                // The text gives no count, since some of the comments may be removed as duplicates.
                body: "`go fix` has suggestions. The job's summary has all findings.",
                comments,
            });
            duplicates = await removeDuplicates(api, pull, review, log);
        }
        const outside = verdict.patch.groups.length - possible.length;
        const rest = outside > 0 ? `; ${(0,words/* plural */.LS)(outside, 'fix reaches', 'fixes reach')} outside the diff` : '';
        log.info(`fix-suggest: posted ${(0,words/* plural */.LS)(comments.length - duplicates, 'new suggestion')}${rest}`);
    }
    catch (error) {
        if (!(error instanceof unavailable/* Unavailable */.$))
            throw error;
        const message = `fix-suggest: no review was posted: ${(0,github_api/* withPeriod */.uA)(error)}${adviceFor(error)}`;
        log.note({ level: 'notice', message });
    }
}
function adviceFor(error) {
    if ((0,github_api/* lacksPermission */.kQ)(error)) {
        return ' The token needs "pull-requests: write", which a pull request from a fork does not get.';
    }
    return error.detail.status === 422 ? " The pull request's next run will try again." : '';
}
function markerOf({ body }) {
    return MARKER.exec((0,base_json/* textOf */.b6)(body))?.[1];
}
/**
 * Jobs of a matrix that run at the same time all find no earlier comment, so they all post. Each
 * job therefore lists the comments again, and deletes those of its own that another review posted
 * first. Returns how many it deleted.
 */
async function removeDuplicates(api, pull, review, log) {
    let removed = 0;
    if (!(0,base_json/* isRecord */.u4)(review) || typeof review.id !== 'number')
        return removed;
    try {
        const all = (await api.list(`${pull}/comments`)).sort((a, b) => Number(a.id) - Number(b.id));
        for (const [, ...later] of (0,collections/* groupBy */.$z)(all, (comment) => markerOf(comment)).values()) {
            for (const { id, pull_request_review_id: owner } of later) {
                if (owner !== review.id)
                    continue;
                await api.delete(`pulls/comments/${Number(id)}`);
                removed++;
            }
        }
    }
    catch (error) {
        if (!(error instanceof unavailable/* Unavailable */.$))
            throw error;
        log.info(`fix-suggest: another job may have posted the same suggestions: ${error.message}`);
    }
    return removed;
}
/** The comments for each fix that lies wholly within the pull request's diff. */
function suggestions({ patch, findings }, diffOf, root) {
    const byKey = new Map(findings.map((finding) => [finding.key, finding]));
    const linesOf = (0,collections/* memoize */.Bj)((file) => (0,base_lines/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    const ordinalOf = (0,collections/* counter */.hJ)();
    const comment = (change, heading) => {
        const diff = diffOf(change.file);
        const [first, last] = [change.start + 1, change.end];
        const span = typeof diff === 'object' && diff.spans.find((s) => s.first <= first && last <= s.last);
        if (!span)
            return undefined;
        // The marker leaves out line numbers and CRs, so that neither a later push nor a job with a
        // CRLF checkout repeats the suggestion.
        const path = (0,base_files/* relative */.V8)(root, change.file);
        const [removed, added] = [withoutCRs(change.removed), withoutCRs(change.added)];
        const identity = JSON.stringify([path, removed, added]);
        const marker = `<!-- gotoolchain:${(0,base_hash/* hashOf */.q)(`${identity}${ordinalOf(identity)}`, 24)} -->`;
        const body = `${marker}\n${heading}\n\n${fence(added.join(''), 'suggestion')}`;
        const range = first < last ? { start_line: first + span.shift, start_side: 'RIGHT' } : {};
        return body.length > MAX_BODY
            ? undefined
            : { path, body, line: last + span.shift, side: 'RIGHT', ...range };
    };
    return patch.groups.flatMap(({ keys, changes }) => {
        const parts = anchorInsertions(changes, linesOf);
        const heading = headingOf(keys.flatMap((key) => byKey.get(key) ?? []), parts.length);
        const comments = parts.map((change) => comment(change, heading));
        return comments.length > 0 && comments.every((c) => c !== undefined) ? [comments] : [];
    });
}
function withoutCRs(lines) {
    return lines.map((line) => line.replace(/\r\n$/, '\n'));
}
function headingOf(findings, parts) {
    const lines = (0,collections/* unique */.Am)(findings.map(({ analyzer, message }) => `${analyzer}: ${message}`));
    const together = parts > 1 ? `\n\nThis fix has ${parts} parts: apply them together.` : '';
    return `**go fix** ${lines
        .slice(0, 5)
        .map((line) => inline({ code: line }))
        .join('<br>')}${together}`;
}
/**
 * A suggestion must replace at least one line, so an insertion is widened to include the line above
 * it, or the first line of the file. Changes that then overlap are joined.
 */
function anchorInsertions(changes, linesOf) {
    const parts = [];
    for (const change of changes) {
        const { file } = change;
        const isInsertion = change.start === change.end;
        let start = isInsertion ? Math.max(0, change.start - 1) : change.start;
        const end = Math.max(change.end, start + 1);
        const inner = [change];
        const previous = parts.at(-1);
        if (previous?.file === file && previous.end > start) {
            parts.pop();
            inner.unshift(previous);
            start = previous.start;
        }
        const removed = linesOf(file).slice(start, end);
        const shifted = inner.map((c) => ({ ...c, start: c.start - start, end: c.end - start }));
        parts.push({ file, start, end, removed, added: (0,base_lines/* applyChanges */.YF)(removed, shifted) });
    }
    return parts;
}

;// CONCATENATED MODULE: ./src/cli/arguments.ts
// The arguments of `fix`: package patterns, and file names as hook managers pass them.



/**
 * Sorts the arguments into package patterns and file names.
 *
 * Without --staged, a source file becomes the pattern of its directory: cmd/a.go is ./cmd. With
 * --staged, `staged` has the files of the commit. An argument may then name any file, even a
 * deleted one. It is returned in `files`, which only narrow the check.
 */
function readArguments(args, { context: { dir }, cwd }, staged) {
    const isFileName = (file) => staged ? staged.has(file) || (0,base_files/* isFile */.fo)(file) : (0,base_files/* isFile */.fo)(file) && (0,source/* isSource */.__)(file);
    const files = [];
    const patterns = args.flatMap((text) => {
        // The name of a directory may have a space or a comma, which otherwise separate patterns.
        if (text.startsWith('.') && (0,base_files/* stat */.w6)(external_node_path_default().resolve(dir, text))?.isDirectory())
            return text;
        const file = [external_node_path_default().resolve(cwd, text), external_node_path_default().resolve(dir, text)]
            .map((name) => external_node_path_default().join((0,base_files/* realPath */.Ye)(external_node_path_default().dirname(name)), external_node_path_default().basename(name)))
            .find(isFileName);
        if (!file)
            return text.split(/[\s,]/).filter(Boolean);
        if (!staged)
            return patternOf(external_node_path_default().dirname(file), dir);
        files.push(file);
        return [];
    });
    return { patterns, files: files.length > 0 ? files : undefined };
}
/** The pattern for just the package in `dir`, relative to `from`, such as ./cmd/app. */
function patternOf(dir, from) {
    return (0,base_files/* relative */.V8)(from, dir).replace(/^(?!\.\.?(\/|$))/, './');
}

// EXTERNAL MODULE: ./src/github/settings.ts
var settings = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/select/select.ts + 1 modules
var select_select = __webpack_require__(645);
;// CONCATENATED MODULE: ./src/cli/gate.ts
// Makes the gate's configuration for the fix command: what to check, and against which changes.







/** Applies the settings file, selects Go, and says where the changes come from. */
async function gateConfig(invocation, flags, changes) {
    const { installer } = invocation;
    const { fix, githubToken } = invocation.options;
    const context = { ...invocation.context, dir: startingDir(invocation, flags) };
    const { options } = await (0,settings/* withSettings */.G)({ options: fix, context }, githubToken);
    const usesBase = options.onlyNew || options.baseline || options.packages.includes('changed');
    if (flags.base && !flags.staged && !usesBase) {
        const message = '--base does nothing without --only-new or --packages=changed. Add one.';
        context.log.note({ level: 'warning', message });
    }
    // The gate chooses its own Go for each module. So a notice about the Go that a job would get
    // matters little here, and is shown only with --verbose.
    const { log } = context;
    const note = (one) => (one.level === 'notice' ? log.info(one.message) : log.note(one));
    const selection = options.goVersion
        ? undefined
        : await (0,select_select/* select */.L)(invocation.options.select, { ...context, log: { ...log, note } }, installer);
    return {
        options,
        context,
        installer,
        selection,
        ...(await chooseChanges(context, flags, changes)),
    };
}
/** Whether a file is the settings file or the baseline. */
function isSettingsOrBaseline(file, { options, context }) {
    const isSettings = settingsfile/* SETTINGS_FILES */.ER.some((name) => file === external_node_path_default().join(context.repository, name));
    return isSettings || file === external_node_path_default().resolve(context.workspace, options.baseline);
}
/**
 * The configuration that checks only the packages of these staged files, in the working tree. The
 * hook prints it as the command that applies the fixes.
 */
function forWorkingTree(config, files) {
    const { options, base, context } = config;
    const packages = (0,collections/* unique */.Am)(files.map((file) => patternOf(external_node_path_default().dirname(file), context.dir)));
    // Before the first commit there is no base, and everything is new.
    return { ...config, options: { ...options, packages, onlyNew: options.onlyNew && base !== '' } };
}
/**
 * The directory to check. With a settings file that is the root of the repository, so that the
 * command checks what CI checks. The exceptions are -C, which names the directory, and --packages
 * and --tool, whose paths are relative to the current directory.
 */
function startingDir({ options, context }, flags) {
    const { dir, repository } = context;
    const { packages, tool } = options.fix;
    const isChosen = flags.workingDirectory !== undefined || packages.length > 0 || tool !== '';
    const hasFile = (0,settingsfile/* findSettingsFiles */.Gt)(context).length > 0;
    return hasFile && !isChosen ? repository : dir;
}
/**
 * Chooses the changes to compare with. The first of these that applies wins: those since --base,
 * the staged changes, those of the workflow's event, and those of the current branch.
 */
async function chooseChanges(context, { base, staged, commit }, changes) {
    if (!base && staged) {
        const head = await (0,repository/* headOrEmpty */.Ly)(context);
        return {
            findChanges: () => (0,repository/* ownChangesSince */.mN)(context, head, 'index'),
            base: head === 'HEAD' ? head : '',
        };
    }
    if (!base && changes.event)
        return { findChanges: changes.find, base: changes.base };
    const side = staged ? 'index' : 'working tree';
    // --commit moves HEAD, and with it a base such as HEAD~1. So resolve the base to a commit now.
    const fixed = base && commit ? await (0,repository/* findCommit */.fq)(context, base).catch(() => undefined) : undefined;
    return { findChanges: () => (0,repository/* localChanges */.Pl)(context, fixed ?? base, side), base: base ?? '' };
}

;// CONCATENATED MODULE: ./src/cli/show.ts
// The gate's verdict on a terminal.





/** Logs a verdict's details, notes and errors, and returns the text for standard output. */
function show({ verdict, applied, steps }, config, flags) {
    const { log, workspace, repository } = config.context;
    const list = (title, lines) => lines[0] && log.detail(title, lines.join('\n'));
    list('Withheld fixes', describe/* withheldLines */.nH(verdict, workspace));
    list('Files not checked', describe/* uncheckedLines */.mb(verdict, workspace));
    log.info(describe/* whatWasChecked */.hI(verdict));
    const isGreen = verdict.result === 'clean' && applied.length === 0;
    const isBrief = isGreen && !flags.verbose && !flags.json && !flags.updateBaseline;
    const notes = remarks(verdict, config);
    const shown = notes.filter(({ level }) => !isBrief || level !== 'notice');
    for (const note of shown)
        log.note(asNote(note));
    for (const problem of verdict.problems) {
        log.note({ level: 'error', message: describe/* problemText */.fI(problem) });
    }
    if (isBrief && shown.length < notes.length)
        return withCaveats(verdict);
    if (isGreen && (flags.updateBaseline || (flags.staged && !flags.verbose)))
        return '';
    const conclusion = [
        `go fix: ${describe/* headline */.Pl(verdict, applied)}.`,
        ...describe/* analyzerLines */.kW(verdict.findings.length > 0 ? verdict.findings : applied),
        ...describe/* appliedLines */.lu(applied, workspace),
    ];
    return [
        describe/* findingLines */.hq(verdict, workspace).join('\n'),
        formatPatch(verdict.patch.files, repository).trimEnd(),
        conclusion.join('\n'),
        adviceLines(steps).join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
}
/**
 * The one line of a passing run whose notices are hidden. It still has to mention the files that
 * were not checked, and the fixes that were withheld.
 */
function withCaveats(verdict) {
    const missed = verdict.unchecked.filter(({ neverBuilt }) => !neverBuilt).length;
    const withheld = verdict.patch.withheld.length;
    const parts = [
        describe/* headline */.Pl(verdict),
        missed > 0 && `${(0,words/* plural */.LS)(missed, 'file')} not checked`,
        withheld > 0 && `${(0,words/* plural */.LS)(withheld, 'fix', 'fixes')} withheld`,
        verdict.baseline?.fell[0] && 'the baseline can be lowered',
    ];
    return `go fix: ${parts.filter(Boolean).join('; ')}. --verbose says more.`;
}

// EXTERNAL MODULE: ./src/base/shell.ts
var shell = __webpack_require__(4907);
// EXTERNAL MODULE: ./src/git/staged.ts
var staged = __webpack_require__(1756);
// EXTERNAL MODULE: ./src/cli/hook.ts + 1 modules
var hook = __webpack_require__(7578);
;// CONCATENATED MODULE: ./src/cli/staged.ts
// --staged: checks what is about to be committed. The go command reads the working tree. Where a
// file differs from git's index, the -overlay flag gives Go the staged content instead.















/**
 * Calls `use` with a context in which files have their staged content. Neither the index nor the
 * working tree is changed.
 */
async function withStagedContent(context, use) {
    const { repository, workspace, log } = context;
    const unstaged = await (0,staged/* listUnstaged */.Q3)(context).catch(rethrowGitError);
    const canOverlay = overlayTest(unstaged);
    const missed = unstaged
        .filter((one) => !canOverlay(one))
        .flatMap(({ file }) => ((0,hook/* isReadByGate */.Jz)(file) || (0,base_files/* isFile */.fo)(external_node_path_default().join(file, 'go.mod')) ? file : []));
    if (missed.length > 0) {
        const names = (0,words/* shortList */.pg)(missed.map((file) => (0,base_files/* relative */.V8)(workspace, file)), 3);
        const message = `Go cannot be shown what is staged for ${names}, so the working tree counts there. To avoid that, stage or undo those changes.`;
        log.note({ level: 'warning', message });
    }
    const overlaid = unstaged.filter(canOverlay);
    if (overlaid.length === 0)
        return use(context);
    return (0,scratch/* withScratchDir */.Cc)(go_overlay/* OVERLAY_PREFIX */.i0, async (dir) => {
        const standIn = ({ file, staged }) => staged === 'file' ? (0,go_overlay/* standInFor */.p1)(file, dir) : '';
        const replace = new Map(overlaid.map((one) => [one.file, standIn(one)]));
        const files = overlaid.flatMap(({ file, staged }) => (staged === 'file' ? file : []));
        await (0,staged/* writeStaged */.G9)(context, files, (0,go_overlay/* standInFor */.p1)(repository, dir)).catch(rethrowGitError);
        return use((0,config_context/* withOverlay */.rs)(context, { dir, replace }));
    });
}
function rethrowGitError(error) {
    throw error instanceof run/* GitError */.XS ? new base_error/* UserError */.yo(`--staged: ${error.message}`) : error;
}
/** The files that the next commit changes. */
async function stagedFiles(context) {
    return new Set((await (0,staged/* listStaged */.td)(context).catch(rethrowGitError)).map(({ file }) => file));
}
/**
 * Narrows the check to the packages that the commit affects, unless the commit changes the settings
 * file or the baseline, which apply to all packages. If a hook manager has `given` file names, the
 * other staged packages are left out.
 */
async function narrowToStaged(config, given) {
    const { options, context } = config;
    const findChanges = (0,collections/* once */.Oo)(config.findChanges);
    const changes = await findChanges();
    if (changes.files?.some((file) => isSettingsOrBaseline(file, config))) {
        return { ...config, findChanges };
    }
    // Under `changed`, CI looks only at changed source files, and the hook agrees with CI.
    const affected = options.packages.includes('changed')
        ? []
        : await findAffected(context, given ?? changes.files ?? []).catch(rethrowGitError);
    return {
        ...config,
        findChanges: () => Promise.resolve({ ...changes, files: changes.files?.concat(affected) }),
        files: given?.concat(affected),
        options: { ...options, packages: (0,collections/* unique */.Am)([...options.packages, 'changed']) },
    };
}
/**
 * The Go files that a commit can break without changing them: those that embed a file that the
 * commit removes, for example, and all files of a module whose dependencies change.
 */
async function findAffected(context, changed) {
    const embedders = await (0,hook/* findEmbedders */.l1)(context, await (0,staged/* listStaged */.td)(context));
    const files = changed.concat(embedders);
    const { modules } = (0,go_modules/* findModules */.th)(context, () => false);
    const dependents = modules.filter((module) => files.some(decidesDependenciesOf(module)));
    return embedders.concat(dependents.flatMap((module) => module.files));
}
/**
 * Returns a test of whether a file decides a module's dependencies: a go.mod, go.sum or go.work
 * that the module's build reads, or a vendored file.
 */
function decidesDependenciesOf({ file, work }) {
    const vendor = external_node_path_default().join((work ?? file).dir, 'vendor');
    const dirs = [file, work].flatMap((one) => one ? [one.dir, ...one.uses, ...one.replacements] : []);
    return (changed) => {
        const [dir, name] = [external_node_path_default().dirname(changed), external_node_path_default().basename(changed)];
        // Any go.work above the module counts, even if it is deleted or no longer lists the module.
        if (name === 'go.work')
            return (0,base_files/* within */.ux)(dir, file.dir) || changed === work?.path;
        if (name === 'go.mod')
            return dirs.includes(dir);
        if (name === 'go.sum')
            return (work?.uses ?? []).concat(file.dir).includes(dir);
        return (0,base_files/* within */.ux)(vendor, changed) && (0,hook/* isReadByGate */.Jz)(changed);
    };
}
/** Returns a test of whether an overlay can give the go command the staged content of a path. */
function overlayTest(all) {
    // The go command reads vendor/modules.txt from disk, even with an overlay. If that file has
    // unstaged changes, the vendored files and the module files must come from disk too, to match it.
    const vendors = all.flatMap(({ file }) => /^(.*[/\\]vendor)[/\\]modules\.txt$/.exec(file)?.[1] ?? []);
    return ({ file, staged }) => {
        const dir = external_node_path_default().dirname(file);
        const isModuleFile = /go\.(mod|sum|work)$/.test(file);
        if (vendors.some((one) => (0,base_files/* within */.ux)(one, file) || (isModuleFile && external_node_path_default().dirname(one) === dir))) {
            return false;
        }
        if (staged !== 'file')
            return staged === 'nothing';
        // The go command runs the analyzers in a package's directory, so that has to exist on disk.
        if (isModuleFile || file.endsWith('.go'))
            return Boolean((0,base_files/* stat */.w6)(dir));
        // The C compiler reads a header outside a Go package from disk, and knows of no overlay.
        return !/\.h(h|pp|xx)?$/.test(file) || (0,base_files/* entriesOf */.Mc)(dir).some(({ name }) => name.endsWith('.go'));
    };
}
/**
 * The commands that apply and stage the fixes. Plain `go fix` is not suggested, since it would not
 * see the staged content.
 */
function hookAdvice({ patch }, config) {
    const { overlay, cwd, host } = config.context;
    const files = patch.files.map(({ file }) => file);
    if (files.length === 0)
        return [];
    const nameOf = (file) => (0,base_files/* relative */.V8)(cwd, file).replace(/^[-:]/, './$&');
    // `fix --write` works on the files as they are on disk, so unstaged changes can get in its way.
    const unstaged = [...(overlay?.replace.keys() ?? [])];
    const isPartly = files.some((file) => unstaged.includes(file));
    const inTheWay = unstaged.filter((file) => files.includes(file)
        ? !(0,base_files/* isFile */.fo)(file)
        : /go\.(mod|work)$/.test(file) || isSettingsOrBaseline(file, config));
    const first = inTheWay.length > 0
        ? `First stage or undo your changes to ${(0,words/* shortList */.pg)(inTheWay.map(nameOf))}. `
        : unstaged.some((file) => file.endsWith('.go'))
            ? 'Your unstaged changes have to compile first. '
            : '';
    return [
        {
            lead: `${first}To apply the fixes`,
            command: gateCommand(forWorkingTree(config, files), '--write'),
        },
        {
            lead: `Then stage them${isPartly ? ', and not your other changes' : ''}`,
            command: (0,shell/* commandLine */.a)(['git', 'add', isPartly ? '-p' : '-u', ...files.map(nameOf)], host.goos),
        },
    ];
}

;// CONCATENATED MODULE: ./src/cli/fix.ts
// The fix command. arguments.ts reads its arguments, gate.ts makes the gate's configuration, and
// staged.ts adapts that for --staged. Then the gate runs, and show.ts prints the verdict.
















/** Runs the gate, applies its fixes or writes its baseline. */
async function fixCommand(given, flags, args = []) {
    if (flags.staged && (flags.write || flags.updateBaseline)) {
        throw new base_error/* UserError */.yo('--staged only checks. Run the command without it, then "git add" the result.');
    }
    const staged = flags.staged && args.length > 0 ? await stagedFiles(given.context) : undefined;
    const { patterns, files } = readArguments(args, given, staged);
    const invocation = withPatterns(given, patterns);
    if (!flags.staged)
        return check(invocation, flags);
    return withStagedContent(invocation.context, (context) => check({ ...invocation, context }, flags, files));
}
/** Patterns as arguments count as --packages. */
function withPatterns(invocation, patterns) {
    if (patterns.length === 0)
        return invocation;
    const { options } = invocation;
    const packages = (0,collections/* unique */.Am)(options.fix.packages.concat(patterns));
    const fix = { ...options.fix, packages, given: [...options.fix.given, 'fix-packages'] };
    return { ...invocation, options: { ...options, fix } };
}
async function check(invocation, flags, files) {
    const { log } = invocation.context;
    const options = invocation.options.fix;
    if (options.check === 'off') {
        log.note({ level: 'notice', message: 'Nothing is checked or changed, since --check is off.' });
        return { text: '', json: { 'fix-result': '' } };
    }
    if (flags.commit && !flags.write)
        throw new base_error/* UserError */.yo('--commit needs --write. Add it.');
    const changes = (0,github_changes/* openChanges */.e)(invocation.context, invocation.options.githubToken);
    const fullConfig = await gateConfig(invocation, flags, changes);
    const runConfig = flags.staged ? await narrowToStaged(fullConfig, files) : fullConfig;
    const { context } = runConfig;
    const { workspace } = context;
    const committer = flags.commit ? await (0,commit/* openCommitter */.D)(context) : undefined;
    const first = await (flags.updateBaseline ? updateBaseline(runConfig) : runGate(runConfig));
    const config = await (0,github_changes/* withSharedBase */.F)(runConfig, first, changes);
    const { remaining: verdict, applied } = flags.write
        ? await writeFixes(config, first, committer)
        : { remaining: first, applied: [] };
    if (config.options.suggest)
        await suggest(verdict, changes, context);
    const steps = flags.staged ? hookAdvice(verdict, fullConfig) : advice(verdict, config);
    return {
        text: show({ verdict, applied, steps }, config, flags),
        json: flags.json
            ? { ...(await gateOutputs(verdict, config, external_node_os_default().tmpdir())), ...jsonDetails(verdict, workspace) }
            : {},
        status: options.check === 'warn' ? 0 : { clean: 0, findings: 1, error: 2 }[verdict.result],
    };
}
/** The fields that --json prints besides the action's outputs. */
function jsonDetails(verdict, workspace) {
    const { findings, ignored, problems, unchecked, packages } = verdict;
    const { withheld } = verdict.patch;
    const placeOf = ({ file, line, endLine, analyzer, message }) => ({
        file: (0,base_files/* relative */.V8)(workspace, file),
        ...{ line, endLine, analyzer, message },
    });
    return {
        findings: findings.map((one) => ({
            ...placeOf(one),
            targets: one.targets,
            objectors: one.objectors,
        })),
        'withheld-count': withheld.length,
        withheld: withheld.map(({ finding, reason, target, error }) => ({
            ...placeOf(finding),
            reason,
            target,
            error,
        })),
        'ignored-count': ignored,
        errors: problems.map(({ message, targets }) => ({ message, targets })),
        unchecked: unchecked.map(({ file, why, remedy }) => ({
            file: (0,base_files/* relative */.V8)(workspace, file),
            why,
            remedy,
        })),
        packages,
    };
}


/***/ }),

/***/ 6834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openCommitter)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_overwrite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7260);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _config_context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6460);
/* harmony import */ var _config_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6234);
/* harmony import */ var _git_commit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5895);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3073);
/* harmony import */ var _output_analyzers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4098);
// Committing fixes, one analyzer at a time, so that each commit is quick to review.








/** Prepares to commit, or throws a `UserError` if the checkout is not ready for that. */
async function openCommitter(context) {
    const { repository, frontend, log } = context;
    const option = frontend === 'action' ? (0,_config_names_js__WEBPACK_IMPORTED_MODULE_7__/* .optionName */ .f)(context, 'fix-write', 'commit') : '--commit';
    const rethrowGitError = (error) => {
        throw error instanceof _git_run_js__WEBPACK_IMPORTED_MODULE_5__/* .GitError */ .XS ? new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${option}: ${error.message}`) : error;
    };
    const commit = await (0,_git_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .prepareCommits */ .o)(context, (0,_config_context_js__WEBPACK_IMPORTED_MODULE_3__/* .isJob */ .o5)(context)).catch(rethrowGitError);
    // Untracked Go files also make the tree dirty: the gate checks and may fix them, and a commit may
    // not compile without them.
    const status = (...args) => (0,_git_run_js__WEBPACK_IMPORTED_MODULE_5__/* .listGit */ .$e)(context, 'status', '--porcelain', '-z', '--no-renames', ...args).catch(rethrowGitError);
    const dirty = [...(await status('-uno')), ...(await status('-uall', '--', '*.go'))];
    if (dirty.length > 0) {
        const names = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortList */ .pg)([...new Set(dirty)].map((entry) => entry.slice(3)));
        throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${option} needs a clean tree. Commit or stash the changes to ${names}.`);
    }
    return async (analyzer, fixes, written) => {
        for (const [file, bytes] of written)
            (0,_base_overwrite_js__WEBPACK_IMPORTED_MODULE_1__/* .requireUnchanged */ .jr)(file, bytes, repository);
        await commit([...written.keys()], (0,_output_analyzers_js__WEBPACK_IMPORTED_MODULE_6__/* .commitMessage */ .df)(analyzer, fixes, repository)).catch(rethrowGitError);
        log.info(`Committed ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(fixes.length, 'fix', 'fixes')} of ${analyzer}`);
    };
}


/***/ }),

/***/ 4098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   df: () => (/* binding */ commitMessage),
/* harmony export */   ef: () => (/* binding */ commentPlaces),
/* harmony export */   q7: () => (/* binding */ guideTo)
/* harmony export */ });
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _run_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8188);
/* harmony import */ var _go_analyzers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4025);
// What a reviewer should know about each analyzer's fixes.




const NO_RISK = 'This does not change behavior.';
const LOOK_OUT_FOR = {
    any: NO_RISK,
    atomictypes: 'Check that no value with such a field is copied or encoded.',
    buildtag: NO_RISK,
    embedlit: 'Check that every field keeps its value.',
    errorsastype: 'Check that the error variable is not needed after the if.',
    fmtappendf: 'An empty result becomes nil.',
    forvar: NO_RISK,
    hostport: 'A host that already has brackets, such as [::1], gets a second pair.',
    inline: 'Check that arguments run in the same order, and that no embedded field is renamed.',
    mapsloop: 'Check that no caller tells a nil map from an empty one.',
    minmax: 'Each operand is now evaluated once, which matters if it is a call.',
    newexpr: 'Check the type of each new pointer, and delete helpers that are no longer used.',
    omitzero: 'Schema generators and other encoders may read the omitempty that is removed.',
    plusbuild: 'Go 1.16 and older read only the lines that are removed.',
    rangeint: 'A loop variable that is read after the loop ends one lower.',
    reflecttypefor: 'The operand is no longer evaluated, and its type may differ between systems.',
    slicesbackward: 'Check loops that change the slice, or whose index is read afterwards.',
    slicescontains: 'The value to find is now evaluated once, and comments in the loop are lost.',
    slicessort: 'The slice is now evaluated once, which matters if it is a call.',
    stditerators: "Check loops that change what they iterate over. A loop over a reflect.Value's fields starts to allocate.",
    stringintconv: 'The result is still one character. If the number was meant, use strconv.Itoa.',
    stringsbuilder: 'Check that every use of the string comes after the last addition to it.',
    stringscut: 'Check what happens when the separator is absent, and that no new name is shadowed.',
    stringscutprefix: 'With an empty prefix or suffix, a test such as rest != s now takes the other branch. Check too that the new variables hide no others.',
    stringsseq: 'The parts are now made one at a time, so a loop must not change the bytes it splits.',
    testingcontext: 'The context now ends after the deferred calls, so none may wait for it.',
    unsafefuncs: 'Check that each pointer stays within its object.',
    waitgroupgo: 'Done is now called however the function returns.',
};
const PASSES = 'https://pkg.go.dev/golang.org/x/tools/go/analysis/passes';
const GENERAL_ADVICE = 'There is no advice on this analyzer, so check that each fix keeps the behavior.';
/** What to look out for in an analyzer's fixes and, if we know the analyzer, its docs' URL. */
function guideTo(analyzer) {
    const name = (0,_go_analyzers_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalName */ .Ew)(analyzer);
    const advice = Object.hasOwn(LOOK_OUT_FOR, name) ? LOOK_OUT_FOR[name] : undefined;
    const hasOwnPage = ['buildtag', 'hostport', 'inline', 'stringintconv'].includes(name);
    const url = `${PASSES}/${hasOwnPage ? name : `modernize#hdr-Analyzer_${name}`}`;
    return advice === undefined ? { advice: GENERAL_ADVICE } : { advice, url };
}
/** "a.go:3" for each fix that removes a comment. */
function commentPlaces(fixes, root) {
    const removing = fixes.filter(({ removesComment }) => removesComment);
    return removing.map(({ file, line }) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(root, file)}:${line}`);
}
/** The message of a commit with these fixes of one analyzer. */
function commitMessage(analyzer, fixes, root) {
    const files = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_run_model_js__WEBPACK_IMPORTED_MODULE_3__/* .editedBy */ .Hv)(fixes).length, 'file');
    const guide = guideTo(analyzer);
    const comments = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortList */ .pg)(commentPlaces(fixes, root), 20);
    return [
        `go fix: apply ${analyzer} (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(fixes.length, 'fix', 'fixes')} in ${files})`,
        fixes.some(({ unconfirmed }) => unconfirmed) &&
            "These fixes were not checked by the Go team's current analyzers, so read them with care.",
        guide.url ? `${guide.advice}\n${guide.url}` : guide.advice,
        comments && `Comments were removed at ${comments}.`,
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 6328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ findingText),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   fI: () => (/* binding */ problemText),
/* harmony export */   hI: () => (/* binding */ whatWasChecked),
/* harmony export */   hq: () => (/* binding */ findingLines),
/* harmony export */   kW: () => (/* binding */ analyzerLines),
/* harmony export */   ky: () => (/* binding */ byAnalyzer),
/* harmony export */   lu: () => (/* binding */ appliedLines),
/* harmony export */   mb: () => (/* binding */ uncheckedLines),
/* harmony export */   nH: () => (/* binding */ withheldLines)
/* harmony export */ });
/* unused harmony export uncheckedText */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(259);
/* harmony import */ var _run_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8188);
/* harmony import */ var _analyzers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4098);
// The verdict in words, for logs, annotations and summaries alike. The other files here make:
//
//   remarks.ts  notices and warnings
//   advice.ts   commands to run next, with command.ts
//   layout.ts   the job summary, from all of the above
//   outputs.ts  the step's outputs, with the patch (diff.ts) and the SARIF log (sarif.ts)






/**
 * The result in a few words, such as "3 findings in 2 files". `applied` has the fixes that
 * `--write` has just made.
 */
function headline(verdict, applied = []) {
    const { result, findings, problems, packages, written } = verdict;
    const nothing = applied.length > 0 ? 'nothing more to change' : 'nothing to change';
    const files = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(findings.map(({ file }) => file)).length, 'file');
    return [
        applied.length > 0 &&
            `applied ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(applied.length, 'fix', 'fixes')} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_run_model_js__WEBPACK_IMPORTED_MODULE_5__/* .editedBy */ .Hv)(applied).length, 'file')}`,
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(problems.map(({ step }) => `could not ${step ? `${step} the fixes` : 'check everything'}`)),
        result === 'clean' &&
            (packages?.changed === 0 && !applied[0] ? 'no Go package changed' : nothing),
        findings.length > 0 && `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'finding')} in ${files}`,
        written && 'the fixes are applied',
    ]
        .filter(Boolean)
        .join('; ');
}
/** For example: "Checked 2 modules for linux/amd64 with go1.26.8. Comments ignore 1 finding." */
function whatWasChecked(verdict) {
    const { problems, modules, packages, targets, skipped, toolchains } = verdict;
    const { tolerated, onOldLines, ignored } = verdict;
    const verb = problems.some(({ step }) => !step) ? 'Tried' : 'Checked';
    const what = packages
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(packages.changed)} of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(packages.total, 'package')}`
        : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(modules, 'module');
    const names = (list) => list.map(_go_platform_js__WEBPACK_IMPORTED_MODULE_2__/* .platformName */ .$r).join(', ');
    return [
        targets.length > 0
            ? `${verb} ${what} for ${names(targets)} with ${toolchains.join(', ')}.`
            : packages && `${what} changed.`,
        skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
        tolerated > 0 && `The baseline tolerates ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(tolerated, 'finding')}.`,
        onOldLines > 0 && `Left out ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(onOldLines, 'finding')} on unchanged lines.`,
        ignored > 0 && `Comments ignore ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(ignored, 'finding')}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/**
 * A finding's message. It names targets only if some target builds the file and does not report the
 * finding, since the fix may then be wrong for that target.
 */
function findingText({ message, targets, objectors }) {
    if (objectors.length === 0)
        return message;
    return `${message} (${targets.join(', ')}; not reported for ${objectors.join(', ')})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f)}`);
}
/** Groups findings by analyzer. The analyzer with the most findings comes first. */
function byAnalyzer(findings) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings, ({ analyzer }) => analyzer)].sort(([a, x], [b, y]) => y.length - x.length || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4)(a, b));
}
/** Each analyzer's count, what to look out for, and its documentation. */
function analyzerLines(findings) {
    return byAnalyzer(findings).flatMap(([analyzer, group]) => {
        const guide = (0,_analyzers_js__WEBPACK_IMPORTED_MODULE_3__/* .guideTo */ .q7)(analyzer);
        const count = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(group.length).padStart(5)} ${analyzer}`;
        return [`${count}: ${guide.advice}`, ...(guide.url ? [`      ${guide.url}`] : [])];
    });
}
/** The lines to print after fixes were applied: which removed a comment, and to run the tests. */
function appliedLines(applied, workspace) {
    const places = (0,_analyzers_js__WEBPACK_IMPORTED_MODULE_3__/* .commentPlaces */ .ef)(applied, workspace);
    return [
        ...(places.length > 0 ? [`Fixes removed comments at ${places.join(', ')}.`] : []),
        ...(applied.length > 0 ? ['Run the tests: a fix can change behavior.'] : []),
    ];
}
/** Why each withheld fix is withheld. */
function withheldLines({ patch }, workspace) {
    return patch.withheld.map(({ finding: { file, line, analyzer }, reason, target, error }) => {
        const why = {
            compile: `does not compile for ${target}:\n${error.replace(/^/gm, '    ')}`,
            corrected: "is no longer made by the Go team's current analyzers",
            withdrawn: 'is by an analyzer that the Go team has withdrawn',
        };
        return `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, file)}:${line} [${analyzer}] The fix ${why[reason]}`;
    });
}
/** A problem's message, with its targets. */
function problemText({ message, targets }) {
    return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}
/** Why a file was not looked at, and what would cover it. */
function uncheckedText({ why, remedy }) {
    return remedy ? `${why}; ${remedy}` : why;
}
/** One line for each file that was not looked at. */
function uncheckedLines({ unchecked }, workspace) {
    return unchecked.map((one) => `${(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .relative */ .V8)(workspace, one.file)} (${uncheckedText(one)})`);
}


/***/ }),

/***/ 5913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ createScope)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/config/settingsfile.ts
var settingsfile = __webpack_require__(6763);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
var external_node_vm_default = /*#__PURE__*/__webpack_require__.n(external_node_vm_);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/base/patterns.ts
// A time limit for matching the user's globs and package patterns.



/** With up to this many wildcards, a pattern is quick on any name. */
const MAX_FAST_WILDCARDS = 3;
const TIMEOUT_MS = 2000;
/**
 * Wraps `test`, which matches a name against the user's `pattern`, so that it throws a `UserError`
 * if it takes too long. `option` is the input or flag to name in that error.
 *
 * Each wildcard multiplies the backtracking, so a pattern such as `*a*a*a*a*a*a*a*a*b` could take
 * years. The only way to interrupt a regular expression is to run it in a `vm` script with a
 * timeout.
 */
function withMatchTimeout(test, pattern, option) {
    if ((pattern.match(/\*+|\.\.\./g) ?? []).length <= MAX_FAST_WILDCARDS)
        return test;
    const context = external_node_vm_default().createContext({ test });
    return (name) => {
        try {
            context.name = name;
            return external_node_vm_default().runInContext('test(name)', context, { timeout: TIMEOUT_MS }) === true;
        }
        catch {
            throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} takes over ${TIMEOUT_MS / 1000} s to try on ${(0,words/* quote */.hD)(name)}. Use fewer wildcards.`);
        }
    };
}

// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
;// CONCATENATED MODULE: ./src/fix/plan/scope.ts
// Matches directories against the patterns of fix-packages, and files against the globs of
// fix-exclude.









const MAX_WILDCARDS = 8;
/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern, option) {
    if (pattern.startsWith('-')) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} is a flag. Give patterns such as ./cmd/...`);
    }
    const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
    if (parts.length > MAX_WILDCARDS) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(pattern)} has too many "...". Simplify it.`);
    }
    const regexp = new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
    return withMatchTimeout((name) => regexp.test(name), pattern, option);
}
/**
 * Compiles a glob of fix-exclude. As in .gitignore, a glob without a slash matches at any depth,
 * and a glob that matches a directory also matches everything in it.
 */
function pathGlob(glob, option) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new error/* UserError */.yo(`${option}: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = withMatchTimeout(picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true }), glob, option);
    // A file above the current directory has a name such as ../a.go, and "**" does not match "..". So
    // strip that prefix for a glob that should match at any depth.
    return (name) => test(trimmed.includes('/') ? name : name.replace(/^(\.\.\/)+/, ''));
}
/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
function createScope(options, context) {
    const { dir: base, workspace, repository, host } = context;
    const using = (0,settingsfile/* usingSettings */.iH)(options, context);
    const inFile = (name) => options.file?.lines.has(name);
    const withSlashes = (text) => host.goos === 'windows' ? text.replaceAll('\\', '/') : text;
    const submoduleOf = (dir) => context.tree(base).submodules.findLast((other) => (0,files/* within */.ux)(other, dir));
    const patterns = options.packages
        .filter((text) => text !== 'changed')
        .map((text) => {
        let source = text === 'all' || text === 'work' ? '...' : withSlashes(text);
        const isPath = /^\.\.?(\/|$)/.test(source);
        if (isPath)
            source = external_node_path_default().posix.join(slashed(base), source).replace(/\/$/, '');
        const test = using('fix-packages', (option) => packagePattern(source, option));
        const matches = ({ file }, dir) => {
            const below = (name) => ((0,files/* within */.ux)(file.dir, name) ? (0,files/* relative */.V8)(file.dir, name) : '');
            const spell = (name) => isPath ? slashed(name) : external_node_path_default().posix.join(file.modulePath, below(name));
            // A wildcard does not reach into a git submodule: ./... skips it, and ./sub/... checks it.
            const submodule = submoduleOf(dir);
            return test(spell(dir)) && (!submodule || source.startsWith(spell(submodule)));
        };
        return { text, matches };
    });
    const globRoot = inFile('fix-exclude') ? repository : workspace;
    const nameOf = (0,collections/* memoize */.Bj)((file) => (0,files/* relative */.V8)(globRoot, file));
    const globs = options.exclude.map((text) => {
        const test = using('fix-exclude', (option) => pathGlob(withSlashes(text), option));
        return { text, matches: (file) => test(nameOf(file)) };
    });
    // Patterns from the settings file are meant for the whole repository. When only a subdirectory is
    // checked, they are not reported as unused.
    const textsOf = (name, list) => inFile(name) && base !== repository ? [] : list.map(({ text }) => text);
    return {
        selects: (module, dir) => patterns.length > 0 ? patterns.some((one) => one.matches(module, dir)) : !submoduleOf(dir),
        excludes: (file) => globs.some((glob) => glob.matches(file)),
        unused(modules, files) {
            const isUsed = ({ matches }) => modules.some((module) => (0,plan_packages/* dirsOf */.__)(module.files).some((dir) => matches(module, dir)));
            return {
                packages: textsOf('fix-packages', patterns.filter((pattern) => !isUsed(pattern))),
                exclude: textsOf('fix-exclude', globs.filter(({ matches }) => !files.some(matches))),
            };
        },
    };
}
function slashed(file) {
    return file.split((external_node_path_default()).sep).join('/');
}


/***/ }),

/***/ 1301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ namedTargets),
/* harmony export */   Y7: () => (/* binding */ assignPorts),
/* harmony export */   yb: () => (/* binding */ portsToTryNext)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _go_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(259);
/* harmony import */ var _go_ports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1710);
// Which GOOS/GOARCH pairs to check.






/** Looks up a pair such as "linux/amd64" among a toolchain's ports. `origin` is for the error. */
function parseTarget(text, ports, origin) {
    const found = ports.find((port) => (0,_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r)(port) === text);
    if (found)
        return found;
    // Guess what was meant, for the error's hint. People write GitHub's names, such as macos and x64,
    // or leave out the architecture.
    const guess = text
        .replace(/^mac(os)?/, 'darwin')
        .replace(/x64|x86_64/, 'amd64')
        .replace('aarch64', 'arm64')
        .replace(/^\w+$/, '$&/amd64');
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${origin}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is not a GOOS/GOARCH pair.${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(guess, ports.map(_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r))} \`go tool dist list\` shows them all.`);
}
/**
 * The targets in fix-targets, for which every package must build. `auto` and an empty list stand
 * for `fallback`. The further targets that `auto` adds are chosen later, in run/auto.ts.
 */
function namedTargets(list, fallback, ports, using) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((list.length > 0 ? list : ['auto']).map((text) => text === 'auto'
        ? parseTarget((0,_go_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .platformName */ .$r)(fallback), ports, 'GOOS and GOARCH')
        : using('fix-targets', (option) => parseTarget(text, ports, option))));
}
/**
 * How many ports may fail to compile a file before we give up on it. Each attempt may have to build
 * the standard library. A failure to load the package takes milliseconds, and is not counted.
 */
const MAX_COMPILE_FAILURES = 3;
/**
 * The ports to try next for a file, after the `failed` attempts. A GOOS is tried only once: what
 * fails on windows/amd64 mostly fails on windows/arm64 too.
 */
function portsToTryNext(ports, failed) {
    if (failed.filter(({ loaded = true }) => loaded).length >= MAX_COMPILE_FAILURES)
        return [];
    return ports.filter(({ goos }) => !failed.some(({ target }) => target.goos === goos));
}
/**
 * Assigns each file to one of its ports. Each port costs a build of the standard library, so this
 * prefers ports that are already `inUse`, and takes as few ports as it can. Among those, it then
 * takes as few as it can for each package.
 */
function assignPorts(files, ports, inUse = new Set()) {
    const narrow = (list, wanted) => list.map(({ file, ports: possible }) => {
        const fitting = possible.filter((port) => wanted.has(port));
        return { file, ports: fitting.length > 0 ? fitting : possible };
    });
    const fewest = (list) => {
        const choices = list.map((one) => one.ports);
        return narrow(list, new Set((0,_go_ports_js__WEBPACK_IMPORTED_MODULE_4__/* .fewestPorts */ .np)(ports, choices)));
    };
    const packages = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(fewest(narrow(files, inUse)), ({ file }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file));
    const byPort = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...packages.values()].flatMap(fewest), (one) => one.ports[0]);
    return new Map(ports
        .filter((port) => byPort.has(port))
        .map((port) => [port, (byPort.get(port) ?? []).map(({ file }) => file)]));
}


/***/ }),

/***/ 8188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ editedBy),
/* harmony export */   Nj: () => (/* binding */ checkedBy),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   v4: () => (/* binding */ hadWork)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
// What the gate finds, and the runs that find it. Paths are absolute.

/** Orders findings by file and line. Of two fixes that overlap, the first is applied. */
function byPlace(a, b) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.file, b.file) || a.line - b.line || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.key, b.key);
}
/** The files that the fixes of some findings change. */
function editedBy(findings) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
}
/** The files that a run checked. If the run had a problem, no file is taken to be checked. */
function checkedBy({ plan, packages, problems }) {
    if (problems.length > 0)
        return [];
    return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}
/** Whether a run had packages to check, or failed. Otherwise its target was skipped. */
function hadWork({ packages, problems }) {
    return packages.length + problems.length > 0;
}


/***/ }),

/***/ 5895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ requireTracked),
/* harmony export */   o: () => (/* binding */ prepareCommits)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5986);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3073);
// Making commits that have the given files and nothing else. Functions throw `GitError`.





const GITHUB_BOT = [
    ...['-c', 'user.name=github-actions[bot]'],
    ...['-c', 'user.email=41898282+github-actions[bot]@users.noreply.github.com'],
];
/**
 * Checks that a commit can be made now, and returns a function that makes commits. In a GitHub job
 * where git has no user name and email, the author is GitHub's bot.
 */
async function prepareCommits(checkout, isJob) {
    const operation = await operationInProgress(checkout);
    if (operation)
        throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`a ${operation} is in progress. Finish or abort it first.`);
    const flags = [...(await identityFlags(checkout, isJob)), ...(await disableHookFlags(checkout))];
    return async (files, message) => {
        const names = files.map((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(checkout.repository, file));
        const git = (some, ...args) => {
            const input = some.map((name) => `:(literal)${name}\0`).join('');
            const paths = ['--pathspec-from-file=-', '--pathspec-file-nul'];
            return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runGitWithInput */ .e$)(checkout, input, ...flags, ...args, ...paths);
        };
        const tracked = await trackedFiles(checkout);
        const added = names.filter((name) => !tracked.has(name));
        try {
            if (added.length > 0)
                await git(added, 'add', '--intent-to-add', '--force');
            // With --only, whatever else is staged stays staged.
            await git(names, 'commit', '--quiet', '--only', '-m', message);
        }
        catch (error) {
            if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS))
                throw error;
            const state = `The changes to ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortList */ .pg)(names)} are in the working tree, and are not committed.`;
            throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`${error.message} ${state}`, error.status);
        }
    };
}
/** Throws unless every file can be committed: git must track the file and see changes to it. */
async function requireTracked(checkout, files) {
    const tracked = await trackedFiles(checkout);
    for (const name of files.map((file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relative */ .V8)(checkout.repository, file))) {
        const tag = tracked.get(name);
        if (tag === 'H')
            continue;
        if (!tag)
            throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`this repository does not track ${name}.`);
        const mark = tag === 'h' ? 'assume-unchanged' : 'skip-worktree';
        const remedy = `Clear that with "git update-index --no-${mark}".`;
        throw new _run_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .XS(`${name} is marked ${mark}, so git does not see its changes. ${remedy}`);
    }
}
/**
 * Maps each file in the index to its status letter from `git ls-files -v`. An ordinary file has H.
 */
async function trackedFiles(checkout) {
    const rows = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .listGit */ .$e)(checkout, 'ls-files', '-z', '-v');
    return new Map(rows.map((row) => [row.slice(2), row.charAt(0)]));
}
/**
 * The name of the unfinished git operation, if any. A commit made now would conclude a merge, or
 * land in the middle of a rebase.
 */
async function operationInProgress(checkout) {
    const gitDir = (await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .EO)(checkout, 'rev-parse', '--absolute-git-dir')).trimEnd();
    const has = (name) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .w6)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gitDir, name));
    if (has('rebase-merge') ?? has('rebase-apply'))
        return 'rebase';
    if (has('MERGE_HEAD'))
        return 'merge';
    if (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findCommit */ .fq)(checkout, 'REVERT_HEAD'))
        return 'revert';
    const isPicking = has('sequencer') ?? (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findCommit */ .fq)(checkout, 'CHERRY_PICK_HEAD'));
    return isPicking ? 'cherry-pick' : undefined;
}
/**
 * The flags that make GitHub's bot the author, if this is a job and git has no author. Outside a
 * job, a missing author is an error.
 */
async function identityFlags(checkout, isJob) {
    // In a job, the name that git would guess from the machine is of no use.
    const strict = isJob ? ['-c', 'user.useConfigOnly=true'] : [];
    try {
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runGit */ .EO)(checkout, ...strict, 'var', 'GIT_AUTHOR_IDENT');
        return [];
    }
    catch (error) {
        if (isJob)
            return GITHUB_BOT;
        throw error;
    }
}
/**
 * The flags that turn off hooks that are defined in git's configuration (hook.NAME.event), which
 * git supports from 2.54 on. The core.hooksPath that run.ts sets does not disable those hooks.
 */
async function disableHookFlags(checkout) {
    const events = String.raw `^hook\..+\.event$`;
    const keys = await (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .askGit */ .gG)(checkout, 'config', '--name-only', '--get-regexp', events);
    return (keys?.split('\n') ?? []).flatMap((key) => ['-c', key.replace(/event$/, 'enabled=false')]);
}


/***/ }),

/***/ 4025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ mayChangeBehavior),
/* harmony export */   Ew: () => (/* binding */ canonicalName),
/* harmony export */   MG: () => (/* binding */ editsOnlyComments),
/* harmony export */   Xk: () => (/* binding */ parseAnalyzers),
/* harmony export */   k3: () => (/* binding */ isInSomeReleases),
/* harmony export */   r4: () => (/* binding */ isWithdrawn),
/* harmony export */   st: () => (/* binding */ listAnalyzers)
/* harmony export */ });
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9039);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3659);
/* harmony import */ var _goroot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var _releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3287);
// What is known of the analyzers of `go fix`.




const RENAMES = _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.flatMap(({ renamed }) => renamed);
/**
 * The latest name of an analyzer that Go has renamed: waitgroup gives waitgroupgo. Baselines use
 * this name, so that they stay valid when the toolchain changes.
 */
function canonicalName(analyzer) {
    return RENAMES.reduce((name, { from, to }) => (name === from ? to : name), analyzer);
}
/** Whether the Go team has dropped this analyzer from `go fix`, although some releases have it. */
function isWithdrawn(analyzer) {
    return _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.some(({ withdrawn }) => withdrawn.includes(analyzer));
}
/** Whether some of the known releases of Go have this analyzer and others do not. */
function isInSomeReleases(analyzer) {
    return isWithdrawn(analyzer) || _releases_js__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU.some(({ added }) => added.includes(analyzer));
}
function editsOnlyComments(analyzer) {
    return analyzer === 'buildtag' || analyzer === 'plusbuild';
}
/** Whether a fix that compiles could still change what the program does. */
function mayChangeBehavior(analyzer) {
    return !editsOnlyComments(analyzer) && analyzer !== 'any' && analyzer !== 'forvar';
}
/** The analyzers among the flags that a fix tool prints for `-flags`. */
function parseAnalyzers(json) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsOf */ .M$)(JSON.parse(json))
        .filter(({ Name, Usage }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Usage).replaceAll('"', '') === `enable ${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Name)} analysis`)
        .map(({ Name }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Name));
}
/** Asks a toolchain for its analyzers. */
async function listAnalyzers({ goroot, toolchain }, env) {
    const args = ['tool', 'fix', '-flags'];
    const { status, stdout, stderr } = await (0,_goroot_js__WEBPACK_IMPORTED_MODULE_1__/* .runGo */ .aC)(goroot, args, goroot, (0,_goroot_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutGoSettings */ .e0)(env));
    const analyzers = status === 0 && stdout.startsWith('[') ? parseAnalyzers(stdout) : [];
    if (analyzers.length > 0)
        return analyzers;
    const why = stderr || '`go tool fix -flags` names none in a way that we can read.';
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Could not tell which analyzers ${toolchain.name} has: ${why}`);
}


/***/ }),

/***/ 3750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   oq: () => (/* binding */ findExecutable),
/* harmony export */   sn: () => (/* binding */ keepExecutable),
/* harmony export */   uB: () => (/* binding */ namesLibrary)
/* harmony export */ });
/* unused harmony exports fileName, readResult */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
// The entries of the go command's build cache. Each is an action file, "XX/ID-a", that names an
// output, "XX/ID-d". An output's ID is the SHA-256 of its content.




/** The name of an action's or an output's file. */
function fileName(id, kind) {
    return `${id.slice(0, 2)}/${id}-${kind}`;
}
/**
 * Reads an action file. Returns undefined if it is malformed, or its output is missing or partial.
 */
function readResult(gocache, action) {
    const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`${gocache}/${action}`, 'utf8');
    const [, outputId, size, time] = /^v1 \w+ ([\da-f]{64}) +(\d+) +(\d+)/.exec(text) ?? [];
    if (!outputId)
        return undefined;
    const [output, bytes] = [fileName(outputId, 'd'), Number(size)];
    const info = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .w6)(`${gocache}/${output}`);
    const program = info?.isDirectory()
        ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(`${gocache}/${output}`).flatMap((e) => (e.isFile() ? `${output}/${e.name}` : []))
        : undefined;
    if (program ? program.length === 0 : info?.size !== bytes)
        return undefined;
    return { action, output, program, bytes, created: Number(time) };
}
/**
 * Whether a linker flag names a library other than the system's C library, as -lssl and libx.a do.
 * Go's cache keys do not cover the contents of such a library, so a cached result may be stale.
 */
function namesLibrary(flag) {
    return /^-l(?!(c|m|dl|rt|pthread|resolv)$)|\.(a|o|so[.\d]*|dylib|lib|dll)$/.test(flag);
}
// The functions below keep our own programs (see programs/) in Go's build cache. `go run` caches
// executables too, but it needs their modules before it can find a cached executable. So we write
// the same kind of entry under an ID of our own. Go trims the entry like any other, and the entry
// is saved and restored with the job's build cache.
/**
 * The path of the executable that `keepExecutable` stored under `id`, if its hash is still right.
 */
function findExecutable(gocache, id, name) {
    try {
        const result = readResult(gocache, fileName(id, 'a'));
        if (!result)
            return undefined;
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, result.output, name);
        const actual = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)).toString('hex');
        if (fileName(actual, 'd') !== result.output)
            return undefined;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        for (const used of [result.action, result.output]) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, used), new Date(), new Date());
        }
        return file;
    }
    catch {
        return undefined;
    }
}
/** Keeps a copy of an executable under an ID, if the cache can be written to. */
function keepExecutable(gocache, id, file) {
    const bytes = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
    const outputId = (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(bytes).toString('hex');
    const numbers = [`${bytes.length}`, `${Date.now()}000000`].map((n) => n.padStart(20));
    try {
        const copy = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, fileName(outputId, 'd'), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(copy, bytes);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(copy, 0o755);
        const action = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gocache, fileName(id, 'a'));
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(action, `v1 ${id} ${outputId} ${numbers.join(' ')}\n`);
    }
    catch {
        // The next run builds it again.
    }
}


/***/ })

};
