export const id = 976;
export const ids = [976];
export const modules = {

/***/ 1976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gateStep: () => (/* binding */ gateStep)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/files.ts
var src_files = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/words.ts
var words = __webpack_require__(5846);
;// CONCATENATED MODULE: ./src/fix/command.ts


/** The `gotoolchain fix` command that checks what this run checked, from the workspace. */
function cliCommand(options, context, action) {
    const { workspace, dir, settings, host } = context;
    const [goos, goarch] = [settings.get('GOOS'), settings.get('GOARCH')];
    const inherited = goos || goarch ? [`${goos || host.goos}/${goarch || host.goarch}`] : [];
    const flag = (name, ...values) => values.some(Boolean) ? [`--${name}=${values.join(',')}`] : [];
    return (0,words/* shellLine */.Tg)([
        'gotoolchain',
        'fix',
        action,
        ...(options.onlyNew && action === '--write' ? ['--only-new'] : []),
        ...(dir === workspace ? [] : ['-C', (0,src_files/* relative */.V8)(workspace, dir)]),
        ...flag('packages', ...options.packages),
        ...flag('targets', ...(options.targets.length > 0 ? options.targets : inherited)),
        ...flag('tags', ...options.tags),
        ...flag('analyzers', ...options.analyzers),
        ...options.exclude.flatMap((glob) => flag('exclude', glob)),
        ...flag('baseline', options.baseline),
        ...flag('fix-go-version', options.goVersion),
    ]);
}

;// CONCATENATED MODULE: ./src/fix/describe.ts
// The verdict in words, for logs, annotations and summaries alike.





/** "3 findings in 2 files". */
function outcome({ result, findings }) {
    const files = (0,words/* count */.U9)((0,collections/* unique */.Am)(findings.map(({ file }) => file)).length, 'file');
    const found = `${(0,words/* count */.U9)(findings.length, 'finding')} in ${files}`;
    if (result !== 'error')
        return result === 'clean' ? 'nothing to change' : found;
    return `could not check everything${findings.length > 0 ? `; ${found}` : ''}`;
}
/** What was checked, and what did not count. */
function extent(verdict) {
    const { result, modules, targets, skipped, toolchains, tolerated, old } = verdict;
    const verb = result === 'error' ? 'Tried' : 'Checked';
    const names = (list) => list.map(platform/* platformName */.$r).join(', ');
    return [
        targets.length > 0 &&
            `${verb} ${(0,words/* count */.U9)(modules, 'module')} for ${names(targets)} with ${toolchains.join(', ')}.`,
        skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
        tolerated > 0 && `The baseline tolerates ${(0,words/* count */.U9)(tolerated, 'finding')}.`,
        old > 0 && `Left out ${(0,words/* count */.U9)(old, 'finding')} on unchanged lines.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** A finding's message, with its targets where there is more than one to choose from. */
function findingText({ message, targets, objectors }, verdict) {
    if (verdict.targets.length === 1)
        return message;
    const objection = objectors.length > 0 ? `; not so for ${objectors.join(', ')}` : '';
    return `${message} (${targets.join(', ')}${objection})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,src_files/* relative */.V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f, verdict)}`);
}
/** A problem's message, with its targets. */
function problemText({ message, targets }) {
    return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}
/** What the user should know besides findings and problems. */
function remarks(verdict, options, context) {
    const { workspace } = context;
    const notes = [...verdict.notes];
    const add = (level, message) => notes.push({ level, message });
    const disputed = verdict.findings.filter(({ objectors }) => objectors.length > 0);
    const disputes = Array.from((0,collections/* groupBy */.$z)(disputed, ({ file }) => file), ([file, [first]]) => {
        const sides = `wanted by ${first.targets.join(', ')}, not by ${first.objectors.join(', ')}`;
        return `${(0,src_files/* relative */.V8)(workspace, file)} (${sides})`;
    });
    if (disputes.length > 0) {
        add('warning', `Targets disagree about ${(0,words/* some */.zN)(disputes)}. Such a fix may break the other targets, so the patch leaves it out. Make the change by hand, or tolerate it with fix-baseline.`);
    }
    for (const { dir, analyzers, command } of verdict.conflicts) {
        add('notice', `Fixes by ${analyzers.join(' and ')} overlap in ${dir === '.' ? 'the top package' : dir}, so plain go fix changes nothing there. Run: ${command ?? cliCommand(options, context, '--write')}`);
    }
    const moves = (list) => (0,words/* some */.zN)(list.map((e) => `${e.file} ${e.analyzer} ${e.count} → ${e.now}`));
    const { rose = [], fell = [] } = verdict.baseline ?? {};
    if (rose.length > 0 && verdict.findings.length > 0) {
        add('notice', `Counts rose above the baseline, so all of their findings show: ${moves(rose)}.`);
    }
    if (fell.length > 0) {
        const command = cliCommand(options, context, '--update-baseline');
        add('notice', `Counts fell below the baseline: ${moves(fell)}. To lower it, run: ${command}`);
    }
    // Files that are never built, such as generators, are listed but need no annotation.
    const missed = verdict.unchecked.filter(({ why }) => why !== '//go:build ignore');
    if (missed.length > 0) {
        const names = (0,words/* some */.zN)(missed.map(({ file }) => (0,src_files/* relative */.V8)(workspace, file)));
        add('notice', `Not checked: ${names}. fix-targets: auto and fix-tags may cover more.`);
    }
    return notes;
}
/** How to see the findings locally and how to mend them. */
function advice(verdict, options, context) {
    if (verdict.result === 'clean' || verdict.commands.length === 0)
        return [];
    const lines = ['# To reproduce:', ...verdict.commands];
    if (verdict.findings.length === 0)
        return lines;
    const filtered = options.exclude.length > 0 || options.baseline || options.onlyNew;
    return [
        ...lines,
        `# To apply, drop -diff and repeat until clean${filtered ? ' (go fix knows no filters)' : ''}, or:`,
        cliCommand(options, context, '--write'),
    ];
}
/** One line for each file that was not looked at. */
function uncheckedLines({ unchecked }, workspace) {
    return unchecked.map(({ file, why }) => `${(0,src_files/* relative */.V8)(workspace, file)} (${why})`);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/error.ts
var src_error = __webpack_require__(1557);
// EXTERNAL MODULE: ./node_modules/strip-json-comments/index.js
var strip_json_comments = __webpack_require__(6765);
// EXTERNAL MODULE: ./src/json.ts
var src_json = __webpack_require__(8301);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/fix/analyzers.ts
// Turning fix-analyzers into flags that a given toolchain takes.





/** One analyzer under two names: that of Go 1.26 and that of later releases. */
const RENAMES = [['waitgroup', 'waitgroupgo']];
/** Names that only some releases have. One list can then serve every toolchain of a matrix. */
const NOT_IN_EVERY_RELEASE = new Set([
    'fmtappendf',
    'atomictypes',
    'embedlit',
    'errorsastype',
    'slicesbackward',
    'unsafefuncs',
]);
/** The name that does not change with the toolchain, for a baseline. */
function analyzers_canonicalName(analyzer) {
    return RENAMES.find((names) => names.includes(analyzer))?.at(-1) ?? analyzer;
}
/** Asks a toolchain for its analyzers. */
async function listAnalyzers({ goroot, toolchain }, env) {
    const { status, stdout, stderr } = await (0,go_goroot/* runGo */.aC)(goroot, ['tool', 'fix', '-flags'], goroot, (0,go_goroot/* plain */.pj)(env));
    if (status !== 0)
        throw new src_error/* UserError */.yo(`${toolchain.name} cannot list its analyzers: ${stderr}`);
    return (0,src_json/* recordsOf */.M$)(JSON.parse(stdout))
        .filter(({ Name, Usage }) => (0,src_json/* textOf */.b6)(Usage).replaceAll('"', '') === `enable ${(0,src_json/* textOf */.b6)(Name)} analysis`)
        .map(({ Name }) => (0,src_json/* textOf */.b6)(Name));
}
/** Applies a list like "any rangeint" or "-omitzero" to the analyzers that a toolchain has. */
function chooseAnalyzers(list, known, toolchain) {
    const notes = [];
    const resolve = (name) => {
        const found = known.find((candidate) => analyzers_canonicalName(candidate) === analyzers_canonicalName(name));
        if (found)
            return [found];
        if (!NOT_IN_EVERY_RELEASE.has(name)) {
            throw new src_error/* UserError */.yo(`fix-analyzers: ${toolchain} has no analyzer ${(0,words/* quote */.hD)(name)}.${(0,words/* didYouMean */.au)(name, known)} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`);
        }
        notes.push({
            level: 'notice',
            message: `fix-analyzers: ${toolchain} has no ${name}; skipped.`,
        });
        return [];
    };
    const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
    const off = (0,collections/* unique */.Am)(list.filter((name) => name.startsWith('-')).flatMap((n) => resolve(n.slice(1))));
    const on = wanted.length > 0 ? (0,collections/* unique */.Am)(wanted.flatMap(resolve)) : known;
    const enabled = on.filter((name) => !off.includes(name)).sort();
    if (enabled.length === 0) {
        throw new src_error/* UserError */.yo(`fix-analyzers leaves ${toolchain} nothing to run. Name an analyzer it has.`);
    }
    const flags = wanted.length > 0 ? enabled.map((name) => `-${name}`) : off.sort().map((n) => `-${n}=false`);
    return { flags, enabled, notes };
}

;// CONCATENATED MODULE: ./src/fix/baseline.ts
// The baseline: how many findings are tolerated, per file and analyzer. It has no line numbers, so
// edits elsewhere in a file do not disturb it.








const VERSION = 1;
function keyOf({ file, analyzer }) {
    return `${file}\0${analyzers_canonicalName(analyzer)}`;
}
/** Parses a baseline file. `name` is what messages call it. */
function parseBaseline(bytes, name) {
    const damaged = (cause) => new src_error/* UserError */.yo(`The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`);
    const text = (0,src_files/* decode */.D4)(bytes);
    let json;
    try {
        json = (0,src_json/* parseJson */.qF)((0,strip_json_comments/* default */.A)(text, { trailingCommas: true }));
    }
    catch (error) {
        if (/^<{7} /m.test(text))
            throw damaged('it has merge conflict markers');
        throw damaged(text.trim() ? `it is not JSON (${(0,src_error/* messageOf */.bD)(error)})` : 'it is empty');
    }
    if ((0,src_json/* isRecord */.u4)(json) && typeof json.version === 'number' && json.version > VERSION) {
        throw new src_error/* UserError */.yo(`The baseline ${name} has version ${json.version}. Update this action.`);
    }
    if (!(0,src_json/* isRecord */.u4)(json) || json.version !== VERSION || !(0,src_json/* isRecord */.u4)(json.findings)) {
        throw damaged(`it needs "version": ${VERSION} and an object "findings"`);
    }
    return Object.entries(json.findings).flatMap(([file, counts]) => {
        if (!(0,src_json/* isRecord */.u4)(counts))
            throw damaged(`${(0,words/* quote */.hD)(file)} needs an object of counts`);
        return Object.entries(counts).map(([analyzer, count]) => {
            if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) {
                return { file, analyzer, count };
            }
            throw damaged(`the count of ${(0,words/* quote */.hD)(analyzer)} in ${(0,words/* quote */.hD)(file)} is not a whole number`);
        });
    });
}
/** The text of a baseline, sorted so that it changes only where the counts do. */
function formatBaseline(allowances) {
    const sorted = allowances.toSorted((a, b) => byText(keyOf(a), keyOf(b)));
    const findings = Object.fromEntries(Array.from(groupBy(sorted, ({ file }) => file), ([file, entries]) => [
        file,
        Object.fromEntries(entries.map(({ analyzer, count }) => [canonicalName(analyzer), count])),
    ]));
    return `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`;
}
/** Compares. `looked` tells whether this run could have seen a file's findings for an analyzer. */
function compareWithBaseline(findings, baseline, root, looked) {
    const allowed = new Map(baseline.map((entry) => [keyOf(entry), entry.count]));
    const groups = (0,collections/* groupBy */.$z)(findings, (f) => keyOf({ ...f, file: (0,src_files/* relative */.V8)(root, f.file) }));
    const result = { excess: [], rose: [], fell: [], current: [] };
    for (const [key, group] of groups) {
        const entry = { file: (0,src_files/* relative */.V8)(root, group[0].file), analyzer: group[0].analyzer };
        const [count, now] = [allowed.get(key) ?? 0, group.length];
        result.current.push({ ...entry, count: now });
        if (now < count)
            result.fell.push({ ...entry, count, now });
        if (now > count)
            result.rose.push({ ...entry, count, now });
    }
    const risen = new Set(result.rose.flatMap((entry) => groups.get(keyOf(entry)) ?? []));
    result.excess = findings.filter((finding) => risen.has(finding));
    for (const entry of baseline.filter((e) => e.count > 0 && !groups.has(keyOf(e)))) {
        if (looked(external_node_path_default().join(root, entry.file), analyzers_canonicalName(entry.analyzer))) {
            result.fell.push({ ...entry, now: 0 });
        }
        else {
            result.current.push(entry);
        }
    }
    return result;
}

