import { expect, test } from '@jest/globals';
import { search } from '../../../src/pins/search.js';

const found = (name, text) =>
  search(text, name).map(({ version, role }) =>
    role === 'toolchain' ? version : `${version} ${role}`,
  );

test.each([
  ['Makefile', 'GO_VERSION ?= 1.24.3', '1.24.3'],
  ['Makefile', '\tdocker build --build-arg GO_VERSION=1.24 .', '1.24'],
  ['a.sh', 'curl -O https://go.dev/dl/go1.24.3.linux-amd64.tar.gz', '1.24.3'],
  ['a.sh', 'export GOTOOLCHAIN=go1.24.3', '1.24.3'],
  ['a.sh', 'V=1.24\ndocker run "golang:${V}.13"', '1.24'],
  ['a.sh', 'APP_GOLANG_VERSION_COVERAGE="1.24"', '1.24'],
  ['Dockerfile', 'FROM registry.example.com/team/golang:1.24', '1.24'],
  ['Dockerfile', 'FROM ${REGISTRY}/golang:1.24-alpine', '1.24'],
  ['Dockerfile', 'FROM quay.io/team/app-ci:1.24.5', '1.24.5'],
  ['docker-bake.hcl', 'variable "GO_VERSION" {\n  type = string\n  default = "1.24"\n}', '1.24'],
  ['ci.yml', 'go-version-input: 1.24.x', '1.24.x'],
  ['ci.yml', 'inputs:\n  v:\n    default: "1.24"\nx: { go-version: "${{ inputs.v }}" }', '1.24'],
  ['ci.yml', 'x: &v 1.24\ny:\n  go-version: *v', '1.24'],
  ['ci.yml', '- name: GO_VERSION\n  value: "1.24"\n- name: K8S\n  value: "1.25"', '1.24'],
  [
    'ci.yml',
    '- task: GoTool@0\n  inputs:\n    version: 1.24.3\n- other:\n  version: 1.25',
    '1.24.3',
  ],
  ['ci.yml', "go-version: ${{ vars.OLD || '1.24' }}", '1.24'],
  ['ci.yml', 'GO_VERSION_FREEBSD: "125"', '125'],
  ['Dockerfile', 'ARG GO_MINOR=24', '24'],
  [
    'hooks.yaml',
    '- repo: https://github.com/golangci/golangci-lint\n  rev: v1.64.8',
    '1.64.8 golangci-lint',
  ],
  ['.circleci/config.yml', '- image: cimg/go:1.24', '1.24'],
  ['.travis.yml', 'go:\n- 1.23.x\n# Newer\n- 1.24rc1\nnode:\n- 1.22', '1.23.x', '1.24rc1'],
  ['devcontainer.json', '"image": "mcr.microsoft.com/devcontainers/go:1-1.24-bookworm"', '1.24'],
  ['devcontainer.json', '"ghcr.io/devcontainers/features/go:1": {\n  "version": "1.24"', '1.24'],
  ['devcontainer.json', '"features/go:1": {\n"version": "1.24"', '1.24'],
  ['MODULE.bazel', 'go_sdk.download(version = "1.24.10")', '1.24.10'],
  ['flake.nix', 'pkgs.buildGo124Module; [git go_1_24]', '124', '1_24'],
  ['snapcraft.yaml', 'build-snaps: [go/1.24/stable]', '1.24'],
  ['build/GO_VERSION', '1.24.3\n', '1.24.3'],
  ['Makefile', '\tgo mod tidy -go=1.24', '1.24 language'],
  ['Makefile', 'MIN_GO_VERSION = 1.24', '1.24 language'],
  ['README.md', 'You need [Go](https://go.dev/dl/) 1.24 or later.', '1.24 mention'],
  ['README.md', 'It is tested with Go\n1.23 and 1.24.', '1.23 mention', '1.24 mention'],
  ['a.sh', '# Needs Go 1.24', '1.24 mention'],
  ['ci.yml', '- name: Set up Go 1.24', '1.24 mention'],
  [
    'ci.yml',
    '- uses: golangci/golangci-lint-action@v8 # v8.0\n  with:\n    version: v2.1',
    '2.1 golangci-lint',
  ],
  ['Makefile', 'GOLANGCI_LINT_VERSION := v1.64.8', '1.64.8 golangci-lint'],
  ['Dockerfile', 'ENV GODEBUG=tlsrsakex=1,a=0', 'tlsrsakex=1 godebug', 'a=0 godebug'],
  ['pod.yaml', '- name: GODEBUG\n  value: tls3des=1', 'tls3des=1 godebug'],
])('%s with %j names Go', (name, text, ...versions) => {
  expect(found(name, text)).toEqual(versions);
});

test.each([
  'FROM nginx:1.26',
  'cargo: 1.26',
  'image: mongo:1.26 hugo 1.26 django==1.26',
  'go:\n  kubernetes: 1.26',
  'version: 1.26',
  'go install example.com/tool@v1.26.0',
  'go install github.com/golangci/golangci-lint/cmd/golangci-lint@v1.26.0',
  'PROTOC_GEN_GO_VERSION := 1.26.0',
  'github.com/aws/aws-sdk-go v1.26.0',
  'github.com/prometheus/client_golang v1.20.1',
  'uses: actions/setup-go@v1.10.0',
  'GO111MODULE=on',
  'go 11.24 0.1.24 1.24.3.4 1.24s',
  '# GODEBUG=tlsrsakex=1',
])('%j does not', (text) => {
  expect(found('build.yml', text)).toEqual([]);
});

test.each([
  ['go: [1.23, 1.24]\nGO_VERSION: 1.24', [0, 0, undefined]],
  ['go:\n  - "1.23"\n  - "1.24"', [0, 0]],
  ['x: 1\nmatrix:\n  old:\n    GO: 1.23\n  new:\n    GO: 1.24', [1, 1]],
])('the versions in %j are in the lists %j', (text, lists) => {
  expect(search(text, 'ci.yml').map(({ matrix }) => matrix)).toEqual(lists);
});
