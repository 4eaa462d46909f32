import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { goVersionOf, parseModuleFile } from '../../../src/go/modfile.js';
import { older, parseToolchain } from '../../../src/go/version.js';
import { pinsIn } from '../../../src/pins/find.js';
import { moduleToolchain } from '../../../src/select/lines.js';
import { rewritePins } from '../../../src/pins/rewrite.js';
import { stalePins } from '../../../src/pins/stale.js';
import { needsOf, planUpgrade } from '../../../src/upgrade/plan.js';
import { goLineFor, parseTarget } from '../../../src/upgrade/target.js';
import { GO126, GO127, V126, V127 } from '../../support/pins.js';
import { forAll } from '../../support/property.js';

const ROOT = path.resolve('/repo');
const releases = ['go1.20.14', 'go1.24.3', 'go1.24.9', 'go1.26.0', 'go1.26.1', GO126, GO127]
  .concat('go1.28rc1', 'go1.28rc2')
  .map(parseToolchain);

/** Plans for files given as { name: 'line; line' }. Modules in testdata are not asked for. */
function plan(target, texts) {
  const files = Object.entries(texts).map(([name, text]) =>
    parseModuleFile(Buffer.from(text.replaceAll(';', '\n')), path.join(ROOT, name), name),
  );
  const modules = files
    .filter(({ kind, name }) => kind === 'mod' && !name.startsWith('testdata'))
    .map((file) => ({ file, work: files.find(({ uses }) => uses.includes(file.dir)) }));
  const go = goLineFor(parseTarget(target), releases);
  return planUpgrade({ go, releases, modules, others: files, repository: ROOT });
}

const show = ({ go, toolchainLine, held }) =>
  [go?.text, toolchainLine, held].filter(Boolean).join(' ');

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
  ['1.25', /no such release is listed. The newest release of each family is: go1.27/],
  ['1.26.99', /1.26.99: no such release/],
  ['1.28', /name that in full: 1.28rc2/],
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
      'testdata/c/go.mod': 'go 1.21; replace b => ../b',
      'testdata/b/go.mod': 'go 1.16; replace m => ../..',
      'testdata/apart/go.mod': 'go 1.21',
      'go.mod': 'go 1.21',
    },
    { 'testdata/c/go.mod': RAISED, 'testdata/b/go.mod': RAISED, 'go.mod': RAISED },
  ],
  [
    'one that is high enough is only tidied',
    '1.24',
    { 'go.mod': 'go 1.21', 'testdata/go.mod': 'go 1.25.0; replace m => ../' },
    { 'go.mod': RAISED, 'testdata/go.mod': 'bystander' },
  ],
  [
    'nothing follows a toolchain line but go.work',
    'toolchain',
    {
      'go.work': 'go 1.22; use .',
      'go.mod': 'go 1.20',
      'testdata/go.mod': 'go 1.21; replace m => ../',
    },
    { 'go.work': GO126, 'go.mod': 'below 1.21' },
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
  const rest = { 'go.work': 'use .', 'go.mod': '', 'testdata/go.mod': 'replace m => ../' };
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
    for (const { file, go, toolchainLine, held } of run()) {
      const old = first.find((step) => step.file.name === file.name);
      expect([go, toolchainLine]).toEqual([undefined, undefined]);
      expect(older(goVersionOf(file), goVersionOf(old.file))).toBe(false);
      if (!held) {
        expect(older(moduleToolchain(file).toolchain.version, old.earlier.version)).toBe(false);
      }
    }
  });
});

/** Plans the pins of one file, which is for the modules in `dirs`. */
function pinsFor(name, bytes, target, texts = { 'go.mod': 'go 1.22.0' }, dirs = ['.']) {
  const modules = dirs.map((dir) => path.resolve(ROOT, dir));
  const found = pinsIn(name, bytes).map((pin) => ({ ...pin, path: name, modules }));
  return stalePins(found, needsOf(plan(target, texts)));
}

const CI = '.github/workflows/ci.yml';
const step = (version) => `jobs: { a: { steps: [{ with: { go-version: ${version} } }] } }`;

