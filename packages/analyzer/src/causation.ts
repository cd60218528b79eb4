import type { CallGraph } from './call-graph.js';
import type { ProbeEvent } from './call.js';
import { NONE } from './columns.js';

/** Paths through the call graph: down along requests, and back up along replies that were awaited. */
export class Causation {
  readonly #graph: CallGraph;
  /** For each call, the highest one whose probe 3 its own leads to. */
  readonly #answers: Int32Array;
  /** The deliveries of one message, with all that they caused, are the calls in this range. */
  readonly #sendFirst: Int32Array;
  readonly #sendEnd: Int32Array;

  constructor(graph: CallGraph) {
    this.#graph = graph;
    const answers = (this.#answers = new Int32Array(graph.size));
    const first = (this.#sendFirst = new Int32Array(graph.size).fill(NONE));
    const ends = (this.#sendEnd = new Int32Array(graph.size));
    for (let call = 0; call < graph.size; call++) {
      const passesUp = this.#awaited(call) && this.#reachesCaller(call);
      answers[call] = passesUp ? answers[graph.parent(call)]! : call;
      if (first[call] === NONE) first[call] = call;
      const next = (ends[first[call]!] = graph.subtreeEnd(call));
      if (next < graph.size && graph.outer(next) === graph.outer(call)) first[next] = first[call]!;
    }
  }

  leadsTo(from: ProbeEvent, to: ProbeEvent): boolean {
    const graph = this.#graph;
    const sameSend = this.#sendFirst[from.call] === this.#sendFirst[to.call];
    if (sameSend) {
      if (from.probe >= to.probe) return false;
      if (from.probe === 1) return true;
      return to.probe === 4 ? this.#reachesCaller(from.call) : from.call === to.call;
    }
    if (from.call < to.call && from.probe <= 2) {
      const sendEnd = this.#sendEnd[this.#sendFirst[from.call]!]!;
      return to.call < (from.probe === 1 ? sendEnd : graph.subtreeEnd(from.call));
    }
    if (to.probe <= 2 || from.call < to.call || from.call >= graph.subtreeEnd(to.call)) {
      return false;
    }
    const inCaller = from.probe === 1 || from.probe === 4;
    if (inCaller && !this.#awaited(from.call)) return false;
    const highest = this.#answers[inCaller ? graph.parent(from.call) : from.call]!;
    return highest <= to.call && (to.probe === 3 || this.#reachesCaller(to.call));
  }

  #awaited(call: number): boolean {
    return this.#graph.transaction(call) !== call;
  }

  /** Between our own actors, the vector clocks also have a say. */
  #reachesCaller(call: number): boolean {
    const graph = this.#graph;
    const byTiming = graph.caller(call)?.imported || graph.callee(call)?.imported;
    if (byTiming && graph.hasProbe(call, 3) && graph.hasProbe(call, 4)) return graph.answered(call);
    return !graph.oneWay(call) && graph.status(call) !== 'cancelled';
  }
}
