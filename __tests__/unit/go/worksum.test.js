import path from 'node:path';
import { expect, test } from '@jest/globals';
import { withAbsolutePaths } from '../../../src/go/worksum.js';

const dir = path.resolve('/my work');
const at = (name) => JSON.stringify(path.resolve(dir, name));

test.each([
  ['go 1.26.0\n\nuse . // here\r\n', `go 1.26.0\n\nuse ${at('.')}\n`],
  ['use (\n\ta\n\n\t"../b c"\n)', `use (\n${at('a')}\n\n${at('../b c')}\n)`],
  ['replace x v1.0.0 => ./x', `replace x v1.0.0 => ${at('x')}`],
  ['replace (\n\tx => ..\n\ty => z v1.0.0\n)', `replace (\nx => ${at('..')}\n\ty => z v1.0.0\n)`],
  ['replace x => y\nuse\ngodebug a=./b', 'replace x => y\nuse\ngodebug a=./b'],
])('%j in another directory', (text, expected) => {
  expect(withAbsolutePaths(text, dir)).toBe(expected);
});
