// --staged: checks what is about to be committed. The go command reads the working tree. Where a
// file differs from git's index, the -overlay flag gives Go the staged content instead.

import path from 'node:path';
import { once, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { entriesOf, isFile, relative, stat, within } from '../base/files.js';
import { withScratchDir } from '../base/scratch.js';
import { commandLine } from '../base/shell.js';
import { shortList } from '../base/words.js';
import { type Context, withOverlay } from '../config/context.js';
import type { Advice } from '../fix/output/advice.js';
import { gateCommand } from '../fix/output/command.js';
import type { GateConfig } from '../fix/plan/config.js';
import type { Verdict } from '../fix/verdict.js';
import { GitError } from '../git/run.js';
import { listStaged, listUnstaged, type Unstaged, writeStaged } from '../git/staged.js';
import { findModules, type Module } from '../go/modules.js';
import { OVERLAY_PREFIX, standInFor } from '../go/overlay.js';
import { forWorkingTree, isSettingsOrBaseline } from './gate.js';
import { isReadByGate, findEmbedders } from './hook.js';

/**
 * Calls `use` with a context in which files have their staged content. Neither the index nor the
 * working tree is changed.
 */
export async function withStagedContent<T>(context: Context, use: (staged: Context) => Promise<T>) {
  const { repository, workspace, log } = context;
  const unstaged = await listUnstaged(context).catch(rethrowGitError);
  const canOverlay = overlayTest(unstaged);
  const missed = unstaged
    .filter((one) => !canOverlay(one))
    .flatMap(({ file }) => (isReadByGate(file) || isFile(path.join(file, 'go.mod')) ? file : []));
  if (missed.length > 0) {
    const names = shortList(
      missed.map((file) => relative(workspace, file)),
      3,
    );
    const message = `Go cannot be shown what is staged for ${names}, so the working tree counts there. To avoid that, stage or undo those changes.`;
    log.note({ level: 'warning', message });
  }
  const overlaid = unstaged.filter(canOverlay);
  if (overlaid.length === 0) return use(context);

  return withScratchDir(OVERLAY_PREFIX, async (dir) => {
    const standIn = ({ file, staged }: Unstaged) =>
      staged === 'file' ? standInFor(file, dir) : '';
    const replace = new Map(overlaid.map((one) => [one.file, standIn(one)]));
    const files = overlaid.flatMap(({ file, staged }) => (staged === 'file' ? file : []));
    await writeStaged(context, files, standInFor(repository, dir)).catch(rethrowGitError);
    return use(withOverlay(context, { dir, replace }));
  });
}

function rethrowGitError(error: unknown): never {
  throw error instanceof GitError ? new UserError(`--staged: ${error.message}`) : error;
}

/** The files that the next commit changes. */
export async function stagedFiles(context: Context): Promise<Set<string>> {
  return new Set((await listStaged(context).catch(rethrowGitError)).map(({ file }) => file));
}

/**
 * Narrows the check to the packages that the commit affects, unless the commit changes the settings
 * file or the baseline, which apply to all packages. If a hook manager has `given` file names, the
 * other staged packages are left out.
 */
export async function narrowToStaged(config: GateConfig, given?: string[]): Promise<GateConfig> {
  const { options, context } = config;
  const findChanges = once(config.findChanges);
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
    options: { ...options, packages: unique([...options.packages, 'changed']) },
  };
}

/**
 * The Go files that a commit can break without changing them: those that embed a file that the
 * commit removes, for example, and all files of a module whose dependencies change.
 */
async function findAffected(context: Context, changed: string[]): Promise<string[]> {
  const embedders = await findEmbedders(context, await listStaged(context));
  const files = changed.concat(embedders);
  const { modules } = findModules(context, () => false);
  const dependents = modules.filter((module) => files.some(decidesDependenciesOf(module)));
  return embedders.concat(dependents.flatMap((module) => module.files));
}

/**
 * Returns a test of whether a file decides a module's dependencies: a go.mod, go.sum or go.work
 * that the module's build reads, or a vendored file.
 */
function decidesDependenciesOf({ file, work }: Module): (changed: string) => boolean {
  const vendor = path.join((work ?? file).dir, 'vendor');
  const dirs = [file, work].flatMap((one) =>
    one ? [one.dir, ...one.uses, ...one.replacements] : [],
  );
  return (changed) => {
    const [dir, name] = [path.dirname(changed), path.basename(changed)];
    // Any go.work above the module counts, even if it is deleted or no longer lists the module.
    if (name === 'go.work') return within(dir, file.dir) || changed === work?.path;
    if (name === 'go.mod') return dirs.includes(dir);
    if (name === 'go.sum') return (work?.uses ?? []).concat(file.dir).includes(dir);
    return within(vendor, changed) && isReadByGate(changed);
  };
}

/** Returns a test of whether an overlay can give the go command the staged content of a path. */
function overlayTest(all: Unstaged[]): (one: Unstaged) => boolean {
  // The go command reads vendor/modules.txt from disk, even with an overlay. If that file has
  // unstaged changes, the vendored files and the module files must come from disk too, to match it.
  const vendors = all.flatMap(
    ({ file }) => /^(.*[/\\]vendor)[/\\]modules\.txt$/.exec(file)?.[1] ?? [],
  );
  return ({ file, staged }) => {
    const dir = path.dirname(file);
    const isModuleFile = /go\.(mod|sum|work)$/.test(file);
    if (vendors.some((one) => within(one, file) || (isModuleFile && path.dirname(one) === dir))) {
      return false;
    }
    if (staged !== 'file') return staged === 'nothing';
    // The go command runs the analyzers in a package's directory, so that has to exist on disk.
    if (isModuleFile || file.endsWith('.go')) return Boolean(stat(dir));
    // The C compiler reads a header outside a Go package from disk, and knows of no overlay.
    return !/\.h(h|pp|xx)?$/.test(file) || entriesOf(dir).some(({ name }) => name.endsWith('.go'));
  };
}

/**
 * The commands that apply and stage the fixes. Plain `go fix` is not suggested, since it would not
 * see the staged content.
 */
export function hookAdvice({ patch }: Verdict, config: GateConfig): Advice[] {
  const { overlay, cwd, host } = config.context;
  const files = patch.files.map(({ file }) => file);
  if (files.length === 0) return [];
  const nameOf = (file: string) => relative(cwd, file).replace(/^[-:]/, './$&');
  // `fix --write` works on the files as they are on disk, so unstaged changes can get in its way.
  const unstaged = [...(overlay?.replace.keys() ?? [])];
  const isPartly = files.some((file) => unstaged.includes(file));
  const inTheWay = unstaged.filter((file) =>
    files.includes(file)
      ? !isFile(file)
      : /go\.(mod|work)$/.test(file) || isSettingsOrBaseline(file, config),
  );
  const first =
    inTheWay.length > 0
      ? `First stage or undo your changes to ${shortList(inTheWay.map(nameOf))}. `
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
      command: commandLine(['git', 'add', isPartly ? '-p' : '-u', ...files.map(nameOf)], host.goos),
    },
  ];
}
