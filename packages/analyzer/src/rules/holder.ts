import type { Context } from './context.js';

/** Its window ended, the records ended, or there was no room for it. */
export type Expiry = 'window' | 'end' | 'full';

export interface Held<Item> {
  readonly item: Item;
  readonly sinceUs: number;
  older: Held<Item> | undefined;
  newer: Held<Item> | undefined;
}

/** All that a rule remembers passes through one of these, which bounds it in time and in number. */
export class Holder<Item> {
  size = 0;
  readonly #context: Context;
  readonly #withinUs: number;
  readonly #onExpiry: (item: Item, cause: Expiry) => void;
  #oldest: Held<Item> | undefined;
  #newest: Held<Item> | undefined;
  #hasTimer = false;

  /** Make it after the parts that feed it: at the end, holders empty in the order they were made. */
  constructor(context: Context, withinUs: number, onExpiry: (item: Item, cause: Expiry) => void) {
    this.#context = context;
    this.#withinUs = withinUs;
    this.#onExpiry = onExpiry;
    context.buffers.push(this);
    if (withinUs < Infinity) context.ledger.reachUs += withinUs;
    context.onEnd.push(() => {
      while (this.#oldest) this.#expire('end');
    });
  }

  get oldestUs(): number {
    return this.#oldest?.sinceUs ?? Infinity;
  }

  add(item: Item): Held<Item> {
    const { stream, ledger, maxHeld } = this.#context;
    if (this.size >= maxHeld) {
      ledger.overflow();
      this.#expire('full');
    }
    const held = { item, sinceUs: stream.nowUs, older: this.#newest, newer: undefined };
    if (this.#newest) this.#newest.newer = held;
    else this.#oldest = held;
    this.#newest = held;
    this.size++;
    this.#setTimer();
    return held;
  }

  remove({ older, newer }: Held<Item>): void {
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    this.size--;
  }

  #expire(cause: Expiry): void {
    const held = this.#oldest!;
    this.remove(held);
    this.#onExpiry(held.item, cause);
  }

  #setTimer(): void {
    const dueUs = this.oldestUs + this.#withinUs;
    if (this.#hasTimer || dueUs === Infinity) return;
    this.#hasTimer = true;
    this.#context.stream.at(dueUs, () => {
      while (this.oldestUs + this.#withinUs <= dueUs) this.#expire('window');
      this.#hasTimer = false;
      this.#setTimer();
    });
  }
}
