import { expect, test } from '@jest/globals';
import { holds, interpolate } from '../support/expressions.js';
import { requireChecked } from '../support/runner.js';

test.each([
  ['success()', ['success']],
  ['always()', ['success', 'failure', 'cancelled']],
  ['${{ !cancelled() }}', ['success', 'failure']],
  ["failure() || job.status == 'cancelled'", ['failure', 'cancelled']],
])('the test runner runs a post step with post-if %s after %j', (condition, statuses) => {
  const all = ['success', 'failure', 'cancelled'];
  expect(all.filter((status) => holds(condition, { job: { status } }))).toEqual(statuses);
});

test('the test runner gives a matrix to defaults as GitHub does', () => {
  const text = '${{ github.job }} ${{ toJSON(matrix) }}';
  const github = { job: 'test' };
  expect(interpolate(text, { github, matrix: null })).toBe('test null');
  expect(interpolate(text, { github, matrix: { go: '1.26' } })).toBe('test {\n  "go": "1.26"\n}');
});

test.each([
  ['outputs', '[]', '[{"goos":"linux"}]'],
  ['JSON', [], [{ goos: 'linux' }]],
])('the test runner refuses a clean gate whose %s show no target', (_, none, some) => {
  expect(() => requireChecked({ 'fix-result': 'clean', targets: none })).toThrow('checked nothing');
  expect(() => requireChecked({ 'fix-result': 'clean', targets: some })).not.toThrow();
});
