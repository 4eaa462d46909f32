// What the tests of selection share.

import path from 'node:path';
import { scratch } from './fixtures.js';
import { GO126 } from './pins.js';
import { toolchainProxy, writeToolchain } from './releases.js';
import { goMod, Job, NO_TLS } from './runner.js';
import { serve } from './server.js';

const RELEASES = (
  'go1.20 go1.20.14 go1.24.0 go1.24.3 go1.24.9 go1.25rc1 go1.25.0 go1.25.8 go1.25.9 ' +
  `go1.26.0 ${GO126} go1.27rc2`
).split(' ');
const source = toolchainProxy(RELEASES);

/** A job with go1.24.9 on PATH and go1.25.8 in the tool cache. */
export async function arrange(files, env) {
  const proxy = await serve(source.handler);
  const job = await Job.create(files, {
    ...NO_TLS,
    GOPROXY: proxy.url,
    GOSUMDB: source.gosumdb,
    ...env,
  });
  job.env.PATH =
    path.join(writeToolchain(scratch(), 'go1.24.9'), 'bin') + path.delimiter + job.env.PATH;
  writeToolchain(job.toolCacheEntry('1.25.8'), 'go1.25.8');
  return Object.assign(job, { proxy });
}

export const mod = (lines, name = 'go.mod') => ({ [name]: goMod(lines) });
export const work = (lines, name = 'go.work') => ({ [name]: `${lines}\n` });
export const BOTH = mod('go 1.24.0\ntoolchain go1.25.0');
