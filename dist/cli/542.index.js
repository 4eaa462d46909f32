export const id = 542;
export const ids = [542];
export const modules = {

/***/ 2276:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



// Determine if version is greater than all the versions possible in the range.
const outside = __webpack_require__(280)
const gtr = (version, range, options) => outside(version, range, '>', options)
module.exports = gtr


/***/ }),

/***/ 280:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const Comparator = __webpack_require__(9379)
const { ANY } = Comparator
const Range = __webpack_require__(6782)
const satisfies = __webpack_require__(8011)
const gt = __webpack_require__(8980)
const lt = __webpack_require__(3872)
const lte = __webpack_require__(6717)
const gte = __webpack_require__(1236)

const outside = (version, range, hilo, options) => {
  version = new SemVer(version, options)
  range = new Range(range, options)

  let gtfn, ltefn, ltfn, comp, ecomp
  switch (hilo) {
    case '>':
      gtfn = gt
      ltefn = lte
      ltfn = lt
      comp = '>'
      ecomp = '>='
      break
    case '<':
      gtfn = lt
      ltefn = gte
      ltfn = gt
      comp = '<'
      ecomp = '<='
      break
    default:
      throw new TypeError('Must provide a hilo val of "<" or ">"')
  }

  // If it satisfies the range it is not outside
  if (satisfies(version, range, options)) {
    return false
  }

  // From now on, variable terms are as if we're in "gtr" mode.
  // but note that everything is flipped for the "ltr" function.

  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let high = null
    let low = null

    comparators.forEach((comparator) => {
      if (comparator.semver === ANY) {
        comparator = new Comparator('>=0.0.0')
      }
      high = high || comparator
      low = low || comparator
      if (gtfn(comparator.semver, high.semver, options)) {
        high = comparator
      } else if (ltfn(comparator.semver, low.semver, options)) {
        low = comparator
      }
    })

    // If the edge version comparator has a operator then our version
    // isn't outside it
    if (high.operator === comp || high.operator === ecomp) {
      return false
    }

    // If the lowest version comparator has an operator and our version
    // is less than it then it isn't higher than the range
    if ((!low.operator || low.operator === comp) &&
        ltefn(version, low.semver)) {
      return false
    } else if (low.operator === ecomp && ltfn(version, low.semver)) {
      return false
    }
  }
  return true
}

module.exports = outside


/***/ }),

/***/ 7214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ upgradeJson),
/* harmony export */   l: () => (/* binding */ reportJson)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _impact_part_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9893);
// What `report --json` and `upgrade --json` print. Users rely on the field names, so each is
// spelled out here, and renaming a field elsewhere in the source cannot change the output.


/** The fields of `gotoolchain report --json`. */
function reportJson(report) {
    return {
        changes: partJson(report.changes, (changes) => changes.map(changeJson)),
        modules: report.modules.map(moduleJson),
        targets: (0,_impact_part_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .q)(report.targets) ? targetsJson(report.targets) : [],
        unreadable: report.unreadable,
    };
}
/** The fields of `gotoolchain upgrade --json`. */
function upgradeJson(upgrade, tidied = { files: [], failedCommands: [] }) {
    const { modules, toolchains, targets, tools } = upgrade.checked;
    const complaints = (kind) => upgrade.complaints
        .filter((one) => one.kind === kind)
        .map((one) => ({
        file: one.file,
        line: one.line,
        package: one.package,
        message: one.message,
    }));
    return {
        'upgrade-result': upgrade.result,
        files: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...upgrade.files, ...tidied.files]),
        checked: { modules, toolchains, targets, tools },
        failures: complaints('failure'),
        findings: complaints('finding'),
        unformatted: complaints('format').map(({ file }) => file),
        failedBefore: upgrade.failedBefore,
        undone: [...upgrade.failedCommands, ...tidied.failedCommands].map(({ file, command, error }) => ({
            file,
            command,
            error,
        })),
        unused: upgrade.unused,
        changes: upgrade.changes.map(changeJson),
        fixes: partJson(upgrade.fixes, ({ count }) => ({ count })),
        advisories: partJson(upgrade.advisories, ({ from, to, fixed }) => ({ from, to, fixed })),
        pins: upgrade.pins.map((pin) => ({ ...pinJson(pin), to: pin.to, byHand: pin.obstacle })),
        mentions: upgrade.mentions.map(pinJson),
        unread: upgrade.unread,
        held: upgrade.plans.flatMap(({ file, whyNoNewToolchain }) => whyNoNewToolchain && whyNoNewToolchain !== 'bystander'
            ? { file: file.name, why: whyNoNewToolchain }
            : []),
    };
}
function partJson(part, json) {
    return part && ((0,_impact_part_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .q)(part) ? json(part) : { unknown: part.unknown });
}
function pinJson({ file, line, version }) {
    return { file, line, version };
}
function targetsJson(targets) {
    return targets.map(({ goos, goarch }) => ({ goos, goarch }));
}
function moduleJson(module) {
    return {
        path: module.path,
        file: module.file,
        goLine: module.goLine,
        toolchainLine: module.toolchainLine,
        language: module.language,
        toolchain: module.toolchain,
        reason: module.reason,
        files: module.files.map(({ file, constraint, language, loopVariables, neverBuilt }) => {
            return { file, constraint, language, loopVariables, neverBuilt };
        }),
        programs: partJson(module.programs, (programs) => programs.map(({ importPath, defaults }) => ({
            importPath,
            defaults: defaultsJson(defaults),
        }))),
        library: module.library && { defaults: defaultsJson(module.library.defaults) },
        floor: partJson(module.floor, ({ go, setBy }) => ({ go, setBy })),
        targets: partJson(module.targets, targetsJson),
        raise: module.raise && raiseJson(module.raise),
    };
}
function raiseJson({ to, loopVariablesChange, godebug, fixes }) {
    return {
        to,
        loopVariablesChange,
        godebug: partJson(godebug, flipsJson),
        fixes: partJson(fixes, (counts) => counts.map(({ analyzer, before, after }) => ({ analyzer, now: before, raised: after }))),
    };
}
function changeJson(change) {
    return {
        file: change.file,
        module: change.module,
        line: change.line,
        lines: change.lines.map(({ directive, from, to, line }) => ({ directive, from, to, line })),
        removedSettings: change.removedSettings,
        toolchain: change.toolchain && { from: change.toolchain.from, to: change.toolchain.to },
        godebug: partJson(change.godebug, flipsJson),
        language: change.language && languageJson(change.language),
        breaks: change.breaks,
        oldPins: partJson(change.oldPins, (pins) => pins.map(pinJson)),
    };
}
function languageJson({ loopVariables, loops, fixes, importersNeed }) {
    return {
        loopVariables,
        loops: partJson(loops, (all) => all.map(({ file, line, variables }) => ({ file, line, variables }))),
        fixes: partJson(fixes, (counts) => counts.map(({ analyzer, before, after }) => ({ analyzer, before, after }))),
        importersNeed,
    };
}
function settingJson(setting) {
    const { name, changedIn, applies } = setting;
    return { name, package: setting.package, changedIn, applies };
}
function defaultsJson(defaults) {
    return defaults.map(({ value, origin, source, ...setting }) => {
        return { ...settingJson(setting), value, origin, source };
    });
}
function flipsJson(flips) {
    return flips.map(({ from, to, programs, affectedPrograms, affectsLibrary, ...setting }) => {
        return { ...settingJson(setting), from, to, programs, affectedPrograms, affectsLibrary };
    });
}


