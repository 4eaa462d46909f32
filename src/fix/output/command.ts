// Commands that do what a run did, and no more.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import { selfCommand } from '../../config/command.js';
import { defaultTarget } from '../../go/command.js';
import { splitGoflags } from '../../go/flags.js';
import { inBatches } from '../../go/patterns.js';
import { platformName } from '../../go/platform.js';
import type { GateConfig } from '../plan/config.js';
import { settingChoseGo } from '../plan/toolchain.js';
import type { TargetResult } from '../run/model.js';

/** This program's `fix` command with the run's scope, on any machine. */
export function gateCommand(config: GateConfig, action?: '--write' | '--update-baseline'): string {
  const { options, context, installer, selection, base } = config;
  const { cwd, workspace, dir, settings } = context;
  const flag = (name: string, ...values: string[]) =>
    values.some(Boolean) ? [`--${name}=${values.join(',')}`] : [];
  const target = defaultTarget(context, installer.platform);
  const onlyNew = options.onlyNew && action !== '--update-baseline';
  const chosenGo = selection && settingChoseGo(selection) ? selection.toolchain.name : '';
  const baseline = options.baseline && relative(cwd, path.resolve(workspace, options.baseline));

  const args = [
    ...['fix', ...(action ? [action] : [])],
    ...(dir === cwd ? [] : ['-C', relative(cwd, dir)]),
    ...flag('packages', ...options.packages),
    ...(onlyNew ? ['--only-new'] : []),
    ...(onlyNew || options.packages.includes('changed') ? flag('base', base) : []),
    ...flag('targets', ...(options.targets.length > 0 ? options.targets : [platformName(target)])),
    ...flag('tags', ...unique([...splitGoflags(settings.get('GOFLAGS')).tags, ...options.tags])),
    ...flag('analyzers', ...options.analyzers),
    ...options.exclude.flatMap((glob) => flag('exclude', glob)),
    ...flag('baseline', baseline),
    ...flag('tool', options.tool),
    ...flag('fix-go-version', options.goVersion || chosenGo),
  ];
  return selfCommand(context, args, {
    ...(settings.get('GOWORK') === 'off' && { GOWORK: 'off' }),
    ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
    ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: settings.get('GOEXPERIMENT') }),
    // `auto` starts from this target.
    ...(options.targets.includes('auto') && { GOOS: target.goos, GOARCH: target.goarch }),
  });
}

/** The plain go commands that show what a run found. */
export function goCommands({ plan, listing, packages }: TargetResult): string[] {
  return inBatches(listing.patterns(packages)).map((patterns) =>
    plan.cmd.command(listing.target, 'fix', '-diff', ...plan.flags, ...patterns),
  );
}
