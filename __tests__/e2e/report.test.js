import { expect, test } from '@jest/globals';
import { constrained, modern } from '../support/code.js';
import { V126 } from '../support/pins.js';
import { goJob, goMod } from '../support/runner.js';

test.concurrent("the action's report takes its tags from the settings file", async () => {
  const job = await goJob({
    '.github/gotoolchain.yml': 'fix-tags: e2e\n',
    'go.mod': goMod(`go ${V126}`),
    'a.go': modern('m'),
    'b_plan9.go': constrained('e2e', modern('m', 'Y')),
  });
  const { outputs } = await job.uses({ report: true });
  expect(JSON.parse(outputs.targets).map(({ goos }) => goos)).toContain('plan9');
});