/***/ }),

/***/ 151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ listRepository)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6774);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3073);
// The files of a repository.




/** The files that git does not ignore, or every file outside a repository. Paths are absolute. */
async function listRepository(checkout) {
    const { repository } = checkout;
    if (!(0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .findRepository */ .W1)(repository))
        return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .filesBelow */ .DR)(repository).sort();
    const flags = ['-z', '--cached', '--others', '--exclude-standard'];
    const names = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .listGit */ .$e)(checkout, 'ls-files', ...flags);
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(repository, name))).sort();
}


/***/ }),

/***/ 7048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ isBehind),
/* harmony export */   LX: () => (/* binding */ localModules),
/* harmony export */   aU: () => (/* binding */ leftBehind),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   yW: () => (/* binding */ readModuleFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(827);
/* harmony import */ var _modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4380);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2054);
// The modules of a repository that depend on one another by path.






/**
 * Reads the go.mod files among `files`, and the go.work files that apply to them. The go.work files
 * are looked up on disk: git often ignores them, so `files` may lack them. Invalid files are
 * skipped.
 */
function readModuleFiles(files, context) {
    const mods = files.filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === 'go.mod');
    const works = mods.flatMap((file) => ['', context.settings.get('GOWORK')].flatMap((gowork) => (0,_find_js__WEBPACK_IMPORTED_MODULE_2__/* .findGoWork */ .p)(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), gowork) ?? []));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...works, ...mods]).flatMap((file) => (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyOnUserError */ .iL)(() => [(0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readModuleFile */ .LI)(file, context.workspace)]));
}
/** The go.mod files among `all` that a go.work uses. */
function membersOf({ uses }, all) {
    return uses.length > 0 ? all.filter(({ kind, dir }) => kind === 'mod' && uses.includes(dir)) : [];
}
/**
 * The directories of the local modules that a go.mod or go.work builds: the workspace's members,
 * and each required module that a replace directive points at a directory. In a workspace, the
 * require and replace directives of every member count.
 */
function localModules(file, all) {
    const files = [file, ...membersOf(file, all)];
    // Before go 1.17, any requirement may bring in others that go.mod does not list.
    const mayNeed = (name) => (one) => one.requires.includes(name) || (one.requires.length > 0 && (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .older */ .$L)((0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .goVersionOf */ .aS)(one), _modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .PRUNED */ .Hh));
    const replacements = files.flatMap(({ replacements, replaced }) => replacements.filter((_, i) => files.some(mayNeed(replaced[i] ?? ''))));
    return [...file.uses, ...replacements];
}
/**
 * Whether a go.mod or go.work with the go line `own` is too old to build a module with the go line
 * `other`. The go command enforces this only if `other` is 1.21 or later.
 */
function isBehind(own, other) {
    return !(0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .older */ .$L)(other, _version_js__WEBPACK_IMPORTED_MODULE_4__/* .GO_1_21 */ .Ni) && (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .older */ .$L)(own, other);
}
/**
 * The names of the files among `all` that build `module` from its directory but have an older go
 * line. The go command refuses each of these files until its go line is raised too.
 */
function leftBehind(module, all) {
    return all
        .filter((other) => module.kind === 'mod' && localModules(other, all).includes(module.dir))
        .filter((other) => isBehind((0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .goVersionOf */ .aS)(other), (0,_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .goVersionOf */ .aS)(module)))
        .map(({ name }) => name);
}


/***/ }),

/***/ 1332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z_: () => (/* binding */ explainChanges),
/* harmony export */   qC: () => (/* binding */ withLeftBehind)
/* harmony export */ });
/* unused harmony export changedLines */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3156);
/* harmony import */ var _base_parallel_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4358);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2054);
/* harmony import */ var _select_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3059);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6705);
/* harmony import */ var _fixes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1200);
/* harmony import */ var _godebug_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3931);
/* harmony import */ var _part_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9893);
/* harmony import */ var _pins_stale_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1581);
/* harmony import */ var _go_dependents_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7048);
/* harmony import */ var _git_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(151);
// What a change to a go, toolchain or godebug line does to the code. The report and the upgrade
// both start at `explainChanges`.
//
// It asks its questions through a `ModuleView` (module.ts). The answers come from programs.ts and
// godebug.ts (GODEBUG defaults), loops.ts (loop variables), fixes.ts (`go fix`), files.ts (files
// with their own language version) and floor.ts (what dependencies need). An answer that may be
// unknown is a `Part` (part.ts). wording.ts turns the results into sentences.













