import type { AttributeValue, Traffic } from '@callweave/records';
import type { Bridge } from './bridge-api.js';
import type { Annotated, Instruments } from './instruments/api.js';

export type { AttributeValue, Traffic };

// With `never`, the parameters of a callback that is written in place would be inferred as that.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyFunction = (...args: any[]) => unknown;

/** Where the running code stands, for log lines. */
export interface Position {
  /** The W3C trace id. */
  chain: string;
  /** The call's `id` in reports. Null when the chain is not sampled. */
  call: string | null;
  /** The actor's vector clock: the last known tick of each actor, by id. */
  clock: Record<string, number>;
  /** Some actors are missing from `clock`, or behind in it. */
  partial: boolean;
}

export interface LocalOptions {
  /** Tells one object from others of its kind in reports. */
  instance?: string | undefined;
}

export interface ObjectOptions extends LocalOptions {
  /** Calls are named `name.method`. The default is the name of the object's class. */
  name?: string | undefined;
}

/** One actor's tracer. It throws only what the functions passed to it throw, and at a bad declaration. */
export interface Tracer extends Instrumentation, Instruments {
  readonly service: string;
  readonly actor: string;

  /** Runs `fn` as a local call, which ends when `fn` returns or its promise settles. */
  trace<T>(name: string, fn: () => T, options?: LocalOptions): T;
  /** Returns a function that runs `fn` as a local call each time. */
  wrap<F extends AnyFunction>(name: string, fn: F, options?: LocalOptions): F;
  /** Traces every method of `object`, inherited ones too, in place. Returns `object`. */
  wrapObject<T extends object>(object: T, options?: ObjectOptions): T;

  /** Runs `fn` as a local call that nobody waits for, which starts a derived transaction. */
  spawn<T>(name: string, fn: () => T, options?: LocalOptions): T;

  /** Keeps `fn` with the current call, whoever calls it later. */
  bind<F extends AnyFunction>(fn: F): F;
  /** Runs `fn` outside the current call, so that each call that it makes starts a new chain. */
  detach<T>(fn: () => T): T;
  /** Runs `fn` as the first call of a new chain. */
  detach<T>(name: string, fn: () => T): T;

  /** Undefined outside any call. */
  current(): Position | undefined;
  /** Does nothing outside a call. A call keeps 64 values, and 1,024 characters of each. */
  setAttribute(key: string, value: AttributeValue): void;
  setAttributes(attributes: Record<string, AttributeValue>): void;

  /** The W3C `baggage` header that the current call passes on. Empty when there is none. */
  baggage(): string;
  /** Replaces it, for the current call and the calls that it starts from now on. */
  setBaggage(header: string): void;

  /** Writes out all that is buffered, and blocks until it is written. */
  flush(): void;
  /** Flushes and stops tracing. There is no need to call it before the process exits. */
  close(): void;

  /** @internal For `@callweave/bridges`. */
  bridge(): Bridge;
}

/** The part of a tracer that an adapter for a transport uses. */
export interface Instrumentation {
  /** False when switched off or closed. An adapter then stands aside. */
  readonly enabled: boolean;
  /** Fires probe 1. Undefined when the tracer is off or has failed. */
  startStub(transport: string, name: string, options?: StubOptions): Stub | undefined;
  /**
   * Fires probe 2. The parent comes from the headers alone, never from the running context.
   * An HTTP request's `url` is matched against `ignore`, and is not recorded.
   */
  startSkeleton(
    transport: string,
    name: string,
    headers: IncomingHeaders,
    options?: SkeletonOptions,
    url?: string,
  ): Skeleton | undefined;
  /** For one handler that serves several calls at once. */
  startBatch(members: readonly Skeleton[]): Batch | undefined;
  /** The current call, or a scope outside any call. */
  scope(): Scope;
  /** Says that this service offers a method or route, so that `coverage` can miss it. */
  declare(transport: string, name: string): void;
  /** Lends the current call to a transport that starts its stubs later. */
  lease(): Lease;
  /** Runs an adapter's own code. Its CPU is the tracer's, and what it throws costs a warning. */
  guard<T>(fn: () => T): T | undefined;
}

