import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import {
  primed,
  project,
  repack,
  repository,
  user,
  WARM,
  zipsIn,
} from '../support/cache-repository.js';
import { ROOT, scratch } from '../support/fixtures.js';
import { which } from '../support/machine.js';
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

describe('a normal commit runs warm', () => {
  test.concurrent('over version 1 of the protocol', async () => {
    const { run } = await repository('v1');
    expect((await run()).uploaded).toEqual(['build', 'modules']);
    expect(await run()).toMatchObject({ ...WARM, main: { outputs: { 'cache-hit': 'true' } } });
  });

  test.concurrent('over version 2, as a user other than root', async () => {
    const { run, service } = await repository();
    const prepare = asNobody;
    const cold = await run({ prepare });
    expect(cold).toMatchObject({
      compiled: ['One', 'm/one', 'm/two', 'two'],
      uploaded: ['build', 'modules'],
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

  test.concurrent("after a week, when Go's own trim would have emptied the cache", async () => {
    const { run, service } = await primed();
    const then = new Date(Date.now() - 8 * 24 * 3600 * 1000);
    repack(service.saved('build')[0], (dir) => {
      for (const name of fs.readdirSync(dir, { recursive: true })) {
        fs.utimesSync(path.join(dir, name), then, then);
      }
    });
    expect(await run({ script: 'go build ./one; go build -v ./...' })).toMatchObject(WARM);
  });
});
