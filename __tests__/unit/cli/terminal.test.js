import { expect, test } from '@jest/globals';
import { progressBar } from '../../../src/cli/terminal.js';

test('the progress bar shows a share, or bytes where the total is unknown', () => {
  expect(progressBar(25e6, 75e6)).toBe(`[${'#'.repeat(10)}${'-'.repeat(20)}]  33% of 75.0 MB`);
  expect(progressBar(25e6)).toBe('25.0 MB');
});
