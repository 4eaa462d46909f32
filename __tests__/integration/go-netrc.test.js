// Credentials from a .netrc file, beside what the go command sends.

import path from 'node:path';
import { expect } from '@jest/globals';
import { fromNetrc, parseNetrc } from '../../src/net/credentials.js';
import { fixtures, writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126 } from '../support/pins.js';
import { goJob } from '../support/runner.js';
import { serve } from '../support/server.js';

// Only on Linux does the go command take a CA from SSL_CERT_FILE.
needs('linux').test.concurrent.each([
  ['a host with its port', 'machine HOST login a password b', 'a:b'],
  ['a host without its port', 'machine 127.0.0.1 login a password b', undefined],
  [
    'the longest path',
    'machine HOST login a password b\nmachine HOST/go login c password d',
    'c:d',
  ],
  ['a URL', 'machine https://HOST/go/ login a password b', 'a:b'],
  ['part of a path element', 'machine HOST/g login a password b', undefined],
  [
    'an entry after a comment',
    'machine x login x password x # the old one\nmachine y # odd\n#\nmachine HOST #1\nlogin a\npassword b',
    'a:b',
  ],
  ['an entry in a comment', '# machine HOST login a password b', undefined],
  ['an entry after default', 'default\nmachine HOST login c password d', undefined],
  ['a default on one line', 'default login a password b', undefined],
])('a .netrc with %s is read as the go command reads it', async (_, netrc, user) => {
  const proxy = await serve(() => 401, { tls: true });
  const job = await goJob({}, { GOPROXY: `${proxy.url}/go`, SSL_CERT_FILE: fixtures().cert });
  writeFiles(job.home, { '.netrc': netrc.replaceAll('HOST', `127.0.0.1:${proxy.port}`) });
  const sent = () => proxy.requests.splice(0).map(({ headers }) => headers.authorization);
  const header = user && `Basic ${btoa(user)}`;

  const go = path.join(fixtures().goroots[GO126], 'bin', 'go');
  await job.exec(go, ['list', '-m', '-versions', 'example.com/m']);
  expect(new Set(sent())).toEqual(new Set([header]));
  const machines = parseNetrc(job.read(path.join(job.home, '.netrc')));
  expect(fromNetrc(machines, new URL(`${proxy.url}/go/example.com/m/@v/list`))).toBe(header);
});
