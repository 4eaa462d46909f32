import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern } from '../support/code.js';
import { recipe, WORKFLOW } from '../support/docs.js';
import { fixtures, scratch } from '../support/fixtures.js';
import { V126 } from '../support/pins.js';
import { moduleProxy } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { Repository } from './repository.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`), 'a.go': modern('m') };

test('a private module is fetched with the token', async () => {
  const name = 'github.com/octo-org/lib';
  const files = { 'go.mod': goMod('go 1.22', name), 'lib.go': modern('lib') };
  const lib = await Repository.create(files, {}, { settings: false });
  await lib.remote('tag v1.0.0 main');
  await lib.remote('update-server-info');
  const github = ({ path: url, headers }) => {
    if (headers.authorization !== `Basic ${btoa('x-access-token:s3cret')}`) {
      return { status: 401, headers: { 'www-authenticate': 'Basic realm="GitHub"' } };
    }
    const file = path.join(lib.origin, url.replace(/^\/octo-org\/lib(\.git)?/, ''));
    return fs.existsSync(file) ? fs.readFileSync(file) : 404;
  };

  const repo = await Repository.create(
    {
      ...recipe('Private modules'),
      'go.mod': goMod(`go ${V126}\nrequire ${name} v1.0.0`),
      'go.sum': moduleProxy({ [`${name}@v1.0.0`]: files }).sum(`${name}@v1.0.0`),
      'a.go': `package m\n\nimport "${name}"\n\nvar X = lib.X\n`,
    },
    { GIT_SSL_CAINFO: fixtures().cert },
  );
  const { jobs, log } = await repo.pass({
    secrets: { MODULES_TOKEN: 's3cret' },
    hosts: { 'github.com': github },
  });
  expect(jobs[0].outputs['fix-result']).toBe('clean');
  expect(log).toContain('Success - Main go test');
});

test("the Alpine recipe's steps run, outside its container", async () => {
  const workflow = recipe('A container, and Alpine')[WORKFLOW].replace(/^ +container: .*\n/m, '');
  const repo = await Repository.create({ [WORKFLOW]: workflow, ...MODULE });
  const { log } = await repo.pass({ programs: { apk: 'echo "apk was given: $*"' } });
  expect(log).toMatch(/^apk was given: add .*\btar\b/m);
  expect(log).toContain('Success - Main go test');
});

test('a self-hosted runner that is kept builds from its own disk', async () => {
  const repo = await Repository.create(
    { ...recipe('Self-hosted runners'), ...MODULE },
    { GOFLAGS: '-trimpath -x', HOME: scratch() },
  );
  const compiled = / -p example\.com\/m /;
  expect((await repo.pass()).log).toMatch(compiled);
  const second = await repo.pass();
  expect(second.log).not.toMatch(compiled);
  expect(second.log).not.toContain('Build cache:');
});
