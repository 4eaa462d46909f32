// A real module as a git repository, which each job checks out afresh.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fixtures, remove, ROOT, scratch } from '../__tests__/support/fixtures.js';
import { GO127, V127 } from '../__tests__/support/pins.js';
import { GIT, Job } from '../__tests__/support/runner.js';
import { replay, serve } from '../__tests__/support/server.js';

export const INPUTS = { 'go-version': V127 };

const sh = (cwd, script, ...args) => execFileSync('sh', ['-ec', script, 'sh', ...args], { cwd });

/** Commits all that is in a directory, which becomes a repository if it is none. */
export function commitAll(dir) {
  sh(
    dir,
    `git -c init.defaultBranch=main init -q; git add -Af; ${GIT} -c gc.auto=0 commit -qm change`,
  );
}

/** Checks a repository out in a job's workspace. */
export function clone(origin, job) {
  sh(job.workspace, 'git clone -q "$1" .', origin);
}

/** Copies a module, and has the go command fetch its dependencies for a loopback proxy. */
export async function repositoryOf(module) {
  const [origin, downloads] = [scratch(), scratch()];
  sh(module, 'tar -c --exclude=.git --mode=u+w . | tar -x -C "$1"', origin);
  const go = path.join(fixtures().goroots[GO127], 'bin', 'go');
  const env = { ...process.env, GOMODCACHE: downloads, GOTOOLCHAIN: 'local' };
  for (const cwd of [origin, path.join(ROOT, 'programs', 'suite')]) {
    execFileSync(go, ['mod', 'download'], { cwd, env });
  }
  commitAll(origin);
  const proxy = await serve(replay(path.join(downloads, 'cache', 'download')));

  return {
    /** Commits a line at the end of the first source file of a package. */
    edit(pkg, line) {
      const dir = path.join(origin, pkg);
      const name = fs.readdirSync(dir).find((file) => /(?<!_test)\.go$/.test(file));
      fs.appendFileSync(path.join(dir, name), `\n${line}\n`);
      commitAll(origin);
    },

    /** Starts a job on an empty machine at `root`. */
    async checkOut(root, env) {
      remove(root);
      const job = await Job.create({}, { GOPROXY: proxy.url, GOSUMDB: 'off', ...env }, root);
      clone(origin, job);
      return job.withRealGo();
    },
  };
}
