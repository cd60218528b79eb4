import type { AttributeValue } from '@callweave/records';
import { growColumns, type StringTable } from './columns.js';

/** Linked lists of attributes, one for each half that has any. Entry 0 ends a list. */
export class Attributes {
  next = new Int32Array(256);
  key = new Int32Array(256);
  timeUs = new Float64Array(256);
  readonly #values: AttributeValue[] = [''];

  /** Returns the list's new head. */
  add(head: number, key: number, value: AttributeValue, timeUs: number): number {
    const entry = this.#values.push(value) - 1;
    if (entry === this.next.length) growColumns(this);
    this.next[entry] = head;
    this.key[entry] = key;
    this.timeUs[entry] = timeUs;
    return entry;
  }

  /** The value of a key that stands. */
  get(head: number, key: number): AttributeValue | undefined {
    let best = 0;
    for (let entry = head; entry !== 0; entry = this.next[entry]!) {
      if (this.key[entry] !== key) continue;
      if (best === 0 || this.timeUs[entry]! > this.timeUs[best]!) best = entry;
    }
    return best === 0 ? undefined : this.#values[best];
  }

  /** Oldest first, so that the last value of a key is the one that stands. */
  list(head: number, strings: StringTable): [string, AttributeValue][] {
    const entries: number[] = [];
    for (let entry = head; entry !== 0; entry = this.next[entry]!) entries.push(entry);
    return entries
      .sort((a, b) => this.timeUs[a]! - this.timeUs[b]! || a - b)
      .map((entry) => [strings.get(this.key[entry]!)!, this.#values[entry]!]);
  }
}
