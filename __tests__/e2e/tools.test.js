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
