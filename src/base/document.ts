// A small document model, so that one layout serves a job summary and a terminal.

/** A run of text. Nothing in it is ever markup. */
export type Span = string | { code: string };

/** A line of text. */
export type Text = Span | Span[];

/** A part of a document. */
export type Block =
  | { heading: Text; level: 2 | 3 | 4 }
  | { paragraph: Text }
  | { list: Text[] }
  | { columns: string[]; rows: Text[][] }
  | { fenced: string; language: string }
  /** Collapsed, where that is possible. */
  | { details: Text; blocks: Block[] };

/** Marks text as code. */
export function code(text: string): Span {
  return { code: text };
}

/** Names as code, between commas. */
export function codes(names: readonly string[]): Span[] {
  return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}

/** The first rows of a table, and a last row that says how many more there are. */
export function firstRows(rows: Text[][], limit: number): Text[][] {
  if (rows.length <= limit) return rows;
  return [...rows.slice(0, limit), [`… and ${rows.length - limit} more`]];
}
