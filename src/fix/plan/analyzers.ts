// Turning fix-analyzers into flags that a given toolchain takes.

import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { type Go, plain, runGo } from '../../go/goroot.js';
import { parseJson, recordsOf, textOf } from '../../base/json.js';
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

/** The analyzers among the flags that a fix tool prints for `-flags`. */
export function parseAnalyzers(json: string): string[] {
  return recordsOf(parseJson(json))
    .filter(
      ({ Name, Usage }) => textOf(Usage).replaceAll('"', '') === `enable ${textOf(Name)} analysis`,
    )
    .map(({ Name }) => textOf(Name));
}

/** Asks a toolchain for its analyzers. */
export async function listAnalyzers({ goroot, toolchain }: Go, env: Env): Promise<string[]> {
  const args = ['tool', 'fix', '-flags'];
  const { status, stdout, stderr } = await runGo(goroot, args, goroot, plain(env));
  if (status !== 0) throw new UserError(`${toolchain.name} cannot list its analyzers: ${stderr}`);
  return parseAnalyzers(stdout);
}

/** The analyzers to run. */
export interface Suite {
  flags: string[];
  enabled: string[];
  notes: Note[];
}

/** Applies a list like "any rangeint" or "-omitzero" to the analyzers that `owner` has. */
export function chooseAnalyzers(list: string[], known: string[], owner: string): Suite {
  const notes: Note[] = [];
  const resolve = (name: string): string[] => {
    const found = known.find(
      (candidate) => canonicalName(candidate.toLowerCase()) === canonicalName(name),
    );
    if (found) return [found];
    if (!NOT_IN_EVERY_RELEASE.has(name)) {
      throw new UserError(
        `fix-analyzers: ${owner} has no analyzer ${quote(name)}.${didYouMean(name, known)} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`,
      );
    }
    notes.push({
      level: 'notice',
      message: `fix-analyzers: ${owner} has no ${name}; skipped.`,
    });
    return [];
  };
  const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
  const off = unique(
    list.filter((name) => name.startsWith('-')).flatMap((n) => resolve(n.slice(1))),
  );
  const named = unique(wanted.flatMap(resolve));
  const onlyNamed = wanted.length > 0 && !list.includes('all');
  const enabled = (onlyNamed ? named : known).filter((name) => !off.includes(name)).sort();
  if (enabled.length === 0) {
    throw new UserError(`fix-analyzers leaves ${owner} nothing to run. Name an analyzer it has.`);
  }
  const flags = onlyNamed
    ? enabled.map((name) => `-${name}`)
    : off.sort().map((n) => `-${n}=false`);
  return { flags, enabled, notes };
}
