import { expect, test } from '@jest/globals';
import { findSelf } from '../../../src/config/command.js';

const HASH = '0123456789abcdef0123456789abcdef01234567';

test.each([
  ['https://github.com', 'v1', 'github:octo/action#v1'],
  ['https://github.com', HASH, `github:octo/action#${HASH}~0`],
  ['https://git.example.com', 'v1', 'git+https://git.example.com/octo/action#v1'],
])("a job on %s that uses @%s has its log's reader fetch %s", (server, ref, source) => {
  const env = {
    GITHUB_SERVER_URL: server,
    GITHUB_ACTION_REPOSITORY: 'octo/action',
    GITHUB_ACTION_REF: ref,
  };
  expect(findSelf(env, '.')).toEqual(['npx', '--allow-git=root', source]);
});
