// The messages between a step and a transfer process.

/** Key prefixes, best first. */
export type Prefixes = [string, ...string[]];

/** What to ask of the cache service. */
export type Operation = { find: Prefixes } | { restore: Prefixes } | { save: string };

/** What a transfer process is sent. It works on one at a time. */
export interface TransferRequest {
  operation: Operation;
  dir: string;
  token: string;
  patienceMs: number;
}

/** Why a transfer failed. */
export interface TransferFailure {
  status: 'failed';
  why: string;
  /** Whether the entry was found, and its download did not finish. */
  midDownload?: boolean;
  /** Whether other transfers of this job would fail in the same way. */
  permanent?: boolean;
}

/** What a transfer process sends back. */
export type TransferResult =
  { status: 'done'; key: string; bytes: number } | { status: 'miss' | 'taken' } | TransferFailure;

/** Sent while a transfer makes progress: it has earned this much time from now on. */
export interface Progress {
  status: 'moving';
  ms: number;
}
