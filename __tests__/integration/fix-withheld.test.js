// The gate never demands a fix that does not compile, or that the Go team has corrected.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { fix } from '../support/call.js';
import { clashing, constrained, doubling, loop, modern, old, searching } from '../support/code.js';
import { GOOS } from '../support/fixtures.js';
import { HOST, MOD, OTHER, OTHER_OS } from '../support/gate.js';
import { CLOSURE, TAGGED } from '../support/harmful.js';
import { needs } from '../support/needs.js';
import { repository } from '../support/pull-request.js';
import { goJob } from '../support/runner.js';

const OWN_MAX =
  'package m\n\nfunc max(a, b int) int {\n\tif a > b {\n\t\treturn a\n\t}\n\treturn b\n}\n';
const withheldOf = ({ withheld }) => withheld.map(({ file, analyzer }) => `${file} ${analyzer}`);
const BOTH = `--targets=${HOST},${OTHER}`;

test.concurrent(
  'of many fixes in a package, just the bad ones are withheld, each with its error',
  async () => {
    const more = (i) =>
      `var K${i} = map[int]int{\n\tzero(): 1,\n\t0: 2,\n}\n\nvar N${i} = zero()\n`;
    const job = await goJob({
      ...MOD,
      'a.go': ['package m\n', clashing, more(1), more(2)].join('\n'),
    });
    const { found, withheld } = await fix(job, '--unsafe');
    expect(found).toEqual(['a.go:13 inline', 'a.go:20 inline']);
    expect(withheld.map(({ line, error }) => [line, error.match(/^a.go:\d+/gm)])).toEqual([
      [6, ['a.go:6']],
      [9, ['a.go:10']],
      [16, ['a.go:17']],
    ]);
  },
);

test.concurrent.each([
  ['an internal test', 'a_test.go', HOST],
  ['a system that is not checked', `a_${OTHER_OS}.go`, OTHER],
])('a fix that breaks only %s is withheld', async (_, file, target) => {
  const job = await goJob({ ...MOD, 'a.go': OWN_MAX, [file]: 'package m\n\nvar f = max\n' });
  const error = expect.stringContaining(`${file}:3: `);
  expect(await fix(job)).toMatchObject({
    result: 'clean',
    withheld: [{ file: 'a.go', line: 3, analyzer: 'minmax', reason: 'compile', target, error }],
  });
});

test.concurrent(
  'a system that did not compile before does not count, but the next one does',
  async () => {
    const files = (pkg, constraint) => ({
      [`${pkg}/a.go`]: OWN_MAX,
      [`${pkg}/b.go`]: constrained(constraint, 'package m\n\nvar f = max\n'),
      [`${pkg}/c_${OTHER_OS}.go`]: 'package m\n\nvar _ = undefined\n',
    });
    const job = await goJob({
      ...MOD,
      ...files('a', OTHER_OS),
      ...files('b', `${OTHER_OS} || plan9`),
    });
    expect(await fix(job, '--unsafe')).toMatchObject({
      found: ['a/a.go:3 minmax'],
      withheld: [{ file: 'b/a.go', target: 'plan9/amd64' }],
    });
  },
);

test.concurrent("a fix that breaks only another system's cgo file is withheld", async () => {
  const cgo = 'package m\n\nimport "C"\n\nvar f, n = max, C.int(1)\n';
  const job = await goJob({ ...MOD, 'a.go': OWN_MAX, [`a_${OTHER_OS}.go`]: cgo });
  expect(await fix(job)).toMatchObject({ result: 'clean', withheld: [{ target: OTHER }] });
});

test.concurrent('a bad fix on an old line does not raise a count above the baseline', async () => {
  const good = 'var N = zero() + len("x")\n';
  const job = await goJob({});
  const { commit, write } = repository(job.workspace);
  const baseline = JSON.stringify({ version: 1, findings: { 'a.go': { inline: 1 } } });
  commit({ ...MOD, 'a.go': `package m\n\n${good}\n${clashing}`, 'b.json': baseline });
  write({ 'a.go': job.read('a.go').replace('"x"', '"y"') });
  expect((await fix(job, '--baseline=b.json', '--only-new', '--base=HEAD')).result).toBe('clean');
});

