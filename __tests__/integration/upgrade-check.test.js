// What an upgrade checks, and what it does to vendor.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { command, upgrade } from '../support/call.js';
import { HOST, OTHER, OTHER_OS } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO126, GO127 } from '../support/pins.js';
import { releaseList } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { serve } from '../support/server.js';
import { arrange, DEPENDENCIES, errorf, go } from '../support/upgrade.js';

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
  const { stdout } = await command(job, ['upgrade', '--json'], { env: { GOPROXY: releases.url } });
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test.concurrent('a failure is named once, and not for each thing that it hides', async () => {
  const { job } = await arrange({ 'go.mod': goMod('go 1.24.0'), 'a.go': NEVER_BUILT });
  const { stdout } = await command(job, ['upgrade', '1.26']);
  expect(stdout).toContain(`go vet for go.mod: it fails with ${GO126}, and perhaps did before.`);
  expect(stdout).toMatch(/\nWhile the code fails, we cannot tell how many fixes there are.\n$/);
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
  expect((await command(job, ['upgrade', '1.24', '--commit', '-C', 'lib'])).status).toBe(0);
  expect(job.read('vendor/modules.txt')).toContain('## explicit; go 1.24.0');
  await goCommand('work', 'vendor');
  expect(repo.git('status', '--porcelain')).toBe('');
});

const ON_126 = `go 1.26.0\n\ntoolchain ${GO126}`;
const GEN = '\n\nrequire example.com/gen v1.0.0';

test.concurrent.each([
  ['a tool line', { 'go.mod': goMod(`${ON_126}${GEN}\n\ntool example.com/gen`) }],
  [
    'a tools.go',
    {
      'go.mod': goMod(ON_126 + GEN),
      'tools.go': `//go:build tools\n\n${go('m', '', '_ "example.com/gen"')}`,
    },
  ],
])('a tool of %s that the new Go cannot build is named', async (_, files) => {
  const { job } = await arrange({ ...files, 'go.sum': DEPENDENCIES.sum('example.com/gen@v1.0.0') });
  expect(await upgrade(job, 'stable')).toMatchObject({
    result: 'broken',
    checked: { tools: ['example.com/gen'] },
    failures: [
      { file: 'go.mod', package: 'example.com/gen', message: 'main.go:3: undefined: run' },
    ],
  });
});

test.concurrent('a package that does not load hides nothing in the others', async () => {
  const { job } = await arrange({
    'go.mod': goMod(`go 1.23.0\n\ntoolchain ${GO126}`),
    'web/web.go': go('web', '//go:embed dist\nvar Files embed.FS', '"embed"'),
    'cmd/main.go': go('main', 'func main() {}'),
    'a.go': errorf('m'),
  });
  expect(await upgrade(job, '1.24')).toMatchObject({
    failures: [{ file: 'a.go', line: 5 }],
    failedBefore: ['go.mod'],
  });
});

needs('go1.21').test.concurrent("a library's tests that no longer link are a failure", async () => {
  const linkname = '//go:linkname stop runtime.stopTheWorld\nfunc stop()\n\nvar Stop = stop';
  const { job } = await arrange({
    'go.mod': goMod('go 1.21.13'),
    'a.go': go('m', linkname, '_ "unsafe"'),
    'a.s': '',
    'a_test.go': go('m', 'func TestStop(t *testing.T) { t.Log(Stop == nil) }', '"testing"'),
  });
  const message = expect.stringContaining('invalid reference to runtime.stopTheWorld');
  expect(await upgrade(job.withRealGo('go1.21'))).toMatchObject({
    result: 'broken',
    failures: [{ package: 'example.com/m', message }],
  });
});

test.concurrent.each(['auto', `[${HOST}, ${OTHER}]`])('fix-targets: %s counts', async (targets) => {
  const { job } = await arrange({
    '.github/gotoolchain.yml': `fix-targets: ${targets}\n`,
    'go.mod': goMod('go 1.23.0'),
    [`p_${OTHER_OS}.go`]: errorf('m'),
  });
  expect(await upgrade(job, '1.24')).toMatchObject({
    checked: { modules: ['go.mod'], toolchains: [GO126], targets: [HOST, OTHER] },
    failures: [{ file: `p_${OTHER_OS}.go` }],
  });
});

