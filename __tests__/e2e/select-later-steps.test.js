// What later steps of the job see.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { scratch, writeFiles } from '../support/fixtures.js';
import { which } from '../support/machine.js';
import { GO126, V126, V127 } from '../support/pins.js';
import { CONFIG_DIR, goJob, said } from '../support/runner.js';
import { arrange, BOTH, mod, work } from '../support/select.js';

test.concurrent("a second use still sees the job's own setting", async () => {
  const job = await arrange(BOTH, { GOTOOLCHAIN: 'go1.26.0+auto' });
  await job.uses({ 'go-version': '1.24.3' });
  expect((await job.uses()).outputs.toolchain).toBe('go1.26.0');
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

const NAMED = { 'go-version-file': 'go.mod' };
const places = (notes) => notes.map(({ file, line }) => `${file}:${line}`);

test.concurrent(
  'the warning for a go.work that needs a newer Go is true, and its advice works',
  async () => {
    const files = { ...mod(`go ${V126}`), ...work(`\ngo ${V127}\nuse .`), 'a.go': 'package m\n' };
    const attempt = async (inputs, env) => {
      const job = await goJob(files, env);
      const { warnings } = await job.uses(inputs);
      const { status } = await job.exec(which('sh'), ['-c', 'go list .']);
      return { status, warnings: places(warnings), message: said(warnings) };
    };
    expect(await attempt(NAMED)).toEqual({
      status: 1,
      warnings: ['go.work:2'],
      message: `go.work requires go >= ${V127}, so ${GO126} cannot build it. The go command reads go.work, whatever go-version-file says. Set go-version-file to go.work, or set GOWORK=off.`,
    });
    const quiet = { status: 0, warnings: [], message: '' };
    expect(await attempt({ 'go-version-file': 'go.work' })).toEqual(quiet);
    expect(await attempt(NAMED, { GOWORK: 'off' })).toEqual(quiet);
  },
);

test.concurrent.each([
  [{}, {}, undefined],
  [{ 'go-version': '1.24.3' }, {}, 'local'],
  [{}, { GOTOOLCHAIN: 'go1.24.3+auto' }, 'auto'],
])('with %j and %j, the GOTOOLCHAIN that is exported is %s', async (inputs, env, setting) => {
  const job = await arrange(BOTH, env);
  const { outputs, exported } = await job.uses(inputs);
  expect(exported.GOTOOLCHAIN).toBe(setting);
  expect(await job.sh('go version')).toContain(` ${outputs.toolchain} `);
});

test.concurrent.each([
  ['while it selects', { 'go-version': '1.24.3', outdated: 'fail' }, /out of support/],
  ['while it installs', { gotoolchain: 'path' }, /cannot find "go1.25.0" in PATH/],
])('a step that fails %s exports no GOTOOLCHAIN', async (_, inputs, message) => {
  const { status, errors, exported } = await (await arrange(BOTH)).uses(inputs);
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
  expect(exported).not.toHaveProperty('GOTOOLCHAIN');
});
