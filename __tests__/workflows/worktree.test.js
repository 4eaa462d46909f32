// A contributor concludes a merge in a linked worktree of a real module, with the hook installed.

import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { blocksOf } from '../support/docs.js';
import { fixtures, ROOT, scratch, snapshot, writeFiles } from '../support/fixtures.js';
import { commandAfter } from '../support/gate.js';
import { GO126 } from '../support/pins.js';
import { pathWith } from '../support/prepare.js';
import { repository } from '../support/pull-request.js';
import { GIT, goJob, goMod, NODE } from '../support/runner.js';

const PRIVATE = 'private.test/dep.git';

test('the printed advice leads from a refused commit to an accepted one', async () => {
  const dep = repository();
  dep.git(
    'tag',
    'v1.0.0',
    dep.commit({ 'go.mod': goMod('go 1.22', PRIVATE), 'x.go': modern('dep') }),
  );
  const laptop = await goJob({}, { GOPRIVATE: 'private.test' });
  const bin = pathWith(['chmod', 'mkdir'], path.join(scratch(), 'bin'));
  fs.symlinkSync(NODE, path.join(bin, 'node'));
  fs.symlinkSync(path.join(ROOT, 'dist/cli/index.js'), path.join(bin, 'gotoolchain'));
  laptop.paths.push(bin, path.join(fixtures().goroots[GO126], 'bin'));
  const url = pathToFileURL(dep.repository).href;
  await laptop.sh(`git config --global "url.${url}.insteadOf" https://private.test/dep`);

  const main = repository(laptop.workspace);
  const real = snapshot(fixtures().realModule);
  const file = (first, last) =>
    `package sub\n\nimport _ "${PRIVATE}"\n\n${first}\n${'\n// More.\n'.repeat(8)}\n${last}\n`;
  main.write({
    ...real,
    'go.mod': `${real['go.mod']}\ngo ${GO126.slice(2)}\n\nrequire ${PRIVATE} v1.0.0\n`,
    '.github/gotoolchain.yml': 'fix-only-new: true\n',
    'sub/a.go': file('var A int', 'var Z int'),
  });
  // The hook is the first to need the module in the user's own cache.
  await laptop.sh('go mod tidy', { env: { GOMODCACHE: scratch() } });
  main.commit({});
  const tree = path.join(laptop.root, 'worktree');
  main.git('worktree', 'add', '-qb', 'topic', tree);
  main.commit({ 'sub/theirs.go': old('sub', 'Theirs'), 'theirs.go': old('uuid', 'Theirs') });
  const sh = (script) => laptop.sh(script, { cwd: path.join(tree, 'sub') });
  await sh(blocksOf('docs/settings.md').find((b) => b.heading === 'A git hook').text);

  await sh(`${GIT} merge -q --no-ff --no-commit main`);
  writeFiles(tree, { 'sub/a.go': file('var A interface{}', 'var Z int') });
  await sh('git add a.go');
  writeFiles(tree, { 'sub/a.go': file('var A interface{}', 'var Draft int') });
  const state = async () => [
    main.git('for-each-ref', '--format=%(refname) %(objectname)').replace(/topic \w+/, 'topic'),
    ...['config', 'index'].map((name) => fs.readFileSync(main.at(`.git/${name}`), 'latin1')),
  ];
  const [before, index] = [await state(), await sh('git ls-files --stage :/')];

  const said = await sh(`${GIT} commit -qm merge`).catch(String);
  expect(said.match(/^\S+ \[\w+\]/gm)).toEqual(['sub/a.go:5 [any]']);
  await sh(commandAfter('To apply the fixes:', said));
  expect(await sh('git ls-files --stage :/')).toBe(index);
  await sh(`printf 'y\\nn\\n' | ${commandAfter('and not your other changes:', said)}`);
  await sh(`${GIT} commit -qm merge`);

  expect(main.raw('show', 'topic:sub/a.go')).toBe(file('var A any', 'var Z int'));
  expect(main.git('diff', '--name-only', 'topic^2', 'topic')).toBe('sub/a.go');
  expect(await sh('git status --porcelain')).toBe(' M sub/a.go\n');
  expect(laptop.read(path.join(tree, 'sub/a.go'))).toBe(file('var A any', 'var Draft int'));
  expect(await state()).toEqual(before);
  expect(fs.readdirSync(path.join(laptop.home, 'go/pkg/mod/private.test'))).toEqual([
    'dep.git@v1.0.0',
  ]);
});
