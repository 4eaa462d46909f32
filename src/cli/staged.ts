// --staged: checking what is about to be committed. Go reads the working tree, and gets the index's
// content through an overlay for just the files that differ.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { entriesOf, isFile, relative, stat } from '../base/files.js';
import { withScratchDir } from '../base/scratch.js';
import { commandLine } from '../base/shell.js';
import { shortList } from '../base/words.js';
import { type Context, withOverlay } from '../config/context.js';
import type { Advice } from '../fix/output/advice.js';
import { gateCommand } from '../fix/output/command.js';
import type { GateConfig } from '../fix/plan/config.js';
import type { Verdict } from '../fix/verdict.js';
import { GitError } from '../git/run.js';
import { listUnstaged, type Unstaged, writeStaged } from '../git/staged.js';
import { OVERLAY_PREFIX, standInRoot } from '../go/overlay.js';
import { forWorkingTree } from './gate.js';
import { bearsOnGo } from './hook.js';

/** Gives `use` a context in which files are as the index has them. It changes neither. */
export async function onStaged<T>(context: Context, use: (staged: Context) => Promise<T>) {
  const { repository, workspace, log } = context;
  const unstaged = await listUnstaged(context).catch(named);
  const missed = unstaged.filter(
    (one) => !canShow(one) && (bearsOnGo(one.file) || isFile(path.join(one.file, 'go.mod'))),
  );
  if (missed.length > 0) {
    const names = shortList(missed.map(({ file }) => relative(workspace, file)));
    const message = `Go cannot be shown what is staged for ${names}, so the working tree counts there.`;
    log.note({ level: 'warning', message });
  }
  const shown = unstaged.filter(canShow);
  if (shown.length === 0) return use(context);

  return withScratchDir(OVERLAY_PREFIX, async (dir) => {
    const root = standInRoot(dir);
    const standIn = ({ file, staged }: Unstaged) =>
      staged === 'file' ? path.join(root, path.relative(repository, file)) : '';
    const replace = new Map(shown.map((one) => [one.file, standIn(one)]));
    const files = shown.flatMap(({ file, staged }) => (staged === 'file' ? file : []));
    await writeStaged(context, files, root).catch(named);
    return use(withOverlay(context, { dir, replace }));
  });
}

function named(error: unknown): never {
  throw error instanceof GitError ? new UserError(`--staged: ${error.message}`) : error;
}

/** Whether the go command follows an overlay at this path. */
function canShow({ file, staged }: Unstaged): boolean {
  if (staged !== 'file') return staged === 'nothing';
  const dir = path.dirname(file);
  // It runs the analyzers in a package's directory, so that has to exist.
  if (/\.go$|go\.mod$/.test(file)) return Boolean(stat(dir));
  // The C compiler finds a header outside a package by itself.
  if (/\.h(h|pp|xx)?$/.test(file)) return entriesOf(dir).some(({ name }) => name.endsWith('.go'));
  return !/vendor[/\\]modules\.txt$/.test(file);
}

/** How to apply and stage the fixes. Plain go fix would not see what is staged, so it is not offered. */
export function hookAdvice({ patch }: Verdict, config: GateConfig): Advice[] {
  const { overlay, cwd, host } = config.context;
  const files = patch.files.map(({ file }) => file);
  if (files.length === 0) return [];
  const unstaged = [...(overlay?.replace.keys() ?? [])].filter((file) => file.endsWith('.go'));
  const isPartly = files.some((file) => unstaged.includes(file));
  const names = files.map((file) => relative(cwd, file).replace(/^[-:]/, './$&'));
  const first = unstaged.length > 0 ? 'Your unstaged changes have to compile first. ' : '';
  return [
    {
      lead: `${first}To apply the fixes`,
      command: gateCommand(forWorkingTree(config, files), '--write'),
    },
    {
      lead: `Then stage them${isPartly ? ', and not your other changes' : ''}`,
      command: commandLine(['git', 'add', ...(isPartly ? ['-p'] : []), ...names], host.goos),
    },
  ];
}
