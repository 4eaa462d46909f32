import { expect, test } from '@jest/globals';
import { example } from '../support/docs.js';
import { V126, XTOOLS } from '../support/pins.js';
import { moduleProxy } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { printing, requiring, toolProxy } from '../support/tools.js';
import { Repository } from './repository.js';

const recipe = (heading) => example('docs/tools.md', heading);

test('go generate finds the tools, which a later run does not build', async () => {
  const proxy = await toolProxy();
  proxy.intercept = moduleProxy({
    [`golang.org/x/tools@${XTOOLS}`]: {
      'go.mod': goMod('go 1.26.0', 'golang.org/x/tools'),
      'cmd/stringer/main.go': printing('a stand-in for stringer'),
    },
  }).handler;
  const repo = await Repository.create(
    {
      ...recipe('Install tools'),
      ...requiring('two', { lines: `go ${V126}\ntool example.com/two/cmd/two` }),
      'gen.go': 'package m\n\n//go:generate stringer\n//go:generate two\n',
    },
    { GOPROXY: proxy.url, GOSUMDB: 'off' },
  );
  for (const [how, env] of [['built with'], ['built earlier with', { GOPROXY: 'off' }]]) {
    const { log } = await repo.pass({ env });
    expect(log).toMatch(/^a stand-in for stringer\ntwo v1.0.0$/m);
    expect(log.match(/built (earlier )?with/g)).toEqual([how, how]);
  }
});

test('each module gets a job, which downloads what that module needs', async () => {
  const repo = await Repository.create(
    {
      ...recipe('A job for each module'),
      ...requiring('one', { dir: 'api' }),
      ...requiring('two', { dir: 'web/ui' }),
    },
    { GOPROXY: (await toolProxy()).url, GOSUMDB: 'off' },
  );
  const builds = (await repo.pass()).jobs.filter(({ id }) => id === 'build');
  expect(
    builds
      .map(({ log }) => log.match(/(?<=^Downloaded the dependencies of )\S+|^go: downloading/gm))
      .sort(),
  ).toEqual([['api/go.mod'], ['web/ui/go.mod']]);
});
