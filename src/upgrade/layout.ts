// The text that describes an upgrade: what it did, what is left to do, and what it means for the
// code.

import { groupBy, unique } from '../base/collections.js';
import { code, namesAsCode, link, firstNamesAsCode, type Span } from '../base/document.js';
import { clip, plural } from '../base/words.js';
import { byAnalyzer } from '../fix/output/describe.js';
import type { Fix } from '../fix/patch/patch.js';
import { goVersionOf } from '../go/modfile.js';
import { language, newest, older, sameLanguage } from '../go/version.js';
import { isKnown, type Part } from '../impact/part.js';
import {
  applyingNames,
  flipsText,
  importersText,
  loopsText,
  MAX_NAMES,
  removedText,
} from '../impact/wording.js';
import type { Complaint } from './complaints.js';
import type { FailedCommand } from './modcommand.js';
import { byHand, mentions } from './pinlists.js';
import { newLines, type FilePlan, type WhyNoNewToolchain } from './plan.js';
import { listing, place, say, type Section } from './sections.js';
import type { TidyResult } from './tidy.js';
import type { Upgrade } from './upgrade.js';

/** What the sections depend on, besides the upgrade. */
export interface SectionOptions {
  dryRun?: boolean;
  /** A sentence that tells the user how to apply the fixes. Absent if this run applies them. */
  howToFix?: Span[];
}

const url = (address: string) => link(address, address);
const known = <T extends object>(part: Part<T[]> | undefined) =>
  part && isKnown(part) ? part : [];

/** All the sections that describe an upgrade, in the order in which they are printed. */
export function sectionsOf(upgrade: Upgrade, options: SectionOptions): Section[] {
  return [
    outcome(upgrade, options),
    releaseNotes(upgrade),
    listing(
      ['This passed before, and fails with the upgrade:'],
      complaintItems(upgrade, 'failure'),
    ),
    ...leftToDo(upgrade, options),
    ...checkSections(upgrade),
    ...effectSections(upgrade, options),
    ...unknowns(upgrade),
    mentions(upgrade),
  ].filter((section) => typeof section === 'object');
}

/** The plan of the topmost module file whose lines change. */
function mainPlan({ plans }: Upgrade): FilePlan | undefined {
  const changed = plans.filter(({ go, toolchainLine }) => go ?? toolchainLine);
  return changed.sort((a, b) => a.file.path.length - b.file.path.length)[0];
}

