// The gate never demands a fix that does not compile, or that the Go team has corrected or withdrawn.

import { describe, expect, test } from '@jest/globals';
import { clashing, modern, old } from '../support/code.js';
import { fixtures, snapshot } from '../support/fixtures.js';
import { fix, gate, MOD } from '../support/gate.js';
import { CLOSURE, HARMFUL_MODULE, HARMFUL_TEST, TAGGED } from '../support/harmful.js';
import { GO126, GO127 } from '../support/pins.js';
import { goJob, said } from '../support/runner.js';

test.concurrent(
  'a bad fix is withheld everywhere, and the good ones of its file stay',
  async () => {
    const files = { ...MOD, 'a.go': `${old('m')}\n${clashing}\nvar Y interface{}\n` };
    const job = await goJob(files);
    const step = await gate(job);
    expect(snapshot(job.workspace)).toEqual(files);
    expect([step.errors[0].message, step.warnings]).toEqual(['go fix: 2 findings in 1 file.', []]);
    expect(step.notices.map(({ message, file }) => [message, file])).toEqual([
      ['1 fix is withheld, which needs nothing from you. The summary says why.', undefined],
    ]);
    expect(step.log).toMatch(
      /^a.go:8 .inline. The fix does not compile.*\n +a.go:8: duplicate key/m,
    );
    expect(step.summary).toContain('1 fix withheld');
    for (const output of ['fix-patch-file', 'fix-sarif-file']) {
      expect(job.read(step.outputs[output])).toContain('any');
      expect(job.read(step.outputs[output])).not.toMatch(/"inline"|^\+.*Keys/m);
    }
    expect(await fix(job, '--write')).toMatchObject({
      status: 0,
      result: 'clean',
      'withheld-count': 1,
    });
    expect(job.read('a.go')).toBe(`${modern('m')}\n${clashing}\nvar Y any\n`);
  },
);

test.concurrent('every output leaves the same fixes out, and the log says why', async () => {
  const job = await goJob({ ...CLOSURE, 'c.go': TAGGED, 'd.go': TAGGED.replace('T ', 'U ') });
  const step = await gate(job);
  expect(step.errors.map(({ file }) => file)).toEqual([undefined, 'b.go']);
  expect([step.warnings, said(step.notices)]).toEqual([
    [],
    '3 fixes are withheld, which needs nothing from you. The summary says why.',
  ]);
  expect(step.outputs['fix-files']).toBe('["b.go"]');
  expect(job.read(step.outputs['fix-patch-file']).match(/^\+\+\+.*/gm)).toEqual(['+++ b/b.go']);
  expect(JSON.parse(job.read(step.outputs['fix-sarif-file'])).runs[0].results).toHaveLength(1);
  for (const text of [step.log, step.summary]) {
    expect(text).toMatch(/^a.go:6 .rangeint. .*no longer made.*\nc.go:4 .omitzero. .*withdrawn$/m);
    expect(text).toMatch(/ends one lower[^]*#hdr-Analyzer_rangeint/);
    expect(text).toMatch(/To apply the fixes[^]*also shows fixes that do not count/);
  }
  expect(await fix(job, '--analyzers=all,omitzero')).toMatchObject({
    found: ['b.go:4 rangeint', 'c.go:4 omitzero', 'd.go:4 omitzero'],
    withheld: [{ file: 'a.go', reason: 'corrected' }],
  });
});

describe.each([
  [
    GO126,
    'fmtappendf-empty inline-embedded minmax-call omitzero-tag rangeint-closure rangeint-result reflecttypefor-call slicessort-call stringscut-byte',
  ],
  [GO127, 'omitzero-tag rangeint-closure slicesbackward-index slicessort-call stringscut-byte'],
])('with %s', (toolchain, changedByGoFix) => {
  const check = (job, ...args) => fix(job, `--fix-go-version=${toolchain}`, ...args);

  async function outputs(job) {
    const printed = await job.sh(`"${fixtures().goroots[GO126]}/bin/go" run .`);
    return Object.fromEntries(printed.split(/^== /m).map((part) => part.split(/\n([^]*)/)));
  }

  test.concurrent('--write changes what no program prints, unless with --unsafe', async () => {
    const files = { ...MOD, ...HARMFUL_MODULE, 'waits/a_test.go': HARMFUL_TEST };
    const job = await goJob(files);
    const before = await outputs(job);
    expect((await check(job, '--write')).result).toBe('clean');
    expect(await outputs(job)).toEqual(before);
    expect(job.read('waits/a_test.go')).toBe(HARMFUL_TEST);
    // These are still fixed: one as the current analyzers write it, and one as go fix does.
    expect(job.read('stringscut-byte/p.go')).toContain('strings.Cut(s, "\\xff")');
    expect(job.read('stringscut-shadow/p.go')).toContain('strings.Cut(s, "=")');

    job.write(files);
    await check(job, '--write', '--unsafe');
    expect(job.read('waits/a_test.go')).toContain('t.Context()');
    const after = await outputs(job);
    const changed = Object.keys(before).filter((name) => after[name] !== before[name]);
    expect(changed.sort().join(' ')).toBe(changedByGoFix);
  });
});
