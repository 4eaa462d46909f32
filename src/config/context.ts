import path from 'node:path';
import { memoize } from '../base/collections.js';
import { walkTree } from '../go/tree.js';
import { UserError } from '../base/error.js';
import { realPath, stat } from '../base/files.js';
import { type Checkout, findRepository, gitVariablesFor } from '../git/run.js';
import { findOnPath, type Go } from '../go/goroot.js';
import type { GoEnvironment } from '../go/environment.js';
import type { Overlay } from '../go/overlay.js';
import { hostPlatform } from '../go/platform.js';
import { goDirs, loadSettings } from '../go/settings.js';
import type { Log } from '../base/log.js';
import { childEnv, type Env } from '../base/process.js';
import { quote } from '../base/words.js';
import { findSelf } from './command.js';
import type { Frontend } from './names.js';

/** What a run knows about its surroundings. */
export interface Context extends GoEnvironment, Checkout {
  /** The go on PATH. */
  local: Go | undefined;
  /** How a reader starts this program, such as ["gotoolchain"], for the commands that we print. */
  self: string[];
  frontend: Frontend;
  log: Log;
}

/** Finds the repository, and captures the environment in which Go and git are run. */
export async function createContext(given: {
  workspace: string;
  dir: string;
  /** The current directory. A step starts in the workspace. */
  cwd?: string;
  env: Env;
  secrets: string[];
  frontend: Frontend;
  log: Log;
}): Promise<Context> {
  const asked = path.resolve(given.workspace, given.dir);
  if (!stat(asked)?.isDirectory()) {
    const fault = stat(asked)
      ? `is a file. Name its directory, ${quote(path.dirname(given.dir))}.`
      : 'does not exist. Check the path, and that the repository is checked out first.';
    throw new UserError(`The working directory ${quote(given.dir)} ${fault}`);
  }
  const workspace = realPath(given.workspace);
  const dir = realPath(asked);
  const host = hostPlatform();
  const env = childEnv(given.env, given.secrets, host.goos, dir);
  const local = await findOnPath('go', env, host);
  const settings = loadSettings(env, host, local?.goroot);
  const repository = findRepository(dir) ?? workspace;
  const started = realPath(given.cwd ?? workspace);
  const checkout = { repository, env, gitVariables: gitVariablesFor(dir, started, given.env) };
  // git starts a hook at the root of the repository. GIT_PREFIX is the directory that the user was in.
  const prefix = checkout.gitVariables.GIT_PREFIX;
  const cwd = prefix === undefined ? started : realPath(path.resolve(repository, prefix));
  return withOverlay({
    ...checkout,
    workspace,
    dir,
    cwd,
    host,
    settings,
    local,
    self: findSelf(env, cwd),
    frontend: given.frontend,
    log: given.log,
  });
}

/** A context that reads the checkout afresh: through an overlay, or without one as it is on disk. */
export function withOverlay(context: Omit<Context, 'tree'>, overlay?: Overlay): Context {
  const foreign = foreignDirs(context);
  return {
    ...context,
    overlay,
    tree: memoize((root) => walkTree(root, context, foreign, overlay)),
  };
}

/**
 * The directories in which Go and the runner keep other people's code. A workflow may put them in
 * the workspace, and the search for modules must then skip them.
 */
function foreignDirs({ settings, env, host, local }: Omit<Context, 'tree'>) {
  const { gopath, gomodcache, gocache } = goDirs(settings, env, host);
  const caches = gopath.split(path.delimiter).map((dir) => path.join(dir, 'pkg', 'mod'));
  return [...caches, gomodcache, gocache, local?.goroot, env.RUNNER_TOOL_CACHE, env.RUNNER_TEMP]
    .filter((dir) => dir !== undefined)
    .filter((dir) => path.isAbsolute(dir));
}

/** The context with some of Go's settings changed. */
export function withEnv(context: Context, changes: Env): Context {
  const env = { ...context.env, ...changes };
  return { ...context, env, settings: loadSettings(env, context.host, context.local?.goroot) };
}

/** Whether this runs in a workflow, as the action or as the command. */
export function isJob({ frontend, env }: Context): boolean {
  return frontend === 'action' || Boolean(env.GITHUB_ACTIONS);
}
