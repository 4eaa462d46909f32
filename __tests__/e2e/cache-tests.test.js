// `cache-tests`: Go reuses a test's result in the next checkout, but never a wrong one.

import path from 'node:path';
import { expect } from '@jest/globals';
import { compileImports, FILES, goTest } from '../support/cache-tests.js';
import { fixtures, remove, scratch, writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { OTHER_GO, V126 } from '../support/pins.js';
import { GIT, goMod, Job } from '../support/runner.js';

/** Returns a way to make one fresh checkout after another, with a GOCACHE that lasts. */
function checkouts(go) {
  const root = scratch();
  const env = { GOCACHE: fixtures().gocache, GOPROXY: 'off', CGO_ENABLED: '0' };
  return async ({ committed, before, after } = {}) => {
    await compileImports(go);
    remove(root);
    const job = await Job.create({ ...FILES, 'go.mod': goMod('go 1.21') }, env, root);
    job.withRealGo(...(go === '1.21.13' ? ['go1.21'] : []));
    const at = (name) => path.join(job.workspace, 'p/testdata', name);
    committed?.(at);
    await job.sh(`git init -q && git add -A && ${GIT} commit -qm all`);
    before?.(at);
    const main = await job.uses({ 'go-version': go, cache: false, 'cache-tests': true });
    expect([main.status, main.notices]).toEqual([0, []]);
    after?.(at);
    return job;
  };
}

const write = (name, text) => (at) => writeFiles(at('.'), { [name]: text });

// The unit tests show that every kind of change gives new times. These show that Go sees them.
const CHANGES = [
  [{ before: write('sub/c', '') }, 'a=1/false b=2/false c=/false'],
  [{ committed: write('a', '3') }, 'a=3/false b=2/false'],
  [{ after: write('a', '5') }, 'a=5/false b=2/false'],
];

for (const [go, changes, ...wants] of [
  [OTHER_GO?.slice(2) ?? V126, CHANGES],
  ['1.21.13', CHANGES.slice(1, 2), 'go1.21'],
]) {
  const { test } = needs('posix', ...wants);

  test.concurrent(`Go ${go} reuses a result until a file changes`, async () => {
    const checkOut = checkouts(go);
    const found = 'a=1/false b=2/false';
    expect(await goTest(await checkOut())).toEqual({ found, cached: false });
    for (const [change, found] of changes) {
      expect(await goTest(await checkOut(change))).toEqual({ found, cached: false });
    }
    const job = await checkOut();
    expect(await goTest(job)).toEqual({ found, cached: true });
    expect(await job.sh('git diff-index HEAD')).toBe('');
  });
}
