// Running the gate in tests.

import fs from 'node:fs';
import path from 'node:path';
import { loop, old } from './code.js';
import { fixtures, GOARCH, GOOS, writeFiles } from './fixtures.js';
import { GO126, V126 } from './pins.js';
import { writeToolchain } from './releases.js';
import { goMod } from './runner.js';

export const MOD = { 'go.mod': goMod('go 1.26.0') };
export const HOST = `${GOOS}/${GOARCH}`;

/** The system, other than this machine's, that tests check for. Few are used, since each is slow at first. */
export const OTHER_OS = GOOS === 'windows' ? 'linux' : 'windows';
export const OTHER = `${OTHER_OS}/amd64`;

/** Runs `gotoolchain fix --json` from dist/. call.js has the same for the test's own process. */
export const fix = async (job, ...args) =>
  readVerdict(await job.cli(['fix', '--json', '--verbose', ...args]));

/** What `gotoolchain fix --json` printed. `found` lists findings as "file:line analyzer". */
export function readVerdict({ status, stdout, stderr }) {
  const json = stdout ? JSON.parse(stdout) : {};
  const found = json.findings?.map(({ file, line, analyzer }) => `${file}:${line} ${analyzer}`);
  return { ...json, status, stderr, found, result: json['fix-result'] };
}

/** The action with the gate on, and Go 1.26 as the job's toolchain. */
export const gate = (job, inputs, options) =>
  job.uses({ 'go-version': V126, 'fix-check': 'fail', ...inputs }, options);

/** The command that follows `lead` in a message. */
export const commandAfter = (lead, text) =>
  text
    .slice(text.indexOf(lead) + lead.length)
    .trim()
    .split('\n')[0];

/**
 * Wraps Go 1.26 in a script that logs its arguments and environment. `ending` runs after each
 * `go fix`, and `beginning` before every command. It passes for the toolchain `name`.
 * Returns a function that lists the calls.
 */
export function wrapGo(job, ending = 'exit $status', beginning = '', name = GO126) {
  const real = fixtures().goroots[GO126];
  const goroot = job.toolCacheEntry(name.slice(2));
  fs.rmSync(goroot, { force: true });
  writeToolchain(goroot, name);
  for (const part of ['src/internal', 'bin/gofmt']) {
    fs.symlinkSync(path.join(real, part), path.join(goroot, part));
  }
  const script = [
    '#!/bin/sh',
    `echo "$GOOS $*" >> "${job.root}/calls"; env >> "${job.root}/env"`,
    beginning,
    `[ "$*" = version ] && echo "go version ${name} ${HOST}" && exit`,
    `GOROOT= "${real}/bin/go" "$@"; status=$?`,
    `[ "$1" = fix ] && { ${ending}; }`,
    'exit $status',
  ];
  writeFiles(goroot, { 'bin/go': `${script.join('\n')}\n` });
  writeFiles(job.root, { calls: '' });
  return () =>
    job
      .read('../calls')
      .split('\n')
      .filter(Boolean)
      .map((call) => call.split(' '));
}

/** The two fixes overlap, so each takes a pass. */
export const TWO_PASSES = {
  ...MOD,
  'a.go': 'package m\n\nfunc F(x int) int {\n\treturn Old(Old(x))\n}\n',
  'old.go':
    'package m\n\n//go:fix inline\nfunc Old(x int) int { return New(x, 1) }\n\nfunc New(x, y int) int { return x + y }\n',
};

export const THREE_ANALYZERS = { ...TWO_PASSES, 'b.go': old('m'), 'c.go': loop('m') };
