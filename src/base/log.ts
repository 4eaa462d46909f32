// The interface through which all other code talks to the user.

import type { Block } from './document.js';

/** Where in the user's files something applies. `file` is absolute. */
export interface Place {
  file?: string;
  line?: number;
  endLine?: number;
}

/** Something the user should see even without opening the log. */
export interface Note extends Place {
  level: 'notice' | 'warning' | 'error';
  message: string;
  title?: string;
}

/** The user interface: a job's log or a terminal. All text passed in may be untrusted. */
export interface Log {
  info(text: string): void;
  /** Text that a reader may skip: a collapsed group, where there is such a thing. */
  detail(title: string, text: string): void;
  note(note: Note): void;
  /** Adds to the job summary, where there is one. */
  summary?(blocks: Block[]): void;
  /** Reports a download's progress, and is called with no arguments when it ends. */
  progress?(received?: number, total?: number): void;
}

/** Escapes control characters, which could move a terminal's cursor or end a log line. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(
      /(?![\t\n])[\p{Cc}\u2028\u2029]/gu,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/**
 * Makes untrusted text safe for a job's log. It adds a space wherever GitHub's runner would see a
 * workflow command ("::error" becomes ": :error"), or a Go problem matcher would see an error
 * ("a.go:1:2: x" becomes "a.go :1:2: x"). `::stop-commands::` would not be enough, since it does
 * not stop problem matchers.
 */
export function escapeForRunner(text: string): string {
  return printable(text)
    .replaceAll('##[', '## [')
    .replace(/^([^\S\n]*:):/gm, '$1 :')
    .replace(/\.go(?=:(\d+:\d+:)? )/g, '.go ');
}
