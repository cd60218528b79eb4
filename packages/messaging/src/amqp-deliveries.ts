import {
  DIRECT_REPLY_TO,
  destinationOf,
  findRequest,
  returnAddressOf,
  timestampMsOf,
  type AmqpMessage,
  type Channel,
} from './amqp-message.js';
import { boundTo, wrapMethod, type BrokerBus } from './broker-client.js';
import { Handling } from './handling.js';
import type { Method } from './intercept.js';
import { Pulls } from './pulls.js';
import { countForgotten, type Asked } from './replies.js';

/** The highest prefetch count. Only a consumer with no such limit can pass it. */
const MAX_UNSETTLED = 65_535;
const MAX_QUEUES = 1000;

interface Source {
  queue: string;
  acks: boolean;
}

/** Traces `consume` and `get`, and the acks that end their calls. */
export function traceDeliveries(
  channel: Channel,
  bus: BrokerBus,
  ownQueue: (name: string) => string,
): void {
  const pulls = new Pulls(bus.tracer);
  /** By delivery tag, which counts up. */
  const unsettled = new Map<number, Handling>();
  /** The queues that replies could come from. */
  const queues = new Set<string>();

  function sourceOf(queue: unknown, options: unknown): Source {
    const name = typeof queue === 'string' ? queue : '';
    if (queues.size < MAX_QUEUES) queues.add(ownQueue(name));
    return { queue: name, acks: !(options as { noAck?: unknown } | undefined)?.noAck };
  }

  /** A reply ends its request, and is no call of its own. */
  function takeReply({ queue }: Source, message: AmqpMessage): Asked | undefined {
    const { fields, properties, content } = message;
    const find = (to: string): Asked | undefined =>
      findRequest(ownQueue(to), properties, (address) => bus.replies.asked.take(address));
    // An empty name stands for the queue last declared, and `replyTo` may be a routing key.
    const asked = find(queue) ?? find(fields.routingKey);
    asked?.sending.replied({ headers: properties.headers, body: content });
    return asked;
  }

  function start({ queue, acks }: Source, message: AmqpMessage): Handling {
    const { fields, properties, content } = message;
    const address = returnAddressOf(properties);
    const destination = destinationOf(fields.exchange, fields.routingKey);
    const delivery = bus.consumer.start({
      destination,
      headers: properties.headers,
      body: content,
      timestampMs: timestampMsOf(properties),
      expectsReply: address !== undefined,
    });
    if (fields.exchange && queue) delivery.setAttribute('message.queue', destinationOf('', queue));
    if (fields.redelivered) delivery.setAttribute('message.redelivered', true);
    if (address) bus.replies.serve(address, delivery);
    const handling = new Handling(delivery, { settlement: acks, answer: address !== undefined });
    if (acks && delivery.traced) unsettled.set(fields.deliveryTag, handling);
    if (unsettled.size > MAX_UNSETTLED) {
      unsettled.delete(unsettled.keys().next().value!);
      countForgotten(bus.tracer, MAX_UNSETTLED, 'messages await an ack');
    }
    return handling;
  }

  /** There is no message when the broker cancels a consumer, or `get` finds the queue empty. */
  function deliver(source: Source, message: unknown, handler: () => unknown): unknown {
    const scope = bus.tracer.guard(() => {
      if (!message) return undefined;
      const received = message as AmqpMessage;
      return takeReply(source, received)?.caller ?? start(source, received);
    });
    return scope ? scope.run(handler) : handler();
  }

  wrapMethod(channel, 'consume', (call, args) => {
    const [queue, handler, options, callback] = args;
    if (typeof handler !== 'function') return call(...args);
    const source = sourceOf(queue, options);
    const traced: Method = function (message) {
      return deliver(source, message, () => (handler as Method).call(this, message));
    };
    return call(queue, traced, options, boundTo(bus.tracer.scope(), callback));
  });

  wrapMethod(channel, 'get', (call, args) => {
    const [queue, options, callback] = args;
    const source = sourceOf(queue, options);
    // Only a promise channel has `qos`.
    if (!('qos' in channel)) {
      if (typeof callback !== 'function') return call(...args);
      const traced: Method = function (...results) {
        return deliver(source, results[1], () => (callback as Method).apply(this, results));
      };
      return call(queue, options, boundTo(bus.tracer.scope(), traced));
    }
    const ask = () => call(...args) as Promise<AmqpMessage>;
    return pulls.pull(ask, ['content', 'fields', 'properties'], (message) => {
      if (takeReply(source, message)) return undefined;
      const handling = start(source, message);
      handling.endIfDone();
      // With no ack to come, nothing would take the app's code out of the call again.
      return source.acks ? handling.delivery : undefined;
    });
  });

  function settle(lastTag: number, allUpTo: boolean, end: (handling: Handling) => void): void {
    for (const tag of allUpTo ? unsettled.keys() : [lastTag]) {
      if (tag > lastTag) break;
      const handling = unsettled.get(tag);
      if (!handling) continue;
      unsettled.delete(tag);
      pulls.settled(handling.delivery);
      end(handling);
    }
  }
  const acknowledge = (handling: Handling): void => handling.acknowledged();
  const refuse = (how: string) => (handling: Handling) => handling.refused(how);
  const cancelAll = (): void => settle(Infinity, true, ({ delivery }) => delivery.cancel());
  const tagOf = (message: unknown): number => (message as AmqpMessage).fields.deliveryTag;

  const settlements: Record<string, (message: unknown, allUpTo: unknown) => void> = {
    ack: (message, allUpTo) => settle(tagOf(message), Boolean(allUpTo), acknowledge),
    ackAll: () => settle(Infinity, true, acknowledge),
    nack: (message, allUpTo) => settle(tagOf(message), Boolean(allUpTo), refuse('nack')),
    nackAll: () => settle(Infinity, true, refuse('nack')),
    reject: (message) => settle(tagOf(message), false, refuse('reject')),
    recover: cancelAll,
  };
  for (const [key, settled] of Object.entries(settlements)) {
    wrapMethod(channel, key, (call, args) => {
      // If this throws, the broker has heard nothing.
      const result = call(...args);
      settled(args[0], args[1]);
      return result;
    });
  }

  channel.prependListener('close', () => {
    cancelAll();
    for (const queue of queues.add(ownQueue(DIRECT_REPLY_TO))) {
      for (const { sending } of bus.replies.asked.takeAll(queue)) sending.cancel();
    }
  });
}
