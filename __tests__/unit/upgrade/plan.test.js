import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { goVersionOf } from '../../../src/go/modfile.js';
import { older } from '../../../src/go/version.js';
import { moduleToolchain } from '../../../src/select/lines.js';
import { GO126, GO127, V126, V127 } from '../../support/pins.js';
import { plan } from '../../support/plan.js';
import { forAll } from '../../support/property.js';

const show = ({ go, toolchainLine, whyNoNewToolchain }) =>
  [go?.text, toolchainLine, whyNoNewToolchain].filter(Boolean).join(' ');

test.each([
  ['toolchain', 'go 1.26.0', GO126],
  ['toolchain', 'go 1.26', GO126],
  ['toolchain', 'go 1.22.0; toolchain go1.24.3', GO126],
  ['toolchain', 'go 1.22.0; toolchain go1.27.0', GO127],
  ['toolchain', 'go 1.27rc1', GO127],
  ['toolchain', `go ${V126}`, ''],
  ['toolchain', `go 1.22.0; toolchain ${GO126}`, ''],
  ['toolchain', 'go 1.22.0; toolchain go1.26.99', ''],
  ['toolchain', 'go 1.22.0; toolchain go1.28rc1', ''],
  ['toolchain', 'go 1.20', 'below 1.21'],
  ['toolchain', '', 'below 1.21'],
  ['toolchain', 'go 1.24.0; toolchain default', 'default'],
  ['toolchain', 'go 1.24.0; toolchain go1.24.3-corp', 'custom'],
  ['1.24', 'go 1.19', `1.24.0 ${GO126}`],
  ['go1.24.3', 'go 1.24.0', `1.24.3 ${GO126}`],
  ['1.24', 'go 1.26.1', GO126],
  ['1.24', 'go 1.22; toolchain go1.27.0', `1.24.0 ${GO127}`],
  ['1.24', 'go 1.22; toolchain default', '1.24.0 default'],
  ['1.20', 'go 1.16', '1.20 below 1.21'],
  ['oldstable', '', `1.26.0 ${GO126}`],
  ['Stable', `go 1.24.0; toolchain ${GO126}`, `1.27.0 ${GO127}`],
  [V126, 'go 1.24.0; toolchain go1.26.1', `${V126} none`],
  [V127, 'go 1.24.0', V127],
  ['1.28rc1', `go 1.24.0; toolchain ${GO126}`, '1.28rc1 none'],
])('with the target %s, "%s" gets "%s"', (target, text, lines) => {
  expect(plan(target, { 'go.mod': text }).map(show)).toEqual([lines]);
});

test.each([
  ['stable', 'toolchain', 'go 1.24.0', GO127],
  ['stable', '1.26', 'go 1.24.0', `1.26.0 ${GO127}`],
  ['stable', 'toolchain', 'go 1.24.0; toolchain go1.28rc1', ''],
  ['none', 'toolchain', 'go 1.24.0', 'none'],
  ['none', '1.26', 'go 1.24.0', '1.26.0 none'],
  ['none', '1.26', 'go 1.24.0; toolchain go1.24.3', `1.26.0 ${GO126}`],
])('with --toolchain=%s and the target %s, "%s" gets "%s"', (rule, target, text, lines) => {
  expect(plan(target, { 'go.mod': text }, rule).map(show)).toEqual([lines]);
});

test.each([
  ['1.25', /no such release is listed. The newest release of each family is: go1.27/],
  ['1.26.99', /1.26.99: no such release/],
  ['1.28', /name that in full: 1.28rc2/],
  ['next', /name it, as in 1.28rc1/],
  ['1.3', /quote the version: '1.30'/],
  ['^1.26', /Use toolchain, oldstable, stable, or a version/],
  ['', /Use toolchain/],
])('the target %j is refused', (target, message) => {
  expect(() => plan(target, {})).toThrow(message);
});

const RAISED = `1.24.0 ${GO126}`;

