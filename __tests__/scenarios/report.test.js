// The compatibility report. Where it cannot work something out, it says so.

import { expect, test } from '@jest/globals';
import { constrained, loop, modern, old } from '../support/code.js';
import { GOARCH, GOOS, snapshot } from '../support/fixtures.js';
import { GO126 } from '../support/pins.js';
import { moduleProxy } from '../support/releases.js';
import { main, onPullRequest, report } from '../support/report.js';
import { goJob, goMod, said } from '../support/runner.js';
import { serve } from '../support/server.js';

test.concurrent(
  'shows what the go line means and what raising it would do, touching nothing',
  async () => {
    const dep = (name, go) => ({
      [`example.com/${name}@v1.0.0`]: { 'go.mod': goMod(`go ${go}`, `example.com/${name}`) },
    });
    const proxy = moduleProxy({
      ...dep('high', '1.21.4'),
      ...dep('low', '1.21.0'),
      ...dep('lax', '1.19'),
    });
    const ids = ['high', 'low', 'lax'].map((name) => `example.com/${name}@v1.0.0`);
    const files = {
      'go.mod': goMod(
        `go 1.21.5\ntoolchain ${GO126}\ngodebug panicnil=1\n${ids.map((id) => `require ${id.replace('@', ' ')}\n`).join('')}`,
      ),
      'go.sum': proxy.sum(...ids),
      'a.go': old('m'),
      'loop.go': loop('m'),
      'new_windows.go': constrained('go1.23', modern('m', 'N')),
      'future.go': constrained('go1.30', modern('m', 'F')),
      'same.go': constrained('go1.18', modern('m', 'S')),
      'cmd/main.go': main('httpmuxgo121=0'),
    };
    const job = await goJob(files, { GOPROXY: (await serve(proxy.handler)).url, GOSUMDB: 'off' });
    const [module] = (await report(job)).modules;
    expect(module).toMatchObject({
      goLine: '1.21.5',
      toolchainLine: GO126,
      language: '1.21',
      toolchain: GO126,
      floor: { go: '1.21.4', setBy: ['example.com/high@v1.0.0'] },
      files: [
        { file: 'future.go', language: '1.30', neverBuilt: true },
        {
          file: 'new_windows.go',
          language: '1.23',
          loopVariables: 'per-iteration',
          neverBuilt: false,
        },
      ],
      raise: {
        to: '1.26.0',
        loopVariablesChange: true,
        fixes: [
          { analyzer: 'any', now: 1, raised: 1 },
          { analyzer: 'rangeint', now: 0, raised: 1 },
        ],
      },
    });
    expect(
      module.programs[0].defaults.map(({ name, value, origin, source }) => ({
        name,
        value,
        origin,
        source,
      })),
    ).toEqual(
      expect.arrayContaining([
        { name: 'panicnil', value: '1', origin: 'godebug line', source: 'go.mod:5' },
        { name: 'httpmuxgo121', value: '0', origin: '//go:debug', source: 'cmd/main.go:1' },
        { name: 'winsymlink', value: '0', origin: 'go line', source: 'go.mod:3 (go 1.21.5)' },
      ]),
    );
    const flipped = module.raise.godebug.map(({ name }) => name);
    expect(
      ['winsymlink', 'panicnil', 'httpmuxgo121'].map((name) => flipped.includes(name)),
    ).toEqual([true, false, false]);

    const step = await job.uses({ report: true });
    expect(JSON.parse(step.outputs.targets)).toEqual([
      { goos: GOOS, goarch: GOARCH },
      ...(GOOS === 'windows' ? [] : [{ goos: 'windows', goarch: 'amd64' }]),
    ]);
    expect(step.summary).toContain('#### Raising the go line to 1.26.0');
    expect((await job.cli(['report'])).stdout).toMatch(
      /Dependencies need +go 1.21.4, for example.com\/high@v1.0.0/,
    );
    expect(snapshot(job.workspace)).toEqual(files);
  },
);

test.concurrent(
  'covers a workspace, and says what it cannot work out without failing',
  async () => {
    const files = {
      'go.work': `go 1.21.0\ntoolchain ${GO126}\nuse ./a\nuse ./b\n`,
      'a/go.mod': goMod('go 1.21.0', 'example.com/a'),
      'a/a.go': loop('a'),
      'a/cmd/main.go': main(),
      'b/go.mod': goMod('go 1.21.0', 'example.com/b'),
      'b/b.go': 'package b\n\nvar X int = ""\n',
      'c/go.mod': goMod('go 1.27.0\nrequire example.com/absent v1.0.0', 'example.com/c'),
      'd/go.mod': 'go one',
    };
    const job = await goJob(files);
    const { modules, unreadable } = await report(job);
    expect(modules[0].raise).toMatchObject({
      fixes: [{ analyzer: 'rangeint', now: 0, raised: 1 }],
    });
    expect(modules[0].raise.godebug.length).toBeGreaterThan(5);
    expect(modules[1].raise.fixes.unknown).toContain('cannot use ""');
    expect(modules[2]).toMatchObject({
      toolchain: 'go1.27.0',
      floor: { unknown: expect.any(String) },
    });
    expect(unreadable).toEqual([expect.stringContaining('d/go.mod:1')]);
    const step = await job.uses({ report: true });
    expect([step.status, step.summary.match(/<summary><code>example/g).length]).toEqual([0, 3]);
    expect(snapshot(job.workspace)).toEqual(files);
  },
);

test.concurrent.each([
  ['a shallow checkout', {}],
  ['a checkout with the base, in CRLF', { depth: 2, autocrlf: true }],
])('a raised go line leads the summary and gets one notice, in %s', async (_, how) => {
  const { job } = await onPullRequest(how);
  const step = await job.uses({ report: true });
  expect(step.notices).toMatchObject([{ file: 'go.mod', line: '3' }]);
  expect(said(step.notices).split('\n')).toEqual([
    'go.mod: this change raises the go line from 1.21.0 to 1.25.0.',
    'Loop variables change meaning: each iteration gets its own.',
    '3 GODEBUG defaults change: containermaxprocs, decoratemappings, updatemaxprocs. This affects ./cmd.',
    'go fix offers 1 new fix (2 in all).',
    'Modules that import this one now need Go 1.25.0 or later.',
  ]);
  expect(step.summary).toMatch(/^## Go compatibility\n\n### go.mod: this change raises/);
});
