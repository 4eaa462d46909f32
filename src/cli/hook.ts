// What a hook decides before anything else is loaded, since it runs before every commit.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { decode, realPath, stat } from '../base/files.js';
import { childEnv } from '../base/process.js';
import type { Options } from '../config/options.js';
import { findSettingsFiles, readSettingsFile } from '../config/settingsfile.js';
import { findRepository, gitVariablesFor } from '../git/run.js';
import { listStaged } from '../git/staged.js';
import { hostPlatform } from '../go/platform.js';
import { isSource } from '../go/source.js';
import type { Shell } from './terminal.js';

/** Whether the gate or the go command reads a file of this name. */
export function bearsOnGo(file: string): boolean {
  return isSource(file) || /(go\.mod|go\.work|modules\.txt|gotoolchain\.ya?ml)$/.test(file);
}

/** Whether it is certain that no staged file changes a verdict. The full check reports any fault. */
export async function hasNothingStaged(
  { workingDirectory, fix }: Options,
  shell: Shell,
): Promise<boolean> {
  const dir = realPath(path.resolve(shell.cwd, workingDirectory));
  const repository = stat(dir)?.isDirectory() ? findRepository(dir) : undefined;
  if (!repository) return false;
  const env = childEnv(shell.env, [], hostPlatform().goos, dir);
  const checkout = { repository, env, gitVariables: gitVariablesFor(dir, shell.cwd, shell.env) };
  try {
    // A search of the text finds the baseline's name without loading a YAML parser.
    const texts = findSettingsFiles(checkout).map((name) =>
      decode(readSettingsFile(checkout, name)),
    );
    const settings = [fix.baseline, ...texts].join('\n');
    const isSubmodule = (file: string) => stat(file)?.isDirectory() === true;
    return !(await listStaged(checkout)).some(
      (file) => bearsOnGo(file) || isSubmodule(file) || settings.includes(path.basename(file)),
    );
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
