// Looks up a module's hash in the checksum database. See go.dev/ref/mod#checksum-database.
//
// The database answers with a record and a signed tree head. note.ts checks the signature, and
// tlog.ts proves that the record is in that tree.

import { UserError } from '../../base/error.js';
import { fetchBytes, type Request } from '../../net/http.js';
import { Unavailable } from '../../net/unavailable.js';
import { join } from '../../net/url.js';
import { VerificationError } from '../failure.js';
import { type ProxyEntry, tryProxies } from '../sources/proxylist.js';
import { escapeModule } from '../module.js';
import { openNote, parseVerifier, type Verifier } from './note.js';
import { proveRecord, type ReadLog } from './tlog.js';

/** The key of Go's checksum database, which the go command has built in too. */
const GO_KEY = 'sum.golang.org+033de0ae+Ac4zctda0e5eza+HJyk9SxEdh+s3Ux18htTTAD8OuAn8';
const GO_NAME = GO_KEY.slice(0, GO_KEY.indexOf('+'));
const GO_ALIAS = 'sum.golang.google.cn';

const MAX_FILE_BYTES = 1 << 20;

/** A database's key, and its address if GOSUMDB gives one. */
export interface Database {
  verifier: Verifier;
  url?: URL;
}

/** Parses GOSUMDB: "NAME", "KEY" or "KEY URL". */
export function parseDatabase(gosumdb: string): Database {
  const text = gosumdb === GO_ALIAS ? `${GO_NAME} https://${GO_ALIAS}` : gosumdb || GO_NAME;
  const [key = '', url, ...rest] = text.trim().split(/\s+/);
  const verifier = parseVerifier(key === GO_NAME ? GO_KEY : key);
  const addresses = [`https://${verifier?.name ?? ''}`, url ?? []].flat();
  const valid = (address: string) =>
    /^(https?:|file:\/\/)\//.test(address) && URL.canParse(address);
  if (!verifier || rest.length > 0 || !addresses.every(valid)) {
    throw new UserError('GOSUMDB is not valid. Use "NAME+ID+KEY", then a URL if any, or unset it.');
  }
  return { verifier, url: url === undefined ? undefined : new URL(url) };
}

/**
 * Returns a function that reads the database's files: from the URL in GOSUMDB, or else through the
 * first proxy that offers the database, or else from the database's own host.
 */
export async function connect(
  { verifier: { name }, url }: Database,
  proxies: readonly ProxyEntry[],
  requestFor: (base: URL) => Request,
): Promise<ReadLog> {
  const get = (base: URL, path: string) =>
    fetchBytes(join(base, path), requestFor(base), MAX_FILE_BYTES);
  const direct = new URL(`https://${name}`);
  const base =
    url ??
    (await tryProxies(proxies, async (proxy) => {
      if (typeof proxy === 'string') return direct;
      await get(proxy, `sumdb/${name}/supported`);
      return join(proxy, `sumdb/${name}`);
    }).catch((error: unknown) => {
      if (error instanceof Unavailable && error.notFound) return direct;
      throw error;
    }));
  return (path) => get(base, path);
}

/** The `h1:` hash of a module version, once its record is proven to be in a signed tree. */
export async function lookUp(
  module: string,
  version: string,
  verifier: Verifier,
  read: ReadLog,
): Promise<string> {
  const answer = (await read(`lookup/${module}@${escapeModule(version)}`)).toString();
  const end = answer.indexOf('\n\n');
  const [head, id] = /^(0|[1-9]\d{0,14})\n/.exec(answer) ?? [];
  if (!head || end < head.length) throw new VerificationError('the lookup is malformed');
  const record = answer.slice(head.length, end + 1);

  const signed = openNote(answer.slice(end + 2), verifier);
  const [, size, hash] = /^go\.sum database tree\n(\d{1,15})\n([\w+/]{43}=)\n/.exec(signed) ?? [];
  if (!size || !hash) throw new VerificationError('the signed note is not a tree head');
  const tree = { size: Number(size), hash: Buffer.from(hash, 'base64') };
  await proveRecord(Number(id), record, tree, read);

  const prefix = `${module} ${version} h1:`;
  const line = record.split('\n').find((candidate) => candidate.startsWith(prefix));
  if (!line) throw new VerificationError(`the record is not that of ${module}@${version}`);
  return `h1:${line.slice(prefix.length)}`;
}
