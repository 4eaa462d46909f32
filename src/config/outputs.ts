// The outputs, by their documented names. The action sets them; the command line prints them.

import type { Platform } from '../go/platform.js';
import type { GoDirs } from '../go/settings.js';
import type { GoVersion, Toolchain } from '../go/version.js';

/** Values that are not strings become JSON in the action. */
export type Outputs = Record<string, string | number | boolean | string[] | Platform[]>;

/** What was chosen, and why. */
export function selectionOutputs(
  { name }: Toolchain,
  { reason, language }: { reason: string; language: GoVersion },
): Outputs {
  return {
    'go-version': name.slice('go'.length),
    toolchain: name,
    reason,
    'language-version': language.text,
  };
}

/** Where things are. */
export function pathOutputs(goroot: string, { gopath, gomodcache, gocache }: GoDirs): Outputs {
  return { goroot, gopath, gomodcache, gocache };
}
