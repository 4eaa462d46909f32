// The scripts that our own workflows run.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fixtures, ROOT } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126, PINNED, XTOOLS } from '../support/pins.js';
import { moduleProxy, releaseList } from '../support/releases.js';
import { GIT, Job, NODE } from '../support/runner.js';
import { serve } from '../support/server.js';

const script = (job, name, ...args) => job.exec(NODE, [path.join(ROOT, 'scripts', name), ...args]);

async function stale(handler) {
  const job = await Job.create({}, { GOPROXY: (await serve(handler)).url, GOSUMDB: 'off' });
  job.paths.push(path.join(fixtures().goroots[GO126], 'bin'));
  return script(job, 'stale.js');
}

test.concurrent.each([
  ['older releases and prereleases', ['go1.25.99', 'go1.99rc1'], ['v0.9.0', 'v0.999.0-pre'], []],
  ['a patch', ['go1.26.100', 'go1.26.99'], [], [`go1.26.100, and the table has ${GO126}.`]],
  ['a new Go', ['go1.99.0'], [], [`go1.99.0, and the table has ${PINNED.at(-1)}.`]],
  ['a new x/tools', [], ['v0.100.0'], [`v0.100.0, and the table has ${XTOOLS}.`]],
])('stale.js, given %s', async (_, toolchains, versions, expected) => {
  const files = { 'go.mod': 'module golang.org/x/tools\n' };
  const ids = [XTOOLS, ...versions].map((version) => [`golang.org/x/tools@${version}`, files]);
  const [go, tools] = [
    releaseList([...PINNED, ...toolchains]),
    moduleProxy(Object.fromEntries(ids)),
  ];
  const { status, stdout, stderr } = await stale(
    (request) => go(request) ?? tools.handler(request),
  );
  const newer = stdout.match(/(?<=has released ).*/g) ?? [];
  expect([stderr, newer, status]).toEqual(['', expected, expected.length]);
});

test.concurrent.each([
  ['is down', () => 503],
  ['lists nothing', () => ''],
])('stale.js fails if the proxy %s', async (_, handler) => {
  const stderr = expect.stringContaining('Cannot list the releases');
  expect(await stale(handler)).toMatchObject({ status: 2, stderr });
});

test.concurrent('major-tag.js moves the major tag only forwards', async () => {
  const job = await Job.create();
  await job.sh('git init -q && git init -q --bare ../origin && git remote add origin ../origin');
  async function publish(version, tag = `v${version}`) {
    job.write({ 'package.json': JSON.stringify({ version }) });
    await job.sh(`git add . && ${GIT} commit -qm ${version}`);
    const { status } = await script(job, 'major-tag.js', tag);
    return [status, JSON.parse(await job.sh('git -C ../origin show v1:package.json')).version];
  }
  expect(await publish('1.9.0')).toEqual([0, '1.9.0']);
  expect(await publish('1.10.0')).toEqual([0, '1.10.0']);
  expect(await publish('1.9.1')).toEqual([0, '1.10.0']);
  expect(await publish('2.0.0')).toEqual([0, '1.10.0']);
  expect(await publish('1.11.0', 'v1.12.0')).toEqual([1, '1.10.0']);
});

needs('posix').test.concurrent('release.js publishes a version once, from one commit', async () => {
  const job = await Job.create();
  await job.sh('git init -q && git init -q --bare ../origin && git remote add origin ../origin');
  const gh = 'if [ "$2" = view ]; then test -f ~/"$3"; else echo "$*" >~/"$3"; echo created; fi';
  fs.writeFileSync(path.join(job.tools, 'gh'), `#!/bin/sh\n${gh}\n`, { mode: 0o755 });
  job.paths.push(job.tools);
  const commit = (version, subject) => {
    job.write({ 'package.json': JSON.stringify({ version }) });
    return job.sh(`git add . && ${GIT} commit --allow-empty -qm ${subject}`);
  };
  async function release() {
    const { status, stdout } = await script(job, 'release.js');
    const tags = await job.sh("git -C ../origin tag --format='%(refname:short) %(subject)'");
    return [status, stdout.includes('created'), tags];
  }
  const first = 'v1 first\nv1.0.0 first\n';
  await commit('1.0.0', 'first');
  expect(await release()).toEqual([0, true, first]);
  expect(await release()).toEqual([0, false, first]);
  await commit('1.0.0', 'second');
  expect(await release()).toEqual([1, false, first]);
  await commit('1.1.0-rc.1', 'third');
  expect(await release()).toEqual([0, true, `${first}v1.1.0-rc.1 third\n`]);
  expect(job.read('../home/v1.1.0-rc.1')).toContain('--prerelease');
});
