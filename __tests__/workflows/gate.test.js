import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { recipe } from '../support/docs.js';
import { GO126, GO127, V126, V127 } from '../support/pins.js';
import { goMod } from '../support/runner.js';
import { EITHER_WAY, Repository } from './repository.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`) };

test.each(EITHER_WAY)(
  'the pull request gate counts new lines only, for any system: %j',
  async (options) => {
    const repo = await Repository.create(
      {
        ...recipe('Check pull requests'),
        ...MODULE,
        'a/a.go': old('a'),
        'untouched/broken.go': 'package untouched\n\nvar X int = ""\n',
      },
      {},
      options,
    );
    const { ok, jobs } = await repo.run(
      await repo.pullRequest({ 'a/a_windows.go': old('a', 'Y') }),
    );
    expect(jobs[0].outputs).toMatchObject({
      'fix-result': 'findings',
      'fix-count': '1',
      'fix-files': '["a/a_windows.go"]',
    });
    expect(jobs[0].errors).toContainEqual(
      expect.objectContaining({ file: 'a/a_windows.go', line: '3' }),
    );
    expect(ok).toBe(false);
  },
);

test('each leg of the matrix checks its own target', async () => {
  const repo = await Repository.create({
    ...recipe('A matrix of GOOS and GOARCH'),
    ...MODULE,
    'a.go': modern('m'),
    'a_windows.go': old('m', 'Y'),
  });
  const { ok, jobs } = await repo.run();
  // act calls a leg failed once another has failed, so this goes by what each step said.
  const legs = jobs.map(({ matrix, outputs, log }) => [
    matrix.goos,
    outputs['fix-result'],
    log.includes('Success - Main go vet'),
  ]);
  expect(legs.sort()).toEqual([
    ['darwin', 'clean', true],
    ['linux', 'clean', true],
    ['windows', 'findings', false],
  ]);
  expect(ok).toBe(false);
});

test('each module of a monorepo gets its own toolchain', async () => {
  const repo = await Repository.create({
    ...recipe('A monorepo'),
    'services/api/go.mod': goMod(`go ${V126}`, 'example.com/api'),
    'services/api/a.go': modern('api'),
    'tools/go.mod': goMod(`go ${V127}`, 'example.com/tools'),
    'tools/a.go': modern('tools'),
  });
  const { jobs } = await repo.pass();
  expect(jobs.map((job) => [job.matrix.module, job.outputs.toolchain]).sort()).toEqual([
    ['services/api', GO126],
    ['tools', GO127],
  ]);
});

test('old findings are uploaded to code scanning, unless some code could not be checked', async () => {
  const repo = await Repository.create({
    ...recipe('Upload to code scanning'),
    ...MODULE,
    'a.go': old('m'),
  });
  const pull = await repo.pullRequest({ 'other/b.go': modern('other') });
  const [, uploaded] = /^Uploaded (.*)$/m.exec((await repo.pass(pull)).log);
  expect(JSON.parse(uploaded).runs[0].results).toMatchObject([
    { ruleId: 'any', locations: [{ physicalLocation: { artifactLocation: { uri: 'a.go' } } }] },
  ]);

  await repo.commit({ 'b.go': 'package m\n\nvar Y int = ""\n' });
  const { jobs, log } = await repo.pass();
  expect(jobs[0].outputs['fix-result']).toBe('error');
  expect(log).not.toMatch(/^Uploaded /m);
});
