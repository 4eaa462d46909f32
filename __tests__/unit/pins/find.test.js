import { expect, test } from '@jest/globals';
import { readModuleFile } from '../../../src/go/modfile.js';
import { version } from '../../../src/go/version.js';
import { findPins, pinsIn } from '../../../src/pins/find.js';
import { readText } from '../../../src/pins/read.js';
import { isTooOld, oldPins } from '../../../src/pins/stale.js';
import { listRepository } from '../../../src/git/files.js';
import { repository } from '../../support/pull-request.js';

const CI = '.github/workflows/ci.yml';
const job = (...lines) => `jobs:\n  test:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const steps = (value, more = '') => `steps: [{ with: { go-version: ${value}${more} } }]`;

/** The pins that the file's own reader finds, and so that may be rewritten. */
function sure(name, text) {
  const read = readText(name, Buffer.from(text));
  return pinsIn(read).filter((pin) => read.parsed.some(({ offset }) => offset === pin.offset));
}

test.each([
  [CI, job(steps('1.20')), ['3: 1.20']],
  [CI, job('uses: ./x.yml', 'with:', "  go-version: '1.23' # why"), ['5: 1.23']],
  [
    CI,
    job(
      'strategy:',
      '  matrix:',
      '    go: [1.22, stable]',
      '    include: [{ go: 1.21 }]',
      steps('"${{ matrix.go }}"'),
    ),
    ['5: 1.22 matrix', '5: stable matrix', '6: 1.21 matrix'],
  ],
  [CI, `env: { GO: 1.21 }\n${job('env: { GO: 1.22 }', steps('"${{env.GO}}"'))}`, ['4: 1.22']],
  [CI, job(steps('"${{ matrix.go }}"')), []],
  [CI, job(steps('1.20', ', working-directory: "${{ matrix.dir }}"')), []],
  [CI, job('steps:', '  - run: |', '      go-version: 1.20', '# go-version: 1.20'), []],
  ['.go-version', '\ufeff# 1.23\r\n1.23\r\n', ['2: 1.23']],
  ['a/.tool-versions', 'golangci-lint 1.23\ngolang 1.23\n', ['2: 1.23']],
  ['mise.toml', '[tools]\nkubectl = "1.23"\ngo = "1.23"\n', ['3: 1.23']],
  ['mise.toml', '[tools.x]\nversion = "1.23"\n[tools.go]\nversion = "1.23"\n', ['4: 1.23']],
  [
    'Dockerfile',
    'FROM golang:1.23.4-alpine3.20 AS a\n\nfrom golang:1.24rc1',
    ['1: 1.23.4 system', '3: 1.24rc1'],
  ],
  [
    'a/b.Dockerfile',
    'FROM --platform=$P registry.test/library/golang:1.23@sha256:00',
    ['1: 1.23 digest'],
  ],
  [
    'Dockerfile',
    '# FROM golang:1.20\nFROM golang:1.${MINOR}\nFROM corp/golang:1.2\nFROM golang',
    [],
  ],
  ['Dockerfile', 'ARG A=1 GO="1.23" # 1.22\nFROM golang:${GO}-alpine\nARG GO=1.20', ['1: 1.23']],
  ['Dockerfile', 'ARG V=1.23\nARG I=golang:$V-bookworm\nFROM \\\n  $I AS b', ['1: 1.23 system']],
  [
    'Dockerfile',
    'ARG V\nFROM golang:${V:-1.23}\nCOPY --from=golang:1.22 /a /b',
    ['2: 1.23', '3: 1.22'],
  ],
  ['Dockerfile', 'ARG V=1.23\nARG M=23\nFROM node:$V\nFROM golang:1.$M\nCOPY golang:1.2 .', []],
  ['Dockerfile', `ARG A=x\n${'ARG A=$A$A$A$A\n'.repeat(50)}FROM $A`, []],
  [CI, job('container: golang:1.23', steps('1.22')), ['3: 1.23', '4: 1.22']],
  [CI, job('container: { image: "golang:1.23-bullseye" }'), ['3: 1.23 system']],
  ['.github/actions/go/action.yml', `runs:\n  ${steps('1.23')}`, ['2: 1.23']],
  [
    'action.yaml',
    `inputs: { go: { default: 1.22 } }\nruns:\n  ${steps('"${{ inputs.go }}"')}`,
    ['1: 1.22'],
  ],
  ['.golangci.yml', 'run:\n  go: "1.21"\n', ['2: 1.21 linter']],
  ['.config/mise/config.toml', '[env]\ngo = "1.23"\n[tools]\ngo = "1.23"\n', ['4: 1.23']],
  ['mise.toml', '[tasks.a]\ntools.go = "1.23"\n[tools]\ngo = "1.23"\n', ['4: 1.23']],
  ['mise.lock', '[[tools.go]]\nversion = "1.23.4"\nurl = "go1.23.4.tar.gz"', ['2: 1.23.4 locked']],
  ['Dockerfile_dev', 'FROM golang:1.23', ['1: 1.23']],
  ['dockerfile.test.py', 'text = """\nFROM golang:1.23\n"""', []],
  ['Dockerfile', 'FROM a\nRUN cat <<-"E" >f\nFROM golang:1.22\n\tE\nFROM golang:1.23', ['5: 1.23']],
  ['Dockerfile', 'FROM a\nRUN echo \\\n# why\n  FROM golang:1.22', []],
  ['Dockerfile', 'ARG V=1.23\nFROM golang:$V\nFROM nginx:$V', ['1: 1.23 reused']],
  ['Dockerfile', 'ARG V=1.23\nFROM golang:$V\nARG V\nRUN get kubectl-$V', ['1: 1.23 reused']],
  ['Dockerfile', 'ARG GO=1.23\nFROM golang:$GO\nFROM corp/base:$GO', ['1: 1.23 reused']],
  ['Dockerfile', 'ARG GO=1.23\nFROM golang:$GO\nARG GO\nLABEL built=$GO', ['1: 1.23']],
  [
    CI,
    `env: { V: 1.21 }\n${job(steps('"${{ env.V }}"'), 'k8s: ${{ env.V }}')}`,
    ['1: 1.21 reused'],
  ],
])('%s with %j has the pins %j', (name, text, pins) => {
  const show = ({ line, version, obstacle = '', system }) =>
    `${line}: ${version} ${obstacle || (system?.match(/^(?!alpine$)./) ? 'system' : '')}`.trim();
  expect(sure(name, text).map(show)).toEqual(pins);
});

test('only a file that may pin Go is named when it cannot be read', async () => {
  const repo = repository();
  repo.write({ [CI]: `${job(steps('1.20'))}[`, 'action.yml': '[', '.tool-versions': 'node 20' });
  const faults = [];
  const context = { ...repo, workspace: repo.repository };
  const onFault = ({ message }) => faults.push(message);
  const { pins } = findPins(await listRepository(repo), context, undefined, onFault);
  expect(faults).toEqual([`${CI}:4: this is not valid YAML.`]);
  expect(pins).toMatchObject([{ file: CI, line: 3, obstacle: 'unsure' }]);
});

test('changelogs, Go source, and foreign, binary and large files are not searched', async () => {
  const repo = repository();
  const text = 'GO_VERSION=1.23\n';
  const skipped =
    'CHANGELOG.md RELEASE_NOTES .changes/a.yaml releases/v1.2.toml a.go flake.lock vendor/a a/testdata/b';
  repo.commit({
    ...Object.fromEntries(skipped.split(' ').map((name) => [name, text])),
    'release notes/v1.md': text,
    binary: `${text}\0`,
    large: text.padEnd((1 << 20) + 1),
    'go.mod': 'go 1.23',
    gone: text,
    table: text.repeat(1001),
    '.github/workflows/changelog.yml': 'env: { GO_VERSION: 1.23 }',
    'releases/build.sh': text,
    'utf16.ps1': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'a/Dockerfile': 'ARG V=1.23\nFROM golang:$V',
    Makefile: 'docker build --build-arg V=1.23 a',
    'mise.toml': 'tools.go = "1.23"',
    'mise.lock': '[[tools.go]]\nversion = "1.23.4"',
  });
  repo.write({ gone: null });
  const { pins, unread } = findPins(await listRepository(repo), {
    ...repo,
    workspace: repo.repository,
  });
  expect(pins.map(({ file, obstacle }) => [file, obstacle])).toEqual([
    ['.github/workflows/changelog.yml', 'unsure'],
    ['Makefile', 'unsure'],
    ['a/Dockerfile', undefined],
    ['mise.lock', 'locked'],
    ['mise.toml', 'locked'],
    ['releases/build.sh', 'unsure'],
    ['utf16.ps1', 'unsure'],
  ]);
  expect(unread).toEqual([repo.at('gone'), repo.at('table')]);
});

test.each([
  [
    '1.24.2',
    ['1.23', '1.23.x', '~1.23.4', '>=1.22 <1.24', '1.24.1', '1.24rc1'],
    ['1.24', '1.24.2', '^1.22', '1', 'stable', 'go.mod', '${{ x }}', ''],
  ],
  ['1.24', ['1.23.9'], ['1.24rc1', '1.24', '1.24.0']],
  ['1.25rc2', ['1.24', '1.25rc1'], ['1.25']],
])('for go %s, %j are too old and %j are not', (go, old, others) => {
  expect([...old, ...others].filter((pin) => isTooOld(pin, version(go)))).toEqual(old);
});

const FILES = {
  [CI]: job(steps('1.23')),
  '.github/workflows/api.yml': job('defaults: { run: { working-directory: api } }', steps('1.23')),
  '.tool-versions': 'nodejs 20\n',
  'api/.go-version': '1.23\n',
  'api/testdata/Dockerfile': 'FROM golang:1.23\n',
  'deploy/Dockerfile.dev': 'FROM golang:1.23\nFROM golang:1.24\n',
};
const OF_API = ['.github/workflows/api.yml:4', 'api/.go-version:1'];
const OF_ROOT = [`${CI}:3`, 'deploy/Dockerfile.dev:1'];

test.each([
  ['go.mod', ['api/go.mod'], OF_ROOT],
  ['api/go.mod', ['go.mod'], OF_API],
  ['api/go.mod', ['web/go.mod'], OF_API],
  ['api/go.mod', [], [...OF_API, ...OF_ROOT].sort()],
  ['go.work', ['api/go.mod', 'web/go.mod'], [...OF_API, ...OF_ROOT].sort()],
])('the pins of %s, beside %j, are %j', async (name, others, places) => {
  const repo = repository();
  const modules = [name, ...others].map((file) => [
    file,
    `go 1.24.0\n${file === 'go.work' ? 'use ./api' : ''}`,
  ]);
  repo.write({ ...FILES, ...Object.fromEntries(modules) });
  const workspace = repo.repository;
  const found = findPins(await listRepository(repo), { ...repo, workspace });
  const pins = oldPins(readModuleFile(repo.at(name), workspace), found.pins);
  expect(pins.map(({ file, line }) => `${file}:${line}`)).toEqual(places);
});
