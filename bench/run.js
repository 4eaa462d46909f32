// Measures this action, and beside it a checkout of actions/setup-go. See docs/performance.md.

import { execFileSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { remove, ROOT } from '../__tests__/support/fixtures.js';
import { prepareFixtures } from '../__tests__/support/prepare.js';

const BENCHMARKS = {
  install: ['./install.js', 'coldInstall'],
  warm: ['./install.js', 'warmStep'],
  commits: ['./module.js', 'tenCommits'],
  gate: ['./module.js', 'cleanGate'],
  growth: ['./growth.js', 'growth'],
  differences: ['./differences.js', 'differences'],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'setup-go': { type: 'string' }, module: { type: 'string' }, runs: { type: 'string' } },
});
if (!positionals.every((name) => name in BENCHMARKS)) {
  const names = Object.keys(BENCHMARKS).join(' ');
  console.error(`usage: npm run bench -- [--setup-go DIR] [--module DIR] [--runs N] [${names}]`);
  process.exit(2);
}

const node24 = path.join(ROOT, 'scripts', 'node24.js');
process.env.TEST_NODE = execFileSync(process.execPath, [node24], { encoding: 'utf8' }).trim();
// setup-go does not run from a path with a space.
const fixtures = prepareFixtures('gotoolchain-bench-');
process.env.TEST_FIXTURES = JSON.stringify(fixtures);
const version = execFileSync(process.env.TEST_NODE, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `${os.availableParallelism()} × ${os.cpus()[0].model}, ${os.type()} ${os.release()}, Node ${version}`,
);

const options = {
  setupGo: values['setup-go'] && path.resolve(values['setup-go']),
  module: values.module && path.resolve(values.module),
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
