import type { Instrumentation } from '@callweave/core';
import { attach, createBrokerBus, onResult, wrapMethod, type BrokerBus } from './broker-client.js';
import { expectMethods, type Method } from './intercept.js';
import type { NamingOptions, OutgoingMessage } from './message.js';
import { traceJetStream, traceJetStreamManager } from './nats-jetstream.js';
import {
  destinationOf,
  errorIn,
  incomingPayload,
  isTraceable,
  outgoingPayload,
  withHeaders,
  type Connection,
  type NatsMessage,
  type PublishOptions,
} from './nats-message.js';
import { traceSubscriptions } from './nats-subscriptions.js';
import type { Sending } from './producer.js';
import { watch } from './watch.js';

const TRACED = ['publish', 'request', 'requestMany', 'subscribe'];

/**
 * Traces a `nats` connection, with the subscriptions and JetStream clients that it makes from now
 * on. Returns `connection`, which is changed in place.
 */
export function traceNats<T extends object>(
  tracer: Instrumentation,
  connection: T,
  options?: NamingOptions,
): T {
  const bus = createBrokerBus(tracer, 'nats', options);
  const complaint = 'traceNats needs a connection from nats 2. If you have a promise, await it.';
  expectMethods(connection, ['jetstream', 'subscribe'], complaint);
  return attach(connection, bus, (client, bus) => traceConnection(client as Connection, bus));
}

function traceConnection(connection: Connection, bus: BrokerBus): void {
  // The library builds requests and JetStream from its own public methods. Given this view of the
  // connection, it finds them untraced, and so each message is recorded once.
  const plain = Object.create(connection) as Record<string, Method>;
  for (const key of TRACED) plain[key] = Reflect.get(connection, key) as Method;
  for (const key of ['jetstream', 'jetstreamManager']) {
    const make = Reflect.get(connection, key) as Method;
    wrapMethod(connection, key, (_, args) => make.apply(plain, args));
  }
  onResult(connection, 'jetstream', (client) => traceJetStream(client, connection, bus));
  onResult(connection, 'jetstreamManager', (manager) => traceJetStreamManager(manager, bus));
  traceSubscriptions(connection, bus);

  const describe = (subject: string, data: unknown, options: unknown): OutgoingMessage => ({
    destination: destinationOf(subject),
    peer: connection.getServer() || undefined,
    ...outgoingPayload(data, options),
  });

  wrapMethod(connection, 'publish', (call, args) => {
    const { tracer, producer, replies } = bus;
    const [subject, data, options] = args;
    if (!tracer.enabled || !isTraceable(subject)) return call(...args);
    const request = replies.answeredBy({ to: subject });
    if (request) {
      const reply = outgoingPayload(data, options);
      const headers = request.reply(reply, errorIn(reply.headers));
      return call(subject, data, withHeaders(connection, data, options, headers));
    }
    const to = (options as PublishOptions | undefined)?.reply;
    const expectsReply = isTraceable(to) && !replies.forwards({ to });
    const sending = producer.start(describe(subject, data, options), { expectsReply });
    if (!sending.traced) return call(...args);
    const result = sending.run(() =>
      call(subject, data, withHeaders(connection, data, options, sending.headers)),
    );
    if (expectsReply) replies.ask({ to }, sending);
    else sending.end();
    return result;
  });

  function traceRequests(key: string, see: (result: unknown, sending: Sending) => void): void {
    wrapMethod(connection, key, (_, args) => {
      const [subject, data, options] = args;
      if (!bus.tracer.enabled || !isTraceable(subject)) return plain[key]!(...args);
      const sending = bus.producer.start(describe(subject, data, options), { expectsReply: true });
      if (!sending.traced) return plain[key]!(...args);
      return watch(
        sending,
        () => plain[key]!(subject, data, withHeaders(connection, data, options, sending.headers)),
        (result) => see(result, sending),
        (error) => sending.end(error),
      );
    });
  }
  traceRequests('request', (reply, sending) => endWith(sending, reply as NatsMessage));
  traceRequests('requestMany', (replies, sending) => {
    wrapMethod(replies as object, Symbol.asyncIterator, (iterate) =>
      untilLast({ [Symbol.asyncIterator]: iterate as () => AsyncIterator<NatsMessage> }, sending),
    );
  });
}

function endWith(sending: Sending, reply: NatsMessage): void {
  const payload = incomingPayload(reply);
  sending.replied(payload, errorIn(payload.headers));
}

/** A request for many replies lasts until its caller stops reading them. */
async function* untilLast(
  replies: AsyncIterable<NatsMessage>,
  sending: Sending,
): AsyncGenerator<NatsMessage> {
  let last: NatsMessage | undefined;
  try {
    for await (last of replies) yield last;
  } catch (error) {
    sending.end(error);
    throw error;
  } finally {
    if (last) endWith(sending, last);
    else sending.end();
  }
}