/** Compares the lines of two versions of a module file. */
function changedLines(before, after) {
    const [from, to] = [linesOf(before), linesOf(after)];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...to.keys(), ...from.keys()]).flatMap((key) => {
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
    const byFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(uses, ({ file }) => file.path);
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
/**
 * For each raised go line, adds the module files that no longer load (`breaks`) and the pins that
 * are too old (`oldPins`). Changes that break other modules are sorted first.
 */
async function withLeftBehind(changes, views, context) {
    const files = new Map(views.flatMap(({ file, work = file }) => [file, work].map((f) => [f.name, f])));
    const survey = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(async () => {
        const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([
            ...(await (0,_git_files_js__WEBPACK_IMPORTED_MODULE_11__/* .listRepository */ .j)(context)),
            ...views.map(({ file }) => file.path),
        ]);
        // Loaded on demand, since it brings in the parsers of YAML and TOML.
        const { findPins } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(292), __webpack_require__.e(769)]).then(__webpack_require__.bind(__webpack_require__, 7769));
        const [pins, modules] = [findPins(names, context).pins, (0,_go_dependents_js__WEBPACK_IMPORTED_MODULE_10__/* .readModuleFiles */ .yW)(names, context)];
        return (file) => ({
            breaks: (0,_go_dependents_js__WEBPACK_IMPORTED_MODULE_10__/* .leftBehind */ .aU)(file, modules),
            oldPins: (0,_pins_stale_js__WEBPACK_IMPORTED_MODULE_9__/* .oldPins */ .Oj)(file, pins),
        });
    }));
    const all = [];
    for (const change of changes) {
        const file = files.get(change.file);
        const go = change.lines.find(({ directive }) => directive === 'go');
        if (file && go?.to && (!go.from || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)(go.from), (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .version */ .rE)(go.to)))) {
            const leftBehindBy = await survey();
            all.push({
                ...change,
                ...((0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .isKnown */ .q)(leftBehindBy) ? leftBehindBy(file) : { oldPins: leftBehindBy }),
            });
        }
        else
            all.push(change);
    }
    return all.sort((a, b) => (b.breaks?.length ?? 0) - (a.breaks?.length ?? 0));
}
/**
 * How the toolchain and the GODEBUG defaults change. The file is the go.work or go.mod that sets
 * both for the modules in `views`.
 */
async function buildEffects(before, after, first, views) {
    const [from, to] = [(0,_select_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleToolchain */ .my)(before).toolchain, (0,_select_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleToolchain */ .my)(after).toolchain];
    let removedSettings = [];
    const godebug = await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(async () => {
        // The current toolchain's table, or a newer Go's if the go line was lowered from above that.
        const table = await first.godebugTable((0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_2__/* .goVersionOf */ .aS)(before));
        removedSettings = [...table.removed]
            .filter(([, minor]) => Number(from.version.minor) < minor && minor <= Number(to.version.minor))
            // The default of a setting that Go 1.27 removed had changed by Go 1.26. So only a go line
            // below 1.26, or a godebug line, can have kept its old value.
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
        // A higher go line only adds fixes, so if there are none now, there were none before. Stopping
        // here also avoids a run at the earlier go line, where code with newer features would fail.
        if (now.length === 0 && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_3__/* .older */ .$L)(from, to))
            return [];
        let earlier = await (0,_part_js__WEBPACK_IMPORTED_MODULE_8__/* .attempt */ .C)(() => atLine());
        // If a new dependency forced the go line up, the earlier go line does not load with today's
        // requirements. Try again with the whole earlier go.mod.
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

/***/ 745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withEdits),
/* harmony export */   w: () => (/* binding */ copyVendoring)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3027);
/* harmony import */ var _config_context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6460);
/* harmony import */ var _go_overlay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6946);
// Running the go command as if some files were edited, such as a go.mod with another go line. The
// edits go into an overlay, so the checkout does not change.







/**
 * Calls `use` with a context in which both our code and the go command see the edits as made.
 *
 * The new contents are in a scratch directory with the checkout's layout, so a go.sum's stand-in is
 * beside its go.mod's. That lets a caller give the go.mod's stand-in to -modfile, and the go
 * command may then write to both.
 */
function withEdits(context, edits, use) {
    return (0,_base_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .withScratchDir */ .Cc)(_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .OVERLAY_PREFIX */ .i0, (dir) => {
        const overlay = { dir, replace: new Map() };
        for (const { file, to } of edits) {
            const standIn = (0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .standInFor */ .p1)(file, dir);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(standIn), { recursive: true });
            if (to)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(standIn, to);
            overlay.replace.set(file, to ? standIn : '');
        }
        return use({ ...(0,_config_context_js__WEBPACK_IMPORTED_MODULE_4__/* .withOverlay */ .rs)(context, overlay), overlay });
    });
}
/**
 * The go command reads vendor/modules.txt from disk, whatever the overlay says. So if that file is
 * edited, this copies the rest of its module or workspace into the overlay's directory, and the go
 * command runs there. `mainFiles` has each module's go.work, or its go.mod if it has none.
 */
function copyVendoring(overlay, mainFiles) {
    const edited = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(mainFiles).filter(({ dir }) => overlay.replace.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, 'vendor', 'modules.txt')));
    overlay.copies = new Set(edited.map(({ dir }) => dir));
    for (const { dir, uses } of edited) {
        for (const top of [dir, ...uses.filter((use) => !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(dir, use))])
            copyAround(top, overlay);
    }
}
/** Copies a directory into the overlay's, except for files that the overlay replaces or hides. */
function copyAround(dir, overlay) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync((0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .standInFor */ .p1)(dir, overlay.dir), { recursive: true });
    for (const entry of (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(dir)) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, entry.name);
        const copy = (0,_go_overlay_js__WEBPACK_IMPORTED_MODULE_5__/* .standInFor */ .p1)(file, overlay.dir);
        if (overlay.replace.has(file) || entry.name === '.git' || entry.name === 'node_modules') {
            continue;
        }
        if (entry.isDirectory())
            copyAround(file, overlay);
        else if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(file, copy, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
    }
}


/***/ }),

/***/ 6705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mj: () => (/* binding */ filesWithOwnVersion),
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
/**
 * `satisfiable` tries every combination of the tags that are not releases, such as linux or cgo.
 * With more such tags than this, it assumes that the file can be built.
 */
