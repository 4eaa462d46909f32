// What a change to a go, toolchain or godebug line does to the code. The report and the upgrade
// both start at `explainChanges`.
//
// It asks its questions through a `ModuleView` (module.ts). The answers come from programs.ts and
// godebug.ts (GODEBUG defaults), loops.ts (loop variables), fixes.ts (`go fix`), files.ts (files
// with their own language version) and floor.ts (what dependencies need). An answer that may be
// unknown is a `Part` (part.ts). wording.ts turns the results into sentences.

import { groupBy, once, unique } from '../base/collections.js';
import { inParallel } from '../base/parallel.js';
import { plural } from '../base/words.js';
import type { Changes } from '../git/changes.js';
import type { GoEnvironment } from '../go/environment.js';
import { goVersionOf, type Line, type ModuleFile, parseModuleFile } from '../go/modfile.js';
import { GO_1_21, older, sameLanguage, version } from '../go/version.js';
import { moduleToolchain } from '../select/lines.js';
import { perIteration } from './files.js';
import { countFixes, type FixCount } from './fixes.js';
import { type Flip, flips } from './godebug.js';
import type { Loop } from './loops.js';
import type { ModuleView } from './module.js';
import { attempt, isKnown, type Part } from './part.js';
import type { Pin } from '../pins/pin.js';
import { oldPins } from '../pins/stale.js';
import { leftBehind, readModuleFiles } from '../go/dependents.js';
import { listRepository } from '../git/files.js';

/** A line that was added, changed or removed. Values are as written: "1.24.0", "panicnil=1". */
export interface LineChange {
  directive: 'go' | 'toolchain' | 'godebug';
  from?: string;
  to?: string;
  /** Its line number in the new file. Absent if it was removed. */
  line?: number;
}

/** The changed lines of one go.mod or go.work, and their effects. */
export interface FileChange {
  file: string;
  /** The module's path. Absent for a go.work. */
  module?: string;
  /** The first of the changed lines, or the go line if they were all removed. */
  line: number;
  lines: LineChange[];
  /** The toolchain that the file selects, if that changed. */
  toolchain?: { from: string; to: string };
  /** The GODEBUG defaults that change. Absent for a workspace's member, since go.work sets them. */
  godebug?: Part<Flip[]>;
  /** GODEBUG settings that the new toolchain has removed, and that the old lines may have set. */
  removedSettings: string[];
  /** Present if a go.mod's go line changed. */
  language?: LanguageChange;
  /** The go.mod and go.work files that no longer load. `withLeftBehind` sets this and `oldPins`. */
  breaks?: string[];
  /** The pins, as in a Dockerfile, that are too old for the go line, if that was raised. */
  oldPins?: Part<Pin[]>;
}

/** What a module's go line decides, besides GODEBUG. */
export interface LanguageChange {
  /** How loop variables behave now, if that changed. */
  loopVariables?: 'per-iteration' | 'shared';
  /** The loops that may behave differently. Present if loop variables are now per-iteration. */
  loops?: Part<Loop[]>;
  /** The counts of fixes. Absent if not asked for, or if only the patch changes. */
  fixes?: Part<FixCount[]>;
  /** The oldest Go that importers need. Absent for a go line below 1.21, which is only advice. */
  importersNeed?: string;
}

/** Compares the lines of two versions of a module file. */
export function changedLines(before: ModuleFile, after: ModuleFile): LineChange[] {
  const [from, to] = [linesOf(before), linesOf(after)];
  return unique([...to.keys(), ...from.keys()]).flatMap((key) => {
    const [old, now] = [from.get(key), to.get(key)];
    const directive = key === 'go' || key === 'toolchain' ? key : 'godebug';
    if (old?.value === now?.value) return [];
    return { directive, from: old?.value, to: now?.value, line: now?.line };
  });
}

