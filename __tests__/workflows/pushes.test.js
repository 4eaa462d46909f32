import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { recipe } from '../support/docs.js';
import { scratch } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { releaseList } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { serve } from '../support/server.js';
import { EITHER_WAY, Repository } from './repository.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`), 'a.go': old('m') };

/** A gh that lists as many pull requests as it has been asked to create. */
function fakeGh() {
  const file = path.join(scratch(), 'created');
  fs.writeFileSync(file, '');
  const gh = `[ -n "$GH_TOKEN" ] || exit 4
case "$1 $2" in
  'pr list') if [ -s "${file}" ]; then echo 1; else echo 0; fi ;;
  'pr create') echo "$*" >> "${file}" ;;
  *) exit 1 ;;
esac`;
  return { gh, created: () => fs.readFileSync(file, 'utf8').split('\n').filter(Boolean) };
}

test.each(EITHER_WAY)("a pull request's own lines are fixed on its branch: %j", async (options) => {
  const files = { ...recipe('Push fixes to the pull request'), ...MODULE };
  const repo = await Repository.create(files, {}, options);
  const pull = await repo.pullRequest({ 'b.go': old('m', 'Y') });
  await repo.pass(pull);
  expect(await repo.remote('rev-parse topic~1')).toBe(pull.payload.pull_request.head.sha);
  expect(await repo.remote('diff --name-only topic~1 topic')).toBe('b.go');
  expect(await repo.remote('show topic:b.go')).toBe(modern('m', 'Y').trim());

  const pushed = await repo.remote('rev-parse topic');
  await repo.pass(pull);
  expect(await repo.remote('rev-parse topic')).toBe(pushed);
});

test('the scheduled modernization opens one pull request and keeps it up to date', async () => {
  const repo = await Repository.create({ ...recipe('Modernize on a schedule'), ...MODULE });
  const { gh, created } = fakeGh();
  await repo.pass({ event: 'schedule', programs: { gh } });
  expect(await repo.remote('show go-fix:a.go')).toBe(modern('m').trim());

  const main = await repo.commit({ 'a_windows.go': old('m', 'Y') });
  await repo.pass({ event: 'schedule', programs: { gh } });
  expect(await repo.remote('rev-parse go-fix~1')).toBe(main);
  expect(await repo.remote('log -1 --format=%s go-fix')).toBe(
    'go fix: apply any (2 fixes in 2 files)',
  );
  expect(await repo.remote('diff --name-only main go-fix')).toBe('a.go\na_windows.go');
  expect(created()).toEqual([
    'pr create --head go-fix --title Apply go fix --body go fix changed a.go.',
  ]);
});

needs('go1.26.0').test('the toolchain line is raised to the latest patch, once', async () => {
  const proxy = await serve(releaseList(['go1.26.0', GO126, GO127]));
  const repo = await Repository.create(
    { ...recipe('Raise the toolchain line'), ...MODULE, 'go.mod': goMod('go 1.26.0') },
    { GOPROXY: proxy.url },
  );
  repo.author.withRealGo('go1.26.0');
  const { gh, created } = fakeGh();
  await repo.pass({ event: 'schedule', programs: { gh } });
  const raised = goMod(`go 1.26.0\n\ntoolchain ${GO126}`);
  expect(await repo.remote(`show update-${GO126}:go.mod`)).toBe(raised.trim());
  expect(created()).toEqual([
    `pr create --head update-${GO126} --title Build with ${GO126} --body Replaces go1.26.0.`,
  ]);

  await repo.commit({ 'go.mod': raised });
  const { log } = await repo.pass({ event: 'schedule', programs: { gh } });
  expect(log).not.toContain('Main git config');
});