const MAX_FREE_TAGS = 12;
/** Whether some choice of target and tags makes a build constraint true for this toolchain. */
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
function filesWithOwnVersion(headers, module, toolchain) {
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

/***/ 1200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nu: () => (/* binding */ countFixes),
  aq: () => (/* binding */ listFixes),
  lo: () => (/* binding */ listFixesAt)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/overwrite.ts
var overwrite = __webpack_require__(7260);
// EXTERNAL MODULE: ./src/fix/plan/packages.ts
var plan_packages = __webpack_require__(2734);
// EXTERNAL MODULE: ./src/fix/run/findings.ts + 2 modules
var run_findings = __webpack_require__(9457);
// EXTERNAL MODULE: ./src/fix/run/gofix.ts + 1 modules
var gofix = __webpack_require__(5828);
// EXTERNAL MODULE: ./src/fix/run/sources.ts
var sources = __webpack_require__(4435);
;// CONCATENATED MODULE: ./src/fix/run/count.ts
// A plain run of `go fix` outside the gate, with which impact/fixes.ts counts findings.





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

// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/go/modfile.ts
var modfile = __webpack_require__(4380);
// EXTERNAL MODULE: ./src/go/overlay.ts
var overlay = __webpack_require__(6946);
// EXTERNAL MODULE: ./src/go/version.ts
var version = __webpack_require__(2054);
// EXTERNAL MODULE: ./src/impact/edited.ts
var edited = __webpack_require__(745);
;// CONCATENATED MODULE: ./src/impact/fixes.ts
// The fixes that `go fix` offers at another go line, counted with a copy of the module file.











/** The analyzer's name for each fix on offer. */
async function listFixes(cmd, target) {
    return (await listFindings(cmd, target)).map(({ analyzer }) => analyzer);
}
/** Like `listFixes`, but as if the go line were `go`. `goMod` replaces the text of go.mod. */
async function listFixesAt({ module, go: toolchain }, { context, options }, target, go, goMod = module.file.bytes.toString()) {
    const { file, work } = module;
    const sums = external_node_path_default().join(file.dir, 'go.sum');
    const edits = [
        { file: file.path, to: withGoLine(goMod, file.name, go) },
        { file: sums, to: (0,overwrite/* contentsOf */.KD)(sums) },
    ];
    // A workspace's go line must be at least that of each member.
    if (work && (0,version/* older */.$L)((0,modfile/* goVersionOf */.aS)(work), go)) {
        edits.push({ file: work.path, to: withGoLine(work.bytes.toString(), work.name, go) });
    }
    return (0,edited/* withEdits */.Q)(context, edits, async (editedContext) => {
        const cmd = (0,command/* goCommandFor */.P)(module, toolchain, options.tags, editedContext);
        // Another go line may call for more requirements, which -mod=mod adds to the copy.
        const isReadOnly = work ?? (0,files/* isFile */.fo)(external_node_path_default().join(file.dir, 'vendor', 'modules.txt'));
        const flags = isReadOnly
            ? []
            : [`-modfile=${(0,overlay/* contentPath */.nX)(file.path, editedContext.overlay)}`, '-mod=mod'];
        const run = (to, verb, ...args) => cmd.run(to, verb, ...flags, ...args);
        const fixes = await listFixes({ ...cmd, run }, target);
        // -mod=mod also raises the go line to that of a dependency, which would give a wrong count.
        const used = (0,modfile/* goVersionOf */.aS)((0,modfile/* readModuleFile */.LI)(file.path, context.workspace, editedContext.overlay));
        if ((0,version/* sameLanguage */.zf)(used, go))
            return fixes;
        throw new error/* UserError */.yo(`a dependency needs go ${used.text}`);
    });
}
/** A module file's text with another go line. It drops the toolchain line, which may not fit. */
function withGoLine(text, name, go) {
    const file = (0,modfile/* parseModuleFile */.sU)(Buffer.from(text), name, name);
    const lines = text.split('\n');
    if (file.toolchain)
        lines[file.toolchain.line - 1] = '';
    lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
    return Buffer.from(`${lines.join('\n')}\n`);
}
/** Counts two lists of fixes by analyzer, with the most fixes afterwards first. */
function countFixes(before, after) {
    const tally = (list, name) => list.filter((other) => other === name).length;
    return (0,collections/* unique */.Am)([...before, ...after])
        .map((name) => ({ analyzer: name, before: tally(before, name), after: tally(after, name) }))
        .sort((a, b) => b.after - a.after || (0,collections/* byText */.z4)(a.analyzer, b.analyzer));
}


/***/ }),

/***/ 3931:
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
/* harmony import */ var _base_overwrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7260);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4380);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2054);
// GODEBUG defaults: which a program gets, where each comes from, and which would change.






/** Reads the table from the toolchain's source, since no command prints it. */
function readGodebugTable({ goroot, toolchain }) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(goroot, 'src', 'internal', 'godebugs', 'table.go');
    const table = parseGodebugTable((0,_base_overwrite_js__WEBPACK_IMPORTED_MODULE_2__/* .contentsOf */ .KD)(file)?.toString() ?? '');
    // Check that we understood the file. Every real table has a setting whose default changed, and
    // from Go 1.26 on also a setting that was removed.
    const hasChanged = [...table.settings.values()].some(({ changed, old }) => changed > 0 && old);
    if (hasChanged && (table.removed.size > 0 || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_4__/* .older */ .$L)(toolchain.version, (0,_go_version_js__WEBPACK_IMPORTED_MODULE_4__/* .version */ .rE)('1.26')))) {
        return table;
    }
    throw new _base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${toolchain.name} lists its GODEBUG settings in a way that we cannot read`);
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
/**
 * A binary's `godebug` and `//go:debug` lines by key, which is a setting or "default". A
 * `//go:debug` line wins over the module file.
 */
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
 * Computes a binary's defaults by the go command's rule: each setting that changed after the go
 * line's version keeps its old value. We cannot always ask `go list`, which reports them only for a
 * main package, and only for the module file as it is now.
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
    const listed = binary.defaultGodebug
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
            // If the module has programs, a flip for its library counts only if the library imports the
            // setting's package.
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

/***/ 6611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ viewModule)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/error.ts
var error = __webpack_require__(9039);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/fix/plan/toolchain.ts
var plan_toolchain = __webpack_require__(2200);
// EXTERNAL MODULE: ./src/go/command.ts
var command = __webpack_require__(5619);
// EXTERNAL MODULE: ./src/go/list.ts
var list = __webpack_require__(2784);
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
// EXTERNAL MODULE: ./src/impact/files.ts
var files = __webpack_require__(6705);
// EXTERNAL MODULE: ./src/impact/fixes.ts + 1 modules
var fixes = __webpack_require__(1200);
;// CONCATENATED MODULE: ./src/impact/floor.ts
// How low a go line could go, as far as dependencies are concerned.




/** Windows limits the length of a command line. */
const PATHS_PER_COMMAND = 200;
/** Finds the floor. It names each requirement, since `go list -m all` fails with vendoring. */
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

