// The go fix gate: it tells clean from findings from could-not-check, and a laptop agrees with CI.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { COUNTS, countsOf, FILES } from '../support/baseline.js';
import { loop, modern, old } from '../support/code.js';
import { edit, jobWithTool, says } from '../support/fixtool.js';
import { ROOT, scratch } from '../support/fixtures.js';
import { commandAfter, fix, gate, MOD, THREE_ANALYZERS } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { V126 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { writeToolchain } from '../support/releases.js';
import { GIT, goJob, goMod, JOB_TOKEN, said } from '../support/runner.js';
import { FILE, project } from '../support/settings.js';

test.concurrent("the README's first command shows the example's findings and exits 0", async () => {
  const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
  const [, command] = /^node dist\/cli\/index\.js (.*?)(?: +#.*)?$/m.exec(readme);
  const job = await goJob();
  const { status, stdout } = await job.cli(command.split(' '), { cwd: ROOT });
  expect(status).toBe(0);
  expect(stdout).toContain('[rangeint]');
  // The README's sample is this output.
  for (const line of stdout.split('\n').filter((text) => text.includes('] '))) {
    if (line.startsWith('examples/')) expect(readme).toContain(line);
  }
});

test.concurrent('annotations, patch and SARIF go by the repository, wherever that is', async () => {
  const job = await goJob({
    'repo/svc/go.mod': MOD['go.mod'],
    'repo/svc/a b.go': loop('m'),
    'repo/svc/x_gen.go': old('m'),
  });
  await job.sh(`${GIT} init -q repo`);
  const inputs = {
    'working-directory': 'repo/svc',
    'fix-exclude': 'repo/svc/*_gen.go\nstale/**',
  };
  const step = await gate(job, inputs);
  expect([step.status, step.outputs['fix-files']]).toEqual([1, '["repo/svc/a b.go"]']);
  expect(step.errors[0].message).toBe('go fix: 1 finding in 1 file.');
  expect(step.errors[1]).toMatchObject({
    file: 'svc/a b.go',
    line: '4',
    title: 'go fix: rangeint',
  });
  expect(step.errors[1].message).toContain('+\tfor i := range n {');
  expect(said(step.warnings)).toMatch(/^fix-exclude: "stale\/\*\*" matches no Go file[^\n]*$/);
  expect(step.log).toContain('-\tfor i := 0; i < n; i++ {');

  const sarif = JSON.parse(job.read(step.outputs['fix-sarif-file']));
  const schema = 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  ajv.validate(JSON.parse(fs.readFileSync(path.join(ROOT, schema))), sarif);
  expect(ajv.errors).toBeNull();
  expect(sarif.runs[0].results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'svc/a%20b.go' },
    region: { startLine: 4, startColumn: 6, endLine: 4, endColumn: 24 },
  });
  // Worked out apart from the product, by the definition in unit/fix/output/linehash.test.js.
  expect(sarif.runs[0].results[0].partialFingerprints.primaryLocationLineHash).toBe(
    'fc7f313e4d138cb0:1',
  );
  expect(sarif.runs[0].tool.driver.rules[0].fullDescription.text).toContain('rangeint');

  await job.sh(`git apply "${step.outputs['fix-patch-file']}"`, { cwd: 'repo' });
  expect([job.read('repo/svc/x_gen.go'), (await gate(job, inputs)).status]).toEqual([old('m'), 0]);
});

test.concurrent('warn reports findings and errors, and passes', async () => {
  const job = await goJob({
    ...MOD,
    'a.go': old('m'),
    'bad/b.go': 'package b\n\nvar X int = ""\n',
  });
  const step = await gate(job, { 'fix-check': 'warn' });
  expect([step.status, step.outputs['fix-result'], step.errors]).toEqual([0, 'error', []]);
  expect(step.warnings.map(({ file }) => file)).toEqual([undefined, 'bad/b.go', 'a.go']);
  const [invocation] = JSON.parse(job.read(step.outputs['fix-sarif-file'])).runs[0].invocations;
  expect(invocation).toMatchObject({
    executionSuccessful: true,
    toolExecutionNotifications: [{ level: 'error' }],
  });
});

test.concurrent('an old go on PATH that the setting chose is an error, not a pass', async () => {
  const job = await goJob(
    { 'go.mod': goMod('go 1.24.0'), 'a.go': old('m') },
    { GOTOOLCHAIN: 'local' },
  );
  job.paths.push(`${writeToolchain(scratch(), 'go1.25.0')}/bin`);
  const step = await job.uses({ 'fix-check': 'fail' });
  expect([step.status, step.outputs['fix-result']]).toEqual([1, 'error']);
  expect(said(step.errors)).toContain('Set fix-go-version');
});

