// Tools that are named as pkg@version. Nothing in the checkout bears on them.

import { unique } from '../../base/collections.js';
import { textOf } from '../../base/json.js';
import type { Env, RunResult } from '../../base/process.js';
import { type Go, runGo } from '../../go/goroot.js';
import { jsonObjects } from '../../go/json.js';
import { neutralEnv } from '../../go/neutral.js';
import { downloadFault, explainFailure, withRetries } from '../../go/retry.js';
import { loadSettings } from '../../go/settings.js';
import type { GoSetup } from '../setup.js';
import { createBuilder } from './builder.js';
import { type ToolLine, tagsFlag } from './line.js';
import { badLine, INSTALL, type Tool } from './tool.js';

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
    async build(GOBIN, aside) {
      const flags = [
        // The runner has to be able to delete a module cache that was moved aside.
        ...(aside.GOMODCACHE ? ['-modcacherw'] : []),
        // Where the job's own builds share no package with this one, none needs debug information.
        ...(aside.GOCACHE ? ['-gcflags=all=-dwarf=false'] : []),
      ];
      const builder = createBuilder(text, setup);
      await builder.run((go) =>
        run(go, [...INSTALL, ...flags, ...args], { ...aside, GOBIN }, setup),
      );
      return builder.describe();
    },
  };
}

function run({ goroot }: Go, args: string[], changes: Env, { context, installer }: GoSetup) {
  const env = neutralEnv(context, installer.platform, ['modcacherw', 'trimpath']);
  // A GOROOT has no go.mod, so none of the checkout's requirements and exclusions apply there.
  return withRetries(context.log, () =>
    runGo(goroot, args, goroot, { ...env, GOWORK: 'off', ...changes }),
  );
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
      const result = await run(go, args, { GOPROXY }, setup);
      const [listed] = result.status === 0 ? jsonObjects(result.stdout) : [];
      if (listed) return textOf(listed.Version);
      const kind = downloadFault(result)?.kind;
      if (kind && kind !== 'missing') throw badLine(context, line, explainFailure(result));
      first ??= result;
    }
  }
  throw badLine(context, line, first ? explainFailure(first) : 'it names no package.');
}
