import type { Context } from './context.js';
import { Holder, type Expiry, type Held } from './holder.js';
import {
  UNKNOWN_ORDER,
  happenedBefore,
  latestBefore,
  precedes,
  type Occurrence,
  type Point,
} from './point.js';

/** No earlier match of the same actor can do better. */
export const STOP = Symbol('stop');

/** Text is a yes, with the reason why it is in doubt. */
export type Judgement = boolean | string | typeof STOP;

export interface Found {
  occurrence: Occurrence;
  doubt: string | undefined;
}

interface Entry extends Found {
  key: string;
  anchor: Point;
  order: number;
}

/** One actor's matches of one key, by tick, from `head` on. */
interface Lane {
  held: Held<Entry>[];
  head: number;
}

/**
 * The matches that a pattern may yet pair up. Those of one actor that happened before an event
 * are a prefix of its lane, so a search costs one bisection for each actor.
 */
export class History {
  readonly #keys = new Map<string, Map<string, Lane>>();
  readonly #holder: Holder<Entry>;
  #added = 0;

  constructor(context: Context, withinUs: number, onExpiry?: (found: Found, why: Expiry) => void) {
    this.#holder = new Holder(context, withinUs, (entry, cause) => {
      const lane = this.#keys.get(entry.key)!.get(entry.anchor.actor)!;
      let at = lane.head;
      while (lane.held[at]!.item !== entry) at++;
      lane.held.copyWithin(lane.head + 1, lane.head, at);
      this.#cut(entry.key, entry.anchor.actor, lane, lane.head + 1);
      onExpiry?.(entry, cause);
    });
  }

  add(key: string, occurrence: Occurrence): void {
    const anchor = occurrence.lasts.at(-1)!;
    const { doubt } = occurrence;
    const held = this.#holder.add({ key, occurrence, anchor, doubt, order: this.#added++ });
    let lanes = this.#keys.get(key);
    if (lanes === undefined) this.#keys.set(key, (lanes = new Map<string, Lane>()));
    let lane = lanes.get(anchor.actor);
    if (lane === undefined) lanes.set(anchor.actor, (lane = { held: [], head: 0 }));
    lane.held.splice(after(lane, anchor.tick), 0, held);
  }

  /** The latest match that stands so to `next` and passes `judge`. A certain one comes first. */
  latest(
    key: string,
    next: Occurrence,
    relation: 'before' | 'concurrent' | 'any',
    judge: (earlier: Occurrence) => Judgement,
  ): Found | undefined {
    const point = relation === 'before' ? next.firsts[0]! : next.lasts.at(-1)!;
    let best: Entry | undefined;
    for (const [actor, lane] of this.#keys.get(key) ?? []) {
      const known = after(lane, latestBefore(point, actor));
      const end = relation === 'before' && isExact(point, lane) ? known : lane.held.length;
      for (let i = end - 1; i >= (relation === 'concurrent' ? known : lane.head); i--) {
        const entry = lane.held[i]!.item;
        const related = RELATIONS[relation](entry.occurrence, next);
        const judgement = related !== false && judge(entry.occurrence);
        if (judgement === STOP) break;
        if (judgement === false) continue;
        let doubt = related ? entry.doubt : UNKNOWN_ORDER;
        if (judgement !== true) doubt = judgement;
        const rank = Number(doubt === undefined) - Number(best?.doubt === undefined);
        if (!best || rank > 0 || (rank === 0 && entry.order > best.order)) {
          best = { ...entry, doubt };
        }
        if (doubt === undefined || relation !== 'before' || i < known) break;
        i = known;
      }
    }
    return best;
  }

  /** Drops the matches that `next` certainly follows, and puts in doubt those that it may follow. */
  settle(
    key: string,
    next: Occurrence,
    guard: ((earlier: Occurrence) => boolean) | undefined,
  ): void {
    const point = next.firsts[0]!;
    for (const [actor, lane] of this.#keys.get(key) ?? []) {
      const { held, head } = lane;
      const known = next.doubt === undefined ? after(lane, latestBefore(point, actor)) : head;
      const isOpen = next.doubt !== undefined || !isExact(point, lane);
      for (let i = held.length - 1; isOpen && i >= known; i--) {
        const entry = held[i]!.item;
        // The ones before it were put in doubt along with it.
        if (entry.doubt !== entry.occurrence.doubt && !guard) break;
        if (precedes(entry.occurrence, next) === false) continue;
        if (guard?.(entry.occurrence) !== false) entry.doubt = next.doubt ?? UNKNOWN_ORDER;
      }
      let kept = known;
      for (let i = known - 1; i >= head; i--) {
        const entry = held[i]!.item;
        const follows = precedes(entry.occurrence, next);
        const fits = follows !== false && guard?.(entry.occurrence) !== false;
        if (fits && follows) this.#holder.remove(held[i]!);
        else held[--kept] = held[i]!;
        if (fits && !follows) entry.doubt = UNKNOWN_ORDER;
      }
      this.#cut(key, actor, lane, kept);
    }
  }

  #cut(key: string, actor: string, lane: Lane, head: number): void {
    lane.head = head;
    if (2 * head < lane.held.length) return;
    lane.held = lane.held.slice(head);
    lane.head = 0;
    if (lane.held.length > 0) return;
    const lanes = this.#keys.get(key)!;
    lanes.delete(actor);
    if (lanes.size === 0) this.#keys.delete(key);
  }
}

const RELATIONS = {
  before: precedes,
  any: (a: Occurrence, b: Occurrence) => !a.points.some((point) => b.points.includes(point)),
  concurrent(a: Occurrence, b: Occurrence): boolean | null {
    const [x, y] = [a.lasts.at(-1)!, b.lasts.at(-1)!];
    const [before, later] = [happenedBefore(x, y), happenedBefore(y, x)];
    if (x === y || before || later) return false;
    return before === null || later === null ? null : true;
  },
};

/** Whether a point's clock tells all that it followed in a lane. */
function isExact(point: Point, { held, head }: Lane): boolean {
  const { tick, actor } = held[head]!.item.anchor;
  return tick !== 0 && (point.complete || actor === point.actor);
}

/** The index of the first match past a tick. */
function after({ held, head }: Lane, tick: number): number {
  let low = head;
  for (let high = held.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (held[middle]!.item.anchor.tick <= tick) low = middle + 1;
    else high = middle;
  }
  return low;
}
