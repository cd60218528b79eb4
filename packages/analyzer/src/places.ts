import type { Cost } from './focus.js';
import type { Groups } from './grouping.js';
import { partition } from './partition.js';

/** A subtree with more calls than this for each place is quicker to look up than to walk. */
const CALLS_PER_LOOKUP = 64;

/** Splits the CPU of a subtree by where it was burned: by host, host group or service. */
export class Places {
  readonly #groups: Groups;
  readonly #cpu: Cost;
  /** For each place, its calls, and the CPU of those before each. */
  #runningSums: { calls: Int32Array; sumsUs: Float64Array }[] | undefined;

  constructor(groups: Groups, cpu: Cost) {
    this.#groups = groups;
    this.#cpu = cpu;
  }

  #nameOf(place: number): string {
    const { host, group, service } = this.#groups.keys[place]!;
    return host ?? group ?? service ?? '(unknown)';
  }

  /** Adds the calls from `first` up to `end`. Walking every subtree of a deep chain is quadratic. */
  addTo(vectorUs: Map<string, number>, first: number, end: number): void {
    const add = (place: number, us: number | null): void => {
      if (us) vectorUs.set(this.#nameOf(place), (vectorUs.get(this.#nameOf(place)) ?? 0) + us);
    };
    const { of, keys } = this.#groups;
    if (end - first <= CALLS_PER_LOOKUP * keys.length) {
      for (let call = first; call < end; call++) add(of[call]!, this.#cpu.exclusive(call));
      return;
    }
    (this.#runningSums ??= this.#sum()).forEach(({ calls, sumsUs }, place) =>
      add(place, sumsUs[countBelow(calls, end)]! - sumsUs[countBelow(calls, first)]!),
    );
  }

  #sum(): { calls: Int32Array; sumsUs: Float64Array }[] {
    const { of, keys } = this.#groups;
    const callsOf = partition(of, keys.length);
    return keys.map((_, place) => {
      const calls = callsOf(place);
      const sumsUs = new Float64Array(calls.length + 1);
      calls.forEach((call, i) => (sumsUs[i + 1] = sumsUs[i]! + (this.#cpu.exclusive(call) ?? 0)));
      return { calls, sumsUs };
    });
  }
}

function countBelow(sorted: Int32Array, limit: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
