import { expect, test } from '@jest/globals';
import { createTerminalLog, progressBar } from '../../../src/cli/terminal.js';

test('the progress bar shows a share, or bytes where the total is unknown', () => {
  expect(progressBar(25e6, 75e6)).toBe(`[${'#'.repeat(10)}${'-'.repeat(20)}]  33% of 75.0 MB`);
  expect(progressBar(25e6)).toBe('25.0 MB');
});

test.each([
  ['a terminal shows progress, and erases it', true, false, '|Checking …|warning: w\n|Checking|'],
  ['a pipe gets only notes', false, false, 'warning: w\n'],
  ['a verbose log keeps it all', true, true, 'Checking go.mod\nwarning: w\nChecking\n'],
])('%s', (_, isTTY, verbose, expected) => {
  let text = '';
  const stream = { isTTY, columns: 11, write: (more) => (text += more) };
  const log = createTerminalLog(stream, String, verbose);
  log.info('Checking go.mod');
  log.note({ level: 'warning', message: 'w' });
  log.info('Checking');
  log.progress();
  expect(text.replaceAll('\r\x1b[K', '|')).toBe(expected);
});
