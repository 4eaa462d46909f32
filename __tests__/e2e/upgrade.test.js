import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { advisory, vulnerabilityDatabase } from '../support/advisories.js';
import { crlf, loop } from '../support/code.js';
import { fixtures, scratch, snapshot, writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { moduleProxy, releaseList } from '../support/releases.js';
import { goJob, goMod, NODE, said } from '../support/runner.js';
import { serve } from '../support/server.js';

const go = (pkg, code, imports = '') =>
  `package ${pkg}\n\n${imports && `import ${imports}\n\n`}${code}\n`;
const dependency = (name, lines, imports) => ({
  'go.mod': goMod(`go 1.16\n${lines}`, `example.com/${name}`),
  'd.go': go(name, '', imports),
});
const DEPENDENCIES = moduleProxy({
  'example.com/dep@v1.0.0': dependency(
    'dep',
    'require example.com/deep v1.0.0',
    '_ "example.com/deep"',
  ),
  'example.com/deep@v1.0.0': dependency('deep', ''),
  'example.com/deep@v1.1.0': dependency('deep', ''),
});
const SUMS = DEPENDENCIES.sum('example.com/deep@v1.0.0', 'example.com/dep@v1.0.0');
const USES_DEP = {
  'go.mod': goMod('go 1.16\n\nrequire example.com/dep v1.0.0'),
  'go.sum': SUMS,
  'dep.go': go('m', '', '_ "example.com/dep"'),
};
const CI = '.github/workflows/ci.yml';
const workflow = (version) =>
  `jobs:\n  a:\n    steps:\n      - with: { go-version: '${version}' }\n`;

async function arrange(files) {
  const releases = releaseList(['go1.24.0', 'go1.26.0', GO126, GO127]);
  const proxy = await serve((request) => releases(request) ?? DEPENDENCIES.handler(request));
  const database = vulnerabilityDatabase([advisory('GO-2026-1', ['0', '1.26.1'])]);
  const job = await goJob(
    {},
    {
      GOPROXY: proxy.url,
      GOSUMDB: 'off',
      GOVULNDB: pathToFileURL(writeFiles(scratch(), database.files)).href,
    },
  );
  const repo = repository(job.workspace);
  repo.git('config', 'user.name', 'test');
  repo.git('config', 'user.email', 'test@example.com');
  repo.commit(files);
  const goCommand = async (...args) => {
    const program = path.join(fixtures().goroots[GO126], 'bin', 'go');
    const { status, stdout, stderr } = await job.exec(program, args);
    expect([status, stdout, stderr.replace(/^go: downloading .*\n/gm, '')]).toEqual([0, '', '']);
  };
  return { job, repo, proxy, goCommand };
}

test.concurrent('a library with vendor, a sibling and pins is upgraded in one commit', async () => {
  const { job, repo, goCommand } = await arrange({
    ...USES_DEP,
    'a.go': go('m', 'func F(s string) error { return fmt.Errorf(s) }', '"fmt"'),
    'old/old.go': go('old', 'func F(a bool) bool { return a || a }'),
    'b.go': loop('m'),
    'a_test.go': go(
      'm',
      'func init() {\n\tfor _, v := range "ab" {\n\t\tdefer func() { panic(v) }()\n\t}\n}',
    ),
    'testdata/user/go.mod': crlf(
      goMod(
        'go 1.16 // why\n\nrequire example.com/m v0.0.0\n\nreplace example.com/m => ../..',
        'user',
      ),
    ),
    'testdata/user/go.sum': SUMS,
    'testdata/user/u.go': go('user', '', '_ "example.com/m"'),
    'testdata/apart/go.mod': goMod('go 1.16'),
    'legacy/go.mod': goMod('go 1.16'),
    'legacy/.go-version': '1.16\n',
    '.github/gotoolchain.yml': 'fix-exclude: [legacy]\n',
    Dockerfile: 'FROM golang:1.16-alpine\nFROM golang:1.16.3-buster\n',
    [CI]: workflow('1.16.x'),
    notes: '',
  });
  await goCommand('mod', 'vendor');
  repo.commit({
    'vendor/example.com/dep/d.go': `${job.read('vendor/example.com/dep/d.go')}// Patched.\n`,
  });
  repo.write({ notes: 'mine' });

  const first = await job.cli(['upgrade', '1.24', '--commit']);
  expect(first.stdout.split('\n')).toEqual([
    `Upgraded to go 1.24.0 and toolchain ${GO126}. Changed go.mod, testdata/user/go.mod, ${CI}, Dockerfile and 3 more.`,
    'This passed before, and now fails go build or go test:',
    '  a.go:5: non-constant format string in call to fmt.Errorf',
    'Change these by hand:',
    `  Dockerfile:2: 1.16.3 to ${V126}, if there is such an image for that OS release`,
    'go vet already failed for go.mod, which may hide new failures.',
    'Check these loops, where each iteration now has its own variables:',
    '  a_test.go:4: v',
    'New GODEBUG defaults reach this code: asynctimerchan, panicnil, winreadlinkvolume, winsymlink. See https://go.dev/doc/godebug#history',
    'Importers now need Go 1.24.0 or later.',
    'go fix now has 1 fix. Run this again with --fix.',
    '',
  ]);
  expect(first.status).toBe(1);
  expect(repo.git('log', '-1', '--format=%s')).toBe(`Upgrade to go 1.24.0 and toolchain ${GO126}`);
  expect(repo.git('status', '--porcelain')).toBe('M notes');
  expect(job.read('go.mod')).toContain('example.com/deep v1.0.0 // indirect');
  expect(job.read('testdata/user/go.mod')).toContain(
    crlf(`go 1.24.0 // why\n\ntoolchain ${GO126}\n`),
  );
  expect(job.read('Dockerfile')).toBe('FROM golang:1.26-alpine\nFROM golang:1.16.3-buster\n');
  expect(job.read(CI)).toBe(workflow('1.26.x'));
  expect(job.read('vendor/example.com/dep/d.go')).toContain('// Patched.');
  await goCommand('mod', 'tidy', '-diff');
  await goCommand('build', './...');
  await goCommand('-C', 'testdata/user', 'build', './...');

  const after = snapshot(job.workspace);
  const second = await job.cli(['upgrade', '1.24', '--json']);
  expect(JSON.parse(second.stdout)).toMatchObject({ 'upgrade-result': 'unchanged', files: [] });
  expect([second.status, snapshot(job.workspace)]).toEqual([0, after]);
});

test.concurrent(
  'a workspace follows, and --fix then commits the fixes of all the code',
  async () => {
    const { job, repo } = await arrange({
      '.gitignore': 'go.work\n',
      '.github/gotoolchain.yml': 'fix-only-new: true\nfix-packages: [changed]\n',
      'go.work': 'go 1.21.0\n\nuse ./a\n',
      'a/go.mod': goMod('go 1.20\n\nrequire example.com/deep v1.0.0'),
      'a/go.sum': DEPENDENCIES.sum('example.com/deep@v1.0.0'),
      'a/a.go': loop('m'),
    });
    const { status, stdout } = await job.cli([
      'upgrade',
      'oldstable',
      '--fix',
      '--commit',
      '-C',
      'a',
    ]);
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(`${GO126} fixes 1 security advisory of go1.21.0.`),
    ]);
    expect(job.read('go.work')).toBe(`go 1.26.0\n\ntoolchain ${GO126}\n\nuse ./a\n`);
    // It was not tidy, and keeps what it required.
    expect(job.read('a/go.mod')).toContain('require example.com/deep v1.0.0');
    expect(repo.git('log', '-2', '--format=%s', '--name-only')).toMatch(
      /^go fix: .*rangeint.*\n\na\/a.go\nUpgrade to .*\n\na\/go.mod$/,
    );
  },
);

