// The real things that tests and benchmarks need. They are fetched once, before any test runs, and
// kept between runs. This is the only code under __tests__ that reaches an outside host.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..', '..');
export const GOOS = process.platform;
export const GOARCH = { x64: 'amd64' }[process.arch] ?? process.arch;

/** Programs that a job may have on PATH. Linking them one by one keeps every Go off it. */
const TOOLS =
  'sh env cat sleep git tar gzip zstd zstdmt unzstd gcc as ld prlimit setpriv strace'.split(' ');

/** By default scratch directories have spaces in their paths, as users' directories do. */
export function prepareFixtures(scratchName = 'gotoolchain test ') {
  const home = path.join(os.tmpdir(), `setup-gotoolchain-fixtures-${process.getuid()}`);
  const at = (...names) => path.join(home, ...names);
  fs.mkdirSync(home, { recursive: true });
  const output = (program, args, env) =>
    execFileSync(program, args, {
      cwd: home,
      env: { ...process.env, GOWORK: 'off', GOFLAGS: '-modcacherw -buildvcs=false', ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();

  const cli = path.join(ROOT, 'dist', 'cli', 'index.js');
  const install = [
    cli,
    'install',
    '--go-version=1.26.8',
    '--gotoolchain=auto',
    '-C',
    path.join(ROOT, 'examples'),
  ];
  const go126 = output(process.execPath, install, { XDG_CACHE_HOME: home });
  const go = (args, env, goroot = go126) =>
    output(path.join(goroot, 'bin', 'go'), args, {
      GOROOT: '',
      GOTOOLCHAIN: 'local',
      GOPATH: at('gopath'),
      GOMODCACHE: '',
      GOCACHE: at('gocache'),
      GOBIN: at('programs'),
      ...env,
    });

  // Alone in its GOPATH, the download leaves exactly the files that a replay has to serve.
  const go127 = go(['env', 'GOROOT'], { GOTOOLCHAIN: 'go1.27.3', GOPATH: at('replay') });
  const replay = at('replay', 'pkg', 'mod', 'cache', 'download');
  const [sumdb] = fs.readdirSync(path.join(replay, 'sumdb'));

  const goroots = { 'go1.26.8': go126, 'go1.27.3': go127 };
  for (const [name, goroot] of Object.entries(goroots)) {
    const source = path.join(import.meta.dirname, 'oracle.go');
    go(['build', '-o', at('programs', `oracle-${name}`), source], {}, goroot);
  }
  if (!fs.existsSync(at('programs', 'actionlint'))) {
    go(['install', 'github.com/rhysd/actionlint/cmd/actionlint@v1.7.12']);
  }
  const generator = path.join(go126, 'src', 'crypto', 'tls', 'generate_cert.go');
  const hosts = `go.dev,proxy.test,sum.test,127.0.0.1,${sumdb}`;
  if (!fs.existsSync(at('cert.pem')))
    go(['run', generator, '-ca', '-ecdsa-curve=P256', `-host=${hosts}`]);

  fs.mkdirSync(at('path'), { recursive: true });
  for (const tool of TOOLS) {
    const dirs = process.env.PATH.split(path.delimiter);
    const found = dirs.map((dir) => path.join(dir, tool)).find((file) => fs.existsSync(file));
    if (found && !fs.existsSync(at('path', tool))) fs.symlinkSync(found, at('path', tool));
  }
  return {
    goroots,
    replay,
    sumdb,
    path: at('path'),
    gocache: at('gocache'),
    oracle: at('programs', 'oracle'),
    actionlint: at('programs', 'actionlint'),
    cert: at('cert.pem'),
    key: at('key.pem'),
    scratch: fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), scratchName))),
  };
}

/** What `prepareFixtures` returned for this run. */
export function fixtures() {
  return JSON.parse(process.env.TEST_FIXTURES);
}

/** A new directory that is removed after the run. */
export function scratch() {
  return fs.mkdtempSync(path.join(fixtures().scratch, 't'));
}

/** Writes files, given as an object of paths and contents, and returns the directory. */
export function writeFiles(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
  return dir;
}

/** Every file below a directory with its contents, for comparing before and after. */
export function snapshot(dir) {
  const files = fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => !name.startsWith('.git/') && fs.statSync(path.join(dir, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')]),
  );
}

/** Removes a tree, read-only module directories included. */
export function remove(dir) {
  if (process.getuid() !== 0) execFileSync('chmod', ['-R', 'u+w', dir]);
  execFileSync('rm', ['-rf', dir]);
}
