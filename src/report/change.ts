// How a changed go, toolchain or godebug line is explained: in the summary, and in a notice.

import { unique } from '../base/collections.js';
import { type Block, code, plainText, type Span, firstNamesAsCode } from '../base/document.js';
import { plural } from '../base/words.js';
import { compare, older, parseToolchain, parseVersion } from '../go/version.js';
import type { FileChange, LanguageChange, LineChange } from '../impact/change.js';
import { isKnown } from '../impact/part.js';
import {
  affectedBy,
  flipsText,
  importersText,
  loopsText,
  MAX_PLACES,
  removedText,
  whyUnknown,
} from '../impact/wording.js';
import { fixTable, gainText, settingTables } from './tables.js';

/** Such as "raises the go line from 1.21.0 to 1.24.0". */
function lineText({ directive, from, to }: LineChange): string {
  if (!from) return `adds "${directive} ${to ?? ''}"`;
  if (!to) return `removes "${directive} ${from}"`;
  const [before, after] = [from, to].map((text) => parseVersion(text.replace(/^go/, '')));
  const order = before && after ? compare(before, after) : 0;
  if (order === 0) return `replaces "${directive} ${from}" with "${directive} ${to}"`;
  return `${order < 0 ? 'raises' : 'lowers'} the ${directive} line from ${from} to ${to}`;
}

/** A heading that describes the first changed line, which is the go line if that changed. */
export function headline({ file, lines: [first] }: FileChange): string {
  return `${file}: this change ${first ? lineText(first) : ''}`;
}

/** One sentence for each effect. */
function effects(change: FileChange): Span[][] {
  const { lines, toolchain, removedSettings, language } = change;
  const others = lines.slice(1).map(lineText);
  // Do not name the new toolchain again if the sentence about the toolchain line already does.
  const isNews =
    toolchain && !lines.some((l) => l.from === toolchain.from && l.to === toolchain.to);
  const [from, to] = [toolchain?.from, toolchain?.to].map((name) => parseToolchain(name ?? ''));
  const isLowered = from && to && older(to.version, from.version);
  return [
    breaksText(change),
    isLowered && [
      `This lowers the toolchain from ${from.name} to ${to.name}, which may lack security fixes.`,
    ],
    others.length > 0 && [`It also ${new Intl.ListFormat('en').format(others)}.`],
    isNews && !isLowered && [`The file now selects ${toolchain.to} instead of ${toolchain.from}.`],
    language && loopsText(language),
    removedSettings.length > 0 && removedText(removedSettings),
    flipsText(change),
    language && fixesText(language),
    language && [importersText(language)],
    pinsText(change),
  ].filter((sentence) => Array.isArray(sentence));
}

function breaksText({ breaks = [] }: FileChange): Span[] | undefined {
  if (breaks.length === 0) return undefined;
  return [
    'This breaks ',
    ...firstNamesAsCode(breaks, MAX_PLACES),
    `, whose go ${breaks.length > 1 ? 'lines' : 'line'} must now be at least as high. `,
    code('gotoolchain upgrade'),
    ' raises them together.',
  ];
}

function fixesText({ fixes }: LanguageChange): Span[] {
  if (!fixes) {
    return [code('go fix'), ' offers no new fixes, since the language version is the same.'];
  }
  if (!isKnown(fixes)) {
    return ['New fixes from ', code('go fix'), `: ${whyUnknown(fixes)}.`];
  }
  return [code('go fix'), ` offers ${gainText(fixes)}.`];
}

function pinsText({ oldPins }: FileChange): Span[] | undefined {
  if (oldPins && !isKnown(oldPins)) return [`Other pins of Go: ${whyUnknown(oldPins)}.`];
  if (!oldPins?.length) return undefined;
  const places = oldPins.map(({ file, line, version }) => `${file}:${line} (${version})`);
  const count = plural(places.length, 'other pin of Go is', 'other pins of Go are');
  return [`${count} now too old: `, ...firstNamesAsCode(places, MAX_PLACES), '.'];
}

/** The effects of a change, and the tables behind them. */
export function changeBlocks(change: FileChange): Block[] {
  const { godebug, language } = change;
  const flips = godebug && isKnown(godebug) ? godebug : [];
  const fixes = language?.fixes && isKnown(language.fixes) ? language.fixes : [];
  const audiences = flips.map((flip) => affectedBy([flip], change.module));
  const differ = unique(audiences.map(plainText).filter(Boolean)).length > 1;
  const rows = flips.map((flip, i) => ({
    ...flip,
    label: flip.name,
    cells: [flip.from, flip.to].map((value) => (value === undefined ? 'default' : code(value))),
    appliesTo: differ ? audiences[i] : undefined,
  }));
  return [
    { list: effects(change) },
    ...settingTables(rows, ['Before', 'After']),
    ...fixTable(fixes, 'Fixes before', 'Fixes after'),
  ];
}

/** A change as the title and message of a notice. */
export function changeInBrief(change: FileChange): { title: string; message: string } {
  const sentences = [`${headline(change)}.`, ...effects(change).map(plainText)];
  return { title: 'Go compatibility', message: sentences.join('\n') };
}
