import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { fixtures, ROOT, scratch, snapshot, writeFiles } from '../support/fixtures.js';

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
