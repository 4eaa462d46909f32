import { expect, test } from '@jest/globals';
import { assignPorts, portsToTryNext } from '../../../../src/fix/plan/targets.js';

const PORTS = ['windows', 'darwin', 'freebsd', 'js'];

test.each([
  [
    'one port serves several packages',
    { 'a/x.go': ['windows', 'freebsd'], 'b/x.go': ['darwin', 'freebsd'] },
    [],
    { freebsd: ['a/x.go', 'b/x.go'] },
  ],
  [
    'a package is checked for no more ports than it needs',
    { 'a/x.go': ['windows'], 'b/x.go': ['windows', 'js'], 'b/y.go': ['js'] },
    [],
    { windows: ['a/x.go'], js: ['b/x.go', 'b/y.go'] },
  ],
  [
    'a port that is in use comes first',
    { 'a/x.go': ['windows', 'js'] },
    ['js'],
    { js: ['a/x.go'] },
  ],
])('%s', (_, needs, inUse, assigned) => {
  const files = Object.entries(needs).map(([file, ports]) => ({ file, ports }));
  expect(Object.fromEntries(assignPorts(files, PORTS, new Set(inUse)))).toEqual(assigned);
});

test.each([
  ['all at first', [], 'windows/amd64 windows/386 js/wasm', true],
  ['none of a system that failed', ['windows/arm64'], 'js/wasm', true],
  ['none after three compile errors', ['aix/ppc64', 'plan9/386', 'netbsd/arm'], '', true],
  [
    'more if those only failed to load',
    ['aix/ppc64', 'plan9/386', 'windows/386'],
    'js/wasm',
    false,
  ],
])('auto tries %s', (_, failed, left, loaded) => {
  const port = (name) => ({ name, goos: name.split('/')[0] });
  const ports = ['windows/amd64', 'windows/386', 'js/wasm'].map(port);
  const attempts = failed.map((name) => ({ target: port(name), loaded }));
  expect(
    portsToTryNext(ports, attempts)
      .map(({ name }) => name)
      .join(' '),
  ).toBe(left);
});
