import type { Context } from '../../config/context.js';
import { relative } from '../../base/files.js';
import type { FixOptions } from '../../config/options.js';
import { shellLine } from '../../base/words.js';

/** The `gotoolchain fix` command that checks what this run checked, from the workspace. */
export function cliCommand(options: FixOptions, context: Context, action: string): string {
  const { workspace, dir, settings, host } = context;
  const [goos, goarch] = [settings.get('GOOS'), settings.get('GOARCH')];
  const inherited = goos || goarch ? [`${goos || host.goos}/${goarch || host.goarch}`] : [];
  const flag = (name: string, ...values: string[]) =>
    values.some(Boolean) ? [`--${name}=${values.join(',')}`] : [];
  return shellLine([
    'gotoolchain',
    'fix',
    action,
    ...(options.onlyNew && action === '--write' ? ['--only-new'] : []),
    ...(dir === workspace ? [] : ['-C', relative(workspace, dir)]),
    ...flag('packages', ...options.packages),
    ...flag('targets', ...(options.targets.length > 0 ? options.targets : inherited)),
    ...flag('tags', ...options.tags),
    ...flag('analyzers', ...options.analyzers),
    ...options.exclude.flatMap((glob) => flag('exclude', glob)),
    ...flag('baseline', options.baseline),
    ...flag('fix-go-version', options.goVersion),
  ]);
}
