// Which jobs share their entries.

import { expect, test } from '@jest/globals';
import {
  MODULES_ONLY,
  primed,
  project,
  repository,
  user,
  WARM,
} from '../support/cache-repository.js';

/** Runs two jobs, then the first again. Had they shared an entry, the second would have pruned it. */
async function staysWarm([first, second]) {
  const { run, service } = await repository();
  await run(first);
  await run(second);
  const scopes = service.saved('build').map(({ key }) => key.split('-').at(-2));
  expect(new Set(scopes).size).toBe(2);
  expect(await run(first)).toMatchObject(WARM);
}

test.concurrent('each leg of a matrix has a build cache of its own', () =>
  staysWarm(['one', 'two'].map((pkg) => ({ matrix: { pkg }, script: `go build -v ./${pkg}` }))),
);

test.concurrent('so has each call of a reusable workflow, by its working-directory', () => {
  const under = (dir) => Object.entries(project()).map(([name, text]) => [`${dir}/${name}`, text]);
  const files = Object.fromEntries(['one', 'two'].flatMap(under));
  const call = (dir) => ({
    files,
    inputs: { 'working-directory': dir },
    script: `go build -C ${dir} -v ./${dir}`,
  });
  return staysWarm(['one', 'two'].map(call));
});

test.concurrent('cache-scope and cache-dependency-path decide what is shared', async () => {
  const { run } = await repository();
  const inputs = { 'cache-scope': 'all', 'cache-dependency-path': '**/go.sum\n!absent' };
  await run({ inputs });
  const files = { 'go.mod': `${project()['go.mod']}// edited\n` };
  const other = await run({ inputs, files, env: { GITHUB_JOB: 'other' } });
  expect(other).toMatchObject({ ...WARM, main: { outputs: { 'cache-hit': 'true' } } });
});

test.concurrent('a second use in one job neither restores nor saves again', async () => {
  const { begin, service } = await primed();
  const job = await begin({ files: user('two', 1) });
  await job.uses();
  service.requests.length = 0;
  const second = await job.uses({ 'go-version': '1.27.3' });
  expect([second.outputs['cache-hit'], service.requests]).toEqual(['true', []]);
  await job.sh('go build ./...');
  await job.finish();
  expect(service.saved('recent')).toHaveLength(1);
});

test.concurrent('a key that another job took is found out before compressing', async () => {
  const { run, service } = await repository();
  await run(MODULES_ONLY);
  service.requests.length = 0;
  // As if the other job had not saved yet when this one restored.
  service.intercept = ({ body }) =>
    `${body}`.includes('restore_keys') ? { json: { ok: false } } : undefined;
  const { post } = await run(MODULES_ONLY);
  expect(post.log).toMatch(/^Module cache: not saved .*: another job is saving the same entry$/m);
  expect(service.requests.filter((r) => r.path.endsWith('CreateCacheEntry'))).toEqual([]);
  expect(post.warnings).toEqual([]);
});
