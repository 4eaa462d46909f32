// The gate on a pull request.

import { describe, expect, test } from '@jest/globals';
import { BASE } from '../support/changed.js';
import { gate } from '../support/gate.js';
import { pullRequest } from '../support/pull-request.js';
import { A, arrange, filesOf, NEW } from '../support/review.js';
import { goJob, said } from '../support/runner.js';

test.concurrent(
  "fix-only-new takes a shallow checkout's changes from the API, and annotates the head's lines",
  async () => {
    const { job, gate } = await arrange();
    const step = await gate();
    expect([filesOf(step), step.outputs['fix-count']]).toEqual([NEW, '3']);
    expect(job.read('a.go').split('\n')[23]).toBe('var New interface{}');
    expect(step.errors[1]).toMatchObject({ file: 'a.go', line: '21' });
    await job.sh(`git apply "${step.outputs['fix-patch-file']}"`);
    expect(job.read('a.go')).toMatch(/var Old interface\{\}[^]*var New any/);
  },
);

test.concurrent(
  "fix-suggest posts one review of whole fixes on the head's lines, once",
  async () => {
    const { job, api, gate, checkout } = await arrange();
    await gate({ 'fix-suggest': true, 'fix-only-new': false });
    const again = await gate({ 'fix-suggest': true });
    expect([api.reviews.length, again.notices]).toEqual([1, []]);

    // Accepting every suggestion on the head commit leaves only the fix that reached outside.
    checkout(job.workspace, { ref: 'pr' });
    for (const {
      path,
      line,
      start_line: first = line,
      body,
    } of api.reviews[0].comments.toReversed()) {
      const lines = job.read(path).split(/(?<=\n)/);
      lines.splice(first - 1, line - first + 1, /```suggestion\n([^]*)```$/.exec(body)[1]);
      job.write({ [path]: lines.join('') });
    }
    expect(job.read('a.go')).toBe(`${A}var New any\n`);
    const after = await gate({ 'fix-only-new': false });
    expect([after.outputs['fix-result'], filesOf(after)]).toEqual([
      'findings',
      ['a.go', 'after.go', 'far.go'],
    ]);
  },
);

describe('fix-packages: changed', () => {
  async function check(head, inputs, listed) {
    const pull = await pullRequest({ base: BASE, head, listed });
    const job = await goJob({}, pull.api.env);
    job.event('pull_request', pull.payload);
    job.mayCheckNothing = !Object.keys(head).some((name) => name.endsWith('.go'));
    pull.checkout(job.workspace);
    return { api: pull.api, run: () => gate(job, { 'fix-packages': 'changed', ...inputs }) };
  }

  test.concurrent('a shallow checkout will do, and the log says how much was checked', async () => {
    const step = await (await check({ 'a/new.go': 'package a\n' })).run();
    expect(step.outputs['fix-files']).toBe('["a/a.go"]');
    for (const text of [step.log, step.summary]) expect(text).toContain('Checked 1 of 4 packages');
  });

  test.concurrent("without a changed package, the gate's Go is not even fetched", async () => {
    const step = await (
      await check({ 'README.md': 'New.' }, { 'fix-go-version': '1.26.99' })
    ).run();
    expect([step.status, step.outputs['fix-result'], step.outputs.targets]).toEqual([
      0,
      'clean',
      '[]',
    ]);
    expect(step.log).toContain('go fix: no Go package changed');
  });

  test.concurrent('everything is checked, with a warning, if the changes are unknown', async () => {
    const { api, run } = await check({ 'README.md': 'New.' });
    api.intercept = () => 403;
    const step = await run();
    expect([step.outputs['fix-count'], said(step.warnings)]).toEqual([
      '4',
      expect.stringContaining('every package is checked'),
    ]);
  });
});
