export const id = 162;
export const ids = [162];
export const modules = {

/***/ 5162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fixStep: () => (/* binding */ fixStep)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var base_error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./node_modules/strip-json-comments/index.js
var strip_json_comments = __webpack_require__(6765);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/go/goroot.ts
var go_goroot = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/fix/plan/analyzers.ts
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
/** The analyzers among the flags that a fix tool prints for `-flags`. */
function parseAnalyzers(json) {
    return (0,base_json/* recordsOf */.M$)((0,base_json/* parseJson */.qF)(json))
        .filter(({ Name, Usage }) => (0,base_json/* textOf */.b6)(Usage).replaceAll('"', '') === `enable ${(0,base_json/* textOf */.b6)(Name)} analysis`)
        .map(({ Name }) => (0,base_json/* textOf */.b6)(Name));
}
/** Asks a toolchain for its analyzers. */
async function listAnalyzers({ goroot, toolchain }, env) {
    const args = ['tool', 'fix', '-flags'];
    const { status, stdout, stderr } = await (0,go_goroot/* runGo */.aC)(goroot, args, goroot, (0,go_goroot/* plain */.pj)(env));
    if (status !== 0)
        throw new base_error/* UserError */.yo(`${toolchain.name} cannot list its analyzers: ${stderr}`);
    return parseAnalyzers(stdout);
}
/** Applies a list like "any rangeint" or "-omitzero" to the analyzers that `owner` has. */
function chooseAnalyzers(list, known, owner) {
    const notes = [];
    const resolve = (name) => {
        const found = known.find((candidate) => analyzers_canonicalName(candidate.toLowerCase()) === analyzers_canonicalName(name));
        if (found)
            return [found];
        if (!NOT_IN_EVERY_RELEASE.has(name)) {
            throw new base_error/* UserError */.yo(`fix-analyzers: ${owner} has no analyzer ${(0,words/* quote */.hD)(name)}.${(0,words/* didYouMean */.au)(name, known)} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`);
        }
        notes.push({
            level: 'notice',
            message: `fix-analyzers: ${owner} has no ${name}; skipped.`,
        });
        return [];
    };
    const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
    const off = (0,collections/* unique */.Am)(list.filter((name) => name.startsWith('-')).flatMap((n) => resolve(n.slice(1))));
    const named = (0,collections/* unique */.Am)(wanted.flatMap(resolve));
    const onlyNamed = wanted.length > 0 && !list.includes('all');
    const enabled = (onlyNamed ? named : known).filter((name) => !off.includes(name)).sort();
    if (enabled.length === 0) {
        throw new base_error/* UserError */.yo(`fix-analyzers leaves ${owner} nothing to run. Name an analyzer it has.`);
    }
    const flags = onlyNamed
        ? enabled.map((name) => `-${name}`)
        : off.sort().map((n) => `-${n}=false`);
    return { flags, enabled, notes };
}

;// CONCATENATED MODULE: ./src/fix/judge/baseline.ts
// The baseline file: how many findings are tolerated, per file and analyzer. It has no line numbers, so
// edits elsewhere in a file do not disturb it.







const VERSION = 1;
/** What identifies a count. */
function keyOf({ file, analyzer }) {
    return `${file}\0${analyzers_canonicalName(analyzer)}`;
}
/** Parses a baseline file. `name` is what messages call it. */
function parseBaseline(bytes, name) {
    const damaged = (cause) => new base_error/* UserError */.yo(`The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`);
    const text = (0,base_files/* decode */.D4)(bytes);
    let json;
    try {
        json = (0,base_json/* parseJson */.qF)((0,strip_json_comments/* default */.A)(text, { trailingCommas: true }));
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
    // The first release wrote no targets, and skips them when it reads.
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
function formatBaseline(allowances) {
    const sorted = allowances.toSorted((a, b) => byText(keyOf(a), keyOf(b)));
    const table = (entries, value) => Object.fromEntries(Array.from(groupBy(entries, ({ file }) => file), ([file, group]) => [
        file,
        Object.fromEntries(group.map((e) => [canonicalName(e.analyzer), value(e)])),
    ]));
    const alike = [...groupBy(sorted, ({ seenBy }) => seenBy.join()).values()];
    const usual = alike.sort((a, b) => b.length - a.length)[0]?.[0].seenBy ?? [];
    const exceptions = sorted.filter(({ seenBy }) => seenBy.join() !== usual.join());
    const files = exceptions.length > 0 ? table(exceptions, ({ seenBy }) => seenBy) : undefined;
    const targets = usual.length > 0 || files ? { default: usual, files } : undefined;
    const findings = table(sorted, ({ count }) => count);
    return `${JSON.stringify({ version: VERSION, findings, targets }, null, 2)}\n`;
}

// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
;// CONCATENATED MODULE: ./src/fix/run/model.ts
// What the gate finds, and the runs that find it. Paths are absolute.
/** The files that a run checked. After a problem, none can be relied on. */
function checkedBy({ plan, packages, problems }) {
    if (problems.length > 0)
        return [];
    return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}
/** Whether a run had anything to work on. */
function hadWork({ packages, problems }) {
    return packages.length + problems.length > 0;
}

// EXTERNAL MODULE: ./src/go/constraint.ts
var constraint = __webpack_require__(6811);
// EXTERNAL MODULE: ./src/go/platform.ts
var platform = __webpack_require__(259);
// EXTERNAL MODULE: ./src/go/source.ts
var go_source = __webpack_require__(6401);
// EXTERNAL MODULE: ./src/go/ports.ts
var go_ports = __webpack_require__(1710);
;// CONCATENATED MODULE: ./src/fix/plan/targets.ts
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
    throw new base_error/* UserError */.yo(`${origin}: ${(0,words/* quote */.hD)(text)} is not a GOOS/GOARCH pair.${(0,words/* didYouMean */.au)(guess, ports.map(platform/* platformName */.$r))} \`go tool dist list\` shows them all.`);
}
/** The targets that must build whole: those in fix-targets, where `auto` stands for the default. */
function namedTargets(list, fallback, ports) {
    return (0,collections/* unique */.Am)((list.length > 0 ? list : ['auto']).map((text) => text === 'auto'
        ? parseTarget((0,platform/* platformName */.$r)(fallback), ports, 'GOOS and GOARCH')
        : parseTarget(text, ports, 'fix-targets')));
}
/**
 * Gives each file one of its ports. Each port costs a build of the standard library, so this takes
 * the fewest in all, and prefers those that are `inUse`. Then it takes the fewest for each package.
 */
function assignPorts(files, ports, inUse) {
    const narrow = (list, wanted) => list.map(({ file, ports: possible }) => {
        const fitting = possible.filter((port) => wanted.has(port));
        return { file, ports: fitting.length > 0 ? fitting : possible };
    });
    const fewest = (list) => narrow(list, new Set((0,go_ports/* fewestPorts */.np)(ports, list.map((one) => one.ports))));
    const packages = (0,collections/* groupBy */.$z)(fewest(narrow(files, inUse)), ({ file }) => external_node_path_default().dirname(file));
    const byPort = (0,collections/* groupBy */.$z)([...packages.values()].flatMap(fewest), (one) => one.ports[0]);
    return new Map(ports
        .filter((port) => byPort.has(port))
        .map((port) => [port, (byPort.get(port) ?? []).map(({ file }) => file)]));
}

;// CONCATENATED MODULE: ./src/fix/run/problems.ts
// Saying why code could not be checked, and what to do about it.


/** What a complaint means for the user. */
function explain({ packageId, kind, text, culprit }, where, context, analyzers = []) {
    const { cmd, target } = where;
    const targets = [(0,platform/* platformName */.$r)(target)];
    if (kind === 'crash') {
        const name = analyzers.find((a) => a === culprit) ?? analyzers.find((a) => a.startsWith(culprit ?? '?'));
        const who = name ? `The ${name} analyzer of ${cmd.go.toolchain.name}` : 'An analyzer';
        const remedy = `Turn it off with \`fix-analyzers: -${name ?? 'NAME'}\`, or try a later fix-go-version.`;
        return { targets, message: `${who} crashed on ${packageId}: ${text}\n${remedy}` };
    }
    const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
    const file = name === undefined ? undefined : cmd.fromGoPath(name);
    const place = file && (0,base_files/* isFile */.fo)(file) ? { file, line: Number(line) } : {};
    const what = packageId && name
        ? `${packageId} does not compile`
        : `Cannot check ${packageId || cmd.module.file.name}`;
    const remedy = REMEDIES.find(([cause]) => cause.test(text))?.[1] ?? buildRemedy(text, where, context);
    return { ...place, targets, message: `${what}:\n${text}\n${remedy}`.trimEnd() };
}
const REMEDIES = [
    [/requires go >=/, 'Set fix-go-version to a Go that is new enough.'],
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
    [
        /module lookup disabled|reading https?:|terminal prompts disabled|dial tcp/,
        'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.',
    ],
];
/** Code that builds elsewhere fails here if it needs cgo, or if it is not meant for this target. */
function buildRemedy(text, { cmd, target }, { host, settings }) {
    if (!/undefined|build constraints exclude/.test(text))
        return '';
    const name = (0,platform/* platformName */.$r)(target);
    const isNative = name === (0,platform/* platformName */.$r)(host);
    const elsewhere = isNative
        ? ''
        : ` If the package is not meant for ${name}, give it a build constraint, or leave it out with fix-exclude.`;
    if (cmd.build(target).cgo)
        return elsewhere.trim();
    if (settings.get('CGO_ENABLED')) {
        return `Cgo is off, since CGO_ENABLED is 0. If the code needs cgo, set it to 1.${elsewhere}`;
    }
    return isNative
        ? 'Cgo is off, since there is no C compiler on PATH. If the code needs cgo, install gcc or clang.'
        : `Cgo is off for this target. If the code needs cgo, set CGO_ENABLED=1 and CC to a C compiler for it.${elsewhere}`;
}

// EXTERNAL MODULE: ./src/fix/run/findings.ts + 2 modules
var run_findings = __webpack_require__(9457);
// EXTERNAL MODULE: ./src/fix/run/gofix.ts + 1 modules
var gofix = __webpack_require__(5828);
;// CONCATENATED MODULE: ./src/fix/run/target.ts
// Checking one module for one target.






/** Checks a module for a target that must build whole. */
function checkTarget(plan, target, runner) {
    return withListing(plan, target, plan.inScope, runner, async (listing) => {
        const dirs = new Set((0,plan_packages/* dirsOf */.__)(plan.files));
        const packages = listing.packages.filter(({ dir }) => dirs.has(dir));
        const result = await checkPackages(plan, listing, packages, runner);
        if (result.problems.length === 0 || result.findings.length > 0)
            return result;
        // A package that does not load hides the findings of all others.
        const broken = await (0,plan_packages/* loadErrors */.Gn)(listing, packages).catch(() => new Map());
        const healthy = packages.filter(({ dir }) => !broken.has(dir));
        if (healthy.length === packages.length)
            return result;
        const { findings, problems } = await checkPackages(plan, listing, healthy, runner);
        return { ...result, findings, problems: result.problems.concat(problems) };
    });
}
/** Lists the packages of some files and checks them. What the go command refuses is a problem. */
async function withListing(plan, target, files, { context }, check) {
    try {
        return await check(await (0,plan_packages/* listPackages */.Ad)(plan.cmd, target, files));
    }
    catch (error) {
        const listing = { cmd: plan.cmd, target, packages: [], buildFlags: [], patterns: () => [] };
        return { ...emptyResult(plan, listing, []), problems: [refusal(error, listing, context)] };
    }
}
/** Runs `go fix` on some of a listing's packages. */
async function checkPackages(plan, listing, packages, { context, sources }) {
    const result = emptyResult(plan, listing, packages);
    if (packages.length === 0)
        return result;
    try {
        const { results, complaints } = await (0,gofix/* goFix */.W)(listing, packages, plan.flags);
        const { findings, problems } = (0,run_findings/* readFindings */.R)(results, listing, packages, sources);
        const analyzers = complaints.some(({ kind }) => kind === 'crash') ? await plan.analyzers() : [];
        return {
            ...result,
            findings: findings.filter(({ file }) => plan.files.has(file)),
            problems: problems.concat(complaints.map((c) => explain(c, listing, context, analyzers))),
        };
    }
    catch (error) {
        return { ...result, problems: [refusal(error, listing, context)] };
    }
}
function emptyResult(plan, listing, packages) {
    const target = (0,platform/* platformName */.$r)(listing.target);
    return { plan, target, listing, packages, findings: [], problems: [] };
}
function refusal(error, listing, context) {
    if (!(error instanceof base_error/* UserError */.yo))
        throw error;
    return explain({ packageId: '', kind: 'error', text: error.message }, listing, context);
}

;// CONCATENATED MODULE: ./src/fix/run/auto.ts
// `fix-targets: auto`. A target that the user did not name owes nothing to the rest of the module.
// It checks only the packages that have a file for it, and if one does not build, another is tried.








/** Loading costs milliseconds, but each attempt to compile may have to build the standard library. */
const MAX_COMPILE_FAILURES = 3;
/** Checks the files that the `named` runs do not build. `unbuilt` are those that it could not. */
async function checkOtherTargets({ checks, ports: allPorts }, named, runner, checkEach) {
    const ports = (0,go_ports/* crossPorts */.nl)(allPorts);
    const builtBy = (runs) => new Set(runs.flatMap(({ packages }) => packages.flatMap(({ files }) => files)));
    const built = builtBy(named);
    let pending = checks
        .filter((plan) => named.some((run) => run.plan === plan && !isRefused(run)))
        .flatMap((plan) => [...plan.files]
        .filter((file) => !built.has(file))
        .map(go_source/* readHeader */.ay)
        .filter(({ generated, cgo }) => !generated && !cgo)
        .map((header) => ({
        plan,
        file: header.path,
        ports: ports.filter((port) => (0,go_source/* includes */.mK)(plan.cmd.build(port), header)),
    })));
    const left = pending;
    let runs = [];
    const failures = [];
    while ((pending = pending.filter((file) => file.ports.length > 0)).length > 0) {
        const inUse = new Set([...named, ...runs].map(({ listing }) => listing.target));
        const assigned = assignPorts(pending, ports, inUse);
        const portOf = new Map([...assigned].flatMap(([port, files]) => files.map((f) => [f, port])));
        const tasks = [...(0,collections/* groupBy */.$z)(pending, ({ plan }) => plan)].flatMap(([plan, inModule]) => [...assigned.keys()]
            .map((target) => ({
            plan,
            target,
            files: inModule.map(({ file }) => file).filter((file) => portOf.get(file) === target),
        }))
            .filter(({ files }) => files.length > 0));
        const failed = new Map();
        runs = runs.concat(await checkEach(tasks, (task) => checkAdded(task, runner, (all) => failed.set(task, all))));
        for (const task of tasks)
            for (const one of failed.get(task) ?? [])
                failures.push(one);
        // What fails on one port of a system mostly fails on its others too.
        const done = builtBy(runs);
        pending = pending
            .filter(({ file }) => !done.has(file))
            .map((one) => {
            const inPackage = failures.filter(({ pkg }) => pkg.dir === external_node_path_default().dirname(one.file));
            const tried = inPackage.filter(({ pkg }) => pkg.files.includes(one.file));
            const hopeless = tried.filter(({ loaded }) => loaded).length >= MAX_COMPILE_FAILURES;
            const isWorthTrying = (port) => port !== portOf.get(one.file) &&
                !tried.some(({ listing }) => listing.target.goos === port.goos);
            return { ...one, ports: hopeless ? [] : one.ports.filter(isWorthTrying) };
        });
    }
    const checked = builtBy([...named, ...runs]);
    const unbuilt = new Map();
    for (const { file } of left.filter((one) => !checked.has(one.file))) {
        const tried = failures.filter(({ pkg }) => pkg.files.includes(file));
        const failure = tried.find((one) => isAtFault(one, checked)) ?? tried[0];
        if (failure)
            unbuilt.set(file, failure);
    }
    return { runs, unbuilt };
}
/** Whether the go command would not even list the module, as it will not for any other target. */
function isRefused({ packages, problems }) {
    return packages.length === 0 && problems.length > 0;
}
/** Checks the packages of `files`. Those that do not build go to `report`, not into the result. */
function checkAdded({ plan, target, files }, runner, report) {
    return withListing(plan, target, new Set(files), runner, async (listed) => {
        // No other step builds for this target, so its standard library may as well be a quick build.
        const buildFlags = [...listed.buildFlags, `-gcflags=all=${plan_packages/* QUICK_BUILD */.ZJ}`];
        const listing = { ...listed, buildFlags };
        const { packages } = listing;
        const whole = await checkPackages(plan, listing, packages, runner);
        if (whole.problems.length === 0)
            return whole;
        const errors = await (0,plan_packages/* loadErrors */.Gn)(listing, packages);
        const results = [];
        const failures = [];
        for (const pkg of packages) {
            const text = errors.get(pkg.dir);
            const alone = text !== undefined || packages.length === 1
                ? whole
                : await checkPackages(plan, listing, [pkg], runner);
            const problems = text === undefined
                ? alone.problems
                : [explain({ packageId: pkg.importPath, kind: 'error', text }, listing, runner.context)];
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
 * Whether a failure is the code's fault, and not just a sign that the package is not meant for the
 * target. It is not if the error lies in code that builds elsewhere, or if cgo would be needed.
 */
function isAtFault({ pkg, problems, listing }, checked) {
    const withCgo = { ...listing.cmd.build(listing.target), cgo: true };
    const needsCgo = pkg.ignored.map(go_source/* readHeader */.ay).some((file) => file.cgo && (0,go_source/* includes */.mK)(withCgo, file));
    return problems.some(({ file, message }) => {
        if (/build constraints exclude|cgo is not enabled/.test(message))
            return false;
        return file === undefined || (pkg.files.includes(file) && !checked.has(file) && !needsCgo);
    });
}

;// CONCATENATED MODULE: ./src/fix/judge/compare.ts
// Comparing a run's findings with the baseline.




/** What the first release called findings in a package whose //line directives it could not follow. */
const UNNAMED = 'fix';
/** Compares. `root` is the repository's. */
function compareWithBaseline(findings, baseline, root, sightOf) {
    const allowed = new Map(baseline.map((entry) => [keyOf(entry), entry]));
    const placeOf = (finding) => {
        const file = (0,base_files/* relative */.V8)(root, finding.file);
        const analyzer = allowed.has(keyOf({ file, analyzer: UNNAMED })) ? UNNAMED : finding.analyzer;
        return { file, analyzer };
    };
    const groups = (0,collections/* groupBy */.$z)(findings, (finding) => keyOf(placeOf(finding)));
    for (const [key, [first]] of groups) {
        if (!allowed.has(key))
            allowed.set(key, { ...placeOf(first), count: 0, seenBy: [] });
    }
    const result = { excess: [], rose: [], fell: [], kept: [], current: [] };
    for (const [key, entry] of allowed) {
        const found = groups.get(key) ?? [];
        const move = { ...entry, now: found.length };
        const sight = sightOf(external_node_path_default().join(root, entry.file), entry.analyzer);
        const seesAll = entry.count === 0 || seesAllOf(entry, move.now, sight);
        if (move.now > entry.count)
            result.rose.push(move);
        else if (move.now < entry.count && seesAll)
            result.fell.push(move);
        else if (move.now < entry.count && sight !== 'removed' && sight.targets.length > 0) {
            result.kept.push(move);
        }
        const count = seesAll ? move.now : Math.max(move.now, entry.count);
        const seenBy = seesAll ? witnesses(found) : together(entry.seenBy, found);
        if (count > 0)
            result.current.push({ ...entry, count, seenBy });
    }
    const risen = new Set(result.rose.flatMap((entry) => groups.get(keyOf(entry)) ?? []));
    result.excess = findings.filter((finding) => risen.has(finding));
    return result;
}
/** Whether a run would have seen every finding that an entry counts. */
function seesAllOf({ count, seenBy }, now, sight) {
    if (sight === 'removed')
        return true;
    const { targets, wholePackage } = sight;
    if (seenBy.length === 0)
        return targets.length > 0 && (wholePackage || now >= count);
    return seenBy.some((item) => item.split(' ').every((target) => targets.includes(target)));
}
/** The targets that report all of these findings, or if none does, all that report any. */
function witnesses(findings) {
    const all = (0,collections/* unique */.Am)(findings.flatMap(({ targets }) => targets)).sort();
    const alone = all.filter((target) => findings.every(({ targets }) => targets.includes(target)));
    return alone.length > 0 ? alone : [all.join(' ')];
}
/** Another target's findings may be other ones, so from now on it takes both to lower the count. */
function together(seenBy, found) {
    const [also] = found.length > 0 ? witnesses(found) : [];
    if (!also)
        return seenBy;
    return (0,collections/* unique */.Am)(seenBy.map((item) => (0,collections/* unique */.Am)(`${item} ${also}`.split(' ')).sort().join(' ')));
}

;// CONCATENATED MODULE: ./src/fix/judge/remedy.ts
// The smallest change of inputs that would check a file which build constraints leave out.





/** Every combination of tags is tried, so there is a limit. */
const MAX_TAGS = 6;
/** For example "add integration to fix-tags". With `auto`, any port is as good as already there. */
function wayToCheck(header, cmd, { targets, ports }, auto) {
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
            if (!(0,go_source/* includes */.mK)(changed, header))
                continue;
            const steps = [
                added.length > 0 && `add ${added.join(' ')} to fix-tags`,
                removed.length > 0 && `run once without the tag ${removed.join(' ')}`,
                i >= targets.length && !auto && `add ${(0,platform/* platformName */.$r)(build)} to fix-targets`,
                release > build.release && `set fix-go-version to 1.${release}`,
            ];
            return steps.filter(Boolean).join(', and ') || undefined;
        }
    }
    const needsCgo = builds
        .slice(0, targets.length)
        .some((b) => (0,go_source/* includes */.mK)({ ...b, cgo: true }, header));
    return needsCgo ? 'turn cgo on, with CGO_ENABLED=1 and a C compiler' : undefined;
}
/** All subsets, the smallest first. */
function subsets(items) {
    return items
        .reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]])
        .sort((a, b) => a.length - b.length);
}

;// CONCATENATED MODULE: ./src/fix/judge/coverage.ts
// What a survey did not look at. Green means checked, so this has to be said.












/** A gate that looked at nothing must not pass, unless nothing changed that it could look at. */
function nothingChecked({ plan, runs }) {
    if (plan.touched || runs.some(hadWork))
        return [];
    const where = plan.targets.length > 0 ? ` for ${plan.targets.map(platform/* platformName */.$r).join(', ')}` : '';
    const message = `There are no packages to check${where}. Look at fix-targets, fix-tags and fix-exclude.`;
    return [{ message, targets: [] }];
}
/** What `auto` could not build: the code's own faults as problems, and the rest as notices. */
function unbuiltPackages({ runs, unbuilt }, workspace) {
    const checked = new Set(runs.flatMap(checkedBy));
    const all = (0,collections/* unique */.Am)(unbuilt.values());
    const failures = all.filter((failure) => isAtFault(failure, checked));
    const others = all.filter((failure) => !failures.includes(failure));
    const notes = Array.from((0,collections/* groupBy */.$z)(others, ({ pkg }) => pkg.dir), ([dir, group]) => {
        const [, cause = ''] = group[0].problems[0]?.message.split('\n') ?? [];
        const targets = group.map(({ target }) => target).join(', ');
        const message = `fix-targets: ${(0,base_files/* relative */.V8)(workspace, dir)} does not build for ${targets}, so its files for that are not checked: ${(0,words/* clip */.$Q)(cause, 300)}`;
        return { level: 'notice', message };
    });
    return { failures, problems: failures.flatMap(({ problems }) => problems), notes };
}
/** The Go files that no target built. */
function uncheckedFiles(survey, auto) {
    const { plan, runs, unbuilt } = survey;
    const checked = new Set(runs.flatMap(checkedBy));
    return plan.checks.flatMap(({ cmd, files }) => [...files]
        .filter((file) => !checked.has(file))
        .map(go_source/* readHeader */.ay)
        .filter(({ generated }) => !generated)
        .map((header) => {
        const { path: file, cgo, goBuild } = header;
        const failure = unbuilt.get(file);
        if (failure)
            return { file, why: `its package does not build for ${failure.target}` };
        if (cgo)
            return { file, why: 'uses cgo, which go fix skips' };
        const why = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        if (goBuild?.text === 'ignore' || isToolList(header, survey)) {
            return { file, why, neverBuilt: true };
        }
        return { file, why, remedy: wayToCheck(header, cmd, plan, auto) };
    }));
}
/** A tools.go has a tag and only imports. They are of programs, so it does not build with that tag. */
function isToolList({ path: file, goBuild }, { sources }) {
    if (!goBuild || !/^\w+$/.test(goBuild.text) || !(0,constraint/* isUserTag */.Kx)(goBuild.text))
        return false;
    const code = (0,go_source/* codeOnly */.KX)(sources(file).text);
    return code.slice((0,go_source/* endOfImports */.Rn)(code)).trim() === '';
}
/** The git submodules and hidden modules below the working directory. */
function uncheckedModules({ plan }, { dir, tree }) {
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
            remedy: 'check it with working-directory, or list it in go.work',
        })),
        ...submodules
            .filter((top) => matters(top) && hasGo(top))
            .map((file) => ({
            file,
            why: 'a git submodule',
            remedy: `add ./${(0,base_files/* relative */.V8)(dir, file)}/... to fix-packages`,
        })),
    ];
}
/** One leg of a matrix sees only some files, targets and analyzers, and may not speak for the rest. */
async function sightOf({ plan, runs, }) {
    const suites = new Map();
    for (const one of plan.checks)
        suites.set(one, (await one.analyzers()).map(analyzers_canonicalName));
    const checks = (0,collections/* groupBy */.$z)(runs.flatMap((run) => checkedBy(run).map((file) => ({ file, run }))), ({ file }) => file);
    const missed = (0,collections/* groupBy */.$z)(plan.checks.flatMap(({ module }) => module.files).filter((file) => !checks.has(file)), (file) => external_node_path_default().dirname(file));
    const isNeverChecked = ({ generated, cgo, goBuild }) => generated || cgo || goBuild?.text === 'ignore';
    return (file, analyzer) => {
        // Outside the run's scope, a file may be absent only because the checkout is sparse.
        const isInScope = () => plan.modules.some(({ module }) => (0,base_files/* within */.ux)(module.root, file) && plan.scope.selects(module, external_node_path_default().dirname(file)));
        if (!(0,base_files/* stat */.w6)(file) && !plan.scope.excludes(file) && isInScope())
            return 'removed';
        const ran = (checks.get(file) ?? []).filter(({ run }) => analyzer === UNNAMED || suites.get(run.plan)?.includes(analyzers_canonicalName(analyzer)));
        return {
            targets: ran.map(({ run }) => run.target),
            wholePackage: (missed.get(external_node_path_default().dirname(file)) ?? []).map(go_source/* readHeader */.ay).every(isNeverChecked),
        };
    };
}

