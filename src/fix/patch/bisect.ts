// Finding the fixes that do not compile, so that the gate never demands them.

import path from 'node:path';
import { groupBy } from '../../base/collections.js';
import { inParallel } from '../../base/parallel.js';
import { clip } from '../../base/words.js';
import { platformName } from '../../go/platform.js';
import type { Finding } from '../run/model.js';
import { blame, type DeclOf } from './blame.js';
import type { Task } from './typecheck.js';
import type { CodeError, Outcome, TryFixes } from './trial.js';
import type { CheckedFixes } from './withheld.js';

/**
 * Keeps the findings whose fixes compile together in every task, and withholds the others.
 * `failedDirs` has the packages that fail even without fixes.
 */
export async function withholdBroken(
  given: CheckedFixes,
  tasks: Task[],
  tryFixes: TryFixes,
  declOf: DeclOf,
): Promise<{ checked: CheckedFixes; failedDirs: Map<Task, string[]> }> {
  /** The order of fixes decides which of two that overlap is applied, and a Map keeps it. */
  const kept = new Map(given.kept.map((finding) => [finding.key, finding]));
  const [withheld, notes] = [[...given.withheld], [...given.notes]];
  const keptIn = (test: (file: string) => boolean) =>
    [...kept.values()].filter(({ file }) => test(file));
  const inModule = ({ plan }: Task) => keptIn((file) => plan.files.has(file));

  /**
   * The packages that do not compile even without fixes, whose errors are ignored. A package and its
   * tests are listed apart, so that a broken test does not hide a bad fix in the package itself.
   */
  const brokenBefore = new Set<string>();
  const nameOf = ({ target }: Task, { dir, packageId }: CodeError) =>
    `${platformName(target)} ${dir} ${packageId}`;
  const newErrors = (task: Task, { errors }: Outcome) =>
    errors.filter((error) => !brokenBefore.has(nameOf(task, error)));

  /**
   * Rejects the suspects that cause errors in `dir`, or finds that `dir` fails without fixes too.
   * Returns false if `dir` compiles with all the suspects.
   */
  async function explainErrors(task: Task, dir: string, suspects: Finding[]): Promise<boolean> {
    const errorsWith = async (fixes: Finding[]) =>
      newErrors(task, await tryFixes(task, fixes)).filter((error) => error.dir === dir);
    const good = new Set<string>();

    /** Withholds a finding, unless another target gave a different fix for it, which is tried next. */
    function reject(finding: Finding, error: string): void {
      const [edits, ...alternatives] = finding.alternatives;
      if (edits) return void kept.set(finding.key, { ...finding, edits, alternatives });
      kept.delete(finding.key);
      const target = platformName(task.target);
      withheld.push({ finding, reason: 'compile', target, error: clip(error, 1000) });
    }

    /** Adds a group of fixes to `good` if they compile together. If not, tries each half. */
    async function admit(group: Finding[]): Promise<void> {
      const trying = new Set([...good, ...group.map(({ key }) => key)]);
      const [error] = await errorsWith([...kept.values()].filter(({ key }) => trying.has(key)));
      const [only, second] = group;
      if (!error || !only) for (const { key } of group) good.add(key);
      else if (!second) reject(only, error.text);
      else {
        await admit(group.slice(0, Math.ceil(group.length / 2)));
        await admit(group.slice(Math.ceil(group.length / 2)));
      }
    }

    if ((await errorsWith(suspects)).length === 0) return false;
    const before = await errorsWith([]);
    for (const error of before) brokenBefore.add(nameOf(task, error));
    if (!before[0]) {
      const blamed = await blame(suspects, errorsWith, declOf);
      for (const [finding, error] of blamed) reject(finding, error);
      if (blamed.size === 0) await admit(suspects);
    } else if (task.run?.problems.length === 0) {
      // `go fix` saw no error in this package, so nothing else will tell the user. Only the compiler
      // finds some errors, such as a function without a body.
      const message = `Could not tell whether the fixes in a package compile for ${platformName(task.target)}, since the check fails without them too: ${clip(before[0].text, 1000)}`;
      notes.push({ level: 'notice', message });
    }
    return true;
  }

  // One error can hide others, so check again after each round of rejections, until none is left.
  for (;;) {
    const tried = await inParallel(tasks, async (task) => ({
      task,
      ...(await tryFixes(task, inModule(task))),
    }));
    const errors = tried.flatMap((one) =>
      newErrors(one.task, one).map(({ dir }) => ({ task: one.task, dir })),
    );
    const failures = Array.from(groupBy(errors, ({ dir }) => dir).values(), ([one]) => one);
    const [first] = failures;
    if (!first) {
      const failedDirs = new Map(tried.map((one) => [one.task, one.failedDirs]));
      return { checked: { ...given, kept: [...kept.values()], withheld, notes }, failedDirs };
    }

    // An error nearly always comes from a fix in the same package, so search those first. Otherwise
    // it comes from a fix in an imported package, and all the fixes of the module are searched.
    const explained = await inParallel(failures, async ({ task, dir }) => {
      const own = keptIn((file) => path.dirname(file) === dir);
      return task.dirs.includes(dir) && explainErrors({ ...task, dirs: [dir] }, dir, own);
    });
    if (!explained.includes(true)) await explainErrors(first.task, first.dir, inModule(first.task));
  }
}
