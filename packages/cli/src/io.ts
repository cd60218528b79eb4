import type { Readable, Writable } from 'node:stream';
import { printable } from '@callweave/analyzer/internal';

export interface Io {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean };
  stderr: Writable & { isTTY?: boolean };
  env: NodeJS.ProcessEnv;
  /** Set by a verb that does not end with 0. */
  exitCode?: number | string | null | undefined;
}

export function warn({ stderr }: Io, warning: string): void {
  stderr.write(`callweave: warning: ${printable(warning)}\n`);
}

const BATCH_CHARS = 1 << 16;

/** Writes at the reader's pace, and stops quietly when the reader, such as `head`, goes away. */
export async function writeLines(out: Writable, lines: Iterable<string>): Promise<void> {
  let failure: NodeJS.ErrnoException | undefined;
  out.on('error', (error) => (failure = error));
  let batch = '';
  const send = (): Promise<void> =>
    new Promise((resolve) => {
      out.write(batch, (error) => {
        failure ??= error ?? undefined;
        resolve();
      });
      batch = '';
    });
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length >= BATCH_CHARS) await send();
    if (failure) break;
  }
  if (!failure) await send();
  if (failure && failure.code !== 'EPIPE') throw failure;
}
