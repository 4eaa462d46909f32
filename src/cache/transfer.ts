// A process that moves one entry with @actions/cache. The library cannot be cancelled, retries for
// half a minute and leaves timers behind; in a process of its own, it can simply be killed.

import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { restoreCache, saveCache } from '@actions/cache';

/** What to do with the directory `path`, which is relative so that every runner names it alike. */
export type Order = { path: string; token: string; patienceMs: number } & (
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

const sockets = new Set<Socket>();

function traffic(): number {
  return [...sockets].reduce((sum, socket) => sum + socket.bytesRead + socket.bytesWritten, 0);
}

function reply(outcome: Omit<Reply, 'bytes'>): void {
  process.stdout.write('', () => process.send?.({ ...outcome, bytes: traffic() }));
}

/** Gives up once the service has been silent, or has answered only with errors, for too long. */
function watchService(patienceMs: number): void {
  const open = new Set<ClientRequest>();
  let failingSince = Infinity;
  let quietSince = Date.now();
  let moved = 0;
  const track = (message: unknown) => {
    const { request } = message as { request: ClientRequest };
    open.add(request.once('close', () => open.delete(request)));
  };
  subscribe('http.client.request.created', track); // Node 22 on; "start" comes only after the body.
  subscribe('http.client.request.start', track);
  subscribe('http.client.response.finish', (message) => {
    const { request, response } = message as { request: ClientRequest; response: IncomingMessage };
    sockets.add(response.socket);
    const failed = (response.statusCode ?? 0) >= 500;
    failingSince = failed ? Math.min(failingSince, Date.now()) : Infinity;
    // The library leaves some answers unread, so that their requests never close.
    const settled = setInterval(() => {
      if (!response.complete) return;
      open.delete(request);
      clearInterval(settled);
    }, 100);
  });
  setInterval(() => {
    for (const { socket } of open) if (socket) sockets.add(socket);
    if (open.size === 0 || traffic() !== moved) quietSince = Date.now();
    moved = traffic();
    if (Date.now() - Math.min(quietSince, failingSince) > patienceMs) reply({ unanswered: true });
  }, 200);
}

async function carryOut(order: Order): Promise<Omit<Reply, 'bytes'>> {
  const paths = [order.path];
  if ('restore' in order)
    return { key: await restoreCache(paths, order.restore[0], order.restore) };
  // The library compresses before it learns that a key is taken.
  const existing = await restoreCache(paths, order.save, [], { lookupOnly: true });
  if (existing === order.save) return { taken: true };
  return { key: (await saveCache(paths, order.save)) === -1 ? undefined : order.save };
}

process.once('message', (order: Order) => {
  // The library reads its token here, and tar, which inherits what is listed here, must not.
  process.env = new Proxy(process.env, {
    get: (env, name: string) => (name === 'ACTIONS_RUNTIME_TOKEN' ? order.token : env[name]),
  });
  watchService(order.patienceMs);
  carryOut(order).then(reply, (error: unknown) => reply({ error: String(error) }));
});
process.on('uncaughtException', (error) => reply({ error: error.message }));
process.on('disconnect', () => process.exit());