test.concurrent('a fix that formatting takes back is no finding', async () => {
  const lines =
    '(linux || windows || darwin) && (amd64 || arm64)\n// +build linux windows darwin\n// +build amd64 arm64';
  const job = await goJob({ ...MOD, 'a.go': constrained(lines, 'package m\n') });
  expect(await fix(job)).toMatchObject({ result: 'clean', withheld: [] });
  job.write({ 'a.go': constrained(lines, old('m')) });
  expect((await fix(job)).found).toEqual(['a.go:7 any']);
});

test.concurrent('a fix that imports what its package may not is withheld', async () => {
  const job = await goJob({
    ...MOD,
    'a/internal/i/i.go': 'package i\n\nfunc New() int { return 1 }\n',
    'a/a.go':
      'package a\n\nimport "example.com/m/a/internal/i"\n\n//go:fix inline\nfunc Old() int { return i.New() }\n',
    'b/b.go': 'package b\n\nimport "example.com/m/a"\n\nvar X interface{} = a.Old()\n',
  });
  expect((await fix(job, '--write', '--unsafe')).errors).toEqual([]);
  expect(job.read('b/b.go')).toContain('var X any = a.Old()');
});

test.concurrent('where targets disagree, a fix counts if it compiles for all of them', async () => {
  const inlined = (name, body) => `//go:fix inline\nfunc ${name}() int { return ${body} }\n\n`;
  const job = await goJob({
    ...MOD,
    'a.go': `package m\n\nvar A = Shared()\n\nvar B = Native()\n\nfunc shared() int { return 1 }\n\n${searching('Has')}`,
    [`o_${GOOS}.go`]: `package m\n\n${inlined('Shared', 'shared()')}${inlined('Native', 'native()')}func native() int { return 1 }\n`,
    [`o_${OTHER_OS}.go`]:
      'package m\n\nvar slices int\n\nfunc Shared() int { return 2 }\n\nfunc Native() int { return 2 }\n',
  });
  expect(await fix(job, BOTH)).toMatchObject({
    findings: [
      { line: 3, targets: [HOST], objectors: [OTHER] },
      { analyzer: 'slicescontains', targets: [HOST, OTHER], objectors: [] },
    ],
    withheld: [{ line: 5, target: OTHER }],
  });
  expect((await fix(job, BOTH, '--write')).result).toBe('clean');
  expect(job.read('a.go')).toMatch(/import slices0 "slices"[^]*A = shared\(\)[^]*B = Native\(\)/);
});

const CGO = { 'c.go': 'package m\n\nimport "C"\n' };

needs('cc').test.concurrent('a bad fix in a package that uses cgo is withheld', async () => {
  const job = await goJob({ ...MOD, ...CGO, 'a.go': `${old('m')}\n${clashing}` });
  expect(await fix(job, '--unsafe')).toMatchObject({
    found: ['a.go:3 any'],
    withheld: [{ line: 8 }],
  });
});

test.concurrent('a test that does not compile lets no bad fix into its package', async () => {
  const job = await goJob({
    ...MOD,
    'a.go': `${old('m')}\n${clashing}`,
    'x_test.go': 'package m_test\n\nimport _ "example.com/m"\n\nvar X int = ""\n',
  });
  const outcome = await fix(job, '--write');
  expect([outcome.result, withheldOf(outcome)]).toEqual(['error', ['a.go inline']]);
  expect(job.read('a.go')).toBe(`${modern('m')}\n${clashing}`);
});

test.concurrent("none of the checkout's code runs", async () => {
  const job = await goJob({
    ...MOD,
    'a.go': old('m'),
    'a_test.go': 'package m\n\nimport "os"\n\nfunc init() { os.WriteFile("ran", nil, 0o666) }\n',
  });
  expect((await fix(job)).found).toEqual(['a.go:3 any']);
  expect(fs.readdirSync(job.workspace).sort()).toEqual(['a.go', 'a_test.go', 'go.mod']);
});

test.concurrent(
  "a program's profile is not used, since that would build everything again",
  async () => {
    const job = await goJob({
      ...MOD,
      'main.go': `${old('main')}\nfunc main() {}\n`,
      'default.pgo': 'The compiler would refuse this.',
    });
    const outcome = await fix(job);
    expect([outcome.found, outcome.errors, outcome.stderr]).toEqual([
      ['main.go:3 any'],
      [],
      expect.not.stringContaining('notice: Fixes were not checked'),
    ]);
  },
);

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
