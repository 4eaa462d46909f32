// Fetches the older releases of Go without which some tests are skipped. They come from conda-forge
// if micromamba is installed, and otherwise through the go command.

import fs from 'node:fs';
import path from 'node:path';
import { EXTRA_GO, extraGo, extraGoroot, makeStore, which } from '../__tests__/support/machine.js';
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
