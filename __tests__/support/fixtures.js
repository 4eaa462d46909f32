// Scratch directories, and the real things that prepare.js has fetched.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { WINDOWS } from './machine.js';

export const ROOT = path.resolve(import.meta.dirname, '..', '..');
export const GOOS = WINDOWS ? 'windows' : process.platform;
export const GOARCH = { x64: 'amd64' }[process.arch] ?? process.arch;

/** What `prepareFixtures` returned for this run. */
export function fixtures() {
  if (!process.env.TEST_FIXTURES) {
    throw new Error('This test needs fixtures. Move it to integration/.');
  }
  return JSON.parse(process.env.TEST_FIXTURES);
}

/** By default scratch directories have spaces in their paths, as users' directories do. */
export function makeScratchRoot(name = 'gotoolchain test ') {
  return fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), name)));
}

/** A new directory that is removed after the run. */
export function scratch() {
  return fs.mkdtempSync(path.join(process.env.TEST_SCRATCH ?? fixtures().scratch, 't'));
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
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => !name.startsWith('.git/') && fs.statSync(path.join(dir, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')]),
  );
}

/** Removes a tree, read-only module directories included. */
export function remove(dir) {
  if (!fs.existsSync(dir)) return;
  if (WINDOWS) return fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  if (process.getuid() !== 0) execFileSync('chmod', ['-R', 'u+w', dir]);
  execFileSync('rm', ['-rf', dir]);
}
