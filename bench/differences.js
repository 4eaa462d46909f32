// Runs both actions on the cases of docs/migrating.md, against a loopback mirror.

import { ROOT, scratch } from '../__tests__/support/fixtures.js';
import { GO126 } from '../__tests__/support/pins.js';
import { downloadSite, writeToolchain } from '../__tests__/support/releases.js';
import { goMod, Job } from '../__tests__/support/runner.js';
import { serve } from '../__tests__/support/server.js';
import { printTable } from './measure.js';

const RELEASES =
  `go1.27rc1 ${GO126} go1.26rc1 go1.25.9 go1.25.8 go1.25.0 go1.20.14 go1.20 go1.2.2`.split(' ');
const FILE = { 'go-version-file': 'go.mod' };
const mod = (lines) => ({ 'go.mod': goMod(lines) });

/** Each case: files, inputs, and the inputs that give this action setup-go's result. */
const CASES = {
  'no inputs': [mod('go 1.25.8'), {}, { gotoolchain: 'local' }, { onPath: 'go1.25.9' }],
  'go 1.25': [mod('go 1.25'), FILE, { 'check-latest': true }],
  'go 1.25.8': [mod('go 1.25.8'), FILE],
  'go 1.25.8 with check-latest': [
    mod('go 1.25.8'),
    { ...FILE, 'check-latest': true },
    { 'check-latest': false },
  ],
  'go 1.25 with GOTOOLCHAIN=local': [
    mod('go 1.25'),
    FILE,
    { 'check-latest': true },
    { env: { GOTOOLCHAIN: 'local' } },
  ],
  'go 1.20': [mod('go 1.20'), FILE, { 'go-version': '1.20' }],
  'go 1.26rc1': [mod('go 1.26rc1'), FILE, { 'go-version': '1.26' }],
  'newer toolchain line': [mod('go 1.25.0\ntoolchain go1.25.8'), FILE],
  'older toolchain line': [mod('go 1.25.8\ntoolchain go1.25.0'), FILE, { 'go-version': '1.25.0' }],
  'toolchain go1.25': [mod('go 1.24\ntoolchain go1.25'), FILE, { 'go-version': '1.25' }],
  'toolchain go1.27rc1': [mod('go 1.25.0\ntoolchain go1.27rc1'), FILE],
  'custom toolchain': [mod('go 1.25.0\ntoolchain go1.25.8-corp'), FILE, { 'go-version': '1.25.8' }],
  'go.work beside it': [{ ...mod('go 1.25.0'), 'go.work': 'go 1.25.8\n' }, FILE],
  'a tab after go': [mod('go\t1.25.8'), FILE],
  'a malformed go line': [mod('go 1.25.x'), FILE, { 'go-version': '1.25' }],
  'GOTOOLCHAIN=local': [
    mod('go 1.25.0\ntoolchain go1.25.8'),
    FILE,
    undefined,
    { env: { GOTOOLCHAIN: 'local' } },
  ],
  'GOTOOLCHAIN=go1.25.9': [
    mod('go 1.25.0'),
    FILE,
    { gotoolchain: 'auto' },
    { env: { GOTOOLCHAIN: 'go1.25.9' } },
  ],
  'used twice': [
    mod('go 1.25.0\ntoolchain go1.25.8'),
    FILE,
    { gotoolchain: 'local' },
    { twice: true },
  ],
  'tools.mod': [{ 'tools.mod': goMod('go 1.25.8') }, { 'go-version-file': 'tools.mod' }],
  '.tool-versions with go': [
    { '.tool-versions': 'go 1.25.8\n' },
    { 'go-version-file': '.tool-versions' },
  ],
  'an empty .go-version': [{ '.go-version': '' }, { 'go-version-file': '.go-version' }],
  'unquoted 1.20': [{}, { 'go-version': 1.2 }, { 'go-version': '1.2.x' }],
  ...Object.fromEntries(
    ['1.25', '1.25.x', '^1.24', '1.20.0', 'v1.25.8', '1.27.0-rc.1', '1.27rc1', 'stable'].map(
      (version) => [`go-version: ${version}`, [{}, { 'go-version': version }]],
    ),
  ),
  'a wrong sum': [
    {},
    { 'go-version': '1.25.8' },
    undefined,
    {
      listing: (text) => text.replace(/\w{64}/g, '0'.repeat(64)),
    },
  ],
  'no sum': [
    {},
    { 'go-version': '1.25.8' },
    undefined,
    { listing: (text) => text.replaceAll('sha256', 'other') },
  ],
};

async function outcome(action, files, inputs, { env, onPath = 'go1.24.9', twice, listing } = {}) {
  const site = downloadSite(RELEASES);
  if (listing) site.files.set('/dl/', listing(site.files.get('/dl/')));
  const mirror = await serve(site.handler);
  const job = Object.assign(
    await Job.create(files, { GO_DOWNLOAD_BASE_URL: `${mirror.url}/dl`, ...env }),
    { action },
  );
  job.env.PATH = `${writeToolchain(scratch(), onPath)}/bin:${job.env.PATH}`;
  if (twice) await job.uses({ cache: false, ...FILE });
  const { status, outputs } = await job.uses({ cache: false, ...inputs });
  const token = mirror.requests.some(({ headers }) => headers.authorization)
    ? ', sends the token'
    : '';
  return status === 0
    ? `${outputs['go-version']}, GOTOOLCHAIN=${job.env.GOTOOLCHAIN ?? ''}${token}`
    : 'fails';
}

export async function differences({ setupGo }) {
  if (!setupGo) return console.log('\nDifferences: skipped, for want of --setup-go');
  const rows = [];
  for (const [name, [files, inputs, remedy, conditions]] of Object.entries(CASES)) {
    rows.push([
      name,
      await outcome(setupGo, files, inputs, conditions),
      await outcome(ROOT, files, inputs, conditions),
      remedy
        ? `${JSON.stringify(remedy)}: ${await outcome(ROOT, files, { ...inputs, ...remedy }, conditions)}`
        : '',
    ]);
  }
  printTable('Differences', ['Case', 'setup-go', 'This action', 'With other inputs'], rows);
}
