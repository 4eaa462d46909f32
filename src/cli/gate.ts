// What the fix command checks, and against which changes.

import type { GateConfig } from '../fix/plan/config.js';
import { localChanges } from '../git/repository.js';
import type { EventChanges } from '../github/changes.js';
import { select } from '../select/select.js';
import type { Invocation } from './invocation.js';

/** Selects Go, and takes the changes from --base, or else from the workflow's event. */
export async function gateConfig(
  invocation: Invocation,
  { base }: { base?: string },
  changes: EventChanges,
): Promise<GateConfig> {
  const { context, installer } = invocation;
  const options = invocation.options.fix;
  if (base && !options.onlyNew && !options.packages.includes('changed')) {
    const message = '--base does nothing without --only-new or --packages=changed. Add one.';
    context.log.note({ level: 'warning', message });
  }
  const selection = options.goVersion
    ? undefined
    : await select(invocation.options.select, context, installer);
  const comparison =
    changes.event && !base
      ? { findChanges: changes.find, base: changes.base }
      : { findChanges: () => localChanges(context, base), base: base ?? '' };
  return { options, context, installer, selection, ...comparison };
}
