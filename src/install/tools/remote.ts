// Tools that are named as pkg@version. The checkout's requirements and replacements do not apply.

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

/** Prepares a line with a version. Only a query such as latest needs the network for this. */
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
        // The runner must be able to delete the temporary module cache, so it has to be writable.
        ...(scratchCaches.GOMODCACHE ? ['-modcacherw'] : []),
        // With a temporary GOCACHE, the job's own builds reuse none of these packages, so none
        // needs debug information.
        ...(scratchCaches.GOCACHE ? ['-gcflags=all=-dwarf=false'] : []),
      ];
      const builder = createBuilder(text, setup);
      const install = [...INSTALL_ARGS, ...flags, ...tagsFlag(line)];
      const env = { ...scratchCaches, GOBIN };
      // A command that compiles must not get `modules-token`. So a private tool takes two commands:
      // one downloads with the token, and one builds from the module cache without it.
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

/**
 * Runs go in the GOROOT directory. That has no go.mod, so the checkout's requirements and
 * exclusions do not apply.
 */
function run({ goroot }: Go, args: string[], changes: Env, setup: GoSetup) {
  return withRetries(setup.context.log, () => runGo(goroot, args, goroot, envWith(changes, setup)));
}

/** Like `run`, but with `modules-token`. Use it only for a command that compiles nothing. */
function download({ goroot }: Go, args: string[], changes: Env, setup: GoSetup) {
  return runDownload(setup.context, goroot, args, goroot, envWith(changes, setup));
}

/** Whether fetching a package needs `modules-token`. */
function isPrivate(pkg: string, { login, settings }: Context): boolean {
  const patterns = settings.get('GONOPROXY') || settings.get('GOPRIVATE');
  return login !== undefined && matchesPrefix(patterns, pkg);
}

/**
 * Environment variables that make the module cache the only proxy. Even if every module is
 * downloaded, `go install` asks a proxy about deprecation and about other module paths. The
 * checksum database is off, since the modules were verified when they were downloaded.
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
  // As `go install` does, ask the proxies about every candidate module before trying `direct`.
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
