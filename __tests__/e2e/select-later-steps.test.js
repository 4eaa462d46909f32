// What later steps of the job see.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { scratch, writeFiles } from '../support/fixtures.js';
import { GO126, V126 } from '../support/pins.js';
import { CONFIG_DIR, goJob } from '../support/runner.js';
import { arrange, BOTH, mod } from '../support/select.js';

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
