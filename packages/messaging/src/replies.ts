// Pairs requests with replies, on buses where a reply is an ordinary message to an agreed address.
import type { Instrumentation, Scope } from '@callweave/core';
import type { Delivery } from './delivery.js';
import type { Sending } from './producer.js';

const MAX_WAITING = 10_000;

/** Counts an end record as lost, with a warning. The call stays `open`. */
export function countForgotten(tracer: Instrumentation, limit: number, what: string): void {
  tracer.guard(() => {
    throw new RangeError(`more than ${limit} ${what}, so the oldest stays open`);
  });
}

export interface ReturnAddress {
  /** The queue or subject for the reply. */
  to: string;
  /** Tells apart the requests that share `to`. */
  id?: string | undefined;
}

/** Items by address, oldest first. Several may share an address. */
export class Waiting<T> {
  readonly #lists = new Map<string, T[]>();
  readonly #onForget: (item: T) => void;
  #size = 0;

  constructor(onForget: (item: T) => void) {
    this.#onForget = onForget;
  }

  add(address: ReturnAddress, item: T): void {
    const key = keyOf(address);
    const list = this.#lists.get(key);
    if (list) list.push(item);
    else this.#lists.set(key, [item]);
    if (++this.#size <= MAX_WAITING) return;
    const [oldestKey, oldest] = this.#lists.entries().next().value!;
    this.#onForget(this.#remove(oldestKey, oldest, 0));
  }

  /** Removes and returns the oldest item at `address` that `accepts`. */
  take(address: ReturnAddress, accepts: (item: T) => boolean = () => true): T | undefined {
    if (this.#size === 0) return undefined;
    const key = keyOf(address);
    const list = this.#lists.get(key) ?? [];
    const index = list.findIndex(accepts);
    return index < 0 ? undefined : this.#remove(key, list, index);
  }

  /** Removes and returns every item whose reply would go to `to`. */
  takeAll(to: string): T[] {
    const prefix = keyOf({ to });
    const taken: T[][] = [];
    for (const [key, list] of this.#lists) {
      if (!key.startsWith(prefix)) continue;
      this.#lists.delete(key);
      this.#size -= list.length;
      taken.push(list);
    }
    return taken.flat();
  }

  #remove(key: string, list: T[], index: number): T {
    this.#size--;
    if (list.length === 1) this.#lists.delete(key);
    return list.splice(index, 1)[0]!;
  }
}

const keyOf = ({ to, id = '' }: ReturnAddress): string => `${to.length}:${to}${id}`;

export interface Asked {
  sending: Sending;
  caller: Scope;
}

interface Served {
  delivery: Delivery;
  scope: Scope;
  onReply: (() => void) | undefined;
}

export class Replies {
  /** The requests that this actor has sent. */
  readonly asked: Waiting<Asked>;
  /** Those that it has received. One stays after its call ends, since a reply may come late. */
  readonly #served: Waiting<Served>;
  readonly #tracer: Instrumentation;

  constructor(tracer: Instrumentation) {
    this.#tracer = tracer;
    const forget = (): void => countForgotten(tracer, MAX_WAITING, 'requests await a reply');
    this.asked = new Waiting(forget);
    this.#served = new Waiting(({ delivery }) => delivery.ended || forget());
  }

  ask(address: ReturnAddress, sending: Sending): void {
    if (sending.traced) this.asked.add(address, { sending, caller: this.#tracer.scope() });
  }

  serve(address: ReturnAddress, delivery: Delivery, onReply?: () => void): void {
    if (!delivery.traced) return;
    const scope = delivery.run(() => this.#tracer.scope());
    this.#served.add(address, { delivery, scope, onReply });
  }

  /**
   * The request that a message to `address` answers. Redelivery, fan-out or a missing id can make
   * several fit: then it is the running one, or else one that is unfinished.
   */
  answeredBy(address: ReturnAddress): Delivery | undefined {
    const served =
      this.#takeRunning(address) ??
      this.#served.take(address, ({ delivery }) => !delivery.ended) ??
      this.#served.take(address);
    served?.onReply?.();
    return served?.delivery;
  }

  /** For a reply that names its request. */
  answered(address: ReturnAddress, delivery: Delivery): void {
    this.#served.take(address, (served) => served.delivery === delivery);
  }

  /**
   * True if the running call is handing its own request on, with the same return address. No reply
   * will then come back to this actor, and its part is over.
   */
  forwards(address: ReturnAddress): boolean {
    const delivery = this.#takeRunning(address)?.delivery;
    // The message that is about to be sent must start within the call.
    if (delivery) queueMicrotask(() => delivery.end());
    return delivery !== undefined;
  }

  #takeRunning(address: ReturnAddress): Served | undefined {
    const running = this.#tracer.scope();
    return this.#served.take(address, ({ scope }) => scope === running);
  }
}

/** A reply may use another channel or connection than its request did. */
const shared = new WeakMap<Instrumentation, Record<string, Replies>>();

export function repliesOf(tracer: Instrumentation, transport: string): Replies {
  const byTransport = shared.get(tracer) ?? {};
  shared.set(tracer, byTransport);
  return (byTransport[transport] ??= new Replies(tracer));
}
