/** The tests in one folder of __tests__. */
const suite = (name, settings) => ({
  displayName: name,
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: [`<rootDir>/__tests__/${name}/**/*.test.js`],
  testRunner: '<rootDir>/__tests__/support/circus.js',
  extensionsToTreatAsEsm: ['.ts'],
  // This only strips types. `npm run lint` checks them.
  transform: { '\\.ts$': '@sucrase/jest-plugin' },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  ...settings,
});

const withFixtures = {
  globalSetup: '<rootDir>/__tests__/support/setup.js',
  globalTeardown: '<rootDir>/__tests__/support/teardown.js',
};

export default {
  projects: [
    suite('unit', { setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup-unit.js'] }),
    suite('scenarios', withFixtures),
    suite('integration', withFixtures),
    suite('e2e', withFixtures),
    suite('workflows', { ...withFixtures, globalSetup: '<rootDir>/__tests__/workflows/setup.js' }),
  ],
  reporters: ['default', '<rootDir>/__tests__/support/skip-reporter.js'],
  // Most tests wait on other processes, and Go's first analysis of its standard library is slow.
  maxWorkers: 3,
  maxConcurrency: 5,
  testTimeout: 300_000 * Number(process.env.TEST_SCALE ?? 1),
};
