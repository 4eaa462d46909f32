import { expect, test } from '@jest/globals';
import { describeCost } from '../../../src/cache/outcomes.js';

const ENV = { GITHUB_ACTION_REPOSITORY: 'o/action', GITHUB_ACTION_REF: 'v1' };
const outcomes = (...rows) => rows.map(([label, gigabytes]) => ({ label, bytes: gigabytes * 1e9 }));

test('entries of more than 5 GB in all get a line, with a link', () => {
  expect(describeCost([...outcomes(['Build', 3], ['Module', 2.5]), { label: 'Build' }], ENV)).toBe(
    "This job's cache entries take 5.5 GB, and a repository has 10 GB by default. See https://github.com/o/action/blob/v1/docs/caching.md#large-repositories",
  );
});

test('an entry that was restored and then replaced counts once', () => {
  expect(describeCost(outcomes(['Build', 4], ['Build', 4]), ENV)).toBeUndefined();
});
