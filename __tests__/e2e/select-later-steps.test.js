// What later steps of the job see.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { scratch, writeFiles } from '../support/fixtures.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { arrange, BOTH, mod } from '../support/select.js';
import { CONFIG_DIR, goJob } from '../support/runner.js';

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

test.concurrent("a second use still sees the job's own setting", async () => {
  const job = await arrange(BOTH, { GOTOOLCHAIN: 'go1.26.0+auto' });
  await job.uses({ 'go-version': '1.24.3' });
  expect((await job.uses()).outputs.toolchain).toBe('go1.26.0');
});

test.concurrent('the real go runs a matrix leg, whatever go.mod says', async () => {
  const job = await goJob(mod(`go 1.26.0\ntoolchain ${GO127}`), {
    GOTOOLCHAIN: 'auto',
    GOROOT: '/stale',
  });
  const { outputs } = await job.uses({ 'go-version': V126 });
  expect(await job.sh('go env GOVERSION GOROOT')).toBe(`${GO126}\n${outputs.goroot}\n`);
});

test.concurrent('settings that are meant for another Go do not stop the step', async () => {
  const job = await goJob(mod(`go ${V126}`), { GOEXPERIMENT: 'future', GOFLAGS: '-future' });
  expect((await job.uses()).outputs.toolchain).toBe(GO126);
});

test.concurrent('GOBIN, else the first of GOPATH, is on PATH behind the toolchain', async () => {
  const job = await arrange(mod('go 1.25.8'), { GOPATH: scratch() + path.delimiter + scratch() });
  const { outputs } = await job.uses();
  expect(job.paths).toEqual(
    [outputs.goroot, outputs.gopath.split(path.delimiter)[0]].map((dir) => path.join(dir, 'bin')),
  );
  writeFiles(job.home, { [`${CONFIG_DIR}/go/env`]: `GOBIN=${job.home}/tools\n` });
  await job.uses();
  expect(job.paths[1]).toBe(`${job.home}/tools`);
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
