// Tells the meter where each callback begins and ends.
import { createHook, type HookCallbacks } from 'node:async_hooks';
import { promiseHooks } from 'node:v8';
import type { Account } from './meter.js';
import { meter, runtime, storage } from './runtime.js';

// Bound at load, out of the reach of an app's fake timers.
const nextTick = process.nextTick.bind(process);

/**
 * After this many callbacks in a row for one call, it is working through a chain of awaits. Its
 * slice then stays open between them until the next tick, which spares each two clock readings.
 */
const STREAK = 16;

/** Hooks slow all promises, so they wait for the first call. */
export function hookMeter(): void {
  runtime.hooked = true;
  const outer = runtime.outerOwners;
  let last: Account | undefined;
  let streak = 0;
  let lingering = false;

  const stopLingering = (): void => {
    lingering = false;
    streak = 0;
  };
  const before = (): void => {
    if (runtime.onNextCallback !== undefined) wake();
    const account = storage.getStore()?.account;
    outer.push(lingering && outer.length === 0 ? undefined : meter.owner);
    if (account !== last) {
      last = account;
      streak = 0;
    } else if (account !== undefined && ++streak === STREAK && !lingering) {
      lingering = true;
      nextTick(stopLingering);
    }
    meter.switchTo(account);
  };
  const after = (): void => {
    const owner = outer.pop();
    if (!lingering || outer.length > 0) meter.switchTo(owner);
  };

  if (canLeavePromisesToV8()) {
    createHook({ before, after, trackPromises: false } as HookCallbacks).enable();
    promiseHooks.createHook({ before, after });
  } else {
    createHook({ before, after }).enable();
  }
}

/** Calls `fn`, which must not throw, as the thread's next callback begins. False without the hooks. */
export function atNextCallback(fn: () => void): boolean {
  if (runtime.hooked) (runtime.onNextCallback ??= []).push(fn);
  return runtime.hooked;
}

function wake(): void {
  const waiting = runtime.onNextCallback!;
  runtime.onNextCallback = undefined;
  for (const fn of waiting) fn();
}

/** A main script runs in no callback, so no hook would end its slice. */
export function switchForThisTurn(account: Account | undefined): void {
  meter.switchTo(account);
  const outer = runtime.outerOwners;
  if (account !== undefined && outer.length === 0) nextTick(() => outer.fill(undefined));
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
