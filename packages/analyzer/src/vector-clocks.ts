import type { CallGraph } from './call-graph.js';
import { Step, type ClockLog } from './clock-log.js';
import { ClockPool, EMPTY_CLOCK } from './clock-pool.js';
import { NONE } from './columns.js';
import { State } from './halves.js';
import { Timeline } from './timeline.js';

/**
 * Every actor's whole vector clock at every tick. A header may hold only part of a clock, but it
 * always names its sender's tick, so replaying all sends and receives gives back the rest.
 * Every entry is true. A clock is complete when no lost record can have added to it.
 * Actors are numbers in the capture's `ClockLog`.
 */
export class VectorClocks {
  readonly #timelines: Timeline[] = [];
  readonly #pool: ClockPool;

  constructor(graph: CallGraph, log: ClockLog) {
    let highestTick = 0;
    for (let actor = 0; actor < log.ids.size; actor++) {
      const timeline = (this.#timelines[actor] = new Timeline());
      log.replay(actor, (kind, tick, source, sourceTick) => {
        timeline.add(kind, tick, source, sourceTick);
        highestTick = Math.max(highestTick, tick, sourceTick);
      });
    }
    this.#addImplied(graph, log);
    for (const timeline of this.#timelines) timeline.sort();
    this.#pool = new ClockPool(log.ids.size, highestTick);
    this.#replay();
  }

  /** The latest tick of `other` that `actor` is known to have heard of by `tick`. */
  heard(actor: number, tick: number, other: number): number {
    return other === actor ? tick : this.#pool.tick(this.#clockAt(actor, tick), other);
  }

  complete(actor: number, tick: number): boolean {
    const timeline = this.#timelines[actor]!;
    return timeline.complete[timeline.stepAt(tick)] !== 0;
  }

  /** The actor's own entry comes first. */
  forEach(actor: number, tick: number, visit: (other: number, tick: number) => void): void {
    visit(actor, tick);
    this.#pool.forEach(this.#clockAt(actor, tick), (other, heard) => {
      if (other !== actor) visit(other, heard);
    });
  }

  #clockAt(actor: number, tick: number): number {
    const timeline = this.#timelines[actor]!;
    return timeline.clock[timeline.stepAt(tick)] ?? EMPTY_CLOCK;
  }

  /** A proxy may drop a clock, and a streamed reply carries the one from before its end. */
  #addImplied(graph: CallGraph, { numbers }: ClockLog): void {
    const { actor, state, startTick, endTick } = graph.halves;
    const imply = (from: number, to: number, ticks: ArrayLike<number>): void => {
      if (actor[from] === actor[to] || (state[from]! | state[to]!) & State.Imported) return;
      const source = numbers[actor[from]!]!;
      const timeline = this.#timelines[numbers[actor[to]!]!]!;
      if (timeline.learnsAt(ticks[to]!, source, ticks[from]!)) return;
      timeline.add(Step.Implied, ticks[to]!, source, ticks[from]!);
    };
    for (let call = 0; call < graph.size; call++) {
      const [parent, outer, inner] = [graph.parent(call), graph.outer(call), graph.inner(call)];
      if (parent !== NONE) imply(graph.inner(parent), outer, startTick);
      if (outer === inner) continue;
      imply(outer, inner, startTick);
      if (graph.answered(call)) imply(inner, outer, endTick);
    }
  }

  /** Takes each actor's steps in turn. One that hears from another waits for that one to catch up. */
  #replay(): void {
    const timelines = this.#timelines;
    const waiting = new Uint8Array(timelines.length);
    for (const [first, { size }] of timelines.entries()) {
      const stack = [{ actor: first, until: size }];
      while (stack.length > 0) {
        const { actor, until } = stack.at(-1)!;
        const timeline = timelines[actor]!;
        let needed = 0;
        while (timeline.done < until && (needed = this.#tryStep(actor)) === 0) timeline.done++;
        waiting[actor] = needed === 0 ? 0 : 1;
        if (needed === 0) {
          stack.pop();
          continue;
        }
        const source = timeline.source[timeline.done]!;
        if (waiting[source]) this.#cutCycle(stack, source, waiting);
        else stack.push({ actor: source, until: needed });
      }
    }
  }

  /** Returns 0, or else how many steps its source must have taken first. */
  #tryStep(actor: number): number {
    const timeline = this.#timelines[actor]!;
    const step = timeline.done;
    const kind = timeline.kind[step]!;
    const source = timeline.source[step]!;
    const sourceTick = timeline.sourceTick[step]!;
    let clock = step === 0 ? EMPTY_CLOCK : timeline.clock[step - 1]!;
    let complete = step === 0 || timeline.complete[step - 1] === 1;

    if (kind === Step.Lost || kind === Step.Restored) {
      complete = kind === Step.Restored;
    } else if (source !== actor && this.#pool.tick(clock, source) < sourceTick) {
      const sender = this.#timelines[source]!;
      const sent = sender.stepAt(sourceTick);
      if (sent >= sender.done) return sent + 1;
      clock = this.#pool.merge(clock, sender.clock[sent] ?? EMPTY_CLOCK, source, sourceTick);
      // A whole header has steps of its own for all that was new in it.
      if (kind !== Step.Learned && sender.complete[sent] === 0) complete = false;
    }
    timeline.clock[step] = clock;
    timeline.complete[step] = complete ? 1 : 0;
    return 0;
  }

  /**
   * The actors from `source` to the top of the stack wait for each other. Either a step was implied
   * wrongly, and is dropped, or a header was false, and what it told is as good as lost.
   */
  #cutCycle(stack: { actor: number }[], source: number, waiting: Uint8Array): void {
    const bottom = stack.findLastIndex(({ actor }) => actor === source);
    const implied = stack.findLastIndex(({ actor }, height) => {
      const { kind, done } = this.#timelines[actor]!;
      return height >= bottom && kind[done] === Step.Implied;
    });
    if (implied >= 0) for (const { actor } of stack.splice(implied + 1)) waiting[actor] = 0;
    const timeline = this.#timelines[stack.at(-1)!.actor]!;
    if (implied >= 0) timeline.sourceTick[timeline.done] = 0;
    else timeline.kind[timeline.done] = Step.Lost;
  }
}
