// Which Go a job gets: the repository decides, and later steps run the Go that was reported.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { GO126, GO127, V126 } from '../support/pins.js';
import { goJob, Job, said } from '../support/runner.js';
import { arrange, BOTH, mod } from '../support/select.js';

test.concurrent('select prints the name, and the reason apart, with no request', async () => {
  const job = await arrange(mod('go 1.24.3', 'sub/go.mod'));
  const { status, stdout, stderr } = await job.cli(['select', '-C', 'sub']);
  expect([status, stdout, job.proxy.requests]).toEqual([0, 'go1.24.3\n', []]);
  expect(stderr).toContain('sub/go.mod:3 says "go 1.24.3"');
  expect(JSON.parse((await job.cli(['select', '--json', '--go-version=go1.25'])).stdout)).toEqual({
    'go-version': '1.25.0',
    toolchain: 'go1.25.0',
    reason: 'go-version is go1.25',
    'language-version': '1.24',
  });
});

test.concurrent('a second use is not swayed by the first', async () => {
  const job = await arrange(BOTH);
  const use = async (inputs) => (await job.uses(inputs)).outputs.toolchain;
  expect(await use({ 'go-version': '1.26.0' })).toBe('go1.26.0');
  expect([await use({ 'go-version-file': 'go.mod' }), job.env.GOTOOLCHAIN]).toEqual([
    'go1.25.0',
    '',
  ]);
  expect(await use({ gotoolchain: 'local' })).toBe('go1.24.9');
  expect(await use()).toBe('go1.25.0');
  expect(await job.sh('go version')).toContain('go1.25.0');
});

test.concurrent('the real go runs a matrix leg, whatever go.mod says', async () => {
  const job = await goJob(mod(`go 1.26.0\ntoolchain ${GO127}`), {
    GOTOOLCHAIN: 'auto',
    GOROOT: '/stale',
  });
  const { outputs } = await job.uses({ 'go-version': V126 });
  expect(await job.sh('go env GOVERSION GOROOT')).toBe(`${GO126}\n${outputs.goroot}\n`);
});

test.concurrent(
  'the problem matcher takes errors with a position, and can be turned off',
  async () => {
    const job = await arrange(mod('go 1.25.8', 'sub/go.mod'));
    const added = async (inputs) =>
      (await job.uses(inputs)).commands.find(({ command }) => command === 'add-matcher')?.message;
    const [matcher] = JSON.parse(
      fs.readFileSync(await added({ 'working-directory': 'sub' })),
    ).problemMatcher;
    expect(matcher).toMatchObject({
      owner: 'go',
      fromPath: path.join(job.workspace, 'sub', 'go.mod'),
    });
    const match = (line) => new RegExp(matcher.pattern[0].regexp).exec(line)?.slice(1);
    expect(match('a/b.go:3:7: unused (errcheck)')).toEqual([
      'a/b.go',
      '3',
      '7',
      'unused (errcheck)',
    ]);
    expect(match('vet: ./b.go:3:7: undefined: x')[0]).toBe('./b.go');
    expect(match('  D:\\a\\b.go:3:7: x')[0]).toBe('D:\\a\\b.go');
    expect([match('gen.go: done'), match('    a_test.go:13: want 1')]).toEqual([
      undefined,
      undefined,
    ]);
    expect(await added({ 'problem-matcher': false })).toBeUndefined();
  },
);

test.concurrent('refuses to guess with neither a module nor a go', async () => {
  const { status, errors } = await (await Job.create()).uses();
  expect([status, said(errors)]).toEqual([1, expect.stringContaining('actions/checkout')]);
});
