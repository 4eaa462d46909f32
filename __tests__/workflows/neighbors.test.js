// The recipes that hand over to another program, for which a script stands in.

import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { modern, old } from '../support/code.js';
import { blocksOf, recipe } from '../support/docs.js';
import { ROOT } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126, PINNED, V126 } from '../support/pins.js';
import { releaseList } from '../support/releases.js';
import { goMod, NODE } from '../support/runner.js';
import { serve } from '../support/server.js';
import { Repository } from './repository.js';

async function release(lines, ...installed) {
  const proxy = await serve(releaseList(['go1.26.0', ...PINNED]));
  const repo = await Repository.create(
    { ...recipe('Release with GoReleaser'), 'go.mod': goMod(lines) },
    { GOPROXY: proxy.url, GOVULNDB: (await serve(() => 404)).url },
  );
  for (const name of installed) repo.author.withRealGo(name);
  await repo.commit({ 'a.go': modern('m') });
  await repo.remote('tag v1.0.0 main');
  const goreleaser = `[ -n "$GITHUB_TOKEN" ] && [ -z "$(git status --porcelain)" ] &&
echo "Released $(git describe --tags), $(git rev-list --count HEAD) commits, with $(go env GOVERSION)"`;
  return repo.run({ ref: 'refs/tags/v1.0.0', programs: { goreleaser } });
}

test('a release is built with the latest patch and no cache, from a clean tree', async () => {
  const { ok, log } = await release('go 1.26.0');
  expect(log).toContain(`\nReleased v1.0.0, 2 commits, with ${GO126}\n`);
  expect(log).not.toMatch(/^(Build|Module) cache:/m);
  expect(ok).toBe(true);
});

needs('go1.26.0').test('an outdated toolchain line stops the release', async () => {
  const { ok, jobs, log } = await release('go 1.26.0\ntoolchain go1.26.0', 'go1.26.0');
  expect(jobs[0].errors[0].message).toContain(`go1.26.0 has a later patch, ${GO126}`);
  expect(log).not.toMatch(/^Released /m);
  expect(ok).toBe(false);
});

test("golangci-lint runs with the job's Go after the gate has failed", async () => {
  const repo = await Repository.create({
    ...recipe('Beside golangci-lint'),
    'go.mod': goMod(`go ${V126}`),
  });
  const { ok, jobs, log } = await repo.run({
    ...(await repo.pullRequest({ 'b.go': old('m') })),
    programs: { 'golangci-lint': 'echo "Linted with $(go env GOVERSION)"' },
  });
  expect(jobs[0].outputs['fix-files']).toBe('["b.go"]');
  expect(log).toContain(`\nLinted with ${GO126}\n`);
  expect(ok).toBe(false);
});

test("GitLab's script counts only the merge request's lines", async () => {
  const repo = await Repository.create({ 'go.mod': goMod(`go ${V126}`), 'old.go': old('m') });
  const base = await repo.git('rev-parse HEAD');
  await repo.commit({ 'new.go': old('m', 'Y') });
  const { text } = blocksOf('docs/recipes.md').find((b) => b.heading === 'Another CI system');
  const script = [
    `npx() { shift 2; "${NODE}" "${ROOT}/dist/cli/index.js" "$@" || echo "exit $?"; }`,
    `CI_MERGE_REQUEST_DIFF_BASE_SHA=${base}`,
    ...parse(text)['go-fix'].script,
  ];
  const output = await repo.author.sh(script.join('\n'));
  expect(output.match(/^(\S+ \[any]|exit \d)/gm)).toEqual(['new.go:3 [any]', 'exit 1']);
});
