import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { LAYERS } from '../../scripts/layers.js';
import * as smallSemver from '../../scripts/small-semver.js';
import { PAGES, read } from '../support/docs.js';
import { ROOT } from '../support/fixtures.js';

const manifest = parse(read('action.yml'));

test.each(['inputs', 'outputs'])("the documented %s are action.yml's", (kind) => {
  const [, section] = new RegExp(`^## ${kind}\n([^]*?)^## `, 'im').exec(read('docs/reference.md'));
  const names = Array.from(section.matchAll(/^\| `([\w-]+)`/gm), ([, name]) => name);
  expect(names).toEqual(Object.keys(manifest[kind]));
});

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const links = read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g);
  const broken = [...links].filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(ROOT, target))) return true;
    return anchor && !anchorsOf(target).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("CONTRIBUTING's layout names what is in src/, in the order that ESLint enforces", () => {
  const rows = read('CONTRIBUTING.md').matchAll(/^\| `src\/(.*?)\/?`/gm);
  const listed = Array.from(rows, ([, name]) => name);
  const [top, stages] = LAYERS;
  expect(listed).toEqual(top.flatMap((name) => (name === 'fix' ? [name, ...stages] : name)));
  expect(fs.readdirSync(path.join(ROOT, 'src')).sort()).toEqual(top.toSorted());
});

test('the lock file names no registry, so that it works with any', () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});

test.each(['cache', 'tool-cache'])(
  'the bundles have all of semver that @actions/%s calls',
  (name) => {
    const dir = path.join('node_modules', '@actions', name, 'lib');
    const files = fs.readdirSync(path.join(ROOT, dir), { recursive: true });
    const used = files
      .filter((file) => file.endsWith('.js'))
      .flatMap((file) => read(path.join(dir, file)).match(/(?<=\bsemver\.)\w+(?=\()/g) ?? []);
    expect(used).toContain('clean');
    expect(used.filter((fn) => !(fn in smallSemver))).toEqual([]);
  },
);

test('the weekly workflow runs the tests of what Go does not document', () => {
  const [table] = /^## What Go does not document[^]*?^## /m.exec(read('CONTRIBUTING.md'));
  const named = table.match(/(?<=`)[a-z]+-[a-z]+(?=`.*\|$)/gm);
  const { jobs } = parse(read('.github/workflows/stale-pins.yml'));
  const run = jobs.next.steps
    .at(-1)
    .run.replace(/.* -- /, '')
    .split(' ');
  expect(new Set(run)).toEqual(new Set(named));
  const files = fs.readdirSync(path.join(ROOT, '__tests__'), { recursive: true });
  expect(run.filter((name) => !files.some((file) => file.endsWith(`${name}.test.js`)))).toEqual([]);
});
