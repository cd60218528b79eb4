import { errorMonitor, type EventEmitter } from 'node:events';
import type { Instrumentation } from '@callweave/core';
import { createBus, type Bus } from './bus.js';
import { Slot, expectMethods, intercept, type Method } from './intercept.js';
import { emitAround } from './listeners.js';
import type { NamingOptions } from './message.js';

/** What an emitter says about itself. */
const HOUSEKEEPING: unknown[] = ['newListener', 'removeListener', errorMonitor];

export interface EmitterOptions extends NamingOptions {
  /** The events to trace. The default is all. */
  events?: readonly (string | symbol)[] | undefined;
}

type Emitter = Pick<EventEmitter, 'listenerCount'>;

const buses = new Slot<Bus<EmitterOptions>>('emitter');

/** Makes each `emit` a one-way message and each listener a call, in place. Returns `emitter`. */
export function traceEmitter<E extends object>(
  tracer: Instrumentation,
  emitter: E,
  options: EmitterOptions = {},
): E {
  expectMethods(emitter, ['emit', 'rawListeners'], 'traceEmitter needs an EventEmitter');
  if (buses.fill(emitter, createBus(tracer, 'event', options, options.name))) {
    intercept(emitter as Emitter, 'emit', emit);
  }
  return emitter;
}

function emit(emitter: Emitter, original: Method<Emitter>, args: unknown[]): unknown {
  const { tracer, producer, consumer, options } = buses.of(emitter);
  const event = args[0] as string | symbol;
  const wanted = options.events?.includes(event) ?? !HOUSEKEEPING.includes(event);
  if (!wanted || !tracer.enabled || emitter.listenerCount(event) === 0) {
    return original.apply(emitter, args);
  }
  const destination = typeof event === 'symbol' ? (event.description ?? '') : String(event);
  const headers = producer.send({ destination }, (stamped) => stamped);
  return emitAround(emitter, original, args, (listen) =>
    consumer.handle({ destination, headers }, listen),
  );
}
