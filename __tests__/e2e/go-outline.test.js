import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { outline } from '../../src/go/outline.js';
import { fixtures } from '../support/fixtures.js';
import { oracle } from '../support/property.js';

test.each(['go/parser', 'net/http', 'text/template'])('nodes in %s end as in go/ast', (name) => {
  const dir = path.join(fixtures().goroots['go1.26.8'], 'src', name);
  const files = fs.readdirSync(dir).filter((file) => /(?<!_test|_bundle)\.go$/.test(file));
  const texts = files.map((file) => [fs.readFileSync(path.join(dir, file), 'utf8')]);
  const compared = oracle('extents', texts).flatMap((ends, i) => {
    const { nodes } = outline(texts[i][0]);
    return Object.entries(ends).map(([line, theirs]) => {
      return { file: files[i], line, theirs, ours: nodes.get(Number(line))?.endLine };
    });
  });
  expect(compared.length).toBeGreaterThan(1000);
  expect(compared.filter(({ ours, theirs }) => ours !== theirs)).toEqual([]);
});
