import type { Instrumentation } from '@callweave/core';
import { attach, createBrokerBus, onResult, type BrokerBus } from './broker-client.js';
import { hasMethod } from './intercept.js';
import { traceConsumer } from './kafka-consumer.js';
import { traceProducer } from './kafka-producer.js';
import type { NamingOptions } from './message.js';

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
