import { expect, test } from '@jest/globals';
import { readModuleFile } from '../../../src/go/modfile.js';
import { version } from '../../../src/go/version.js';
import { findPins, pinsIn } from '../../../src/pins/find.js';
import { isTooOld, oldPins } from '../../../src/pins/stale.js';
import { listRepository } from '../../../src/git/files.js';
import { repository } from '../../support/pull-request.js';

const CI = '.github/workflows/ci.yml';
const job = (...lines) => `jobs:\n  test:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const steps = (value, more = '') => `steps: [{ with: { go-version: ${value}${more} } }]`;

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
])('%s with %j has the pins %j', (name, text, pins) => {
  const show = ({ line, version, obstacle = '' }) => `${line}: ${version} ${obstacle}`.trim();
  expect(pinsIn(name, Buffer.from(text)).map(show)).toEqual(pins);
});

test('only a file that may pin Go is named when it cannot be read', async () => {
  const repo = repository();
  repo.write({ [CI]: `${job(steps('1.20'))}[`, 'action.yml': '[', '.tool-versions': 'node 20' });
  const faults = [];
  const context = { ...repo, workspace: repo.repository };
  const pins = findPins(await listRepository(repo), context, ({ message }) => faults.push(message));
  expect([pins, faults]).toEqual([[], [`${CI}:4: this is not valid YAML.`]]);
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
  const pins = oldPins(readModuleFile(repo.at(name), workspace), found);
  expect(pins.map(({ file, line }) => `${file}:${line}`)).toEqual(places);
});
