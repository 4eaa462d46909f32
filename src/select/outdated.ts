// Go's support policy: a family is supported until there are two newer ones.

import { messageOf, UserError } from '../base/error.js';
import type { ModuleFile } from '../go/modfile.js';
import { older, sameLanguage, type Toolchain } from '../go/version.js';
import type { Log } from '../base/log.js';
import { pinCommand } from './lines.js';
import { type Catalog, latestByFamily, NoReleaseList } from './resolve.js';

/** What is wrong with a toolchain and the oldest release that mends it; nothing if it is current. */
export function assess(
  toolchain: Toolchain,
  releases: readonly Toolchain[],
): { fault: string; update: Toolchain } | undefined {
  const families = latestByFamily(releases);
  const own = families.find((t) => sameLanguage(t.version, toolchain.version));
  const [, previous] = families.filter((t) => t !== own && older(toolchain.version, t.version));
  if (previous) return { fault: 'is out of support', update: previous };
  if (own && older(toolchain.version, own.version)) {
    return { fault: `has a later patch, ${own.name}`, update: own };
  }
  return undefined;
}

/** Warns or fails if the toolchain is outdated. `file` is given when its lines chose it. */
export async function checkOutdated(
  toolchain: Toolchain,
  file: ModuleFile | undefined,
  level: 'warn' | 'fail',
  catalog: Catalog,
  log: Log,
): Promise<void> {
  let releases;
  try {
    releases = await catalog.releases();
  } catch (error) {
    if (!(error instanceof NoReleaseList)) throw error;
    const message = `Cannot tell whether ${toolchain.name} is outdated. ${messageOf(error)}`;
    if (level === 'fail') throw new UserError(message);
    log.info(message);
    return;
  }
  const verdict = assess(toolchain, releases);
  if (!verdict) return;
  const { name, version } = verdict.update;
  const remedy = file
    ? `To update ${file.name}, run: ${pinCommand(file, name)}`
    : `Ask for ${version.text} instead.`;
  const message = `${toolchain.name} ${verdict.fault}. ${remedy}`;
  const place = { file: file?.path, line: (file?.toolchain ?? file?.go)?.line };
  if (level === 'fail') throw new UserError(message, place);
  log.note({ level: 'warning', message, ...place });
}
