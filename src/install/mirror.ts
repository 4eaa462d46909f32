// A mirror of go.dev/dl, as the inputs name it.

import { UserError } from '../base/error.js';
import { hashOf } from '../base/hash.js';
import type { SourceOptions } from '../config/options.js';
import type { Env } from '../base/process.js';

/** A mirror and its credential. */
export interface Mirror {
  url: URL;
  token: string;
}

/** The mirror that the input or the environment names, if any. */
export function parseMirror(options: SourceOptions, env: Env): Mirror | undefined {
  const text = options.mirror || env.GO_DOWNLOAD_BASE_URL?.trim();
  if (!text) return undefined;
  if (!/^(https?:|file:\/\/)\//i.test(text) || !URL.canParse(text)) {
    throw new UserError('go-download-base-url is not a URL. Write it like https://host/path.');
  }
  return { url: new URL(text), token: options.mirrorToken };
}

/**
 * Go's name in the tool cache: "go", or "go-mirror-HASH" for a mirror. A mirror may serve other
 * builds under the same versions, so it needs a name of its own. That name also differs from the
 * one that setup-go uses for the mirror, since setup-go does not verify its copies.
 */
export function toolCacheName(mirror: Mirror | undefined): string {
  if (!mirror) return 'go';
  return `go-mirror-${hashOf(mirror.url.origin + mirror.url.pathname.replace(/\/+$/, ''), 12)}`;
}
