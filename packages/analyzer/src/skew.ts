import type { CallTimes } from './call-times.js';
import type { Actor } from './capture.js';
import { solveOffsets, type Bound } from './clock-offsets.js';
import { NONE } from './columns.js';

/** Less than this is the error of subtracting floats. */
const NOISE_US = 0.0005;

/** What to take from raw times so that no message arrives before it was sent. */
export class Skew {
  /** By index in `actors`. */
  readonly offsetsUs: number[];
  /** By row of `Halves`, on top of its actor's offset. Absent when no half needs it. */
  #extraUs: Float64Array | undefined;
  readonly #times: CallTimes;

  constructor(times: CallTimes, parents: Int32Array) {
    this.#times = times;
    const { actors, halves } = times;
    const bounds = this.#gatherBounds();
    const order = new Set<number>();
    for (let call = 0; call < times.size; call++) {
      if (parents[call] === NONE) order.add(halves.actor[times.outer(call)]!);
    }
    const ids = actors.map((_, actor) => actor);
    for (const actor of ids.sort((a, b) => (actors[a]!.id < actors[b]!.id ? -1 : 1))) {
      order.add(actor);
    }

    // Our actors read the wall clock once, so those of one host can still differ a little.
    this.offsetsUs = actors.map(() => 0);
    this.#align(hostClock, order, bounds);
    this.#align((actor) => (actor.imported ? hostClock(actor) : actor), order, bounds);
    if (bounds.some((bound) => this.#breaks(bound))) this.#fitCalls(parents);
  }

  ofHalf(row: number): number {
    return this.offsetsUs[this.#times.halves.actor[row]!]! + (this.#extraUs?.[row] ?? 0);
  }

  #gatherBounds(): Bound[] {
    const { actors, halves, size } = this.#times;
    const bounds = new Map<number, Bound>();
    for (let call = 0; call < size; call++) {
      if (!this.#crossesClocks(call)) continue;
      const from = halves.actor[this.#times.outer(call)]!;
      const to = halves.actor[this.#times.inner(call)]!;
      const key = from * actors.length + to;
      let bound = bounds.get(key);
      if (!bound) bounds.set(key, (bound = { from, to, leastUs: -Infinity, mostUs: Infinity }));
      bound.leastUs = Math.max(bound.leastUs, this.#leastUs(call));
      bound.mostUs = Math.min(bound.mostUs, this.#mostUs(call));
    }
    return [...bounds.values()];
  }

  /** Moves the actors of each clock together. */
  #align(clockOf: (actor: Actor) => unknown, order: Set<number>, bounds: Bound[]): void {
    const { offsetsUs } = this;
    const numbers = new Map<unknown, number>();
    const clocks: number[] = [];
    for (const actor of order) {
      const clock = clockOf(this.#times.actors[actor]!);
      if (!numbers.has(clock)) numbers.set(clock, numbers.size);
      clocks[actor] = numbers.get(clock)!;
    }
    const left = bounds.map(({ from, to, leastUs, mostUs }) => {
      const takenUs = offsetsUs[to]! - offsetsUs[from]!;
      const rest = { leastUs: leastUs - takenUs, mostUs: mostUs - takenUs };
      return { from: clocks[from]!, to: clocks[to]!, ...rest };
    });
    const moves = solveOffsets([...numbers.values()], left);
    for (const actor of order) offsetsUs[actor]! += moves[clocks[actor]!]!;
  }

  #breaks({ from, to, leastUs, mostUs }: Bound): boolean {
    const aheadUs = this.offsetsUs[to]! - this.offsetsUs[from]!;
    return aheadUs < leastUs - NOISE_US || aheadUs > mostUs + NOISE_US;
  }

  /** Clocks that drift fit no one offset. A callee moves just enough, and takes its own calls along. */
  #fitCalls(parents: Int32Array): void {
    const times = this.#times;
    const { actor, size } = times.halves;
    const extraUs = (this.#extraUs = new Float64Array(size));
    for (let call = 0; call < times.size; call++) {
      const [outer, inner] = [times.outer(call), times.inner(call)];
      if (parents[call] !== NONE) extraUs[outer] = extraUs[times.inner(parents[call]!)]!;
      extraUs[inner] = extraUs[outer]!;
      if (!this.#crossesClocks(call)) continue;
      const aheadUs = this.offsetsUs[actor[inner]!]! - this.offsetsUs[actor[outer]!]!;
      const fitUs = Math.min(Math.max(aheadUs, this.#leastUs(call)), this.#mostUs(call));
      extraUs[inner] += fitUs - aheadUs;
    }
  }

  #crossesClocks(call: number): boolean {
    const [caller, callee] = [this.#times.caller(call), this.#times.callee(call)];
    if (caller === null || callee === null || caller === callee) return false;
    return !(caller.imported && callee.imported && hostClock(caller) === hostClock(callee));
  }

  /** The request cannot have arrived before it left. */
  #mostUs(call: number): number {
    const times = this.#times;
    return (times.rawTimeUs(call, 2) ?? Infinity) - (times.rawTimeUs(call, 1) ?? -Infinity);
  }

  /** Nor can the reply, if there was one. */
  #leastUs(call: number): number {
    const times = this.#times;
    return times.answered(call) ? times.rawTimeUs(call, 3)! - times.rawTimeUs(call, 4)! : -Infinity;
  }
}

/** An actor whose host is not known may have a clock of its own. */
function hostClock(actor: Actor): unknown {
  return actor.host ?? actor;
}
