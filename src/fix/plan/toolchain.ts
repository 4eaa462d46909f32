// Which Go runs `go fix`.

import { UserError } from '../../base/error.js';
import type { Module } from '../../go/modules.js';
import { older, type Toolchain, version } from '../../go/version.js';
import type { Log } from '../../base/log.js';
import { decide } from '../../select/decide.js';
import { moduleToolchain } from '../../select/lines.js';
import { BASE_RELEASE, pinnedRelease } from '../../select/pinned.js';
import { type Catalog, resolve, type Resolved } from '../../select/resolve.js';
import type { Selection } from '../../select/select.js';
import { parseSpecInput } from '../../select/spec.js';

/** The first Go whose `go fix` has analyzers. */
const FIRST_WITH_FIX = version('1.26');

/**
 * The module's toolchain, raised to the pinned release of its family, since `go fix` had its worst
 * faults in first releases. It never floats: a new analyzer must not fail an unrelated pull request.
 */
export function defaultFixToolchain(selected: Toolchain): Toolchain {
  const pinned = older(selected.version, FIRST_WITH_FIX)
    ? BASE_RELEASE
    : pinnedRelease(selected.version);
  return pinned && older(selected.version, pinned.version) ? pinned : selected;
}

/** Whether GOTOOLCHAIN chose the go on PATH, which the gate then uses too. */
export function settingChoseGo({ setting, explicit, local, pathOnly }: Selection): boolean {
  return Boolean(setting && !explicit && (local ?? pathOnly));
}

/** The Go that checks a module, by fix-go-version or by default. */
export async function fixToolchain(
  module: Module,
  goVersion: string,
  selection: Selection | undefined,
  catalog: Catalog,
  log: Log,
  option = 'fix-go-version',
): Promise<Resolved & { pathOnly?: boolean }> {
  const file = module.work ?? module.file;
  let chosen: Resolved = { toolchain: defaultFixToolchain(moduleToolchain(file).toolchain) };
  if (goVersion) {
    const { want } = decide({
      version: { spec: parseSpecInput(goVersion, option), reason: option },
      project: { file, warnings: [] },
      named: false,
      hint: '',
    });
    chosen = await resolve(want, false, catalog, log);
  } else if (selection && settingChoseGo(selection)) {
    chosen = selection;
  }
  if (older(chosen.toolchain.version, FIRST_WITH_FIX)) {
    throw new UserError(
      `The go fix of ${chosen.toolchain.name} modernizes nothing. Set ${option} to ${BASE_RELEASE.version.text} or later; the job's own Go stays as it is.`,
    );
  }
  return chosen;
}
