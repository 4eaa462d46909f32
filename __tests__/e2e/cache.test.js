import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { ALL_ENTRIES, primed, repack, repository, WARM } from '../support/cache-repository.js';

describe('a normal commit runs warm', () => {
  test.concurrent('over version 1 of the protocol', async () => {
    const { run } = await repository('v1');
    expect((await run()).uploaded).toEqual(ALL_ENTRIES);
    expect(await run()).toMatchObject({ ...WARM, main: { outputs: { 'cache-hit': 'true' } } });
  });

  test.concurrent("after a week, when Go's own trim would have emptied the cache", async () => {
    const { run, service } = await primed();
    const then = new Date(Date.now() - 8 * 24 * 3600 * 1000);
    repack(service.saved('build')[0], (dir) => {
      for (const name of fs.readdirSync(dir, { recursive: true })) {
        fs.utimesSync(path.join(dir, name), then, then);
      }
    });
    expect(await run({ script: 'go build ./one; go build -v ./...' })).toMatchObject(WARM);
  });
});