needs('go1.24').test.concurrent(
  'a new finding of plain vet is listed, and an old one is not',
  async () => {
    const code =
      'func F(n int) {\n\tn = n\n\tvar wg sync.WaitGroup\n\tgo func() {\n\t\twg.Add(1)\n\t}()\n}';
    const { job } = await arrange({
      'go.mod': goMod('go 1.24.13'),
      'a.go': go('m', code, '"sync"'),
    });
    expect(await upgrade(job.withRealGo('go1.24'))).toMatchObject({
      ...{ result: 'upgraded', status: 0, failedBefore: [], undone: [] },
      findings: [{ file: 'a.go', line: 9, message: expect.stringContaining('WaitGroup.Add') }],
    });
  },
);

test.concurrent(
  'a file that only the new gofmt changes is listed, and --fix reformats it',
  async () => {
    const pair = (indent) =>
      go(
        'm',
        `func F() ([]int, []int) {\n\treturn []int{\n${indent}\t\t1,\n${indent}\t}, []int{\n${indent}\t\t2,\n${indent}\t}\n}`,
      );
    const ugly = 'package m\nvar  X int\n';
    const { job, repo } = await arrange({
      'go.mod': goMod(ON_126),
      'a.go': pair('\t'),
      'b.go': ugly,
    });
    expect(await upgrade(job, 'stable', '--dry-run')).toMatchObject({
      result: 'upgraded',
      unformatted: ['a.go'],
    });
    await upgrade(job, 'stable', '--fix', '--commit');
    expect([job.read('a.go'), job.read('b.go'), repo.git('status', '--porcelain')]).toEqual([
      pair(''),
      ugly,
      '',
    ]);
  },
);

/** A module with a vendor directory, which also builds `lib` from source. */
async function vendoring(goLine, libDir = './lib') {
  const lines = `require example.com/deep v1.0.0\nrequire x.test/lib v0.0.0\nreplace x.test/lib => ${libDir}`;
  const arranged = await arrange({
    'go.mod': goMod(`go ${goLine}\n${lines}`),
    'go.sum': DEPENDENCIES.sum('example.com/deep@v1.0.0', 'example.com/deep@v1.1.0'),
    'a.go': go('m', '', '(\n\t_ "example.com/deep"\n\t_ "x.test/lib"\n)'),
    'lib/go.mod': goMod(`go ${goLine}`, 'x.test/lib'),
    'lib/lib.go': go('lib', ''),
  });
  if (libDir !== './lib') fs.symlinkSync('lib', arranged.repo.at(libDir));
  await arranged.goCommand('mod', 'vendor');
  return arranged;
}

test.concurrent.each([
  ['1.22.0', 'upgraded'],
  ['1.13', 'broken'],
])(
  'at go %s, a vendor that does not match go.mod is left alone, and the result is %s',
  async (goLine, result) => {
    const { job } = await vendoring(goLine);
    job.write({ 'go.mod': job.read('go.mod').replace('deep v1.0.0', 'deep v1.1.0') });
    const list = job.read('vendor/modules.txt');
    const outcome = await upgrade(job, '1.24');
    expect([outcome.result, outcome.undone[0].command, job.read('vendor/modules.txt')]).toEqual([
      result,
      'go mod vendor',
      list,
    ]);
  },
);

test.concurrent('a patch in vendor that the code needs is seen', async () => {
  const { job, goCommand } = await vendoring('1.21.0');
  job.write({
    'vendor/example.com/deep/d.go': go('deep', 'const Patched = 1'),
    'b.go': go('m', 'var _ interface{} = deep.Patched', '"example.com/deep"'),
  });
  expect(await upgrade(job, '1.24')).toMatchObject({
    result: 'upgraded',
    failedBefore: [],
    undone: [],
    fixes: { count: 1 },
  });
  await goCommand('build', './...');
});

needs('posix').test.concurrent('vendor follows a replacement through a link', async () => {
  const { job } = await vendoring('1.22.0', './link');
  expect((await upgrade(job, '1.24')).result).toBe('upgraded');
  expect(job.read('vendor/modules.txt')).toContain('=> ./link\n## explicit; go 1.24.0');
});

test.concurrent('a test that did not compile hides no new error in its package', async () => {
  const { job } = await arrange({
    'go.mod': goMod(ON_126),
    'old.go': `//go:build !go1.27\n\n${go('m', 'var old int')}`,
    'use.go': go('m', 'var _ = old'),
    'a_test.go': NEVER_BUILT,
  });
  expect((await upgrade(job, 'stable')).failures).toMatchObject([{ file: 'use.go', line: 3 }]);
});
