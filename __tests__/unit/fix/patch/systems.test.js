import { expect, test } from '@jest/globals';
import { notCompiledWith } from '../../../../src/fix/patch/systems.js';

/** Each letter is a port, and a file is named for the ports that build it. */
const PORTS = Object.fromEntries([...'ldwfn'].map((goos) => [goos, { goos }]));
const files = (names) =>
  names.split(' ').map((file) => ({ file, ports: [...file].map((letter) => PORTS[letter]) }));

test.each([
  // The edited file, the package's files, the ports tried (failed in capitals), and what is needed.
  ['nothing if all files were built', 'ldw', 'ldw ld l', 'l', []],
  ['the port of a file that was not', 'ldw', 'ldw w', 'l', ['w']],
  ['nothing for a file that is never built with the fix', 'ld', 'ld w', 'l', []],
  ['a port that builds both files', 'ld', 'ld dw', 'lw', ['d']],
  ['another system after one that failed', 'ldw', 'ldw dw', 'lW', ['d']],
  ['nothing after three that failed', 'ldwfn', 'ldwfn dwfn', 'lDWF', []],
])('%s', (_, edited, all, tried, needed) => {
  const attempts = [...tried].map((c) => ({ target: PORTS[c.toLowerCase()], failed: c < 'a' }));
  const pairs = notCompiledWith(files(edited), files(all), attempts);
  expect(pairs.map(({ ports }) => ports.map(({ goos }) => goos).join(''))).toEqual(needed);
});
