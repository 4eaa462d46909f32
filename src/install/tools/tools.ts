// The input `tools`: builds programs, or restores them from an earlier job, and puts them in GOBIN.
//
// line.ts parses each line. remote.ts prepares a line with a version, and local.ts one without.
// Both build through builder.ts, which switches to a newer Go if a tool needs one.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { byText, unique } from '../../base/collections.js';
import { entriesOf, readBytes, rename } from '../../base/files.js';
import type { Env } from '../../base/process.js';
import { withScratchDir } from '../../base/scratch.js';
import { allInParallel, allInTurn, settle } from '../../base/settle.js';
import { shortList } from '../../base/words.js';
import type { Context } from '../../config/context.js';
import { neutralEnv } from '../../go/neutral.js';
import type { Platform } from '../../go/platform.js';
import { goDirs } from '../../go/settings.js';
import type { GoSetup } from '../setup.js';
import { parseLine, type ToolLine } from './line.js';
import { localTool } from './local.js';
import { remoteTool } from './remote.js';
import { badLine, type Tool } from './tool.js';

/** What goes into the cache key of a set of programs, besides the runner's system. */
export interface ToolsIdentity {
  platform: Platform;
  /** The job's Go, as the tool cache names it: "go/go1.26.1". */
  toolchain: string;
  tools: string[];
}

/** Keeps programs from one job for the next. `label` is what the log calls them. */
export type ToolsCache = (
  label: string,
  identity: ToolsIdentity,
) => Promise<{
  /** A directory that an earlier job filled. */
  saved: string | undefined;
  /** Returns an empty directory, to be saved if `commit` is called. */
  reserve(): { dir: string; commit(): void } | undefined;
  /**
   * Environment variables that point GOCACHE and GOMODCACHE at temporary directories. They keep a
   * tool's dependencies out of the job's build and module entries, which would only get slower.
   * Only pkg@version tools use them. The module's own tools share the job's caches.
   */
  scratchCaches: Env;
}>;

/** Installs what the lines name. */
export async function installTools(
  given: string[],
  setup: GoSetup,
  cache?: ToolsCache,
): Promise<void> {
  const { context } = setup;
  const lines = unique(given).map((text) => {
    const line = parseLine(text, context.env.GITHUB_EVENT_NAME ?? '');
    if ('refused' in line) throw badLine(context, text, line.refused);
    return line;
  });
  const remote = lines.filter(({ version }) => version);
  const local = lines.filter(({ version }) => !version);
  return withScratchDir('gotoolchain-tools-', async (temp) => {
    const restoreOrBuildAll = async (
      label: string,
      some: ToolLine[],
      prepare: typeof remoteTool,
    ) => {
      const tools = await allInParallel(some, (line) => prepare(line, setup));
      const [tracked, untracked] = [
        tools.filter((t) => !t.untracked),
        tools.filter((t) => t.untracked),
      ];
      return [
        ...(await restoreOrBuild(label, tracked, path.join(temp, label), setup, cache)),
        ...(await restoreOrBuild(label, untracked, path.join(temp, `${label} uncached`), setup)),
      ];
    };
    // Two cache entries, so that a change to the checkout does not rebuild the tools with a
    // version.
    const built = await settle([
      restoreOrBuildAll('Tools', remote, remoteTool),
      restoreOrBuildAll('Module tools', local, localTool),
    ]);
    putInGobin(built.flat(), context);
  });
}

/** For the cache key: the job's settings that change a program, and that `neutralEnv` keeps. */
function settingsOf(context: Context, platform: Platform): string[] {
  const { CGO_ENABLED, GOFLAGS } = neutralEnv(context, platform, ['trimpath']);
  const forC = ['CC', 'CXX', 'CGO_CFLAGS', 'CGO_CPPFLAGS', 'CGO_CXXFLAGS', 'CGO_LDFLAGS'];
  const others = (CGO_ENABLED === '0' ? [] : forC).map((name) => [
    name,
    context.settings.get(name),
  ]);
  return [['CGO_ENABLED', CGO_ENABLED], ['GOFLAGS', GOFLAGS?.trim()], ...others]
    .filter(([, value]) => value)
    .map((setting) => setting.join('='));
}

/** The programs of one line. */
interface Built {
  line: string;
  dir: string;
  /** Which Go built them, and why. */
  how: string;
}

/**
 * Restores or builds tools as one cache entry. In the entry, the first tool's programs are in 0/,
 * and 0.txt says which Go built them. The second tool has 1/ and 1.txt, and so on.
 */
async function restoreOrBuild(
  label: string,
  given: Tool[],
  temp: string,
  { context, installer, go }: GoSetup,
  cache?: ToolsCache,
): Promise<Built[]> {
  if (given.length === 0) return [];
  const { platform } = installer;
  const tools = given.toSorted((a, b) => byText(a.identity, b.identity));
  const entry = await cache?.(label, {
    platform,
    toolchain: `${installer.toolCacheName}/${go.toolchain.name}`,
    tools: tools.map(({ identity }) => identity).concat(settingsOf(context, platform)),
  });
  const saved = entry?.saved;
  const slot = saved ? undefined : entry?.reserve();
  // Build one at a time. Parallel go commands would each compile the packages that they share.
  const built = await allInTurn(tools, async (tool, i) => {
    const { line } = tool;
    const dir = path.join(saved ?? slot?.dir ?? temp, `${i}`);
    const infoFile = `${dir}.txt`;
    if (saved) {
      return { line, dir, how: `built earlier with ${readBytes(infoFile, infoFile).toString()}` };
    }
    fs.mkdirSync(dir, { recursive: true });
    const builtWith = await tool.build(dir, entry && slot ? entry.scratchCaches : {});
    if (entriesOf(dir).length === 0) throw badLine(context, line, 'it names no main package.');
    fs.writeFileSync(infoFile, builtWith);
    const why = tool.untracked ? '. It uses C or assembly, so it is never cached' : '';
    return { line, dir, how: `built with ${builtWith}${why}` };
  });
  slot?.commit();
  return built;
}

function putInGobin(built: Built[], context: Context): void {
  const { gobin } = goDirs(context.settings, context.env, context.host);
  const owners = new Map<string, string>();
  fs.mkdirSync(gobin, { recursive: true });
  for (const { line, dir, how } of built) {
    const names = entriesOf(dir).map(({ name }) => name);
    for (const name of names) {
      const other = owners.get(name);
      if (other) {
        throw badLine(context, line, `"${other}" also installs ${name}. Keep one of them.`);
      }
      owners.set(name, line);
      // Copy and rename, since another job on this machine may be running the old program.
      const copy = path.join(gobin, `.${randomUUID()}.tmp`);
      fs.copyFileSync(path.join(dir, name), copy);
      fs.chmodSync(copy, 0o755);
      rename(copy, path.join(gobin, name));
    }
    context.log.info(`Installed ${shortList(names)} (${line}) in ${gobin}: ${how}`);
  }
}
