// The loops that behave differently from go 1.22 on. The compiler knows which they are.

import { byText, groupBy, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import type { GoCommand } from '../go/command.js';
import type { Platform } from '../go/platform.js';
import { explainFailure } from '../go/retry.js';

/** A loop whose variables outlive an iteration, through a closure or a pointer. */
export interface Loop {
  file: string;
  line: number;
  variables: string[];
}

const REMARK = /^(.+?\.go):(\d+):\d+: loop variable (\S+) now per-iteration/gm;

/** Compiles a module and its tests. Files in `except` have a language version of their own. */
export async function changedLoops(
  cmd: GoCommand,
  target: Platform,
  except: string[],
  workspace: string,
): Promise<Loop[]> {
  // Unlike `go build`, this compiles the tests too, and links nothing.
  const flags = ['-export', '-test', '-pgo=off', '-gcflags=-d=loopvar=2 -N -l -dwarf=false'];
  const result = await cmd.run(target, 'list', ...flags, './...');
  const files = new Set(cmd.module.files);
  for (const file of except) files.delete(file);
  const remarks = Array.from(result.stderr.matchAll(REMARK), ([, file = '', line, name = '']) => ({
    file: cmd.fromGoPath(file),
    line: Number(line),
    name,
  })).filter(({ file }) => files.has(file));
  if (result.status !== 0 && remarks.length === 0) throw new UserError(explainFailure(result));
  return Array.from(groupBy(remarks, ({ file, line }) => `${file}:${line}`).values(), (group) => ({
    file: relative(workspace, group[0].file),
    line: group[0].line,
    variables: unique(group.map(({ name }) => name)),
  })).sort((a, b) => byText(a.file, b.file) || a.line - b.line);
}
