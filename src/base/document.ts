// A small document model, so that one layout serves a job summary and a terminal.

/** A piece of a line: plain text, code or a link. Its text is never interpreted as markup. */
export type Span = string | { code: string } | { link: string; text: string };

/** A line of text. */
export type Text = Span | Span[];

/** A part of a document. */
export type Block =
  | { heading: Text; level: 2 | 3 | 4 }
  | { paragraph: Text }
  | { list: Text[] }
  | { columns: string[]; rows: Text[][] }
  | { fenced: string; language: string }
  /**
   * A section that is collapsed in a job summary. A terminal shows the whole section, or only its
   * title if it is `minor`.
   */
  | { details: Text; blocks: Block[]; minor?: boolean };

/** Marks text as code. */
export function code(text: string): Span {
  return { code: text };
}

/** Text that links to a URL. */
export function link(text: string, url: string): Span {
  return { link: url, text };
}

/** Names as code, between commas. */
export function namesAsCode(names: readonly string[]): Span[] {
  return names.flatMap((name, i) => (i > 0 ? [', ', code(name)] : [code(name)]));
}

/** The first few names as code, and how many more there are. */
export function firstNamesAsCode(names: readonly string[], limit: number): Span[] {
  const rest = names.length - limit;
  return [...namesAsCode(names.slice(0, limit)), ...(rest > 0 ? [` and ${rest} more`] : [])];
}

/** Text on one line, for a terminal or a log. A link keeps only its text. */
export function plainText(text: Text): string {
  const spanText = (span: Span) =>
    typeof span === 'string' ? span : 'code' in span ? span.code : span.text;
  return [text].flat().map(spanText).join('').replace(/\s+/g, ' ');
}

/** The first rows of a table, and a last row that says how many more there are. */
export function firstRows(rows: Text[][], limit: number): Text[][] {
  if (rows.length <= limit) return rows;
  return [...rows.slice(0, limit), [`… and ${rows.length - limit} more`]];
}
