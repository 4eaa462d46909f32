// Fetches and builds the real things that end-to-end tests and benchmarks need. This is the only
// code under __tests__ that reaches an outside host. What it makes is kept between runs and never
// changed in place, so that several runs can share it.

import { OTHER_GO, PINNED, V126 } from './pins.js';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { makeScratchRoot, remove, ROOT } from './fixtures.js';
import { EXE, makeStore, STORE, which, WINDOWS } from './machine.js';

/** Programs that a job may have on PATH, where they are installed. */
const TOOLS = [
  'sh bash env cat sleep git tar gtar gzip zstd zstdmt unzstd',
  'gcc clang as ld dsymutil xcrun prlimit setpriv strace',
].flatMap((line) => line.split(' '));

const at = (...names) => path.join(STORE, ...names);

function output(program, args, env, cwd = STORE) {
  const all = { ...process.env, GOWORK: 'off', GOFLAGS: '-modcacherw -buildvcs=false', ...env };
  return execFileSync(program, args, { cwd, env: all, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Runs a toolchain's go command with the store's own caches. */
export function go(goroot, args, env, cwd) {
  const own = { GOPATH: at('gopath'), GOMODCACHE: '', GOCACHE: at('gocache') };
  const plain = { GOROOT: '', GOTOOLCHAIN: 'local', GOOS: '', GOARCH: '' };
  return output(path.join(goroot, 'bin', 'go'), args, { ...own, ...plain, ...env }, cwd);
}

/** The folder that `fill` fills, once for each content of `sources`. It appears whole or not at all. */
export function once(name, sources, fill) {
  const hash = createHash('sha256').update(fill.toString());
  for (const file of sources) hash.update(fs.readFileSync(file));
  const dir = at(`${name}-${hash.digest('hex').slice(0, 12)}`);
  if (fs.existsSync(dir)) return dir;
  const staging = fs.mkdtempSync(at('staging-'));
  try {
    fs.chmodSync(staging, 0o755);
    fill(staging);
    fs.renameSync(staging, dir);
  } catch (error) {
    if (!fs.existsSync(dir)) throw error; // Otherwise another run was first.
  } finally {
    remove(staging);
  }
  return dir;
}

/** The go on PATH if it is the right one. Otherwise our own command installs it. */
export function baseGo(version = V126) {
  if (which('go')) {
    const answer = output(which('go'), ['env', 'GOVERSION', 'GOROOT'], { GOTOOLCHAIN: 'local' });
    const [name, goroot] = answer.split(/\r?\n/);
    if (name === `go${version}`) return goroot;
  }
  const cli = path.join(ROOT, 'dist', 'cli', 'index.js');
  const args = [cli, 'install', `--go-version=${version}`, '--gotoolchain=auto'];
  return output(process.execPath, [...args, '-C', path.join(ROOT, 'examples')], {
    RUNNER_TOOL_CACHE: at('tools'),
  });
}

/** A PATH with `tools` on it, and no Go. */
export function pathWith(tools, dir) {
  const found = tools.map(which).filter(Boolean);
  if (WINDOWS) {
    // A program there needs the libraries beside it, so it cannot be linked from elsewhere.
    const system = path.join(process.env.SystemRoot, 'System32');
    return [...new Set([...found.map(path.dirname), system])]
      .filter((folder) => !fs.existsSync(path.join(folder, 'go.exe')))
      .join(path.delimiter);
  }
  fs.mkdirSync(dir);
  for (const file of found) fs.symlinkSync(file, path.join(dir, path.basename(file)));
  return dir;
}

/** Returns what `fixtures()` gives to tests. */
export function prepareFixtures(scratchName) {
  makeStore();
  const go126 = baseGo();
  // Alone in their GOPATH, the downloads leave exactly the files that a replay has to serve.
  const fetch = (name) => go(go126, ['env', 'GOROOT'], { GOTOOLCHAIN: name, GOPATH: at('replay') });
  const goroots = Object.fromEntries(PINNED.map((name) => [name, fetch(name)]));
  if (OTHER_GO) goroots[OTHER_GO] ??= process.env.TEST_GO;
  const replay = at('replay', 'pkg', 'mod', 'cache', 'download');
  const [sumdb] = fs.readdirSync(path.join(replay, 'sumdb'));

  const source = path.join(import.meta.dirname, 'oracle.go');
  const versions = Object.values(goroots).map((goroot) => path.join(goroot, 'VERSION'));
  const oracles = once('oracle', [source, ...versions], (dir) => {
    for (const [name, goroot] of Object.entries(goroots)) {
      go(goroot, ['build', '-o', path.join(dir, `oracle-${name}${EXE}`), source]);
    }
  });
  const standIn = path.join(import.meta.dirname, 'standin.go');
  const standIns = once('standin', [standIn], (dir) => {
    go(go126, ['build', '-ldflags=-s', '-o', path.join(dir, `go${EXE}`), standIn]);
  });
  const linter = once('actionlint', [], (dir) => {
    go(go126, ['install', 'github.com/rhysd/actionlint/cmd/actionlint@v1.7.12'], { GOBIN: dir });
  });
  const tls = once(`tls-${sumdb}`, [], (dir) => {
    const generator = path.join(go126, 'src', 'crypto', 'tls', 'generate_cert.go');
    const hosts = `github.com,go.dev,vuln.go.dev,proxy.test,sum.test,*.blob.core.windows.net,127.0.0.1,${sumdb}`;
    const flags = ['-ca', '-ecdsa-curve=P256', '-duration=87600h', `-host=${hosts}`];
    go(go126, ['run', generator, ...flags], {}, dir);
  });

  go(go126, ['mod', 'download'], {}, path.join(ROOT, 'examples', 'fixtool'));

  const scratch = makeScratchRoot(scratchName);
  return {
    goroots,
    replay,
    sumdb,
    path: pathWith(TOOLS, path.join(scratch, 'path')),
    gocache: at('gocache'),
    gomodcache: at('gopath', 'pkg', 'mod'),
    oracle: path.join(oracles, 'oracle'),
    standInGo: path.join(standIns, `go${EXE}`),
    actionlint: path.join(linter, `actionlint${EXE}`),
    cert: path.join(tls, 'cert.pem'),
    key: path.join(tls, 'key.pem'),
    scratch,
  };
}
