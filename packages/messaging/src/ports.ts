import type { Instrumentation } from '@callweave/core';
import { createBus, type Bus } from './bus.js';
import { Slot, expectMethods, intercept, type Method } from './intercept.js';
import { SharedDelivery } from './listeners.js';
import { pack, unpack } from './parcel.js';
import type { Sending } from './producer.js';

/** Node hands a port's messages to this method, whichever way the app listens. */
export const DISPATCH = Symbol.for('nodejs.internal.kHybridDispatch');
const DEFAULT_NAME = 'message';

export interface PortOptions {
  /** Names the calls, perhaps from each message. The default is the sender's name, or `message`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the app knows its messages
  name?: string | ((message: any) => string | undefined) | undefined;
}

type PortBus = Bus<PortOptions>;

const buses = new Slot<PortBus>('port');

/**
 * Traces the messages of a `MessagePort`, or of a `Worker` from its parent's side, in place.
 * They travel in an envelope, so the other end must be traced too. Returns `port`.
 */
export function tracePort<P extends object>(
  tracer: Instrumentation,
  port: P,
  options: PortOptions = {},
): P {
  expectMethods(port, ['postMessage', 'on'], 'tracePort needs a MessagePort or a Worker');
  if (!buses.fill(port, createBus(tracer, 'port', options))) return port;
  intercept(port, 'postMessage', (self, post, args) => {
    const sent = args.length > 0 ? send(buses.of(self), args[0]) : undefined;
    if (sent === undefined) return post.apply(self, args);
    const result = sent.sending.run(() => post.apply(self, args.with(0, sent.parcel)));
    sent.sending.end();
    return result;
  });
  if (DISPATCH in port) receiveAsEventTarget(port);
  else receiveAsEmitter(port);
  return port;
}

/**
 * Traces the IPC channel of a child process, or of `process` in the child, in place.
 * Messages travel in an envelope, so the other end must be traced too. Returns `end`.
 */
export function traceIpc<P extends object>(
  tracer: Instrumentation,
  end: P,
  options: PortOptions = {},
): P {
  expectMethods(end, ['emit', 'kill'], 'traceIpc needs a child process, or process itself');
  // A script that is sometimes forked and sometimes run alone has no channel then.
  if (typeof (end as { send?: unknown }).send !== 'function') return end;
  if (!buses.fill(end, createBus(tracer, 'ipc', options))) return end;
  intercept(end, 'send', (self, original, args) => {
    const sent = isAppMessage(args[0]) ? send(buses.of(self), args[0]) : undefined;
    if (sent === undefined) return original.apply(self, args);
    const { sending, parcel } = sent;
    // Without a callback Node emits a failure as an `error` event, so none is added.
    const at = args.findIndex((arg) => typeof arg === 'function');
    const sendArgs = args.with(0, parcel);
    if (at > 0) sendArgs[at] = sending.callback(args[at] as Method);
    const open = (self as { connected?: boolean }).connected;
    const result = sending.run(() => original.apply(self, sendArgs));
    if (at < 0) sending.end(open ? undefined : { code: 'ERR_IPC_CHANNEL_CLOSED' });
    return result;
  });
  receiveAsEmitter(end);
  return end;
}

/** Not one that `send` refuses, and not Node's own, such as those of `cluster` and `--watch`. */
function isAppMessage(message: unknown): boolean {
  if (typeof message !== 'object') return ['string', 'number', 'boolean'].includes(typeof message);
  if (message === null) return true;
  const { cmd } = message as { cmd?: unknown };
  if (typeof cmd === 'string' && cmd.startsWith('NODE_')) return false;
  return !('watch:require' in message || 'watch:import' in message);
}

function nameOf({ tracer, options: { name } }: PortBus, body: unknown): string | undefined {
  const given = typeof name === 'function' ? tracer.guard(() => name(body)) : name;
  return typeof given === 'string' ? given : undefined;
}

function send(bus: PortBus, body: unknown): { sending: Sending; parcel: object } | undefined {
  const name = nameOf(bus, body) ?? DEFAULT_NAME;
  const sending = bus.producer.start({ destination: name, body });
  if (!sending.traced) return undefined;
  return { sending, parcel: pack({ name, headers: sending.headers, body }) };
}

/** An envelope is opened even while the tracer is off, since the other end's may be on. */
function receive(bus: PortBus, message: unknown): { shared: SharedDelivery; body: unknown } {
  const { name = DEFAULT_NAME, headers, body } = unpack(message) ?? { body: message };
  const delivery = bus.consumer.start({ destination: nameOf(bus, body) ?? name, headers, body });
  return { shared: new SharedDelivery(delivery), body };
}

function receiveAsEmitter(emitter: object): void {
  intercept(emitter, 'emit', (self, emit, args) => {
    if (args[0] !== 'message' || args.length < 2) return emit.apply(self, args);
    const { shared, body } = receive(buses.of(self), args[1]);
    return shared.emit(self, emit, args.with(1, body));
  });
}

function receiveAsEventTarget(port: object): void {
  let current: SharedDelivery | undefined;
  intercept(port, DISPATCH, (self, dispatch, args) => {
    // With a third argument, the app itself dispatches an event.
    if (args[1] !== 'message' || args[2] !== undefined) return dispatch.apply(self, args);
    const { shared, body } = receive(buses.of(self), args[0]);
    const outer = current;
    current = shared;
    try {
      return shared.around(() => dispatch.apply(self, args.with(0, body)));
    } finally {
      current = outer;
    }
  });

  // `on`, `once` and `onmessage` all come here. A wrapper sees its listener's promise or error.
  const wrappers = new WeakMap<object, Method>();
  intercept(port, 'addEventListener', (self, add, args) => {
    const [type, listener] = args as [unknown, Method];
    if (type !== 'message' || typeof listener !== 'function') return add.apply(self, args);
    const wrapper: Method =
      wrappers.get(listener) ??
      function (...values) {
        const listen = (): unknown => listener.apply(this, values);
        return current ? current.around(listen) : listen();
      };
    wrappers.set(listener, wrapper);
    return add.apply(self, args.with(1, wrapper));
  });
  intercept(port, 'removeEventListener', (self, remove, args) => {
    const wrapper = wrappers.get(args[1] as object);
    if (wrapper) remove.apply(self, args.with(1, wrapper));
    return remove.apply(self, args);
  });
}
