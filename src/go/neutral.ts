// The environment for go commands whose work is not the job's own build.

import type { Env } from '../base/process.js';
import type { GoEnvironment } from './environment.js';
import { splitGoflags } from './flags.js';
import type { Platform } from './platform.js';

/**
 * The job's environment, less what it sets for its own target: the result builds for `native`.
 * Of GOFLAGS, only the flags named in `keep` stay. No value is empty, since that would let the
 * `go env -w` file in.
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
    // A job that cross-compiles names the C compiler of its target.
    CGO_ENABLED: isCross && settings.get('CC') ? '0' : settings.get('CGO_ENABLED'),
  };
}