// EXTERNAL MODULE: ./src/go/source.ts
var go_source = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/go/tree.ts
var tree = __webpack_require__(212);
;// CONCATENATED MODULE: ./src/fix/coverage.ts
// What a survey did not look at. Green means checked, so this has to be said.







/** The files that a run checked. One that met a problem can vouch for none. */
function checkedBy({ packages, problems }) {
    return problems.length > 0 ? [] : packages.flatMap(({ files }) => files);
}
/** Whether a run had anything to work on. */
function hadWork({ packages, problems }) {
    return packages.length + problems.length > 0;
}
/** A gate that looked at nothing must not pass. */
function nothingChecked({ scope, targets, runs }) {
    const messages = scope
        .unused()
        .packages.map((text) => `fix-packages: ${(0,words/* quote */.hD)(text)} matches no package of the modules here. Give an import path, or a directory that starts with ./`);
    if (messages.length === 0 && !runs.some(hadWork)) {
        const where = targets.length > 0 ? ` for ${targets.map(platform/* platformName */.$r).join(', ')}` : '';
        messages.push(`There are no packages to check${where}. Look at fix-targets, fix-tags and fix-exclude.`);
    }
    return messages.map((message) => ({ message, targets: [] }));
}
/** The Go files that no target built. */
function uncheckedFiles({ files, runs, problems }) {
    // After an error, a list of files would only repeat it.
    if (problems.length > 0 || runs.some((run) => run.problems.length > 0))
        return [];
    const checked = new Set(runs.flatMap(checkedBy));
    return files
        .filter((file) => !checked.has(file))
        .map(go_source/* readHeader */.ay)
        .filter(({ generated }) => !generated)
        .map(({ path: file, cgo, goBuild }) => {
        const constraint = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        return { file, why: cgo ? 'uses cgo, which go fix skips' : constraint };
    });
}
/** The modules below `dir` that the search for modules passed over. */
function uncheckedModules({ scope, units }, dir) {
    return (0,tree/* hiddenModulesBelow */.FB)(dir)
        .filter((file) => !scope.excludes(file) && !units.some((u) => u.module.file.path === file))
        .map((file) => ({ file, why: 'a hidden module; check it by working-directory or go.work' }));
}
/** One leg of a matrix sees only some files and analyzers, and may not speak for the others. */
async function lookedAt({ runs, units, ran }, allowances) {
    const checked = new Set(runs.flatMap(checkedBy));
    const ranOn = new Map();
    for (const analyzer of (0,collections/* unique */.Am)(allowances.map((entry) => analyzers_canonicalName(entry.analyzer)))) {
        const roots = [];
        for (const { go, module } of units)
            if (await ran(go, analyzer))
                roots.push(module.root);
        ranOn.set(analyzer, roots);
    }
    return (file, analyzer) => checked.has(file)
        ? (ranOn.get(analyzer) ?? []).some((root) => (0,src_files/* within */.ux)(root, file))
        : !(0,src_files/* stat */.w6)(file);
}

;// CONCATENATED MODULE: ./src/fix/merge.ts
// Putting the targets' results together.


/** Counts each finding once, with the targets that want it and those that do not. */
function mergeFindings(runs) {
    const reports = (0,collections/* groupBy */.$z)(runs.flatMap(({ findings }) => findings), ({ key }) => key);
    // A target that could not check everything is silent, not opposed.
    const checkers = (0,collections/* groupBy */.$z)(runs.flatMap((run) => checkedBy(run).map((file) => ({ file, target: run.target }))), ({ file }) => file);
    return Array.from(reports.values(), (same) => {
        const [first] = same;
        const wish = JSON.stringify(first.edits);
        const agreeing = same.filter((other) => other === first || JSON.stringify(other.edits) === wish);
        const targets = agreeing.flatMap((finding) => finding.targets);
        const others = (checkers.get(first.file) ?? []).map(({ target }) => target);
        return { ...first, targets, objectors: others.filter((target) => !targets.includes(target)) };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file) || a.line - b.line || (0,collections/* byText */.z4)(a.key, b.key));
}
/** Counts each problem once, with the targets that have it. */
function mergeProblems(problems) {
    return Array.from((0,collections/* groupBy */.$z)(problems, ({ message }) => message).values(), (same) => ({
        ...same[0],
        targets: (0,collections/* unique */.Am)(same.flatMap(({ targets }) => targets)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.message, b.message));
}
/**
 * The patch that mends the findings that count. A fix is left out if a target objects to it, since
 * it may break that target's build, or if it reaches into a file that must not change.
 */
function planPatch(runs, all, counted, offLimits) {
    const wanted = new Set(counted.map(({ key }) => key));
    const disputed = new Set(all.filter((f) => f.objectors.length > 0).map(({ key }) => key));
    const rewrites = runs.flatMap((run) => run.rewrites);
    const acceptable = new Set((0,collections/* unique */.Am)(rewrites.flatMap(({ fixes }) => fixes)).filter(({ keys, changes }) => keys.some((key) => wanted.has(key)) &&
        !keys.some((key) => disputed.has(key)) &&
        !changes.some(({ file }) => offLimits(file))));
    const usable = ({ fixes }) => fixes.filter((fix) => acceptable.has(fix));
    const worth = (rewrite) => usable(rewrite).reduce((n, fix) => n + fix.keys.length, 0);
    const patches = [];
    const fixes = new Set();
    for (const [file, versions] of (0,collections/* groupBy */.$z)(rewrites, (rewrite) => rewrite.file)) {
        const best = versions.reduce((a, b) => (worth(b) > worth(a) ? b : a));
        const chosen = usable(best);
        const changes = chosen.length === best.fixes.length
            ? best.whole
            : chosen
                .flatMap((fix) => fix.changes.filter((change) => change.file === file))
                .sort((a, b) => a.start - b.start);
        if (chosen.length === 0 || changes.length === 0 || offLimits(file))
            continue;
        patches.push({ file, lines: best.lines, changes });
        for (const fix of chosen)
            fixes.add(fix);
    }
    return { patches: patches.sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file)), fixes: [...fixes] };
}

// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
// EXTERNAL MODULE: ./src/go/ports.ts
var go_ports = __webpack_require__(1710);
// EXTERNAL MODULE: ./src/go/unit.ts
var unit = __webpack_require__(5974);
// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
// EXTERNAL MODULE: ./src/process.ts
var process = __webpack_require__(4006);
// EXTERNAL MODULE: ./src/fix/diff.ts
var diff = __webpack_require__(2404);
;// CONCATENATED MODULE: ./src/fix/conflicts.ts
// When two fixes overlap, `go fix` prints no diff for their package and changes nothing in it,
// however often it is run. This does what it meant to do: apply the fixes that fit together.





