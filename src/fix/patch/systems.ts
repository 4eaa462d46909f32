// The systems for which a fix has to compile: the targets that were checked, and every other system
// that the package has files for. Otherwise a Linux job could demand a fix in a.go that breaks
// a_windows.go.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import type { Target } from '../../go/command.js';
import type { Platform } from '../../go/platform.js';
import { crossPorts } from '../../go/ports.js';
import { includes, readHeader } from '../../go/source.js';
import { editsOnlyComments } from '../../go/analyzers.js';
import { dirsOf } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import { assignPorts, type Uncovered, portsToTryNext } from '../plan/targets.js';
import type { Analysis } from '../run/analyze.js';
import { editedBy, type Finding, type TargetResult } from '../run/model.js';
import { withholdBroken } from './bisect.js';
import type { DeclOf } from './blame.js';
import type { Task } from './typecheck.js';
import type { TryFixes } from './trial.js';
import type { CheckedFixes } from './withheld.js';

/** An attempt to type-check a package for a port. It `failed` if there are errors without any fix. */
export interface Attempt {
  target: Platform;
  failed: boolean;
}

/** Keeps the findings whose fixes compile for every system that compiled without them. */
export async function keepCompiling(
  given: CheckedFixes,
  analysis: Analysis,
  tryFixes: TryFixes,
  declOf: DeclOf,
): Promise<CheckedFixes> {
  const dirs = new Set(dirsOf(given.kept.map(({ file }) => file)));
  let tasks = analysis.runs
    .map((run): Task => {
      const patched = run.packages.map(({ dir }) => dir).filter((dir) => dirs.has(dir));
      return { plan: run.plan, target: run.listing.target, dirs: patched, run };
    })
    .filter((task) => task.dirs.length > 0);
  const cross = crossPorts(analysis.plan.ports);
  // Checking types needs no C compiler, so a file that uses cgo can be included for any system.
  const withCgo = cross.map((port): Target => ({ ...port, cgo: true }));
  const ports = unique([...cross, ...tasks.map(({ target }) => target), ...withCgo]);

  let checked = given;
  let failedDirs = new Map<Task, string[]>();
  const attemptsOf = (dir: string) =>
    tasks
      .filter((task) => task.dirs.includes(dir))
      .map((task) => ({ ...task, failed: !task.run && !!failedDirs.get(task)?.includes(dir) }));
  let added = otherSystems(checked.kept, analysis.runs, ports, attemptsOf);
  // If a package fails on a system even without fixes, that says nothing about the fixes. So repeat
  // with another system that builds the same files, while there is one.
  do {
    tasks = tasks.concat(added);
    ({ checked, failedDirs } = await withholdBroken(checked, tasks, tryFixes, declOf));
    added = otherSystems(checked.kept, analysis.runs, ports, attemptsOf);
  } while (added.length > 0);
  return checked;
}

/** The further tasks that are needed to check each edited file with all the files of its package. */
function otherSystems(
  findings: Finding[],
  runs: TargetResult[],
  ports: Platform[],
  attemptsOf: (dir: string) => Attempt[],
): Task[] {
  const edited = editedBy(findings.filter(({ analyzer }) => !editsOnlyComments(analyzer)));
  const planOf = new Map<string, ModulePlan>();

  const pending = [...groupBy(edited, (file) => path.dirname(file))].flatMap(([dir, files]) => {
    const run = runs.find(({ packages }) => packages.some((pkg) => pkg.dir === dir));
    const pkg = run?.packages.find((other) => other.dir === dir);
    const leftOut = pkg?.ignored.filter((file) => file.endsWith('.go')) ?? [];
    if (!run || !pkg || leftOut.length === 0) return [];
    planOf.set(dir, run.plan);
    const withPorts = (file: string) => {
      const header = readHeader(file, run.plan.cmd.overlay);
      return { file, ports: ports.filter((port) => includes(run.plan.cmd.build(port), header)) };
    };
    const all = [...pkg.files, ...leftOut].map(withPorts);
    return notCompiledWith(files.map(withPorts), all, attemptsOf(dir));
  });

  return [...assignPorts(pending, ports)].flatMap(([target, files]) => {
    const dirsOfPlan = groupBy(dirsOf(files), (dir) => planOf.get(dir));
    return [...dirsOfPlan].flatMap(([plan, dirs]) => (plan ? { plan, target, dirs } : []));
  });
}

/**
 * A fix in one file can break any other file that is built with it. For each pair of an edited file
 * and another file that no attempt has compiled together, this gives the other file, and the ports
 * that build both. After a fix in a.go on Linux, that may be a_windows.go with the Windows ports.
 */
export function notCompiledWith(
  edited: Uncovered[],
  all: Uncovered[],
  attempts: Attempt[],
): Uncovered[] {
  // Files that are built for the same ports need only one check.
  const distinct = (files: Uncovered[]) =>
    Array.from(groupBy(files, ({ ports }) => JSON.stringify(ports)).values(), ([first]) => first);
  const pairs = distinct(edited).flatMap((one) =>
    distinct(all).map(({ file, ports }) => ({
      file,
      ports: ports.filter((port) => one.ports.includes(port)),
    })),
  );
  return distinct(pairs).flatMap(({ file, ports }) => {
    const tried = attempts.filter(({ target }) => ports.includes(target));
    const left = tried.every(({ failed }) => failed) ? portsToTryNext(ports, tried) : [];
    return left.length > 0 ? { file, ports: left } : [];
  });
}
