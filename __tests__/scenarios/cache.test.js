// Caches make the next job faster, and a fault of theirs fails no job.

import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { linkFiles } from '../../src/cache/tree.js';
import {
  ALL_ENTRIES,
  onPullRequest,
  patience,
  project,
  repository,
  user,
  WARM,
  zipsIn,
} from '../support/cache-repository.js';
import { compileImports, FILES, goTest } from '../support/cache-tests.js';
import { fixtures, ROOT, scratch } from '../support/fixtures.js';
import { which } from '../support/machine.js';
import { V126 } from '../support/pins.js';
import { NODE } from '../support/runner.js';

const AS_NOBODY = ['--reuid=nobody', '--regid=65534', '--clear-groups'];

let readableCopy;

/** A copy of the action, and a Node, that any user can run. */
function copyAction() {
  const action = scratch();
  fs.chmodSync(action, 0o755);
  for (const name of ['dist', 'action.yml']) {
    fs.cpSync(path.join(ROOT, name), path.join(action, name), { recursive: true });
  }
  // Node may need the libraries beside it, so it is copied only from a place like root's home.
  const { status } = spawnSync('setpriv', [...AS_NOBODY, 'env', NODE, '--version']);
  if (status === 0) return { action, node: NODE };
  const node = path.join(action, 'node');
  fs.copyFileSync(NODE, node);
  return { action, node };
}

/** Runs the job's steps as a user whom read-only directories stop. */
function asNobody(job) {
  if (process.getuid?.() !== 0 || !which('setpriv')) return;
  readableCopy ??= copyAction();
  Object.assign(job, readableCopy, { prefix: ['setpriv', ...AS_NOBODY] });
  for (const dir of [path.dirname(job.root), job.root]) fs.chmodSync(dir, 0o755);
  execFileSync('chown', ['-Rh', 'nobody', job.root]);
}

test.concurrent('a normal commit runs warm, as a user other than root', async () => {
  const { run, service } = await repository();
  const prepare = asNobody;
  const cold = await run({ prepare });
  expect(cold).toMatchObject({
    compiled: ['One', 'm/one', 'm/two', 'two'],
    uploaded: ALL_ENTRIES,
  });
  expect([cold.main.outputs['cache-hit'], cold.main.warnings, cold.post.warnings]).toEqual([
    'false',
    [],
    [],
  ]);

  const warm = await run({ prepare });
  expect(warm).toMatchObject({ ...WARM, post: { summary: '' } });
  expect(warm.main.outputs['cache-hit']).toBe('true');
  expect(warm.main.log).toMatch(/^Build cache: hit \(\d+ kB, [\d.]+ s\)$/m);

  const edit = { prepare, files: user('two', 1) };
  expect(await run(edit)).toMatchObject({ ...WARM, compiled: ['m/two'], uploaded: ['recent'] });
  expect(await run(edit)).toMatchObject(WARM);

  const bump = await run({ prepare, files: project('v1.1.0') });
  expect([bump.downloaded, bump.main.outputs['cache-hit']]).toEqual([
    ['!one/@v/v1.1.0.zip'],
    'false',
  ]);
  expect(bump.main.log).toMatch(/^Module cache: partial .* differs in dependency files$/m);
  expect(zipsIn(service.saved('modules').at(-1))).toEqual(['!one/@v/v1.1.0', 'two/@v/v1.0.0']);
});

test.concurrent(
  'a service that is down gets one warning, and no more requests from the whole job',
  async () => {
    const { begin, service } = await repository();
    service.intercept = () => 503;
    const job = await begin({ env: patience(2) });
    expect((await job.uses()).warnings).toHaveLength(1);
    // A request that the first step sent may still be on its way, so later steps get another token.
    Object.assign(job.env, service.env('later'));
    await job.uses();
    await job.sh('go mod download');
    const posts = await job.finish();
    expect(posts.map(({ status }) => status)).toEqual([0, 0]);
    expect(posts[1].log).toContain('Caches were not saved, since the cache was unavailable');
    const tokens = new Set(service.requests.map(({ headers }) => headers.authorization));
    expect([...tokens].filter((token) => !token.endsWith('@main'))).toEqual([]);
  },
);

test.concurrent(
  "a pull request saves its tests' results, and only in the small entry",
  async () => {
    const { begin, service } = await repository();
    // On a hosted runner, what is in GOCACHE before the step is used but not saved.
    const library = await compileImports(V126);
    const prepare = ({ env, home }) =>
      linkFiles(fixtures().gocache, library, (env.GOCACHE = path.join(home, 'go-build')));
    const hosted = { RUNNER_ENVIRONMENT: 'github-hosted', GOFLAGS: '', CGO_ENABLED: '0' };
    async function cached(files, options = { env: {} }) {
      const env = { ...options.env, ...hosted };
      const job = await begin({ ...options, env, prepare, files: { ...FILES, ...files } });
      await job.uses({ 'cache-tests': true });
      const result = await goTest(job);
      await job.finish();
      return result.cached;
    }
    const pull = () => cached({ 'p/testdata/a': '3' }, onPullRequest());
    expect([await cached(), await cached(), await pull(), await pull()]).toEqual([
      false,
      true,
      false,
      true,
    ]);
    const entries = service.saved().map(({ ref, key }) => `${ref} ${key.split('-')[1]}`);
    expect(entries.sort()).toEqual(['main build', 'main index', 'main recent', 'pr recent']);
  },
);
