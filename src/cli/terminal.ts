// The terminal as a log. Everything goes to stderr, which leaves stdout to a command's result.

import type { Log } from '../base/log.js';
import type { Env } from '../base/process.js';
import { clip, size } from '../base/words.js';

/** What a command gets from the shell that starts it, besides its arguments. */
export interface Shell {
  /** The current directory, with links resolved. */
  cwd: string;
  env: Env;
  stdout: NodeJS.WriteStream;
  stderr: NodeJS.WriteStream;
}

const BAR_WIDTH = 30;
const REDRAW_MS = 80;

/** One line that shows how far a download has come. */
export function progressBar(received: number, total?: number): string {
  if (!total) return size(received);
  const share = Math.min(1, received / total);
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${`${Math.floor(share * 100)}`.padStart(3)}% of ${size(total)}`;
}

/**
 * Creates a log on a stream. A terminal also gets a status line at the bottom, which shows progress
 * and is erased afterward. Unless the log is `verbose`, only notes are printed for good: `info`
 * goes to the status line, and `detail` is dropped. `defuse` makes untrusted text safe to print.
 */
export function createTerminalLog(
  stream: NodeJS.WriteStream,
  defuse: (text: string) => string,
  verbose: boolean,
): Log {
  let drawn = -Infinity;
  let status = '';
  const showStatus = (text: string) => {
    if (!stream.isTTY || text === status) return;
    status = text;
    stream.write(`\r\x1b[K${clip(defuse(text).replace(/\s+/g, ' '), (stream.columns || 80) - 1)}`);
  };
  const say = (text: string) => {
    showStatus('');
    stream.write(`${defuse(text).trimEnd()}\n`);
  };
  return {
    info: verbose ? say : showStatus,
    detail: (title, text) => verbose && say(`${title}:\n${text.replace(/^(?=.)/gm, '  ')}`),
    note: ({ level, message }) => say(`${level}: ${message}`),
    progress(received, total) {
      if (received && performance.now() - drawn < REDRAW_MS) return;
      drawn = performance.now();
      showStatus(received ? progressBar(received, total) : '');
    },
  };
}
