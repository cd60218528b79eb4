import type { Events } from './events.js';
import {
  rule,
  type Bounds,
  type Built,
  type Duration,
  type EventTest,
  type IntervalsSpec,
  type Rule,
} from './spec.js';

/** Half-open stretches of time. Where both sides of an operation have keys, each key stands alone. */
export class Intervals {
  readonly kind = 'intervals';
  readonly spec: IntervalsSpec;

  /** @internal */
  constructor(spec: IntervalsSpec) {
    this.spec = spec;
  }

  /** Later by a time, or earlier by one such as `-5ms`. */
  shift(by: Duration): Intervals {
    return new Intervals({ op: 'shift', of: this.spec, by });
  }

  union(other: Intervals): Intervals {
    return new Intervals({ op: 'union', of: this.spec, other });
  }

  intersection(other: Intervals): Intervals {
    return new Intervals({ op: 'intersection', of: this.spec, other });
  }

  difference(other: Intervals): Intervals {
    return new Intervals({ op: 'difference', of: this.spec, other });
  }

  /** There is no such interval. */
  never(): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'never' });
  }

  count(bounds: Bounds): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'count', bounds });
  }

  /** No two of these intersect. */
  neverOverlap(): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'neverOverlap' });
  }

  /** Each of these holds the whole of one of the others. */
  includes(other: Intervals): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'includes', other });
  }

  /** Each of these intersects one of the others. */
  intersects(other: Intervals): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'intersects', other });
  }

  neverIntersects(other: Intervals): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'neverIntersects', other });
  }

  /** After each of these ends, one of the others starts, with a gap within the bounds. */
  before(other: Intervals, bounds?: Bounds<Duration>): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'before', other, bounds });
  }

  /** The others cover each of these from its start to its end. */
  always(holds: Intervals): Rule;
  /** Each such event within one of these passes a test. */
  always<F>(events: Events<F>, test: EventTest<F>): Rule;
  always(other: unknown, test?: unknown): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'always', other, test });
  }

  /** Within each of these there is such an event, or a moment of such an interval. */
  eventually(other: Built<'events'> | Intervals): Rule {
    return rule({ on: 'intervals', of: this.spec, op: 'eventually', other });
  }
}
