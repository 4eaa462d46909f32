import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseSetting } from '../../../src/select/setting.js';
import { parseSpecInput } from '../../../src/select/spec.js';
import { parseVersionFile } from '../../../src/select/versionfile.js';
import { forAll, resultOrRefusal, soup } from '../../support/property.js';

const brief = ({ kind, toolchain, range }) => toolchain?.name ?? (range ? `range ${range}` : kind);

test.each([
  ...['1.25.3', 'v1.25.3', '=1.25.3', 'go1.25.3'].map((text) => [text, 'go1.25.3']),
  ...['1.25rc1', 'go1.25rc1', '1.25.0-rc.1', '1.25.0-rc1'].map((text) => [text, 'go1.25rc1']),
  ...[
    '1',
    '1.25',
    '1.25.x',
    '1.x',
    '*',
    '^1.24',
    '~1.24.1',
    '>=1.24 <1.26',
    '1.24 || 1.25',
    '1.2.x',
  ].map((text) => [text, `range ${text}`]),
  ['go1.25', 'go1.25.0'],
  ['1.20.0', 'go1.20'],
  ['1.19.0-beta.1', 'go1.19beta1'],
  ['1.25.0-1', 'go1.25.0-1'],
  ['LATEST', 'stable'],
])('go-version %s is %s', (text, meaning) => {
  expect(brief(parseSpecInput(text, 'go-version'))).toBe(meaning);
});

test.each([
  ['1.3', "Quote it: '1.30'"],
  ['go.mod', 'go-version-file'],
  ['1.25.3.1', 'not a Go version'],
  ['1.25,1.26', 'not a Go version'],
  ['../../1.25.0', 'not a Go version'],
])('go-version %s is refused', (text, message) => {
  expect(() => parseSpecInput(text, 'go-version')).toThrow(message);
});

const SAVED = {
  plain: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\uFEFF${text}`),
  'CRLF and a comment': (text) => Buffer.from(`# Go\n\n${text}\n\n`.replaceAll('\n', '\r\n')),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}\r\n`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.each([
  ['.go-version', '1.25.3', 'go1.25.3'],
  ['.go-version', '\tgo1.25.3 # pinned\n1.24.0', 'go1.25.3'],
  ['.go-version', '1.2', 'range 1.2'],
  ['.go-version', '>=1.24 <1.26', 'range >=1.24 <1.26'],
  ['.go-version', 'system', 'system'],
  ['.tool-versions', 'golangci-lint 2.0.0\ngolang\t1.25.3 1.24.0 # two', 'go1.25.3'],
  ['.tool-versions', 'go prefix:1.20', 'range 1.20'],
  ['.tool-versions', 'go latest', 'stable'],
  ['.tool-versions', 'go sub-0.1:latest', 'oldstable'],
  ['mise.toml', '[tools]\nnode = "22"\ngo = "1.25"', 'range 1.25'],
  ['mise.toml', "tools.golang = ['1.25.3', '1.24']", 'go1.25.3'],
  ['.config/mise.toml', '[tools]\n"core:go" = { version = "1.25rc1" }', 'go1.25rc1'],
  ['MISE.TOML', '[tools]\ngo = "1.25.3"', 'go1.25.3'],
  ['.TOOL-VERSIONS', 'golang 1.25.3', 'go1.25.3'],
  ['mise.toml', '[tools.go]\nprefix = "1.20"', 'range 1.20'],
])('%s with %j is %s, however it is saved', (name, text, meaning) => {
  for (const [how, save] of Object.entries(SAVED)) {
    expect([how, brief(parseVersionFile(save(text), name).spec)]).toEqual([how, meaning]);
  }
});

test.each(
  [
    ['.go-version', '# none\n', '.go-version names no Go version'],
    ['.tool-versions', 'nodejs 22', 'names no Go version'],
    ['.tool-versions', 'golang ref:master', 'not a release of Go'],
    ['mise.toml', '[tools]\ngo = 1.20', 'Quote it'],
    ['mise.toml', '[tools]\ngo = "1.25', 'mise.toml:2: '],
    ['mise.toml', `a = ${'['.repeat(100_000)}`, 'mise.toml:1: '],
  ].map(([name, text, message]) => [name, message, text]),
)('%s is refused with %j', (name, message, text) => {
  expect(() => parseVersionFile(Buffer.from(text), name)).toThrow(message);
});

test('any version, version file or setting gives a result or a clear error', () => {
  const pieces = [
    'go',
    'golang',
    '1',
    '25',
    'rc',
    'auto',
    'local',
    '[tools]',
    'prefix:',
    'sub-0.9:',
    ...'..x^>=| -+"\n#{}',
  ];
  const names = fc.constantFrom('.go-version', '.tool-versions', 'mise.toml');
  return forAll(fc.tuple(soup(pieces, 10), names), 500, async ([text, name]) => {
    /** The result, or undefined after an error that names its origin. */
    const attempt = async (origin, parse) => {
      const result = await resultOrRefusal(parse);
      if (!(result instanceof Error)) return result;
      expect(result.message.slice(0, origin.length)).toBe(origin);
      return undefined;
    };
    const spec = await attempt('go-version', () => parseSpecInput(text, 'go-version'));
    const file = await attempt(name, () => parseVersionFile(Buffer.from(text), name));
    for (const each of [spec, file?.spec].filter(Boolean)) {
      expect(brief(each)).toMatch(/^(go\d|range |stable$|oldstable$)/);
    }
    const setting = await attempt('gotoolchain', () => parseSetting(text, 'auto'));
    if (setting) expect(setting.text).toBe(text || 'auto');
  });
});
