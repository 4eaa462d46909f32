// Fetches the other releases of Go, git and pre-commit, and zizmor, without which some tests are
// skipped. They come from conda-forge if micromamba is installed. Otherwise Go comes through the go
// command, and the machine's own programs have to do.

import fs from 'node:fs';
import path from 'node:path';
import {
  EXTRA_BIN,
  EXTRA_GO,
  extraGo,
  extraGoroot,
  makeStore,
  which,
} from '../__tests__/support/machine.js';
import { baseGo, go } from '../__tests__/support/prepare.js';
import { fromConda } from './conda.js';

makeStore();
for (const [name, version] of Object.entries(EXTRA_GO)) {
  if (!extraGo(name)) {
    const link = extraGoroot(name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    // Its dependencies are C compilers, which the tests do not use.
    const goroot = which('micromamba')
      ? path.join(fromConda(`go=${version}`, '--no-deps'), 'go')
      : go(baseGo(), ['env', 'GOROOT'], { GOTOOLCHAIN: `go${version}` });
    fs.rmSync(link, { force: true });
    fs.symlinkSync(goroot, link, 'junction');
  }
  console.log(`go${version}: ${extraGo(name).goroot}`);
}

// Debian 12 has too old a pre-commit for our hook, and a git that has no hooks in its settings.
for (const [name, program, version] of [
  ['pre-commit', 'pre-commit', '4.5.1'],
  ['recent-git', 'git', '2.54.0'],
  ['zizmor', 'zizmor', '1.23.1'],
]) {
  const link = path.join(EXTRA_BIN, name);
  if (fs.existsSync(link)) continue;
  const found = which('micromamba')
    ? path.join(fromConda(`${program}=${version}`), 'bin', program)
    : which(program);
  fs.mkdirSync(EXTRA_BIN, { recursive: true });
  if (found) fs.symlinkSync(found, link);
}
