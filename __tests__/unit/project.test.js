import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { parseOptions } from '../../src/config/options.js';
import { ROOT } from '../support/fixtures.js';

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const manifest = parse(read('action.yml'));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
];

test.each(['inputs', 'outputs'])("the documented %s are action.yml's", (kind) => {
  const [, section] = new RegExp(`^## ${kind}\n([^]*?)^## `, 'im').exec(read('docs/reference.md'));
  const names = Array.from(section.matchAll(/^\| `([\w-]+)`/gm), ([, name]) => name);
  expect(names).toEqual(Object.keys(manifest[kind]));
});

test("the inputs that are read are action.yml's, and its defaults are those of an empty input", () => {
  const asked = new Set();
  const empty = parseOptions((name) => void asked.add(name));
  expect([...asked].sort()).toEqual(Object.keys(manifest.inputs).sort());
  expect(
    parseOptions((name) => manifest.inputs[name].default?.replace(/\$\{\{.*\}\}/, '')),
  ).toEqual(empty);
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = Array.from(
    read(page).matchAll(/\]\((?!https:|#)([^)#]+)/g),
    ([, target]) => target,
  );
  expect(
    targets.filter((target) => !fs.existsSync(path.join(ROOT, path.dirname(page), target))),
  ).toEqual([]);
});
