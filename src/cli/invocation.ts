// What every command starts with. program.ts parses the flags, calls `prepare`, and passes the
// result to the command in commands.ts, fix.ts or upgrade.ts.

import path from 'node:path';
import { type Context, createContext } from '../config/context.js';
import { realPath, stat, within } from '../base/files.js';
import { userDirs } from '../go/settings.js';
import { createInstaller, type Installer } from '../install/installer.js';
import { inDirectory, isWritable, type Store } from '../install/store.js';
import type { Log } from '../base/log.js';
import type { Options } from '../config/options.js';
import type { Shell } from './terminal.js';

/** A command's inputs and surroundings. */
export interface Invocation {
  options: Options;
  context: Context;
  installer: Installer;
  /** The directory in which the command was started. */
  cwd: string;
}

/**
 * Where toolchains are stored: a runner's tool cache if any, or else the user's cache directory.
 */
function localStore({ env, host }: Context): Store {
  const userCache = path.join(userDirs(env, host).cache, 'gotoolchain');
  const shared = env.RUNNER_TOOL_CACHE;
  if (!shared) return { finders: [inDirectory(userCache)], root: userCache };
  return {
    finders: [shared, userCache].map(inDirectory),
    root: isWritable(shared) ? shared : userCache,
  };
}

/** Creates the context and the installer for a command. */
export async function prepare(
  options: Options,
  { cwd, env }: Shell,
  log: Log,
): Promise<Invocation> {
  // The current directory takes the place of the action's workspace, unless -C leads out of it.
  const dir = path.resolve(cwd, options.workingDirectory);
  const workspace = stat(dir)?.isDirectory() && !within(cwd, realPath(dir)) ? dir : cwd;
  if (workspace !== cwd) {
    options.fix.baseline &&= path.resolve(cwd, options.fix.baseline);
    options.select.goVersionFile &&= path.resolve(cwd, options.select.goVersionFile);
  }
  const secrets = [options.githubToken, options.source.mirrorToken].filter(Boolean);
  const context = await createContext({
    workspace,
    dir,
    cwd,
    env,
    secrets,
    frontend: 'command',
    log,
  });
  return {
    options,
    context,
    installer: createInstaller(options.source, context, localStore(context)),
    cwd,
  };
}