/** Takes each fix in turn unless it overlaps an earlier one. Returns the pairs that clashed. */
function mergeFixes(findings) {
    const merged = new Map();
    const clashes = [];
    const place = (edit) => {
        const list = merged.get(edit.file) ?? [];
        merged.set(edit.file, list);
        const at = (0,collections/* search */.$P)(list, (other) => other.end > edit.start);
        let twin = list[at];
        // Several fixes may insert the same import at one point, perhaps among other insertions.
        for (let i = at - 1; !same(twin, edit) && list[i]?.end === edit.start; i--)
            twin = list[i];
        const next = list[at];
        const isNew = !same(twin, edit);
        return { list, at, isNew, blocker: isNew && next && next.start < edit.end ? next : undefined };
    };
    for (const { analyzer, edits } of findings) {
        const blocker = edits.map((edit) => place(edit).blocker).find(Boolean);
        if (blocker) {
            clashes.push([blocker.analyzer, analyzer]);
            continue;
        }
        for (const edit of edits) {
            const { list, at, isNew } = place(edit);
            if (isNew)
                list.splice(at, 0, { ...edit, analyzer });
        }
    }
    return { merged, clashes };
}
function same(a, b) {
    return a?.start === b.start && a.end === b.end && a.text === b.text;
}
/** The name by which code refers to an import, going by convention where it has no explicit one. */
function importName(spec) {
    const [, explicit, importPath] = /^\s*(?:import\s+)?(?:([\p{L}\d_.]+)\s+)?"([^"]+)"/u.exec(spec) ?? [];
    return (explicit ??
        importPath
            ?.replace(/[/.]v\d+$/, '')
            .split(/[/-]/)
            .at(-1));
}
/** Removes the imports that the code used before the fixes and no longer does. */
function dropUnusedImports(before, after) {
    const qualifiers = (code) => new Set(code.replaceAll('...', ' ').match(/(?<![\p{L}\d_.])[\p{L}\d_]+(?=\.)/gu));
    const code = (0,go_source/* codeOnly */.KX)(after);
    const [was, is] = [qualifiers((0,go_source/* codeOnly */.KX)(before)), qualifiers(code)];
    const end = (0,go_source/* endOfImports */.Rn)(code);
    const imports = (0,diff/* splitLines */.uz)(after.slice(0, end)).filter((line) => {
        const name = importName(line);
        return name === undefined || !was.has(name) || is.has(name);
    });
    return imports.join('').replace(/^import \(\s*\)\n/m, '') + after.slice(end);
}
/** The changes that some edits make to a file, once imports are tidied and it is formatted. */
async function rewrite(file, edits, sources, goroot, env) {
    const { bytes, text, lines } = sources(file);
    const kept = (from, to) => bytes.toString('utf8', from, to);
    const edited = edits.map((edit, i) => kept(edits[i - 1]?.end ?? 0, edit.start) + edit.text).join('') +
        kept(edits.at(-1)?.end ?? 0);
    // Formatting first gives each import a line of its own.
    const format = async (input) => {
        const { status, stdout } = await (0,process/* run */.eF)((0,go_goroot/* program */.DM)(goroot, 'gofmt'), [], { cwd: goroot, env, input });
        return status === 0 ? stdout : input;
    };
    const formatted = await format(edited);
    const tidied = dropUnusedImports(text, formatted);
    return (0,diff/* diffLines */.Pp)(file, lines, (0,diff/* splitLines */.uz)(tidied === formatted ? tidied : await format(tidied)));
}

// EXTERNAL MODULE: ./src/fix/diagnostics.ts
var fix_diagnostics = __webpack_require__(2767);
// EXTERNAL MODULE: ./src/fix/gofix.ts
var gofix = __webpack_require__(5230);
;// CONCATENATED MODULE: ./src/fix/link.ts
// Which lines of the diff belong to which finding. The diff is what `go fix` would write, but it is
// anonymous; a finding's edits have a name, but come before import clean-up and formatting.




