import { expect, test } from '@jest/globals';
import { marked } from 'marked';
import { notesOf } from '../../../src/github/upgradenotes.js';

test("the notes fit a pull request's body, and keep every section", () => {
  const items = Array.from({ length: 5000 }, () => [{ code: '<'.repeat(900) }]);
  const notes = notesOf([
    { text: ['First'], items },
    { text: ['Last'], items: [] },
  ]);
  expect(notes.length).toBeLessThan(65_536);
  expect(notes).toMatch(/^First\n\n- `<<[^]*\n- and 49\d\d more\n\nLast\n$/);
});

test.each(['<img src=x> @team #1', '`a` `` b', 'a\n\n# b', '[a](b)`'])(
  "a user's %j stays text",
  (code) => {
    const [{ tokens }] = marked.lexer(notesOf([{ text: ['In ', { code }], items: [] }]));
    expect(tokens).toMatchObject([
      { text: 'In ' },
      { type: 'codespan', text: code.replace(/\n+/, ' ') },
    ]);
  },
);
