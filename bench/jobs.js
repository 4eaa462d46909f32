// Whole jobs on real modules, one commit after another, with caches on.

import { cacheService } from '../__tests__/support/cache-service.js';
import { ROOT, scratch } from '../__tests__/support/fixtures.js';
import { measure, median, printTable } from './measure.js';
import { INPUTS, repositoryOf } from './repository.js';

/** Leaf packages of x/tools whose tests read testdata and open no socket. */
const ANALYZERS = `appends assign atomic bools composite deepequalerrors defers errorsas ifaceassert
  lostcancel nilfunc shadow shift sigchanyzer sortslice stringintconv timeformat unreachable
  unsafeptr unusedresult`
  .split(/\s+/)
  .map((name) => `./go/analysis/passes/${name}`);

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** An action with a cache of its own, and the jobs that it has run. */
async function contender(name, action, inputs) {
  return { name, action, inputs, service: await cacheService(), root: scratch(), jobs: [] };
}

const present = (rows) =>
  Promise.all(rows.filter(([, action]) => action).map((row) => contender(...row)));

/** Times a job's three steps, and notes what it uploaded. */
async function timeJob({ name, service, jobs }, job, labels, steps) {
  const uploaded = () => sum(service.saved().map(({ data }) => data.length));
  const [before, times] = [uploaded(), []];
  for (const step of steps) {
    times.push((await measure(job, () => showingCacheFaults(step))).seconds);
  }
  const bytes = uploaded() - before;
  jobs.push({ ...labels, times, bytes });
  service.requests.length = 0; // They hold a second copy of each upload.
  // The tables come last, so a step that fails would otherwise lose every figure before it.
  const seconds = times.map((time) => time.toFixed(1)).join(' + ');
  console.error(`${name} ${JSON.stringify(labels)}: ${seconds} s, ${(bytes / 1e6).toFixed(1)} MB`);
}

/** A fault of the cache fails no step, but the times would then be those of a cold job. */
async function showingCacheFaults(step) {
  const results = [await step()].flat();
  for (const { message } of results.flatMap(({ warnings = [] }) => warnings)) {
    if (/cache/i.test(message)) console.error(`Warning: ${message}`);
  }
  return results;
}

/** Times a job that runs one go command, on main or in the pull request that `labels` names. */
async function runJob(repository, side, args, labels) {
  const env = labels.pull
    ? { ...side.service.env(`pull${labels.pull}`), GITHUB_EVENT_NAME: 'pull_request' }
    : side.service.env();
  const job = await repository.checkOut(side.root, { ...env, GITHUB_JOB: args[0] });
  job.action = side.action;
  await timeJob(side, job, { ...labels, kind: args[0] }, [
    () => job.uses({ ...INPUTS, ...side.inputs }),
    () => job.exec('go', args),
    () => job.finish(),
  ]);
}

/** Each commit is made by `edit`, and has a job for each of `commands`. */
async function runCommits(repository, sides, commits, edit, commands) {
  for (let commit = 0; commit < commits; commit++) {
    edit(commit);
    for (const side of sides) {
      for (const args of commands) await runJob(repository, side, args, { commit });
    }
  }
}

const COLUMNS = ['', 'Set-up, s', 'Work, s', 'Post, s', 'Total, s', 'Uploaded, MB', 'Ratio'];

/** Rows for samples, each of which is a list of jobs. Ratios are to the first row. */
function rowsOf(named) {
  const typical = (samples, value) => median(samples.map((jobs) => sum(jobs.map(value))));
  const total = (samples) => typical(samples, ({ times }) => sum(times));
  return named.map(([name, samples]) => [
    name,
    ...[0, 1, 2].map((i) => typical(samples, ({ times }) => times[i]).toFixed(1)),
    total(samples).toFixed(1),
    (typical(samples, ({ bytes }) => bytes) / 1e6).toFixed(1),
    (total(samples) / total(named[0][1])).toFixed(2),
  ]);
}

function printCommits(title, sides, commits) {
  const later = Array.from({ length: commits - 1 }, (_, i) => i + 1);
  const rows = (label, numbers, kind) =>
    rowsOf(
      sides.map(({ name, jobs }) => [
        `${label}, ${name}`,
        numbers.map((n) => jobs.filter((job) => job.commit === n && (!kind || job.kind === kind))),
      ]),
    );
  const kinds = [...new Set(sides[0].jobs.map(({ kind }) => kind))];
  printTable(`${title} (later commits are medians of ${later.length})`, COLUMNS, [
    ...rows('first commit', [0]),
    ...rows('later commit', later),
    ...(kinds.length > 1 ? kinds.flatMap((kind) => rows(`later ${kind} job`, later, kind)) : []),
  ]);
}

