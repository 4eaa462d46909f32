// Looks up the rules by which judge/ decides whether a finding counts: the baseline, and the
// changed lines for fix-only-new. Git or GitHub is asked only if the answer can matter.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { readBytes, relative, stat } from '../base/files.js';
import type { Note } from '../base/log.js';
import { optionName } from '../config/names.js';
import { type Changes, RateLimited, UnknownChanges } from '../git/changes.js';
import { renamesSince } from '../git/repository.js';
import { contentPath } from '../go/overlay.js';
import { type BaselineEntry, followRenames, parseBaseline } from './judge/baseline.js';
import { type CountChange, raisedCounts } from './judge/compare.js';
import { findCoverage } from './judge/coverage.js';
import { applyRules, type Rules } from './judge/filter.js';
import { gateCommand } from './output/command.js';
import type { GateConfig } from './plan/config.js';
import type { ModulePlan } from './plan/plan.js';
import type { Analysis } from './run/analyze.js';
import type { Finding } from './run/model.js';
import type { FoundRules } from './verdict.js';

function baselineFile({ options, context }: GateConfig): string {
  return path.resolve(context.workspace, options.baseline);
}

/** Reads the baseline that the options name, if they name one. */
export function readBaseline(config: GateConfig): BaselineEntry[] | undefined {
  const { options, context } = config;
  if (!options.baseline) return undefined;
  const file = baselineFile(config);
  const name = relative(context.workspace, file);
  const content = contentPath(file, context.overlay);
  if (stat(content)) return parseBaseline(readBytes(content, name), name);
  const packages = options.packages.filter((pattern) => pattern !== 'changed');
  const command = gateCommand(
    { ...config, options: { ...options, packages } },
    '--update-baseline',
  );
  throw new UserError(`The baseline ${name} does not exist. To write it, run: ${command}`);
}

/** Looks up the rules for these findings. `stored` is the content of the baseline file, if any. */
export async function findRules(
  findings: Finding[],
  stored: BaselineEntry[] | undefined,
  analysis: Analysis,
  config: GateConfig,
): Promise<FoundRules> {
  const { options, context } = config;
  const root = context.repository;
  const notes: Note[] = [];
  let { unknownChanges } = analysis.plan;
  const findChanges = () =>
    config.findChanges().catch((error: unknown) => {
      if (error instanceof UnknownChanges) return error;
      throw error;
    });

  let rules: Rules = {};
  let [renamed, raised]: [FoundRules['renamed'], CountChange[]] = [[], []];
  if (stored) {
    const isGone = (file: string) => !stat(contentPath(path.resolve(root, file), context.overlay));
    const renames = new Map<string, string>();
    if (findings.length > 0 && stored.some(({ file }) => isGone(file))) {
      const changes = await findChanges();
      // Unknown changes only mean that there are no renames to follow. A rate limit is recorded,
      // since it may hide a rename, and the findings of a renamed file would then look new.
      if (changes instanceof RateLimited) unknownChanges ??= changes;
      const reported = changes instanceof UnknownChanges ? [] : changes.renames;
      for (const [to, from] of [
        ...(await renamesSince(context, baselineFile(config))),
        ...reported,
      ]) {
        if (isGone(from)) renames.set(relative(root, from), relative(root, to));
      }
    }
    renamed = [...renames].filter(([from]) => stored.some(({ file }) => file === from));
    const entries = followRenames(stored, renames);
    const analyzersOf = new Map<ModulePlan, string[]>();
    for (const plan of analysis.plan.modulePlans) analyzersOf.set(plan, await plan.analyzers());
    rules = {
      baseline: {
        entries,
        root,
        coverageOf: findCoverage(analysis, analyzersOf, context.overlay),
      },
    };
    if (config.base) raised = await raisedSinceBase(stored, await findChanges(), config);
  }

  if (options.onlyNew && applyRules(findings, rules).findings.length > 0) {
    const changes = await findChanges();
    if (changes instanceof UnknownChanges) {
      unknownChanges = changes;
      const message = `${optionName(context, 'fix-only-new')}: every finding counts, since the changes are unknown: ${changes.message}`;
      notes.push({ level: 'warning', message });
    } else rules = { ...rules, onlyNew: changes };
  }
  return { ...rules, renamed, raised, unknownChanges, notes };
}

/**
 * The counts that are higher in the baseline file now than in the base commit. Returns none if the
 * base commit has no baseline file, or if that version of it cannot be read.
 */
async function raisedSinceBase(
  now: BaselineEntry[],
  changes: Changes | UnknownChanges,
  config: GateConfig,
): Promise<CountChange[]> {
  const file = baselineFile(config);
  if (changes instanceof UnknownChanges || changes.files?.includes(file) === false) return [];
  const name = (absolute: string) => relative(config.context.repository, absolute);
  const renames = new Map(Array.from(changes.renames, ([to, from]) => [name(from), name(to)]));
  try {
    const text = await changes.before(file);
    if (text === undefined) return [];
    const before = parseBaseline(Buffer.from(text), name(file));
    return raisedCounts(followRenames(before, renames), followRenames(now, renames));
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
