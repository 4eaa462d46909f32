import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { unpackTarGz } from '../../../../src/install/archive/targz.js';
import { entryChecker } from '../../../../src/install/archive/limits.js';
import { unpackZip } from '../../../../src/install/archive/unzip.js';
import { ZipSplitter } from '../../../../src/install/archive/zip.js';
import { scratch, snapshot } from '../../../support/fixtures.js';
import { damaged, forAll, resultOrRefusal } from '../../../support/property.js';
import { sha256, tarGz, zip } from '../../../support/releases.js';

function split(bytes, step) {
  const splitter = new ZipSplitter();
  const entries = [];
  for (let at = 0; at < bytes.length; at += step) {
    for (const { name, data, deflated } of splitter.push(bytes.subarray(at, at + step))) {
      entries.push([name, deflated ? inflateRawSync(data) : Buffer.from(data)]);
    }
  }
  splitter.end();
  return entries;
}

test('a zip splits into its files, however it was written and however it arrives', () => {
  // Bytes that do not compress are stored as they are, so a nested zip's own markers show.
  const content = fc.oneof(
    fc.uint8Array({ maxLength: 300 }),
    fc.uint8Array({ minLength: 99 }).map((b) => zip([['in', b]])),
  );
  const files = fc
    .array(content, { minLength: 1 })
    .map((list) => list.map((data, i) => [`é/${i}`, Buffer.from(data)]));
  return forAll(fc.tuple(files, fc.integer({ min: 1, max: 400 })), 60, ([entries, step]) => {
    const sized = (level) =>
      Buffer.from(
        zipSync(Object.fromEntries(entries.map(([n, d]) => [n, [new Uint8Array(d), { level }]]))),
      );
    const hex = (list) => list.map(([name, data]) => [name, data.toString('hex')]);
    for (const bytes of [zip(entries), sized(0), sized(6)]) {
      expect(hex(split(bytes, step))).toEqual(hex(entries));
    }
  });
});

const ENTRIES = [
  ['go/a', 'one'],
  ['go/b', 'two '.repeat(50)],
];

/** Unpacks a zip, and checks that the sums are those of the files that were written. */
async function unzip(bytes) {
  const dir = scratch();
  const sums = await unpackZip([bytes], dir, 'go/');
  const files = snapshot(dir);
  const sumOf = (name) => sha256(fs.readFileSync(path.join(dir, name))).toString('hex');
  expect([...sums].filter(([name]) => !name.endsWith('/')).sort()).toEqual(
    Object.keys(files)
      .map((name) => [`go/${name}`, sumOf(name)])
      .sort(),
  );
  return files;
}

test('a zip is unpacked whole, with files of any size', async () => {
  const files = { empty: '', 'a/small': 'x', large: '0123456789'.repeat(100_000) };
  expect(await unzip(zip(Object.entries(files).map(([n, text]) => [`go/${n}`, text])))).toEqual(
    files,
  );
});

test('a damaged zip gives the sums of what was written, or a clear error', () =>
  forAll(damaged(zip(ENTRIES)), 200, async (bytes) => {
    const result = await resultOrRefusal(() => unzip(bytes));
    if (result instanceof Error) expect(result.message).toMatch(/^the archive/);
  }));

test('a zip that is cut anywhere before its last record ends early', () => {
  const whole = zip(ENTRIES);
  for (let length = 0; length <= whole.indexOf('PK\x05\x06'); length++) {
    expect(() => split(whole.subarray(0, length), 50)).toThrow('the archive ends early');
  }
});

test.each([
  [2, 'is damaged'],
  [4, 'is damaged: its size is not the stated one'],
  [1 << 20, 'is damaged: its size is not the stated one'],
  [2 ** 31, 'limit of 128 MiB'],
])('an entry of 3 bytes that claims to have %d is refused', async (size, message) => {
  const bytes = zip(ENTRIES);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x07\x08') + 12);
  await expect(unzip(bytes)).rejects.toThrow(message);
});

test.each([
  ['go/../escape', 'lies outside'],
  ['go//escape', 'lies outside'],
  ['go/a', 'its name is used twice'],
])('a zip with the further entry %s is refused', (name, message) =>
  expect(unzip(zip([...ENTRIES, [name, 'x']]))).rejects.toThrow(message),
);

test('a damaged tar.gz gives files or a clear error', async () => {
  const unpack = async (bytes) => {
    const dir = scratch();
    await unpackTarGz([bytes], entryChecker(dir, 'go/'));
    return snapshot(dir);
  };
  const whole = tarGz(ENTRIES);
  expect(await unpack(whole)).toEqual({ a: ENTRIES[0][1], b: ENTRIES[1][1] });
  const broken = fc.oneof(
    damaged(whole),
    damaged(gunzipSync(whole)).map((tar) => gzipSync(tar)),
  );
  await forAll(broken, 100, async (bytes) => {
    const result = await resultOrRefusal(() => unpack(bytes));
    if (result instanceof Error) expect(result.message).toMatch(/^the archive|^it is /);
    else expect(['a', 'b']).toEqual(expect.arrayContaining(Object.keys(result)));
  });
});

test.each([
  [100_001, 0, '100,000 files'],
  [13, 128 << 20, '1.5 GiB unpacked'],
])('%d files of %d bytes are past the limit of %s', (files, size, limit) => {
  const { pathFor } = entryChecker('/x', 'go/');
  for (let i = 1; i < files; i++) pathFor('go/a', size);
  expect(() => pathFor('go/a', size)).toThrow(limit);
});

test.each([
  'x/a',
  'go/../a',
  'go/a/../../b',
  'go//a',
  'go/C:/a',
  'go/a\\..\\b',
  'go/.. /a',
  'go/a\nb',
  'go/a:stream',
])('the name %j is refused', (name) =>
  expect(() => entryChecker('/x', 'go/').pathFor(name, 0)).toThrow('lies outside'),
);

test.each([
  ['gocache/00/x', true],
  ['tmp/', true],
  ['go/a', false],
  ['../a', false],
  ['/a', false],
])('%s lies beside go/, and can be left out: %s', (name, beside) =>
  expect(entryChecker('/x', 'go/').isBeside(name, 0)).toBe(beside),
);
