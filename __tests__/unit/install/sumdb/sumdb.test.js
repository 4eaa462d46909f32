import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../../../src/base/error.js';
import { parseProxyList } from '../../../../src/install/sources/proxylist.js';
import { parseVerifier } from '../../../../src/install/sumdb/note.js';
import { lookUp, parseDatabase } from '../../../../src/install/sumdb/sumdb.js';
import { Unavailable } from '../../../../src/net/unavailable.js';
import { damaged, forAll, resultOrRefusal, soup } from '../../../support/property.js';
import { database, filler, signer } from '../../../support/releases.js';

const key = signer();
const verifier = parseVerifier(key.verifier);
const look = (files, id) =>
  lookUp('example.com/m', `v0.0.${id}`, verifier, async (name) => {
    if (!files.has(name)) throw new Unavailable(name, { status: 404 });
    return Buffer.from(files.get(name));
  });

test.each([1, 2, 3, 255, 256, 257, 512, 700, 65_537])(
  'proves records in a log of %d',
  async (size) => {
    const files = database(filler(size), key);
    for (const id of [0, size >> 1, size - 1]) expect(await look(files, id)).toBe('h1:AAAA');
  },
);

test('takes a full tile where the partial one is gone', async () => {
  const files = database(filler(300), key);
  files.delete('tile/8/0/001.p/44');
  files.set('tile/8/0/001', database(filler(512), key).get('tile/8/0/001'));
  expect(await look(files, 299)).toBe('h1:AAAA');
});

const FILES = database(filler(700), key);
const LOOKUP = 'lookup/example.com/m@v0.0.300';

test('skips signatures by other keys, however long', async () => {
  const long = `— sum.test ${'A'.repeat(4000)}\n`;
  const files = new Map(FILES).set(LOOKUP, FILES.get(LOOKUP).replace('— ', `${long}— `));
  expect(await look(files, 300)).toBe('h1:AAAA');
});

test('a wrong bit anywhere in any tile of the proof is noticed', () =>
  forAll(
    fc.tuple(fc.constantFrom('0/001', '0/002.p/188', '1/000.p/2'), fc.nat()),
    100,
    async ([tile, bit]) => {
      const data = Buffer.from(FILES.get(`tile/8/${tile}`));
      data[(bit >> 3) % data.length] ^= 1 << (bit & 7);
      await expect(look(new Map(FILES).set(`tile/8/${tile}`, data), 300)).rejects.toThrow(
        'do not prove',
      );
    },
  ));

test('a damaged lookup gives the true hash or a clear error', () =>
  forAll(damaged(Buffer.from(FILES.get(LOOKUP))), 300, async (data) => {
    const result = await resultOrRefusal(() => look(new Map(FILES).set(LOOKUP, data), 300));
    expect(result instanceof UserError || result === 'h1:AAAA').toBe(true);
  }));

test('GOSUMDB is a known name, or a key with an optional URL', () => {
  expect(parseDatabase(`${key.verifier} https://a.test/x`).url.href).toBe('https://a.test/x');
  for (const text of ['sum.test', `${key.verifier} a b`, key.verifier.replace('sum', 'sun')]) {
    expect(() => parseDatabase(text)).toThrow('GOSUMDB is not valid');
  }
});

test('any GOPROXY or GOSUMDB gives a result or a clear error', () =>
  forAll(
    soup(['https://', 'file://', 'a.test', 'direct', key.verifier, ...',|:@/[ +']),
    300,
    async (text) => {
      const list = await resultOrRefusal(() => parseProxyList(text));
      if (list instanceof Error) expect(list.message).toMatch(/^GOPROXY/);
      else expect(`${list[0].proxy}`).toMatch(/^(https:|file:|direct$)/);
      const parsed = await resultOrRefusal(() => parseDatabase(text));
      if (parsed instanceof Error) expect(parsed.message).toMatch(/^GOSUMDB is not valid/);
      else expect(text || parsed.verifier.name).toContain(parsed.verifier.name);
    },
  ));
