// The gate never demands a fix that does not compile.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { clashing, constrained, modern, old, searching } from '../support/code.js';
import { GOOS, snapshot } from '../support/fixtures.js';
import { fix, gate, HOST, MOD, OTHER, OTHER_OS } from '../support/gate.js';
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
