// Commands that do what a run did, and no more.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative, within } from '../../base/files.js';
import { selfCommand } from '../../config/command.js';
import { parseOptions } from '../../config/options.js';
import { defaultTarget } from '../../go/command.js';
import { splitGoflags } from '../../go/flags.js';
import { type Platform, platformName } from '../../go/platform.js';
import type { GateConfig } from '../plan/config.js';
import { settingChoseGo } from '../plan/toolchain.js';

/** This program's `fix` command with the run's scope. It leaves out what the settings file says. */
export function gateCommand(config: GateConfig, action?: '--write' | '--update-baseline'): string {
  const { options, context, installer, selection, base } = config;
  const { cwd, workspace, repository, dir, settings } = context;
  const unasked = options.file?.values ?? parseOptions(() => '').fix;
  const flag = (name: string, value: string, implied = '') =>
    value === implied ? [] : [`--${name}=${value}`];
  const list = (name: string, values: string[], implied: string[]) =>
    flag(name, values.join(','), implied.join(','));
  const toggle = (name: string, value: boolean, implied: boolean) =>
    value === implied ? [] : [value ? `--${name}` : `--no-${name}`];
  const fileName = (name: string) =>
    name ? relative(cwd, path.resolve(workspace, name)) : 'false';

  const target = defaultTarget(context, installer.platform);
  const ownTarget = needsTarget(config, target);
  const targets =
    options.targets.length > 0 || !ownTarget ? options.targets : [platformName(target)];
  const tags = unique([...splitGoflags(settings.get('GOFLAGS')).tags, ...options.tags]);
  const isUpdate = action === '--update-baseline';
  const usesBase = (options.onlyNew && !isUpdate) || options.packages.includes('changed');
  const chosenGo = selection && settingChoseGo(selection) ? selection.toolchain.name : '';
  const packages = options.packages.join(',') || 'all';
  const fromDir = [
    // Only as an argument can a directory have a space or a comma.
    ...(options.packages.some((pattern) => /[\s,]/.test(pattern))
      ? options.packages
      : flag('packages', packages, unasked.packages.join(',') || 'all')),
    ...flag('tool', options.tool),
  ];
  const start = options.file && fromDir.length === 0 && within(repository, cwd) ? repository : cwd;
  const sameExclude = options.exclude.join('\n') === unasked.exclude.join('\n');

  const args = [
    ...['fix', ...(action ? [action] : [])],
    ...(dir === start ? [] : ['-C', relative(cwd, dir)]),
    ...fromDir,
    ...(isUpdate ? [] : toggle('only-new', options.onlyNew, unasked.onlyNew)),
    ...(usesBase ? flag('base', base) : []),
    ...list('targets', targets, unasked.targets),
    ...list('tags', tags, unasked.tags),
    ...list('analyzers', options.analyzers, unasked.analyzers),
    ...(sameExclude ? [] : options.exclude.flatMap((glob) => flag('exclude', glob))),
    ...flag('baseline', fileName(options.baseline), fileName(unasked.baseline)),
    ...flag('fix-go-version', options.goVersion || chosenGo, unasked.goVersion),
    ...toggle('unsafe', options.unsafe, unasked.unsafe),
  ];
  return selfCommand(context, args, {
    ...(settings.get('GOWORK') === 'off' && { GOWORK: 'off' }),
    ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
    ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: settings.get('GOEXPERIMENT') }),
    // `auto` starts from this target.
    ...(ownTarget && targets.includes('auto') && { GOOS: target.goos, GOARCH: target.goarch }),
  });
}

/**
 * Whether a command has to name the default target. With a settings file it does so only where the
 * run chose one, by GOOS, GOARCH or a runner other than Linux.
 */
function needsTarget({ options, context }: GateConfig, { goos }: Platform): boolean {
  const { settings, frontend } = context;
  const isChosen = Boolean(settings.get('GOOS') || settings.get('GOARCH'));
  return !options.file || isChosen || (frontend === 'action' && goos !== 'linux');
}
