import { expect, test } from '@jest/globals';
import { modern } from '../support/code.js';
import { ACTION, example, WORKFLOW } from '../support/docs.js';
import { GO126, V126 } from '../support/pins.js';
import { moduleProxy } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { serve } from '../support/server.js';
import { Repository } from './repository.js';

test("the README's workflow finds its caches on a second run", async () => {
  const id = 'example.com/lib@v1.0.0';
  const modules = moduleProxy({
    [id]: { 'go.mod': goMod('go 1.22', 'example.com/lib'), 'lib.go': modern('lib') },
  });
  const proxy = await serve(modules.handler);
  const repo = await Repository.create(
    {
      ...example('README.md'),
      'go.mod': goMod(`go ${V126}\nrequire example.com/lib v1.0.0`),
      'go.sum': modules.sum(id),
      'a.go': 'package m\n\nimport "example.com/lib"\n\nvar X = lib.X\n',
    },
    { GOPROXY: proxy.url },
  );
  const [first] = (await repo.pass()).jobs;
  expect(first.outputs).toMatchObject({ toolchain: GO126, 'cache-hit': 'false' });

  proxy.requests.length = 0;
  const [second] = (await repo.pass()).jobs;
  expect(second.outputs['cache-hit']).toBe('true');
  expect(second.log).toMatch(/^Build cache: hit/m);
  expect(first.log).not.toContain('The job failed');
  expect(proxy.requests.map(({ path }) => path)).toEqual([]);
});

test('the post step learns that the job failed, and saves', async () => {
  const repo = await Repository.create({
    [WORKFLOW]: `on: push
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${ACTION}
      - run: go build ./... && exit 1
`,
    'go.mod': goMod(`go ${V126}`),
    'a.go': modern('m'),
  });
  const { ok, log } = await repo.run();
  expect(ok).toBe(false);
  expect(log).toMatch(
    /^The job failed, so caches are added to but not pruned$[^]*^Build cache: saved/m,
  );
});
