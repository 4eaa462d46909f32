// The fixes that `go fix` offers at another go line, counted with a copy of the module file.

import path from 'node:path';
import { byText, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { isFile } from '../base/files.js';
import { contentsOf } from '../base/overwrite.js';
import type { FixConfig } from '../fix/plan/config.js';
import { listFindings } from '../fix/run/count.js';
import { type GoCommand, goCommandFor } from '../go/command.js';
import { goVersionOf, parseModuleFile, readModuleFile } from '../go/modfile.js';
import { contentPath } from '../go/overlay.js';
import type { Platform } from '../go/platform.js';
import { type GoVersion, older, sameLanguage } from '../go/version.js';
import { withEdits } from './edited.js';

/** The analyzer's name for each fix on offer. */
export async function listFixes(cmd: GoCommand, target: Platform): Promise<string[]> {
  return (await listFindings(cmd, target)).map(({ analyzer }) => analyzer);
}

/** Like `listFixes`, but as if the go line were `go`. `goMod` replaces the text of go.mod. */
export async function listFixesAt(
  { module, go: toolchain }: GoCommand,
  { context, options }: FixConfig,
  target: Platform,
  go: GoVersion,
  goMod = module.file.bytes.toString(),
): Promise<string[]> {
  const { file, work } = module;
  const sums = path.join(file.dir, 'go.sum');
  const edits = [
    { file: file.path, to: withGoLine(goMod, file.name, go) },
    { file: sums, to: contentsOf(sums) },
  ];
  // A workspace's go line must be at least that of each member.
  if (work && older(goVersionOf(work), go)) {
    edits.push({ file: work.path, to: withGoLine(work.bytes.toString(), work.name, go) });
  }
  return withEdits(context, edits, async (editedContext) => {
    const cmd = goCommandFor(module, toolchain, options.tags, editedContext);
    // Another go line may call for more requirements, which -mod=mod adds to the copy.
    const isReadOnly = work ?? isFile(path.join(file.dir, 'vendor', 'modules.txt'));
    const flags = isReadOnly
      ? []
      : [`-modfile=${contentPath(file.path, editedContext.overlay)}`, '-mod=mod'];
    const run: GoCommand['run'] = (to, verb, ...args) => cmd.run(to, verb, ...flags, ...args);
    const fixes = await listFixes({ ...cmd, run }, target);
    // -mod=mod also raises the go line to that of a dependency, which would give a wrong count.
    const used = goVersionOf(readModuleFile(file.path, context.workspace, editedContext.overlay));
    if (sameLanguage(used, go)) return fixes;
    throw new UserError(`a dependency needs go ${used.text}`);
  });
}

/** A module file's text with another go line. It drops the toolchain line, which may not fit. */
function withGoLine(text: string, name: string, go: GoVersion): Buffer {
  const file = parseModuleFile(Buffer.from(text), name, name);
  const lines = text.split('\n');
  if (file.toolchain) lines[file.toolchain.line - 1] = '';
  lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
  return Buffer.from(`${lines.join('\n')}\n`);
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
