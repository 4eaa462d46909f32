import path from 'node:path';
import { expect, test } from '@jest/globals';
import { loop } from '../support/code.js';
import { snapshot } from '../support/fixtures.js';
import { FORBIDDEN } from '../support/github-api.js';
import { needs } from '../support/needs.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { moduleProxy } from '../support/releases.js';
import { CODE, MAIN, onPullRequest, pinned } from '../support/report.js';
import { goJob, goMod, NODE } from '../support/runner.js';
import { serve } from '../support/server.js';
const applying = (flips) =>
  flips.filter(({ applies }) => applies).map(({ name, from, to }) => [name, from, to]);

/** The changes that `gotoolchain report --base` finds in the working tree. */
async function since(before, after, { env, args = [], extra = [] } = {}) {
  const job = (await goJob({}, env)).withRealGo(...extra);
  const repo = repository(job.workspace);
  repo.commit(before);
  repo.write(after);
  const files = snapshot(job.workspace);
  const run = async (...more) =>
    (await job.cli(['report', '--base=HEAD', ...args, ...more])).stdout;
  const { changes } = JSON.parse(await run('--json'));
  expect(snapshot(job.workspace)).toEqual(files);
  return { changes, job, text: async () => (await run()).replace(/\s+/g, ' ') };
}

test.concurrent('a raised go line names the pins that are now too old', async () => {
  const pins = { '.go-version': '1.26.1\n', Dockerfile: 'FROM golang:1.26\nFROM golang:1.25\n' };
  const { changes, text } = await since({ ...pinned('go 1.26.0'), ...pins }, pinned('go 1.26.2'));
  expect(changes[0].oldPins).toEqual([
    { file: '.go-version', line: 1, version: '1.26.1' },
    { file: 'Dockerfile', line: 2, version: '1.25' },
  ]);
  expect(await text()).toContain(
    '2 other pins of Go are now too old: .go-version:1 (1.26.1), Dockerfile:2 (1.25).',
  );
});

test.concurrent('broken modules come first, then a lowered toolchain, then the loops', async () => {
  const keep =
    'func f() (p []*int) {\n\tfor i := 0; i < 3; i++ {\n\t\tp = append(p, &i)\n\t}\n\treturn\n}\n';
  const { changes, text } = await since(
    {
      'a/go.mod': goMod(`go ${V126}`, 'example.com/a'),
      'b/go.mod': goMod(`go 1.21.0\ntoolchain ${GO127}`, 'example.com/b'),
      'b/b_test.go': `package b\n\n${keep}`,
      'b/new/new.go': `//go:build go1.22\n\npackage new\n\n${keep}`,
      '_tools/go.mod': goMod(
        'go 1.21.0\nrequire example.com/b v0.0.0\nreplace example.com/b => ../b',
      ),
    },
    {
      'a/go.mod': goMod(`go 1.26.1\ntoolchain ${GO126}`, 'example.com/a'),
      'b/go.mod': goMod(`go 1.22.0\ntoolchain ${GO126}`, 'example.com/b'),
    },
  );
  expect(changes.map(({ file, breaks }) => [file, breaks])).toEqual([
    ['b/go.mod', ['_tools/go.mod']],
    ['a/go.mod', undefined],
  ]);
  expect(changes[0].language.loops).toEqual([{ file: 'b/b_test.go', line: 4, variables: ['i'] }]);
  expect(await text()).toMatch(
    new RegExp(
      String.raw`1.22.0 - This breaks _tools.go.mod, .* - This lowers the toolchain from ${GO127} to ${GO126}, .* matter in b.b_test.go:4\.`,
    ),
  );
});

needs('posix').test.concurrent.each([
  ['push', (before, after) => ({ before, after })],
  ['merge_group', (base, head) => ({ merge_group: { base_sha: base, head_sha: head } })],
])("a %s is explained too, and the summary's command prints the same", async (event, payload) => {
  const job = await goJob({});
  const repo = repository(job.workspace);
  const at = (go) => ({ 'my app/go.mod': goMod(`go ${go}`), 'my app/main.go': MAIN });
  job.event(event, payload(repo.commit(at('1.26.0')), repo.commit(at('1.26.2'))));
  const inputs = { report: true, 'working-directory': 'my app', 'go-version': V126 };
  const { summary, notices } = await job.uses(inputs);
  const headline = 'my app/go.mod: this change raises the go line from 1.26.0 to 1.26.2';
  expect(notices).toMatchObject([
    { file: 'my app/go.mod', line: '3', message: expect.stringContaining(headline) },
  ]);

  const [, command] = /```sh\n(.*)\n```\n+$/.exec(summary);
  const PATH = [path.dirname(NODE), job.env.PATH].join(path.delimiter);
  const printed = await job.sh(command, { env: { PATH, GITHUB_EVENT_PATH: '' } });
  expect(printed).toContain(headline);
  expect(printed).toMatch(new RegExp(`Toolchain +${GO126}`));
});

test.concurrent('a change to other lines of go.mod gets no notice', async () => {
  const { job } = await onPullRequest({}, pinned('go 1.21.0 // why'));
  const step = await job.uses({ report: true });
  expect([step.notices, step.summary]).toEqual([[], expect.not.stringContaining('this change')]);
});

