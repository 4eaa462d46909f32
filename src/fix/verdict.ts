// The verdict: the result of one run of the gate. The files in output/ turn it into text.

import { unique } from '../base/collections.js';
import { relative } from '../base/files.js';
import type { Note } from '../base/log.js';
import { shortList } from '../base/words.js';
import type { Context } from '../config/context.js';
import { RateLimited, type UnknownChanges } from '../git/changes.js';
import type { Platform } from '../go/platform.js';
import type { CountChange } from './judge/compare.js';
import { applyRules, type FilterResult, type Rules } from './judge/filter.js';
import { mergeProblems } from './judge/merge.js';
import * as unchecked from './judge/unchecked.js';
import { NO_PATCH, type Patch } from './patch/patch.js';
import type { GateConfig } from './plan/config.js';
import { dirsOf } from './plan/packages.js';
import type { Plan } from './plan/plan.js';
import type { Problem } from './plan/problem.js';
import type { Analysis } from './run/analyze.js';
import { type Finding, hadWork, type TargetResult } from './run/model.js';
import type { Sources } from './run/sources.js';

/** The gate's conclusion. `findings` are those that count. */
export interface Verdict extends FilterResult {
  /** `error` means that some code could not be checked. There may be findings as well. */
  result: 'clean' | 'findings' | 'error';
  problems: Problem[];
  notes: Note[];
  patch: Patch;
  /** Whether the patch has been applied to the checkout. */
  written: boolean;
  /**
   * Why neither fixes nor the baseline may be written. It is set if more findings may count than
   * the user meant, as with fix-only-new when the changes are unknown.
   */
  whyNoWrite?: string;
  /** How many findings a comment turns off. */
  ignored: number;
  /** The renamed files whose baseline counts were moved to the new name for this run. */
  renamed: FoundRules['renamed'];
  /** The counts that the change raises in the baseline file itself. */
  raised: CountChange[];
  unchecked: unchecked.Unchecked[];
  /** The targets that had packages to check. */
  targets: Platform[];
  /** The targets that had no packages. */
  skipped: Platform[];
  /** How many modules were checked. */
  modules: number;
  /** Under `fix-packages: changed`, how many packages changed, and how many there are. */
  packages?: { changed: number; total: number };
  toolchains: string[];
  /** The runs with a problem, or with a finding that counts. */
  runsToReproduce: TargetResult[];
  /** The files as they were when they were checked. */
  sources: Sources;
  /** For how many GOOS/GOARCH pairs a file is built, by its name and build constraints. */
  portCount: (file: string) => number;
}

/** The rules of a run, and what rules.ts learned while it looked them up. See `Verdict`. */
export interface FoundRules extends Rules {
  renamed: [from: string, to: string][];
  raised: CountChange[];
  unknownChanges?: UnknownChanges;
  notes: Note[];
}

/** The results of the stages. `ignored` counts the findings that a comment turns off. */
interface StageResults {
  analysis: Analysis;
  notIgnored: Finding[];
  ignored: number;
  rules: FoundRules;
  patch: Patch;
  problems: Problem[];
}

/** Puts the stages' results together. */
export function conclude(stages: StageResults, { options, context }: GateConfig): Verdict {
  const { analysis, notIgnored, ignored, rules } = stages;
  const { plan, runs, sources } = analysis;
  // Edits are byte offsets into the files as `go fix` read them, and the compile check must have
  // seen the same bytes. So there is no patch if a file was modified during the run.
  const modified = notIgnored.length > 0 ? analysis.modifiedSinceStart() : [];
  const patch = modified.length + stages.problems.length > 0 ? NO_PATCH : stages.patch;
  const filtered = applyRules(notIgnored, rules, patch);
  const fixes = new Map(patch.fixes.map((fix) => [fix.key, fix]));
  const findings = filtered.findings.map((finding) => fixes.get(finding.key) ?? finding);

  const unbuilt = unchecked.unbuiltPackages(analysis, context);
  let problems = mergeProblems([
    ...[plan, ...runs, unbuilt, stages].flatMap((stage) => stage.problems),
    ...modifiedFileProblems(modified, context),
    ...(findings.length > 0 ? rateLimitProblems(rules) : []),
  ]);
  // After an error, a list of the files that were not checked would only repeat the error.
  const files = problems.length > 0 ? [] : unchecked.uncheckedFiles(analysis, options, context);
  const everything = options.packages.every((pattern) => pattern === 'changed');
  if (problems.length === 0) problems = unchecked.nothingChecked(analysis, context);

  const targets = unique(runs.filter(hadWork).map(({ listing }) => listing.target));
  const countDirs = (key: 'files' | 'inScope') =>
    plan.modules.reduce((sum, module) => sum + dirsOf(module[key]).length, 0);
  const notes = [plan, ...runs, rules, patch, unbuilt].flatMap((stage) => stage.notes);

  return {
    ...filtered,
    result: problems.length > 0 ? 'error' : findings.length > 0 ? 'findings' : 'clean',
    findings,
    problems,
    notes: distinctNotes(notes),
    patch,
    written: false,
    whyNoWrite: whyNoWrite(plan, rules, findings, context),
    ignored,
    renamed: rules.renamed,
    raised: rules.raised,
    unchecked: files.concat(everything ? unchecked.uncheckedModules(analysis, context) : []),
    targets: unique([...plan.targets.filter((target) => targets.includes(target)), ...targets]),
    skipped: plan.targets.filter((target) => !targets.includes(target)),
    modules: plan.modulePlans.length,
    packages: plan.touched && { changed: countDirs('files'), total: countDirs('inScope') },
    toolchains: unique(plan.modulePlans.map(({ cmd }) => cmd.go.toolchain.name)),
    runsToReproduce: runsWithResults(runs, findings).concat(unbuilt.atFault),
    sources,
    portCount: (file) => unchecked.portsOf(file, plan).length,
  };
}

/** Drops notes with a repeated message, since several targets or passes may give the same note. */
export function distinctNotes(notes: Note[]): Note[] {
  return [...new Map(notes.map((note) => [note.message, note])).values()];
}

function modifiedFileProblems(files: string[], { workspace }: Context): Problem[] {
  const names = shortList(files.map((file) => relative(workspace, file)));
  return names
    ? [{ message: `${names} changed while it was being checked. Run again.`, targets: [] }]
    : [];
}

/**
 * If a rate limit hid the changes, the findings may all be older than this change. The result is
 * then an error, so that the change is not blamed for them.
 */
function rateLimitProblems({ unknownChanges }: FoundRules): Problem[] {
  if (!(unknownChanges instanceof RateLimited)) return [];
  return [
    { message: `Cannot tell which findings are new: ${unknownChanges.message}`, targets: [] },
  ];
}

function whyNoWrite(plan: Plan, rules: FoundRules, findings: Finding[], { workspace }: Context) {
  if (plan.gitFailure) return `git cannot say which files it ignores: ${plan.gitFailure}`;
  if (rules.unknownChanges) return `the changes are unknown: ${rules.unknownChanges.message}`;
  const guessed = findings.find(({ file }) => rules.onlyNew?.isGuess(file));
  return (
    guessed &&
    `GitHub gives no diff of ${relative(workspace, guessed.file)}. Check out with "fetch-depth: 0".`
  );
}

function runsWithResults(runs: TargetResult[], findings: Finding[]): TargetResult[] {
  const keys = new Set(findings.map(({ key }) => key));
  return runs.filter(
    (run) => run.problems.length > 0 || run.findings.some(({ key }) => keys.has(key)),
  );
}