export interface StubOptions {
  /** Where the call goes, such as `host:port`. */
  peer?: string | undefined;
  /** An HTTP request's target, for `ignore` and `propagateTo`. It is not recorded. */
  url?: string | undefined;
  /** No reply will come. The stub's end then says only whether the message was accepted. */
  oneWay?: boolean | undefined;
}

export interface SkeletonOptions {
  /** The sender does not wait for this call. */
  oneWay?: boolean | undefined;
}

/** As they arrived: they are checked here. Join the values of a repeated header with commas. */
export interface IncomingHeaders {
  readonly traceparent?: unknown;
  readonly tracestate?: unknown;
  readonly baggage?: unknown;
  readonly [other: string]: unknown;
}

export interface Ending {
  status: 'ok' | 'error' | 'cancelled';
  /** The transport's own status code. Leave it out when there was none. */
  code?: number | undefined;
  /** A count of -1 is one that was not measured. */
  traffic?: Traffic | undefined;
  /** Unless payloads are captured, only its code or the name of its class is recorded. */
  error?: unknown;
}

/** Something that code can be run within. */
export interface Scope {
  apply<A extends unknown[], R>(fn: (...args: A) => R, self: unknown, args: A): R;
  run<R>(fn: () => R): R;
  /** Puts the rest of the running callback in this scope, for code that cannot be wrapped. */
  enter(): void;
}

/** Its CPU is shared evenly among its members. A call made within it is a child of the first. */
export interface Batch extends Scope {
  /** Ends each member that has not ended yet. */
  end(ending: Ending): void;
}

/**
 * A transport's work for a call. Sockets and timers that it creates outlive the call and serve
 * others, so they belong to the call only until `release`.
 */
export interface Lease extends Scope {
  release(): void;
}

/** The caller's half. Run the transport in it, and the caller's callbacks in `caller`. */
export interface Stub extends Scope, Annotated {
  readonly caller: Scope;
  /** False for a host outside `propagateTo`, which must be sent none of these headers. */
  readonly propagates: boolean;
  /** Empty when there is none. Join it to the caller's own header with `mergeBaggage`. */
  baggage: string;
  readonly traceparent: string;
  /** Empty when there is nothing to send. */
  readonly tracestate: string;
  readonly ended: boolean;
  /** Another tracer in this thread may write its own headers on the request, after ours. */
  readonly accompanied: boolean;
  /** Takes that tracer's `traceparent`, and the other vendors' entries of its `tracestate`. */
  sendAs(traceparent: unknown, tracestate?: unknown): void;
  /**
   * Hands the caller the first part of a reply. If the caller then replies at once, it did wait
   * for this call, although the rest is still to come.
   */
  deliver<R>(fn: () => R): R;
  setAttribute(key: string, value: AttributeValue): void;
  /** Fires probe 4, the first time only. Call it before the caller sees the reply's end. */
  end(ending: Ending, replyClock?: unknown): void;
}

/** The callee's half. Run the handler in it. */
export interface Skeleton extends Scope, Annotated {
  readonly ended: boolean;
  /** True when the caller sent a clock, and so should get one back. */
  readonly wantsReplyClock: boolean;
  /** The caller is a stranger: its headers were dropped, and no clock may reach it. */
  readonly distrusted: boolean;
  /** The value for the reply's `cw-clock` header. After `end`, it includes probe 3. */
  replyClock(): string;
  /** For a name that is known late. `name` is asked at the end, and sooner if the call is slow. */
  nameLater(name: () => string): void;
  setAttribute(key: string, value: AttributeValue): void;
  /** Fires probe 3, the first time only. */
  end(ending: Ending): void;
}
