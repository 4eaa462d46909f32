// Programs from conda-forge, for checks that need another release than the machine has.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { makeStore, STORE } from '../__tests__/support/machine.js';

/** Installs a package such as "nodejs=24" in a folder of its own, once, and returns the folder. */
export function fromConda(spec, ...flags) {
  makeStore();
  const prefix = path.join(STORE, 'conda', spec.replace('=', '-'));
  const marker = path.join(prefix, '.complete');
  if (!fs.existsSync(marker)) {
    fs.rmSync(prefix, { recursive: true, force: true });
    const args = ['create', '-qy', '-p', prefix, '--override-channels', '-c', 'conda-forge'];
    // Standard output is kept for the caller's own answer.
    execFileSync('micromamba', [...args, ...flags, spec], { stdio: ['ignore', 2, 2] });
    fs.writeFileSync(marker, '');
  }
  return prefix;
}