test.each([
  ['Dockerfile', 'toolchain', 'FROM golang:1.23-alpine # 1.23', 'FROM golang:1.26-alpine # 1.23'],
  ['Dockerfile', 'toolchain', 'ARG V="1.23.4"\nFROM golang:$V', `ARG V="${V126}"\nFROM golang:$V`],
  [
    'Dockerfile',
    'toolchain',
    'FROM golang:1.2\nFROM golang:1.24rc1',
    `FROM golang:1.26\nFROM golang:${V126}`,
  ],
  ['Dockerfile', 'toolchain', 'FROM golang:1.26\nFROM golang:1.27.0\nFROM golang:1'],
  ['Dockerfile', '1.28rc1', 'FROM golang:1.26', 'FROM golang:1.28rc1'],
  ['.go-version', 'toolchain', 'go1.26.1', GO126],
  [
    '.tool-versions',
    'stable',
    'node 1.23.4\ngolang 1.23.4 1.23.4',
    `node 1.23.4\ngolang ${V127} 1.23.4`,
  ],
  ['mise.toml', 'toolchain', "tools.go = 'prefix:1.23'", "tools.go = 'prefix:1.26'"],
  ['mise.toml', 'toolchain', 'tools.go = "latest"'],
  [CI, 'toolchain', step('1.22')],
  [CI, '1.24', step('1.24')],
  [CI, '1.24', step("'1.23.x'"), step("'1.26.x'")],
  [
    'action.yml',
    '1.24',
    'runs: { steps: [{ with: { go-version: ~1.23.4 } }] }',
    `runs: { steps: [{ with: { go-version: ~${V126} } }] }`,
  ],
])('%s, for the target %s: %j becomes %j', (name, target, text, ...[result = text]) => {
  const changes = pinsFor(name, Buffer.from(text), target);
  expect(changes.filter(({ obstacle }) => obstacle)).toEqual([]);
  expect(rewritePins(Buffer.from(text), changes).toString()).toBe(result);
});

test.each([
  ['Dockerfile', 'FROM golang:1.23.4@sha256:00', `${V126} digest`],
  ['Dockerfile', 'ARG V=1.23\nFROM golang:$V\nFROM golang:$V-bookworm', '1.26 system'],
  ['.go-version', '>=1.21 <1.23', `${V126} range`],
  ['.golangci.yml', 'run: { go: "1.22" }', '1.24 linter'],
  [
    CI,
    step('"${{ matrix.go }}"').replace(
      'steps',
      'strategy: { matrix: { go: [1.23, 1.24] } }, steps',
    ),
    '1.24 matrix',
  ],
])('%s with %j is left for a person, who is told "%s"', (name, text, advice) => {
  const changes = pinsFor(name, Buffer.from(text), '1.24');
  expect(changes.map(({ to, obstacle }) => `${to} ${obstacle}`)).toEqual([advice]);
});

test.each([
  [{ 'go.mod': 'go 1.20' }, ['.'], []],
  [{ 'go.mod': 'go 1.22; toolchain default' }, ['.'], []],
  [
    { 'a/go.mod': 'go 1.22', 'b/go.mod': 'go 1.27.0' },
    ['a', 'b'],
    [{ to: '1.27', obstacle: undefined }],
  ],
  [{ 'a/go.mod': 'go 1.22' }, ['a', 'b'], [{ to: '1.26', obstacle: 'shared' }]],
])('beside %j, a pin for %j gives %j', (texts, dirs, changes) => {
  expect(pinsFor('.go-version', Buffer.from('1.23'), 'toolchain', texts, dirs)).toMatchObject(
    changes,
  );
});

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a file in %s keeps every other byte', (_, encode) => {
  const at = (version) => encode(`# café 1.23.4\n\ngolang\t${version} \n`);
  const changes = pinsFor('.tool-versions', at('1.23.4'), 'toolchain');
  expect(rewritePins(at('1.23.4'), changes)).toEqual(at(V126));
});
