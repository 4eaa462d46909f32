// What the tests of installing share.

import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { GOARCH, GOOS } from './fixtures.js';
import * as releases from './releases.js';
import { goMod, Job, said } from './runner.js';
import { internet, serve } from './server.js';

export const NAME = 'go1.25.3';
export const VERSION = releases.moduleVersion(NAME);
export const ZIP = `/golang.org/toolchain/@v/${VERSION}.zip`;
export const LOOKUP = `/sumdb/sum.test/lookup/golang.org/toolchain@${VERSION}`;
export const ARCHIVE = `/dl/${NAME}.${GOOS}-${GOARCH}.${GOOS === 'windows' ? 'zip' : 'tar.gz'}`;
export const MODULE = { 'go.mod': goMod('go 1.25.3') };

/** A stall then takes 4.5 s in place of 15, which still leaves a busy machine time to answer. */
export const SHORT_WAITS = { SETUP_GOTOOLCHAIN_TEST_TIME_SCALE: '0.3' };

/** A job, its proxy, and a go.dev that would serve the same toolchain. */
export async function arrange(options, { tls } = {}) {
  const source = releases.toolchainProxy([NAME, 'go1.25.4', 'go1.25.3-corp'], options);
  const proxy = await serve(source.handler, { tls });
  const outside = await internet({ 'go.dev': releases.downloadSite([NAME, 'go1.20.14']).handler });
  const job = await Job.create(MODULE, {
    ...outside.env,
    ...SHORT_WAITS,
    GOPROXY: proxy.url,
    GOSUMDB: source.gosumdb,
  });
  return { ...source, proxy, outside, job };
}

/** Checks that a step passed, and that later steps run its toolchain. */
export async function expectInstalled(job, step, name = NAME) {
  expect([step.status, said(step.errors), step.outputs.toolchain]).toEqual([0, '', name]);
  expect(await job.sh('go version')).toContain(` ${name} `);
}

/** Checks that a step failed with this message and no stack, and left nothing behind. */
export function expectRefused(job, step, message) {
  expect([step.status, said(step.errors)]).toEqual([1, expect.stringMatching(message)]);
  expect(step.stdout).not.toMatch(/\bat .*index\.js/);
  const left = fs.readdirSync(job.tools, { recursive: true });
  expect(left.filter((name) => name.includes(path.sep))).toEqual([]);
  expect(job.paths).toEqual([]);
}

export async function mirrored(names, options) {
  const site = releases.downloadSite(names, options);
  const mirror = await serve(site.handler);
  const job = await Job.create(MODULE, {
    ...SHORT_WAITS,
    GO_DOWNLOAD_BASE_URL: `${mirror.url}/dl/`,
  });
  return { ...site, mirror, job };
}
