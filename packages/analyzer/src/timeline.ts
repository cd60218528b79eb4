import { growColumns } from './columns.js';

const FIRST_CAPACITY = 4;

/** One actor's steps in order of ticks, each with the clock that it leaves. */
export class Timeline {
  size = 0;
  /** A `Step`. */
  kind = new Uint8Array(FIRST_CAPACITY);
  tick = new Float64Array(FIRST_CAPACITY);
  source = new Int32Array(FIRST_CAPACITY);
  sourceTick = new Float64Array(FIRST_CAPACITY);

  /** How many steps have their `clock` and `complete`. */
  done = 0;
  /** A number in the `ClockPool`. The actor's own entry in it is stale. */
  clock = new Int32Array(FIRST_CAPACITY);
  complete = new Uint8Array(FIRST_CAPACITY);

  /** How many steps from the first are in order. */
  #sorted = 0;

  add(kind: number, tick: number, source: number, sourceTick: number): void {
    const step = this.size++;
    if (step === this.kind.length) growColumns(this);
    this.kind[step] = kind;
    this.tick[step] = tick;
    this.source[step] = source;
    this.sourceTick[step] = sourceTick;
    if (this.#sorted === step && (step === 0 || this.tick[step - 1]! <= tick)) this.#sorted++;
  }

  /** The last of the sorted steps up to `tick`, or -1. */
  stepAt(tick: number): number {
    let low = 0;
    for (let high = this.#sorted; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.tick[middle]! <= tick) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** Whether a step at exactly `tick` tells of that tick of `source`, or of a later one. */
  learnsAt(tick: number, source: number, sourceTick: number): boolean {
    for (let step = this.stepAt(tick); step >= 0 && this.tick[step] === tick; step--) {
      if (this.source[step] === source && this.sourceTick[step]! >= sourceTick) return true;
    }
    return false;
  }

  /** Steps of one tick stay in the order in which they were added. */
  sort(): void {
    if (this.#sorted === this.size) return;
    const order = Array.from({ length: this.size }, (_, step) => step);
    order.sort((a, b) => this.tick[a]! - this.tick[b]!);
    for (const column of [this.kind, this.tick, this.source, this.sourceTick]) {
      const before = column.slice(0, this.size);
      for (let step = 0; step < this.size; step++) column[step] = before[order[step]!]!;
    }
    this.#sorted = this.size;
  }
}
