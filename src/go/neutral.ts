// The environment for go commands that are not part of the job's own build, such as those that
// download modules or install tools.

import type { Env } from '../base/process.js';
import type { GoEnvironment } from './environment.js';
import { splitGoflags } from './flags.js';
import type { Platform } from './platform.js';

/**
 * The job's environment without the settings for the job's own target, such as GOOS and GOAMD64, so
 * that the go command builds for `native`. Of GOFLAGS, only the flags named in `keep` stay.
 *
 * A setting is cleared with a value such as " " or ",". For an empty variable, the go command would
 * fall back to the `go env -w` file.
 */
export function neutralEnv(context: GoEnvironment, native: Platform, keep: string[]): Env {
  const { env, settings } = context;
  const { tags, rest } = splitGoflags(settings.get('GOFLAGS'));
  const flags = rest
    .concat(tags.length > 0 ? `-tags=${tags.join(',')}` : [])
    .filter((flag) => keep.includes(/\w+/.exec(flag)?.[0] ?? '') && !/-mod=vendor/.test(flag));
  const differs = (name: string, own: string) => (settings.get(name) || own) !== own;
  const isCross = differs('GOOS', native.goos) || differs('GOARCH', native.goarch);
  return {
    ...env,
    GO111MODULE: 'on',
    GOFLAGS: flags.join(' ') || ' ',
    GOEXPERIMENT: ',',
    GOFIPS140: 'off',
    GOOS: native.goos,
    GOARCH: native.goarch,
    GOAMD64: 'v1',
    GOARM64: 'v8.0',
    // In a job that cross-compiles, CC is a compiler for the job's target and not for `native`.
    CGO_ENABLED: isCross && settings.get('CC') ? '0' : settings.get('CGO_ENABLED'),
  };
}
