// The `gotoolchain fix` command that we print, with which a reader repeats a run in a clone.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative, within } from '../../base/files.js';
import { gateFlags, selfCommand } from '../../config/command.js';
import { defaultGateValues, type GateValues } from '../../config/options.js';
import { defaultTarget } from '../../go/command.js';
import { splitGoflags } from '../../go/flags.js';
import { type Platform, platformName } from '../../go/platform.js';
import type { GateConfig } from '../plan/config.js';
import { gotoolchainChoseGo } from '../plan/toolchain.js';

/** The command that checks what this run did. It leaves out what the settings file already says. */
export function gateCommand(config: GateConfig, action?: '--write' | '--update-baseline'): string {
  const { options, context, installer, base } = config;
  const { cwd, repository, dir, settings } = context;
  const isUpdate = action === '--update-baseline';
  const target = defaultTarget(context, installer.platform);
  const namedTarget = needsTarget(config, target) ? target : undefined;
  const flags = gateFlags(
    'fix',
    spelledOut(withSurroundings(config, namedTarget), config),
    spelledOut(options.file?.values ?? defaultGateValues(), config),
  );

  // A directory with a space or a comma in its name can only be given as an argument.
  if (options.packages.some((pattern) => /[\s,]/.test(pattern))) flags.packages = options.packages;
  // A baseline counts the findings on old lines too.
  if (isUpdate) flags.onlyNew = [];
  const usesBase = (options.onlyNew && !isUpdate) || options.packages.includes('changed');
  // --base has no row in the table. It is printed at the place of --only-new.
  if (usesBase && base) flags.onlyNew.push(`--base=${base}`);

  // Where the command would start without -C. See startingDir in cli/gate.ts.
  const hasPaths = flags.packages.length > 0 || flags.tool.length > 0;
  const start = options.file && !hasPaths && within(repository, cwd) ? repository : cwd;
  const args = [
    ...['fix', ...(action ? [action] : [])],
    ...(dir === start ? [] : ['-C', relative(cwd, dir)]),
    ...Object.values(flags).flat(),
  ];
  return selfCommand(context, args, {
    ...(settings.get('GOWORK') === 'off' && { GOWORK: 'off' }),
    ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
    ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: settings.get('GOEXPERIMENT') }),
    // `auto` starts from this target, and adds others to it.
    ...(namedTarget &&
      options.targets.includes('auto') && { GOOS: target.goos, GOARCH: target.goarch }),
  });
}

/**
 * The options, with what the run took from its surroundings, since the reader's may differ: the
 * default target, the tags in GOFLAGS, and a Go that GOTOOLCHAIN chose.
 */
function withSurroundings({ options, context, selection }: GateConfig, target?: Platform) {
  const chosenGo = selection && gotoolchainChoseGo(selection) ? selection.toolchain.name : '';
  return {
    ...options,
    targets: target && options.targets.length === 0 ? [platformName(target)] : options.targets,
    tags: unique([...splitGoflags(context.settings.get('GOFLAGS')).tags, ...options.tags]),
    goVersion: options.goVersion || chosenGo,
  };
}

/** Values as a flag must give them. An empty flag would not override the settings file. */
function spelledOut(values: GateValues, { context: { cwd, workspace } }: GateConfig): GateValues {
  const { packages, baseline } = values;
  return {
    ...values,
    packages: packages.length > 0 ? packages : ['all'],
    baseline: baseline ? relative(cwd, path.resolve(workspace, baseline)) : 'false',
  };
}

/**
 * Whether the command has to name the run's default target. With a settings file it does so only if
 * the run chose a target, by GOOS, by GOARCH or by a runner other than Linux.
 */
function needsTarget({ options, context }: GateConfig, { goos }: Platform): boolean {
  const { settings, frontend } = context;
  const isChosen = Boolean(settings.get('GOOS') || settings.get('GOARCH'));
  return !options.file || isChosen || (frontend === 'action' && goos !== 'linux');
}
