// The index is a small entry that lists the newest bases with the IDs of their files. From it, a
// job can tell what other jobs have saved without downloading their bases.

import fs from 'node:fs';
import path from 'node:path';
import { recordsOf, textOf, textsOf } from '../base/json.js';
import type { Base } from './layers.js';

const FILE = 'bases.json';

/** The most bases in the index. An older base still works for jobs whose recent entry names it. */
const MAX_LISTED = 32;

/** The bases that an index entry lists. */
export function readIndex(entry: string): Base[] {
  const records = recordsOf(JSON.parse(fs.readFileSync(path.join(entry, FILE), 'utf8')));
  return records.map(({ name, ids, bytes }) => {
    if (!/^[\w-]{1,40}$/.test(textOf(name)) || typeof bytes !== 'number') {
      throw new Error('the entry is damaged');
    }
    return { name: textOf(name), ids: textsOf(ids), bytes };
  });
}

/** Writes a new index: the job's `own` bases, then as many of the old index's bases as fit. */
export function writeIndex(entry: string, own: Base[], listed: Base[]): void {
  const others = listed.filter(({ name }) => !own.some((base) => base.name === name));
  const bases = [...own, ...others].slice(0, MAX_LISTED);
  fs.writeFileSync(path.join(entry, FILE), JSON.stringify(bases));
}
