// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.

import { type FileEdit, sameContents } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import type { Context } from '../config/context.js';
import { goVersionOf } from '../go/modfile.js';
import { older, version } from '../go/version.js';
import type { Install } from './config.js';
import {
  type ModCommand,
  modCommandFor,
  sameTexts,
  type Texts,
  type Undone,
} from './modcommand.js';
import type { Step } from './plan.js';
import { vendorEdits } from './vendor.js';

/** From this go line on, go.mod lists every module that the build needs. */
const PRUNED = version('1.17');

/** Works out the edits that carry out the steps. A download that fails is an error. */
export async function draft(
  steps: Step[],
  install: Install,
  context: Context,
): Promise<{ edits: FileEdit[]; undone: Undone[] }> {
  const drafts = await inParallel(
    steps.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy),
    async (step) => {
      const cmd = modCommandFor(step.file, await install(step.toolchain), context);
      const pruned = startsPruning(step) ? await prune(cmd) : cmd.old;
      return { step, cmd, texts: await editLines(step, cmd, pruned) };
    },
  );
  // Each module is tidied against the new lines of those that it replaces.
  const newLines = new Map(drafts.map(({ step, texts }) => [step.file, texts.file]));
  const edits = await inParallel(drafts, async ({ step, cmd, texts }) => {
    if (!step.tidy) return cmd.editsFor(texts);
    const local = step.local
      .filter((file) => newLines.has(file))
      .map((file) => ({ file: file.path, to: newLines.get(file) }));
    const now = await keepTidy(step, cmd, { ...texts, local });
    return [...cmd.editsFor(now), ...(await vendorEdits(cmd, now))];
  });
  return {
    edits: edits.flat().filter(({ from, to }) => !sameContents(from, to)),
    undone: drafts.flatMap(({ cmd }) => cmd.undone),
  };
}

function startsPruning({ file, go = goVersionOf(file) }: Step): boolean {
  return file.kind === 'mod' && older(goVersionOf(file), PRUNED) && !older(go, PRUNED);
}

/** Lists the indirect requirements. Only from the old go line can Go tell which versions the build has. */
async function prune(cmd: ModCommand): Promise<Texts> {
  return (await cmd.attempt(cmd.old, 'tidy', '-go=1.17', '-compat=1.17')) ?? cmd.old;
}

async function editLines(step: Step, cmd: ModCommand, texts: Texts): Promise<Texts> {
  // `go mod tidy` removes "toolchain default".
  const toolchain = step.held === 'default' ? 'default' : step.toolchainLine;
  const flags = [step.go ? `-go=${step.go.text}` : [], toolchain ? `-toolchain=${toolchain}` : []];
  if (!step.go && !toolchain) return texts;
  return (await cmd.attempt(texts, 'edit', ...flags.flat())) ?? texts;
}

/** A module that was not tidy is left so, since tidying would add and drop requirements. */
async function keepTidy(step: Step, cmd: ModCommand, texts: Texts): Promise<Texts> {
  const tidied = step.file.kind === 'mod' && (await cmd.attempt(texts, 'tidy'));
  if (!tidied || sameTexts(tidied, texts)) return texts;
  if (!startsPruning(step) && !sameTexts(cmd.old, await cmd.attempt(cmd.old, 'tidy'))) return texts;
  return step.held === 'default' ? editLines(step, cmd, tidied) : tidied;
}