test.each([
  [
    'what replaces a raised module follows, and what replaces that',
    '1.24',
    {
      'testdata/c/go.mod': 'go 1.21; require b v0.0.0; replace b => ../b',
      'testdata/b/go.mod': 'go 1.16; require m v0.0.0; replace m => ../..',
      'testdata/apart/go.mod': 'go 1.21',
      'go.mod': 'go 1.21',
    },
    { 'testdata/c/go.mod': RAISED, 'testdata/b/go.mod': RAISED, 'go.mod': RAISED },
  ],
  [
    'one that is high enough is only tidied',
    '1.24',
    { 'go.mod': 'go 1.21', 'testdata/go.mod': 'go 1.25.0; require m v0.0.0; replace m => ../' },
    { 'go.mod': RAISED, 'testdata/go.mod': 'bystander' },
  ],
  [
    'nothing follows a toolchain line but go.work',
    'toolchain',
    {
      'go.work': 'go 1.22; use .',
      'go.mod': 'go 1.20',
      'testdata/go.mod': 'go 1.21; require m v0.0.0; replace m => ../',
    },
    { 'go.work': GO126, 'go.mod': 'below 1.21' },
  ],
  [
    'a replacement that nothing requires is no reason to follow',
    '1.24',
    { 'go.mod': 'go 1.21', 'testdata/go.mod': 'go 1.21; require x v0.0.0; replace m => ../' },
    { 'go.mod': RAISED },
  ],
  [
    'before go 1.17, any requirement may need it',
    '1.24',
    { 'go.mod': 'go 1.21', 'testdata/go.mod': 'go 1.16; require x v0.0.0; replace m => ../' },
    { 'go.mod': RAISED, 'testdata/go.mod': RAISED },
  ],
  [
    'a member keeps the family that go.work selects',
    '1.24',
    { 'go.work': 'go 1.22; toolchain go1.27.0; use ./a', 'a/go.mod': 'go 1.22' },
    { 'go.work': `1.24.0 ${GO127}`, 'a/go.mod': `1.24.0 ${GO127}` },
  ],
  [
    'a go.work outside the repository is left alone',
    '1.24',
    { '../go.work': 'go 1.22; use ./repo', 'go.mod': 'go 1.22' },
    { '../go.work': 'outside', 'go.mod': RAISED },
  ],
])('%s', (_, target, texts, lines) => {
  expect(Object.fromEntries(plan(target, texts).map((s) => [s.file.name, show(s)]))).toEqual(lines);
});

test('nothing is lowered, and a second run changes nothing', () => {
  const lines = fc.record({
    go: fc.constantFrom('1.16', '1.21', '1.24.3', '1.26.0', V126, '1.27rc1', '1.28rc1'),
    toolchain: fc.constantFrom('none', 'default', 'go1.24.3', 'go1.26.1-corp', GO126, 'go1.27.0'),
  });
  const targets = fc.constantFrom('toolchain', '1.20', '1.24', V126, 'stable', '1.28rc2');
  const rest = {
    'go.work': 'use .',
    'go.mod': '',
    'testdata/go.mod': 'require m v0.0.0; replace m => ../',
  };
  return forAll(fc.tuple(targets, lines, lines, lines), 1000, ([target, ...all]) => {
    const now = Object.fromEntries(Object.keys(rest).map((name, i) => [name, { ...all[i] }]));
    const run = () => {
      const texts = Object.entries(now).map(([name, { go, toolchain }]) => [
        name,
        `go ${go}; ${toolchain === 'none' ? '' : `toolchain ${toolchain}`}; ${rest[name]}`,
      ]);
      return plan(target, Object.fromEntries(texts));
    };
    const first = run();
    for (const { file, go, toolchainLine } of first) {
      if (go) now[file.name].go = go.text;
      if (toolchainLine) now[file.name].toolchain = toolchainLine;
    }
    for (const { file, go, toolchainLine, whyNoNewToolchain } of run()) {
      const old = first.find((step) => step.file.name === file.name);
      expect([go, toolchainLine]).toEqual([undefined, undefined]);
      expect(older(goVersionOf(file), goVersionOf(old.file))).toBe(false);
      if (!whyNoNewToolchain) {
        expect(older(moduleToolchain(file).toolchain.version, old.earlier.version)).toBe(false);
      }
    }
  });
});
