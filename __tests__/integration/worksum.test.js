// The go command runs on a copy of go.work, so that it never writes the checkout's go.work.sum.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { fix } from '../support/call.js';
import { fixtures } from '../support/fixtures.js';
import { wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO126 } from '../support/pins.js';
import { moduleProxy } from '../support/releases.js';
import { goJob, goMod } from '../support/runner.js';
import { serve } from '../support/server.js';

const GO = `GOFLAGS= "${fixtures().goroots[GO126]}/bin/go"`;
const library = (name) => ({
  'go.mod': goMod('go 1.22', `example.com/${name}`),
  'x.go': 'package x\n\nconst N = 1\n',
});

/** A workspace that lacks the sum of one module, and replaces another by a relative path. */
async function arrange() {
  const proxy = await serve(moduleProxy({ 'example.com/far@v1.0.0': library('far') }).handler);
  const files = {
    'go.work': 'go 1.26.0\n\nuse ./a\n\nreplace example.com/near => ./_near\n',
    '_near/go.mod': library('near')['go.mod'],
    '_near/x.go': library('near')['x.go'],
    'a/go.mod': goMod('go 1.26.0\nrequire example.com/far v1.0.0\nrequire example.com/near v1.0.0'),
    'a/a.go':
      'package a\n\nimport (\n\tf "example.com/far"\n\tn "example.com/near"\n)\n\nvar X interface{} = f.N + n.N\n',
  };
  return goJob(files, { GOPROXY: proxy.url, GOSUMDB: 'off' });
}
const FOUND = { found: ['a/a.go:8 any'], errors: [] };

needs('posix').test.concurrent('what a person saves during the run stays', async () => {
  const job = await arrange();
  const sums = path.join(job.workspace, 'go.work.sum');
  const line = 'example.com/mine v1.0.0/go.mod h1:mine=';
  wrapGo(job, `echo "${line}" > "${sums}"`);
  expect(await fix(job)).toMatchObject(FOUND);
  expect(job.read(sums)).toBe(`${line}\n`);
});

needs('posix').test.concurrent('a link is not written through, though plain go would', async () => {
  const job = await arrange();
  const outside = path.join(job.root, 'outside');
  fs.symlinkSync(outside, path.join(job.workspace, 'go.work.sum'));
  expect(await fix(job)).toMatchObject(FOUND);
  expect(fs.existsSync(outside)).toBe(false);
  await job.sh(`${GO} list ./a`);
  expect(job.read(outside)).toContain('example.com/far');
});

test.concurrent('the sums in the checkout still count', async () => {
  const job = await arrange();
  job.write({ 'go.work.sum': `example.com/far v1.0.0/go.mod h1:${'A'.repeat(43)}=\n` });
  expect((await fix(job)).errors[0].message).toContain('checksum mismatch');
});

test.concurrent("a workspace's vendor directory is used", async () => {
  const job = await arrange();
  await job.sh(`GOMODCACHE="${job.temp}/elsewhere" ${GO} work vendor`);
  job.env.GOPROXY = 'off';
  expect(await fix(job)).toMatchObject(FOUND);
});
