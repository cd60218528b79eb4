import type { Instrumentation, Scope } from '@callweave/core';
import type { SkeletonDelivery } from './delivery.js';

/**
 * Calls that follow one another in code that we cannot wrap, such as the body of a loop. Each is
 * entered in the code's own continuation, and left when that code asks for more.
 */
export class Turns {
  readonly #tracer: Instrumentation;
  /** For each turn's scope, the one that it replaced. */
  readonly #outer = new WeakMap<Scope, Scope>();

  constructor(tracer: Instrumentation) {
    this.#tracer = tracer;
  }

  get inTurn(): boolean {
    return this.#outer.has(this.#tracer.scope());
  }

  /** Puts the rest of the running continuation in `scope`. */
  enter(scope: Scope): void {
    const current = this.#tracer.scope();
    const outer = this.#outer.get(current) ?? current;
    scope.enter();
    this.#outer.set(this.#tracer.scope(), outer);
  }

  /**
   * Leaves a turn, if the running code is in one. Any other context is not ours to change: before
   * its first `await`, a loop still shares its caller's.
   */
  leave(): void {
    this.#outer.get(this.#tracer.scope())?.enter();
  }
}

/**
 * The code after an `await` runs in the awaiting function's context, whoever resolved the promise.
 * But `for await` reads the result's `value` in that continuation, so a getter can enter a call.
 */
export function iterateInTurns<T>(
  tracer: Instrumentation,
  source: AsyncIterable<T>,
  start: (value: T) => SkeletonDelivery,
): AsyncIterableIterator<T> {
  const iterator = source[Symbol.asyncIterator]();
  const turns = new Turns(tracer);
  let current: SkeletonDelivery | undefined;

  function finish(error?: unknown): void {
    current?.end(error);
    current = undefined;
    turns.leave();
  }

  function asTurn(step: IteratorResult<T>): IteratorResult<T> {
    if (step.done) {
      current?.end();
      return step;
    }
    let begun = false;
    return {
      done: false,
      get value() {
        if (!begun) {
          begun = true;
          // A reader that asks ahead has not ended the turn before.
          finish();
          current = start(step.value);
          if (current.skeleton) turns.enter(current.skeleton);
        }
        return step.value;
      },
    };
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next(...args) {
      finish();
      if (!tracer.enabled) return iterator.next(...args);
      // Before Node 24, `run` is what turns on the hooks that give the coming `await` a context of
      // its own. Without one, the first turn would be entered for the whole thread.
      return Promise.resolve(tracer.scope().run(() => iterator.next(...args))).then(asTurn);
    },
    async return(value?: unknown) {
      // The language calls this alike for `break`, `return` and `throw`, and passes no error.
      current?.setAttribute('loop.left', true);
      finish();
      return iterator.return ? iterator.return(value) : { done: true, value };
    },
    async throw(error?: unknown) {
      finish(error);
      if (iterator.throw) return asTurn(await iterator.throw(error));
      await iterator.return?.();
      throw error;
    },
  };
}
