import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { command, upgrade } from '../support/call.js';
import { loop } from '../support/code.js';
import { snapshot, writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { goMod } from '../support/runner.js';
import { arrange, CI, DEPENDENCIES, errorf, go, USES_DEP, workflow } from '../support/upgrade.js';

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
    const { status, stdout } = await command(job, [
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

test.concurrent('it says what keeps the new Go from being used', async () => {
  const { job } = await arrange({
    'go.mod': goMod('go 1.24.0'),
    'a/go.mod': goMod('go 1.20'),
    'b/go.mod': goMod('go 1.24.0\ntoolchain default'),
  });
  const { stdout } = await command(job, ['upgrade'], { env: { GOTOOLCHAIN: 'go1.24.0' } });
  expect(stdout.split('\n').slice(0, 5)).toEqual([
    `Upgraded to toolchain ${GO126}, from toolchain go1.24.0. Changed go.mod.`,
    `${GO126} fixes 1 security advisory of go1.24.0. Release notes: https://go.dev/doc/go1.26`,
    'The new Go is not used. go1.24.0 is selected: GOTOOLCHAIN=go1.24.0.',
    expect.stringMatching(/^No new toolchain line in a.go.mod: Go before 1.21/),
    expect.stringMatching(/^No new toolchain line in b.go.mod: toolchain default is kept/),
  ]);
});

test.concurrent('a later patch than the go line counts as the new Go', async () => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.24.0') });
  const args = ['upgrade', '1.26.0', '--toolchain', 'none', '--json'];
  const { status, stdout } = await command(job, args, { env: { GOTOOLCHAIN: GO126 } });
  expect([status, JSON.parse(stdout).unused]).toEqual([0, undefined]);
});

test.concurrent('the plain release does not count as a custom build of it', async () => {
  const { job } = await arrange({ 'go.mod': goMod(`go 1.24.0\ntoolchain ${GO126}-custom`) });
  const { stdout } = await command(job, ['upgrade', '--json'], { env: { GOTOOLCHAIN: GO126 } });
  expect(JSON.parse(stdout).unused).toBe(`${GO126} is selected: GOTOOLCHAIN=${GO126}.`);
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
  const { status, stderr } = await command(job, ['upgrade', ...args]);
  expect([status, stderr, snapshot(job.workspace)]).toEqual([
    2,
    expect.stringMatching(message),
    before,
  ]);
});

needs('posix').test.concurrent(
  'a pin that is linked from outside keeps its text there',
  async () => {
    const { job, repo } = await arrange({ 'go.mod': goMod(`go ${V126}`) });
    writeFiles(job.root, { hard: '1.22\n', soft: 'golang 1.22\n' });
    fs.linkSync(path.join(job.root, 'hard'), repo.at('.go-version'));
    fs.symlinkSync('../soft', repo.at('.tool-versions'));
    const { stdout } = await command(job, ['upgrade']);
    expect(stdout).toMatch(
      /^Upgraded Go in .go-version.\n.*\n {2}.tool-versions:1: 1.22 to 1.26.\d+, in the file outside/,
    );
    const texts = ['.go-version', '../hard', '../soft'].map((name) => job.read(name));
    expect(texts).toEqual([`${V126}\n`, '1.22\n', 'golang 1.22\n']);
  },
);

test.concurrent('a file that is saved meanwhile is refused, and kept as it was saved', async () => {
  const images = (go) => `FROM golang:${go}\nFROM nginx:1.20\n`;
  const { job, proxy } = await arrange({ ...USES_DEP, Dockerfile: images('1.20') });
  proxy.intercept = ({ path }) =>
    void (path.includes('deep') && job.write({ Dockerfile: images('1.26') }));
  const { status, stderr } = await upgrade(job, '1.24');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Dockerfile was edited meanwhile')]);
  expect(snapshot(job.workspace)).toEqual({ ...USES_DEP, Dockerfile: images('1.26') });
});

test.concurrent('a commit that git refuses loses no failure', async () => {
  const { job, repo } = await arrange({ 'go.mod': goMod('go 1.23.0'), 'a.go': errorf('m') });
  repo.git('config', 'commit.gpgSign', 'true');
  repo.git('config', 'gpg.program', 'no-such-program');
  const { status, stdout, stderr } = await command(job, ['upgrade', '1.24', '--commit']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('are not committed')]);
  expect(stdout).toContain('a.go:5: non-constant format string');
});

test.concurrent('--dry-run gives the same result, and writes nothing', async () => {
  const files = { ...PINNED, 'a.go': errorf('m'), 'b.go': loop('m') };
  const { job } = await arrange(files);
  const dry = await upgrade(job, '1.24', '--dry-run', '--go-version-file=.go-version');
  expect([dry.result, dry.status, dry.fixes, dry.unused]).toEqual([
    'broken',
    1,
    { count: 1 },
    undefined,
  ]);
  for (const flag of ['--fix', '--commit']) {
    expect(await upgrade(job, '--dry-run', flag)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Remove one'),
    });
  }
  expect(snapshot(job.workspace)).toEqual(files);
  expect({ ...(await upgrade(job, '1.24')), stderr: '' }).toEqual({ ...dry, stderr: '' });
});

