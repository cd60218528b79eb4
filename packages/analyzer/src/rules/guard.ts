import { usersFunction, type Context } from './context.js';
import { viewOf, type Feed } from './feed.js';
import type { Occurrence } from './point.js';
import type { Match } from './spec.js';

/**
 * A guard can be any function, so no index spares a try of each candidate, and one that seldom
 * passes would take quadratic time. It draws on an allowance, which each search tops up.
 */
const MAX_ALLOWANCE = 10_000_000;
const TRIES_PER_SEARCH = 100;

const TOO_MANY =
  'its guard was tried on too many pairs, so some were left out. Narrow them with by or within';

export interface Guard {
  /** Takes them in the order in which the rule names them. */
  passes: (a: Occurrence, b: Occurrence) => boolean;
  /** Ask before each search for a partner. A no has been counted against the rule. */
  maySearch: () => boolean;
}

export function compileGuard(context: Context, given: unknown, a: Feed, b: Feed): Guard {
  const test = usersFunction<[Match, Match]>(context, given, 'guard');
  const [viewOfA, viewOfB] = [keptViews(a), keptViews(b)];
  let allowance = MAX_ALLOWANCE;
  return {
    passes(x, y) {
      allowance--;
      return Boolean(test(viewOfA(x), viewOfB(y)));
    },
    maySearch() {
      allowance = Math.min(allowance + TRIES_PER_SEARCH, MAX_ALLOWANCE);
      if (allowance <= 0) context.ledger.blind(TOO_MANY);
      return allowance > 0;
    },
  };
}

/** A match is tried many times, and making its view costs more than most guards do. */
function keptViews(feed: Feed): (occurrence: Occurrence) => Match {
  const views = new WeakMap<Occurrence, Match>();
  return (occurrence) => {
    let view = views.get(occurrence);
    if (view === undefined) views.set(occurrence, (view = viewOf(feed, occurrence)));
    return view;
  };
}
