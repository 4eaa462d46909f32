// Tolerating old findings, and writing the file that counts them.

import { expect, test } from '@jest/globals';
import { COUNTS, countsOf, FILES, TEXT } from '../support/baseline.js';
import { fix } from '../support/call.js';
import { constrained, crlf, loop, old } from '../support/code.js';
import { MOD } from '../support/gate.js';
import { repository } from '../support/pull-request.js';
import { goJob } from '../support/runner.js';

const update = (job, ...args) => fix(job, '--baseline=b.json', '--update-baseline', ...args);

test.concurrent.each([['--exclude=b.go'], ['--analyzers=any'], ['--packages=./p']])(
  'an update with %s keeps the counts that it could not see',
  async (flag) => {
    const job = await goJob({ ...FILES, 'p/p.go': 'package p\n', 'b.json': TEXT });
    expect((await update(job, '--targets=auto', flag)).status).toBe(0);
    expect(countsOf(job)).toEqual(COUNTS);
  },
);

test.concurrent.each([
  ['this release', (job) => update(job, '--targets=auto')],
  [
    'the first release',
    (job) => job.write({ 'b.json': '{"version": 1, "findings": {"a.go": {"inline": 1}}}' }),
  ],
])(
  'a count from %s that only another target has stays until that target is checked',
  async (_, write) => {
    const job = await goJob({
      ...MOD,
      'a.go': 'package m\n\nvar X = Old()\n',
      'o.go': constrained('!plan9', 'package m\n\nfunc Old() int { return 1 }\n'),
      'o_plan9.go': 'package m\n\n//go:fix inline\nfunc Old() int { return 2 }\n',
    });
    await write(job);
    expect((await update(job)).stderr).toContain('Kept counts that another target may still have');
    expect(countsOf(job)).toEqual({ 'a.go': { inline: 1 } });
    job.write({ 'a.go': 'package m\n' });
    await update(job, '--targets=auto');
    expect(countsOf(job)).toEqual({});
  },
);

test.concurrent('a removed file leaves the baseline', async () => {
  const job = await goJob({ ...MOD, 'a.go': old('m'), 'b.json': TEXT });
  await update(job);
  expect(countsOf(job)).toEqual({ 'a.go': { any: 1 } });
});

test.concurrent('--write leaves tolerated findings alone, and CRLF as it is', async () => {
  const job = await goJob({
    ...MOD,
    'b.json': TEXT,
    'b.go': crlf(`${loop('m')}\nvar Y interface{}\n`),
  });
  expect((await fix(job, '--baseline=b.json', '--write')).status).toBe(0);
  expect(job.read('b.go')).toBe(crlf(`${loop('m')}\nvar Y any\n`));
});

test.concurrent.each([
  ['it is damaged', { 'b.json': TEXT.slice(0, 40) }, /b.json is damaged/, []],
  [
    'code does not compile',
    { 'b.json': TEXT, 'a.go': 'package m\n\nvar X int = ""\n' },
    /left as it was/,
    [],
  ],
  ['the changed packages are unknown', { 'b.json': TEXT }, /Nothing is written/, ['changed']],
])('it is not overwritten when %s', async (_, files, message, args) => {
  const job = await goJob({ ...FILES, ...files });
  const { status, stderr } = await update(job, ...args);
  expect([status, stderr, job.read('b.json')]).toEqual([
    2,
    expect.stringMatching(message),
    files['b.json'],
  ]);
});

test.concurrent('counts follow git mv, and an update moves them', async () => {
  const job = await goJob({});
  const { commit, git } = repository(job.workspace);
  commit({ ...FILES, 'b.json': TEXT });
  git('mv', 'a.go', 'moved.go');
  const outcome = await fix(job, '--baseline=b.json');
  expect([outcome.result, outcome.stderr]).toEqual([
    'clean',
    expect.stringMatching(/a.go → moved.go. To move them, run: .*--update-baseline/),
  ]);
  commit({});
  expect((await update(job)).stderr).not.toContain('rose');
  expect(countsOf(job)).toEqual({ ...COUNTS, 'a.go': undefined, 'moved.go': { any: 1 } });
});