/** Union-find, without recursion. */
class Groups {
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
/** `go fix` rewrites a CRLF file whole, to LF. These are the changes besides that one. */
function refine(file, { lines }, whole) {
    if (!lines[0]?.endsWith('\r\n'))
        return whole;
    const after = (0,diff/* applyChanges */.YF)(lines, whole).map((line) => line.replace(/\r?\n$/, '\r\n'));
    return (0,diff/* diffLines */.Pp)(file, lines, after);
}
/** The changes on the lines of an edit, or, for inserted lines, right beside them. */
function touching(edit, changes, { lineAt }) {
    const first = lineAt(edit.start);
    const last = lineAt(Math.max(edit.start, edit.end - 1));
    const from = (0,collections/* search */.$P)(changes, ({ start, end }) => end > first || start >= first);
    const to = (0,collections/* search */.$P)(changes, ({ start, end }) => start > last + (start === end ? 1 : 0));
    return changes.slice(from, to);
}
function onlySpacing({ removed, added }) {
    return removed.join('').replace(/\s/g, '') === added.join('').replace(/\s/g, '');
}
/** Gives each finding its changes, and groups the changes into fixes that can be applied alone. */
function link_link(findings, diff, sources) {
    const groups = new Groups();
    const owned = new Set();
    const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
    const editsByFile = (0,collections/* groupBy */.$z)(edits, ({ edit }) => edit.file);
    const own = (finding, change) => {
        groups.join(finding, change);
        owned.add(change);
    };
    const refined = Array.from(diff, ([file, whole]) => {
        const source = sources(file);
        const changes = refine(file, source, whole);
        const here = (editsByFile.get(file) ?? []).toSorted((a, b) => a.edit.start - b.edit.start);
        const importsEnd = Buffer.byteLength(source.text.slice(0, (0,go_source/* endOfImports */.Rn)((0,go_source/* codeOnly */.KX)(source.text))));
        const firstCodeLine = source.lineAt(importsEnd);
        const isImport = ({ end, removed, added }) => end <= firstCodeLine && [...removed, ...added].some((line) => /^[^/]*"/.test(line));
        const imports = changes.filter(isImport);
        const names = (side) => imports.flatMap((change) => change[side].flatMap((line) => importName(line) ?? []));
        const kept = new Set(names('added'));
        const dropped = names('removed').filter((name) => !kept.has(name));
        // Imports are sorted after the edits, so all changes to them go together.
        const [anImport] = imports;
        for (const change of imports)
            groups.join(change, anImport ?? change);
        for (const { finding, edit } of here) {
            const replaced = source.bytes.toString('utf8', edit.start, edit.end);
            const addsImport = edit.start <= importsEnd && edit.text.includes('"');
            if (anImport && (addsImport || dropped.some((name) => replaced.includes(name)))) {
                groups.join(finding, anImport);
                for (const change of owned.has(anImport) ? [] : imports)
                    owned.add(change);
            }
            for (const change of touching(edit, changes, source)) {
                own(finding, change);
                if (!addsImport && !finding.changes.includes(change))
                    finding.changes.push(change);
            }
        }
        // A diff may slide a change off its edit's lines, as when one of two "}" goes. Nobody can
        // tell whose it is, so it ties the edits on both sides of it together.
        for (const change of changes.filter((c) => !owned.has(c) && !onlySpacing(c))) {
            const at = (0,collections/* search */.$P)(here, ({ edit }) => source.lineAt(edit.start) >= change.start);
            const near = isImport(change) ? here : here.slice(Math.max(0, at - 1), at + 1);
            for (const { finding } of near)
                own(finding, change);
        }
        return { file, lines: source.lines, whole, changes, here };
    });
    const fixes = new Map();
    const fixOf = (item) => {
        const root = groups.root(item);
        const fix = fixes.get(root) ?? { keys: [], changes: [] };
        fixes.set(root, fix);
        return fix;
    };
    for (const finding of findings)
        fixOf(finding).keys.push(finding.key);
    return refined.map(({ file, lines, whole, changes, here }) => {
        for (const change of changes)
            if (owned.has(change))
                fixOf(change).changes.push(change);
        return { file, lines, whole, fixes: [...new Set(here.map(({ finding }) => fixOf(finding)))] };
    });
}
/** A finding for a change that no diagnostic accounts for, so that the diff always has its say. */
function unexplained(change, target, { lines }) {
    const { file, start, end, added } = change;
    const offset = (line) => Buffer.byteLength(lines.slice(0, line).join(''));
    return {
        key: [file, start].join('\0'),
        file,
        line: start + 1,
        endLine: Math.max(start + 1, end),
        analyzer: 'fix',
        message: 'go fix would change these lines',
        edits: [{ file, start: offset(start), end: offset(end), text: added.join('') }],
        changes: [],
        targets: [target],
        objectors: [],
    };
}

// EXTERNAL MODULE: ./src/fix/packages.ts
var fix_packages = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/fix/stderr.ts
var stderr = __webpack_require__(4419);
;// CONCATENATED MODULE: ./src/fix/findings.ts
// From a diff to findings. The diff says what would change, and `go fix -json` says why.











/** Fills in a run's findings from `go fix -json`, and returns the complaints that still stand. */
async function nameFindings(job, run, diff, goFix) {
    const { sources } = job;
    const { chosen, conflicted, complaints } = diff;
    const json = await goFix('-json', chosen);
    const { diagnostics, errors } = (0,fix_diagnostics/* parseDiagnostics */.y)(json.stdout);
    const found = (0,fix_diagnostics/* toFindings */.S)(diagnostics, chosen, run.target, sources);
    const changes = ownChanges(diff.stdout, chosen, sources);
    // A package that failed for any reason has no diff, whatever there is to fix in it.
    if (conflicted.length + complaints.length > 0)
        run.conflicts = await recover(job, found, changes);
    run.findings = withChanges(found, changes, run.target, sources);
    run.rewrites = link_link(run.findings, changes, sources);
    const packageOf = (0,fix_packages/* byId */.$H)(chosen);
    const explained = new Set(found.map(({ file }) => external_node_path_default().dirname(file)));
    for (const id of conflicted.filter((id) => !explained.has(packageOf(id)?.dir ?? ''))) {
        errors.push(`Fixes conflict in ${id}, but go fix does not say which. Run one analyzer at a time.`);
    }
    for (const message of errors)
        run.problems.push({ message, targets: [run.target] });
    // This run fails only for real errors, so it tells them from a C compiler's warnings.
    if (json.status === 0)
        return complaints.filter(({ fromTool }) => fromTool);
    const standing = complaints.length > 0 ? complaints : (0,stderr/* parseStderr */.q)(json.stderr).complaints;
    if (standing.length === 0) {
        throw new src_error/* UserError */.yo(`go fix -json exited with status ${String(json.status)}.`);
    }
    return standing;
}
/** The diff's changes to the packages asked for. A warm cache may replay a dependency's too. */
function ownChanges(text, chosen, sources) {
    const dirs = new Set(chosen.map(({ dir }) => dir));
    const own = new Map([...(0,diff/* parseGoDiff */.xs)(text)].filter(([file]) => dirs.has(external_node_path_default().dirname(file))));
    for (const [file, changes] of own) {
        const { lines } = sources(file);
        if (changes.some(({ start, removed }) => removed.some((l, i) => l !== lines[start + i]))) {
            throw new src_error/* UserError */.yo(`${file} changed while it was being checked. Run again.`);
        }
        // Every line of a CRLF file changes, so there is nothing to narrow.
        if (!lines[0]?.endsWith('\r\n'))
            own.set(file, changes.flatMap(diff/* narrow */.sc));
    }
    return own;
}
/** The diff decides what is a finding; diagnostics only give it a name. */
function withChanges(found, diff, target, sources) {
    const findings = found.filter(({ edits }) => edits.some(({ file }) => diff.has(file)));
    const named = new Set(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
    const nameless = [...diff].filter(([file]) => !named.has(file)).flatMap(([, changes]) => changes);
    return findings.concat(nameless.map((c) => unexplained(c, target, sources(c.file))));
}
/**
 * Fills in the changes that conflicts hid: those of a conflicted package, and the inlining of its
 * functions elsewhere, since its facts were lost as well.
 */
async function recover(job, found, diff) {
    const { unit, target, flags, sources, context } = job;
    const conflicts = [];
    const shown = ({ analyzer, edits }) => analyzer !== 'inline' && edits.some(({ file }) => diff.has(file));
    for (const [dir, findings] of (0,collections/* groupBy */.$z)(found, ({ file }) => external_node_path_default().dirname(file))) {
        if (findings.every(shown))
            continue;
        const { merged, clashes } = mergeFixes(findings);
        for (const [file, edits] of merged) {
            if (edits.length === 0)
                continue;
            diff.set(file, await rewrite(file, edits, sources, unit.go.goroot, context.env));
        }
        if (clashes.length === 0)
            continue;
        const analyzers = (0,collections/* unique */.Am)(clashes.flat());
        const steps = [...analyzers.map((analyzer) => [`-${analyzer}`]), flags].map((only) => unit.command(target, 'fix', ...only, (0,gofix/* patternOf */.Id)(unit, dir)));
        const command = clashes.some(([a, b]) => a === b) ? undefined : steps.join(' && ');
        conflicts.push({ dir: (0,src_files/* relative */.V8)(context.workspace, dir), analyzers, command });
    }
    return conflicts;
}

;// CONCATENATED MODULE: ./src/fix/problems.ts
// Saying why code could not be checked, and what to do about it.



/** What a complaint means for the user. */
function explain({ packageId, kind, text, culprit }, unit, target, analyzers = []) {
    const targets = [(0,platform/* platformName */.$r)(target)];
    if (kind === 'crash') {
        const name = analyzers.find((a) => a === culprit) ?? analyzers.find((a) => a.startsWith(culprit ?? '?'));
        const who = name ? `The ${name} analyzer` : 'An analyzer';
        const remedy = `Turn it off with \`fix-analyzers: -${name ?? 'NAME'}\`, or try a later fix-go-version.`;
        return {
            targets,
            message: `${who} of ${unit.go.toolchain.name} crashed on ${packageId}: ${text}\n${remedy}`,
        };
    }
    const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
    const file = name === undefined ? undefined : external_node_path_default().resolve(unit.module.root, name);
    const place = file && (0,src_files/* isFile */.fo)(file) ? { file, line: Number(line) } : {};
    const what = packageId ? `${packageId} does not compile` : `Cannot load ${unit.module.file.name}`;
    return { ...place, targets, message: `${what}:\n${text}\n${remedyFor(text, unit, target)}` };
}
function remedyFor(text, unit, target) {
    if (text.includes('requires go >='))
        return 'Set fix-go-version to a Go that is new enough.';
    if (text.includes('cgo is not enabled')) {
        return 'Leave this target out, or set CGO_ENABLED=1 and CC to a C compiler for it.';
    }
    if (/go\.sum|no required module|updates to go\.mod/.test(text))
        return 'Run go mod tidy.';
    if (/module lookup disabled|reading https?:|terminal prompts disabled|dial tcp/.test(text)) {
        return 'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.';
    }
    const cgo = !unit.build(target).cgo && /undefined|build constraints exclude/.test(text)
        ? ' Cgo is off for this target; code that needs it also needs CGO_ENABLED=1 and a C compiler.'
        : '';
    return `Mend the error, or leave the package out with fix-exclude.${cgo}`;
}

;// CONCATENATED MODULE: ./src/fix/run.ts
// Checking one module for one target. Clean code costs one `go fix -diff`; only findings are
// worth a second run, with -json, for their names.








/** Checks a module for a target. What the go command refuses comes back as a problem. */
async function checkTarget(job) {
    const { unit, target, scope, flags } = job;
    const run = {
        target: (0,platform/* platformName */.$r)(target),
        packages: [],
        commands: [],
        findings: [],
        rewrites: [],
        conflicts: [],
        problems: [],
    };
    try {
        const all = await (0,fix_packages/* listPackages */.Ad)(unit, target);
        run.packages = all.filter(({ dir, files, cgoFiles }) => {
            const own = [...files, ...cgoFiles];
            const excluded = own.length > 0 && own.filter(scope.excludes).length === own.length;
            return scope.selects(unit.module, dir) && !excluded;
        });
        if (run.packages.length === 0)
            return run;
        run.commands = (0,gofix/* patternLists */.Iw)(unit, run.packages, all).map((patterns) => unit.command(target, 'fix', '-diff', ...flags, ...patterns));
        await analyse(job, run, (0,gofix/* goFixFor */.jv)(unit, target, flags, all));
    }
    catch (error) {
        if (!(error instanceof src_error/* UserError */.yo))
            throw error;
        run.problems.push(explain({ packageId: '', kind: 'error', text: error.message }, unit, target));
    }
    return run;
}
async function analyse(job, run, goFix) {
    const { unit, target, context } = job;
    const diffOf = async (chosen) => {
        const outcome = await goFix('-diff', chosen);
        return { chosen, ...outcome, ...(0,stderr/* parseStderr */.q)(outcome.status === 0 ? '' : outcome.stderr) };
    };
    // Go 1.26.0 exits 0 with a diff, and a conflict exits 1 without one: neither tells alone.
    const hasFixes = ({ stdout, conflicted }) => stdout !== '' || conflicted.length > 0;
    let unloadable = [];
    let diff = await diffOf(run.packages);
    // One missing import or embedded file stops the go command before it analyses any package.
    if (!hasFixes(diff) && diff.complaints.length > 0) {
        const healthy = await (0,fix_packages/* loadable */.Rq)(unit, target, diff.chosen).catch(() => []);
        if (healthy.length > 0 && healthy.length < diff.chosen.length) {
            unloadable = diff.complaints;
            diff = await diffOf(healthy);
        }
    }
    if (!hasFixes(diff) && diff.status !== 0 && diff.complaints.length === 0) {
        throw new src_error/* UserError */.yo(`go fix exited with status ${String(diff.status)}. ${diff.stderr}`);
    }
    const complaints = unloadable.concat(hasFixes(diff) ? await nameFindings(job, run, diff, goFix) : diff.complaints);
    const crashed = complaints.some(({ kind }) => kind === 'crash');
    const analyzers = crashed ? await listAnalyzers(unit.go, context.env) : [];
    for (const complaint of complaints) {
        run.problems.push(explain(complaint, unit, target, analyzers));
    }
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(1625);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/fix/scope.ts
// What fix-packages and fix-exclude leave to be checked.






const MAX_WILDCARDS = 8;
/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern) {
    const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
    if (parts.length > MAX_WILDCARDS) {
        throw new src_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(pattern)} has too many "...". Simplify it.`);
    }
    return new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
}
/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new src_error/* UserError */.yo(`fix-exclude: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true });
    return (name) => test(name);
}
/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
function createScope(options, { dir: base, workspace }) {
    const patterns = options.packages.map((text) => {
        if (text.startsWith('-')) {
            throw new src_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(text)} is a flag. Give patterns such as ./cmd/...`);
        }
        const isPath = /^\.\.?(\/|$)/.test(text);
        const everything = text === 'all' || text === 'work';
        const source = isPath ? external_node_path_default().posix.join(slashed(base), text).replace(/\/$/, '') : text;
        return { text, isPath, used: false, regexp: packagePattern(everything ? '...' : source) };
    });
    const globs = options.exclude.map((text) => ({ text, used: false, test: pathGlob(text) }));
    const mark = (matched) => {
        for (const pattern of matched)
            pattern.used = true;
        return matched.length > 0;
    };
    const unused = (list) => list.filter(({ used }) => !used).map(({ text }) => text);
    return {
        selects({ file }, dir) {
            if (patterns.length === 0)
                return true;
            const importPath = external_node_path_default().posix.join(file.modulePath, (0,src_files/* relative */.V8)(file.dir, dir));
            return mark(patterns.filter((p) => p.regexp.test(p.isPath ? slashed(dir) : importPath)));
        },
        excludes: (0,collections/* memoize */.Bj)((file) => mark(globs.filter(({ test }) => test((0,src_files/* relative */.V8)(workspace, file))))),
        unused: () => ({ packages: unused(patterns), exclude: unused(globs) }),
    };
}
function slashed(file) {
    return file.split((external_node_path_default()).sep).join('/');
}

// EXTERNAL MODULE: ./src/fix/sources.ts
var fix_sources = __webpack_require__(6705);
;// CONCATENATED MODULE: ./src/fix/targets.ts
// Which GOOS/GOARCH pairs to check.






/** Looks a pair up among a toolchain's ports. */
function parseTarget(text, ports, origin) {
    const found = ports.find((port) => (0,platform/* platformName */.$r)(port) === text);
    if (found)
        return found;
    // People write the runner's names for things, and other separators.
    const guess = text
        .replace(/^mac(os)?/, 'darwin')
        .replace(/x64|x86_64/, 'amd64')
        .replace('aarch64', 'arm64')
        .replace(/^\w+$/, '$&/amd64');
    throw new src_error/* UserError */.yo(`${origin}: ${(0,words/* quote */.hD)(text)} is not a GOOS/GOARCH pair.${(0,words/* didYouMean */.au)(guess, ports.map(platform/* platformName */.$r))} \`go tool dist list\` shows them all.`);
}
/** The targets that fix-targets lists. `auto` adds the fewest that cover `files`. */
function chooseTargets(list, fallback, ports, unit, files) {
    const standard = () => parseTarget((0,platform/* platformName */.$r)(fallback), ports, 'GOOS and GOARCH');
    const names = list.flatMap((text) => text === 'auto'
        ? (0,go_ports/* coveringPorts */.Gy)(unit.build(standard()), ports, files.map(go_source/* readHeader */.ay)).map(platform/* platformName */.$r)
        : text);
    return list.length === 0
        ? [standard()]
        : (0,collections/* unique */.Am)(names).map((name) => parseTarget(name, ports, 'fix-targets'));
}

// EXTERNAL MODULE: ./src/fix/toolchain.ts
var toolchain = __webpack_require__(2376);
;// CONCATENATED MODULE: ./src/fix/survey.ts
// Running `go fix` over every module and target.

















/** Surveys the working directory. A bad input throws; code that cannot be checked does not. */
async function survey(gate) {
    const { options, context, installer } = gate;
    const badTag = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
    if (badTag) {
        throw new src_error/* UserError */.yo(`fix-tags: ${(0,words/* quote */.hD)(badTag)} is not a build tag. List bare names.`);
    }
    const scope = createScope(options, context);
    const { units, files, problems } = await openUnits(gate, scope);
    const suiteOf = (0,collections/* memoize */.Bj)(async (go) => chooseAnalyzers(options.analyzers, await listAnalyzers(go, context.env), go.toolchain.name));
    const result = {
        units,
        files,
        scope,
        problems,
        targets: [],
        runs: [],
        notes: [],
        ran: async (go, analyzer) => (await suiteOf(go)).enabled.map(analyzers_canonicalName).includes(analyzer),
    };
    const [first] = units;
    if (!first)
        return result;
    const ports = await (0,go_ports/* listPorts */.jW)(first.go, context.env);
    const fallback = (0,unit/* defaultTarget */.zo)(context, installer.platform);
    result.targets = chooseTargets(options.targets, fallback, ports, first, files);
    const flags = new Map();
    for (const go of options.analyzers.length > 0 ? (0,collections/* unique */.Am)(units.map((unit) => unit.go)) : []) {
        const suite = await suiteOf(go);
        flags.set(go, suite.flags);
        for (const note of suite.notes)
            result.notes.push(note);
    }
    // One at a time: the go command uses every core, and later runs reuse what earlier ones cached.
    const sources = (0,fix_sources/* openSources */.H)();
    for (const unit of units) {
        for (const target of result.targets) {
            const { name } = unit.module.file;
            context.log.info(`Checking ${name} for ${(0,platform/* platformName */.$r)(target)} with ${unit.go.toolchain.name}`);
            const job = { unit, target, flags: flags.get(unit.go) ?? [], scope, sources, context };
            result.runs.push(await checkTarget(job));
        }
    }
    return result;
}
/** Finds the modules that have something to check, and installs the Go for each. */
async function openUnits({ options, context, installer, selection }, scope) {
    const { modules, broken } = (0,go_modules/* findModules */.t)(context);
    const problem = ({ message, place }) => ({ message, ...place, targets: [] });
    const problems = broken.filter((b) => !scope.excludes(b.path)).map((b) => problem(b.error));
    const units = [];
    const files = [];
    for (const module of modules) {
        const own = (0,tree/* sourceFilesBelow */.Mj)(module.root, module.file).filter((file) => scope.selects(module, external_node_path_default().dirname(file)) && !scope.excludes(file));
        if (own.length === 0)
            continue;
        files.push(own);
        // A Go that cannot be had means that the module cannot be checked; a bad input is another matter.
        let wanted;
        try {
            wanted = await (0,toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log);
            units.push((0,unit/* openUnit */.Tk)(module, await installer.install(wanted), options.tags, context));
        }
        catch (error) {
            if (!(error instanceof src_error/* UserError */.yo) || error instanceof failure/* VerificationError */.mk)
                throw error;
            if (!wanted && !(error instanceof resolve/* NoReleaseList */.JP))
                throw error;
            problems.push(problem(error));
        }
    }
    if (modules.length + broken.length === 0) {
        const message = 'There is no go.mod to check. Set working-directory, and check the code out first.';
        problems.push({ message, targets: [] });
    }
    return { units, files: files.flat(), problems };
}

;// CONCATENATED MODULE: ./src/fix/gate.ts
// The gate's verdict: what was found, which of it counts, and what was not looked at.












/** Reads the baseline that the options name, if they name one. */
function readBaseline({ options, context }) {
    if (!options.baseline)
        return undefined;
    const file = external_node_path_default().resolve(context.workspace, options.baseline);
    const name = (0,src_files/* relative */.V8)(context.workspace, file);
    if ((0,src_files/* stat */.w6)(file))
        return parseBaseline((0,src_files/* readBytes */.io)(file, name), name);
    const command = cliCommand(options, context, '--update-baseline');
    throw new src_error/* UserError */.yo(`The baseline ${name} does not exist. To write it, run: ${command}`);
}
/** Runs the gate. `newLines` is asked only when fix-only-new has findings to judge. */
async function runGate(gate, newLines, allowances = readBaseline(gate)) {
    const { options, context } = gate;
    const seen = await survey(gate);
    const { runs, scope } = seen;
    let problems = mergeProblems([...seen.problems, ...runs.flatMap((run) => run.problems)]);
    if (problems.length === 0)
        problems = nothingChecked(seen);
    const all = mergeFindings(runs).filter(({ file }) => !scope.excludes(file));
    const baseline = allowances &&
        compareWithBaseline(all, allowances, context.repository, await lookedAt(seen, allowances));
    const excess = baseline?.excess ?? all;
    const isNew = options.onlyNew && excess.length > 0 ? await newLines() : undefined;
    const findings = isNew ? excess.filter((f) => isNew(f.file, f.line, f.endLine)) : excess;
    // A link is no file to patch, and could lead a write out of the checkout.
    const offLimits = (0,collections/* memoize */.Bj)((file) => scope.excludes(file) || external_node_fs_default().realpathSync.native(file) !== file);
    const noisy = runs.filter((run) => run.findings.length + run.problems.length > 0);
    const dirs = new Set(findings.map(({ file }) => (0,src_files/* relative */.V8)(context.workspace, external_node_path_default().dirname(file))));
    const conflicts = runs.flatMap((run) => run.conflicts).filter(({ dir }) => dirs.has(dir));
    const wasChecked = (target) => runs.some((run) => run.target === (0,platform/* platformName */.$r)(target) && hadWork(run));
    const hidden = options.packages.length > 0 ? [] : uncheckedModules(seen, context.dir);
    const stale = scope.unused().exclude.map((glob) => ({
        level: 'warning',
        message: `fix-exclude: ${(0,words/* quote */.hD)(glob)} matches no Go file. Give one glob on each line, starting at the workspace.`,
    }));
    return {
        result: problems.length > 0 ? 'error' : findings.length > 0 ? 'findings' : 'clean',
        findings,
        tolerated: all.length - excess.length,
        old: excess.length - findings.length,
        baseline,
        ...planPatch(runs, all, findings, offLimits),
        problems,
        conflicts: Array.from((0,collections/* groupBy */.$z)(conflicts, ({ dir }) => dir).values(), ([first]) => first),
        unchecked: [...uncheckedFiles(seen), ...hidden],
        targets: seen.targets.filter(wasChecked),
        skipped: seen.targets.filter((target) => !wasChecked(target)),
        modules: seen.units.length,
        toolchains: (0,collections/* unique */.Am)(seen.units.map(({ go }) => go.toolchain.name)),
        commands: noisy.flatMap((run) => run.commands),
        notes: [...seen.notes, ...stale],
    };
}

// EXTERNAL MODULE: ./src/document.ts
var src_document = __webpack_require__(7078);
;// CONCATENATED MODULE: ./src/fix/patch.ts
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
/** Git quotes a name as C does if it has to, and ends one that has a space with a tab. */
function gitName(name) {
    const escaped = name.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (c) => {
        return Array.from(Buffer.from(c), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    });
    return escaped === name ? name : `"${escaped}"`;
}
/** A patch with paths from `root`. */
function formatPatch(patches, root) {
    const format = (patch) => {
        const name = (0,src_files/* relative */.V8)(root, patch.file);
        const [a, b] = [gitName(`a/${name}`), gitName(`b/${name}`)];
        const tab = name.includes(' ') ? '\t' : '';
        return `diff --git ${a} ${b}\n--- ${a}${tab}\n+++ ${b}${tab}\n${formatHunks(patch)}`;
    };
    return patches.map(format).join('');
}

;// CONCATENATED MODULE: ./src/fix/layout.ts
// How the verdict reads as a document.






const MAX_ROWS = 100;
const MAX_DIFF = 64 << 10;
/** Lays the verdict out, most important first, since a long summary loses its end. */
function layOut(verdict, options, context) {
    const { findings, problems, unchecked, patches } = verdict;
    const name = (file) => (0,src_files/* relative */.V8)(context.workspace, file);
    const blocks = [
        { heading: `go fix: ${outcome(verdict)}`, level: 2 },
        { paragraph: extent(verdict) },
    ];
    for (const problem of problems.slice(0, MAX_ROWS)) {
        blocks.push({ fenced: problemText(problem), language: 'text' });
    }
    if (problems.length > MAX_ROWS) {
        blocks.push({ paragraph: `The log has ${(0,words/* count */.U9)(problems.length - MAX_ROWS, 'more error')}.` });
    }
    if (findings.length > 0) {
        const rows = [...(0,collections/* groupBy */.$z)(findings, ({ analyzer }) => analyzer)]
            .sort(([a, x], [b, y]) => y.length - x.length || (0,collections/* byText */.z4)(a, b))
            .map(([analyzer, group]) => [
            (0,src_document/* code */.aY)(analyzer),
            `${group.length}`,
            `${(0,collections/* unique */.Am)(group.map(({ file }) => file)).length}`,
            (0,words/* clip */.$Q)(group[0].message, 120),
        ]);
        blocks.push({ columns: ['Analyzer', 'Findings', 'Files', 'For example'], rows });
    }
    const notes = remarks(verdict, options, context).map(({ message }) => {
        const [text = '', command] = message.split(/(?<=\b[Rr]un: )/);
        return command ? [text, (0,src_document/* code */.aY)(message.slice(text.length))] : text;
    });
    if (notes.length > 0)
        blocks.push({ list: notes });
    const commands = advice(verdict, options, context);
    if (commands.length > 0)
        blocks.push({ fenced: commands.join('\n'), language: 'sh' });
    if (unchecked.length > 0) {
        const rows = unchecked.map(({ file, why }) => [(0,src_document/* code */.aY)(name(file)), why]);
        const table = { columns: ['File', 'Why'], rows: (0,src_document/* firstRows */.C)(rows, MAX_ROWS) };
        blocks.push({ details: `${(0,words/* count */.U9)(rows.length, 'file')} not checked`, blocks: [table] });
    }
    const patchOf = new Map(patches.map((patch) => [patch.file, patch]));
    for (const [file, group] of (0,collections/* groupBy */.$z)(findings, (finding) => finding.file)) {
        const alike = (0,collections/* groupBy */.$z)(group, (f) => `${f.analyzer} ${findingText(f, verdict)}`).values();
        const rows = Array.from(alike, (same) => [
            (0,src_document/* code */.aY)(same[0].analyzer),
            (0,words/* clip */.$Q)(findingText(same[0], verdict), 300),
            (0,words/* some */.zN)((0,collections/* unique */.Am)(same.map(({ line }) => `${line}`)), 10),
        ]);
        const inner = [
            { columns: ['Analyzer', 'Finding', 'Lines'], rows: (0,src_document/* firstRows */.C)(rows, MAX_ROWS) },
        ];
        const patch = patchOf.get(file);
        const diff = patch ? formatHunks(patch) : '';
        if (diff)
            inner.push({ fenced: (0,words/* clip */.$Q)(diff, MAX_DIFF), language: 'diff' });
        if (diff.length > MAX_DIFF) {
            inner.push({ paragraph: 'This diff is cut; the patch file is whole.' });
        }
        blocks.push({
            details: [(0,src_document/* code */.aY)(name(file)), `: ${(0,words/* count */.U9)(group.length, 'finding')}`],
            blocks: inner,
        });
    }
    return blocks;
}

// EXTERNAL MODULE: ./src/hash.ts
var src_hash = __webpack_require__(6495);
;// CONCATENATED MODULE: ./src/fix/sarif.ts
// The verdict as a SARIF 2.1.0 log.




/** In SARIF text, brackets make links and braces make placeholders. */
function plain(text) {
    return { text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}
/** Formats the log, with paths from the repository's root. */
function formatSarif(verdict, root, level) {
    const analyzers = (0,collections/* unique */.Am)(verdict.findings.map(({ analyzer }) => analyzer)).sort();
    const artifactLocation = (file) => ({
        uri: (0,src_files/* relative */.V8)(root, file).split('/').map(encodeURIComponent).join('/'),
        uriBaseId: '%SRCROOT%',
    });
    // Free of line numbers, so that an alert survives edits above it.
    const ordinalOf = (0,collections/* counter */.hJ)();
    const fingerprint = ({ file, analyzer, edits }) => {
        const identity = JSON.stringify([(0,src_files/* relative */.V8)(root, file), analyzer, edits.map((e) => e.text)]);
        const hash = (0,src_hash/* hashOf */.q)(identity, 32);
        return `${hash}:${ordinalOf(hash)}`;
    };
    const result = (finding) => ({
        ruleId: finding.analyzer,
        ruleIndex: analyzers.indexOf(finding.analyzer),
        level,
        message: plain(findingText(finding, verdict)),
        locations: [
            {
                physicalLocation: {
                    artifactLocation: artifactLocation(finding.file),
                    region: { startLine: finding.line, endLine: finding.endLine },
                },
            },
        ],
        partialFingerprints: { 'gotoolchain/v1': fingerprint(finding) },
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
        help: { text: `For what this analyzer changes, run: go tool fix help ${id}` },
    }));
    const invocation = {
        executionSuccessful: verdict.result !== 'error',
        toolExecutionNotifications: verdict.problems.map((problem) => ({
            level: 'error',
            message: plain(problemText(problem)),
        })),
    };
    return JSON.stringify({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'go fix', informationUri: 'https://go.dev/blog/gofix', rules } },
                invocations: [invocation],
                results: verdict.findings.map(result),
            },
        ],
    });
}

