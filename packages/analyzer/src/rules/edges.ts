// Intervals flow as their starts and ends, in order of time, so that only open ones take memory.
import type { Context } from './context.js';
import { Heap } from './heap.js';
import type { Scope } from './losses.js';
import { NUDGE_US, type Point } from './point.js';

/** The end of an interval that is still open when the records end. */
export const FOREVER = Number.MAX_VALUE;

/** How long an event lasts, taken as an interval: less than the step to the next one. */
export const INSTANT_US = NUDGE_US / 2;

export interface Span {
  key: string;
  startUs: number;
  /** `FOREVER`, and `points` lacks those of its end, until the reader has come to its end. */
  endUs: number;
  points: Point[];
  /** There was no room for its start. */
  dropped: boolean;
}

export interface Edge {
  us: number;
  opens: boolean;
  span: Span;
  /** Those that this edge rests on. */
  points: Point[];
}

/** A set of intervals, as the part above it sees it. */
export interface Track {
  edges: Edges;
  /** Brings `edges` up to date, and gives the time before which they are final. */
  pull: (nowUs: number) => number;
  label: string;
  /** How its keys are found. Undefined if it has none. */
  by: unknown;
  scopes: Scope[];
  /** Where a lost record could move or undo one of its intervals. */
  undoing: Scope[];
  isIdle: () => boolean;
}

export class Edges {
  readonly #context: Context;
  readonly #heap = new Heap<Edge>();

  constructor(context: Context) {
    this.#context = context;
    context.buffers.push(this.#heap);
  }

  get nextUs(): number {
    return this.#heap.nextUs;
  }

  open(key: string, us: number, points: Point[]): Span {
    const dropped = this.#heap.size >= this.#context.maxHeld;
    const span = { key, startUs: us, endUs: FOREVER, points, dropped };
    if (dropped) this.#context.ledger.overflow();
    else this.#heap.push(us, { us, opens: true, span, points });
    return span;
  }

  /** No interval is empty, so that its end never comes out with its start. */
  close(span: Span, atUs: number, points: Point[] = []): void {
    const leastUs = Math.max(INSTANT_US, Math.abs(span.startUs) * Number.EPSILON);
    const us = Math.min(FOREVER, Math.max(atUs, span.startUs + leastUs));
    if (!span.dropped) this.#heap.push(us, { us, opens: false, span, points });
  }

  /** The edges at exactly this time. */
  take(us: number): Edge[] {
    const edges = [];
    while (this.#heap.nextUs === us) {
      const edge = this.#heap.pop();
      edges.push(edge);
      if (edge.opens) continue;
      edge.span.endUs = us;
      edge.span.points = [...edge.span.points, ...edge.points];
    }
    return edges;
  }
}

/** Visits each time that is final in all the tracks, with the edges that each has there. */
export function sweep(
  tracks: Track[],
  nowUs: number,
  visit: (edges: Edge[][], us: number) => void,
): number {
  const untilUs = Math.min(...tracks.map(({ pull }) => pull(nowUs)));
  for (;;) {
    let us = Infinity;
    for (const { edges } of tracks) us = Math.min(us, edges.nextUs);
    if (us >= untilUs) return untilUs;
    visit(
      tracks.map(({ edges }) => edges.take(us)),
      us,
    );
  }
}

/** Keys count only where both sides have them. */
export function sharedKey(a: Track, b: Track): (span: Span) => string {
  return a.by !== undefined && b.by !== undefined ? ({ key }) => key : () => '';
}
