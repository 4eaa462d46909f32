// The syntax that go.mod and go.work share: lines of tokens, some of them factored into blocks.

import { quote } from '../base/words.js';

/** One directive. A line within a block takes the block's verb. */
export interface Directive {
  verb: string;
  /** Tokens as written, quotes included. */
  args: string[];
  line: number;
  inBlock: boolean;
}

/** Reports a fault at a line and does not return. */
export type Fail = (line: number, message: string) => never;

const TOKEN =
  /[ \t\r]+|\/\/.*|[()[\]{},]|"(?:[^"\\]|\\.)*"|`[^`]*`|(?!["`])(?:(?!\/[/*])[^\p{C}\p{Z}()[\]{},])+/suy;

/** Longer lines are refused, which also limits the memory that `TOKEN` needs for backtracking. */
const MAX_LINE = 64 << 10;

function tokenize(text: string, line: number, fail: Fail): string[] {
  if (text.length > MAX_LINE) fail(line, 'the line is longer than the limit of 64 KiB.');
  const tokens = [];
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[0] ?? fail(line, unexpected(text.slice(at)));
    if (token.startsWith('//')) break;
    if (token.trim()) tokens.push(token);
  }
  return tokens;
}

function unexpected(rest: string): string {
  if (rest.startsWith('/*')) return 'module files have no /* */ comments. Use // instead.';
  if (/^["`]/.test(rest)) return `the string ${quote(rest)} is not closed. Add the closing quote.`;
  const code = (rest.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `the go command refuses the invisible character U+${code}. Retype the line without it.`;
}

/** Splits a module file into its directives. */
export function parseDirectives(text: string, fail: Fail): Directive[] {
  const directives: Directive[] = [];
  let block: { verb: string; line: number } | undefined;
  for (const [index, source] of text.split('\n').entries()) {
    const line = index + 1;
    const [first, ...rest] = tokenize(source, line, fail);
    if (first === undefined) continue;
    if (block && first === ')') {
      if (rest.length > 0) fail(line, 'nothing may follow ")". Start a new line.');
      block = undefined;
    } else if (block) {
      directives.push({ verb: block.verb, args: [first, ...rest], line, inBlock: true });
    } else if (rest.at(-1) === '(') {
      block = { verb: first, line };
    } else if (rest.at(-2) !== '(' || rest.at(-1) !== ')') {
      directives.push({ verb: first, args: rest, line, inBlock: false });
    }
  }
  if (block) fail(block.line, 'this block is never closed. Add ")" on a line of its own.');
  return directives;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The value of a token that may be a Go string literal. */
export function unquote(token: string): string {
  if (!token.startsWith('"')) return token;
  return token
    .slice(1, -1)
    .replace(
      /\\(?:u([\da-f]{4})|x([0-7][\da-f])|(.))/gi,
      (_, u?: string, x?: string, c?: string) =>
        c === undefined ? String.fromCharCode(parseInt(u ?? x ?? '', 16)) : (ESCAPES[c] ?? c),
    );
}
