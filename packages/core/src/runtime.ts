import { AsyncLocalStorage, createHook, type HookCallbacks } from 'node:async_hooks';
import { promiseHooks } from 'node:v8';
import type { Frame } from './context.js';
import { bestCpuClock, idleUs, wallUs } from './cpu-clock.js';
import { Meter, type Account } from './meter.js';
import type { ActorTracer } from './tracer.js';

/** What a thread has one of, however many tracers and copies of this package it loads. */
interface Runtime {
  readonly storage: AsyncLocalStorage<Frame | undefined>;
  readonly meter: Meter;
  hooked: boolean;
  /** Whom to charge again as each running callback returns. */
  readonly outerOwners: (Account | undefined)[];
  /** The tracer that `register` made. */
  registered: ActorTracer | undefined;
}

const KEY = Symbol.for('callweave.runtime.1');

if (!(KEY in globalThis)) {
  const value: Runtime = {
    storage: new AsyncLocalStorage(),
    meter: new Meter({ wallUs, idleUs, openCpuClock: bestCpuClock }),
    hooked: false,
    outerOwners: [],
    registered: undefined,
  };
  Object.defineProperty(globalThis, KEY, { value });
}

export const runtime = Reflect.get(globalThis, KEY) as Runtime;
export const { storage, meter } = runtime;

/** Marks a slice around every callback. Hooks slow all promises, so they wait for the first call. */
export function hookMeter(): void {
  runtime.hooked = true;
  const outer = runtime.outerOwners;
  const before = (): void => {
    outer.push(meter.owner);
    meter.switchTo(storage.getStore()?.account);
  };
  const after = (): void => meter.switchTo(outer.pop());

  if (canLeavePromisesToV8()) {
    createHook({ before, after, trackPromises: false } as HookCallbacks).enable();
    promiseHooks.createHook({ before, after });
  } else {
    createHook({ before, after }).enable();
  }
}

/** A main script runs in no callback, so no hook would end its slice. */
export function switchForThisTurn(account: Account | undefined): void {
  meter.switchTo(account);
  const outer = runtime.outerOwners;
  if (account !== undefined && outer.length === 0) process.nextTick(() => outer.fill(undefined));
}

/**
 * V8's own promise hooks spare every promise an async id. That needs an AsyncLocalStorage that
 * does not rest on those ids, and a `createHook` that can be told to ignore promises.
 */
function canLeavePromisesToV8(): boolean {
  let understood = false;
  createHook({
    get trackPromises() {
      understood = true;
      return false;
    },
  } as HookCallbacks);
  return understood && !('kResourceStore' in storage);
}
