// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.

import path from 'node:path';
import { UserError } from '../base/error.js';
import type { FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { shortList } from '../base/words.js';
import { goVersionOf, PRUNED } from '../go/modfile.js';
import { older } from '../go/version.js';
import type { UpgradeConfig } from './config.js';
import {
  type ModCommand,
  modCommandFor,
  sameTexts,
  type Texts,
  type FailedCommand,
} from './modcommand.js';
import type { FilePlan } from './plan.js';
import { movedVersions, tryTidy } from './tidy.js';
import { vendoredNow, vendorEdits } from './vendor.js';

/** Works out the edits that carry out the steps. A download that fails is an error. */
export async function draft(
  steps: FilePlan[],
  { context, install }: UpgradeConfig,
): Promise<{ edits: FileEdit[]; failedCommands: FailedCommand[] }> {
  const drafts = await inParallel(
    steps.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy),
    async (step) => {
      const cmd = modCommandFor(step.file, await install(step.toolchain), context);
      const pruned = startsPruning(step) ? await prune(step, cmd) : cmd.old;
      return { step, cmd, texts: await editLines(step, cmd, pruned) };
    },
  );
  // Each module is tidied against the new lines of those that it replaces.
  const newLines = new Map(drafts.map(({ step, texts }) => [step.file, texts.file]));
  const edits = await inParallel(drafts, async ({ step, cmd, texts }) => {
    if (!step.tidy) return cmd.editsFor(texts);
    const raised = step.local
      .filter((file) => newLines.has(file))
      .map((file) => ({ file: file.path, to: newLines.get(file) }));
    const now = await keepTidy(step, cmd, { ...texts, local: withOtherSpellings(raised, steps) });
    return [...cmd.editsFor(now), ...(await vendorEdits(cmd, await vendoredNow(cmd), now))];
  });
  return { edits: edits.flat(), failedCommands: drafts.flatMap(({ cmd }) => cmd.failedCommands) };
}

/** Adds a go.mod's edit under each path by which a `use` or a `replace` reaches it through a link. */
export function withOtherSpellings(edits: FileEdit[], steps: FilePlan[]): FileEdit[] {
  const aliases = steps
    .flatMap(({ file }) => [...file.spellings])
    .flatMap(([real, spelled]) => {
      const edit = edits.find(({ file }) => file === path.join(real, 'go.mod'));
      return edit ? { ...edit, file: path.join(spelled, 'go.mod') } : [];
    });
  return edits.concat(aliases);
}

function startsPruning({ file, go = goVersionOf(file) }: FilePlan): boolean {
  return file.kind === 'mod' && older(goVersionOf(file), PRUNED) && !older(go, PRUNED);
}

/** Lists the indirect requirements. Only from the old go line can Go tell which versions the build has. */
async function prune(step: FilePlan, cmd: ModCommand): Promise<Texts> {
  const flags = ['-go=1.17', '-compat=1.17'];
  const tidied = await tidy(step, cmd, cmd.old, ...flags);
  return tidied ? withSameVersions(cmd, cmd.old, tidied, flags) : cmd.old;
}

async function editLines(step: FilePlan, cmd: ModCommand, texts: Texts): Promise<Texts> {
  // `go mod tidy` removes "toolchain default".
  const toolchain = step.noToolchainLine === 'default' ? 'default' : step.toolchainLine;
  const flags = [step.go ? `-go=${step.go.text}` : [], toolchain ? `-toolchain=${toolchain}` : []];
  if (!step.go && !toolchain) return texts;
  return (await cmd.attempt(texts, 'edit', ...flags.flat())) ?? texts;
}

/** A module that was not tidy is left so, since tidying would add and drop requirements. */
async function keepTidy(step: FilePlan, cmd: ModCommand, texts: Texts): Promise<Texts> {
  const tidied = step.file.kind === 'mod' && (await tidy(step, cmd, texts));
  if (!tidied || sameTexts(tidied, texts)) return texts;
  if (!startsPruning(step) && !sameTexts(cmd.old, await tidy(step, cmd, cmd.old))) return texts;
  const safe = await withSameVersions(cmd, texts, tidied, []);
  return step.noToolchainLine === 'default' ? editLines(step, cmd, safe) : safe;
}

/** Tidy ignores go.work, so a module that needs its workspace may never have been tidy. */
function tidy(step: FilePlan, cmd: ModCommand, texts: Texts, ...flags: string[]) {
  return step.needsWorkspace ? tryTidy(cmd, texts, ...flags) : cmd.attempt(texts, 'tidy', ...flags);
}

/** `tidied`, if it has the old versions of all dependencies. Otherwise as tidy as that allows. */
async function withSameVersions(cmd: ModCommand, texts: Texts, tidied: Texts, flags: string[]) {
  const moved = await movedVersions(cmd, tidied);
  if (moved.length === 0) return tidied;
  // Tidy has added a module for an import that go.mod lacks. With no proxy to ask, it cannot.
  const offline = await cmd.run(texts, ['mod', 'tidy', '-e', ...flags], {
    GOPROXY: 'off',
    GONOPROXY: 'none',
  });
  if (offline.status === 0 && (await movedVersions(cmd, offline.texts)).length === 0) {
    return offline.texts;
  }
  throw new UserError(
    `Nothing is changed, since ${cmd.file.name} has to be tidied, which would move ${shortList(moved)}. Run go mod tidy, test the result, and then upgrade.`,
  );
}
