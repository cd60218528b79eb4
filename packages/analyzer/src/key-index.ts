import { NONE } from './columns.js';

/**
 * Numbers keys of three or four words from 0, in the order in which they are first seen.
 * A `Map` would cost ten times the memory, and stops at 16 million entries.
 */
export class KeyIndex {
  size = 0;
  readonly #width: 3 | 4;
  #keys: Int32Array;
  /** Open addressing. A slot holds a key's number plus one. */
  #slots = new Int32Array(2048);
  /** Ids come from the network, so a sender must not be able to aim them at one slot. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;

  constructor(width: 3 | 4) {
    this.#width = width;
    this.#keys = new Int32Array(1024 * width);
  }

  word(number: number, index: number): number {
    return this.#keys[number * this.#width + index]!;
  }

  find(a: number, b: number, c: number, d = 0): number {
    return this.#slots[this.#slotOf(a, b, c, d)]! - 1;
  }

  add(a: number, b: number, c: number, d = 0): number {
    const slot = this.#slotOf(a, b, c, d);
    const found = this.#slots[slot]! - 1;
    if (found !== NONE) return found;
    this.#slots[slot] = this.size + 1;
    const at = this.size * this.#width;
    const keys = this.#keys;
    keys[at] = a;
    keys[at + 1] = b;
    keys[at + 2] = c;
    if (this.#width === 4) keys[at + 3] = d;
    this.size++;
    if (at + this.#width === keys.length) this.#grow();
    return this.size - 1;
  }

  /**
   * Adds keys of four words each. Actors meet chains in much the same order, so the key after the
   * last one is tried first, which spares the table's misses of the CPU's cache.
   */
  addAll(words: Int32Array): Int32Array {
    const numbers = new Int32Array(words.length / 4);
    for (let i = 0, at = 0, next = 0; i < numbers.length; i++, at += 4) {
      const a = words[at]!;
      const b = words[at + 1]!;
      const c = words[at + 2]!;
      const d = words[at + 3]!;
      const number = next < this.size && this.#is(next, a, b, c, d) ? next : this.add(a, b, c, d);
      numbers[i] = number;
      next = number + 1;
    }
    return numbers;
  }

  #is(number: number, a: number, b: number, c: number, d: number): boolean {
    const keys = this.#keys;
    const at = number * this.#width;
    const same = keys[at + 2] === c && keys[at + 1] === b && keys[at] === a;
    return same && (this.#width === 3 || keys[at + 3] === d);
  }

  #slotOf(a: number, b: number, c: number, d: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = mix(mix(mix(mix(this.#seed, a), b), c), d) & mask;
    while (slots[slot] !== 0 && !this.#is(slots[slot]! - 1, a, b, c, d)) slot = (slot + 1) & mask;
    return slot;
  }

  #grow(): void {
    const keys = new Int32Array(2 * this.#keys.length);
    keys.set(this.#keys);
    this.#keys = keys;
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let number = 0, at = 0; number < this.size; at += this.#width) {
      const last = this.#width === 4 ? keys[at + 3]! : 0;
      number++;
      this.#slots[this.#slotOf(keys[at]!, keys[at + 1]!, keys[at + 2]!, last)] = number;
    }
  }
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x85ebca6b);
  return product ^ (product >>> 15);
}
