// A shortcut for bisect.ts: guessing from the line of an error which fix caused it. A fix nearly
// always breaks only the declaration that it is in, so one trial tests a guess for every declaration.

import { groupBy, unique } from '../../base/collections.js';
import type { Finding } from '../run/model.js';
import type { CodeError } from './trial.js';

/** Names the top-level declaration that a line is in. */
export type DeclOf = (file: string, line: number) => string;

/** After this many wrong guesses, halving the suspects is quicker. */
const MAX_GUESSES = 3;

/**
 * In each declaration that has errors, leaves out the fix that is nearest to the first error. If
 * errors go away in that declaration, the fix caused them. Returns each guilty fix with its errors,
 * or an empty map if no guess is right.
 */
export async function blame(
  suspects: Finding[],
  errorsWith: (fixes: Finding[]) => Promise<CodeError[]>,
  declOf: DeclOf,
): Promise<Map<Finding, string>> {
  const placesWith = async (fixes: Finding[]) =>
    groupBy(
      (await errorsWith(fixes)).flatMap(({ places }) => places),
      (at) => declOf(at.file, at.line),
    );
  const inDecl = groupBy(suspects, ({ file, line }) => declOf(file, line));
  const failing = Array.from(await placesWith(suspects), ([decl, places]) => {
    const distance = ({ line, endLine }: Finding) =>
      Math.max(line - places[0].line, places[0].line - endLine, 0);
    const nearest = inDecl.get(decl)?.toSorted((a, b) => distance(a) - distance(b)) ?? [];
    return { decl, texts: unique(places.map(({ text }) => text)), nearest };
  });

  const blamed = new Map<Finding, string>();
  for (let turn = 0; turn < MAX_GUESSES && blamed.size === 0; turn++) {
    const guesses = new Set(failing.map(({ nearest }) => nearest[turn]));
    const left = await placesWith(suspects.filter((one) => !guesses.has(one)));
    for (const { decl, texts, nearest } of failing) {
      const still = new Set(left.get(decl)?.map(({ text }) => text));
      const guess = nearest[turn];
      if (!guess || still.size >= texts.length) continue;
      blamed.set(guess, texts.filter((text) => !still.has(text)).join('\n'));
    }
  }
  return blamed;
}