// EXTERNAL MODULE: ./src/git/changes.ts
var git_changes = __webpack_require__(977);
;// CONCATENATED MODULE: ./src/fix/judge/filter.ts
// Which findings count: those beyond the baseline and, under fix-only-new, on changed lines.





/** Prepares the filters. The changes are looked up only when there are findings to judge. */
function createFilter({ options, context, findChanges }, survey, allowances) {
    const sight = (0,collections/* once */.Oo)(() => sightOf(survey));
    const unknown = (error) => {
        if (error instanceof git_changes/* UnknownChanges */.S)
            return error;
        throw error;
    };
    return async (all) => {
        const baseline = allowances && compareWithBaseline(all, allowances, context.repository, await sight());
        const excess = baseline?.excess ?? all;
        const result = {
            findings: excess,
            tolerated: all.length - excess.length,
            old: 0,
            baseline,
            notes: [],
        };
        if (!options.onlyNew || excess.length === 0)
            return result;
        const changes = await findChanges().catch(unknown);
        if (changes instanceof git_changes/* UnknownChanges */.S) {
            const doubt = `the changes are unknown: ${changes.message}`;
            const message = `fix-only-new: every finding counts, since ${doubt}`;
            return { ...result, doubt, notes: [{ level: 'warning', message }] };
        }
        const findings = excess.filter(({ file, line, endLine }) => changes.isNew(file, line, endLine));
        const guessed = findings.find(({ file }) => changes.isGuess(file));
        const doubt = guessed &&
            `GitHub gives no diff of ${(0,base_files/* relative */.V8)(context.workspace, guessed.file)}. Check out with "fetch-depth: 0".`;
        return { ...result, findings, old: excess.length - findings.length, doubt };
    };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/go/outline.ts
// The comments of a Go file, and the lines that its statements and declarations span. Brackets and
// Go's rule for semicolons are enough to tell, so this needs no grammar.

/** Comments, literals, words, `++` and `--`, and every other character by itself. */
function* tokens(source) {
    const start = /(\/[/*]|["'`])|\d\w*\.?|[\w\u0080-\uffff]+|\+\+|--|[^ \t\r]/g;
    let [line, lineStart] = [1, 0];
    for (let match; (match = start.exec(source));) {
        const [, opener] = match;
        if (opener)
            start.lastIndex = (0,go_source/* endOf */.pJ)(source, opener, start.lastIndex);
        const text = source.slice(match.index, start.lastIndex);
        const token = { text: text.trimEnd(), line, column: match.index - lineStart, endLine: line };
        for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0; line++) {
            lineStart = match.index + at + 1;
            if (at < token.text.length)
                token.endLine++;
        }
        if (token.text)
            yield token;
    }
}
/** The keywords after which a line end does not end the statement. */
const UNFINISHED = /^(?:case|chan|const|default|defer|else|for|func|go|goto|if|import|interface|map|package|range|select|struct|switch|type|var)$/;
/** Whether a statement ends if its line ends with this token. */
function endsStatement(text) {
    return /^(?:[\w\u0080-\uffff"'`)\]};]|\+\+|--)/.test(text) && !UNFINISHED.test(text);
}
const newLevel = () => ({ statement: [], element: [], afterComma: [] });
/** Ends nodes at a line, and empties their list. */
function end(nodes, line) {
    for (const node of nodes.splice(0))
        node.endLine = line;
}
function endStatement(level, line) {
    end(level.element, line);
    end(level.statement, line);
    for (const node of level.afterComma.splice(0)) {
        Object.assign(node, { kind: 'continuation', endLine: node.line });
    }
}
/** Makes the node for a line's first token, given the token before it. */
function startNode({ text, line, column }, before, level) {
    const node = { kind: 'item', line, column, endLine: line };
    if (text === 'package')
        return { ...node, kind: 'file', endLine: Infinity };
    if (text === 'case' || text === 'default')
        return (level.clause = { ...node, kind: 'case' });
    if (before === ',')
        level.afterComma.push(node);
    else if (/^[([{:]$/.test(before) || endsStatement(before))
        level.statement.push(node);
    else
        return { ...node, kind: 'continuation' };
    level.element.push(node);
    return node;
}
/** Adds a comment to the last group, or starts a group with it. */
function addComment(groups, { text, ...span }, code) {
    const group = groups.at(-1);
    if (group && !group.codeAfter && span.line <= group.endLine + (group.trailing ? 0 : 1)) {
        group.comments.push(text);
        group.endLine = span.endLine;
    }
    else {
        const codeBefore = code?.endLine;
        groups.push({ ...span, comments: [text], trailing: span.line === codeBefore, codeBefore });
    }
}
/**
 * Outlines Go source in one pass. A line that only continues an expression, as after `&&` or `.`,
 * is a node of that one line. Text that is not valid Go gives some outline, never an error.
 */
function outline(source) {
    const groups = [];
    const nodes = new Map();
    const outer = [];
    let level = newLevel();
    let last;
    let placed = 0;
    for (const token of tokens(source.replace(/^\uFEFF/, ''))) {
        const { text, line } = token;
        if (/^\/[/*]/.test(text)) {
            addComment(groups, token, last);
            continue;
        }
        for (const group of groups.slice(placed))
            group.codeAfter = line;
        placed = groups.length;
        const [before, lastLine] = [last?.text ?? ';', last?.endLine ?? 0];
        const closes = /^[)\]}]$/.test(text);
        if (line > lastLine && endsStatement(before))
            endStatement(level, lastLine);
        if (closes || text === ',')
            end(level.element, lastLine);
        if (level.clause && (closes || text === 'case' || text === 'default')) {
            level.clause.endLine = lastLine;
            level.clause = undefined;
        }
        if (closes)
            level = outer.pop() ?? newLevel();
        else if (line > lastLine)
            nodes.set(line, startNode(token, before, level));
        if (/^[([{]$/.test(text)) {
            outer.push(level);
            level = newLevel();
        }
        last = token;
    }
    if (last)
        endStatement(level, last.endLine);
    return { groups, nodes };
}

;// CONCATENATED MODULE: ./src/fix/judge/ignore.ts
// Comments that turn findings off: golangci-lint's //nolint and Staticcheck's //lint:ignore.



/** Whether a comment is a //nolint for every linter, or for one that is called modernize. */
function isNolint(comment) {
    const text = comment.replace(/^[/ ]+/, '');
    if (/^nolint(?: |$|:all)/.test(text))
        return true;
    if (!text.startsWith('nolint:'))
        return false;
    const [list = ''] = text.slice('nolint:'.length).split('//');
    return list.split(',').some((name) => /^(?:all|modernize)$/i.test(name.trim()));
}
/** A //nolint covers its group's lines, and all of what starts right below it in its column. */
function nolintLines({ groups, nodes }) {
    let furthest = 0;
    const ranges = groups
        .filter((group) => group.comments.some(isNolint))
        .map(({ line, column, endLine, trailing }) => {
        const below = trailing ? undefined : nodes.get(endLine + 1);
        // Ranges nest. Carrying the furthest end along lets one binary search answer for them all.
        furthest = Math.max(furthest, below?.column === column ? below.endLine : endLine);
        return { from: line, to: furthest };
    });
    return (line) => line <= (ranges[(0,collections/* search */.$P)(ranges, ({ from }) => from > line) - 1]?.to ?? 0);
}
/**
 * Whether a name or a glob in a //lint: comment means an analyzer. A name may be in any case. A
 * glob may not, since `ST*` is written for Staticcheck's style checks and not for stringsbuilder.
 */
function names(pattern, analyzer) {
    if (pattern.toLowerCase() === analyzer.toLowerCase())
        return true;
    return /^[\w*?[\]^-]{1,100}$/.test(pattern) && picomatch_default().isMatch(analyzer, pattern);
}
/** The names and globs in a group's //lint:COMMAND comments. One without a reason has none. */
function patternsOf({ comments }, command) {
    return comments.flatMap((comment) => {
        const [, found, list = ''] = /^\/\/lint:(\S+) (\S+) +\S/.exec(comment) ?? [];
        return found === command ? list.split(',') : [];
    });
}
/**
 * The patterns of //lint:ignore comments, by line. Each is for the first line of the code that
 * go/ast's CommentMap gives it to: the code after it, unless it trails other code, or stands right
 * below other code and above a blank line.
 */
function lintIgnoreLines({ groups, nodes }) {
    const items = [...nodes.values()].filter(({ kind }) => kind === 'item');
    const endingAt = (0,collections/* groupBy */.$z)(items, ({ endLine }) => endLine);
    const entries = groups.flatMap((group) => {
        const { line, endLine, trailing, codeBefore = -1, codeAfter = Infinity } = group;
        const ended = endingAt.get(codeBefore)?.[0];
        const hangs = ended && line === codeBefore + 1 && codeAfter > endLine + 1;
        const lines = trailing || hangs ? [codeBefore, ended?.line] : [codeAfter];
        return lines.map((at) => ({ at, patterns: patternsOf(group, 'ignore') }));
    });
    const byLine = (0,collections/* groupBy */.$z)(entries, ({ at }) => at);
    return (line) => byLine.get(line)?.flatMap(({ patterns }) => patterns) ?? [];
}
/** Returns a test of whether a file's comments turn off an analyzer at a line, counted from 1. */
function ignoredBy(source) {
    if (!/nolint|\/\/lint:/.test(source))
        return () => false;
    const file = outline(source);
    const nolint = nolintLines(file);
    const patternsAt = lintIgnoreLines(file);
    const everywhere = file.groups.flatMap((group) => patternsOf(group, 'file-ignore'));
    const inWholeFile = (0,collections/* memoize */.Bj)((analyzer) => everywhere.some((p) => names(p, analyzer)));
    return (line, analyzer) => nolint(line) || inWholeFile(analyzer) || patternsAt(line).some((p) => names(p, analyzer));
}

;// CONCATENATED MODULE: ./src/fix/judge/merge.ts
// Putting the targets' results together.


/** Counts each finding once, with the targets that report it and those that do not. */
function mergeFindings(runs) {
    const reports = (0,collections/* groupBy */.$z)(runs.flatMap(({ findings }) => findings), ({ key }) => key);
    // A target that could not check everything is silent, not opposed.
    const checkers = (0,collections/* groupBy */.$z)(runs.flatMap((run) => checkedBy(run).map((file) => ({ file, target: run.target }))), ({ file }) => file);
    return Array.from(reports.values(), (same) => {
        const [first] = same;
        const variants = (0,collections/* groupBy */.$z)(same, ({ edits }) => JSON.stringify(edits)).values();
        const alternatives = Array.from(variants, ([{ edits }]) => edits).slice(1);
        const targets = (0,collections/* unique */.Am)(same.flatMap((finding) => finding.targets));
        const others = (0,collections/* unique */.Am)((checkers.get(first.file) ?? []).map(({ target }) => target));
        const objectors = others.filter((target) => !targets.includes(target));
        return { ...first, alternatives, targets, objectors };
    }).sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file) || a.line - b.line || (0,collections/* byText */.z4)(a.key, b.key));
}
/** Counts each problem once, with the targets that have it. */
function mergeProblems(problems) {
    return Array.from((0,collections/* groupBy */.$z)(problems, ({ message }) => message).values(), (same) => ({
        ...same[0],
        targets: (0,collections/* unique */.Am)(same.flatMap(({ targets }) => targets)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.message, b.message));
}

// EXTERNAL MODULE: ./src/base/hash.ts
var base_hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/go/list.ts
var list = __webpack_require__(2784);
// EXTERNAL MODULE: ./src/fix/run/cachekey.ts
var cachekey = __webpack_require__(6192);
;// CONCATENATED MODULE: ./src/fix/judge/compile.ts
// Compiling patched packages and their tests through -overlay. Nothing is linked or run, and the
// checkout is not touched.











/** An error that says nothing about the code. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;
const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;
/** Prepares to compile. The same question is put to the go command only once. */
function createCompiler(rewrite, temp, workspace) {
    const answers = new Map();
    const compile = async (listing, packages, findings) => {
        const { cmd, target } = listing;
        const rewrites = await rewrite(findings);
        const Replace = Object.fromEntries(rewrites.map(({ file, copy }) => [cmd.toGoPath(file), copy]));
        const id = (0,base_hash/* hashOf */.q)(JSON.stringify([target, packages.map(({ dir }) => dir), Replace]), 20);
        const overlay = external_node_path_default().join(temp, `${id}.json`);
        if (!answers.has(id)) {
            external_node_fs_default().writeFileSync(overlay, JSON.stringify({ Replace }));
            answers.set(id, listErrors(listing, packages, overlay));
        }
        const copies = new Map(rewrites.map((one) => [one.copy, one]));
        const errors = (await answers.get(id)) ?? [];
        // A package's name need not be the end of its path, so tidying imports can miss one.
        const unused = errors.flatMap(({ text }) => Array.from(text.matchAll(POSITION), ([, , name = '', , message = '']) => {
            const importPath = /^"(.+)" imported (as \S+ )?and not used/.exec(message)?.[1];
            return importPath && copies.get(cmd.fromGoPath(name))?.dropImport(importPath);
        }));
        if (unused.some(Boolean))
            return compile(listing, packages, findings);
        return errors.map((error) => ({
            ...error,
            ...onRealFiles(error.text, listing, copies, workspace),
        }));
    };
    return compile;
}
async function listErrors(listing, packages, overlay) {
    const { cmd, target } = listing;
    const flags = [
        ...['-export', '-test', '-deps', '-buildvcs=false', `-overlay=${overlay}`],
        '-json=ImportPath,Dir,Error',
        ...listing.buildFlags,
        ...(0,cachekey/* reuseFlags */.c)(listing),
        `-gcflags=${plan_packages/* QUICK_BUILD */.ZJ}`,
    ];
    try {
        const errors = (await (0,list/* goListAll */.Cz)(cmd, target, flags, listing.patterns(packages)))
            .filter(({ Error }) => Error)
            .map(({ ImportPath, Dir, Error }) => ({
            packageId: (0,base_json/* textOf */.b6)(ImportPath),
            dir: cmd.fromGoPath((0,base_json/* textOf */.b6)(Dir)),
            text: (0,list/* listedError */.y7)(Error)
                .replace(/^# .*\n/gm, '')
                .trim(),
        }));
        const fault = errors.find(({ text }) => MACHINE_FAULT.test(text) && !text.match(POSITION));
        if (fault)
            throw new base_error/* UserError */.yo(fault.text);
        return errors;
    }
    catch (error) {
        // A fix may import a package of a module that go.mod does not list.
        if (!(error instanceof base_error/* UserError */.yo) || !error.message.includes('updates to go.mod'))
            throw error;
        return [{ packageId: '', dir: cmd.module.root, text: error.message }];
    }
}
/** The compiler names the scratch copies, and counts their lines. */
function onRealFiles(text, { cmd }, copies, workspace) {
    const places = [];
    const real = text.replace(POSITION, (_, indent, name, n, message) => {
        const patched = copies.get(cmd.fromGoPath(name));
        const file = patched?.file ?? cmd.fromGoPath(name);
        const line = (0,base_lines/* originalLine */.Ab)(patched?.changes ?? [], Number(n) - 1) + 1;
        places.push({ file, line });
        return `${indent}${(0,base_files/* relative */.V8)(workspace, file)}:${line}: ${message}`;
    });
    return { text: (0,collections/* unique */.Am)(real.split('\n')).join('\n'), places };
}

;// CONCATENATED MODULE: ./src/fix/judge/edits.ts
// Putting the edits of several fixes together. When two fixes overlap, `go fix` changes nothing in
// their package, however often it is run. This applies the fixes that fit together.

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
/** A file's text after some edits, which are in order and do not overlap. */
function applyEdits(bytes, edits) {
    const kept = (from = 0, to) => bytes.toString('utf8', from, to);
    const pieces = edits.map((edit, i) => kept(edits[i - 1]?.end, edit.start) + edit.text);
    return pieces.join('') + kept(edits.at(-1)?.end);
}

;// CONCATENATED MODULE: ./src/fix/judge/imports.ts
// Analyzers add the imports that a fix needs, and leave it to `go fix` to remove the unused ones.


/** The name by which code refers to an import, going by convention where it has no explicit one. */
function importName(spec) {
    const [, explicit, importPath] = /^\s*(?:import\s+)?(?:([\p{L}\d_.]+)\s+)?"([^"]+)"/u.exec(spec) ?? [];
    return (explicit ??
        importPath
            ?.replace(/[/.]v\d+$/, '')
            .split(/[/-]/)
            .at(-1));
}
/**
 * Removes the imports that the code used before the fixes and no longer does, and those whose paths
 * are known to be `unused`. `after` is formatted, so each import has a line of its own.
 */
function dropUnusedImports(before, after, unused = []) {
    const qualifiers = (code) => new Set(code.replaceAll('...', ' ').match(/(?<![\p{L}\d_.])[\p{L}\d_]+(?=\.)/gu));
    const code = (0,go_source/* codeOnly */.KX)(after);
    const [was, is] = [qualifiers((0,go_source/* codeOnly */.KX)(before)), qualifiers(code)];
    const end = (0,go_source/* endOfImports */.Rn)(code);
    const imports = (0,base_lines/* splitLines */.uz)(after.slice(0, end)).filter((line) => {
        const name = importName(line);
        if (name === undefined)
            return true;
        return !unused.some((path) => line.includes(`"${path}"`)) && (!was.has(name) || is.has(name));
    });
    return imports.join('').replace(/^import \(\s*\)\n/m, '') + after.slice(end);
}

;// CONCATENATED MODULE: ./src/fix/judge/link.ts
// Which lines of a patch belong to which finding. A finding's edits come before imports are tidied
// and the file is formatted, so they do not say this directly.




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
function link_link(findings, patches, sources) {
    const groups = new Groups();
    const owned = new Set();
    const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
    const editsByFile = (0,collections/* groupBy */.$z)(edits, ({ edit }) => edit.file);
    const assign = (finding, change) => {
        groups.join(finding, change);
        owned.add(change);
    };
    for (const { file, changes } of patches) {
        const source = sources(file);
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
            const replaced = (0,run_findings/* replacedBy */._)(edit, sources);
            const addsImport = edit.start <= importsEnd && edit.text.includes('"');
            if (anImport && (addsImport || dropped.some((name) => replaced.includes(name)))) {
                groups.join(finding, anImport);
                for (const change of owned.has(anImport) ? [] : imports)
                    owned.add(change);
            }
            for (const change of touching(edit, changes, source)) {
                assign(finding, change);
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
                assign(finding, change);
        }
    }
    const fixes = new Map();
    const fixOf = (item) => {
        const root = groups.root(item);
        const fix = fixes.get(root) ?? { keys: [], changes: [] };
        fixes.set(root, fix);
        return fix;
    };
    for (const finding of findings)
        fixOf(finding).keys.push(finding.key);
    for (const change of patches.flatMap(({ changes }) => changes)) {
        if (owned.has(change))
            fixOf(change).changes.push(change);
    }
    return [...fixes.values()].filter(({ changes }) => changes.length > 0);
}

// EXTERNAL MODULE: ./src/base/process.ts
var process = __webpack_require__(1524);
// EXTERNAL MODULE: ./src/go/patterns.ts
var patterns = __webpack_require__(1615);
;// CONCATENATED MODULE: ./src/fix/judge/rewrite.ts
// What files look like after some fixes: edited, with imports tidied, and formatted.











/** Prepares to rewrite files into `temp`. The same edits to a file are worked out only once. */
function createRewriter({ plan, sources }, temp, env) {
    const done = new Map();
    const unusedImports = new Map();
    const gorootOf = (file) => plan.checks.find(({ files }) => files.has(file))?.cmd.go.goroot;
    async function format(drafts) {
        for (const [goroot = '', group] of (0,collections/* groupBy */.$z)(drafts, ({ file }) => gorootOf(file))) {
            for (const names of (0,patterns/* inBatches */.o)(group.map(({ copy }) => external_node_path_default().basename(copy)))) {
                // Status 2 is for a file that does not parse. That stays as it is, and will not compile.
                const { status } = await (0,process/* run */.eF)((0,go_goroot/* program */.DM)(goroot, 'gofmt'), ['-w', ...names], {
                    cwd: temp,
                    env,
                });
                if (status !== 0 && status !== 2) {
                    throw new base_error/* UserError */.yo(`gofmt exited with status ${String(status)}.`);
                }
            }
        }
    }
    async function writeCopies(drafts) {
        for (const { file, edits, copy } of drafts) {
            external_node_fs_default().writeFileSync(copy, applyEdits(sources(file).bytes, edits));
        }
        await format(drafts);
        const tidied = drafts.filter(({ file, copy, dropped }) => {
            const formatted = external_node_fs_default().readFileSync(copy, 'utf8');
            const text = dropUnusedImports(sources(file).text, formatted, dropped);
            if (text !== formatted)
                external_node_fs_default().writeFileSync(copy, text);
            return text !== formatted;
        });
        await format(tidied);
    }
    function toRewrite({ file, copy, id, dropped }) {
        const { lines } = sources(file);
        return {
            ...patchTo(file, lines, external_node_fs_default().readFileSync(copy, 'utf8')),
            copy,
            dropImport(importPath) {
                const known = unusedImports.get(id) ?? [];
                if (!known.includes(importPath))
                    unusedImports.set(id, [...known, importPath]);
                return !dropped.includes(importPath);
            },
        };
    }
    return (findings) => {
        const drafts = Array.from(mergeFixes(findings).merged, ([file, edits]) => {
            const id = (0,base_hash/* hashOf */.q)(JSON.stringify([file, edits]), 20);
            const dropped = unusedImports.get(id) ?? [];
            return { file, edits, id, dropped, copy: external_node_path_default().join(temp, `${id}-${dropped.length}.go`) };
        }).filter(({ edits }) => edits.length > 0);
        const fresh = drafts.filter(({ copy }) => !done.has(copy));
        const written = writeCopies(fresh);
        for (const draft of fresh) {
            done.set(draft.copy, written.then(() => toRewrite(draft)));
        }
        return Promise.all(drafts.flatMap(({ copy }) => done.get(copy) ?? []));
    };
}
/** The patch that turns a file into `text`, except that it keeps the file's line ends. */
function patchTo(file, lines, text) {
    const withLF = (line) => line.replace(/\r\n$/, '\n');
    const ending = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n';
    const changes = (0,base_lines/* diffLines */.Pp)(file, lines.map(withLF), (0,base_lines/* splitLines */.uz)(text).map(withLF)).map((change) => ({
        ...change,
        removed: lines.slice(change.start, change.end),
        added: change.added.map((line) => line.replace(/\n$/, ending)),
    }));
    return { file, lines, changes };
}

// EXTERNAL MODULE: ./node_modules/p-map/index.js
var p_map = __webpack_require__(606);
;// CONCATENATED MODULE: ./src/base/parallel.ts


/** Each task may start a go command that uses every core itself, so more would only cost memory. */
const MAX_TASKS = 8;
/** Maps items side by side, as far as the cores allow. Tasks start in order, and results keep it. */
function inParallel(items, task) {
    return (0,p_map/* default */.Ay)(items, task, { concurrency: Math.min(external_node_os_default().availableParallelism(), MAX_TASKS) });
}

;// CONCATENATED MODULE: ./src/fix/judge/withhold.ts
// Finding the fixes that do not compile, so that the gate never demands them.




/** Prepares to check fixes against the packages and targets of these runs. */
function createCompileCheck(runs, compile) {
    const withheld = new Map();
    const notes = [];
    /** What does not compile even without fixes. A broken test does not excuse its package. */
    const broken = new Set();
    const nameOf = (run, { dir, packageId }) => `${run.target} ${dir} ${packageId}`;
    const newErrors = async (run, packages, findings) => (await compile(run.listing, packages, findings)).filter((e) => !broken.has(nameOf(run, e)));
    /**
     * Keeps as many of `findings` as compile in `dir`, halving the rest until the bad ones stand
     * alone. Returns false if they all compile there, so that there was nothing to do.
     */
    async function sortOut(run, dir, packages, findings) {
        const errorsWith = async (chosen) => (await newErrors(run, packages, chosen)).filter((error) => error.dir === dir);
        const good = new Set();
        async function admit(group) {
            // The order of fixes decides which of two that overlap is applied, so it must not change.
            const trying = new Set(group);
            const [error] = await errorsWith(findings.filter((one) => good.has(one) || trying.has(one)));
            const [only, second] = group;
            if (!error || !only) {
                for (const finding of group)
                    good.add(finding);
            }
            else if (second) {
                for (const part of split(group, error))
                    await admit(part);
            }
            else if (only.alternatives.length > 0) {
                only.edits = only.alternatives.shift() ?? [];
                await admit(group);
            }
            else {
                withheld.set(only, { finding: only, target: run.target, error: (0,words/* clip */.$Q)(error.text, 1000) });
            }
        }
        if ((await errorsWith(findings)).length === 0)
            return false;
        const before = await errorsWith([]);
        if (!before[0]) {
            await admit(findings);
            return true;
        }
        for (const error of before)
            broken.add(nameOf(run, error));
        // Only the compiler finds some errors, such as a function without a body.
        if (run.problems.length === 0) {
            const message = `Fixes were not checked for ${run.target} in a package that does not compile without them either: ${(0,words/* clip */.$Q)(before[0].text, 1000)}`;
            notes.push({ level: 'notice', message });
        }
        return true;
    }
    async function passes(findings) {
        const byDir = (0,collections/* groupBy */.$z)(findings, ({ file }) => external_node_path_default().dirname(file));
        const results = await inParallel(runs, async (run) => {
            const packages = run.packages.filter(({ dir }) => byDir.has(dir));
            const inModule = findings.filter(({ file }) => run.plan.files.has(file));
            const errors = packages.length > 0 ? await newErrors(run, packages, inModule) : [];
            return errors.map(({ dir }) => ({ run, dir, packages, inModule }));
        });
        const failures = [...(0,collections/* groupBy */.$z)(results.flat(), ({ dir }) => dir).values()].map(([first]) => first);
        // Nearly always the fault is in the package's own fixes. If not, one in a dependency did it.
        const explained = await inParallel(failures, async ({ run, dir, packages }) => {
            const pkg = packages.filter((other) => other.dir === dir);
            return pkg.length > 0 && sortOut(run, dir, pkg, byDir.get(dir) ?? []);
        });
        const [first] = failures;
        if (first && !explained.includes(true)) {
            await sortOut(first.run, first.dir, first.packages, first.inModule);
        }
        return failures.length === 0;
    }
    return { withheld, notes, passes };
}
/** The findings away from the error and those at it, or else two halves. */
function split(group, { places }) {
    const isSuspect = ({ file, line, endLine }) => places.some((at) => at.file === file && line <= at.line && at.line <= endLine);
    const suspects = group.filter(isSuspect);
    if (suspects.length > 0 && suspects.length < group.length) {
        return [group.filter((finding) => !isSuspect(finding)), suspects];
    }
    const half = Math.ceil(group.length / 2);
    return [group.slice(0, half), group.slice(half)];
}

;// CONCATENATED MODULE: ./src/fix/judge/offer.ts
// The fixes that the gate offers: those that count and compile, as a patch.









/** Filters the findings, withholds those whose fixes do not compile, and makes the patch. */
async function offerFixes(all, filter, survey, context, temp) {
    const rewrite = createRewriter(survey, temp, context.env);
    const check = createCompileCheck(survey.runs, createCompiler(rewrite, temp, context.workspace));
    // A link is no file to patch, and could lead a write out of the checkout.
    const isPatchable = (0,collections/* memoize */.Bj)((file) => survey.plan.checks.some(({ files }) => files.has(file)) && (0,base_files/* realPath */.Ye)(file) === file);
    // Without a withheld finding, a count may be within the baseline again, so the filters run anew.
    for (;;) {
        const filtered = await filter(all.filter((finding) => !check.withheld.has(finding)));
        const editedBy = ({ edits }) => edits.map(({ file }) => file);
        const offered = filtered.findings.filter((finding) => editedBy(finding).every(isPatchable));
        const offer = {
            ...filtered,
            withheld: all.flatMap((finding) => check.withheld.get(finding) ?? []),
            notes: filtered.notes.concat(check.notes.toSorted((a, b) => (0,collections/* byText */.z4)(a.message, b.message))),
            unpatchable: (0,collections/* unique */.Am)(filtered.findings.flatMap(editedBy)).filter((file) => !isPatchable(file)),
            ...{ patches: [], fixes: [], conflicts: [], problems: [] },
        };
        try {
            if (!(await check.passes(offered)))
                continue;
            const patches = (await rewrite(offered))
                .filter(({ changes }) => changes.length > 0)
                .map(({ file, lines, changes }) => ({ file, lines, changes }))
                .sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file));
            const fixes = link_link(offered, patches, survey.sources);
            return { ...offer, patches, fixes, conflicts: findConflicts(offered, context.workspace) };
        }
        catch (error) {
            if (!(error instanceof base_error/* UserError */.yo))
                throw error;
            const message = `Cannot check that the fixes compile, so there is no patch:\n${error.message}`;
            return { ...offer, problems: [{ message, targets: [] }] };
        }
    }
}
function findConflicts(findings, workspace) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ file }) => external_node_path_default().dirname(file))]
        .map(([dir, group]) => ({
        dir: (0,base_files/* relative */.V8)(workspace, dir),
        analyzers: (0,collections/* unique */.Am)(mergeFixes(group).clashes.flat()),
    }))
        .filter(({ analyzers }) => analyzers.length > 0);
}

;// CONCATENATED MODULE: ./src/fix/judge/verdict.ts
// What the gate concludes from a survey.









/** Judges a survey. `temp` is for patched copies of files. */
async function judge(config, survey, allowances, temp) {
    const { options, context } = config;
    const { plan, runs, sources } = survey;
    const found = mergeFindings(runs);
    const commentsOf = (0,collections/* memoize */.Bj)((file) => ignoredBy(sources(file).text));
    const wanted = found.filter(({ file, line, analyzer }) => !commentsOf(file)(line, analyzer));
    const offer = await offerFixes(wanted, createFilter(config, survey, allowances), survey, context, temp);
    const unbuilt = unbuiltPackages(survey, context.workspace);
    let problems = mergeProblems([plan, ...runs, unbuilt, offer].flatMap((stage) => stage.problems));
    // After an error, a list of files that were not checked would only repeat it.
    const auto = options.targets.includes('auto');
    const files = problems.length > 0 ? [] : uncheckedFiles(survey, auto);
    const everything = options.packages.every((pattern) => pattern === 'changed');
    if (problems.length === 0)
        problems = nothingChecked(survey);
    const targets = (0,collections/* unique */.Am)(runs.filter(hadWork).map(({ listing }) => listing.target));
    const countDirs = (key) => plan.modules.reduce((sum, module) => sum + (0,plan_packages/* dirsOf */.__)(module[key]).length, 0);
    return {
        ...offer,
        result: problems.length > 0 ? 'error' : offer.findings.length > 0 ? 'findings' : 'clean',
        problems,
        ignored: found.length - wanted.length,
        unchecked: files.concat(everything ? uncheckedModules(survey, context) : []),
        targets: (0,collections/* unique */.Am)([...plan.targets.filter((target) => targets.includes(target)), ...targets]),
        skipped: plan.targets.filter((target) => !targets.includes(target)),
        modules: plan.checks.length,
        packages: plan.touched && { changed: countDirs('files'), total: countDirs('inScope') },
        toolchains: (0,collections/* unique */.Am)(plan.checks.map(({ cmd }) => cmd.go.toolchain.name)),
        failedRuns: failedRuns(survey, offer.findings, unbuilt.failures),
        doubt: plan.doubt ?? offer.doubt,
        notes: [...plan.notes, ...unusedExcludes(plan), ...offer.notes, ...unbuilt.notes],
        sources,
        written: false,
    };
}
function unusedExcludes({ scope, modules }) {
    // A glob is no mistake if it matches only files that fix-packages leaves out, so try those too.
    for (const { module } of modules)
        for (const file of module.files)
            scope.excludes(file);
    return scope.unused().exclude.map((glob) => ({
        level: 'warning',
        message: `fix-exclude: ${(0,words/* quote */.hD)(glob)} matches no Go file. Give one glob on each line, starting at the workspace. vendor and testdata need none.`,
    }));
}
function failedRuns({ runs }, findings, failures) {
    const keys = new Set(findings.map(({ key }) => key));
    const shows = (run) => run.problems.length > 0 || run.findings.some(({ key }) => keys.has(key));
    return runs.filter(shows).concat(failures);
}

// EXTERNAL MODULE: ./src/config/command.ts
var command = __webpack_require__(4447);
// EXTERNAL MODULE: ./src/go/command.ts + 1 modules
var go_command = __webpack_require__(912);
// EXTERNAL MODULE: ./src/go/flags.ts
var flags = __webpack_require__(2853);
// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var toolchain = __webpack_require__(2200);
;// CONCATENATED MODULE: ./src/fix/output/command.ts
// Commands that do what a run did, and no more.









/** This program's `fix` command with the run's scope, on any machine. */
function gateCommand(config, action) {
    const { options, context, installer, selection, base } = config;
    const { cwd, workspace, dir, settings } = context;
    const flag = (name, ...values) => values.some(Boolean) ? [`--${name}=${values.join(',')}`] : [];
    const target = (0,go_command/* defaultTarget */.z)(context, installer.platform);
    const onlyNew = options.onlyNew && action !== '--update-baseline';
    const chosenGo = selection && (0,toolchain/* settingChoseGo */.J5)(selection) ? selection.toolchain.name : '';
    const baseline = options.baseline && (0,base_files/* relative */.V8)(cwd, external_node_path_default().resolve(workspace, options.baseline));
    const args = [
        ...['fix', ...(action ? [action] : [])],
        ...(dir === cwd ? [] : ['-C', (0,base_files/* relative */.V8)(cwd, dir)]),
        ...flag('packages', ...options.packages),
        ...(onlyNew ? ['--only-new'] : []),
        ...(onlyNew || options.packages.includes('changed') ? flag('base', base) : []),
        ...flag('targets', ...(options.targets.length > 0 ? options.targets : [(0,platform/* platformName */.$r)(target)])),
        ...flag('tags', ...(0,collections/* unique */.Am)([...(0,flags/* splitGoflags */.M)(settings.get('GOFLAGS')).tags, ...options.tags])),
        ...flag('analyzers', ...options.analyzers),
        ...options.exclude.flatMap((glob) => flag('exclude', glob)),
        ...flag('baseline', baseline),
        ...flag('tool', options.tool),
        ...flag('fix-go-version', options.goVersion || chosenGo),
    ];
    return (0,command/* selfCommand */.e)(context, args, {
        ...(settings.get('GOWORK') === 'off' && { GOWORK: 'off' }),
        ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
        ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: settings.get('GOEXPERIMENT') }),
        // `auto` starts from this target.
        ...(options.targets.includes('auto') && { GOOS: target.goos, GOARCH: target.goarch }),
    });
}
/** The plain go commands that show what a run found. */
function goCommands({ plan, listing, packages }) {
    return (0,patterns/* inBatches */.o)(listing.patterns(packages)).map((patterns) => plan.cmd.command(listing.target, 'fix', '-diff', ...plan.flags, ...patterns));
}

