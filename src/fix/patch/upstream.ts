// Asking the Go team's current analyzers, in programs/suite, about the fixes that `go fix` makes.
// When a fix changes behavior, x/tools has the correction months before a release of Go does.
// "Current" means the x/tools that programs/suite/go.mod pins.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import type { Note } from '../../base/log.js';
import { inParallel } from '../../base/parallel.js';
import { clip } from '../../base/words.js';
import { familyOf } from '../../go/releases.js';
import type { Toolchain } from '../../go/version.js';
import { isWithdrawn, mayChangeBehavior } from '../../go/analyzers.js';
import type { Analysis } from '../run/analyze.js';
import { readFindings } from '../run/findings.js';
import { goFixWithSuite } from '../run/gofix.js';
import type { Finding, TargetResult } from '../run/model.js';
import type { Programs } from '../programs/build.js';

/** What the current analyzers say about some findings. */
export interface UpstreamAnswer {
  /** The findings of `go fix` whose files the current analyzers have analyzed. */
  asked: Finding[];
  /** The findings that needed this check, but could not get it. */
  unconfirmed: Finding[];
  /** Everything that the current analyzers find in the packages of `asked`. */
  current: Finding[];
  notes: Note[];
}

const unknown = ({ name }: Toolchain) =>
  `${name} is newer than this version of setup-gotoolchain knows, so its fixes were not checked against the Go team's later corrections. Read them with care. A newer version of setup-gotoolchain may check them.`;

const failed = (why: string) =>
  `Some fixes count without a check by the Go team's current analyzers, so read them with care. The check failed: ${clip(why, 1000)}`;

const needsCheck = ({ analyzer }: Finding) => mayChangeBehavior(analyzer) && !isWithdrawn(analyzer);

/** Returns a function that asks. The suite is downloaded and built only when a finding needs it. */
export function createUpstreamCheck({ runs, sources }: Analysis, programs: Programs) {
  async function askFor({ plan, listing, packages }: TargetResult, all: Finding[]) {
    const { toolchain } = plan.cmd.go;
    if (!familyOf(toolchain.version)) return { asked: [], current: [], notice: unknown(toolchain) };
    const findings = all.filter(needsCheck);
    if (findings.length === 0) return [];
    const dirs = new Set(findings.map(({ file }) => path.dirname(file)));
    const chosen = packages.filter(({ dir }) => dirs.has(dir));
    try {
      const suite = await programs('suite', plan.cmd.go);
      const { results, errors, analyzed } = await goFixWithSuite(listing, chosen, suite);
      const { findings: current, problems } = readFindings(results, listing, chosen, sources);
      if (problems[0]) throw new UserError(problems[0].message);
      const asked = findings.filter(({ file }) => analyzed.has(file));
      const why = errors[0]?.text ?? 'they gave no result';
      return { asked, current, notice: asked.length < findings.length ? failed(why) : undefined };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { asked: [], current: [], notice: failed(error.message) };
    }
  }

  return async (findings: Finding[]): Promise<UpstreamAnswer> => {
    // If several targets report a finding, ask only for the first of them.
    const reporters = groupBy(
      runs.flatMap((run) => run.findings.map(({ key }) => ({ key, run }))),
      ({ key }) => key,
    );
    const tasks = groupBy(findings, ({ key }) => reporters.get(key)?.[0].run);
    const answers = await inParallel(tasks, async ([run, group]) =>
      run ? askFor(run, group) : [],
    );
    const asked = new Set(answers.flat().flatMap((answer) => answer.asked));
    return {
      asked: [...asked],
      unconfirmed: findings.filter((finding) => needsCheck(finding) && !asked.has(finding)),
      current: answers.flat().flatMap(({ current }) => current),
      notes: unique(answers.flat().flatMap(({ notice }) => notice ?? []))
        .slice(0, 1)
        .map((message) => ({ level: 'notice', message })),
    };
  };
}
