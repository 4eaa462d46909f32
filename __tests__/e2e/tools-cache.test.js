import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { repack } from '../support/cache-repository.js';
import { cacheService } from '../support/cache-service.js';
import { needs } from '../support/needs.js';
import { GO127, V126, V127 } from '../support/pins.js';
import { goMod, said } from '../support/runner.js';
import { line, printing, requiring, toolJob } from '../support/tools.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`) };

/** Returns a cache, and a way to run one job after another with it. */
async function repository() {
  const service = await cacheService();
  async function run(tools, { files = MODULE, env, prepare, saves } = {}) {
    const job = await toolJob(files, { ...service.env(), ...env });
    prepare?.(job);
    const step = await job.uses({ tools });
    expect(step.errors).toEqual([]);
    if (saves) await job.finish();
    return { job, ...step, restored: / built earlier with /.test(step.log) };
  }
  return { service, run };
}

test.concurrent('jobs with the same versions and Go share the programs', async () => {
  const { service, run } = await repository();
  const pinned = `${line('one', 'v1.1.0')}\n${line('modern')}`;
  await run(pinned, { saves: true });
  // What the tools were built from is not kept for jobs that will not need it.
  expect(service.saved().map(({ key }) => key.split('-')[1])).toEqual(['tools']);

  // Without a build cache, the go command builds nothing.
  const env = { GITHUB_JOB: 'other', GOOS: 'plan9', GOCACHE: 'off' };
  const { job, log } = await run(pinned, { env });
  expect([await job.sh('one; modern'), job.proxy.requests]).toEqual([
    'one v1.1.0\nmodern v1.0.0\n',
    [],
  ]);
  expect(log).toMatch(
    new RegExp(String.raw`^Installed modern\b.*: built earlier with ${GO127}, since it needs`, 'm'),
  );

  const latest = `${line('modern')}\n${line('one', 'latest')}`;
  expect((await run(latest)).restored).toBe(true);
  const withdrawn = ({ proxy }) =>
    (proxy.intercept = (r) => (r.path.endsWith('.com/one/@v/list') ? 'v1.0.0\n' : undefined));
  expect(await (await run(latest, { prepare: withdrawn })).job.sh('one')).toBe('one v1.0.0\n');
});

test.concurrent(
  'a release, another Go, a flag, a setting and a damaged entry each build afresh',
  async () => {
    const { service, run } = await repository();
    await run(line('one'), { saves: true });
    expect((await run(line('one'), { env: { GITHUB_EVENT_NAME: 'release' } })).restored).toBe(
      false,
    );
    expect((await run(line('one'), { files: { 'go.mod': goMod(`go ${V127}`) } })).restored).toBe(
      false,
    );
    expect((await run(`-tags=extra ${line('one')}`)).restored).toBe(false);
    expect((await run(line('one'), { env: { GOFLAGS: '-trimpath' } })).restored).toBe(false);

    repack(service.saved()[0], (dir) => fs.rmSync(path.join(dir, '0'), { recursive: true }));
    const { job, warnings } = await run(line('one'));
    expect(said(warnings)).toMatch(/^Tools cache: not restored.*incomplete/);
    expect(await job.sh('one')).toBe('one v1.0.0\n');
  },
);

test.concurrent("a module's tools are built again only when their code changes", async () => {
  const { run } = await repository();
  const project = (text, version) => ({
    ...requiring('one', { lines: `go ${V126}\ntool example.com/one/cmd/one`, version }),
    'own/main.go':
      'package main\n\nimport "example.com/usesone/text"\n\nfunc main() { println(text.T) }\n',
    'text/text.go': `package text\n\nconst T = "${text}"\n`,
  });
  const outcome = async (files, saves) => {
    const { job, restored } = await run('tool\n./own', { files, saves });
    return [restored, await job.sh('one; own')];
  };
  expect(await outcome(project('a'), true)).toEqual([false, 'one v1.0.0\na\n']);
  expect(await outcome({ ...project('a'), 'other/main.go': printing('') })).toEqual([
    true,
    'one v1.0.0\na\n',
  ]);
  expect(await outcome(project('b'))).toEqual([false, 'one v1.0.0\nb\n']);
  expect(await outcome(project('a', 'v1.1.0'))).toEqual([false, 'one v1.1.0\na\n']);
});

needs('linux', 'cc').test.concurrent(
  'a tool that includes a header is built in every job, and the others are still cached',
  async () => {
    const { run } = await repository();
    async function outcome(value) {
      const files = {
        ...MODULE,
        'v.h': `#define V ${value}\n`,
        'gen/main.go':
          'package main\n\n// #include "../v.h"\nimport "C"\n\nfunc main() { println(C.V) }\n',
        'own/main.go': printing('own'),
      };
      const env = { CGO_ENABLED: '1' };
      const { job, log } = await run('./gen\n./own', { files, env, saves: true });
      return [await job.sh('gen'), log.match(/(?<=^Installed )\w+(?=.*built earlier)/gm)];
    }
    expect([await outcome(1), await outcome(2)]).toEqual([
      ['1\n', null],
      ['2\n', ['own']],
    ]);
  },
);
