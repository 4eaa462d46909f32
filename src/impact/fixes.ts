// The fixes that `go fix` offers at another go line, counted with a copy of the module file.

import fs from 'node:fs';
import path from 'node:path';
import { byText, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { isFile } from '../base/files.js';
import { withScratchDir } from '../base/scratch.js';
import { listFindings } from '../fix/run/count.js';
import type { GoCommand } from '../go/command.js';
import { goVersionOf, parseModuleFile } from '../go/modfile.js';
import type { Platform } from '../go/platform.js';
import { type GoVersion, older, sameLanguage } from '../go/version.js';

/** The analyzer's name for each fix on offer. */
export async function listFixes(cmd: GoCommand, target: Platform): Promise<string[]> {
  return (await listFindings(cmd, target)).map(({ analyzer }) => analyzer);
}

/** The same with another go line, and with `goMod` in place of the go.mod if it is given. */
export async function listFixesAt(
  cmd: GoCommand,
  target: Platform,
  go: GoVersion,
  goMod = fs.readFileSync(cmd.module.file.path, 'utf8'),
): Promise<string[]> {
  const { file, work } = cmd.module;
  return withScratchDir('gotoolchain-report-', async (dir) => {
    const write = (name: string, content: string | Buffer) => {
      fs.writeFileSync(path.join(dir, name), content);
      return path.join(dir, name);
    };
    const copy = write('go.mod', withGoLine(goMod, file.name, go));
    let flags;
    let raised = cmd;
    if (work) {
      // A workspace takes no -modfile, and its go line must be at least that of each member.
      const Replace = { [cmd.toGoPath(file.path)]: copy };
      if (older(goVersionOf(work), go)) {
        const text = withGoLine(fs.readFileSync(work.path, 'utf8'), work.name, go);
        raised = cmd.withWork(text);
        Replace[work.path] = write('go.work', text); // A vendored workspace uses no copy.
      }
      flags = [`-overlay=${write('overlay.json', JSON.stringify({ Replace }))}`];
    } else {
      // Another go line may call for more requirements, which -mod=mod adds to the copy.
      const sum = path.join(file.dir, 'go.sum');
      if (isFile(sum)) write('go.sum', fs.readFileSync(sum));
      const vendored = isFile(path.join(file.dir, 'vendor', 'modules.txt'));
      flags = [`-modfile=${copy}`, ...(vendored ? [] : ['-mod=mod'])];
    }
    const run: GoCommand['run'] = (to, verb, ...args) => raised.run(to, verb, ...flags, ...args);
    const fixes = await listFixes({ ...cmd, run }, target);
    // -mod=mod also raises the go line to that of a dependency, which would give a wrong count.
    const used = goVersionOf(parseModuleFile(fs.readFileSync(copy), copy, file.name));
    if (sameLanguage(used, go)) return fixes;
    throw new UserError(`a dependency needs go ${used.text}`);
  });
}

/** A module file's text with another go line, and without a toolchain line that might not fit it. */
function withGoLine(text: string, name: string, go: GoVersion): string {
  const file = parseModuleFile(Buffer.from(text), name, name);
  const lines = text.split('\n');
  if (file.toolchain) lines[file.toolchain.line - 1] = '';
  lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
  return `${lines.join('\n')}\n`;
}

/** How many fixes an analyzer offers at one go line and at another. */
export interface FixCount {
  analyzer: string;
  before: number;
  after: number;
}

/** Counts two lists of fixes by analyzer, with the most fixes afterwards first. */
export function countFixes(before: string[], after: string[]): FixCount[] {
  const tally = (list: string[], name: string) => list.filter((other) => other === name).length;
  return unique([...before, ...after])
    .map((name) => ({ analyzer: name, before: tally(before, name), after: tally(after, name) }))
    .sort((a, b) => b.after - a.after || byText(a.analyzer, b.analyzer));
}
