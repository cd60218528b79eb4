import { lend, withFields, wrapMethod, type BrokerBus } from './broker-client.js';
import type { Delivery } from './delivery.js';
import type { Method } from './intercept.js';
import { payloadOf, type Message } from './kafka-message.js';
import type { IncomingMessage } from './message.js';
import { watch } from './watch.js';

interface Place {
  topic: string;
  partition: number;
}

interface BatchPayload {
  batch: Place & { messages: Message[] };
  resolveOffset(offset: unknown): unknown;
}

/** Stays in the batch, where the tracer's current scope would be its first message alone. */
const IN_PLACE = { run: <R>(fn: () => R): R => fn() };

export function traceConsumer(consumer: object, bus: BrokerBus): void {
  wrapMethod(consumer, 'run', (call, [config]) => {
    const { eachMessage, eachBatch } = (config ?? {}) as Record<string, unknown>;
    const handlers: Record<string, Method> = {};
    if (typeof eachMessage === 'function')
      handlers.eachMessage = traceMessages(eachMessage as Method, bus);
    if (typeof eachBatch === 'function')
      handlers.eachBatch = traceBatches(eachBatch as Method, bus);
    return call(config ? withFields(config, handlers) : config);
  });
  for (const key of ['connect', 'subscribe', 'run']) lend(consumer, key, bus);
}

function traceMessages(eachMessage: Method, bus: BrokerBus): Method {
  return function (payload) {
    const { message, ...place } = payload as Place & { message: Message };
    return bus.consumer.handle(describe(place, message), (delivery) => {
      locate(delivery, place, message);
      return eachMessage.call(this, payload);
    });
  };
}

function traceBatches(eachBatch: Method, bus: BrokerBus): Method {
  return function (payload) {
    const { batch, resolveOffset } = payload as BatchPayload;
    // The handler may empty the library's list.
    const messages = [...batch.messages];
    let resolved: unknown = -1;
    const watched = withFields(payload, {
      resolveOffset: (offset: unknown) => resolveOffset((resolved = offset)),
    });
    const described = messages.map((message) => describe(batch, message));
    return bus.consumer.handleBatch(described, (deliveries) => {
      deliveries.forEach((delivery, at) => locate(delivery, batch, messages[at]!));
      // kafkajs commits what a failed handler had resolved, and delivers only the rest again.
      const endResolved = (): void => {
        const last = BigInt(String(resolved));
        deliveries.forEach(
          (delivery, at) => BigInt(messages[at]!.offset!) <= last && delivery.end(),
        );
      };
      const handle = (): unknown => eachBatch.call(this, watched);
      return watch(
        IN_PLACE,
        handle,
        () => {},
        () => bus.tracer.guard(endResolved),
      );
    });
  };
}

function describe({ topic }: Place, message: Message): IncomingMessage {
  return { destination: topic, timestampMs: Number(message.timestamp), ...payloadOf(message) };
}

/** Kafka does not flag a redelivery, but it has the same partition and offset. */
function locate(delivery: Delivery, { partition }: Place, { offset }: Message): void {
  delivery.setAttribute('message.partition', partition);
  // An offset has 64 bits, which a number cannot hold.
  delivery.setAttribute('message.offset', String(offset));
}
