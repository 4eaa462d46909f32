// The outputs, by their documented names. The action sets them; the command line prints them.

import path from 'node:path';
import { isFile, relative } from '../base/files.js';
import type { GoEnvironment } from '../go/environment.js';
import { findModules } from '../go/modules.js';
import type { Platform } from '../go/platform.js';
import type { GoDirs } from '../go/settings.js';
import type { GoVersion, Toolchain } from '../go/version.js';

/** Values that are not strings become JSON in the action. */
export type Outputs = Record<string, string | number | boolean | string[] | Platform[]>;

/** The toolchain that was selected, and why. */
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

/** The modules' directories. A module with an invalid go.mod is listed too, so that its job fails. */
export function moduleOutputs(context: GoEnvironment): Outputs {
  const { modules, broken } = findModules(context);
  const dirs = [...modules.map(({ file }) => file.path), ...broken.map((module) => module.path)]
    .filter((file) => path.basename(file) === 'go.mod' && isFile(file))
    .map((file) => relative(context.workspace, path.dirname(file)));
  return { modules: dirs.sort() };
}

/** Go's directories. */
export function pathOutputs(goroot: string, { gopath, gomodcache, gocache }: GoDirs): Outputs {
  return { goroot, gopath, gomodcache, gocache };
}
