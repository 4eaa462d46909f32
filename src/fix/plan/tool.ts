// fix-tool: a project's own analyzers, for `go fix -fixtool`.

import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../../base/error.js';
import { isFile, realPath, relative, stat, within } from '../../base/files.js';
import { checkStarts, run } from '../../base/process.js';
import { clip, quote } from '../../base/words.js';
import { type Context, withEnv } from '../../config/context.js';
import { PRIVILEGED_EVENTS } from '../../config/events.js';
import { optionName } from '../../config/names.js';
import type { GoCommand } from '../../go/command.js';
import type { Module } from '../../go/modules.js';
import { executable } from '../../go/platform.js';
import { parseAnalyzers } from '../../go/analyzers.js';

/** A program that `go fix` can run. */
export interface FixTool {
  program: string;
  analyzers: string[];
}

/**
 * The context for running a fix-tool, which is code from the checkout: it has no GitHub tokens in
 * its environment. Throws on a privileged event, such as pull_request_target.
 */
export function contextForTool(context: Context): Context {
  const event = context.env.GITHUB_EVENT_NAME ?? '';
  if (PRIVILEGED_EVENTS.includes(event)) {
    throw new UserError(
      `${optionName(context, 'fix-tool')} runs code from the checkout, which is not safe on ${event}. Run it on pull_request.`,
    );
  }
  const isToken = (name: string) => /^(GITHUB|GH)_(\w+_)?TOKEN$/.test(name);
  const env = Object.entries(context.env).filter(([name]) => !isToken(name));
  return withEnv({ ...context, env: Object.fromEntries(env) }, {});
}

/** Finds the tool, building it in `temp` if it is a package, and asks it for its analyzers. */
export async function prepareTool(
  name: string,
  modules: Module[],
  commandFor: (module: Module) => Promise<GoCommand>,
  context: Context,
  temp: string,
): Promise<FixTool> {
  const { dir, host, env } = context;
  const given = path.resolve(dir, name);
  let program = [given, executable(given, host)].find(isFile);
  if (!program) {
    const { module, pkg } = findPackage(name, modules, context);
    const cmd = await commandFor(module);
    program = path.join(temp, executable('fix', host));
    const args = ['-o', program, pkg];
    const { status, stderr } = await cmd.run(host, 'build', ...args);
    if (status !== 0) {
      throw new UserError(
        `${optionName(context, 'fix-tool')}: cannot build ${quote(name)}:\n${clip(stderr.trim(), 3000)}`,
      );
    }
  }
  try {
    const call: Parameters<typeof run> = [fs.realpathSync(program), ['-flags'], { cwd: dir, env }];
    checkStarts(...call);
    const { status, stdout, stderr } = await run(...call);
    if (status !== 0) throw new Error(stderr.trim() || `exit status ${String(status)}`);
    const analyzers = parseAnalyzers(stdout);
    if (analyzers.length === 0) throw new Error('it lists none');
    return { program, analyzers };
  } catch (error) {
    throw new UserError(
      `${optionName(context, 'fix-tool')}: ${quote(name)} does not list its analyzers for -flags: ${clip(messageOf(error), 500)}\nIt must be a main package that calls unitchecker.Main, or an executable built from one.`,
    );
  }
}

/**
 * Finds the package to build, and the module to build it in. `name` is a tool of a go.mod, as
 * `go tool` takes it, or a directory, or an import path.
 */
function findPackage(name: string, modules: Module[], context: Context) {
  const shortName = (tool: string) => path.posix.basename(tool.replace(/\/v\d+$/, ''));
  for (const module of modules) {
    const pkg = module.file.tools.find((tool) => tool === name || shortName(tool) === name);
    if (pkg) return { module, pkg };
  }
  const asDir = realPath(path.resolve(context.dir, name));
  const isDir = stat(asDir)?.isDirectory();
  const isImportPath = /^\w[\w.-]*\/[\w./~+-]+$/.test(name) && !name.includes('...');
  // A nested module comes after the module that contains it, so the last match is the nearest.
  const module = isDir
    ? modules.findLast(({ file }) => within(file.dir, asDir))
    : (modules.findLast(({ file }) => `${name}/`.startsWith(`${file.modulePath}/`)) ?? modules[0]);
  if (module && isDir) return { module, pkg: `./${relative(module.root, asDir)}` };
  if (module && isImportPath) return { module, pkg: name };
  throw new UserError(
    `${optionName(context, 'fix-tool')}: ${quote(name)} is not an executable, a package of a module here, or a tool in go.mod. Paths start at the working directory.`,
  );
}