// EXTERNAL MODULE: ./src/impact/godebug.ts
var godebug = __webpack_require__(3931);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(3027);
// EXTERNAL MODULE: ./src/go/compile.ts
var compile = __webpack_require__(3343);
// EXTERNAL MODULE: ./src/go/goroot.ts
var goroot = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/go/retry.ts
var retry = __webpack_require__(6616);
;// CONCATENATED MODULE: ./src/impact/loops.ts
// The loops that behave differently from go 1.22 on. With -d=loopvar=2, the compiler prints a
// remark for each, which this file collects.









const REMARK = /^(.+?\.go):(\d+):\d+: loop variable (\S+) now per-iteration/gm;
const FLAGS = ['-pgo=off', '-gcflags=-d=loopvar=2 -N -l -dwarf=false'];
/**
 * Lists the loops that change, by compiling a module and its tests. It leaves out the files in
 * `except`, whose own language version does not follow the go line.
 */
async function changedLoops(cmd, target, except, context) {
    const result = await cmd.run(target, 'test', ...compile/* COMPILE_TESTS */.Ej, ...FLAGS, './...');
    if (result.stderr.includes('matched no packages'))
        return [];
    // A test that does not compile hides the loops of its package, so build again without tests.
    const again = result.status !== 0 && (await cmd.run(target, 'build', '-o', compile/* NULL_DEVICE */.Hc, ...FLAGS, './...'));
    const output = `${result.stderr}\n${again ? again.stderr : ''}`;
    const files = new Set(cmd.module.files);
    for (const file of except)
        files.delete(file);
    const remarks = Array.from(output.matchAll(REMARK), ([, file = '', line, name = '']) => ({
        file: cmd.fromGoPath(file),
        line: Number(line),
        name,
    })).filter(({ file }) => files.has(file));
    if (result.status !== 0 && remarks.length === 0)
        throw new error/* UserError */.yo((0,retry/* explainFailure */.SP)(result));
    if (result.status !== 0) {
        const message = 'The list of loops that change may be incomplete, since some code does not build.';
        context.log.note({ level: 'notice', message });
    }
    if (remarks.length === 0 && !(await makesRemarks(cmd.go, context))) {
        throw new error/* UserError */.yo(`the compiler of ${cmd.go.toolchain.name} does not name them as earlier ones did`);
    }
    return Array.from((0,collections/* groupBy */.$z)(remarks, ({ file, line }) => `${file}:${line}`).values(), (group) => ({
        file: (0,base_files/* relative */.V8)(context.workspace, group[0].file),
        line: group[0].line,
        variables: (0,collections/* unique */.Am)(group.map(({ name }) => name)),
    })).sort((a, b) => (0,collections/* byText */.z4)(a.file, b.file) || a.line - b.line);
}
const SAMPLE = {
    'go.mod': 'module sample\n\ngo 1.22\n',
    'p.go': 'package p\n\nvar P *int\n\nfunc F() {\n\tfor i := range 2 {\n\t\tP = &i\n\t}\n}\n',
};
const answers = new WeakMap();
/**
 * Whether this compiler prints the remark for a sample loop that must get one. The remark is not
 * documented, so without this check, a change in its wording would look like "no loop changes".
 */
function makesRemarks(go, { env }) {
    const answer = answers.get(go) ??
        (0,scratch/* withScratchDir */.Cc)('gotoolchain-loop-', async (dir) => {
            for (const [name, text] of Object.entries(SAMPLE)) {
                external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
            }
            const { stderr } = await (0,goroot/* runGo */.aC)(go.goroot, ['test', ...compile/* COMPILE_TESTS */.Ej, ...FLAGS], dir, {
                ...(0,goroot/* withoutGoSettings */.e0)(env),
                GOWORK: 'off',
                GO111MODULE: 'on',
            });
            return stderr.search(REMARK) >= 0;
        });
    answers.set(go, answer);
    return answer;
}

;// CONCATENATED MODULE: ./src/impact/programs.ts
// A module's programs and library packages, and the packages that each of them links.





const FIELDS = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';
/** Lists the programs that any of the targets builds, and then the library, if there is one. */
async function listBinaries(cmd, targets, workspace) {
    // ./... also matches code that git ignores, such as Go files in node_modules. Leave that out.
    const moduleDirs = new Set(cmd.module.files.map((file) => external_node_path_default().dirname(file)));
    const packages = new Map();
    for (const target of targets) {
        // If the dependencies are unavailable, `go list -find` can still list the module's packages.
        // The key DepsErrors, even with no error in it, marks their dependencies as unknown.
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
        defaultGodebug: (0,json/* textOf */.b6)(pkg.first.DefaultGODEBUG),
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

;// CONCATENATED MODULE: ./src/impact/module.ts
// The questions that the report and the upgrade ask about one module. The go command runs only when
// a question is asked, and answers that are needed again are kept.

















/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }, selection) {
    const decides = work ?? file;
    // The go command would switch toolchains for this module, unless the job's toolchain comes from
    // go-version, a version file, GOTOOLCHAIN, or this module's own lines. In those cases the job's
    // toolchain only has to be able to build the module.
    const keepsJobToolchain = selection.explicit || selection.setting || decides.path === selection.file?.path;
    const { toolchain } = selection;
    const suffices = keepsJobToolchain
        ? (0,decide/* builds */.GW)(toolchain.version, decides)
        : !(0,lines/* switchFrom */.XV)(toolchain, decides);
    return suffices ? selection : (0,lines/* moduleToolchain */.my)(decides);
}
/** Prepares the questions. Nothing is installed or run until one is asked. */
function viewModule(module, config) {
    const { context, installer, selection, options } = config;
    const { pathOnly } = selection;
    const chosen = toolchainOf(module, selection);
    const { toolchain, reason } = chosen;
    const jobTarget = (0,command/* defaultTarget */.z)(context, installer.platform);
    const commandFor = async (wanted) => (0,command/* goCommandFor */.P)(module, await installer.install(wanted), options.tags, context);
    const cmd = (0,collections/* once */.Oo)(() => commandFor({ ...chosen, pathOnly }));
    /**
     * The go command that counts fixes: the gate's Go, or a newer one if the go line `go` needs it.
     */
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
        return (0,ports/* coveringPorts */.Gy)(command.build(jobTarget), await (0,ports/* listPorts */.jW)(command.go, context.env), files);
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
        floor: (0,collections/* once */.Oo)(async () => dependencyFloor(await cmd(), jobTarget)),
        /** Whether the module has a package that another module can import. */
        async isImportable() {
            const listed = await (0,list/* goList */.b0)(await cmd(), jobTarget, '-find', '-json=ImportPath,Name,GoFiles', './...');
            return listed.some(({ ImportPath, Name, GoFiles }) => GoFiles && Name !== 'main' && !/\/internal(\/|$)/.test((0,json/* textOf */.b6)(ImportPath)));
        },
        /** The loops that go 1.22 changes, given that the go line is at least that. */
        async loops() {
            const ownVersion = headers.filter(files/* fileVersion */.fB).map(({ path }) => path);
            return changedLoops(await cmd(), jobTarget, ownVersion, context);
        },
        binaries: (0,collections/* once */.Oo)(async () => {
            if ((0,version/* older */.$L)(toolchain.version, version/* GO_1_21 */.Ni)) {
                throw new error/* UserError */.yo(`GODEBUG defaults need Go 1.21 or later, and this is ${toolchain.name}`);
            }
            return listBinaries(await cmd(), await targets().catch(() => [jobTarget]), context.workspace);
        }),
        /** The GODEBUG table of a toolchain that knows every setting up to the go line `go`. */
        async godebugTable(go = toolchain.version) {
            const command = (0,version/* older */.$L)(toolchain.version, (0,version/* language */.BH)(go)) ? fixCommand(go) : cmd();
            return tableAt((await command).go);
        },
        /** The fixes on offer now, and a way to list those at the go line `go` with the same Go. */
        async fixes(go) {
            const command = await fixCommand(go);
            const now = fixesNow.get(command.go.goroot) ?? (0,fixes/* listFixes */.aq)(command, jobTarget);
            fixesNow.set(command.go.goroot, now);
            return {
                now: await now,
                atLine: (goMod) => (0,fixes/* listFixesAt */.lo)(command, config, jobTarget, go, goMod),
            };
        },
    };
}


