// Three real tools, in a first job and in later ones.

import path from 'node:path';
import { cacheService } from '../__tests__/support/cache-service.js';
import { fixtures, remove, ROOT, scratch } from '../__tests__/support/fixtures.js';
import { GO127, V127, XTOOLS } from '../__tests__/support/pins.js';
import { go, once } from '../__tests__/support/prepare.js';
import { goMod, Job } from '../__tests__/support/runner.js';
import { replay, serve } from '../__tests__/support/server.js';
import { compare, measure } from './measure.js';
import { INPUTS } from './repository.js';

const TOOLS = [
  `golang.org/x/tools/cmd/stringer@${XTOOLS}`,
  'golang.org/x/vuln/cmd/govulncheck@v1.11.0',
  'honnef.co/go/tools/cmd/staticcheck@v0.8.2',
];

/** setup-go keys its cache on one of these. The module itself needs nothing, which favors neither. */
const FILES = { 'go.mod': goMod(`go ${V127}`), 'go.sum': '\n' };

export async function installTools({ setupGo, earlier, runs = 7 }) {
  const downloads = once('tools', [import.meta.filename], (GOMODCACHE) => {
    for (const tool of TOOLS) {
      go(fixtures().goroots[GO127], ['install', '-n', tool], { GOMODCACHE });
    }
  });
  const proxy = await serve(replay(path.join(downloads, 'cache', 'download')));

  /** Returns a function that times one more job, on an empty machine, with the same cache. */
  async function jobsOf(action, inputs, commands) {
    const [service, root] = [await cacheService(), scratch()];
    return async () => {
      remove(root);
      const env = { ...service.env(), GOPROXY: proxy.url, GOSUMDB: 'off' };
      const job = Object.assign((await Job.create(FILES, env, root)).withRealGo(), { action });
      const { seconds } = await measure(job, async () => {
        const results = [await job.uses({ ...INPUTS, ...inputs })];
        for (const args of commands) results.push(await job.exec('go', args));
        return [...results, ...(await job.finish())];
      });
      await job.sh('staticcheck -version; command -v stringer; command -v govulncheck');
      service.requests.length = 0; // They hold a second copy of each upload.
      return { seconds };
    };
  }
  const installs = TOOLS.map((tool) => ['install', tool]);
  const contenders = {
    'setup-go and three `go install` lines': setupGo && (await jobsOf(setupGo, {}, installs)),
    'this action with `tools`': await jobsOf(ROOT, { tools: TOOLS.join('\n') }, []),
    'the earlier build': earlier && (await jobsOf(earlier, { tools: TOOLS.join('\n') }, [])),
  };
  await compare('Three tools, first job', 1, contenders);
  await compare('Three tools, later job', runs, contenders);
}
