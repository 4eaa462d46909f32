// Parsing YAML. The library is large, so only code that is loaded with import() may use this.

import { Lexer, parseDocument, Parser } from 'yaml';
import { UserError } from './error.js';

const MAX_DEPTH = 100;

/**
 * Parses YAML text. `name` is what messages call the file. Deep nesting is refused before parsing:
 * the library would overflow the stack, and V8 aborts the process if the stack overflows while it
 * is compiling a regular expression.
 */
export function parseYaml(
  text: string,
  { name, file }: { name: string; file?: string },
  options: Parameters<typeof parseDocument>[1],
) {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length <= MAX_DEPTH) continue;
    const line = text.slice(0, parser.offset).split('\n').length;
    throw new UserError(
      `${name}:${line}: this is nested over ${MAX_DEPTH} levels deep. Flatten it.`,
      { file, line },
    );
  }
  return parseDocument(text, options);
}
