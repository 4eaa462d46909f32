// Uploads a cache in layers (see ../layers.ts): first the new bases, then the recent entry that
// names them, then the index. A failed upload ends the save. So jobs keep restoring the previous
// recent entry until the new one and all of its bases are there.

import { randomUUID } from 'node:crypto';
import { messageOf } from '../../base/error.js';
import { unique } from '../../base/collections.js';
import { newSuffix, PULL_REQUEST_SUFFIX, recentKey } from '../keys.js';
import {
  planLayers,
  type Base,
  bytesOf,
  type Contents,
  type Item,
  type LayerPlan,
} from '../layers.js';
import { writeManifest } from '../manifest.js';
import type { OutcomeLog } from '../outcomes.js';
import type { NewEntry, PendingLayers } from '../plan.js';
import { download, type Service, upload } from '../transport/service.js';
import { linkFiles } from '../tree.js';
import { readIndex, writeIndex } from '../baseindex.js';

/** What every save of a post step uses. */
export interface Saver {
  service: Service;
  outcomes: OutcomeLog;
  /** The workflow run's ID and attempt number. */
  run: string;
  pullRequest: boolean;
}

/** The key of a new entry that has these files. */
export function newKey(to: NewEntry, files: string[], { run, pullRequest }: Saver): string {
  return (
    to.prefix + newSuffix(run, to.restoredKey, files) + (pullRequest ? PULL_REQUEST_SUFFIX : '')
  );
}

/** The index as a job found it. */
interface Index {
  key: string;
  listed: Base[];
}

/**
 * Saves `contents`, whose files are in the directory `from`. Returns the bytes uploaded, 0 if
 * another job is saving the same entries, or undefined if nothing needed to be saved.
 */
export async function saveLayers(
  cache: PendingLayers,
  from: string,
  contents: Contents,
  saver: Saver,
): Promise<number | undefined> {
  const { to, prefixes, dir, restored } = cache;
  const { service, run } = saver;
  const { layout, index } = await chooseLayout(cache, contents, saver);
  const filesOf = (items: Item[]) => unique(items.flatMap(({ files }) => files)).sort();
  let bytes = 0;
  async function send(key: string, files: string[]): Promise<void> {
    bytes += await upload(service, dir, key, (entry) => {
      linkFiles(from, files, entry);
      writeManifest(entry, files);
    });
  }

  // If one base holds all the modules, it is saved under the recent entry's prefix. A restore then
  // finds it directly, and no separate recent entry is needed.
  const count = layout.bases.length + layout.newBases.length;
  const isSingleEntry = prefixes.wholeIsBase && count === 1 && layout.recent.length === 0;
  const bases = [...layout.bases];
  for (const items of layout.newBases) {
    const files = filesOf(items);
    // This key does not name the job. So if several jobs of a run make the same base, only one
    // uploads it.
    const shared = `${prefixes.base}base-${newSuffix(run, restored.lost.join(), files)}`;
    const key = isSingleEntry ? newKey(to, files, saver) : shared;
    await send(key, files);
    const ids = unique(items.flatMap((item) => item.ids));
    bases.push({ name: key.slice(prefixes.base.length), ids, bytes: bytesOf(items) });
  }

  const names = bases.map(({ name }) => name);
  const indexLacksBase = index && !bases.every(isAmong(index.listed));
  const hasSameBases =
    bases.length === restored.bases.length && bases.every(isAmong(restored.bases));
  const changed = contents.changed || !hasSameBases;
  // A restore takes the newest entry with the job's prefix. The single base is that entry only if
  // it has the prefix, and was just saved or has no restored entry of this job to compete with.
  const isNewest = layout.newBases.length > 0 || !restored.own;
  const baseServesAsRecent =
    isSingleEntry && isNewest && (prefixes.base + names.join()).startsWith(to.prefix);
  if (changed && !baseServesAsRecent) {
    const mark = hasSameBases && !indexLacksBase ? undefined : restored.own ? 'new' : 'cold';
    const files = filesOf(layout.recent);
    await send(recentKey(newKey(to, files, saver), names, mark), files);
  }
  if (indexLacksBase) {
    const key = prefixes.index + newSuffix(run, index.key, names);
    const fill = (entry: string) => writeIndex(entry, bases, index.listed);
    await upload(service, dir, key, fill).catch(indexFault(cache, saver, 'not saved'));
  }
  return changed ? bytes : undefined;
}

function isAmong(bases: Base[]): (base: Base) => boolean {
  return ({ name }) => bases.some((base) => base.name === name);
}

/**
 * Plans the layers. The index is downloaded only if the job would otherwise upload a new base, or
 * if the restored key has a mark, which means that a base may be a copy of another job's.
 */
async function chooseLayout(
  cache: PendingLayers,
  contents: Contents,
  saver: Saver,
): Promise<{ layout: LayerPlan; index?: Index }> {
  const { prefixes, dir, restored } = cache;
  const { service, pullRequest } = saver;
  const choose = (listed: Base[]) =>
    planLayers(contents, { restored: restored.bases, listed, cold: restored.mark === 'cold' });
  const withoutIndex = choose([]);
  if (withoutIndex.newBases.length === 0 && (!restored.mark || pullRequest)) {
    return { layout: withoutIndex };
  }

  const index: Index = { key: '', listed: [] };
  await download(service, dir, [prefixes.index], (entry, key) => {
    index.key = key;
    index.listed = readIndex(entry).filter(({ name }) => !restored.lost.includes(name));
  }).catch((error: unknown) => {
    index.key = randomUUID();
    indexFault(cache, saver, 'not restored')(error);
  });
  // The index may list bases that GitHub has evicted. Look up each chosen base that the job did not
  // restore, and plan again without it if it is gone.
  const present = [...restored.bases];
  for (;;) {
    const layout = choose(index.listed);
    const unconfirmed = layout.bases.find((base) => !isAmong(present)(base));
    if (!unconfirmed) return { layout, index };
    const { status } = await service.find(dir, [prefixes.base + unconfirmed.name]);
    if (status === 'done') present.push(unconfirmed);
    else index.listed = index.listed.filter((base) => base !== unconfirmed);
  }
}

/**
 * Returns a handler that logs an error with the index. The save goes on: without the index, jobs
 * just share less.
 */
function indexFault(
  { to }: PendingLayers,
  { outcomes }: Saver,
  result: 'not saved' | 'not restored',
) {
  return (error: unknown) =>
    outcomes.add({ label: `${to.label} index`, result, why: messageOf(error), fault: true });
}
