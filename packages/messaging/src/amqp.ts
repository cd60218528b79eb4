import type { Instrumentation } from '@callweave/core';
import { traceDeliveries } from './amqp-deliveries.js';
import { DIRECT_REPLY_TO, type Channel } from './amqp-message.js';
import { tracePublishing } from './amqp-publishing.js';
import {
  attach,
  boundTo,
  createBrokerBus,
  onResult,
  wrapMethod,
  type BrokerBus,
} from './broker-client.js';
import { hasMethod, type Method } from './intercept.js';
import type { NamingOptions } from './message.js';

/** In the callback API these answer from the socket's context, which is not their caller's. */
const WITH_CALLBACK = [
  ...['assertQueue', 'checkQueue', 'deleteQueue', 'purgeQueue', 'bindQueue', 'unbindQueue'],
  ...['assertExchange', 'checkExchange', 'deleteExchange', 'bindExchange', 'unbindExchange'],
  ...['cancel', 'prefetch', 'recover', 'waitForConfirms', 'close', 'updateSecret'],
];

let channels = 0;

/**
 * Traces an `amqplib` channel, or all that a connection makes from now on, in the promise API or
 * the callback API. Returns `client`, which is changed in place.
 */
export function traceAmqp<T extends object>(
  tracer: Instrumentation,
  client: T,
  options?: NamingOptions,
): T {
  const bus = createBrokerBus(tracer, 'amqp', options);
  if (hasMethod(client, 'createConfirmChannel')) return attach(client, bus, traceConnection);
  if (hasMethod(client, 'sendToQueue')) return attach(client, bus, traceChannel);
  throw new TypeError(
    'traceAmqp needs a connection or a channel from amqplib. If you have a promise, await it.',
  );
}

function traceConnection(connection: object, bus: BrokerBus): void {
  const trace = (channel: unknown): void => {
    if (hasMethod(channel, 'sendToQueue')) attach(channel as object, bus, traceChannel);
  };
  for (const key of ['createChannel', 'createConfirmChannel']) {
    onResult(connection, key, trace);
    // A connection that recovers by itself gives the channel to the callback alone.
    wrapMethod(connection, key, (call, args) => {
      const caller = bus.tracer.scope();
      const tracing = (callback: Method): Method =>
        function (...results) {
          trace(results[1]);
          return caller.apply(callback, this, results);
        };
      return call(...args.map((arg) => (typeof arg === 'function' ? tracing(arg as Method) : arg)));
    });
  }
  keepCallbacksWithCallers(connection, bus);
}

function traceChannel(channel: object, bus: BrokerBus): void {
  // Every channel has a direct reply-to queue of its own, under the one name.
  const direct = `${DIRECT_REPLY_TO} ${++channels}`;
  const ownQueue = (name: string): string => (name.startsWith(DIRECT_REPLY_TO) ? direct : name);
  tracePublishing(channel as Channel, bus, ownQueue);
  traceDeliveries(channel as Channel, bus, ownQueue);
  keepCallbacksWithCallers(channel, bus);
}

function keepCallbacksWithCallers(client: object, bus: BrokerBus): void {
  for (const key of WITH_CALLBACK) {
    wrapMethod(client, key, (call, args) => {
      const caller = bus.tracer.scope();
      return call(...args.map((arg) => boundTo(caller, arg)));
    });
  }
}
