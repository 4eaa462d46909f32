// Entries as archives, and the programs that pack and unpack them.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import {
  ALL_ENTRIES,
  before,
  patience,
  primed,
  repack,
  repository,
  WARM,
} from '../support/cache-repository.js';
import { scratch } from '../support/fixtures.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { said } from '../support/runner.js';
import { internet } from '../support/server.js';

const { test } = needs('posix'); // For the scripts that stand before tar.

test.concurrent('a damaged entry leaves nothing behind, and is superseded', async () => {
  const { run, service } = await primed();
  // One is cut within its compression, and the other where tar sees nothing wrong.
  const [[build], [downloads]] = [service.saved('build'), service.saved('modules')];
  build.data = build.data.subarray(0, build.data.length >> 1);
  repack(downloads, (dir) => fs.truncateSync(path.join(dir, 'example.com/two/@v/v1.0.0.zip'), 10));
  const { main, downloaded, compiled } = await run({
    script: '[ -z "$(cat "$HOME"/go/pkg/mod/cache/*/*/*/*/* 2>&-)" ]; go build -v ./...',
  });
  expect([main.warnings.length, downloaded.length, compiled.length]).toEqual([2, 2, 4]);
  expect(await run()).toMatchObject(WARM);
});

test.concurrent('a slow tar is not taken for a silent service, even behind a proxy', async () => {
  const { begin, service } = await primed();
  const outside = await internet({ 'proxy.test': service.handler });
  let tunnels = 0;
  outside.refuses = () => tunnels++ === 0;
  const env = { ...outside.env, ...patience(2), ACTIONS_RESULTS_URL: 'https://proxy.test' };
  const main = await (await begin({ env, prepare: before('tar', 'sleep 3') })).uses();
  expect([main.warnings, main.log.match(/cache: hit/g)?.length]).toEqual([[], 2]);
});

test.concurrent("tar inherits no token, and is never the checkout's", async () => {
  const { run } = await repository();
  function prepare(job) {
    before('tar', 'env >> "$HOME/seen"')(job);
    for (const name of ['tar', 'zstd', 'zstdmt']) {
      const script = '#!/bin/sh\necho from the checkout >> "$HOME/seen"\n';
      fs.writeFileSync(path.join(job.workspace, name), script, { mode: 0o755 });
    }
    job.env.PATH = `.:${job.workspace}:${job.env.PATH}`;
  }
  const { job, uploaded } = await run({ prepare });
  const seen = job.read(path.join(job.home, 'seen'));
  expect([uploaded, seen]).toEqual([ALL_ENTRIES, expect.stringContaining('HOME=')]);
  expect(seen).not.toMatch(/secret|ghs_|from the checkout/);
});

// BSD tar stops reading at the end mark, and takes zstd's failure to write the rest for an error.
needs('zstd').test.concurrent(
  'an archive has no more padding than tar gives by default',
  async () => {
    const [{ data }] = (await primed()).service.saved('modules');
    const tar = execFileSync('zstd', ['-d'], { input: data });
    expect(tar.length - tar.findLastIndex(Boolean)).toBeLessThan(12 << 10);
  },
);

needs('linux', 'busybox').test.concurrent("BusyBox's tar gets one warning", async () => {
  const dir = scratch();
  fs.symlinkSync(which('busybox'), path.join(dir, 'tar'));
  const prepare = ({ env }) => (env.PATH = `${dir}:${env.PATH}`);
  for (const { run } of [await repository(), await primed()]) {
    const { main, post } = await run({ prepare });
    expect(said([...main.warnings, ...post.warnings])).toMatch(/^.*needs GNU tar.*apk add tar.*$/);
  }
});

needs('linux', 'zstd').test.concurrent(
  'three restores share two processes, which end with the step',
  async () => {
    const { begin } = await primed();
    const prepare = before('zstd', 'echo $PPID >> "$HOME/seen"');
    const job = await begin({ prepare });
    await job.uses();
    const seen = job.read(path.join(job.home, 'seen')).trim().split('\n');
    expect([seen.length, new Set(seen).size]).toEqual([3, 2]);
    // A process that has ended has no directory, even if nothing reaps it.
    const alive = () => seen.filter((pid) => fs.existsSync(`/proc/${pid}/cwd`));
    for (let tries = 0; tries < 300 && alive().length > 0; tries++) await sleep(100);
    expect(alive()).toEqual([]);
  },
);
