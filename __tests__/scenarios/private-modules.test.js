// The modules-token input.

import { expect, test } from '@jest/globals';
import { cacheService } from '../support/cache-service.js';
import {
  app,
  filesWithToken,
  hasToken,
  ORG,
  privateJob,
  TOKEN,
  unpacked,
} from '../support/private-modules.js';
import { NODE } from '../support/runner.js';

test('a job builds with a private module and a private tool, and leaves no trace of the token', async () => {
  const service = await cacheService();
  const job = await privateJob(app(), service.env());
  job.event('push', { repository: { private: true } });
  await job.sh('git config --global credential.helper store');

  const step = await job.uses({ 'modules-token': TOKEN, tools: `${ORG}/tool/cmd/gen@v1.0.0` });
  expect([step.errors, step.warnings]).toEqual([[], []]);
  expect(await job.sh('go run .; gen')).toBe('lib 1.0\ngen 1.0\n');
  const later = (await job.exec(NODE, ['-p', 'JSON.stringify(process.env)'])).stdout;
  expect(later).toContain('GOPRIVATE');
  const [post] = await job.finish();

  const entries = service.saved().map(unpacked);
  expect(entries.some((tar) => tar.includes(`${ORG}/lib`))).toBe(true);
  const texts = [step.stdout, step.stderr, post.stdout, post.stderr, later];
  expect([...texts, ...entries].filter(hasToken)).toHaveLength(0);
  expect(filesWithToken(job.root)).toEqual([]);
});
