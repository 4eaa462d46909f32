import { expect, test } from '@jest/globals';
import { parseToolchain, version } from '../../../src/go/version.js';
import { neededVersion, newerToolchain } from '../../../src/select/newer.js';

const RELEASES =
  'go1.24.9 go1.25.9 go1.25.10 go1.26rc2 go1.26.0 go1.26.3 go1.27rc1 go1.27rc2 go1.28.0-corp';

test.each([
  ['1.22', 'go1.25.10'],
  ['1.25.10', 'go1.25.10'],
  ['1.25.11', 'go1.26.3'],
  ['1.26', 'go1.26.3'],
  ['1.26.4', 'go1.27rc2'],
  ['1.27', 'go1.27rc2'],
  ['1.27.0', undefined],
])('a tool that needs go %s gets %s', (needed, name) => {
  expect(newerToolchain(version(needed), RELEASES.split(' ').map(parseToolchain))?.name).toBe(name);
});

const TOO_NEW = 'go: a.com/t@v1.1.0 requires go >= 1.27.0 (running go 1.26.8; GOTOOLCHAIN=local)';

test.each([
  [TOO_NEW, '1.26.8', '1.27.0'],
  [TOO_NEW, '1.27.3', undefined],
  ['main.go:3:1: undefined: x', '1.26.8', undefined],
  ["go.mod:3: invalid go version '1.27.0': must match format 1.23", '1.20.14', '1.21'],
])('%j from go%s asks for %s', (stderr, running, needed) => {
  expect(neededVersion(stderr, version(running))?.text).toBe(needed);
});
