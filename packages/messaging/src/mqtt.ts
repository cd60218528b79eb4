import type { Instrumentation } from '@callweave/core';
import { createBus, type Bus } from './bus.js';
import { isBody, seal, unseal, wantsEnvelope, type EnvelopeOptions } from './envelope.js';
import { Slot, expectMethods, intercept, type Method } from './intercept.js';
import { SharedDelivery } from './listeners.js';
import { sizeOf, type MessageHeaders } from './message.js';

/** More than the fields of a PUBLISH packet take besides its topic, properties and payload. */
const PACKET_OVERHEAD_BYTES = 64;

interface Packet {
  payload?: unknown;
  retain?: boolean;
  dup?: boolean;
  properties?: { userProperties?: MessageHeaders | undefined };
}

interface Limits {
  maximumPacketSize?: number;
}

interface Client {
  options: {
    protocolVersion?: number;
    hostname?: string;
    host?: string;
    port?: number;
    properties?: Limits;
  };
  serverProperties?: Limits;
  handleMessage: unknown;
  listenerCount(event: string): number;
}

const buses = new Slot<Bus<EnvelopeOptions>>('mqtt');
/** The packets whose calls wait for the app's own `handleMessage`. */
const held = new WeakMap<object, { shared: SharedDelivery; release(error?: unknown): void }>();
const tracedHandlers = new WeakSet<object>();

/** Traces what an `mqtt` client publishes and receives, in place. Returns `client`. */
export function traceMqtt<C extends object>(
  tracer: Instrumentation,
  client: C,
  options: EnvelopeOptions = {},
): C {
  expectMethods(client, ['publish', 'handleMessage'], 'traceMqtt needs a client of mqtt');
  if (buses.fill(client, createBus(tracer, 'mqtt', options, options.name))) {
    intercept(client as Client, 'publish', publish);
    intercept(client as Client, 'emit', (self, emit, args) =>
      args[0] === 'message' ? receive(self, emit, args) : emit.apply(self, args),
    );
  }
  return client;
}

function publish(client: Client, original: Method<Client>, args: unknown[]): unknown {
  const { tracer, producer, options } = buses.of(client);
  const [destination, body] = args;
  if (!tracer.enabled || typeof destination !== 'string') return original.apply(client, args);
  const [given, callback] = typeof args[2] === 'function' ? [undefined, args[2]] : args.slice(2);
  const packet = (given ?? {}) as Packet;
  const { protocolVersion, hostname, host, port } = client.options;
  const hasHeaders = protocolVersion === 5;
  const sending = producer.start({
    destination,
    body,
    headers: hasHeaders ? packet.properties?.userProperties : undefined,
    peer: port ? `${hostname ?? host}:${port}` : undefined,
  });
  if (!sending.traced) return original.apply(client, args);

  const stamped = tracer.guard(() => {
    if (hasHeaders) {
      const properties = { ...packet.properties, userProperties: sending.headers };
      const fits = fitsPacket(client, destination, body, properties);
      return fits ? [body, { ...packet, properties }] : undefined;
    }
    // An empty retained message deletes the one before it, and must stay empty.
    if (!isBody(body) || (packet.retain && body.length === 0)) return undefined;
    return wantsEnvelope(options, destination) ? [seal(body, sending.headers!), given] : undefined;
  });
  // The client reports errors in another way when it has no callback, so none is added.
  const done = typeof callback === 'function' ? sending.callback(callback as Method) : undefined;
  const result = sending.run(() =>
    original.call(client, destination, ...(stamped ?? [body, given]), done ?? callback),
  );
  if (done === undefined) sending.end();
  return result;
}

/** Our headers must not be why a broker refuses a message. */
function fitsPacket(client: Client, topic: string, body: unknown, properties: object): boolean {
  // Early releases of mqtt 5 write the broker's limit over the client's own.
  const limits = 'serverProperties' in client ? client.serverProperties : client.options.properties;
  const limit = limits?.maximumPacketSize;
  if (!limit) return true;
  const headBytes = Buffer.byteLength(topic + JSON.stringify(properties));
  return PACKET_OVERHEAD_BYTES + headBytes + sizeOf({ body }) <= limit;
}

function receive(client: Client, emit: Method<Client>, args: unknown[]): unknown {
  const { consumer, options } = buses.of(client);
  const [event, destination, payload, packet] = args as [string, string, unknown, Packet?];
  if (typeof packet !== 'object' || packet === null) return emit.apply(client, args);
  const { body, headers } = options.envelope ? unseal(payload) : { body: payload };
  if (headers) packet.payload = body;
  const opened = [event, destination, body, packet];
  const handles = traceOwnHandler(client);
  if (!handles && client.listenerCount(event) === 0) return emit.apply(client, opened);

  const delivery = consumer.start({
    destination,
    body,
    headers: headers ?? packet.properties?.userProperties,
  });
  if (packet.retain) delivery.setAttribute('message.retained', true);
  if (packet.dup) delivery.setAttribute('message.redelivered', true);
  const shared = new SharedDelivery(delivery);
  if (handles) held.set(packet, { shared, release: shared.hold() });
  return shared.emit(client, emit, opened);
}

/** An app that wants backpressure assigns `handleMessage`, which runs right after the listeners. */
function traceOwnHandler(client: Client): boolean {
  if (!Object.hasOwn(client, 'handleMessage')) return false;
  if (typeof client.handleMessage !== 'function') return false;
  if (tracedHandlers.has(client.handleMessage)) return true;
  intercept(client, 'handleMessage', (self, handle, args) => {
    const [packet, callback] = args as [Packet, Method];
    const waiting = held.get(packet);
    if (waiting === undefined) return handle.apply(self, args);
    held.delete(packet);
    // The callback goes on to the next packet, which is none of this call's work.
    const outer = buses.of(self).tracer.scope();
    const done: Method = function (...results) {
      waiting.release(results[0]);
      return outer.apply(callback, this, results);
    };
    return waiting.shared.around(() => handle.call(self, packet, done));
  });
  tracedHandlers.add(client.handleMessage);
  return true;
}
