import { expect, test } from '@jest/globals';
import { remarks } from '../../../../src/fix/output/remarks.js';
import { formatSarif } from '../../../../src/fix/output/sarif.js';
import { NO_PATCH } from '../../../../src/fix/patch/patch.js';
import { goFile } from '../../../support/findings.js';

const { finding, sources } = goFile('package p\n\nvar X interface{}\n');
const one = { ...finding('any', ['interface{}', 'any']), message: '', objectors: [] };
const verdict = (more) => ({
  ...{ findings: [one], problems: [], notes: [], unchecked: [], renamed: [], raised: [] },
  ...{ patch: NO_PATCH, targets: [{}], sources, ...more },
});
const said = (of, options = {}) =>
  remarks(of, { options, context: { frontend: 'command' } }).map(({ message }) => message);

test('the SARIF log stops where code scanning would reject it, and a notice says so', () => {
  const many = verdict({ findings: Array(25_001).fill(one) });
  expect(JSON.parse(formatSarif(many, '/', 'error')).runs[0].results).toHaveLength(25_000);
  expect(said(many)).toEqual([expect.stringContaining('only the first 25,000 findings')]);
  expect(said(verdict({ findings: many.findings.slice(1) }))).toEqual([]);
});

test.each([
  [false, 'all of their findings show'],
  [true, 'those on changed lines show'],
])('above the baseline, with only-new %s, %s', (onlyNew, text) => {
  const baseline = { rose: [{ file: 'a.go', analyzer: 'any', count: 1, now: 2 }] };
  expect(said(verdict({ baseline }), { onlyNew })).toEqual([
    `Counts rose above the baseline, so ${text}: a.go any 1 → 2.`,
  ]);
});
