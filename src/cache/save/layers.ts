// Saving a cache in layers: new bases, then the recent entry that names them, then the index.
// An upload that fails ends the save, so the last recent entry stays until a whole new set is there.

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
  /** Names this attempt of this run. */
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
 * Saves files of the directory `from`. Returns the bytes uploaded, of which there are none if another
 * job saves the same, or nothing if the restored entries will do.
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

  // A single base that holds everything needs no recent entry, if it has the job's own prefix.
  const count = layout.bases.length + layout.newBases.length;
  const isSingleEntry = prefixes.wholeIsBase && count === 1 && layout.recent.length === 0;
  const bases = [...layout.bases];
  for (const items of layout.newBases) {
    const files = filesOf(items);
    // This says nothing of the job, so of the jobs that make the same base only one uploads it.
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

/** Reads the index only if the job would upload a base, or its last base may be a copy of another. */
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
  // The index does not know what GitHub has evicted.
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

/** Without the index, a job only shares less. */
function indexFault(
  { to }: PendingLayers,
  { outcomes }: Saver,
  result: 'not saved' | 'not restored',
) {
  return (error: unknown) =>
    outcomes.add({ label: `${to.label} index`, result, why: messageOf(error), fault: true });
}
