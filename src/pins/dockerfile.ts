// The golang images that a Dockerfile names.

import { imageVersion } from './image.js';
import type { Occurrence } from './pin.js';

/** Text, and where in the file each of its characters is written. */
interface TracedText {
  text: string;
  offsets: number[];
}

/**
 * The longest image name that we expand. ARGs that refer to each other could grow without bound.
 */
const MAX_NAME = 1000;

/** Puts the values of ARGs in place of $NAME, ${NAME} and ${NAME:-default}, and drops quotes. */
function expand(word: string, start: number, args: Map<string, TracedText>): TracedText {
  const literal = (text: string, at: number) => ({
    text,
    offsets: Array.from({ length: text.length }, (_, i) => start + at + i),
  });
  const tokens = word.slice(0, MAX_NAME).matchAll(/\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}|[^"']/g);
  const parts = Array.from(tokens, ({ 0: all, 1: bare, 2: braced, 3: fallback, index }) => {
    const value = args.get(bare ?? braced ?? '');
    if (value?.text) return value;
    if (fallback === undefined) return value ?? literal(all, index);
    return literal(fallback, index + all.length - fallback.length - 1);
  });
  const text = parts.map((part) => part.text).join('');
  if (text.length > MAX_NAME) return literal('$', 0);
  return { text, offsets: parts.flatMap(({ offsets }) => offsets) };
}

/** An instruction with its continuation lines, between which there may be comments. */
const INSTRUCTION = /^[ \t]*([a-z]+)[ \t]((?:.*\\[ \t]*\n(?:[ \t]*(?:#.*)?\n)*)*.*)/gim;

/** Yields each instruction, and the offset of its arguments. It skips here-documents. */
function* instructionsOf(text: string) {
  const next = new RegExp(INSTRUCTION);
  for (let match; (match = next.exec(text));) {
    const [, verb = '', rest = ''] = match;
    yield { verb: verb.toUpperCase(), rest, start: next.lastIndex - rest.length };
    for (const [, word = ''] of rest.matchAll(/(?:^|\s)\d?<<-?["']?([a-z_]\w*)/gi)) {
      const end = new RegExp(`^\\t*${word}$`, 'gm');
      end.lastIndex = next.lastIndex;
      next.lastIndex = end.test(text) ? end.lastIndex : text.length;
    }
  }
}

/** The versions of the golang images in FROM and COPY --from, each where it is written. */
export function dockerfileVersions(text: string): Occurrence[] {
  const args = new Map<string, TracedText>();
  const images: TracedText[] = [];
  let inStage = false;
  for (const { verb, rest, start } of instructionsOf(text)) {
    inStage ||= verb === 'FROM';
    for (const word of rest.replace(/\s#.*/, '').matchAll(/(?:(--\w+|\w+)=)?([^\s\\]*)/g)) {
      const [whole, key = '', value = ''] = word;
      const read = () => expand(value, start + word.index + whole.length - value.length, args);
      // Only an ARG above the first FROM counts for a FROM.
      if (verb === 'ARG' && key && !inStage) args.set(key, read());
      if (verb === 'FROM' ? !key : verb === 'COPY' && key === '--from') images.push(read());
    }
  }

  const inOtherImages = new Set(
    images.flatMap((one) => (imageVersion(one.text) ? [] : one.offsets)),
  );
  return images.flatMap((image): Occurrence[] => {
    const found = imageVersion(image.text);
    const offset = found && image.offsets[found.offset];
    // A version that is put together, as in 1.${MINOR}, has no single place to rewrite.
    if (!offset || !text.startsWith(found.version, offset)) return [];
    const variable = /(\w+)=["']?$/.exec(text.slice(Math.max(0, offset - 100), offset))?.[1];
    const obstacle = found.obstacle ?? (inOtherImages.has(offset) ? 'reused' : undefined);
    return [{ ...found, offset, variable, obstacle }];
  });
}
