import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { blocksOf } from '../support/docs.js';
import { ROOT, scratch } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { pathWith } from '../support/prepare.js';
import { GIT, goJob, goMod, NODE } from '../support/runner.js';

needs('posix').test('the documented pre-commit hook refuses new findings only', async () => {
  const job = await goJob({ 'm/go.mod': goMod('go 1.26.8'), 'm/a.go': old('m') });
  const bin = pathWith(['chmod'], path.join(scratch(), 'bin'));
  const command = `#!/bin/sh\nexec "${NODE}" "${ROOT}/dist/cli/index.js" "$@"\n`;
  fs.writeFileSync(path.join(bin, 'gotoolchain'), command, { mode: 0o755 });
  job.paths.push(bin);
  await job.sh(`git init -q; git add .; ${GIT} commit -qm first`);
  await job.sh(blocksOf('docs/recipes.md').find((b) => b.heading === 'A pre-commit hook').text);

  // With -a, git gives the hook a temporary index in GIT_INDEX_FILE.
  job.write({ 'm/a.go': `${old('m')}\nvar Y interface{}\n` });
  await expect(job.sh(`${GIT} commit -qam second`)).rejects.toThrow('m/a.go:5 [any]');
  await job.sh('gotoolchain fix --packages changed --only-new --base HEAD --write');
  job.write({ 'm/b.go': modern('m', 'Z') });
  await job.sh(`git add .; ${GIT} commit -qm second`);
  expect(await job.sh('git show HEAD:m/a.go')).toBe(`${old('m')}\nvar Y any\n`);
});
