// The terminal as a log. Everything goes to stderr, which leaves stdout to a command's result.

import type { Log } from '../base/log.js';
import { size } from '../base/words.js';

const BAR_WIDTH = 30;
const REDRAW_MS = 80;

/** One line that shows how far a download has come. */
export function progressBar(received: number, total?: number): string {
  if (!total) return size(received);
  const share = Math.min(1, received / total);
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${`${Math.floor(share * 100)}`.padStart(3)}% of ${size(total)}`;
}

/** Creates a log on a stream, with a progress bar if that is a terminal. */
export function createTerminalLog(
  stream: NodeJS.WriteStream,
  defuse: (text: string) => string,
): Log {
  const say = (text: string) => stream.write(`${defuse(text).trimEnd()}\n`);
  let drawn = -Infinity;
  return {
    info: say,
    detail: (title, text) => say(`${title}:\n${text.replace(/^(?=.)/gm, '  ')}`),
    note: ({ level, message }) => say(`${level}: ${message}`),
    progress(received, total) {
      if (!stream.isTTY || (received && performance.now() - drawn < REDRAW_MS)) return;
      drawn = performance.now();
      stream.write(`\r\x1b[K${received ? progressBar(received, total) : ''}`);
    },
  };
}
