// How the report reads: one module in full, or a table of many with the details folded away.

import { groupBy } from '../base/collections.js';
import { type Block, code, codes, firstRows, type Span, type Text } from '../base/document.js';
import { type Platform, platformName } from '../go/platform.js';
import { clip, count, some } from '../base/words.js';
import type { OddFile } from './files.js';
import type { Floor } from './floor.js';
import type { Program } from './godebug.js';
import { isKnown, type ModuleReport, type Part, type Raise, type Report } from './report.js';

const MAX_ROWS = 50;

/** Lays the report out. */
export function layOut({ modules, targets, unreadable }: Report): Block[] {
  const blocks: Block[] = [{ heading: 'Go compatibility', level: 2 }];
  const [only] = modules;
  if (unreadable.length > 0) blocks.push({ list: unreadable.map((why) => `Not read: ${why}`) });
  if (only && modules.length === 1) return [...blocks, ...moduleBlocks(only)];

  const columns = ['Module', 'go line', 'Toolchain', 'Dependencies need', 'Raising the go line'];
  const rows = modules.map((module) => [
    code(module.path),
    module.goLine ?? 'none',
    module.toolchain,
    isKnown(module.floor) ? (module.floor.go ?? 'any') : 'unknown',
    raiseInBrief(module.raise),
  ]);
  return [
    ...blocks,
    ...(only ? [{ columns, rows }] : []),
    { paragraph: ['Targets that cover every file: ', ...shown(targets, targetNames)] },
    ...modules.map((module) => ({ details: code(module.path), blocks: moduleBlocks(module) })),
  ];
}

function shown<T extends object>(part: Part<T>, show: (known: T) => Span[]): Span[] {
  return isKnown(part) ? show(part) : [`not known (${clip(part.unknown, 500)})`];
}

function targetNames(targets: Platform[]): Span[] {
  return codes(targets.map(platformName));
}

function raiseInBrief(raise: ModuleReport['raise']): string {
  if (!raise) return 'already there';
  if (!isKnown(raise)) return 'unknown';
  const { to, godebug, fixes, loopVariablesChange } = raise;
  const gained = isKnown(fixes) ? fixes.reduce((sum, n) => sum + n.raised - n.now, 0) : undefined;
  const effects = [
    loopVariablesChange && 'loop variables',
    isKnown(godebug)
      ? godebug.length > 0 && count(godebug.length, 'GODEBUG flip')
      : 'GODEBUG unknown',
    gained === undefined ? 'fixes unknown' : gained > 0 && count(gained, 'more fix', 'more fixes'),
  ].filter(Boolean);
  return `to ${to}: ${effects.join(', ') || 'no effect found'}`;
}

function floorText({ go, setBy }: Floor): Span[] {
  if (!go) return ['any: no dependency sets a floor'];
  const rest = setBy.length > 3 ? [` and ${setBy.length - 3} more`] : [];
  return [`${go}, for `, ...codes(setBy.slice(0, 3)), ...rest];
}

function moduleBlocks(module: ModuleReport): Block[] {
  const { goLine, toolchainLine, language, toolchain, reason, files, programs, raise } = module;
  const facts: Text[][] = [
    ['go line', goLine ?? 'none'],
    ['toolchain line', toolchainLine ?? 'none'],
    ['Language version', language],
    ['Toolchain', `${toolchain}, since ${reason}`],
    ['Lowest go line', shown(module.floor, floorText)],
    ['Targets that cover every file', shown(module.targets, targetNames)],
  ];
  return [
    { columns: [module.file, module.path], rows: facts },
    ...raiseBlocks(raise, toolchain),
    ...fileBlocks(files, module),
    { heading: 'GODEBUG defaults', level: 4 },
    ...(isKnown(programs)
      ? programBlocks(programs, module)
      : [{ paragraph: shown(programs, () => []) }]),
  ];
}

function fileBlocks(files: OddFile[], { language, toolchain }: ModuleReport): Block[] {
  const heading: Block = { heading: 'Files with their own language version', level: 4 };
  if (files.length === 0) return [heading, { paragraph: `None: every file is Go ${language}.` }];
  const rows = files.map((odd) => [
    code(odd.file),
    odd.language,
    code(odd.constraint),
    [
      odd.loopVariables && `loop variables are ${odd.loopVariables}`,
      odd.neverBuilt && `never built by ${toolchain}`,
    ]
      .filter(Boolean)
      .join('; '),
  ]);
  return [
    heading,
    { columns: ['File', 'Language', '//go:build', 'Note'], rows: firstRows(rows, MAX_ROWS) },
  ];
}

/** Programs with the same defaults share a table, and defaults with the same origin share a row. */
function programBlocks(programs: Program[], { path, toolchain }: ModuleReport): Block[] {
  if (programs.length === 0) {
    return [{ paragraph: 'No main package: the programs that import this module set their own.' }];
  }
  const alike = groupBy(programs, ({ defaults }) => JSON.stringify(defaults));
  return [...alike.values()].flatMap((group): Block[] => {
    const names = code(some(group.map(({ importPath }) => importPath.replace(`${path}/`, './'))));
    const origins = groupBy(group[0].defaults, ({ origin, source }) => `${origin}, ${source}`);
    if (origins.size === 0) return [{ paragraph: [names, `: all as ${toolchain} has them.`] }];
    const rows = Array.from(origins, ([origin, defaults]) => [
      origin,
      codes(defaults.map(({ name, value }) => `${name}=${value}`)),
    ]);
    return [{ paragraph: names }, { columns: ['Origin', 'Settings'], rows }];
  });
}

function raiseBlocks(raise: Part<Raise> | undefined, toolchain: string): Block[] {
  const heading = (to = ''): Block => ({ heading: `Raising the go line${to}`, level: 4 });
  if (!raise) return [heading(), { paragraph: `It is already at the language of ${toolchain}.` }];
  if (!isKnown(raise)) return [heading(), { paragraph: shown(raise, () => []) }];

  const { to, loopVariablesChange, godebug, fixes } = raise;
  const loops = loopVariablesChange
    ? 'change meaning: each iteration gets its own.'
    : 'keep their meaning.';
  const flipped = shown(godebug, (list) =>
    list.length === 0
      ? ['no default changes.']
      : [
          `${count(list.length, 'default')} would no longer hold: `,
          ...codes(list.map(({ name, from, to }) => `${name}=${from}${to ? ` → ${to}` : ''}`)),
        ],
  );
  const offered = shown(fixes, (list) => {
    const total = (key: 'now' | 'raised') => list.reduce((sum, row) => sum + row[key], 0);
    return [`${count(total('raised'), 'fix', 'fixes')} on offer, against ${total('now')} now.`];
  });
  const rows = isKnown(fixes)
    ? fixes.map((n) => [code(n.analyzer), `${n.now}`, `${n.raised}`])
    : [];
  return [
    heading(` to ${to}`),
    {
      list: [
        `Loop variables ${loops}`,
        ['GODEBUG: ', ...flipped],
        [code('go fix'), ': ', ...offered],
      ],
    },
    ...(rows.length > 0 ? [{ columns: ['Analyzer', 'Fixes now', `At ${to}`], rows }] : []),
  ];
}
