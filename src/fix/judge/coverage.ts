// What a survey did not look at. Green means checked, so this has to be said.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { relative, stat, within } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import { clip } from '../../base/words.js';
import type { Context } from '../../config/context.js';
import { isUserTag } from '../../go/constraint.js';
import { platformName } from '../../go/platform.js';
import { codeOnly, endOfImports, type Header, readHeader } from '../../go/source.js';
import { canonicalName } from '../plan/analyzers.js';
import type { Problem } from '../plan/problem.js';
import { isAtFault } from '../run/auto.js';
import { checkedBy, hadWork } from '../run/model.js';
import type { Survey } from '../run/survey.js';
import { type Sight, UNNAMED } from './compare.js';
import { wayToCheck } from './remedy.js';

/** A file, module or git submodule that `go fix` did not look at. */
export interface Unchecked {
  file: string;
  why: string;
  /** What would cover it, if anything would. */
  remedy?: string;
  /** It is not meant to be built, so it is listed but gets no notice. */
  neverBuilt?: boolean;
}

/** A gate that looked at nothing must not pass, unless nothing changed that it could look at. */
export function nothingChecked({ plan, runs }: Survey): Problem[] {
  if (plan.touched || runs.some(hadWork)) return [];
  const where = plan.targets.length > 0 ? ` for ${plan.targets.map(platformName).join(', ')}` : '';
  const message = `There are no packages to check${where}. Look at fix-targets, fix-tags and fix-exclude.`;
  return [{ message, targets: [] }];
}

/** What `auto` could not build: the code's own faults as problems, and the rest as notices. */
export function unbuiltPackages({ runs, unbuilt }: Survey, workspace: string) {
  const checked = new Set(runs.flatMap(checkedBy));
  const all = unique(unbuilt.values());
  const failures = all.filter((failure) => isAtFault(failure, checked));
  const others = all.filter((failure) => !failures.includes(failure));
  const notes = Array.from(
    groupBy(others, ({ pkg }) => pkg.dir),
    ([dir, group]): Note => {
      const [, cause = ''] = group[0].problems[0]?.message.split('\n') ?? [];
      const targets = group.map(({ target }) => target).join(', ');
      const message = `fix-targets: ${relative(workspace, dir)} does not build for ${targets}, so its files for that are not checked: ${clip(cause, 300)}`;
      return { level: 'notice', message };
    },
  );
  return { failures, problems: failures.flatMap(({ problems }) => problems), notes };
}

/** The Go files that no target built. */
export function uncheckedFiles(survey: Survey, auto: boolean): Unchecked[] {
  const { plan, runs, unbuilt } = survey;
  const checked = new Set(runs.flatMap(checkedBy));
  return plan.checks.flatMap(({ cmd, files }) =>
    [...files]
      .filter((file) => !checked.has(file))
      .map(readHeader)
      .filter(({ generated }) => !generated)
      .map((header): Unchecked => {
        const { path: file, cgo, goBuild } = header;
        const failure = unbuilt.get(file);
        if (failure) return { file, why: `its package does not build for ${failure.target}` };
        if (cgo) return { file, why: 'uses cgo, which go fix skips' };
        const why = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        if (goBuild?.text === 'ignore' || isToolList(header, survey)) {
          return { file, why, neverBuilt: true };
        }
        return { file, why, remedy: wayToCheck(header, cmd, plan, auto) };
      }),
  );
}

/** A tools.go has a tag and only imports. They are of programs, so it does not build with that tag. */
function isToolList({ path: file, goBuild }: Header, { sources }: Survey): boolean {
  if (!goBuild || !/^\w+$/.test(goBuild.text) || !isUserTag(goBuild.text)) return false;
  const code = codeOnly(sources(file).text);
  return code.slice(endOfImports(code)).trim() === '';
}

/** The git submodules and hidden modules below the working directory. */
export function uncheckedModules({ plan }: Survey, { dir, tree }: Context): Unchecked[] {
  const { scope, modules, touched } = plan;
  const { hiddenModules, submodules } = tree(dir);
  const matters = (name: string) => !scope.excludes(name) && (touched?.below(name) ?? true);
  const hasGo = (top: string) =>
    modules.some(({ module }) => module.files.some((file) => within(top, file)));
  return [
    ...hiddenModules
      .filter((file) => !modules.some(({ module }) => module.file.path === file))
      .filter((file) => !submodules.some((top) => within(top, file)))
      .filter((file) => !scope.excludes(file) && matters(path.dirname(file)))
      .map((file) => ({
        file,
        why: 'a hidden module',
        remedy: 'check it with working-directory, or list it in go.work',
      })),
    ...submodules
      .filter((top) => matters(top) && hasGo(top))
      .map((file) => ({
        file,
        why: 'a git submodule',
        remedy: `add ./${relative(dir, file)}/... to fix-packages`,
      })),
  ];
}

/** One leg of a matrix sees only some files, targets and analyzers, and may not speak for the rest. */
export async function sightOf({
  plan,
  runs,
}: Survey): Promise<(file: string, analyzer: string) => Sight> {
  const suites = new Map<unknown, string[]>();
  for (const one of plan.checks) suites.set(one, (await one.analyzers()).map(canonicalName));
  const checks = groupBy(
    runs.flatMap((run) => checkedBy(run).map((file) => ({ file, run }))),
    ({ file }) => file,
  );
  const missed = groupBy(
    plan.checks.flatMap(({ module }) => module.files).filter((file) => !checks.has(file)),
    (file) => path.dirname(file),
  );
  const isNeverChecked = ({ generated, cgo, goBuild }: Header) =>
    generated || cgo || goBuild?.text === 'ignore';

  return (file, analyzer) => {
    // Outside the run's scope, a file may be absent only because the checkout is sparse.
    const isInScope = () =>
      plan.modules.some(
        ({ module }) => within(module.root, file) && plan.scope.selects(module, path.dirname(file)),
      );
    if (!stat(file) && !plan.scope.excludes(file) && isInScope()) return 'removed';
    const ran = (checks.get(file) ?? []).filter(
      ({ run }) => analyzer === UNNAMED || suites.get(run.plan)?.includes(canonicalName(analyzer)),
    );
    return {
      targets: ran.map(({ run }) => run.target),
      wholePackage: (missed.get(path.dirname(file)) ?? []).map(readHeader).every(isNeverChecked),
    };
  };
}
