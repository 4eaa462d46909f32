// The verdict in words, for logs, annotations and summaries alike.

import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import { plural, withCommas } from '../../base/words.js';
import { platformName } from '../../go/platform.js';
import type { Unchecked } from '../judge/coverage.js';
import type { Verdict } from '../judge/verdict.js';
import type { Withheld } from '../judge/withhold.js';
import type { GateConfig } from '../plan/config.js';
import type { Problem } from '../plan/problem.js';
import type { Finding } from '../run/model.js';
import { gateCommand, goCommands } from './command.js';

/** "3 findings in 2 files". */
export function outcome({ result, findings, withheld, packages, written }: Verdict): string {
  const files = plural(unique(findings.map(({ file }) => file)).length, 'file');
  const isClean = result === 'clean';
  return [
    result === 'error' && 'could not check everything',
    isClean && (packages?.changed === 0 ? 'no Go package changed' : 'nothing to change'),
    findings.length > 0 && `${plural(findings.length, 'finding')} in ${files}`,
    written && 'the fixes are applied',
    withheld.length > 0 && `${plural(withheld.length, 'fix', 'fixes')} withheld for not compiling`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** What was checked, and what did not count. */
export function extent(verdict: Verdict): string {
  const { result, modules, packages, targets, skipped, toolchains } = verdict;
  const { tolerated, old, ignored } = verdict;
  const verb = result === 'error' ? 'Tried' : 'Checked';
  const what = packages
    ? `${withCommas(packages.changed)} of ${plural(packages.total, 'package')}`
    : plural(modules, 'module');
  const names = (list: typeof targets) => list.map(platformName).join(', ');
  return [
    targets.length > 0
      ? `${verb} ${what} for ${names(targets)} with ${toolchains.join(', ')}.`
      : packages && `${what} changed.`,
    skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
    tolerated > 0 && `The baseline tolerates ${plural(tolerated, 'finding')}.`,
    old > 0 && `Left out ${plural(old, 'finding')} on unchanged lines.`,
    ignored > 0 && `Comments ignore ${plural(ignored, 'finding')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A finding's message, with its targets where there is more than one to choose from. */
export function findingText({ message, targets, objectors }: Finding, verdict: Verdict): string {
  if (verdict.targets.length === 1) return message;
  const objection = objectors.length > 0 ? `; not reported for ${objectors.join(', ')}` : '';
  return `${message} (${targets.join(', ')}${objection})`;
}

/** One line for each finding. */
export function findingLines(verdict: Verdict, workspace: string): string[] {
  return verdict.findings.map(
    (f) => `${relative(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f, verdict)}`,
  );
}

/** Why a fix is withheld, and the ways out. */
export function withheldText({ finding, target, error }: Withheld, workspace: string): string {
  const { file, line, analyzer, message } = finding;
  return [
    `${relative(workspace, file)}:${line} [${analyzer}] ${message}`,
    `This fix does not compile for ${target}, so it does not count:`,
    error,
    `Change the code by hand, or put "//lint:ignore ${analyzer} REASON" above it,`,
    `or add -${analyzer} to fix-analyzers. Plain go fix would apply it.`,
  ].join('\n');
}

/** A problem's message, with its targets. */
export function problemText({ message, targets }: Problem): string {
  return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}

/** Why a file was not looked at, and what would cover it. */
export function uncheckedText({ why, remedy }: Unchecked): string {
  return remedy ? `${why}; ${remedy}` : why;
}

/** One line for each file that was not looked at. */
export function uncheckedLines({ unchecked }: Verdict, workspace: string): string[] {
  return unchecked.map((one) => `${relative(workspace, one.file)} (${uncheckedText(one)})`);
}

/** A shell script that shows the findings locally, and applies their fixes. */
export function advice(verdict: Verdict, config: GateConfig): string[] {
  if (verdict.result === 'clean' || verdict.failedRuns.length === 0 || verdict.written) return [];
  const { options } = config;
  const { tolerated, old, ignored, withheld, conflicts, patches } = verdict;
  const showsMore = tolerated + old + ignored + withheld.length + options.exclude.length > 0;
  const apply = patches.length > 0 ? ['# To apply the fixes:', gateCommand(config, '--write')] : [];
  // Plain go fix has no copy of a tool that was built here, and prints nothing where fixes overlap.
  if (options.tool || conflicts.length > 0) {
    return [...apply, '# To reproduce:', gateCommand(config)];
  }
  const heading = `# To reproduce with plain go fix${showsMore ? ' (it has no filters, so it shows more)' : ''}:`;
  return [...apply, heading, ...verdict.failedRuns.flatMap(goCommands)];
}
