import { setInterval } from 'node:timers';
import { GCProfiler, getHeapStatistics } from 'node:v8';

/** No collection is quicker than this, so a shorter slice held none. */
const SHORTEST_GC_US = 20;

/**
 * Counts the bytes allocated on the JavaScript heap: what the heap grew by, plus what collections
 * freed meanwhile. The memory behind a Buffer is not on that heap.
 */
export class HeapCounter {
  readonly #profiler = new GCProfiler();
  #usedBytes = 0;
  #freedBytes = 0;
  /** What a reading itself allocates. */
  readonly #ownBytes: number = 0;

  constructor() {
    this.#profiler.start();
    this.#ownBytes = Math.min(...Array.from({ length: 8 }, () => this.take(0) || Infinity));
    // The profiler's log grows with each collection, even while no call runs.
    setInterval(() => this.#countFreed(), 1000).unref();
  }

  /** The bytes allocated since the last reading, which was `elapsedUs` ago. */
  take(elapsedUs: number): number {
    let usedBytes = getHeapStatistics().used_heap_size;
    const grownBytes = usedBytes - this.#usedBytes;
    if (elapsedUs >= SHORTEST_GC_US) {
      this.#countFreed();
      usedBytes = getHeapStatistics().used_heap_size;
    }
    const bytes = grownBytes + this.#freedBytes - this.#ownBytes;
    this.#usedBytes = usedBytes;
    this.#freedBytes = 0;
    return Math.max(bytes, 0);
  }

  #countFreed(): void {
    for (const { beforeGC, afterGC } of this.#profiler.stop().statistics) {
      this.#freedBytes +=
        beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    this.#profiler.start();
  }
}
