import { inspect } from 'node:util';
import type { Instrumentation, Scope, Skeleton } from '@callweave/core';
import { createStarter, startBatch } from './consumer.js';
import type { SkeletonDelivery } from './delivery.js';
import { hide, intercept, type Method } from './intercept.js';
import type { NamingOptions } from './message.js';
import { READS, describeFields, isEntry, type Command, type Read } from './redis-commands.js';
import { Turns } from './turns.js';
import { watch } from './watch.js';

const ACKS = ['xack', 'xackdel'];

/** By group, stream and id: the client that acknowledges is seldom the one that blocks on reads. */
const unacknowledged = new Map<string, SkeletonDelivery>();
const ackKey = (...parts: unknown[]): string => JSON.stringify(parts.map(String));

/** One loop may read from several clients. */
const sharedTurns = new WeakMap<Instrumentation, Turns>();

/**
 * A read returns entries and takes no handler, so the reply itself puts the app's code in context.
 * The code that first looks into it joins a batch of all its entries, and a loop over the entries
 * narrows that to one at a time. The next read leaves the batch and ends what is still open.
 */
export class StreamReader {
  readonly #tracer: Instrumentation;
  readonly #start: ReturnType<typeof createStarter>;
  readonly #turns: Turns;
  /** For each client and stream, what ends the calls of the last read. */
  readonly #open = new WeakMap<object, Map<string, () => void>>();

  constructor(tracer: Instrumentation, { name }: NamingOptions) {
    this.#tracer = tracer;
    this.#start = createStarter(tracer, { transport: 'redis', name });
    this.#turns = sharedTurns.get(tracer) ?? new Turns(tracer);
    sharedTurns.set(tracer, this.#turns);
  }

  watches(name: string): boolean {
    return READS.has(name) || ACKS.includes(name);
  }

  leaveIfReading(name: string): void {
    if (READS.has(name)) this.#turns.leave();
  }

  /** Call it as a command that this `watches` is sent. */
  observe(client: object, name: string, command: Command): void {
    this.leaveIfReading(name);
    this.#tracer.guard(() => {
      const read = READS.get(name)?.(command.args);
      if (read === undefined) {
        const [stream, group, ...ids] = command.args;
        for (const id of ids) unacknowledged.get(ackKey(group, stream, id))?.end();
        return;
      }
      for (const stream of read.streams) this.#open.get(client)?.get(stream)?.();
      // Every reply passes through here in its final shape, that of a MULTI too.
      intercept(command, 'transformReply', (self, transform, args) => {
        const reply = transform.apply(self, args);
        if (typeof reply === 'object' && reply !== null) {
          this.#tracer.guard(() => this.#deliver(client, read, reply));
        }
        return reply;
      });
    });
  }

  close(client: object): void {
    for (const end of this.#open.get(client)?.values() ?? []) end();
  }

  #deliver(client: object, read: Read, reply: object): void {
    const lists = read.listsIn(reply).filter(({ entries }) => Array.isArray(entries));
    const calls = new Map<unknown, SkeletonDelivery>();
    const ackKeys = new Map<string, SkeletonDelivery>();
    for (const { stream, entries } of lists) {
      for (const entry of (entries as unknown[]).filter(isEntry)) {
        const [id, fields] = entry;
        // An id begins with the time at which Redis took the entry, unless the sender chose it.
        const timestampMs = /^\d{13}-/.test(String(id)) ? parseInt(String(id)) : undefined;
        const delivery = this.#start({
          destination: stream,
          timestampMs,
          ...describeFields(fields),
        });
        calls.set(entry, delivery);
        if (read.group !== undefined) ackKeys.set(ackKey(read.group, stream, id), delivery);
      }
    }
    const batch = startBatch(this.#tracer, [...calls.values()]);
    if (batch === undefined) return;

    const open = this.#open.get(client) ?? new Map<string, () => void>();
    this.#open.set(client, open);
    const end = (): void => {
      batch.end();
      for (const { stream } of lists) open.delete(stream);
      for (const [key, delivery] of ackKeys) {
        if (unacknowledged.get(key) === delivery) unacknowledged.delete(key);
      }
    };
    for (const { stream } of lists) open.get(stream)?.();
    for (const { stream } of lists) open.set(stream, end);
    for (const [key, delivery] of ackKeys) unacknowledged.set(key, delivery);

    for (const { entries } of lists) this.#takeTurns(entries as unknown[], calls, batch.scope);
    const keys = lists.map(({ key }) => key);
    onFirstLook(reply, keys, () => {
      if (!this.#servesAnother()) this.#turns.enter(batch.scope);
    });
  }

  /** A request that reads a stream still has its own work to do. A worker thread lives to read it. */
  #servesAnother(): boolean {
    const call = this.#tracer.scope() as Partial<Skeleton> & { transport?: string };
    return call.ended === false && call.transport !== 'worker' && !this.#turns.inTurn;
  }

  #takeTurns(entries: unknown[], calls: Map<unknown, SkeletonDelivery>, batch: Scope): void {
    const turns = this.#turns;
    hide(entries, Symbol.iterator, () => {
      const inBatch = turns.inTurn;
      const leave = (): void => (inBatch ? turns.enter(batch) : turns.leave());
      let current: SkeletonDelivery | undefined;
      const iterator = entries.values();
      intercept(iterator, 'next', (self, next) => {
        const step = next.call(self) as IteratorResult<unknown>;
        current?.end();
        current = calls.get(step.value);
        if (current?.skeleton) turns.enter(current.skeleton);
        else leave();
        return step;
      });
      // `const [entry] = entries` comes here too, before any work, so the call stays open.
      hide(iterator, 'return', (value: unknown) => (leave(), { done: true, value }));
      return iterator;
    });

    for (const key of ['forEach', 'map']) {
      intercept(entries, key, (self, each, [visit, ...rest]) => {
        if (typeof visit !== 'function') return each.call(self, visit, ...rest);
        const visitInCall: Method = function (...args) {
          const delivery = calls.get(args[0]);
          const run = (): unknown => (visit as Method).apply(this, args);
          if (delivery === undefined) return run();
          // A `map` that returns at once has only parsed the entry.
          let waited = key === 'forEach';
          const done = (): unknown => waited && delivery.end();
          const result = watch(delivery, run, done, (error) => delivery.end(error));
          waited = true;
          return result;
        };
        return each.call(self, visitInCall, ...rest);
      });
    }
  }
}

/** Calls `look` in the code that first reads one of `keys`, and leaves plain properties behind. */
function onFirstLook(target: object, keys: string[], look: () => void): void {
  const values = keys.map((key): unknown => Reflect.get(target, key));
  let settled = false;
  function settle(): object {
    if (settled) return target;
    settled = true;
    Reflect.deleteProperty(target, inspect.custom);
    keys.forEach((key, i) => {
      Reflect.defineProperty(target, key, { value: values[i], writable: true });
    });
    look();
    return target;
  }
  keys.forEach((key, i) => {
    Object.defineProperty(target, key, {
      get: () => (settle(), values[i]),
      set: (value) => Reflect.set(settle(), key, value),
    });
  });
  // `console.log` would print the accessors.
  hide(target, inspect.custom, settle);
}
