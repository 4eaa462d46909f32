// The Go in a version manager's file.

import { parseVersionFile } from '../select/versionfile.js';
import type { Occurrence } from './pin.js';

/** Where Go's entry starts in .tool-versions or mise.toml. */
const GO_ENTRY = /^[ \t]*(\[?tools\.)?["']?(core:)?go(lang)?["'\s=\].]/m;

/** The version that the file selects. */
export function versionFileVersions(text: string, name: string): Occurrence[] {
  const version = parseVersionFile(Buffer.from(text), name).text;
  const code = text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const table = Math.max(0, code.search(/^[ \t]*\[?tools\b/m));
  const offset = code.indexOf(version, table + Math.max(0, code.slice(table).search(GO_ENTRY)));
  return offset < 0 ? [] : [{ version, offset }];
}