// EXTERNAL MODULE: ./src/go/modfile.ts + 1 modules
var modfile = __webpack_require__(1228);
;// CONCATENATED MODULE: ./src/fix/plan/changed.ts
// `fix-packages: changed`. A package's findings do not depend on its importers, so a package that
// nobody touched has no finding on a changed line.






/** The files that the go command compiles into a package. */
const SOURCE = /\.(go|s|S|sx|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|swig|swigcxx|syso)$/;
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
async function findTouched(modules, changes) {
    const { files } = changes;
    if (!files) {
        throw new git_changes/* UnknownChanges */.S('more files changed than GitHub lists. Check out with "fetch-depth: 0", so that git can tell.');
    }
    const changed = new Set(files);
    const dirs = new Set(files.filter((file) => SOURCE.test(file)).map((file) => external_node_path_default().dirname(file)));
    // The packages of a removed module now belong to the module around it.
    const adopted = files
        .filter((file) => external_node_path_default().basename(file) === 'go.mod' && !(0,base_files/* isFile */.fo)(file))
        .map((file) => external_node_path_default().dirname(file));
    const changesGo = (0,collections/* memoize */.Bj)(async (now) => {
        if (!now || !changed.has(now.path))
            return false;
        const text = await changes.before(now.path);
        return text === undefined || goLines(now) !== goLines(parseEarlier(text, now));
    });
    const whole = new Set();
    for (const module of modules) {
        if ((await changesGo(module.file)) || (await changesGo(module.work)))
            whole.add(module);
    }
    return {
        package: (module, dir) => whole.has(module) ||
            dirs.has(dir) ||
            adopted.some((top) => (0,base_files/* within */.ux)(module.file.dir, top) && (0,base_files/* within */.ux)(top, dir)),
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

// EXTERNAL MODULE: ./src/install/failure.ts
var failure = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/select/resolve.ts
var resolve = __webpack_require__(4048);
// EXTERNAL MODULE: ./src/go/modules.ts
var go_modules = __webpack_require__(43);
;// CONCATENATED MODULE: ./src/fix/plan/problem.ts
/** An error that holds for every target. */
function problemOf({ message, place }) {
    return { message, ...place, targets: [] };
}

;// CONCATENATED MODULE: ./src/fix/plan/scope.ts
// What fix-packages and fix-exclude leave to be checked.






const MAX_WILDCARDS = 8;
/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern) {
    const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
    if (parts.length > MAX_WILDCARDS) {
        throw new base_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(pattern)} has too many "...". Simplify it.`);
    }
    return new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
}
/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob) {
    const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
    const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
        throw new base_error/* UserError */.yo(`fix-exclude: ${(0,words/* quote */.hD)(glob)} is not a glob of paths to leave out.`);
    }
    const test = picomatch_default()([rooted, `${rooted}/**`], { dot: true, noextglob: true });
    return (name) => test(name);
}
/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
function createScope(options, context) {
    const { dir: base, workspace, host } = context;
    const withSlashes = (text) => host.goos === 'windows' ? text.replaceAll('\\', '/') : text;
    const patterns = options.packages
        .filter((text) => text !== 'changed')
        .map((text) => {
        if (text.startsWith('-')) {
            throw new base_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(text)} is a flag. Give patterns such as ./cmd/...`);
        }
        let source = text === 'all' || text === 'work' ? '...' : withSlashes(text);
        const isPath = /^\.\.?(\/|$)/.test(source);
        if (isPath)
            source = external_node_path_default().posix.join(slashed(base), source).replace(/\/$/, '');
        return { text, isPath, source, used: false, regexp: packagePattern(source) };
    });
    const globs = options.exclude.map((text) => ({
        text,
        used: false,
        test: pathGlob(withSlashes(text)),
    }));
    const mark = (matched) => {
        for (const pattern of matched)
            pattern.used = true;
        return matched.length > 0;
    };
    const unused = (list) => list.filter(({ used }) => !used).map(({ text }) => text);
    return {
        onlyChanged: options.packages.includes('changed'),
        selects({ file }, dir) {
            const submodule = context.tree(base).submodules.findLast((other) => (0,base_files/* within */.ux)(other, dir));
            if (patterns.length === 0)
                return !submodule;
            const matched = patterns.filter(({ isPath, source, regexp }) => {
                const spell = (name) => isPath
                    ? slashed(name)
                    : external_node_path_default().posix.join(file.modulePath, (0,base_files/* within */.ux)(file.dir, name) ? (0,base_files/* relative */.V8)(file.dir, name) : '');
                // A wildcard does not lead into a git submodule. The pattern has to name it.
                return regexp.test(spell(dir)) && (!submodule || source.startsWith(spell(submodule)));
            });
            return mark(matched);
        },
        excludes: (0,collections/* memoize */.Bj)((file) => mark(globs.filter(({ test }) => test((0,base_files/* relative */.V8)(workspace, file))))),
        unused: () => ({ packages: unused(patterns), exclude: unused(globs) }),
    };
}
function slashed(file) {
    return file.split((external_node_path_default()).sep).join('/');
}