function outcome(upgrade: Upgrade, { dryRun }: SectionOptions): Section {
  const { result, plans, files } = upgrade;
  if (result === 'unchanged') {
    const current = newest(
      plans.filter(({ whyNoNewToolchain }) => !whyNoNewToolchain).map(({ toolchain }) => toolchain),
    );
    return say(
      current ? `Nothing to upgrade: ${current.name} is current.` : 'Nothing is upgraded.',
    );
  }
  // Name the module files and pins first. Several sums and vendored files are only counted.
  const own = files.filter((name) => !/\.sum$|(^|\/)vendor\//.test(name));
  const names = firstNamesAsCode(
    unique([...own, ...files]),
    Math.min(files.length - own.length > 1 ? own.length || MAX_NAMES : files.length, 10),
  );
  const [upgraded, changed] = dryRun ? ['Would upgrade', 'Would change'] : ['Upgraded', 'Changed'];
  const { file, go, toolchainLine, earlier } = mainPlan(upgrade) ?? {};
  if (!file || !earlier) return say(`${upgraded} Go in `, ...names, '.');
  const goLine = go && `go ${goVersionOf(file).text}`;
  const hadToolchain = toolchainLine && (!go || file.toolchain);
  const from = [goLine, hadToolchain && `toolchain ${earlier.name}`].filter(Boolean);
  return say(
    `${upgraded} to ${newLines(plans)}, from ${from.join(' and ')}. ${changed} `,
    ...names,
    '.',
  );
}

/** Links to the release notes of the new Go, and the number of advisories that it fixes. */
function releaseNotes({ plans, advisories }: Upgrade): Section | false {
  const goLines = plans.flatMap(({ file, go }) =>
    go && !sameLanguage(go, goVersionOf(file)) ? go : [],
  );
  const toolchains = plans.filter(
    ({ go, toolchainLine, toolchain, earlier }) =>
      (go ?? toolchainLine) && older(earlier.version, toolchain.version),
  );
  const pages = [
    ...goLines.map((go) => `go${language(go).text}`),
    ...toolchains.map(({ toolchain: { version }, earlier }) => {
      const family = `go${language(version).text}`;
      return sameLanguage(earlier.version, version) ? `devel/release#${family}.minor` : family;
    }),
  ];
  const links = unique(pages)
    .sort()
    .flatMap((page) => [' ', url(`https://go.dev/doc/${page}`)]);
  const fixed =
    advisories && isKnown(advisories) && advisories.fixed.length > 0
      ? `${advisories.to} fixes ${plural(advisories.fixed.length, 'security advisory', 'security advisories')} of ${advisories.from}. `
      : '';
  return links.length > 0 && say(`${fixed}Release notes:`, ...links);
}

function complaintItem(one: Complaint): Span[] {
  const text = `${one.package ? `${one.package}: ` : ''}${clip(one.message, 500)}`;
  return text ? [code(place(one)), ': ', code(text)] : [code(place(one))];
}

function complaintItems({ complaints }: Upgrade, kind: Complaint['kind']): Span[][] {
  return complaints.filter((one) => one.kind === kind).map(complaintItem);
}

function leftToDo(upgrade: Upgrade, { howToFix }: SectionOptions) {
  const { unused, failedCommands, unread } = upgrade;
  const unformatted = complaintItems(upgrade, 'format');
  return [
    unused && say('The new Go is not used. ', code(unused)),
    failedCommandsSection(failedCommands),
    ...byHand(upgrade),
    ...keptToolchainSections(upgrade),
    unread.length > 0 &&
      say(
        'These files were not searched, as happens in a sparse checkout, and may have to follow: ',
        ...firstNamesAsCode(
          unread,
          Math.max(MAX_NAMES, unread.filter((name) => name.endsWith('go.mod')).length),
        ),
        '.',
      ),
    listing(
      [code('go vet'), ' has new findings, which ', code('go test'), ' does not mind:'],
      complaintItems(upgrade, 'finding'),
    ),
    howToFix
      ? listing(
          ['The new gofmt formats these files differently, so run ', code('gofmt -w'), ' on them:'],
          unformatted,
        )
      : unformatted.length > 0 &&
        say(`The new gofmt has reformatted ${plural(unformatted.length, 'file')}.`),
  ];
}

function failedCommandsSection(failedCommands: FailedCommand[]) {
  const items = failedCommands.map(({ file, command, error }) => [
    code(command),
    ' for ',
    code(file),
    ': ',
    code(clip(error, 300)),
  ]);
  return listing(['Run these yourself:'], items);
}

const WHY_NO_NEW_TOOLCHAIN: Partial<Record<WhyNoNewToolchain, Span[]>> = {
  'below 1.21': [
    'Go before 1.21 cannot read one. To raise the go line, name a target such as ',
    code('oldstable'),
  ],
  default: [code('toolchain default'), ' is kept. Remove it to get one'],
  custom: ['it names a custom build of Go, which is kept'],
  none: ['none was asked for, so the go line alone chooses the Go'],
};

function keptToolchainSections({ plans }: Upgrade): Section[] {
  return Array.from(groupBy(plans, ({ whyNoNewToolchain }) => whyNoNewToolchain)).flatMap(
    ([whyNoNewToolchain, group]) => {
      const names = firstNamesAsCode(
        group.map(({ file }) => file.name),
        MAX_NAMES,
      );
      if (whyNoNewToolchain === 'outside') {
        return say(...names, ' is outside the repository, so raise its lines yourself.');
      }
      const why = whyNoNewToolchain && WHY_NO_NEW_TOOLCHAIN[whyNoNewToolchain];
      return why ? say('No new toolchain line in ', ...names, ': ', ...why, '.') : [];
    },
  );
}

function checkSections({ checked, failedBefore, oldFailures }: Upgrade) {
  const { modules, toolchains, targets, tools } = checked;
  if (modules.length === 0) return [say('No module changes, so nothing was built.')];
  const list = (items: string[]) => new Intl.ListFormat('en-GB').format(items);
  const built = list([
    'packages',
    'programs',
    'tests',
    ...(tools.length > 0 ? [plural(tools.length, 'tool')] : []),
  ]);
  return [
    say(
      `Checked ${plural(modules.length, 'module')} with ${list(toolchains)} for ${list(targets)}: the build of the ${built}, and go vet. No test was run.`,
    ),
    failedBefore.length > 0 &&
      say(
        'The build or ',
        code('go vet'),
        ' already failed for ',
        ...firstNamesAsCode(failedBefore, MAX_NAMES),
        ', which may hide new failures.',
      ),
    oldFailures[0] &&
      say('The first failure that is not known to be new is in ', ...complaintItem(oldFailures[0])),
  ];
}

function effectSections(upgrade: Upgrade, { howToFix = [] }: SectionOptions) {
  const { changes, removedInUse, isImportable, fixes } = upgrade;
  // Nearly every table-driven test has a loop that changes. So name all the loops outside tests,
  // and fill up with those in tests only to `MAX_NAMES`.
  const loops = changes.flatMap(({ language }) => known(language?.loops));
  const inCode = loops.filter(({ file }) => !file.endsWith('_test.go'));
  const loopChange = {
    loopVariables: 'per-iteration' as const,
    loops: unique([...inCode, ...loops]),
  };
  const flips = changes.flatMap(({ godebug }) => known(godebug)).filter(({ applies }) => applies);
  const packages = unique(flips.flatMap((flip) => flip.package ?? [])).sort();
  const importers = changes.find(({ language }) => language?.importersNeed)?.language;
  return [
    loops.length > 0 && say(...loopsText(loopChange, Math.max(inCode.length, MAX_NAMES))),
    applyingNames(flips).length > 0 &&
      say(
        ...flipsText({
          godebug: flips,
          removedSettings: [],
          module: mainPlan(upgrade)?.file.modulePath,
        }),
        ' The behavior changes in ',
        ...namesAsCode(packages),
        ', as described at ',
        url('https://go.dev/doc/godebug#history'),
      ),
    removedInUse.length > 0 && say(...removedText(removedInUse)),
    isImportable && importers && say(importersText(importers)),
    fixes &&
      isKnown(fixes) &&
      fixes.count > 0 &&
      say(code('go fix'), ` now has ${plural(fixes.count, 'fix', 'fixes')}.`, ...howToFix),
  ];
}

/**
 * Says what could not be worked out. If the code fails to build, one sentence gives that as the
 * reason, since the errors are already listed.
 */
function unknowns({ changes, advisories, fixes, result, oldFailures }: Upgrade): Section[] {
  const ofCode = {
    'which loops change': changes.map(({ language }) => language?.loops),
    'which GODEBUG defaults change': changes.map(({ godebug }) => godebug),
    'how many fixes there are': [fixes],
  };
  const reasonsIn = (parts: Record<string, (Part<object> | undefined)[]>) =>
    Object.entries(parts).flatMap(([what, all]) => {
      const part = all.find((one) => one !== undefined && 'unknown' in one);
      return part ? { what, why: part.unknown } : [];
    });
  const explained = ({ what, why }: { what: string; why: string }) =>
    say(`Could not tell ${what}: `, code(clip(why, 500)));
  const unknown = reasonsIn(ofCode);
  const fails = unknown.length > 0 && (result === 'broken' || oldFailures.length > 0);
  return [
    ...(fails
      ? [
          say(
            `While the code fails, we cannot tell ${unknown.map(({ what }) => what).join(', or ')}.`,
          ),
        ]
      : unknown.map(explained)),
    ...reasonsIn({ 'which security advisories are fixed': [advisories] }).map(explained),
  ];
}

/** The fixes that followed the upgrade, by analyzer. */
export function fixSections(applied: Fix[]): Section[] {
  const items = Array.from(byAnalyzer(applied), ([name, fixes]) => [
    code(name),
    `: ${fixes.length}`,
  ]);
  return [
    {
      text: ['Then ', code('go fix'), ` applied ${plural(applied.length, 'fix', 'fixes')}:`],
      items,
    },
  ];
}

/** What was done to keep the modules tidy after the fixes. */
export function tidySections({ files, failedCommands }: TidyResult): Section[] {
  return [
    files.length > 0 &&
      say(
        'To keep the modules tidy after the fixes, changed ',
        ...firstNamesAsCode(files, MAX_NAMES),
        '.',
      ),
    failedCommandsSection(failedCommands),
  ].filter((section) => typeof section === 'object');
}
