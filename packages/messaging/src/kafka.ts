import type { Instrumentation } from '@callweave/core';
import {
  attach,
  createBrokerBus,
  lend,
  onResult,
  withFields,
  wrapMethod,
  type BrokerBus,
} from './broker-client.js';
import type { Delivery } from './delivery.js';
import { hasMethod, type Method } from './intercept.js';
import type { IncomingMessage, MessageHeaders, NamingOptions, Payload } from './message.js';
import type { Sending } from './producer.js';
import { watch } from './watch.js';

interface Message {
  value?: unknown;
  headers?: MessageHeaders;
  timestamp?: string;
  offset?: string;
}

interface TopicMessages {
  topic: string;
  messages: Message[];
}

interface Place {
  topic: string;
  partition: number;
}

/** Takes the sends that the broker has accepted. */
type Accept = (sendings: Sending[]) => void;

/** A transaction's sends beyond these end when they are accepted, like any other. */
const MAX_UNCOMMITTED = 10_000;

/**
 * Traces a `kafkajs` producer or consumer, or all that a `Kafka` makes from now on. Returns
 * `client`, which is changed in place.
 */
export function traceKafka<T extends object>(
  tracer: Instrumentation,
  client: T,
  options?: NamingOptions,
): T {
  const bus = createBrokerBus(tracer, 'kafka', options);
  if (hasMethod(client, 'producer')) return attach(client, bus, traceFactory);
  if (hasMethod(client, 'sendBatch')) return attach(client, bus, traceProducer);
  if (hasMethod(client, 'commitOffsets')) return attach(client, bus, traceConsumer);
  throw new TypeError('traceKafka needs a Kafka, a producer or a consumer from kafkajs.');
}

function traceFactory(kafka: object, bus: BrokerBus): void {
  onResult(kafka, 'producer', (producer) => attach(producer, bus, traceProducer));
  onResult(kafka, 'consumer', (consumer) => attach(consumer, bus, traceConsumer));
}

function traceProducer(producer: object, bus: BrokerBus): void {
  lend(producer, 'connect', bus);
  traceSends(producer, bus, endAll);
  onResult(producer, 'transaction', (transaction) => attach(transaction, bus, traceTransaction));
}

/** A message is not accepted until its transaction commits. */
function traceTransaction(transaction: object, bus: BrokerBus): void {
  const uncommitted: Sending[] = [];
  let conclude: ((sending: Sending) => void) | undefined;
  traceSends(transaction, bus, (sendings) => {
    for (const sending of sendings) {
      if (conclude) conclude(sending);
      else if (uncommitted.length < MAX_UNCOMMITTED) uncommitted.push(sending);
      else sending.end();
    }
  });
  for (const key of ['commit', 'abort']) {
    const finish = (error?: unknown): void => {
      conclude ??= (sending) => (key === 'abort' ? sending.cancel() : sending.end(error));
      uncommitted.splice(0).forEach(conclude);
    };
    wrapMethod(transaction, key, (call) => watch(bus.tracer.scope(), call, () => finish(), finish));
  }
}

function traceSends(sender: object, bus: BrokerBus, accept: Accept): void {
  wrapMethod(sender, 'send', (call, [record]) =>
    send(bus, [record], accept, (traced) => call(traced ? traced[0] : record)),
  );
  wrapMethod(sender, 'sendBatch', (call, [batch]) => {
    const records = (batch as { topicMessages?: unknown } | undefined)?.topicMessages;
    return send(bus, records, accept, (topicMessages) =>
      call(topicMessages ? withFields(batch, { topicMessages }) : batch),
    );
  });
}

/** `transmit` gets copies with our headers, or nothing if the caller's own should go. */
function send(
  { tracer, producer }: BrokerBus,
  records: unknown,
  accept: Accept,
  transmit: (traced?: object[]) => unknown,
): unknown {
  // Malformed input goes to kafkajs as it is, so that the error is the usual one.
  if (!tracer.enabled || !Array.isArray(records) || !records.every(isWellFormed)) return transmit();
  const sendings: Sending[] = [];
  const traced = records.map((record) => {
    const messages = record.messages.map((message) => {
      const sending = producer.start({ destination: record.topic, ...payloadOf(message) });
      if (!sending.traced) return message;
      sendings.push(sending);
      return withFields(message, { headers: sending.headers });
    });
    return withFields(record, { messages });
  });
  if (sendings.length === 0) return transmit();
  return watch(
    sendings[0]!,
    () => transmit(traced),
    () => accept(sendings),
    (error) => endAll(sendings, error),
  );
}

function isWellFormed(record: unknown): record is TopicMessages {
  const { topic, messages } = (record ?? {}) as { topic?: unknown; messages?: unknown };
  return (
    typeof topic === 'string' &&
    Array.isArray(messages) &&
    messages.every((message?: Message) => message?.value !== undefined)
  );
}

function endAll(sendings: Sending[], error?: unknown): void {
  for (const sending of sendings) sending.end(error);
}

function traceConsumer(consumer: object, bus: BrokerBus): void {
  wrapMethod(consumer, 'run', (call, [config]) => {
    const { eachMessage, eachBatch } = (config ?? {}) as Record<string, unknown>;
    const handlers: Record<string, Method> = {};
    if (typeof eachMessage === 'function') {
      handlers.eachMessage = function (payload) {
        const { message, ...place } = payload as Place & { message: Message };
        return bus.consumer.handle(describe(place, message), (delivery) => {
          locate(delivery, place, message);
          return (eachMessage as Method).call(this, payload);
        });
      };
    }
    if (typeof eachBatch === 'function') {
      handlers.eachBatch = function (payload) {
        const { batch } = payload as { batch: Place & { messages: Message[] } };
        const messages = batch.messages.map((message) => describe(batch, message));
        return bus.consumer.handleBatch(messages, (deliveries) => {
          deliveries.forEach((delivery, index) => locate(delivery, batch, batch.messages[index]!));
          return (eachBatch as Method).call(this, payload);
        });
      };
    }
    return call(config ? withFields(config, handlers) : config);
  });
  for (const key of ['connect', 'subscribe', 'run']) lend(consumer, key, bus);
}

function payloadOf({ value, headers }: Message): Payload {
  // A null value is a tombstone.
  return { headers, body: value ?? '' };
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
