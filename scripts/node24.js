// Prints the path of a Node 24, which is what GitHub runs actions with, taking it from npm if need be.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

let node = process.execPath;
if (!process.version.startsWith('v24.')) {
  // As a dependency it would become the `node` of every npm script, so it is installed apart.
  const name = `node-${process.platform}-${process.arch}`;
  const prefix = path.join(os.tmpdir(), `setup-gotoolchain-node24-${process.getuid()}`);
  node = path.join(prefix, 'node_modules', name, 'bin', 'node');
  if (!fs.existsSync(node)) {
    const args = ['install', '--prefix', prefix, '--no-save', '--ignore-scripts', `${name}@24`];
    execFileSync('npm', args, { stdio: ['ignore', 'ignore', 'inherit'] });
  }
}
console.log(node);