test.concurrent.each([
  [['1.26', '--toolchain=none'], 'go 1.26.0'],
  [['--toolchain=stable'], `go 1.24.0\n\ntoolchain ${GO127}`],
])('%j gives %j', async (args, lines) => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.24.0') });
  expect([(await upgrade(job, ...args)).result, job.read('go.mod')]).toEqual([
    'upgraded',
    goMod(lines),
  ]);
});

test.concurrent(
  'the table of releases knows better than a proxy that lists an old Go',
  async () => {
    const { job } = await arrange({ 'go.mod': goMod('go 1.24.13') }, ['go1.24.13']);
    await upgrade(job);
    expect(job.read('go.mod')).toContain(`toolchain ${GO126}`);
  },
);

test.concurrent('every place that keeps the old Go is named', async () => {
  const { job } = await arrange({
    'go.mod': goMod(`go 1.26.0\n\ntoolchain ${GO126}\n\ngodebug default=go1.26`),
    '.tools/go.mod': goMod('go 1.26.0'),
    [CI]: workflow('1.27'),
    Dockerfile: 'FROM golang:1.26-trixie\nENV GODEBUG=tlsrsakex=1\n',
    Makefile: 'GO_VERSION = 1.26\nNGINX = 1.26\n',
    'README.md': 'Needs Go 1.26.\n',
  });
  const { pins, mentions } = await upgrade(job, 'stable');
  expect(pins).toEqual([
    { file: '.tools/go.mod', line: 3, version: '1.26.0', to: '1.27.0', byHand: 'module' },
    { file: 'go.mod', line: 7, version: 'go1.26', to: 'go1.27', byHand: 'godebug' },
    { file: 'Dockerfile', line: 1, version: '1.26', to: '1.27' },
    { file: 'Dockerfile', line: 2, version: 'tlsrsakex=1', to: '', byHand: 'removed' },
    { file: 'Makefile', line: 1, version: '1.26', to: '1.27', byHand: 'unsure' },
  ]);
  expect(mentions).toEqual([{ file: 'README.md', line: 1, version: '1.26' }]);
});

test.concurrent('a module that a sparse checkout lacks is named', async () => {
  const { job, repo } = await arrange({
    'lib/go.mod': goMod('go 1.24.0', 'x.test/lib'),
    'app/go.mod': goMod('go 1.24.0\nrequire x.test/lib v0.0.0\nreplace x.test/lib => ../lib'),
  });
  repo.git('sparse-checkout', 'set', 'lib');
  const { stdout } = await command(job, ['upgrade', '1.26']);
  expect(stdout).toContain('in a sparse checkout, and may have to follow: app/go.mod.');
});

test.concurrent('the notes say nothing that does not apply to the code', async () => {
  const { job } = await arrange({
    'go.mod': goMod('go 1.22.0'),
    'main.go': go('main', 'func main() {}'),
  });
  const { stdout } = await command(job, ['upgrade', '1.26']);
  expect(stdout).toMatch(/^3 GODEBUG defaults change: .* The behavior changes in runtime,/m);
  expect(stdout).not.toMatch(/import|x509|removed/);
});

