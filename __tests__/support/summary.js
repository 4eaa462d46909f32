// The job summary that docs/summary.png shows.

import path from 'node:path';
import { ACTION } from './docs.js';
import { ROOT, snapshot } from './fixtures.js';
import { HOST } from './gate.js';
import { V126 } from './pins.js';
import { goJob } from './runner.js';

/** What `layoutOf` gave when the picture was taken. */
export const PICTURED = path.join(import.meta.dirname, 'summary.txt');

export async function summaryOfExample() {
  const [repository, ref] = ACTION.split('@');
  const job = await goJob(snapshot(path.join(ROOT, 'examples', 'legacy')), {
    GITHUB_ACTION_REPOSITORY: repository,
    GITHUB_ACTION_REF: ref,
  });
  const { outputs, summary, stdout } = await job.uses({ 'go-version': V126, 'fix-check': 'fail' });
  if (outputs['fix-result'] === 'findings') return summary;
  throw new Error(`The example should have findings. The step printed:\n${stdout}`);
}

/** A summary less what differs between machines and releases of Go. */
export const layoutOf = (summary) =>
  summary
    .replaceAll(HOST, 'TARGET')
    .replace(/go1\.\d+\.\d+/g, 'GO')
    .replace(/^```(sh|powershell)\n[^]*?^```/gm, 'COMMAND');
