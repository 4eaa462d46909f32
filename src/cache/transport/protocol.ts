// The messages between a step and a transfer process.

/** Key prefixes, best first. */
export type Prefixes = [string, ...string[]];

/** What to ask of the cache service. */
export type Operation = { find: Prefixes } | { restore: Prefixes } | { save: string };

/** A request to a transfer process, which handles one request at a time. */
export interface TransferRequest {
  operation: Operation;
  dir: string;
  token: string;
  /** How long the service may be silent or failing before the transfer gives up. */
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

/** A transfer process's answer. "taken" means that another job has saved or reserved the key. */
export type TransferResult =
  { status: 'done'; key: string; bytes: number } | { status: 'miss' | 'taken' } | TransferFailure;

/** Sent while a transfer makes progress, to extend its deadline to at least `ms` from now. */
export interface Progress {
  status: 'moving';
  ms: number;
}
