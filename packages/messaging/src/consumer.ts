import type { Instrumentation, Scope } from '@callweave/core';
import { SkeletonDelivery, type Delivery } from './delivery.js';
import { createNamer } from './destination-names.js';
import { readOurHeaders } from './headers.js';
import { sizeOf, type BusOptions, type IncomingMessage } from './message.js';
import { iterateInTurns } from './turns.js';
import { watch } from './watch.js';

/**
 * Each method calls `handler` once, and returns or throws what it does. A message that is
 * `undefined` is handled untraced.
 */
export interface Consumer {
  /** Runs `handler` as a call, which ends when it returns or its promise settles. */
  handle<R>(message: IncomingMessage | undefined, handler: (delivery: Delivery) => R): R;
  /** The same, but unless `handler` fails, the call lasts until an ack or a reply ends `delivery`. */
  hold<R>(message: IncomingMessage | undefined, handler: (delivery: Delivery) => R): R;
  /** Each message is a call, and they share the handler's CPU evenly. */
  handleBatch<R>(
    messages: readonly IncomingMessage[] | undefined,
    handler: (deliveries: Delivery[]) => R,
  ): R;
  /** Makes each turn of a `for await` a call. `onTurn` sees it before the loop's body does. */
  iterate<T>(
    source: AsyncIterable<T>,
    describe: (value: T) => IncomingMessage | undefined,
    onTurn?: (value: T, delivery: Delivery) => void,
  ): AsyncIterableIterator<T>;
  /** Starts a call and runs nothing. The caller must end what it returns. */
  start(message: IncomingMessage | undefined): Delivery;
}

export function createConsumer(tracer: Instrumentation, options: BusOptions): Consumer {
  const start = createStarter(tracer, options);

  function run<R>(delivery: Delivery, handler: (delivery: Delivery) => R, ends: boolean): R {
    if (!delivery.traced) return handler(delivery);
    return watch(
      delivery,
      () => handler(delivery),
      () => ends && delivery.end(),
      (error) => delivery.end(error),
    );
  }

  return {
    start,
    handle: (message, handler) => run(start(message), handler, true),
    hold: (message, handler) => run(start(message), handler, false),
    handleBatch(messages = [], handler) {
      const deliveries = messages.map(start);
      const batch = startBatch(tracer, deliveries);
      if (batch === undefined) return handler(deliveries);
      return watch(
        batch.scope,
        () => handler(deliveries),
        () => batch.end(),
        batch.end,
      );
    },
    iterate: (source, describe, onTurn) =>
      iterateInTurns(tracer, source, (value) => {
        const delivery = start(tracer.guard(() => describe(value)));
        tracer.guard(() => onTurn?.(value, delivery));
        return delivery;
      }),
  };
}

export function createStarter(
  tracer: Instrumentation,
  options: BusOptions,
): (message: IncomingMessage | undefined) => SkeletonDelivery {
  const nameOf = createNamer(tracer, options);
  const untraced = new SkeletonDelivery(tracer);

  function start(message: IncomingMessage): SkeletonDelivery {
    const { destination, headers, timestampMs, expectsReply } = message;
    const bytes = sizeOf(message);
    const ours = readOurHeaders(headers);
    const oneWay = !expectsReply;
    const skeleton = tracer.startSkeleton(options.transport, nameOf(destination), ours, { oneWay });
    if (Number.isFinite(timestampMs) && timestampMs! > 0) {
      skeleton?.setAttribute('message.timestampMs', timestampMs!);
    }
    return new SkeletonDelivery(tracer, skeleton, bytes);
  }
  return (message) => (message && tracer.guard(() => start(message))) ?? untraced;
}

export interface DeliveredBatch {
  scope: Scope;
  end(error?: unknown): void;
}

/** Undefined when no member is traced. */
export function startBatch(
  tracer: Instrumentation,
  deliveries: readonly SkeletonDelivery[],
): DeliveredBatch | undefined {
  const members = deliveries.flatMap(({ skeleton }) => skeleton ?? []);
  if (members.length === 0) return undefined;
  for (const member of members) member.setAttribute('batch.size', deliveries.length);
  const batch = tracer.startBatch(members);
  return {
    scope: batch ?? members[0]!,
    end(error) {
      // Each has a size of its own to record. Its share of the CPU follows in a later record.
      for (const delivery of deliveries) delivery.end(error);
      batch?.end({ status: 'ok' });
    },
  };
}
