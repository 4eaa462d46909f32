import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ACTION, blocksOf, example, PAGES, read, WORKFLOW } from '../support/docs.js';
import { fixtures, ROOT, scratch, snapshot, writeFiles } from '../support/fixtures.js';

const PASSED = { status: 0, output: '' };

/** Lints files in a repository of their own, where this action is ./ */
function actionlint(files) {
  const { main, post } = parse(read('action.yml')).runs;
  const cwd = writeFiles(scratch(), {
    '.git/HEAD': '',
    'action.yml': read('action.yml'),
    [main]: '',
    [post]: '',
  });
  for (const [name, text] of files) writeFiles(cwd, { [name]: text.replaceAll(ACTION, './') });
  const { status, stdout, stderr } = spawnSync(
    fixtures().actionlint,
    ['-shellcheck=', '-pyflakes='],
    { cwd, encoding: 'utf8' },
  );
  return { status, output: stdout + stderr };
}

const yamlOf = (page) => blocksOf(page).filter(({ language }) => language === 'yaml');

test('action.yml and our own workflows pass actionlint', () => {
  const files = Object.entries(snapshot(path.join(ROOT, '.github')));
  expect(actionlint(files.map(([name, text]) => [`.github/${name}`, text]))).toEqual(PASSED);
});

test.each(PAGES.filter((page) => yamlOf(page).length > 0))('those in %s pass too', (page) => {
  const files = yamlOf(page).map(({ file, text }, i) => [
    file ?? `.github/workflows/example-${i + 1}.yml`,
    text,
  ]);
  expect(new Map(files).size).toBe(files.length);
  expect(actionlint(files)).toEqual(PASSED);
});

test('a mistyped input would not pass', () => {
  const text = example('README.md')[WORKFLOW].replace('fix-check', 'fix-chek');
  expect(actionlint([[WORKFLOW, text]]).output).toContain('"fix-chek" is not defined');
});
