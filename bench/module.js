// The gate on a real module, given as --module DIR.

import { scratch } from '../__tests__/support/fixtures.js';
import { compare, measure } from './measure.js';
import { INPUTS, repositoryOf } from './repository.js';

export async function cleanGate({ module, runs }) {
  if (!module) return console.log('\nThe gate: skipped, for want of --module');
  const job = await (await repositoryOf(module)).checkOut(scratch());
  const inputs = { ...INPUTS, cache: false };
  await job.uses(inputs);
  await measure(job, () => job.cli(['fix', '--write', '--fix-go-version=1.27.3']));

  const gated = { ...inputs, 'fix-check': 'fail', 'fix-go-version': '1.27.3' };
  const contenders = (before) => {
    const timed = (step) => () => (before(), measure(job, step));
    return {
      '`go fix -diff ./...`': timed(() => job.exec('go', ['fix', '-diff', './...'])),
      'the whole step, with the gate': timed(() => job.uses(gated)),
    };
  };
  await compare(
    'Clean code, empty GOCACHE',
    runs ?? 3,
    contenders(() => (job.env.GOCACHE = scratch())),
  );
  await job.sh('go fix -diff ./...');
  await compare(
    'Clean code, warm GOCACHE',
    runs ?? 11,
    contenders(() => {}),
  );
}
