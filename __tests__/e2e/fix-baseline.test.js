// Tolerating old findings, and writing the file that counts them.

import { expect, test } from '@jest/globals';
import { constrained, crlf, loop, old } from '../support/code.js';
import { fix, gate, MOD } from '../support/gate.js';
import { pullRequest, repository } from '../support/pull-request.js';
import { goJob, said } from '../support/runner.js';

const FILES = { ...MOD, 'a.go': old('m'), 'b.go': loop('m'), 'c_plan9.go': old('m', 'W') };
const COUNTS = { 'a.go': { any: 1 }, 'b.go': { rangeint: 1 }, 'c_plan9.go': { any: 1 } };
/** As the first release wrote it. */
const TEXT = `${JSON.stringify({ version: 1, findings: COUNTS }, null, 2)}\n`;

const update = (job, ...args) => fix(job, '--baseline=b.json', '--update-baseline', ...args);
const countsOf = (job) => JSON.parse(job.read('b.json')).findings;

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

test.concurrent(
  'in a shallow pull request, counts follow a rename and a rise gets a warning',
  async () => {
    const raised = TEXT.replace('"rangeint": 1', '"rangeint": 2');
    const pull = await pullRequest({
      base: { ...FILES, 'b.json': TEXT },
      head: { 'a.go': null, 'moved.go': FILES['a.go'], 'b.json': raised },
    });
    const job = await goJob({}, pull.api.env);
    job.event('pull_request', pull.payload);
    pull.checkout(job.workspace);
    const step = await gate(job, { 'fix-baseline': 'b.json' });
    expect([step.outputs['fix-result'], said(step.warnings)]).toEqual([
      'clean',
      'This change raises the baseline, so it accepts new findings: b.go rangeint 1 → 2.',
    ]);
  },
);
