// Work on a real module, given as --module DIR.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cacheService } from '../__tests__/support/cache-service.js';
import { fixtures, remove, ROOT, scratch } from '../__tests__/support/fixtures.js';
import { Job } from '../__tests__/support/runner.js';
import { replay, serve } from '../__tests__/support/server.js';
import { compare, measure, median, printTable } from './measure.js';

const INPUTS = { 'go-version': '1.27.3' };

/** Has the go command fetch the module's dependencies, and returns a way to check it out afresh. */
async function arrange(module) {
  const [cwd, downloads] = [scratch(), scratch()];
  const copy = (to) =>
    execFileSync('sh', ['-c', 'cp -R "$0"/. "$1" && chmod -R u+w "$1"', module, to]);
  copy(cwd);
  const env = { ...process.env, GOMODCACHE: downloads, GOTOOLCHAIN: 'local' };
  execFileSync(path.join(fixtures().goroots['go1.27.3'], 'bin', 'go'), ['mod', 'download'], {
    cwd,
    env,
  });
  const proxy = await serve(replay(path.join(downloads, 'cache', 'download')));

  return async (root, env) => {
    remove(root);
    const job = await Job.create({}, { GOPROXY: proxy.url, GOSUMDB: 'off', ...env }, root);
    copy(job.workspace);
    return job.withRealGo();
  };
}

export async function tenCommits({ setupGo, module, runs = 10 }) {
  if (!module) return console.log('\nTen commits: skipped, for want of --module');
  // This runs the module's own tests, and as root some change the machine: gin's chmod "/".
  if (process.getuid() === 0) {
    return console.log('\nTen commits: skipped; run it as another user than root');
  }
  const checkOut = await arrange(module);
  const [edited] = fs.readdirSync(module).filter((name) => /(?<!_test)\.go$/.test(name));
  const sides = [];
  for (const [name, action] of [
    ['setup-go', setupGo],
    ['this action', ROOT],
  ]) {
    if (action) {
      sides.push({ name, action, service: await cacheService(), root: scratch(), jobs: [] });
    }
  }

  for (let commit = 1; commit <= runs; commit++) {
    for (const { action, service, root, jobs } of sides) {
      for (const verb of ['vet', 'test']) {
        const job = Object.assign(await checkOut(root, { ...service.env(), GITHUB_JOB: verb }), {
          action,
        });
        fs.appendFileSync(path.join(job.workspace, edited), `\nvar commit${commit} = ${commit}\n`);
        const times = [];
        const work = () => job.exec('go', [verb, './...']);
        for (const step of [() => job.uses(INPUTS), work, () => job.finish()]) {
          times.push((await measure(job, step)).seconds);
        }
        jobs.push({ kind: `${commit === 1 ? 'first' : 'later'} ${verb}`, times });
      }
    }
  }
  printJobs(`${runs} commits, each with a vet job and a test job`, sides);
}

function printJobs(title, sides) {
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const parts = (jobs, combine) => [0, 1, 2].map((i) => combine(jobs.map(({ times }) => times[i])));
  const total = ({ jobs }) => sum(parts(jobs, sum));
  const steps = ['Set-up, s', 'Work, s', 'Post, s'];
  printTable(
    title,
    ['', ...steps, 'Total, s', 'Uploaded, MB', 'Ratio'],
    sides.map((side) => [
      side.name,
      ...[...parts(side.jobs, sum), total(side)].map((seconds) => seconds.toFixed(0)),
      (sum(side.service.saved().map(({ data }) => data.length)) / 1e6).toFixed(0),
      (total(side) / total(sides[0])).toFixed(2),
    ]),
  );
  printTable(
    'The median job of each kind',
    ['', ...steps],
    [...new Set(sides[0].jobs.map(({ kind }) => kind))].flatMap((kind) =>
      sides.map(({ name, jobs }) => {
        const alike = jobs.filter((job) => job.kind === kind);
        return [`${kind}, ${name}`, ...parts(alike, median).map((seconds) => seconds.toFixed(1))];
      }),
    ),
  );
}

export async function cleanGate({ module, runs }) {
  if (!module) return console.log('\nThe gate: skipped, for want of --module');
  const job = await (await arrange(module))(scratch());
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
