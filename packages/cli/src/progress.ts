import { formatBytes } from '@callweave/analyzer/internal';
import type { Io } from './io.js';

/** Work that is done sooner shows nothing. */
const QUIET_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  show: (done: number, total: number | null) => void;
  clear: () => void;
}

/** One line on stderr that is redrawn in place, and only on a terminal. `describe` words it. */
export function createProgress(
  { stderr, env }: Io,
  { describe = describeReading, quietMs = QUIET_MS, now = () => performance.now() } = {},
): Progress {
  const isTerminal = stderr.isTTY === true && env.TERM !== 'dumb';
  const dueMs = now() + quietMs;
  let shown = '';
  function draw(line: string): void {
    if (line !== shown) stderr.write(CLEAR_LINE + line);
    shown = line;
  }
  return {
    show(done, total) {
      if (isTerminal && now() >= dueMs) draw(`callweave: ${describe(done, total)}`);
    },
    clear: () => draw(''),
  };
}

function describeReading(doneBytes: number, totalBytes: number | null): string {
  if (totalBytes === null) return `read ${formatBytes(doneBytes)}`;
  if (doneBytes === totalBytes) return `read ${formatBytes(doneBytes)}, joining calls`;
  return `read ${Math.floor((100 * doneBytes) / totalBytes)} % of ${formatBytes(totalBytes)}`;
}
