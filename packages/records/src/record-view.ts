// What a reader of records is shown.
import type { EventContent, Schema, Snapshot } from './instrument-types.js';
import {
  UNKNOWN,
  type AttributeValue,
  type Books,
  type Declaration,
  type RuntimeEvent,
  type Traffic,
} from './types.js';

/** A slot that a record leaves empty. */
export const NO_SLOT = -1;

/**
 * A decoded record. One object serves a whole block, so copy what you keep. Only the fields of
 * the record's kind are current. Names and the like are slots in `Block.strings`.
 */
export class RecordView implements Traffic {
  kind = 0;
  tick = 0;
  timeUs = 0;
  /** A slot in `Block.chains`. */
  chain = 0;
  /** The first tick of the half that the record is about. */
  halfTick = 0;
  /** `StartFlag` or `EndFlag` bits. */
  flags = 0;
  transport = NO_SLOT;
  name = NO_SLOT;
  peer = NO_SLOT;
  instance = NO_SLOT;
  linkHi = 0;
  linkLo = 0;
  viaHi = 0;
  viaLo = 0;
  outcome = 0;
  code = UNKNOWN;
  cpuUs = 0;
  heapBytes = 0;
  requestMessages = UNKNOWN;
  requestBytes = UNKNOWN;
  replyMessages = UNKNOWN;
  replyBytes = UNKNOWN;
  /** How many clock entries were received. The sender's is the first. */
  received = 0;
  receiptFlags = 0;
  /** Slots in `Block.actors`. */
  readonly receivedActors: number[] = [];
  readonly receivedTicks: number[] = [];
  key = NO_SLOT;
  value: AttributeValue = '';
}

export interface RecordVisitor {
  /** It does not look at what records received, which then need not be decoded. */
  readonly skipsClocks?: boolean;
  start?(record: RecordView): void;
  end?(record: RecordView): void;
  progress?(record: RecordView): void;
  attribute?(record: RecordView): void;
  books?(books: Books, timeUs: number): void;
  runtimeEvent?(event: RuntimeEvent): void;
  declaration?(declaration: Declaration): void;
  /** The record's link is the event's half. Outside any call it is 0, and its chain means nothing. */
  event?(record: RecordView, content: EventContent): void;
  snapshot?(name: string, snapshot: Snapshot, timeUs: number): void;
  schema?(name: string, schema: Schema): void;
}
