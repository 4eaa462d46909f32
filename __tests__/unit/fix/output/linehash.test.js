import { expect, test } from '@jest/globals';
import { lineHashes } from '../../../../src/fix/output/linehash.js';
import { forAll, soup } from '../../../support/property.js';

/** The definition, in exact arithmetic. */
function hashOf(window) {
  const units = window.padEnd(100, '\0').slice(0, 100).split('');
  const terms = units.map((unit, i) => BigInt(unit.charCodeAt(0)) * 37n ** BigInt(99 - i));
  return (terms.reduce((a, b) => a + b) % 2n ** 64n).toString(16);
}

test.each([
  ['an empty file', '', ['\uffff']],
  ['no last line end', 'a\nb', ['a\nb\uffff', 'b\uffff']],
  ['a last line end', 'a\n', ['a\n\uffff', '\uffff']],
  ['spaces and tabs', '\tx := 1 ', ['x:=1\uffff']],
  ['a lone CR', 'a\rb', ['a\nb\uffff', 'b\uffff']],
  ['a space between CR and LF', '\r \n', ['\n\n\uffff', '\n\uffff', '\uffff']],
  ['a byte order mark and a surrogate pair', '\ufeff😀', ['\ufeff😀\uffff']],
  ['a long line', 'é'.repeat(300), ['é'.repeat(100)]],
])('%s', (_, text, windows) => {
  expect(lineHashes(text)).toEqual(windows.map((window) => `${hashOf(window)}:1`));
});

test('lines with one hash are numbered in order', () => {
  const hashes = lineHashes(`${'x'.repeat(100)}\n`.repeat(3));
  expect(hashes.slice(0, 3)).toEqual([1, 2, 3].map((n) => `${hashOf('x'.repeat(100))}:${n}`));
});

test('line ends, indentation and lines above change no hash', () =>
  forAll(soup(['func f() {', '}', '\n', '\n', ' ', '世界'], 80), 200, (noisy) => {
    const text = noisy.replaceAll('\r', '');
    const hashes = lineHashes(text);
    expect(lineHashes(text.replaceAll('\n', '\r\n\t'))).toEqual(hashes);
    expect(lineHashes(`package p\n${text}`).slice(1)).toEqual(hashes);
  }));
