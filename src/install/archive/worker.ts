// A worker thread that inflates, hashes and writes files. It is bundled on its own, to start fast.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { parentPort } from 'node:worker_threads';
import zlib from 'node:zlib';
import { fileCreator } from './create.js';

/** One file to write. Its bytes are `length` from `offset` of the batch's data. */
export interface FileToWrite {
  name: string;
  path: string;
  executable: boolean;
  deflated: boolean;
  size: number;
  offset: number;
  length: number;
}

/** One message's files. `data` is handed over, not copied, and comes back for reuse. */
export interface Batch {
  tasks: FileToWrite[];
  data: ArrayBuffer;
}

/** A batch's outcome: each file's SHA-256 by name, or what went wrong. */
export interface BatchResult {
  data: ArrayBuffer;
  sums: [name: string, hex: string][];
  error?: { name: string; code?: string; message: string };
}

/** Larger files are inflated piecewise, to keep memory flat. */
const WHOLE_BYTES = 1 << 20;

const create = fileCreator();

function inflate(
  { deflated, size }: FileToWrite,
  data: Buffer,
): Iterable<Buffer> | AsyncIterable<Buffer> {
  if (!deflated) return [data];
  if (size > WHOLE_BYTES) return zlib.createInflateRaw({ chunkSize: 256 << 10 }).end(data);
  return [zlib.inflateRawSync(data, { chunkSize: size + 64, maxOutputLength: size + 1 })];
}

/** Frees a used buffer now, where Node can. This lowers an install's peak memory. */
function freeBuffer({ buffer, byteOffset, length }: Buffer, isWhole: boolean): void {
  // Two kinds of buffer must not be freed: a small one, which is a part of Node's shared pool, and
  // one that zlib has not filled to its end, since zlib will write the next chunk there.
  const spent = isWhole || byteOffset + length === buffer.byteLength;
  if (!spent || buffer.byteLength <= Buffer.poolSize + 64) return;
  (buffer as { transfer?: (length: number) => unknown }).transfer?.(0);
}

async function write(task: FileToWrite, data: Buffer): Promise<string> {
  const hash = createHash('sha256');
  const fd = create(task.path, task.executable);
  let written = 0;
  try {
    for await (const chunk of inflate(task, data)) {
      if ((written += chunk.length) > task.size) break;
      hash.update(chunk);
      fs.writeFileSync(fd, chunk);
      if (task.deflated) freeBuffer(chunk, task.size <= WHOLE_BYTES);
    }
  } finally {
    fs.closeSync(fd);
  }
  if (written !== task.size) throw new Error('its size is not the stated one');
  return hash.digest('hex');
}

async function handle({ tasks, data }: Batch): Promise<void> {
  const result: BatchResult = { data, sums: [] };
  for (const task of tasks) {
    try {
      const sum = await write(task, Buffer.from(data, task.offset, task.length));
      result.sums.push([task.name, sum]);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      result.error = { name: task.name, code, message };
      break;
    }
  }
  parentPort?.postMessage(result, [data]);
}

parentPort?.on('message', (batch: Batch) => void handle(batch));
