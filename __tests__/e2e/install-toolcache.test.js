// The tool cache holds a whole, verified toolchain or none, whatever happens to a step.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { GOOS, writeFiles } from '../support/fixtures.js';
import {
  arrange,
  expectInstalled,
  expectRefused,
  MODULE,
  NAME,
  VERSION,
  ZIP,
} from '../support/install.js';
import { needs } from '../support/needs.js';
import * as releases from '../support/releases.js';
import { Job, said } from '../support/runner.js';
import { half } from '../support/server.js';

test.concurrent('four jobs at once end with one whole toolchain', async () => {
  const { job } = await arrange();
  const jobs = await Promise.all([1, 2, 3, 4].map(() => Job.create(MODULE, { ...job.env })));
  const steps = await Promise.all(jobs.map((other) => other.uses()));
  for (const [i, step] of steps.entries()) await expectInstalled(jobs[i], step);
  expect(fs.readdirSync(path.join(job.tools, 'go'))).toEqual(['1.25.3']);
});

needs('posix').test.concurrent.each(['lookup', '.zip'])(
  'a step killed while it waits for %s leaves nothing to find, and the next succeeds',
  async (stage) => {
    const { job, proxy, files } = await arrange();
    let child;
    proxy.intercept = (request, response) => {
      if (!request.path.includes(stage)) return undefined;
      if (stage === '.zip') half(response, files.get(ZIP), 'hang');
      setTimeout(() => child.kill('SIGKILL'), 700);
      return true;
    };
    const killed = await job.uses({}, { onStart: (started) => (child = started) });
    expect(killed.status).toBeNull();
    const dir = path.join(job.tools, 'go');
    for (const name of fs.readdirSync(dir)) {
      expect(name).toMatch(/^\.staging-/);
      fs.utimesSync(path.join(dir, name), 0, 0);
    }
    proxy.intercept = undefined;
    await expectInstalled(job, await job.uses());
    expect(fs.readdirSync(dir)).toEqual(['1.25.3']);
  },
);

// strace makes a system call fail, or kills the step as it makes that call. It is faster with
// --seccomp-bpf, but then sends no signals.
needs('linux', 'strace').describe.each([
  ['is killed', 'signal=KILL', [], null, /^$/],
  ['finds the disk full', 'error=ENOSPC', ['--seccomp-bpf'], 1, /^ENOSPC.*The disk is full/],
])('a step that %s', (_, fault, flags, status, message) => {
  test.concurrent.each([
    ['before it has verified what it unpacked', 'copy_file_range,sendfile'],
    ['as it publishes the tree', '/^rename'],
    ['as it writes the marker', 'openat', `go/1.25.3/${process.arch}.complete`],
  ])('%s leaves nothing to find, and the next succeeds', async (...[, calls, file]) => {
    const { job } = await arrange();
    const only = file ? ['-P', path.join(job.tools, file)] : [];
    const inject = [`-etrace=${calls}`, `-einject=${calls}:${fault}`];
    job.prefix = ['strace', '-fqq', '-o/dev/null', ...flags, ...only, ...inject];
    const broken = await job.uses();
    expect([broken.status, said(broken.errors)]).toEqual([status, expect.stringMatching(message)]);
    job.prefix = [];
    const next = await job.uses();
    await expectInstalled(job, next);
    expect(next.log).toContain('Verified h1:');
  });
});

test.concurrent.each([
  ['a tree without its marker', { [`${process.arch}/bin/go`]: 'half' }],
  ['a marker without its tree', { [`${process.arch}.complete`]: '' }],
  [
    'a marked tree without go',
    { [`${process.arch}.complete`]: '', [`${process.arch}/VERSION`]: '' },
  ],
])('%s is replaced', async (_, debris) => {
  const { job } = await arrange();
  writeFiles(path.join(job.tools, 'go', '1.25.3'), debris);
  await expectInstalled(job, await job.uses());
});

needs('linux', 'prlimit').test.concurrent(
  'a write that fails is explained, and the next run succeeds',
  async () => {
    const big = (entries, prefix) => [...entries, [`${prefix}big`, Buffer.alloc(4 << 20)]];
    const { job } = await arrange({ entriesOf: big });
    job.prefix = ['prlimit', '--fsize=1000000'];
    expectRefused(job, await job.uses(), /^EFBIG: file too large/);
    job.prefix = [];
    await expectInstalled(job, await job.uses());
  },
);

test.concurrent('one that cannot be written to is passed over', async () => {
  const { job } = await arrange();
  writeFiles(job.root, { file: '' });
  const step = await job.uses({}, { env: { RUNNER_TOOL_CACHE: path.join(job.root, 'file') } });
  await expectInstalled(job, step);
  expect(step.outputs.goroot.startsWith(job.temp)).toBe(true);
});

test.concurrent('the module cache is used once the go command has finished with it', async () => {
  const { job, proxy } = await arrange();
  const goroot = path.join(job.home, 'go/pkg/mod/golang.org', `toolchain@${VERSION}`);
  releases.writeToolchain(goroot, NAME);
  writeFiles(goroot, { 'src/go.mod': '' });
  expect([(await job.uses()).outputs.goroot, proxy.requests]).toEqual([goroot, []]);
  fs.rmSync(path.join(goroot, 'src/go.mod'));
  expect((await job.uses()).outputs.goroot).toContain(job.tools);
});

needs('linux').test.concurrent.each([
  ['#!/lib/ld-absent.so\n', /does not run.*ENOENT[^]*Alpine/],
  ['#!/bin/sh\necho go version go1.19 linux/amd64\n', /should hold go1.25.3 .* runs as go1.19/],
])('a go command that is not what it should be is explained', async (script, message) => {
  const job = await Job.create(MODULE);
  writeFiles(releases.writeToolchain(job.toolCacheEntry('1.25.3'), NAME), { 'bin/go': script });
  const { status, errors } = await job.uses();
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
});

needs('posix').test.concurrent.each([
  ['x86', '386', 'x86'],
  ['ARM', 'arm', 'arm'],
  ['ppc64le', 'ppc64le', 'ppc64le'],
])("architecture %s is Go's %s, whatever GOARCH says", async (architecture, goarch, folder) => {
  const { job } = await arrange({ platform: `${GOOS}-${goarch}` });
  const step = await job.uses({ architecture }, { env: { GOARCH: 'wasm' } });
  expect(step.outputs.goroot).toBe(path.join(job.tools, 'go', '1.25.3', folder));
});
