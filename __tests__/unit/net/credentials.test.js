import { expect, test } from '@jest/globals';
import { fromNetrc, parseNetrc } from '../../../src/net/credentials.js';

test('.netrc gives whole entries, outside macros and before default', () => {
  const text =
    '# note\nmachine a login u password p\nmacdef m\nmachine b login u password p\n\n' +
    'machine c login u\nmachine d\n\tpassword q\n\tlogin v\ndefault\nlogin x password y\nmachine e login u password p';
  expect(Object.fromEntries(parseNetrc(text))).toEqual({
    a: `Basic ${btoa('u:p')}`,
    d: `Basic ${btoa('v:q')}`,
  });
});

test.each([
  ['host', 'https://host/a/b', true],
  ['host/a', 'https://host/a/b', true],
  ['https://Host:443/a/', 'https://host/a', true],
  ['host:8443', 'https://host:8443/a', true],
  ['host', 'https://host:8443/a', false],
  ['host/a', 'https://host/ab', false],
  ['host/a', 'https://host/A', false],
  ['host', 'https://host.other/host', false],
])('machine %s for %s: %s', (machine, url, matches) => {
  const machines = parseNetrc(`machine ${machine} login u password p`);
  expect(fromNetrc(machines, new URL(url))).toBe(matches ? `Basic ${btoa('u:p')}` : undefined);
});
