// Lays out the report: changed lines first, then one module in full or a table of many.

import { byText, groupBy } from '../base/collections.js';
import {
  type Block,
  code,
  namesAsCode,
  firstRows,
  firstNamesAsCode,
  type Span,
  type Text,
} from '../base/document.js';
import { plural } from '../base/words.js';
import { type Platform, platformName } from '../go/platform.js';
import type { Floor } from '../impact/floor.js';
import { isKnown } from '../impact/part.js';
import { applyingNames, audience, MAX_NAMES, shortName, whyUnknown } from '../impact/wording.js';
import type { ModuleReport, Raise, Report } from './report.js';
import { changeBlocks, headline } from './change.js';
import { fixTable, gainText, MAX_ROWS, settingTables, partText } from './tables.js';

/** This many changed files are shown in full. The rest are in collapsed sections. */
const OPEN_CHANGES = 3;

/** Turns a report into the blocks of a document, for the job summary or a terminal. */
export function layOutReport({ changes = [], modules, targets, unreadable }: Report): Block[] {
  const changed = isKnown(changes) ? changes : [];
  const notes = [
    ...(isKnown(changes) ? [] : [`Cannot tell whether a go line changed: ${changes.unknown}`]),
    ...unreadable.map((why) => `A module file was left out, since it cannot be read: ${why}`),
  ].map((paragraph) => ({ paragraph }));
  const title: Block = { heading: 'Go compatibility', level: 2 };
  const [only, second] = modules;
  const isSingle = only && !second;
  const state = isSingle ? moduleBlocks(only) : overview(modules, targets);
  if (changed.length === 0) return [title, ...notes, ...state];

  const explained = changed.flatMap((change, i): Block[] =>
    i < OPEN_CHANGES
      ? [{ heading: headline(change), level: 3 }, ...changeBlocks(change)]
      : [{ details: headline(change), blocks: changeBlocks(change) }],
  );
  // Collapse a single module's tables, which would draw attention from the change. With several
  // modules, `overview` has collapsed each one already.
  const after: Block[] = isSingle
    ? [{ details: 'The module after this change', blocks: state }]
    : [{ heading: 'The modules after this change', level: 3 }, ...state];
  return [title, ...explained, ...notes, ...after];
}

function overview(modules: ModuleReport[], targets: Report['targets']): Block[] {
  const columns = ['Module', 'go line', 'Toolchain', 'Dependencies need', 'Raising the go line'];
  const rows = modules.map((module) => [
    code(module.path),
    module.goLine ?? 'none',
    module.toolchain,
    isKnown(module.floor) ? (module.floor.go ?? 'any go line') : 'unknown',
    module.raise ? raiseInBrief(module.raise) : 'already as high as the toolchain',
  ]);
  return [
    ...(rows.length > 0 ? [{ columns, rows }] : []),
    { paragraph: ['Targets that cover every file: ', ...partText(targets, targetNames)] },
    ...modules.map((module) => ({ details: code(module.path), blocks: moduleBlocks(module) })),
  ];
}

function targetNames(targets: Platform[]): Span[] {
  return namesAsCode(targets.map(platformName));
}

function raiseInBrief({ to, godebug, fixes, loopVariablesChange }: Raise): string {
  const flipped = isKnown(godebug) ? applyingNames(godebug).length : undefined;
  const gained = isKnown(fixes) ? fixes.reduce((sum, n) => sum + n.after - n.before, 0) : undefined;
  const effects = [
    loopVariablesChange && 'loop variables change',
    flipped === undefined
      ? 'GODEBUG unknown'
      : flipped > 0 && plural(flipped, 'GODEBUG default changes', 'GODEBUG defaults change'),
    gained === undefined ? 'fixes unknown' : gained > 0 && plural(gained, 'new fix', 'new fixes'),
  ].filter(Boolean);
  return `to ${to}: ${effects.join(', ') || 'no effect found'}`;
}

function floorText({ go, setBy }: Floor): Span[] {
  return go ? [`go ${go}, for `, ...firstNamesAsCode(setBy, 3)] : ['no particular go line'];
}

