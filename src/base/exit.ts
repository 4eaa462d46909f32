// Ending this process.

/** How long to wait for a normal exit. That is immediate unless a socket or timer is still open. */
const GRACE_MS = 50;

/**
 * Ends the process once its output is written, whatever sockets, timers or children remain.
 *
 * `process.exit` is only the last resort, because of nodejs/node#54918: it waits for V8's
 * background threads, and hangs forever if one of them is waiting for the main thread to collect
 * garbage. That is most likely just after a large allocation. A normal exit releases those threads.
 */
export function exitWhenFlushed(): void {
  const exitSoon = () => setTimeout(() => process.exit(), GRACE_MS).unref();
  process.stdout.write('', () => process.stderr.write('', exitSoon));
}
