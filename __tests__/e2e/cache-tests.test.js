// `cache-tests`: Go reuses a test's result in the next checkout, but never a wrong one.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { filesOf } from '../../src/cache/gocache.js';
import { fileName, readResult } from '../../src/go/buildcache.js';
import { linkFiles } from '../../src/cache/tree.js';
import { onPullRequest, repository } from '../support/cache-repository.js';
import { fixtures, remove, scratch, writeFiles } from '../support/fixtures.js';
import { extraGo, needs } from '../support/needs.js';
import { V126 } from '../support/pins.js';
import { GIT, goJob, goMod, Job } from '../support/runner.js';

// The test prints what it finds, so a stale result shows whatever a test might have asserted.
const TEST = `package p

import ("os"; "path/filepath"; "testing")

func Test(t *testing.T) {
	filepath.Walk("testdata", func(name string, info os.FileInfo, _ error) error {
		if !info.IsDir() {
			text, _ := os.ReadFile(name)
			t.Logf("found %s=%s/%t", info.Name(), text, info.Mode()&0o100 != 0)
		}
		return nil
	})
}
`;
const FILES = { 'p/p_test.go': TEST, 'p/testdata/a': '1', 'p/testdata/sub/b': '2' };

async function goTest(job) {
  const output = await job.sh('go test -vet=off -v ./p');
  return { found: output.match(/(?<=found ).*/g)?.join(' '), cached: output.includes('(cached)') };
}

const compiling = {};

/** Compiles what the test imports, once for each Go. Returns those files of the shared GOCACHE. */
function compileImports(go) {
  async function compile() {
    const { gocache, goroots } = fixtures();
    const job = await goJob({}, { CGO_ENABLED: '0', GODEBUG: 'gocachehash=1' });
    job.paths.push(path.join(goroots[`go${go}`] ?? extraGo('go1.21').goroot, 'bin'));
    const trace = await job.sh(
      'go list -export -deps path/filepath testing/internal/testdeps testing',
    );
    const ids = trace.match(/(?<=^HASH\[build \S+\]: )[\da-f]{64}$/gm);
    return filesOf(ids.map((id) => readResult(gocache, fileName(id, 'a'))));
  }
  return (compiling[go] ??= compile());
}

/** Returns a way to make one fresh checkout after another, with a GOCACHE that lasts. */
function checkouts(go) {
  const root = scratch();
  const env = { GOCACHE: fixtures().gocache, GOPROXY: 'off', CGO_ENABLED: '0' };
  return async ({ committed, before, after } = {}) => {
    await compileImports(go);
    remove(root);
    const job = await Job.create({ ...FILES, 'go.mod': goMod('go 1.21') }, env, root);
    job.withRealGo(...(go === '1.21.13' ? ['go1.21'] : []));
    const at = (name) => path.join(job.workspace, 'p/testdata', name);
    committed?.(at);
    await job.sh(`git init -q && git add -A && ${GIT} commit -qm all`);
    before?.(at);
    const main = await job.uses({ 'go-version': go, cache: false, 'cache-tests': true });
    expect([main.status, main.notices]).toEqual([0, []]);
    after?.(at);
    return job;
  };
}

const write = (name, text) => (at) => writeFiles(at('.'), { [name]: text });

// The unit tests show that every kind of change gives new times. These show that Go sees them.
const CHANGES = [
  [{ before: write('sub/c', '') }, 'a=1/false b=2/false c=/false'],
  [{ committed: write('a', '3') }, 'a=3/false b=2/false'],
  [{ after: write('a', '5') }, 'a=5/false b=2/false'],
];

for (const [go, changes, ...wants] of [
  [V126, CHANGES],
  ['1.21.13', CHANGES.slice(1, 2), 'go1.21'],
]) {
  const { test } = needs('posix', ...wants);

  test.concurrent(`Go ${go} reuses a result until a file changes`, async () => {
    const checkOut = checkouts(go);
    const found = 'a=1/false b=2/false';
    expect(await goTest(await checkOut())).toEqual({ found, cached: false });
    for (const [change, found] of changes) {
      expect(await goTest(await checkOut(change))).toEqual({ found, cached: false });
    }
    const job = await checkOut();
    expect(await goTest(job)).toEqual({ found, cached: true });
    expect(await job.sh('git diff-index HEAD')).toBe('');
  });
}

test.concurrent(
  "a pull request saves its tests' results, and only in the small entry",
  async () => {
    const { begin, service } = await repository();
    // On a hosted runner, what is in GOCACHE before the step is used but not saved.
    const library = await compileImports(V126);
    const prepare = ({ env, home }) =>
      linkFiles(fixtures().gocache, library, (env.GOCACHE = path.join(home, 'go-build')));
    const hosted = { RUNNER_ENVIRONMENT: 'github-hosted', GOFLAGS: '', CGO_ENABLED: '0' };
    async function cached(files, options = { env: {} }) {
      const env = { ...options.env, ...hosted };
      const job = await begin({ ...options, env, prepare, files: { ...FILES, ...files } });
      await job.uses({ 'cache-tests': true });
      const result = await goTest(job);
      await job.finish();
      return result.cached;
    }
    const pull = () => cached({ 'p/testdata/a': '3' }, onPullRequest());
    expect([await cached(), await cached(), await pull(), await pull()]).toEqual([
      false,
      true,
      false,
      true,
    ]);
    const entries = service.saved().map(({ ref, key }) => `${ref} ${key.split('-')[1]}`);
    expect(entries.sort()).toEqual(['main build', 'main recent', 'pr recent']);
  },
);