;// CONCATENATED MODULE: ./src/fix/plan/files.ts
// Which files of which modules to check. This runs no Go.









/** Chooses the files. A bad input throws. */
async function chooseFiles({ options, context, findChanges, }) {
    const scope = createScope(options, context);
    // The scope decides about submodules, since fix-packages may point into one.
    const { modules, broken } = (0,go_modules/* findModules */.th)(context, () => false);
    const choice = { scope, modules: [], problems: [], notes: [] };
    const warn = (message) => choice.notes.push({ level: 'warning', message });
    const { gitFailure } = context.tree(context.dir);
    if (gitFailure) {
        choice.doubt = `git cannot say which files it ignores: ${gitFailure}`;
        warn(`Ignored files are checked too, since ${choice.doubt}`);
    }
    try {
        if (scope.onlyChanged)
            choice.touched = await findTouched(modules, await findChanges());
    }
    catch (error) {
        if (!(error instanceof git_changes/* UnknownChanges */.S))
            throw error;
        choice.doubt = `the changes are unknown: ${error.message}`;
        warn(`fix-packages: every package is checked, since ${choice.doubt}`);
    }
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
        const remedy = 'Set working-directory, and check the code out first.';
        errors.push(new base_error/* UserError */.yo(`There is no go.mod to check. ${remedy}`));
    }
    for (const text of errors.length > 0 ? [] : scope.unused().packages) {
        const remedy = 'Give an import path, or a directory that starts with ./';
        errors.push(new base_error/* UserError */.yo(`fix-packages: ${(0,words/* quote */.hD)(text)} matches no package of the modules here. ${remedy}`));
    }
    choice.problems = errors.map(problemOf);
    return choice;
}

