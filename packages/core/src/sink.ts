import { types } from 'node:util';
import { warn } from './warning.js';

export interface BlockOrigin {
  readonly actor: string;
  readonly service: string;
  /** Counts this block's records as lost. The first loss also prints a warning. */
  lost(cause: unknown): void;
}

/** Where one actor's blocks go. A block is lost, and counted, if `write` throws or rejects. */
export interface Sink {
  /** Must not block. The sink may keep `block`. */
  write(block: Buffer, origin: BlockOrigin): void;
  /** Finishes every write before it returns: the process may be about to die. */
  drain?(): void;
  close?(): void;
}

/** The app's sink may have `async` methods, whose rejections would otherwise end the process. */
export function tameSink(sink: Sink): Sink {
  let warned = false;
  const complain = (cause: unknown): void => {
    if (!warned)
      warn(`The sink failed: ${cause instanceof Error ? cause.message : 'unknown cause'}.`);
    warned = true;
  };
  const watch = (result: unknown, onRejected: (cause: unknown) => void): void => {
    if (types.isPromise(result)) result.catch(onRejected);
  };
  return {
    write: (block, origin) => watch(sink.write(block, origin), origin.lost),
    drain: () => watch(sink.drain?.(), complain),
    close: () => watch(sink.close?.(), complain),
  };
}

export interface MemorySink extends Sink {
  /** For the analyzer's `loadBlocks`. Call the tracer's `flush` first. */
  readonly blocks: Buffer[];
}

/** Keeps blocks in memory, for tests. Past `maxBytes`, new blocks are counted as lost. */
export function createMemorySink(maxBytes = 64 * 2 ** 20): MemorySink {
  const blocks: Buffer[] = [];
  let bytes = 0;
  return {
    blocks,
    write(block) {
      if (bytes + block.length > maxBytes) throw new Error('the memory sink is full');
      bytes += block.length;
      blocks.push(block);
    },
  };
}
