// Works out which counts of a baseline a run of the gate has verified. One job of a matrix sees
// only some files, targets and analyzers, and must not lower the counts of the rest.

import path from 'node:path';
import { groupBy } from '../../base/collections.js';
import { stat, within } from '../../base/files.js';
import { contentPath, type Overlay } from '../../go/overlay.js';
import { type Header, readHeader } from '../../go/source.js';
import { canonicalName } from '../../go/analyzers.js';
import type { ModulePlan } from '../plan/plan.js';
import type { Analysis } from '../run/analyze.js';
import { checkedBy, type TargetResult } from '../run/model.js';
import { type BaselineRule, UNKNOWN_ANALYZER } from './compare.js';

/** Returns a function that says how fully a file was checked with an analyzer. */
export function findCoverage(
  { plan, runs }: Analysis,
  analyzersOf: Map<ModulePlan, string[]>,
  overlay?: Overlay,
): BaselineRule['coverageOf'] {
  const hasRun = (run: TargetResult, file: string, analyzer: string) => {
    const isThis = (name: string) => canonicalName(name) === canonicalName(analyzer);
    return (
      analyzersOf.get(run.plan)?.some(isThis) &&
      !run.crashes.some((one) => isThis(one.analyzer) && one.dirs.includes(path.dirname(file)))
    );
  };
  const checks = groupBy(
    runs.flatMap((run) => checkedBy(run).map((file) => ({ file, run }))),
    ({ file }) => file,
  );
  const missed = groupBy(
    plan.modulePlans.flatMap(({ module }) => module.files).filter((file) => !checks.has(file)),
    (file) => path.dirname(file),
  );
  const isNeverChecked = ({ generated, cgo, goBuild }: Header) =>
    generated || cgo || goBuild?.text === 'ignore';

  return (file, analyzer) => {
    // A missing file counts as removed only within the run's scope. Elsewhere, it may be missing
    // because the checkout is sparse.
    const isInScope = () =>
      plan.modules.some(
        ({ module }) => within(module.root, file) && plan.scope.selects(module, path.dirname(file)),
      );
    if (!stat(contentPath(file, overlay)) && !plan.scope.excludes(file) && isInScope()) {
      return 'removed';
    }
    const ran = (checks.get(file) ?? []).filter(
      ({ run }) => analyzer === UNKNOWN_ANALYZER || hasRun(run, file, analyzer),
    );
    return {
      targets: ran.map(({ run }) => run.targetName),
      wholePackage: (missed.get(path.dirname(file)) ?? []).every((other) =>
        isNeverChecked(readHeader(other, overlay)),
      ),
    };
  };
}
