import { expect, test } from '@jest/globals';
import { fence, inline } from '../../../src/github/markdown.js';
import { forAll, soup } from '../../support/property.js';

test('no text is markup in a summary', () =>
  forAll(soup(['```', '</code>', '@a', '#1', 'http://a', ...'`<>|*_[]\\\n&']), 500, (text) => {
    expect(inline(text).replace(/&#\d+;/g, '')).not.toMatch(/[`<>|*_[\]\\\n&@#]|:\/\//);
    const [opening] = fence(text, '').split('\n');
    expect(text).not.toContain(opening);
  }));
