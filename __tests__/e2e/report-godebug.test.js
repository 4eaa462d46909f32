import { expect, test } from '@jest/globals';
import { extraGo, needs } from '../support/needs.js';
import { GO126, V126 } from '../support/pins.js';
import { goJob, goMod } from '../support/runner.js';

const MAIN = 'package main\n\nfunc main() {}\n';
const importing = (pkg, path) => `package ${pkg}\n\nimport _ "${path}"\n`;
const applying = (settings) => settings.filter(({ applies }) => applies).map(({ name }) => name);
const RUNTIME = ['containermaxprocs', 'decoratemappings', 'updatemaxprocs'];

async function report(job, ...args) {
  const { stdout } = await job.cli(['report', '--json', ...args]);
  return JSON.parse(stdout).modules[0];
}

test.concurrent("an empty program shows the runtime's settings, and folds the rest", async () => {
  const job = await goJob({ 'go.mod': goMod(`go 1.22.0\ntoolchain ${GO126}`), 'main.go': MAIN });
  const { programs, library, raise } = await report(job);
  const [{ defaults }] = programs;
  expect([defaults.length, applying(defaults), library]).toEqual([25, RUNTIME, undefined]);
  expect([raise.godebug.length, applying(raise.godebug)]).toEqual([25, RUNTIME]);
  expect(defaults).toContainEqual({
    name: 'winsymlink',
    value: '0',
    origin: 'go line',
    source: 'go.mod:3 (go 1.22.0)',
    package: 'os',
    changedIn: '1.23',
    applies: false,
  });

  const { summary } = await job.uses({ report: true });
  const [raising, open, folded] = summary.split(/#### GODEBUG|<details><summary>22 other settings/);
  const mentions = (text) => defaults.flatMap(({ name }) => text.match(RegExp(name, 'g')) ?? []);
  expect([mentions(raising), mentions(open)]).toEqual([RUNTIME, RUNTIME]);
  expect(mentions(folded)).toHaveLength(22);
  expect(open).toContain('<a href="https://go.dev/doc/godebug#go-125">Go 1.25</a>');
  expect([...new Set(mentions((await job.cli(['report'])).stdout))]).toEqual(RUNTIME);
});

test.concurrent('each program is judged by what it links, for any target', async () => {
  const job = await goJob({
    'go.mod': goMod(`go 1.22.0\ntoolchain ${GO126}`),
    'cmd/a/main.go': MAIN,
    'cmd/b/main.go': MAIN,
    'cmd/b/b.go': importing('main', 'example.com/m/internal/clock'),
    'internal/clock/clock.go': 'package clock\n',
    'internal/clock/clock_windows.go': importing('clock', 'time'),
  });
  const { programs, library, raise } = await report(job);
  expect([...programs.map(({ defaults }) => applying(defaults)), library]).toEqual([
    RUNTIME,
    ['asynctimerchan', ...RUNTIME],
    undefined,
  ]);
  expect(raise.godebug[0]).toMatchObject({
    name: 'asynctimerchan',
    programs: ['example.com/m/cmd/a', 'example.com/m/cmd/b'],
    affectedPrograms: ['example.com/m/cmd/b'],
  });
});

test.concurrent('no setting is hidden when an import cannot be loaded', async () => {
  const job = await goJob({
    'go.mod': goMod(`go 1.22.0\ntoolchain ${GO126}\nrequire example.com/absent v1.0.0`),
    'main.go': MAIN,
    'b.go': importing('main', 'example.com/absent'),
  });
  expect(applying((await report(job)).programs[0].defaults)).toHaveLength(25);
});

test.concurrent(
  'a prerelease go line keeps no old defaults, so raising it changes none',
  async () => {
    const job = await goJob({ 'go.mod': goMod(`go 1.24rc1\ntoolchain ${GO126}`), 'main.go': MAIN });
    const { programs, raise } = await report(job);
    expect([programs[0].defaults, raise.godebug]).toEqual([[], []]);
  },
);

test.concurrent('a setting that GOFIPS140 adds is not put down to the go line', async () => {
  const job = await goJob(
    { 'go.mod': goMod(`go ${V126}`), 'main.go': MAIN },
    { GOFIPS140: 'latest' },
  );
  expect((await report(job)).programs[0].defaults).toMatchObject([
    { name: 'fips140', value: 'on', origin: 'environment', source: 'GOFIPS140' },
  ]);
});

for (const [need, line, expected] of [
  [undefined, '1.22.0\ngodebug panicnil=1', ['asynctimerchan', ...RUNTIME, 'panicnil'].sort()],
  ['go1.24', '1.22.0', ['asynctimerchan']],
  ['go1.21', '1.20', ['panicnil']],
]) {
  (need ? needs(need).test : test).concurrent(
    `a library is judged by its imports, and has the defaults of its tests, on ${need ?? 'go1.26'}`,
    async () => {
      const job = await goJob({
        'go.mod': goMod(`go ${line}`),
        'm.go': importing('m', 'time'),
        'm_test.go': 'package m\n',
      });
      if (need) job.withRealGo(need);
      const step = await job.uses({ report: true, 'go-version': extraVersion(need) });
      expect(step.summary).toContain('no main package, but its tests get these defaults');

      const { programs, library } = await report(job, `--go-version=${extraVersion(need)}`);
      expect([programs, applying(library.defaults)]).toEqual([[], expected]);
      const ofTests = await job.sh(`go list -test -f '{{.DefaultGODEBUG}}' .`);
      expect(library.defaults.map(({ name, value }) => `${name}=${value}`).join()).toBe(
        ofTests.trim(),
      );
    },
  );
}

function extraVersion(need) {
  return need ? extraGo(need).version : V126;
}
