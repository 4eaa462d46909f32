// Toolchains as go.dev/dl publishes them, there or on a mirror: archives checked by SHA-256.

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { once, unique } from '../../base/collections.js';
import { decode } from '../../base/files.js';
import type { Platform } from '../../go/platform.js';
import { parseToolchain, published, type Toolchain } from '../../go/version.js';
import { recordsOf } from '../../base/json.js';
import { fetchBytes, type Request, request } from '../../net/http.js';
import { parseJsonAnswer } from '../../net/response.js';
import { Unavailable } from '../../net/unavailable.js';
import { join, redact } from '../../net/url.js';
import { VerificationError } from '../failure.js';
import { type FetchRequest, MAX_LIST_BYTES, type Source } from './source.js';
import { unpack } from '../archive/unpack.js';

/** Go's own download site. */
export const GO_DEV = new URL('https://go.dev/dl');

const ARCHIVE = 'release.archive';

/** A release's archive for one platform. */
export interface ReleaseArchive {
  toolchain: Toolchain;
  filename: string;
  sha256?: string;
}

function formatOf({ goos }: Platform) {
  return goos === 'windows' ? 'zip' : 'tar.gz';
}

/** The site calls 32-bit ARM "armv6l" on Linux, and did so on other systems in some releases. */
function archNames({ goos, goarch }: Platform): [string, ...string[]] {
  if (goarch !== 'arm') return [goarch];
  return goos === 'linux' ? ['armv6l', 'arm'] : ['arm', 'armv6l'];
}

/** Picks a platform's archives from the site's JSON listing. Other JSON gives undefined. */
export function parseListing(json: unknown, platform: Platform): ReleaseArchive[] | undefined {
  if (!Array.isArray(json)) return undefined;
  return recordsOf(json).flatMap(({ version, files }) => {
    const toolchain = typeof version === 'string' && parseToolchain(version);
    const { filename, sha256 } =
      recordsOf(files).find(
        ({ os, arch, filename }) =>
          os === platform.goos &&
          archNames(platform).some((name) => name === arch) &&
          typeof filename === 'string' &&
          filename.endsWith(`.${formatOf(platform)}`),
      ) ?? {};
    if (!toolchain || typeof filename !== 'string') return [];
    return { toolchain: published(toolchain), filename, sha256: parseSum(sha256) };
  });
}

/** Parses a SHA-256 sum, given alone or as a line of sha256sum's output. */
function parseSum(text: unknown): string | undefined {
  return typeof text === 'string' ? /\b[\da-f]{64}\b/i.exec(text)?.[0].toLowerCase() : undefined;
}

/** Whether an error means "no such file". Object stores such as S3 answer 403 for that. */
function isAbsent(error: unknown): boolean {
  return error instanceof Unavailable && (error.notFound || error.detail.status === 403);
}

/** go.dev/dl, or a mirror of it, as a source. */
export function siteSource(base: URL, options: Request, platform: Platform): Source {
  const format = formatOf(platform);
  const listing = once(async () => {
    const url = join(base, '');
    url.search = [base.search.slice(1), 'mode=json&include=all'].filter(Boolean).join('&');
    const listed = parseListing(
      parseJsonAnswer(url, await fetchBytes(url, options, MAX_LIST_BYTES)),
      platform,
    );
    if (!listed) throw new Unavailable(`${redact(base)} has no JSON listing of releases`);
    return listed;
  });

  async function sumBeside(filename: string): Promise<string> {
    const url = join(base, `${filename}.sha256`);
    const text = decode(await fetchBytes(url, options, 1 << 20));
    // Some sites answer every URL with a web page, which may happen to contain an unrelated hash.
    const sum = text.trimStart().startsWith('<') ? undefined : parseSum(text);
    if (!sum) throw new Unavailable(`${redact(url)} has no SHA-256 sum`, { status: 404 });
    return sum;
  }

  /** The archive's name and sum: from the listing, else from a mirror's FILE.sha256. */
  async function locate({ toolchain, spelling }: FetchRequest) {
    const isMirror = base !== GO_DEV;
    let noListing: Unavailable | undefined;
    const list = await listing().catch((error: unknown) => {
      if (!isMirror || !(error instanceof Unavailable) || error.detail.stalled) throw error;
      noListing = error;
      return [];
    });
    const listed = list.find((release) => release.toolchain.name === toolchain.name);
    if (listed?.sha256) return { filename: listed.filename, sha256: listed.sha256 };

    const ending = `.${platform.goos}-${archNames(platform)[0]}.${format}`;
    if (!isMirror) {
      const lacks = listed ? `no SHA-256 for ${listed.filename}` : `no ${toolchain.name}${ending}`;
      throw new Unavailable(`${redact(base)} lists ${lacks}`, { status: 404 });
    }
    const names = [spelling ? `go${spelling}` : toolchain.name, toolchain.name];
    const candidates = listed ? [listed.filename] : unique(names).map((name) => name + ending);
    for (const filename of candidates) {
      try {
        return { filename, sha256: await sumBeside(filename) };
      } catch (error) {
        if (!isAbsent(error)) throw error;
      }
    }
    // If the listing failed with a temporary error, report that error. The listing may have the
    // sum, and then the mirror needs no .sha256 files.
    if (noListing?.detail.transient) throw noListing;
    const [file = ''] = candidates;
    const cause = noListing && !noListing.notFound ? `${noListing.message}, and ` : '';
    throw new Unavailable(
      `${cause}${redact(base)} gives no SHA-256 for ${file}; to use that file, publish ${file}.sha256 beside it, or check token`,
      { status: 404 },
    );
  }

  return {
    files: [ARCHIVE],

    releases: async () => (await listing()).map(({ toolchain }) => toolchain),

    async fetch(wanted) {
      const { dir, keepDir, saved, log } = wanted;
      // A SHA-256 sum is not signed, so a cached sum could be forged along with the archive. Even
      // for a saved archive, the sum must come from the site.
      const { filename, sha256 } = await locate(wanted);
      const url = saved ? pathToFileURL(path.join(saved, ARCHIVE)) : join(base, filename);
      const copy = keepDir && path.join(keepDir, ARCHIVE);
      const { digest, bytes } = await request(url, options, (response) =>
        unpack(response, { format, prefix: 'go/' }, { dir, copy, log }),
      );
      if (digest !== sha256) {
        throw new VerificationError(
          `${filename} has SHA-256 ${digest}, but ${redact(base)} publishes ${sha256}`,
        );
      }
      return { from: redact(base), bytes, verified: `SHA-256 ${sha256}` };
    },
  };
}
