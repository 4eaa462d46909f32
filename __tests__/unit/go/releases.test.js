import { expect, test } from '@jest/globals';
import { DEFAULT_RELEASE, FAMILIES, familyOf } from '../../../src/go/releases.js';
import { language, version } from '../../../src/go/version.js';
import { read } from '../../support/docs.js';
import { GO126, GO127, PINNED, suiteModFile } from '../../support/pins.js';

test.each([
  ['1.25.9', undefined],
  ['1.26', GO126],
  ['1.26.99', GO126],
  ['1.27rc1', GO127],
  ['1.99.0', undefined],
])('the pinned release for %s is %s', (text, name) => {
  expect(familyOf(version(text))?.pinned.name).toBe(name);
});

test('the table has every family from its first to its last, in order', () => {
  const minors = FAMILIES.map(({ pinned }) => Number(pinned.version.minor));
  expect(minors).toEqual(minors.map((_, i) => minors[0] + i));
});

test.each(FAMILIES)('programs/suite has the x/tools of $pinned.name', ({ xtools }) => {
  const lines = read(`programs/suite/${suiteModFile(xtools)}`).split('\n');
  expect(lines).toContain(`require golang.org/x/tools ${xtools}`);
});

test("the docs give the table's releases", () => {
  const page = read('docs/selection.md');
  expect(/\*\*pinned releases\*\* .*/.exec(page)[0].match(/go1[.\d]+\d/g)).toEqual(PINNED);
  expect(page).toContain(`the pinned Go ${language(DEFAULT_RELEASE.version).text} `);
});
