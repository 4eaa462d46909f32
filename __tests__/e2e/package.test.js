import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from '@jest/globals';
import { old } from '../support/code.js';
import { blocksOf } from '../support/docs.js';
import { ROOT, scratch } from '../support/fixtures.js';
import { which, WINDOWS } from '../support/machine.js';
import { V126 } from '../support/pins.js';
import { toolchainProxy } from '../support/releases.js';
import { GIT, goJob, goMod, Job, NODE } from '../support/runner.js';
import { serve } from '../support/server.js';

const sh = (script, cwd) => promisify(execFile)(which('sh'), ['-ec', script], { cwd });

/** npm with an empty cache, and none of the chores that it does on the side. */
const npm = (args, cwd) =>
  sh(`npm ${args} --offline --cache "${scratch()}" --no-audit --no-update-notifier`, cwd);

const LEFT_OUT = ['node_modules', '.git', '__tests__', 'bench', 'docs'];

/** The repository as a clone has it: no node_modules, here or above. */
let copy;
beforeAll(async () => {
  copy = path.join(scratch(), 'repository');
  fs.cpSync(ROOT, copy, {
    recursive: true,
    filter: (file) => !LEFT_OUT.includes(path.relative(ROOT, file)),
  });
  await sh(`${GIT} init -q; ${GIT} -c core.compression=0 add .; ${GIT} commit -qm copy`, copy);
});

/** A job that has to download its toolchain, and so needs every part of a bundle. */
async function downloading() {
  const { handler, gosumdb } = toolchainProxy(['go1.25.3']);
  return Job.create(
    { 'go.mod': goMod('go 1.25.3') },
    { GOPROXY: (await serve(handler)).url, GOSUMDB: gosumdb },
  );
}

const checking = () => goJob({ 'go.mod': goMod(`go ${V126}`), 'a.go': old('m') });

test.concurrent('the action runs from a copy without node_modules', async () => {
  const [first, second] = [await downloading(), await checking()];
  first.action = second.action = copy;
  expect((await first.uses()).outputs.toolchain).toBe('go1.25.3');
  expect((await second.uses({ 'fix-check': 'warn' })).outputs['fix-count']).toBe('1');
  expect((await second.finish())[0].status).toBe(0);
});

const INSTALL = blocksOf('docs/reference.md').find(({ text }) => text.startsWith('npm ')).text;

async function packed() {
  const dir = scratch();
  await npm(`pack --pack-destination "${dir}"`, copy);
  return path.join(dir, fs.readdirSync(dir)[0]);
}

test.concurrent.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${decodeURI(pathToFileURL(copy))}`],
])('the command runs when installed from %s', async (_, source) => {
  const prefix = scratch();
  const args = INSTALL.trim().replace(/^npm (.*) github:\S+$/, '$1');
  await npm(`${args} --prefix . "${await source()}"`, prefix);
  const run = (job, ...args) => {
    job.paths.push(path.dirname(NODE), WINDOWS ? prefix : path.join(prefix, 'bin'));
    // On Windows, npm installs a script that only a shell can start.
    return job.exec(which('sh'), ['-c', `gotoolchain ${args.join(' ')}`], {
      env: { GOTOOLCHAIN: 'auto' },
    });
  };
  expect(await run(await checking(), 'fix')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('a.go:3 [any]'),
  });
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json')));
  expect((await run(await Job.create(), '--version')).stdout).toBe(`${version}\n`);
  expect((await run(await downloading(), 'install')).stdout).toContain('1.25.3');
});

test.each([
  ['main', '@actions/tool-cache'],
  ['post', '@actions/core'],
  ['cli', 'commander'],
  ['transfer', '@actions/cache'],
])('dist/%s carries the license of %s', (bundle, name) => {
  const text = fs.readFileSync(path.join(ROOT, 'dist', bundle, 'licenses.txt'), 'utf8');
  expect(text.match(/^\S+(?=\nMIT\n)/gm)).toContain(name);
});
