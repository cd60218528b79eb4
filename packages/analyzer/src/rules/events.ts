import { Intervals } from './intervals.js';
import {
  rule,
  type Bounds,
  type Built,
  type EventSource,
  type EventTest,
  type EventsSpec,
  type Fields,
  type Keyed,
  type Match,
  type Pairing,
  type Rule,
  type Spanning,
} from './spec.js';

/** The events of a name such as `order.*`, or those with a name, a service and a mark. */
export function events<F = Fields>(source: string | EventSource): Events<F> {
  return new Events({
    op: 'events',
    source: typeof source === 'string' ? { name: source } : source,
  });
}

/** An `a` and a `b` in any order. With `concurrent`, neither happened before the other. */
export function both<A, B>(
  a: Events<A>,
  b: Events<B>,
  options?: Pairing<A, B> & { concurrent?: boolean },
): Events<A & B> {
  return new Events({ op: 'both', of: a, other: b, options });
}

export function either<A, B>(a: Events<A>, b: Events<B>, ...more: Events<A | B>[]): Events<A | B> {
  return new Events({ op: 'either', all: [a, b, ...more] });
}

/** Events, or the matches of a pattern. */
export class Events<F = Fields> {
  readonly kind = 'events';
  readonly spec: EventsSpec;

  /** @internal */
  constructor(spec: EventsSpec) {
    this.spec = spec;
  }

  where(test: EventTest<F>): Events<F> {
    return new Events({ op: 'where', of: this.spec, test });
  }

  /**
   * Each `next` that one of these happened before, with no `without` between them.
   * It is not named `then`, which would make `await` take it for a promise.
   */
  andThen<B>(
    next: Events<B>,
    options?: Pairing<F, B> & { without?: Built<'events'> },
  ): Events<F & B> {
    return new Events({ op: 'andThen', of: this, other: next, options });
  }

  /** Each of these that happened before no `next`. It matches when its window ends. */
  notFollowedBy<B>(next: Events<B>, options?: Pairing<F, B>): Events<F> {
    return new Events({ op: 'notFollowedBy', of: this, other: next, options });
  }

  /** Each of these that no `earlier` happened before. */
  notPrecededBy<B>(earlier: Events<B>, options?: Pairing<F, B>): Events<F> {
    return new Events({ op: 'notPrecededBy', of: this, other: earlier, options });
  }

  /** Makes a derived event of each match, which other rules find by `events(name)`. */
  emit<G = F>(name: string, fields?: (match: Match<F>) => G): Events<G> {
    return new Events({ op: 'emit', of: this.spec, name, fields });
  }

  /** From each of these to the next `end`. One that meets none ends with `within`, or stays open. */
  until<B>(end: Events<B>, options?: Spanning<F, B>): Intervals {
    return new Intervals({ op: 'until', of: this.spec, other: end, options });
  }

  /** From each of these back to the last `start`, if there is one within `within`. */
  since<B>(start: Events<B>, options?: Spanning<B, F>): Intervals {
    return new Intervals({ op: 'since', of: this.spec, other: start, options });
  }

  /** From one of these that passes the test to the next one that does not. */
  while(test: EventTest<F>, options?: Keyed<F>): Intervals {
    return new Intervals({ op: 'while', of: this.spec, test, options });
  }

  /** There is no match. */
  never(): Rule {
    return rule({ on: 'events', of: this.spec, op: 'never' });
  }

  /** Each match passes a test. */
  always(test: EventTest<F>): Rule {
    return rule({ on: 'events', of: this.spec, op: 'always', test });
  }

  count(bounds: Bounds): Rule {
    return rule({ on: 'events', of: this.spec, op: 'count', bounds });
  }
}
