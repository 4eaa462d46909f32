// Calls src/ in the test's own process, with the files and the environment of a job.
//
// A few things belong to the whole process, and a job cannot set them: the HTTPS proxy, the trusted
// certificates, the temporary directory and the time scale. A test that needs its own starts dist/.

import fs from 'node:fs';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { runCommand } from '../../src/cli/program.js';
import { readVerdict } from './gate.js';
import './offline.js';
import { requireChecked } from './runner.js';

/** `fix --json` leaves its patch and SARIF log in the temporary directory, for its caller. */
const outputDirs = [];
afterAll(() => outputDirs.forEach((dir) => fs.rmSync(dir, { recursive: true, force: true })));

/** Runs the gotoolchain command. It takes and returns the same as `job.cli`, which starts dist/. */
export async function command(job, args, options) {
  const { cwd, env } = job.shell(options);
  const result = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (result[name] += text) });
  const shell = { env, stdout: stream('stdout'), stderr: stream('stderr') };
  const status = await runCommand(args, { ...shell, cwd: fs.realpathSync.native(cwd) });
  if (args[0] === 'fix' && args.includes('--json') && result.stdout) {
    const verdict = JSON.parse(result.stdout);
    if (verdict['fix-patch-file']) outputDirs.push(path.dirname(verdict['fix-patch-file']));
    if (!job.mayCheckNothing) requireChecked(verdict);
  }
  return { ...result, status };
}

/** Runs `gotoolchain fix --json`. It returns the same as `fix` in gate.js, which starts dist/. */
export const fix = async (job, ...args) =>
  readVerdict(await command(job, ['fix', '--json', '--verbose', ...args]));

/** Runs `gotoolchain upgrade --json`. */
export const upgrade = async (job, ...args) => {
  const { status, stdout, stderr } = await command(job, ['upgrade', '--json', ...args]);
  const json = JSON.parse(stdout || '{}');
  return { ...json, result: json['upgrade-result'], status, stderr };
};
