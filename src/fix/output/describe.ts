// The verdict in words, for logs, annotations and summaries alike. The other files here make:
//
//   remarks.ts  notices and warnings
//   advice.ts   commands to run next, with command.ts
//   layout.ts   the job summary, from all of the above
//   outputs.ts  the step's outputs, with the patch (diff.ts) and the SARIF log (sarif.ts)

import { byText, groupBy, unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import { plural, withCommas } from '../../base/words.js';
import { platformName } from '../../go/platform.js';
import type { Unchecked } from '../judge/unchecked.js';
import type { Fix } from '../patch/patch.js';
import type { Problem } from '../plan/problem.js';
import { editedBy, type Finding } from '../run/model.js';
import type { Verdict } from '../verdict.js';
import { commentPlaces, guideTo } from './analyzers.js';

/**
 * The result in a few words, such as "3 findings in 2 files". `applied` has the fixes that
 * `--write` has just made.
 */
export function headline(verdict: Verdict, applied: Fix[] = []): string {
  const { result, findings, problems, packages, written } = verdict;
  const nothing = applied.length > 0 ? 'nothing more to change' : 'nothing to change';
  const files = plural(unique(findings.map(({ file }) => file)).length, 'file');
  return [
    applied.length > 0 &&
      `applied ${plural(applied.length, 'fix', 'fixes')} in ${plural(editedBy(applied).length, 'file')}`,
    ...unique(
      problems.map(({ step }) => `could not ${step ? `${step} the fixes` : 'check everything'}`),
    ),
    result === 'clean' &&
      (packages?.changed === 0 && !applied[0] ? 'no Go package changed' : nothing),
    findings.length > 0 && `${plural(findings.length, 'finding')} in ${files}`,
    written && 'the fixes are applied',
  ]
    .filter(Boolean)
    .join('; ');
}

/** For example: "Checked 2 modules for linux/amd64 with go1.26.8. Comments ignore 1 finding." */
export function whatWasChecked(verdict: Verdict): string {
  const { problems, modules, packages, targets, skipped, toolchains } = verdict;
  const { tolerated, onOldLines, ignored } = verdict;
  const verb = problems.some(({ step }) => !step) ? 'Tried' : 'Checked';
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

/**
 * A finding's message. It names targets only if some target builds the file and does not report the
 * finding, since the fix may then be wrong for that target.
 */
export function findingText({ message, targets, objectors }: Finding): string {
  if (objectors.length === 0) return message;
  return `${message} (${targets.join(', ')}; not reported for ${objectors.join(', ')})`;
}

/** One line for each finding. */
export function findingLines(verdict: Verdict, workspace: string): string[] {
  return verdict.findings.map(
    (f) => `${relative(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f)}`,
  );
}

/** Groups findings by analyzer. The analyzer with the most findings comes first. */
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
    return [`${count}: ${guide.advice}`, ...(guide.url ? [`      ${guide.url}`] : [])];
  });
}

/** The lines to print after fixes were applied: which removed a comment, and to run the tests. */
export function appliedLines(applied: Fix[], workspace: string): string[] {
  const places = commentPlaces(applied, workspace);
  return [
    ...(places.length > 0 ? [`Fixes removed comments at ${places.join(', ')}.`] : []),
    ...(applied.length > 0 ? ['Run the tests: a fix can change behavior.'] : []),
  ];
}

/** Why each withheld fix is withheld. */
export function withheldLines({ patch }: Verdict, workspace: string): string[] {
  return patch.withheld.map(({ finding: { file, line, analyzer }, reason, target, error }) => {
    const why = {
      compile: `does not compile for ${target}:\n${error.replace(/^/gm, '    ')}`,
      corrected: "is no longer made by the Go team's current analyzers",
      withdrawn: 'is by an analyzer that the Go team has withdrawn',
    };
    return `${relative(workspace, file)}:${line} [${analyzer}] The fix ${why[reason]}`;
  });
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
