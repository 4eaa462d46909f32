import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parseOptions } from '../../../../src/config/options.js';
import { applySettings } from '../../../../src/config/settingsfile.js';
import { parseSettings } from '../../../../src/config/settingsyaml.js';
import { settingsOf } from '../../../../src/config/table.js';
import { gateCommand } from '../../../../src/fix/output/command.js';

const at = (name) => path.resolve('/repo', name);
const ALL =
  'fix-packages: ./a/...\nfix-targets: auto\nfix-tags: e2e\nfix-analyzers: -any\nfix-exclude: gen\nfix-baseline: b.json\nfix-go-version: 1.27\nfix-unsafe: true';

function commandFor({ file, inputs = {}, env = {}, dir = '.', cwd = '.', goos = 'linux' }) {
  const context = {
    ...{ repository: at('.'), workspace: at(cwd), cwd: at(cwd), dir: at(dir) },
    ...{ self: ['gotoolchain'], frontend: 'action', host: { goos: 'linux' } },
    settings: { get: (name) => env[name] ?? '' },
  };
  let options = parseOptions((name) => inputs[name]).fix;
  if (file !== undefined) {
    const parsed = parseSettings(Buffer.from(file), at('.'), 'f.yml');
    options = applySettings(options, parsed, settingsOf('fix'), context);
  }
  const installer = { platform: { goos, goarch: 'amd64' } };
  return gateCommand({ options, context, installer, base: 'abc' }, '--write');
}

test.each([
  [{}, ' --targets=linux/amd64'],
  [{ inputs: { 'fix-unsafe': 'true' } }, ' --targets=linux/amd64 --unsafe'],
  [{ file: '' }, ''],
  [{ file: ALL }, ''],
  [{ file: ALL, cwd: 'a' }, ''],
  [{ file: ALL, dir: 'a' }, ' -C a'],
  [{ file: ALL, dir: 'a', cwd: 'a' }, ' -C .'],
  [{ file: ALL, dir: 'a', cwd: 'a', inputs: { 'fix-packages': './b' } }, ' --packages=./b'],
  [{ file: ALL, inputs: { 'fix-packages': 'all' } }, ' --packages=all'],
  [{ file: ALL, inputs: { 'fix-unsafe': 'false', 'fix-tags': 'e2e' } }, ' --no-unsafe'],
  [{ file: ALL, inputs: { 'fix-exclude': 'a\nb' } }, ' --exclude=a --exclude=b'],
  [{ file: ALL, inputs: { 'fix-baseline': 'false' } }, ' --baseline=false'],
  [{ file: 'fix-baseline: false' }, ''],
  [{ file: ALL, env: { GOFLAGS: '-tags=x' } }, ' --tags=x,e2e'],
  [{ file: 'fix-only-new: true' }, ' --base=abc'],
  [{ file: 'fix-only-new: true', inputs: { 'fix-only-new': 'false' } }, ' --no-only-new'],
  [{ file: '', env: { GOOS: 'windows' } }, ' --targets=windows/amd64'],
  [{ file: '', goos: 'darwin' }, ' --targets=darwin/amd64'],
])('the command for %j has the flags "%s"', (run, flags) => {
  expect(commandFor(run)).toBe(`gotoolchain fix --write${flags}`);
});
