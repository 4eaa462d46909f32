// The gate never demands a fix that the Go team has corrected or withdrawn.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { doubling, loop, modern, old } from '../support/code.js';
import { fixtures, ROOT, scratch, snapshot } from '../support/fixtures.js';
import { fix, gate, MOD, wrapGo } from '../support/gate.js';
import { HARMFUL, HARMFUL_MODULE, HARMFUL_TEST } from '../support/harmful.js';
import { needs } from '../support/needs.js';
import { GO126, GO127 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { goJob, said } from '../support/runner.js';

const CLOSURE = { ...MOD, 'a.go': HARMFUL['rangeint-closure'], 'b.go': loop('p') };
const TAGGED = 'package p\n\ntype T struct {\n\tA, B struct{} `json:",omitempty"`\n}\n';

describe.each([
  [
    GO126,
    'fmtappendf-empty inline-embedded minmax-call omitzero-tag rangeint-closure rangeint-result reflecttypefor-call slicessort-call stringscut-byte',
  ],
  [GO127, 'omitzero-tag rangeint-closure slicesbackward-index slicessort-call stringscut-byte'],
])('with %s', (toolchain, changedByGoFix) => {
  const check = (job, ...args) => fix(job, `--fix-go-version=${toolchain}`, ...args);

  async function outputs(job) {
    const printed = await job.sh(`"${fixtures().goroots[GO126]}/bin/go" run .`);
    return Object.fromEntries(printed.split(/^== /m).map((part) => part.split(/\n([^]*)/)));
  }

  test.concurrent('--write changes what no program prints, unless with --unsafe', async () => {
    const files = { ...MOD, ...HARMFUL_MODULE, 'waits/a_test.go': HARMFUL_TEST };
    const job = await goJob(files);
    const before = await outputs(job);
    expect((await check(job, '--write')).result).toBe('clean');
    expect(await outputs(job)).toEqual(before);
    expect(job.read('waits/a_test.go')).toBe(HARMFUL_TEST);
    // These are still fixed: one as the current analyzers write it, and one as go fix does.
    expect(job.read('stringscut-byte/p.go')).toContain('strings.Cut(s, "\\xff")');
    expect(job.read('stringscut-shadow/p.go')).toContain('strings.Cut(s, "=")');

    job.write(files);
    await check(job, '--write', '--unsafe');
    expect(job.read('waits/a_test.go')).toContain('t.Context()');
    const after = await outputs(job);
    const changed = Object.keys(before).filter((name) => after[name] !== before[name]);
    expect(changed.sort().join(' ')).toBe(changedByGoFix);
  });
});

test.concurrent('every output leaves the same fixes out, and the log says why', async () => {
  const job = await goJob({ ...CLOSURE, 'c.go': TAGGED, 'd.go': TAGGED.replace('T ', 'U ') });
  const step = await gate(job);
  expect(step.errors.map(({ file }) => file)).toEqual([undefined, 'b.go']);
  expect([step.warnings, said(step.notices)]).toEqual([
    [],
    '3 fixes are withheld, which needs nothing from you. The summary says why.',
  ]);
  expect(step.outputs['fix-files']).toBe('["b.go"]');
  expect(job.read(step.outputs['fix-patch-file']).match(/^\+\+\+.*/gm)).toEqual(['+++ b/b.go']);
  expect(JSON.parse(job.read(step.outputs['fix-sarif-file'])).runs[0].results).toHaveLength(1);
  for (const text of [step.log, step.summary]) {
    expect(text).toMatch(/^a.go:6 .rangeint. .*no longer made.*\nc.go:4 .omitzero. .*withdrawn$/m);
    expect(text).toMatch(/ends one lower[^]*#hdr-Analyzer_rangeint/);
    expect(text).toMatch(/To apply the fixes[^]*also shows fixes that do not count/);
  }
  expect(await fix(job, '--analyzers=all,omitzero')).toMatchObject({
    found: ['b.go:4 rangeint', 'c.go:4 omitzero', 'd.go:4 omitzero'],
    withheld: [{ file: 'a.go', reason: 'corrected' }],
  });
});

test.concurrent('a baseline gives the same verdict with and without --unsafe', async () => {
  const job = await goJob({ ...CLOSURE, 'c.go': TAGGED });
  await fix(job, '--baseline=b.json', '--update-baseline');
  const verdicts = async () => {
    const both = [
      await fix(job, '--baseline=b.json'),
      await fix(job, '--baseline=b.json', '--unsafe'),
    ];
    return both.map(({ result, stderr }) => [result, stderr.includes('Counts fell')]);
  };
  expect(await verdicts()).toEqual(Array(2).fill(['clean', false]));
  job.write({
    'a.go': CLOSURE['a.go'] + loop('p').replace('package p', '').replace('Loop', 'L'),
  });
  expect(await verdicts()).toEqual(Array(2).fill(['findings', false]));
});

test.concurrent(
  'a fix that only compiles as the suite writes it counts, and a baseline has it',
  async () => {
    const writing = (pkg, path) =>
      `package m\n\nimport "${path}"\n\nfunc F(b []byte) error {\n\treturn ${pkg}.WriteFile("x", b, 0o600)\n}\n`;
    const job = await goJob({
      ...MOD,
      'a.go': writing('ioutil', 'io/ioutil'),
      'b.go': `package m\n\n${doubling}`,
    });
    expect(await fix(job)).toMatchObject({
      found: ['a.go:6 inline', 'b.go:6 stringsbuilder'],
      withheld: [],
    });
    expect((await fix(job, '--unsafe')).withheld).toMatchObject([
      { file: 'b.go', reason: 'compile' },
    ]);
    await fix(job, '--baseline=b.json', '--update-baseline');
    expect(JSON.parse(job.read('b.json')).findings).toEqual({
      'a.go': { inline: 1 },
      'b.go': { stringsbuilder: 1 },
    });
    await fix(job, '--write');
    expect(job.read('a.go')).toBe(writing('os', 'os'));
    expect(job.read('b.go')).toContain('s.WriteString(s.String())');
  },
);

test.concurrent('a test that does not compile lets no harmful fix into its package', async () => {
  const job = await goJob({ ...CLOSURE, 'x_test.go': 'package p_test\n\nvar X int = ""\n' });
  expect(await fix(job)).toMatchObject({ result: 'error', found: ['b.go:4 rangeint'] });
});

/** Gives a job a copy of the action whose suite is not in the build cache yet. */
function withNewSuite(job) {
  job.action = scratch();
  for (const name of ['action.yml', 'package.json', 'dist', 'programs']) {
    fs.cpSync(path.join(ROOT, name), path.join(job.action, name), { recursive: true });
  }
  fs.appendFileSync(path.join(job.action, 'programs', 'suite', 'go.mod'), `// ${job.root}\n`);
  return job;
}

test.concurrent(
  'if the suite is unavailable, the findings count and a notice says why',
  async () => {
    const job = withNewSuite(await goJob(CLOSURE));
    const stderr = expect.stringMatching(/notice: Some fixes count without a check[^]*GOPROXY=off/);
    expect(await fix(job)).toMatchObject({ found: ['a.go:6 rangeint', 'b.go:4 rangeint'], stderr });

    const { commit, git } = repository(job.workspace);
    commit({ 'c.go': old('p') });
    job.env.GITHUB_ACTIONS = 'true';
    expect(await fix(job, '--write', '--commit')).toMatchObject({ result: 'clean', stderr });
    const warns = (rev) => git('log', '-1', '--format=%B', rev).includes('were not checked');
    expect(git('log', '-2', '--format=%s')).toMatch(/apply any.*\n.*apply rangeint/);
    expect(['HEAD', 'HEAD^'].map(warns)).toEqual([false, true]);
  },
);

needs('posix').test.concurrent(
  'a Go that is not in the table gets a notice for its findings',
  async () => {
    const job = await goJob({ ...MOD, 'a.go': modern('p') });
    wrapGo(job, undefined, '', 'go1.99.0');
    const check = () => gate(job, { 'fix-go-version': '1.99.0' });
    expect(await check()).toMatchObject({ errors: [], notices: [] });
    job.write(CLOSURE);
    const { outputs, notices } = await check();
    expect(outputs['fix-files']).toBe('["a.go","b.go"]');
    expect(said(notices)).toMatch(
      /^go1.99.0 is newer .* not checked against .* later corrections.*$/,
    );
  },
);

needs('posix').describe('the suite', () => {
  const builds = (calls) => calls().filter((call) => call.join(' ').includes('suite'));

  test.concurrent.each([
    ['clean code', modern('m')],
    ['fixes that cannot change behavior', old('m')],
  ])('is not built or run for %s', async (_, code) => {
    const job = withNewSuite(await goJob({ ...MOD, 'a.go': code }));
    const calls = wrapGo(job);
    expect((await fix(job)).errors).toEqual([]);
    expect(builds(calls)).toEqual([]);
  });

  test.concurrent("is built whatever the job's settings are, and then kept", async () => {
    const files = { ...CLOSURE, 'go.work': 'go 1.26.0\nuse .\n' };
    const env = { GOOS: 'plan9', GOARCH: 'amd64', GOFLAGS: '-mod=readonly -tags=x' };
    const job = withNewSuite(await goJob(files, { ...env, GOMODCACHE: fixtures().gomodcache }));
    const calls = wrapGo(job);
    expect((await fix(job)).found).toEqual(['b.go:4 rangeint']);
    job.env.GOMODCACHE = scratch();
    expect((await fix(job)).found).toEqual(['b.go:4 rangeint']);
    expect(calls().filter(([, verb]) => verb === 'build')).toHaveLength(1);
    expect(snapshot(job.workspace)).toEqual(files);
  });
});