;// CONCATENATED MODULE: ./src/fix/outputs.ts






/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
function gateOutputs(verdict, { options, context }, temp) {
    const { repository, workspace } = context;
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, 'go-fix-'));
    const write = (name, text) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
        return external_node_path_default().join(dir, name);
    };
    const level = options.check === 'fail' ? 'error' : 'warning';
    const files = (0,collections/* unique */.Am)(verdict.findings.map(({ file }) => file));
    return {
        'fix-result': verdict.result,
        'fix-count': verdict.findings.length,
        'fix-files': files.map((file) => (0,src_files/* relative */.V8)(workspace, file)),
        'fix-patch-file': write('go-fix.patch', formatPatch(verdict.patches, repository)),
        'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
        targets: verdict.targets,
    };
}

// EXTERNAL MODULE: ./src/net/http.ts
var http = __webpack_require__(9663);
;// CONCATENATED MODULE: ./src/github/api.ts
// The little of GitHub's REST API that we use.


const MAX_PAGES = 100;
/** Creates a client that sends the token to GITHUB_API_URL and nowhere else. */
function createApi(env, token) {
    const urlOf = (path) => {
        const { GITHUB_API_URL: base = '', GITHUB_REPOSITORY: repository } = env;
        if (!URL.canParse(base) || !repository)
            throw new http/* Unavailable */.$P('there is no GitHub API here');
        return (0,http/* join */.fj)(new URL(base), `repos/${repository}/${path}`);
    };
    const call = (url, body) => (0,http/* request */.Em)(url, {
        authorize: ({ origin }) => token && origin === urlOf('').origin ? `Bearer ${token}` : undefined,
        headers: { accept: 'application/vnd.github+json', 'content-type': 'application/json' },
        body: body === undefined ? undefined : JSON.stringify(body),
    }, async (response) => {
        const data = await (0,http/* readAll */.yw)(response);
        const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
        try {
            return { json: (0,src_json/* parseJson */.qF)(data.toString()), bytes: data.length, next };
        }
        catch {
            throw new http/* Unavailable */.$P("GitHub's answer is not JSON");
        }
    });
    return {
        get: async (path) => (await call(urlOf(path))).json,
        post: async (path, body) => (await call(urlOf(path), body)).json,
        async list(path) {
            const pages = [];
            let total = 0;
            let url = new URL('?per_page=100', urlOf(path));
            while (pages.length < MAX_PAGES) {
                const { json, bytes, next } = await call(url);
                if (!Array.isArray(json))
                    throw new http/* Unavailable */.$P("GitHub's answer is not a list");
                // The pages count as one answer, since whoever can comment on a pull request adds to them.
                if ((total += bytes) > http/* MAX_ANSWER_BYTES */.gB) {
                    throw new http/* Unavailable */.$P(`GitHub's list exceeds the limit of ${http/* MAX_ANSWER_BYTES */.gB >> 20} MiB`);
                }
                pages.push((0,src_json/* recordsOf */.M$)(json));
                if (!next)
                    return pages.flat();
                if (!URL.canParse(next, url.href))
                    throw new http/* Unavailable */.$P("GitHub's next page has no URL");
                url = new URL(next, url);
            }
            throw new http/* Unavailable */.$P(`GitHub's list has more than ${MAX_PAGES} pages`);
        },
    };
}

