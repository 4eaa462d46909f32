// The advisories that Go's vulnerability database has for a release of Go itself.
// The database is described at go.dev/security/vuln/database.

import { setMaxListeners } from 'node:events';
import { gunzipSync } from 'node:zlib';
import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';
import { binarySearch, unique } from '../base/collections.js';
import { codeOf, UserError } from '../base/error.js';
import { isRecord, recordsOf, textOf, textsOf } from '../base/json.js';
import type { Env } from '../base/process.js';
import { scaled } from '../base/time.js';
import { plural, quote } from '../base/words.js';
import { fromSemver, release, type Toolchain, toSemver } from '../go/version.js';
import { fromUrl } from '../net/credentials.js';
import { fetchBytes } from '../net/http.js';
import { parseJsonAnswer } from '../net/response.js';
import { join, redact } from '../net/url.js';

/** An advisory that affects a release. */
export interface Advisory {
  id: string;
  summary: string;
  /** The packages with the flaw, such as net/http or cmd/go. */
  packages: string[];
  /**
   * The only affected systems, such as "windows" or "linux on arm64". Empty if all are affected.
   */
  systems: string[];
  /** The first later release without the flaw, if there is one. */
  fixedIn?: string;
  /** Whether the release that we suggest updating to is free of the flaw. */
  fixedByUpdate: boolean;
}

/** The database has the standard library and the go command as two modules. */
const GO_ITSELF = ['stdlib', 'toolchain'];

/**
 * The time limit for all requests together. It leaves time to parse a response that arrives just
 * before the limit, and still finish within 5 s.
 */
const DEADLINE_MS = 4000;
const PARALLEL_REQUESTS = 10;

/** In August 2026 the index had 0.5 MB, and Go itself had 199 entries of a few kB each. */
const MAX_INDEX_BYTES = 8 << 20;
const MAX_ENTRY_BYTES = 1 << 20;
const MAX_ENTRIES = 2000;

/**
 * Lists the advisories for a toolchain, newest first. `update` is the release that we suggest
 * instead. Throws if any advisory cannot be read in time.
 */
export async function readAdvisories(
  toolchain: Toolchain,
  update: Toolchain,
  env: Env,
): Promise<Advisory[]> {
  const base = databaseUrl(env.GOVULNDB?.trim() || 'https://vuln.go.dev');
  const stop = new AbortController();
  setMaxListeners(0, stop.signal); // Every request listens to it, and Node warns of more than ten.
  const read = (name: string, limit: number) => readJson(base, name, limit, stop.signal);
  // A custom build such as go1.24.3-corp has the flaws of go1.24.3.
  const [current = '', next = ''] = [toolchain, update].map((t) => toSemver(release(t.version)));

  async function readAll(): Promise<Advisory[]> {
    const ids = candidateIds(await read('index/modules', MAX_INDEX_BYTES), current).values();
    const found: Advisory[] = [];
    const worker = async () => {
      for (const id of ids) {
        const advisory = parseAdvisory(id, await read(`ID/${id}`, MAX_ENTRY_BYTES), current, next);
        if (advisory) found.push(advisory);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, worker));
    return found.sort((a, b) => b.id.localeCompare(a.id, 'en', { numeric: true }));
  }

  let timer;
  const late = new Promise<never>((_, reject) => {
    const message = `${redact(base)} took more than ${DEADLINE_MS / 1000} s`;
    timer = setTimeout(() => reject(new UserError(message)), scaled(DEADLINE_MS));
  });
  try {
    return await Promise.race([readAll(), late]);
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

function databaseUrl(text: string): URL {
  if (/^(https?|file):/i.test(text) && URL.canParse(text)) return new URL(text);
  // The value is not shown, since it may hold a password.
  throw new UserError('GOVULNDB must be a URL that starts with https://, http:// or file://');
}

/** As govulncheck reads them: NAME.json.gz from a server, and NAME.json from a directory. */
async function readJson(base: URL, name: string, limit: number, signal: AbortSignal) {
  signal.throwIfAborted();
  const isLocal = base.protocol === 'file:';
  const url = join(base, isLocal ? `${name}.json` : `${name}.json.gz`);
  const authorize = ({ origin }: URL) => (origin === base.origin ? fromUrl(base) : undefined);
  const bytes = await fetchBytes(url, { signal, authorize }, limit);
  return parseJsonAnswer(url, isLocal ? bytes : gunzip(url, bytes, limit));
}

function gunzip(url: URL, bytes: Buffer, limit: number): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: limit });
  } catch (error) {
    const tooLarge = codeOf(error) === 'ERR_BUFFER_TOO_LARGE';
    const why = tooLarge ? `exceeds the limit of ${limit >> 20} MiB` : 'is not valid gzip';
    throw new UserError(`the answer of ${redact(url)} ${why}`);
  }
}

