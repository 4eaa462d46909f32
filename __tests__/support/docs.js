// The examples in the README and docs/, as they are written.

import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './fixtures.js';

/** How the docs name this action. */
export const ACTION = 'OWNER/setup-gotoolchain@v1';

export const read = (name) =>
  fs.readFileSync(path.join(ROOT, name), 'utf8').replaceAll('\r\n', '\n');

export const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

/**
 * A page's code blocks, each with the heading above it. A block whose first line is a comment such
 * as `# .github/workflows/go.yml` has that as its `file`.
 */
export function blocksOf(page) {
  let heading;
  const blocks = [];
  for (const [, title, language, text] of read(page).matchAll(
    /^#+ (.*)$|^```(\w*)\n([^]*?)^```/gm,
  )) {
    if (title) heading = title;
    else blocks.push({ heading, language, text, file: /^# (\.github\/\S+)\n/.exec(text)?.[1] });
  }
  return blocks;
}

/** Where a workflow goes if it does not say. */
export const WORKFLOW = '.github/workflows/ci.yml';

/** The YAML files under a heading, or else a page's first, by their paths in a repository. */
export function example(page, heading) {
  const all = blocksOf(page).filter(({ language }) => language === 'yaml');
  const blocks = heading ? all.filter((block) => block.heading === heading) : all.slice(0, 1);
  if (blocks.length === 0) throw new Error(`${page} has no YAML under "${heading}"`);
  return Object.fromEntries(blocks.map(({ file = WORKFLOW, text }) => [file, text]));
}

export const recipe = (heading) => example('docs/recipes.md', heading);
