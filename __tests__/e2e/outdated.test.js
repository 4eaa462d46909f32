import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { needs } from '../support/needs.js';
import { arrange, UPGRADE } from '../support/outdated.js';
import { GO126, GO127, V127 } from '../support/pins.js';
import { goMod, NODE, said } from '../support/runner.js';
import { arrange as withStandIns, mod } from '../support/select.js';
import { serve } from '../support/server.js';
const PLAIN = `${GO126} has a later patch, go1.26.99. To update go.mod, run: ${UPGRADE}`;

describe('outdated', () => {
  needs('posix').test.concurrent.each([
    ['my app/go.mod', 'my app', {}],
    ['go.work', '.', { 'go.work': 'go 1.26.0\n\nuse "./my app"\n' }],
  ])('the command for %s runs as printed, and selects the update', async (_, dir, files) => {
    const module = { 'my app/go.mod': goMod('go 1.26.0'), ...files };
    const { job } = await arrange({ GITHUB_ACTION_REF: '' }, module, [GO126, GO127]);
    const { errors } = await job.uses({ outdated: 'fail', 'working-directory': dir });
    job.paths.push(path.dirname(NODE));
    await job.sh(/run: (.*)$/.exec(said(errors))[1]);
    const after = await job.cli(['select', '--outdated=fail', '--gotoolchain=auto', '-C', dir]);
    expect(after).toMatchObject({ status: 0, stdout: `${GO126}\n` });
  });

  test("Go's own database is the default", async () => {
    const { job, outside } = await arrange();
    await job.uses({ outdated: 'warn' });
    expect(outside.requests[0].url.href).toBe('https://vuln.go.dev/index/modules.json.gz');
  });

  test.concurrent('a database that is down costs one line, and changes no verdict', async () => {
    const down = await serve(() => 404);
    const { job } = await arrange({ GOVULNDB: down.url });
    const step = await job.uses({ outdated: 'warn' });
    expect([step.status, said(step.warnings), step.summary]).toEqual([0, PLAIN, '']);
    expect(step.log.match(/.*advisories.*/g)).toEqual([
      `Cannot list the security advisories for ${GO126}: ${down.url}/index/modules.json.gz answered 404 Not Found`,
    ]);
  });

  test.concurrent.each([
    ['when it is off', {}],
    ['for a current release', { outdated: 'fail', 'go-version': V127 }],
  ])('the database is not asked %s', async (_, inputs) => {
    const { job, outside } = await arrange();
    expect([(await job.uses(inputs)).status, outside.requests]).toEqual([0, []]);
  });
});

describe('a Go that the pinned releases show to be old', () => {
  const TAG = { GITHUB_REF: 'refs/tags/v1.0.0' };
  const about = (text) => text.match(/.*(out of support|later .*patch).*/g) ?? [];

  test.concurrent.each([
    ['a first release', {}],
    ['outdated', { outdated: 'warn' }],
  ])('is not mentioned again for %s', async (_, inputs) => {
    const { stdout } = await (await withStandIns(mod('go 1.26.0'), TAG)).uses(inputs);
    expect(about(stdout)).toEqual([expect.stringMatching(/^::warning .*::go1.26.0 /)]);
  });
});
