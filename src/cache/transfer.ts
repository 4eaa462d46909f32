// A process that moves one entry with @actions/cache. The library cannot be cancelled, retries for
// half a minute and leaves timers behind; in a process of its own, it can simply be killed.

import { restoreCache, saveCache } from '@actions/cache';
import { watchTraffic } from './traffic.js';

/** What to do with the current directory. */
export type Order = { token: string; patienceMs: number } & (
  { restore: [string, ...string[]] } | { save: string }
);

/** How it went. A miss and a failure both have no key; the library's log tells them apart. */
export interface Reply {
  key?: string;
  /** The key to save under exists already. */
  taken?: boolean;
  unanswered?: boolean;
  error?: string;
  bytes: number;
}

const watch = watchTraffic();

function reply(outcome: Omit<Reply, 'bytes'>): void {
  process.stdout.write('', () => process.send?.({ ...outcome, bytes: watch.bytes() }));
}

async function carryOut(order: Order): Promise<Omit<Reply, 'bytes'>> {
  const paths = ['.'];
  if ('restore' in order) {
    return { key: await restoreCache(paths, order.restore[0], order.restore) };
  }
  // The library compresses before it learns that a key is taken.
  const existing = await restoreCache(paths, order.save, [], { lookupOnly: true });
  if (existing === order.save) return { taken: true };
  watch.forgive();
  return { key: (await saveCache(paths, order.save)) === -1 ? undefined : order.save };
}

process.once('message', (order: Order) => {
  // The library reads its token here, and tar, which inherits what is listed here, must not.
  process.env = new Proxy(process.env, {
    get: (env, name: string) => (name === 'ACTIONS_RUNTIME_TOKEN' ? order.token : env[name]),
  });
  setInterval(() => watch.troubleMs() > order.patienceMs && reply({ unanswered: true }), 200);
  carryOut(order).then(reply, (error: unknown) => reply({ error: String(error) }));
});
process.on('uncaughtException', (error) => reply({ error: error.message }));
process.on('disconnect', () => process.exit());
