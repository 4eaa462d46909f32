// What the log and the job summary say of each entry.

import { expect, test } from '@jest/globals';
import { primed, project, repository } from '../support/cache-repository.js';
import { old } from '../support/code.js';
import { GOOS } from '../support/fixtures.js';

/** The summary table's rows, as "entry: result". */
const rowsOf = ({ summary }) =>
  Array.from(summary.matchAll(/^\| (.+?) \| (.+?) \|/gm), ([, a, b]) => `${a}: ${b}`)
    .slice(2)
    .sort();

test.concurrent('a first job lists its keys, its misses and what it saved', async () => {
  const { run, service } = await repository();
  const { main, post } = await run({ matrix: { db: 'mysql' } });
  const [, keys] = /::group::Cache keys\n([^]*?)::endgroup::/.exec(main.stdout);
  for (const { key } of service.saved()) expect(keys).toContain(`  ${key.replace(/\w+$/, '')}\n`);
  expect(keys).toContain('dependency files: go.mod, go.sum\n');
  expect(keys).toContain('scope: ci test { "db": "mysql" }\n');
  const none = 'miss: no similar entry was saved on this branch, its base or the default branch';
  expect(rowsOf(post)).toEqual([
    `Build: ${none}`,
    'Build: saved',
    `Module: ${none}`,
    'Module: saved',
  ]);
  expect(post.summary).toMatch(/^\| Build \| saved \| \d+ kB \| \d+\.\d \|$/m);
});

test.concurrent('a job that finds all that it needs writes no summary', async () => {
  expect((await (await primed()).run()).post.summary).toBe('');
});

test.concurrent("the post step does not replace the main step's summary", async () => {
  const { run } = await repository();
  const { main, post } = await run({
    inputs: { 'fix-check': 'warn' },
    files: { 'o.go': old('m') },
    script: ':',
  });
  expect([main.summary, post.summary]).toEqual([expect.stringContaining('o.go'), '']);
  expect(post.log).toContain('Build cache: saved');
});

test.concurrent.each([
  ['dependency files', { files: project('v1.1.0') }],
  ['scope', { env: { GITHUB_JOB: 'lint' } }],
  [`GOOS (${GOOS}, not plan9)`, { env: { GOOS: 'plan9' } }],
  ['toolchain (go1.26.8, not go1.27.3)', { inputs: { 'go-version': '1.27.3' } }],
])('a miss names the part that differs: %s', async (part, options) => {
  const { main } = await (await primed()).run({ ...options, script: ':' });
  expect(main.log.match(/(?<=the nearest entry differs in ).*/g)).toEqual([part]);
});
