import { AsyncLocalStorage } from 'node:async_hooks';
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
  onNextCallback: (() => void)[] | undefined;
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
    onNextCallback: undefined,
    registered: undefined,
  };
  Object.defineProperty(globalThis, KEY, { value });
}

export const runtime = Reflect.get(globalThis, KEY) as Runtime;
export const { storage, meter } = runtime;
