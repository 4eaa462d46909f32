import path from 'node:path';
import * as tc from '@actions/tool-cache';
import type { Context } from '../config/context.js';
import { type Finder, inDirectory, isWritable, type Store } from '../install/store.js';
import { onFastVolume } from './volumes.js';

const inToolCache: Finder = (tool, arch) =>
  tc.findAllVersions(tool, arch).map((version) => tc.find(tool, version, arch));

/** The runner's tool cache, with a directory under `temp` standing in where it is read-only. */
export function runnerStore({ env, host }: Context, temp: string): Store {
  const root = env.RUNNER_TOOL_CACHE;
  const spare = path.join(temp, 'gotoolchain-tools');
  if (!root) return { finders: [inDirectory(spare)], root: spare };
  if (!isWritable(root)) return { finders: [inToolCache, inDirectory(spare)], root: spare };
  // RUNNER_TEMP is emptied after each job, which a runner that lives for one job does not mind.
  const hosted = env.RUNNER_ENVIRONMENT === 'github-hosted';
  const bulk = hosted ? onFastVolume(root, 'gotoolchain-tools', temp, host) : undefined;
  return { finders: [inToolCache], root, bulk };
}