// EXTERNAL MODULE: ./src/config/context.ts + 2 modules
var config_context = __webpack_require__(4312);
;// CONCATENATED MODULE: ./src/fix/plan/tool.ts
// fix-tool: a project's own analyzers, for `go fix -fixtool`.









/** On these events a job has the repository's secrets, and may have checked out a stranger's code. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** The context in which the checkout's own code may run: one without tokens. */
function contextForTool(context) {
    const event = context.env.GITHUB_EVENT_NAME ?? '';
    if (PRIVILEGED_EVENTS.includes(event)) {
        throw new base_error/* UserError */.yo(`fix-tool runs code from the checkout, which is not safe on ${event}. Run it on pull_request.`);
    }
    const tokens = Object.keys(context.env).filter((name) => /^(GITHUB|GH)_(\w+_)?TOKEN$/.test(name));
    const env = Object.entries(context.env).filter(([name]) => !tokens.includes(name));
    return (0,config_context/* withEnv */.E)({ ...context, env: Object.fromEntries(env) }, {});
}
/** Finds the tool, building it in `temp` if it is a package, and asks it for its analyzers. */
async function prepareTool(name, modules, commandFor, context, temp) {
    const { dir, host, env } = context;
    const given = external_node_path_default().resolve(dir, name);
    let program = [given, (0,platform/* executable */.FC)(given, host)].find(base_files/* isFile */.fo);
    if (!program) {
        const { module, pkg } = findPackage(name, modules, dir);
        const cmd = await commandFor(module);
        program = external_node_path_default().join(temp, (0,platform/* executable */.FC)('fix', host));
        const args = ['-buildvcs=false', '-o', program, pkg];
        const { status, stderr } = await cmd.run(host, 'build', ...args);
        if (status !== 0) {
            throw new base_error/* UserError */.yo(`fix-tool: cannot build ${(0,words/* quote */.hD)(name)}:\n${(0,words/* clip */.$Q)(stderr.trim(), 3000)}`);
        }
    }
    try {
        const { status, stdout, stderr } = await (0,process/* run */.eF)(external_node_fs_default().realpathSync(program), ['-flags'], {
            cwd: dir,
            env,
        });
        if (status !== 0)
            throw new Error(stderr.trim() || `exit status ${String(status)}`);
        const analyzers = parseAnalyzers(stdout);
        if (analyzers.length === 0)
            throw new Error('it lists none');
        return { program, analyzers };
    }
    catch (error) {
        throw new base_error/* UserError */.yo(`fix-tool: ${(0,words/* quote */.hD)(name)} does not list its analyzers for -flags: ${(0,words/* clip */.$Q)((0,base_error/* messageOf */.bD)(error), 500)}\nIt must be a main package that calls unitchecker.Main, or an executable built from one.`);
    }
}
/** `name` is a tool of a go.mod, as `go tool` takes it, or a directory, or an import path. */
function findPackage(name, modules, dir) {
    const shortName = (tool) => external_node_path_default().posix.basename(tool.replace(/\/v\d+$/, ''));
    for (const module of modules) {
        const pkg = module.file.tools.find((tool) => tool === name || shortName(tool) === name);
        if (pkg)
            return { module, pkg };
    }
    const asDir = (0,base_files/* realPath */.Ye)(external_node_path_default().resolve(dir, name));
    const isDir = (0,base_files/* stat */.w6)(asDir)?.isDirectory();
    const isImportPath = /^\w[\w.-]*\/[\w./~+-]+$/.test(name) && !name.includes('...');
    // Nested modules come after those around them, so the last match is the nearest.
    const module = isDir
        ? modules.findLast(({ file }) => (0,base_files/* within */.ux)(file.dir, asDir))
        : (modules.findLast(({ file }) => `${name}/`.startsWith(`${file.modulePath}/`)) ?? modules[0]);
    if (module && isDir)
        return { module, pkg: `./${(0,base_files/* relative */.V8)(module.root, asDir)}` };
    if (module && isImportPath)
        return { module, pkg: name };
    throw new base_error/* UserError */.yo(`fix-tool: ${(0,words/* quote */.hD)(name)} is not an executable, a package of a module here, or a tool in go.mod. Paths start at working-directory.`);
}

