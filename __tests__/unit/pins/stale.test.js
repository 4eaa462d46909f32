import path from 'node:path';
import { expect, test } from '@jest/globals';
import { pinsIn } from '../../../src/pins/find.js';
import { readText } from '../../../src/pins/read.js';
import { pinEdits } from '../../../src/pins/rewrite.js';
import { stalePins } from '../../../src/pins/stale.js';
import { needsOf } from '../../../src/upgrade/pins.js';
import { GO126, V126, V127 } from '../../support/pins.js';
import { plan, ROOT } from '../../support/plan.js';

/** Plans the pins of one file, which is for the modules in `dirs`. */
function pinsFor(name, bytes, target, texts = { 'go.mod': 'go 1.22.0' }, dirs = ['.']) {
  const modules = dirs.map((dir) => path.resolve(ROOT, dir));
  const found = pinsIn(readText(name, bytes)).map((pin) => ({
    ...pin,
    path: name,
    bytes,
    modules,
  }));
  return stalePins(found, needsOf(plan(target, texts)), ['tlsrsakex']);
}

const rewritten = (bytes, changes) => pinEdits(changes)[0]?.to ?? bytes;

const CI = '.github/workflows/ci.yml';
const step = (version) => `jobs: { a: { steps: [{ with: { go-version: ${version} } }] } }`;
const matrix = (versions) =>
  step('"${{ matrix.go }}"').replace('steps', `strategy: { matrix: { go: [${versions}] } }, steps`);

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
    'node 1.23.4\ngolang 1.23.4 # 1.23.4',
    `node 1.23.4\ngolang ${V127} # 1.23.4`,
  ],
  ['mise.toml', 'toolchain', "tools.go = 'prefix:1.23'", "tools.go = 'prefix:1.26'"],
  ['mise.toml', 'toolchain', 'tools.go = "latest"'],
  ['.tool-versions', 'toolchain', 'golang 1.20', `golang ${V126}`],
  ['.tool-versions', 'toolchain', 'golang latest:1.20', 'golang latest:1.26'],
  ['Dockerfile', 'toolchain', 'FROM golang:1.23-bookworm', 'FROM golang:1.26-bookworm'],
  ['Dockerfile', 'toolchain', 'FROM golang:1.23.4-alpine3.23', `FROM golang:${V126}-alpine3.23`],
  ['Dockerfile', V126, 'FROM golang:1.25', 'FROM golang:1.26'],
  [CI, V126, step("'1.25'"), step(`'${V126}'`)],
  [CI, 'toolchain', step('1.26.x')],
  [CI, 'toolchain', matrix('1.22, 1.24, 1.25')],
  [CI, 'toolchain', matrix('1.24, stable')],
  [CI, 'toolchain', `${matrix('1.22, 1.25')}\nif: matrix.go == '1.22'`],
  ['Dockerfile', 'toolchain', 'ARG B=golang T=1.23\nFROM $B:$T', 'ARG B=golang T=1.26\nFROM $B:$T'],
  ['.golangci.yml', 'toolchain', 'run: { go: "1.22" }'],
  ['Makefile', 'toolchain', 'GOLANGCI_LINT_VERSION = v2.9\nGODEBUG=panicnil=1'],
  [CI, '1.24', step("'1.23.x'"), step("'1.26.x'")],
  [
    'action.yml',
    '1.24',
    'runs: { steps: [{ with: { go-version: ~1.23.4 } }] }',
    `runs: { steps: [{ with: { go-version: ~${V126} } }] }`,
  ],
])('%s, for the target %s: %j becomes %j', (name, target, text, ...[result = text]) => {
  const changes = pinsFor(name, Buffer.from(text), target);
  expect(changes.filter(({ obstacle, role }) => obstacle && role !== 'mention')).toEqual([]);
  expect(rewritten(Buffer.from(text), changes).toString()).toBe(result);
});

