import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { advisory, vulnerabilityDatabase } from '../support/advisories.js';
import { modern, old } from '../support/code.js';
import { recipe } from '../support/docs.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { HOST } from '../support/gate.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { GO126, GO127, V126 } from '../support/pins.js';
import { releaseList } from '../support/releases.js';
import { goMod } from '../support/runner.js';
import { serve } from '../support/server.js';
import { EITHER_WAY, Repository } from './repository.js';

const MODULE = { 'go.mod': goMod(`go ${V126}`), 'a.go': old('m') };

/** A gh that lists a fork's pull request from a branch of the same name, and ours once that is created. */
function fakeGh() {
  const file = path.join(scratch(), 'created');
  fs.writeFileSync(file, '');
  const [fork, own] = [
    '{"number":3,"isCrossRepository":true}',
    '{"number":7,"isCrossRepository":false}',
  ];
  const gh = `[ -n "$GH_TOKEN" ] || exit 4
case "$1 $2" in
  'pr list')
    while [ "$1" != --jq ]; do shift; done
    if [ -s "${file}" ]; then echo '[${fork},${own}]'; else echo '[${fork}]'; fi | "${which('jq')}" -r "$2" ;;
  'pr create' | 'api -X')
    echo "$*" >> "${file}"
    while [ $# -gt 1 ] && [ "$1" != --body-file ] && [ "$1" != -F ]; do shift; done
    [ $# = 1 ] || while read -r line; do echo "$line"; done < "\${2#body=@}" >> "${file}" ;;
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

needs('jq').test(
  'the scheduled modernization opens one pull request and keeps it up to date',
  async () => {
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
  },
);

needs('jq').test(
  'the weekly upgrade opens one pull request, and stops once that is merged',
  async () => {
    const proxy = await serve(releaseList(['go1.26.0', GO126, GO127]));
    const database = vulnerabilityDatabase([advisory('GO-2026-1', ['0', '1.26.1'])]);
    const repo = await Repository.create(
      { ...recipe('Upgrade Go every week'), ...MODULE, 'go.mod': goMod('go 1.26.0') },
      { GOPROXY: proxy.url, GOVULNDB: pathToFileURL(writeFiles(scratch(), database.files)).href },
    );
    const { gh, created } = fakeGh();
    const weekly = () => repo.pass({ event: 'schedule', programs: { gh } });
    await weekly();
    const raised = goMod(`go 1.26.0\n\ntoolchain ${GO126}`);
    expect(await repo.remote('show upgrade-go:go.mod')).toBe(raised.trim());
    await repo.commit({ 'a_test.go': 'package m\n\nfunc init() { panic(1) }\n' });
    await weekly();
    const body = [
      `Upgraded to toolchain ${GO126}, from toolchain go1.26.0. Changed \`go.mod\`.`,
      expect.stringContaining(`${GO126} fixes 1 security advisory of go1.26.0. Release notes: `),
      expect.stringContaining(`Checked 1 module with ${GO126} for ${HOST}`),
    ];
    expect(created()).toEqual([
      expect.stringContaining(
        `pr create --head upgrade-go --title Upgrade to ${GO126} --body-file`,
      ),
      ...body,
      expect.stringContaining(
        `api -X PATCH repos/{owner}/{repo}/pulls/7 -f title=Upgrade to ${GO126} (broken) -F`,
      ),
      ...body,
      'The tests fail.',
    ]);

    await repo.commit({ 'go.mod': raised });
    const { jobs } = await weekly();
    expect([jobs[0].outputs['upgrade-result'], created().length]).toEqual(['unchanged', 9]);
  },
);
