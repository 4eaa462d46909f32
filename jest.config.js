export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  globalSetup: '<rootDir>/__tests__/support/setup.js',
  globalTeardown: '<rootDir>/__tests__/support/teardown.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  // Most tests wait on other processes, and Go's first analysis of its standard library is slow.
  maxWorkers: 2,
  maxConcurrency: 5,
  testTimeout: 300_000 * Number(process.env.TEST_SCALE ?? 1),
};
