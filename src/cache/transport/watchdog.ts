// Watching this process's HTTP requests from outside the library that makes them.

import { subscribe } from 'node:diagnostics_channel';
import { errorMonitor } from 'node:events';
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';

/** How the requests are going. */
export interface Watchdog {
  /** The status of the latest answer, or 0 if there has been none. */
  lastStatus(): number;
  /** For how long the other side has been silent, or has given only useless answers. */
  troubleMs(): number;
  /** Forgets the requests so far, which the library is done with. */
  reset(): void;
}

/** Starts watching. `troubleMs` has to be asked several times a second. */
export function startWatchdog(): Watchdog {
  const seen = new WeakSet<ClientRequest>();
  const open = new Map<ClientRequest, IncomingMessage | undefined>();
  const sockets = new Set<Socket>();
  const bytes = () => [...sockets].reduce((sum, s) => sum + s.bytesRead + s.bytesWritten, 0);
  let status = 0;
  let last = { what: '', since: 0 };
  let failingSince = Infinity;
  let quiet = { bytes: 0, since: Date.now() };
  const fail = (since = Date.now()) => (failingSince = Math.min(failingSince, since));

  const onRequest = (message: unknown) => {
    const { request } = message as { request: ClientRequest };
    if (seen.has(request)) return;
    seen.add(request);
    open.set(request, undefined);
    request.once(errorMonitor, () => open.delete(request));
    if (request.method === 'CONNECT') return;
    // A request like the last is a retry, and is timed from the first try. Not so one that moves
    // an entry's data: that may take as long as it needs, while bytes keep moving.
    const isUpload = request.method === 'PUT' || request.method === 'PATCH';
    const movesData = isUpload || request.hasHeader('x-ms-range') || request.hasHeader('range');
    const what = `${request.method} ${request.path}`;
    if (what === last.what && !movesData) {
      fail(last.since);
    } else {
      last = { what, since: Date.now() };
      failingSince = Infinity;
    }
  };
  subscribe('http.client.request.created', onRequest); // Node 22 on; "start" waits for the body.
  subscribe('http.client.request.start', onRequest);
  subscribe('http.client.response.finish', (message) => {
    const { request, response } = message as { request: ClientRequest; response: IncomingMessage };
    sockets.add(response.socket);
    open.set(request, response);
    status = response.statusCode ?? 0;
    if (status >= 500) fail();
    // A download that works on a second try may take as long as it needs.
    else if (request.method !== 'POST') failingSince = Infinity;
    // The library waits forever on an answer that was cut short.
    response.once('close', () => response.complete || fail());
  });

  return {
    lastStatus: () => status,
    reset() {
      open.clear();
      status = 0;
      last = { what: '', since: 0 };
      failingSince = Infinity;
      quiet = { bytes: 0, since: Date.now() };
    },
    troubleMs() {
      // Listening for "close" will not do: a tunnel drops listeners, and some answers stay unread.
      for (const [request, response] of open) {
        if (request.destroyed || response?.complete) open.delete(request);
        else if (request.socket) sockets.add(request.socket);
      }
      if (open.size === 0 || bytes() !== quiet.bytes) quiet = { bytes: bytes(), since: Date.now() };
      return Date.now() - Math.min(quiet.since, failingSince);
    },
  };
}
