import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { advisory, vulnerabilityDatabase } from '../support/advisories.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { moduleVersion, toolchainProxy } from '../support/releases.js';
import { needs } from '../support/needs.js';
import { goJob, goMod, said } from '../support/runner.js';
import { internet, serve } from '../support/server.js';

const RELEASES = ['go1.25.9', 'go1.26.8', 'go1.26.9', 'go1.27.3'];
const PLAIN =
  'go1.26.8 has a later patch, go1.26.9. To update go.mod, run: go get toolchain@go1.26.9';
const ENTRIES = [
  ...[998, 999, 1000, 1001, 1002, 1003].map((n) => advisory(`GO-2026-${n}`, ['0', '1.26.9'])),
  advisory('GO-2026-1004', ['1.26.0-0'], {
    on: [{ goos: ['windows'] }],
    summary: '<img src=x> | [a](b)\n::error::x',
  }),
];

async function arrange(env, files = { 'go.mod': goMod('go 1.26.8') }) {
  const proxy = toolchainProxy(RELEASES);
  for (const name of RELEASES) {
    const info = JSON.stringify({ Version: moduleVersion(name) });
    proxy.files.set(`/golang.org/toolchain/@v/${moduleVersion(name)}.info`, info);
  }
  const outside = await internet({ 'vuln.go.dev': vulnerabilityDatabase(ENTRIES).handler });
  const job = await goJob(files, {
    ...outside.env,
    GOPROXY: (await serve(proxy.handler)).url,
    GOSUMDB: proxy.gosumdb,
    ...env,
  });
  return { job, outside };
}

describe('outdated', () => {
  test.concurrent.each([
    ['warn', 0, 'warnings'],
    ['fail', 1, 'errors'],
  ])('%s names the advisories, and the summary lists them', async (outdated, status, level) => {
    // From a directory, since a server in this process can miss the deadline on a busy machine.
    const database = writeFiles(scratch(), vulnerabilityDatabase(ENTRIES).files);
    const { job } = await arrange({ GOVULNDB: pathToFileURL(database).href });
    const step = await job.uses({ outdated });
    expect([step.status, [...step.warnings, ...step.errors].length]).toEqual([status, 1]);
    expect(step[level][0]).toMatchObject({
      file: 'go.mod',
      line: '3',
      message:
        'go1.26.8 has a later patch, go1.26.9. ' +
        '7 security advisories affect go1.26.8, though not necessarily your program: ' +
        'GO-2026-1004 (windows only), GO-2026-1003, GO-2026-1002 and 4 more. ' +
        'Updating to go1.26.9 fixes 6 of them. ' +
        'To update go.mod, run: go get toolchain@go1.26.9',
    });
    for (const { id } of ENTRIES) {
      expect(step.summary).toContain(`<a href="https://pkg.go.dev/vuln/${id}">${id}</a>`);
    }
    expect(step.summary.match(/windows only/g)).toHaveLength(1);
    expect(step.summary).not.toMatch(/<img|\[a\]/);
  });

  needs('posix').test.concurrent.each([
    ['my app/go.mod', 'my app', {}],
    ['go.work', '.', { 'go.work': 'go 1.26.8\n\nuse "./my app"\n' }],
  ])('the command for %s runs as printed, and selects the update', async (_, dir, files) => {
    const { job } = await arrange({}, { 'my app/go.mod': goMod('go 1.26.8'), ...files });
    const { warnings } = await job.uses({ outdated: 'warn', 'working-directory': dir });
    await job.sh(/run: (.*)$/.exec(said(warnings))[1]);
    const after = await job.cli(['select', '--outdated=fail', '--gotoolchain=auto', '-C', dir]);
    expect(after).toMatchObject({ status: 0, stdout: 'go1.26.9\n' });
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
