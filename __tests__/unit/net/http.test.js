import { expect, test } from '@jest/globals';
import { fetchBytes } from '../../../src/net/http.js';
import { parseJsonAnswer } from '../../../src/net/response.js';
import { serve } from '../../support/server.js';

process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.2';
process.env.no_proxy = '127.0.0.1';

const typed = (status, type, body) => ({ status, headers: { 'content-type': type }, body });
const after = (status, seconds) => ({ status, headers: { 'retry-after': seconds } });

/** Asks a server that gives this answer first, and "ok" from then on. */
async function ask(first, options = {}) {
  const site = await serve((_, response) => {
    if (site.requests.length > 1) return 'ok';
    return typeof first === 'function' ? first(response) : first;
  });
  const result = await fetchBytes(new URL(site.url), options).then(String, ({ message }) =>
    message.replace(`${site.url} answered `, ''),
  );
  return { result, methods: site.requests.map(({ method }) => method) };
}

test.each([
  [typed(404, 'text/plain; charset=utf-8', 'not found:\n x\n'), '404 Not Found: not found: x'],
  [typed(403, 'text/plain', 'denied /a?sig=secret today'), '403 Forbidden: denied /a today'],
  [typed(403, 'text/html', '<p>No</p>'), '403 Forbidden'],
  [typed(403, 'application/json', '{'), '403 Forbidden'],
  [typed(403, 'text/plain', 'x'.repeat(1e5)), '403 Forbidden'],
  [
    { status: 422, json: { message: 'Failed', errors: ['a', { message: 'b' }, { code: 'c' }] } },
    '422 Unprocessable Entity: Failed: a: b',
  ],
  [
    (response) => response.writeHead(403, { 'content-type': 'text/plain' }).write('x'),
    '403 Forbidden',
  ],
  [401, '401 Unauthorized (no credentials were sent)'],
])("a refusal has the server's reason, if it gives a short one (%#)", async (answer, result) => {
  expect(await ask(answer)).toEqual({ result, methods: ['GET'] });
});

test.each([
  ['a GET is repeated after a 502', 502, {}, 'ok', ['GET', 'GET']],
  ['a POST is not', 502, { body: '' }, '502 Bad Gateway', ['POST']],
  ['a short Retry-After is obeyed', after(403, '1'), {}, 'ok', ['GET', 'GET']],
  ['it is obeyed for a POST too', after(429, '1'), { body: '' }, 'ok', ['POST', 'POST']],
  ['a long one is not waited for', after(403, '60'), {}, '403 Forbidden', ['GET']],
  ['a 204 ends a DELETE', 204, { method: 'DELETE' }, '', ['DELETE']],
  ['a 206 is not the file', 206, {}, '206 Partial Content', ['GET']],
])('%s', async (_, answer, options, result, methods) => {
  expect(await ask(answer, options)).toEqual({ result, methods });
});

test('a JSON answer may have a byte-order mark, and a fault names its address', () => {
  const parse = (body) => parseJsonAnswer(new URL('https://u:p@host/a?b'), Buffer.from(body));
  expect(parse('\ufeff[1]')).toEqual([1]);
  expect(() => parse('<html>')).toThrow('the answer of https://host/a is not JSON');
});
