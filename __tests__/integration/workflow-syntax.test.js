// GitHub's own parser reads action.yml, our workflows and every example in the docs.

import fs from 'node:fs';
import path from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { blocksOf, PAGES, read } from '../support/docs.js';
import { ROOT } from '../support/fixtures.js';

function errorsOf(content) {
  const parser = 'runs' in parse(content) ? parseAction : parseWorkflow;
  const { context } = parser({ name: 'file.yml', content }, new NoOperationTraceWriter());
  return context.errors.getErrors().map(({ message }) => message);
}

const examplesOf = (page) =>
  blocksOf(page)
    .filter(({ language }) => language === 'yaml')
    .map(({ heading, text }) => [`${page}, "${heading}",`, text]);

const workflows = fs.readdirSync(path.join(ROOT, '.github', 'workflows'));
const ours = ['action.yml', ...workflows.map((name) => `.github/workflows/${name}`)];

test.each([...ours.map((name) => [name, read(name)]), ...PAGES.flatMap(examplesOf)])(
  '%s is valid',
  (_, text) => expect(errorsOf(text)).toEqual([]),
);

test.each([
  ['action.yml', 'github.token', 'secrets.TOKEN', /secrets/],
  ['.github/workflows/ci.yml', 'runs-on', 'run-on', /run-on/],
])('a mistake in %s would be found', (name, right, wrong, message) => {
  expect(errorsOf(read(name).replace(right, wrong)).join()).toMatch(message);
});

test('every recipe limits the permissions of each job', () => {
  const unlimited = examplesOf('docs/recipes.md').filter(([, text]) => {
    const { permissions, jobs = {} } = parse(text);
    return !permissions && Object.values(jobs).some((job) => !job.permissions);
  });
  expect(unlimited.map(([name]) => name)).toEqual([]);
});
