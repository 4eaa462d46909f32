// The hook gives the verdict that the committed tree gets, even where no Go file is staged.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { command } from '../support/call.js';
import { modern, old } from '../support/code.js';
import { scratch } from '../support/fixtures.js';
import { MOD } from '../support/gate.js';
import { clone } from '../support/hook.js';
import { repository } from '../support/pull-request.js';
import { goMod } from '../support/runner.js';
import { requiring, toolJob } from '../support/tools.js';

const embedding = (patterns, name = 'm') =>
  `package ${name}\n\nimport "embed"\n\n//go:embed ${patterns}\nvar files embed.FS\n`;
const SITE = { ...MOD, 'a.go': embedding('static/*'), 'static/a.txt': 'a' };
const EDIT = { 'b.go': modern('m') };

/** The exit status of the hook, and that of the gate on a new clone of what is then committed. */
async function statuses({ job, repo }, ...args) {
  const hook = await command(job, ['fix', '--staged', ...args]);
  repo.git('commit', '-qm', 'next');
  const cwd = scratch();
  repo.git('clone', '-q', '.', cwd);
  return { hook: hook.status, committed: (await command(job, ['fix'], { cwd })).status };
}

/** A repository with `base` committed. A name in `unstaged` that ends in a slash is a directory. */
async function changed(base, staged, unstaged = {}) {
  const { job, repo } = await clone(base);
  repo.write(staged);
  repo.git('add', '-A');
  for (const [name, text] of Object.entries(unstaged)) {
    if (name.endsWith('/')) fs.mkdirSync(repo.at(name), { recursive: true });
    else repo.write({ [name]: text });
  }
  return { job, repo };
}

test.concurrent.each([
  ['an untracked directory', SITE, EDIT, { 'static/new/deep/draft.txt': '' }, 0],
  ['an empty directory', SITE, EDIT, { 'static/new/deep/': '' }, 0],
  [
    'a directory that only the disk still has',
    { ...SITE, 'static/old/b.txt': '' },
    { 'static/old/b.txt': null },
    { 'static/old/b.txt': '' },
    0,
  ],
  [
    'a renamed file',
    { ...MOD, 'web/a.go': embedding('"a b.txt" c.txt', 'web'), 'web/a b.txt': '', 'web/c.txt': '' },
    { 'web/a b.txt': null, 'web/ab.txt': '' },
    {},
    2,
  ],
  [
    'a removed file, whose //go:embed line is removed but not staged',
    SITE,
    { 'static/a.txt': null },
    { 'a.go': 'package m\n' },
    2,
  ],
  [
    "a removed file of a test, beside another package's edit",
    { ...MOD, 'a_test.go': embedding('all:data/*.sql'), 'data/1.sql': '', 'data/b.txt': '' },
    { 'data/1.sql': null, 'p/p.go': modern('p') },
    {},
    2,
  ],
  ['a new directory with only a hidden file', SITE, { 'static/new/.gitkeep': '' }, {}, 2],
  ['one of two files removed', { ...SITE, 'static/b.txt': '' }, { 'static/b.txt': null }, {}, 0],
])('embedded files, with %s', async (_, base, staged, unstaged, status) => {
  expect(await statuses(await changed(base, staged, unstaged))).toEqual({
    hook: status,
    committed: status,
  });
});

test.concurrent(
  'a directory stays if it has an ignored file, which the build may need',
  async () => {
    const base = { ...MOD, '.gitignore': '*.js\n', 'a.go': embedding('web/dist') };
    const { job } = await changed(base, EDIT, { 'web/dist/app.js': '', 'web/dist/notes.txt': '' });
    expect(await command(job, ['fix', '--staged'])).toEqual({ status: 0, stdout: '', stderr: '' });
  },
);

test.concurrent('a renamed embedded file counts when only its new name is given', async () => {
  const renamed = await changed(SITE, { 'static/a.txt': null, 'assets/a.txt': 'a' });
  expect(await statuses(renamed, 'assets/a.txt')).toEqual({ hook: 2, committed: 2 });
});

const USES = 'package m\n\nimport "example.com/lib"\n\nvar X = lib.Old()\n';
const lib = (dir, comment = '') => ({
  [`${dir}/go.mod`]: goMod('go 1.26.0', 'example.com/lib'),
  [`${dir}/lib.go`]: `package lib\n\n${comment}func Old() int { return 1 }\n`,
});
const replacing = (dir) =>
  goMod(`go 1.26.0\nrequire example.com/lib v1.0.0\nreplace example.com/lib => ./${dir}`);
const APP = { 'go.mod': replacing('lib'), 'a.go': USES, ...lib('lib') };
const WORKSPACE = {
  'go.work': 'go 1.26.0\nuse ./app\nuse ./lib\n',
  'app/go.mod': MOD['go.mod'],
  'app/a.go': USES,
  ...lib('lib'),
};

test.concurrent.each([
  ['a dropped requirement', APP, MOD, 2],
  [
    'a version that has a fix for its importers',
    { ...APP, ...lib('next', '//go:fix inline\n') },
    { 'go.mod': replacing('next') },
    1,
  ],
  ['a replacement that is no longer a module', APP, { 'lib/go.mod': null }, 2],
  ['a member dropped from go.work', WORKSPACE, { 'go.work': 'go 1.26.0\nuse ./app\n' }, 2],
  ['a removed go.work', WORKSPACE, { 'go.work': null }, 2],
  ['a vendor directory that go.mod does not match', APP, { 'vendor/modules.txt': '' }, 2],
])('dependencies, with %s', async (_, base, staged, status) => {
  expect(await statuses(await changed(base, staged))).toEqual({ hook: status, committed: status });
});

test.concurrent.each([
  ['go.mod without its go.sum', ['go.mod'], 2],
  ['go.sum without its go.mod', ['go.sum'], 2],
  ['both', ['go.mod', 'go.sum'], 0],
])('a new version, with %s staged', async (_, names, status) => {
  const job = await toolJob({});
  const repo = repository(job.workspace);
  repo.commit(requiring('one'));
  repo.write(requiring('one', { version: 'v1.1.0' }));
  repo.git('add', ...names);
  expect(await statuses({ job, repo })).toEqual({ hook: status, committed: status });
});

const OLD_CODE = { ...SITE, 'old.go': old('m'), 'other/go.mod': goMod('go 1.26.0', 'other') };

test.concurrent.each([
  ['edits an embedded file', {}, { 'static/a.txt': 'b' }],
  ['adds an ordinary embedded file', {}, { 'static/new/b.txt': '' }],
  ['removes a file that is not embedded', { 'docs/a.txt': '' }, { 'docs/a.txt': null }],
  ["changes another module's go.sum", {}, { 'other/go.sum': '' }],
  [
    'changes go.sum, where CI checks only changed packages',
    { '.github/gotoolchain.yml': 'fix-packages: changed\n' },
    { 'go.sum': '' },
  ],
])('old findings do not stop a commit that %s', async (_, base, staged) => {
  const { job } = await changed({ ...OLD_CODE, ...base }, staged);
  expect(await command(job, ['fix', '--staged'])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.concurrent('a first commit with only go.mod passes', async () => {
  const { job } = await changed(undefined, MOD);
  expect(await command(job, ['fix', '--staged'])).toEqual({ status: 0, stdout: '', stderr: '' });
});
