// What `report --json` and `upgrade --json` print. Users rely on the field names, so each is
// spelled out here, and renaming a field elsewhere in the source cannot change the output.

import { unique } from '../base/collections.js';
import type { Platform } from '../go/platform.js';
import type { FileChange, LanguageChange } from '../impact/change.js';
import type { Default, Flip, GodebugSetting } from '../impact/godebug.js';
import { isKnown, type Part } from '../impact/part.js';
import type { Pin } from '../pins/pin.js';
import type { ModuleReport, Raise, Report } from '../report/report.js';
import type { Complaint } from '../upgrade/complaints.js';
import type { TidyResult } from '../upgrade/tidy.js';
import type { Upgrade } from '../upgrade/upgrade.js';

/** The fields of `gotoolchain report --json`. */
export function reportJson(report: Report) {
  return {
    changes: partJson(report.changes, (changes) => changes.map(changeJson)),
    modules: report.modules.map(moduleJson),
    targets: isKnown(report.targets) ? targetsJson(report.targets) : [],
    unreadable: report.unreadable,
  };
}

/** The fields of `gotoolchain upgrade --json`. */
export function upgradeJson(
  upgrade: Upgrade,
  tidied: TidyResult = { files: [], failedCommands: [] },
) {
  const { modules, toolchains, targets, tools } = upgrade.checked;
  const complaints = (kind: Complaint['kind']) =>
    upgrade.complaints
      .filter((one) => one.kind === kind)
      .map((one) => ({
        file: one.file,
        line: one.line,
        package: one.package,
        message: one.message,
      }));
  return {
    'upgrade-result': upgrade.result,
    files: unique([...upgrade.files, ...tidied.files]),
    checked: { modules, toolchains, targets, tools },
    failures: complaints('failure'),
    findings: complaints('finding'),
    unformatted: complaints('format').map(({ file }) => file),
    failedBefore: upgrade.failedBefore,
    undone: [...upgrade.failedCommands, ...tidied.failedCommands].map(
      ({ file, command, error }) => ({
        file,
        command,
        error,
      }),
    ),
    unused: upgrade.unused,
    changes: upgrade.changes.map(changeJson),
    fixes: partJson(upgrade.fixes, ({ count }) => ({ count })),
    advisories: partJson(upgrade.advisories, ({ from, to, fixed }) => ({ from, to, fixed })),
    pins: upgrade.pins.map((pin) => ({ ...pinJson(pin), to: pin.to, byHand: pin.obstacle })),
    mentions: upgrade.mentions.map(pinJson),
    unread: upgrade.unread,
    held: upgrade.plans.flatMap(({ file, whyNoNewToolchain }) =>
      whyNoNewToolchain && whyNoNewToolchain !== 'bystander'
        ? { file: file.name, why: whyNoNewToolchain }
        : [],
    ),
  };
}

function partJson<T extends object>(part: Part<T> | undefined, json: (known: T) => object) {
  return part && (isKnown(part) ? json(part) : { unknown: part.unknown });
}

function pinJson({ file, line, version }: Pin) {
  return { file, line, version };
}

function targetsJson(targets: Platform[]) {
  return targets.map(({ goos, goarch }) => ({ goos, goarch }));
}

function moduleJson(module: ModuleReport) {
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
    programs: partJson(module.programs, (programs) =>
      programs.map(({ importPath, defaults }) => ({
        importPath,
        defaults: defaultsJson(defaults),
      })),
    ),
    library: module.library && { defaults: defaultsJson(module.library.defaults) },
    floor: partJson(module.floor, ({ go, setBy }) => ({ go, setBy })),
    targets: partJson(module.targets, targetsJson),
    raise: module.raise && raiseJson(module.raise),
  };
}

function raiseJson({ to, loopVariablesChange, godebug, fixes }: Raise) {
  return {
    to,
    loopVariablesChange,
    godebug: partJson(godebug, flipsJson),
    fixes: partJson(fixes, (counts) =>
      counts.map(({ analyzer, before, after }) => ({ analyzer, now: before, raised: after })),
    ),
  };
}

function changeJson(change: FileChange) {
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

function languageJson({ loopVariables, loops, fixes, importersNeed }: LanguageChange) {
  return {
    loopVariables,
    loops: partJson(loops, (all) =>
      all.map(({ file, line, variables }) => ({ file, line, variables })),
    ),
    fixes: partJson(fixes, (counts) =>
      counts.map(({ analyzer, before, after }) => ({ analyzer, before, after })),
    ),
    importersNeed,
  };
}

function settingJson(setting: GodebugSetting) {
  const { name, changedIn, applies } = setting;
  return { name, package: setting.package, changedIn, applies };
}

function defaultsJson(defaults: Default[]) {
  return defaults.map(({ value, origin, source, ...setting }) => {
    return { ...settingJson(setting), value, origin, source };
  });
}

function flipsJson(flips: Flip[]) {
  return flips.map(({ from, to, programs, affectedPrograms, affectsLibrary, ...setting }) => {
    return { ...settingJson(setting), from, to, programs, affectedPrograms, affectsLibrary };
  });
}
