import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { childEnv, run } from '../../../src/base/process.js';
import { GOOS, scratch, writeFiles } from '../../support/fixtures.js';

test('a child gets no inputs, tokens or command files', () => {
  const env = {
    INPUT_TOKEN: 'a',
    ACTIONS_RUNTIME_TOKEN: 'b',
    GITHUB_ENV: 'c',
    X: 'secret',
    Y: 'y',
  };
  expect(childEnv(env, ['secret'], 'linux', scratch())).toEqual({ Y: 'y' });
});

test("a child gets none of a repository's variables, but keeps git's settings", () => {
  const names = execFileSync('git', ['rev-parse', '--local-env-vars'], { encoding: 'utf8' });
  const env = Object.fromEntries(names.match(/\w+/g).map((name) => [name, 'x']));
  expect(childEnv({ ...env, GIT_SSH_COMMAND: 'ssh' }, [], 'linux', scratch())).toEqual({
    GIT_CONFIG_COUNT: 'x',
    GIT_CONFIG_PARAMETERS: 'x',
    GIT_SSH_COMMAND: 'ssh',
  });
});

test.each([
  ['linux', { PATH: ':/usr/bin:.:bin::/bin:' }, { PATH: '/usr/bin:/bin' }],
  ['linux', { PATH: '.' }, {}],
  [
    'windows',
    { Path: 'C:\\Windows;;.;bin;C:tools;"C:\\Program Files\\Git"', Input_Token: 'x' },
    { PATH: 'C:\\Windows;C:\\Program Files\\Git', NODEFAULTCURRENTDIRECTORYINEXEPATH: '1' },
  ],
])('on %s, %j does not lead to the current directory', (goos, env, expected) => {
  expect(childEnv(env, [], goos, scratch())).toEqual(expected);
});

test.each([
  ['the repository', 'repo/sub', {}, ['repo2/bin', 'home/bin', 'work/bin']],
  [
    "the job's workspace",
    'repo2',
    { GITHUB_WORKSPACE: 'work' },
    ['repo/bin', 'repo2/bin', 'home/bin'],
  ],
  [
    'nothing for a home directory in git',
    'home',
    {},
    ['repo/bin', 'repo2/bin', 'home/bin', 'work/bin'],
  ],
])('PATH loses %s', (_, dir, more, kept) => {
  const root = writeFiles(scratch(), { 'repo/.git': '', 'repo/sub/x': '', 'home/.git/HEAD': '' });
  const at = (name) => path.join(root, name);
  const list = (names) => names.map(at).join(path.delimiter);
  const env = {
    PATH: list(['repo/bin', 'repo2/bin', 'home/bin', 'work/bin']),
    HOME: at('home'),
    GITHUB_WORKSPACE: more.GITHUB_WORKSPACE && at(more.GITHUB_WORKSPACE),
  };
  expect(childEnv(env, [], GOOS, at(dir)).PATH).toBe(list(kept));
});

test("a name is looked for on the child's PATH, not on this process's", async () => {
  const options = (PATH) => ({ cwd: scratch(), env: { ...childEnv(process.env, [], GOOS), PATH } });
  await expect(run('git', ['--version'], options(scratch()))).rejects.toThrow('git is not on PATH');
  const { stdout } = await run('git', ['--version'], options(process.env.PATH));
  expect(stdout).toMatch(/^git version /);
});

test('output comes back whole, also where a chunk ends inside a character', async () => {
  const input = '€'.repeat(1e6);
  const script = 'process.stdin.pipe(process.stdout); console.error("é"); process.exitCode = 3';
  const options = { cwd: scratch(), env: process.env, input };
  const { status, stdout, stderr } = await run(process.execPath, ['-e', script], options);
  expect([status, stdout === input, stderr]).toEqual([3, true, 'é\n']);
});
