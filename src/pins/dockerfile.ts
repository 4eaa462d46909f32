// The golang images that a Dockerfile names.

import { imageVersion } from './image.js';
import type { Occurrence } from './pin.js';

/** Text, and where in the file each of its characters is written. */
interface Traced {
  text: string;
  offsets: number[];
}

/** No image has a longer name. ARGs that refer to each other could otherwise grow without bound. */
const MAX_NAME = 1000;

/** Puts the values of ARGs in place of $NAME, ${NAME} and ${NAME:-default}, and drops quotes. */
function expand(word: string, start: number, args: Map<string, Traced>): Traced {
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

const INSTRUCTION = /^[ \t]*(ARG|FROM|COPY)[ \t]((?:.*\\\n)*.*)/gim;

/** The versions of the golang images in FROM and COPY --from, each where it is written. */
export function dockerfileVersions(text: string): Occurrence[] {
  const args = new Map<string, Traced>();
  const mentions: Occurrence[] = [];
  let inStage = false;
  for (const { 0: all, 1: name = '', 2: rest = '', index } of text.matchAll(INSTRUCTION)) {
    const verb = name.toUpperCase();
    inStage ||= verb === 'FROM';
    for (const word of rest.replace(/\s#.*/, '').matchAll(/(?:(--\w+|\w+)=)?([^\s\\]*)/g)) {
      const [whole, key = '', value = ''] = word;
      const start = index + all.length - rest.length + word.index + whole.length - value.length;
      // Only an ARG above the first FROM counts for a FROM.
      if (verb === 'ARG' && key && !inStage) args.set(key, expand(value, start, args));
      if (verb === 'ARG' || key !== (verb === 'COPY' ? '--from' : '')) continue;
      const image = expand(value, start, args);
      const found = imageVersion(image.text);
      const offset = found && image.offsets[found.offset];
      // A version that is put together, as in 1.${MINOR}, is written nowhere.
      if (offset && text.startsWith(found.version, offset)) mentions.push({ ...found, offset });
    }
  }
  return mentions;
}
