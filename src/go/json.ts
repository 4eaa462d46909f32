import { UserError } from '../base/error.js';
import { isRecord } from '../base/json.js';
import { quote } from '../base/words.js';

/** Parses what `go list -json` and `go fix -json` print: indented objects, one after another. */
export function* jsonObjects(text: string): Generator<Record<string, unknown>> {
  // Strings hold no raw newline, so a brace in the first column is always the outermost one.
  const end = /^(?:\{\}|\})/gm;
  const unreadable = (rest: string) =>
    new UserError(`The go command printed JSON that cannot be read: ${quote(rest.trim())}`);
  let start = 0;
  for (; end.test(text); start = end.lastIndex) {
    const piece = text.slice(start, end.lastIndex);
    let value: unknown;
    try {
      value = JSON.parse(piece);
    } catch {
      throw unreadable(piece);
    }
    if (isRecord(value)) yield value;
  }
  if (text.slice(start).trim()) throw unreadable(text.slice(start));
}
