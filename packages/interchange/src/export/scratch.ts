import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** A private folder for temporary files. */
export class Scratch {
  readonly dir: string;
  readonly #signal: AbortSignal | undefined;

  /** An abort removes it at once, so that the process may end right after. */
  constructor(parent: string, signal: AbortSignal | undefined) {
    signal?.throwIfAborted();
    this.dir = mkdtempSync(join(parent, '.callweave-export-'));
    this.#signal = signal;
    signal?.addEventListener('abort', this.remove);
  }

  readonly remove = (): void => {
    this.#signal?.removeEventListener('abort', this.remove);
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 2 });
  };
}
