// What the tests of the report share.

export const main = (...debug) =>
  `${debug.map((d) => `//go:debug ${d}\n`).join('')}\npackage main\n\nfunc main() {}\n`;
export const report = async (job, ...args) =>
  JSON.parse((await job.cli(['report', '--json', ...args])).stdout);
import { loop, old } from './code.js';
import { GO126 } from './pins.js';
import { pullRequest } from './pull-request.js';
import { goJob, goMod } from './runner.js';

export const MAIN = 'package main\n\nfunc main() {}\n';
export const CODE = { 'cmd/main.go': MAIN, 'cmd/loop.go': loop('main'), 'cmd/old.go': old('main') };
export const pinned = (lines) => ({ 'go.mod': goMod(`${lines}\ntoolchain ${GO126}`) });

/** A job on a pull request that raises the go line, while the base puts a comment above it. */
export async function onPullRequest(how, head = pinned('go 1.25.0')) {
  const base = pinned('go 1.21.0');
  const meanwhile = { 'go.mod': `// A comment.\n${base['go.mod']}` };
  const pull = await pullRequest({ base: { ...base, ...CODE }, head, meanwhile });
  const job = await goJob({}, pull.api.env);
  job.event('pull_request', pull.payload);
  pull.checkout(job.workspace, how);
  return { ...pull, job };
}
