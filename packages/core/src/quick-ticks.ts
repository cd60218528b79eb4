import { executionAsyncResource } from 'node:async_hooks';

// Bound at load, out of the reach of an app's fake timers.
const nextTick = process.nextTick.bind(process);
const kept: { tick?: object } = {};

/**
 * A full collection that finds none of Node's tick objects alive makes V8 forget their shape, and
 * `process.nextTick` can then stay several times slower for good. Loading the tracer can bring on
 * such a collection at start-up, so it holds on to one tick.
 */
export function keepTicksQuick(): void {
  if (kept.tick !== undefined) return;
  nextTick(() => (kept.tick = executionAsyncResource()));
}