/***/ }),

/***/ 9893:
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
/**
 * Computes a part. An error becomes `unknown`, so that the rest of the report is still made. Only a
 * download that fails verification still throws.
 */
async function attempt(compute) {
    try {
        return await compute();
    }
    catch (error) {
        if (error instanceof _install_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .VerificationError */ .mk)
            throw error;
        return { unknown: (0,_base_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
    }
}


/***/ }),

/***/ 7946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   FG: () => (/* binding */ whyUnknown),
/* harmony export */   MZ: () => (/* binding */ affectedBy),
/* harmony export */   WD: () => (/* binding */ MAX_PLACES),
/* harmony export */   XE: () => (/* binding */ applyingNames),
/* harmony export */   d$: () => (/* binding */ loopsText),
/* harmony export */   hd: () => (/* binding */ audience),
/* harmony export */   oA: () => (/* binding */ MAX_NAMES),
/* harmony export */   op: () => (/* binding */ flipsText),
/* harmony export */   rg: () => (/* binding */ importersText),
/* harmony export */   sJ: () => (/* binding */ removedText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _part_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9893);
// The sentences in which the report and the upgrade say what a new go line or toolchain does.




/** A sentence names this many files or lines, and counts the rest. */
const MAX_PLACES = 30;
/** A sentence names this many settings, and counts the rest. */
const MAX_NAMES = 5;
/** The text to print in place of a part that could not be worked out. */
function whyUnknown({ unknown }) {
    return `not known (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(unknown, 500)})`;
}
/** The programs, and perhaps the library, that a setting applies to. */
function audience(programs, library) {
    const names = (0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .firstNamesAsCode */ .QS)(programs, 3);
    return library ? [...names, `${names.length > 0 ? ', and ' : ''}the library's tests`] : names;
}
/** A program as `go build` takes it in its module: ./cmd/api for example.com/shop/cmd/api. */
function shortName(importPath, modulePath) {
    const isBelow = modulePath && importPath.startsWith(`${modulePath}/`);
    return isBelow ? `.${importPath.slice(modulePath.length)}` : importPath;
}
/** The names of the settings that change and whose package the code uses. */
function applyingNames(flips) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(flips.filter(({ applies }) => applies).map(({ name }) => name));
}
/** What happens to loop variables, and where that can matter. */
function loopsText({ loopVariables, loops }, limit = MAX_PLACES) {
    if (!loopVariables)
        return ['Loop variables keep their meaning.'];
    if (loopVariables === 'shared') {
        return [
            'Loop variables change meaning: all iterations share one variable again. Check closures and pointers that outlive an iteration.',
        ];
    }
    const meaning = 'Loop variables change meaning: each iteration gets its own.';
    if (loops && !(0,_part_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnown */ .q)(loops)) {
        return [`${meaning} Where that can matter is ${whyUnknown(loops)}.`];
    }
    if (!loops?.length)
        return [meaning];
    const places = loops.map(({ file, line }) => `${file}:${line}`);
    return [`${meaning} That can matter in `, ...(0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .firstNamesAsCode */ .QS)(places, limit), '.'];
}
/** Which GODEBUG defaults change, and for which programs. */
function flipsText({ godebug, removedSettings, module, }) {
    if (!godebug)
        return ['GODEBUG defaults do not change: in a workspace, go.work decides them.'];
    if (!(0,_part_js__WEBPACK_IMPORTED_MODULE_1__/* .isKnown */ .q)(godebug))
        return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
    const noun = `${removedSettings.length > 0 ? 'other ' : ''}GODEBUG default`;
    const names = applyingNames(godebug);
    if (names.length === 0)
        return [`No ${noun} changes for a package that the code uses.`];
    return [
        `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(names.length, `${noun} changes`, `${noun}s change`)}: `,
        ...(0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .firstNamesAsCode */ .QS)(names, MAX_NAMES),
        '. This affects ',
        ...affectedBy(godebug, module),
        '.',
    ];
}
/** The programs of a module, and perhaps its library, that these changes reach. */
function affectedBy(flips, module) {
    const programs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(flips.flatMap(({ affectedPrograms }) => affectedPrograms));
    return audience(programs.map((program) => shortName(program, module)), flips.some(({ affectsLibrary }) => affectsLibrary));
}
/** What it means that the new toolchain lacks these GODEBUG settings. */
function removedText(names) {
    return [
        'The new toolchain has removed ',
        ...(0,_base_document_js__WEBPACK_IMPORTED_MODULE_2__/* .namesAsCode */ .c_)(names),
        '. If the earlier lines kept the old behavior of one of these GODEBUG settings, that behavior ends now.',
    ];
}
/** Which Go the module's importers need. */
function importersText({ importersNeed }) {
    return importersNeed
        ? `Modules that import this one now need Go ${importersNeed} or later.`
        : 'Modules that import this one may use an older Go, since a go line below 1.21 is not enforced.';
}


