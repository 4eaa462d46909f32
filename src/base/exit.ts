// Ending this process.

/** How long the process gets to end by itself. It does so at once, unless something is left open. */
const GRACE_MS = 50;

/**
 * Ends the process once its output is written, whatever sockets, timers or children remain.
 *
 * `process.exit` is only the last resort. It waits for V8's background threads, and hangs for ever
 * if one of them is waiting for this thread to collect garbage (nodejs/node#54918), which is most
 * likely just after a large allocation. A process that ends by itself releases those threads first.
 */
export function exitWhenFlushed(): void {
  const exitSoon = () => setTimeout(() => process.exit(), GRACE_MS).unref();
  process.stdout.write('', () => process.stderr.write('', exitSoon));
}
