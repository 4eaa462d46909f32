// The post step's side of caching.

import path from 'node:path';
import { messageOf } from '../error.js';
import { discard } from '../files.js';
import type { Log } from '../log.js';
import { since, size } from '../words.js';
import { buildsToSave } from './build.js';
import { nextKey } from './keys.js';
import { downloadsOf, modulesToSave, sealModules } from './modules.js';
import type { Pending, Plan } from './plan.js';
import { createStage, ENTRY, type Service } from './service.js';
import { linkFiles, listFiles } from './tree.js';

/** Saves the entries that changed, side by side. */
export async function saveCaches(
  { pending, own }: Plan,
  service: Service,
  log: Log,
): Promise<void> {
  const save = async (entry: Pending) => {
    const start = performance.now();
    const say = (text: string) => log.info(`${entry.label} cache: ${text}`);
    const { from, files } = contentsOf(entry);
    if (!files) return say('unchanged');
    const stage = entry.kind === 'toolchain' ? entry.stage : createStage(entry.dir);
    try {
      if (entry.kind !== 'toolchain') linkFiles(from, files, path.join(stage, ENTRY));
      if (entry.kind === 'modules') sealModules(path.join(stage, ENTRY));
      const result = await service.save(
        stage,
        nextKey(entry.series, entry.parent, files.sort(), own),
      );
      if (result.status === 'failed') throw new Error(result.why);
      if (result.status === 'done') say(`saved (${size(result.bytes)}, ${since(start)})`);
      else say('not saved, since its key is taken or writing is not allowed');
    } finally {
      discard(stage);
    }
  };
  await Promise.all(
    pending.map((entry) =>
      save(entry).catch((error: unknown) => {
        log.note({
          level: 'warning',
          message: `${entry.label} cache: not saved: ${messageOf(error)}`,
        });
      }),
    ),
  );
}

/** The files that an entry should hold, or none if there is nothing new. */
function contentsOf(entry: Pending): { from: string; files?: string[] } {
  if (entry.kind === 'toolchain') {
    const from = path.join(entry.stage, ENTRY);
    return { from, files: listFiles(from) };
  }
  const { dir } = entry;
  const restored = new Set(entry.restored);
  if (entry.kind === 'build') return { from: dir, files: buildsToSave(dir, restored, entry.start) };
  const exact = entry.parent.startsWith(entry.series);
  return { from: downloadsOf(dir), files: modulesToSave(dir, restored, exact, entry.sums) };
}
