import { setTimeout } from 'node:timers';
import { isMainThread } from 'node:worker_threads';

/** The signals that people stop a service with, all of which kill it by default. */
const SIGNALS: readonly NodeJS.Signals[] = ['SIGTERM', 'SIGINT', 'SIGHUP'];
/** How long an app that handles a signal itself is taken to be shutting down. */
const GRACE_MS = 30_000;

interface Flushable {
  flush(): void;
}

const watched = new Set<Flushable>();
const listening = new Set<NodeJS.Signals>();
let hookedExit = false;
let hookedSignals = false;

/** Above 0 while the process may die with no further notice, so that nothing may be buffered. */
export const shutdown = { pending: 0 };

export function flushAtExit(target: Flushable, onSignals: boolean): void {
  watched.add(target);
  if (!hookedExit) {
    hookedExit = true;
    process.on('exit', prepareToDie);
  }
  if (onSignals && isMainThread && !hookedSignals) {
    hookedSignals = true;
    SIGNALS.forEach(listen);
    process.on('newListener', stayFirst);
  }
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

function prepareToDie(): void {
  shutdown.pending++;
  for (const target of watched) target.flush();
}

function listen(signal: NodeJS.Signals): void {
  listening.add(signal);
  process.prependListener(signal, onSignal);
}

/** Goes first and removes itself, since libraries count listeners to decide whether to exit. */
function onSignal(signal: NodeJS.Signals): void {
  yieldSignal(signal);
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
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
