// The gate, beside the bare go command. The step's time includes selecting and finding Go.

import fs from 'node:fs';
import path from 'node:path';
import { modern } from '../__tests__/support/code.js';
import { fixtures, remove, ROOT, scratch, writeFiles } from '../__tests__/support/fixtures.js';
import { V126 } from '../__tests__/support/pins.js';
import { goJob, goMod } from '../__tests__/support/runner.js';
import { compare, measure } from './measure.js';
import { commitAll, repositoryOf } from './repository.js';

export const NO_GATE = { 'go-version': V126, cache: false };
export const GATE = { ...NO_GATE, 'fix-check': 'warn', 'fix-go-version': V126 };

/** It exits with status 1 if there is a diff. */
const GO_FIX = 'go fix -diff ./... >/dev/null || [ $? = 1 ]';

export const goFix = (job, script = GO_FIX) => measure(job, () => job.exec('sh', ['-ec', script]));

/** Times the step, and makes sure that the gate did the work in question. */
export function step(job, inputs, expected = /Checked /) {
  return measure(job, async () => {
    const result = await job.uses(inputs);
    if (expected.test(result.stdout)) return result;
    throw new Error(`The step did not say ${expected}:\n${result.stdout}`);
  });
}

/** A checkout with Go on PATH and its dependencies downloaded. */
export async function ready(repository, env) {
  const job = await repository.checkOut(scratch(), env);
  await job.uses(NO_GATE);
  await job.sh('go mod download');
  return job;
}

/** A real module after all of its fixes. */
async function cleanCheckout(module) {
  const job = await ready(await repositoryOf(module));
  await measure(job, () => job.cli(['fix', '--write', `--fix-go-version=${V126}`]));
  await goFix(job);
  return job;
}

export async function cleanWarm({ module, earlier, runs = 31 }) {
  if (!module) return console.log('\nclean: skipped, since it needs --module');
  const job = await cleanCheckout(module);
  const using = (action) => () => step(Object.assign(job, { action }), GATE, /nothing to change/);
  await compare('Clean code, warm GOCACHE', runs, {
    '`go fix -diff ./...`': () => goFix(job),
    'the step': using(ROOT),
    'the earlier build': earlier && using(earlier),
    'the step without the gate': () =>
      step(Object.assign(job, { action: ROOT }), NO_GATE, /Selected/),
  });
}

export async function cleanCold({ module, runs = 3 }) {
  if (!module) return console.log('\ncold: skipped, since it needs --module');
  const job = await cleanCheckout(module);
  const cold = (run) => () => ((job.env.GOCACHE = scratch()), run());
  await compare('Clean code, empty GOCACHE', runs, {
    '`go fix -diff ./...`': cold(() => goFix(job)),
    'the step': cold(() => step(job, GATE, /nothing to change/)),
  });
}

const CHANGED = { ...GATE, 'fix-packages': 'changed' };

/** Commits a line at the end of a file, and makes that the job's event. */
async function push(job, file, line) {
  const head = async () => (await job.sh('git rev-parse HEAD')).trim();
  const before = await head();
  fs.appendFileSync(path.join(job.workspace, file), `\n${line}\n`);
  commitAll(job.workspace);
  job.env.GITHUB_SHA = await head();
  job.event('push', { before, after: job.env.GITHUB_SHA });
}

/** Pushes new functions to a file. Each side has a GOCACHE of its own, so neither helps the other. */
async function comparePushes(job, file, runs) {
  const [plain, gated] = [job.env.GOCACHE, scratch()];
  await goFix(job);
  fs.cpSync(plain, gated, { recursive: true });
  job.env.GOCACHE = gated;
  await step(job, GATE);
  let n = 0;
  await compare(`A new function in ${file}, GOCACHE warm from the commit before`, runs, {
    async '`go fix -diff ./...`'() {
      await push(job, file, `func Added${n++}() {}`);
      job.env.GOCACHE = plain;
      return goFix(job);
    },
    'the step with `fix-packages: changed`'() {
      job.env.GOCACHE = gated;
      return step(job, CHANGED, /Checked 1 of \d+ packages/);
    },
  });
}

export async function changedPackages({ tools, runs = 3 }) {
  if (!tools) return console.log('\nchanged: skipped, since it needs --tools');
  const job = await ready(await repositoryOf(tools), { GOCACHE: scratch() });
  job.mayCheckNothing = true;
  await push(job, 'README.md', 'A line.');
  await compare('No Go file changed', runs * 7, {
    'the step without the gate': () => step(job, NO_GATE, /Selected/),
    'the step with `fix-packages: changed`': () => step(job, CHANGED, /no Go package changed/),
  });
  await comparePushes(job, 'internal/typeparams/common.go', runs);
}

