// Parsing the settings file. The YAML library is large, so load this with import().

import path from 'node:path';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import { messageOf, UserError } from '../base/error.js';
import { decode } from '../base/files.js';
import { clip, didYouMean, quote } from '../base/words.js';
import { parseYaml } from '../base/yaml.js';
import { parseOptions, type SettingsFile } from './options.js';
import { ROWS, type Row, type Setting, SETTINGS } from './table.js';

const MAX_BYTES = 64 << 10;

/** Reports a fault at a node, or at an offset in the text. */
type Fail = (at: unknown, message: string) => never;

/** Parses and checks the file called `name` in `repository`. */
export function parseSettings(bytes: Buffer, repository: string, name: string): SettingsFile {
  if (bytes.length > MAX_BYTES) {
    throw new UserError(`${name} is larger than the limit of 64 KiB. Is it the right file?`);
  }
  const file = path.join(repository, name);
  const lineCounter = new LineCounter();
  const lineOf = (at: unknown) =>
    lineCounter.linePos(isNode(at) ? (at.range?.[0] ?? 0) : Number(at)).line;
  const fail: Fail = (at, message) => {
    throw new UserError(`${name}:${lineOf(at)}: ${message}`, { file, line: lineOf(at) });
  };

  const options = { lineCounter, prettyErrors: false, uniqueKeys: false };
  const source = decode(bytes);
  const { contents, errors, warnings } = parseYaml(source, { name, file }, options);
  const pasted = source.search(/^[\w :-]*\u00a0/m);
  if (pasted >= 0) fail(pasted, 'this line has a no-break space. Retype it with plain spaces.');
  for (const { code, message, pos } of [...errors, ...warnings]) {
    if (code === 'MULTIPLE_DOCS') fail(pos[0], 'a second document starts here. Keep one.');
    fail(pos[0], `this is not valid YAML: ${clip(message, 200)}. Check the indents and quotes.`);
  }
  if (!isMap(contents) && !isEmpty(contents)) {
    fail(contents, 'write each setting as a name and a value, such as "fix-targets: auto".');
  }

  const texts = new Map<string, string>();
  const lines = new Map<Setting, number>();
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    const row = rowOf(key, fail);
    const setting = row.input;
    if (texts.has(setting)) fail(key, `${setting} is set twice. Keep one.`);
    const text = textOf(row, value, fail);
    try {
      parseOptions((input) => (input === setting ? text : ''));
    } catch (error) {
      fail(key, messageOf(error));
    }
    texts.set(setting, text);
    if (text.trim()) lines.set(setting, lineOf(key));
  }
  return { path: file, name, values: parseOptions((input) => texts.get(input)).fix, lines };
}

function isEmpty(node: unknown): boolean {
  return node === null || (isScalar(node) && node.value === null);
}

/** The table's row for a key of the file. */
function rowOf(key: unknown, fail: Fail) {
  const name = isScalar(key) ? String(key.value) : '';
  const row = SETTINGS.find(({ input }) => input === name);
  if (row) return row;
  if (ROWS.some(({ input }) => input === name)) {
    fail(key, `${name} cannot be set in this file. Set it in the workflow.`);
  }
  const names = SETTINGS.map(({ input }) => input);
  const guess = name.toLowerCase().replace(/^(fix[-_]?|--)?/, 'fix-');
  const hint = didYouMean(clip(guess, 80), names) || ` Use one of: ${names.join(', ')}.`;
  return fail(key, `${quote(name)} is not a setting.${hint}`);
}

/** A YAML value as the text of an input. Aliases are refused, since they can expand without limit. */
function textOf({ input: setting, type }: Row, value: unknown, fail: Fail): string {
  const isList = type.form === 'list' || type.form === 'lines';
  const items = isList && isSeq(value) ? value.items : [value];
  const texts = items.map((item) => {
    if (isEmpty(item)) return '';
    if (isAlias(item)) fail(item, `${setting} takes no alias. If the * is a glob's, add quotes.`);
    if (!isScalar(item)) fail(item, `${setting} takes ${isList ? 'a plain list' : 'one value'}.`);
    // Take the text as it is written: YAML would read the version 1.30 as the number 1.3.
    const text = item.source ?? '';
    if (text.includes('${{')) fail(item, `${setting} has an expression. Set it in the workflow.`);
    return text;
  });
  return texts.join('\n');
}
