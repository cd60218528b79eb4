import { lend, onResult, withFields, wrapMethod, type BrokerBus } from './broker-client.js';
import type { Delivery } from './delivery.js';
import { Handling } from './handling.js';
import { replaceOurHeaders } from './headers.js';
import type { Method } from './intercept.js';
import type { IncomingMessage } from './message.js';
import { traceLoops, type OnTurn } from './nats-loops.js';
import {
  destinationOf,
  incomingPayload,
  isTraceable,
  outgoingPayload,
  withHeaders,
  type Connection,
  type NatsMessage,
} from './nats-message.js';
import { Pulls } from './pulls.js';
import { watch } from './watch.js';

interface StoredMessage extends NatsMessage {
  readonly info: { timestampNanos: number; redelivered: boolean };
}

interface Configured {
  config?: { ack_policy?: string };
}

interface Client {
  /** Private. Without it, a message goes with no headers of ours. */
  nc?: { request: Method };
  publish: Method;
  consumers?: object;
  streams?: object;
}

/** Under any other policy a message may be done with and never get an ack of its own. */
const acksEach = (consumer: Configured | undefined): boolean =>
  consumer?.config?.ack_policy === 'explicit';

export function traceJetStream(jetstream: object, connection: Connection, bus: BrokerBus): void {
  const client = jetstream as Client;
  tracePublishing(client, connection, bus);
  for (const key of ['get', 'ordered', 'getPullConsumerFor']) {
    if (client.consumers) onResult(client.consumers, key, (found) => traceConsumer(found, bus));
  }
  traceJetStreamManager(client, bus);

  // The older API. Its options come as an object or as a builder, and both pass through here.
  wrapMethod(client, '_buildTypedSubscriptionOpts', (call, args) => {
    const options = call(...args) as { callback?: Method };
    options.callback &&= traceCallback(options.callback, 1, acksEach(args[0] as Configured), bus);
    return options;
  });
  for (const key of ['subscribe', 'pullSubscribe', 'fetch']) {
    onResult(client, key, (messages) => traceLoops(messages, bus, describe, watchTurns(false)));
  }
  const pulls = new Pulls(bus.tracer);
  wrapMethod(client, 'pull', (call, args) => pull(() => call(...args), true, pulls, bus));
}

/** A stream is another way to reach its consumers. */
export function traceJetStreamManager({ streams }: { streams?: object }, bus: BrokerBus): void {
  function traceStream(stream: object): void {
    if (!isFirstSight(stream)) return;
    onResult(stream, 'best', traceStream);
    for (const key of ['getConsumer', 'getConsumerFromInfo']) {
      onResult(stream, key, (consumer) => traceConsumer(consumer, bus));
    }
  }
  if (streams) onResult(streams, 'get', traceStream);
}

const seen = new WeakSet<object>();
const isFirstSight = (object: object): boolean => !seen.has(object) && Boolean(seen.add(object));

/** The stream's acknowledgement says only that it took the message, so the send is one-way. */
function tracePublishing(client: Client, connection: Connection, bus: BrokerBus): void {
  const { publish, nc } = client;
  wrapMethod(client, 'publish', (call, args) => {
    const [subject, data] = args;
    if (!bus.tracer.enabled || !isTraceable(subject)) return call(...args);
    const sending = bus.producer.start({
      destination: destinationOf(subject),
      peer: connection.getServer() || undefined,
      body: data ?? '',
    });
    if (!sending.traced) return call(...args);
    // The library adds headers of its own to the caller's, and ours go in after that.
    const request: Method = (subject, data, options) => {
      const { headers } = outgoingPayload(data, options);
      const all = replaceOurHeaders(headers, sending.headers as Record<string, string>);
      return nc!.request(subject, data, withHeaders(connection, data, options, all));
    };
    const view = nc ? viewOf(client, 'nc', viewOf(nc, 'request', request)) : client;
    return watch(
      sending,
      () => publish.apply(view, args),
      (ack) => ((ack as { duplicate?: boolean }).duplicate ? sending.cancel() : sending.end()),
      (error) => sending.end(error),
    );
  });
}

