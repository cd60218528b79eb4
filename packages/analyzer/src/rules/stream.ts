import { Heap } from './heap.js';
import { NUDGE_US, happenedBefore, type Point } from './point.js';

interface Waiting {
  point: Point;
  deliver: (() => void) | undefined;
}

/**
 * Takes points in any order, and hands them on by time, though never before one that happened
 * before them. So when a rule sees an event, it has seen all that could have affected it.
 */
export class Stream {
  /** In µs since 1970. Times count from here, which leaves a float room for nanoseconds. */
  originUs = 0;
  /** All before this has been handed on. */
  nowUs = -Infinity;
  /** The first and the last time that any record tells of. */
  firstUs = Infinity;
  lastUs = -Infinity;
  ended = false;

  readonly #byTime = new Heap<Waiting>();
  /** For each actor, its waiting points by tick. */
  readonly #byTick = new Map<string, Heap<Waiting>>();
  readonly #timers = new Heap<() => void>();
  /** Each actor's last point at exactly `nowUs`. */
  readonly #ties = new Map<string, Point>();

  get size(): number {
    return this.#byTime.size;
  }

  /** The caller sees to it that the point is not before `nowUs`. */
  add(point: Point, deliver: () => void): void {
    const waiting = { point, deliver };
    this.#byTime.push(point.timeUs, waiting);
    if (point.tick === 0) return;
    let lane = this.#byTick.get(point.actor);
    if (lane === undefined) this.#byTick.set(point.actor, (lane = new Heap()));
    lane.push(point.tick, waiting);
  }

  /** Calls back after all points up to and including that time. */
  at(us: number, callback: () => void): void {
    this.#timers.push(us, callback);
  }

  /** Hands on all that is before `untilUs`. */
  advance(untilUs: number): void {
    while (Math.min(this.#byTime.nextUs, this.#timers.nextUs) < untilUs) this.#step();
    this.#moveTo(untilUs);
  }

  /** Hands on the earliest points ahead of their time, until only so many wait. */
  trim(size: number): void {
    while (this.size > size) this.#step();
  }

  #step(): void {
    const [pointUs, timerUs] = [this.#byTime.nextUs, this.#timers.nextUs];
    this.#moveTo(Math.min(pointUs, timerUs));
    if (timerUs < pointUs) return this.#timers.pop()();
    // A clock that runs ahead can put a cause after its effect. It then takes its effect's time.
    const stack = [this.#byTime.pop()];
    const entered = new Set(stack);
    while (stack.length > 0) {
      const { point, deliver } = stack.at(-1)!;
      const cause = deliver && this.#takeCause(point);
      if (!cause) this.#release(stack.pop()!);
      else if (entered.size < entered.add(cause).size) stack.push(cause);
    }
  }

  /** Removes from its lane the point itself, or one that happened before it. */
  #takeCause({ actor, tick, heard }: Point): Waiting | undefined {
    const own = this.#take(actor, tick);
    if (own) return own;
    for (const [other, latest] of heard) {
      const cause = this.#take(other, latest);
      if (cause) return cause;
    }
    return undefined;
  }

  #take(actor: string, tick: number): Waiting | undefined {
    const lane = this.#byTick.get(actor);
    if (lane === undefined || lane.nextUs > tick) return undefined;
    if (lane.size === 1) this.#byTick.delete(actor);
    return lane.pop();
  }

  #release(waiting: Waiting): void {
    const { point, deliver } = waiting;
    if (deliver === undefined) return;
    waiting.deliver = undefined;
    point.timeUs = point.exactUs = this.nowUs;
    for (const tie of this.#ties.values()) {
      if (!happenedBefore(tie, point)) continue;
      point.exactUs = Math.max(point.exactUs, tie.exactUs + NUDGE_US);
    }
    this.#ties.set(point.actor, point);
    deliver();
  }

  #moveTo(us: number): void {
    if (us <= this.nowUs) return;
    this.nowUs = us;
    this.#ties.clear();
  }
}
