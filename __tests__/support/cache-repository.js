// A small project with its cache, for tests that run one job after another.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { cacheService } from './cache-service.js';
import { remove, scratch } from './fixtures.js';
import * as releases from './releases.js';
import { goMod, Job } from './runner.js';
import { serve } from './server.js';

// Nothing here imports the standard library, so that a cold build takes a moment.
const dependency = (name, version, bulk = '') => ({
  [`example.com/${name}@${version}`]: {
    'go.mod': goMod('go 1.22', `example.com/${name}`),
    'x.go': `package x\n\n//go:noinline\nfunc F() string { return "${version}${bulk}" }\n`,
  },
});
const modules = releases.moduleProxy({
  ...dependency('One', 'v1.0.0'),
  ...dependency('One', 'v1.1.0'),
  ...dependency('two', 'v1.0.0', 'x'.repeat(50_000)),
  ...dependency('tool', 'v1.0.0'),
});
export const user = (name, n = 0) => ({
  [`${name.toLowerCase()}/p.go`]: `package p\n\nimport x "example.com/${name}"\n\nfunc F() string { return x.F() + "${n}" }\n`,
});
export const project = (version = 'v1.0.0') => ({
  'go.mod': goMod(`go 1.26.8\nrequire example.com/One ${version}\nrequire example.com/two v1.0.0`),
  'go.sum': modules.sum(`example.com/One@${version}`, 'example.com/two@v1.0.0'),
  ...user('One'),
  ...user('two'),
});

/** A repository's cache, and a way to run jobs against it on one fresh machine after another. */
export async function repository(protocol, entries) {
  const [service, proxy, root] = [
    await cacheService(protocol, entries),
    await serve(modules.handler),
    scratch(),
  ];
  async function begin({ files, env, ref, prepare } = {}) {
    remove(root);
    const all = {
      ...service.env(ref),
      GOPROXY: proxy.url,
      GOSUMDB: 'off',
      GOFLAGS: '-buildvcs=false -trimpath',
      NODE_EXTRA_CA_CERTS: '',
      ...env,
    };
    const job = (await Job.create({ ...project(), ...files }, all, root)).withRealGo();
    // The go command indexes only files that are some seconds old, as a real checkout's are.
    const then = new Date(Date.now() - 60_000 - Math.random() * 1000);
    for (const name of Object.keys({ ...project(), ...files })) {
      fs.utimesSync(path.join(job.workspace, name), then, then);
    }
    await prepare?.(job);
    proxy.requests.length = 0;
    return job;
  }
  async function run({ inputs, script = 'go build -v ./...', ...options } = {}) {
    const job = await begin(options);
    const earlier = service.saved().length;
    const main = await job.uses(inputs);
    const output = await job.sh(script);
    const [post] = await job.finish();
    expect([main.status, post.status]).toEqual([0, 0]);
    return {
      job,
      main,
      post,
      compiled: (output.match(/^example\.com\/\S+/gm) ?? []).map((name) => name.slice(12)).sort(),
      downloaded: proxy.requests
        .filter((r) => r.path.endsWith('.zip'))
        .map((r) => r.path.slice(13)),
      uploaded: service
        .saved()
        .slice(earlier)
        .map(({ key }) => key.split('-')[1])
        .sort(),
    };
  }
  return { service, proxy, begin, run };
}

let firstEntries;

/** A repository in which one job has run. Under -trimpath, its entries serve any directory. */
export async function primed() {
  firstEntries ??= repository().then(({ run, service }) => run().then(() => service.saved()));
  return repository('v2', await firstEntries);
}

export const WARM = { compiled: [], downloaded: [], uploaded: [] };

/** Changes a saved entry, as anyone who may write to the cache could. */
export function repack(entry, change, ...flags) {
  const cwd = scratch();
  execFileSync('tar', ['-x', '--zstd'], { cwd, input: entry.data });
  change(path.join(cwd, 'entry'));
  entry.data = execFileSync('tar', ['-c', '--zstd', ...flags, 'entry'], { cwd });
}
