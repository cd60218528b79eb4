import type { CallSummary } from './result.js';
import type { Match } from './spec.js';

/** A recorded event or a probe, with all that rules need of it, so that its graph can go. */
export interface Point {
  match: Match;
  probe: number | null;
  call: CallSummary | null;
  actor: string;
  /** 0 for another tool's span, which has no clock. */
  tick: number;
  /** The latest tick of each other actor that it had heard of. */
  heard: ReadonlyMap<string, number>;
  /** Else it may have heard more. */
  complete: boolean;
  /** Since the stream's origin. */
  timeUs: number;
  /** `timeUs`, and a nanosecond more for each point of that very time that happened before it. */
  exactUs: number;
}

/** A match of a pattern, as it passes from one part of a rule to the next. */
export interface Occurrence {
  match: Match;
  /** When it became known, on the scales of a `Point`. */
  timeUs: number;
  exactUs: number;
  points: Point[];
  /** Those that none of its others is required to follow, and to precede. */
  firsts: Point[];
  lasts: Point[];
  /** Why it may be no match after all. */
  doubt: string | undefined;
}

/** The step that orders points of one timestamp. */
export const NUDGE_US = 0.001;

export const UNKNOWN_ORDER =
  'the order of its events is unknown: records are lost, or they have no vector clocks';

export function occurrenceOf(point: Point, doubt?: string): Occurrence {
  const points = [point];
  const { match, timeUs, exactUs } = point;
  return { match, timeUs, exactUs, points, firsts: points, lasts: points, doubt };
}

/** The latest tick of `actor` that is known to have happened before a point. */
export function latestBefore(point: Point, actor: string): number {
  return actor === point.actor ? point.tick - 1 : (point.heard.get(actor) ?? -1);
}

/** Null where the records cannot tell. */
export function happenedBefore(a: Point, b: Point): boolean | null {
  if (a === b) return false;
  if (a.tick === 0 || b.tick === 0) return a.timeUs > b.timeUs ? false : null;
  if (a.tick <= latestBefore(b, a.actor)) return true;
  return b.complete || a.actor === b.actor || b.tick <= latestBefore(a, b.actor) ? false : null;
}

/** Whether all of one match happened before all of another. */
export function precedes(a: Occurrence, b: Occurrence): boolean | null {
  let known: true | null = true;
  for (const last of a.lasts) {
    for (const first of b.firsts) {
      const before = happenedBefore(last, first);
      if (before === false) return false;
      known &&= before;
    }
  }
  return known;
}
