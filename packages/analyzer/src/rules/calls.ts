import type { Call } from '../call.js';
import { Events } from './events.js';
import { Intervals } from './intervals.js';
import {
  rule,
  type Bounds,
  type Budget,
  type CallLike,
  type CallTest,
  type CallsSpec,
  type Duration,
  type Keyed,
  type Rule,
} from './spec.js';

interface Reach {
  /** Counts only the calls that it makes itself, and not all that it causes. */
  directly?: boolean;
}

/** All calls, those of a name such as `shop.Cart/*`, or those whose fields have these values. */
export function calls(like?: string | CallLike): Calls {
  const tests = like === undefined ? [] : [typeof like === 'string' ? { name: like } : like];
  return new Calls({ op: 'calls', tests });
}

export class Calls {
  readonly kind = 'calls';
  readonly spec: CallsSpec;

  /** @internal */
  constructor(spec: CallsSpec) {
    this.spec = spec;
  }

  /** Those that also pass a test. Text is a CEL expression, as `--where` takes it. */
  where(test: CallTest): Calls {
    return new Calls({ op: 'calls', tests: [...this.spec.tests, test] });
  }

  /** There is no such call. */
  never(): Rule {
    return rule({ on: 'calls', of: this.spec, op: 'never' });
  }

  /** Each passes a test. */
  always(test: CallTest): Rule {
    return rule({ on: 'calls', of: this.spec, op: 'always', test });
  }

  count(bounds: Bounds): Rule {
    return rule({ on: 'calls', of: this.spec, op: 'count', bounds });
  }

  latency(budget: Budget): Rule {
    return rule({ on: 'calls', of: this.spec, op: 'latency', budget });
  }

  inclusiveCpu(budget: Budget): Rule {
    return rule({ on: 'calls', of: this.spec, op: 'inclusiveCpu', budget });
  }

  /** None of these causes one of the others. */
  neverCalls(other: Calls | string, options?: Reach): Rule {
    return this.callsAtMost(0, other, options);
  }

  /** Each of these causes at most so many of the others, which finds N+1 patterns. */
  callsAtMost(most: number, other: Calls | string, options?: Reach): Rule {
    if (typeof other === 'string') other = calls(other);
    return rule({ on: 'calls', of: this.spec, op: 'callsAtMost', most, other, options });
  }

  /** No two with the same key run at once. */
  neverOverlap(options?: Keyed<Call>): Rule {
    return this.intervals(options).neverOverlap();
  }

  /** Each one-way message among these that was accepted reaches a consumer. */
  consumed(options?: { within?: Duration }): Rule {
    return rule({ on: 'calls', of: this.spec, op: 'consumed', options });
  }

  /** Probe 2, or probe 1 where the callee left no record. The fields are those of the call. */
  starts(): Events<Call> {
    return new Events({ op: 'probe', of: this.spec, edge: 'start' });
  }

  /** Probe 3, or probe 4 where the callee left no record. */
  ends(): Events<Call> {
    return new Events({ op: 'probe', of: this.spec, edge: 'end' });
  }

  /** From each call's start to its end. */
  intervals(options?: Keyed<Call>): Intervals {
    return new Intervals({ op: 'running', of: this.spec, options });
  }
}
