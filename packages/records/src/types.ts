import type { Id } from './ids.js';

/** What every block says of the thread that wrote it. */
export interface ActorInfo {
  service: string;
  host: string;
  pid: number;
  /** 0 for a main thread. */
  thread: number;
  /** The wall time, in µs since 1970, at which the actor's monotonic clock read 0. */
  originUs: number;
}

export type AttributeValue = string | number | boolean;

/** How a half ended. A half with no end record is open. */
export const Outcome = { Ok: 1, Error: 2, Cancelled: 3 } as const;
export type Outcome = (typeof Outcome)[keyof typeof Outcome];

export const StartFlag = {
  /** The half's CPU is measured. */
  Metered: 1,
  /** A skeleton that has no stub: its link is its parent call. */
  Local: 2,
  /** Nobody waits for a reply. */
  OneWay: 4,
  /** The half's heap allocation is measured. */
  HeapMetered: 8,
  /** Latency was switched off. The half's times only put it in order, and give no duration. */
  Untimed: 16,
} as const;

export const EndFlag = {
  /** The parent replied while handling this call's reply, so it waited, though it ended first. */
  Awaited: 1,
} as const;

export const ReceiptFlag = {
  /** The clock that arrived was partial. */
  ArrivedPartial: 1,
  /** The actor's own clock is partial after this receive. */
  NowPartial: 2,
} as const;

/** A count that was not measured. */
export const UNKNOWN = -1;

/** Messages and payload bytes in each direction; UNKNOWN where not measured. */
export interface Traffic {
  requestMessages: number;
  requestBytes: number;
  replyMessages: number;
  replyBytes: number;
}

export interface ClockEntry extends Id {
  tick: number;
}

/** A vector clock, less its actor's own entry. */
export interface ClockState {
  tick: number;
  partial: boolean;
  others: Iterable<ClockEntry>;
}

/** What a receive added to the clock. Valid only until the next receive. */
export interface Receipt {
  flags: number;
  sender: Id;
  senderTick: number;
  /** The entries other than the sender's that moved forward. */
  advanced: ClockEntry[];
}

/** A 128-bit chain id, most significant word first. */
export interface ChainId {
  readonly w0: number;
  readonly w1: number;
  readonly w2: number;
  readonly w3: number;
  /** Scratch for the block writer, which saves it a hash look-up for each record. Start at 0. */
  block: number;
  slot: number;
}

/** A half, as the records after its first name it. */
export interface HalfRef {
  readonly chain: ChainId;
  /** The tick of its first probe, from which its id follows. */
  readonly tick: number;
}

/** Probe 1 or 2. */
export interface Start extends HalfRef {
  readonly flags: number;
  readonly transport: string;
  readonly name: string;
}

/** What a start record holds that the half need not remember. */
export interface StartDetail {
  /** A stub's or a local call's parent; any other skeleton's stub. */
  link?: Id | undefined;
  /** The last stub of ours, when another vendor's tracer stood between it and this skeleton. */
  via?: Id | undefined;
  peer?: string | undefined;
  instance?: string | undefined;
  receipt?: Receipt | undefined;
}

/** What has changed about a half since its last record. */
export interface Update {
  /** CPU charged since the half's last record. */
  cpuUs: number;
  /** Heap allocated since the half's last record. */
  heapBytes: number;
  /** A better name than the one that it started with. */
  name: string | undefined;
}

/** Probe 3 or 4. */
export interface End extends Update {
  outcome: Outcome;
  flags: number;
  /** The HTTP or gRPC status code, or UNKNOWN. */
  code: number;
  traffic: Traffic | undefined;
  receipt: Receipt | undefined;
}

/** An actor's CPU since its thread began. Each such record replaces the one before. */
export interface Books {
  /** The probes, the meter and the writing of blocks. */
  tracingUs: number;
  /** UNKNOWN where the system has no clock for one thread. */
  threadUs: number;
  /** All threads, other actors included. */
  processUs: number;
}

/** Something that held up the whole thread. */
export interface RuntimeEvent {
  /** `gc` or `stall`. */
  type: string;
  /** For `gc`, the kind of collection. Else empty. */
  detail: string;
  /** On the actor's monotonic clock. */
  startUs: number;
  durationUs: number;
}

/** A method or route that a server offers, whether or not it is ever called. */
export interface Declaration {
  transport: string;
  name: string;
}
