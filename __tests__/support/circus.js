// Jest's own test runner, with one correction. Jest refuses `import()` from the end of any test to
// the start of the next, even while concurrent tests still run, and src/ loads much of itself that
// way. Here a file is between tests only when none of them is running.

import circus from 'jest-circus/runner';

export default function run(globalConfig, config, environment, runtime, ...rest) {
  const [enter, leave] = [runtime.enterTestCode.bind(runtime), runtime.leaveTestCode.bind(runtime)];
  let running = 0;
  runtime.enterTestCode = () => running++ === 0 && enter();
  runtime.leaveTestCode = () => --running === 0 && leave();
  return circus.default(globalConfig, config, environment, runtime, ...rest);
}