;// CONCATENATED MODULE: ./src/fix/plan/plan.ts
// What to run: for each module with files to check, a Go and its analyzers; and the targets.













/** Some code cannot be checked, though no input is wrong. */
class CannotCheck extends base_error/* UserError */.yo {
}
/** Makes the plan, fetching the toolchains that it needs. A bad input throws. */
async function makePlan(config, temp) {
    const { options, installer, selection } = config;
    const context = options.tool ? contextForTool(config.context) : config.context;
    const badTag = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
    if (badTag) {
        throw new base_error/* UserError */.yo(`fix-tags: ${(0,words/* quote */.hD)(badTag)} is not a build tag. List bare names.`);
    }
    const plan = { ...(await chooseFiles(config)), checks: [], targets: [], ports: [] };
    const wanted = plan.modules.filter(({ files }) => files.size > 0);
    if (wanted.length === 0)
        return plan;
    const commandFor = async (module) => {
        const chosen = await (0,toolchain/* fixToolchain */.D)(module, options.goVersion, selection, installer, context.log).catch((error) => cannotCheck(error, error instanceof resolve/* NoReleaseList */.JP));
        const go = await installer.install(chosen).catch(cannotCheck);
        return (0,go_command/* goCommandFor */.P)(module, go, options.tags, context);
    };
    const orProblem = (error) => {
        if (!(error instanceof CannotCheck))
            throw error;
        return void plan.problems.push(problemOf(error));
    };
    let tool;
    if (options.tool) {
        const modules = plan.modules.map(({ module }) => module);
        tool = await prepareTool(options.tool, modules, commandFor, context, temp)
            .catch(cannotCheck)
            .catch(orProblem);
        if (!tool)
            return plan;
    }
    const suiteOf = (0,collections/* memoize */.Bj)(async (go) => {
        const known = tool?.analyzers ?? (await listAnalyzers(go, context.env));
        const suite = chooseAnalyzers(options.analyzers, known, tool ? options.tool : go.toolchain.name);
        plan.notes = plan.notes.concat(suite.notes);
        return suite;
    });
    for (const files of wanted) {
        const cmd = await commandFor(files.module).catch(orProblem);
        if (!cmd)
            continue;
        const chosen = options.analyzers.length > 0 ? (await suiteOf(cmd.go)).flags : [];
        const flags = tool ? [`-fixtool=${tool.program}`, ...chosen] : chosen;
        const analyzers = async () => (await suiteOf(cmd.go)).enabled;
        plan.checks.push({ ...files, cmd, flags, analyzers });
    }
    const [first] = plan.checks;
    if (!first)
        return plan;
    plan.ports = await (0,go_ports/* listPorts */.jW)(first.cmd.go, context.env);
    plan.targets = namedTargets(options.targets, (0,go_command/* defaultTarget */.z)(context, installer.platform), plan.ports);
    plan.notes = plan.notes.concat(experimentNotes(plan.checks));
    return plan;
}
/** A failed verification always ends the step. */
function cannotCheck(error, applies = true) {
    if (!applies || !(error instanceof base_error/* UserError */.yo) || error instanceof failure/* VerificationError */.mk)
        throw error;
    throw new CannotCheck(error.message, error.place);
}
function experimentNotes(checks) {
    const messages = checks
        .filter(({ cmd }) => cmd.unknownExperiments.length > 0)
        .map(({ cmd }) => `GOEXPERIMENT: ${cmd.go.toolchain.name}, which runs go fix, has no ${cmd.unknownExperiments.join(', ')}. The gate runs without it.`);
    return (0,collections/* unique */.Am)(messages).map((message) => ({ level: 'notice', message }));
}

// EXTERNAL MODULE: ./src/fix/run/sources.ts
var sources = __webpack_require__(4435);
;// CONCATENATED MODULE: ./src/fix/run/survey.ts
// Running `go fix` over every module and target.





/** Carries out a plan. Code that cannot be checked gives problems, and does not throw. */
async function survey(plan, auto, context) {
    const runner = { context, sources: (0,sources/* openSources */.H)() };
    const firstRuns = new Map();
    const checkEach = (tasks, check) => inParallel(tasks, async (task) => {
        const { go, module } = task.plan.cmd;
        const what = `${(0,platform/* platformName */.$r)(task.target)} with ${go.toolchain.name}`;
        context.log.info(`Checking ${module.file.name} for ${what}`);
        // The first run for a target builds the standard library. Another beside it would do so too.
        const first = firstRuns.get(what);
        if (first)
            return first.then(() => check(task));
        const result = check(task);
        firstRuns.set(what, result);
        return result;
    });
    const tasks = plan.checks.flatMap((one) => plan.targets.map((target) => ({ plan: one, target })));
    const named = await checkEach(tasks, (task) => checkTarget(task.plan, task.target, runner));
    const { runs, unbuilt } = auto
        ? await checkOtherTargets(plan, named, runner, checkEach)
        : { runs: [], unbuilt: new Map() };
    return { plan, runs: named.concat(runs), unbuilt, sources: runner.sources };
}

;// CONCATENATED MODULE: ./src/fix/check.ts
// The gate: plan what to check, run `go fix`, and judge what it says.












/** Runs the gate. It changes nothing in the checkout. */
async function runGate(given, baseline = readBaseline(given)) {
    const { tree, dir } = given.context;
    const findChanges = (0,collections/* once */.Oo)(async () => withSubmodules(await given.findChanges(), tree(dir)));
    const config = { ...given, findChanges };
    const temp = (0,base_files/* realPath */.Ye)(external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'gotoolchain-fix-')));
    try {
        const plan = await makePlan(config, temp);
        const results = await survey(plan, config.options.targets.includes('auto'), config.context);
        return await judge(config, results, baseline, temp);
    }
    finally {
        (0,base_files/* discard */.vf)(temp);
    }
}
/** Reads the baseline that the options name, if they name one. */
function readBaseline(config) {
    const { options, context } = config;
    if (!options.baseline)
        return undefined;
    const file = external_node_path_default().resolve(context.workspace, options.baseline);
    const name = (0,base_files/* relative */.V8)(context.workspace, file);
    if ((0,base_files/* stat */.w6)(file))
        return parseBaseline((0,base_files/* readBytes */.io)(file, name), name);
    const command = gateCommand({
        ...config,
        options: { ...options, packages: options.packages.filter((p) => p !== 'changed') },
    }, '--update-baseline');
    throw new base_error/* UserError */.yo(`The baseline ${name} does not exist. To write it, run: ${command}`);
}

;// CONCATENATED MODULE: ./src/fix/output/describe.ts
// The verdict in words, for logs, annotations and summaries alike.





