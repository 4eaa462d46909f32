// Lists the code that `go fix` did not look at. Users take a passing gate to mean that all their
// code was checked, so the gate has to name the exceptions.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { relative, within } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import { clip } from '../../base/words.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';
import type { FixOptions } from '../../config/options.js';
import { isUserTag } from '../../go/constraint.js';
import { type Platform, platformName } from '../../go/platform.js';
import { codeOnly, endOfImports, type Header, includes, readHeader } from '../../go/source.js';
import type { Plan } from '../plan/plan.js';
import type { Problem } from '../plan/problem.js';
import { isCodeAtFault } from '../run/auto.js';
import { checkedBy, hadWork } from '../run/model.js';
import type { Analysis } from '../run/analyze.js';
import type { Sources } from '../run/sources.js';
import { findRemedy } from './remedy.js';

/** A file, module or git submodule that `go fix` did not look at. */
export interface Unchecked {
  file: string;
  why: string;
  /** How to get it checked, if there is a way: "add integration to fix-tags". */
  remedy?: string;
  /** Set for a file such as one with `//go:build ignore`. It is listed, but gets no notice. */
  neverBuilt?: boolean;
  /** Set if adding a target is all that it takes to check the file. */
  needsTarget?: boolean;
}

/**
 * A problem if no package was checked, since the gate must not pass then. The exception is a check
 * of only the changed packages, of which there may be none.
 */
export function nothingChecked({ plan, runs }: Analysis, context: Context): Problem[] {
  if (plan.touched || runs.some(hadWork)) return [];
  const where = plan.targets.length > 0 ? ` for ${plan.targets.map(platformName).join(', ')}` : '';
  const options = ['fix-targets', 'fix-tags', 'fix-exclude'].map((one) => optionName(context, one));
  const message = `There are no packages to check${where}. Look at ${options.join(', ')}.`;
  return [{ message, targets: [] }];
}

/**
 * Reports the packages that `auto` could not build: as a problem if the code is at fault, and
 * otherwise as a notice.
 */
export function unbuiltPackages({ runs, unbuilt }: Analysis, context: Context) {
  const checked = new Set(runs.flatMap(checkedBy));
  const all = unique(unbuilt.values());
  const atFault = all.filter((failure) => isCodeAtFault(failure, checked));
  const others = all.filter((failure) => !atFault.includes(failure));
  const notes = Array.from(
    groupBy(others, ({ pkg }) => pkg.dir),
    ([dir, group]): Note => {
      const [cause = ''] = group[0].problems[0]?.cause?.split('\n') ?? [];
      const targets = group.map(({ targetName }) => targetName).join(', ');
      const message = `${optionName(context, 'fix-targets')}: ${relative(context.workspace, dir)} does not build for ${targets}, so its files for that are not checked: ${clip(cause, 300)}`;
      return { level: 'notice', message };
    },
  );
  return { atFault, problems: atFault.flatMap(({ problems }) => problems), notes };
}

/**
 * The Go files that no target built. Such a file is listed even if it has a finding, as it can from
 * an analyzer that reads only its build constraints.
 */
export function uncheckedFiles(
  { plan, runs, unbuilt, sources }: Analysis,
  options: FixOptions,
  context: Context,
): Unchecked[] {
  const checked = new Set(runs.flatMap(checkedBy));
  const auto = options.targets.includes('auto');
  return plan.modulePlans.flatMap(({ cmd, files }) =>
    [...files]
      .filter((file) => !checked.has(file))
      .map((file) => readHeader(file, cmd.overlay))
      .filter(({ generated }) => !generated)
      .map((header): Unchecked => {
        const { path: file, cgo, goBuild } = header;
        const failure = unbuilt.get(file);
        if (failure) return { file, why: `its package does not build for ${failure.targetName}` };
        if (cgo && goBuild?.text !== 'ignore') return { file, why: 'uses cgo, which go fix skips' };
        const why = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
        if (goBuild?.text === 'ignore' || isToolList(header, sources)) {
          return { file, why, neverBuilt: true };
        }
        return { file, why, ...findRemedy(header, cmd, plan, auto, context) };
      }),
  );
}

/**
 * Whether a file looks like a tools.go: it has one build tag, and nothing but imports. Those import
 * main packages, so the file would not build even with its tag.
 */
function isToolList({ path: file, goBuild }: Header, sources: Sources): boolean {
  if (!goBuild || !/^\w+$/.test(goBuild.text) || !isUserTag(goBuild.text)) return false;
  const code = codeOnly(sources(file).text);
  return code.slice(endOfImports(code)).trim() === '';
}

/**
 * The git submodules and hidden modules below the working directory that were not checked. A module
 * is hidden if it is under a directory whose name starts with "." or "_".
 */
export function uncheckedModules({ plan }: Analysis, context: Context): Unchecked[] {
  const { dir, tree } = context;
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
        remedy: `check it with ${optionName(context, 'working-directory')}, or list it in go.work`,
      })),
    ...submodules
      .filter((top) => matters(top) && hasGo(top))
      .map((file) => ({
        file,
        why: 'a git submodule',
        remedy: `add ./${relative(dir, file)}/... to ${optionName(context, 'fix-packages')}`,
      })),
  ];
}

/** The ports for which a file is built. */
export function portsOf(file: string, { modulePlans, ports }: Plan): Platform[] {
  const cmd = modulePlans.find(({ files }) => files.has(file))?.cmd;
  const header = readHeader(file, cmd?.overlay);
  return ports.filter((port) => cmd && includes(cmd.build(port), header));
}
