// How a broker's client is traced in place, and only once.
import { types } from 'node:util';
import type { Instrumentation, Scope } from '@callweave/core';
import { createBus, type Bus } from './bus.js';
import { hasMethod, intercept, type Method } from './intercept.js';
import type { NamingOptions } from './message.js';
import { repliesOf, type Replies } from './replies.js';
import { watch } from './watch.js';

/** A later `attach` replaces these, so read them at each use. */
export interface BrokerBus extends Bus {
  replies: Replies;
}

/** Global, because `register` and the app may each have loaded a copy of this package. */
const BUS = Symbol.for('callweave.bus.1');

export function createBrokerBus(
  tracer: Instrumentation,
  transport: string,
  options: NamingOptions | undefined,
): BrokerBus {
  const bus = createBus(tracer, transport, options, options?.name);
  return { ...bus, replies: repliesOf(tracer, transport) };
}

/** Runs `install` the first time only. After that it just changes the tracer and the options. */
export function attach<T extends object>(
  client: T,
  bus: BrokerBus,
  install: (client: T, bus: BrokerBus) => void,
): T {
  if (Object.hasOwn(client, BUS)) {
    Object.assign(Reflect.get(client, BUS) as BrokerBus, bus);
  } else {
    const value = { ...bus };
    Object.defineProperty(client, BUS, { value });
    install(client, value);
  }
  return client;
}

/** Does nothing if this version of the library lacks the method. */
export function wrapMethod(
  client: object,
  key: PropertyKey,
  around: (call: Method, args: unknown[]) => unknown,
): void {
  if (!hasMethod(client, key)) return;
  intercept(client, key, (self, original, args) =>
    around((...given) => original.apply(self, given), args),
  );
}

/** Shows `see` what a method returns or resolves to, before its caller has it. */
export function onResult(client: object, key: string, see: (result: object) => void): void {
  const pass = (result: unknown): unknown => {
    if (typeof result === 'object' && result !== null) see(result);
    return result;
  };
  wrapMethod(client, key, (call, args) => {
    const result = call(...args);
    return types.isPromise(result) ? result.then(pass) : pass(result);
  });
}

/** Makes `fn` run in `scope`. Anything but a function is left for the library to judge. */
export function boundTo(scope: Scope, fn: unknown): unknown {
  if (typeof fn !== 'function') return fn;
  return function (this: unknown, ...args: unknown[]) {
    return scope.apply(fn as Method, this, args);
  };
}

/** A copy with some fields changed, which still shows those that `original` inherits. */
export function withFields(original: unknown, fields: object): object {
  const copy = { ...(original as object | undefined), ...fields };
  if (!original || Object.getPrototypeOf(original) === Object.prototype) return copy;
  return new Proxy(copy, {
    get: (_, key): unknown => Reflect.get(Object.hasOwn(copy, key) ? copy : Object(original), key),
  });
}

/** Sockets, timers and fetch loops outlive the call that starts them, which must not pay for them. */
export function lend(client: object, key: string, bus: BrokerBus): void {
  wrapMethod(client, key, (call, args) => {
    const lease = bus.tracer.lease();
    const release = (): void => lease.release();
    return watch(lease, () => call(...args), release, release);
  });
}
