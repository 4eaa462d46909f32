// Tools that are named as pkg@version. Nothing in the checkout bears on them.

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { unique } from '../../base/collections.js';
import { textOf } from '../../base/json.js';
import type { Env, RunResult } from '../../base/process.js';
import type { Context } from '../../config/context.js';
import { runDownload } from '../../go/download.js';
import { type Go, runGo } from '../../go/goroot.js';
import { jsonObjects } from '../../go/json.js';
import { neutralEnv } from '../../go/neutral.js';
import { downloadFault, explainFailure, withRetries } from '../../go/retry.js';
import { goDirs, loadSettings } from '../../go/settings.js';
import type { GoSetup } from '../setup.js';
import { matchesPrefix } from '../sources/proxylist.js';
import { createBuilder } from './builder.js';
import { type ToolLine, tagsFlag } from './line.js';
import { badLine, INSTALL_ARGS, type Tool } from './tool.js';

/** Whether a version always means the same code: a whole semantic version, or a commit. */
export function isPinned(version: string): boolean {
  return /^(v\d+\.\d+\.\d+([-+].+)?|[\da-f]{12,40})$/.test(version);
}

/** The paths of the modules that may provide a package or a pattern, longest first. */
export function candidateModules(pkg: string): string[] {
  const elements = pkg.replace(/\/[^/]*\.\.\..*/, '').split('/');
  return elements.map((_, i) => elements.slice(0, elements.length - i).join('/'));
}

/** Prepares a line. Only a version that is not pinned, such as latest, takes a request. */
export async function remoteTool(line: ToolLine, setup: GoSetup): Promise<Tool> {
  const { text, pkg, version: query = '' } = line;
  const version = isPinned(query) ? query : await resolve(text, pkg, query, setup);
  if (version !== query) setup.context.log.info(`Resolved ${pkg}@${query} to ${pkg}@${version}`);
  const args = [...tagsFlag(line), `${pkg}@${version}`];
  return {
    line: text,
    identity: args.join(' '),
    async build(GOBIN, scratchCaches) {
      const flags = [
        // The runner has to be able to delete a module cache that was moved scratchCaches.
        ...(scratchCaches.GOMODCACHE ? ['-modcacherw'] : []),
        // Where the job's own builds share no package with this one, none needs debug information.
        ...(scratchCaches.GOCACHE ? ['-gcflags=all=-dwarf=false'] : []),
      ];
      const builder = createBuilder(text, setup);
      const install = [...INSTALL_ARGS, ...flags, ...tagsFlag(line)];
      const env = { ...scratchCaches, GOBIN };
      if (isPrivate(pkg, setup.context)) {
        // The module cache knows a commit only by its pseudo-version.
        const exact = `${pkg}@${version === query ? await resolve(text, pkg, query, setup) : version}`;
        // With -n, the go command downloads all that the build needs, and only prints the rest.
        await builder.run((go) => download(go, [...install, '-n', exact], env, setup));
        const offline = { ...env, ...cacheAsProxy(scratchCaches, setup.context) };
        await builder.run((go) => run(go, [...install, exact], offline, setup));
      } else {
        await builder.run((go) => run(go, [...install, `${pkg}@${version}`], env, setup));
      }
      return builder.describe();
    },
  };
}

function envWith(changes: Env, { context, installer }: GoSetup): Env {
  const env = neutralEnv(context, installer.platform, ['modcacherw', 'trimpath']);
  return { ...env, GOWORK: 'off', ...changes };
}

/** A GOROOT has no go.mod, so none of the checkout's requirements and exclusions apply there. */
function run({ goroot }: Go, args: string[], changes: Env, setup: GoSetup) {
  return withRetries(setup.context.log, () => runGo(goroot, args, goroot, envWith(changes, setup)));
}

/** The same for a command that compiles nothing, and so may have the login. */
function download({ goroot }: Go, args: string[], changes: Env, setup: GoSetup) {
  return runDownload(setup.context, goroot, args, goroot, envWith(changes, setup));
}

/** Whether a package takes the login to fetch. */
function isPrivate(pkg: string, { login, settings }: Context): boolean {
  const patterns = settings.get('GONOPROXY') || settings.get('GOPRIVATE');
  return login !== undefined && matchesPrefix(patterns, pkg);
}

/**
 * Settings that make the module cache the only proxy. Even with every module at hand, `go install`
 * asks about deprecation and about other module paths. What is there was verified on its way in.
 */
function cacheAsProxy(scratchCaches: Env, { settings, env, host }: Context): Env {
  const cache = scratchCaches.GOMODCACHE ?? goDirs(settings, env, host).gomodcache;
  const { href } = pathToFileURL(path.join(cache, 'cache', 'download'));
  return { GOPROXY: href.replace(/[,|]/g, encodeURIComponent), GONOPROXY: 'none', GOSUMDB: 'off' };
}

/** The version that a query such as latest, v1 or main stands for now. */
async function resolve(line: string, pkg: string, query: string, setup: GoSetup): Promise<string> {
  const { go, context } = setup;
  const all = loadSettings(context.env, context.host, go.goroot).get('GOPROXY');
  let first: RunResult | undefined;
  // As `go install` does, ask the proxies about every path before going to a repository for any.
  for (const GOPROXY of unique([all.replace(/[,|]direct$/, ''), all])) {
    for (const module of candidateModules(pkg)) {
      const args = ['list', '-m', '-json', `${module}@${query}`];
      const result = await download(go, args, { GOPROXY }, setup);
      const [listed] = result.status === 0 ? jsonObjects(result.stdout) : [];
      if (listed) return textOf(listed.Version);
      const kind = downloadFault(result)?.kind;
      if (kind && kind !== 'missing') throw badLine(context, line, explainFailure(result));
      first ??= result;
    }
  }
  throw badLine(context, line, first ? explainFailure(first) : 'it names no package.');
}
