// How a step ends.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '../support/fixtures.js';
import { Job } from '../support/runner.js';

/** In the form that act reads too. */
const ERROR = /^::error::Cannot choose a Go.*\r?\n$/;

/** Runs a script and then, in the same process, the main step, which fails for want of a go.mod. */
async function stepAfter(script, { flags = [], onStart } = {}) {
  const job = await Job.create();
  const first = path.join(writeFiles(job.temp, { 'first.cjs': script }), 'first.cjs');
  const args = [...flags, '--require', first, path.join(job.action, 'dist', 'main', 'index.js')];
  return job.exec(job.node, args, { onStart, timeout: 60_000, killSignal: 'SIGKILL' });
}

test.concurrent('it ends by itself when it can, since process.exit may hang', async () => {
  // Under this flag, `process.exit` does hang on Node 24. It skips "beforeExit" on any Node.
  const flags = ['--stress-concurrent-allocation'];
  // On a busy machine the last resort would come first, so timers are made slower.
  const script = `
    const real = setTimeout;
    globalThis.setTimeout = (callback, ms) => real(callback, ms * 200);
    process.once('beforeExit', () => require('fs').writeSync(2, 'by itself'));`;
  expect(await stepAfter(script, { flags })).toEqual({
    status: 1,
    stdout: expect.stringMatching(ERROR),
    stderr: 'by itself',
  });
});

test.concurrent(
  'it ends although a timer runs, once a slow reader has all its output',
  async () => {
    const script = `setInterval(() => {}, 1000); process.stdout.write('x'.repeat(2e6))`;
    const onStart = ({ stdout }) => setTimeout(() => stdout.resume(), 1500, stdout.pause());
    const { status, stdout, stderr } = await stepAfter(script, { onStart });
    expect([status, stdout.slice(2e6), stderr]).toEqual([1, expect.stringMatching(ERROR), '']);
  },
);
