import { setTimeout } from 'node:timers';
import { isMainThread } from 'node:worker_threads';

/** The signals that people stop a service with, all of which kill it by default. */
const SIGNALS: readonly NodeJS.Signals[] = ['SIGTERM', 'SIGINT', 'SIGHUP'];
/** How long an app that handles a signal itself is taken to be shutting down. */
const GRACE_MS = 30_000;

interface Flushable {
  flush(): void;
}

const fresh = {
  watched: new Set<Flushable>(),
  lastWishes: new Set<() => void>(),
  listening: new Set<NodeJS.Signals>(),
  hooked: { exit: false, signals: false },
  shutdown: { pending: 0 },
  onSignal: handleSignal,
};

/** All copies of this package share one listener. Two would each keep moving ahead of the other. */
const KEY = Symbol.for('callweave.shutdown.1');
if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: fresh });
const shared = Reflect.get(globalThis, KEY) as typeof fresh;
const { watched, lastWishes, listening, hooked, onSignal } = shared;

/** Above 0 while the process may die with no further notice, so that nothing may be buffered. */
export const { shutdown } = shared;

export function flushAtExit(target: Flushable, onSignals: boolean): void {
  watched.add(target);
  hookExit();
  if (onSignals && isMainThread && !hooked.signals) {
    hooked.signals = true;
    SIGNALS.forEach(listen);
    process.on('newListener', stayFirst);
  }
}

/** Runs `wish` after the last flush, when death is certain. Returns what takes it back. */
export function atDeath(wish: () => void): () => void {
  hookExit();
  lastWishes.add(wish);
  return () => lastWishes.delete(wish);
}

export function forget(target: Flushable): void {
  watched.delete(target);
}

/**
 * Flushes, and leaves `signal` to the app, or to its default action. Without this, a signal that
 * the process sends itself would wait for the event loop, which may never turn again.
 */
export function yieldSignal(signal: NodeJS.Signals): void {
  if (!listening.delete(signal)) return;
  prepareToDie();
  process.removeListener(signal, onSignal);
  setTimeout(() => {
    shutdown.pending--;
    listen(signal);
  }, GRACE_MS).unref();
}

function hookExit(): void {
  if (hooked.exit) return;
  hooked.exit = true;
  process.on('exit', () => {
    prepareToDie();
    grantWishes();
  });
}

function grantWishes(): void {
  for (const wish of lastWishes) {
    try {
      wish();
    } catch {
      // The process must end as it would have untraced.
    }
  }
}

function prepareToDie(): void {
  shutdown.pending++;
  for (const target of watched) target.flush();
}

function listen(signal: NodeJS.Signals): void {
  listening.add(signal);
  process.prependListener(signal, onSignal);
}

/** Goes first and removes itself, since libraries count listeners to decide whether to exit. */
function handleSignal(signal: NodeJS.Signals): void {
  yieldSignal(signal);
  if (process.listenerCount(signal) > 0) return;
  grantWishes();
  process.kill(process.pid, signal);
}

function stayFirst(event: string | symbol, listener: unknown): void {
  const signal = event as NodeJS.Signals;
  if (listener === onSignal || !listening.has(signal)) return;
  process.nextTick(() => {
    if (!listening.has(signal) || process.listeners(signal)[0] === onSignal) return;
    process.removeListener(signal, onSignal);
    listen(signal);
  });
}
