// Runs before each file of unit tests.

import { afterAll } from '@jest/globals';
import { makeScratchRoot, remove } from './fixtures.js';

// A unit test that needs a real Go must fail under `npm test` too, not only when run alone.
delete process.env.TEST_FIXTURES;

process.env.TEST_SCRATCH = makeScratchRoot();
afterAll(() => remove(process.env.TEST_SCRATCH));
