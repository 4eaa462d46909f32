import { expect, test } from '@jest/globals';
import { Command } from 'commander';
import { parse } from 'yaml';
import { addInputFlags } from '../../../src/cli/flags.js';
import { gateFlags } from '../../../src/config/command.js';
import { defaultGateValues, parseOptions } from '../../../src/config/options.js';
import { GATE_ROWS, ROWS, SETTINGS } from '../../../src/config/table.js';
import { read } from '../../support/docs.js';

const { inputs } = parse(read('action.yml'));
const namesOf = (rows) => rows.map(({ input }) => input).sort();
const otherThanStatus = (names) => names.filter((name) => name !== 'job-status').sort();

test('action.yml has the inputs of the table, and job-status for the post step', () => {
  expect(otherThanStatus(Object.keys(inputs))).toEqual(namesOf(ROWS));
});

test("action.yml's defaults are those of an empty input", () => {
  const defaultOf = (name) => inputs[name].default?.replace(/\$\{\{.*\}\}/, '');
  expect(parseOptions(defaultOf)).toEqual(parseOptions(() => ''));
});

test('a setting has no default in action.yml, which would always win over the file', () => {
  expect(namesOf(SETTINGS).filter((name) => 'default' in inputs[name])).toEqual([]);
});

test('the schema has the settings of the table, with their types', () => {
  const { properties } = JSON.parse(read('gotoolchain.schema.json'));
  const types = Object.entries(properties).map(([name, { allOf }]) => [name, allOf[0].$ref]);
  const refOf = ({ form }) => `#/definitions/${form === 'lines' ? 'list' : form}`;
  expect(new Map(types)).toEqual(new Map(SETTINGS.map(({ input, type }) => [input, refOf(type)])));
});

test('the reference has the inputs of the table, and the default of each switch', () => {
  const [section] = /^## Inputs\n[^]*?^## /m.exec(read('docs/reference.md'));
  const rows = section.matchAll(/^\| `([\w-]+)` *\| (.*?) *\|/gm);
  const defaults = new Map(Array.from(rows, ([, name, value]) => [name, value]));
  expect(otherThanStatus([...defaults.keys()])).toEqual(namesOf(ROWS));
  for (const { input, type } of ROWS.filter(({ type }) => type.form === 'switch')) {
    expect([input, defaults.get(input)]).toEqual([input, `\`${type.parse('')}\``]);
  }
});

test('the page on the settings file names every setting', () => {
  const page = read('docs/settings.md');
  expect(namesOf(SETTINGS).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test.each(GATE_ROWS.filter(({ notPrinted }) => !notPrinted))(
  'the flags that we print for $input give the command the same value',
  ({ field, type }) => {
    const value = { text: 'a', switch: true, list: ['a', 'b'], lines: ['a b,c', 'd'] }[type.form];
    const wanted = { ...defaultGateValues(), [field]: value };
    const command = new Command().exitOverride();
    const readInput = addInputFlags(command, 'fix', {});
    command.parse(gateFlags('fix', wanted, defaultGateValues())[field], { from: 'user' });
    expect(parseOptions(readInput).fix[field]).toEqual(value);
  },
);
