// Measures this action, and beside it a checkout of actions/setup-go. See docs/performance.md.

import { execFileSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { remove } from '../__tests__/support/fixtures.js';
import { prepareFixtures } from '../__tests__/support/prepare.js';
import { NODE } from '../__tests__/support/runner.js';

const BENCHMARKS = {
  install: ['./install.js', 'coldInstall'],
  warm: ['./install.js', 'warmStep'],
  commits: ['./jobs.js', 'commits'],
  pulls: ['./jobs.js', 'pullRequests'],
  tests: ['./jobs.js', 'testResults'],
  failing: ['./jobs.js', 'failingGate'],
  matrix: ['./quota.js', 'matrix'],
  jobs: ['./quota.js', 'fourJobs'],
  slow: ['./quota.js', 'slowLink'],
  tools: ['./tools.js', 'installTools'],
  filetimes: ['./filetimes.js', 'fileTimes'],
  clean: ['./gate.js', 'cleanWarm'],
  cold: ['./gate.js', 'cleanCold'],
  changed: ['./gate.js', 'changedPackages'],
  importers: ['./gate.js', 'manyImporters'],
  modules: ['./gate.js', 'manyModules'],
  auto: ['./gate.js', 'autoTargets'],
  compile: ['./gate.js', 'compileCheck'],
  withheld: ['./gate.js', 'withheldFixes'],
  lint: ['./lint.js', 'besideLinter'],
  hook: ['./hook.js', 'editedFile'],
  idlehook: ['./hook.js', 'noGoFile'],
  upgrade: ['./upgrade.js', 'upgradeModules'],
  growth: ['./growth.js', 'growth'],
  differences: ['./differences.js', 'differences'],
};

const USAGE = `usage: npm run bench -- [OPTION...] [${Object.keys(BENCHMARKS).join(' ')}]
  --setup-go DIR  a checkout of actions/setup-go, to compare with
  --earlier DIR   another build of this action, to compare with
  --golangci FILE the golangci-lint program, to compare with
  --module DIR    a real module, such as gin
  --tools DIR     a checkout of golang.org/x/tools
  --net DIR       a checkout of golang.org/x/net
  --results DIR   where the jobs benchmark keeps what Go compiled, for its next run
  --runs N        how many samples to take`;

const FLAGS = ['setup-go', 'earlier', 'golangci', 'module', 'tools', 'net', 'results', 'runs'];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: Object.fromEntries(FLAGS.map((name) => [name, { type: 'string' }])),
});
if (!positionals.every((name) => name in BENCHMARKS) || !/^[1-9]\d*$/.test(values.runs ?? 1)) {
  console.error(USAGE);
  process.exit(2);
}

// setup-go does not run from a path with a space.
const fixtures = prepareFixtures('gotoolchain-bench-');
process.env.TEST_FIXTURES = JSON.stringify(fixtures);
const version = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `${os.availableParallelism()} × ${os.cpus()[0].model}, ${os.type()} ${os.release()}, Node ${version}`,
);

const dir = (flag) => values[flag] && path.resolve(values[flag]);
const options = {
  setupGo: dir('setup-go'),
  earlier: dir('earlier'),
  golangci: dir('golangci'),
  module: dir('module'),
  tools: dir('tools'),
  net: dir('net'),
  results: dir('results'),
  runs: values.runs && Number(values.runs),
};
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
    const [file, benchmark] = BENCHMARKS[name];
    await (await import(file))[benchmark](options);
  }
} finally {
  remove(fixtures.scratch);
}
