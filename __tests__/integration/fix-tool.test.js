// fix-tool: a project's own analyzers.

import { describe, expect, test } from '@jest/globals';
import { fix } from '../support/call.js';
import { modern } from '../support/code.js';
import { edit, exampleJob, jobWithTool, says } from '../support/fixtool.js';
import { MOD } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { goJob } from '../support/runner.js';
const BOTH = ['config.go:5 octal', 'config.go:8 any'];

describe('the example', () => {
  test('runs as a tool, a directory or an import path, built for the host', async () => {
    const job = await exampleJob({ 'p/p_plan9.go': 'package p\n\nconst X = 07\n' });
    for (const name of ['./fixer', 'example.com/fixtool/fixer']) {
      const { found, errors } = await fix(job, `--tool=${name}`, '.');
      expect([found, errors]).toEqual([BOTH, []]);
    }
    job.env.GOOS = 'plan9';
    expect((await fix(job, '--tool=fixer', './p')).found).toEqual(['p/p_plan9.go:3 octal']);
  });
});

test.concurrent.each([
  ['nothing', {}, /not an executable, a package of a module here, or a tool/],
  ['./t', { 't/t.go': 'package main\n\nfunc main() { x }\n' }, /cannot build ".\/t":[^]*t.go:3/],
  [
    './t',
    { 't/t.go': 'package main\n\nfunc main() {}\n' },
    /does not list its analyzers[^]*unitchecker.Main/,
  ],
  ['./t', { 't/t.go': 'package t\n' }, /does not list its analyzers[^]*main package/],
])('%s with %j is an error', async (name, files, message) => {
  const outcome = await fix(
    await goJob({ ...MOD, 'a.go': modern('m'), ...files }),
    `--tool=${name}`,
  );
  expect(outcome).toMatchObject({
    result: 'error',
    errors: [{ message: expect.stringMatching(message) }],
  });
});

needs('posix').describe('an executable', () => {
  test.concurrent.each([
    ['fails', 'echo broken >&2; exit 1', /broken/],
    ['says nothing', ':', /gave no result/],
    ['says no JSON', 'echo hello > "$out"', /JSON that cannot be read/],
    ['says other JSON', says({ ok: true }), /not an object of analyzers/],
    [
      'reports an error',
      says({ 'example.com/m/a': { myRule: { error: 'boom' } } }),
      /myRule analyzer failed.*boom/,
    ],
    ['gives offsets that are none', says(edit(9, 2, '')), /no valid offsets/],
    [
      'edits a file of no package',
      says(edit(0, 1, '', 'README')),
      /README, which is not a Go file/,
    ],
    ['edits past the end', says(edit(1, 9999, '')), /past the end/],
  ])('that %s is an error', async (_, script, message) => {
    const outcome = await fix(await jobWithTool(script), '--tool=tool');
    expect(outcome).toMatchObject({
      result: 'error',
      errors: [{ message: expect.stringMatching(message) }],
    });
  });

  test.concurrent.each([
    ['an error', 'echo broken >&2; exit 1', 'error', /broken/],
    ['a later error', 'case $args in *-rule2*) echo late >&2; exit 1;; esac', 'error', /late/],
    ['another crash', 'crashes rule2', 'clean', /rule2 analyzer .* crashed on example.com\/m\/b/],
  ])('that crashes on a package does not hide %s in its importer', async (_, inB, result, said) => {
    const script = `args="$*"
      crashes() { case $args in *-$1*) ;; *-rule[123]*) return;; esac; echo 'panic: x' >&2; exit 2; }
      case $PWD in */a) crashes rule1;; */b) ${inB};; esac
      echo {} > "$out"`;
    const importer = { 'b/b.go': 'package b\n\nimport _ "example.com/m/a"\n' };
    const job = await jobWithTool(script, importer, {}, ['rule1', 'rule2', 'rule3']);
    const outcome = await fix(job, '--tool=tool');
    expect(outcome).toMatchObject({ result, stderr: expect.stringMatching(said) });
    expect(outcome.stderr).toMatch(/rule1 analyzer .* crashed on example.com\/m\/a/);
  });

  test.concurrent('has its fixes compiled', async () => {
    const job = await jobWithTool(says(edit(15, 16, '(')));
    expect(await fix(job, '--tool=tool')).toMatchObject({
      result: 'clean',
      withheld: [{ analyzer: 'myRule' }],
    });
  });

  test.concurrent('has its fixes undone if they break an importer', async () => {
    const importer = {
      'b/b.go': 'package b\n\nimport "example.com/m/a"\n\nvar _ = a.X\n',
      'c/c.go': 'package c\n\nimport _ "example.com/m/b"\n',
    };
    const job = await jobWithTool(
      `case $PWD in */a) ${says(edit(15, 16, 'Y'))};; *) echo {} > "$out";; esac`,
      importer,
    );
    const { status, stderr } = await fix(job, '--tool=tool', '--write');
    expect([status, job.read('a/a.go')]).toEqual([2, modern('a')]);
    expect(stderr).toMatch(
      /fails after the fixes to a\/a.go, so they are undone[^]*undefined: a.X/,
    );
  });
});
