import type { Io } from './io.js';

/** Work that is done sooner shows nothing. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  show: (doneBytes: number, totalBytes: number | null) => void;
  clear: () => void;
}

/** One line on stderr that is redrawn in place, and only on a terminal. */
export function createProgress({ stderr, env }: Io, now = () => performance.now()): Progress {
  const isTerminal = stderr.isTTY === true && env.TERM !== 'dumb';
  let dueMs = now() + QUIET_MS;
  let shown = false;
  return {
    show(doneBytes, totalBytes) {
      // After the last byte comes the joining of calls, during which nothing can be drawn.
      const isLast = shown && doneBytes === totalBytes;
      if (!isTerminal || (now() < dueMs && !isLast)) return;
      stderr.write(`${CLEAR_LINE}callweave: ${describe(doneBytes, totalBytes)}`);
      dueMs = now() + REDRAW_MS;
      shown = true;
    },
    clear() {
      if (shown) stderr.write(CLEAR_LINE);
      shown = false;
    },
  };
}

function describe(doneBytes: number, totalBytes: number | null): string {
  const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  if (totalBytes === null) return `read ${mb(doneBytes)}`;
  if (doneBytes === totalBytes) return `read ${mb(doneBytes)}, joining calls`;
  return `read ${Math.floor((100 * doneBytes) / totalBytes)} % of ${mb(totalBytes)}`;
}
