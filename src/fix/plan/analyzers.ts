// What is known of the analyzers, and turning fix-analyzers into flags that a toolchain takes.

import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { type Go, plain, runGo } from '../../go/goroot.js';
import { parseJson, recordsOf, textOf } from '../../base/json.js';
import type { Note } from '../../base/log.js';
import type { Env } from '../../base/process.js';
import { didYouMean, quote } from '../../base/words.js';

/** One analyzer under two names: that of Go 1.26 and that of later releases. */
const RENAMES = [['waitgroup', 'waitgroupgo']];

/** The analyzers that the Go team has taken out of `go fix` since a release that has them. */
const WITHDRAWN = ['fmtappendf', 'omitzero'];

/** Names that only some releases have. One list can then serve every toolchain of a matrix. */
const NOT_IN_EVERY_RELEASE = [
  ...WITHDRAWN,
  ...['atomictypes', 'embedlit', 'errorsastype', 'slicesbackward', 'unsafefuncs'],
];

export function isWithdrawn(analyzer: string): boolean {
  return WITHDRAWN.includes(analyzer);
}

export function editsOnlyComments(analyzer: string): boolean {
  return analyzer === 'buildtag' || analyzer === 'plusbuild';
}

/** Whether a fix that compiles could still change what the program does. */
export function mayChangeBehavior(analyzer: string): boolean {
  return !editsOnlyComments(analyzer) && analyzer !== 'any' && analyzer !== 'forvar';
}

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
export interface AnalyzerChoice {
  flags: string[];
  enabled: string[];
  notes: Note[];
}

/** Applies `option`, a list like "any rangeint" or "-omitzero", to the analyzers that `owner` has. */
export function chooseAnalyzers(
  list: string[],
  known: string[],
  owner: string,
  option: string,
): AnalyzerChoice {
  const notes: Note[] = [];
  const resolve = (name: string, mayLack = false): string[] => {
    const found = known.find(
      (candidate) => canonicalName(candidate.toLowerCase()) === canonicalName(name),
    );
    if (found) return [found];
    const inOtherReleases = NOT_IN_EVERY_RELEASE.includes(name);
    const lacks = `${option}: ${owner} has no analyzer ${quote(name)}`;
    const hint = inOtherReleases ? '' : didYouMean(name, known);
    if (!mayLack && !inOtherReleases) {
      throw new UserError(
        `${lacks}.${hint} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`,
      );
    }
    notes.push({ level: 'notice', message: `${lacks}; skipped.${hint}` });
    return [];
  };
  const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
  // What is turned off need not be there, as long as it looks like a name.
  const off = unique(
    list
      .filter((name) => name.startsWith('-'))
      .flatMap((n) => resolve(n.slice(1), /^-\w+$/.test(n))),
  );
  const named = unique(wanted.flatMap((name) => resolve(name)));
  const onlyNamed = wanted.length > 0 && !list.includes('all');
  const enabled = (onlyNamed ? named : known).filter((name) => !off.includes(name)).sort();
  if (enabled.length === 0) {
    throw new UserError(`${option} leaves ${owner} nothing to run. Name an analyzer it has.`);
  }
  const flags = onlyNamed
    ? enabled.map((name) => `-${name}`)
    : off.sort().map((n) => `-${n}=false`);
  return { flags, enabled, notes };
}
