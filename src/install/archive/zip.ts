// Splits a zip file into entries as it arrives, so that unpacking overlaps the download.
//
// Zip libraries cannot do this fast. They either start from the central directory at the file's
// end, or inflate each entry on one thread to find where it stops. Here, if an entry's header does
// not give its length, we search for the data descriptor that follows the entry: the first one
// whose compressed size equals its distance from the start of the data.
//
// The central directory is never needed, since we hash the files that we write, not the files that
// the directory lists.

import { Unavailable } from '../../net/unavailable.js';
import { VerificationError } from '../failure.js';
import { checkFileSize } from './limits.js';

/** A file or directory in an archive. */
export interface ZipEntry {
  name: string;
  /** Its bytes, which are valid until the next entry is asked for. */
  data: Buffer;
  deflated: boolean;
  /** The length once inflated. */
  size: number;
}

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = Buffer.from('PK\x05\x06', 'latin1');
const DESCRIPTOR = Buffer.from('PK\x07\x08', 'latin1');
const HEADER_BYTES = 30;
const DESCRIPTOR_BYTES = 16;
const ENCRYPTED = 1;
const HAS_DESCRIPTOR = 8;

/** Takes a zip file in chunks of any size. */
export class ZipSplitter {
  #buffer = Buffer.allocUnsafeSlow(1 << 20);
  #start = 0;
  #end = 0;
  /** How far into the current entry the search for its descriptor has come. */
  #searched = 0;
  #state: 'entries' | 'directory' | 'complete' = 'entries';

  /** Adds a chunk and yields the entries that it completes. */
  *push(chunk: Buffer): Generator<ZipEntry> {
    if (this.#state === 'complete') return;
    this.#append(chunk);
    for (let entry; this.#state === 'entries' && (entry = this.#next());) yield entry;
    if (this.#state === 'directory') {
      if (this.#pending.includes(DIRECTORY_END)) this.#state = 'complete';
      this.#start = Math.max(this.#start, this.#end - DIRECTORY_END.length);
    }
  }

  /** Throws if the zip file is incomplete. Without a Content-Length, HTTP may not notice that. */
  end(): void {
    if (this.#state === 'complete') return;
    throw new Unavailable('the archive ends early', { transient: true });
  }

  get #pending(): Buffer {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  #append(chunk: Buffer): void {
    if (this.#end + chunk.length > this.#buffer.length) {
      const pending = this.#pending;
      const needed = pending.length + chunk.length;
      if (needed > this.#buffer.length / 2) this.#buffer = Buffer.allocUnsafeSlow(2 * needed);
      this.#end = pending.copy(this.#buffer);
      this.#start = 0;
    }
    this.#end += chunk.copy(this.#buffer, this.#end);
  }

  #next(): ZipEntry | undefined {
    const bytes = this.#pending;
    if (bytes.length < HEADER_BYTES) return undefined;
    const signature = bytes.readUInt32LE(0);
    if (signature === DIRECTORY_HEADER) {
      this.#state = 'directory';
      return undefined;
    }
    const flags = bytes.readUInt16LE(6);
    const method = bytes.readUInt16LE(8);
    if (signature !== LOCAL_HEADER || flags & ENCRYPTED || (method !== 0 && method !== 8)) {
      throw new VerificationError('the archive is not a plain zip file');
    }
    const nameEnd = HEADER_BYTES + bytes.readUInt16LE(26);
    const dataStart = nameEnd + bytes.readUInt16LE(28);

    // `lengths` is the offset of the compressed size, which the uncompressed size follows. The pair
    // is in the header, or else in the descriptor.
    let lengths = 18;
    let next = dataStart + bytes.readUInt32LE(lengths);
    if (flags & HAS_DESCRIPTOR) {
      const descriptor = this.#findDescriptor(bytes, dataStart);
      lengths = descriptor + 8;
      next = descriptor < 0 ? bytes.length + 1 : descriptor + DESCRIPTOR_BYTES;
    }
    checkFileSize(next - dataStart);
    if (next > bytes.length) return undefined;

    this.#start += next;
    this.#searched = 0;
    const data = bytes.subarray(dataStart, dataStart + bytes.readUInt32LE(lengths));
    return {
      name: bytes.toString('utf8', HEADER_BYTES, nameEnd),
      data,
      deflated: method === 8 && data.length > 0,
      size: method === 8 ? bytes.readUInt32LE(lengths + 4) : data.length,
    };
  }

  #findDescriptor(bytes: Buffer, dataStart: number): number {
    const last = bytes.length - DESCRIPTOR_BYTES;
    let at = bytes.indexOf(DESCRIPTOR, Math.max(dataStart, this.#searched));
    for (; at >= 0 && at <= last; at = bytes.indexOf(DESCRIPTOR, at + 1)) {
      if (bytes.readUInt32LE(at + 8) === at - dataStart) return at;
    }
    this.#searched = last;
    return -1;
  }
}
