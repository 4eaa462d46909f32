// What the tests of the outdated input share.

import { advisory, vulnerabilityDatabase } from './advisories.js';
import { WINDOWS } from './machine.js';
import { GO126, GO127, V126 } from './pins.js';
import { toolchainProxy } from './releases.js';
import { goJob, goMod } from './runner.js';
import { internet, serve } from './server.js';

const RELEASES = ['go1.25.9', GO126, 'go1.26.99', GO127];
/** On Windows the command is for PowerShell, where a word with # gets quotes. */
const SOURCE = WINDOWS ? "'github:octo/go#v1'" : 'github:octo/go#v1';
export const UPGRADE = `npx --allow-git=root ${SOURCE} upgrade`;
export const ENTRIES = [
  ...[998, 999, 1000, 1001, 1002, 1003].map((n) => advisory(`GO-2026-${n}`, ['0', '1.26.99'])),
  advisory('GO-2026-1004', ['1.26.0-0'], {
    on: [{ goos: ['windows'] }],
    summary: '<img src=x> | [a](b)\n::error::x',
  }),
];

export async function arrange(env, files = { 'go.mod': goMod(`go ${V126}`) }, releases = RELEASES) {
  const proxy = toolchainProxy(releases);
  const outside = await internet({ 'vuln.go.dev': vulnerabilityDatabase(ENTRIES).handler });
  const job = await goJob(files, {
    ...outside.env,
    GOPROXY: (await serve(proxy.handler)).url,
    GOSUMDB: proxy.gosumdb,
    GITHUB_ACTION_REPOSITORY: 'octo/go',
    GITHUB_ACTION_REF: 'v1',
    ...env,
  });
  return { job, outside };
}