/***/ }),

/***/ 2105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isPublished),
/* harmony export */   K: () => (/* binding */ imageVersion)
/* harmony export */ });
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2054);
// The version in the name of the official golang image.


/**
 * The golang image in any registry, such as docker.io/library/golang:1.24-alpine. The groups are
 * the text before the version, the version, the system and the digest.
 */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)(?:-([\w.-]+))?(@\S*)?$/;
/** The version in an image's name, and its offset in that name. */
function imageVersion(image) {
    const [, lead = '', version, system = '', digest] = IMAGE.exec(image) ?? [];
    if (!version)
        return undefined;
    return { version, offset: lead.length, system, obstacle: digest ? 'digest' : undefined };
}
/**
 * Whether the image golang:GO-SYSTEM is known to exist. The table in go/releases.ts lists the
 * systems of one patch of each Go version. Another patch may not be built for the same systems.
 */
function isPublished(go, system) {
    if (system === '' || system === 'alpine')
        return true;
    const family = (0,_go_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(go);
    if (!family?.images.includes(system))
        return false;
    return (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isLanguage */ .lX)(go) || (0,_go_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(go, family.pinned.version) === 0;
}


/***/ }),

/***/ 1581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oj: () => (/* binding */ oldPins),
/* harmony export */   mx: () => (/* binding */ stalePins)
/* harmony export */ });
/* unused harmony export isTooOld */
/* harmony import */ var semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2276);
/* harmony import */ var semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9039);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _go_modfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4380);
/* harmony import */ var _go_releases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3287);
/* harmony import */ var _go_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2054);
/* harmony import */ var _select_spec_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9065);
/* harmony import */ var _image_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2105);
// Which pins are stale (too old for their modules), what their new values are, and which of them a
// person has to change.









/** The stale pins and mentions, given each module's needs by its directory. */
function stalePins(pins, needs, removedSettings = []) {
    const matrices = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(pins, ({ path, matrix }) => `${matrix ?? ''} ${path}`);
    const stale = pins.flatMap((pin) => {
        const ownNeeds = pin.modules.flatMap((dir) => needs.get(dir) ?? []);
        if (ownNeeds.length === 0)
            return [];
        const need = highest(ownNeeds);
        let value;
        if (pin.role === 'golangci-lint')
            value = forLinterBinary(pin, need);
        else if (pin.role === 'godebug')
            value = forSetting(pin, removedSettings);
        else if (pin.role === 'mention')
            value = forMention(pin, need);
        else if (pin.matrix === undefined)
            value = forPin(pin, need);
        else
            value = forMatrixEntry(pin, matrices.get(`${pin.matrix} ${pin.path}`) ?? [], need);
        if (!value || value.to === pin.version)
            return [];
        const obstacle = value.obstacle ?? (ownNeeds.length < pin.modules.length ? 'shared' : undefined);
        return [{ ...pin, to: value.to, obstacle }];
    });
    // List each place once, and prefer a use with an obstacle: one ARG may serve both a plain tag and
    // a tag with a digest. A line that mentions a version twice is also listed once.
    const places = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(stale, ({ path, offset, line, role }) => role === 'mention' ? `line ${line} ${path}` : `${offset} ${path}`);
    return Array.from(places.values(), (uses) => uses.find(({ obstacle }) => obstacle) ?? uses[0]);
}
/** What a pin for several modules has to meet: the highest of each of their needs. */
function highest(needs) {
    const max = (a, b) => ((0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .older */ .$L)(a, b) ? b : a);
    return needs.reduce((a, b) => ({
        go: max(a.go, b.go),
        toolchain: max(a.toolchain, b.toolchain),
        selected: max(a.selected, b.selected),
        earlierGo: max(a.earlierGo, b.earlierGo),
    }));
}
/** Whether every release that a pin allows is older than `go`. The pin 1.24 allows any 1.24.x. */
function isTooOld(pin, go) {
    const [spec] = (0,_base_error_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyOnUserError */ .iL)(() => [
        (0,_select_spec_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSpec */ .F)(dotted(pin).replace(/^(prefix|latest):/, ''), ''),
    ]);
    if (spec?.kind === 'exact')
        return (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .older */ .$L)(spec.toolchain.version, go);
    return spec?.kind === 'range' && semver_ranges_gtr_js__WEBPACK_IMPORTED_MODULE_0___default()((0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .toSemver */ .Ud)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .release */ ._r)(go)), spec.range);
}
/** 1.24 for 1_24, 124 or 24. */
function dotted(pin) {
    return pin.replace(/^(?:1_?)?(\d\d)$/, '1.$1');
}
/** The Go version that a pin is about: 1.24 for ~1.24.3. */
function familyIn(pin) {
    return (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVersion */ .ot)(/1\.\d+/.exec(dotted(pin))?.[0] ?? '');
}
const PLAIN = /^(go|v|=|~|prefix:|latest:)?\d+\.\d+(\.[x*]|\.\d+(?:-rc\.\d+)?|(?:rc|beta)\d+)?$/;
/**
 * Writes `to` in the style of a pin: for 1.23.x, go1.26.8 becomes 1.26.x. Returns undefined if the
 * pin is a range that `PLAIN` does not match.
 */
