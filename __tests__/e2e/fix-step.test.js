// The gate as a step: its inputs and environment, and what it tells the runner.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { EXAMPLE, exampleJob } from '../support/fixtool.js';
import { fixtures, snapshot } from '../support/fixtures.js';
import { fix, gate, MOD, wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO127, V126, V127 } from '../support/pins.js';
import { goJob, goMod, JOB_TOKEN, said } from '../support/runner.js';
import { FILE } from '../support/settings.js';

test.concurrent('comments turn findings off for the count, the patch and --write', async () => {
  const text = [
    'package m',
    'var A interface{} //nolint:errcheck,modernize // on the line',
    '//nolint:modernize\nfunc F(n int) {\n\tfor i := 0; i < n; i++ {\n\t\tvar _ interface{}\n\t}\n}',
    '//lint:ignore any it is public\nvar B interface{}',
    '//lint:ignore rangeint another analyzer\nvar C interface{}',
    'var D interface{} = "//nolint"\n',
  ].join('\n\n');
  const files = { 'a.go': text, 'b.go': `//lint:file-ignore any copied\n\n${old('m', 'E')}` };
  const job = await goJob({ ...MOD, ...files });
  const step = await gate(job);
  expect([step.outputs['fix-count'], step.summary]).toEqual([
    '2',
    expect.stringContaining('Comments ignore 5 findings'),
  ]);
  expect(await fix(job, '--write')).toMatchObject({ result: 'clean', 'ignored-count': 5 });
  expect(snapshot(job.workspace)).toEqual({
    ...MOD,
    ...files,
    'a.go': text.replace(/(?<=var [CD] )interface\{\}/g, 'any'),
  });
});

test.concurrent('under warn, a Go that is unavailable is an error that passes', async () => {
  const step = await gate(await goJob({ ...MOD, 'a.go': old('m') }), {
    'fix-check': 'warn',
    'fix-go-version': 'stable',
  });
  expect([step.status, step.outputs['fix-result']]).toEqual([0, 'error']);
});

needs('posix').test.concurrent('go fix runs once for clean code, and sees no token', async () => {
  const env = { ACTIONS_RUNTIME_TOKEN: 'runtime-secret', GH_TOKEN: JOB_TOKEN };
  const job = await goJob({ ...MOD, 'a.go': modern('m') }, env);
  const calls = wrapGo(job);
  expect((await gate(job, { token: 'mirror-secret' })).outputs['fix-result']).toBe('clean');
  expect(calls().map(([, verb]) => verb)).toEqual(['version', 'list', 'fix']);
  expect(job.read('../env')).toContain('GOTOOLCHAIN=local');
  expect(job.read('../env')).not.toMatch(new RegExp(`secret|${JOB_TOKEN}|GITHUB_ENV|INPUT_`));
});

test.concurrent(
  'nested modules, workspace members and those left out are all covered',
  async () => {
    const module = (dir, go = '1.26.0') => ({
      [`${dir}/go.mod`]: goMod(`go ${go}`, `example.com/${dir.replace('_', '')}`),
      [`${dir}/x.go`]: old('x'),
    });
    const files = {
      'go.work': 'go 1.26.0\n\nuse (\n\t.\n\t./member\n\t./_tools\n)\n',
      ...MOD,
      'root.go': 'package m\n\nimport x "example.com/member"\n\nvar X = x.X\n',
      ...module('member'),
      ...module('_tools'),
      ...module('out'),
      ...module('out/newer', '1.27.0'),
      ...module('ancient', '1.17'),
    };
    const job = await goJob(files);
    const step = await gate(job);
    expect(JSON.parse(step.outputs['fix-files'])).toEqual([
      '_tools/x.go',
      'member/x.go',
      'out/newer/x.go',
      'out/x.go',
    ]);
    expect(step.log).toContain('Checked 6 modules');
    const newer = await gate(job, { 'fix-packages': './out/newer' });
    expect(newer.log).toMatch(
      new RegExp(
        String.raw`GOTOOLCHAIN=.?${GO127}\S* \S*GOWORK=.?off\S* \S+ \S+ go -C out/newer fix -diff ./...`,
      ),
    );
    expect(job.paths.join()).not.toContain(V127);
    expect(snapshot(job.workspace)).toEqual(files);

    const only = async (...args) =>
      (await fix(job, `--fix-go-version=${V127}`, ...args))['fix-files'];
    expect(await only('--packages=./out/...')).toEqual(['out/newer/x.go', 'out/x.go']);
    expect(await only('--packages=example.com/member')).toEqual(['member/x.go']);
    expect(await only('-C', 'member')).toEqual(['member/x.go']);
  },
);