test.concurrent('no dependency moves for an import that go.mod lacks', async () => {
  const tagged = `//go:build e2e\n\n${go('m', '', '_ "example.com/eager"')}`;
  const { job, goCommand } = await arrange({ ...USES_DEP, 'a_test.go': tagged });
  expect((await upgrade(job, '1.24')).result).toBe('upgraded');
  expect(job.read('go.mod').match(/example.com\/\w+ v\S+/g)).toEqual([
    'example.com/dep v1.0.0',
    'example.com/deep v1.0.0',
  ]);
  await goCommand('build', './...');
});

test.concurrent('a member that needs what go.work replaces is upgraded', async () => {
  const { job } = await arrange({
    'go.work': 'go 1.26.0\n\nuse ./a\n\nreplace example.com/b v0.0.0 => ./b\n',
    'a/go.mod': goMod('go 1.26.0\nrequire example.com/b v0.0.0'),
    'a/a.go': go('m', '', '_ "example.com/b"'),
    'b/go.mod': goMod('go 1.26.0', 'example.com/b'),
    'b/b.go': go('b', ''),
  });
  expect(await upgrade(job, '1.27')).toMatchObject({
    result: 'upgraded',
    undone: [],
    failedBefore: [],
  });
});

/** A module whose fix removes the last use of its dependency. */
const withLastUse = () =>
  arrange({
    'go.mod': goMod('go 1.26.0\n\nrequire example.com/ptr v1.0.0'),
    'go.sum': DEPENDENCIES.sum('example.com/ptr@v1.0.0'),
    'a.go': go('m', 'var P = ptr.Int(1)', '"example.com/ptr"'),
  });

test.concurrent('a tidy that fails after --fix does not say that nothing is changed', async () => {
  const { job } = await withLastUse();
  fs.chmodSync(path.join(job.workspace, 'go.sum'), 0o444);
  const { status, stderr } = await upgrade(job, '--fix');
  expect([status, job.read('a.go')]).toEqual([2, expect.stringContaining('new(1)')]);
  expect(stderr).toMatch(/fixes are written, but tidying .* since go.sum is read-only/);
});

test.concurrent('what was tidy is tidy after --fix, and so is its vendor', async () => {
  const { job, repo, goCommand } = await withLastUse();
  await goCommand('mod', 'vendor');
  repo.commit({});
  const { status, files } = await upgrade(job, '--fix', '--commit');
  expect([status, job.read('go.mod')]).toEqual([0, goMod(`go 1.26.0\n\ntoolchain ${GO126}`)]);
  expect(files).toContain('vendor/example.com/ptr/p.go');
  expect(repo.git('status', '--porcelain') + repo.git('log', '-1', '--format=%s')).toMatch(
    /^Tidy and vendor/,
  );
  await goCommand('mod', 'tidy', '-diff');
  await goCommand('build', './...');
});

test.concurrent('--help does not offer --go-version', async () => {
  const { stdout } = await command((await arrange({})).job, ['upgrade', '--help']);
  expect(stdout.match(/--go-version\S*|--dry-run/g)).toEqual(['--go-version-file', '--dry-run']);
});

needs('posix').test.concurrent(
  'pins are found if git ignores go.mod, and once behind a link',
  async () => {
    const { job, repo } = await arrange({
      '.gitignore': '*.mod\n',
      'go.mod': goMod('go 1.24.0'),
      real: 'FROM golang:1.24\n',
    });
    fs.symlinkSync('real', repo.at('Dockerfile'));
    expect((await upgrade(job)).pins).toEqual([
      { file: 'Dockerfile', line: 1, version: '1.24', to: '1.26' },
    ]);
    expect(job.read('real')).toBe('FROM golang:1.26\n');
  },
);

test.concurrent('a module with no packages has no loops that change', async () => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.21.0') });
  expect((await upgrade(job, '1.24')).changes[0].language.loops).toEqual([]);
});
