import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { downloadFault, explainFailure, withRetries } from '../../../src/go/retry.js';

const ZIP = 'https://proxy.test/example.com/d/@v/v1.0.0.zip';
const failed = (text) => ({ status: 1, stdout: '', stderr: `go: example.com/d@v1.0.0: ${text}\n` });
const git = (text) => `git ls-remote -q origin in /vcs: exit status 128:\n\t${text}`;
const dial = (text) => `Get "${ZIP}": dial tcp${text}`;
const curl = (text) => git(`fatal: unable to access 'https://git.test/timeout/': ${text}`);
const PASSED = { status: 0, stdout: '', stderr: '' };
const BUSY = failed(`reading ${ZIP}: 503 Service Unavailable`);

test.each([
  [`reading ${ZIP}: 429 Too Many Requests`, 'network'],
  [`reading ${ZIP}: 502 Bad Gateway`, 'network'],
  [`Get "${ZIP}": EOF`, 'network'],
  [`read "${ZIP}": unexpected EOF`, 'network'],
  [`Get "${ZIP}": net/http: TLS handshake timeout`, 'network'],
  [`Get "${ZIP}": dial tcp 127.0.0.1:443: connect: connection refused`, 'network'],
  ['read tcp 127.0.0.1:5000->127.0.0.1:443: read: connection reset by peer', 'network'],
  [`read "${ZIP}": stream error: stream ID 7; INTERNAL_ERROR; received from peer`, 'network'],
  [
    git("fatal: unable to access 'https://git.test/': The requested URL returned error: 500"),
    'network',
  ],
  [git('fatal: early EOF'), 'network'],
  [dial(' 127.0.0.1:443: connect: network is unreachable'), 'network'],
  [dial(' 127.0.0.1:443: connect: no route to host'), 'network'],
  [dial(' 127.0.0.1:443: connectex: A connection attempt failed because'), 'network'],
  ['read tcp 127.0.0.1:5000->127.0.0.1:443: wsarecv: A connection attempt failed', 'network'],
  ['write tcp 127.0.0.1:5000->127.0.0.1:443: wsasend: An established connection was', 'network'],
  [dial(': lookup proxy.test: Temporary failure in name resolution'), 'network'],
  [dial(': lookup proxy.test: getaddrinfow: This is usually a temporary error'), 'network'],
  [dial(': lookup proxy.test on 127.0.0.53:53: no answer from DNS server'), 'network'],
  [dial(': lookup proxy.test on 127.0.0.53:53: server misbehaving'), 'network'],
  [curl('Could not resolve host: git.test'), 'network'],
  [curl('Connection timeout after 300 ms'), 'network'],
  [curl('Recv failure: Connection was aborted'), 'network'],
  [git('fatal: unable to look up git.test (port 9418) (Try again)'), 'network'],
  [git('fatal: unable to connect to git.test:'), 'network'],
  [git('ssh: connect to host git.test port 22: Connection timed out\r'), 'network'],
  [
    git('ssh: Could not resolve hostname git.test: Temporary failure in name resolution'),
    'network',
  ],
  [git('Connection timed out during banner exchange'), 'network'],
  [git('Connection reset by 127.0.0.1 port 22'), 'network'],
  [git('Timeout, server git.test not responding.'), 'network'],
  [`reading ${ZIP}: 404 Not Found`, 'missing'],
  [`reading ${ZIP}: 410 Gone\n\tserver response: dial tcp 127.0.0.1:443: i/o timeout`, 'missing'],
  ['invalid version: unknown revision v1.0.0', 'missing'],
  [git('remote: Repository not found.'), 'missing'],
  [`reading ${ZIP}: 401 Unauthorized`, 'login'],
  [`reading ${ZIP}: 403 Forbidden`, 'login'],
  [
    git("fatal: could not read Username for 'https://git.test': terminal prompts disabled"),
    'login',
  ],
  [git('git@git.test: Permission denied (publickey).'), 'login'],
  ['verifying module: checksum mismatch', 'checksum'],
  [`reading ${ZIP}: 503 Busy\nverifying example.com/e@v1.0.0: checksum mismatch`, 'checksum'],
  [`Get "${ZIP}": dial tcp: lookup proxy.test: no such host`, undefined],
  [`Get "${ZIP}": tls: failed to verify certificate: x509: unknown authority`, undefined],
  [dial(': lookup temporary.test: no such host'), undefined],
  [git('ssh: Could not resolve hostname git.test: Name or service not known'), undefined],
  [git('Host key verification failed.'), undefined],
  [curl('SSL certificate problem: self-signed certificate'), undefined],
  ['module lookup disabled by GOPROXY=off', undefined],
  ['a.go:9:1: syntax error: unexpected EOF', undefined],
  ['a.go:3:13: cannot use "connection refused" (untyped string constant) as int', undefined],
])('%j is a fault of the kind %s', (text, kind) => {
  expect(downloadFault(failed(text))?.kind).toBe(kind);
});

test('of a command that succeeds, only the errors in its JSON count', () => {
  const listing = (fields) => ({ ...BUSY, status: 0, stdout: JSON.stringify(fields, null, '\t') });
  const words = `Get "${ZIP}": EOF`;
  expect(downloadFault(listing({ DepsErrors: [{ Err: words }] }))).toMatchObject({ words });
  expect(downloadFault(listing({ Doc: words }))).toBeUndefined();
});

test("a failure is explained in Go's words, without its progress", () => {
  const stderr = 'go: downloading example.com/d v1.0.0\na.go:1:1: bad\n';
  expect(explainFailure({ status: 1, stdout: '', stderr })).toBe('a.go:1:1: bad');
  expect(explainFailure(BUSY)).toMatch(/503 Service Unavailable\nThe network or the server/);
});

beforeAll(() => void (process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.005'));
afterAll(() => void delete process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);

/** A log that notes the pauses that it is told of, in seconds. */
function pauseLog() {
  const pauses = [];
  return { pauses, info: (text) => pauses.push(Number(/again in (\d+) s/.exec(text)[1])) };
}

test.each([
  ['until the command passes', [BUSY, BUSY, PASSED], [1, 2]],
  ['until a lasting fault', [BUSY, failed(`reading ${ZIP}: 404 Not Found`)], [1]],
])('tries go on %s', async (_, results, pauses) => {
  const [log, last] = [pauseLog(), results.at(-1)];
  expect(await withRetries(log, async () => results.shift())).toBe(last);
  expect(log.pauses).toEqual(pauses);
});

test('once a command has given up, the next does not wait', async () => {
  const log = pauseLog();
  for (let i = 0; i < 2; i++) expect(await withRetries(log, async () => BUSY)).toBe(BUSY);
  expect(log.pauses).toEqual([1, 2, 4, 8, 16]);
});

test('no try starts after the deadline', async () => {
  const log = pauseLog();
  await withRetries(log, () => sleep(log.pauses.length * 700, BUSY));
  expect(log.pauses).toEqual([1]);
});
