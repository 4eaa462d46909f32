// Applying fixes to the checkout.

import fs from 'node:fs';
import { byText } from '../../base/collections.js';
import { isFile, relative, writeAtomically } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { applyChanges } from '../../base/lines.js';
import { plural, shortList } from '../../base/words.js';
import { runGate } from '../check.js';
import { patchTo } from '../judge/rewrite.js';
import type { Verdict } from '../judge/verdict.js';
import type { GateConfig } from '../plan/config.js';
import type { Problem } from '../plan/problem.js';
import type { SourceFile } from '../run/sources.js';

const MAX_PASSES = 50;

/** Two views of a write. */
export interface Written {
  /** What was found and changed: the patch has the changes of all passes. */
  found: Verdict;
  /** What is left in the checkout now. */
  remaining: Verdict;
}

/** Applies the fixes of a verdict, and then again until there are none, since one can expose another. */
export async function writeFixes(config: GateConfig, first: Verdict): Promise<Written> {
  const { log, workspace } = config.context;
  const originals = new Map<string, SourceFile>();
  const states = new Set<string>();
  let [last, findings] = [first, first.findings];
  const names = () => shortList(last.patches.map(({ file }) => relative(workspace, file)));

  /** Returns why it could not apply the last verdict's patch. */
  async function applyPass(pass: number): Promise<string | undefined> {
    const { patches, sources, doubt } = last;
    if (doubt) return `${pass === 1 ? 'Nothing' : 'Nothing more'} is written, since ${doubt}`;
    const texts = patches.map(({ lines, changes }) => applyChanges(lines, changes).join(''));
    const state = hashOf([...patches.map(({ file }) => file), ...texts]);
    if (states.has(state) || pass > MAX_PASSES) {
      return `The fixes to ${names()} never settle. Turn one off with \`fix-analyzers: -NAME\`.`;
    }
    states.add(state);
    const edited = patches.find(
      ({ file }) => !isFile(file) || !fs.readFileSync(file).equals(sources(file).bytes),
    );
    if (edited) {
      return `${relative(workspace, edited.file)} changed while it was being checked. Run again.`;
    }

    for (const [i, { file }] of patches.entries()) writeAtomically(file, texts[i] ?? '');
    const next = await runGate(config);
    // The compile check covers the patched packages. This catches a change that breaks an importer.
    if (next.problems.length > last.problems.length) {
      for (const { file } of patches) writeAtomically(file, sources(file).text);
      const cause = next.problems.find(
        (one) => !last.problems.some((old) => old.message === one.message),
      );
      return `The fixes to ${names()} break other code, so they are undone:\n${cause?.message ?? ''}`;
    }
    log.info(`Pass ${pass}: changed ${plural(patches.length, 'file')}`);
    for (const { file } of patches) if (!originals.has(file)) originals.set(file, sources(file));
    // Findings in a file that has changed have lines that the patch does not know.
    const known = new Set(findings.map(({ key }) => key));
    findings = findings.concat(
      next.findings.filter((f) => !originals.has(f.file) && !known.has(f.key)),
    );
    last = next;
    return undefined;
  }

  let failure;
  for (let pass = 1; last.patches.length > 0 && !failure; pass++) failure = await applyPass(pass);
  if (originals.size > 0) {
    log.info(
      `Changed ${plural(originals.size, 'file')}. Run the tests: a fix can change behavior.`,
    );
  }

  const problems: Problem[] = failure
    ? [...last.problems, { message: failure, targets: [] }]
    : last.problems;
  const withProblems = (verdict: Verdict): Verdict =>
    problems.length > 0 ? { ...verdict, problems, result: 'error' } : verdict;
  const patches = [...originals]
    .map(([file, { lines }]) => patchTo(file, lines, fs.readFileSync(file, 'utf8')))
    .filter(({ changes }) => changes.length > 0)
    .sort((a, b) => byText(a.file, b.file));
  const sources = (file: string) => originals.get(file) ?? last.sources(file);
  // A fix that clashed with another may have compiled in a later pass.
  const withheld = first.withheld.filter(({ finding: { file, message } }) =>
    last.withheld.some(({ finding }) => finding.file === file && finding.message === message),
  );
  const found =
    originals.size > 0 ? { ...first, findings, withheld, patches, sources, written: true } : first;
  return { found: withProblems(found), remaining: withProblems(last) };
}
