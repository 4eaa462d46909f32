// Seeded property tests. TEST_SEED picks other cases, and TEST_SCALE multiplies their number.

import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { UserError } from '../../src/base/error.js';
import { fixtures } from './fixtures.js';
import { EXE } from './machine.js';
import { GO126 } from './pins.js';

const parameters = (runs) => ({
  seed: Number(process.env.TEST_SEED ?? 20261221),
  numRuns: runs * Number(process.env.TEST_SCALE ?? 1),
});

export const sample = (arbitrary, runs) => fc.sample(arbitrary, parameters(runs));

export const forAll = (arbitrary, runs, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    parameters(runs),
  );

/** Text made of a grammar's pieces in any order, with some noise. */
export const soup = (pieces, maxLength = 30) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
      ),
      { maxLength, size: 'max' },
    )
    .map((parts) => parts.join(''));

/** Valid bytes with a few of them changed, removed or repeated. */
export const damaged = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(3), fc.uint8Array({ maxLength: 3 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce(
        (data, [at, cut, insert]) =>
          Buffer.concat([data.subarray(0, at), insert, data.subarray(at + cut)]),
        bytes,
      ),
    );

/** Returns a parser's result, or its error if that is one written for users. Others are thrown. */
export async function resultOrRefusal(parse) {
  try {
    return await parse();
  } catch (error) {
    if (error instanceof UserError && error.message.length < 1000) return error;
    throw error;
  }
}

/** Asks Go's own packages. */
export function oracle(question, cases, toolchain = GO126) {
  const options = { input: JSON.stringify(cases), maxBuffer: 1 << 30 };
  return JSON.parse(execFileSync(`${fixtures().oracle}-${toolchain}${EXE}`, [question], options));
}

/** Build constraints that are mostly valid. */
export const constraints = fc.letrec((tie) => ({
  expr: fc.oneof(
    { depthSize: 'small', maxDepth: 4 },
    fc.constantFrom(
      ...'linux windows darwin unix arm64 amd64 cgo foo bar gc ignore solaris'.split(' '),
      ...'go1 go1.9 go1.20 go1.21 go1.22 go1.24 go1.26 go1.27 go1.30'.split(' '),
    ),
    tie('expr').map((x) => `!${x}`),
    tie('expr').map((x) => `(${x})`),
    fc
      .tuple(tie('expr'), fc.constantFrom(' && ', ' || ', '&&'), tie('expr'))
      .map((p) => p.join('')),
  ),
})).expr;
