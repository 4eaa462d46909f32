// The post step's side of caching.

import path from 'node:path';
import { messageOf } from '../base/error.js';
import { discard } from '../base/files.js';
import type { Log } from '../base/log.js';
import { since, size } from '../base/words.js';
import { buildsToSave } from './build.js';
import { nextKey } from './keys.js';
import { downloadsOf, modulesToSave } from './modules.js';
import type { Pending, Plan, Slot } from './plan.js';
import { seal } from './manifest.js';
import { createStage, ENTRY, type Service } from './transport/service.js';
import { linkFiles, listFiles } from './tree.js';

/** What goes in a slot. */
interface Upload {
  slot: Slot;
  /** None if what was restored will do. */
  files: string[] | undefined;
  /** Returns a stage that holds these files. */
  makeStage(files: string[]): string;
}

/** Saves the entries that changed, side by side. */
export async function saveCaches({ pending, own }: Plan, service: Service, log: Log) {
  const warn = ({ label }: Slot, error: unknown) =>
    log.note({ level: 'warning', message: `${label} cache: not saved: ${messageOf(error)}` });

  async function save(entry: Upload): Promise<void> {
    const { slot, files } = entry;
    const say = (text: string) => log.info(`${slot.label} cache: ${text}`);
    if (!files) return say('unchanged');
    const start = performance.now();
    const stage = entry.makeStage(files);
    const key = nextKey(slot.series, slot.parent, files.sort(), own);
    const result = await service.save(stage, key).finally(() => discard(stage));
    if (result.status === 'failed') warn(slot, result.why);
    else if (result.status === 'done') say(`saved (${size(result.bytes)}, ${since(start)})`);
    else say('not saved, since its key is taken or writing is not allowed');
  }

  const saves = pending.flatMap((item) => {
    try {
      return entriesFor(item, own).map((entry) =>
        save(entry).catch((error: unknown) => warn(entry.slot, error)),
      );
    } catch (error) {
      warn(item.kind === 'build' ? item.base : item.slot, error);
      return [];
    }
  });
  await Promise.all(saves);
}

function entriesFor(item: Pending, own: boolean): Upload[] {
  switch (item.kind) {
    case 'toolchain': {
      const { slot, stage } = item;
      return [{ slot, files: listFiles(path.join(stage, ENTRY)), makeStage: () => stage }];
    }
    case 'modules': {
      const { slot, dir, restored, sums } = item;
      const exact = slot.parent.startsWith(slot.series);
      const files = modulesToSave(dir, new Set(restored), exact, sums);
      return [{ slot, files, makeStage: stager(dir, downloadsOf(dir)) }];
    }
    case 'build': {
      const { base, recent } = buildsToSave(item.dir, item.restored, own);
      const makeStage = stager(item.dir, item.dir);
      return [
        { slot: item.base, files: base, makeStage },
        { slot: item.recent, files: recent, makeStage },
      ];
    }
  }
}

/** Makes stages in `parent` that hold sealed links to files in `from`. */
function stager(parent: string, from: string): Upload['makeStage'] {
  return (files) => {
    const stage = createStage(parent);
    try {
      linkFiles(from, files, path.join(stage, ENTRY));
      seal(path.join(stage, ENTRY));
      return stage;
    } catch (error) {
      discard(stage);
      throw error;
    }
  };
}
