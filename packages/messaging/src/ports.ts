import type { Instrumentation } from '@callweave/core';
import { createBus } from './bus.js';
import { buses, receive, receiveAsEmitter, send, type PortOptions } from './channel.js';
import { expectMethods, hasMethod, hide, intercept, type Method } from './intercept.js';
import type { SharedDelivery } from './listeners.js';

/** Node hands a port's messages to this private method, whichever way the app listens. */
export const DISPATCH = Symbol.for('nodejs.internal.kHybridDispatch');

/** Calls a listener through `listen`, with the message or its event as `given`. */
type Deliver = (port: object, given: unknown, listen: (given: unknown) => unknown) => unknown;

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
  if (!hasMethod(port, 'addEventListener')) receiveAsEmitter(port);
  else wrapListeners(port, hasMethod(port, DISPATCH) ? openAtDispatch(port) : openForListener);
  return port;
}

/** All listeners then share one call, even those that were there before. */
function openAtDispatch(port: object): Deliver {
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
  return (_, given, listen) => (current ? current.around(() => listen(given)) : listen(given));
}

/** What each event held before its first listener. */
const parcels = new WeakMap<Event, unknown>();

/** For a Node without `DISPATCH`. Each listener is a call of its own. */
const openForListener: Deliver = (port, given, listen) => {
  const isEvent = given instanceof Event;
  if (isEvent && !parcels.has(given)) parcels.set(given, Reflect.get(given, 'data'));
  const { shared, body } = receive(buses.of(port), isEvent ? parcels.get(given) : given);
  if (isEvent) hide(given, 'data', body);
  return shared.around(() => listen(isEvent ? given : body));
};

/** `on`, `once` and `onmessage` all come here. A wrapper sees its listener's promise or error. */
function wrapListeners(port: object, deliver: Deliver): void {
  const wrappers = new WeakMap<object, Method>();
  intercept(port, 'addEventListener', (self, add, args) => {
    const [type, listener] = args as [unknown, Method | { handleEvent: Method }];
    const listens = typeof listener === 'function' || hasMethod(listener, 'handleEvent');
    if (type !== 'message' || !listens) return add.apply(self, args);
    const wrapper: Method =
      wrappers.get(listener) ??
      function (given) {
        return deliver(self, given, (opened) =>
          typeof listener === 'function'
            ? listener.call(this, opened)
            : listener.handleEvent(opened),
        );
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
