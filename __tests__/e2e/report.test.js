import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { constrained, loop, modern, old } from '../support/code.js';
import { fixtures, GOARCH, GOOS, snapshot } from '../support/fixtures.js';
import { constraints, oracle, sample } from '../support/property.js';
import { moduleProxy } from '../support/releases.js';
import { goJob, goMod } from '../support/runner.js';
import { serve } from '../support/server.js';

const main = (...debug) =>
  `${debug.map((d) => `//go:debug ${d}\n`).join('')}\npackage main\n\nfunc main() {}\n`;
const report = async (job, ...args) =>
  JSON.parse((await job.cli(['report', '--json', ...args])).stdout);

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
        `go 1.21.5\ntoolchain go1.26.8\ngodebug panicnil=1\n${ids.map((id) => `require ${id.replace('@', ' ')}\n`).join('')}`,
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
      toolchainLine: 'go1.26.8',
      language: '1.21',
      toolchain: 'go1.26.8',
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
      { goos: 'windows', goarch: 'amd64' },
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
      'go.work': 'go 1.21.0\ntoolchain go1.26.8\nuse ./a\nuse ./b\n',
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

describe.each(['go1.26.8', 'go1.27.3'])('with %s', (toolchain) => {
  const go = path.join(fixtures().goroots[toolchain], 'bin', 'go');
  const family = toolchain.slice(2, 6);

  test.concurrent('file versions agree with go/types', async () => {
    const header = fc.constantFrom(
      '',
      '// Copyright\n\n',
      '/* a */\n',
      '\uFEFF',
      '/*\n//go:build go1.25\n*/\n',
    );
    const texts = sample(fc.tuple(header, constraints), 300).map(
      ([top, x]) => top + constrained(x, 'package p\n'),
    );
    const job = await goJob({
      'go.mod': goMod(`go ${family}.0`),
      ...Object.fromEntries(texts.map((t, i) => [`f${i}.go`, t])),
    });
    const [{ files }] = (await report(job, `--go-version=${toolchain}`)).modules;
    const ours = new Map(files.map(({ file, language }) => [file, language]));
    const theirs = oracle(
      'fileversions',
      texts.map((text) => [`go${family}`, text]),
      toolchain,
    );
    expect(texts.map((text, i) => [text, `go${ours.get(`f${i}.go`) ?? family}`])).toEqual(
      texts.map((text, i) => [text, theirs[i]]),
    );
    expect(ours.size).toBeGreaterThan(20);
  });

  test.concurrent('GODEBUG defaults and their origins agree with go list', async () => {
    const setting = fc.constantFrom(
      'panicnil=1',
      'httpmuxgo121=0',
      'winsymlink=1',
      'default=go1.22',
      'default=go1.25',
    );
    const settings = fc.uniqueArray(setting, { maxLength: 2, selector: (s) => s.split('=')[0] });
    const cases = sample(
      fc.tuple(fc.constantFrom('1.17', '1.21.0', '1.23', '1.26.0'), settings, settings),
      4,
    );
    const filesOf = (raised) =>
      Object.fromEntries(
        cases.flatMap(([line, inMod, inFile], i) => [
          [
            `m${i}/go.mod`,
            goMod(`go ${raised ?? line}\n${inMod.map((s) => `godebug ${s}\n`).join('')}`),
          ],
          [`m${i}/main.go`, main(...inFile)],
        ]),
      );
    const [job, raised] = [await goJob(filesOf()), await goJob(filesOf(`${family}.0`))];
    const { modules } = await report(
      job,
      `--go-version=${toolchain}`,
      `--fix-go-version=${toolchain}`,
    );
    const listed = async (where, i) =>
      (await where.sh(`"${go}" -C m${i} list -f '{{.DefaultGODEBUG}}'`))
        .trim()
        .split(',')
        .filter(Boolean);

    for (const [i, [, inMod, inFile]] of cases.entries()) {
      const {
        programs: [{ defaults }],
        raise,
      } = modules.find(({ file }) => file === `m${i}/go.mod`);
      const [now, then] = [await listed(job, i), await listed(raised, i)];
      expect(defaults.map(({ name, value }) => `${name}=${value}`)).toEqual(now);
      expect((raise?.godebug ?? []).map(({ name, from }) => `${name}=${from}`)).toEqual(
        now.filter((s) => !then.includes(s)),
      );
      for (const { name, origin } of defaults) {
        const by = (key) =>
          inFile.some((s) => s.startsWith(key))
            ? '//go:debug'
            : inMod.some((s) => s.startsWith(key)) && 'godebug line';
        expect(origin).toBe(by(`${name}=`) || by('default=') || 'go line');
      }
    }
  });
});
