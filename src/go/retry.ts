// Recognizing and retrying failed module downloads. The go command gives up at the first download
// that fails. But it keeps the modules that it has fetched, so we can run the whole command again.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../base/log.js';
import type { RunResult } from '../base/process.js';
import { scaled } from '../base/time.js';
import { clip } from '../base/words.js';

const PAUSES_MS = [1000, 2000, 4000, 8000, 16_000];

/** No try starts later than this after the first failure. */
const DEADLINE_MS = 120_000;

/** What to do about a private module for which git has no login. */
export const NO_LOGIN =
  'Check its name. If it is private, set GOPRIVATE, and give git a login or give the action modules-token. A secret is empty if its name is misspelled, and in a run for a fork or for Dependabot.';

/**
 * The kinds of failed download, each with the messages of go, git and ssh that show it. The first
 * kind that matches counts. "network" is last because only it is retried, and a retry is useless if
 * the output also shows a permanent failure.
 */
const FAULTS = [
  {
    kind: 'checksum',
    signs: [/^.*verifying .*: checksum mismatch/m, /^SECURITY ERROR$/m],
    advice:
      'A checksum does not match, so this was not tried again. Find out why the module differs from go.sum or the checksum database.',
  },
  {
    kind: 'missing',
    signs: [
      /reading \S+: (404|410|no such file)\b/,
      /: (unknown revision|no matching versions for query) /,
      /^\s*(remote|fatal|ERROR): repository .*not found/im,
    ],
    advice:
      'A module or version is missing, so this was not tried again. Check its name, and GOPRIVATE if it is private.',
  },
  {
    kind: 'login',
    signs: [/fatal: could not read Username/],
    advice: `git has no login for this repository, so this was not tried again. ${NO_LOGIN}`,
  },
  {
    kind: 'login',
    signs: [
      /(reading \S+|returned error): 40[137]\b/,
      /fatal: (could not read Password|Authentication failed)/,
      /: Permission denied \(publickey/,
    ],
    advice:
      'A login was refused, so this was not tried again. Check the credentials in .netrc, GOAUTH or git.',
  },
  {
    kind: 'network',
    signs: [
      /(reading \S+|returned error): (408|429|5\d\d)\b.*/,
      /\b(Get|read) "https?:\S+": .*(EOF|timeout|broken|closed|GOAWAY|Bad Gateway|Unavailable).*/,
      /\b(dial|read|write) (tcp|udp)\b.*(reset|refused|closed|broken|time(d )?out|misbehaving).*/,
      // Each system has its own words for the cause, so this goes by the name of the system call.
      /\b(dial|read|write) (tcp|udp)\b.*: (connect|connectex|read|write|wsarecv|wsasend): .*/,
      // A name server that did not answer, unlike one that knows no such host.
      /(\blookup|unable to look up|resolve hostname) \S+ .*(temporary|try again|no answer from DNS).*/i,
      /stream error: stream ID .*/,
      // git passes on these errors from curl. Curl says "Could not resolve" for both a name server
      // that did not answer and an unknown host, so both are retried.
      /fatal: unable to access '.*': .*(reset|time(d )?out|too slow|Failed to connect|Empty reply|(Recv|Send) failure|Could not resolve).*/,
      /(error: RPC failed|fatal: early EOF|fatal: unable to connect to ).*/,
      /\bssh: connect to host .*/,
      /\b(Connection (timed out during banner|(closed|reset) by )|Timeout, server \S+ not responding).*/,
    ],
    advice: 'The network or the server kept failing. Run this again later, or check GOPROXY.',
  },
] as const;

/**
 * How a go command ended. A caller that knows more about a failure than the output shows may add
 * `advice`, which `explainFailure` then prefers to its own.
 */
export type GoResult = RunResult & { advice?: string };

/** Why a download failed: the kind of fault, the words that show it, and what to do. */
export interface DownloadFault {
  kind: (typeof FAULTS)[number]['kind'];
  words: string;
  advice: string;
}

/** The failed download in what a go command printed, if there is one. */
export function downloadFault({ status, stdout, stderr }: RunResult): DownloadFault | undefined {
  // `go list -e` succeeds, and has its errors in its JSON.
  const listed = stdout.matchAll(/^\t+"Err": (".*"),?$/gm);
  const errors = Array.from(listed, ([, text = '']) => JSON.parse(text) as string);
  const text = errors.concat(status === 0 ? [] : stderr).join('\n');
  for (const { kind, signs, advice } of FAULTS) {
    const words = signs.map((sign) => sign.exec(text)?.[0]).find(Boolean);
    if (words) return { kind, words, advice };
  }
  return undefined;
}

/**
 * The runs of the action in which a command has used up its retries. Later commands in such a run
 * are not retried. Each run has its own `Log`, so the log serves as the key.
 */
const gaveUp = new WeakSet<Log>();

/**
 * Runs a go command, and retries after a network failure, such as a dropped connection, a 429 or a
 * 5xx. Returns the last result.
 */
export async function withRetries(log: Log, command: () => Promise<RunResult>): Promise<RunResult> {
  let deadline;
  for (let tries = 0; ; tries++) {
    const result = await command();
    const fault = downloadFault(result);
    if (fault?.kind !== 'network' || gaveUp.has(log)) return result;
    deadline ??= performance.now() + scaled(DEADLINE_MS);
    const pause = PAUSES_MS[tries];
    if (pause === undefined || performance.now() + scaled(pause) > deadline) {
      gaveUp.add(log);
      return result;
    }
    log.info(`A download failed; trying again in ${pause / 1000} s: ${clip(fault.words, 300)}`);
    await sleep(scaled(pause));
  }
}

/** Go's reason for a failure, less its progress lines, and what to do if a download caused it. */
export function explainFailure(result: GoResult): string {
  const reason = result.stderr.replace(/^go: downloading .*\n/gm, '').trim();
  const advice = result.advice ?? downloadFault(result)?.advice;
  return (
    clip(reason || `exit status ${String(result.status)}`, 2000) + (advice ? `\n${advice}` : '')
  );
}
