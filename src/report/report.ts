// The compatibility report: what the go line means for each module, and what changing it does. This
// file gathers the data, from impact/. layout.ts turns the data into a document, with change.ts for
// changed lines and tables.ts for the tables.

import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import type { FindChanges } from '../git/changes.js';
import { goVersionOf } from '../go/modfile.js';
import { findModules } from '../go/modules.js';
import type { Platform } from '../go/platform.js';
import { type GoVersion, language, older, release } from '../go/version.js';
import { explainChanges, type FileChange, withLeftBehind } from '../impact/change.js';
import { type FileWithOwnVersion, filesWithOwnVersion, perIteration } from '../impact/files.js';
import { countFixes, type FixCount } from '../impact/fixes.js';
import type { Floor } from '../impact/floor.js';
import { type Default, defaultsOf, type Flip, flips } from '../impact/godebug.js';
import { type ModuleView, type ReportConfig, viewModule } from '../impact/module.js';
import { attempt, isKnown, type Part } from '../impact/part.js';

/** The report on a working directory. Paths are relative to the workspace. */
export interface Report {
  /** The module files whose lines changed. Absent when there is no base to compare with. */
  changes?: Part<FileChange[]>;
  modules: ModuleReport[];
  /** The targets that cover every file of every module. */
  targets: Part<Platform[]>;
  /** An error message for each module file that could not be read. */
  unreadable: string[];
}

/** The report on one module. */
export interface ModuleReport {
  path: string;
  file: string;
  goLine?: string;
  toolchainLine?: string;
  language: string;
  toolchain: string;
  /** Why the module is built with that toolchain. */
  reason: string;
  files: FileWithOwnVersion[];
  programs: Part<{ importPath: string; defaults: Default[] }[]>;
  /** The defaults for the tests of the packages that no program links, if there are any. */
  library?: { defaults: Default[] };
  floor: Part<Floor>;
  targets: Part<Platform[]>;
  /** Absent when the go line is already at the toolchain's language version. */
  raise?: Raise;
}

/** What raising the go line to the toolchain's language version would do. */
export interface Raise {
  to: string;
  loopVariablesChange: boolean;
  godebug: Part<Flip[]>;
  fixes: Part<FixCount[]>;
}

/** Builds the report. It changes nothing in the checkout. */
export async function buildReport(
  config: ReportConfig,
  findChanges?: FindChanges,
): Promise<Report> {
  const { context } = config;
  const { modules, broken } = findModules(context);
  const views = modules.map((module) => viewModule(module, config));
  const reports = [];
  for (const view of views) {
    context.log.info(`Reporting on ${view.file.name}`);
    reports.push(await describe(view, context.workspace));
  }
  return {
    changes:
      findChanges &&
      (await attempt(async () =>
        withLeftBehind(await explainChanges(views, await findChanges()), views, context),
      )),
    modules: reports,
    targets: await attempt(async () => {
      const [first] = views;
      if (!first) throw new UserError('there is no go.mod at or below the working directory');
      return views.length === 1 ? first.targets() : first.cover(views.flatMap((v) => v.headers));
    }),
    unreadable: broken.map(({ error }) => error.message),
  };
}

async function describe(view: ModuleView, workspace: string): Promise<ModuleReport> {
  const { file, work, toolchain } = view;
  const current = language(goVersionOf(file));
  const family = language(toolchain.version);
  // Raise to the .0 release, or to the release candidate itself: go1.28rc1 refuses `go 1.28.0`.
  const raised = toolchain.version.kind ? toolchain.version : release(family).version;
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
    files: filesWithOwnVersion(view.headers, current, toolchain.version).map((own) => ({
      ...own,
      file: relative(workspace, own.file),
    })),
    programs: isKnown(binaries)
      ? binaries.flatMap(({ name, defaults }) => (name ? { importPath: name, defaults } : []))
      : binaries,
    library: library && { defaults: library.defaults },
    floor: await attempt(view.floor),
    targets: await attempt(view.targets),
    raise: older(current, family) ? await previewRaise(view, raised) : undefined,
  };
}

async function previewRaise(view: ModuleView, to: GoVersion): Promise<Raise> {
  const now = view.work ?? view.file;
  const raised = older(goVersionOf(now), to) ? { ...now, go: { value: to, line: 0 } } : now;
  return {
    to: to.text,
    loopVariablesChange: perIteration(to) !== perIteration(goVersionOf(view.file)),
    godebug: await attempt(async () =>
      flips(await view.binaries(), now, raised, await view.godebugTable()),
    ),
    fixes: await attempt(async () => {
      const fixes = await view.fixes(to);
      return countFixes(fixes.now, await fixes.atLine());
    }),
  };
}
