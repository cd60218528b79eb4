import {
  REPLY_CLOCK_HEADER,
  type AttributeValue,
  type Instrumentation,
  type Stub,
} from '@callweave/core';
import { createNamer } from './destination-names.js';
import { readOurHeaders, replaceOurHeaders, untouched } from './headers.js';
import {
  NOT_MEASURED,
  endingOf,
  sizeOf,
  type BusOptions,
  type MessageHeaders,
  type OutgoingMessage,
  type Payload,
} from './message.js';
import { watch } from './watch.js';

/** A copy of the message's headers with ours added. While the tracer is off, the message's own. */
export type HeadersToSend = MessageHeaders | undefined;

/** Each method calls `transmit` once, and returns or throws what it does. */
export interface Producer {
  /** A one-way message, which the bus has accepted when `transmit` returns or its promise resolves. */
  send<R>(message: OutgoingMessage, transmit: (headers: HeadersToSend) => R): R;
  /** Several one-way messages that the bus accepts or refuses together. Each is a call. */
  sendAll<R>(messages: readonly OutgoingMessage[], transmit: (headers: HeadersToSend[]) => R): R;
  /** A message whose reply `transmit` resolves to. `describeReply` finds the reply's headers. */
  request<R>(
    message: OutgoingMessage,
    transmit: (headers: HeadersToSend) => R,
    describeReply?: (reply: Awaited<R>) => Payload,
  ): R;
  /** For a library that answers by callback or by event. The caller must end what it returns. */
  start(message: OutgoingMessage, options?: { expectsReply?: boolean | undefined }): Sending;
}

/** A message on its way out. */
export interface Sending {
  /** False when the tracer is off or has failed. The other members are then harmless. */
  readonly traced: boolean;
  readonly headers: HeadersToSend;
  /** Runs the library's send. If that throws, the call ends as an error. */
  run<R>(transmit: () => R): R;
  /** Returns an error-first callback that ends the call, and then runs `fn` as the sender. */
  callback<A extends unknown[]>(fn?: ((...args: A) => unknown) | null): (...args: A) => unknown;
  setAttribute(key: string, value: AttributeValue): void;
  /** The bus took the message, or refused it with `error`. Only the first end counts. */
  end(error?: unknown): void;
  /** Ends a request with its reply. Call it before the sender sees the reply. */
  replied(reply: Payload, error?: unknown): void;
  /** The sender no longer waits. */
  cancel(): void;
}

export function createProducer(tracer: Instrumentation, options: BusOptions): Producer {
  const nameOf = createNamer(tracer, options);

  function start(message: OutgoingMessage, oneWay: boolean): StubSending {
    const traced = tracer.guard(() => {
      const name = nameOf(message.destination);
      const bytes = sizeOf(message);
      // Whatever can throw comes before probe 1, which would otherwise stay open.
      const headers = replaceOurHeaders(message.headers, {}) as Record<string, unknown>;
      const stub = tracer.startStub(options.transport, name, { peer: message.peer, oneWay });
      if (stub === undefined) return undefined;
      headers.traceparent = stub.traceparent;
      if (stub.tracestate !== '') headers.tracestate = stub.tracestate;
      if (stub.baggage === '') return new StubSending(tracer, stub, headers, bytes);
      const ours = { ...readOurHeaders(headers), baggage: stub.baggage };
      return new StubSending(tracer, stub, replaceOurHeaders(headers, ours), bytes);
    });
    return traced ?? new StubSending(tracer, undefined, untouched(message.headers), NOT_MEASURED);
  }

  function finish<R>(sendings: StubSending[], transmit: () => R): R {
    const first = sendings.find((sending) => sending.traced);
    if (first === undefined) return transmit();
    const end = (error?: unknown): void => sendings.forEach((sending) => sending.end(error));
    return watch(first, transmit, () => end(), end);
  }

  return {
    start: (message, { expectsReply } = {}) => start(message, !expectsReply),
    send(message, transmit) {
      const sending = start(message, true);
      return finish([sending], () => transmit(sending.headers));
    },
    sendAll(messages, transmit) {
      const sendings = messages.map((message) => start(message, true));
      return finish(sendings, () => transmit(sendings.map(({ headers }) => headers)));
    },
    request(message, transmit, describeReply) {
      const sending = start(message, false);
      if (!sending.traced) return transmit(sending.headers);
      return watch(
        sending,
        () => transmit(sending.headers),
        (reply) => sending.replied(tracer.guard(() => describeReply?.(reply)) ?? {}),
        (error) => sending.end(error),
      );
    },
  };
}

class StubSending implements Sending {
  readonly headers: HeadersToSend;
  readonly #tracer: Instrumentation;
  readonly #stub: Stub | undefined;
  readonly #bytes: number;

  constructor(
    tracer: Instrumentation,
    stub: Stub | undefined,
    headers: HeadersToSend,
    bytes: number,
  ) {
    this.headers = headers;
    this.#tracer = tracer;
    this.#stub = stub;
    this.#bytes = bytes;
  }

  get traced(): boolean {
    return this.#stub !== undefined;
  }

  run<R>(transmit: () => R): R {
    try {
      return this.#stub ? this.#stub.run(transmit) : transmit();
    } catch (error) {
      this.end(error ?? {});
      throw error;
    }
  }

  callback<A extends unknown[]>(fn?: ((...args: A) => unknown) | null): (...args: A) => unknown {
    const caller = this.#stub?.caller;
    const end = (error: unknown): void => this.end(error);
    return function (this: unknown, ...args) {
      end(args[0]);
      return fn && (caller ? caller.apply(fn, this, args) : fn.apply(this, args));
    };
  }

  setAttribute(key: string, value: AttributeValue): void {
    this.#stub?.setAttribute(key, value);
  }

  end(error?: unknown): void {
    this.#stub?.end(endingOf(error, this.#bytes));
  }

  replied(reply: Payload, error?: unknown): void {
    const clock = this.#tracer.guard(() => readOurHeaders(reply.headers)[REPLY_CLOCK_HEADER]);
    this.#stub?.end(endingOf(error, this.#bytes, reply), clock);
  }

  cancel(): void {
    this.#stub?.end({ ...endingOf(undefined, this.#bytes), status: 'cancelled' });
  }
}
