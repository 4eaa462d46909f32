// Telling the user that the toolchain is outdated: it has a later patch, or is out of support. Go
// supports a family of releases, such as 1.24, until there are two newer families.

import path from 'node:path';
import { type Block, firstRows, link, firstNamesAsCode } from '../base/document.js';
import { messageOf, UserError } from '../base/error.js';
import type { Note } from '../base/log.js';
import { clip, plural, shortList } from '../base/words.js';
import { selfCommand } from '../config/command.js';
import type { Context } from '../config/context.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { FAMILIES } from '../go/releases.js';
import { GO_1_21, isLanguage, older, sameLanguage, type Toolchain } from '../go/version.js';
import type { Advisory } from './advisories.js';
import { pinCommand } from './lines.js';
import { type Catalog, latestByFamily, NoReleaseList } from './resolve.js';

/** Why a toolchain is outdated, and the nearest release that is not. Undefined if it is current. */
export function whyOutdated(
  toolchain: Toolchain,
  releases: readonly Toolchain[],
): { fault: string; update: Toolchain } | undefined {
  const families = latestByFamily(releases);
  const latest = families.find((t) => sameLanguage(t.version, toolchain.version));
  const [newestFamily, secondNewest] = families.filter(
    (t) => t !== latest && older(toolchain.version, t.version),
  );
  // Two newer families end the support. A proxy that lists only what it has cached may show 1.26
  // but not 1.25, and 1.26 alone proves that 1.24 is out of support.
  const isFar =
    newestFamily && Number(newestFamily.version.minor) > Number(toolchain.version.minor) + 1;
  const oldestSupported = secondNewest ?? (isFar ? newestFamily : undefined);
  if (oldestSupported) return { fault: 'is out of support', update: oldestSupported };
  if (latest && older(toolchain.version, latest.version)) {
    return { fault: `has a later patch, ${latest.name}`, update: latest };
  }
  return undefined;
}

type CommandContext = Parameters<typeof selfCommand>[0];

/**
 * The command that updates a module file's toolchain. That is our `upgrade` command where possible.
 * It does not handle a file such as tools.mod, or a go line before 1.21, so those get a go command.
 */
function updateCommand(file: ModuleFile, update: Toolchain, context: CommandContext): string {
  const { dir, base } = path.posix.parse(file.name);
  return base === `go.${file.kind}` && !older(goVersionOf(file), GO_1_21)
    ? selfCommand(context, ['upgrade', ...(dir ? ['-C', dir] : [])])
    : pinCommand(file, update.name);
}

/**
 * How to update an outdated toolchain, and the line to annotate. Here and in the functions below,
 * `file` is the module file whose go or toolchain line chose the toolchain. It is undefined if
 * something else chose, such as go-version.
 */
function adviceFor(update: Toolchain, file: ModuleFile | undefined, context: CommandContext) {
  return {
    remedy: file ? `To update ${file.name}, run:` : `Ask for ${update.version.text} instead.`,
    command: file ? [updateCommand(file, update, context)] : [],
    place: { file: file?.path, line: (file?.toolchain ?? file?.go)?.line },
  };
}

/** A warning, if the pinned releases show that a toolchain is outdated. This uses no network. */
export function checkOutdatedOffline(
  toolchain: Toolchain,
  file: ModuleFile | undefined,
  context: CommandContext,
): Note | undefined {
  const verdict = whyOutdated(
    toolchain,
    FAMILIES.map(({ pinned }) => pinned),
  );
  if (!verdict) return undefined;
  const { fault, update } = verdict;
  // A version such as "1.26" is left for a mirror to resolve. The mirror serves its latest patch,
  // which is not known yet and may well be current.
  if (isLanguage(toolchain.version) && sameLanguage(toolchain.version, update.version)) {
    return undefined;
  }
  const { remedy, command, place } = adviceFor(update, file, context);
  const message = [`${toolchain.name} ${fault}.`, remedy, ...command].join(' ');
  return { level: 'warning', message, ...place };
}

/**
 * Implements the `outdated` input: fetches the list of releases, and warns or fails if the
 * toolchain is outdated. Returns whether it warned.
 */
export async function checkOutdated(
  toolchain: Toolchain,
  file: ModuleFile | undefined,
  level: 'warn' | 'fail',
  catalog: Catalog,
  context: Context,
): Promise<boolean> {
  const { env, log } = context;
  let releases;
  try {
    releases = await catalog.releases();
  } catch (error) {
    if (!(error instanceof NoReleaseList)) throw error;
    const message = `Cannot tell whether ${toolchain.name} is outdated. ${messageOf(error)}`;
    if (level === 'fail') throw new UserError(message);
    log.info(message);
    return false;
  }
  const verdict = whyOutdated(toolchain, releases);
  if (!verdict) return false;
  const { update } = verdict;
  const { readAdvisories } = await import('./advisories.js');
  const advisories = await readAdvisories(toolchain, update, env).catch((error: unknown) => {
    const why = clip(messageOf(error).replace(/\s+/g, ' '), 500);
    log.info(`Cannot list the security advisories for ${toolchain.name}: ${why}`);
    return [];
  });

  const fault = `${toolchain.name} ${verdict.fault}.`;
  const { remedy, command, place } = adviceFor(update, file, context);
  let advisorySentences: string[] = [];
  if (advisories.length > 0) {
    const total = plural(
      advisories.length,
      'security advisory affects',
      'security advisories affect',
    );
    const ids = advisories.map(({ id, systems }) => id + onlyOn(systems));
    const heading = `${total} ${toolchain.name}`;
    const fixed = howManyFixed(advisories, update);
    advisorySentences = [
      `${heading}, though not necessarily your program: ${shortList(ids, 3)}.`,
      fixed,
    ];
    log.summary?.([
      { heading, level: 2 },
      { paragraph: fixed },
      { paragraph: `${fault} ${remedy}` },
      ...command.map((fenced) => ({ fenced, language: 'sh' })),
      { paragraph: SCOPE },
      ...advisoryTables(advisories),
    ]);
  }
  const message = [fault, ...advisorySentences, remedy, ...command].join(' ');
  if (level === 'fail') throw new UserError(message, place);
  log.note({ level: 'warning', message, ...place });
  return true;
}

const SCOPE = [
  'Advisories affect the release, not necessarily your program. ',
  link('govulncheck', 'https://go.dev/doc/security/vuln/'),
  ' finds the ones that your code calls, but it does not look at the go command or the compiler.',
];

/**
 * How many advisories the job summary shows at once. The rest are collapsed, so that the list does
 * not push the gate's result off the screen.
 */
const OPEN_ROWS = 5;
const MAX_FOLDED_ROWS = 300;

/**
 * A suffix such as " (windows only)". An advisory for another system than the runner's is marked
 * and not hidden, since the job may cross-compile for that system.
 */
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
    firstNamesAsCode(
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
