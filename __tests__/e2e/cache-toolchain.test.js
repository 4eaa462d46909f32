import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { repack } from '../support/cache-repository.js';
import { cacheService } from '../support/cache-service.js';
import { writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import * as releases from '../support/releases.js';
import { goMod, Job, said } from '../support/runner.js';
import { internet, serve } from '../support/server.js';

describe('the toolchain entry', () => {
  const usual = releases.toolchainProxy(['go1.25.3']);

  async function arrange(source = usual, entries = []) {
    const site = releases.downloadSite(['go1.20.14', 'go1.25.3']);
    const [service, proxy, outside] = [
      await cacheService('v2', entries),
      await serve(source.handler),
      await internet({ 'go.dev': site.handler }),
    ];
    const run = async (inputs, prefix = []) => {
      const env = {
        ...outside.env,
        ...service.env(),
        GOPROXY: proxy.url,
        GOSUMDB: source.gosumdb,
        GOCACHE: 'off',
      };
      const job = await Job.create({ 'go.mod': goMod('go 1.20\ntoolchain go1.25.3') }, env);
      job.prefix = prefix;
      const main = await job.uses(inputs);
      await job.finish();
      expect(main.status).toBe(0);
      return main;
    };
    return { service, proxy, site, run };
  }

  let firstJob;

  /** As `arrange`, after one job has saved the toolchain. */
  async function primed() {
    firstJob ??= arrange().then(async ({ run, service }) => [await run(), service.saved()]);
    return arrange(usual, (await firstJob)[1]);
  }

  test.concurrent('is missed with a reason, and then saved', async () => {
    const { service } = await primed();
    const [main] = await firstJob;
    expect(main.log).toMatch(/^Toolchain cache: miss .*: no similar entry was saved/m);
    expect(service.saved('toolchain')).toHaveLength(1);
  });

  test.concurrent('installs, verified again, when the source is down', async () => {
    const { service, proxy, run } = await primed();
    expect((await run()).log).toMatch(/Fetched go1.25.3 from the Actions cache.*\nVerified h1:/);
    expect([proxy.requests, service.saved().length]).toEqual([[], 1]);
  });

  needs('prlimit').test.concurrent(
    'is done without when there is no room for the archive',
    async () => {
      const filler = (prefix) => [1, 2, 3, 4].map((n) => [prefix + n, randomBytes(400_000)]);
      const entriesOf = (all, at) => [...all, ...filler(at)];
      const { run, service } = await arrange(releases.toolchainProxy(['go1.25.3'], { entriesOf }));
      const main = await run({}, ['prlimit', '--fsize=1000000']);
      expect([main.outputs.toolchain, service.saved()]).toEqual(['go1.25.3', []]);
    },
  );

  test.concurrent('holds only the archive of the source that delivered', async () => {
    const { proxy, run, service } = await arrange();
    proxy.intercept = async ({ path }) => (path.includes('lookup') ? sleep(1000, 403) : undefined);
    await run();
    expect([(await run()).warnings, service.saved().length]).toEqual([[], 1]);
  });

  test.concurrent("from go.dev/dl is checked against the site's sum", async () => {
    const { site, run } = await arrange();
    await run({ 'go-version': '1.20.14' });
    for (const name of site.files.keys()) if (name.endsWith('.gz')) site.files.delete(name);
    expect((await run({ 'go-version': '1.20.14' })).log).toMatch(
      /from the Actions cache.*\nVerified SHA-256/,
    );
  });

  test.concurrent.each(['module.zip', 'proof.json'])(
    'with a forged %s is dropped and superseded',
    async (name) => {
      const { service, run } = await primed();
      const prefix = `golang.org/toolchain@${releases.moduleVersion('go1.25.3')}/`;
      const forged = releases.zip(
        releases.under(prefix, { ...releases.toolchainFiles('go1.25.3'), evil: '' }),
      );
      repack(service.saved()[0], (dir) =>
        writeFiles(dir, { [name]: name === 'module.zip' ? forged : '{}' }),
      );

      const main = await run();
      expect(said(main.warnings)).toContain('Dropped the cached go1.25.3');
      expect(fs.readdirSync(main.outputs.goroot)).not.toContain('evil');
      expect((await run()).warnings).toEqual([]);
    },
  );
});
