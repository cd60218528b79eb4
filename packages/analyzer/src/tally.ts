import type { CallGraph } from './call-graph.js';
import type { Focus } from './focus.js';
import type { Places } from './places.js';
import { roundUs } from './statistics.js';

export interface Totals {
  count: number;
  errors: number;
  /** Here and in the inclusive sums, a call under another of the same row is not counted again. */
  durationUs: number | null;
  exclusiveCpuUs: number | null;
  inclusiveCpuUs: number | null;
  exclusiveHeapBytes: number | null;
  inclusiveHeapBytes: number | null;
  /** `inclusiveCpuUs`, by where it was burned. Only when a vector is asked for. */
  vectorUs?: Record<string, number>;
}

/**
 * What a call under another of the same row adds: a call and its exclusive cost, only that cost,
 * or nothing that the inclusive sums do not already hold.
 */
export type Nested = 'counts' | 'costs' | 'hidden';

/** Sums the calls of one row of a report. Add them in the order of their numbers. */
export class Tally {
  readonly #totals: Totals = {
    count: 0,
    errors: 0,
    durationUs: null,
    exclusiveCpuUs: null,
    inclusiveCpuUs: null,
    exclusiveHeapBytes: null,
    inclusiveHeapBytes: null,
  };
  /** The calls below this number are inside a subtree that is already in the inclusive sums. */
  #coveredTo = 0;
  readonly #vectorUs = new Map<string, number>();
  readonly #graph: CallGraph;
  readonly #focus: Focus;
  readonly #places: Places | undefined;

  constructor(graph: CallGraph, focus: Focus, places?: Places) {
    this.#graph = graph;
    this.#focus = focus;
    this.#places = places;
  }

  add(call: number, nested: Nested = 'counts'): void {
    const { cpu, heap } = this.#focus;
    const totals = this.#totals;
    const outermost = call >= this.#coveredTo;
    if (outermost || nested === 'counts') {
      totals.count++;
      if (this.#graph.status(call) === 'error') totals.errors++;
    }
    if (outermost || nested !== 'hidden') {
      totals.exclusiveCpuUs = plus(totals.exclusiveCpuUs, cpu.exclusive(call));
      if (heap) totals.exclusiveHeapBytes = plus(totals.exclusiveHeapBytes, heap.exclusive(call));
    }
    if (!outermost) return;
    this.#coveredTo = this.#graph.subtreeEnd(call);
    totals.durationUs = plus(totals.durationUs, this.#graph.durationUs(call));
    totals.inclusiveCpuUs = plus(totals.inclusiveCpuUs, cpu.inclusive(call));
    if (heap) totals.inclusiveHeapBytes = plus(totals.inclusiveHeapBytes, heap.inclusive(call));
    this.#places?.addTo(this.#vectorUs, call, this.#coveredTo);
  }

  totals(): Totals {
    const { durationUs } = this.#totals;
    const totals = { ...this.#totals, durationUs: durationUs && roundUs(durationUs) };
    if (this.#places === undefined) return totals;
    const entries = [...this.#vectorUs].sort(([a], [b]) => (a < b ? -1 : 1));
    return { ...totals, vectorUs: Object.fromEntries(entries) };
  }
}

/** Null is "not measured", and adds nothing. */
export function plus(a: number | null, b: number | null): number | null {
  return b === null ? a : (a ?? 0) + b;
}
