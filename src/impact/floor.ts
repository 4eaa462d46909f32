// How low a go line could go, as far as dependencies are concerned.

import { UserError } from '../base/error.js';
import { goList } from '../go/list.js';
import type { Platform } from '../go/platform.js';
import type { GoCommand } from '../go/command.js';
import { compare, GO_1_21, older, parseVersion } from '../go/version.js';
import { isRecord, textOf } from '../base/json.js';

/** The highest go line among a module's requirements. `setBy` names the modules that have it. */
export interface Floor {
  /** Absent if no dependency has a go line of 1.21 or later. Go does not enforce a lower one. */
  go?: string;
  setBy: string[];
}

/** Windows limits the length of a command line. */
const PATHS_PER_COMMAND = 200;

/** Finds the floor. It names each requirement, since `go list -m all` fails with vendoring. */
export async function dependencyFloor(cmd: GoCommand, target: Platform): Promise<Floor> {
  const requires = cmd.module.file.requires.filter((modulePath) => /^\w/.test(modulePath));
  const binding = [];
  for (let i = 0; i < requires.length; i += PATHS_PER_COMMAND) {
    const paths = requires.slice(i, i + PATHS_PER_COMMAND);
    const fields = '-json=Path,Version,GoVersion,Error';
    const listed = await goList(cmd, target, '-m', fields, ...paths);
    for (const { Path, Version, GoVersion, Error } of listed) {
      const go = parseVersion(textOf(GoVersion));
      if (!go && isRecord(Error)) throw new UserError(textOf(Error.Err));
      const name = [Path, Version].map(textOf).filter(Boolean).join('@');
      if (go && !older(go, GO_1_21)) binding.push({ go, name });
    }
  }
  const [highest] = binding.sort((a, b) => compare(b.go, a.go));
  const setBy = binding.filter(({ go }) => go.text === highest?.go.text).map(({ name }) => name);
  return { go: highest?.go.text, setBy };
}
