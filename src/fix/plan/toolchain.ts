// Which Go runs `go fix`.

import { UserError } from '../../base/error.js';
import type { Module } from '../../go/modules.js';
import { familyOf, OLDEST_FOR_FIX } from '../../go/releases.js';
import { language, older, type Toolchain } from '../../go/version.js';
import type { Log } from '../../base/log.js';
import { decide } from '../../select/decide.js';
import { moduleToolchain } from '../../select/lines.js';
import { type Catalog, resolve, type Resolved } from '../../select/resolve.js';
import type { Selection } from '../../select/select.js';
import { parseSpecInput } from '../../select/spec.js';

const lacksAnalyzers = ({ version }: Toolchain) => older(version, language(OLDEST_FOR_FIX.version));

/**
 * The module's toolchain, raised to the release that go/releases.ts pins for the same Go version,
 * since `go fix` had its worst bugs in first releases such as go1.26.0. A Go whose `go fix` has no
 * analyzers is raised to `OLDEST_FOR_FIX`. The result never follows the latest release, since a new
 * analyzer must not fail an unrelated pull request.
 */
export function defaultFixToolchain(selected: Toolchain): Toolchain {
  const pinned = lacksAnalyzers(selected) ? OLDEST_FOR_FIX : familyOf(selected.version)?.pinned;
  return pinned && older(selected.version, pinned.version) ? pinned : selected;
}

/** Whether GOTOOLCHAIN chose the go on PATH, which the gate then uses too. */
export function gotoolchainChoseGo({ setting, explicit, local, pathOnly }: Selection): boolean {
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
  } else if (selection && gotoolchainChoseGo(selection)) {
    chosen = selection;
  }
  if (lacksAnalyzers(chosen.toolchain)) {
    throw new UserError(
      `The go fix of ${chosen.toolchain.name} modernizes nothing. Set ${option} to ${OLDEST_FOR_FIX.version.text} or later; the job's own Go stays as it is.`,
    );
  }
  return chosen;
}
