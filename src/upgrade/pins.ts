// The places, besides the module files that are upgraded, that still name an older Go.

import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { realPath, relative, within } from '../base/files.js';
import { isJob } from '../config/context.js';
import { isCommittable } from '../git/run.js';
import { goVersionOf } from '../go/modfile.js';
import { language, newest, older, parseVersion } from '../go/version.js';
import { readGodebugTable } from '../impact/godebug.js';
import { attempt, isKnown } from '../impact/part.js';
import { NOT_OURS, type Survey } from '../pins/find.js';
import type { FoundPin, Pin } from '../pins/pin.js';
import { type Need, type NewValue, type StalePin, stalePins } from '../pins/stale.js';
import type { UpgradeConfig } from './config.js';
import { type UpgradeFacts, planUpgrade, type FilePlan } from './plan.js';

/** A place that has to change. `system` is the OS release in an image's tag. */
export type ListedPin = Pin & NewValue & Pick<FoundPin, 'system'>;

/**
 * What each module needs from its pins, by directory. A bystander, a module outside the repository
 * and a module that stays below Go 1.21 have no entry, so their pins are left alone.
 */
export function needsOf(plans: FilePlan[]): Map<string, Need> {
  const moves = ({ file, whyNoNewToolchain }: FilePlan) =>
    file.kind === 'mod' &&
    !['below 1.21', 'outside', 'bystander'].includes(whyNoNewToolchain ?? '');
  return new Map(
    plans
      .filter(moves)
      .map(({ file, toolchain: { version: toolchain }, whyNoNewToolchain, ...plan }) => {
        const [earlierGo, go = earlierGo] = [goVersionOf(file), plan.go];
        return [
          file.dir,
          { earlierGo, go, toolchain, selected: whyNoNewToolchain ? go : toolchain },
        ];
      }),
  );
}

/** The stale pins and mentions. A pin in a file that we must not write gets an obstacle. */
export async function planPins({ pins }: Survey, plans: FilePlan[], config: UpgradeConfig) {
  const { repository } = config.context;
  const workflows = path.join(repository, '.github', 'workflows');
  const whyBarred = (pin: FoundPin) => {
    if (!isCommittable(repository, pin.path)) return 'link';
    return isJob(config.context) && within(workflows, realPath(pin.path)) ? 'workflow' : undefined;
  };
  const hasSettings = pins.some(({ role }) => role === 'godebug');
  const removed = hasSettings ? await removedSettings(plans, config) : [];
  const stale = stalePins(pins, needsOf(plans), removed).map((pin): StalePin => ({
    ...pin,
    obstacle: pin.obstacle ?? whyBarred(pin),
  }));
  // A Dockerfile may be a link to a file that was also searched under its own name. List such a pin
  // once, and prefer the copy that can be rewritten.
  const places = groupBy(stale, (pin) => `${pin.offset} ${realPath(pin.path)}`);
  return Array.from(places.values(), (same) => same.find(({ obstacle }) => !obstacle) ?? same[0]);
}

/** The GODEBUG settings that the newest of the new toolchains no longer has. */
async function removedSettings(
  plans: FilePlan[],
  { install, context }: UpgradeConfig,
): Promise<string[]> {
  const toolchain = newest(
    plans
      .filter(({ whyNoNewToolchain }) => whyNoNewToolchain !== 'below 1.21')
      .map((plan) => plan.toolchain),
  );
  if (!toolchain) return [];
  const table = await attempt(async () => readGodebugTable(await install(toolchain)));
  if (isKnown(table)) return [...table.removed.keys()];
  const message = `Cannot tell which GODEBUG settings ${toolchain.name} has removed: ${table.unknown}`;
  context.log.note({ level: 'warning', message });
  return [];
}

/**
 * Lists, to be changed by hand, the outdated lines of modules that `findModules` skips, such as
 * .tools/go.mod.
 */
export function hiddenModules(
  facts: UpgradeFacts,
  plans: FilePlan[],
  dir: string,
  excludes: (file: string) => boolean,
): ListedPin[] {
  const planned = new Set(
    plans
      .filter(({ whyNoNewToolchain }) => whyNoNewToolchain !== 'bystander')
      .map(({ file }) => file.path),
  );
  const hidden = facts.others.filter(
    (file) =>
      file.kind === 'mod' &&
      within(dir, file.dir) &&
      !planned.has(file.path) &&
      !NOT_OURS.test(relative(dir, file.path)) &&
      !excludes(file.path),
  );
  const alone = planUpgrade({ ...facts, modules: hidden.map((file) => ({ file })), others: [] });
  return alone.flatMap(({ file, go, toolchainLine, earlier }) => {
    const line = (go ? file.go : (file.toolchain ?? file.go))?.line ?? 1;
    const [version, to] = go ? [goVersionOf(file).text, go.text] : [earlier.name, toolchainLine];
    return to ? { file: file.name, line, version, to, obstacle: 'module' } : [];
  });
}

/**
 * Lists each `godebug default=` line that the new go line passes. With `go 1.25`, the line
 * `godebug default=go1.25` had no effect. With `go 1.26`, it keeps the old GODEBUG defaults.
 */
export function godebugDefaults(plans: FilePlan[]): ListedPin[] {
  return plans.flatMap(({ file, go }) => {
    const { value = '', line = 0 } = file.godebug.get('default') ?? {};
    const named = parseVersion(value.replace(/^go/, ''));
    if (!go || !named || older(named, language(goVersionOf(file))) || !older(named, language(go))) {
      return [];
    }
    return {
      file: file.name,
      line,
      version: value,
      to: `go${language(go).text}`,
      obstacle: 'godebug',
    };
  });
}