test.each([
  ['Dockerfile', '1.24', 'FROM golang:1.23.4@sha256:00', `${V126} digest`],
  ['Dockerfile', '1.24', 'ARG V=1.23\nFROM golang:$V\nFROM golang:$V-bullseye', '1.26 system'],
  ['Dockerfile', '1.28rc1', 'FROM golang:1.23-bookworm', '1.28rc1 system'],
  ['.go-version', '1.24', '>=1.21 <1.23', `${V126} range`],
  ['.golangci.yml', '1.24', 'run: { go: "1.22" }', '1.24 linter'],
  [CI, 'toolchain', step('1.22'), '1.26 unneeded'],
  [CI, 'toolchain', step('1.24.x'), '1.26.x unneeded'],
  [CI, '1.24', step('1.24'), '1.26 unneeded'],
  [CI, V126, step('1.26'), `${V126} unneeded`],
  [CI, 'toolchain', 'env: { GOTOOLCHAIN: go1.26.1 }', `${V126} unneeded`],
  [CI, 'toolchain', 'jobs: { a: { container: "golang:1.24" } }', '1.26 unsure'],
  [CI, '1.24', matrix('1.23, 1.24'), '1.26 matrix'],
  [CI, '1.26', matrix('1.24.x, 1.25.x'), '1.26.x matrix', '1.27.x matrix'],
  [CI, 'stable', matrix('1.24, 1.25'), '1.27 matrix', '1.27 surplus'],
  [CI, 'toolchain', matrix('1.22'), '1.26 matrix'],
  [CI, 'toolchain', matrix('1.23, 1.24'), '1.26 matrix'],
  [
    CI,
    '1.26',
    `${matrix('1.24, 1.25')}\nif: matrix.go == '1.25'`,
    '1.26 matrix',
    '1.27 matrix',
    '1.27 matrix',
  ],
  [CI, 'toolchain', step('"${{ vars.GO || \'1.21\' }}"'), '1.26 unsure'],
  [
    CI,
    '1.24',
    step('1.21').replace('[', '[{ uses: actions/checkout@v7, with: { ref: old } }, '),
    '1.26 unsure',
  ],
  [
    'Dockerfile',
    'toolchain',
    'ARG GO=1.23.4\nARG GO_SHA256=00\nFROM golang:$GO',
    `${V126} checksum`,
  ],
  ['get.sh', 'toolchain', 'GO_VERSION=1.23.4\nGO_VERSION_SHA=ab', `${V126} checksum`],
  ['Dockerfile', 'toolchain', 'ARG GO_MINOR=24\nFROM golang:1.$GO_MINOR', '26 unsure'],
  ['flake.nix', 'toolchain', 'go_1_24 buildGo124Module', '1_26 unsure', '126 unsure'],
  ['Makefile', '1.24', 'go mod tidy -go=1.22', '1.24 unsure'],
  ['Makefile', 'toolchain', 'GOLANGCI_LINT_VERSION = v2.8.0', '2.9.0 prebuilt'],
  ['Makefile', 'stable', 'GOLANGCI_LINT_VERSION = v2.12', '2.13.0 prebuilt'],
  ['Dockerfile', 'stable', 'ENV GODEBUG=panicnil=1,tlsrsakex=1', ' removed'],
])('%s, for the target %s, with %j is left for a person', (name, target, text, ...advice) => {
  const changes = pinsFor(name, Buffer.from(text), target);
  expect(changes.map(({ to, obstacle }) => `${to} ${obstacle}`)).toEqual(advice);
});

test.each([
  ['toolchain', ['1.21', '1.22.5', '1.24']],
  ['1.24', ['1.21', '1.22', '1.22.0', '1.22.5']],
])('for the target %s, a README mentions %j', (target, versions) => {
  const lines = '1.11 1.21 1.22 1.22.0 1.22.5 1.24 1.26'.split(' ').map((v) => `Go ${v}\n`);
  const changes = pinsFor('README.md', Buffer.from(lines.join('')), target);
  expect(changes.map(({ role, version }) => role === 'mention' && version)).toEqual(versions);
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
  expect(rewritten(at('1.23.4'), changes)).toEqual(at(V126));
});
