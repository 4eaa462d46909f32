// When the gate cannot check, it says so and says why.

import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { command, fix } from '../support/call.js';
import { modern, old } from '../support/code.js';
import { MOD, OTHER, wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { goJob, goMod } from '../support/runner.js';

needs('posix').describe('the go command', () => {
  test.concurrent.each([
    ['fails without a word', 'exit 3', '', /exited with status 3/],
    ['is killed', 'kill -9 $$', '', /was killed/],
    ['prints something else', 'echo surprise', '', /JSON that cannot be read: "surprise"/],
    ['prints nothing', ':', '[ "$1" = fix ] && exit 0', /gave no result/],
  ])('does not pass if go fix %s', async (_, ending, beginning, message) => {
    const job = await goJob({ ...MOD, 'a.go': modern('m') });
    wrapGo(job, ending, beginning);
    expect(await fix(job)).toMatchObject({
      result: 'error',
      errors: [{ message: expect.stringMatching(message) }],
    });
  });

  test.concurrent('gives no patch, and withholds nothing, if the compiler is killed', async () => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    const killed = '{\\n"Dir": ".", "Error": {"Err": "compile: signal: killed"}\\n}\\n';
    wrapGo(job, ':', `case "$*" in *-overlay*) printf '${killed}'; exit 0;; esac`);
    const outcome = await fix(job);
    expect(outcome).toMatchObject({ result: 'error', found: ['a.go:3 any'], withheld: [] });
    expect(job.read(outcome['fix-patch-file'])).toBe('');
  });

  needs('two cores').test.concurrent(
    'runs side by side, and the output keeps its order',
    async () => {
      const names = ['a', 'b', 'c', 'd', 'e'];
      const files = names.flatMap((name) => [
        [`${name}/go.mod`, goMod('go 1.26.0', `example.com/${name}`)],
        [`${name}/x.go`, old(name)],
      ]);
      const job = await goJob(Object.fromEntries(files));
      const plain = await command(job, ['fix']);
      // Module b waits for module c to end. Run in turn, b gives up after a minute and ends first.
      const ended = path.join(job.root, 'ended');
      const waitForC = `i=0; until [ -e "${ended}.c" ] || [ $((i += 1)) -gt 60 ]; do sleep 1; done`;
      wrapGo(
        job,
        `echo "\${PWD##*/}" >> "${ended}"; : > "${ended}.\${PWD##*/}"`,
        `case "$PWD $1" in */b\\ fix) ${waitForC};; esac`,
      );
      expect(await command(job, ['fix'])).toMatchObject({ status: 1, stdout: plain.stdout });
      expect(job.read(ended).match(/^[bc]$/gm)).toEqual(['c', 'b']);
      expect(plain.stdout.match(/^\w(?=\/x.go:3)/gm)).toEqual(names);
    },
  );
});

describe('advice names the cause', () => {
  const CGO = {
    ...MOD,
    'c.go': 'package m\n\n// #warning noise\nimport "C"\n\nvar Y interface{}\n',
    'a.go': 'package m\n\nvar X interface{} = Y\n',
  };
  const messageOf = async (job, ...args) => (await fix(job, ...args)).errors[0].message;

  needs('cc').test.concurrent(
    'plain files beside cgo files are checked, but not for a cross target',
    async () => {
      const job = await goJob(CGO);
      expect(await fix(job)).toMatchObject({ result: 'findings', found: ['a.go:3 any'] });
      expect(await messageOf(job, `--targets=${OTHER}`)).toContain('Cgo is off for this target');
    },
  );

  test.concurrent.each([
    [{ PATH: '' }, 'Cgo is off, since there is no C compiler on PATH'],
    [{ CGO_ENABLED: '0' }, 'Cgo is off, since CGO_ENABLED is 0'],
  ])('code that needs cgo, with %j', async (env, advice) => {
    const message = await messageOf(await goJob(CGO, env));
    expect([message.includes(advice), message.includes('--exclude')]).toEqual([true, false]);
  });

  test.concurrent('a home directory that cannot be written', async () => {
    const job = await goJob({ ...MOD, 'a.go': old('m') }, { GOCACHE: '' });
    const file = path.join(job.workspace, 'a.go');
    Object.assign(job.env, { HOME: file, LOCALAPPDATA: file });
    expect(await messageOf(job)).toContain('Set GOCACHE to a directory that this user can write');
  });
});
