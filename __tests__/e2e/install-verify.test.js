// A toolchain that is not what the checksum database says is never installed.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { arrange, expectRefused, LOOKUP, NAME, VERSION, ZIP } from '../support/install.js';
import * as releases from '../support/releases.js';

const edit = (files, name, change) => files.set(name, change(files.get(name)));
const evil = releases.under(`golang.org/toolchain@${VERSION}/`, {
  ...releases.toolchainFiles(NAME),
  evil: 'x',
});
test.concurrent.each([
  [
    'a swapped zip',
    (files) => files.set(ZIP, releases.zip(evil)),
    /has hash h1:.* but sum.test records/,
  ],
  [
    'a forged record',
    (files) => {
      files.set(ZIP, releases.zip(evil));
      edit(files, LOOKUP, (text) => text.replace(/h1:\S+/, releases.h1(evil)));
    },
    /tiles do not prove/,
  ],
  [
    "another version's record",
    (files) => files.set(LOOKUP, files.get(LOOKUP.replace('25.3', '25.4'))),
    /record is not that of/,
  ],
  [
    'a bad tile',
    (files) => (files.get('/sumdb/sum.test/tile/8/0/001')[70] ^= 1),
    /tiles do not prove/,
  ],
  [
    'a wrong signer',
    (files) =>
      edit(files, LOOKUP, (text) =>
        text.replace(
          /(go\.sum database tree\n.*\n.*\n)\n.*\n/,
          (_, head) => `${head}\n${releases.signer().line(head)}`,
        ),
      ),
    /not signed by the key of sum.test/,
  ],
  [
    'a changed tree head',
    (files) => edit(files, LOOKUP, (text) => text.replace('\n603\n', '\n604\n')),
    /signature by sum.test is invalid/,
  ],
  ['a page of HTML', (files) => files.set(ZIP, '<html>'.repeat(20)), /not a plain zip/],
])('%s ends the step, though another source is there', async (_, tamper, message) => {
  const { job, files, outside } = await arrange();
  tamper(files);
  expectRefused(job, await job.uses(), message);
  expect(outside.requests).toEqual([]);
});

test.concurrent(
  'an entry that leads out is refused even if the database vouches for it',
  async () => {
    const { job } = await arrange({
      entriesOf: (entries, prefix) => [...entries, [`${prefix}../../../escape`, 'x']],
    });
    expectRefused(job, await job.uses(), /lies outside/);
    expect(fs.readdirSync(job.root)).not.toContain('escape');
  },
);

test.concurrent('an archive past a limit is refused without being read', async () => {
  const { job, proxy } = await arrange();
  proxy.intercept = (request, response) =>
    request.path === ZIP
      ? response.writeHead(200, { 'content-length': 2 ** 30 }).write('PK')
      : undefined;
  expectRefused(job, await job.uses(), /limit of 500 MiB/);
});
