// Proving that a record is in a transparent log, from the log's tiles.
// See research.swtch.com/tlog and RFC 6962, section 2.1.

import { memoize } from '../../base/collections.js';
import { sha256 } from '../../base/hash.js';
import { Unavailable } from '../../net/unavailable.js';
import { VerificationError } from '../failure.js';

/** A tile holds up to 256 hashes from every eighth level of the tree. */
const TILE_HEIGHT = 8;
const TILE_WIDTH = 2 ** TILE_HEIGHT;
const HASH_BYTES = 32;

/** The number of records in the log, and the root hash of the tree over them. */
export interface TreeHead {
  size: number;
  hash: Buffer;
}

/** Reads a file of the log, such as "tile/8/0/x001/234.p/5". */
export type ReadLog = (path: string) => Promise<Buffer>;

/** A leaf's hash starts with the byte 0, and an inner node's with 1. */
const leafHash = (text: string) => sha256(Buffer.of(0), text);
const nodeHash = (...children: Buffer[]) => sha256(Buffer.of(1), ...children);

/** The root of a complete subtree, from its bottom row of hashes. */
function fold(row: Buffer): Buffer {
  if (row.length === HASH_BYTES) return row;
  return nodeHash(fold(row.subarray(0, row.length / 2)), fold(row.subarray(row.length / 2)));
}

/** Tile 1234067 is at x001/x234/067. */
function tilePath(level: number, index: number): string {
  const digits = String(index);
  const groups = digits.padStart(3 * Math.ceil(digits.length / 3), '0').match(/.../g) ?? [];
  const name = groups.map((group, i) => (i < groups.length - 1 ? `x${group}` : group)).join('/');
  return `tile/${TILE_HEIGHT}/${level}/${name}`;
}

/** Throws unless `text` is record number `id` of the tree. Every tile that is read is checked. */
export async function proveRecord(id: number, text: string, tree: TreeHead, read: ReadLog) {
  const fetchOnce = memoize(read);
  const unproven = () =>
    new VerificationError(`the log's tiles do not prove that record ${id} is in the signed tree`);

  async function tile(level: number, index: number): Promise<Buffer> {
    const path = tilePath(level, index);
    const width = Math.floor(tree.size / TILE_WIDTH ** level) - index * TILE_WIDTH;
    const sized = async (file: string, hashes: number) => {
      const data = await fetchOnce(file);
      if (data.length === hashes * HASH_BYTES) return data;
      throw new VerificationError(`${file} has the wrong size`);
    };
    if (width >= TILE_WIDTH) return sized(path, TILE_WIDTH);
    return sized(`${path}.p/${width}`, width).catch((error: unknown) => {
      // A server may drop a partial tile once the full one exists.
      if (error instanceof Unavailable) return sized(path, TILE_WIDTH);
      throw error;
    });
  }

  /** The hash that the tiles give for the 2^height records from `start`. */
  async function stored(start: number, height: number): Promise<Buffer> {
    const level = Math.floor(height / TILE_HEIGHT);
    const first = start / TILE_WIDTH ** level;
    const data = await tile(level, Math.floor(first / TILE_WIDTH));
    const offset = (first % TILE_WIDTH) * HASH_BYTES;
    return fold(data.subarray(offset, offset + 2 ** (height % TILE_HEIGHT) * HASH_BYTES));
  }

  /**
   * The hash of `count` records from `start`. The hash of record `id` is computed from `text`, and
   * all other hashes come from tiles.
   */
  async function hash(start: number, count: number): Promise<Buffer> {
    let height = 0;
    while (2 ** height < count) height++;
    const complete = 2 ** height === count;
    if (complete && (id < start || id >= start + count)) return stored(start, height);

    const half = 2 ** (height - 1);
    const computed =
      count === 1
        ? leafHash(text)
        : nodeHash(...(await Promise.all([hash(start, half), hash(start + half, count - half)])));
    if (complete && height % TILE_HEIGHT === 0 && !computed.equals(await stored(start, height))) {
      throw unproven();
    }
    return computed;
  }

  if (id >= tree.size || !(await hash(0, tree.size)).equals(tree.hash)) throw unproven();
}
