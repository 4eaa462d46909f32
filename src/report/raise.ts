// What raising the go line would do, worked out on a copy of the module file.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { byText, groupBy, unique } from '../base/collections.js';
import { discard, isFile, stat } from '../base/files.js';
import { listFindings } from '../fix/run/count.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import type { Module } from '../go/modules.js';
import { type Platform } from '../go/platform.js';
import type { GoCommand } from '../go/command.js';
import { type GoVersion, older } from '../go/version.js';
import type { Program } from './godebug.js';

/** A module file's text with another go line. The toolchain line goes, lest it be redundant. */
function withGoLine(text: string, file: ModuleFile, go: GoVersion): string {
  const lines = text.split('\n');
  if (file.toolchain) lines[file.toolchain.line - 1] = '';
  lines[file.go ? file.go.line - 1 : lines.length] = `go ${go.text}`;
  return `${lines.join('\n')}\n`;
}

/** Calls `step` with a function that makes a unit see its module with the go line raised. */
export async function whileRaised<T>(
  { file, work }: Module,
  go: GoVersion,
  step: (raise: (cmd: GoCommand) => GoCommand) => Promise<T>,
): Promise<T> {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'gotoolchain-report-'));
  const copy = (original: ModuleFile) => {
    const to = path.join(dir, `go.${original.kind}`);
    const line = older(goVersionOf(original), go) ? go : goVersionOf(original);
    fs.writeFileSync(to, withGoLine(fs.readFileSync(original.path, 'utf8'), original, line));
    return to;
  };
  try {
    let flags;
    if (work) {
      // A workspace takes no -modfile, and its own go line has to keep up with its members'.
      const overlay = path.join(dir, 'overlay.json');
      const Replace = { [file.path]: copy(file), [work.path]: copy(work) };
      fs.writeFileSync(overlay, JSON.stringify({ Replace }));
      flags = [`-overlay=${overlay}`];
    } else {
      // Raising an old go line calls for more requirements, which the go command adds to the copy.
      const sum = path.join(file.dir, 'go.sum');
      if (isFile(sum)) fs.writeFileSync(path.join(dir, 'go.sum'), fs.readFileSync(sum));
      const vendored = stat(path.join(file.dir, 'vendor', 'modules.txt'));
      flags = [`-modfile=${copy(file)}`, ...(vendored ? [] : ['-mod=mod'])];
    }
    return await step((cmd) => ({
      ...cmd,
      run: (target, verb, ...args) => cmd.run(target, verb, ...flags, ...args),
    }));
  } finally {
    discard(dir);
  }
}

/** A GODEBUG default that would change. `to` is absent where it becomes the toolchain's own. */
export interface Flip {
  name: string;
  from: string;
  to?: string;
  programs: string[];
}

/** Compares programs' defaults before and after. */
export function flips(before: Program[], after: Program[]): Flip[] {
  const later = new Map(after.map(({ importPath, defaults }) => [importPath, defaults]));
  const changed = before.flatMap(({ importPath, defaults }) =>
    defaults.flatMap(({ name, value: from }) => {
      const to = later.get(importPath)?.find((other) => other.name === name)?.value;
      return to === from ? [] : { name, from, to, importPath };
    }),
  );
  return Array.from(
    groupBy(changed, ({ name, from, to }) => [name, from, to].join()).values(),
    (same) => {
      const { name, from, to } = same[0];
      return { name, from, to, programs: same.map(({ importPath }) => importPath) };
    },
  );
}

/** How many fixes an analyzer offers with today's go line, and would with the raised one. */
export interface FixCount {
  analyzer: string;
  now: number;
  raised: number;
}

/** Counts the fixes on offer for one target. */
export async function countFixes(
  now: GoCommand,
  raised: GoCommand,
  target: Platform,
): Promise<FixCount[]> {
  const analyzersOf = async (cmd: GoCommand) =>
    (await listFindings(cmd, target)).map((f) => f.analyzer);
  const [before, after] = [await analyzersOf(now), await analyzersOf(raised)];
  const tally = (list: string[], name: string) => list.filter((other) => other === name).length;
  return unique([...before, ...after])
    .map((analyzer) => ({ analyzer, now: tally(before, analyzer), raised: tally(after, analyzer) }))
    .sort((a, b) => b.raised - a.raised || byText(a.analyzer, b.analyzer));
}
