// The upgrade as a step, and under signals.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { loop } from '../support/code.js';
import { scratch, snapshot, writeFiles } from '../support/fixtures.js';
import { HOST } from '../support/gate.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { GO126, GO127 } from '../support/pins.js';
import { goMod, NODE } from '../support/runner.js';
import { arrange, CI, errorf, USES_DEP, workflow } from '../support/upgrade.js';

const PINNED = { ...USES_DEP, '.go-version': '1.16\n' };

needs('posix').test.concurrent("a job's advice applies the new fixes", async () => {
  const { job } = await arrange({ 'api/go.mod': goMod('go 1.20'), 'api/a.go': loop('m') });
  const { log } = await job.uses({ upgrade: '1.24', 'working-directory': 'api' });
  const [, command] = /^go fix now has 1 fix\. Run: node (.* -C api)$/m.exec(log);
  await job.sh(`"${NODE}" ${command}`);
  expect(job.read('api/a.go')).toContain(':= range ');
});

needs('posix').test.concurrent('Ctrl-C during a download leaves the tree as it was', async () => {
  const { job, proxy } = await arrange(PINNED);
  const onStart = (child) => {
    proxy.intercept = ({ path }) =>
      path.includes('deep') && child.kill('SIGINT') ? 404 : undefined;
  };
  const { status } = await job.cli(['upgrade', '1.24'], { onStart });
  expect([status, snapshot(job.workspace)]).toEqual([null, PINNED]);
});

needs('posix').test.concurrent('Ctrl-C after the write loses no failure', async () => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.23.0'), 'a.go': errorf('m') });
  const git = `#!/bin/sh\ncase "$*" in *" commit "*) kill -INT $PPID; sleep 5;; esac\nexec "${which('git')}" "$@"\n`;
  job.paths.push(writeFiles(scratch(), { git }));
  fs.chmodSync(`${job.paths.at(-1)}/git`, 0o755);
  const { status, stderr } = await job.cli(['upgrade', '1.24', '--commit']);
  expect([status, stderr]).toEqual([
    null,
    expect.stringMatching(/Interrupted. Upgraded[^]*a.go:5: non-constant/),
  ]);
});

test.concurrent('the notes have all that a reviewer needs, as plain Markdown', async () => {
  const { job, repo } = await arrange({
    'go.mod': goMod('go 1.26.0'),
    'a.go': loop('m'),
    [CI]: workflow('1.26.0'),
    'README.md': 'Built with go1.26.1.\n',
  });
  const step = await job.uses({ upgrade: 'toolchain', 'fix-check': 'warn', 'fix-write': 'commit' });
  expect(job.read(step.outputs['upgrade-notes-file']).split('\n\n')).toEqual([
    `Upgraded to toolchain ${GO126}, from toolchain go1.26.0. Changed \`go.mod\`.`,
    `${GO126} fixes 1 security advisory of go1.26.0. Release notes: https://go.dev/doc/devel/release#go1.26.minor`,
    'Change these by hand, or they will fail or go on using the old Go:',
    `- \`${CI}:4\`: \`1.26.0\` to \`${GO126.slice(2)}\`, or remove it so that go.mod decides`,
    'For go.mod to decide, actions/setup-go needs `go-version-file: go.mod`.',
    `Checked 1 module with ${GO126} for ${HOST}: the build of the packages, programs and tests, and go vet. No test was run.`,
    'Then `go fix` applied 1 fix:',
    '- `rangeint`: 1',
    '<details><summary>1 line only mentions an older Go</summary>',
    '- `README.md:1`',
    '</details>\n',
  ]);
  expect(step.notices).toMatchObject([{ file: CI, line: '4' }]);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test.concurrent('upgrade-toolchain: stable sets up the newest Go', async () => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.26.0') });
  const { outputs } = await job.uses({ upgrade: 'toolchain', 'upgrade-toolchain': 'stable' });
  expect([outputs.toolchain, outputs['language-version']]).toEqual([GO127, '1.26']);
});
