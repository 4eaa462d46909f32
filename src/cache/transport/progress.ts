// Measures a transfer's speed, to tell a large transfer from one that is stuck. A transfer that is
// fast enough sends `Progress` messages, each of which extends its deadline.

import type { ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import path from 'node:path';
import { entriesOf, stat } from '../../base/files.js';
import { scaled } from '../../base/time.js';
import { archiveBytes } from './librarylog.js';
import type { Progress } from './protocol.js';

/** The lowest speed that counts as progress: 2 MB/s. */
export const MIN_BYTES_PER_MS = 2000;

/** How long a transfer may be slower than that. The speed is measured three times in this span. */
export const GRACE_MS = 30_000;

/** The size of the library's archive, which is in a directory beside the entry. */
function archiveSize(): number {
  const dirs = entriesOf('..').map(({ name }) => path.join('..', name));
  const archives = dirs.flatMap((dir) => [`${dir}/cache.tzst`, `${dir}/cache.tgz`]);
  return archives.reduce((sum, file) => sum + (stat(file)?.size ?? 0), 0);
}

/** Measures the transfers of this process, one at a time. */
export function createMeter() {
  const sockets = new Set<Socket>();
  const onWire = () => [...sockets].reduce((sum, s) => sum + s.bytesRead + s.bytesWritten, 0);
  return {
    watch(request: ClientRequest): void {
      if (request.socket) sockets.add(request.socket);
      else request.once('socket', (socket) => sockets.add(socket));
    },

    /**
     * Reports progress until the returned function is called. `readLog` gives the library's log.
     */
    start(isSave: boolean, readLog: () => string, report: (progress: Progress) => void) {
      const grace = scaled(GRACE_MS);
      const moved = () => onWire() + (isSave ? archiveSize() : 0); // Packing counts too.
      let last = { bytes: moved(), at: performance.now() };
      const timer = setInterval(() => {
        const now = { bytes: moved(), at: performance.now() };
        const downloaded = isSave ? 0 : archiveBytes(readLog());
        if (downloaded > 0) {
          // The download is done, and tar's progress cannot be measured. So tar gets as long as
          // downloading the archive would take at the lowest speed.
          report({ status: 'moving', ms: grace + downloaded / MIN_BYTES_PER_MS });
          clearInterval(timer);
        } else if (now.bytes - last.bytes >= MIN_BYTES_PER_MS * (now.at - last.at)) {
          report({ status: 'moving', ms: grace });
        }
        last = now;
      }, grace / 3);
      return () => clearInterval(timer);
    },
  };
}
