import { describe, expect, test } from '@jest/globals';
import { advisory, vulnerabilityDatabase } from '../support/advisories.js';
import { toolchainProxy } from '../support/releases.js';
import { goJob, goMod, said } from '../support/runner.js';
import { internet, serve } from '../support/server.js';

const RELEASES = ['go1.25.9', 'go1.26.8', 'go1.26.9', 'go1.27.3'];
const PLAIN =
  'go1.26.8 has a later patch, go1.26.9. To update go.mod, run: go get toolchain@go1.26.9';
const ENTRIES = [
  ...[998, 999, 1000, 1001, 1002, 1003].map((n) => advisory(`GO-2026-${n}`, ['0', '1.26.9'])),
  advisory('GO-2026-1004', ['1.26.0-0'], { summary: '<img src=x> | [a](b)\n::error::x' }),
];

async function arrange(env) {
  const proxy = toolchainProxy(RELEASES);
  const outside = await internet({ 'vuln.go.dev': vulnerabilityDatabase(ENTRIES).handler });
  const job = await goJob(
    { 'go.mod': goMod('go 1.26.8') },
    { ...outside.env, GOPROXY: (await serve(proxy.handler)).url, GOSUMDB: proxy.gosumdb, ...env },
  );
  return { job, outside };
}

describe('outdated', () => {
  test.concurrent.each([
    ['warn', 0, 'warnings'],
    ['fail', 1, 'errors'],
  ])('%s names the advisories, and the summary lists them', async (outdated, status, level) => {
    const { job } = await arrange();
    const step = await job.uses({ outdated });
    expect([step.status, [...step.warnings, ...step.errors].length]).toEqual([status, 1]);
    expect(step[level][0]).toMatchObject({
      file: 'go.mod',
      line: '3',
      message:
        'go1.26.8 has a later patch, go1.26.9. ' +
        'It has 7 security advisories: GO-2026-1004, GO-2026-1003, GO-2026-1002 and 4 more. ' +
        'Advisories affect the release, not necessarily your program. ' +
        'go1.26.9 fixes 6 of the 7 advisories. ' +
        'To update go.mod, run: go get toolchain@go1.26.9',
    });
    for (const { id } of ENTRIES) {
      expect(step.summary).toContain(`<a href="https://pkg.go.dev/vuln/${id}">${id}</a>`);
    }
    expect(step.summary).not.toMatch(/<img|\[a\]/);
  });

  test.concurrent('a database that is down costs one line, and changes no verdict', async () => {
    const down = await serve(() => 404);
    const { job } = await arrange({ GOVULNDB: down.url });
    const step = await job.uses({ outdated: 'warn' });
    expect([step.status, said(step.warnings), step.summary]).toEqual([0, PLAIN, '']);
    expect(step.log.match(/.*advisories.*/g)).toEqual([
      `Cannot list the security advisories for go1.26.8: ${down.url}/index/modules.json.gz answered 404 Not Found`,
    ]);
  });

  test.concurrent.each([
    ['when it is off', {}],
    ['for a current release', { outdated: 'fail', 'go-version': '1.27.3' }],
  ])('the database is not asked %s', async (_, inputs) => {
    const { job, outside } = await arrange();
    expect([(await job.uses(inputs)).status, outside.requests]).toEqual([0, []]);
  });
});
