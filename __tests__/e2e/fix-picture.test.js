// The picture of the gate's summary in the README.

import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { layoutOf, PICTURED, summaryOfExample } from '../support/summary.js';

test("the README's picture is of today's summary; if not, run scripts/summary.js", async () => {
  expect(layoutOf(await summaryOfExample())).toBe(fs.readFileSync(PICTURED, 'utf8'));
});
