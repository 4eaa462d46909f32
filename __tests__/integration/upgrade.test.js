import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { loop } from '../support/code.js';
import { snapshot, writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { releaseList } from '../support/releases.js';
import { goMod, NODE } from '../support/runner.js';
import { serve } from '../support/server.js';
import { arrange, DEPENDENCIES, go, USES_DEP } from '../support/upgrade.js';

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
