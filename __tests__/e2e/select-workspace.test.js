// Workspaces, and module files that go-version-file names.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { GO126, V126, V127 } from '../support/pins.js';
import { arrange, mod, work } from '../support/select.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { goJob, said } from '../support/runner.js';

const NAMED = { 'go-version-file': 'go.mod' };
const places = (notes) => notes.map(({ file, line }) => `${file}:${line}`);

test.concurrent(
  'the warning for a go.work that needs a newer Go is true, and its advice works',
  async () => {
    const files = { ...mod(`go ${V126}`), ...work(`\ngo ${V127}\nuse .`), 'a.go': 'package m\n' };
    const attempt = async (inputs, env) => {
      const job = await goJob(files, env);
      const { warnings } = await job.uses(inputs);
      const { status } = await job.exec(which('sh'), ['-c', 'go list .']);
      return { status, warnings: places(warnings), message: said(warnings) };
    };
    expect(await attempt(NAMED)).toEqual({
      status: 1,
      warnings: ['go.work:2'],
      message: `go.work requires go >= ${V127}, so ${GO126} cannot build it. The go command reads go.work, whatever go-version-file says. Set go-version-file to go.work, or set GOWORK=off.`,
    });
    const quiet = { status: 0, warnings: [], message: '' };
    expect(await attempt({ 'go-version-file': 'go.work' })).toEqual(quiet);
    expect(await attempt(NAMED, { GOWORK: 'off' })).toEqual(quiet);
  },
);

test.concurrent.each([
  [
    'a go.work that it satisfies',
    { ...mod('go 1.25.8'), ...work('go 1.25.8\nuse .') },
    'go.mod',
    [],
  ],
  ['a go.work that is invalid', { ...mod('go 1.25.8'), ...work('go x') }, 'go.mod', ['go.work:1']],
  [
    'a newer go.work below the working directory',
    { ...mod('go 1.25.8', 'w/m/go.mod'), ...work('go 1.26.0\nuse ./m', 'w/go.work') },
    'w/m/go.mod',
    ['w/go.work:1'],
  ],
  ['a newer go.mod', { ...mod('go 1.26.0'), ...mod('go 1.25.8', 'x.mod') }, 'x.mod', ['go.mod:3']],
])('a named module file with %s', async (_, files, named, expected) => {
  const { outputs, warnings } = await (await arrange(files)).uses({ 'go-version-file': named });
  expect([outputs.toolchain, places(warnings)]).toEqual(['go1.25.8', expected]);
});

test.concurrent.each([
  ['a member', { 'working-directory': 'm' }, '1.22'],
  ["a member's package", { 'working-directory': 'm/p' }, '1.22'],
  [
    'a member, with go.work named',
    { 'working-directory': 'm', 'go-version-file': 'go.work' },
    '1.22',
  ],
  ['a member, with a version', { 'working-directory': 'm', 'go-version': '1.25' }, '1.22'],
  ['no member', {}, '1.25'],
])('language-version in %s of a workspace', async (_, inputs, expected) => {
  const job = await arrange({
    ...work('go 1.25.8\nuse ./m'),
    ...mod('go 1.22.1', 'm/go.mod'),
    'm/p/x': '',
  });
  expect((await job.uses(inputs)).outputs).toMatchObject({
    toolchain: 'go1.25.8',
    'language-version': expected,
  });
});

test.concurrent.each([false, true])(
  'the notice for a go line before 1.21 names minimum (check-latest: %s)',
  async (latest) => {
    const job = await arrange(mod('go 1.19'));
    const { notices } = await job.uses({ ...NAMED, 'check-latest': latest });
    expect(said(notices)).toContain('To test with Go 1.19 itself, set `go-version: minimum`.');
  },
);

test.concurrent(
  "an absolute go-version-file behind a link keeps its annotation's file",
  async () => {
    const job = await arrange(mod('go 1.24', 'sub/go.mod'));
    const link = path.join(job.root, 'link');
    fs.symlinkSync(job.workspace, link, 'junction');
    const { notices, outputs } = await job.uses({
      'go-version-file': path.join(link, 'sub', 'go.mod'),
    });
    expect([places(notices), outputs.reason]).toEqual([
      ['sub/go.mod:3'],
      'sub/go.mod:3 says "go 1.24"',
    ]);
  },
);

needs('posix').test.concurrent(
  'a version file that is a link is read by its own name',
  async () => {
    const job = await arrange({ versions: 'golang 1.25.8' });
    fs.symlinkSync('versions', path.join(job.workspace, '.tool-versions'));
    const { outputs } = await job.uses({ 'go-version-file': '.tool-versions' });
    expect(outputs.reason).toBe('.tool-versions says 1.25.8');
  },
);