test.concurrent(
  "the step's environment is the default, and an empty target is skipped",
  async () => {
    const job = await goJob({ ...MOD, 'a_plan9.go': old('m') });
    const leg = await gate(job, {}, { env: { GOOS: 'plan9', GOARCH: 'arm' } });
    expect(leg.outputs).toMatchObject({
      'fix-count': '1',
      targets: '[{"goos":"plan9","goarch":"arm"}]',
    });
    const many = await gate(job, { 'fix-targets': 'linux/amd64,\nplan9/386' });
    expect([many.outputs['fix-result'], many.log]).toEqual([
      'findings',
      expect.stringContaining('Skipped linux/amd64'),
    ]);
  },
);

test.concurrent.each(['pull_request_target', 'workflow_run'])(
  'fix-tool is refused on %s',
  async (event) => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    job.event(event, {});
    const step = await gate(job, { 'fix-tool': './fixer', 'fix-check': 'warn' });
    expect([step.status, said(step.errors)]).toEqual([
      1,
      expect.stringContaining(`not safe on ${event}`),
    ]);
  },
);

test.concurrent('false wins over the settings file, as an input and as a flag', async () => {
  const job = await goJob({
    ...MOD,
    'a.go': old('m'),
    '.github/gotoolchain.yaml': 'fix-only-new: true',
  });
  await job.sh(
    'git init -q; git add .; git -c user.name=a -c user.email=a@example.com commit -qm a',
  );
  const head = (await job.sh('git rev-parse HEAD')).trim();
  job.event('push', { before: head, after: head });
  const results = [
    (await gate(job)).outputs['fix-result'],
    (await gate(job, { 'fix-only-new': false })).outputs['fix-result'],
    (await fix(job, '--no-only-new')).result,
  ];
  expect(results).toEqual(['clean', 'findings', 'findings']);
});

test.concurrent('a job without the gate does not read the settings file', async () => {
  const job = await goJob({ ...MOD, [FILE]: '\nfix-tag: a' });
  expect((await job.uses({ 'go-version': V126 })).status).toBe(0);
  expect((await gate(job)).errors).toMatchObject([
    { file: FILE, line: '2', message: expect.stringContaining('Did you mean fix-tags?') },
  ]);
});

needs('posix').test.concurrent(
  'a settings file that is a link out of the checkout is not quoted',
  async () => {
    const job = await goJob({ ...MOD, '.github/keep': '', '../private': 'hidden: 1' });
    fs.symlinkSync(path.join(job.root, 'private'), path.join(job.workspace, FILE));
    expect(said((await gate(job)).errors)).toBe(
      `${FILE} is a link that leads out of the checkout. Make it a file.`,
    );
  },
);

test('fix-tool works with names, comments, the baseline, --write and printed commands', async () => {
  const job = await exampleJob({
    'b.go': 'package config\n\n//lint:ignore octal as in chmod\nconst B = 0755\n',
  });
  const check = (...args) => fix(job, '--tool=fixer', '.', ...args);
  await check('--analyzers=-octal', '--baseline=b.json', '--update-baseline');
  const step = await gate(job, {
    'fix-tool': 'fixer',
    'fix-packages': '.',
    'fix-baseline': 'b.json',
  });
  expect([step.outputs['fix-count'], step.log]).toEqual([
    '1',
    expect.stringMatching(/fix --write .*--tool=fixer/),
  ]);
  expect((await check('--baseline=b.json', '--write')).result).toBe('clean');
  expect(job.read('config.go')).toBe(EXAMPLE['config.go'].replace('0644', '0o644'));
});

test('fix-tool says what to do if the temporary directory has a space, which Go cannot handle', async () => {
  const job = await goJob(EXAMPLE, { GOMODCACHE: fixtures().gomodcache });
  expect((await fix(job, '--tool=fixer', '.')).errors).toMatchObject([
    { message: expect.stringContaining('from a path with a space') },
  ]);
});
