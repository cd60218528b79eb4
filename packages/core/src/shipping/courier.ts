/** One partition's share of a block. */
export interface BlockPart {
  partition: number;
  bytes: Buffer;
  /** 16 hex digits. */
  actor: string;
  /** When the block was begun, in ms since 1970. */
  timeMs: number;
}

/** Some of a spool, on its way. */
export interface Shipment {
  readonly blocks: readonly Buffer[];
  /** The same records, with all those of a chain in one of `count` partitions. */
  partition(count: number): BlockPart[];
}

/** Carries a spool's blocks away. It may be given a block twice, and must not be traced. */
export interface Courier {
  /**
   * Resolves once the blocks are durable elsewhere. The message of a rejection goes in a warning.
   * After one with `tooLarge: true` it is given fewer, and a single such block is counted as lost.
   */
  deliver(shipment: Shipment): Promise<void>;
  /** The same for a process that is about to die, so it blocks. True if it was done in time. */
  deliverNow?(shipment: Shipment, withinMs: number): boolean;
  /** Nothing more will be delivered. */
  close?(): void;
}
