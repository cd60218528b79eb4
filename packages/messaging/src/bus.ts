import type { Instrumentation } from '@callweave/core';
import { createConsumer, type Consumer } from './consumer.js';
import { expectMethods } from './intercept.js';
import type { NamingOptions } from './message.js';
import { createProducer, type Producer } from './producer.js';

/** Both directions of a client that sends and receives. */
export interface Bus<Options = unknown> {
  tracer: Instrumentation;
  producer: Producer;
  consumer: Consumer;
  options: Options;
}

export function createBus<Options>(
  tracer: Instrumentation,
  transport: string,
  options: Options,
  name?: NamingOptions['name'],
): Bus<Options> {
  expectMethods(tracer, ['startStub'], 'The first argument must be a tracer, from createTracer().');
  const producer = createProducer(tracer, { transport, name });
  return { tracer, producer, consumer: createConsumer(tracer, { transport, name }), options };
}
