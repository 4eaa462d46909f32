// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.

import path from 'node:path';
import type { FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { shortList } from '../base/words.js';
import { goVersionOf, PRUNED } from '../go/modfile.js';
import { older } from '../go/version.js';
import { NothingChanged } from './error.js';
import type { UpgradeConfig } from './config.js';
import {
  type ModCommand,
  modCommandFor,
  sameTexts,
  type ModTexts,
  type FailedCommand,
} from './modcommand.js';
import type { FilePlan } from './plan.js';
import { movedVersions, tryTidy } from './tidy.js';
import { vendoredNow, vendorEdits } from './vendor.js';

/** Works out the edits that carry out the plans. A download that fails is an error. */
export async function draft(
  plans: FilePlan[],
  { context, install }: UpgradeConfig,
): Promise<{ edits: FileEdit[]; failedCommands: FailedCommand[] }> {
  const drafts = await inParallel(
    plans.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy),
    async (plan) => {
      const cmd = modCommandFor(plan.file, await install(plan.toolchain), context);
      const complete = startsPruning(plan) ? await addIndirectRequirements(plan, cmd) : cmd.old;
      return { plan, cmd, texts: await editLines(plan, cmd, complete) };
    },
  );
  // Tidy each module as if the modules that it builds from source had their new go.mod already.
  const newLines = new Map(drafts.map(({ plan, texts }) => [plan.file, texts.file]));
  const edits = await inParallel(drafts, async ({ plan, cmd, texts }) => {
    if (!plan.tidy) return cmd.editsFor(texts);
    const raised = plan.local
      .filter((file) => newLines.has(file))
      .map((file) => ({ file: file.path, to: newLines.get(file) }));
    const now = await keepTidy(plan, cmd, { ...texts, local: withOtherSpellings(raised, plans) });
    return [...cmd.editsFor(now), ...(await vendorEdits(cmd, await vendoredNow(cmd), now))];
  });
  return { edits: edits.flat(), failedCommands: drafts.flatMap(({ cmd }) => cmd.failedCommands) };
}

/**
 * A `use` or `replace` line may name a module's directory through a symbolic link, and an overlay
 * matches paths as they are spelled. So this repeats each go.mod's edit under every such path.
 */
export function withOtherSpellings(edits: FileEdit[], plans: FilePlan[]): FileEdit[] {
  const aliases = plans
    .flatMap(({ file }) => [...file.spellings])
    .flatMap(([real, spelled]) => {
      const edit = edits.find(({ file }) => file === path.join(real, 'go.mod'));
      return edit ? { ...edit, file: path.join(spelled, 'go.mod') } : [];
    });
  return edits.concat(aliases);
}

/** Whether the go line reaches 1.17, from which on go.mod has to list indirect requirements. */
function startsPruning({ file, go = goVersionOf(file) }: FilePlan): boolean {
  return file.kind === 'mod' && older(goVersionOf(file), PRUNED) && !older(go, PRUNED);
}

/**
 * Adds the indirect requirements that go 1.17 needs. This has to run before the go line is edited,
 * since only with the old go line can Go tell which versions the build uses today.
 */
async function addIndirectRequirements(plan: FilePlan, cmd: ModCommand): Promise<ModTexts> {
  const flags = ['-go=1.17', '-compat=1.17'];
  const tidied = await tidy(plan, cmd, cmd.old, ...flags);
  return tidied ? withSameVersions(cmd, cmd.old, tidied, flags) : cmd.old;
}

async function editLines(plan: FilePlan, cmd: ModCommand, texts: ModTexts): Promise<ModTexts> {
  // `go mod tidy` removes "toolchain default", so write that line again.
  const toolchain = plan.whyNoNewToolchain === 'default' ? 'default' : plan.toolchainLine;
  const flags = [plan.go ? `-go=${plan.go.text}` : [], toolchain ? `-toolchain=${toolchain}` : []];
  if (!plan.go && !toolchain) return texts;
  return (await cmd.tryMod(texts, 'edit', ...flags.flat())) ?? texts;
}

/**
 * Tidies a module after its lines are edited, if it was tidy before or now reaches go 1.17. Any
 * other module stays untidy, since tidying would add and drop requirements.
 */
async function keepTidy(plan: FilePlan, cmd: ModCommand, texts: ModTexts): Promise<ModTexts> {
  const tidied = plan.file.kind === 'mod' && (await tidy(plan, cmd, texts));
  if (!tidied || sameTexts(tidied, texts)) return texts;
  if (!startsPruning(plan) && !sameTexts(cmd.old, await tidy(plan, cmd, cmd.old))) return texts;
  const safe = await withSameVersions(cmd, texts, tidied, []);
  return plan.whyNoNewToolchain === 'default' ? editLines(plan, cmd, safe) : safe;
}

/**
 * Runs `go mod tidy`. That command ignores go.work, so for a module that needs its workspace it may
 * never have worked, and a failure is not reported.
 */
function tidy(plan: FilePlan, cmd: ModCommand, texts: ModTexts, ...flags: string[]) {
  return plan.needsWorkspace ? tryTidy(cmd, texts, ...flags) : cmd.tryMod(texts, 'tidy', ...flags);
}

/**
 * Returns `tidied` if no dependency has another version in it. Otherwise it tidies `texts` again
 * without the network, and throws if a version still moves.
 */
async function withSameVersions(
  cmd: ModCommand,
  texts: ModTexts,
  tidied: ModTexts,
  flags: string[],
) {
  const moved = await movedVersions(cmd, tidied);
  if (moved.length === 0) return tidied;
  // Tidy has added a module for an import that go.mod lacks, and that moved other versions. With
  // GOPROXY=off it cannot look such a module up, and -e makes it go on anyway.
  const offline = await cmd.run(texts, ['mod', 'tidy', '-e', ...flags], {
    GOPROXY: 'off',
    GONOPROXY: 'none',
  });
  if (offline.status === 0 && (await movedVersions(cmd, offline.texts)).length === 0) {
    return offline.texts;
  }
  throw new NothingChanged(
    `${cmd.file.name} has to be tidied, which would move ${shortList(moved)}. Run go mod tidy, test the result, and then upgrade.`,
  );
}