test.concurrent('changes that are unavailable cost one line of the summary', async () => {
  const { job, api } = await onPullRequest({});
  api.intercept = () => FORBIDDEN;
  const step = await job.uses({ report: true });
  expect([step.status, step.notices, step.warnings]).toEqual([0, [], []]);
  expect(step.summary).toMatch(/Cannot tell whether a go line changed.*by integration[^]*Raising/);
});

test.concurrent('a lowered go line is explained too', async () => {
  const { changes, text } = await since({ ...pinned('go 1.25.0'), ...CODE }, pinned('go 1.20'));
  expect(changes[0].language).toEqual({
    loopVariables: 'shared',
    fixes: [
      { analyzer: 'any', before: 1, after: 1 },
      { analyzer: 'rangeint', before: 1, after: 0 },
    ],
  });
  expect(applying(changes[0].godebug)).toContainEqual(['panicnil', undefined, '1']);
  expect(await text()).toMatch(/lowers the go line from 1.25.0 to 1.20 .*share one.*1 fix fewer/);
});

needs('go1.24').test.concurrent(
  "flips are found that the job's older Go does not know",
  async () => {
    const { changes } = await since(
      { 'go.mod': goMod('go 1.25.0'), ...CODE },
      { 'go.mod': goMod('go 1.24.0') },
      { args: ['--go-version=1.24'], extra: ['go1.24'] },
    );
    expect(applying(changes[0].godebug)).toContainEqual(['containermaxprocs', undefined, '0']);
    expect(changes[0].toolchain).toEqual({ from: 'go1.25.0', to: 'go1.24.0' });
  },
);

test.concurrent('toolchain and godebug lines leave the language alone', async () => {
  const { changes, job, text } = await since(
    { ...pinned('go 1.22.0\ngodebug panicnil=1'), 'main.go': MAIN },
    { 'go.mod': goMod(`go 1.22.0\ntoolchain ${GO127}`) },
  );
  expect(changes).toMatchObject([{ file: 'go.mod', line: 4 }]);
  const [{ lines, godebug, removedSettings, language }] = changes;
  expect(lines).toEqual([
    { directive: 'toolchain', from: GO126, to: GO127, line: 4 },
    { directive: 'godebug', from: 'panicnil=1' },
  ]);
  expect([applying(godebug), language]).toEqual([[['panicnil', '1', undefined]], undefined]);
  expect(removedSettings).toContain('asynctimerchan');
  expect(removedSettings).not.toContain('x509sha1');
  expect(await text()).toMatch(
    /raises the toolchain line .* removes "godebug panicnil=1".* has removed .* 1 other GODEBUG default/,
  );
  expect(await job.cli(['report', '--base=nope'])).toMatchObject({ status: 2, stdout: '' });
});

test.concurrent('new fixes are counted when a dependency forced the go line up', async () => {
  const dep = (go) => ({ 'go.mod': goMod(`go ${go}`, 'example.com/dep'), 'd.go': 'package dep\n' });
  const proxy = moduleProxy({
    'example.com/dep@v1.0.0': dep('1.21.0'),
    'example.com/dep@v1.1.0': dep('1.23.0'),
  });
  const using = (go, version) => ({
    ...pinned(`go ${go}\nrequire example.com/dep ${version}`),
    'go.sum': proxy.sum(`example.com/dep@${version}`),
    'cmd/dep.go': 'package main\n\nimport _ "example.com/dep"\n',
  });
  const env = { GOPROXY: (await serve(proxy.handler)).url, GOSUMDB: 'off' };
  const { changes } = await since(
    { ...using('1.21.0', 'v1.0.0'), ...CODE },
    using('1.23.0', 'v1.1.0'),
    { env },
  );
  expect(changes[0].language.fixes).toContainEqual({ analyzer: 'rangeint', before: 0, after: 1 });
});

test.concurrent('code that needs the new language still gets the rest', async () => {
  const uses = { 'cmd/new.go': 'package main\n\nfunc f() {\n\tfor range 3 {\n\t}\n}\n' };
  const { text } = await since(
    { ...pinned('go 1.21.0'), ...CODE },
    { ...pinned('go 1.22.0'), ...uses },
  );
  expect(await text()).toMatch(
    /gets its own.*2 fixes in all, but cannot run at go 1.21.0: .*range over 3.*need Go 1.22.0/,
  );
});

test.concurrent(
  "in a workspace, go.work decides GODEBUG and a member's go.mod its language",
  async () => {
    const work = (go) => `go ${go}\ntoolchain ${GO126}\nuse ./a\nuse ./b\n`;
    const member = (name, go) => ({
      [`${name}/go.mod`]: goMod(`go ${go}`, `example.com/${name}`),
      [`${name}/main.go`]: MAIN,
      [`${name}/loop.go`]: loop('main'),
    });
    const { changes } = await since(
      { 'go.work': work('1.21.0'), ...member('a', '1.21.0'), ...member('b', '1.21.0') },
      { 'go.work': work('1.25.0'), ...member('a', '1.25.0'), ...member('c', '1.21.0') },
    );
    expect(changes.map(({ file, godebug, language }) => [file, !godebug, !language])).toEqual([
      ['go.work', false, true],
      ['a/go.mod', true, false],
    ]);
    const { affectedPrograms } = changes[0].godebug.find(({ applies }) => applies);
    expect(affectedPrograms).toEqual(['example.com/a', 'example.com/b']);
    expect(changes[1].language.fixes).toEqual([{ analyzer: 'rangeint', before: 0, after: 1 }]);
  },
);
