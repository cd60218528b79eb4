// What `@callweave/bridges` needs in order to share a thread with another tracing API.
import type { IncomingHeaders, Skeleton, Stub } from './api.js';

export type Half = Stub | Skeleton;

export interface Identity {
  chain: string;
  /** Null when the chain is not sampled. */
  id: string | null;
  /** The W3C trace flags. */
  flags: number;
}

/** One object for a call that arrived or began here, and for all its local calls and stubs. */
export interface Visit {
  /** A transport delivered the first call. */
  readonly arrived: boolean;
}

/** What a new half comes from, in place of the current call. A bare `chain` makes it a root. */
export type Origin = { half: Half } | { headers: IncomingHeaders } | { chain: string };

export type HalfKind = 'stub' | 'skeleton' | 'local';

/** Has a say in each half that a tracer starts. It runs as the tracer's own code. */
export interface Companion {
  /** For a skeleton, it is asked only when the headers name no chain. */
  originOf(kind: HalfKind): Origin | undefined;
  /** True if what the running code sends must not be traced. */
  mutes(): boolean;
  /** Called before the adapter reads the stub's headers. */
  stubStarted?(stub: Stub): void;
  skeletonStarted(skeleton: Skeleton, headers: IncomingHeaders): void;
}

export interface Bridge {
  /** A tracer has one at most. */
  companion: Companion | undefined;
  currentCall(): Skeleton | undefined;
  /** The stub whose transport is running, until it ends. */
  currentStub(): Stub | undefined;
  /** Fires probe 2 of a local call, which the caller must end. */
  startLocal(name: string): Skeleton | undefined;
  identify(half: Half): Identity;
  visitOf(half: Half): Visit;
  /** Headers that make `half` the parent of whatever receives them. */
  headersOf(half: Half): { traceparent: string; tracestate: string };
  /** What valid headers name, with the sender's id as `id`. */
  read(headers: IncomingHeaders): Identity | undefined;
}
