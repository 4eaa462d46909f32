import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fixtures, GOARCH, GOOS, ROOT } from '../support/fixtures.js';
import { GO127, V127 } from '../support/pins.js';
import { goJob, goMod, Job, said } from '../support/runner.js';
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

test.concurrent("the README's first command shows the example's findings and exits 0", async () => {
  const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
  const [, command] = /^node dist\/cli\/index\.js (.*?)(?: +#.*)?$/m.exec(readme);
  const job = await goJob();
  const { status, stdout } = await job.cli(command.split(' '), { cwd: ROOT });
  expect(status).toBe(0);
  expect(stdout).toContain('[rangeint]');
  // The README's sample is this output.
  for (const line of stdout.split('\n').filter((text) => text.includes('] '))) {
    if (line.startsWith('examples/')) expect(readme).toContain(line);
  }
});
