import { expect, test } from '@jest/globals';
import { candidateModules, isPinned } from '../../../../src/install/tools/remote.js';
import { whyRefused } from '../../../../src/install/tools/tools.js';

test.each([
  ['example.com/x@v1.0.0', 'pull_request_target', /^$/],
  ['example.com/x/...@latest', 'push', /^$/],
  ['./cmd/x', 'pull_request', /^$/],
  ['./cmd/x', 'workflow_run', /not safe on workflow_run/],
  ['example.com/x', 'pull_request_target', /not safe on pull_request_target/],
  ['go install example.com/x@latest', 'push', /one package on each line/],
  ['example.com/x@latest,example.com/y@latest', 'push', /one package on each line/],
  ['-toolexec=x@y', 'push', /one package on each line/],
  ['#example.com/x@latest', 'push', /one package on each line/],
  ['./cmd/x@v1.0.0', 'workflow_run', /goes with an import path/],
  ['example.com/x@', 'push', /version is empty/],
])('the whyRefused of %j on %s matches %s', (line, event, why) => {
  expect(whyRefused(line, event) ?? '').toMatch(why);
});

test('only whole versions and commits are pinned', () => {
  const pinned = [
    'v1.2.3',
    'v2.0.0+incompatible',
    'v0.0.0-20260101000000-0123456789ab',
    '0123456789ab',
  ];
  const moving = ['latest', 'v1', 'v1.2', 'main', 'face', '<v1.2.3'];
  expect([...pinned, ...moving].filter(isPinned)).toEqual(pinned);
});

test.each([
  ['a.com/b/c', ['a.com/b/c', 'a.com/b', 'a.com']],
  ['a.com/b/...', ['a.com/b', 'a.com']],
  ['a.com/b/c.../d', ['a.com/b', 'a.com']],
])('%s may be in the modules %j', (pkg, modules) => {
  expect(candidateModules(pkg)).toEqual(modules);
});
