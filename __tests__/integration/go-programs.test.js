// The Go code of this repository.

import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fixtures, ROOT } from '../support/fixtures.js';
import { PINNED } from '../support/pins.js';
import { go } from '../support/prepare.js';

const goroot = fixtures().goroots[PINNED.at(-1)];

test('is formatted', () => {
  const args = ['-l', 'programs', 'examples', '__tests__'];
  expect(`${execFileSync(path.join(goroot, 'bin', 'gofmt'), args, { cwd: ROOT })}`).toBe('');
});

test.each([
  ['programs/syntax', 'vet', /^$/],
  ['programs/syntax', 'test', /^ok/],
  ['programs/typecheck', 'vet', /^$/],
  ['programs/typecheck', 'test', /^ok/],
  ['programs/suite', 'vet', /^$/],
])('%s passes go %s', (dir, verb, output) => {
  expect(go(goroot, [verb, '.'], { GOPROXY: 'off' }, path.join(ROOT, dir))).toMatch(output);
});
