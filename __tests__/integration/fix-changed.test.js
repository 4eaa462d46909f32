// Checking only what changed: fix-packages: changed, and fix-only-new.

import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { command, fix } from '../support/call.js';
import { BASE } from '../support/changed.js';
import { old } from '../support/code.js';
import { GOARCH, GOOS } from '../support/fixtures.js';
import { GO126, V126 } from '../support/pins.js';
import { sample } from '../support/property.js';
import { repository } from '../support/pull-request.js';
import { arrange, NEW } from '../support/review.js';
import { goJob, goMod } from '../support/runner.js';

/** A job whose checkout differs from HEAD by `edits`. */
async function edited(edits, base = BASE) {
  const job = await goJob({});
  const { commit, write } = repository(job.workspace);
  commit(base);
  write(edits);
  return job;
}
const changed = (job, ...args) => fix(job, 'changed', '--base=HEAD', ...args);

test.concurrent.each([
  ['an edited file', { 'a/a.go': `${old('a')}// Edited.\n` }, ['a/a.go']],
  ['an untracked file', { 'b/new.go': 'package b\n' }, ['b/b.go']],
  ['a removed file', { 'b/b_plan9.go': null }, ['b/b.go']],
  ['a removed package', { 'a/a.go': null }, []],
  ['a moved package', { 'a/a.go': null, 'c/a.go': old('a') }, ['c/a.go']],
  ['a nested module', { 'sub/t.go': 'package sub\n' }, ['sub/s.go']],
  ['a go line', { 'sub/go.mod': goMod('go 1.26.1', 'example.com/sub') }, ['sub/s.go']],
  [
    'a toolchain line',
    { 'go.mod': goMod(`go 1.26.0\ntoolchain ${GO126}`) },
    ['a/a.go', 'a/deep/d.go', 'b/b.go'],
  ],
  ['another line of go.mod', { 'go.mod': goMod('go 1.26.0\n// Comment.') }, []],
  ['a new go.work', { 'go.work': 'go 1.26.0\n\nuse ./sub\n' }, ['sub/s.go']],
  ['a new module', { 'a/go.mod': goMod('go 1.26.0', 'example.com/a') }, ['a/a.go', 'a/deep/d.go']],
  ['a removed go.mod', { 'sub/go.mod': null }, ['sub/s.go']],
  ['a removed module', { 'sub/go.mod': null, 'sub/s.go': null }, []],
  ["only another target's package", { 'p/p_plan9.go': old('p') }, []],
])('after %s', async (_, edits, files) => {
  const job = await edited(edits);
  job.mayCheckNothing = files.length === 0;
  expect(await changed(job)).toMatchObject({ 'fix-files': files, errors: [] });
});

test.concurrent(
  'other patterns narrow it, and auto adds targets only for what changed',
  async () => {
    const job = await edited({ 'a/new.go': 'package a\n', 'sub/new.go': 'package sub\n' });
    expect(await changed(job, './a/...', './b', '--targets=auto')).toMatchObject({
      'fix-files': ['a/a.go'],
      packages: { changed: 1, total: 3 },
      targets: [{ goos: GOOS, goarch: GOARCH }],
      unchecked: [],
    });
  },
);

test.concurrent('a baseline is compared only for what was checked', async () => {
  const findings = { 'a/a.go': { any: 1 }, 'sub/s.go': { any: 5 } };
  const job = await edited({
    'a/new.go': 'package a\n',
    'b.json': JSON.stringify({ version: 1, findings }),
  });
  expect(await changed(job, '--baseline=b.json')).toMatchObject({
    result: 'clean',
    stderr: expect.not.stringContaining('fell'),
  });
  await changed(job, '--baseline=b.json', '--update-baseline');
  expect(JSON.parse(job.read('b.json')).findings).toEqual(findings);
});

describe('with --only-new it finds what a whole run finds', () => {
  const DIRS = ['a', 'a/deep', 'b', 'sub', 'sub/c'];
  const pkg = (dir) => path.posix.basename(dir);
  const declarations = {
    old: (n) => `var V${n} interface{}\n`,
    modern: (n) => `var V${n} any\n`,
    loop: (n) => `func F${n}(n int) {\n\tfor i := 0; i < n; i++ {\n\t\tprintln(i)\n\t}\n}\n`,
    call: (n) => `var V${n} = lib.Old()\n`,
  };
  const lib = (marked) =>
    `package lib\n\n${marked ? '//go:fix inline\n' : ''}func Old() int { return 1 }\n\nfunc Use() {}\n`;
  const kinds = fc.array(fc.constantFrom(...Object.keys(declarations)), { maxLength: 3 });
  const files = fc.dictionary(
    fc.constantFrom(
      ...DIRS.map((dir) => `${dir}/x.go`),
      // No package has both, since its test would need much of the standard library built for plan9.
      ...DIRS.map((dir, i) => `${dir}/${i % 2 === 0 ? 'y_plan9.go' : 'x_test.go'}`),
    ),
    kinds,
    { minKeys: 4, maxKeys: 8 },
  );
  const tree = fc.record({
    files,
    marked: fc.boolean(),
    go: fc.constantFrom('1.21', '1.22', '1.22'),
  });

  function render({ files, marked, go }) {
    const sources = Object.entries(files).map(([file, list]) => {
      const suffix = path.posix.basename(file, '.go');
      const module = file.startsWith('sub') ? 'sub' : 'm';
      const head = `package ${pkg(path.posix.dirname(file))}\n\nimport "example.com/${module}/lib"\n\nvar _ = lib.Use\n`;
      return [
        file,
        [head, ...list.map((kind, i) => declarations[kind](`${i}${suffix}`))].join('\n'),
      ];
    });
    return {
      ...{ 'go.mod': goMod(`go ${go}`), 'lib/lib.go': lib(marked) },
      ...{ 'sub/go.mod': goMod('go 1.22', 'example.com/sub'), 'sub/lib/lib.go': lib(marked) },
      ...Object.fromEntries(sources),
    };
  }

  test.concurrent.each(sample(fc.tuple(tree, tree, fc.nat(7)), 3).map((one, i) => [i, ...one]))(
    'case %i',
    async (_, before, after, removed) => {
      const base = render(before);
      const gone = Object.keys(before.files)[removed];
      const job = await edited(
        {
          ...(gone && { [gone]: null }),
          ...render({
            ...after,
            files: Object.fromEntries(Object.entries(after.files).slice(0, 3)),
          }),
        },
        base,
      );
      const flags = ['--only-new', '--targets=auto', `--fix-go-version=${V126}`];
      const narrow = await changed(job, ...flags);
      const whole = await fix(job, '--base=HEAD', ...flags);
      expect([narrow.errors, whole.errors, narrow.found]).toEqual([[], [], whole.found]);
      expect(job.read(narrow['fix-patch-file'])).toBe(job.read(whole['fix-patch-file']));
    },
  );
});

test.concurrent(
  '--only-new compares with --base on a laptop, uncommitted work included',
  async () => {
    const { job } = await arrange({ depth: 2 });
    job.write({ 'untracked.go': old('m', 'U') });
    const env = { GITHUB_EVENT_PATH: '' };
    const { stdout } = await command(job, ['fix', '--only-new', '--base=HEAD^', '--json'], { env });
    expect(JSON.parse(stdout)['fix-files']).toEqual([...NEW, 'untracked.go']);
    expect((await command(job, ['fix', '--only-new', '--base=nope'], { env })).status).toBe(2);
  },
);
