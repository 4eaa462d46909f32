// Turning fix-analyzers into flags that a given toolchain takes.

import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { type Go, plain, runGo } from '../../go/goroot.js';
import { recordsOf, textOf } from '../../base/json.js';
import type { Note } from '../../base/log.js';
import type { Env } from '../../base/process.js';
import { didYouMean, quote } from '../../base/words.js';

/** One analyzer under two names: that of Go 1.26 and that of later releases. */
const RENAMES = [['waitgroup', 'waitgroupgo']];

/** Names that only some releases have. One list can then serve every toolchain of a matrix. */
const NOT_IN_EVERY_RELEASE = new Set([
  'fmtappendf',
  'atomictypes',
  'embedlit',
  'errorsastype',
  'slicesbackward',
  'unsafefuncs',
]);

/** The name that does not change with the toolchain, for a baseline. */
export function canonicalName(analyzer: string): string {
  return RENAMES.find((names) => names.includes(analyzer))?.at(-1) ?? analyzer;
}

/** Asks a toolchain for its analyzers. */
export async function listAnalyzers({ goroot, toolchain }: Go, env: Env): Promise<string[]> {
  const { status, stdout, stderr } = await runGo(
    goroot,
    ['tool', 'fix', '-flags'],
    goroot,
    plain(env),
  );
  if (status !== 0) throw new UserError(`${toolchain.name} cannot list its analyzers: ${stderr}`);
  return recordsOf(JSON.parse(stdout))
    .filter(
      ({ Name, Usage }) => textOf(Usage).replaceAll('"', '') === `enable ${textOf(Name)} analysis`,
    )
    .map(({ Name }) => textOf(Name));
}

/** The analyzers to run. */
export interface Suite {
  flags: string[];
  enabled: string[];
  notes: Note[];
}

/** Applies a list like "any rangeint" or "-omitzero" to the analyzers that a toolchain has. */
export function chooseAnalyzers(list: string[], known: string[], toolchain: string): Suite {
  const notes: Note[] = [];
  const resolve = (name: string): string[] => {
    const found = known.find((candidate) => canonicalName(candidate) === canonicalName(name));
    if (found) return [found];
    if (!NOT_IN_EVERY_RELEASE.has(name)) {
      throw new UserError(
        `fix-analyzers: ${toolchain} has no analyzer ${quote(name)}.${didYouMean(name, known)} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`,
      );
    }
    notes.push({
      level: 'notice',
      message: `fix-analyzers: ${toolchain} has no ${name}; skipped.`,
    });
    return [];
  };
  const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
  const off = unique(
    list.filter((name) => name.startsWith('-')).flatMap((n) => resolve(n.slice(1))),
  );
  const on = wanted.length > 0 ? unique(wanted.flatMap(resolve)) : known;
  const enabled = on.filter((name) => !off.includes(name)).sort();
  if (enabled.length === 0) {
    throw new UserError(
      `fix-analyzers leaves ${toolchain} nothing to run. Name an analyzer it has.`,
    );
  }
  const flags =
    wanted.length > 0 ? enabled.map((name) => `-${name}`) : off.sort().map((n) => `-${n}=false`);
  return { flags, enabled, notes };
}
