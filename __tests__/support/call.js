// Calls src/ in the test's own process, with the files and the environment of a job.

import fs from 'node:fs';
import { runCommand } from '../../src/cli/program.js';
import { requireChecked } from './runner.js';

/** Runs the gotoolchain command. It takes and returns the same as `job.cli`, which starts dist/. */
export async function command(job, args, options) {
  const { cwd, env } = job.shell(options);
  const result = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (result[name] += text) });
  const shell = { env, stdout: stream('stdout'), stderr: stream('stderr') };
  const status = await runCommand(args, { ...shell, cwd: fs.realpathSync.native(cwd) });
  const isVerdict = args[0] === 'fix' && args.includes('--json') && result.stdout;
  if (isVerdict && !job.mayCheckNothing) requireChecked(JSON.parse(result.stdout));
  return { ...result, status };
}
