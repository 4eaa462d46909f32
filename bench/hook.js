// The git hook, as a contributor waits for it.

import fs from 'node:fs';
import path from 'node:path';
import { modern } from '../__tests__/support/code.js';
import { scratch } from '../__tests__/support/fixtures.js';
import { V126 } from '../__tests__/support/pins.js';
import { goJob, goMod, NODE } from '../__tests__/support/runner.js';
import { NO_GATE, ready } from './gate.js';
import { linter } from './lint.js';
import { compare, measure } from './measure.js';
import { commitAll, repositoryOf } from './repository.js';

const FIX = ['fix', `--fix-go-version=${V126}`];

/** Without the script that records memory, which would be a large part of so short a time. */
const BARE = { env: { NODE_OPTIONS: '' } };

const hook = (job) => job.cli([...FIX, '--staged'], BARE);

const append = (job, file, line) =>
  fs.appendFileSync(path.join(job.workspace, file), `\n${line}\n`);

async function stage(job, file, line) {
  append(job, file, line);
  await job.exec('git', ['add', file]);
}

/** Makes sure that the hook which was timed is one that can refuse a commit. */
async function expectRefusal(job, file) {
  await stage(job, file, 'var Outdated interface{}');
  const { status, stdout, stderr } = await hook(job);
  if (status !== 1) throw new Error(`The hook did not report the finding:\n${stdout}${stderr}`);
}

export async function noGoFile({ runs = 31 }) {
  const job = await goJob({ 'go.mod': goMod(`go ${V126}`), 'a.go': modern('m') });
  commitAll(job.workspace);
  await job.uses(NO_GATE);
  await stage(job, 'README.md', 'A line.');
  await compare('A commit with no Go file', runs, {
    '`node -e 0`': () => measure(job, () => job.exec(NODE, ['-e', '0'], BARE)),
    'the hook': () => measure(job, () => hook(job)),
  });
  await expectRefusal(job, 'a.go');
}

/** Each commit adds a function to the module's top package. Another package has an unstaged edit. */
export async function editedFile({ golangci, module, runs = 5 }) {
  if (!golangci || !module) {
    return console.log('\nhook: skipped, since it needs --golangci and --module');
  }
  const [linted, hooked] = [scratch(), scratch()];
  const job = await ready(await repositoryOf(module), { GOCACHE: linted });
  const lint = linter(job, golangci);
  await measure(job, () => job.cli([...FIX, '--write', '--unsafe']));
  await lint('--fix');
  commitAll(job.workspace);
  // Each side has a GOCACHE of its own, so neither helps the other.
  fs.cpSync(linted, hooked, { recursive: true });

  const sources = (await job.sh('git ls-files')).match(/^(?!.*testdata\/).*(?<!_test)\.go$/gm);
  const [edited, other] = [false, true].map((below) =>
    sources.find((f) => f.includes('/') === below),
  );
  append(job, other, 'func Unstaged() {}');
  let edits = 0;
  const afterEdit = (GOCACHE, run) => async () => {
    job.env.GOCACHE = GOCACHE;
    await stage(job, edited, `func Added${edits++}() {}`);
    return measure(job, run);
  };
  const contenders = {
    'golangci-lint': afterEdit(linted, lint),
    'the hook': afterEdit(hooked, () => hook(job)),
  };
  for (const run of Object.values(contenders)) await run();
  await compare(`A staged edit to ${edited}, and an unstaged one to ${other}`, runs, contenders);
  await expectRefusal(job, edited);
}
