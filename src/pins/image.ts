// The version in the name of the official golang image, and the images that a Dockerfile names.

/** A version or a range, as written, and where in a file's text it starts. */
export interface Mention {
  version: string;
  offset: number;
  /** Why a person has to choose the new value. */
  obstacle?: 'digest' | 'system' | 'matrix' | 'linter';
}

/** From any registry. The tag is a version, and then perhaps a system. */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)([-@]\S*)?$/;

/** The version in an image's name. Not every Go is built for a given release of a system. */
export function imageVersion(image: string): Mention | undefined {
  const [, lead = '', version, rest = ''] = IMAGE.exec(image) ?? [];
  if (!version) return undefined;
  const system = /^(-alpine)?$/.test(rest) ? undefined : 'system';
  return { version, offset: lead.length, obstacle: rest.includes('@') ? 'digest' : system };
}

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
export function dockerfileVersions(text: string): Mention[] {
  const args = new Map<string, Traced>();
  const mentions: Mention[] = [];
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
