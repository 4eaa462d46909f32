// A cache service that is down, or that refuses.

import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { before, MODULES_ONLY, patience, repository } from '../support/cache-repository.js';
import { needs } from '../support/needs.js';
import { said } from '../support/runner.js';
import { half, internet } from '../support/server.js';

const { test } = needs('posix'); // For the scripts that stand before tar.

test.concurrent.each([
  ['answers 503', () => 503, 'keeps answering HTTP 503'],
  ['answers with a page', () => '<html>', 'does not answer'],
  ['never answers', () => true, 'does not answer'],
  [
    'stalls in its answer',
    (_, to) => half(to, Buffer.from('{"ok":false}'), 'hang'),
    'does not answer',
  ],
  ['cuts its answer', (_, to) => half(to, Buffer.from('{"ok":false}')), 'does not answer'],
])('a service that %s is given up on', async (_, fault, why) => {
  const { begin, service } = await repository();
  service.intercept = fault;
  const main = await (await begin({ env: { ...MODULES_ONLY.env, ...patience(2) } })).uses();
  expect([main.status, said(main.warnings)]).toEqual([0, expect.stringMatching(`^.*${why}$`)]);
});

test.concurrent('a failing service is given up on behind an HTTPS proxy too', async () => {
  const outside = await internet({ 'proxy.test': () => 503 });
  const env = {
    ...outside.env,
    ...MODULES_ONLY.env,
    ...patience(2),
    ACTIONS_RESULTS_URL: 'https://proxy.test',
  };
  const main = await (await (await repository()).begin({ env })).uses();
  expect(said(main.warnings)).toMatch(/^.*keeps answering HTTP 503$/);
});

test.concurrent.each([
  ['refuses', () => ({ status: 403, json: { msg: 'no' } })],
  ['resets every connection', (_, response) => Boolean(response.destroy())],
  ['refuses uploads', ({ method }) => (method === 'PUT' ? 400 : undefined)],
])('a service that %s fails no step', async (_, fault) => {
  const { run, service } = await repository();
  service.intercept = fault;
  const { main, post, uploaded } = await run(MODULES_ONLY);
  expect([uploaded, post.errors]).toEqual([[], []]);
  expect(said([...main.warnings, ...post.warnings])).toMatch(/cache: not .*: \S/);
  expect(main.stdout + post.stdout + post.summary).not.toContain('secret');
});

test.concurrent.each([
  [
    'a spent budget',
    'v2',
    { json: { ok: false, message: 'Budget of 100% reached' } },
    ': Budget of 100% reached',
  ],
  [
    'a spent quota',
    'v2',
    { status: 403, json: { msg: 'insufficient usage' } },
    ' (HTTP 403): insufficient usage',
  ],
  [
    'a rate limit',
    'v2',
    { status: 429, headers: { 'retry-after': '60' }, json: { msg: 'slow down' } },
    ' (HTTP 429): slow down',
  ],
  [
    'a size limit',
    'v1',
    { status: 400, json: { message: 'over the data cap' } },
    'over the data cap',
  ],
])("%s over %s gets one warning, with the service's reason", async (_, protocol, answer, why) => {
  const { run, service } = await repository(protocol);
  service.intercept = ({ path }) => (/(CreateCacheEntry|caches)$/.test(path) ? answer : undefined);
  // In one case, two entries share the warning.
  const { post } = await run(protocol === 'v1' ? {} : MODULES_ONLY);
  expect(post.warnings.map(({ message }) => message)).toEqual([expect.stringContaining(why)]);
  expect(post.summary.match(/\| not saved: /g)).toHaveLength(protocol === 'v1' ? 2 : 1);
});

test.concurrent('a connection that is reset is made again', async () => {
  const { run, service } = await repository();
  let asked = 0;
  service.intercept = ({ path }, response) =>
    /DownloadURL|Create/.test(path) && asked++ % 2 === 0 ? Boolean(response.destroy()) : sleep(300);
  const oneEntry = { ...MODULES_ONLY, env: { ...MODULES_ONLY.env, ...patience(2) } };
  // Packing a second time takes longer than the service is given.
  const prepare = before(
    'tar',
    '[ "$1" = --version ] || { [ ! -e "$HOME/packed" ] || sleep 3; : > "$HOME/packed"; }',
  );
  const { main, post, uploaded } = await run({ ...oneEntry, prepare });
  expect([main.warnings, post.warnings, uploaded]).toEqual([[], [], ['modules']]);
  expect((await run(oneEntry)).downloaded).toEqual([]);
});
