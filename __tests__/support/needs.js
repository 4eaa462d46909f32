// Skips a test, with the reason, where the machine lacks something:
//
//   needs('strace').test('survives a full disk', ...)
//   needs('posix', 'zstd').describe('an entry that was changed', ...)
//   needs('go1.21').test.concurrent.each(cases)('%s', ...)
//
// A need is a kind of system (below), 'cc' for a C compiler, a release that `extraGo` knows, or the
// name of a program. With TEST_NO_SKIPS set, as .ci/run does, whatever could have been installed
// is an error instead.

import os from 'node:os';
import { describe, test } from '@jest/globals';
import { EXTRA_GO, extraGo, which, WINDOWS } from './machine.js';

export { extraGo };

const SYSTEMS = {
  posix: ['a POSIX system', !WINDOWS],
  linux: ['Linux', process.platform === 'linux'],
  macos: ['macOS', process.platform === 'darwin'],
  windows: ['Windows', WINDOWS],
  'two cores': ['two cores', os.availableParallelism() > 1],
  root: ['to run as root', process.getuid?.() === 0],
  'not root': ['to run as a user other than root', process.getuid?.() !== 0],
};

/** What is missing, in words, or undefined. */
function lacking(need) {
  if (need in SYSTEMS) return SYSTEMS[need][1] ? undefined : SYSTEMS[need][0];
  if (need in EXTRA_GO) return extraGo(need) ? undefined : `${need} (node scripts/extras.js)`;
  if (need === 'cc') return which(SYSTEMS.macos[1] ? 'clang' : 'gcc') ? undefined : 'a C compiler';
  return which(need) ? undefined : need;
}

/** `test` or `describe`, where every form skips. */
function skipping({ skip }, reason) {
  const named = (name) => `${name} [skipped: ${reason}]`;
  const api = (name, ...rest) => skip(named(name), ...rest);
  api.each = (table) => (name, body) => skip.each(table)(named(name), body);
  api.concurrent = api;
  return api;
}

/** Jest's `test` and `describe`, or ones that skip. `met` says which. */
export function needs(...wanted) {
  const missing = wanted.filter(lacking);
  if (missing.length === 0) return { test, describe, met: true };
  const reason = `needs ${missing.map(lacking).join(' and ')}`;
  if (process.env.TEST_NO_SKIPS && !missing.some((need) => need in SYSTEMS)) {
    throw new Error(`A test ${reason}, and TEST_NO_SKIPS forbids skipping it.`);
  }
  return { test: skipping(test, reason), describe: skipping(describe, reason), met: false };
}