test.concurrent('a job commits, leaves workflows alone, and sets up the new Go', async () => {
  const { job, repo } = await arrange({
    'go.mod': goMod(`go 1.23.0\n\ntoolchain ${GO126}`),
    'a.go': go('m', 'func F(s string) error { return fmt.Errorf(s) }', '"fmt"'),
    [CI]: workflow('1.23'),
  });
  const step = await job.uses({ upgrade: '1.24' });
  expect([step.status, step.warnings]).toMatchObject([0, [{ file: 'a.go', line: '5' }]]);
  expect(step.outputs).toMatchObject({ 'upgrade-result': 'broken', 'language-version': '1.24' });
  expect(job.read(step.outputs['upgrade-notes-file'])).toContain(
    `- <code>${CI}&#58;4</code>: <code>1.23</code> to <code>1.26</code>, since a job's token`,
  );
  expect(repo.git('show', '--format=', '--name-only') + repo.git('status', '--porcelain')).toBe(
    'go.mod',
  );

  const both = await job.uses({ upgrade: 'stable', 'go-version': '1.26' });
  expect([both.status, said(both.errors)]).toEqual([
    1,
    expect.stringMatching(/^upgrade and go-version/),
  ]);
});

needs('posix').test.concurrent("a job's advice applies the new fixes", async () => {
  const { job } = await arrange({ 'api/go.mod': goMod('go 1.20'), 'api/a.go': loop('m') });
  const { log } = await job.uses({ upgrade: '1.24', 'working-directory': 'api' });
  const [, command] = /^go fix now has 1 fix\. Run: node (.* -C api)$/m.exec(log);
  await job.sh(`"${NODE}" ${command}`);
  expect(job.read('api/a.go')).toContain(':= range ');
});

