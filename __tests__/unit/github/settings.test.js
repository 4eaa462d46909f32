import { describe, expect, test } from '@jest/globals';
import { parseOptions } from '../../../src/config/options.js';
import { withSettings } from '../../../src/github/settings.js';
import { scratch } from '../../support/fixtures.js';
import { FORBIDDEN } from '../../support/github-api.js';
import { pullRequest } from '../../support/pull-request.js';
import { JOB_TOKEN } from '../../support/runner.js';

const FILE = '.github/gotoolchain.yml';
const STRICT = { [FILE]: 'fix-tags: strict\n' };
const LOOSE = { [FILE]: 'fix-tags: loose\nfix-exclude: "*"\n' };

/** Checks out a pull request's head, in a workflow whose own commit is the base. */
async function arrange(base, head, depth = 1) {
  const pull = await pullRequest({ base: { a: '', ...base }, head });
  const { repository, env } = pull.checkout(scratch(), { ref: 'pr', depth });
  const lines = [];
  const log = { info: (line) => lines.push(line), note: ({ message }) => lines.push(message) };
  const optionsOn = async (event, wanted) => {
    const all = { ...env, ...pull.api.env, GITHUB_EVENT_NAME: event, GITHUB_SHA: pull.base };
    const context = { repository, dir: repository, env: all, log };
    const config = { options: parseOptions(() => '').fix, context };
    return (await withSettings(config, JOB_TOKEN, wanted)).options;
  };
  return { api: pull.api, optionsOn, lines };
}

test("pull_request takes the checkout's file, and the report only a part of it", async () => {
  const { optionsOn } = await arrange(STRICT, LOOSE);
  expect(await optionsOn('pull_request')).toMatchObject({ tags: ['loose'], exclude: ['*'] });
  expect(await optionsOn('push', 'report')).toMatchObject({ tags: ['loose'], exclude: [] });
});

describe.each([
  ['git', 2],
  ['the API', 1],
])('a privileged event, by %s,', (_, depth) => {
  test.each([
    ['edits', STRICT, LOOSE, ['strict']],
    ['removes', STRICT, { [FILE]: null }, ['strict']],
    ['adds', {}, LOOSE, []],
  ])('ignores that the pull request %s the file', async (_, base, head, tags) => {
    const { api, optionsOn, lines } = await arrange(base, head, depth);
    for (const event of ['pull_request_target', 'workflow_run']) {
      expect(await optionsOn(event)).toMatchObject({ tags, exclude: [] });
    }
    expect(lines[0]).toContain("the workflow's own commit");
    expect(api.requests.length > 0).toBe(depth === 1);
  });
});

test("where the workflow's commit cannot be read, the checkout's file is an error", async () => {
  const { api, optionsOn } = await arrange(STRICT, LOOSE);
  api.intercept = () => FORBIDDEN;
  await expect(optionsOn('workflow_run')).rejects.toThrow(/403 Forbidden.*"contents: read"/);
});

test('and having none is a warning', async () => {
  const { api, optionsOn, lines } = await arrange({}, { b: '' });
  api.intercept = () => FORBIDDEN;
  expect((await optionsOn('workflow_run')).file).toBeUndefined();
  expect(lines).toEqual([expect.stringMatching(/403 Forbidden.*Only the inputs are used/)]);
});
