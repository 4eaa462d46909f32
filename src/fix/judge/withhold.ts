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
  /** The packages that do not compile even without fixes. */
  const broken = new Set<string>();
  const nameOf = (run: TargetResult, dir: string) => `${run.target} ${dir}`;

  /** Keeps as many of `findings` as compile in `dir`, halving the rest until the bad ones stand alone. */
  async function sortOut(run: TargetResult, dir: string, packages: Package[], findings: Finding[]) {
    const errorWith = async (chosen: Finding[]) =>
      (await compile(run.listing, packages, chosen)).find((error) => error.dir === dir);
    const good = new Set<Finding>();

    async function admit(group: Finding[]): Promise<void> {
      // The order of fixes decides which of two that overlap is applied, so it must not change.
      const trying = new Set(group);
      const error = await errorWith(findings.filter((one) => good.has(one) || trying.has(one)));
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

    if (!(await errorWith(findings))) return false;
    const before = await errorWith([]);
    if (!before) return admit(findings).then(() => true);
    broken.add(nameOf(run, dir));
    // Only the compiler finds some errors, such as a function without a body.
    if (run.problems.length === 0) {
      const message = `Fixes were not checked for ${run.target} in a package that does not compile without them either: ${clip(before.text, 1000)}`;
      notes.push({ level: 'notice', message });
    }
    return true;
  }

  async function passes(findings: Finding[]): Promise<boolean> {
    const byDir = groupBy(findings, ({ file }) => path.dirname(file));
    const results = await inParallel(runs, async (run) => {
      const packages = run.packages.filter(({ dir }) => byDir.has(dir));
      const own = findings.filter(({ file }) => run.plan.files.has(file));
      const errors = packages.length > 0 ? await compile(run.listing, packages, own) : [];
      const dirs = errors.map(({ dir }) => dir).filter((dir) => !broken.has(nameOf(run, dir)));
      return dirs.map((dir) => ({ run, dir, packages, own }));
    });
    const failures = [...groupBy(results.flat(), ({ dir }) => dir).values()].map(
      ([first]) => first,
    );

    // Nearly always the fault is in the package's own fixes. If not, one in a dependency did it.
    const unexplained = await inParallel(failures, async (failure) => {
      const { run, dir, packages } = failure;
      const pkg = packages.filter((other) => other.dir === dir);
      return pkg.length > 0 && (await sortOut(run, dir, pkg, byDir.get(dir) ?? []))
        ? []
        : [failure];
    });
    const [first] = unexplained.flat();
    if (first && unexplained.flat().length === failures.length) {
      await sortOut(first.run, first.dir, first.packages, first.own);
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
