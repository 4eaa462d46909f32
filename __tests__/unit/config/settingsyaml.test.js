import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { parseSettings } from '../../../src/config/settingsyaml.js';
import { SETTINGS } from '../../../src/config/table.js';
import { read } from '../../support/docs.js';

const ROOT = path.resolve('/repo');
const settings = (text) => parseSettings(Buffer.from(text), ROOT, 'f.yml');

const GOOD = [
  ['', {}],
  ['# Nothing yet.\n---\n', {}],
  ['fix-tags: a, b c', { tags: ['a', 'b', 'c'] }],
  ['fix-tags: [a, 386]', { tags: ['a', '386'] }],
  ['fix-analyzers:\n  - -omitzero\n  - -Any', { analyzers: ['-omitzero', '-any'] }],
  ['fix-analyzers: -omitzero', { analyzers: ['-omitzero'] }],
  ['fix-exclude: |\n  *_gen.go\n  a b', { exclude: ['*_gen.go', 'a b'] }],
  ["fix-exclude: ['*.{a,b}.go']", { exclude: ['*.{a,b}.go'] }],
  ['fix-go-version: 1.30', { goVersion: '1.30' }],
  ["    fix-only-new: 'TRUE'\n    fix-unsafe: true", { onlyNew: true, unsafe: true }],
  ['fix-baseline: ~\nfix-unsafe:\nfix-tags: []', { baseline: '', unsafe: false, tags: [] }],
  ['{"fix-packages": ["./a/..."]}', { packages: ['./a/...'] }],
];

/** What a schema can tell too. */
const WRONG = [
  ['\nfix-tag: a', '2: "fix-tag" is not a setting. Did you mean fix-tags?'],
  ['only_new: true', '1: "only_new" is not a setting. Did you mean fix-only-new?'],
  ['constructor: a', '1: "constructor" is not a setting. Use one of: fix-packages,'],
  ['fix-check: off', '1: fix-check cannot be set in this file. Set it in the workflow.'],
  ['fix-tool: ./x', '1: fix-tool cannot be set in this file.'],
  ['fix-write: true', '1: fix-write cannot be set in this file.'],
  ['go-download-base-url: x', '1: go-download-base-url cannot be set in this file.'],
  ['fix-tags: a\nfix-unsafe: yes', '2: fix-unsafe is "yes". Use one of: true, false.'],
  ['fix-only-new: 1', '1: fix-only-new is "1".'],
  ['fix-baseline: [a]', '1: fix-baseline takes one value.'],
  ['fix-tags:\n  - a\n  - b: c', '3: fix-tags takes a plain list.'],
  ['fix-targets: ${{ matrix.target }}', '1: fix-targets has an expression.'],
  ['- fix-tags', '1: write each setting as a name and a value'],
];

const BOMB = Array.from({ length: 30 }, (_, i) => `- &a${i + 1} [${`*a${i},`.repeat(9)}]`);
const MALFORMED = [
  ['fix-tags: a\nfix-tags: b', '2: fix-tags is set twice.'],
  ['fix-exclude: *_gen.go', "1: fix-exclude takes no alias. If the * is a glob's, add quotes."],
  ['fix-tags:\n\t- a', '2: this is not valid YAML: Tabs are not allowed'],
  ['fix-tags: a\nfix-unsafe:\u00a0true', '2: this line has a no-break space.'],
  ['fix-tags: !integration', '1: this is not valid YAML: Unresolved tag'],
  ['fix-tags: a\n---\nfix-tags: b', '2: a second document starts here.'],
  [`fix-tags:\n- &a0 x\n${BOMB.join('\n')}`, '3: fix-tags takes a plain list.'],
  [`fix-tags: ${'['.repeat(20_000)}`, '1: this is nested over 100 levels deep'],
  [`fix-tags:\n${'- '.repeat(20_000)}a`, '2: this is nested over 100 levels deep'],
];

test.each(GOOD)('%j is read', (text, values) => {
  expect(settings(text).values).toMatchObject(values);
});

test.each([...WRONG, ...MALFORMED].map(([text, message]) => [message, text]))(
  'the error at line %s',
  (message, text) => {
    const place = { file: path.join(ROOT, 'f.yml'), line: parseInt(message) };
    expect(() => settings(text)).toThrow(
      expect.objectContaining({ message: expect.stringContaining(`f.yml:${message}`), place }),
    );
  },
);

test('a huge file is not parsed', () => {
  expect(() => settings(`#${' '.repeat(64 << 10)}`)).toThrow('larger than the limit of 64 KiB');
});

test.each([
  ['a byte order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('%s changes nothing', (_, save) => {
  const text = 'fix-exclude: |\n  é.go\n  b\nfix-unsafe: true\n';
  expect(settings(save(text))).toEqual(settings(text));
});

describe('the schema', () => {
  const schema = JSON.parse(read('gotoolchain.schema.json'));
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

  test('takes and refuses the same files', () => {
    const values = ['a', 'true', '"False"', '1.5', '~', '[a]', '[[a]]', '{a: b}', '${{ a }}'];
    const every = SETTINGS.flatMap(({ input: name }) => values.map((v) => `${name}: ${v}`));
    const parses = (text) => {
      try {
        return Boolean(settings(text));
      } catch {
        return false;
      }
    };
    const texts = [...every, ...[...GOOD, ...WRONG].map(([text]) => text)];
    expect(texts.filter((text) => isValid(parse(text)) !== parses(text))).toEqual([]);
  });
});
