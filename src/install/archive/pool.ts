// Spreads the writing of an archive's files over worker threads.

import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../base/package.js';
import { writeFailure } from '../failure.js';
import type { Batch, BatchResult, FileToWrite } from './worker.js';
import type { ZipEntry } from './zip.js';

/** Each worker costs memory. A hosted runner has four cores, and the main thread needs one. */
const MAX_WORKERS = 3;
const BATCH_BYTES = 256 << 10;
/** How far the download may run ahead of the disk. */
const BACKLOG_BYTES = 8 << 20;

/** Writes files in the background. `close` must be called, whatever happens. */
export class WriterPool {
  /** Each file's SHA-256 by its name in the archive. Complete after `finish`. */
  readonly sums = new Map<string, string>();

  readonly #workers: Worker[];
  /** Each worker is here twice, so that its next batch is already waiting when it ends one. */
  readonly #freeSlots: Worker[];
  readonly #queue: Batch[] = [];
  readonly #spare: ArrayBuffer[] = [];
  #filling: (Batch & { used: number }) | undefined;
  #backlog = 0;
  #failure: Error | undefined;
  #wake: () => void = () => undefined;

  constructor() {
    const script = packageFile('dist', 'unpack', 'index.js');
    const count = Math.min(os.availableParallelism(), MAX_WORKERS);
    this.#workers = Array.from({ length: count }, () => {
      // With a small young generation, V8 collects garbage often, which frees used buffers early.
      const worker = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: 2 } });
      worker.on('message', (result: BatchResult) => this.#receive(worker, result));
      return worker.on('error', (error: Error) => this.#fail(error));
    });
    this.#freeSlots = [...this.#workers, ...this.#workers];
  }

  /** Takes a copy of the entry, to be written at `file`. */
  add({ name, data, deflated, size }: ZipEntry, file: string, executable: boolean): void {
    const { length } = data;
    if (this.#filling && this.#filling.used + length > BATCH_BYTES) this.#flush();
    const batch = (this.#filling ??= {
      tasks: [],
      data: (length <= BATCH_BYTES && this.#spare.pop()) || allocate(length),
      used: 0,
    });
    const task: FileToWrite = {
      name,
      path: file,
      executable,
      deflated,
      size,
      offset: batch.used,
      length,
    };
    batch.tasks.push(task);
    batch.used += data.copy(Buffer.from(batch.data), batch.used);
  }

  /** Waits until at most `limit` bytes are waiting to be written. Throws if a write has failed. */
  async ready(limit = BACKLOG_BYTES): Promise<void> {
    while (this.#backlog > limit && !this.#failure) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    if (this.#failure) throw this.#failure;
  }

  /** Waits until every file is written. */
  async finish(): Promise<void> {
    this.#flush();
    await this.ready(0);
  }

  /** Stops the workers, so that nothing is written from now on. */
  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.terminate()));
  }

  #flush(): void {
    if (!this.#filling) return;
    this.#backlog += this.#filling.data.byteLength;
    this.#queue.push(this.#filling);
    this.#filling = undefined;
    this.#dispatch();
  }

  #dispatch(): void {
    while (this.#freeSlots.length > 0) {
      const batch = this.#queue.shift();
      if (!batch) return;
      this.#freeSlots.shift()?.postMessage(batch, [batch.data]);
    }
  }

  #receive(worker: Worker, { data, sums, error }: BatchResult): void {
    if (error) return this.#fail(writeFailure(error.name, error));
    for (const [name, sum] of sums) this.sums.set(name, sum);
    this.#backlog -= data.byteLength;
    if (data.byteLength === BATCH_BYTES) this.#spare.push(data);
    this.#freeSlots.push(worker);
    this.#dispatch();
    this.#wake();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#wake();
  }
}

function allocate(length: number): ArrayBuffer {
  return new ArrayBuffer(Math.max(length, BATCH_BYTES));
}
