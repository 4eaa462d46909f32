// The two lists of places that still name an older Go: pins to change by hand, and mentions.

import { groupBy, unique } from '../base/collections.js';
import { code, namesAsCode, plainText, firstNamesAsCode, type Span } from '../base/document.js';
import { plural } from '../base/words.js';
import { familyOf } from '../go/releases.js';
import { parseVersion } from '../go/version.js';
import { MAX_NAMES } from '../impact/wording.js';
import type { Obstacle } from '../pins/pin.js';
import type { ListedPin } from './pins.js';
import { listing, place, say, type Section } from './sections.js';
import type { Upgrade } from './upgrade.js';

/** The advice for each obstacle. Most continue a sentence such as "1.23 to 1.26". */
const BY_HAND: Record<Obstacle, string> = {
  unsure: '',
  unneeded: ', or remove it so that go.mod decides',
  workflow: ", or remove it so that go.mod decides. A job's token cannot push a workflow",
  linter: ', or remove it so that go.mod decides',
  reused: ', but only for Go: the same value is used for something else',
  range: ', or a range that includes it',
  candidate: ', as that action spells a release candidate',
  matrix: ', or remove it if the list has other versions',
  surplus: 'remove it from the list',
  checksum: ', with a new checksum',
  digest: ', with a new digest',
  system: ', if there is such an image for that OS release',
  locked: ', by changing the version for mise and running mise lock',
  shared: ', if the other modules may use it too',
  link: ', in the file outside the repository that this links to',
  prebuilt: ' or later, since an older golangci-lint refuses the new Go',
  removed:
    'remove it. The new Go lacks that GODEBUG setting, and a program given its old value may not start',
  godebug: ', or remove the line, which now holds back every new GODEBUG default',
  module: ', with an upgrade in that directory, since Go hides it from ./...',
};

function adviceFor({ version, to, obstacle = 'unsure', system }: ListedPin): Span[] {
  if (obstacle === 'removed' || obstacle === 'surplus') {
    return [code(version), `: ${BY_HAND[obstacle]}`];
  }
  // Do not advise removing the version of a container image, for which go.mod cannot decide.
  const why =
    obstacle === 'workflow' && system !== undefined
      ? ". A job's token cannot push a workflow"
      : BY_HAND[obstacle];
  const target = parseVersion(to);
  const systems =
    obstacle === 'system' && target ? (familyOf(target)?.images.slice(0, 4) ?? []) : [];
  return [
    code(version),
    ' to ',
    code(to),
    why,
    systems.length > 0 ? ` (known: ${systems.join(', ')})` : '',
  ];
}

/** The pins to change by hand. The lines of a file that need the same change share an item. */
export function byHand({ pins }: Upgrade) {
  const left = pins.filter(({ obstacle }) => obstacle);
  const groups = groupBy(left, (pin) => `${pin.file} ${plainText(adviceFor(pin))}`);
  const items = Array.from(groups.values(), (group) => [
    ...namesAsCode(unique(group.map(place))),
    ': ',
    ...adviceFor(group[0]),
  ]);
  const isRemovable = left.some(
    ({ file, obstacle }) =>
      /\.ya?ml$/.test(file) && (obstacle === 'unneeded' || obstacle === 'workflow'),
  );
  return [
    listing(['Change these by hand, or they will fail or go on using the old Go:'], items),
    isRemovable &&
      say('For go.mod to decide, actions/setup-go needs ', code('go-version-file: go.mod'), '.'),
  ];
}

/** The mentions of an older Go, with an item for each file. */
export function mentions({ mentions: all }: Upgrade): Section | false {
  const items = Array.from(groupBy(all, ({ file }) => file).values(), (group) =>
    firstNamesAsCode(group.map(place), MAX_NAMES),
  );
  const text = [`${plural(all.length, 'line only mentions', 'lines only mention')} an older Go:`];
  return items.length > 0 && { text, items, folded: true };
}
