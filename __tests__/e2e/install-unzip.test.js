// The thread that inflates and writes a zip's files.

import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { ROOT, scratch, snapshot } from '../support/fixtures.js';
import { sha256 } from '../support/releases.js';

async function unpack(text, size) {
  const dir = scratch();
  const data = new Uint8Array(deflateRawSync(text)).buffer;
  const file = { name: 'a', path: path.join(dir, 'a'), deflated: true, size };
  const worker = new Worker(path.join(ROOT, 'dist', 'unpack', 'index.js'));
  worker.postMessage({ tasks: [{ ...file, offset: 0, length: data.byteLength }], data });
  const [{ sums, error }] = await once(worker, 'message');
  await worker.terminate();
  return { sums, refused: error?.name, files: snapshot(dir) };
}

test.each([0, 3, 2 << 20])('a file of %d bytes is written, and its sum is given', async (size) => {
  const text = 'x'.repeat(size);
  const sums = [['a', sha256(text).toString('hex')]];
  expect(await unpack(text, size)).toEqual({ sums, files: { a: text } });
});

test.each([2, 4, 2 << 20])('a file of 3 bytes that claims to have %d is refused', async (size) => {
  expect(await unpack('one', size)).toMatchObject({ sums: [], refused: 'a' });
});
