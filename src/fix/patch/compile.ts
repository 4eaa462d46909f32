// Compiling patched packages and their tests through -overlay. Nothing is linked or run, and the
// checkout is not touched.

import fs from 'node:fs';
import path from 'node:path';
import { memoize, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { relative } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { textOf } from '../../base/json.js';
import { originalLine } from '../../base/lines.js';
import type { Context } from '../../config/context.js';
import type { GoCommand } from '../../go/command.js';
import type { Go } from '../../go/goroot.js';
import { goListAll, listedError } from '../../go/list.js';
import type { Platform } from '../../go/platform.js';
import { QUICK_BUILD } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import { reuseFlags } from '../run/cachekey.js';
import type { Finding, TargetResult } from '../run/model.js';
import { askProgram, buildProgram } from './programs.js';
import type { Rewrite, Rewriter } from './rewrite.js';

/** Some packages of a module, by their directories, to compile for a target. */
export interface CompileTask {
  plan: ModulePlan;
  target: Platform;
  dirs: string[];
  /** The run that checked them for this target. Without one, only their types are checked. */
  run?: TargetResult;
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

type Listed = Record<string, unknown>;

/** An error that says nothing about the code. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;

const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;

/** Prepares to compile. The same question is put to the go command only once. */
export function createCompiler(rewrite: Rewriter, context: Context, temp: string): Compiler {
  const answers = new Map<string, Promise<Compiled>>();
  const typeCheckerOf = memoize((go: Go) => buildProgram('typecheck', go, context, temp));

  /** Gives the packages in the form of `go list -e -export`. */
  async function build(
    { plan, target, dirs, run }: CompileTask,
    rewrites: Rewrite[],
    overlay: string,
  ) {
    const { cmd } = plan;
    const Replace = Object.fromEntries(rewrites.map((one) => [cmd.toGoPath(one.file), one.copy]));
    fs.writeFileSync(overlay, JSON.stringify({ Replace }));
    const patterns = dirs.map((dir) => `./${relative(cmd.module.root, dir)}`);
    const list = (...flags: string[]) =>
      goListAll(cmd, target, ['-test', '-deps', `-overlay=${overlay}`, ...flags], patterns);
    if (run) {
      const flags = [
        ...run.listing.buildFlags,
        ...reuseFlags(run.listing),
        `-gcflags=${QUICK_BUILD}`,
      ];
      return list('-export', '-json=ImportPath,Dir,Error,DepsErrors', ...flags);
    }
    const fields = 'ImportPath,Name,Dir,GoFiles,CgoFiles,ImportMap,DepOnly,Module,Error';
    const request = {
      GOARCH: target.goarch,
      Replace,
      Packages: await list('-pgo=off', `-json=${fields}`),
    };
    return askProgram<Listed>(await typeCheckerOf(cmd.go), [], request, context.env);
  }

  async function compile(task: CompileTask, rewrites: Rewrite[], overlay: string) {
    const { cmd } = task.plan;
    const failed = await failedPackages(build(task, rewrites, overlay), cmd);
    const errors = failed
      .filter(({ text }) => text)
      .map((error) => ({ ...error, ...onRealFiles(error.text, cmd, rewrites, context.workspace) }));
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
async function failedPackages(listed: Promise<Listed[]>, cmd: GoCommand) {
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
