// What an upgrade means for the code: the report's effects, the new fixes, and the security
// advisories that it fixes.

import { memoize, unique } from '../base/collections.js';
import { messageOf, UserError } from '../base/error.js';
import type { Log } from '../base/log.js';
import type { FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { goVersionOf, readModuleFile } from '../go/modfile.js';
import { compare, language, older, sameLanguage, suffixOf } from '../go/version.js';
import { explainChanges, type FileChange } from '../impact/change.js';
import { type ModuleView, viewModule } from '../impact/module.js';
import { attempt, isKnown, type Part } from '../impact/part.js';
import { readAdvisories } from '../select/advisories.js';
import { moduleToolchain } from '../select/lines.js';
import { select } from '../select/select.js';
import type { AffectedModule, UpgradeConfig } from './config.js';

/** What changes for the code. */
export interface Effects {
  changes: FileChange[];
  /** The GODEBUG settings that the new Go has removed from packages that the code links. */
  removedInUse: string[];
  /** Whether a module whose go line is raised has a package that another module can import. */
  isImportable: boolean;
  /** The fixes that `go fix` has for the modules whose language version is raised. */
  fixes?: Part<{ count: number }>;
  /** The advisories that are fixed by moving from the oldest Go in use to its new toolchain. */
  advisories?: Part<{ from: string; to: string; fixed: string[] }>;
}

/**
 * Compares the edited module files with the old ones. `config.context` must show the edits as made.
 * The old contents come from `edits`.
 */
export async function findEffects(
  affected: AffectedModule[],
  edits: FileEdit[],
  config: UpgradeConfig,
): Promise<Effects> {
  const { workspace, env, overlay } = config.context;
  const reread = memoize((file: string) => readModuleFile(file, workspace, overlay));
  const views = affected.map(({ module, toolchain }) => {
    const [file, work] = [reread(module.file.path), module.work && reread(module.work.path)];
    const chosen = { toolchain, reason: '', language: language(toolchain.version) };
    const selection = { ...chosen, explicit: true, pathOnly: false };
    return viewModule({ ...module, file, work }, { ...config, selection });
  });
  const hasNewLanguage = ({ file }: ModuleView, i: number) =>
    !sameLanguage(goVersionOf(file), goVersionOf(affected[i]?.module.file ?? file));
  const texts = new Map(edits.map(({ file, from }) => [file, from]));
  const before = (file: string) => Promise.resolve(texts.get(file)?.toString());

  const [oldest] = affected
    .filter(
      ({ earlier, toolchain, whyNoNewToolchain }) =>
        !whyNoNewToolchain && older(earlier.version, toolchain.version),
    )
    .sort((a, b) => compare(a.earlier.version, b.earlier.version));
  // Ask the vulnerability database before the compilers start. The request has a deadline, which it
  // could miss on a busy machine.
  const advisories =
    oldest &&
    (await attempt(async () => {
      const all = await readAdvisories(oldest.earlier, oldest.toolchain, env);
      const fixed = all.filter(({ fixedByUpdate }) => fixedByUpdate).map(({ id }) => id);
      return { from: oldest.earlier.name, to: oldest.toolchain.name, fixed };
    }));
  const [changes, fixes] = await Promise.all([
    explainChanges(views, { files: undefined, before }, { withFixes: false }),
    config.willFix ? undefined : attempt(() => countAll(views.filter(hasNewLanguage))),
  ]);
  const removedInUse = await settingsInUse(
    unique(changes.flatMap((c) => c.removedSettings)),
    views,
  );
  const raised = new Set(changes.flatMap(({ file, language }) => (language ? file : [])));
  const isImportable = await anyImportable(views.filter(({ file }) => raised.has(file.name)));
  return { changes, fixes, advisories, removedInUse, isImportable };
}

/**
 * The package that read a removed GODEBUG setting, by the start of the setting's name. Go's own
 * table does not record it.
 */
const READERS = { tls: 'crypto/tls', x509: 'crypto/x509', gotypes: 'go/types', asynctimer: 'time' };

/** The settings whose package the code links. If that is not known, a setting is included. */
async function settingsInUse(settings: string[], views: ModuleView[]): Promise<string[]> {
  if (settings.length === 0) return [];
  const binaries = await attempt(async () =>
    (await inParallel(views, (view) => view.binaries())).flat(),
  );
  return settings.filter((name) => {
    const reader = Object.entries(READERS).find(([prefix]) => name.startsWith(prefix))?.[1];
    return !reader || !isKnown(binaries) || binaries.some((binary) => binary.links(reader));
  });
}

async function anyImportable(views: ModuleView[]): Promise<boolean> {
  for (const view of views) if (await view.isImportable().catch(() => true)) return true;
  return false;
}

async function countAll(views: ModuleView[]): Promise<{ count: number }> {
  const lists = await inParallel(views, (view) => view.fixes(goVersionOf(view.file)));
  return { count: lists.flatMap(({ now }) => now).length };
}

const SILENT: Log = { info() {}, detail() {}, note() {} };

/** Why the Go that the new lines select will not be used, if a setting or an input prevents it. */
export async function whyUnused(config: UpgradeConfig): Promise<string | undefined> {
  const options = { ...config.select, checkLatest: false, outdated: 'off' } as const;
  try {
    const context = { ...config.context, log: SILENT };
    const { toolchain, reason, file } = await select(options, context, config.installer);
    const wanted = file && moduleToolchain(file).toolchain;
    if (!wanted) return undefined;
    // A later patch of the same release is the new Go too, unless only one is a custom build.
    const [got, asked] = [toolchain.version, wanted.version];
    const sameBuild = suffixOf(toolchain) === suffixOf(wanted);
    if (sameBuild && sameLanguage(got, asked) && !older(got, asked)) return undefined;
    return `${toolchain.name} is selected: ${reason}.`;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return messageOf(error);
  }
}
