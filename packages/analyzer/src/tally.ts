import type { CallGraph } from './call-graph.js';
import type { Focus } from './focus.js';
import type { Groups } from './grouping.js';

export interface Totals {
  count: number;
  errors: number;
  exclusiveCpuUs: number | null;
  /** A call under another of the same row is not counted again. */
  inclusiveCpuUs: number | null;
  /** `inclusiveCpuUs`, by where it was burned. Only when a vector is asked for. */
  vectorUs?: Record<string, number>;
}

/** Sums the calls of one row of a report. Add them in the order of their numbers. */
export class Tally {
  count = 0;
  #errors = 0;
  #exclusiveUs: number | null = null;
  #inclusiveUs: number | null = null;
  /** The calls below this number are inside a subtree that is already in `#inclusiveUs`. */
  #coveredTo = 0;
  readonly #vectorUs = new Map<number, number>();
  readonly #graph: CallGraph;
  readonly #focus: Focus;
  readonly #places: Groups | undefined;

  constructor(graph: CallGraph, focus: Focus, places?: Groups) {
    this.#graph = graph;
    this.#focus = focus;
    this.#places = places;
  }

  /** With `outermostOnly`, a call under another of the same row shows only in the inclusive CPU. */
  add(call: number, outermostOnly = false): void {
    const focus = this.#focus;
    const outermost = call >= this.#coveredTo;
    if (outermost || !outermostOnly) {
      this.count++;
      if (this.#graph.status(call) === 'error') this.#errors++;
      this.#exclusiveUs = sum(this.#exclusiveUs, focus.exclusiveUs(call));
    }
    if (!outermost) return;
    this.#coveredTo = this.#graph.subtreeEnd(call);
    this.#inclusiveUs = sum(this.#inclusiveUs, focus.inclusiveUs(call));
    if (this.#places === undefined) return;
    for (let below = call; below < this.#coveredTo; below++) {
      const cpuUs = focus.exclusiveUs(below);
      const place = this.#places.of[below]!;
      if (cpuUs) this.#vectorUs.set(place, (this.#vectorUs.get(place) ?? 0) + cpuUs);
    }
  }

  totals(): Totals {
    const totals: Totals = {
      count: this.count,
      errors: this.#errors,
      exclusiveCpuUs: this.#exclusiveUs,
      inclusiveCpuUs: this.#inclusiveUs,
    };
    const places = this.#places;
    if (places === undefined) return totals;
    const entries = [...this.#vectorUs].map(([place, cpuUs]): [string, number] => {
      const { host, group, service } = places.keys[place]!;
      return [(host ?? group ?? service)!, cpuUs];
    });
    return {
      ...totals,
      vectorUs: Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))),
    };
  }
}

function sum(a: number | null, b: number | null): number | null {
  return b === null ? a : (a ?? 0) + b;
}
