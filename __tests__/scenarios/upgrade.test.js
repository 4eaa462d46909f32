// One command moves a repository to a newer Go, or names each place where it could not.

import { expect, test } from '@jest/globals';
import { crlf, loop } from '../support/code.js';
import { snapshot } from '../support/fixtures.js';
import { HOST } from '../support/gate.js';
import { GO126, V126 } from '../support/pins.js';
import { goMod, said } from '../support/runner.js';
import { arrange, CI, errorf, go, SUMS, USES_DEP, workflow } from '../support/upgrade.js';

test.concurrent('a library with vendor, a sibling and pins is upgraded in one commit', async () => {
  const { job, repo, goCommand } = await arrange({
    ...USES_DEP,
    'a.go': errorf('m'),
    'old/old.go': go('old', 'func F(a bool) bool { return a || a }'),
    'b.go': loop('m'),
    'a_test.go': go(
      'm',
      'func init() {\n\tfor _, v := range "ab" {\n\t\tdefer func() { panic(v) }()\n\t}\n}',
    ),
    'testdata/user/go.mod': crlf(
      goMod(
        'go 1.16 // why\n\nrequire example.com/m v0.0.0\n\nreplace example.com/m => ../..',
        'user',
      ),
    ),
    'testdata/user/go.sum': SUMS,
    'testdata/user/u.go': go('user', '', '_ "example.com/m"'),
    'testdata/apart/go.mod': goMod('go 1.16'),
    'legacy/go.mod': goMod('go 1.16'),
    'legacy/.go-version': '1.16\n',
    '.github/gotoolchain.yml': 'fix-exclude: [legacy]\n',
    Dockerfile: 'FROM golang:1.16-alpine\nFROM golang:1.16.3-buster\n',
    [CI]: workflow('1.16.x'),
    'README.md': 'Needs Go 1.16.\n',
    notes: '',
  });
  await goCommand('mod', 'vendor');
  repo.commit({
    'vendor/example.com/dep/d.go': `${job.read('vendor/example.com/dep/d.go')}// Patched.\n`,
  });
  repo.write({ notes: 'mine' });

  const first = await job.cli(['upgrade', '1.24', '--commit']);
  expect(first.stdout.split('\n')).toEqual([
    `Upgraded to go 1.24.0 and toolchain ${GO126}, from go 1.16. Changed go.mod, testdata/user/go.mod, ${CI}, Dockerfile and 3 more.`,
    'Release notes: https://go.dev/doc/go1.24',
    'This passed before, and fails with the upgrade:',
    '  a.go:5: non-constant format string in call to fmt.Errorf',
    'Change these by hand, or they will fail or go on using the old Go:',
    `  Dockerfile:2: 1.16.3 to ${V126}, if there is such an image for that OS release (known: bookworm, trixie, alpine3.23, alpine3.24)`,
    `Checked 2 modules with ${GO126} for ${HOST}: the build of the packages, programs and tests, and go vet. No test was run.`,
    'The build or go vet already failed for go.mod, which may hide new failures.',
    'The first failure that is not known to be new is in old/old.go:3: redundant or: a || a',
    'Loop variables change meaning: each iteration gets its own. That can matter in a_test.go:4.',
    "4 GODEBUG defaults change: asynctimerchan, panicnil, winreadlinkvolume, winsymlink. This affects the library's tests. The behavior changes in os, runtime, time, as described at https://go.dev/doc/godebug#history",
    'Modules that import this one now need Go 1.24.0 or later.',
    'go fix now has 1 fix. Run this again with --fix.',
    '1 line only mentions an older Go:',
    '  README.md:1',
    '',
  ]);
  expect(first.status).toBe(1);
  expect(repo.git('log', '-1', '--format=%s')).toBe(`Upgrade to go 1.24.0 and toolchain ${GO126}`);
  expect(repo.git('status', '--porcelain')).toBe('M notes');
  expect(job.read('go.mod')).toContain('example.com/deep v1.0.0 // indirect');
  expect(job.read('testdata/user/go.mod')).toContain(
    crlf(`go 1.24.0 // why\n\ntoolchain ${GO126}\n`),
  );
  expect(job.read('Dockerfile')).toBe('FROM golang:1.26-alpine\nFROM golang:1.16.3-buster\n');
  expect(job.read(CI)).toBe(workflow('1.26.x'));
  expect(job.read('vendor/example.com/dep/d.go')).toContain('// Patched.');
  await goCommand('mod', 'tidy', '-diff');
  await goCommand('build', './...');
  await goCommand('-C', 'testdata/user', 'build', './...');

  const after = snapshot(job.workspace);
  const second = await job.cli(['upgrade', '1.24', '--json']);
  expect(JSON.parse(second.stdout)).toMatchObject({ 'upgrade-result': 'unchanged', files: [] });
  expect([second.status, snapshot(job.workspace)]).toEqual([0, after]);
});

test.concurrent('a job commits, leaves workflows alone, and sets up the new Go', async () => {
  const { job, repo } = await arrange({
    'go.mod': goMod(`go 1.23.0\n\ntoolchain ${GO126}`),
    'a.go': errorf('m'),
    [CI]: workflow('1.23'),
  });
  const step = await job.uses({ upgrade: '1.24' });
  expect([step.status, step.warnings]).toMatchObject([0, [{ file: 'a.go', line: '5' }]]);
  expect(step.outputs).toMatchObject({ 'upgrade-result': 'broken', 'language-version': '1.24' });
  expect(job.read(step.outputs['upgrade-notes-file'])).toContain(
    `- \`${CI}:4\`: \`1.23\` to \`1.26\`, or remove it so that go.mod decides. A job's token`,
  );
  expect(repo.git('show', '--format=', '--name-only') + repo.git('status', '--porcelain')).toBe(
    'go.mod',
  );

  const both = await job.uses({ upgrade: 'stable', 'go-version': '1.26' });
  expect([both.status, said(both.errors)]).toEqual([
    1,
    expect.stringMatching(/^upgrade and go-version/),
  ]);
});
