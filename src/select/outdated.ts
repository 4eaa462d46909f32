// Go's support policy: a family is supported until there are two newer ones.

import { type Block, firstRows, link, someCodes } from '../base/document.js';
import { messageOf, UserError } from '../base/error.js';
import { clip, plural, shortList } from '../base/words.js';
import type { Context } from '../config/context.js';
import type { ModuleFile } from '../go/modfile.js';
import { older, sameLanguage, type Toolchain } from '../go/version.js';
import type { Advisory } from './advisories.js';
import { pinCommand } from './lines.js';
import { type Catalog, latestByFamily, NoReleaseList } from './resolve.js';

/** Why a toolchain is outdated, and the nearest release that is not. Nothing if it is current. */
export function assess(
  toolchain: Toolchain,
  releases: readonly Toolchain[],
): { fault: string; update: Toolchain } | undefined {
  const families = latestByFamily(releases);
  const latest = families.find((t) => sameLanguage(t.version, toolchain.version));
  const [, previous] = families.filter((t) => t !== latest && older(toolchain.version, t.version));
  if (previous) return { fault: 'is out of support', update: previous };
  if (latest && older(toolchain.version, latest.version)) {
    return { fault: `has a later patch, ${latest.name}`, update: latest };
  }
  return undefined;
}

/** Warns or fails if the toolchain is outdated. `file` is given when its lines chose it. */
export async function checkOutdated(
  toolchain: Toolchain,
  file: ModuleFile | undefined,
  level: 'warn' | 'fail',
  catalog: Catalog,
  { env, log }: Context,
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
  const { update } = verdict;
  const { readAdvisories } = await import('./advisories.js');
  const advisories = await readAdvisories(toolchain, update, env).catch((error: unknown) => {
    const why = clip(messageOf(error).replace(/\s+/g, ' '), 500);
    log.info(`Cannot list the security advisories for ${toolchain.name}: ${why}`);
    return [];
  });

  const fault = `${toolchain.name} ${verdict.fault}.`;
  const remedy = file ? `To update ${file.name}, run:` : `Ask for ${update.version.text} instead.`;
  const command = file ? [pinCommand(file, update.name)] : [];
  let stakes: string[] = [];
  if (advisories.length > 0) {
    const total = plural(
      advisories.length,
      'security advisory affects',
      'security advisories affect',
    );
    const ids = advisories.map(({ id, systems }) => id + onlyOn(systems));
    const heading = `${total} ${toolchain.name}`;
    const fixed = howManyFixed(advisories, update);
    stakes = [`${heading}, though not necessarily your program: ${shortList(ids, 3)}.`, fixed];
    log.summary?.([
      { heading, level: 2 },
      { paragraph: fixed },
      { paragraph: `${fault} ${remedy}` },
      ...command.map((fenced) => ({ fenced, language: 'sh' })),
      { paragraph: SCOPE },
      ...advisoryTables(advisories),
    ]);
  }
  const message = [fault, ...stakes, remedy, ...command].join(' ');
  const place = { file: file?.path, line: (file?.toolchain ?? file?.go)?.line };
  if (level === 'fail') throw new UserError(message, place);
  log.note({ level: 'warning', message, ...place });
}

const SCOPE = [
  'Advisories affect the release, not necessarily your program. ',
  link('govulncheck', 'https://go.dev/doc/security/vuln/'),
  ' finds the ones that your code calls, but it does not look at the go command or the compiler.',
];

/** The rest are folded away, so that the list does not push the gate's result off the screen. */
const OPEN_ROWS = 5;
const MAX_FOLDED_ROWS = 300;

/** An advisory for another system is marked, not hidden: this job may build programs for that one. */
function onlyOn(systems: string[]): string {
  return systems.length > 0 ? ` (${clip(systems.join('; '), 80)} only)` : '';
}

function howManyFixed(advisories: Advisory[], { name }: Toolchain): string {
  const fixed = advisories.filter(({ fixedByUpdate }) => fixedByUpdate).length;
  if (advisories.length === 1) return `Updating to ${name} ${fixed ? 'fixes' : 'does not fix'} it.`;
  return `Updating to ${name} fixes ${fixed === advisories.length ? 'all' : fixed || 'none'} of them.`;
}

function advisoryTables(advisories: Advisory[]): Block[] {
  const columns = ['Advisory', 'Package', 'Flaw', 'Fixed in'];
  const rows = advisories.map(({ id, packages, summary, fixedIn, systems }) => [
    // A private database may have IDs of its own, which have no public page.
    /^GO-\d+-\d+$/.test(id) ? link(id, `https://pkg.go.dev/vuln/${id}`) : id,
    someCodes(
      packages.map((name) => clip(name, 80)),
      2,
    ),
    clip(summary, 200) + onlyOn(systems),
    fixedIn ?? 'no release yet',
  ]);
  const rest = rows.slice(OPEN_ROWS);
  const folded = {
    details: plural(rest.length, 'older advisory', 'older advisories'),
    blocks: [{ columns, rows: firstRows(rest, MAX_FOLDED_ROWS) }],
  };
  return [{ columns, rows: rows.slice(0, OPEN_ROWS) }, ...(rest.length > 0 ? [folded] : [])];
}
