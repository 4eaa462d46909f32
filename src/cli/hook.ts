// The fast path of `fix --staged`, which runs before every commit. It finds out whether the commit
// can affect the verdict at all, before the rest of the program is loaded.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { decode, dirsAbove, realPath, relative, stat, within } from '../base/files.js';
import { childEnv } from '../base/process.js';
import type { Options } from '../config/options.js';
import { findSettingsFiles, readSettingsFile } from '../config/settingsfile.js';
import { type Checkout, findRepository, gitVariablesFor } from '../git/run.js';
import { listStaged, searchStagedGo, type StagedFile } from '../git/staged.js';
import { hasPlainName, mayEmbed } from '../go/embed.js';
import { hostPlatform } from '../go/platform.js';
import { isSource } from '../go/source.js';
import type { Shell } from './terminal.js';

/** Whether the gate or the go command reads a file of this name. */
export function isReadByGate(file: string): boolean {
  return isSource(file) || /(go\.(mod|sum|work)|modules\.txt|gotoolchain\.ya?ml)$/.test(file);
}

/**
 * The Go files in the index whose //go:embed lines the commit may break, as by deleting an embedded
 * file. Editing an embedded file cannot do that, nor can adding a file with an ordinary name, so
 * most commits need no search.
 */
export async function findEmbedders(checkout: Checkout, staged: StagedFile[]): Promise<string[]> {
  const { repository } = checkout;
  const isHarmless = ({ file, before, after }: StagedFile) =>
    before === after || (after === 'file' && hasPlainName(relative(repository, file)));
  const risky = staged.filter((one) => !isHarmless(one)).map(({ file }) => file);
  const lines = await searchStagedGo(checkout, '//go:embed', dirsAbove(risky, repository));
  return lines.flatMap(({ file, line }) => {
    const dir = path.dirname(file);
    return risky.some((one) => within(dir, one) && mayEmbed(line, relative(dir, one))) ? file : [];
  });
}

/**
 * Whether it is certain that no staged file can change the verdict. After an error this returns
 * false, and leaves it to the full check to report the error.
 */
export async function nothingStagedMatters(
  { workingDirectory, fix }: Options,
  shell: Shell,
): Promise<boolean> {
  const dir = realPath(path.resolve(shell.cwd, workingDirectory));
  const repository = stat(dir)?.isDirectory() ? findRepository(dir) : undefined;
  if (!repository) return false;
  const env = childEnv(shell.env, [], hostPlatform().goos, dir);
  const checkout = { repository, env, gitVariables: gitVariablesFor(dir, shell.cwd, shell.env) };
  try {
    // A staged baseline matters too. Searching the settings file's text for the name of each staged
    // file finds that out without loading a YAML parser.
    const texts = findSettingsFiles(checkout).map((name) =>
      decode(readSettingsFile(checkout, name)),
    );
    const settings = [fix.baseline, ...texts].join('\n');
    const isSubmodule = (file: string) => stat(file)?.isDirectory() === true;
    const matters = ({ file }: StagedFile) =>
      isReadByGate(file) || isSubmodule(file) || settings.includes(path.basename(file));
    const staged = await listStaged(checkout);
    return !staged.some(matters) && (await findEmbedders(checkout, staged)).length === 0;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}
