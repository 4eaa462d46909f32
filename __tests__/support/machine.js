// What this machine has, and where the tests keep what they fetch.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const WINDOWS = process.platform === 'win32';
export const EXE = WINDOWS ? '.exe' : '';

/** Kept between runs. It is not in the home directory, since some tests run as another user. */
export const STORE = path.join(
  fs.realpathSync.native(os.tmpdir()),
  `setup-gotoolchain-fixtures-${process.getuid?.() ?? 'user'}`,
);

/** The tests run programs from the store, so nobody else may have made it. */
export function makeStore() {
  fs.mkdirSync(STORE, { recursive: true, mode: 0o755 });
  if (!WINDOWS && fs.lstatSync(STORE).uid !== process.getuid()) {
    throw new Error(`${STORE} belongs to another user. Remove it, or set TMPDIR.`);
  }
}

/** Other releases of Go, which `node scripts/extras.js` provides, by the names that tests use. */
export const EXTRA_GO = { 'go1.21': '1.21.13', 'go1.24': '1.24.13', 'go1.26.0': '1.26.0' };

export const extraGoroot = (name) => path.join(STORE, 'extras', name);

/** One of those, as `{ name: 'go1.21.13', version: '1.21.13', goroot }`, if it is here. */
export function extraGo(name) {
  const version = EXTRA_GO[name];
  if (!version) throw new Error(`${name} is not one of ${Object.keys(EXTRA_GO).join(', ')}`);
  if (!fs.existsSync(path.join(extraGoroot(name), 'VERSION'))) return undefined;
  return { name: `go${version}`, version, goroot: fs.realpathSync(extraGoroot(name)) };
}

/** On Windows, sh, GNU tar and the like come with Git, but are often not on PATH. */
function gitTools() {
  const libexec = execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim();
  return path.resolve(libexec, '..', '..', '..', 'usr', 'bin');
}

/** Programs from `node scripts/extras.js`, which come before the machine's own. */
export const EXTRA_BIN = path.join(STORE, 'extras', 'bin');

let searchPath;

/** The path of a program, if it is installed. */
export function which(program) {
  searchPath ??= [
    EXTRA_BIN,
    ...(WINDOWS ? [gitTools()] : []),
    ...process.env.PATH.split(path.delimiter),
  ];
  return searchPath
    .filter((dir) => path.isAbsolute(dir))
    .map((dir) => path.join(dir, program + EXE))
    .find((file) => fs.existsSync(file));
}
