// Reading JSON and TOML values, whose shape nothing guarantees.

/** Each open bracket costs the parser about a hundred bytes. */
const MAX_DEPTH = 100;

/** `JSON.parse` for text from outside, with a limit on nesting. */
export function parseJson(text: string): unknown {
  let [depth, inString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const c = text[at];
    if (c === '"') inString = !inString;
    else if (inString) at += c === '\\' ? 1 : 0;
    else if (c === ']' || c === '}') depth--;
    else if ((c === '[' || c === '{') && ++depth > MAX_DEPTH) {
      throw new SyntaxError(`it is nested past the limit of ${MAX_DEPTH} levels`);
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
