// Publishes the commit that is checked out, as the version in its package.json: pushes the tag, such
// as v1.2.3, makes the GitHub release, and moves v1. If it stops halfway, it can be run again.

import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';

const { version } = JSON.parse(execFileSync('git', ['show', 'HEAD:package.json']).toString());
const tag = `v${version}`;
const isPrerelease = version.includes('-');

function step(program, args, advice) {
  if (spawnSync(program, args, { stdio: 'inherit' }).status === 0) return;
  console.log(`::error::${advice}`);
  process.exit(1);
}

// git refuses this if the tag is at another commit, which has not been checked.
step(
  'git',
  ['push', '--quiet', 'origin', `HEAD:refs/tags/${tag}`],
  `Cannot push ${tag}. If that tag exists, raise the version in package.json.`,
);
if (spawnSync('gh', ['release', 'view', tag]).status !== 0) {
  const flags = ['--verify-tag', '--generate-notes', ...(isPrerelease ? ['--prerelease'] : [])];
  step('gh', ['release', 'create', tag, ...flags], `Cannot publish ${tag}. Run this job again.`);
}
// The major tag has no release of its own, so it can still move when releases are immutable.
if (!isPrerelease) {
  step(
    process.execPath,
    [path.join(import.meta.dirname, 'major-tag.js'), tag],
    `${tag} is published, but the major tag did not move. GitHub may refuse that to a job when workflow files have changed. Check out ${tag}, and run: node scripts/major-tag.js ${tag}`,
  );
}
