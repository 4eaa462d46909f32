// The expressions in action.yml, evaluated by GitHub's own library.

import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

function evaluate(expression, contexts, functions = []) {
  const { tokens } = new Lexer(expression).lex();
  const tree = new Parser(tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  const byName = new Map(functions.map((fn) => [fn.name, fn]));
  return new Evaluator(tree, values, byName).evaluate().coerceString();
}

/** Replaces each `${{ }}` in a text. */
export const interpolate = (text, contexts) =>
  text.replace(/\$\{\{(.*?)\}\}/gs, (_, expression) => evaluate(expression, contexts));

/** Whether a `post-if` condition holds. */
export function holds(condition, contexts) {
  const { status } = contexts.job;
  const functions = Object.entries({
    always: true,
    success: status === 'success',
    failure: status === 'failure',
    cancelled: status === 'cancelled',
  }).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const bare = condition.replace(/^\s*\$\{\{(.*)\}\}\s*$/s, '$1');
  return evaluate(`!!(${bare})`, contexts, functions) === 'true';
}
