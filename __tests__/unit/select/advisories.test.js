import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, test } from '@jest/globals';
import { parseToolchain } from '../../../src/go/version.js';
import { readAdvisories } from '../../../src/select/advisories.js';
import { advisory, vulnerabilityDatabase } from '../../support/advisories.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { serve } from '../../support/server.js';

const SHUFFLED = advisory('GO-2025-9', ['1.24.0-0', '1.24.2', '1.25.0-0', '1.25.3']);
SHUFFLED.affected[0].ranges[0].events.reverse();
const DATABASE = vulnerabilityDatabase([
  advisory('GO-2026-10', ['0', '1.25.9', '1.26.0-0', '1.26.2']),
  advisory('GO-2026-9', ['1.26.0-0', '1.26.0-rc.2'], { module: 'toolchain', path: 'cmd/go' }),
  advisory('GO-2026-11', ['1.26.1']),
  advisory('GO-2026-12', ['0'], { withdrawn: '2026-01-01T00:00:00Z' }),
  advisory('GO-2026-13', ['0'], { module: 'example.com/other' }),
  SHUFFLED,
]);

const read = (GOVULNDB, name = 'go1.26.0') =>
  readAdvisories(parseToolchain(name), parseToolchain('go1.26.2'), { GOVULNDB });
const inDirectory = (files) => pathToFileURL(writeFiles(scratch(), files)).href;

afterEach(() => delete process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);

test.each([
  ['go1.20', ['GO-2026-10']],
  ['go1.24.2', ['GO-2026-10']],
  ['go1.25.2', ['GO-2026-10', 'GO-2025-9']],
  ['go1.25.9', []],
  ['go1.25.9-corp', []],
  ['go1.26rc1', ['GO-2026-10', 'GO-2026-9']],
  ['go1.26.0', ['GO-2026-10']],
  ['go1.26.2', ['GO-2026-11']],
])("%s is judged by each entry's ranges, from a server and from a directory", async (name, ids) => {
  for (const url of [(await serve(DATABASE.handler)).url, `${inDirectory(DATABASE.files)}/`]) {
    expect((await read(url, name)).map(({ id }) => id)).toEqual(ids);
  }
});

test('says which release fixes each, and whether the update does', async () => {
  const flaw = { summary: 'A flaw in net/http', packages: ['net/http'], systems: [] };
  expect(await read(inDirectory(DATABASE.files), 'go1.26.1')).toEqual([
    { id: 'GO-2026-11', ...flaw, fixedIn: undefined, fixedByUpdate: false },
    { id: 'GO-2026-10', ...flaw, fixedIn: 'go1.26.2', fixedByUpdate: true },
  ]);
});

const readOne = async (entry, name) =>
  (await read(inDirectory(vulnerabilityDatabase([entry]).files), name))[0];

test.each([
  [['0', '1.24.4', '1.24.4', '1.24.7'], 'go1.24.7'],
  [['0', '1.24.4', '1.24.5', '1.24.7'], 'go1.24.4'],
  [['0', '1.24.4', '1.24.4'], undefined],
  [['0', '1.25.0-0'], 'go1.25.0'],
  [['0', '1.25.0-0', '1.25.0-rc.2', '1.25.1'], 'go1.25.1'],
  [['0', '1.25.0-rc.2'], 'go1.25rc2'],
])('with the events %j, go1.24.1 is fixed in %s', async (events, fixedIn) => {
  expect(await readOne(advisory('GO-1-1', events), 'go1.24.1')).toMatchObject({ fixedIn });
});

test("one package's range may start where another's ends", async () => {
  const entry = advisory('GO-1-1', ['1.24.4', '1.24.7']);
  entry.affected.push(...advisory('', ['0', '1.24.4'], { path: 'os' }).affected);
  expect(await readOne(entry, 'go1.24.1')).toMatchObject({ packages: ['os'], fixedIn: 'go1.24.7' });
});

test.each([
  [[{ goos: ['windows'] }, { goos: ['windows'] }], ['windows']],
  [[{ goarch: ['ppc64', 'ppc64le'] }], ['ppc64, ppc64le']],
  [
    [{ goos: ['linux'], goarch: ['arm'] }, { goos: ['js'] }],
    ['linux on arm', 'js'],
  ],
  [[{ goos: ['windows'] }, {}], []],
])('a flaw in imports for %j is limited to %j', async (on, systems) => {
  expect((await readOne(advisory('GO-1-1', ['0'], { on }))).systems).toEqual(systems);
});

test("asks only for entries that the index does not rule out, with the URL's credentials", async () => {
  const site = await serve(
    vulnerabilityDatabase([
      advisory('GO-1-1', ['0', '1.26.0']),
      advisory('GO-1-2', ['0', '1.26.1']),
    ]).handler,
  );
  await read(site.url.replace('//', '//user:secret@'));
  expect(site.requests.map(({ path, headers }) => [path, headers.authorization])).toEqual(
    ['/index/modules.json.gz', '/ID/GO-1-2.json.gz'].map((path) => [
      path,
      `Basic ${btoa('user:secret')}`,
    ]),
  );
});

const index = (...vulns) => gzipSync(JSON.stringify([{ path: 'stdlib', vulns }]));
test.each([
  ['index', '<html>', /is not valid gzip/],
  ['index', gzipSync('<html>'), /is not JSON/],
  ['index', gzipSync('{}'), /no entry for Go itself/],
  ['index', gzipSync(Buffer.alloc(9 << 20, ' ')), /exceeds the limit of 8 MiB/],
  ['index', index({ id: '../../secret' }), /invalid ID "..\/..\/secret"/],
  ['index', index({ id: 'GO-1-1', fixed: 'soon' }), /invalid version "soon"/],
  ['index', index(...Array(2001).fill({ id: 'GO-1-1' })), /more than 2,000 entries/],
  ['GO-2026-10', 404, /GO-2026-10.json.gz answered 404/],
  ['GO-2026-10', gzipSync('[]'), /GO-2026-10 does not say what it affects/],
])('gives no partial count when %s is malformed: %#', async (name, answer, why) => {
  const site = await serve((request) =>
    request.path.includes(name) ? answer : DATABASE.handler(request),
  );
  await expect(read(site.url)).rejects.toThrow(why);
});

test('refuses a GOVULNDB that is not a URL', async () => {
  await expect(read('/var/db')).rejects.toThrow('GOVULNDB must be a URL');
});

test('has one deadline for all requests together', async () => {
  process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.05';
  const site = await serve(
    (request) => request.path.startsWith('/ID/') || DATABASE.handler(request),
  );
  await expect(read(site.url)).rejects.toThrow(`${site.url} took more than 4 s`);
});