;// CONCATENATED MODULE: ./src/github/event.ts
// The event that started the workflow, as far as it says what changed.


/** Reads the event. Other events than these three, and none, have no changes. */
function readEvent(env) {
    let payload;
    try {
        payload = JSON.parse(external_node_fs_default().readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    }
    catch {
        return undefined;
    }
    const at = (path) => path.split('.').reduce((value, key) => ((0,src_json/* isRecord */.u4)(value) ? value[key] : undefined), payload);
    const commit = (path) => /^(?!0+$)[\da-f]{7,64}$/.exec((0,src_json/* textOf */.b6)(at(path)))?.[0] ?? '';
    switch (env.GITHUB_EVENT_NAME) {
        case 'pull_request':
        case 'pull_request_target':
            return {
                base: commit('pull_request.base.sha'),
                head: commit('pull_request.head.sha'),
                pull: {
                    number: Number(at('pull_request.number') ?? at('number')),
                    changedFiles: Number(at('pull_request.changed_files') ?? 0),
                },
            };
        case 'merge_group':
            return { base: commit('merge_group.base_sha'), head: commit('merge_group.head_sha') };
        case 'push': {
            // The first push of the default branch itself has nothing to be compared with.
            const trunk = (0,src_json/* textOf */.b6)(at('repository.default_branch'));
            const base = commit('before') || (at('ref') === `refs/heads/${trunk}` ? '' : trunk);
            return { base, head: commit('after') };
        }
        default:
            return undefined;
    }
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/parse.js
var parse = __webpack_require__(3857);
;// CONCATENATED MODULE: ./src/github/git.ts
// Changed lines from the local repository. Nothing is fetched, so .git stays as it is.



async function git({ repository, env }, ...args) {
    const options = {
        cwd: repository,
        env: { ...env, GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' },
    };
    const outcome = await (0,process/* run */.eF)('git', args, options).catch(() => undefined);
    return outcome?.status === 0 ? outcome.stdout : undefined;
}
/** The commit that `rev` and HEAD both come from, if history reaches that far. */
async function forkPoint(context, rev) {
    return (await git(context, 'merge-base', '--end-of-options', rev, 'HEAD'))?.trim();
}
/** The commit that an event's changes start from, if it is in the checkout. */
async function baseOf(context, event) {
    // A pull request's checkout is a merge into the base as it is now, which the event may predate.
    const commit = (await git(context, 'cat-file', '-p', 'HEAD'))?.split('\n\n')[0] ?? '';
    const [first, second] = Array.from(commit.matchAll(/^parent (\w+)$/gm), ([, id]) => id);
    const has = async (id) => (await git(context, 'cat-file', '-e', `${id}^{commit}`)) === '';
    if (event.pull && first && second === event.head)
        return (await has(first)) ? first : undefined;
    // If the event's head is not what is checked out, a diff of the checkout says nothing about it.
    if (!event.base || (await forkPoint(context, event.head)) !== event.head)
        return undefined;
    const isCommit = /^[\da-f]{40,}$/.test(event.base);
    const fork = await forkPoint(context, isCommit ? event.base : `origin/${event.base}`);
    return fork ?? (first === event.base && (await has(first)) ? first : undefined);
}
/** The lines of the working tree that `base` lacks. */
async function changesSince(context, base) {
    const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--no-relative'];
    const shape = ['-U0', '--inter-hunk-context=0', '-M', '--src-prefix=a/', '--dst-prefix=b/'];
    const [diff, untracked] = await Promise.all([
        git(context, 'diff', ...plain, ...shape, base, '--', '*.go'),
        git(context, 'ls-files', '-z', '--others', '--', '*.go'),
    ]);
    if (diff === undefined || untracked === undefined)
        return undefined;
    const absolute = (name) => external_node_path_default().join(context.repository, name);
    const added = new Set(untracked.split('\0').map(absolute));
    const hunks = new Map((0,parse/* parsePatch */.i)(diff).map((file) => [absolute(file.newFileName?.slice(2) ?? ''), file.hunks]));
    return (file, line, endLine) => added.has(file) ||
        (hunks.get(file) ?? []).some(({ newStart, newLines }) => newLines > 0 && newStart <= endLine && line < newStart + newLines);
}

;// CONCATENATED MODULE: ./src/github/hunks.ts
// GitHub's diffs count lines in the head commit, but a pull request is checked out merged into its
// base. Where the base changed the same file the numbers differ, so hunks are found by their text.

const bare = (line) => line.replace(/\r?\n?$/, '');
/** Parses the `patch` of a file in GitHub's API: hunks without a file header. */
function parseHunks(patch) {
    const hunks = [];
    for (const line of patch.split('\n')) {
        const start = /^@@ -\d+(?:,\d+)? \+(\d+)/.exec(line)?.[1];
        if (start)
            hunks.push({ start: Number(start), lines: [] });
        else if (/^[ +]/.test(line)) {
            hunks.at(-1)?.lines.push({ text: bare(line.slice(1)), added: line.startsWith('+') });
        }
    }
    return hunks.filter(({ lines }) => lines.length > 0);
}
/** Finds each hunk in the checkout's lines, as near as possible to where the last one suggests. */
function overlay(hunks, checkout) {
    const lines = checkout.map(bare);
    const places = (0,collections/* groupBy */.$z)(lines.keys(), (i) => lines[i]);
    const result = { changed: new Set(), spans: [] };
    let [shift, floor] = [0, 0];
    for (const hunk of hunks) {
        const expected = hunk.start - 1 - shift;
        const fits = (at) => at >= floor && hunk.lines.every((l, i) => lines[at + i] === l.text);
        const at = fits(expected)
            ? expected
            : (places.get(hunk.lines[0]?.text) ?? [])
                .filter(fits)
                .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))[0];
        for (const [i, { text, added }] of hunk.lines.entries()) {
            // If the base changed the hunk's context too, any line that reads like a new one is new.
            const indexes = at === undefined ? (places.get(text) ?? []) : [at + i];
            if (added)
                for (const index of indexes)
                    result.changed.add(index + 1);
        }
        if (at === undefined)
            continue;
        [shift, floor] = [hunk.start - 1 - at, at + hunk.lines.length];
        result.spans.push({ first: at + 1, last: floor, shift });
    }
    return result;
}
/** A checkout's line in the head commit: exact within a hunk, and by the nearest one elsewhere. */
function headLine({ spans }, line) {
    const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
    return Math.max(1, line + (nearest?.shift ?? 0));
}

;// CONCATENATED MODULE: ./src/github/changes.ts
// What a pull request or push changed: from git where the base is there, else from the API.











/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;
/** Prepares to look changes up. Nothing is asked until it is needed. */
function openChanges(context, token) {
    const { env, log, repository } = context;
    const api = createApi(env, token);
    const event = readEvent(env);
    const listing = (0,collections/* once */.Oo)(() => listFiles(api, event));
    async function onGitHub() {
        const { files, complete } = await listing();
        // Paths that match nothing would make every line look old.
        const kept = [...files].filter(([name, { status }]) => name.endsWith('.go') && status !== 'removed');
        if (kept.length > 0 && !kept.some(([name]) => (0,src_files/* isFile */.fo)(external_node_path_default().join(repository, name)))) {
            throw new http/* Unavailable */.$P('none of the changed files is in the checkout');
        }
        return (0,collections/* memoize */.Bj)((file) => {
            const listed = files.get((0,src_files/* relative */.V8)(repository, file));
            if (!listed)
                return complete ? undefined : 'all';
            if (typeof listed.patch !== 'string') {
                return listed.status === 'renamed' && listed.changes === 0 ? undefined : 'all';
            }
            return overlay(parseHunks(listed.patch), (0,diff/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
        });
    }
    async function newLines() {
        const base = event && (await baseOf(context, event));
        const local = base && (await changesSince(context, base));
        if (local)
            return local;
        try {
            const diffOf = await onGitHub();
            const warned = new Set();
            return (file, line, endLine) => {
                const diff = diffOf(file);
                if (diff === 'all' && !warned.has(file)) {
                    warned.add(file);
                    log.info(`fix-only-new: GitHub gives no diff of ${(0,src_files/* relative */.V8)(repository, file)}, so all of it counts.`);
                }
                if (typeof diff !== 'object')
                    return diff === 'all';
                while (line < endLine && !diff.changed.has(line))
                    line++;
                return diff.changed.has(line);
            };
        }
        catch (error) {
            if (!(error instanceof http/* Unavailable */.$P))
                throw error;
            const remedy = event?.base
                ? ' Check out with fetch-depth: 0, or give the token read access.'
                : '';
            const message = `fix-only-new: every finding counts, since the changes cannot be had: ${error.message}.${remedy}`;
            log.note({ level: 'warning', message });
            return undefined;
        }
    }
    return { api, event, onGitHub, newLines };
}
async function listFiles(api, event) {
    if (!event?.base)
        throw new http/* Unavailable */.$P('this event has no base to compare with');
    let listed, complete;
    if (event.pull) {
        listed = await api.list(`pulls/${event.pull.number}/files`);
        complete = listed.length < MAX_PULL_FILES || listed.length === event.pull.changedFiles;
    }
    else {
        const comparison = await api.get(`compare/${encodeURIComponent(event.base)}...${event.head}`);
        const files = (0,src_json/* isRecord */.u4)(comparison) && comparison.files;
        if (!Array.isArray(files))
            throw new http/* Unavailable */.$P("GitHub's comparison lists no files");
        listed = (0,src_json/* recordsOf */.M$)(files);
        complete = listed.length < MAX_COMPARE_FILES;
    }
    return { files: new Map(listed.map((file) => [(0,src_json/* textOf */.b6)(file.filename), file])), complete };
}

// EXTERNAL MODULE: ./src/github/environment.ts
var environment = __webpack_require__(790);
// EXTERNAL MODULE: ./src/github/markdown.ts
var markdown = __webpack_require__(5566);
;// CONCATENATED MODULE: ./src/github/review.ts
// Fixes as review suggestions on a pull request.









/** GitHub throttles larger reviews, and takes 65,536 characters in a comment. */
const MAX_COMMENTS = 30;
const MAX_BODY = 60_000;
const MARK = /<!-- gotoolchain:(\w+) -->/;
/** Posts one review. Whatever goes wrong costs a notice and leaves the verdict alone. */
async function suggest(verdict, changes, context) {
    const { api, event } = changes;
    const { log } = context;
    if (verdict.fixes.length === 0)
        return;
    if (!event?.pull) {
        return log.info('fix-suggest: this is not a pull request, so there is no review.');
    }
    try {
        const pull = `pulls/${event.pull.number}`;
        const possible = suggestions(verdict, await changes.onGitHub(), context.repository);
        const earlier = possible.length > 0 ? await api.list(`${pull}/comments`) : [];
        const posted = new Set(earlier.map(({ body }) => MARK.exec((0,src_json/* textOf */.b6)(body))?.[1]));
        let comments = [];
        for (const parts of possible) {
            const fresh = parts.filter(({ body }) => !posted.has(MARK.exec(body)?.[1]));
            if (comments.length + fresh.length <= MAX_COMMENTS)
                comments = comments.concat(fresh);
        }
        if (comments.length > 0) {
            // The list of files is of the pull request as it is now, whose lines may not be ours.
            const now = await api.get(pull).catch(() => undefined);
            if ((0,src_json/* isRecord */.u4)(now) && (0,src_json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return log.info('fix-suggest: the pull request has moved on, so its next run will review it.');
            }
            const body = `\`go fix\` suggests ${(0,words/* count */.U9)(comments.length, 'change')}. The job's summary has all findings.`;
            await api.post(`${pull}/reviews`, {
                commit_id: event.head,
                event: 'COMMENT',
                body,
                comments,
            });
        }
        const outside = verdict.fixes.length - possible.length;
        const rest = outside > 0 ? `; ${(0,words/* count */.U9)(outside, 'fix reaches', 'fixes reach')} outside the diff` : '';
        log.info(`fix-suggest: posted ${(0,words/* count */.U9)(comments.length, 'new suggestion')}${rest}`);
    }
    catch (error) {
        if (!(error instanceof http/* Unavailable */.$P))
            throw error;
        const why = error.detail.status === 422
            ? 'The pull request may have moved on; its next run will try again.'
            : 'The token needs pull-requests: write, which forks do not get, and a rate limit to spare.';
        log.note({
            level: 'notice',
            message: `fix-suggest: no review was posted: ${error.message}. ${why}`,
        });
    }
}
/** The comments for each fix that lies wholly within the pull request's diff. */
function suggestions({ fixes, findings }, diffOf, root) {
    const byKey = new Map(findings.map((finding) => [finding.key, finding]));
    const linesOf = (0,collections/* memoize */.Bj)((file) => (0,diff/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    const ordinalOf = (0,collections/* counter */.hJ)();
    const comment = (change, heading) => {
        const diff = diffOf(change.file);
        const [first, last] = [change.start + 1, change.end];
        const span = typeof diff === 'object' && diff.spans.find((s) => s.first <= first && last <= s.last);
        if (!span)
            return undefined;
        // The mark has no line number, so that later pushes do not repeat the suggestion.
        const path = (0,src_files/* relative */.V8)(root, change.file);
        const identity = JSON.stringify([path, change.removed, change.added]);
        const mark = `<!-- gotoolchain:${(0,src_hash/* hashOf */.q)(`${identity}${ordinalOf(identity)}`, 24)} -->`;
        const body = `${mark}\n${heading}\n\n${(0,markdown/* fence */.EU)(change.added.join(''), 'suggestion')}`;
        const range = first < last ? { start_line: first + span.shift, start_side: 'RIGHT' } : {};
        return body.length > MAX_BODY
            ? undefined
            : { path, body, line: last + span.shift, side: 'RIGHT', ...range };
    };
    return fixes.flatMap(({ keys, changes }) => {
        const parts = anchored(changes, linesOf);
        const heading = headingOf(keys.flatMap((key) => byKey.get(key) ?? []), parts.length);
        const comments = parts.map((change) => comment(change, heading));
        return comments.length > 0 && comments.every((c) => c !== undefined) ? [comments] : [];
    });
}
function headingOf(findings, parts) {
    const lines = (0,collections/* unique */.Am)(findings.map(({ analyzer, message }) => `${analyzer}: ${message}`));
    const together = parts > 1 ? `\n\nThis fix has ${parts} parts: apply them together.` : '';
    return `**go fix** ${lines
        .slice(0, 5)
        .map((line) => (0,markdown/* inline */.mG)({ code: line }))
        .join('<br>')}${together}`;
}
/** A suggestion replaces at least one line, so an insertion takes a neighbour along. */
function anchored(changes, linesOf) {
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
        parts.push({ file, start, end, removed, added: (0,diff/* applyChanges */.YF)(removed, shifted) });
    }
    return parts;
}

// EXTERNAL MODULE: ./src/github/summary.ts
var summary = __webpack_require__(2935);
;// CONCATENATED MODULE: ./src/github/gate.ts
// The gate as a step: its log, annotations, summary, review and outputs.













/** Runs the gate, and returns whether the step may pass. */
async function gateStep(gate, log, step) {
    const { options, context } = gate;
    const { workspace, repository } = context;
    const changes = openChanges(context, step.token);
    (0,environment/* setOutputs */.n0)({ 'fix-result': 'error' }); // Stands if the gate itself throws.
    const verdict = await runGate(gate, changes.newLines);
    (0,environment/* setOutputs */.n0)(gateOutputs(verdict, gate, step.temp));
    const group = (title, text) => text && log.detail(title, text);
    group('Findings', findingLines(verdict, workspace).join('\n'));
    group('Diff', formatPatch(verdict.patches, repository));
    group('Files not checked', uncheckedLines(verdict, workspace).join('\n'));
    for (const note of remarks(verdict, options, context))
        log.note(note);
    if (options.suggest)
        await suggest(verdict, changes, context);
    const level = options.check === 'fail' ? 'error' : 'warning';
    const unmarked = await annotate(verdict, level, changes, log, workspace);
    log.info([extent(verdict), ...advice(verdict, options, context)].join('\n'));
    const more = unmarked > 0 ? ` GitHub limits annotations, so the summary has ${unmarked} more.` : '';
    const message = `go fix: ${outcome(verdict)}.${more}`;
    if (verdict.result === 'clean')
        log.info(message);
    else
        log.note({ level, message });
    const reserve = step.report ? summary/* MAX_SUMMARY_BYTES */.Q / 3 : 0;
    (0,summary/* addToSummary */.D)(layOut(verdict, options, context), 'The patch and SARIF files have all findings.', reserve);
    return verdict.result === 'clean' || options.check !== 'fail';
}
/** Annotates problems, then findings, as far as there is room. Returns how many are left over. */
async function annotate(verdict, level, changes, log, workspace) {
    const { problems, findings } = verdict;
    if (verdict.result === 'clean')
        return 0;
    const room = () => Math.max(0, log.room(level) - 1); // One is kept for the conclusion.
    // On a pull request, GitHub reads an annotation's lines as the head commit's.
    const diffOf = changes.event?.pull && (await changes.onGitHub().catch(() => undefined));
    const emit = (note) => {
        const diff = note.file?.endsWith('.go') ? diffOf?.(note.file) : undefined;
        const move = (line) => line && typeof diff === 'object' ? headLine(diff, line) : line;
        log.note({ ...note, line: move(note.line), endLine: move(note.endLine) });
    };
    const shown = problems.slice(0, room());
    for (const problem of shown) {
        emit({
            ...problem,
            level,
            title: 'go fix could not check',
            message: problemText(problem),
        });
    }
    const rest = problems.slice(shown.length).map(problemText);
    if (rest.length > 0)
        log.detail((0,words/* count */.U9)(rest.length, 'more error'), rest.join('\n\n'));
    const marked = spread(findings).slice(0, room());
    for (const finding of marked) {
        const { file, line, endLine, analyzer } = finding;
        const fix = (0,words/* clip */.$Q)(finding.changes.map(formatChange).join('').trimEnd(), 1500);
        const text = `${(0,src_files/* relative */.V8)(workspace, file)}:${line}: ${findingText(finding, verdict)}`;
        emit({ level, file, line, endLine, title: `go fix: ${analyzer}`, message: `${text}\n${fix}` });
    }
    return rest.length + findings.length - marked.length;
}
/** Puts each file's first finding before any file's second, so that few annotations show much. */
function spread(findings) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ file }) => file).values()]
        .flatMap((group) => group.map((finding, turn) => ({ finding, turn })))
        .sort((a, b) => a.turn - b.turn)
        .map(({ finding }) => finding);
}


