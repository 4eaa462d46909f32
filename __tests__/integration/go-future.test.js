// On a Go that behaves otherwise, we give the right answer, or say what we could not tell.

import { expect } from '@jest/globals';
import { command, fix, upgrade } from '../support/call.js';
import { clashing, ESCAPING_LOOP, old } from '../support/code.js';
import { FUTURE, GO_1_28, standIn } from '../support/future.js';
import { needs } from '../support/needs.js';
import { GO126, GO127 } from '../support/pins.js';
import { goMod } from '../support/runner.js';
import { programFor } from '../support/stages.js';
import { arrange, errorf, go } from '../support/upgrade.js';

const { test } = needs('posix', 'sed');

/** A job whose go.mod selects a stand-in with these changes. */
async function jobWith(changes, files, goLine = '1.26.0') {
  const module = { 'go.mod': goMod(`go ${goLine}\n\ntoolchain ${FUTURE}`), ...files };
  const { job, repo } = await arrange(module, ['go1.24.0', GO126, GO127, FUTURE]);
  standIn(job, { ...changes, suite: changes.suite && (await programFor(job, 'suite', GO126)) });
  return Object.assign(job, { repo });
}

const IMPORTING = go('m', 'var _ = errors.New', '"errors"');

test.concurrent(
  'on Go 1.28 the gate withholds a bad fix, and advises on stringintconv',
  async () => {
    const job = await jobWith(GO_1_28, {
      'a.go': `${old('m')}\n${clashing}`,
      'b.go': `${IMPORTING}\nfunc S(i int32, j int) string { return string(j) }\n`,
    });
    expect(await fix(job)).toMatchObject({
      found: ['a.go:3 any', 'b.go:7 stringintconv'],
      withheld: [{ file: 'a.go', reason: 'compile' }],
    });
    const { stdout, stderr } = await command(job, ['fix']);
    expect(stdout).toContain('1 stringintconv: The result is still one character.');
    expect(stderr).not.toContain('without them too');
  },
);

needs('posix', 'sed', 'cc').test.concurrent('and in a package that uses cgo', async () => {
  const job = await jobWith(GO_1_28, {
    'a.go': `${old('m')}\n${clashing}`,
    'c.go': 'package m\n\nimport "C"\n',
  });
  expect(await fix(job)).toMatchObject({
    found: ['a.go:3 any'],
    withheld: [{ reason: 'compile' }],
  });
});

test.concurrent(
  'on Go 1.28 an upgrade and the report name the loops and the failures',
  async () => {
    const job = await jobWith(GO_1_28, { 'a.go': ESCAPING_LOOP, 'b/b.go': errorf('b') }, '1.21.0');
    const changes = [{ language: { loops: [{ file: 'a.go', line: 4 }] } }];
    expect(await upgrade(job, '1.24')).toMatchObject({ failures: [{ file: 'b/b.go' }], changes });
    const { stdout } = await command(job, ['report', '--json', '--base=HEAD']);
    expect(JSON.parse(stdout)).toMatchObject({ changes });
  },
);

test.concurrent('a test that does not compile hides no loop of its package', async () => {
  const files = { 'a.go': ESCAPING_LOOP, 'a_test.go': go('m', 'var _ int = nope') };
  const job = await jobWith(GO_1_28, files, '1.21.0');
  const { stdout, stderr } = await command(job, ['upgrade', '1.24', '--dry-run']);
  expect(stdout).toContain('a.go:4');
  expect(stdout + stderr).toContain('The list of loops that change may be incomplete');
});

test.concurrent.each([
  [
    'words its remarks otherwise',
    { stderr: 's/now per-iteration/is fresh/' },
    /Could not tell which loops change: the compiler of go1.28.0/,
  ],
  [
    'has another table of settings',
    { table: ['Changed:', 'Since:'] },
    /Could not tell which GODEBUG defaults change: go1.28.0 lists/,
  ],
  [
    'lists removed settings otherwise',
    { table: ['Removed:', 'Gone:'] },
    /Could not tell which GODEBUG defaults change: go1.28.0 lists/,
  ],
  [
    'words its errors otherwise',
    { stderr: 's/^[./]*b.go:5:[0-9]*: /at b.go line 5, /' },
    /fails with the upgrade:\n.*at b.go line 5, non-constant/,
    errorf('m'),
  ],
])('an upgrade says so if Go %s', async (_, changes, message, ...[code = 'package m\n']) => {
  const job = await jobWith(changes, { 'a.go': ESCAPING_LOOP, 'b.go': code }, '1.21.0');
  expect((await command(job, ['upgrade', '1.24'])).stdout).toMatch(message);
});

test.concurrent.each([
  [
    'names the fixes otherwise',
    { stdout: 's/suggested_fixes/repairs/' },
    [],
    /cannot read the "repairs"/,
  ],
  ...['edits', 'new', 'filename'].map((field) => [
    `names a fix's ${field} otherwise`,
    { stdout: `s/"${field}":/"other":/` },
    [],
    /cannot read the edits/,
  ]),
  [
    'lists its analyzers otherwise',
    { stdout: 's/"enable /"run /' },
    ['--analyzers=any'],
    /Could not tell which analyzers go1.28.0 has/,
  ],
])('the gate does not pass if go fix %s', async (_, changes, args, message) => {
  const { status, stderr } = await command(await jobWith(changes, { 'a.go': old('m') }), [
    'fix',
    ...args,
  ]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

needs('posix', 'sed', 'cc').test.concurrent.each([
  's/build-fail/failed/',
  '/"build-/s/ImportPath/Package/',
])('the gate says so if the compiler reports otherwise: %s', async (stdout) => {
  const files = { 'a.go': `${old('m')}\n${clashing}`, 'c.go': 'package m\n\nimport "C"\n' };
  const { status, stderr } = await command(await jobWith({ stdout }, files), ['fix']);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('Could not tell whether the code compiles'),
  ]);
});

test.concurrent('an analyzer that we have never heard of counts, with general advice', async () => {
  const job = await jobWith({ stdout: 's/"any":/"brandnew":/' }, { 'a.go': old('m') });
  const { status, stdout } = await command(job, ['fix']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('1 brandnew: There is no advice')]);
});

test.concurrent('the ports and the experiments need no tables', async () => {
  const job = await jobWith({ noTables: true }, { 'a.go': old('m') });
  job.env.GOEXPERIMENT = 'nofieldtrack';
  const { found, stderr } = await fix(job);
  expect([found, stderr.includes('nofieldtrack')]).toEqual([['a.go:3 any'], false]);
});
