// Deadlines and delays. The long ones go through `scaled`, so that tests can shorten them.

/**
 * `ms`, unless a test has set SETUP_GOTOOLCHAIN_TEST_TIME_SCALE to a number between 0 and 1: with
 * 0.1, a 15 s deadline passes after 1.5 s. This is for contributors, and is not a setting.
 */
export function scaled(ms: number): number {
  const scale = Number(process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);
  return scale > 0 && scale < 1 ? Math.ceil(ms * scale) : ms;
}

/** Blocks this thread. For short waits in code that cannot be asynchronous. */
export function sleepSync(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
