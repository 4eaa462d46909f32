import { expect, test } from '@jest/globals';
import { explainLoginFailure } from '../../../src/go/login.js';

test.each([
  ['git@github.com: Permission denied (publickey).', /git used SSH/],
  ['reading https://corp.test/o/f?go-get=1: 401 Unauthorized', /only git gets modules-token/],
  [
    'corp.test/o/e.git@v1.0.0: no secure protocol found for repository',
    /that it is on https:..corp.test,/,
  ],
  [
    "fatal: Authentication failed for 'https://corp.test/o/f/'",
    /cannot read https:..corp.test.o.f\. .*insteadOf/,
  ],
])('%j is explained', (stderr, advice) => {
  expect(explainLoginFailure(stderr, { server: 'https://corp.test' })).toMatch(advice);
});
