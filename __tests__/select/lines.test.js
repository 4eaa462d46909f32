import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../src/base/error.js';
import { parseModuleFile } from '../../src/go/modfile.js';
import { parseToolchain, published } from '../../src/go/version.js';
import { moduleToolchain, switchFrom } from '../../src/select/lines.js';
import { assess } from '../../src/select/outdated.js';
import { defaultFixToolchain } from '../../src/fix/plan/toolchain.js';
import { fixtures, writeFiles } from '../support/fixtures.js';
import { resultOrRefusal, sample } from '../support/property.js';
import { goJob } from '../support/runner.js';

const parse = (text, name = 'go.mod') => parseModuleFile(Buffer.from(text), `/m/${name}`, name);

test.each([
  ['go 1.24.3', 'go1.24.3', []],
  ['go 1.24', 'go1.24.0', ['notice']],
  ['go 1.25rc1', 'go1.25rc1', []],
  ['go 1.21\ntoolchain go1.24.3', 'go1.24.3', []],
  ['go 1.24\ntoolchain go1.24rc2', 'go1.24rc2', []],
  ['go 1.24.3\ntoolchain go1.22.0', 'go1.24.3', ['warning']],
  ['go 1.22\ntoolchain go1.24', 'go1.24.0', ['warning']],
  ['go 1.24.3\ntoolchain go1.24.3-corp', 'go1.24.3-corp', []],
  ['go 1.24.3\ntoolchain default', 'go1.24.3', ['warning']],
  ['go 1.19\ntoolchain go1.20.14', 'go1.26.8', ['warning', 'notice']],
  ['go 1.20', 'go1.26.8', ['notice']],
  ['module m', 'go1.26.8', ['notice']],
])('%j selects %s', (text, name, levels) => {
  const { toolchain, notes, reason } = moduleToolchain(parse(text));
  expect([toolchain.name, notes.map(({ level }) => level)]).toEqual([name, levels]);
  expect(reason).toMatch(/^go\.mod.+$/);
});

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
    spawnSync(path.join(fixtures().goroots['go1.26.8'], 'bin', 'go'), args, {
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

test.each([
  ['go1.18', 'go1.26.8'],
  ['go1.26.0', 'go1.26.8'],
  ['go1.26.12', 'go1.26.12'],
  ['go1.27rc1', 'go1.27.3'],
  ['go1.28.0', 'go1.28.0'],
])('a module on %s is checked by %s', (own, name) => {
  expect(defaultFixToolchain(parseToolchain(own)).name).toBe(name);
});

test.each([
  ['go1.24.9', 'go1.25.2'],
  ['go1.25.1', 'go1.25.2'],
  ['go1.25.2', undefined],
  ['go1.26rc1', 'go1.26.0'],
  ['go1.27rc1', undefined],
])('%s is mended by %s', (name, update) => {
  const releases = ['go1.24.9', 'go1.25.1', 'go1.25.2', 'go1.26.0', 'go1.27rc2'].map(
    parseToolchain,
  );
  expect(assess(parseToolchain(name), releases)?.update.name).toBe(update);
});
