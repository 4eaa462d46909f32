// --staged: running a command on what is about to be committed.
//
// Unless everything is staged, the command runs in a copy. The copy of /src/app is ROOT/src/app, so
// relative paths read the same in both, even those that lead out of the repository.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { entriesOf, isFile, realPath, stat, within } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import type { Log } from '../base/log.js';
import { thenDiscard } from '../base/scratch.js';
import { type Context, createContext } from '../config/context.js';
import { listIgnored } from '../git/ignored.js';
import { GitError } from '../git/run.js';
import { checkOutIndex, isAllStaged, listSubmodules } from '../git/staged.js';
import { findModules } from '../go/modules.js';
import { userDirs } from '../go/settings.js';
import type { CommandOutput } from './commands.js';
import type { Invocation } from './invocation.js';

/** An ignored path that is larger than this, such as node_modules, is linked and not copied. */
const MAX_COPIED_FILES = 2000;
const MAX_COPIED_BYTES = 32 << 20;

/** Runs a command where the files are as the index has them. It changes neither. */
export async function onStaged(
  invocation: Invocation,
  command: (staged: Invocation) => Promise<CommandOutput>,
): Promise<CommandOutput> {
  const { context } = invocation;
  const inPlace = await isAllStaged(context).catch((error: unknown) => {
    throw error instanceof GitError ? new UserError(`--staged: ${error.message}`) : error;
  });
  const output = await (inPlace ? command(invocation) : inCopy(invocation, command));
  if (output.status !== 1) return output;
  const advice = 'This is about the staged files. After you fix them, "git add" them again.';
  return { ...output, text: `${output.text}\n\n${advice}` };
}

function inCopy(
  invocation: Invocation,
  command: (staged: Invocation) => Promise<CommandOutput>,
): Promise<CommandOutput> {
  return thenDiscard(makeRoot(invocation.context), async (root) => {
    try {
      const context = await copyStaged(invocation.context, root);
      const output = await command({ ...invocation, context });
      return { ...output, text: withRealPaths(output.text, root) };
    } catch (error) {
      throw error instanceof UserError ? new UserError(withRealPaths(error.message, root)) : error;
    }
  });
}

/** Go's build cache goes by path, so a repository gets the same directory whenever that is free. */
function makeRoot({ env, host, repository }: Context): string {
  const parent = path.join(userDirs(env, host).cache, 'gotoolchain', 'staged');
  const usual = path.join(realPath(parent), hashOf([repository]).slice(0, 8));
  fs.mkdirSync(parent, { recursive: true });
  try {
    fs.mkdirSync(usual, { mode: 0o700 });
    return usual;
  } catch {
    return fs.mkdtempSync(usual);
  }
}

function withRealPaths(text: string, root: string): string {
  // On Windows, the directory below the root is the drive.
  return text.replaceAll(path.sep === '/' ? root : root + path.sep, '');
}

/** Fills `root`, and returns the context for it. */
async function copyStaged(real: Context, root: string): Promise<Context> {
  const { repository, settings, log } = real;
  const copyOf = (file: string) => path.join(root, file.replace(/^(\w):/, '$1'));
  const { env, gitVariables } = await checkOutIndex(
    real,
    copyOf(repository),
    path.join(root, 'index'),
  );

  // The build may need what no commit holds: generated files, submodules, and modules next door.
  const inSubmodules = (await listSubmodules(real)).flatMap((dir) =>
    entriesOf(dir).flatMap(({ name }) => (name === '.git' ? [] : path.join(dir, name))),
  );
  const ignored = listIgnored(repository, real).paths;
  for (const file of [...ignored, ...inSubmodules, ...outsideModules(real)]) {
    // A link is quicker, but go:embed takes none, and on Windows only a directory can have one.
    bring(file, copyOf(file), (isFile(file) || ignored.includes(file)) && isSmall(file));
  }

  fs.mkdirSync(copyOf(real.dir), { recursive: true });
  const gowork = settings.get('GOWORK');
  const clean = (text: string) => withRealPaths(text, root);
  const copyLog: Log = {
    ...log,
    info: (text) => log.info(clean(text)),
    detail: (title, text) => log.detail(title, clean(text)),
    note: (note) => log.note({ ...note, message: clean(note.message) }),
  };
  const context = await createContext({
    workspace: copyOf(real.workspace),
    dir: copyOf(real.dir),
    env: path.isAbsolute(gowork) ? { ...env, GOWORK: copyOf(realPath(gowork)) } : env,
    secrets: [],
    frontend: real.frontend,
    log: copyLog,
  });
  return { ...context, gitVariables, cwd: copyOf(real.cwd) };
}

/** What the modules' use and replace lines name outside the repository, outermost first. */
function outsideModules(context: Context): string[] {
  const { repository } = context;
  const named = findModules({ ...context, dir: repository }).modules.flatMap(({ file, work }) => [
    ...file.replacements,
    ...(work ? [work.path, `${work.path}.sum`, ...work.uses, ...work.replacements] : []),
  ]);
  const isOutside = (file: string) => !within(repository, file) && !within(file, repository);
  return unique(named).filter(isOutside).sort();
}

/** Copies or links a path, unless something is in its place already. */
function bring(from: string, to: string, copy: boolean): void {
  if (!stat(from) || fs.lstatSync(to, { throwIfNoEntry: false })) return;
  fs.mkdirSync(path.dirname(to), { recursive: true });
  try {
    if (copy) fs.cpSync(from, to, { recursive: true });
    else fs.symlinkSync(from, to, 'junction');
  } catch {
    // It may be another user's, such as a container's data. If the build needs it, go says so.
  }
}

/** Whether a path holds only a few files, all of them ordinary ones. */
function isSmall(top: string): boolean {
  const paths = [top];
  let bytes = 0;
  for (const file of paths) {
    const info = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!info?.isDirectory() && !info?.isFile()) return false;
    for (const { name } of entriesOf(file)) paths.push(path.join(file, name));
    if ((bytes += info.size) > MAX_COPIED_BYTES || paths.length > MAX_COPIED_FILES) return false;
  }
  return true;
}
