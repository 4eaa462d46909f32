// The verdict in words, for logs, annotations and summaries alike.

import { byText, groupBy, unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import { plural, withCommas } from '../../base/words.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';
import { platformName } from '../../go/platform.js';
import type { Unchecked } from '../judge/unchecked.js';
import type { Fix } from '../patch/patch.js';
import type { Withheld } from '../patch/withheld.js';
import type { Problem } from '../plan/problem.js';
import { editedBy, type Finding } from '../run/model.js';
import type { Verdict } from '../verdict.js';
import { commentPlaces, guideTo } from './analyzers.js';

/** "2 files". */
export function filesWith(findings: Finding[]): string {
  return plural(unique(findings.map(({ file }) => file)).length, 'file');
}

/** The same for the files that fixes change, which may be more than those that they are in. */
function filesChangedBy(fixes: Fix[]): string {
  return plural(editedBy(fixes).length, 'file');
}

/** "3 findings in 2 files". `applied` are the fixes that a command has just made. */
export function outcome(verdict: Verdict, applied: Fix[] = []): string {
  const { result, findings, patch, packages, written } = verdict;
  const nothing = applied.length > 0 ? 'nothing more to change' : 'nothing to change';
  const broken = patch.withheld.filter(({ reason }) => reason === 'compile').length;
  const dropped = patch.withheld.length - broken;
  return [
    applied.length > 0 &&
      `applied ${plural(applied.length, 'fix', 'fixes')} in ${filesChangedBy(applied)}`,
    result === 'error' && 'could not check everything',
    result === 'clean' && (packages?.changed === 0 ? 'no Go package changed' : nothing),
    findings.length > 0 && `${plural(findings.length, 'finding')} in ${filesWith(findings)}`,
    written && 'the fixes are applied',
    broken > 0 && `${plural(broken, 'fix', 'fixes')} withheld for not compiling`,
    dropped > 0 && `${plural(dropped, 'fix', 'fixes')} withheld that the Go team no longer makes`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** What was checked, and what did not count. */
export function extent(verdict: Verdict): string {
  const { result, modules, packages, targets, skipped, toolchains } = verdict;
  const { tolerated, onOldLines, ignored } = verdict;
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
    onOldLines > 0 && `Left out ${plural(onOldLines, 'finding')} on unchanged lines.`,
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

/** The findings of each analyzer, the busiest first. */
export function byAnalyzer<T extends Finding>(findings: T[]): [analyzer: string, [T, ...T[]]][] {
  return [...groupBy(findings, ({ analyzer }) => analyzer)].sort(
    ([a, x], [b, y]) => y.length - x.length || byText(a, b),
  );
}

/** Each analyzer's count, what to look out for, and its documentation. */
export function analyzerLines(findings: Finding[]): string[] {
  return byAnalyzer(findings).flatMap(([analyzer, group]) => {
    const guide = guideTo(analyzer);
    const count = `${withCommas(group.length).padStart(5)} ${analyzer}`;
    return guide ? [`${count}: ${guide.advice}`, `      ${guide.url}`] : count;
  });
}

/** What to do after a write. */
export function appliedLines(applied: Fix[], workspace: string): string[] {
  const places = commentPlaces(applied, workspace);
  return [
    ...(places.length > 0 ? [`Fixes removed comments at ${places.join(', ')}.`] : []),
    `Changed ${filesChangedBy(applied)}. Run the tests: a fix can change behavior.`,
  ];
}

/** The withheld fixes that get a warning each. Those of withdrawn analyzers share one notice. */
export function withheldToWarnOf({ patch }: Verdict): Withheld[] {
  return patch.withheld.filter(({ reason }) => reason !== 'withdrawn');
}

/** Why a fix is withheld, and the ways out. */
export function withheldText(
  { finding, reason, target, error }: Withheld,
  context: Context,
): string {
  const { file, line, analyzer, message } = finding;
  return [
    `${relative(context.workspace, file)}:${line} [${analyzer}] ${message}`,
    reason === 'compile'
      ? `This fix does not compile for ${target}, so it does not count:\n${error}`
      : "The Go team's current analyzers no longer make this fix, so it does not count.",
    `Change the code by hand, or put "//lint:ignore ${analyzer} REASON" above it,`,
    `or add -${analyzer} to ${optionName(context, 'fix-analyzers')}. Plain go fix would apply it.`,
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
