// Even in read-only mode, the go command adds to the go.work.sum beside its go.work. So it gets
// copies of both, and the checkout's are never written.

import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/error.js';
import { isFile, readBytes } from '../base/files.js';
import type { RunResult } from '../base/process.js';
import { withScratchDir } from '../base/scratch.js';
import type { ModuleFile } from './modfile.js';
import { parseDirectives, unquote } from './modsyntax.js';

/** A go.work that means the same in any directory. Each directive stays on its line. */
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

/** Runs a go command that takes the path of a copy of `work` for its GOWORK, or of `text`. */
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
 * Whether the go command builds from the workspace's vendor directory. It then needs the real
 * go.work to find that, and adds no sums. `mod` is the value of its -mod flag.
 */
export function isVendored(work: ModuleFile, mod: string): boolean {
  if (mod) return mod === 'vendor';
  const list = path.join(work.dir, 'vendor', 'modules.txt');
  return isFile(list) && readBytes(list, list).toString().startsWith('## workspace');
}