function viewOf(object: object, key: string, value: unknown): object {
  return Object.create(object, { [key]: { value } }) as object;
}

function traceConsumer(consumer: object, bus: BrokerBus): void {
  if (!isFirstSight(consumer)) return;
  const acks = acksEach((consumer as { _info?: Configured })._info);
  // An ordered consumer's `next` calls its own `fetch`.
  let withinNext = false;

  for (const key of ['consume', 'fetch']) {
    wrapMethod(consumer, key, (call, args) => {
      const { callback } = (args[0] ?? {}) as { callback?: unknown };
      if (withinNext || typeof callback !== 'function') return call(...args);
      return call(
        withFields(args[0], { callback: traceCallback(callback as Method, 0, acks, bus) }),
      );
    });
    onResult(consumer, key, (messages) => traceLoops(messages, bus, describe, watchTurns(acks)));
    // Its heartbeat monitor lasts as long as it does.
    lend(consumer, key, bus);
  }

  const pulls = new Pulls(bus.tracer);
  wrapMethod(consumer, 'next', (call, args) => {
    withinNext = true;
    try {
      return pull(() => call(...args), acks, pulls, bus);
    } finally {
      withinNext = false;
    }
  });
}

function describe(message: StoredMessage): IncomingMessage | undefined {
  // Heartbeats and flow control have no subject to send an ack to.
  if (!isTraceable(message.subject) || !message.reply?.startsWith('$JS.ACK.')) return undefined;
  return {
    destination: destinationOf(message.subject),
    timestampMs: message.info.timestampNanos / 1e6,
    ...incomingPayload(message),
  };
}

/** Tells `settled` of an ack, and gives it the name of a refusal. */
function watchAcks(
  message: StoredMessage,
  delivery: Delivery,
  settled: (refusal?: string) => void,
): void {
  if (!delivery.traced) return;
  if (message.info.redelivered) delivery.setAttribute('message.redelivered', true);
  let first = true;
  for (const key of ['ack', 'ackAck', 'next', 'nak', 'term']) {
    wrapMethod(message, key, (call, args) => {
      const result = call(...args);
      // The library, too, sends only the first.
      if (first) settled(key === 'nak' || key === 'term' ? key : undefined);
      first = false;
      return result;
    });
  }
}

function watchTurns(acks: boolean): OnTurn<StoredMessage> {
  return (message, delivery) => {
    let owesAck = acks;
    watchAcks(message, delivery, (code) => {
      owesAck = false;
      if (code) delivery.end({ code });
    });
    return () => owesAck;
  };
}

/** The message is the callback's argument at `position`. */
function traceCallback(callback: Method, position: number, acks: boolean, bus: BrokerBus): Method {
  return function (...args) {
    const message = args[position] as StoredMessage | null;
    const handling = bus.tracer.guard(() => {
      if (!message) return undefined;
      const started = new Handling(bus.consumer.start(describe(message)), { answer: acks });
      watchAcks(message, started.delivery, (how) =>
        how ? started.refused(how) : started.answered(),
      );
      return started;
    });
    const handler = (): unknown => callback.apply(this, args);
    return handling ? handling.run(handler) : handler();
  };
}

function pull(ask: () => unknown, acks: boolean, pulls: Pulls, bus: BrokerBus): unknown {
  // Every public field of a stored message reads `msg`.
  return pulls.pull(ask as () => Promise<StoredMessage | null>, ['msg'], (message) => {
    const delivery = bus.consumer.start(describe(message));
    watchAcks(message, delivery, (code) => {
      pulls.settled(delivery);
      delivery.end(code && { code });
    });
    if (!acks) delivery.end();
    return delivery;
  });
}
