import { expect, test } from '@jest/globals';
import { constrained, modern } from '../support/code.js';
import { recipe } from '../support/docs.js';
import { V126 } from '../support/pins.js';
import { goMod } from '../support/runner.js';
import { Repository } from './repository.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`), 'a.go': modern('m') };

test('a composite action passes its input on, and its caches are saved', async () => {
  const repo = await Repository.create({ ...recipe('A composite action'), ...MODULE });
  const [first] = (await repo.pass()).jobs;
  expect(first.outputs['fix-result']).toBe('clean');
  expect(first.log).toContain('Success - Main go test');
  expect((await repo.pass()).log).toMatch(/^Build cache: hit/m);
});

test('two calls of a reusable workflow each keep their own build cache', async () => {
  const repo = await Repository.create(
    {
      ...recipe('A reusable workflow'),
      ...MODULE,
      'b.go': constrained('integration', modern('m', 'Y')),
    },
    // Each go command prints the compiler's command line if it has to run it.
    { GOFLAGS: '-trimpath -x' },
  );
  const summary = ({ jobs }) =>
    jobs
      .filter(({ outputs }) => outputs.toolchain)
      .map(({ log }) => [/^Build cache: hit/m.test(log), / -p example\.com\/m /.test(log)]);
  const [cold, warm] = [
    [false, true],
    [true, false],
  ];
  expect(summary(await repo.pass())).toEqual([cold, cold]);
  expect(summary(await repo.pass())).toEqual([warm, warm]);
});
