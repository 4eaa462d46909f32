// The loops that behave differently from go 1.22 on. With -d=loopvar=2, the compiler prints a
// remark for each, which this file collects.

import fs from 'node:fs';
import path from 'node:path';
import { byText, groupBy, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import { withScratchDir } from '../base/scratch.js';
import type { Context } from '../config/context.js';
import type { GoCommand } from '../go/command.js';
import { COMPILE_TESTS, NULL_DEVICE } from '../go/compile.js';
import { type Go, withoutGoSettings, runGo } from '../go/goroot.js';
import type { Platform } from '../go/platform.js';
import { explainFailure } from '../go/retry.js';

/** A loop whose variables outlive an iteration, through a closure or a pointer. */
export interface Loop {
  file: string;
  line: number;
  variables: string[];
}

const REMARK = /^(.+?\.go):(\d+):\d+: loop variable (\S+) now per-iteration/gm;

const FLAGS = ['-pgo=off', '-gcflags=-d=loopvar=2 -N -l -dwarf=false'];

/**
 * Lists the loops that change, by compiling a module and its tests. It leaves out the files in
 * `except`, whose own language version does not follow the go line.
 */
export async function changedLoops(
  cmd: GoCommand,
  target: Platform,
  except: string[],
  context: Context,
): Promise<Loop[]> {
  const result = await cmd.run(target, 'test', ...COMPILE_TESTS, ...FLAGS, './...');
  if (result.stderr.includes('matched no packages')) return [];
  // A test that does not compile hides the loops of its package, so build again without tests.
  const again =
    result.status !== 0 && (await cmd.run(target, 'build', '-o', NULL_DEVICE, ...FLAGS, './...'));
  const output = `${result.stderr}\n${again ? again.stderr : ''}`;
  const files = new Set(cmd.module.files);
  for (const file of except) files.delete(file);
  const remarks = Array.from(output.matchAll(REMARK), ([, file = '', line, name = '']) => ({
    file: cmd.fromGoPath(file),
    line: Number(line),
    name,
  })).filter(({ file }) => files.has(file));
  if (result.status !== 0 && remarks.length === 0) throw new UserError(explainFailure(result));
  if (result.status !== 0) {
    const message =
      'The list of loops that change may be incomplete, since some code does not build.';
    context.log.note({ level: 'notice', message });
  }
  if (remarks.length === 0 && !(await makesRemarks(cmd.go, context))) {
    throw new UserError(
      `the compiler of ${cmd.go.toolchain.name} does not name them as earlier ones did`,
    );
  }
  return Array.from(groupBy(remarks, ({ file, line }) => `${file}:${line}`).values(), (group) => ({
    file: relative(context.workspace, group[0].file),
    line: group[0].line,
    variables: unique(group.map(({ name }) => name)),
  })).sort((a, b) => byText(a.file, b.file) || a.line - b.line);
}

const SAMPLE = {
  'go.mod': 'module sample\n\ngo 1.22\n',
  'p.go': 'package p\n\nvar P *int\n\nfunc F() {\n\tfor i := range 2 {\n\t\tP = &i\n\t}\n}\n',
};

const answers = new WeakMap<Go, Promise<boolean>>();

/**
 * Whether this compiler prints the remark for a sample loop that must get one. The remark is not
 * documented, so without this check, a change in its wording would look like "no loop changes".
 */
function makesRemarks(go: Go, { env }: Context): Promise<boolean> {
  const answer =
    answers.get(go) ??
    withScratchDir('gotoolchain-loop-', async (dir) => {
      for (const [name, text] of Object.entries(SAMPLE)) {
        fs.writeFileSync(path.join(dir, name), text);
      }
      const { stderr } = await runGo(go.goroot, ['test', ...COMPILE_TESTS, ...FLAGS], dir, {
        ...withoutGoSettings(env),
        GOWORK: 'off',
        GO111MODULE: 'on',
      });
      return stderr.search(REMARK) >= 0;
    });
  answers.set(go, answer);
  return answer;
}
