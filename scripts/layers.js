/** In each list, a path in src/ may import only from those before it. ESLint enforces this. */
export const LAYERS = [
  [
    ...['base', 'net', 'git', 'go', 'config', 'select', 'install', 'fix', 'pins', 'impact'],
    ...['report', 'upgrade', 'github', 'cache', 'cli', 'main.ts', 'post.ts', 'cli.ts'],
  ],
  [
    ...['fix/plan', 'fix/run', 'fix/programs', 'fix/judge', 'fix/patch', 'fix/verdict.ts'],
    ...[
      'fix/output',
      'fix/rules.ts',
      'fix/check.ts',
      'fix/commit.ts',
      'fix/write.ts',
      'fix/update.ts',
    ],
  ],
];
