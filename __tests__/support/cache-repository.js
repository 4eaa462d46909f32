// A small project with its cache, for tests that run one job after another.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { cacheService } from './cache-service.js';
import { fixtures, remove, scratch, writeFiles } from './fixtures.js';
import { V126 } from './pins.js';
import * as releases from './releases.js';
import { goMod, Job, NO_TLS } from './runner.js';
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
  'go.mod': goMod(`go ${V126}\nrequire example.com/One ${version}\nrequire example.com/two v1.0.0`),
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
  async function begin({ files, env, ref, matrix, prepare } = {}) {
    remove(root);
    const all = {
      ...service.env(ref),
      GOPROXY: proxy.url,
      GOSUMDB: 'off',
      GOFLAGS: '-buildvcs=false -trimpath',
      ...NO_TLS,
      ...env,
    };
    const job = (await Job.create({ ...project(), ...files }, all, root)).withRealGo();
    job.matrix = matrix ?? null;
    // The go command indexes only files that are some seconds old, as a real checkout's are.
    const then = new Date(Date.now() - 60_000 - Math.random() * 1000);
    for (const name of Object.keys({ ...project(), ...files })) {
      fs.utimesSync(path.join(job.workspace, name), then, then);
    }
    await prepare?.(job);
    proxy.requests.length = 0;
    return job;
  }
  async function run({ inputs, script = 'go build -v ./...', status, ...options } = {}) {
    const job = await begin(options);
    const earlier = service.saved().length;
    const main = await job.uses(inputs);
    const output = await job.sh(script);
    const [post] = await job.finish(status);
    expect([main.errors, main.status, post?.status ?? 0]).toEqual([[], 0, 0]);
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

/** For a job that tests only the module cache. It starts half as many transfers. */
export const MODULES_ONLY = { env: { GOCACHE: 'off' }, script: 'go mod download' };

/** The kinds of entry that a first job uploads. */
export const ALL_ENTRIES = ['build', 'index', 'modules', 'recent'];

export const WARM = { compiled: [], downloaded: [], uploaded: [] };

/** tar's flag for an entry's compression, which is gzip where there is no zstd. */
const compression = ({ data }) => (data[0] === 0x1f ? '-z' : '--zstd');

/** Changes a saved entry, as anyone who may write to the cache could. */
export function repack(entry, change) {
  const cwd = scratch();
  execFileSync('tar', ['-xf-', compression(entry)], { cwd, input: entry.data });
  change(path.join(cwd, 'entry'));
  // On standard output, bsdtar pads the archive with zeros, which zstd refuses.
  execFileSync('tar', ['-cf', 'archive', compression(entry), 'entry'], { cwd });
  entry.data = fs.readFileSync(path.join(cwd, 'archive'));
}

/** The zip files in a saved module entry. */
export function zipsIn(entry) {
  const names = execFileSync('tar', ['-tf-', compression(entry)], { input: entry.data }).toString();
  return Array.from(names.matchAll(/example\.com\/(\S+)\.zip$/gm), ([, name]) => name).sort();
}

/** What a job needs to run for a pull request. */
export const onPullRequest = (env) => ({
  ref: 'pr',
  env: { GITHUB_EVENT_NAME: 'pull_request', ...env },
});

/** The environment in which a job gives up on a silent service after so many seconds, not 10. */
export const patience = (seconds) => ({ SETUP_GOTOOLCHAIN_TEST_TIME_SCALE: `${seconds / 10}` });

/** Has a job run a script before each use of a program. */
export function before(program, script) {
  const dir = writeFiles(scratch(), {
    [program]: `#!/bin/sh\n${script}\nexec "${fixtures().path}/${program}" "$@"\n`,
  });
  fs.chmodSync(path.join(dir, program), 0o755);
  return (job) => (job.env.PATH = `${dir}:${job.env.PATH}`);
}