/** "3 findings in 2 files". */
function outcome({ result, findings, withheld, packages, written }) {
    const files = (0,words/* count */.U9)((0,collections/* unique */.Am)(findings.map(({ file }) => file)).length, 'file');
    const isClean = result === 'clean';
    return [
        result === 'error' && 'could not check everything',
        isClean && (packages?.changed === 0 ? 'no Go package changed' : 'nothing to change'),
        findings.length > 0 && `${(0,words/* count */.U9)(findings.length, 'finding')} in ${files}`,
        written && 'the fixes are applied',
        withheld.length > 0 && `${(0,words/* count */.U9)(withheld.length, 'fix', 'fixes')} withheld for not compiling`,
    ]
        .filter(Boolean)
        .join('; ');
}
/** What was checked, and what did not count. */
function extent(verdict) {
    const { result, modules, packages, targets, skipped, toolchains } = verdict;
    const { tolerated, old, ignored } = verdict;
    const verb = result === 'error' ? 'Tried' : 'Checked';
    const what = packages
        ? `${(0,words/* withCommas */.rX)(packages.changed)} of ${(0,words/* count */.U9)(packages.total, 'package')}`
        : (0,words/* count */.U9)(modules, 'module');
    const names = (list) => list.map(platform/* platformName */.$r).join(', ');
    return [
        targets.length > 0
            ? `${verb} ${what} for ${names(targets)} with ${toolchains.join(', ')}.`
            : packages && `${what} changed.`,
        skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
        tolerated > 0 && `The baseline tolerates ${(0,words/* count */.U9)(tolerated, 'finding')}.`,
        old > 0 && `Left out ${(0,words/* count */.U9)(old, 'finding')} on unchanged lines.`,
        ignored > 0 && `Comments ignore ${(0,words/* count */.U9)(ignored, 'finding')}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** A finding's message, with its targets where there is more than one to choose from. */
function findingText({ message, targets, objectors }, verdict) {
    if (verdict.targets.length === 1)
        return message;
    const objection = objectors.length > 0 ? `; not reported for ${objectors.join(', ')}` : '';
    return `${message} (${targets.join(', ')}${objection})`;
}
/** One line for each finding. */
function findingLines(verdict, workspace) {
    return verdict.findings.map((f) => `${(0,base_files/* relative */.V8)(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f, verdict)}`);
}
/** Why a fix is withheld, and the ways out. */
function withheldText({ finding, target, error }, workspace) {
    const { file, line, analyzer, message } = finding;
    return [
        `${(0,base_files/* relative */.V8)(workspace, file)}:${line} [${analyzer}] ${message}`,
        `This fix does not compile for ${target}, so it does not count:`,
        error,
        `Change the code by hand, or put "//lint:ignore ${analyzer} REASON" above it,`,
        `or add -${analyzer} to fix-analyzers. Plain go fix would apply it.`,
    ].join('\n');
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
    return unchecked.map((one) => `${(0,base_files/* relative */.V8)(workspace, one.file)} (${uncheckedText(one)})`);
}
/** A shell script that shows the findings locally, and applies their fixes. */
function advice(verdict, config) {
    if (verdict.result === 'clean' || verdict.failedRuns.length === 0 || verdict.written)
        return [];
    const { options } = config;
    const { tolerated, old, ignored, withheld, conflicts, patches } = verdict;
    const showsMore = tolerated + old + ignored + withheld.length + options.exclude.length > 0;
    const apply = patches.length > 0 ? ['# To apply the fixes:', gateCommand(config, '--write')] : [];
    // Plain go fix has no copy of a tool that was built here, and prints nothing where fixes overlap.
    if (options.tool || conflicts.length > 0) {
        return [...apply, '# To reproduce:', gateCommand(config)];
    }
    const heading = `# To reproduce with plain go fix${showsMore ? ' (it has no filters, so it shows more)' : ''}:`;
    return [...apply, heading, ...verdict.failedRuns.flatMap(goCommands)];
}

// EXTERNAL MODULE: ./src/base/document.ts
var base_document = __webpack_require__(1040);
;// CONCATENATED MODULE: ./src/fix/output/patch.ts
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
/**
 * A patch with paths from `root`. It has LF line ends for the files whose CRLF is only git's doing,
 * so that it applies in this checkout and in one without the conversion.
 */
function formatPatch(patches, root, converted = new Set()) {
    const format = (patch) => {
        const name = (0,base_files/* relative */.V8)(root, patch.file);
        const [a, b] = [gitName(`a/${name}`), gitName(`b/${name}`)];
        const tab = name.includes(' ') ? '\t' : '';
        const hunks = formatHunks(patch);
        const body = converted.has(patch.file) ? hunks.replaceAll('\r\n', '\n') : hunks;
        return `diff --git ${a} ${b}\n--- ${a}${tab}\n+++ ${b}${tab}\n${body}`;
    };
    return patches.map(format).join('');
}

;// CONCATENATED MODULE: ./src/fix/output/remarks.ts
// What the user should know besides findings and problems.




/** Notes on a verdict. A command comes last in its message, after "run: ". */
function remarks(verdict, config) {
    const messages = [
        ...conflictMessages(verdict, config),
        ...unpatchableMessages(verdict, config.context.workspace),
        ...baselineMessages(verdict, config),
        ...uncheckedMessages(verdict, config.context.workspace),
    ];
    return verdict.notes.concat(messages.map((message) => ({ level: 'notice', message })));
}
/** "a.go any 2 → 1". */
function listMoves(moves) {
    return (0,words/* some */.zN)(moves.map(({ file, analyzer, count, now }) => `${file} ${analyzer} ${count} → ${now}`));
}
function conflictMessages({ conflicts, written }, config) {
    if (conflicts.length === 0 || written)
        return [];
    const places = conflicts.map(({ dir, analyzers }) => `${dir === '.' ? 'the top package' : dir} (${analyzers.join(', ')})`);
    return [
        `Fixes overlap in ${(0,words/* some */.zN)(places)}, so plain go fix changes nothing there. Run: ${gateCommand(config, '--write')}`,
    ];
}
function unpatchableMessages({ unpatchable, findings }, workspace) {
    if (unpatchable.length === 0 || findings.length === 0)
        return [];
    const names = (0,words/* some */.zN)(unpatchable.map((file) => (0,base_files/* relative */.V8)(workspace, file)));
    return [
        `Fixes that change ${names} have to be made by hand. The gate does not patch a symbolic link, or a file that is left out of the check.`,
    ];
}
function baselineMessages({ baseline, findings }, config) {
    const { rose = [], fell = [] } = baseline ?? {};
    const messages = [];
    if (rose.length > 0 && findings.length > 0) {
        messages.push(`Counts rose above the baseline, so all of their findings show: ${listMoves(rose)}.`);
    }
    if (fell.length > 0) {
        const command = gateCommand(config, '--update-baseline');
        messages.push(`Counts fell below the baseline: ${listMoves(fell)}. To lower it, run: ${command}`);
    }
    return messages;
}
function uncheckedMessages({ unchecked }, workspace) {
    const missed = unchecked.filter(({ neverBuilt }) => !neverBuilt);
    const groups = Array.from((0,collections/* groupBy */.$z)(missed, ({ why, remedy }) => remedy ?? why), ([text, group]) => {
        const names = group.map(({ file }) => (0,base_files/* relative */.V8)(workspace, file));
        return `${(0,words/* some */.zN)(names, 3)} (${text})`;
    });
    return groups.length > 0
        ? [`Not checked: ${groups.slice(0, 5).join('; ')}${groups.length > 5 ? '; and more' : ''}.`]
        : [];
}

;// CONCATENATED MODULE: ./src/fix/output/layout.ts
// How the verdict reads as a document.







const MAX_ROWS = 100;
const MAX_DIFF = 64 << 10;
/** Lays the verdict out, most important first, since a long summary loses its end. */
function layOut(verdict, config) {
    const { findings, problems, withheld, unchecked, patches } = verdict;
    const { workspace } = config.context;
    const name = (file) => (0,base_files/* relative */.V8)(workspace, file);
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
            (0,base_document/* code */.aY)(analyzer),
            `${group.length}`,
            `${(0,collections/* unique */.Am)(group.map(({ file }) => file)).length}`,
            (0,words/* clip */.$Q)(group[0].message, 120),
        ]);
        blocks.push({ columns: ['Analyzer', 'Findings', 'Files', 'For example'], rows });
    }
    const notes = remarks(verdict, config).map(({ message }) => {
        const [text = '', command] = message.split(/(?<=\b[Rr]un: )/);
        return command ? [text, (0,base_document/* code */.aY)(message.slice(text.length))] : text;
    });
    if (notes.length > 0)
        blocks.push({ list: notes });
    const commands = advice(verdict, config);
    if (commands.length > 0) {
        blocks.push({
            fenced: commands.join('\n'),
            language: config.context.host.goos === 'windows' ? 'powershell' : 'sh',
        });
    }
    if (withheld.length > 0) {
        const texts = withheld.slice(0, MAX_ROWS).map((one) => withheldText(one, workspace));
        blocks.push({
            details: `${(0,words/* count */.U9)(withheld.length, 'fix', 'fixes')} withheld`,
            blocks: texts.map((text) => ({ fenced: text, language: 'text' })),
        });
    }
    if (unchecked.length > 0) {
        const rows = unchecked.map((one) => [(0,base_document/* code */.aY)(name(one.file)), uncheckedText(one)]);
        const table = { columns: ['File', 'Why'], rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS) };
        blocks.push({ details: `${(0,words/* count */.U9)(rows.length, 'file')} not checked`, blocks: [table] });
    }
    const patchOf = new Map(patches.map((patch) => [patch.file, patch]));
    for (const [file, group] of (0,collections/* groupBy */.$z)(findings, (finding) => finding.file)) {
        const alike = (0,collections/* groupBy */.$z)(group, (f) => `${f.analyzer} ${findingText(f, verdict)}`).values();
        const rows = Array.from(alike, (same) => [
            (0,base_document/* code */.aY)(same[0].analyzer),
            (0,words/* clip */.$Q)(findingText(same[0], verdict), 300),
            (0,words/* some */.zN)((0,collections/* unique */.Am)(same.map(({ line }) => `${line}`)), 10),
        ]);
        const inner = [
            { columns: ['Analyzer', 'Finding', 'Lines'], rows: (0,base_document/* firstRows */.C)(rows, MAX_ROWS) },
        ];
        const patch = patchOf.get(file);
        const diff = patch ? formatHunks(patch) : '';
        if (diff)
            inner.push({ fenced: (0,words/* clip */.$Q)(diff, MAX_DIFF), language: 'diff' });
        if (diff.length > MAX_DIFF) {
            inner.push({ paragraph: 'This diff is cut; the patch file is whole.' });
        }
        blocks.push({
            details: [(0,base_document/* code */.aY)(name(file)), `: ${(0,words/* count */.U9)(group.length, 'finding')}`],
            blocks: inner,
        });
    }
    return blocks;
}

// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
;// CONCATENATED MODULE: ./src/git/eol.ts


/** The Go files that have CRLF line ends in the checkout only because git converts them. */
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

;// CONCATENATED MODULE: ./src/fix/output/linehash.ts
// The fingerprint by which GitHub code scanning follows an alert from commit to commit.

/** A line's hash covers this many characters from its start, running on into later lines. */
const WINDOW = 100;
const BASE = 37;
const END_OF_FILE = '\uffff';
/** The window's UTF-16 units as the digits of a number in BASE, modulo 2^64, in hexadecimal. */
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
 * Each line's `primaryLocationLineHash`, as github/codeql-action's upload-sarif computes it; it
 * warns about any other value. Index 0 is line 1, and the empty line after a last line end has
 * one too. Pass the file decoded as UTF-8, with its byte order mark if it has one.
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

;// CONCATENATED MODULE: ./src/fix/output/sarif.ts
// The verdict as a SARIF 2.1.0 log.





/** In SARIF text, brackets make links and braces make placeholders. */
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
    // Free of line numbers, so that an alert survives edits above it.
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
        message: plain(findingText(finding, verdict)),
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
    }));
    const invocation = {
        // Code scanning rejects a log that says false. The notifications tell what was not checked.
        executionSuccessful: true,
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
                columnKind: 'utf16CodeUnits',
                invocations: [invocation],
                results: verdict.findings.map(result),
            },
        ],
    });
}

;// CONCATENATED MODULE: ./src/fix/output/outputs.ts







/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
async function gateOutputs(verdict, { options, context }, temp) {
    const { repository, workspace } = context;
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(temp, 'go-fix-'));
    const write = (name, text) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
        return external_node_path_default().join(dir, name);
    };
    const level = options.check === 'fail' ? 'error' : 'warning';
    const { findings, patches } = verdict;
    const files = (0,collections/* unique */.Am)([...findings, ...patches].map(({ file }) => file));
    const hasCRLF = patches.some(({ lines }) => lines.some((line) => line.endsWith('\r\n')));
    const converted = hasCRLF ? await convertedFiles(context) : undefined;
    return {
        'fix-result': verdict.result,
        'fix-count': findings.length,
        'fix-files': files.map((file) => (0,base_files/* relative */.V8)(workspace, file)),
        'fix-patch-file': write('go-fix.patch', formatPatch(patches, repository, converted)),
        'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
        targets: verdict.targets,
    };
}

;// CONCATENATED MODULE: ./src/fix/output/write.ts
// Applying fixes to the checkout.








