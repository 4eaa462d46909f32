import { expect, test } from '@jest/globals';
import { findRemedy } from '../../../../src/fix/judge/remedy.js';
import { parseHeader } from '../../../../src/go/source.js';

const ports = ['linux/amd64', 'linux/arm64', 'windows/amd64', 'ios/arm64'].map((name) => {
  const [goos, goarch] = name.split('/');
  return { goos, goarch };
});
const cmd = { build: (target) => ({ ...target, release: 26, cgo: false, tags: ['set'] }) };

test.each([
  ['windows', false, 'add windows/amd64 to fix-targets'],
  ['a && b && set', false, 'add a b to fix-tags'],
  ['a || arm64', false, 'add linux/arm64 to fix-targets'],
  ['a && windows', false, 'add a to fix-tags, and add windows/amd64 to fix-targets'],
  ['a && windows', true, 'add a to fix-tags'],
  ['!set', true, 'run once without the tag set'],
  ['go1.27', true, 'set fix-go-version to 1.27'],
  ['cgo', true, 'turn cgo on, with CGO_ENABLED=1 and a C compiler'],
  ['ios', true, undefined],
  ['!go1.20', true, undefined],
  ['ignore', false, undefined],
  ['gccgo', false, undefined],
])('//go:build %s, with auto %s: %s', (constraint, auto, remedy) => {
  const header = parseHeader('a.go', `//go:build ${constraint}\n\npackage a\n`);
  expect(
    findRemedy(header, cmd, { targets: [ports[0]], ports }, auto, { frontend: 'action' }).remedy,
  ).toBe(remedy);
});