/**
 * The IDs of the entries that may affect a version. The index has only each entry's highest fixed
 * version. So a flaw that was fixed in both 1.25.9 and 1.26.2 is a candidate for 1.25.9, and only
 * the full entry shows that 1.25.9 is not affected.
 */
function candidateIds(index: unknown, version: string): string[] {
  const modules = recordsOf(index).filter(({ path }) => GO_ITSELF.includes(textOf(path)));
  if (modules.length === 0) throw new UserError("the database's index has no entry for Go itself");
  const listed = modules.flatMap(({ vulns }) => recordsOf(vulns));
  if (listed.length > MAX_ENTRIES) {
    throw new UserError(
      `the database lists more than ${plural(MAX_ENTRIES, 'entry', 'entries')} for Go itself`,
    );
  }
  const ids = listed
    .filter(({ fixed }) => !fixed || compare(version, requireSemver(fixed)) < 0)
    .map(({ id }) => textOf(id));
  // An ID becomes part of a path.
  const bad = ids.find((id) => !/^\w[\w.-]{0,63}$/.test(id));
  if (bad !== undefined) throw new UserError(`the database has the invalid ID ${quote(bad)}`);
  return unique(ids);
}

function requireSemver(value: unknown): string {
  const version = valid(textOf(value));
  if (version) return version;
  throw new UserError(`the database has the invalid version ${quote(textOf(value))}`);
}

/**
 * Parses an entry of the database, which is in the Open Source Vulnerability (OSV) format. Returns
 * undefined if the entry does not affect `version`.
 */
function parseAdvisory(
  id: string,
  entry: unknown,
  version: string,
  update: string,
): Advisory | undefined {
  if (!isRecord(entry) || !Array.isArray(entry.affected)) {
    throw new UserError(`the database's entry ${id} does not say what it affects`);
  }
  if (entry.withdrawn) return undefined;
  const parts = recordsOf(entry.affected)
    .filter((part) => isRecord(part.package) && GO_ITSELF.includes(textOf(part.package.name)))
    .map((part) => ({ part, intervals: intervalsOf(part.ranges) }));
  const all = parts.flatMap(({ intervals }) => intervals);
  const fixed = firstUnaffected(all, version);
  if (fixed === version) return undefined;

  const imports = parts
    .filter(({ intervals }) => intervals.some((interval) => contains(interval, version)))
    .flatMap(({ part }) =>
      recordsOf(isRecord(part.ecosystem_specific) && part.ecosystem_specific.imports),
    );
  const systems = imports.map(({ goos, goarch }) =>
    [goos, goarch]
      .map((names) => textsOf(names).join(', '))
      .filter(Boolean)
      .join(' on '),
  );
  return {
    id,
    summary: textOf(entry.summary) || textOf(entry.details),
    packages: unique(imports.map(({ path }) => textOf(path))),
    systems: systems.includes('') ? [] : unique(systems),
    fixedIn: fixed && (fromSemver(fixed)?.name ?? fixed),
    fixedByUpdate: !all.some((interval) => contains(interval, update)),
  };
}

/** The versions from `introduced` up to but not including `fixed`. */
interface Interval {
  introduced: string;
  fixed?: string;
}

/** The lowest possible version, which OSV writes as "0". */
const BEGINNING = '0.0.0-0';

/** Pairs the events of OSV ranges, which may come in any order. No range means every version. */
function intervalsOf(ranges: unknown): Interval[] {
  const lists = recordsOf(ranges).filter(({ type }) => type === 'SEMVER');
  if (lists.length === 0) return [{ introduced: BEGINNING }];
  return lists.flatMap(({ events }) => {
    const versions = (kind: keyof Interval) =>
      recordsOf(events)
        .filter((event) => kind in event)
        .map((event) => (event[kind] === '0' ? BEGINNING : requireSemver(event[kind])))
        .sort(compare);
    const fixes = versions('fixed');
    return versions('introduced').map((introduced) => ({
      introduced,
      fixed: fixes[binarySearch(fixes, (fixed) => compare(fixed, introduced) > 0)],
    }));
  });
}

/**
 * The first version, at or after `version`, that is in none of the intervals. One interval may
 * start where another ends, so the end of the first is not always the answer.
 */
function firstUnaffected(intervals: Interval[], version: string): string | undefined {
  for (const interval of intervals.toSorted((a, b) => compare(a.introduced, b.introduced))) {
    if (!contains(interval, version)) continue;
    if (!interval.fixed) return undefined;
    // 1.21.0-0 is no release: it stands for the start of go1.21.
    version = interval.fixed.replace(/-0$/, '');
  }
  return version;
}

function contains({ introduced, fixed }: Interval, version: string): boolean {
  return compare(version, introduced) >= 0 && (!fixed || compare(version, fixed) < 0);
}
