import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { LAYERS } from './scripts/layers.js';

const zones = LAYERS.flatMap((layers) =>
  layers.slice(0, -1).map((layer, i) => ({
    target: `src/${layer}`,
    from: layers.slice(i + 1).map((later) => `src/${later}`),
    message: 'Imports go one way. See the layout in CONTRIBUTING.md.',
  })),
);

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
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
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
  {
    files: ['__tests__/**/*.js'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['toBeDefined', 'toBeTruthy'].map((property) => ({
          property,
          message: 'This passes on a wrong value. Say which value is right.',
        })),
      ],
    },
  },
);
