// Checking for other systems and architectures.

import { describe, expect, test } from '@jest/globals';
import { fix } from '../support/call.js';
import { constrained, modern, old } from '../support/code.js';
import { GOOS } from '../support/fixtures.js';
import { HOST, MOD, OTHER, OTHER_OS } from '../support/gate.js';
import { goJob, goMod } from '../support/runner.js';

const other = (name) => `${name}_${OTHER_OS}.go`;
const names = ({ targets }) => targets.map(({ goos, goarch }) => `${goos}/${goarch}`);

test.concurrent(
  'files that no target or tag covers are listed, with what would cover them',
  async () => {
    const job = await goJob(
      {
        'go.mod': goMod('go 1.26.0\nignore ./ignored'),
        'a.go': modern('m'),
        'foo.go': constrained('foo', old('m', 'Foo')),
        'bar.go': constrained('bar', old('m', 'Bar')),
        'p/p_plan9.go': old('p'),
        'c.go': 'package m\n\nimport "C"\n\nvar Y interface{}\n',
        'ignored/i.go': old('i'),
        '_tools/x/go.mod': MOD['go.mod'],
      },
      { GOFLAGS: '-tags=bar', CGO_ENABLED: '0' },
    );
    expect((await fix(job)).unchecked).toEqual([
      { file: 'c.go', why: 'uses cgo, which go fix skips' },
      { file: 'foo.go', why: '//go:build foo', remedy: 'add foo to --tags' },
      { file: 'p/p_plan9.go', why: 'for another target', remedy: 'add plan9/amd64 to --targets' },
      {
        file: '_tools/x/go.mod',
        why: 'a hidden module',
        remedy: expect.stringContaining('go.work'),
      },
    ]);
    const wide = await fix(job, '--tags=foo', '--targets=auto');
    expect([wide['fix-files'], names(wide)]).toEqual([
      ['bar.go', 'foo.go', 'p/p_plan9.go'],
      [HOST, 'plan9/amd64'],
    ]);
    expect(wide.stderr).not.toMatch(/--tags|--targets/);
  },
);

describe('auto', () => {
  /** A package that builds only on this machine's system, though nothing says so. */
  const NATIVE = {
    [`b/b_${GOOS}.go`]: 'package b\n\nconst native = 1\n',
    'b/b.go': 'package b\n\nvar X = native\n',
  };
  const only = (expression, pkg, code) => constrained(expression, `package ${pkg}\n\n${code}\n`);

  test.concurrent(
    'checks only the packages that need a target; a named one must build whole',
    async () => {
      const job = await goJob({ ...MOD, ...NATIVE, [other('a/a')]: old('a') });
      const auto = await fix(job, '--targets=auto');
      expect([auto.result, auto.found, names(auto)]).toEqual([
        'findings',
        [`${other('a/a')}:3 any`],
        [HOST, OTHER],
      ]);
      expect((await fix(job, `--targets=auto,${OTHER}`)).result).toBe('error');
    },
  );

  test.concurrent('prefers a target for which the package loads', async () => {
    const job = await goJob({
      ...MOD,
      'a/a.go': 'package a\n\nimport _ "example.com/m/dep"\n',
      'a/rare.go': constrained('netbsd || plan9', old('a')),
      'dep/dep.go': only('!netbsd', 'dep', ''),
    });
    const outcome = await fix(job, '--targets=auto');
    expect([outcome.found, names(outcome), outcome.errors]).toEqual([
      ['a/rare.go:5 any'],
      [HOST, 'plan9/amd64'],
      [],
    ]);
  });

  test.concurrent(
    'gives a notice for a shared test that does not compile there, and checks the rest',
    async () => {
      const job = await goJob({
        ...MOD,
        [`b/b_${GOOS}.go`]: NATIVE[`b/b_${GOOS}.go`],
        'b/b_plan9.go': 'package b\n',
        'b/b_test.go': NATIVE['b/b.go'],
        'a/a_plan9.go': old('a'),
      });
      expect(await fix(job, '--targets=auto')).toMatchObject({
        result: 'findings',
        found: ['a/a_plan9.go:3 any'],
        unchecked: [{ file: 'b/b_plan9.go', why: 'its package does not build for plan9/amd64' }],
        stderr: expect.stringMatching(
          /notice: --targets: b does not build for plan9\/amd64.*undefined: native/,
        ),
      });
    },
  );

  test.concurrent.each([
    ['a type error', 'var X int = ""', /a_plan9.go:3:13/],
    ['a missing module', 'import _ "example.com/absent"', /go mod tidy/],
  ])("fails for %s in a target's own file", async (_, code, message) => {
    const job = await goJob({
      ...MOD,
      'a.go': 'package m\n',
      'a_plan9.go': `package m\n\n${code}\n`,
    });
    expect((await fix(job, '--targets=auto')).errors).toEqual([
      { message: expect.stringMatching(message), targets: ['plan9/amd64'] },
    ]);
  });
});

test.concurrent(
  'a file that no target builds is not checked, whatever its constraints have',
  async () => {
    const mine = constrained('mine\n// +build mine', old('m', 'Y'));
    const job = await goJob({ ...MOD, 'a.go': modern('m'), 'b.go': mine });
    expect(await fix(job, '--targets=auto')).toMatchObject({
      found: ['b.go:2 plusbuild'],
      unchecked: [{ file: 'b.go', remedy: 'add mine to --tags' }],
    });
  },
);

test.concurrent('one undefined name is one error, however many targets meet it', async () => {
  const job = await goJob({
    ...MOD,
    'a.go': 'package m\n\nvar X = y\n',
    [other('b')]: modern('m', 'B'),
  });
  const { errors } = await fix(job, `--targets=${HOST},${OTHER}`);
  expect(errors).toEqual([
    { message: expect.stringContaining('undefined: y'), targets: [HOST, OTHER] },
  ]);
  expect((await fix(job, '--targets=auto')).errors).toHaveLength(1);
});
