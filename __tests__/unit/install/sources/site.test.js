import { expect, test } from '@jest/globals';
import { parseListing } from '../../../../src/install/sources/site.js';
import { downloadSite } from '../../../support/releases.js';

test.each([
  [
    { goos: 'windows', goarch: 'arm64' },
    { os: 'windows', arch: 'arm64' },
    'go1.20.windows-arm64.zip',
  ],
  [{ goos: 'linux', goarch: 'arm' }, { os: 'linux', arch: 'armv6l' }, 'go1.20.linux-armv6l.tar.gz'],
  [{ goos: 'darwin', goarch: 'arm64' }, { os: 'darwin', arch: 'amd64' }, undefined],
])('the listing for %j picks the archive, not the installer', (platform, offered, filename) => {
  const listing = JSON.parse(downloadSite(['go1.20'], offered).files.get('/dl/'));
  listing[0].files.unshift({ ...offered, filename: 'go1.20.msi' });
  expect(parseListing([null, { version: 3 }, ...listing], platform)[0]?.filename).toBe(filename);
});
