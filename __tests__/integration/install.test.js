// Installing tools and modules, and toolchains from a mirror.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { command } from '../support/call.js';
import { snapshot } from '../support/fixtures.js';
import { expectInstalled, mirrored, NAME } from '../support/install.js';
import { GO126, V126, V127 } from '../support/pins.js';
import { goMod, said } from '../support/runner.js';
import { setUp } from '../support/stages.js';
import { line, printing, requiring, toolJob, zipsAsked } from '../support/tools.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`) };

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
    expect((await setUp(job, { tools })).errors).toEqual([]);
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
  const { status, errors } = await setUp(job, { tools: Object.keys(reasons).join('\n') });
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
  const { status, errors } = await setUp(job, { tools });
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
});

test.concurrent('two tool lines that end in the same name are both named', async () => {
  const job = await toolJob({
    'go.mod': goMod(`go ${V126}\ntool example.com/m/a/gen\ntool example.com/m/b/gen/v2`),
    'a/gen/main.go': printing('a'),
    'b/gen/v2/main.go': printing('b'),
  });
  const { status, errors } = await setUp(job, { tools: 'tool' });
  const message = /m\/a\/gen and example.com\/m\/b\/gen\/v2 would both be installed as gen\b/;
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
});

test.concurrent('download-modules does not try again after a checksum mismatch', async () => {
  const job = await toolJob(requiring('one'));
  job.write({ 'go.sum': job.read('go.sum').replace(/h1:.{4}/, 'h1:AAAA') });
  const { status, stderr } = await command(job, ['install', '--download-modules']);
  expect([status, zipsAsked(job.proxy)]).toEqual([2, ['one@v1.0.0']]);
  expect(stderr).toMatch(/--download-modules failed[^]*A checksum does not match/);
});

const DOWNLOAD = { 'download-modules': true };

test.concurrent(
  'download-modules serves modules and workspaces of any Go, and changes no file',
  async () => {
    const job = await toolJob({
      // With no sums, and a go line that its dependency would raise.
      ...requiring('one', { lines: `go 1.21.0\ntoolchain ${GO126}` }),
      'go.sum': '',
      ...requiring('modern', { dir: 'new', lines: `go ${V127}` }),
      'work/go.work': `go ${V126}\nuse ./member\n`,
      ...requiring('two', { dir: 'work/member' }),
      'work/member/go.sum': '',
      ...requiring('one', { dir: 'vendored', version: 'v1.1.0' }),
      'vendored/vendor/modules.txt': '# example.com/one v1.1.0\n',
      'broken/go.mod': goMod('go 1.x'),
    });
    const before = snapshot(job.workspace);
    const { errors, warnings } = await setUp(job, DOWNLOAD, {
      env: { GOFLAGS: '-mod=vendor -tags=x' },
    });
    expect([errors, zipsAsked(job.proxy).sort()]).toEqual([
      [],
      ['modern@v1.0.0', 'one@v1.0.0', 'two@v1.0.0'],
    ]);
    expect(said(warnings)).toMatch(/^download-modules skips broken\/go.mod:3: invalid go version/);
    expect(snapshot(job.workspace)).toEqual(before);
  },
);

test.concurrent.each([
  ['1.25', '1.25.3'],
  ['1.25.3-1', '1.25.3-1'],
])('without a listing, %s goes into the file name as given', async (version, folder) => {
  const { job, files } = await mirrored([NAME], { listing: false });
  for (const [name, data] of [...files]) files.set(name.replace(NAME, `go${version}`), data);
  const step = await setUp(job, { 'go-version': version });
  await expectInstalled(job, step);
  expect([step.outputs.goroot, step.warnings]).toEqual([
    expect.stringContaining(path.sep + folder + path.sep),
    [],
  ]);
});
