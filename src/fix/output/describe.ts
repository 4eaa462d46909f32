// The verdict in words, for logs, annotations and summaries alike.

import { groupBy, unique } from '../../base/collections.js';
import type { Context } from '../../config/context.js';
import { relative } from '../../base/files.js';
import { platformName } from '../../go/platform.js';
import type { Note } from '../../base/log.js';
import type { FixOptions } from '../../config/options.js';
import { count, some } from '../../base/words.js';
import { cliCommand } from './command.js';
import type { Verdict } from '../check.js';
import type { Finding, Problem } from '../run/model.js';

/** "3 findings in 2 files". */
export function outcome({ result, findings }: Verdict): string {
  const files = count(unique(findings.map(({ file }) => file)).length, 'file');
  const found = `${count(findings.length, 'finding')} in ${files}`;
  if (result !== 'error') return result === 'clean' ? 'nothing to change' : found;
  return `could not check everything${findings.length > 0 ? `; ${found}` : ''}`;
}

/** What was checked, and what did not count. */
export function extent(verdict: Verdict): string {
  const { result, modules, targets, skipped, toolchains, tolerated, old } = verdict;
  const verb = result === 'error' ? 'Tried' : 'Checked';
  const names = (list: typeof targets) => list.map(platformName).join(', ');
  return [
    targets.length > 0 &&
      `${verb} ${count(modules, 'module')} for ${names(targets)} with ${toolchains.join(', ')}.`,
    skipped.length > 0 && `Skipped ${names(skipped)}: no packages.`,
    tolerated > 0 && `The baseline tolerates ${count(tolerated, 'finding')}.`,
    old > 0 && `Left out ${count(old, 'finding')} on unchanged lines.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A finding's message, with its targets where there is more than one to choose from. */
export function findingText({ message, targets, objectors }: Finding, verdict: Verdict): string {
  if (verdict.targets.length === 1) return message;
  const objection = objectors.length > 0 ? `; not so for ${objectors.join(', ')}` : '';
  return `${message} (${targets.join(', ')}${objection})`;
}

/** One line for each finding. */
export function findingLines(verdict: Verdict, workspace: string): string[] {
  return verdict.findings.map(
    (f) => `${relative(workspace, f.file)}:${f.line} [${f.analyzer}] ${findingText(f, verdict)}`,
  );
}

/** A problem's message, with its targets. */
export function problemText({ message, targets }: Problem): string {
  return targets.length > 0 ? `${targets.join(', ')}: ${message}` : message;
}

/** What the user should know besides findings and problems. */
export function remarks(verdict: Verdict, options: FixOptions, context: Context): Note[] {
  const { workspace } = context;
  const notes = [...verdict.notes];
  const add = (level: Note['level'], message: string) => notes.push({ level, message });

  const disputed = verdict.findings.filter(({ objectors }) => objectors.length > 0);
  const disputes = Array.from(
    groupBy(disputed, ({ file }) => file),
    ([file, [first]]) => {
      const sides = `wanted by ${first.targets.join(', ')}, not by ${first.objectors.join(', ')}`;
      return `${relative(workspace, file)} (${sides})`;
    },
  );
  if (disputes.length > 0) {
    add(
      'warning',
      `Targets disagree about ${some(disputes)}. Such a fix may break the other targets, so the patch leaves it out. Make the change by hand, or tolerate it with fix-baseline.`,
    );
  }
  for (const { dir, analyzers, command } of verdict.conflicts) {
    add(
      'notice',
      `Fixes by ${analyzers.join(' and ')} overlap in ${dir === '.' ? 'the top package' : dir}, so plain go fix changes nothing there. Run: ${command ?? cliCommand(options, context, '--write')}`,
    );
  }

  const moves = (list: NonNullable<Verdict['baseline']>['rose']) =>
    some(list.map((e) => `${e.file} ${e.analyzer} ${e.count} → ${e.now}`));
  const { rose = [], fell = [] } = verdict.baseline ?? {};
  if (rose.length > 0 && verdict.findings.length > 0) {
    add('notice', `Counts rose above the baseline, so all of their findings show: ${moves(rose)}.`);
  }
  if (fell.length > 0) {
    const command = cliCommand(options, context, '--update-baseline');
    add('notice', `Counts fell below the baseline: ${moves(fell)}. To lower it, run: ${command}`);
  }

  // Files that are never built, such as generators, are listed but need no annotation.
  const missed = verdict.unchecked.filter(({ why }) => why !== '//go:build ignore');
  if (missed.length > 0) {
    const names = some(missed.map(({ file }) => relative(workspace, file)));
    add('notice', `Not checked: ${names}. fix-targets: auto and fix-tags may cover more.`);
  }
  return notes;
}

/** How to see the findings locally and how to mend them. */
export function advice(verdict: Verdict, options: FixOptions, context: Context): string[] {
  if (verdict.result === 'clean' || verdict.commands.length === 0) return [];
  const lines = ['# To reproduce:', ...verdict.commands];
  if (verdict.findings.length === 0) return lines;
  const filtered = options.exclude.length > 0 || options.baseline || options.onlyNew;
  return [
    ...lines,
    `# To apply, drop -diff and repeat until clean${filtered ? ' (go fix knows no filters)' : ''}, or:`,
    cliCommand(options, context, '--write'),
  ];
}

/** One line for each file that was not looked at. */
export function uncheckedLines({ unchecked }: Verdict, workspace: string): string[] {
  return unchecked.map(({ file, why }) => `${relative(workspace, file)} (${why})`);
}
