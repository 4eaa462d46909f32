// The job's log.

import * as core from '@actions/core';
import { relative, within } from '../base/files.js';
import { escapeForRunner, type Log, type Note, printable } from '../base/log.js';
import { clip } from '../base/words.js';
import { addToSummary } from './summary.js';

/** GitHub shows this many annotations of each level for a step. */
const ANNOTATIONS_PER_LEVEL = 10;
/** GitHub cuts an annotation at 4,096 characters. */
const MAX_MESSAGE = 4000;
const MAX_GROUP = 1 << 20;

/** A log that knows how many annotations it has left. */
export interface JobLog extends Log {
  /** The repository's root, from which GitHub resolves an annotation's file. */
  root: string;
  room(level: Note['level']): number;
}

/** Creates the log for a step. */
export function createJobLog(root: string): JobLog {
  const used = { notice: 0, warning: 0, error: 0 };
  return {
    root,
    room: (level) => Math.max(0, ANNOTATIONS_PER_LEVEL - used[level]),
    info: (text) => core.info(escapeForRunner(text)),
    summary: (blocks) => addToSummary(blocks, ''),
    detail(title, text) {
      core.startGroup(printable(title));
      const cut = text.length > MAX_GROUP ? '\n(cut at 1 MiB)' : '';
      core.info(escapeForRunner(text.slice(0, MAX_GROUP).trimEnd()) + cut);
      core.endGroup();
    },
    note({ level, message, title, file, line, endLine }) {
      used[level]++;
      const place =
        file !== undefined && within(this.root, file)
          ? { file: relative(this.root, file), startLine: line, endLine }
          : {};
      // An undefined title would make the toolkit print "::error ::text", which act does not read.
      core[level](clip(printable(message), MAX_MESSAGE), { ...(title && { title }), ...place });
    },
  };
}
