import type { Delivery } from './delivery.js';
import type { Method } from './intercept.js';
import { watch } from './watch.js';

type Listener = Method & { listener?: Method };
type Listeners = Listener | Listener[] | undefined;

/** Calls one listener, and returns what the emitter is to see of its result. */
export type Around = (listen: () => unknown) => unknown;

/**
 * Runs `emit` with `around` about each listener of the event that `args` names.
 *
 * Only a listener's result tells when it is done, and `emit` drops that. Wrapping listeners as they
 * are added would break `once` and `removeListener`, and a loop of our own would skip a subclass's
 * `emit` and `captureRejections`. So stand-ins take the listeners' place until the first one runs.
 */
export function emitAround<Emitter extends object>(
  emitter: Emitter,
  emit: Method<Emitter>,
  args: unknown[],
  around: Around,
): unknown {
  const event = args[0] as string;
  const table = (): Record<string, Listeners> | undefined =>
    (emitter as { _events?: Record<string, Listeners> })._events;
  const real = table()?.[event];
  const listeners = real === undefined ? [] : [real].flat();
  if (listeners.length === 0 || listeners.some((each) => typeof each !== 'function')) {
    return emit.apply(emitter, args);
  }

  const standIns = listeners.map((listener): Listener => {
    function standIn(this: unknown, ...values: unknown[]): unknown {
      restore();
      return around(() => listener.apply(this, values));
    }
    return Object.assign(standIn, { listener: listener.listener ?? listener });
  });
  let restored = false;

  function restore(): void {
    if (restored) return;
    restored = true;
    const events = table()!;
    if (events[event] === undefined) return;
    // A subclass's `emit` may have added or removed some in the meantime.
    const now = [events[event]].flat().map((each) => listeners[standIns.indexOf(each)] ?? each);
    const same = now.length === listeners.length && now.every((each, i) => each === listeners[i]);
    events[event] = same ? real : now.length === 1 ? now[0] : now;
  }

  table()![event] = Array.isArray(real) ? [...standIns] : standIns[0];
  try {
    return emit.apply(emitter, args);
  } finally {
    restore();
  }
}

/** One message that several listeners see. Its call ends when the last is done, or one fails. */
export class SharedDelivery {
  readonly delivery: Delivery;
  #holds = 0;

  constructor(delivery: Delivery) {
    this.delivery = delivery;
  }

  /** Keeps the call open until the function that it returns is called. */
  hold(): (error?: unknown) => void {
    this.#holds++;
    return (error) => {
      if (--this.#holds === 0 || (error !== undefined && error !== null)) this.delivery.end(error);
    };
  }

  readonly around: Around = (listen) => {
    if (!this.delivery.traced) return listen();
    const release = this.hold();
    return watch(this.delivery, listen, () => release(), release);
  };

  emit<Emitter extends object>(emitter: Emitter, emit: Method<Emitter>, args: unknown[]): unknown {
    if (!this.delivery.traced) return emit.apply(emitter, args);
    const release = this.hold();
    try {
      return emitAround(emitter, emit, args, this.around);
    } finally {
      release();
    }
  }
}
