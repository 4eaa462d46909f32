// Applies fixes to the checkout, for `--write` and fix-write. The work is done in passes. A pass
// writes one patch and runs the gate again, since one fix can make another possible.

import { byText } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import { applyChanges } from '../base/lines.js';
import { type Overwrite, overwriteAll } from '../base/overwrite.js';
import { plural, shortList } from '../base/words.js';
import { optionName } from '../config/names.js';
import { requireTracked } from '../git/commit.js';
import { runGate } from './check.js';
import type { Committer } from './commit.js';
import { byAnalyzer } from './output/describe.js';
import { mergeFixes } from './patch/edits.js';
import type { Fix } from './patch/patch.js';
import { patchTo } from './patch/rewrite.js';
import type { GateConfig } from './plan/config.js';
import type { Problem } from './plan/problem.js';
import type { SourceFile } from './run/sources.js';
import { distinctNotes, type Verdict } from './verdict.js';

const MAX_PASSES = 100;

/** The result of `writeFixes`. The action reports `found`, and the command reports `remaining`. */
export interface WriteResult {
  /** What was found and changed: the patch has the changes of all passes. */
  found: Verdict;
  /** What is left in the checkout now. */
  remaining: Verdict;
  /** The fixes of all passes. A fix's line numbers refer to the file as it was before its pass. */
  applied: Fix[];
}

/**
 * Applies the fixes of `first`, and then those of each new verdict until there are none. With
 * `commit`, it applies and commits the fixes of one analyzer at a time.
 */
