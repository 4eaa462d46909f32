// Code with old findings, and the baseline that counts them.

import { loop, old } from './code.js';
import { MOD } from './gate.js';

export const FILES = { ...MOD, 'a.go': old('m'), 'b.go': loop('m'), 'c_plan9.go': old('m', 'W') };
export const COUNTS = { 'a.go': { any: 1 }, 'b.go': { rangeint: 1 }, 'c_plan9.go': { any: 1 } };
/** As the first release wrote it. */
export const TEXT = `${JSON.stringify({ version: 1, findings: COUNTS }, null, 2)}\n`;
export const countsOf = (job) => JSON.parse(job.read('b.json')).findings;
