// A job says when its Go is out of date.

import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { vulnerabilityDatabase } from '../support/advisories.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { arrange, ENTRIES, UPGRADE } from '../support/outdated.js';
import { GO126 } from '../support/pins.js';

test.concurrent.each([
  ['warn', 0, 'warnings'],
  ['fail', 1, 'errors'],
])(
  'outdated: %s names the advisories, and the summary lists them',
  async (outdated, status, level) => {
    // From a directory, since a server in this process can miss the deadline on a busy machine.
    const database = writeFiles(scratch(), vulnerabilityDatabase(ENTRIES).files);
    const { job } = await arrange({ GOVULNDB: pathToFileURL(database).href });
    const step = await job.uses({ outdated });
    expect([step.status, [...step.warnings, ...step.errors].length]).toEqual([status, 1]);
    expect(step[level][0]).toMatchObject({
      file: 'go.mod',
      line: '3',
      message:
        `${GO126} has a later patch, go1.26.99. ` +
        `7 security advisories affect ${GO126}, though not necessarily your program: ` +
        'GO-2026-1004 (windows only), GO-2026-1003, GO-2026-1002 and 4 more. ' +
        'Updating to go1.26.99 fixes 6 of them. ' +
        `To update go.mod, run: ${UPGRADE}`,
    });
    for (const { id } of ENTRIES) {
      expect(step.summary).toContain(`<a href="https://pkg.go.dev/vuln/${id}">${id}</a>`);
    }
    expect(step.summary.match(/windows only/g)).toHaveLength(1);
    expect(step.summary).not.toMatch(/<img|\[a\]/);
  },
);
