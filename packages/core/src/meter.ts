import type { CpuClock } from './cpu-clock.js';
import type { HeapCounter } from './heap-counter.js';

/** Whoever pays for a slice. */
export interface Account {
  /** Charged, and not yet written to a record. */
  cpuUs: number;
  heapBytes: number;
  /** It is already listed as having something to write. */
  touched: boolean;
  touch(): void;
}

/** A thread that is preempted or blocks nearly always loses more than this. */
const LONG_SLICE_US = 150;
/** The most that a long slice which left the CPU can be wrong by. */
const MAX_DOUBT_US = 250;
/** The most that short slices, which are taken on trust, add up to between CPU readings. */
const MAX_TRUSTED_US = 2000;
/** A reading that takes longer was preempted. */
const MAX_READING_US = 20;

/**
 * Cuts a thread's time into slices, each with one owner, and charges each its CPU.
 *
 * A short slice is charged its wall time. A long one may have been off the CPU, so it is checked:
 * it cannot have used more than the thread has since the last CPU reading, less the short slices.
 *
 *     reading   A 40    gap 10    B 5,000 (blocked)    reading
 *     1,000                                            1,070      B pays 70 - 40 - 10 = 20
 *
 * Only the CPU used in gaps is in doubt, since the loop may have slept in them. They count as used
 * as far as the slice is known to have been off the CPU, and a new reading is taken once they add up.
 */
export class Meter {
  /** The tracer's own work. */
  readonly tracing: Account = { cpuUs: 0, heapBytes: 0, touched: true, touch() {} };
  owner: Account | undefined = undefined;
  /** When the running slice or gap began, on the wall clock. */
  sinceUs = 0.5;
  /** Set this to charge each slice its allocations too. */
  heap: HeapCounter | undefined = undefined;

  readonly #wallUs: () => number;
  readonly #openClock: () => CpuClock;
  #clock: CpuClock | undefined;
  #readingUs = 0.5;
  #trustedUs = 0.5;
  #doubtUs = Infinity;

  constructor(wallUs: () => number, openClock: () => CpuClock) {
    this.#wallUs = wallUs;
    this.#openClock = openClock;
  }

  get clock(): CpuClock {
    return (this.#clock ??= this.#openClock());
  }

  /** Closes the running slice and opens one for `next`. Undefined is nobody. */
  switchTo(next: Account | undefined): void {
    const owner = this.owner;
    if (owner === next) return;
    this.owner = next;
    const nowUs = this.#wallUs();
    let spentUs = nowUs - this.sinceUs;
    this.sinceUs = nowUs;
    if (this.heap !== undefined) this.#chargeHeap(this.heap, owner, spentUs);

    if (owner === undefined) {
      this.#doubtUs += spentUs;
      if (this.#doubtUs > MAX_DOUBT_US) this.#read();
      return;
    }
    if (spentUs > LONG_SLICE_US || this.#trustedUs > MAX_TRUSTED_US) {
      const doubtUs = this.#doubtUs;
      const availableUs = this.#read();
      const offCpuUs = spentUs - availableUs;
      if (spentUs > LONG_SLICE_US && offCpuUs > 0) {
        spentUs = Math.max(availableUs - Math.min(doubtUs, offCpuUs), 0);
      }
    } else {
      this.#trustedUs += spentUs;
    }
    owner.cpuUs += spentUs;
    if (!owner.touched) owner.touch();
  }

  /** Returns the CPU used since the last reading that no short slice has paid for. */
  #read(): number {
    let readingUs = NaN;
    try {
      readingUs = this.clock.readUs();
    } catch {
      // This runs in async hooks, where a throw ends the process. NaN leaves the wall time as is.
    }
    const availableUs = readingUs - this.#readingUs - this.#trustedUs;
    this.#readingUs = readingUs;
    this.#doubtUs = 0;
    this.#trustedUs = this.#chargeReading();
    return availableUs;
  }

  #chargeHeap(heap: HeapCounter, owner: Account | undefined, spentUs: number): void {
    const bytes = heap.take(spentUs);
    if (owner !== undefined) owner.heapBytes += bytes;
    this.#trustedUs += this.#chargeReading();
  }

  /** A reading is the tracer's work, so the next slice begins after it. Returns its cost. */
  #chargeReading(): number {
    const nowUs = this.#wallUs();
    const spentUs = Math.min(nowUs - this.sinceUs, MAX_READING_US);
    this.tracing.cpuUs += spentUs;
    this.sinceUs = nowUs;
    return spentUs;
  }
}
