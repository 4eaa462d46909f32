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
 * Go's name in the tool cache. A mirror has its own, since it may serve other builds under the same
 * versions, and setup-go's copies of them are unverified.
 */
export function toolCacheName(mirror: Mirror | undefined): string {
  if (!mirror) return 'go';
  return `go-mirror-${hashOf(mirror.url.origin + mirror.url.pathname.replace(/\/+$/, ''), 12)}`;
}
