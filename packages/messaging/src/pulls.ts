import type { Instrumentation, Scope } from '@callweave/core';
import type { Delivery } from './delivery.js';
import { Turns } from './turns.js';

/**
 * Messages that the app asks for one at a time, as in `const message = await channel.get(queue)`.
 * No handler is there to wrap, so the code that goes on from the `await` enters the message's call
 * when it first reads the message, and leaves it when it settles the message or asks for another.
 */
export class Pulls {
  readonly #tracer: Instrumentation;
  readonly #turns: Turns;
  readonly #scopes = new WeakMap<Delivery, Scope>();

  constructor(tracer: Instrumentation) {
    this.#tracer = tracer;
    this.#turns = new Turns(tracer);
  }

  /** `start` returns the call to enter, if any. `keys` are the message's own fields to watch. */
  pull<T>(
    ask: () => Promise<T>,
    keys: readonly string[],
    start: (message: NonNullable<T>) => Delivery | undefined,
  ): Promise<T> {
    const tracer = this.#tracer;
    this.#turns.leave();
    const asker = tracer.scope();
    // As for a loop's turns, `run` gives the coming `await` a context of its own.
    return asker.run(ask).then((message) => {
      if (!message) return message;
      tracer.guard(() => {
        const delivery = start(message);
        if (!delivery?.traced) return;
        const scope = delivery.run(() => tracer.scope());
        this.#scopes.set(delivery, scope);
        onPromptRead(message, keys, () => {
          if (!delivery.ended && tracer.scope() === asker) this.#turns.enter(scope);
        });
      });
      return message;
    });
  }

  settled(delivery: Delivery): void {
    if (this.#scopes.get(delivery) === this.#tracer.scope()) this.#turns.leave();
  }
}

/**
 * Calls `onRead` at the first read of one of `keys`, if that comes before the pending promise
 * callbacks have all run. A later reader could be any code. The fields are then plain again.
 */
function onPromptRead(message: object, keys: readonly string[], onRead: () => void): void {
  let plain: PropertyDescriptorMap | undefined = {};
  function restore(): void {
    if (plain) Object.defineProperties(message, plain);
    plain = undefined;
  }
  for (const key of keys) {
    const descriptor = Object.getOwnPropertyDescriptor(message, key);
    if (!descriptor?.writable) continue;
    plain[key] = descriptor;
    Object.defineProperty(message, key, {
      get(): unknown {
        // The app may have frozen the message, accessors and all.
        if (plain && Object.isExtensible(message)) {
          restore();
          onRead();
        }
        return descriptor.value;
      },
      set(value: unknown) {
        descriptor.value = value;
      },
    });
  }
  process.nextTick(() => Object.isExtensible(message) && restore());
}
