// How an upgrade reads: what it did, and then what the reader has to look at, the worst first.

import { groupBy, unique } from '../base/collections.js';
import { code, link, plainText, someCodes, type Span } from '../base/document.js';
import { clip, plural } from '../base/words.js';
import { newest } from '../go/version.js';
import { applyingNames, whyUnknown } from '../impact/wording.js';
import type { Loop } from '../impact/loops.js';
import { isKnown, type Part } from '../impact/part.js';
import type { Obstacle } from '../pins/stale.js';
import { newLines, type Step } from './plan.js';
import type { Upgrade } from './upgrade.js';

/** A sentence, and perhaps the list that it introduces. */
export interface Section {
  text: Span[];
  items: Span[][];
  /** How many items are enough for a terminal. */
  brief?: number;
}

const MAX_NAMES = 5;

const say = (...text: Span[]): Section => ({ text, items: [] });
const listing = (text: string, items: Span[][]) => items.length > 0 && { text: [text], items };
const place = ({ file, line }: { file: string; line?: number }) =>
  code(line ? `${file}:${line}` : file);
const known = <T extends object>(part: Part<T[]> | undefined) =>
  part && isKnown(part) ? part : [];

/** One sentence that says what was done. */
export function outcome({ result, steps, files }: Upgrade): Section {
  if (result === 'unchanged') {
    const current = newest(steps.filter(({ held }) => !held).map(({ toolchain }) => toolchain));
    return say(
      current ? `Nothing to upgrade: ${current.name} is current.` : 'Nothing is upgraded.',
    );
  }
  const lines = newLines(steps);
  // Sums and vendored files only follow, so they are counted and not named.
  const own = files.filter((name) => !/\.sum$|(^|\/)vendor\//.test(name));
  const names = someCodes(unique([...own, ...files]), Math.min(own.length, 10));
  return say(lines ? `Upgraded to ${lines}. Changed ` : 'Upgraded Go in ', ...names, '.');
}

const BY_HAND: Record<Obstacle, string> = {
  digest: 'with a new digest',
  system: 'if there is such an image for that OS release',
  matrix: 'or drop it from the matrix',
  linter: 'or remove the setting, so that go.mod decides',
  range: 'or a range that includes it',
  candidate: 'as that action spells a release candidate',
  shared: 'if the other modules may use it too',
  workflow: "since a job's token cannot push a workflow",
  link: 'in the file outside the repository that this links to',
};

const HELD: Partial<Record<NonNullable<Step['held']>, Span[]>> = {
  'below 1.21': [
    'Go before 1.21 cannot read one. To raise the go line, name a target such as ',
    code('oldstable'),
  ],
  default: [code('toolchain default'), ' is kept. Remove it to get one'],
  custom: ['it names a custom build of Go, which is kept'],
};

function heldSections({ steps }: Upgrade): Section[] {
  return Array.from(groupBy(steps, ({ held }) => held)).flatMap(([held, group]) => {
    const names = someCodes(
      group.map(({ file }) => file.name),
      MAX_NAMES,
    );
    if (held === 'outside') {
      return say(...names, ' is outside the repository, so raise its lines yourself.');
    }
    const why = held && HELD[held];
    return why ? say('No new toolchain line in ', ...names, ': ', ...why, '.') : [];
  });
}

/** Nearly every table-driven test has such a loop, so a terminal shows only a few of those. */
function loopSection(loops: Loop[]): Section | false {
  const inCode = loops.filter(({ file }) => !file.endsWith('_test.go'));
  const items = unique([...inCode, ...loops]).map((loop) => [
    place(loop),
    `: ${loop.variables.join(', ')}`,
  ]);
  const section = listing(
    'Check these loops, where each iteration now has its own variables:',
    items,
  );
  return section && { ...section, brief: Math.max(inCode.length, MAX_NAMES) };
}

function codeSections({ changes }: Upgrade) {
  const loops = changes.flatMap(({ language }) => known(language?.loops));
  const flips = applyingNames(changes.flatMap(({ godebug }) => known(godebug))).sort();
  const removed = unique(changes.flatMap(({ removedSettings }) => removedSettings));
  const [importersNeed] = changes.flatMap(({ language }) => language?.importersNeed ?? []);
  const page = 'https://go.dev/doc/godebug#history';
  return [
    loopSection(loops),
    flips.length > 0 &&
      say(
        'New GODEBUG defaults reach this code: ',
        ...someCodes(flips, 100),
        '. See ',
        link(page, page),
      ),
    removed.length > 0 &&
      say('GODEBUG settings that the new Go has removed: ', ...someCodes(removed, 100), '.'),
    importersNeed && say(`Importers now need Go ${importersNeed} or later.`),
  ];
}

/** What could not be worked out. Code that fails is reason enough, and has been named already. */
function unknowns(upgrade: Upgrade): Section[] {
  const { changes, advisories, fixes, failures, failedBefore, undone } = upgrade;
  const parts: Record<string, (Part<object> | undefined)[]> = {
    'The loops that change are': changes.map(({ language }) => language?.loops),
    'The new GODEBUG defaults are': changes.map(({ godebug }) => godebug),
    'The number of fixes is': [fixes],
  };
  const fails = failures.length + failedBefore.length + undone.length > 0;
  const wanted = { ...(!fails && parts), 'The fixed security advisories are': [advisories] };
  return Object.entries(wanted).flatMap(([what, all]) => {
    const unknown = all.find((part) => part !== undefined && 'unknown' in part);
    return unknown ? say(`${what} ${whyUnknown(unknown)}.`) : [];
  });
}

/** All but the outcome. `howToFix` ends the sentence on fixes. */
export function sectionsOf(upgrade: Upgrade, howToFix: Span[]): Section[] {
  const { failures, failedBefore, undone, unused, pins, advisories, fixes } = upgrade;
  return [
    listing(
      'This passed before, and now fails go build or go test:',
      failures.map((one) => [
        place(one),
        `: ${one.package ? `${one.package}: ` : ''}${clip(one.message, 500)}`,
      ]),
    ),
    unused && say('The new Go is not used. ', unused),
    listing(
      'Run these yourself, since they failed:',
      undone.map(({ file, command, error }) => [
        code(command),
        ' for ',
        code(file),
        `: ${clip(error, 300)}`,
      ]),
    ),
    listing(
      'Change these by hand:',
      pins.flatMap(({ obstacle, version, to, ...pin }) =>
        obstacle
          ? [[place(pin), ': ', code(version), ' to ', code(to), `, ${BY_HAND[obstacle]}`]]
          : [],
      ),
    ),
    ...heldSections(upgrade),
    failedBefore.length > 0 &&
      say(
        code('go vet'),
        ' already failed for ',
        ...someCodes(failedBefore, MAX_NAMES),
        ', which may hide new failures.',
      ),
    ...codeSections(upgrade),
    advisories &&
      isKnown(advisories) &&
      advisories.fixed.length > 0 &&
      say(
        `${advisories.to} fixes ${plural(advisories.fixed.length, 'security advisory', 'security advisories')} of ${advisories.from}.`,
      ),
    fixes &&
      isKnown(fixes) &&
      fixes.count > 0 &&
      say(code('go fix'), ` now has ${plural(fixes.count, 'fix', 'fixes')}.`, ...howToFix),
    ...unknowns(upgrade),
  ].filter((section) => typeof section === 'object');
}

/** The first items of a list, and a last one that counts the rest. */
export function firstItems(items: Span[][], limit: number): Span[][] {
  const rest = items.length - limit;
  return rest > 0 ? [...items.slice(0, limit), [`and ${rest} more`]] : items;
}

/** Sections for a terminal or a log. */
export function toLines(sections: Section[], limit: number): string[] {
  return sections.flatMap(({ text, items, brief = limit }) => [
    plainText(text),
    ...firstItems(items, Math.min(brief, limit)).map((item) => `  ${plainText(item)}`),
  ]);
}
