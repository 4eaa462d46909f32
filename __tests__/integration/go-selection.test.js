import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../src/base/error.js';
import { parseModuleFile } from '../../src/go/modfile.js';
import { parseToolchain, published } from '../../src/go/version.js';
import { moduleToolchain, switchFrom } from '../../src/select/lines.js';
import { fixtures, writeFiles } from '../support/fixtures.js';
import { GO126 } from '../support/pins.js';
import { resultOrRefusal, sample } from '../support/property.js';
import { goJob } from '../support/runner.js';

const parse = (text, name = 'go.mod') => parseModuleFile(Buffer.from(text), `/m/${name}`, name);

test('selection and validity agree with the go command', async () => {
  const versions = [
    '1.19',
    '1.21',
    '1.21.0',
    '1.22rc1',
    '1.22',
    '1.22.0',
    '1.22.10',
    '1.22.9',
    '1.30.1',
  ];
  const gap = fc.constantFrom(' ', '\t', '  ');
  const line = (verb, values) =>
    fc
      .tuple(
        fc.constantFrom('', ' ', '\t'),
        gap,
        fc.constantFrom(...values),
        fc.constantFrom('', ' // c', '//c', ' '),
      )
      .map(([indent, space, value, end]) => indent + verb + space + value + end);
  const lines = fc.tuple(
    fc.option(line('go', [...versions, ...versions, '1.22.x', '"1.22"', 'go1.22']), { nil: '' }),
    fc.option(
      line('toolchain', [...versions.map((v) => `go${v}`), 'go1.22.9-corp', 'default', 'local']),
      { nil: '' },
    ),
    fc.constantFrom('', '', '', '// go 1.50', 'godebug (\n\tpanicnil=1\n)', 'go 1.23'),
  );
  const file = fc.tuple(
    lines.chain((all) => fc.shuffledSubarray(all, { minLength: 3 })),
    fc.constantFrom('\n', '\r\n'),
  );
  const starts = fc.constantFrom('go1.1', 'go1.1', 'go1.21.0', 'go1.22.9', 'go1.22rc2');

  const { workspace, env } = await goJob();
  const go = (args, GOTOOLCHAIN) =>
    spawnSync(path.join(fixtures().goroots[GO126], 'bin', 'go'), args, {
      cwd: workspace,
      env: { ...env, GOTOOLCHAIN },
      encoding: 'utf8',
    });
  for (const [[parts, end], kind, start] of sample(
    fc.tuple(file, fc.constantFrom('mod', 'work'), starts),
    60,
  )) {
    const [name, text] = [`go.${kind}`, parts.join(end) + end];
    writeFiles(workspace, { [name]: text });
    const parsed = await resultOrRefusal(() => parse(text, name));
    const valid = !(parsed instanceof UserError);
    expect([text, valid]).toEqual([text, go([kind, 'edit', '-json'], 'local').status === 0]);
    if (valid) {
      const [, found] = /cannot find "(.*)" in PATH/.exec(go(['version'], `${start}+path`).stderr);
      const theirs = published(parseToolchain(found)).name;
      expect([
        text,
        start,
        switchFrom(parseToolchain(start), parsed)?.toolchain.name ?? start,
      ]).toEqual([text, start, theirs]);
      // From nothing, the go command gives the module's toolchain wherever the lines name a modern one.
      const own = moduleToolchain(parsed).toolchain.name;
      if (start === 'go1.1' && !/^go1\.(1|19)$/.test(theirs)) {
        expect([text, own]).toEqual([text, theirs]);
      }
    }
    fs.rmSync(path.join(workspace, name));
  }
});
