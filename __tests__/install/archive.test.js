import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { progressBar } from '../../src/cli/terminal.js';
import { parseListing } from '../../src/install/sources/site.js';
import { inDirectory, publish, renamePatiently, stagingPath } from '../../src/install/store.js';
import { unpackTarGz } from '../../src/install/archive/targz.js';
import { admitInto } from '../../src/install/archive/limits.js';
import { ZipSplitter } from '../../src/install/archive/zip.js';
import { scratch, snapshot } from '../support/fixtures.js';
import { damaged, forAll, resultOrRefusal } from '../support/property.js';
import { downloadSite, tarGz, writeToolchain, zip } from '../support/releases.js';

function split(
  bytes,
  step,
  read = (data, deflated) => (deflated ? inflateRawSync(data) : Buffer.from(data)),
) {
  const splitter = new ZipSplitter();
  const entries = [];
  for (let at = 0; at < bytes.length; at += step) {
    for (const { name, data, deflated } of splitter.push(bytes.subarray(at, at + step))) {
      entries.push([name, read(data, deflated)]);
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

test('a damaged zip gives entries or a clear error', () =>
  forAll(damaged(zip(ENTRIES)), 500, async (bytes) => {
    expect(await resultOrRefusal(() => split(bytes, 50, () => ''))).toBeDefined();
  }));

test('a damaged tar.gz gives files or a clear error', async () => {
  const unpack = async (bytes) => {
    const dir = scratch();
    await unpackTarGz([bytes], admitInto(dir, 'go/'));
    return snapshot(dir);
  };
  const whole = tarGz(ENTRIES);
  expect(await unpack(whole)).toEqual({ a: ENTRIES[0][1], b: ENTRIES[1][1] });
  const broken = fc.oneof(
    damaged(whole),
    damaged(gunzipSync(whole)).map((tar) => gzipSync(tar)),
  );
  await forAll(broken, 100, async (bytes) => {
    expect(await resultOrRefusal(() => unpack(bytes))).toBeDefined();
  });
});

test.each([
  [100_001, 0, '100,000 files'],
  [13, 128 << 20, '1.5 GiB unpacked'],
])('%d files of %d bytes are past the limit of %s', (files, size, limit) => {
  const { admit } = admitInto('/x', 'go/');
  for (let i = 1; i < files; i++) admit('go/a', size);
  expect(() => admit('go/a', size)).toThrow(limit);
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
  expect(() => admitInto('/x', 'go/').admit(name, 0)).toThrow('lies outside'),
);

test.each([
  [
    { goos: 'windows', goarch: 'arm64' },
    { os: 'windows', arch: 'arm64' },
    'go1.20.windows-arm64.zip',
  ],
  [{ goos: 'linux', goarch: 'arm' }, { os: 'linux', arch: 'armv6l' }, 'go1.20.linux-armv6l.tar.gz'],
  [{ goos: 'darwin', goarch: 'arm64' }, { os: 'darwin', arch: 'amd64' }, undefined],
])('the listing for %j picks the archive, not the installer', (platform, offered, filename) => {
  const listing = JSON.parse(downloadSite(['go1.20'], offered).files.get('/dl/'));
  listing[0].files.unshift({ ...offered, filename: 'go1.20.msi' });
  expect(
    parseListing(JSON.stringify([null, { version: 3 }, ...listing]), platform)[0]?.filename,
  ).toBe(filename);
});

test('with a faster volume, the tool cache gets a link to the files', async () => {
  const store = { root: scratch(), bulk: scratch() };
  const goroot = path.join(store.root, 'go', '1.25.3', 'x64');
  await publish(writeToolchain(stagingPath(store, 'go'), 'go1.25.3'), goroot, store, 'windows');
  expect(inDirectory(store.root)('go', 'x64')).toEqual([goroot]);
  expect(path.dirname(fs.realpathSync(goroot))).toBe(path.join(store.bulk, 'go'));
});

test('a rename that is held up is waited for on Windows only', async () => {
  let held = true;
  const rename = () => {
    if (held) throw Object.assign(new Error('held'), { code: 'EBUSY' });
  };
  const attempt = (goos) => renamePatiently('from', path.join(scratch(), 'to'), goos, rename);
  await expect(attempt('linux')).rejects.toThrow('held');
  setTimeout(() => (held = false), 100);
  await expect(attempt('windows')).resolves.toBeUndefined();
});

test('the progress bar shows a share, or bytes where the total is unknown', () => {
  expect(progressBar(25e6, 75e6)).toBe(`[${'#'.repeat(10)}${'-'.repeat(20)}]  33% of 75.0 MB`);
  expect(progressBar(25e6)).toBe('25.0 MB');
});
