import type { AnyFunction, Instrumentation, Lease, Scope } from './api.js';
import type { Account } from './meter.js';
import { meter, storage } from './runtime.js';
import type { SkeletonHalf } from './skeleton.js';
import { switchForThisTurn } from './slice-hooks.js';

const NO_ARGS: [] = [];

/** What AsyncLocalStorage carries. It never points to an ancestor, so none is kept in memory. */
export class Frame implements Scope {
  /** The parent of any call made here. */
  call: SkeletonHalf | undefined;
  /** Who pays for the CPU used here. */
  account: Account | undefined;

  constructor(call: SkeletonHalf | undefined) {
    this.call = call;
    this.account = call?.account;
  }

  apply<A extends unknown[], R>(fn: (...args: A) => R, self: unknown, args: A): R {
    const outer = meter.owner;
    meter.switchTo(this.account);
    try {
      return storage.run(this, Reflect.apply, fn, self, args) as R;
    } finally {
      meter.switchTo(outer);
    }
  }

  run<R>(fn: () => R): R {
    return this.apply(fn, undefined, NO_ARGS);
  }

  enter(): void {
    storage.enterWith(this);
    switchForThisTurn(this.account);
  }
}

export class LeasedFrame extends Frame implements Lease {
  lessor: Instrumentation | undefined = undefined;

  release(): void {
    this.call = this.account = this.lessor = undefined;
  }
}

/** Belongs to no call. */
export const OUTSIDE = new Frame(undefined);

export function currentCall(): SkeletonHalf | undefined {
  return storage.getStore()?.call;
}

/** The tracer whose `lease` the running code is within, until that lease is released. */
export function currentLessor(): Instrumentation | undefined {
  return (storage.getStore() as LeasedFrame | undefined)?.lessor;
}

/** Gives `wrapper` the name and arity of `fn`, by which frameworks tell handlers apart. */
export function disguise<F extends AnyFunction>(wrapper: AnyFunction, fn: F): F {
  return Object.defineProperties(wrapper, {
    name: { value: fn.name },
    length: { value: fn.length },
  }) as F;
}

export function bind<F extends AnyFunction>(fn: F): F {
  const frame = currentCall() ?? OUTSIDE;
  return disguise(function (this: unknown, ...args: never[]) {
    return frame.apply(fn, this, args);
  }, fn);
}