test.concurrent('it says what keeps the new Go from being used', async () => {
  const { job } = await arrange({
    'go.mod': goMod('go 1.24.0'),
    'a/go.mod': goMod('go 1.20'),
    'b/go.mod': goMod('go 1.24.0\ntoolchain default'),
  });
  const { stdout } = await job.cli(['upgrade'], { env: { GOTOOLCHAIN: 'go1.24.0' } });
  expect(stdout.split('\n').slice(0, 4)).toEqual([
    `Upgraded to toolchain ${GO126}. Changed go.mod.`,
    'The new Go is not used. go1.24.0 is selected: GOTOOLCHAIN=go1.24.0.',
    expect.stringMatching(/^No new toolchain line in a.go.mod: Go before 1.21/),
    expect.stringMatching(/^No new toolchain line in b.go.mod: toolchain default is kept/),
  ]);
});

const PINNED = { ...USES_DEP, '.go-version': '1.16\n' };

needs('posix').test.concurrent.each([
  ['an unknown version', ['1.25'], () => {}, /no such release/],
  [
    'a toolchain that is not served',
    ['stable'],
    ({ job }) => fs.rmSync(job.toolCacheEntry(GO127.slice(2))),
    /Cannot get go1.27/,
  ],
  [
    'a dependency that is not served',
    ['1.24'],
    ({ proxy }) => (proxy.intercept = ({ path }) => (path.includes('deep') ? 404 : undefined)),
    /Nothing is changed, since go mod tidy fails for go.mod:[^]*404/,
  ],
  [
    'a read-only file',
    ['1.24'],
    ({ repo }) => fs.chmodSync(repo.at('.go-version'), 0o444),
    /.go-version is read-only/,
  ],
  [
    'an edit that would be committed',
    ['1.24', '--commit'],
    () => {},
    /uncommitted changes to go.mod/,
  ],
  [
    'a link out of the repository',
    ['1.24'],
    ({ job, repo }) => {
      fs.renameSync(repo.at('go.mod'), path.join(job.root, 'outside'));
      fs.symlinkSync('../outside', repo.at('go.mod'));
    },
    /go.mod leads out of the repository/,
  ],
])('%s leaves the tree as it was', async (_, args, spoil, message) => {
  const arranged = await arrange(PINNED);
  const { job } = arranged;
  job.write({ 'go.mod': `// Mine.\n${PINNED['go.mod']}` });
  spoil(arranged);
  const before = snapshot(job.workspace);
  const { status, stderr } = await job.cli(['upgrade', ...args]);
  expect([status, stderr, snapshot(job.workspace)]).toEqual([
    2,
    expect.stringMatching(message),
    before,
  ]);
});

