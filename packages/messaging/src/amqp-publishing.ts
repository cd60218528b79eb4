import { headersThatFit } from './amqp-frame.js';
import {
  destinationOf,
  findRequest,
  returnAddressOf,
  type Channel,
  type Properties,
} from './amqp-message.js';
import { boundTo, withFields, wrapMethod, type BrokerBus } from './broker-client.js';
import { hasMethod, type Method } from './intercept.js';
import type { MessageHeaders } from './message.js';
import { Waiting } from './replies.js';

type Fail = (error: unknown) => void;

/** `sendToQueue` calls `publish`, so this covers both. */
export function tracePublishing(
  channel: Channel,
  bus: BrokerBus,
  ownQueue: (name: string) => string,
): void {
  const confirms = hasMethod(channel, 'waitForConfirms');
  /** Mandatory messages that the broker may yet send back, by their `traceparent`. */
  const returnable = new Waiting<Fail>(() => {});
  const idOf = (headers: Properties['headers']) => ({ to: String(headers?.traceparent) });
  channel.prependListener('return', ({ properties }) => {
    bus.tracer.guard(() => returnable.take(idOf(properties.headers))?.({ code: 'returned' }));
  });
  let peer: string | undefined;

  wrapMethod(channel, 'publish', (call, args) => {
    const { tracer, producer, replies } = bus;
    const [exchange, routingKey, body, options, onConfirm] = args;
    // amqplib reads a missing exchange or key as an empty one, and refuses any other type.
    const [from, key] = [exchange ?? '', routingKey ?? ''];
    if (!tracer.enabled || typeof from !== 'string' || typeof key !== 'string')
      return call(...args);
    const properties = (options ?? {}) as Properties;
    const payload = { body, headers: withInherited(properties.headers) };
    const publish = (traced: MessageHeaders | undefined, callback: unknown): unknown => {
      const own = payload.headers;
      const headers = tracer.guard(() => headersThatFit(channel, properties, own, traced)) ?? own;
      return call(exchange, routingKey, body, withFields(options, { headers }), callback);
    };

    const request = findRequest(key, properties, (address) => replies.answeredBy(address));
    if (request) return publish(request.reply(payload), boundTo(tracer.scope(), onConfirm));

    const given = returnAddressOf(properties);
    const address = given && !replies.forwards(given) && { ...given, to: ownQueue(given.to) };
    peer ??= peerOf(channel);
    const message = { destination: destinationOf(from, key), peer, ...payload };
    const sending = producer.start(message, { expectsReply: Boolean(address) });
    if (!sending.traced) return call(...args);

    const fail: Fail = (error) => {
      if (address) replies.asked.take(address, (asked) => asked.sending === sending);
      sending.end(error);
    };
    const caller = tracer.scope();
    const confirmed: Method = function (...results) {
      // A message that is sent back is confirmed after that.
      returnable.take(idOf(sending.headers));
      if (results[0]) fail(results[0]);
      else if (!address) sending.end();
      return onConfirm ? caller.apply(onConfirm as Method, this, results) : undefined;
    };
    const result = sending.run(() => publish(sending.headers, confirms ? confirmed : onConfirm));
    if (address) replies.ask(address, sending);
    if (!address && !confirms) sending.end();
    else if (properties.mandatory) returnable.add(idOf(sending.headers), fail);
    return result;
  });
}

/** amqplib sends inherited headers too. */
function withInherited(headers: Properties['headers']): MessageHeaders | undefined {
  if (!headers) return undefined;
  if (Object.getPrototypeOf(headers) === Object.prototype) return headers;
  const entries: [string, unknown][] = [];
  for (const name in headers) entries.push([name, headers[name]]);
  return Object.fromEntries(entries);
}

function peerOf({ connection }: Channel): string | undefined {
  const { remoteAddress: host, remotePort: port } = connection?.stream ?? {};
  return host && `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
