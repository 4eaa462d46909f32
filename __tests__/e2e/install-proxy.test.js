// Installing through GOPROXY: its settings, and faults on the way.

import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { scratch, writeFiles } from '../support/fixtures.js';
import { arrange, expectInstalled, expectRefused, MODULE, NAME, ZIP } from '../support/install.js';
import { needs } from '../support/needs.js';
import * as releases from '../support/releases.js';
import { CONFIG_DIR, goMod, Job, said } from '../support/runner.js';
import { half, internet, serve } from '../support/server.js';

test.concurrent.each([
  ['a cut download', (response, body) => half(response, body)],
  ['a download that stalls', (response, body) => half(response, body, 'hang')],
  ['a short body of no stated length', (_, body) => body.subarray(0, 300)],
  ['a 503', () => 503],
  ['a 429', () => ({ status: 429, headers: { 'retry-after': '1' } })],
  ['a reset', (response) => Boolean(response.destroy())],
])('%s is survived', async (_, fault) => {
  const { job, proxy, files, outside } = await arrange();
  let tries = 0;
  proxy.intercept = (request, response) =>
    request.path === ZIP && tries++ === 0 ? fault(response, files.get(ZIP)) : undefined;
  await expectInstalled(job, await job.uses());
  expect([tries, outside.requests]).toEqual([2, []]);
});

test.concurrent('a proxy that has to fetch the zip first is waited for', async () => {
  const { job, proxy } = await arrange();
  job.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.15'; // A stall takes 2.25 s.
  proxy.intercept = ({ path }) => (path === ZIP ? sleep(3000) : undefined);
  await expectInstalled(job, await job.uses());
  expect(proxy.requests.filter(({ path }) => path === ZIP)).toHaveLength(1);
});

test.concurrent.each([
  [',', 404, true],
  [',', 410, true],
  [',', 403, false],
  ['|', 403, true],
])('after "%s" and a %d, the next proxy is tried: %s', async (separator, status, next) => {
  const { job, proxy } = await arrange();
  const first = await serve(() => status);
  const step = await job.uses({}, { env: { GOPROXY: first.url + separator + proxy.url } });
  await expectInstalled(job, step);
  expect(step.log).toContain(`from ${next ? proxy.url : 'https://go.dev/dl'} (`);
});

test.concurrent('with no setting at all, it goes direct, to the database too', async () => {
  const { handler, gosumdb } = releases.toolchainProxy([NAME]);
  const outside = await internet({
    'go.dev': ({ path }) => ({
      status: 302,
      headers: { location: `//proxy.test${path.slice(7)}` },
    }),
    'proxy.test': handler,
    'sum.test': ({ path }) => handler({ path: `/sumdb/sum.test${path}` }),
  });
  const job = await Job.create(MODULE, { ...outside.env, GOSUMDB: gosumdb });
  const step = await job.uses();
  await expectInstalled(job, step);
  expect(step.log).toContain('from https://go.dev/dl/mod (');
});

test.concurrent(
  'settings come from the go env file, then the go.env of the go on PATH',
  async () => {
    const { job, proxy, gosumdb } = await arrange();
    const other = releases.writeToolchain(scratch(), 'go1.22.0');
    writeFiles(other, { 'go.env': `GOPROXY=${proxy.url}\nGOSUMDB=off\nGOTOOLCHAIN=local\n` });
    writeFiles(job.home, { [`${CONFIG_DIR}/go/env`]: `GOSUMDB=${gosumdb}\n` });
    Object.assign(job.env, {
      GOPROXY: '',
      GOSUMDB: '',
      PATH: path.join(other, 'bin') + path.delimiter + job.env.PATH,
    });
    const step = await job.uses();
    await expectInstalled(job, step);
    expect(step.log).toContain(`from ${proxy.url} (`);
  },
);

test.concurrent.each([
  ['GOPROXY', 'off'],
  ['GOSUMDB', 'off'],
  ['GOPRIVATE', 'golang.org/*'],
])('%s=%s leads on to go.dev/dl, checked by SHA-256', async (name, value) => {
  const { job } = await arrange();
  const step = await job.uses({}, { env: { [name]: value } });
  await expectInstalled(job, step);
  expect(step.log).toMatch(/from https:\/\/go.dev\/dl .*\nVerified SHA-256 \w{64}/);
});

test.concurrent('a directory serves as a proxy, unverified only where Go allows that', async () => {
  const { job, files } = await arrange();
  const env = { GOPROXY: pathToFileURL(writeFiles(scratch(), Object.fromEntries(files))).href };
  expect((await job.uses({}, { env })).log).toContain('Verified h1:');
  const step = await job.uses({ 'go-version': '1.25.4' }, { env: { ...env, GOSUMDB: 'off' } });
  await expectInstalled(job, step, 'go1.25.4');
  expect(said(step.warnings)).toContain('go1.25.4 is not verified');
});

needs('posix').test.concurrent(
  'a custom toolchain comes from PATH, else from the proxy',
  async () => {
    const { job, proxy } = await arrange();
    job.write({ 'go.mod': goMod('go 1.25.0\ntoolchain go1.25.3-corp') });
    const corp = releases.writeToolchain(scratch(), 'go1.25.3-corp');
    writeFiles(corp, { 'wrappers/go1.25.3-corp': `#!/bin/sh\nexec "${corp}/bin/go" "$@"\n` });
    fs.chmodSync(`${corp}/wrappers/go1.25.3-corp`, 0o755);
    const found = await job.uses({}, { env: { PATH: `${corp}/wrappers:${job.env.PATH}` } });
    expect([found.outputs.goroot, proxy.requests]).toEqual([corp, []]);
    const fetched = await job.uses();
    await expectInstalled(job, fetched, 'go1.25.3-corp');
    expect(fetched.outputs.goroot).toContain('/1.25.3-corp/');
  },
);

test.concurrent('an unknown version gets a list of what exists', async () => {
  const { job } = await arrange();
  const step = await job.uses({ 'go-version': '1.25.99' });
  expectRefused(
    job,
    step,
    /No such release is listed. The newest release of each family is: go1.25.4/,
  );
});

test.concurrent("a proxy's own reason for a refusal is passed on", async () => {
  const { job, proxy } = await arrange();
  proxy.intercept = ({ path }) =>
    path.endsWith('.zip')
      ? { status: 403, headers: { 'content-type': 'text/plain' }, body: 'blocked by\npolicy 7\n' }
      : undefined;
  const step = await job.uses();
  await expectInstalled(job, step);
  expect(step.log).toContain(
    `Skipped a source: ${proxy.url}${ZIP} answered 403 Forbidden: blocked by policy 7\n`,
  );
});
