// The report's own readings of Go's rules, against Go's.

import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { command } from '../support/call.js';
import { constrained } from '../support/code.js';
import { fixtures } from '../support/fixtures.js';
import { COMPARED } from '../support/pins.js';
import { constraints, oracle, sample } from '../support/property.js';
import { goJob, goMod } from '../support/runner.js';

const main = (...debug) =>
  `${debug.map((d) => `//go:debug ${d}\n`).join('')}\npackage main\n\nfunc main() {}\n`;
const report = async (job, ...args) =>
  JSON.parse((await command(job, ['report', '--json', ...args])).stdout);

describe.each(COMPARED)('with %s', (toolchain) => {
  const go = path.join(fixtures().goroots[toolchain], 'bin', 'go');
  const family = toolchain.slice(2, 6);

  test.concurrent('file versions agree with go/types', async () => {
    const header = fc.constantFrom(
      '',
      '// Copyright\n\n',
      '/* a */\n',
      '\uFEFF',
      '/*\n//go:build go1.25\n*/\n',
    );
    const texts = sample(fc.tuple(header, constraints), 300).map(
      ([top, x]) => top + constrained(x, 'package p\n'),
    );
    const job = await goJob({
      'go.mod': goMod(`go ${toolchain.slice(2)}`),
      ...Object.fromEntries(texts.map((t, i) => [`f${i}.go`, t])),
    });
    const [{ files }] = (await report(job, `--go-version=${toolchain}`)).modules;
    const ours = new Map(files.map(({ file, language }) => [file, language]));
    const theirs = oracle(
      'fileversions',
      texts.map((text) => [`go${family}`, text]),
      toolchain,
    );
    expect(texts.map((text, i) => [text, `go${ours.get(`f${i}.go`) ?? family}`])).toEqual(
      texts.map((text, i) => [text, theirs[i]]),
    );
    expect(ours.size).toBeGreaterThan(20);
  });

  test.concurrent('GODEBUG defaults and their origins agree with go list', async () => {
    const setting = fc.constantFrom(
      'panicnil=1',
      'httpmuxgo121=0',
      'winsymlink=1',
      'default=go1.22',
      'default=go1.25',
    );
    const settings = fc.uniqueArray(setting, { maxLength: 2, selector: (s) => s.split('=')[0] });
    const cases = sample(
      fc.tuple(fc.constantFrom('1.17', '1.21.0', '1.23', '1.26.0'), settings, settings),
      4,
    );
    const filesOf = (raised) =>
      Object.fromEntries(
        cases.flatMap(([line, inMod, inFile], i) => [
          [
            `m${i}/go.mod`,
            goMod(`go ${raised ?? line}\n${inMod.map((s) => `godebug ${s}\n`).join('')}`),
          ],
          [`m${i}/main.go`, main(...inFile)],
        ]),
      );
    const [job, raised] = [await goJob(filesOf()), await goJob(filesOf(`${family}.0`))];
    const { modules } = await report(
      job,
      `--go-version=${toolchain}`,
      `--fix-go-version=${toolchain}`,
    );
    const listed = async (where, i) =>
      (await where.sh(`"${go}" -C m${i} list -f '{{.DefaultGODEBUG}}'`))
        .trim()
        .split(',')
        .filter(Boolean);

    for (const [i, [, inMod, inFile]] of cases.entries()) {
      const {
        programs: [{ defaults }],
        raise,
      } = modules.find(({ file }) => file === `m${i}/go.mod`);
      const [now, then] = [await listed(job, i), await listed(raised, i)];
      expect(defaults.map(({ name, value }) => `${name}=${value}`)).toEqual(now);
      expect((raise?.godebug ?? []).map(({ name, from }) => `${name}=${from}`)).toEqual(
        now.filter((s) => !then.includes(s)),
      );
      for (const { name, origin } of defaults) {
        const by = (key) =>
          inFile.some((s) => s.startsWith(key))
            ? '//go:debug'
            : inMod.some((s) => s.startsWith(key)) && 'godebug line';
        expect(origin).toBe(by(`${name}=`) || by('default=') || 'go line');
      }
    }
  });
});
