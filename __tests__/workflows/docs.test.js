// Every workflow in the README and docs/ that has no test of its own, as the recipes do.

import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { modern } from '../support/code.js';
import { blocksOf, PAGES, WORKFLOW } from '../support/docs.js';
import { PINNED, V126 } from '../support/pins.js';
import { releaseList } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { serve } from '../support/server.js';
import { Repository } from './repository.js';

const RECIPES = ['docs/recipes.md', 'docs/tools.md'];

const workflows = PAGES.filter((page) => !RECIPES.includes(page)).flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === 'yaml')
    .map(({ heading, text }) => [page, heading, text]),
);

function eventsOf(workflow) {
  const { on } = parse(workflow);
  return on.constructor === Object ? Object.keys(on) : [on].flat();
}

test.each(workflows)('%s, "%s", passes on clean code', async (_page, _heading, workflow) => {
  const proxy = await serve(releaseList(PINNED));
  const repo = await Repository.create(
    { [WORKFLOW]: workflow, 'go.mod': goMod(`go ${V126}`), 'a.go': modern('m') },
    { GOPROXY: proxy.url },
  );
  const events = eventsOf(workflow);
  const { jobs } = await repo.pass(
    events.includes('pull_request')
      ? await repo.pullRequest({ 'b.go': modern('m', 'Y') })
      : { event: events[0] },
  );
  expect(new Set(jobs.map(({ id }) => id))).toEqual(new Set(Object.keys(parse(workflow).jobs)));
  for (const { outputs, errors, warnings } of jobs) {
    // With `fix-check: warn`, a gate that could not check the code does not fail the job.
    expect([outputs['fix-result'] || 'clean', errors, warnings]).toEqual(['clean', [], []]);
  }
});