needs('posix').test.concurrent('so does Ctrl-C', async () => {
  const { job, proxy } = await arrange(PINNED);
  const onStart = (child) => {
    proxy.intercept = ({ path }) =>
      path.includes('deep') && child.kill('SIGINT') ? 404 : undefined;
  };
  const { status } = await job.cli(['upgrade', '1.24'], { onStart });
  expect([status, snapshot(job.workspace)]).toEqual([null, PINNED]);
});

// From Go 1.27 on, `go test` refuses a symbol that is newer than the go line.
const TOO_NEW = go('m', 'var _ = cmp.Or(1, 2)', '"cmp"');
const NEVER_BUILT = go('m', 'var _ = missing');
const BROKEN = { 'upgrade-result': 'broken', failures: [{ file: 'a.go', line: 5 }], undone: [] };
const IN_DOUBT = { 'upgrade-result': 'upgraded', failures: [], undone: [{ command: 'go vet' }] };

test.concurrent.each([
  ['code that only the new Go refuses', GO126, TOO_NEW, BROKEN],
  ['the same, where the earlier Go is unavailable,', 'go1.26.0', TOO_NEW, BROKEN],
  ['code that no available Go builds', 'go1.26.0', NEVER_BUILT, IN_DOUBT],
])('%s is reported', async (_, earlier, code, expected) => {
  const { job } = await arrange({
    'go.mod': goMod(`go 1.21.0\n\ntoolchain ${earlier}`),
    'a.go': code,
  });
  const releases = await serve(releaseList([GO127, 'go1.28.0']));
  const { stdout } = await job.cli(['upgrade', '--json'], { env: { GOPROXY: releases.url } });
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test.concurrent('a failure is named once, and not for each thing that it hides', async () => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.24.0'), 'a.go': NEVER_BUILT });
  const { stdout } = await job.cli(['upgrade', '1.26']);
  expect(stdout).toContain(`go vet for go.mod: it fails with ${GO126}, and perhaps did before.`);
  expect(stdout).not.toContain('not known');
});

test.concurrent("a workspace's vendor follows a module that a member replaces", async () => {
  const { job, repo, goCommand } = await arrange({
    'go.work': 'go 1.26.0\n\nuse ./a\n',
    'a/go.mod': goMod('go 1.26.0\nrequire x.test/lib v0.0.0\nreplace x.test/lib => ../lib'),
    'a/a.go': go('m', '', '_ "x.test/lib"'),
    'lib/go.mod': goMod('go 1.22.0', 'x.test/lib'),
    'lib/lib.go': go('lib', ''),
  });
  await goCommand('work', 'vendor');
  repo.commit({});
  expect((await job.cli(['upgrade', '1.24', '--commit', '-C', 'lib'])).status).toBe(0);
  expect(job.read('vendor/modules.txt')).toContain('## explicit; go 1.24.0');
  await goCommand('work', 'vendor');
  expect(repo.git('status', '--porcelain')).toBe('');
});

needs('posix').test.concurrent(
  'a pin that is linked from outside keeps its text there',
  async () => {
    const { job, repo } = await arrange({ 'go.mod': goMod(`go ${V126}`) });
    writeFiles(job.root, { hard: '1.22\n', soft: 'golang 1.22\n' });
    fs.linkSync(path.join(job.root, 'hard'), repo.at('.go-version'));
    fs.symlinkSync('../soft', repo.at('.tool-versions'));
    const { stdout } = await job.cli(['upgrade']);
    expect(stdout).toMatch(
      /^Upgraded Go in .go-version.\n.*\n {2}.tool-versions:1: 1.22 to 1.26, /,
    );
    const texts = ['.go-version', '../hard', '../soft'].map((name) => job.read(name));
    expect(texts).toEqual(['1.26\n', '1.22\n', 'golang 1.22\n']);
  },
);
