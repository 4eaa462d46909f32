// Installing a real toolchain.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fixtures, GOARCH, GOOS, remove, ROOT, scratch } from '../__tests__/support/fixtures.js';
import { GO127, V127 } from '../__tests__/support/pins.js';
import { moduleVersion, sha256 } from '../__tests__/support/releases.js';
import { Job } from '../__tests__/support/runner.js';
import { replay, serve } from '../__tests__/support/server.js';
import { compare, measure } from './measure.js';

const INPUTS = { 'go-version': V127, cache: false };

/** Sends a body no faster than a link would. Time lost to a slow reader is not made up. */
async function trickle(response, body, bytesPerSecond) {
  const size = 256 << 10;
  response.writeHead(200, { 'content-length': body.length });
  for (let at = 0, due = performance.now(); at < body.length; at += size) {
    due = Math.max(due, performance.now() - 10) + (size * 1000) / bytesPerSecond;
    await new Promise((resolve) => response.write(body.subarray(at, at + size), resolve));
    if (due > performance.now()) await sleep(due - performance.now());
  }
  response.end();
  return true;
}

export async function coldInstall({ setupGo, earlier, runs = 5 }) {
  // The mirror's archive holds the same tree as the module zip.
  const filename = `${GO127}.${GOOS}-${GOARCH}.tar.gz`;
  const archive = path.join(scratch(), filename);
  const tree = fixtures().goroots[GO127];
  execFileSync('tar', ['-czf', archive, '--mode=u+w', '--transform=s,^[.],go,', '-C', tree, '.']);
  const zip = `/golang.org/toolchain/@v/${moduleVersion(GO127)}.zip`;
  const bodies = {
    [`/dl/${filename}`]: fs.readFileSync(archive),
    [zip]: await replay()({ path: zip }),
  };
  const sum = sha256(bodies[`/dl/${filename}`]).toString('hex');
  const listing = [
    {
      version: GO127,
      stable: true,
      files: [{ filename, os: GOOS, arch: GOARCH, sha256: sum }],
    },
  ];

  for (const rate of [undefined, 50e6]) {
    const { url } = await serve((request, response) => {
      const body = bodies[request.path];
      if (body) return rate ? trickle(response, body, rate) : body;
      return request.path === '/dl/' ? { json: listing } : replay()(request);
    });
    // Nothing is removed until the end, and the disk is left to settle, so runs do not slow each other.
    const jobs = [];
    const fresh =
      (step, action = ROOT) =>
      async () => {
        const job = Object.assign(await Job.create({}, { GOPROXY: url }), { action });
        jobs.push(job);
        execFileSync('sync');
        return measure(job, () => step(job));
      };
    const mirrored = (job) => job.uses({ ...INPUTS, 'go-download-base-url': `${url}/dl` });
    await compare(`Cold install, ${rate ? '50 MB/s' : 'unlimited link'}`, runs, {
      'setup-go, from a mirror': setupGo && fresh(mirrored, setupGo),
      'this action, through GOPROXY': fresh((job) => job.uses(INPUTS)),
      'this action, from a mirror': fresh(mirrored),
      'the earlier build, through GOPROXY': earlier && fresh((job) => job.uses(INPUTS), earlier),
      'the earlier build, from a mirror': earlier && fresh(mirrored, earlier),
      '`tar xzf` alone': !rate && fresh((job) => job.exec('tar', ['xzf', archive])),
    });
    for (const job of jobs) remove(job.root);
  }
}

export async function warmStep({ setupGo, earlier, runs = 31 }) {
  const step = (action) => async () => {
    const job = Object.assign((await Job.create()).withRealGo(), { action });
    return measure(job, () => job.uses(INPUTS));
  };
  await compare('Toolchain in the tool cache, `cache: false`', runs, {
    'setup-go': setupGo && step(setupGo),
    'this action': step(ROOT),
    'the earlier build': earlier && step(earlier),
    'an empty Node process': async () => {
      const job = await Job.create();
      return measure(job, () => job.exec(job.node, ['-e', '']));
    },
  });
}
