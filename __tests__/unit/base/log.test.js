import { expect, test } from '@jest/globals';
import { escapeForRunner } from '../../../src/base/log.js';
import { forAll, soup } from '../../support/property.js';
import { readLog } from '../../support/runner.js';

test('no text is a command or a matcher hit in the log', () =>
  forAll(
    soup([
      '::',
      ':',
      'error',
      '##[',
      '#',
      ']',
      'a.go',
      ':1',
      ':2',
      ': ',
      '\x1b[0m',
      ...'\n\r \t\u0085\u00a0',
    ]),
    1000,
    (text) => {
      const { commands, log } = readLog(escapeForRunner(text));
      expect(commands).toEqual([]);
      expect(log).not.toMatch(/\.go:(\d+:\d+:)? /);
    },
  ));
