// No program is taken from the checkout, by the action or by the programs that it starts.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { old } from '../support/code.js';
import { fixtures, scratch, writeFiles } from '../support/fixtures.js';
import { fix, MOD } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO126, V126 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { goJob, goMod } from '../support/runner.js';

needs('posix').test.concurrent.each([
  ['an empty entry', () => ''],
  ['a relative entry', () => '.'],
  ['a directory of the checkout', (job) => job.workspace],
  [
    'a link to the checkout',
    (job) => {
      fs.symlinkSync(job.workspace, path.join(job.root, 'link'));
      return path.join(job.root, 'link');
    },
  ],
])('%s on PATH is not searched', async (_, entryOf) => {
  const job = await goJob({ 'go.mod': goMod(`go ${V126}`), 'a.go': old('m'), '.git/HEAD': '' });
  const ran = path.join(scratch(), 'ran');
  for (const name of ['go', 'git', 'gcc', 'clang']) {
    job.write({ [name]: `#!/bin/sh\necho ${name} >> "${ran}"\nexit 1\n` });
    fs.chmodSync(path.join(job.workspace, name), 0o755);
  }
  job.env.PATH = `${entryOf(job)}:${job.env.PATH}`;
  job.event('push', { before: 'a'.repeat(40), after: 'b'.repeat(40) });
  const { outputs } = await job.uses({ 'fix-check': 'warn', 'fix-only-new': true });
  expect([outputs['fix-count'], fs.existsSync(ran)]).toEqual(['1', false]);

  // A shell with that PATH does find them.
  await job.sh('git || true');
  expect(job.read(ran)).toBe('git\n');
});

needs('posix').describe('a committed file chooses no program', () => {
  /** Puts a script in a directory of the runner's own, at the front of PATH. */
  function install(job, name, script) {
    const bin = writeFiles(scratch(), { [name]: `#!/bin/sh\n${script}\n` });
    fs.chmodSync(path.join(bin, name), 0o755);
    job.paths.unshift(bin);
  }

  test.concurrent('through a member of go.work that looks like a repository', async () => {
    const job = await goJob({});
    const ran = path.join(job.root, 'ran');
    repository(job.workspace).commit({
      'go.work': 'go 1.26.0\nuse ./_x\n',
      '_x/go.mod': MOD['go.mod'],
      '_x/a.go': old('m'),
      '_x/HEAD': 'ref: refs/heads/main\n',
      '_x/objects/keep': '',
      '_x/refs/keep': '',
      '_x/config': `[core]\nrepositoryformatversion = 0\nbare = false\nworktree = .\nfsmonitor = ": > '${ran}'; false"\n`,
    });
    expect([(await fix(job)).found, fs.existsSync(ran)]).toEqual([['_x/a.go:3 any'], false]);

    await job.sh('git ls-files --others || true', { cwd: '_x' });
    expect(fs.existsSync(ran)).toBe(true);
  });

  test.concurrent('through the stamp that go puts in a program', async () => {
    const files = { ...MOD, 'a.go': `${old('main')}\nfunc main() {}\n`, '.hg/hgrc': '' };
    const job = await goJob(files, { GOFLAGS: '-buildvcs=true' });
    const ran = path.join(job.root, 'ran');
    install(job, 'hg', `: > "${ran}"`);
    expect([(await fix(job)).found, fs.existsSync(ran)]).toEqual([['a.go:3 any'], false]);

    await job.sh(`"${fixtures().goroots[GO126]}/bin/go" list -export . || true`);
    expect(fs.existsSync(ran)).toBe(true);
  });

  test.concurrent("through a version manager's shim", async () => {
    const job = await goJob({ ...MOD, '.tool-versions': 'golang path:./sdk\n' });
    const ran = path.join(job.root, 'ran');
    const go = `${fixtures().goroots[GO126]}/bin/go`;
    install(job, 'go', `[ -f .tool-versions ] && : > "${ran}"\nexec "${go}" "$@"`);
    const { stdout } = await job.cli(['select', '--gotoolchain=local']);
    expect([stdout, fs.existsSync(ran)]).toEqual([`${GO126}\n`, false]);

    await job.sh('go version');
    expect(fs.existsSync(ran)).toBe(true);
  });
});
