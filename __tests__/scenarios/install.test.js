// Downloading a toolchain. Nothing that is unverified, or that the checkout holds, gets to run.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fixtures, GOARCH, GOOS, writeFiles } from '../support/fixtures.js';
import { arrange, expectInstalled, mirrored, NAME, VERSION } from '../support/install.js';
import { needs } from '../support/needs.js';
import { GO127, V127 } from '../support/pins.js';
import { writeToolchain } from '../support/releases.js';
import { goMod, Job, said } from '../support/runner.js';
import { replay, serve } from '../support/server.js';

test.concurrent(
  `installs the real ${GO127}, builds, tests and gates with it, then needs no network`,
  async () => {
    const proxy = await serve(replay());
    // The path of a GOROOT is no part of the standard library's keys, so what other tests and the
    // fixtures have compiled serves this copy too. A flag such as -trimpath would undo that.
    const env = { GOPROXY: proxy.url, GOCACHE: fixtures().gocache };
    const job = await Job.create(
      {
        'go.mod': goMod(`go 1.27.0\ntoolchain ${GO127}`),
        'main.go':
          'package main\n\nfunc main() { println(answer()) }\n\nfunc answer() int { return 42 }\n',
        'main_test.go':
          'package main\n\nimport "testing"\n\nfunc TestAnswer(*testing.T) { answer() }\n',
        'old/old.go': 'package old\n\nfunc F(interface{}) { println() }\n',
      },
      env,
    );

    const first = await job.uses({ 'fix-check': 'fail', 'fix-packages': './old' });
    const goroot = path.join(job.tools, 'go', V127, process.arch);
    expect(first.outputs).toMatchObject({
      'go-version': V127,
      toolchain: GO127,
      'language-version': '1.27',
      reason: `go.mod:4 says "toolchain ${GO127}"`,
      goroot,
      'fix-result': 'findings',
    });
    expect(first.status).toBe(1);
    expect(first.log).toMatch(new RegExp(`Verified h1:\\S+, in the log of ${fixtures().sumdb}`));
    expect(first.exported).not.toHaveProperty('GOTOOLCHAIN');
    expect(fs.readdirSync(path.dirname(goroot)).sort()).toEqual([
      process.arch,
      `${process.arch}.complete`,
    ]);

    // The tree is the one that the go command makes of the same zip, modes included.
    const listing = (dir) =>
      fs
        .readdirSync(dir, { recursive: true })
        .sort()
        .map((name) => [name, fs.statSync(path.join(dir, name))])
        .map(([name, info]) => `${name} ${info.isFile() && info.size} ${info.mode & 0o100}`);
    expect(listing(goroot)).toEqual(listing(fixtures().goroots[GO127]));

    expect(await job.sh('go version')).toBe(`go version ${GO127} ${GOOS}/${GOARCH}\n`);
    expect(await job.sh('go run .')).toBe('42\n');
    expect(await job.sh('go test -vet=off -cover ./...')).toMatch(
      /coverage: 50.0%[^]*old\s+coverage: 0.0%/,
    );
    const { gopath, gomodcache, gocache } = first.outputs;
    expect(await job.sh('go env GOPATH GOMODCACHE GOCACHE')).toBe(
      `${gopath}\n${gomodcache}\n${gocache}\n`,
    );

    proxy.requests.length = 0;
    await job.sh(`git apply "${first.outputs['fix-patch-file']}"`);
    const second = await job.uses({ 'fix-check': 'fail', 'fix-packages': './old' });
    expect([second.status, second.outputs['fix-result'], said(second.errors)]).toEqual([
      0,
      'clean',
      '',
    ]);
    expect(proxy.requests).toEqual([]);
  },
);

test.concurrent('refuses the real toolchain when one bit of a real tile is wrong', async () => {
  const files = replay();
  const proxy = await serve(async (request) => {
    const data = await files(request);
    if (request.path.includes('/tile/8/1/')) data[5] ^= 1;
    return data;
  });
  const job = await Job.create({ 'go.mod': goMod(`go ${V127}`) }, { GOPROXY: proxy.url });
  const { status, errors } = await job.uses();
  expect([status, said(errors)]).toEqual([1, expect.stringContaining('tiles do not prove')]);
  expect(fs.readdirSync(path.join(job.tools, 'go'))).toEqual([]);
});

needs('posix').test.concurrent(
  'a normal log says what, why, from where and how verified',
  async () => {
    const { job, proxy } = await arrange();
    const step = await job.uses({ cache: false });
    await expectInstalled(job, step);
    expect(step.log.trim().split('\n')).toEqual([
      'Selected go1.25.3: go.mod:3 says "go 1.25.3"',
      expect.stringMatching(/^go1.25.3 is out of support/),
      expect.stringContaining(`Fetched go1.25.3 from ${proxy.url} (`),
      expect.stringMatching(/^Verified h1:\S{44}, in the log of sum.test$/),
    ]);
    const inRoot = (name) => path.join(step.outputs.goroot, name);
    expect(fs.readFileSync(inRoot('src/go.mod'), 'utf8')).toBe('module std\n');
    const modes = ['pkg/tool/compile', 'lib/wasm/go_js_wasm_exec', 'VERSION'];
    expect(modes.map((name) => fs.statSync(inRoot(name)).mode & 0o100)).toEqual([0o100, 0o100, 0]);
  },
);

test.concurrent('a mirror is the only source, and has its own entries', async () => {
  const { job, mirror } = await mirrored(['go1.26.1', NAME]);
  writeToolchain(job.toolCacheEntry('1.25.3'), NAME);
  const step = await job.uses();
  await expectInstalled(job, step);
  expect(step.outputs.goroot).toMatch(/[/\\]go-mirror-\w+[/\\]1.25.3[/\\]/);
  mirror.requests.length = 0;
  expect([(await job.uses()).outputs.goroot, mirror.requests]).toEqual([step.outputs.goroot, []]);
  await expectInstalled(job, await job.uses({ 'go-version': 'stable' }), 'go1.26.1');
});

test.concurrent('a toolchain in a module cache inside the checkout is not used', async () => {
  const { job } = await arrange();
  const goroot = path.join(job.workspace, 'pkg/mod/golang.org', `toolchain@${VERSION}`);
  writeFiles(writeToolchain(goroot, NAME), { 'src/go.mod': '' });
  const step = await job.uses({}, { env: { GOPATH: job.workspace } });
  await expectInstalled(job, step);
  expect(step.outputs.goroot).toBe(path.join(job.tools, 'go', '1.25.3', process.arch));
});
