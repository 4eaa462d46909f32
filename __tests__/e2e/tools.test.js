import path from 'node:path';
import { expect, test } from '@jest/globals';
import { snapshot } from '../support/fixtures.js';
import { V126 } from '../support/pins.js';
import { moduleVersion, toolchainFiles, toolchainProxy, under, zip } from '../support/releases.js';
import { goMod, said } from '../support/runner.js';
import { line, printing, requiring, stumble, toolJob } from '../support/tools.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`) };

test.concurrent(
  "the command builds go.mod's tools and packages, past a proxy that stumbles",
  async () => {
    const job = await toolJob({
      ...requiring('two', { dir: 'm', lines: `go ${V126}\ntool example.com/two/cmd/two` }),
      'm/cmd/own/main.go': printing('own'),
    });
    stumble(job, 'drop', 'drop', 500);
    const before = snapshot(job.workspace);
    const env = { GOBIN: path.join(job.root, 'bin'), GOOS: 'plan9', GOFLAGS: '-mod=vendor' };
    const { status, stderr } = await job.cli(
      ['install', '-C', 'm', '--tools=tool', '--tools=./cmd/own'],
      { env },
    );
    expect([stderr, status]).toEqual([expect.stringContaining('trying again in 2 s'), 0]);
    expect(await job.sh('../bin/two; ../bin/own')).toBe('two v1.0.0\nown\n');
    expect(snapshot(job.workspace)).toEqual(before);
  },
);

test.concurrent(
  '-C, -tags and -modfile work beside a go.work that leaves the tools out',
  async () => {
    const using = (name, dir, go = V126) =>
      requiring(name, { dir, lines: `go ${go}\ntool example.com/${name}/cmd/${name}` });
    const two = using('two', '.');
    const job = await toolJob({
      ...MODULE,
      'go.work': `go ${V126}\nuse .\n`,
      'cmd/own/main.go': printing('own'),
      'vendor/modules.txt': '',
      'two.mod': two['./go.mod'],
      'two.sum': two['./go.sum'],
      ...using('modern', 'my tools', '1.27.0'),
    });
    const before = snapshot(job.workspace);
    const tools = [
      `-tags=extra ${line('one')}`,
      '-modfile=two.mod -tags extra tool',
      '-C "my tools" tool',
      '-C "my tools" example.com/m/cmd/own', // Only the workspace has this one.
    ].join('\n');
    expect((await job.uses({ tools })).errors).toEqual([]);
    expect(await job.sh('one; two; modern; own')).toBe(
      'extra one v1.0.0\nextra two v1.0.0\nmodern v1.0.0\nown\n',
    );
    expect(snapshot(job.workspace)).toEqual(before);
  },
);

test.concurrent("every wrong line is named, with Go's reason", async () => {
  const reasons = {
    [line('one', 'v9.0.0')]: /404 Not Found\nA module or version is missing/,
    'example.com/two@v1.0.0': /package example.com\/two is not a main package/,
    [line('future')]: /it needs go >= 1.99.0. No such release is listed/,
    tool: /go.mod has no tool lines/,
    './nope': /directory not found/,
    '-C nope tool': /there is no directory nope/,
  };
  const job = await toolJob(MODULE);
  const { status, errors } = await job.uses({ tools: Object.keys(reasons).join('\n') });
  const [, ...parts] = said(errors).split(/^tools: cannot install /m);
  expect([status, parts.length]).toEqual([1, 6]);
  for (const [name, reason] of Object.entries(reasons)) {
    expect(parts.find((part) => part.startsWith(`"${name}": `))).toMatch(reason);
  }
});

test.concurrent.each([
  [line('none', 'latest'), {}, /none\/cmd\/none\/@v\/list: 404 Not Found/],
  ['.', {}, /it names no main package/],
  ['tool', { GITHUB_EVENT_NAME: 'pull_request_target' }, /not safe on pull_request_target/],
  [`${line('one')}\n${line('one', 'v1.1.0')}`, {}, /also installs one\b/],
])('%j fails the step', async (tools, env, message) => {
  const job = await toolJob({ ...MODULE, 'a.go': 'package m\n' }, env);
  const { status, errors } = await job.uses({ tools });
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
});

test.concurrent('two tool lines that end in the same name are both named', async () => {
  const job = await toolJob({
    'go.mod': goMod(`go ${V126}\ntool example.com/m/a/gen\ntool example.com/m/b/gen/v2`),
    'a/gen/main.go': printing('a'),
    'b/gen/v2/main.go': printing('b'),
  });
  const { status, errors } = await job.uses({ tools: 'tool' });
  const message = /m\/a\/gen and example.com\/m\/b\/gen\/v2 would both be installed as gen\b/;
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
});

test.concurrent("a tool's newer Go is verified", async () => {
  const { files, gosumdb, handler } = toolchainProxy(['go1.99.1']);
  const version = moduleVersion('go1.99.1');
  const altered = { ...toolchainFiles('go1.99.1'), extra: '' };
  files.set(
    `/golang.org/toolchain/@v/${version}.zip`,
    zip(under(`golang.org/toolchain@${version}/`, altered)),
  );
  const job = await toolJob(MODULE, {
    GOSUMDB: gosumdb,
    GONOSUMDB: 'example.com',
  });
  job.proxy.intercept = handler;
  const { errors } = await job.uses({ tools: line('future') });
  expect(said(errors)).toMatch(/needs go >= 1.99.0. Verification of go1.99.1 .* failed/);
});
