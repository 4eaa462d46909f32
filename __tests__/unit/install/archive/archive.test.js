import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { unpackTarGz } from '../../../../src/install/archive/targz.js';
import { entryChecker } from '../../../../src/install/archive/limits.js';
import { ZipSplitter } from '../../../../src/install/archive/zip.js';
import { scratch, snapshot } from '../../../support/fixtures.js';
import { damaged, forAll, resultOrRefusal } from '../../../support/property.js';
import { tarGz, zip } from '../../../support/releases.js';

function split(bytes, step, read = inflateRawSync) {
  const splitter = new ZipSplitter();
  const entries = [];
  for (let at = 0; at < bytes.length; at += step) {
    for (const { name, data, deflated } of splitter.push(bytes.subarray(at, at + step))) {
      entries.push([name, deflated ? read(data) : Buffer.from(data)]);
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

test('a damaged zip gives the same bytes or a clear error, however it arrives', () =>
  forAll(damaged(zip(ENTRIES)), 300, async (bytes) => {
    const inSteps = (step) => resultOrRefusal(() => split(bytes, step, Buffer.from));
    const [whole, pieces] = [await inSteps(bytes.length), await inSteps(7)];
    if (whole instanceof Error) expect(pieces.message).toMatch(/^the archive /);
    else expect(pieces).toEqual(whole);
  }));

test('a zip that is cut anywhere before its last record ends early', () => {
  const whole = zip(ENTRIES);
  for (let length = 0; length <= whole.indexOf('PK\x05\x06'); length++) {
    expect(() => split(whole.subarray(0, length), 50)).toThrow('the archive ends early');
  }
});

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
  expect(entryChecker('/x', 'go/').isOutsidePrefix(name, 0)).toBe(beside),
);
