// Credentials for a module proxy.

import { expect, test } from '@jest/globals';
import { writeFiles } from '../support/fixtures.js';
import { arrange, expectInstalled, expectRefused } from '../support/install.js';

test.concurrent.each(['URL', '.netrc'])(
  'credentials from the %s are sent and never shown',
  async (from) => {
    const { job, proxy } = await arrange({}, { tls: true });
    const expected = `Basic ${btoa('me:s3cr@t')}`;
    proxy.intercept = ({ headers }) => (headers.authorization === expected ? undefined : 401);
    if (from === 'URL') job.env.GOPROXY = proxy.url.replace('//', '//me:s3cr%40t@');
    else {
      writeFiles(job.home, {
        '.netrc': `machine 127.0.0.1:${proxy.port}\r\n login me password s3cr@t\r\n`,
      });
    }
    const good = await job.uses();
    await expectInstalled(job, good);
    const bad = await job.uses({ 'go-version': '1.25.9' });
    expect(bad.status).toBe(1);
    expect(bad.stdout).not.toContain('no credentials were sent');
    expect(good.stdout + bad.stdout).not.toMatch(/s3cr/);
  },
);

test.concurrent('credentials are refused over http, and an untrusted CA is explained', async () => {
  const { job, proxy } = await arrange({}, { tls: true });
  const plain = await job.uses({}, { env: { GOPROXY: 'http://me:s3cret@127.0.0.1' } });
  expectRefused(job, plain, /entry 1 has credentials/);
  expect(plain.stdout).not.toContain('s3cret');
  expectRefused(
    job,
    await job.uses({}, { env: { NODE_EXTRA_CA_CERTS: '' } }),
    /NODE_EXTRA_CA_CERTS/,
  );
  expect(proxy.requests).toEqual([]);
});