/** Says why a benchmark that runs a module's own tests cannot run, if it cannot. */
function skips(name, dir, flag) {
  // As root, some tests change the machine: gin's run chmod on "/".
  const why = !dir ? `it needs ${flag}` : process.getuid() === 0 && 'it must not run as root';
  if (why) console.log(`\n${name}: skipped, since ${why}`);
  return why;
}

/** Each commit edits the module's top package, and has a vet job and a test job. */
export async function commits({ setupGo, earlier, module, runs = 9 }) {
  if (skips('commits', module, '--module')) return;
  const repository = await repositoryOf(module);
  const sides = await present([
    ['setup-go', setupGo],
    ['this action', ROOT],
    ['the earlier build', earlier],
  ]);
  const edit = (n) => repository.edit('.', `var commit${n} = ${n}`);
  await runCommits(repository, sides, runs + 1, edit, [
    ['vet', './...'],
    ['test', './...'],
  ]);
  printCommits('A vet job and a test job for each commit', sides, runs + 1);
}

/** A test job has run on main. A vet job runs only on pull requests, and each sample is a new one. */
export async function pullRequests({ setupGo, earlier, module, runs = 3 }) {
  if (skips('pulls', module, '--module')) return;
  const repository = await repositoryOf(module);
  const sides = await present([
    ['setup-go', setupGo],
    ['this action', ROOT],
    ['the earlier build', earlier],
  ]);
  for (const side of sides) await runJob(repository, side, ['test', './...'], {});
  for (let pull = 1; pull <= runs; pull++) {
    repository.edit('.', `var pull${pull} = ${pull}`);
    for (const side of sides) await runJob(repository, side, ['vet', './...'], { pull });
  }
  const rows = sides.map(({ name, jobs }) => [name, jobs.slice(1).map((job) => [job])]);
  printTable(`A vet job on a new pull request (${runs} runs)`, COLUMNS, rowsOf(rows));
}

/** Each commit edits one analyzer of x/tools, and tests all twenty. */
export async function testResults({ setupGo, tools, runs = 5 }) {
  if (skips('tests', tools, '--tools')) return;
  const repository = await repositoryOf(tools);
  const sides = await present([
    ['setup-go', setupGo],
    ['this action with cache-tests', ROOT, { 'cache-tests': true }],
  ]);
  // An unused variable would leave the test binary as it was, and Go would not run it again.
  const edit = (n) =>
    repository.edit(ANALYZERS[n % ANALYZERS.length], `func init() { Analyzer.Doc += "${n}" }`);
  await runCommits(repository, sides, runs + 1, edit, [['test', ...ANALYZERS]]);
  printCommits(`Testing ${ANALYZERS.length} analyzers of x/tools`, sides, runs + 1);
}

/** Two pushes to a pull request that fails the gate, and whose base branch has no cache. */
export async function failingGate({ module, runs = 3 }) {
  if (!module) return console.log('\nfailing: skipped, since it needs --module');
  const repository = await repositoryOf(module);
  const pulls = [];
  for (let pull = 0; pull < runs; pull++) {
    const side = await contender('this action', ROOT);
    for (const push of [1, 2]) {
      repository.edit('.', `var pull${pull}push${push} interface{}`);
      const env = { ...side.service.env('pull'), GITHUB_EVENT_NAME: 'pull_request' };
      const job = await repository.checkOut(side.root, env);
      const gate = async () => {
        const { outputs, stdout, warnings } = await job.uses({ ...INPUTS, 'fix-check': 'fail' });
        if (outputs['fix-result'] === 'findings') return { warnings };
        throw new Error(`The gate did not report the finding:\n${stdout}`);
      };
      await timeJob(side, job, { pull, push }, [gate, () => [], () => job.finish('failure')]);
    }
    pulls.push(side.jobs);
  }
  const pushes = ['first push', 'second push'].map((name, i) => [name, pulls.map((p) => [p[i]])]);
  const title = `A pull request that fails the gate, which is part of set-up (${runs} runs)`;
  printTable(title, COLUMNS, rowsOf(pushes));
}
