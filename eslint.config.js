import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.property.name=/^(push|unshift|splice|min|max)$/] > SpreadElement',
          message: 'A long list overflows the stack as arguments. Use concat or a loop.',
        },
      ],
    },
  },
  {
    // Only these parts speak the runner's protocol, so the action and the CLI share all the rest.
    files: ['src/**/*.ts'],
    ignores: ['src/{main,post}.ts', 'src/{github,cache}/**'],
    rules: {
      'no-restricted-imports': ['error', '@actions/core', '@actions/cache', '@actions/tool-cache'],
    },
  },
);