/***/ }),

/***/ 9663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ Unavailable),
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   Em: () => (/* binding */ request),
/* harmony export */   ci: () => (/* binding */ fetchBytes),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   gB: () => (/* binding */ MAX_ANSWER_BYTES),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7061);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2122);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1557);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9148);
// HTTP for small answers and large downloads alike. The toolkit supplies the runner's proxy
// settings; its own client is not used, since it waits 10 s between tries and 3 minutes on a stall.









const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_RETRY_AFTER_MS = 5000;
const STALL_MS = 15_000;
const MAX_REDIRECTS = 10;
/** The most that an answer held in memory may be. */
const MAX_ANSWER_BYTES = 64 << 20;
/** A source did not deliver. This is never a failed verification, so another source may be tried. */
class Unavailable extends _error_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo {
    detail;
    constructor(message, detail = {}) {
        super(message);
        this.detail = detail;
    }
    /** Whether the source answered that it has no such thing. */
    get notFound() {
        return this.detail.status === 404 || this.detail.status === 410;
    }
}
/** A URL without the parts that may hold a credential. */
function redact(url) {
    return `${url.protocol}//${url.host}${url.pathname}`.replace(/\/$/, '');
}
/** Adds to a URL's path, keeping its credentials and query. */
function join(base, rest) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/+$/, '')}/${rest}`;
    return url;
}
/** Hands an answer to `consume`, starting afresh after a transient fault, even midway. */
async function request(url, options, consume) {
    if (url.protocol === 'file:')
        return consume(openFile(url));
    let stalls = 0;
    for (let attempt = 0;; attempt++) {
        const done = new AbortController();
        try {
            return await consume(await follow(url, options, done));
        }
        catch (error) {
            if (!(error instanceof Unavailable))
                throw error;
            const { transient, stalled, unsent, wait = 0 } = error.detail;
            const delay = RETRY_DELAYS_MS[attempt];
            const hopeless = !transient || wait > MAX_RETRY_AFTER_MS || (stalled && ++stalls > 1);
            const repeatable = options.body === undefined || unsent;
            if (hopeless || !delay || !repeatable || options.signal?.aborted)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(Math.max(delay, wait));
        }
        finally {
            done.abort();
        }
    }
}
/** Reads a whole body of bounded size. */
async function readAll({ url, body }, limit = MAX_ANSWER_BYTES) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        if ((bytes += chunk.length) > limit) {
            throw new Unavailable(`the answer of ${redact(url)} exceeds the limit of ${limit >> 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** Fetches a small answer. */
function fetchBytes(url, options, limit) {
    return request(url, options, (response) => readAll(response, limit));
}
function openFile(url) {
    const file = (0,node_url__WEBPACK_IMPORTED_MODULE_4__.fileURLToPath)(url);
    const info = (0,_files_js__WEBPACK_IMPORTED_MODULE_7__/* .stat */ .w6)(file);
    if (!info?.isFile())
        throw new Unavailable(`${redact(url)}: no such file`, { status: 404 });
    const body = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file, { highWaterMark: 1 << 20 });
    return { url, body, length: info.size, headers: {} };
}
async function follow(start, options, done) {
    for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const response = await inTime(url, send(url, options, done), options.patienceMs);
        const { statusCode: status = 0, headers } = response;
        if (status === 200) {
            const length = Number(headers['content-length']) || undefined;
            return { url, body: watch(url, response), length, headers };
        }
        response.destroy();
        const redirected = [301, 302, 303, 307, 308].includes(status) && options.body === undefined;
        if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
            throw new Unavailable(`${redact(url)} answered ${status} ${(node_http__WEBPACK_IMPORTED_MODULE_1___default().STATUS_CODES)[status] ?? ''}`, {
                status,
                transient: status >= 500 || status === 408 || status === 429,
                wait: 1000 * Number(headers['retry-after']) || 0,
            });
        }
        const next = new URL(headers.location, url);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new Unavailable(`${redact(url)} redirects to the insecure ${redact(next)}`);
        }
        url = next;
    }
    throw new Unavailable(`${redact(start)} redirects more than ${MAX_REDIRECTS} times`);
}
/** A client keeps the first agent that it makes, which serves only one protocol. */
const clientFor = (0,_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)(() => new _actions_http_client__WEBPACK_IMPORTED_MODULE_5__/* .HttpClient */ .Qq('setup-gotoolchain', [], { keepAlive: true }));
function send(url, options, done) {
    return new Promise((resolve, reject) => {
        const authorization = options.authorize?.(url);
        const bare = Object.assign(new URL(url), { username: '', password: '' });
        const outgoing = (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_2___default()) : (node_http__WEBPACK_IMPORTED_MODULE_1___default())).request(bare, {
            method: options.body === undefined ? 'GET' : 'POST',
            agent: clientFor(url.protocol).getAgent(bare.href),
            headers: {
                'user-agent': 'setup-gotoolchain',
                ...options.headers,
                ...(authorization && { authorization }),
            },
            signal: options.signal,
        });
        // A request that has finished counts as destroyed, so this leaves its connection for reuse.
        done.signal.addEventListener('abort', () => outgoing.destroy());
        outgoing.on('error', (error) => {
            // Without a socket nothing was sent: a proxy's tunnel failed, or Node 24 would not take it.
            reject(outgoing.socket ? error : unavailable(url, error, true));
        });
        outgoing.on('response', resolve).end(options.body);
    });
}
/** Times only the waits for the network, so that a slow consumer is not taken for a stall. */
async function* watch(url, response) {
    const chunks = response[Symbol.asyncIterator]();
    for (;;) {
        const { done, value } = await inTime(url, chunks.next());
        if (done)
            return;
        yield value;
    }
}
async function inTime(url, step, limitMs = STALL_MS) {
    let timer;
    const stall = new Promise((_, reject) => {
        timer = setTimeout(() => {
            const message = `${redact(url)} sent nothing for ${limitMs / 1000} s`;
            reject(new Unavailable(message, { transient: true, stalled: true }));
        }, limitMs);
    });
    try {
        return await Promise.race([step, stall]);
    }
    catch (error) {
        throw error instanceof Unavailable ? error : unavailable(url, error);
    }
    finally {
        clearTimeout(timer);
    }
}
function unavailable(url, error, unsent = false) {
    const code = (0,_error_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error);
    const untrusted = /CERT|SIGNATURE/.test(code);
    const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
    return new Unavailable(`${redact(url)}: ${(0,_error_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error) || code}${hint}`, {
        transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
        unsent,
    });
}


/***/ })

};