export async function writeFixes(
  config: GateConfig,
  first: Verdict,
  commit?: Committer,
): Promise<WriteResult> {
  const { context } = config;
  const { log, workspace } = context;
  const changed = new Map<string, { original: SourceFile; text: string }>();
  // A hash of what each pass wrote. If a hash repeats, the fixes are undoing each other.
  const states = new Set<string>();
  const applied: Fix[] = [];
  let { findings } = first;
  let notes = first.patch.notes;
  let last = first;

  /** Applies the last verdict's patch whole, or throws a `UserError` and leaves the files alone. */
  async function applyPass(only?: string): Promise<Overwrite[]> {
    const { patch, sources, whyNoWrite } = last;
    if (whyNoWrite) throw new UserError(whyNoWrite);
    const writes = patch.files.map(({ file, lines, changes }) => ({
      file,
      from: sources(file).bytes,
      to: Buffer.from(applyChanges(lines, changes).join('')),
    }));
    const files = writes.map(({ file }) => file);
    const names = shortList(files.map((file) => relative(workspace, file)));
    const state = hashOf(writes.flatMap(({ file, to }) => [file, to]));
    if (states.has(state) || states.size >= MAX_PASSES) {
      const off = optionName(context, 'fix-analyzers', '-NAME');
      throw new UserError(`the fixes to ${names} never settle. Turn one off with \`${off}\`.`);
    }
    states.add(state);
    if (commit) await requireTracked(context, files);

    overwriteAll(writes, workspace);
    const next = await runGate(config, { only }).catch((error: unknown) => {
      undo(writes, names, workspace);
      throw error;
    });
    // The type check covers only the patched packages. If a fix breaks an importer that the gate
    // checks too, that shows here as one more problem.
    if (next.problems.length > last.problems.length) {
      undo(writes, names, workspace);
      const known = new Set(last.problems.map(({ message }) => message));
      const cause = next.problems.find(({ message }) => !known.has(message))?.message ?? '';
      throw new UserError(
        `the check fails after the fixes to ${names}, so they are undone:\n${cause}`,
      );
    }

    log.info(`Pass ${states.size}: changed ${plural(writes.length, 'file')}`);
    for (const { file, to } of writes) {
      const original = changed.get(file)?.original ?? sources(file);
      changed.set(file, { original, text: to.toString() });
    }
    // Add the findings that this pass exposed, but only those in files that no pass has changed. In
    // a changed file, their line numbers would not match the combined patch, which starts from the
    // original text.
    const known = new Set(findings.map(({ key }) => key));
    findings = findings.concat(
      next.patch.fixes.filter((f) => !changed.has(f.file) && !known.has(f.key)),
    );
    const { skipped } = mergeFixes(patch.fixes);
    for (const fix of patch.fixes) if (!skipped.has(fix)) applied.push(fix);
    notes = notes.concat(patch.notes);
    last = next;
    return writes;
  }

  /**
   * Applies one analyzer's fixes until it has no more. If a pass fails, the earlier passes are
   * still committed.
   */
  async function applyAndCommit(analyzer: string, committer: Committer): Promise<void> {
    const before = applied.length;
    const written = new Map<string, Buffer>();
    last = await runGate(config, { only: analyzer });
    try {
      while (last.patch.files.length > 0) {
        for (const { file, to } of await applyPass(analyzer)) written.set(file, to);
      }
    } finally {
      if (written.size > 0) {
        await committer(analyzer, applied.slice(before), written).catch((error: unknown) =>
          throwPartialWrite(error, { step: 'commit' }),
        );
      }
    }
  }

  let failure: Problem | undefined;
  try {
    while (!commit && last.patch.files.length > 0) await applyPass();
    // One analyzer's fixes can give new work to an analyzer that has had its turn. So go through
    // the analyzers again, until a round applies nothing.
    for (let done = -1; commit && last.patch.files.length > 0 && applied.length > done;) {
      done = applied.length;
      for (const [analyzer] of byAnalyzer(last.patch.fixes)) await applyAndCommit(analyzer, commit);
      last = await runGate(config);
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const nothing = `Nothing ${changed.size > 0 ? 'more ' : ''}is written, since `;
    failure =
      error instanceof PartialWriteError
        ? { message: error.message, targets: [], step: error.step }
        : { message: nothing + error.message, targets: [], step: 'apply' };
  }

  const problems = last.problems.concat(failure ?? []);
  // Keep the notes of every pass. A note may be about fixes that are now written, for example that
  // the Go team's current analyzers could not check them.
  const withProblems = (verdict: Verdict): Verdict => ({
    ...verdict,
    ...(problems.length > 0 && { problems, result: 'error' }),
    notes: distinctNotes(verdict.notes.concat(notes)),
  });
  const found = changed.size > 0 ? { ...combinePasses(first, last, changed), findings } : first;
  return { found: withProblems(found), remaining: withProblems(last), applied };
}

/** A failure after which some fixes stay written. Its message says which. */
class PartialWriteError extends UserError {
  constructor(
    message: string,
    readonly step: Problem['step'],
  ) {
    super(message);
  }
}

function throwPartialWrite(
  error: unknown,
  { lead = '', step }: { lead?: string; step?: 'commit' },
): never {
  throw error instanceof UserError ? new PartialWriteError(lead + error.message, step) : error;
}

/** Restores the files of a pass, unless that would overwrite what someone has saved since. */
function undo(writes: Overwrite[], names: string, workspace: string): void {
  try {
    overwriteAll(
      writes.map(({ file, from, to }) => ({ file, from: to, to: from })),
      workspace,
    );
  } catch (error) {
    throwPartialWrite(error, {
      lead: `The fixes to ${names} are written, but could not be checked again: `,
    });
  }
}

/** The first verdict, with one patch that leads from the original files to their final text. */
function combinePasses(
  first: Verdict,
  last: Verdict,
  changed: Map<string, { original: SourceFile; text: string }>,
): Verdict {
  const files = Array.from(changed, ([file, { original, text }]) =>
    patchTo(file, original.lines, text),
  )
    .filter(({ changes }) => changes.length > 0)
    .sort((a, b) => byText(a.file, b.file));
  // A fix that was withheld because it clashed with another may have compiled in a later pass. List
  // only the fixes that the last pass still withholds.
  const withheld = first.patch.withheld.filter(({ finding: { file, message } }) =>
    last.patch.withheld.some(({ finding }) => finding.file === file && finding.message === message),
  );
  return {
    ...first,
    patch: { ...first.patch, files, withheld },
    sources: (file) => changed.get(file)?.original ?? last.sources(file),
    written: true,
  };
}
