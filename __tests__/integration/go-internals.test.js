// What we rely on that Go does not document, compared with the real go command. CONTRIBUTING.md has the list.

import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { kindOf, listResults, outputReader, subkey } from '../../src/cache/gocache.js';
import { untrackedIn } from '../../src/cache/untracked.js';
import { askProgram } from '../../src/fix/programs/build.js';
import { fileName, readResult } from '../../src/go/buildcache.js';
import { splitExperiments } from '../../src/go/flags.js';
import { downloadFault } from '../../src/go/retry.js';
import { parseToolchain } from '../../src/go/version.js';
import { readGodebugTable } from '../../src/impact/godebug.js';
import { parseComplaints } from '../../src/upgrade/complaints.js';
import { command } from '../support/call.js';
import { ESCAPING_LOOP } from '../support/code.js';
import { fixtures, GOARCH, scratch } from '../support/fixtures.js';
import { EXE } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { COMPARED } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { goJob, goMod } from '../support/runner.js';
import { serve } from '../support/server.js';
import { programFor } from '../support/stages.js';
import { DEPENDENCIES, errorf, go as source, USES_DEP } from '../support/upgrade.js';

describe.each(COMPARED)('with %s', (name) => {
  const goroot = fixtures().goroots[name];
  const MOD = { 'go.mod': goMod('go 1.24.0') };
  const go = (job, ...args) => job.exec(path.join(goroot, 'bin', `go${EXE}`), args);

  test.concurrent(
    "the compiler names the loops whose variables outlive an iteration, a test's too",
    async () => {
      const job = await goJob({});
      const { commit, write } = repository(job.workspace);
      commit({
        'go.mod': goMod('go 1.21.0'),
        'a/a.go': ESCAPING_LOOP,
        'b/b_test.go': ESCAPING_LOOP,
      });
      write(MOD);
      const { stdout } = await command(job, [
        'report',
        '--json',
        '--base=HEAD',
        `--go-version=${name}`,
      ]);
      expect(JSON.parse(stdout).changes[0].language.loops).toEqual(
        ['a/a.go', 'b/b_test.go'].map((file) => ({ file, line: 4, variables: ['i'] })),
      );
    },
  );

  test.concurrent('the type checker can read export data', async () => {
    const job = await goJob({
      ...MOD,
      'a.go': source('m', 'var _ = utf8.RuneLen', '"unicode/utf8"'),
    });
    const { stdout } = await go(job, 'list', '-export', '-f={{.Export}}', 'unicode/utf8');
    // The import has no files here, so the source cannot take the place of its export data.
    const Packages = [
      { ImportPath: 'unicode/utf8', DepOnly: true },
      { ImportPath: 'm', Dir: job.workspace, GoFiles: ['a.go'] },
    ];
    const program = await programFor(job, 'typecheck', name);
    const failures = (Exports) => askProgram(program, [], { GOARCH, Packages, Exports }, job.env);
    expect(await failures({ 'unicode/utf8': stdout.trim() })).toEqual([]);
    expect(await failures({})).toMatchObject([{ ImportPath: 'm' }]);
  });

  test.concurrent(
    "the build cache's files tell a package, its sources and its assembly",
    async () => {
      const gocache = scratch();
      const files = {
        'a/a.go': 'package a\n',
        'b/b.go': 'package b\n',
        'b/b.s': 'TEXT ·f(SB),4,$0\n\tRET\n',
      };
      const job = await goJob({ ...MOD, ...files }, { GOCACHE: gocache });
      expect((await go(job, 'build', './...')).status).toBe(0);
      const results = listResults(gocache);
      const [read, isUntracked] = [outputReader(gocache, results), untrackedIn(gocache, results)];
      const packages = results
        .filter((result) => kindOf(gocache, result) === 'package')
        .map((result) => [read(subkey(result.action, 'srcfiles')), isUntracked(result)]);
      expect(packages.sort()).toEqual([
        ['./a.go\n', false],
        ['./b.go\n./b.s\n', true],
      ]);
    },
  );

  needs('posix').test.concurrent("the build cache's files tell a test's result", async () => {
    const job = await goJob({
      ...MOD,
      'a_test.go': source('m', 'func TestA(*testing.T) {}', '"testing"'),
    });
    const { stderr } = await job.exec(path.join(goroot, 'bin', 'go'), ['test', '.'], {
      env: { GODEBUG: 'gocachetest=1' },
    });
    const ids = Array.from(stderr.matchAll(/save test ID (\w+) => input ID \w+ => (\w+)/g)).flatMap(
      (match) => match.slice(1),
    );
    const { gocache } = fixtures();
    const kinds = ids.map((id) => kindOf(gocache, readResult(gocache, fileName(id, 'a'))));
    expect(new Set(kinds)).toEqual(new Set(['test']));
  });

  test.concurrent('the table of GODEBUG settings has the removed ones', () => {
    const { removed } = readGodebugTable({ goroot, toolchain: parseToolchain(name) });
    expect(removed.get('x509sha1')).toBe(24);
  });

  test.concurrent('the experiments that we keep are those that Go takes', async () => {
    const names = ['fieldtrack', 'nofieldtrack', 'coverageredesign'];
    const job = await goJob({});
    const taken = [];
    for (const GOEXPERIMENT of names) {
      Object.assign(job.env, { GOEXPERIMENT });
      if ((await go(job, 'env', 'GOOS')).status === 0) taken.push(GOEXPERIMENT);
    }
    expect([splitExperiments(names.join(), goroot).known, taken.length]).toEqual([taken, 2]);
  });

  test.concurrent.each([
    [404, 'missing'],
    [401, 'login'],
    [503, 'network'],
    ['{}', 'checksum'],
  ])('a proxy that answers %s gives an error of the kind %s', async (answer, kind) => {
    const proxy = await serve(() => answer);
    const job = await goJob(USES_DEP, { GOPROXY: proxy.url, GOSUMDB: 'off' });
    expect(downloadFault(await go(job, 'mod', 'download'))?.kind).toBe(kind);
  });

  test.concurrent('errors of the compiler and of vet have a place', async () => {
    const job = await goJob({ ...MOD, 'a/a.go': errorf('a'), 'b/b.go': source('b', 'var _ = x') });
    const { workspace } = job;
    const cmd = {
      module: { file: { dir: workspace } },
      fromGoPath: (file) => path.resolve(workspace, file),
    };
    const { stderr } = await go(job, 'vet', './...');
    const complaints = parseComplaints(stderr, 'finding', { cmd, workspace, dirs: new Map() });
    expect(complaints.map(({ file, line, hides }) => [file, line, hides]).sort()).toEqual([
      ['a/a.go', 5, undefined],
      ['b/b.go', 3, 'package'],
    ]);
  });

  test.concurrent(
    "vendor/modules.txt names its modules, and says that it is a workspace's",
    async () => {
      const proxy = await serve(DEPENDENCIES.handler);
      const job = await goJob(
        { ...USES_DEP, 'go.work': 'go 1.24.0\nuse .\n' },
        { GOPROXY: proxy.url, GOSUMDB: 'off' },
      );
      await go(job, 'work', 'vendor');
      expect(job.read('vendor/modules.txt')).toMatch(
        /^## workspace\n[^]*^# example.com\/dep v1.0.0$/m,
      );
    },
  );
});