function moduleBlocks(module: ModuleReport): Block[] {
  const { goLine, toolchainLine, language, toolchain, reason, files, raise } = module;
  const exceptions =
    files.length > 0 ? `except in ${plural(files.length, 'file')}` : 'in every file';
  const facts: Text[][] = [
    ['go line', goLine ?? 'none'],
    ['toolchain line', toolchainLine ?? 'none'],
    ['Language version', `${language}, ${exceptions}`],
    ['Toolchain', `${toolchain}, because ${reason}`],
    ['Dependencies need', partText(module.floor, floorText)],
    ['Targets that cover every file', partText(module.targets, targetNames)],
  ];
  return [
    { columns: [module.file, module.path], rows: facts },
    ...(raise ? raiseBlocks(raise) : []),
    { heading: 'GODEBUG defaults', level: 4 },
    ...godebugBlocks(module),
    ...(files.length > 0 ? fileBlocks(module) : []),
  ];
}

function raiseBlocks({ to, loopVariablesChange, godebug, fixes }: Raise): Block[] {
  const loops = loopVariablesChange
    ? 'would change meaning: each iteration would get its own.'
    : 'would keep their meaning.';
  const counts = isKnown(fixes) ? fixes : [];
  const offered = partText(fixes, () => [`would offer ${gainText(counts)}.`]);
  return [
    { heading: `Raising the go line to ${to}`, level: 4 },
    {
      list: [
        `Loop variables ${loops}`,
        raisedDefaultsText(godebug),
        [code('go fix'), isKnown(fixes) ? ' ' : ': ', ...offered],
      ],
    },
    ...fixTable(counts, 'Fixes now', `Fixes at ${to}`),
  ];
}

function raisedDefaultsText(godebug: Raise['godebug']): Span[] {
  if (!isKnown(godebug)) return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
  const names = applyingNames(godebug);
  if (names.length === 0) {
    return ['No GODEBUG default would change for a package that the code uses.'];
  }
  return [
    `${plural(names.length, 'GODEBUG default')} would change: `,
    ...firstNamesAsCode(names, MAX_NAMES),
    '.',
  ];
}

/** One row for each setting, value and source, however many programs share it. */
function godebugBlocks({ programs, library, path, toolchain }: ModuleReport): Block[] {
  if (!isKnown(programs)) return [{ paragraph: `They are ${whyUnknown(programs)}.` }];
  const names = programs.map(({ importPath }) => shortName(importPath, path));
  const binaries = [...programs, ...(library ? [library] : [])];
  const all = binaries.flatMap(({ defaults }, i) =>
    defaults.map((d) => ({ ...d, user: names[i] })),
  );
  const groups = groupBy(all, ({ name, value, source }) => `${name}=${value} ${source}`);
  const rows = Array.from(groups.values(), (group) => {
    const users = group.filter(({ applies }) => applies).map(({ user }) => user);
    const affected = audience(
      users.filter((user) => user !== undefined),
      users.includes(undefined),
    );
    const [{ name, value, source, origin }] = group;
    return {
      ...group[0],
      label: `${name}=${value}`,
      applies: users.length > 0,
      cells: [origin === 'environment' ? source : `${origin} at ${source}`],
      appliesTo:
        binaries.length === 1 ? undefined : users.length === binaries.length ? 'all' : affected,
    };
  }).sort((a, b) => byText(a.name, b.name));

  if (rows.length === 0) {
    return [{ paragraph: `None is set, so everything behaves as is usual for ${toolchain}.` }];
  }
  const intro: Span[] =
    programs.length > 0
      ? ['These settings are built into ', ...audience(names, library !== undefined), '. ']
      : [
          'This module has no main package, but its tests get these defaults. A program that imports it gets the defaults of its own go.mod instead. ',
        ];
  const meaning = rows.some(({ applies }) => applies)
    ? 'A setting that comes from the go line keeps an old behavior of Go. The link in its row says what changed.'
    : 'No setting is for a package that the code uses.';
  return [{ paragraph: [...intro, meaning] }, ...settingTables(rows, ['Set by'])];
}

function fileBlocks({ files, toolchain }: ModuleReport): Block[] {
  const rows = files.map((own) => [
    code(own.file),
    code(own.constraint),
    [
      own.language,
      own.loopVariables && `loop variables are ${own.loopVariables}`,
      own.neverBuilt && `never built by ${toolchain}`,
    ]
      .filter(Boolean)
      .join('; '),
  ]);
  return [
    { heading: 'Files with their own language version', level: 4 },
    { columns: ['File', '//go:build', 'Language version'], rows: firstRows(rows, MAX_ROWS) },
  ];
}
