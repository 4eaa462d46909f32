import { FAMILIES, suiteModFile } from './pins.js';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { loop } from './code.js';
import { ROOT, writeFiles } from './fixtures.js';
import { go, prepareFixtures } from './prepare.js';

/** Has the gate build its Go programs in the shared build cache, where tests find them offline. */
export function buildPrograms({ goroots, gocache, gomodcache, scratch }) {
  for (const { pinned, xtools } of FAMILIES) {
    const args = ['mod', 'download', `-modfile=${suiteModFile(xtools)}`];
    go(goroots[pinned], args, {}, path.join(ROOT, 'programs', 'suite'));
  }
  const cwd = path.join(scratch, 'programs');
  writeFiles(cwd, {
    'go.mod': 'module m\n\ngo 1.26.0\n',
    'a.go': loop('m'),
    'a_plan9.go': 'package m\n',
  });
  for (const goroot of Object.values(goroots)) {
    const env = {
      ...process.env,
      ...{ GOTOOLCHAIN: 'local', GOROOT: '', GOOS: '', GOARCH: '', GOPROXY: 'off' },
      ...{ GOCACHE: gocache, GOMODCACHE: gomodcache, GITHUB_EVENT_PATH: '' },
      PATH: path.join(goroot, 'bin'),
    };
    const cli = path.join(ROOT, 'dist', 'cli', 'index.js');
    execFileSync(process.execPath, [cli, 'fix', '--check=warn'], { cwd, env, stdio: 'pipe' });
  }
}

export default function setup() {
  const fixtures = prepareFixtures();
  buildPrograms(fixtures);
  process.env.TEST_FIXTURES = JSON.stringify(fixtures);
}
