import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import type { AnyFunction, Ending, Scope } from './api.js';

const OK: Ending = { status: 'ok' };

/** A call, or something else that waits for a function to be done. */
export interface Running extends Pick<Scope, 'apply'> {
  end(ending: Ending, result?: unknown): void;
}

/** Runs `fn` within `call`, and ends the call when what `fn` returns is done. */
export function runLocalCall<A extends unknown[], R>(
  call: Running,
  fn: (...args: A) => R,
  self: unknown,
  args: A,
): R {
  const result = applyOrFail(call, fn, self, args);
  if (typeof result === 'object' && result !== null) {
    if (isPlainPromise(result)) return endWhenSettled(call, result) as R;
    if (types.isGeneratorObject(result)) return endWhenExhausted(call, result) as R;
  }
  call.end(OK, result);
  return result;
}

function applyOrFail<A extends unknown[], R>(
  call: Running,
  fn: (...args: A) => R,
  self: unknown,
  args: A,
): R {
  try {
    return call.apply(fn, self, args);
  } catch (error) {
    return fail(call, error);
  }
}

function fail(call: Running, error: unknown): never {
  const aborted = error instanceof Error && error.name === 'AbortError';
  call.end({ status: aborted ? 'cancelled' : 'error', error });
  throw error;
}

/** Calling `then` on anything else may start work, as it does on a query builder. */
function isPlainPromise(value: object): value is Promise<unknown> {
  return types.isPromise(value) && value.constructor.name === 'Promise';
}

/** Returns a new promise, because watching the old one would hide an unhandled rejection. */
function endWhenSettled(call: Running, promise: Promise<unknown>): Promise<unknown> {
  const watched = promise.then(
    (value) => {
      call.end(OK, value);
      return value;
    },
    (error: unknown) => fail(call, error),
  );
  // Such as the `child` of a promisified `exec`.
  for (const key of Object.keys(promise)) Reflect.set(watched, key, Reflect.get(promise, key));
  return watched;
}

/** A generator's body runs when its consumer asks, and so in the consumer's context by default. */
function endWhenExhausted(call: Running, generator: Generator): Generator {
  const observe = (step: IteratorResult<unknown>): IteratorResult<unknown> => {
    if (step.done) call.end(OK, step.value);
    return step;
  };
  for (const key of ['next', 'return', 'throw']) {
    const method = Reflect.get(generator, key) as (...args: unknown[]) => IteratorResult<unknown>;
    const value = (...args: unknown[]): unknown => {
      const step = applyOrFail(call, method, generator, args);
      if (!types.isPromise(step)) return observe(step);
      return (step as Promise<IteratorResult<unknown>>).then(observe, (e) => fail(call, e));
    };
    Reflect.defineProperty(generator, key, { value, writable: true, configurable: true });
  }
  return generator;
}

/** The methods of an object and of its classes, without running any getter. */
export function methodsOf(object: object): Map<string, AnyFunction> {
  const seen = new Set(['constructor']);
  const methods = new Map<string, AnyFunction>();
  let level: object | null = object;
  for (; level && !isBuiltInBase(level); level = Reflect.getPrototypeOf(level)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!seen.has(key) && isMethod(value)) methods.set(key, value);
      seen.add(key);
    }
  }
  return methods;
}

function isBuiltInBase(level: object): boolean {
  return [Object, Function, EventEmitter].some((base) => level === base.prototype);
}

function isMethod(value: unknown): value is AnyFunction {
  if (typeof value !== 'function') return false;
  // Only a class has a `prototype` that cannot be written, and it could not be called through us.
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}
