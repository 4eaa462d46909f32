// Given the tag of the release that is checked out, such as v1.2.3, moves v1 to it in origin. If v1
// is at a later release, it stays there.

import { execFileSync } from 'node:child_process';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const versionAt = (commit) => JSON.parse(git('show', `${commit}:package.json`)).version;
const byVersion = new Intl.Collator('en', { numeric: true }).compare;

const tag = process.argv[2];
const version = versionAt('HEAD');
if (tag !== `v${version}`) {
  console.log('::error::The tag must be v and the version in package.json.');
  process.exit(1);
}

const [major] = tag.split('.');
const ref = `refs/tags/${major}`;
const [current] = git('ls-remote', 'origin', ref).split('\t');
if (current) git('fetch', '--quiet', '--depth=1', 'origin', ref);
const there = current && versionAt(current);

// Without its suffix, 1.2.0-rc.1 does not count as later than 1.2.0.
if (there && byVersion(there.split('-')[0], version) > 0) {
  console.log(`${major} stays at v${there}, which is later than ${tag}.`);
} else {
  // The lease fails the push if another release has moved the tag meanwhile.
  git('push', '--quiet', `--force-with-lease=${ref}:${current}`, 'origin', `HEAD:${ref}`);
  console.log(`${major} is now at ${tag}.`);
}
