import { expect, test } from '@jest/globals';
import { parseLine } from '../../../../src/install/tools/line.js';
import { candidateModules, isPinned } from '../../../../src/install/tools/remote.js';

test.each([
  ['example.com/x@v1.0.0', 'pull_request_target', /^$/],
  ['example.com/x/...@latest', 'push', /^$/],
  ['./cmd/x', 'pull_request', /^$/],
  ['./cmd/x', 'workflow_run', /not safe on workflow_run/],
  ['example.com/x', 'pull_request_target', /not safe on pull_request_target/],
  ['go install example.com/x@latest', 'push', /one package on each line/],
  ['example.com/x@latest,example.com/y@latest', 'push', /one package on each line/],
  ['-toolexec=x@y', 'push', /the flag -toolexec is not allowed/],
  ['-tags=a --ldflags "-extld x" tool', 'push', /the flag -ldflags is not allowed/],
  ['"-toolexec=x"', 'push', /the flag -toolexec is not allowed/],
  ['tool -toolexec=x', 'push', /after any flags/],
  ['-C tools', 'push', /one package on each line/],
  ['-tags', 'push', /-tags needs a value/],
  ['-C= tool', 'push', /-C needs a value/],
  ['-C a@v1 tool', 'workflow_run', /not safe on workflow_run/],
  ['-tags=a example.com/x@v1.0.0', 'workflow_run', /^$/],
  ['-C tools example.com/x@v1.0.0', 'push', /-C chooses a module/],
  ['-modfile=a.mod example.com/x@v1.0.0', 'push', /-modfile chooses a module/],
  ['@v1.0.0', 'push', /goes with an import path/],
  ['#example.com/x@latest', 'push', /one package on each line/],
  ['./cmd/x@v1.0.0', 'workflow_run', /goes with an import path/],
  ['example.com/x@', 'push', /version is empty/],
])('%j on %s is refused with %s', (line, event, why) => {
  expect(parseLine(line, event).refused ?? '').toMatch(why);
});

test.each([
  ['-tags=a,b x.com/y@v1', { tags: 'a,b' }, 'x.com/y', 'v1'],
  [`-tags 'a b'\t"x.com/y@v1"`, { tags: 'a b' }, 'x.com/y', 'v1'],
  ['-C tools tool', { C: 'tools' }, 'tool', undefined],
  [
    '--modfile="my tools.mod"  -C=a\\b ./...',
    { modfile: 'my tools.mod', C: 'a\\b' },
    './...',
    undefined,
  ],
])('%j has the flags %j', (text, flags, pkg, version) => {
  expect(parseLine(text, 'push')).toEqual({ text, flags, pkg, version });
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