/** 150 small packages, which all import the one that changes. */
export async function manyImporters({ runs = 7 }) {
  const importers = Array.from({ length: 150 }, (_, i) => [
    `p${i}/p.go`,
    'package p\n\nimport "example.com/m/base"\n\nvar X = base.X\n',
  ]);
  const files = { 'go.mod': goMod(`go ${V126}`), 'base/base.go': modern('base') };
  const job = await goJob({ ...files, ...Object.fromEntries(importers) }, { GOCACHE: scratch() });
  commitAll(job.workspace);
  await job.uses(NO_GATE);
  await comparePushes(job, 'base/base.go', runs);
}

export async function manyModules({ earlier, runs = 5 }) {
  const files = Array.from({ length: 100 }, (_, i) => [
    [`m${i}/go.mod`, goMod(`go ${V126}`)],
    [`m${i}/a.go`, modern('m')],
  ]);
  const job = await goJob(Object.fromEntries(files.flat()));
  const using = (action) => () => step(Object.assign(job, { action }), GATE, /100 modules/);
  const contenders = {
    'a shell loop of `go fix -diff ./...`': () =>
      goFix(job, 'for m in m*; do go -C "$m" fix -diff ./...; done'),
    'the step': using(ROOT),
    'the earlier build': earlier && using(earlier),
  };
  await job.uses(NO_GATE);
  for (const run of Object.values(contenders)) await run?.();
  await compare('100 small modules, warm GOCACHE', runs, contenders);
}

/** Functions whose fix does not compile, by where the error then is. `zero` is to be inlined. */
const BROKEN_FIXES = {
  'on its own line': (i) =>
    `func Keys${i}() map[int]int {\n\treturn map[int]int{0: 2, zero(): 1}\n}\n`,
  'on another line': (i) =>
    `func Keys${i}() map[int]int {\n\treturn map[int]int{\n\t\tzero(): 1,\n\n\t\t0: 2,\n\t}\n}\n`,
};

/** Nobody can make a withheld fix go away, so every run pays for it. */
export async function withheldFixes({ runs = 5 }) {
  for (const [where, broken] of Object.entries(BROKEN_FIXES)) {
    async function packageWith(count) {
      const functions = Array.from({ length: count }, (_, i) => broken(i));
      const code = ['package m\n', '//go:fix inline\nfunc zero() int { return 0 }\n', ...functions];
      const files = { 'go.mod': goMod(`go ${V126}`), 'a.go': code.join('\n') };
      const job = await ready(await repositoryOf(writeFiles(scratch(), files)), {
        GOCACHE: fixtures().gocache,
      });
      const { stdout } = await job.cli(['fix', '--json', `--fix-go-version=${V126}`]);
      const withheld = JSON.parse(stdout).withheld.filter(({ reason }) => reason === 'compile');
      if (withheld.length !== count) throw new Error(`Not ${count} withheld fixes:\n${stdout}`);
      return () => step(job, GATE, /withheld/);
    }
    await compare(`Fixes that do not compile, each with its error ${where}, warm GOCACHE`, runs, {
      'one fix': await packageWith(1),
      '20 fixes': await packageWith(20),
    });
  }
}

export async function autoTargets({ net, earlier, runs = 1 }) {
  if (!net) return console.log('\nauto: skipped, since it needs --net');
  const job = await ready(await repositoryOf(net));
  const cold = (action) => async () => {
    Object.assign(job, { action }).env.GOCACHE = scratch();
    const sample = await step(job, { ...GATE, 'fix-targets': 'auto' }, /(Checked|Tried) 1 module/);
    remove(job.env.GOCACHE);
    return sample;
  };
  await compare('`fix-targets: auto` on x/net, empty GOCACHE', runs, {
    'the earlier build': earlier && cold(earlier),
    'the step': cold(ROOT),
  });
}

/**
 * What it costs to compile the fixes. Each sample has a checkout at a new path, so Go has cached
 * the standard library and the dependencies, and nothing of the module itself.
 */
export async function compileCheck({ net, runs = 3 }) {
  if (!net) return console.log('\ncompile: skipped, since it needs --net');
  const repository = await repositoryOf(net);
  const shared = { GOCACHE: scratch(), GOMODCACHE: scratch() };
  const fresh = (run) => async () => {
    const job = await ready(repository, shared);
    await job.sh('go mod edit -go=1.26.0');
    return run(job);
  };
  // Findings that the baseline tolerates get no patch, so nothing is compiled for them.
  const baseline = path.join(scratch(), 'baseline.json');
  const update = ['fix', '--update-baseline', `--baseline=${baseline}`, `--fix-go-version=${V126}`];
  await fresh((job) => measure(job, () => job.cli(update)))();
  await compare('x/net at `go 1.26.0`, with only its dependencies in GOCACHE', runs, {
    '`go fix -diff ./...`': fresh(goFix),
    'the step, with no fix to compile': fresh((job) =>
      step(job, { ...GATE, 'fix-baseline': baseline }, /nothing to change/),
    ),
    'the step with `fix-unsafe`': fresh((job) =>
      step(job, { ...GATE, 'fix-unsafe': true }, /\d findings in/),
    ),
    'the step': fresh((job) => step(job, GATE, /\d findings in/)),
  });
}