test.concurrent('a leg of a matrix shows what is its own', async () => {
  const shared = Array.from({ length: 12 }, (_, i) => [`a${i}.go`, old('m', `V${i}`)]);
  const own = { 'z_plan9.go': old('m'), 'z_netbsd.go': modern('m') };
  const job = await goJob({ ...MOD, ...Object.fromEntries(shared), ...own });
  const leg = await gate(job, {}, { env: { GOOS: 'plan9', GOARCH: 'amd64' } });
  expect([leg.errors[1].file, leg.notices]).toEqual(['z_plan9.go', []]);
  expect(leg.summary).toMatch(/^## go fix: 13 findings in 13 files \(plan9\/amd64\)/);

  const { stderr } = await job.cli(['fix']);
  expect(stderr.match(/.*not checked.*/gi)).toEqual([
    'notice: Not checked: z_netbsd.go, z_plan9.go (for other systems; use --targets=auto).',
  ]);
});

const update = (job, ...args) => fix(job, '--baseline=b.json', '--update-baseline', ...args);

test.concurrent(
  'a baseline tolerates what it counts, fails on a rise and offers to lower a fall',
  async () => {
    const job = await goJob(FILES);
    expect((await fix(job, '--baseline=b.json')).stderr).toMatch(
      /To write it, run: .* fix --update-baseline/,
    );
    expect((await update(job, '--targets=auto')).status).toBe(0);
    expect(JSON.parse(job.read('b.json'))).toMatchObject({ version: 1, findings: COUNTS });

    const quiet = await gate(job, { 'fix-baseline': 'b.json', 'fix-analyzers': 'any' });
    expect([quiet.status, said(quiet.notices)]).toEqual([0, expect.not.stringContaining('fell')]);

    job.write({ 'a.go': `${old('m')}\nvar Y interface{}\n`, 'b.go': 'package m\n' });
    const step = await gate(job, { 'fix-baseline': 'b.json' });
    expect([step.status, step.outputs['fix-count']]).toEqual([1, '2']);
    expect(said(step.notices)).toContain('a.go any 1 → 2');
    expect(said(step.notices)).toContain('b.go rangeint 1 → 0.');
    // It would accept the new finding too.
    expect(step.stdout + step.summary).not.toContain('--update-baseline');

    job.write({ 'a.go': old('m') });
    expect((await fix(job, '--baseline=b.json')).stderr).toMatch(
      /b.go rangeint 1 → 0. To lower it, run: .* fix --update-baseline/,
    );
    await update(job);
    expect(countsOf(job)).toEqual({ 'a.go': { any: 1 }, 'c_plan9.go': { any: 1 } });
  },
);

test.concurrent(
  'with a settings file, the action and the command agree, from any directory',
  async () => {
    const job = await project();
    const { outputs, log } = await gate(job);
    expect(JSON.parse(outputs['fix-files'])).toEqual(['a/a.go', 'b/b.go']);
    expect(log).toContain(`Settings from ${FILE}: fix-packages, fix-exclude, fix-baseline\n`);
    if (process.platform === 'linux') {
      expect(commandAfter('To apply the fixes:', log)).toMatch(/index\.js'? fix --write$/);
    }
    const { stdout } = await job.cli(['fix', '--json'], { cwd: 'a' });
    expect(JSON.parse(stdout)['fix-files']).toEqual(['a.go', '../b/b.go']);
  },
);

const subjects = (git) => git('log', '--reverse', '--format=%s', 'HEAD~3..').split('\n');

test.concurrent(
  "fix-write makes one commit for each analyzer, by GitHub's bot, each of which compiles",
  async () => {
    const job = await goJob({});
    const { commit, git } = repository(job.workspace);
    commit(THREE_ANALYZERS);
    const step = await gate(job, { 'fix-write': 'commit', 'fix-check': 'warn' });
    expect([step.outputs['fix-count'], git('status', '--porcelain')]).toEqual(['4', '']);
    expect(subjects(git)).toEqual([
      'go fix: apply inline (2 fixes in 1 file)',
      'go fix: apply any (1 fix in 1 file)',
      'go fix: apply rangeint (1 fix in 1 file)',
    ]);
    expect(git('log', '-1', '--name-only', '--format=%an%n%b')).toMatch(
      /^github-actions\[bot\]\nA loop variable .*\nhttps:.*\n+c.go$/,
    );
    await job.sh('for i in 1 2 3; do go build ./...; git checkout -q HEAD^; done');
  },
);

needs('posix').test.concurrent(
  'a fix-tool gets no token, and its names may be in any case',
  async () => {
    const env = {
      GITHUB_TOKEN: 'a-secret',
      GH_TOKEN: 'b-secret',
      ACTIONS_RUNTIME_TOKEN: 'c-secret',
      COPY: JOB_TOKEN,
    };
    const job = await jobWithTool(says(edit(15, 16, 'Y')), {}, env);
    const step = await gate(job, { 'fix-tool': 'tool', 'fix-analyzers': 'myRule' });
    expect(step.errors[1]).toMatchObject({ file: 'a/a.go', line: '3', title: 'go fix: myRule' });
    expect(job.read('../env')).toContain('GOROOT=');
    expect(job.read('../env')).not.toMatch(new RegExp(`secret|${JOB_TOKEN}|GITHUB_ENV|INPUT_`));
    expect((await fix(job, '--tool=tool', '--analyzers=myrul')).stderr).toContain(
      'tool has no analyzer "myrul". Did you mean myRule?',
    );
  },
);

test.concurrent.each([
  [
    { 'fix-suggest': true, 'fix-targets': 'auto' },
    /fix-targets, fix-suggest unused. Set fix-check/,
  ],
  [{ 'fix-suggest': true, 'fix-check': 'off' }, /^$/],
])('with the gate off, the inputs %j get %s', async (inputs, message) => {
  const job = await goJob({ 'go.mod': goMod(`go ${V126}`), 'a.go': old('m') });
  const { errors, warnings } = await job.uses(inputs);
  expect(said([...warnings, ...errors])).toMatch(message);
});
