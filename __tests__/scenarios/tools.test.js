// The tools and download-modules inputs.

import { expect, test } from '@jest/globals';
import { EXE } from '../support/machine.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { goMod } from '../support/runner.js';
import { line, requiring, stumble, toolJob } from '../support/tools.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`) };

test.concurrent(
  "builds for the runner, with a newer Go only where the job's is too old",
  async () => {
    const env = {
      GOTOOLCHAIN: 'local',
      GOOS: 'plan9',
      GOARCH: 'arm',
      GOFLAGS: '-mod=vendor -race',
    };
    const job = await toolJob(MODULE);
    const tools = `${line('one', 'latest')}\n${line('modern')}`;
    const { errors, log } = await job.uses({ 'go-version': V126, tools }, { env });
    expect(errors).toEqual([]);
    expect(log).toContain(`Resolved ${line('one', 'latest')} to ${line('one', 'v1.1.0')}`);
    expect(log).toMatch(
      new RegExp(String.raw`^Installed one\b.*: built with ${GO126}, the job's Go$`, 'm'),
    );
    expect(log).toMatch(
      new RegExp(
        String.raw`^Installed modern\b.*: built with ${GO127}, since it needs go >= 1.27.0 and the job has ${GO126}$`,
        'm',
      ),
    );
    expect(await job.sh('one; modern')).toBe('one v1.1.0\nmodern v1.0.0\n');
    expect(await job.sh(`go env GOVERSION; cd ~/go/bin; go version one${EXE} modern${EXE}`)).toBe(
      `${GO126}\none${EXE}: ${GO126}\nmodern${EXE}: ${GO127}\n`,
    );
  },
);

const DOWNLOAD = { 'download-modules': true };
const OFFLINE = { env: { GOPROXY: 'off' } };

test.concurrent(
  'download-modules gets past a proxy that stumbles, so that later steps need none',
  async () => {
    const job = await toolJob(requiring('one'));
    stumble(job, 503, 'half', 429);
    const { status, log } = await job.uses(DOWNLOAD);
    expect([status, log.match(/again in \d+ s/g)]).toEqual([
      0,
      [1, 2, 4].map((n) => `again in ${n} s`),
    ]);
    await job.sh('go list -deps ./...', OFFLINE);
  },
);
