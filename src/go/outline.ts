// The comments of a Go file, and the lines that its statements and declarations span. Brackets and
// Go's rule for semicolons are enough to tell, so this needs no grammar.

import { endOf } from './source.js';

/** Lines count from 1, and `endLine` is included. Columns count from 0. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
}

interface Token extends Span {
  text: string;
}

/** Comments with no code and no blank line between them, as in go/ast. */
export interface CommentGroup extends Span {
  comments: string[];
  /** Whether it follows code on its line. */
  trailing: boolean;
  /** The lines of the code before and after it. They are absent at the ends of the file. */
  codeBefore?: number;
  codeAfter?: number;
}

/** The largest piece of syntax that starts with the first token of a line. */
export interface Node extends Span {
  /** An `item` is a statement, declaration, field or list element. */
  kind: 'file' | 'case' | 'item' | 'continuation';
}

export interface Outline {
  groups: CommentGroup[];
  /** By first line. */
  nodes: Map<number, Node>;
}

/** Comments, literals, words, `++` and `--`, and every other character by itself. */
function* tokens(source: string): Generator<Token> {
  const start = /(\/[/*]|["'`])|\d\w*\.?|[\w\u0080-\uffff]+|\+\+|--|[^ \t\r]/g;
  let [line, lineStart] = [1, 0];
  for (let match; (match = start.exec(source));) {
    const [, opener] = match;
    if (opener) start.lastIndex = endOf(source, opener, start.lastIndex);
    const text = source.slice(match.index, start.lastIndex);
    const token = { text: text.trimEnd(), line, column: match.index - lineStart, endLine: line };
    for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0; line++) {
      lineStart = match.index + at + 1;
      if (at < token.text.length) token.endLine++;
    }
    if (token.text) yield token;
  }
}

/** The keywords after which a line end does not end the statement. */
const UNFINISHED =
  /^(?:case|chan|const|default|defer|else|for|func|go|goto|if|import|interface|map|package|range|select|struct|switch|type|var)$/;

/** Whether a statement ends if its line ends with this token. */
function endsStatement(text: string): boolean {
  return /^(?:[\w\u0080-\uffff"'`)\]};]|\+\+|--)/.test(text) && !UNFINISHED.test(text);
}

/** What has started, and not yet ended, directly inside one pair of brackets. */
interface Level {
  /** Nodes that end with the statement, if this turns out to be a block and not a list. */
  statement: Node[];
  /** Nodes that end at the next comma, if it turns out to be a list. */
  element: Node[];
  /** Nodes that follow a comma. In a block they only continue a statement: `return a,⏎b`. */
  afterComma: Node[];
  clause?: Node;
}

const newLevel = (): Level => ({ statement: [], element: [], afterComma: [] });

/** Ends nodes at a line, and empties their list. */
function end(nodes: Node[], line: number): void {
  for (const node of nodes.splice(0)) node.endLine = line;
}

function endStatement(level: Level, line: number): void {
  end(level.element, line);
  end(level.statement, line);
  for (const node of level.afterComma.splice(0)) {
    Object.assign(node, { kind: 'continuation', endLine: node.line });
  }
}

/** Makes the node for a line's first token, given the token before it. */
function startNode({ text, line, column }: Token, before: string, level: Level): Node {
  const node: Node = { kind: 'item', line, column, endLine: line };
  if (text === 'package') return { ...node, kind: 'file', endLine: Infinity };
  if (text === 'case' || text === 'default') return (level.clause = { ...node, kind: 'case' });
  if (before === ',') level.afterComma.push(node);
  else if (/^[([{:]$/.test(before) || endsStatement(before)) level.statement.push(node);
  else return { ...node, kind: 'continuation' };
  level.element.push(node);
  return node;
}

/** Adds a comment to the last group, or starts a group with it. */
function addComment(groups: CommentGroup[], { text, ...span }: Token, code?: Token): void {
  const group = groups.at(-1);
  if (group && !group.codeAfter && span.line <= group.endLine + (group.trailing ? 0 : 1)) {
    group.comments.push(text);
    group.endLine = span.endLine;
  } else {
    const codeBefore = code?.endLine;
    groups.push({ ...span, comments: [text], trailing: span.line === codeBefore, codeBefore });
  }
}

/**
 * Outlines Go source in one pass. A line that only continues an expression, as after `&&` or `.`,
 * is a node of that one line. Text that is not valid Go gives some outline, never an error.
 */
export function outline(source: string): Outline {
  const groups: CommentGroup[] = [];
  const nodes = new Map<number, Node>();
  const outer: Level[] = [];
  let level = newLevel();
  let last: Token | undefined;
  let placed = 0;
  for (const token of tokens(source.replace(/^\uFEFF/, ''))) {
    const { text, line } = token;
    if (/^\/[/*]/.test(text)) {
      addComment(groups, token, last);
      continue;
    }
    for (const group of groups.slice(placed)) group.codeAfter = line;
    placed = groups.length;

    const [before, lastLine] = [last?.text ?? ';', last?.endLine ?? 0];
    const closes = /^[)\]}]$/.test(text);
    if (line > lastLine && endsStatement(before)) endStatement(level, lastLine);
    if (closes || text === ',') end(level.element, lastLine);
    if (level.clause && (closes || text === 'case' || text === 'default')) {
      level.clause.endLine = lastLine;
      level.clause = undefined;
    }
    if (closes) level = outer.pop() ?? newLevel();
    else if (line > lastLine) nodes.set(line, startNode(token, before, level));
    if (/^[([{]$/.test(text)) {
      outer.push(level);
      level = newLevel();
    }
    last = token;
  }
  if (last) endStatement(level, last.endLine);
  return { groups, nodes };
}
