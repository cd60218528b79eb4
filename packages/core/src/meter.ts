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

export interface Clocks {
  wallUs(): number;
  /** How long the event loop has slept in all. */
  idleUs(): number;
  openCpuClock(): CpuClock;
}

interface Suspect {
  owner: Account | undefined;
  wallUs: number;
}

/** A thread that is preempted or blocks nearly always loses more than this. */
const SHORT_US = 150;
/** The time between CPU readings while there are slices to check: about a hundred times their cost. */
const WINDOW_US = 1000;
/** The same with none to check. Small errors add up, so the next check needs a recent reading. */
const WARY_WINDOW_US = 8000;
/** The same after a whole window with none. */
const CALM_WINDOW_US = 32_000;
/** What a long sleep counts as, towards that. */
const SLEEP_US = 2000;
/** A reading that takes longer was preempted. */
const MAX_READING_US = 20;

/**
 * Cuts a thread's time into slices, each with one owner, and charges each its CPU.
 *
 * A short slice is charged its wall time. A longer one may have been off the CPU, so it waits for
 * the next CPU reading. That shows how much of the window the thread neither ran nor slept in its
 * loop, and the lost time comes off the longest slices first.
 *
 *     reading   A 40   asleep 200   B 300   C 5,000 (blocked)   reading
 *     1,000                                                     1,360
 *
 * Here 5,540 - 200 - 360 = 4,980 µs were lost, so C pays 20 and B all its 300.
 *
 * A reading for each slice would be exact, but it is a system call that invites the scheduler to
 * switch threads, and on a busy host it cost as much as all the rest of tracing.
 */
export class Meter {
  /** The tracer's own work. */
  readonly tracing: Account = { cpuUs: 0, heapBytes: 0, touched: true, touch() {} };
  owner: Account | undefined = undefined;
  /** When the running slice or gap began, on the wall clock. */
  sinceUs = 0.5;
  /** Set this to charge each slice its allocations too. */
  heap: HeapCounter | undefined = undefined;

  readonly #clocks: Clocks;
  #clock: CpuClock | undefined;
  #suspects: Suspect[] = [];
  /** The longer gaps between slices, which is where the loop sleeps. */
  #gapsUs = 0;
  #dueUs = -0.5;
  readonly #last = { wallUs: -Infinity, idleUs: NaN, cpuUs: NaN };

  constructor(clocks: Clocks) {
    this.#clocks = clocks;
  }

  get clock(): CpuClock {
    return (this.#clock ??= this.#clocks.openCpuClock());
  }

  /** Closes the running slice and opens one for `next`. Undefined is nobody. */
  switchTo(next: Account | undefined): void {
    const owner = this.owner;
    if (owner === next) return;
    this.owner = next;
    this.#close(owner);
  }

  /** Charges all that is owed up to now. */
  settle(): void {
    this.#dueUs = -Infinity;
    this.#close(this.owner);
  }

  #close(owner: Account | undefined): void {
    const nowUs = this.#clocks.wallUs();
    const wallUs = nowUs - this.sinceUs;
    this.sinceUs = nowUs;
    if (this.heap !== undefined) this.#chargeHeap(this.heap, owner, wallUs);
    if (wallUs > SHORT_US) this.#holdBack(owner, wallUs);
    else if (owner !== undefined) charge(owner, wallUs);
    if (nowUs > this.#dueUs) this.#closeWindow();
  }

  #holdBack(owner: Account | undefined, wallUs: number): void {
    if (owner === undefined) {
      this.#gapsUs += wallUs;
      if (this.#suspects.length === 0) this.#dueUs += Math.max(wallUs - SLEEP_US, 0);
    } else {
      this.#suspects.push({ owner, wallUs });
      if (!owner.touched) owner.touch();
      this.#dueUs = Math.min(this.#dueUs, this.#last.wallUs + WINDOW_US);
    }
  }

  #closeWindow(): void {
    const last = this.#last;
    const idleUs = this.#clocks.idleUs();
    const cpuUs = this.#readCpuUs();
    const sleptUs = idleUs - last.idleUs;
    // Without a reading nothing is known to be lost, and so the wall times stand.
    const lostUs = this.sinceUs - last.wallUs - sleptUs - (cpuUs - last.cpuUs) || 0;
    const calm = this.#suspects.length === 0;
    if (!calm) this.#chargeSuspects(lostUs, this.#gapsUs - sleptUs);
    this.#gapsUs = 0;

    const readingUs = this.#chargeReading();
    last.wallUs = this.sinceUs - readingUs;
    last.idleUs = idleUs;
    last.cpuUs = cpuUs;
    this.#dueUs = this.sinceUs + (calm ? CALM_WINDOW_US : WARY_WINDOW_US);
  }

  /** `awakeUs` is the part of the gaps in which the loop did not sleep. */
  #chargeSuspects(lostUs: number, awakeUs: number): void {
    const suspects = this.#suspects;
    this.#suspects = [];
    if (awakeUs > 0) suspects.push({ owner: undefined, wallUs: awakeUs });
    if (lostUs > 0) suspects.sort((a, b) => b.wallUs - a.wallUs);
    for (const { owner, wallUs } of suspects) {
      const offCpuUs = Math.max(Math.min(lostUs, wallUs), 0);
      lostUs -= offCpuUs;
      if (owner !== undefined) charge(owner, wallUs - offCpuUs);
    }
  }

  #readCpuUs(): number {
    try {
      return this.clock.readUs();
    } catch {
      // This runs in async hooks, where a throw ends the process.
      return NaN;
    }
  }

  #chargeHeap(heap: HeapCounter, owner: Account | undefined, wallUs: number): void {
    const bytes = heap.take(wallUs);
    if (owner !== undefined) owner.heapBytes += bytes;
    const beforeUs = this.sinceUs;
    const readingUs = this.#chargeReading();
    // Time that the reading lost is no slice's.
    this.#gapsUs += this.sinceUs - beforeUs - readingUs;
  }

  /** A reading is the tracer's work, so the next slice begins after it. Returns its cost. */
  #chargeReading(): number {
    const nowUs = this.#clocks.wallUs();
    const spentUs = Math.min(nowUs - this.sinceUs, MAX_READING_US);
    this.tracing.cpuUs += spentUs;
    this.sinceUs = nowUs;
    return spentUs;
  }
}

function charge(owner: Account, cpuUs: number): void {
  owner.cpuUs += cpuUs;
  if (!owner.touched) owner.touch();
}
