// A Go test whose result Go may reuse, for cache-tests.

import path from 'node:path';
import { filesOf } from '../../src/cache/gocache.js';
import { fileName, readResult } from '../../src/go/buildcache.js';
import { fixtures } from './fixtures.js';
import { extraGo } from './needs.js';
import { goJob } from './runner.js';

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
export const FILES = { 'p/p_test.go': TEST, 'p/testdata/a': '1', 'p/testdata/sub/b': '2' };

export async function goTest(job) {
  const output = await job.sh('go test -vet=off -v ./p');
  return { found: output.match(/(?<=found ).*/g)?.join(' '), cached: output.includes('(cached)') };
}

const compiling = {};

/** Compiles what the test imports, once for each Go. Returns those files of the shared GOCACHE. */
export function compileImports(go) {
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
