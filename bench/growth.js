// How our own share of the work grows. It is the action's process alone, without go or tar.

import path from 'node:path';
import { cacheService } from '../__tests__/support/cache-service.js';
import { modern, old } from '../__tests__/support/code.js';
import { remove, writeFiles } from '../__tests__/support/fixtures.js';
import { V126 } from '../__tests__/support/pins.js';
import { sha256 } from '../__tests__/support/releases.js';
import { goJob, goMod, Job } from '../__tests__/support/runner.js';
import { measure, printTable } from './measure.js';

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const MOD = goMod(`go ${V126}`);

async function gate(files) {
  const job = await goJob(files);
  const step = () => job.uses({ 'fix-check': 'warn' });
  await step();
  return [await measure(job, step)];
}

/** Two cold jobs make a build cache of so many files. One saves it, the other shares it, and a third restores it. */
async function buildCache(files) {
  const service = await cacheService();
  const begin = async (GITHUB_JOB) =>
    (await Job.create({ 'go.mod': MOD }, { ...service.env(), GITHUB_JOB })).withRealGo();
  const jobs = [await begin('one'), await begin('two'), await begin('two')];
  for (const job of jobs.slice(0, 2)) {
    const { outputs } = await job.uses();
    for (let i = 0; i < files / 2; i++) {
      const [action, output] = ['a', 'd'].map((kind) => sha256(`${kind}${i}`).toString('hex'));
      writeFiles(outputs.gocache, {
        [path.join(action.slice(0, 2), `${action}-a`)]: `v1 ${action} ${output} 64 0\n`.padEnd(175),
        [path.join(output.slice(0, 2), `${output}-d`)]: output,
      });
    }
  }
  const results = [];
  for (const job of jobs) {
    results.push(await measure(job, () => (job.posts.length > 0 ? job.finish() : job.uses())));
    remove(job.root);
  }
  if (service.saved('build').length !== 1) throw new Error('The build cache was not saved once.');
  return results;
}

const findings = (n, perFile) =>
  Object.fromEntries(
    times(n / perFile, (f) => [
      `f${f}.go`,
      old('m', `V${f}`) + times(perFile - 1, (i) => `\nvar V${f}_${i} interface{}\n`).join(''),
    ]),
  );

export async function growth() {
  const modules = (n) =>
    Object.fromEntries(
      times(n, (i) => [
        [`m${i}/go.mod`, MOD],
        [`m${i}/a.go`, modern('m')],
      ]).flat(),
    );
  const cases = [
    [['modules'], 10, (n) => gate(modules(n))],
    [['findings, 100 to a file'], 1000, (n) => gate({ 'go.mod': MOD, ...findings(n, 100) })],
    [['findings in one file'], 1000, (n) => gate({ 'go.mod': MOD, ...findings(n, n) })],
    [
      ['saved', 'shared', 'restored'].map((what) => `build-cache files, ${what}`),
      10_000,
      buildCache,
    ],
  ];
  const rows = [];
  for (const [names, n, run] of cases) {
    const [small, large] = [await run(n), await run(10 * n)];
    for (const [i, name] of names.entries()) {
      const both = (key, digits) =>
        `${small[i][key].toFixed(digits)} → ${large[i][key].toFixed(digits)}`;
      const sizes = [n, 10 * n].map((size) => size.toLocaleString('en-US')).join(' → ');
      rows.push([`${sizes} ${name}`, both('seconds', 1), both('cpu', 2), both('megabytes', 0)]);
    }
  }
  printTable('Ten times the work', ['', 'Whole step, s', 'Own CPU, s', 'Own peak MB'], rows);
}
