// What the gate concludes from a survey.

import { memoize, unique } from '../../base/collections.js';
import type { Note } from '../../base/log.js';
import { quote } from '../../base/words.js';
import type { Platform } from '../../go/platform.js';
import type { GateConfig } from '../plan/config.js';
import { dirsOf } from '../plan/packages.js';
import { type Finding, hadWork, type TargetResult } from '../run/model.js';
import type { Sources } from '../run/sources.js';
import type { Survey } from '../run/survey.js';
import type { Allowance } from './baseline.js';
import * as coverage from './coverage.js';
import { createFilter } from './filter.js';
import { ignoredBy } from './ignore.js';
import { mergeFindings, mergeProblems } from './merge.js';
import { type Offer, offerFixes } from './offer.js';

/** The gate's conclusion. */
export interface Verdict extends Offer {
  /** `error` means that some code could not be checked. There may be findings as well. */
  result: 'clean' | 'findings' | 'error';
  /** How many findings a comment turns off. */
  ignored: number;
  unchecked: coverage.Unchecked[];
  /** The targets that had packages to check, and those that had none. */
  targets: Platform[];
  skipped: Platform[];
  modules: number;
  /** Under `fix-packages: changed`, how many packages changed, and how many there are. */
  packages?: { changed: number; total: number };
  toolchains: string[];
  /** The runs that have something to show. */
  failedRuns: TargetResult[];
  /** The files as they were when they were checked. */
  sources: Sources;
  /** Whether the patch has been applied to the checkout. */
  written: boolean;
}

/** Judges a survey. `temp` is for patched copies of files. */
export async function judge(
  config: GateConfig,
  survey: Survey,
  allowances: Allowance[] | undefined,
  temp: string,
): Promise<Verdict> {
  const { options, context } = config;
  const { plan, runs, sources } = survey;
  const found = mergeFindings(runs);
  const commentsOf = memoize((file: string) => ignoredBy(sources(file).text));
  const wanted = found.filter(({ file, line, analyzer }) => !commentsOf(file)(line, analyzer));
  const offer = await offerFixes(
    wanted,
    createFilter(config, survey, allowances),
    survey,
    context,
    temp,
  );

  const unbuilt = coverage.unbuiltPackages(survey, context.workspace);
  let problems = mergeProblems([plan, ...runs, unbuilt, offer].flatMap((stage) => stage.problems));
  // After an error, a list of files that were not checked would only repeat it.
  const auto = options.targets.includes('auto');
  const files = problems.length > 0 ? [] : coverage.uncheckedFiles(survey, auto);
  const everything = options.packages.every((pattern) => pattern === 'changed');
  if (problems.length === 0) problems = coverage.nothingChecked(survey);

  const targets = unique(runs.filter(hadWork).map(({ listing }) => listing.target));
  const countDirs = (key: 'files' | 'inScope') =>
    plan.modules.reduce((sum, module) => sum + dirsOf(module[key]).length, 0);

  return {
    ...offer,
    result: problems.length > 0 ? 'error' : offer.findings.length > 0 ? 'findings' : 'clean',
    problems,
    ignored: found.length - wanted.length,
    unchecked: files.concat(everything ? coverage.uncheckedModules(survey, context) : []),
    targets: unique([...plan.targets.filter((target) => targets.includes(target)), ...targets]),
    skipped: plan.targets.filter((target) => !targets.includes(target)),
    modules: plan.checks.length,
    packages: plan.touched && { changed: countDirs('files'), total: countDirs('inScope') },
    toolchains: unique(plan.checks.map(({ cmd }) => cmd.go.toolchain.name)),
    failedRuns: failedRuns(survey, offer.findings, unbuilt.failures),
    doubt: plan.doubt ?? offer.doubt,
    notes: [...plan.notes, ...unusedExcludes(plan), ...offer.notes, ...unbuilt.notes],
    sources,
    written: false,
  };
}

function unusedExcludes({ scope, modules }: Survey['plan']): Note[] {
  // A glob is no mistake if it matches only files that fix-packages leaves out, so try those too.
  for (const { module } of modules) for (const file of module.files) scope.excludes(file);
  return scope.unused().exclude.map((glob) => ({
    level: 'warning',
    message: `fix-exclude: ${quote(glob)} matches no Go file. Give one glob on each line, starting at the workspace. vendor and testdata need none.`,
  }));
}

function failedRuns(
  { runs }: Survey,
  findings: Finding[],
  failures: TargetResult[],
): TargetResult[] {
  const keys = new Set(findings.map(({ key }) => key));
  const shows = (run: TargetResult) =>
    run.problems.length > 0 || run.findings.some(({ key }) => keys.has(key));
  return runs.filter(shows).concat(failures);
}
