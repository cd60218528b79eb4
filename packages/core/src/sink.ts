export interface BlockOrigin {
  readonly actor: string;
  readonly service: string;
  /** Counts this block's records as lost. The first loss also prints a warning. */
  lost(cause: unknown): void;
}

/** Where one actor's blocks go. A block is lost, and counted, if `write` throws. */
export interface Sink {
  /** Must not block. The sink may keep `block`. */
  write(block: Buffer, origin: BlockOrigin): void;
  /** Finishes every write before it returns: the process may be about to die. */
  drain?(): void;
  close?(): void;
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