function linesOf({ go, toolchain, godebug }: ModuleFile): Map<string, Line<string>> {
  const lines = new Map<string, Line<string>>();
  if (go) lines.set('go', { ...go, value: go.value.text });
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
export async function explainChanges(
  views: ModuleView[],
  changes: Pick<Changes, 'files' | 'before'>,
  { withFixes } = { withFixes: true },
): Promise<FileChange[]> {
  const touched = changes.files && new Set(changes.files);
  const uses = views.flatMap((view) =>
    [view.work ?? [], view.file].flat().map((file) => ({ file, view })),
  );
  const byFile = groupBy(uses, ({ file }) => file.path);
  const explained = await inParallel(byFile, async ([name, users]): Promise<FileChange[]> => {
    const text = !touched || touched.has(name) ? await changes.before(name) : undefined;
    if (text === undefined) return [];
    const [{ file: after, view }] = users;
    const governed = users.map((user) => user.view);
    const before = parseModuleFile(Buffer.from(text), name, `the earlier ${after.name}`);
    const lines = changedLines(before, after);
    if (lines.length === 0) return [];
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
export async function withLeftBehind(
  changes: FileChange[],
  views: ModuleView[],
  context: GoEnvironment,
): Promise<FileChange[]> {
  const files = new Map(
    views.flatMap(({ file, work = file }) => [file, work].map((f) => [f.name, f])),
  );
  const survey = once(() =>
    attempt(async () => {
      const names = unique([
        ...(await listRepository(context)),
        ...views.map(({ file }) => file.path),
      ]);
      // Loaded on demand, since it brings in the parsers of YAML and TOML.
      const { findPins } = await import('../pins/find.js');
      const [pins, modules] = [findPins(names, context).pins, readModuleFiles(names, context)];
      return (file: ModuleFile) => ({
        breaks: leftBehind(file, modules),
        oldPins: oldPins(file, pins),
      });
    }),
  );
  const all: FileChange[] = [];
  for (const change of changes) {
    const file = files.get(change.file);
    const go = change.lines.find(({ directive }) => directive === 'go');
    if (file && go?.to && (!go.from || older(version(go.from), version(go.to)))) {
      const leftBehindBy = await survey();
      all.push({
        ...change,
        ...(isKnown(leftBehindBy) ? leftBehindBy(file) : { oldPins: leftBehindBy }),
      });
    } else all.push(change);
  }
  return all.sort((a, b) => (b.breaks?.length ?? 0) - (a.breaks?.length ?? 0));
}

/**
 * How the toolchain and the GODEBUG defaults change. The file is the go.work or go.mod that sets
 * both for the modules in `views`.
 */
async function buildEffects(
  before: ModuleFile,
  after: ModuleFile,
  first: ModuleView,
  views: ModuleView[],
): Promise<Pick<FileChange, 'toolchain' | 'godebug' | 'removedSettings'>> {
  const [from, to] = [moduleToolchain(before).toolchain, moduleToolchain(after).toolchain];
  let removedSettings: string[] = [];
  const godebug = await attempt(async () => {
    // The current toolchain's table, or a newer Go's if the go line was lowered from above that.
    const table = await first.godebugTable(goVersionOf(before));
    removedSettings = [...table.removed]
      .filter(
        ([, minor]) => Number(from.version.minor) < minor && minor <= Number(to.version.minor),
      )
      // The default of a setting that Go 1.27 removed had changed by Go 1.26. So only a go line
      // below 1.26, or a godebug line, can have kept its old value.
      .filter(
        ([name, minor]) =>
          Number(goVersionOf(before).minor) < minor - 1 || before.godebug.has(name),
      )
      .map(([name]) => name);
    if (changedLines(before, after).every(({ directive }) => directive === 'toolchain')) return [];
    const binaries = [];
    for (const view of views) binaries.push(await view.binaries());
    return flips(binaries.flat(), before, after, table);
  });
  const toolchain = from.name === to.name ? undefined : { from: from.name, to: to.name };
  return { toolchain, godebug, removedSettings };
}

async function languageEffects(
  before: ModuleFile,
  textBefore: string,
  view: ModuleView,
  withFixes: boolean,
): Promise<LanguageChange> {
  const [from, to] = [goVersionOf(before), goVersionOf(view.file)];
  const loops = perIteration(to) ? 'per-iteration' : 'shared';
  const compareFixes = async () => {
    const { now, atLine } = await view.fixes(from);
    // A higher go line only adds fixes, so if there are none now, there were none before. Stopping
    // here also avoids a run at the earlier go line, where code with newer features would fail.
    if (now.length === 0 && older(from, to)) return [];
    let earlier = await attempt(() => atLine());
    // If a new dependency forced the go line up, the earlier go line does not load with today's
    // requirements. Try again with the whole earlier go.mod.
    const floor = isKnown(earlier) || view.work ? undefined : (await view.floor()).go;
    if (floor && older(from, version(floor))) earlier = await attempt(() => atLine(textBefore));
    if (isKnown(earlier)) return countFixes(earlier, now);
    const total = plural(now.length, 'fix', 'fixes');
    const unknown = `it offers ${total} in all, but cannot run at go ${from.text}: ${earlier.unknown}`;
    return { unknown };
  };
  return {
    loopVariables: perIteration(from) === perIteration(to) ? undefined : loops,
    loops: perIteration(to) && !perIteration(from) ? await attempt(() => view.loops()) : undefined,
    fixes: withFixes && !sameLanguage(from, to) ? await attempt(compareFixes) : undefined,
    importersNeed: older(to, GO_1_21) ? undefined : to.text,
  };
}
