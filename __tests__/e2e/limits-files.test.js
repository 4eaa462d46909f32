// Files, inputs and a program's output that are past their limits.

import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { capped, expectRefusal, HUGE, NAME } from '../support/capped.js';
import { writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { V126 } from '../support/pins.js';
import * as releases from '../support/releases.js';
import { goJob } from '../support/runner.js';

const { test } = needs('linux', 'prlimit');

test.concurrent('the cap holds', async () => {
  const job = await capped();
  const allocate = (bytes) => job.exec(job.node, ['-p', `Buffer.alloc(${bytes}).length`]);
  expect((await allocate(1e6)).stdout).toBe('1000000\n');
  expect((await allocate(1e9)).stderr).toContain('Array buffer allocation failed');
});

const huge = (file) => {
  fs.writeFileSync(file, '');
  fs.truncateSync(file, HUGE);
};
const text = (content) => (file) => fs.writeFileSync(file, content);
const endless = (file) => fs.symlinkSync('/dev/zero', file);
const BASELINE = { 'fix-check': 'fail', 'fix-baseline': 'b.json' };

test.concurrent.each([
  ['go.mod', huge, {}, /go.mod is larger than the limit of 16 MiB/],
  ['go.work', huge, {}, /go.work is larger than the limit of 16 MiB/],
  ['go.mod', text(`go ${'1'.repeat(15e6)}`), {}, /go.mod:1: .* limit of 64 KiB/],
  ['.go-version', huge, { 'go-version-file': '.go-version' }, /limit of 16 MiB/],
  ['.go-version', endless, { 'go-version-file': '.go-version' }, /not a regular file/],
  [
    '.go-version',
    text('1'.repeat(15e6)),
    { 'go-version-file': '.go-version' },
    /is not a Go version/,
  ],
  [
    'mise.toml',
    text(`x = ${'['.repeat(15e6)}`),
    { 'go-version-file': 'mise.toml' },
    /mise.toml:1: .*nested/,
  ],
  ['b.json', huge, BASELINE, /b.json is larger than the limit of 16 MiB/],
  ['unused', text(''), { 'fix-exclude': 'x'.repeat(100_000) }, /the limit is 65,536/],
])('%s made by %p is refused (%#)', async (name, make, inputs, message) => {
  const job = await capped();
  releases.writeToolchain(job.toolCacheEntry(V126), NAME);
  make(path.join(job.workspace, name));
  expectRefusal(await job.uses(inputs), message);
});

test.concurrent('a go command that prints one line without end is stopped', async () => {
  const job = await capped();
  const goroot = releases.writeToolchain(job.toolCacheEntry(V126), NAME);
  const lines = 'x'.repeat(1e7);
  writeFiles(goroot, {
    lines,
    'bin/go': '#!/bin/sh\nwhile cat lines; do :; done\necho > stopped\n',
  });
  expectRefusal(await job.uses(), /go version printed more than 256 MiB/);
  const stopped = () => fs.existsSync(path.join(goroot, 'stopped'));
  for (let waits = 0; waits < 300 && !stopped(); waits++) await sleep(100);
  expect(stopped()).toBe(true);
});

test.concurrent('a build constraint of a million brackets is an error of its file', async () => {
  const job = await capped({}, goJob);
  job.write({ 'b.go': `//go:build ${'('.repeat(1e6)}\n\npackage m\n` });
  const step = await job.uses({ 'fix-check': 'fail' });
  expectRefusal(step, /b\.go: parsing \/\/go:build line: build expression too large/);
});
