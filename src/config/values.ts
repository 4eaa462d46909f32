// The types of value that an option can have, and how each is parsed from an input's text.

import { UserError } from '../base/error.js';
import { quote } from '../base/words.js';

/** A type of value. */
export interface ValueType<T> {
  /**
   * How the value is written on the command line:
   * - `text`: --tool=./lint
   * - `switch`: --unsafe
   * - `list`: --tags=a,b
   * - `lines`: --exclude=a --exclude=b, since an item may contain a comma or a space
   */
  form: 'text' | 'switch' | 'list' | 'lines';
  /** Empty text gives the default. `option` is the name that an error message should use. */
  parse: (text: string, option: string) => T;
}

/** Any text, after an optional change to its spelling. */
export function text(normalize = (value: string) => value): ValueType<string> {
  return { form: 'text', parse: normalize };
}

/** One of some words, in any case. The first word is the default. */
export function keyword<T extends string>(...choices: [T, ...T[]]): ValueType<T> {
  return {
    form: 'text',
    parse(value, option) {
      const choice = value ? choices.find((c) => c === value.toLowerCase()) : choices[0];
      if (choice) return choice;
      throw new UserError(`${option} is ${quote(value)}. Use one of: ${choices.join(', ')}.`);
    },
  };
}

/** `true` or `false`. */
export function boolean(byDefault = false): ValueType<boolean> {
  const { parse } = keyword('true', 'false');
  return {
    form: 'switch',
    parse: (value, option) => (value ? parse(value, option) === 'true' : byDefault),
  };
}

/** `off`, `warn` or `fail`. `true` means `fail`, and `false` means `off`. */
export function level(): ValueType<'off' | 'warn' | 'fail'> {
  const { parse } = keyword('off', 'warn', 'fail');
  return {
    form: 'text',
    parse: (value, option) =>
      parse(value.replace(/^true$/i, 'fail').replace(/^false$/i, 'off'), option),
  };
}

/** An input is only text, but people write YAML lists in it, with "- " before each item. */
export function withoutDashes(value: string): string {
  return value.replace(/^[ \t]*- +/gm, '');
}

/** Items between spaces, commas or line breaks. */
export function list(normalize = withoutDashes): ValueType<string[]> {
  return { form: 'list', parse: (value) => split(normalize(value), /[\s,]/) };
}

/** One item on each line. */
export function lines(): ValueType<string[]> {
  return { form: 'lines', parse: (value) => split(withoutDashes(value), /[\r\n]/) };
}

function split(value: string, separator: RegExp): string[] {
  return value
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}
