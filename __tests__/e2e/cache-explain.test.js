// What the log and the job summary say of each entry.

import { expect, test } from '@jest/globals';
import { primed, repository } from '../support/cache-repository.js';
import { GO126, GO127, V127 } from '../support/pins.js';

/** The summary table's rows, as "entry: result". */
const rowsOf = ({ summary }) =>
  Array.from(summary.matchAll(/^\| (.+?) \| (.+?) \|/gm), ([, a, b]) => `${a}: ${b}`)
    .slice(2)
    .sort();

test.concurrent('a first job lists its keys, its misses and what it saved', async () => {
  const { run, service } = await repository();
  const { main, post } = await run({ matrix: { db: 'mysql' } });
  const [, keys] = /::group::Cache keys\n([^]*?)::endgroup::/.exec(main.stdout);
  for (const { key } of [...service.saved('modules'), ...service.saved('recent')]) {
    expect(keys).toContain(`  ${key.replace(/\w+(\.base-.*)?$/, '')}\n`);
  }
  expect(keys).toContain('dependency files: go.mod, go.sum\n');
  expect(keys).toContain('scope: ci test { "db": "mysql" }\n');
  const none = 'miss: no similar entry was saved on this branch, its base or the default branch';
  expect(rowsOf(post)).toEqual([
    `Build: ${none}`,
    'Build: saved',
    `Module: ${none}`,
    'Module: saved',
  ]);
  expect(post.summary).toMatch(/^\| Build \| saved \| \d+ kB \| \d+\.\d \|$/m);
});

test.concurrent("the post step does not replace the main step's summary", async () => {
  const { run } = await repository();
  const { main, post } = await run({ script: 'go mod download', inputs: { report: true } });
  expect([main.summary, post.summary]).toEqual([expect.stringContaining(GO126), '']);
  expect(post.log).toContain('Module cache: saved');
});

test.concurrent('a miss names the part of the key that differs', async () => {
  const main = await (await (await primed()).begin()).uses({ 'go-version': V127 });
  expect(main.log.match(/(?<=the nearest entry differs in ).*/g)).toEqual([
    `toolchain (${GO126}, not ${GO127})`,
  ]);
});
