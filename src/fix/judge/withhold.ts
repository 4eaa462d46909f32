// Finding the fixes that do not compile, so that the gate never demands them.

import path from 'node:path';
import { groupBy } from '../../base/collections.js';
import type { Note } from '../../base/log.js';
import { inParallel } from '../../base/parallel.js';
import { clip } from '../../base/words.js';
import type { Package } from '../plan/packages.js';
import type { Finding, TargetResult } from '../run/model.js';
import type { CompileError, Compiler } from './compile.js';

/** A finding whose fix does not compile for a target. */
export interface Withheld {
  finding: Finding;
  target: string;
  /** The compiler's message. */
  error: string;
}

/** The compile check, with what it has learned so far. */
export interface CompileCheck {
  withheld: Map<Finding, Withheld>;
  notes: Note[];
  /**
   * Whether the fixes compile together for every run. If not, it withholds the bad ones or gives
   * them another target's fix, and has to be asked again, since one error can hide others.
   */
  passes(findings: Finding[]): Promise<boolean>;
}

/** Prepares to check fixes against the packages and targets of these runs. */
export function createCompileCheck(runs: TargetResult[], compile: Compiler): CompileCheck {
  const withheld = new Map<Finding, Withheld>();
  const notes: Note[] = [];
  /** What does not compile even without fixes. A broken test does not excuse its package. */
  const broken = new Set<string>();
  const nameOf = (run: TargetResult, { dir, packageId }: CompileError) =>
    `${run.target} ${dir} ${packageId}`;
  const newErrors = async (run: TargetResult, packages: Package[], findings: Finding[]) =>
    (await compile(run.listing, packages, findings)).filter((e) => !broken.has(nameOf(run, e)));

  /**
   * Keeps as many of `findings` as compile in `dir`, halving the rest until the bad ones stand
   * alone. Returns false if they all compile there, so that there was nothing to do.
   */
  async function sortOut(run: TargetResult, dir: string, packages: Package[], findings: Finding[]) {
    const errorsWith = async (chosen: Finding[]) =>
      (await newErrors(run, packages, chosen)).filter((error) => error.dir === dir);
    const good = new Set<Finding>();

    async function admit(group: Finding[]): Promise<void> {
      // The order of fixes decides which of two that overlap is applied, so it must not change.
      const trying = new Set(group);
      const [error] = await errorsWith(findings.filter((one) => good.has(one) || trying.has(one)));
      const [only, second] = group;
      if (!error || !only) {
        for (const finding of group) good.add(finding);
      } else if (second) {
        for (const part of split(group, error)) await admit(part);
      } else if (only.alternatives.length > 0) {
        only.edits = only.alternatives.shift() ?? [];
        await admit(group);
      } else {
        withheld.set(only, { finding: only, target: run.target, error: clip(error.text, 1000) });
      }
    }

    if ((await errorsWith(findings)).length === 0) return false;
    const before = await errorsWith([]);
    if (!before[0]) {
      await admit(findings);
      return true;
    }
    for (const error of before) broken.add(nameOf(run, error));
    // Only the compiler finds some errors, such as a function without a body.
    if (run.problems.length === 0) {
      const message = `Fixes were not checked for ${run.target} in a package that does not compile without them either: ${clip(before[0].text, 1000)}`;
      notes.push({ level: 'notice', message });
    }
    return true;
  }

  async function passes(findings: Finding[]): Promise<boolean> {
    const byDir = groupBy(findings, ({ file }) => path.dirname(file));
    const results = await inParallel(runs, async (run) => {
      const packages = run.packages.filter(({ dir }) => byDir.has(dir));
      const inModule = findings.filter(({ file }) => run.plan.files.has(file));
      const errors = packages.length > 0 ? await newErrors(run, packages, inModule) : [];
      return errors.map(({ dir }) => ({ run, dir, packages, inModule }));
    });
    const failures = [...groupBy(results.flat(), ({ dir }) => dir).values()].map(
      ([first]) => first,
    );

    // Nearly always the fault is in the package's own fixes. If not, one in a dependency did it.
    const explained = await inParallel(failures, async ({ run, dir, packages }) => {
      const pkg = packages.filter((other) => other.dir === dir);
      return pkg.length > 0 && sortOut(run, dir, pkg, byDir.get(dir) ?? []);
    });
    const [first] = failures;
    if (first && !explained.includes(true)) {
      await sortOut(first.run, first.dir, first.packages, first.inModule);
    }
    return failures.length === 0;
  }

  return { withheld, notes, passes };
}

/** The findings away from the error and those at it, or else two halves. */
function split(group: Finding[], { places }: CompileError): Finding[][] {
  const isSuspect = ({ file, line, endLine }: Finding) =>
    places.some((at) => at.file === file && line <= at.line && at.line <= endLine);
  const suspects = group.filter(isSuspect);
  if (suspects.length > 0 && suspects.length < group.length) {
    return [group.filter((finding) => !isSuspect(finding)), suspects];
  }
  const half = Math.ceil(group.length / 2);
  return [group.slice(0, half), group.slice(half)];
}