function inFormOf(pin, to, { go }) {
    if (dotted(pin.version) !== pin.version)
        return pin.version.replace(/\d\d$/, to.minor);
    const [matches, prefix = '', patch = ''] = PLAIN.exec(pin.version) ?? [];
    if (!matches)
        return undefined;
    const needsPatch = (pin.floating === 'nothing' && !prefix.endsWith(':')) ||
        (pin.floating === 'any patch' && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .sameLanguage */ .zf)(go, to) && Number(go.patch) > 0);
    return prefix + (needsPatch || to.kind || /\d/.test(patch) ? to.text : (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .language */ .BH)(to).text + patch);
}
/** The new value of a pin that is not in a list, or undefined if the pin may stay. */
function forPin(pin, need) {
    const { role, system } = pin;
    const target = role === 'language' ? (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .release */ ._r)(need.go).version : need.toolchain;
    const to = inFormOf(pin, target, need);
    const value = (obstacle) => ({
        to: to ?? target.text,
        obstacle: pin.obstacle ?? obstacle,
    });
    if (!isTooOld(pin.version, need.go)) {
        const isBehind = role !== 'language' && isTooOld(pin.version, need.selected);
        // With `go 1.26.8`, a job that asks for 1.26 may get an older patch that the runner has.
        const mayFail = pin.floating === 'any patch' && isNewPatch(need) && namesGoLine(pin, need);
        if (!isBehind && !mayFail)
            return undefined;
        // A job may test with the oldest Go that works, on purpose.
        if (role === 'job' || !isBehind)
            return value(system === undefined ? 'unneeded' : 'unsure');
    }
    if (!to)
        return value('range');
    if (role === 'job' && target.kind)
        return value('candidate');
    const exists = system === undefined || (0,_image_js__WEBPACK_IMPORTED_MODULE_7__/* .isPublished */ .H)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVersion */ .ot)(to) ?? target, system);
    return value(exists ? undefined : 'system');
}
function isNewPatch({ go, earlierGo }) {
    return Number(go.patch) > 0 && (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .older */ .$L)(earlierGo, go);
}
/** Whether a pin names the go line. For `go 1.24.0`, the pins 1.24.0, 1.24 and 1.24.x do. */
function namesGoLine({ version: text }, { go }) {
    return text === go.text || dotted(text).replace(/\.x$/, '') === (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .language */ .BH)(go).text;
}
/**
 * A mention that is more than this many versions below the earlier go line is taken for history, as
 * in "modules came with Go 1.11".
 */
const MAX_LAG = 3;
/** Lists a mention of an older Go. A mention of the go line is right, whatever the toolchain is. */
function forMention(pin, need) {
    const lag = Number(need.earlierGo.minor) - Number(familyIn(pin.version)?.minor);
    const isStale = lag <= MAX_LAG && isTooOld(pin.version, need.selected) && !namesGoLine(pin, need);
    return isStale ? { to: '', obstacle: 'unsure' } : undefined;
}
/**
 * The new value of an entry in a list of versions. Each entry below the go line gets a newer Go
 * version that the list lacks. When no such version is left, the entry is `surplus`.
 */
function forMatrixEntry(pin, matrix, need) {
    const versions = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(matrix.map((entry) => entry.version));
    const familiesOf = (some) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(some.flatMap((one) => familyIn(one)?.text ?? []))
        .map(_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .version */ .rE)
        .sort(_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .compare */ .UD);
    const [all, own] = [familiesOf(versions), familyIn(pin.version)];
    const value = (to, obstacle = 'matrix') => {
        return { to: inFormOf(pin, to, need) ?? to.text, obstacle };
    };
    if (!own)
        return undefined;
    const failing = versions.filter((one) => isTooOld(one, need.go));
    if (failing.includes(pin.version)) {
        const taken = familiesOf(versions.filter((one) => !failing.includes(one)));
        const newer = _go_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .FAMILIES */ .BU.map(({ pinned }) => pinned.version).filter((v) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .older */ .$L)(need.go, v));
        const free = [
            (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .release */ ._r)(need.go).version,
            ...newer.filter((v) => !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .sameLanguage */ .zf)(v, need.go)),
        ].filter((candidate) => !taken.some((other) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .sameLanguage */ .zf)(other, candidate)));
        const to = free[familiesOf(failing).findIndex((family) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .sameLanguage */ .zf)(family, own))];
        return to ? value(to) : value((0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .release */ ._r)(need.go).version, 'surplus');
    }
    // A matrix of several versions that includes the go line is right as it is. In any other, if all
    // entries are older than the selected Go, the newest entry is raised to the new toolchain.
    const testsGoLine = all.length > 1 && all.some((family) => (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .sameLanguage */ .zf)(family, need.go));
    const isAllOld = versions.every((one) => isTooOld(one, need.selected));
    const isNewest = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .sameLanguage */ .zf)(own, all.at(-1) ?? own);
    return isAllOld && isNewest && !testsGoLine ? value(need.toolchain) : undefined;
}
/**
 * The first golangci-lint that accepts the module, if the pinned one is older. golangci-lint
 * refuses a module that selects a newer Go version than the one that it was built with.
 */
function forLinterBinary(pin, { selected }) {
    const first = _go_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .FAMILIES */ .BU.findLast(({ pinned }) => !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .older */ .$L)(selected, (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .language */ .BH)(pinned.version)));
    const own = (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .parseVersion */ .ot)(/^\d+\.\d+/.exec(pin.version)?.[0] ?? '');
    if (!first || !own || !(0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .older */ .$L)(own, (0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .language */ .BH)((0,_go_version_js__WEBPACK_IMPORTED_MODULE_5__/* .version */ .rE)(first.golangciLint))))
        return undefined;
    return { to: first.golangciLint, obstacle: 'prebuilt' };
}
function forSetting(pin, removed) {
    const isRemoved = removed.includes(pin.version.replace(/=.*/, ''));
    return isRemoved ? { to: '', obstacle: 'removed' } : undefined;
}
/**
 * For the report: the pins of a module or a workspace that are too old for its go line. Mentions,
 * golangci-lint and pins that may be for other modules are left out.
 */
function oldPins(file, pins) {
    const ours = [file.dir, ...file.uses];
    const applies = ({ dir, modules }) => modules.every((module) => ours.includes(module)) ||
        ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(file.dir, dir) && !modules.some((module) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(module, dir)));
    const own = pins
        .filter((pin) => applies(pin) && pin.role !== 'mention' && pin.role !== 'golangci-lint')
        .map((pin) => ({ ...pin, modules: [file.dir] }));
    const go = (0,_go_modfile_js__WEBPACK_IMPORTED_MODULE_3__/* .goVersionOf */ .aS)(file);
    return stalePins(own, new Map([[file.dir, { go, toolchain: go, selected: go, earlierGo: go }]]));
}


/***/ })

};
