import type { Actor, CallGraph } from '@callweave/analyzer';
import { PROBES_OF, actorOf, deliveriesFrom, halvesOf, type Half } from './halves.js';
import type { Job } from './job.js';
import { Lanes } from './lanes.js';

export const NONE = -1;

/**
 * Lays halves out as slices. A trace viewer needs the slices of a track to nest, and calls on an
 * event loop overlap. So each actor has lanes, and a slice nests only right under its cause.
 * A slice's number is twice its call's, plus one for a skeleton.
 */
export class Timeline {
  /** The slices, by start. A cause comes before an effect that starts with it. */
  readonly order: Int32Array;
  /** In whole ns since the graph's origin. */
  readonly startNs: Float64Array;
  readonly endNs: Float64Array;
  readonly lane: Int32Array;
  /** The slice that caused this one, or NONE if that is not selected. */
  readonly cause: Int32Array;
  /** 1 for a slice that is drawn inside its cause. */
  readonly nested: Uint8Array;
  readonly #graph: CallGraph;

  constructor(job: Job) {
    const graph = (this.#graph = job.graph);
    const slots = 2 * graph.size;
    this.startNs = new Float64Array(slots).fill(NaN);
    this.endNs = new Float64Array(slots);
    this.lane = new Int32Array(slots).fill(NONE);
    this.cause = new Int32Array(slots).fill(NONE);
    this.nested = new Uint8Array(slots);
    const { startNs } = this;
    this.order = this.#measure(job).sort((a, b) => startNs[a]! - startNs[b]! || a - b);
    this.#assignLanes();
  }

  half(slice: number): Half {
    return { call: slice >> 1, side: slice & 1 ? 'skeleton' : 'stub' };
  }

  actor(slice: number): Actor {
    return actorOf(this.#graph, this.half(slice));
  }

  #measure(job: Job): Int32Array {
    const { graph } = job;
    const { startNs, endNs, cause } = this;
    const slices = new Int32Array(startNs.length);
    let count = 0;
    let lastNs = 0;
    for (const { call, side } of halvesOf(job)) {
      const slice = (slices[count++] = 2 * call + (side === 'stub' ? 0 : 1));
      const parent = graph.parent(call);
      if (side === 'stub') {
        for (const delivery of deliveriesFrom(graph, call)) cause[2 * delivery + 1] = slice;
      }
      if (cause[slice] === NONE && parent !== NONE && job.selection.includes(parent)) {
        cause[slice] = 2 * parent + (graph.callee(parent) ? 1 : 0);
      }
      const [start, end] = PROBES_OF[side];
      const startUs = graph.timeUs(call, start) ?? graph.timeUs(call, end);
      startNs[slice] =
        startUs === null ? (startNs[cause[slice]!] ?? 0) : Math.round(startUs * 1000);
      const fromUs = startNs[slice] / 1000;
      const sendUs = side === 'stub' ? graph.sendUs(call) : null;
      const unendedUs = graph.status(call, side) === 'open' ? Infinity : fromUs;
      const endUs = sendUs === null ? (graph.timeUs(call, end) ?? unendedUs) : fromUs + sendUs;
      endNs[slice] = Math.max(startNs[slice], Math.round(endUs * 1000));
      lastNs = Math.max(lastNs, endNs[slice] === Infinity ? startNs[slice] : endNs[slice]);
    }
    // What never ended runs to the edge of the picture.
    for (let at = 0; at < count; at++) endNs[slices[at]!] = Math.min(endNs[slices[at]!]!, lastNs);
    return slices.subarray(0, count);
  }

  #assignLanes(): void {
    const { startNs, endNs, lane, cause, nested } = this;
    const lanesOf = new Map<Actor, Lanes>();
    /** For each slice, when the last one drawn inside it is over. */
    const freeAtNs = startNs.slice();
    for (const slice of this.order) {
      const actor = this.actor(slice);
      const above = cause[slice]!;
      const [start, end] = [startNs[slice]!, endNs[slice]!];
      // A viewer would put a slice that starts on an instant inside that instant, or the reverse.
      const busyUntil = Math.max(end, start + 1);
      const fits = above !== NONE && lane[above] !== NONE && this.actor(above) === actor;
      if (fits && start >= freeAtNs[above]! && busyUntil <= endNs[above]!) {
        lane[slice] = lane[above]!;
        nested[slice] = 1;
        freeAtNs[above] = busyUntil;
      } else {
        if (!lanesOf.has(actor)) lanesOf.set(actor, new Lanes());
        lane[slice] = lanesOf.get(actor)!.take(start, busyUntil);
      }
    }
  }
}
