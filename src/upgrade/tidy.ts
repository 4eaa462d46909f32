// Helpers for tidying without moving a dependency to another version, and keeping modules tidy
// after `go fix`.

import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import type { FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { shortList } from '../base/words.js';
import { parseModuleFile, readModuleFile } from '../go/modfile.js';
import { explainFailure } from '../go/retry.js';
import type { UpgradeConfig } from './config.js';
import {
  type ModCommand,
  modCommandFor,
  sameTexts,
  type ModTexts,
  type FailedCommand,
} from './modcommand.js';
import type { FilePlan } from './plan.js';
import { vendoredNow, vendorEdits } from './vendor.js';
import { prepareCommit, writeEdits } from './write.js';

/** The tidied texts, or nothing if tidy fails, for whatever reason. */
export async function tryTidy(cmd: ModCommand, texts: ModTexts, ...flags: string[]) {
  const result = await cmd.run(texts, ['mod', 'tidy', ...flags]);
  return result.status === 0 ? result.texts : undefined;
}

/**
 * The requirements whose selected version differs between `cmd.old` and `texts`, each as "lib from
 * v1.0.0 to v1.1.0".
 */
export async function movedVersions(cmd: ModCommand, texts: ModTexts): Promise<string[]> {
  if (texts.file.equals(cmd.old.file)) return [];
  const versionsIn = async (some: ModTexts) => {
    const result = await cmd.run(some, [
      'list',
      '-m',
      '-e',
      '-mod=mod',
      '-f={{.Path}} {{.Version}}',
      'all',
    ]);
    if (result.status !== 0) {
      const cause = `go list -m fails for ${cmd.file.name}:\n${explainFailure(result)}`;
      throw new UserError(`Cannot tell whether a dependency changes its version, since ${cause}`);
    }
    return new Map(result.stdout.split('\n').map((line) => line.split(' ') as [string, string]));
  };
  const [before, after] = [await versionsIn(cmd.old), await versionsIn(texts)];
  return parseModuleFile(texts.file, cmd.file.path, cmd.file.name)
    .requires.filter((name) => before.get(name) !== after.get(name))
    .map((name) => `${name} from ${before.get(name) ?? 'none'} to ${after.get(name) ?? 'none'}`);
}

/** What tidying after the fixes did. */
export interface TidyResult {
  files: string[];
  failedCommands: FailedCommand[];
}

/**
 * Records which modules are tidy, and what they vendor, before `go fix` runs. A fix can remove the
 * last use of a dependency, so the returned function tidies and vendors those modules again.
 */
export async function watchTidiness(
  plans: FilePlan[],
  config: UpgradeConfig,
): Promise<() => Promise<TidyResult>> {
  const { context, install } = config;
  const commandFor = async ({ file, toolchain }: FilePlan) =>
    modCommandFor(readModuleFile(file.path, context.workspace), await install(toolchain), context);
  const ours = plans.filter(({ whyNoNewToolchain }) => whyNoNewToolchain !== 'outside');
  const watched = await inParallel(ours, async (plan) => {
    const cmd = await commandFor(plan);
    const wasTidy = plan.file.kind === 'mod' && sameTexts(cmd.old, await tryTidy(cmd, cmd.old));
    return { plan, wasTidy, vendored: await vendoredNow(cmd) };
  });

  return async () => {
    const commit = config.commit ? await prepareCommit([], context) : undefined;
    const failedCommands = new Map<string, FailedCommand>();
    let written: FileEdit[] = [];
    const write = (lists: FileEdit[][]) => {
      writeEdits(lists.flat(), context);
      written = written.concat(lists.flat());
      return lists.some((edits) => edits.length > 0);
    };
    const tidy = async ({ plan }: { plan: FilePlan }) => {
      const cmd = await commandFor(plan);
      const texts = await cmd.tryMod(cmd.old, 'tidy');
      const moved = texts ? await movedVersions(cmd, texts) : [];
      if (texts && moved.length === 0) return cmd.editsFor(texts);
      const error = texts ? `it would move ${shortList(moved)}.` : 'it fails after the fixes.';
      failedCommands.set(plan.file.name, { file: plan.file.name, command: 'go mod tidy', error });
      return [];
    };
    // Repeat until nothing changes: tidying one module may leave unused sums in another module that
    // builds it from source.
    while (
      write(
        await inParallel(
          watched.filter(({ wasTidy }) => wasTidy),
          tidy,
        ),
      )
    );
    write(
      await inParallel(
        watched.filter(({ vendored }) => vendored),
        async ({ plan, vendored }) => {
          const cmd = await commandFor(plan);
          const edits = await vendorEdits(cmd, vendored, cmd.old);
          for (const one of cmd.failedCommands) failedCommands.set(`${one.file} vendor`, one);
          return edits;
        },
      ),
    );
    await commit?.(written, 'Tidy and vendor again after the fixes');
    return {
      files: unique(written.map(({ file }) => relative(context.workspace, file))),
      failedCommands: [...failedCommands.values()],
    };
  };
}
