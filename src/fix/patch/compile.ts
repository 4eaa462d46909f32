// Compiling patched packages and their tests through -overlay. Nothing is linked or run, and the
// checkout is not touched.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { relative } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { textOf } from '../../base/json.js';
import { originalLine } from '../../base/lines.js';
import type { GoCommand } from '../../go/command.js';
import { goListAll, listedError } from '../../go/list.js';
import type { Platform } from '../../go/platform.js';
import { QUICK_BUILD } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import type { Finding } from '../run/model.js';
import type { Rewrite, Rewriter } from './rewrite.js';

/** Some packages of a module, by their directories, to compile for a target. */
export interface CompileTask {
  plan: ModulePlan;
  target: Platform;
  dirs: string[];
  flags: string[];
  /** Whether `go fix` took them, so that they should compile as they are. */
  typeChecked: boolean;
}

/** What the compiler says of one package. Paths and lines are those of the real files. */
export interface CompileError {
  /** A package and its tests share a directory, but each has an ID, such as "p_test [p.test]". */
  packageId: string;
  dir: string;
  text: string;
  places: { file: string; line: number }[];
}

/** `failedDirs` are those of the errors, and those of the packages that import one of them. */
export interface Compiled {
  errors: CompileError[];
  failedDirs: string[];
}

/** Compiles a task's packages with the fixes of some findings applied. */
export type Compiler = (task: CompileTask, findings: Finding[]) => Promise<Compiled>;

/** An error that says nothing about the code. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;

const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;

/** Prepares to compile. The same question is put to the go command only once. */
export function createCompiler(rewrite: Rewriter, temp: string, workspace: string): Compiler {
  const answers = new Map<string, Promise<Compiled>>();

  async function compile(task: CompileTask, rewrites: Rewrite[], overlay: string) {
    const { cmd } = task.plan;
    const Replace = Object.fromEntries(rewrites.map((one) => [cmd.toGoPath(one.file), one.copy]));
    fs.writeFileSync(overlay, JSON.stringify({ Replace }));
    const failed = await listFailed(task, overlay);
    const errors = failed
      .filter(({ text }) => text)
      .map((error) => ({ ...error, ...onRealFiles(error.text, cmd, rewrites, workspace) }));
    const fault = errors.find(({ text, places }) => MACHINE_FAULT.test(text) && !places[0]);
    if (fault) throw new UserError(fault.text);
    return { errors, failedDirs: unique(failed.map(({ dir }) => dir)) };
  }

  return async (task, findings) => {
    const rewrites = await rewrite(findings);
    const id = hashOf(JSON.stringify([task.target, task.dirs, rewrites.map((r) => r.copy)]), 20);
    const answer = answers.get(id) ?? compile(task, rewrites, path.join(temp, `${id}.json`));
    answers.set(id, answer);
    return answer;
  };
}

/** The packages that do not compile. One that fails only through an import has no `text`. */
async function listFailed({ plan: { cmd }, target, dirs, flags }: CompileTask, overlay: string) {
  const allFlags = [
    ...['-export', '-test', '-deps', `-overlay=${overlay}`],
    '-json=ImportPath,Dir,Error,DepsErrors',
    ...flags,
    `-gcflags=${QUICK_BUILD}`,
  ];
  const patterns = dirs.map((dir) => `./${relative(cmd.module.root, dir)}`);
  try {
    return (await goListAll(cmd, target, allFlags, patterns))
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

/** The compiler names the scratch copies, and counts their lines. */
function onRealFiles(text: string, cmd: GoCommand, rewrites: Rewrite[], workspace: string) {
  const places: CompileError['places'] = [];
  const real = text.replace(
    POSITION,
    (_, indent: string, name: string, n: string, message: string) => {
      const named = cmd.fromGoPath(name);
      const patched = rewrites.find(({ copy }) => copy === named);
      const file = patched?.file ?? named;
      const line = originalLine(patched?.changes ?? [], Number(n) - 1) + 1;
      places.push({ file, line });
      return `${indent}${relative(workspace, file)}:${line}: ${message}`;
    },
  );
  return { text: unique(real.split('\n')).join('\n'), places };
}
