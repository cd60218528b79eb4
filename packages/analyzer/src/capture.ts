import type { ActorInfo } from '@callweave/records';
import type { ActorLog } from './actor-log.js';
import { Attributes } from './attributes.js';
import { ClockLog } from './clock-log.js';
import { StringTable } from './columns.js';
import { Halves } from './halves.js';
import { KeyIndex } from './key-index.js';

export interface Actor extends Omit<ActorInfo, 'host'> {
  id: string;
  /** Null where another tool's trace does not say. */
  host: string | null;
  /** Another tool traced it, so it has no vector clock, and its `originUs` is 0. */
  imported: boolean;
  /** Records that the tracer dropped, by its own count. */
  lostRecords: number;
  /** Blocks that are missing between those that were read. */
  missingBlocks: number;
}

/** All that the inputs hold, before any half is joined to another. */
export class Capture {
  readonly actors: Actor[] = [];
  /** By index in `actors`. An imported actor has none. */
  readonly logs: (ActorLog | undefined)[] = [];
  readonly strings = new StringTable();
  readonly chains = new KeyIndex(4);
  readonly halves = new Halves();
  readonly attributes = new Attributes();
  /** Absent where the caller has no use for them. */
  readonly clocks: ClockLog | undefined;
  /** In whole µs since 1970. No probe is earlier. */
  originUs = Infinity;
  /** Each is one line for the user. */
  readonly warnings: string[] = [];
  /** The first sign that some of the input could not be read. */
  damage: string | undefined = undefined;

  constructor(clocks = true) {
    this.clocks = clocks ? new ClockLog() : undefined;
  }
}
