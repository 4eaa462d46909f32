// The gate beside golangci-lint's modernize, and beside the bare go command.

import fs from 'node:fs';
import path from 'node:path';
import { remove, scratch, writeFiles } from '../__tests__/support/fixtures.js';
import { GATE, goFix, ready, step } from './gate.js';
import { compare, measure } from './measure.js';
import { repositoryOf } from './repository.js';
import { V126 } from '../__tests__/support/pins.js';

/** The analyzers of Go 1.26, as far as golangci-lint 2.12 has them. */
const SETTINGS = {
  version: '2',
  linters: {
    default: 'none',
    enable: ['modernize', 'govet'],
    // It has no fix for this, so the gate does not count it.
    exclusions: { rules: [{ linters: ['govet'], text: 'cannot inline' }] },
    settings: {
      modernize: { disable: ['atomictypes', 'errorsastype', 'slicesbackward', 'unsafefuncs'] },
      govet: { 'disable-all': true, enable: ['buildtag', 'hostport', 'inline'] },
    },
  },
  issues: { 'max-issues-per-linter': 0, 'max-same-issues': 0 },
};

/** A cold run takes a minute, in which the machine's speed can change by a third. */
const COLD_RUNS = 3;

/** Returns a way to run golangci-lint in a job, with those settings. */
export function linter(job, golangci) {
  const dir = writeFiles(scratch(), { 'lint.json': JSON.stringify(SETTINGS) });
  const config = `--config=${path.join(dir, 'lint.json')}`;
  return (...flags) => job.exec(golangci, ['run', config, ...flags]);
}

export async function besideLinter({ golangci, module, tools, runs = 5 }) {
  if (!golangci) return console.log('\nlint: skipped, since it needs --golangci');
  if (module) await inModule(module, '.', golangci, runs);
  if (tools) await inModule(tools, 'go/ssa', golangci, runs);
}

/** Each contender has caches of its own. An edit adds a function to the package `pkg`. */
async function inModule(module, pkg, golangci, runs) {
  const job = await ready(await repositoryOf(module));
  const lint = linter(job, golangci);
  const dir = path.join(job.workspace, pkg);
  const edited = fs.readdirSync(dir).find((file) => /(?<!_test)\.go$/.test(file));
  let edits = 0;

  for (const color of ['red', 'green']) {
    const isRed = color === 'red';
    const said = isRed ? /^(?![^]*without a check)[^]*\d findings? in/ : /nothing to change/;
    const contenders = Object.entries({
      'golangci-lint': () =>
        measure(job, async () => {
          const result = await lint();
          return { ...result, status: Number(result.status !== (isRed ? 1 : 0)) };
        }),
      '`go fix -diff ./...`': () => goFix(job),
      'the step': () => step(job, GATE, said),
      'the step with `fix-unsafe`':
        isRed && (() => step(job, { ...GATE, 'fix-unsafe': true }, said)),
    })
      .filter(([, run]) => run)
      .map(([name, run]) => ({ name, run, cache: scratch() }));
    const each = (before = () => {}) =>
      Object.fromEntries(
        contenders.map(({ name, run, cache }) => [
          name,
          () => {
            Object.assign(job.env, {
              GOCACHE: `${cache}/go`,
              GOLANGCI_LINT_CACHE: `${cache}/lint`,
            });
            before(cache);
            return run();
          },
        ]),
      );
    const edit = () => fs.appendFileSync(path.join(dir, edited), `\nfunc Added${edits++}() {}\n`);

    const title = `${path.basename(module)}, ${color}`;
    await compare(`${title}, empty caches`, Math.min(runs, COLD_RUNS), each(remove));
    await compare(`${title}, warm caches`, runs, each());
    await compare(`${title}, after an edit`, runs, each(edit));
    if (isRed) {
      await job.cli(['fix', '--write', '--unsafe', `--fix-go-version=${V126}`]);
      job.env.GOLANGCI_LINT_CACHE = `${contenders[0].cache}/lint`;
      await lint('--fix');
    }
    for (const { cache } of contenders) remove(cache);
  }
}
