import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { killTree } from '../../../src/cache/transport/processes.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';

beforeEach(() => (process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.2'));
afterEach(() => delete process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);

function sleeper() {
  const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)']);
  return { child, closed: new Promise((resolve) => child.on('close', resolve)) };
}

needs('posix').test.each([
  ['fails', 'exit 1'],
  ['hangs', 'exec /bin/sleep 60'],
])("on Windows, the process is killed even if the system's taskkill %s", async (_, script) => {
  const root = writeFiles(scratch(), {
    'System32/taskkill.exe': `#!/bin/sh\necho "$*" > "$SYSTEMROOT/args"\n${script}\n`,
  });
  fs.chmodSync(path.join(root, 'System32/taskkill.exe'), 0o755);
  const victim = sleeper();
  await killTree(victim, { SYSTEMROOT: root }, 'win32');
  await victim.closed;
  expect(victim.child.signalCode).toBe('SIGKILL');
  expect(fs.readFileSync(path.join(root, 'args'), 'utf8')).toBe(`/pid ${victim.child.pid} /t /f\n`);
});

test('a process that never closes is not waited for', async () => {
  const { child } = sleeper();
  await killTree({ child, closed: new Promise(() => {}) }, { SYSTEMROOT: scratch() }, 'win32');
  expect(child.killed).toBe(true);
});
