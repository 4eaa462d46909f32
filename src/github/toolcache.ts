// Where the action finds and stores toolchains on a runner.

import path from 'node:path';
import * as tc from '@actions/tool-cache';
import type { Context } from '../config/context.js';
import { type Finder, inDirectory, isWritable, type Store } from '../install/store.js';
import { onFastVolume } from './volumes.js';

const inToolCache: Finder = (tool, arch) =>
  tc.findAllVersions(tool, arch).map((version) => tc.find(tool, version, arch));

/** The runner's tool cache, or a directory under `temp` if that is read-only. */
export function runnerStore({ env, host }: Context, temp: string): Store {
  const root = env.RUNNER_TOOL_CACHE;
  const fallback = path.join(temp, 'gotoolchain-tools');
  if (!root) return { finders: [inDirectory(fallback)], root: fallback };
  if (!isWritable(root)) return { finders: [inToolCache, inDirectory(fallback)], root: fallback };
  // The fast volume's directory is in RUNNER_TEMP, which is emptied after each job. So only a
  // hosted runner may use it, since its tool cache does not outlive the job either.
  const hosted = env.RUNNER_ENVIRONMENT === 'github-hosted';
  const fastRoot = hosted ? onFastVolume(root, 'gotoolchain-tools', temp, host) : undefined;
  return { finders: [inToolCache], root, fastRoot };
}
