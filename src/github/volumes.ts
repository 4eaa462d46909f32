// Hosted Windows runners have a fast volume for RUNNER_TEMP and a slow one for everything else.

import path from 'node:path';
import type { Platform } from '../go/platform.js';

/**
 * A faster place for the content of `dir`: the directory `name` under `temp`. Returns undefined
 * unless the host is Windows, and `dir` is on another volume than `temp`.
 */
export function onFastVolume(dir: string, name: string, temp: string, host: Platform) {
  const volume = (file: string) => path.win32.parse(path.win32.normalize(file)).root.toLowerCase();
  if (host.goos !== 'windows' || volume(dir) === volume(temp)) return undefined;
  return path.win32.join(temp, name);
}
