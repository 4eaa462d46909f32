import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { parseOptions } from '../src/config/options.js';
import { fixtures, ROOT, scratch, snapshot, writeFiles } from './support/fixtures.js';

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const manifest = parse(read('action.yml'));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
];

/** Lints workflows in a repository of their own, where this action is ./ */
function actionlint(workflows) {
  const cwd = writeFiles(scratch(), {
    '.git/HEAD': '',
    'action.yml': read('action.yml'),
    [manifest.runs.main]: '',
    [manifest.runs.post]: '',
    ...Object.fromEntries(workflows.map(([name, text]) => [`.github/workflows/${name}`, text])),
  });
  const { status, stdout, stderr } = spawnSync(
    fixtures().actionlint,
    ['-shellcheck=', '-pyflakes='],
    { cwd, encoding: 'utf8' },
  );
  return { status, output: stdout + stderr };
}

test('action.yml, our workflows and those in the docs pass actionlint', () => {
  const documented = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/^```yaml\n([^]*?)^```/gm), ([, text], i) => [
      `${path.basename(page)}-${i}.yml`,
      text.replaceAll('OWNER/setup-gotoolchain@v1', './'),
    ]),
  );
  expect(documented.length).toBeGreaterThan(4);
  const own = Object.entries(snapshot(path.join(ROOT, '.github', 'workflows')));
  expect(actionlint([...own, ...documented])).toEqual({ status: 0, output: '' });

  const [[name, text]] = documented;
  expect(actionlint([[name, text.replace('fix-check', 'fix-chek')]]).output).toContain(
    '"fix-chek" is not defined',
  );
});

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

test('imports point one way', () => {
  const layers = ['', 'go', 'net', 'select', 'install', 'fix', 'report', 'github', 'cache', 'cli'];
  // The files at the top are below every folder, except for these, which tie the folders together.
  const wiring = ['main.ts', 'post.ts', 'cli.ts', 'outputs.ts', 'context.ts'];
  const layerOf = (file) => layers.indexOf(file.includes('/') ? file.split('/')[0] : '');
  const upward = Object.entries(snapshot(path.join(ROOT, 'src')))
    .filter(([file]) => !wiring.includes(file))
    .flatMap(([file, text]) =>
      Array.from(text.matchAll(/(?:from |import\()'(\.[^']+)'/g), ([, to]) => [
        file,
        path.join(path.dirname(file), to),
      ]),
    )
    .filter(([from, to]) => layerOf(to) > layerOf(from));
  expect(upward).toEqual([]);
});
