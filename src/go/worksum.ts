// Keeps the go command from writing to go.work.sum. Even with -mod=readonly, it adds to the
// go.work.sum beside its go.work. So it is given copies of both files in a scratch directory.

import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/error.js';
import { isFile, readBytes } from '../base/files.js';
import type { RunResult } from '../base/process.js';
import { withScratchDir } from '../base/scratch.js';
import type { ModuleFile } from './modfile.js';
import { parseDirectives, unquote } from './modsyntax.js';

/**
 * Makes the paths in a go.work absolute, so that a copy works in any directory. Each directive
 * keeps its line number.
 */
export function withAbsolutePaths(text: string, dir: string): string {
  const lines = text.split('\n');
  const directives = parseDirectives(text, (line, message) => {
    throw new UserError(`go.work:${line}: ${message}`);
  });
  for (const { verb, args, line, inBlock } of directives) {
    const last = unquote(args.at(-1) ?? '');
    const isReplacement = verb === 'replace' && /^\.\.?([/\\]|$)/.test(last);
    if (!isReplacement && !(verb === 'use' && last)) continue;
    const words = args.with(-1, JSON.stringify(path.resolve(dir, last)));
    lines[line - 1] = (inBlock ? words : [verb, ...words]).join(' ');
  }
  return lines.join('\n');
}

/**
 * Copies a go.work and its go.work.sum, and calls `command` with the path to use as GOWORK. `text`
 * is the content for the copy of go.work. In the error output, the copy's path is changed back to
 * the real one.
 */
export async function withWorkCopy(
  work: ModuleFile,
  command: (gowork: string) => Promise<RunResult>,
  text = readBytes(work.path, work.name).toString(),
): Promise<RunResult> {
  return withScratchDir('gowork', async (temp) => {
    const copy = path.join(temp, 'go.work');
    fs.writeFileSync(copy, withAbsolutePaths(text, work.dir));
    const sums = `${work.path}.sum`;
    if (isFile(sums)) fs.writeFileSync(`${copy}.sum`, readBytes(sums, `${work.name}.sum`));
    const result = await command(copy);
    const mention = new RegExp(`\\S*${path.basename(temp)}.go\\.work`, 'g');
    return { ...result, stderr: result.stderr.replace(mention, () => work.path) };
  });
}

/**
 * Whether the go command builds from the workspace's vendor directory. In that case it needs the
 * real go.work in order to find the directory, and it does not write to go.work.sum. `mod` is the
 * value of the -mod flag.
 */
export function isVendored(work: ModuleFile, mod: string): boolean {
  if (mod) return mod === 'vendor';
  const list = path.join(work.dir, 'vendor', 'modules.txt');
  return isFile(list) && readBytes(list, list).toString().startsWith('## workspace');
}
