import { PerformanceObserver, constants, type PerformanceEntry } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import type { RuntimeEvent } from '@callweave/records';
import { OUTSIDE } from './context.js';
import { idleUs, wallUs } from './cpu-clock.js';
import { storage } from './runtime.js';
import { atNextCallback } from './slice-hooks.js';

/** How often the loop is asked to run a timer, and how late that timer must be for a stall. */
const BEAT_US = 50_000;
/** A loop that was busy for less in a beat is left to sleep, until it next has work of its own. */
const RESTING_US = 2000;

type GcEntry = PerformanceEntry & { detail: { kind: number } };

const GC_KINDS: Record<number, string> = {
  [constants.NODE_PERFORMANCE_GC_MINOR]: 'minor',
  [constants.NODE_PERFORMANCE_GC_MAJOR]: 'major',
  [constants.NODE_PERFORMANCE_GC_INCREMENTAL]: 'incremental',
  [constants.NODE_PERFORMANCE_GC_WEAKCB]: 'weak callbacks',
};

/** Reports what holds up the whole thread: collections, and stalls of the event loop. */
export class RuntimeWatch {
  readonly #report: (event: RuntimeEvent) => void;
  readonly #observer = new PerformanceObserver((list) => this.#collected(list.getEntries()));
  readonly #timer = setTimeout(() => this.#beat(), BEAT_US / 1000).unref();
  #beatUs = wallUs();
  #idleUs = idleUs();

  constructor(report: (event: RuntimeEvent) => void) {
    this.#report = report;
    this.#observer.observe({ entryTypes: ['gc'] });
  }

  stop(): void {
    this.#observer.disconnect();
    clearTimeout(this.#timer);
  }

  #collected(entries: PerformanceEntry[]): void {
    for (const { startTime, duration, detail } of entries as GcEntry[]) {
      const kind = GC_KINDS[detail.kind] ?? 'other';
      this.#event('gc', kind, startTime * 1000, duration * 1000);
    }
  }

  /** A timer is also late when the machine sleeps, but then the loop was idle. */
  #beat(): void {
    const [nowUs, idleNowUs] = [wallUs(), idleUs()];
    const elapsedUs = nowUs - this.#beatUs;
    const busyUs = elapsedUs - (idleNowUs - this.#idleUs);
    this.#beatUs = nowUs;
    this.#idleUs = idleNowUs;
    if (busyUs >= RESTING_US || !atNextCallback(() => this.#wake())) this.#timer.refresh();
    if (elapsedUs < 2 * BEAT_US || busyUs < BEAT_US) return;
    this.#event('stall', '', nowUs - busyUs, busyUs);
  }

  #wake(): void {
    this.#beatUs = wallUs();
    this.#idleUs = idleUs();
    storage.run(OUTSIDE, () => this.#timer.refresh());
  }

  #event(type: string, detail: string, startUs: number, durationUs: number): void {
    this.#report({
      type,
      detail,
      startUs: Math.round(startUs),
      durationUs: Math.round(durationUs),
    });
  }
}