const MAX_PASSES = 50;
/** Applies the fixes of a verdict, and then again until there are none, since one can expose another. */
async function writeFixes(config, first) {
    const { log, workspace } = config.context;
    const originals = new Map();
    const states = new Set();
    let [last, findings] = [first, first.findings];
    const names = () => (0,words/* some */.zN)(last.patches.map(({ file }) => (0,base_files/* relative */.V8)(workspace, file)));
    /** Returns why it could not apply the last verdict's patch. */
    async function applyPass(pass) {
        const { patches, sources, doubt } = last;
        if (doubt)
            return `${pass === 1 ? 'Nothing' : 'Nothing more'} is written, since ${doubt}`;
        const texts = patches.map(({ lines, changes }) => (0,base_lines/* applyChanges */.YF)(lines, changes).join(''));
        const state = (0,base_hash/* hashOf */.q)([...patches.map(({ file }) => file), ...texts]);
        if (states.has(state) || pass > MAX_PASSES) {
            return `The fixes to ${names()} never settle. Turn one off with \`fix-analyzers: -NAME\`.`;
        }
        states.add(state);
        const edited = patches.find(({ file }) => !(0,base_files/* isFile */.fo)(file) || !external_node_fs_default().readFileSync(file).equals(sources(file).bytes));
        if (edited) {
            return `${(0,base_files/* relative */.V8)(workspace, edited.file)} changed while it was being checked. Run again.`;
        }
        for (const [i, { file }] of patches.entries())
            (0,base_files/* writeAtomically */.vK)(file, texts[i] ?? '');
        const next = await runGate(config);
        // The compile check covers the patched packages. This catches a change that breaks an importer.
        if (next.problems.length > last.problems.length) {
            for (const { file } of patches)
                (0,base_files/* writeAtomically */.vK)(file, sources(file).text);
            const cause = next.problems.find((one) => !last.problems.some((old) => old.message === one.message));
            return `The fixes to ${names()} break other code, so they are undone:\n${cause?.message ?? ''}`;
        }
        log.info(`Pass ${pass}: changed ${(0,words/* count */.U9)(patches.length, 'file')}`);
        for (const { file } of patches)
            if (!originals.has(file))
                originals.set(file, sources(file));
        // Findings in a file that has changed have lines that the patch does not know.
        const known = new Set(findings.map(({ key }) => key));
        findings = findings.concat(next.findings.filter((f) => !originals.has(f.file) && !known.has(f.key)));
        last = next;
        return undefined;
    }
    let failure;
    for (let pass = 1; last.patches.length > 0 && !failure; pass++)
        failure = await applyPass(pass);
    if (originals.size > 0) {
        log.info(`Changed ${(0,words/* count */.U9)(originals.size, 'file')}. Run the tests: a fix can change behavior.`);
    }
    const problems = failure
        ? [...last.problems, { message: failure, targets: [] }]
        : last.problems;
    const withProblems = (verdict) => problems.length > 0 ? { ...verdict, problems, result: 'error' } : verdict;
    const patches = [...originals]
        .map(([file, { lines }]) => patchTo(file, lines, external_node_fs_default().readFileSync(file, 'utf8')))
        .filter(({ changes }) => changes.length > 0)
        .sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file));
    const sources = (file) => originals.get(file) ?? last.sources(file);
    // A fix that clashed with another may have compiled in a later pass.
    const withheld = first.withheld.filter(({ finding: { file, message } }) => last.withheld.some(({ finding }) => finding.file === file && finding.message === message));
    const found = originals.size > 0 ? { ...first, findings, withheld, patches, sources, written: true } : first;
    return { found: withProblems(found), remaining: withProblems(last) };
}

// EXTERNAL MODULE: ./src/git/hunks.ts
var hunks = __webpack_require__(8857);
;// CONCATENATED MODULE: ./src/github/annotate.ts
// The gate's verdict as annotations.







/**
 * A pull request is checked out merged into its base, but GitHub reads an annotation's lines as the
 * head commit's. This reads the verdict's files at once, since fix-write may change them.
 */
async function findHeadLines(verdict, changes) {
    const { problems, findings, withheld } = verdict;
    const places = [...problems, ...findings, ...withheld.map(({ finding }) => finding)];
    const files = places.flatMap(({ file }) => (file?.endsWith('.go') ? file : []));
    const diffOf = files.length > 0 && changes.event?.pull
        ? await changes.onGitHub().catch(() => undefined)
        : undefined;
    const diffs = new Map(files.map((file) => [file, diffOf?.(file)]));
    return (note) => {
        const diff = diffs.get(note.file ?? '');
        const move = (line) => line && typeof diff === 'object' ? (0,hunks/* headLine */.jR)(diff, line) : line;
        return { ...note, line: move(note.line), endLine: move(note.endLine) };
    };
}
/**
 * Annotates as much as there is room for. The conclusion comes first, since in a composite action
 * other steps use up the same ten annotations, and only GitHub knows how many are left.
 */
function annotate(verdict, config, toHeadLines, log) {
    const { problems, findings, withheld } = verdict;
    const { workspace } = config.context;
    const level = config.options.check === 'fail' ? 'error' : 'warning';
    const notes = remarks(verdict, config);
    const room = Math.max(0, log.room(level) - 1 - notes.filter((note) => note.level === level).length);
    const unmarked = problems.length + findings.length - room;
    const more = unmarked > 0 ? ` GitHub limits annotations, so the summary has ${unmarked} more.` : '';
    const message = `go fix: ${outcome(verdict)}.${more}`;
    if (verdict.result === 'clean')
        log.info(message);
    else
        log.note({ level, message });
    for (const note of notes)
        log.note(note);
    for (const problem of problems.slice(0, room)) {
        const title = 'go fix could not check';
        log.note(toHeadLines({ ...problem, level, title, message: problemText(problem) }));
    }
    const rest = problems.slice(room).map(problemText);
    if (rest.length > 0)
        log.detail((0,words/* count */.U9)(rest.length, 'more error'), rest.join('\n\n'));
    const at = ({ file, line, endLine }) => ({ file, line, endLine });
    for (const finding of spread(findings).slice(0, Math.max(0, room - problems.length))) {
        const fix = (0,words/* clip */.$Q)(finding.changes.map(formatChange).join('').trimEnd(), 1500);
        const place = `${(0,base_files/* relative */.V8)(workspace, finding.file)}:${finding.line}`;
        const message = `${place}: ${findingText(finding, verdict)}\n${fix}`;
        log.note(toHeadLines({ ...at(finding), level, title: `go fix: ${finding.analyzer}`, message }));
    }
    for (const one of withheld.slice(0, log.room('warning'))) {
        const title = `go fix: ${one.finding.analyzer} does not compile`;
        const message = withheldText(one, workspace);
        log.note(toHeadLines({ ...at(one.finding), level: 'warning', title, message }));
    }
}
/** Puts each file's first finding before any file's second, so that few annotations show much. */
function spread(findings) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ file }) => file).values()]
        .flatMap((group) => group.map((finding, turn) => ({ finding, turn })))
        .sort((a, b) => a.turn - b.turn)
        .map(({ finding }) => finding);
}

// EXTERNAL MODULE: ./src/github/changes.ts + 3 modules
var github_changes = __webpack_require__(8645);
// EXTERNAL MODULE: ./src/github/environment.ts
var environment = __webpack_require__(790);
// EXTERNAL MODULE: ./src/net/unavailable.ts
var unavailable = __webpack_require__(7841);
// EXTERNAL MODULE: ./src/github/api.ts
var github_api = __webpack_require__(8943);
// EXTERNAL MODULE: ./src/github/markdown.ts
var markdown = __webpack_require__(5566);
;// CONCATENATED MODULE: ./src/github/review.ts
// Fixes as review suggestions on a pull request.










/** GitHub throttles larger reviews, and takes 65,536 characters in a comment. */
const MAX_COMMENTS = 30;
const MAX_BODY = 60_000;
const MARK = /<!-- gotoolchain:(\w+) -->/;
/** Posts one review. A failure gives a notice, and does not change the verdict. */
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
        const posted = new Set(earlier.map(markOf));
        let comments = [];
        for (const parts of possible) {
            const fresh = parts.filter((comment) => !posted.has(markOf(comment)));
            if (comments.length + fresh.length <= MAX_COMMENTS)
                comments = comments.concat(fresh);
        }
        let duplicates = 0;
        if (comments.length > 0) {
            // GitHub lists the files of the latest push. If that is not our commit, the lines may differ.
            const now = await api.get(pull).catch(() => undefined);
            if ((0,base_json/* isRecord */.u4)(now) && (0,base_json/* isRecord */.u4)(now.head) && now.head.sha !== event.head) {
                return log.info('fix-suggest: the pull request has a newer commit, so the run for that one will review it.');
            }
            const review = await api.post(`${pull}/reviews`, {
                commit_id: event.head,
                event: 'COMMENT',
                // No count, since some of the comments may be removed as duplicates.
                body: "`go fix` has suggestions. The job's summary has all findings.",
                comments,
            });
            duplicates = await removeDuplicates(api, pull, review, log);
        }
        const outside = verdict.fixes.length - possible.length;
        const rest = outside > 0 ? `; ${(0,words/* count */.U9)(outside, 'fix reaches', 'fixes reach')} outside the diff` : '';
        log.info(`fix-suggest: posted ${(0,words/* count */.U9)(comments.length - duplicates, 'new suggestion')}${rest}`);
    }
    catch (error) {
        if (!(error instanceof unavailable/* Unavailable */.$))
            throw error;
        const message = `fix-suggest: no review was posted: ${(0,github_api/* sentence */.em)(error)}${adviceFor(error)}`;
        log.note({ level: 'notice', message });
    }
}
function adviceFor(error) {
    if ((0,github_api/* lacksPermission */.kQ)(error)) {
        return ' The token needs "pull-requests: write", which a pull request from a fork does not get.';
    }
    return error.detail.status === 422 ? " The pull request's next run will try again." : '';
}
function markOf({ body }) {
    return MARK.exec((0,base_json/* textOf */.b6)(body))?.[1];
}
/**
 * Matrix legs that run at once all find no earlier comment, and all post. So each looks again, and
 * removes those of its own comments that another review made first. Returns how many it removed.
 */
async function removeDuplicates(api, pull, review, log) {
    let removed = 0;
    if (!(0,base_json/* isRecord */.u4)(review) || typeof review.id !== 'number')
        return removed;
    try {
        const all = (await api.list(`${pull}/comments`)).sort((a, b) => Number(a.id) - Number(b.id));
        for (const [, ...later] of (0,collections/* groupBy */.$z)(all, (comment) => markOf(comment)).values()) {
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
function suggestions({ fixes, findings }, diffOf, root) {
    const byKey = new Map(findings.map((finding) => [finding.key, finding]));
    const linesOf = (0,collections/* memoize */.Bj)((file) => (0,base_lines/* splitLines */.uz)(external_node_fs_default().readFileSync(file, 'utf8')));
    const ordinalOf = (0,collections/* counter */.hJ)();
    const comment = (change, heading) => {
        const diff = diffOf(change.file);
        const [first, last] = [change.start + 1, change.end];
        const span = typeof diff === 'object' && diff.spans.find((s) => s.first <= first && last <= s.last);
        if (!span)
            return undefined;
        // The mark leaves out line numbers and CRs, so that neither a later push nor a job with a CRLF
        // checkout repeats the suggestion.
        const path = (0,base_files/* relative */.V8)(root, change.file);
        const [removed, added] = [withoutCRs(change.removed), withoutCRs(change.added)];
        const identity = JSON.stringify([path, removed, added]);
        const mark = `<!-- gotoolchain:${(0,base_hash/* hashOf */.q)(`${identity}${ordinalOf(identity)}`, 24)} -->`;
        const body = `${mark}\n${heading}\n\n${(0,markdown/* fence */.EU)(added.join(''), 'suggestion')}`;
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
function withoutCRs(lines) {
    return lines.map((line) => line.replace(/\r\n$/, '\n'));
}
function headingOf(findings, parts) {
    const lines = (0,collections/* unique */.Am)(findings.map(({ analyzer, message }) => `${analyzer}: ${message}`));
    const together = parts > 1 ? `\n\nThis fix has ${parts} parts: apply them together.` : '';
    return `**go fix** ${lines
        .slice(0, 5)
        .map((line) => (0,markdown/* inline */.mG)({ code: line }))
        .join('<br>')}${together}`;
}
/** A suggestion replaces at least one line, so an insertion includes the line beside it. */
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
        parts.push({ file, start, end, removed, added: (0,base_lines/* applyChanges */.YF)(removed, shifted) });
    }
    return parts;
}

// EXTERNAL MODULE: ./src/github/summary.ts
var summary = __webpack_require__(2935);
;// CONCATENATED MODULE: ./src/github/fix.ts
// The gate as a step: its log, annotations, summary, review and outputs.











/** Runs the gate. Returns whether the step may pass, and whether some packages were not analyzed. */
async function fixStep(given, log, step) {
    const { options, context } = given;
    const { workspace, repository } = context;
    const changes = (0,github_changes/* openChanges */.e)(context, step.token);
    const config = { ...given, findChanges: changes.find, base: changes.base };
    (0,environment/* setOutputs */.n0)({ 'fix-result': 'error' }); // Stands if the gate itself throws.
    const first = await runGate(config);
    const toHeadLines = await findHeadLines(first, changes);
    if (options.suggest)
        await suggest(first, changes, context);
    const verdict = options.write ? (await writeFixes(config, first)).found : first;
    (0,environment/* setOutputs */.n0)(await gateOutputs(verdict, config, step.temp));
    const group = (title, text) => text && log.detail(title, text);
    group('Findings', findingLines(verdict, workspace).join('\n'));
    group('Diff', formatPatch(verdict.patches, repository));
    group('Withheld fixes', verdict.withheld.map((one) => withheldText(one, workspace)).join('\n\n'));
    group('Files not checked', uncheckedLines(verdict, workspace).join('\n'));
    annotate(verdict, config, toHeadLines, log);
    log.info([extent(verdict), ...advice(verdict, config)].join('\n'));
    const reserve = step.report ? summary/* MAX_SUMMARY_BYTES */.Q / 3 : 0;
    (0,summary/* addToSummary */.D)(layOut(verdict, config), 'The patch and SARIF files have all findings.', reserve);
    const { result, packages } = verdict;
    return {
        passes: result === 'clean' || options.check !== 'fail',
        partial: result === 'error' || (packages !== undefined && packages.changed < packages.total),
    };
}


/***/ })

};
