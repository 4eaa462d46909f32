import { expect, test } from '@jest/globals';
import { parseNetrc } from '../../../src/net/credentials.js';

test('.netrc gives whole entries, outside macros and before default', () => {
  const text =
    '# note\nmachine a login u password p\nmacdef m\nmachine b login u password p\n\n' +
    'machine c login u\nmachine d\n\tpassword q\n\tlogin v\ndefault login x password y\nmachine e login u password p';
  expect(Object.fromEntries(parseNetrc(text))).toEqual({
    a: `Basic ${btoa('u:p')}`,
    d: `Basic ${btoa('v:q')}`,
  });
});
