// fix-suggest: posts fixes as review suggestions on a pull request.

import fs from 'node:fs';
import { counter, groupBy, memoize, unique } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { relative } from '../base/files.js';
import { applyChanges, type LineChange, splitLines } from '../base/lines.js';
import type { Verdict } from '../fix/verdict.js';
import type { Finding } from '../fix/run/model.js';
import { hashOf } from '../base/hash.js';
import { isRecord, textOf } from '../base/json.js';
import type { Log } from '../base/log.js';
import { Unavailable } from '../net/unavailable.js';
import { plural } from '../base/words.js';
import { type Api, lacksPermission, withPeriod } from './api.js';
import type { EventChanges } from './changes.js';
import type { DiffOf } from './comparison.js';
import { fence, inline } from './markdown.js';

/** GitHub throttles reviews with more comments. */
const MAX_COMMENTS = 30;
/** GitHub allows 65,536 characters in a comment. */
const MAX_BODY = 60_000;
/** A hidden hash in each comment, by which a later run sees that a suggestion is already posted. */
const MARKER = /<!-- gotoolchain:(\w+) -->/;

interface ReviewComment {
  path: string;
  body: string;
  line: number;
  side: 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

/** Posts one review. A failure gives a notice, and does not change the verdict. */
export async function suggest(
  verdict: Verdict,
  changes: EventChanges,
  context: Context,
): Promise<void> {
  const { api, event } = changes;
  const { log } = context;
  if (verdict.patch.groups.length === 0) return;
  if (!event?.pull) {
    return log.info('fix-suggest: this is not a pull request, so there is no review.');
  }
  try {
    const pull = `pulls/${event.pull.number}`;
    const possible = suggestions(verdict, await changes.onGitHub(), context.repository);
    const earlier = possible.length > 0 ? await api.list(`${pull}/comments`) : [];
    const posted = new Set(earlier.map(markerOf));

    let comments: ReviewComment[] = [];
    for (const parts of possible) {
      const fresh = parts.filter((comment) => !posted.has(markerOf(comment)));
      if (comments.length + fresh.length <= MAX_COMMENTS) comments = comments.concat(fresh);
    }
    let duplicates = 0;
    if (comments.length > 0) {
      // GitHub's diff is that of the latest push. If this run is for an older commit, the line
      // numbers may be wrong.
      const now = await api.get(pull).catch(() => undefined);
      if (isRecord(now) && isRecord(now.head) && now.head.sha !== event.head) {
        return log.info(
          'fix-suggest: the pull request has a newer commit, so the run for that one will review it.',
        );
      }
      const review = await api.post(`${pull}/reviews`, {
        commit_id: event.head,
        event: 'COMMENT',
        // The text gives no count, since some of the comments may be removed as duplicates.
        body: "`go fix` has suggestions. The job's summary has all findings.",
        comments,
      });
      duplicates = await removeDuplicates(api, pull, review, log);
    }
    const outside = verdict.patch.groups.length - possible.length;
    const rest =
      outside > 0 ? `; ${plural(outside, 'fix reaches', 'fixes reach')} outside the diff` : '';
    log.info(
      `fix-suggest: posted ${plural(comments.length - duplicates, 'new suggestion')}${rest}`,
    );
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const message = `fix-suggest: no review was posted: ${withPeriod(error)}${adviceFor(error)}`;
    log.note({ level: 'notice', message });
  }
}

function adviceFor(error: Unavailable): string {
  if (lacksPermission(error)) {
    return ' The token needs "pull-requests: write", which a pull request from a fork does not get.';
  }
  return error.detail.status === 422 ? " The pull request's next run will try again." : '';
}

function markerOf({ body }: ReviewComment | Record<string, unknown>): string | undefined {
  return MARKER.exec(textOf(body))?.[1];
}

/**
 * Jobs of a matrix that run at the same time all find no earlier comment, so they all post. Each
 * job therefore lists the comments again, and deletes those of its own that another review posted
 * first. Returns how many it deleted.
 */
async function removeDuplicates(api: Api, pull: string, review: unknown, log: Log) {
  let removed = 0;
  if (!isRecord(review) || typeof review.id !== 'number') return removed;
  try {
    const all = (await api.list(`${pull}/comments`)).sort((a, b) => Number(a.id) - Number(b.id));
    for (const [, ...later] of groupBy(all, (comment) => markerOf(comment)).values()) {
      for (const { id, pull_request_review_id: owner } of later) {
        if (owner !== review.id) continue;
        await api.delete(`pulls/comments/${Number(id)}`);
        removed++;
      }
    }
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    log.info(`fix-suggest: another job may have posted the same suggestions: ${error.message}`);
  }
  return removed;
}

/** The comments for each fix that lies wholly within the pull request's diff. */
function suggestions(
  { patch, findings }: Verdict,
  diffOf: DiffOf,
  root: string,
): ReviewComment[][] {
  const byKey = new Map(findings.map((finding) => [finding.key, finding]));
  const linesOf = memoize((file: string) => splitLines(fs.readFileSync(file, 'utf8')));
  const ordinalOf = counter();

  const comment = (change: LineChange, heading: string): ReviewComment | undefined => {
    const diff = diffOf(change.file);
    const [first, last] = [change.start + 1, change.end];
    const span =
      typeof diff === 'object' && diff.spans.find((s) => s.first <= first && last <= s.last);
    if (!span) return undefined;

    // The marker leaves out line numbers and CRs, so that neither a later push nor a job with a
    // CRLF checkout repeats the suggestion.
    const path = relative(root, change.file);
    const [removed, added] = [withoutCRs(change.removed), withoutCRs(change.added)];
    const identity = JSON.stringify([path, removed, added]);
    const marker = `<!-- gotoolchain:${hashOf(`${identity}${ordinalOf(identity)}`, 24)} -->`;
    const body = `${marker}\n${heading}\n\n${fence(added.join(''), 'suggestion')}`;
    const range =
      first < last ? ({ start_line: first + span.shift, start_side: 'RIGHT' } as const) : {};
    return body.length > MAX_BODY
      ? undefined
      : { path, body, line: last + span.shift, side: 'RIGHT', ...range };
  };

  return patch.groups.flatMap(({ keys, changes }) => {
    const parts = anchorInsertions(changes, linesOf);
    const heading = headingOf(
      keys.flatMap((key) => byKey.get(key) ?? []),
      parts.length,
    );
    const comments = parts.map((change) => comment(change, heading));
    return comments.length > 0 && comments.every((c) => c !== undefined) ? [comments] : [];
  });
}

function withoutCRs(lines: string[]): string[] {
  return lines.map((line) => line.replace(/\r\n$/, '\n'));
}

function headingOf(findings: Finding[], parts: number): string {
  const lines = unique(findings.map(({ analyzer, message }) => `${analyzer}: ${message}`));
  const together = parts > 1 ? `\n\nThis fix has ${parts} parts: apply them together.` : '';
  return `**go fix** ${lines
    .slice(0, 5)
    .map((line) => inline({ code: line }))
    .join('<br>')}${together}`;
}

/**
 * A suggestion must replace at least one line, so an insertion is widened to include the line above
 * it, or the first line of the file. Changes that then overlap are joined.
 */
function anchorInsertions(
  changes: LineChange[],
  linesOf: (file: string) => string[],
): LineChange[] {
  const parts: LineChange[] = [];
  for (const change of changes) {
    const { file } = change;
    const isInsertion = change.start === change.end;
    let start = isInsertion ? Math.max(0, change.start - 1) : change.start;
    const end = Math.max(change.end, start + 1);
    const inner = [change];
    const previous = parts.at(-1);
    if (previous?.file === file && previous.end > start) {
      parts.pop();
      inner.unshift(previous);
      start = previous.start;
    }
    const removed = linesOf(file).slice(start, end);
    const shifted = inner.map((c) => ({ ...c, start: c.start - start, end: c.end - start }));
    parts.push({ file, start, end, removed, added: applyChanges(removed, shifted) });
  }
  return parts;
}
