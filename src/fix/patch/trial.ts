// Trying fixes: whether the patched packages and their tests compile. Go is given the patched files
// with -overlay, so the checkout is not touched. None of the user's code is run.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { relative } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { textOf } from '../../base/json.js';
import { originalLine } from '../../base/lines.js';
import type { Context } from '../../config/context.js';
import type { GoCommand } from '../../go/command.js';
import { listedError } from '../../go/list.js';
import type { Finding } from '../run/model.js';
import { type Task, createTypeChecker, type ListedPackage } from './typecheck.js';
import type { Programs } from '../programs/build.js';
import type { Rewrite, Rewriter } from './rewrite.js';

/** What the type checker says of one package. Paths and lines are those of the real files. */
export interface CodeError {
  /** A package and its tests share a directory, but each has an ID, such as "p_test [p.test]". */
  packageId: string;
  dir: string;
  text: string;
  places: { file: string; line: number; text: string }[];
}

/** `failedDirs` has the packages with errors, and the packages that import them. */
export interface Outcome {
  errors: CodeError[];
  failedDirs: string[];
}

/** Checks a task's packages with the fixes of some findings applied. */
export type TryFixes = (task: Task, findings: Finding[]) => Promise<Outcome>;

/** An error of the machine, such as a full disk. No fix may be blamed for it. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;

const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;

/** Returns a function that tries fixes. It checks the same files for the same task only once. */
export function createTrials(
  rewrite: Rewriter,
  programs: Programs,
  context: Context,
  temp: string,
): TryFixes {
  const answers = new Map<string, Promise<Outcome>>();
  const typeCheck = createTypeChecker(programs, context, temp);

  async function run(task: Task, rewrites: Rewrite[]) {
    const { cmd } = task.plan;
    const patched = Object.fromEntries(rewrites.map((one) => [cmd.toGoPath(one.file), one.copy]));
    const failed = await failedPackages(typeCheck(task, { ...cmd.replace, ...patched }), cmd);
    const errors = failed
      .filter(({ text }) => text)
      .map((error) => ({ ...error, ...onRealFiles(error.text, cmd, rewrites, context.workspace) }));
    const fault = errors.find(({ text, places }) => MACHINE_FAULT.test(text) && !places[0]);
    if (fault) throw new UserError(fault.text);
    return { errors, failedDirs: unique(failed.map(({ dir }) => dir)) };
  }

  return async (task, findings) => {
    // A task for a system that `go fix` did not check is slow. It gets only the fixes of its own
    // packages, so that withholding a fix elsewhere does not make it run again.
    const inTask = ({ file }: Finding) => task.dirs.includes(path.dirname(file));
    const rewrites = await rewrite(task.run ? findings : findings.filter(inTask));
    const id = hashOf(JSON.stringify([task.target, task.dirs, rewrites.map((r) => r.copy)]), 20);
    const answer = answers.get(id) ?? run(task, rewrites);
    answers.set(id, answer);
    return answer;
  };
}

/** The packages that do not compile. A package that fails only through an import has no `text`. */
async function failedPackages(listed: Promise<ListedPackage[]>, cmd: GoCommand) {
  try {
    return (await listed)
      .filter(({ Error, DepsErrors }) => Error ?? DepsErrors)
      .map(({ ImportPath, Dir, Error }) => ({
        packageId: textOf(ImportPath),
        dir: cmd.fromGoPath(textOf(Dir)),
        text: listedError(Error)
          .replace(/^# .*\n/gm, '')
          .trim(),
      }));
  } catch (error) {
    // A fix may import a package of a module that go.mod does not list.
    if (!(error instanceof UserError) || !error.message.includes('updates to go.mod')) throw error;
    return [{ packageId: '', dir: cmd.module.root, text: error.message }];
  }
}

/** Replaces the scratch copies' names and line numbers in an error with those of the real files. */
function onRealFiles(text: string, cmd: GoCommand, rewrites: Rewrite[], workspace: string) {
  const places: CodeError['places'] = [];
  const real = text.replace(
    POSITION,
    (_, indent: string, name: string, n: string, message: string) => {
      const named = cmd.fromGoPath(name);
      const patched = rewrites.find(({ copy }) => copy === named);
      const file = patched?.file ?? named;
      const line = originalLine(patched?.changes ?? [], Number(n) - 1) + 1;
      const said = `${indent}${relative(workspace, file)}:${line}: ${message}`;
      places.push({ file, line, text: said });
      return said;
    },
  );
  return { text: unique(real.split('\n')).join('\n'), places };
}
