import type { Io } from './io.js';

/** Work that is done sooner shows nothing. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  show: (done: number, total: number | null) => void;
  clear: () => void;
}

/** One line on stderr that is redrawn in place, and only on a terminal. `describe` words it. */
export function createProgress(
  { stderr, env }: Io,
  { describe = describeReading, now = () => performance.now() } = {},
): Progress {
  const isTerminal = stderr.isTTY === true && env.TERM !== 'dumb';
  let dueMs = now() + QUIET_MS;
  let shown = false;
  return {
    show(done, total) {
      // What follows the last step, such as the joining of calls, draws nothing.
      const isLast = shown && done === total;
      if (!isTerminal || (now() < dueMs && !isLast)) return;
      stderr.write(`${CLEAR_LINE}callweave: ${describe(done, total)}`);
      dueMs = now() + REDRAW_MS;
      shown = true;
    },
    clear() {
      if (shown) stderr.write(CLEAR_LINE);
      shown = false;
    },
  };
}

function describeReading(doneBytes: number, totalBytes: number | null): string {
  const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  if (totalBytes === null) return `read ${mb(doneBytes)}`;
  if (doneBytes === totalBytes) return `read ${mb(doneBytes)}, joining calls`;
  return `read ${Math.floor((100 * doneBytes) / totalBytes)} % of ${mb(totalBytes)}`;
}
