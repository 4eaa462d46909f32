// The version of Go in .go-version, .tool-versions, mise.toml and mise.lock.

import { emptyOnUserError } from '../base/error.js';
import { parseVersionFile } from '../select/versionfile.js';
import type { Occurrence } from './pin.js';

/** The name of mise's lock file, which lies beside the file whose versions it locks. */
export const MISE_LOCK = /(^|\/)\.?mise\.lock$/;

const MAX_TRIES = 100;

/** The version of Go that a version manager's file selects, and where it is written. */
export function versionFileVersions(text: string, name: string): Occurrence[] {
  const selected = (content: string) => [parseVersionFile(Buffer.from(content), name).text];
  // A file that lists only other tools is not an error. A .go-version has the version alone.
  const namesGo = /^[^#\n]*\bgo(lang)?\b["'\s=\].]/m.test(text) || name.endsWith('.go-version');
  const [version = ''] = namesGo ? selected(text) : [];
  // Another tool may have the same version, as in `node 1.23.4`. To find Go's, replace each
  // occurrence with 9.9.9 in turn, until the parser returns that.
  let offset = version ? text.indexOf(version) : -1;
  for (let tries = 0; offset >= 0 && tries < MAX_TRIES; tries++) {
    const changed = `${text.slice(0, offset)}9.9.9${text.slice(offset + version.length)}`;
    if (emptyOnUserError(() => selected(changed))[0] === '9.9.9') return [{ version, offset }];
    offset = text.indexOf(version, offset + 1);
  }
  return [];
}

/** The Go in mise.lock. Only mise can change it, since the file has the download's checksums. */
export function lockedVersions(text: string): Occurrence[] {
  const entries = text.matchAll(
    /^(\[\[?tools\.(?:go|golang|"core:go")\]\]?\s+version *= *")([^"]+)/gm,
  );
  return Array.from(entries, ({ 1: lead = '', 2: version = '', index }) => {
    return { version, offset: index + lead.length, obstacle: 'locked' };
  });
}
