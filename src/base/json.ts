// Reading JSON and TOML values, whose shape nothing guarantees.

/** Each open bracket costs the parser about a hundred bytes. */
const MAX_DEPTH = 100;

/**
 * Memory depends on the number of values more than on the size: the three bytes of `{},` become
 * over a hundred. Go's list of all its releases has less than a tenth of this many.
 */
const MAX_VALUES = 1_000_000;

/** A text is past a limit. It may well be valid JSON. */
export class JsonLimitError extends SyntaxError {}

/** The values counted so far, for texts that are kept together, such as the pages of a list. */
export interface JsonCount {
  values: number;
}

/** The offset after a string's closing quote, which is the first with no backslash of its own. */
function endOfString(text: string, from: number): number {
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

/** `JSON.parse` for text from outside, with limits on nesting and on the number of values. */
export function parseJson(text: string, count: JsonCount = { values: 0 }): unknown {
  const marks = /["[\]{},]/g;
  for (let depth = 0; marks.test(text);) {
    const c = text[marks.lastIndex - 1];
    if (c === '"') marks.lastIndex = endOfString(text, marks.lastIndex);
    else if (c === ']' || c === '}') depth--;
    else {
      if (c !== ',' && ++depth > MAX_DEPTH) {
        throw new JsonLimitError(`it is nested past the limit of ${MAX_DEPTH} levels`);
      }
      if (++count.values > MAX_VALUES) {
        throw new JsonLimitError('it has more values than the limit of 1,000,000');
      }
    }
  }
  return JSON.parse(text);
}

/** Whether a value is an object with keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A field that should be a string. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** A field that should be a list of strings. */
export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(textOf) : [];
}

/** A field that should be a list of objects. */
export function recordsOf(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}
