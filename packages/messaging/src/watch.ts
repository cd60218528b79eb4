import { types } from 'node:util';
import type { Scope } from '@callweave/core';

/** Stands for a thrown `undefined` or `null`, which would otherwise read as success. */
const NAMELESS_FAILURE = {};

/**
 * Runs `fn` in `scope`, and reports how it ends: at once, or when its promise settles. Returns a new
 * promise then, because watching the old one would hide an unhandled rejection.
 */
export function watch<R>(
  scope: Pick<Scope, 'run'>,
  fn: () => R,
  succeeded: (value: Awaited<R>) => void,
  failed: (error: unknown) => void,
): R {
  const fail = (error: unknown): never => {
    failed(error ?? NAMELESS_FAILURE);
    throw error;
  };
  const succeed = (value: unknown): unknown => {
    succeeded(value as Awaited<R>);
    return value;
  };
  let result: R;
  try {
    result = scope.run(fn);
  } catch (error) {
    return fail(error);
  }
  // Calling `then` on anything but a plain promise may start work, as it does on a query builder.
  if (!types.isPromise(result) || result.constructor.name !== 'Promise')
    return succeed(result) as R;
  return Object.assign(result.then(succeed, fail), result);
}
