import type {
  AggregateState,
  CounterState,
  GaugeState,
  HistogramState,
  TimerState,
} from '@callweave/records/internal';
import { wallUs } from '../cpu-clock.js';
import { runLocalCall } from '../local-call.js';
import type { Counter, Gauge, Histogram, Timer } from './api.js';
import { bucketOf, describeBounds } from './buckets.js';
import { Member } from './member.js';
import type { Registry } from './registry.js';

const EMPTY = { count: 0, min: 0, max: 0 };

/** An update changes `state` in memory, and the registry has it written now and then. */
export abstract class Aggregate<S extends AggregateState> extends Member {
  protected readonly state: S;
  #rejected = 0;

  constructor(registry: Registry, name: string, state: S) {
    super(registry, name, state.type);
    this.state = state;
  }

  writeProgress(): void {
    const { writer, timeUs } = this.registry.recorder;
    writer.snapshot(timeUs, this.name, { ...this.snapshot(), rejected: this.#rejected });
  }

  protected snapshot(): AggregateState {
    return this.state;
  }

  /** One NaN would spoil a total for good. */
  protected accepts(value: number, least: number): boolean {
    if (Number.isFinite(value) && value >= least) return true;
    const given = typeof value === 'number' ? value : `a value of the type ${typeof value}`;
    this.reject(`takes a finite number${least === 0 ? ' from 0 up' : ''}, so ${given} is ignored`);
    return false;
  }

  protected reject(problem: string): void {
    this.#rejected++;
    this.complain(problem);
    this.updated();
  }

  protected updated(): void {
    if (this.changed) return;
    this.used = true;
    this.registry.noteChange(this);
  }
}

function extend(state: typeof EMPTY, value: number): void {
  const first = state.count++ === 0;
  if (first || value < state.min) state.min = value;
  if (first || value > state.max) state.max = value;
}

export class CounterAggregate extends Aggregate<CounterState> implements Counter {
  constructor(registry: Registry, name: string) {
    super(registry, name, { type: 'counter', total: 0 });
  }

  add(amount = 1): void {
    if (!this.enabled || !this.accepts(amount, 0)) return;
    this.state.total += amount;
    this.updated();
  }
}

export class GaugeAggregate extends Aggregate<GaugeState> implements Gauge {
  constructor(registry: Registry, name: string) {
    super(registry, name, { type: 'gauge', ...EMPTY, last: 0 });
  }

  set(value: number): void {
    if (!this.enabled || !this.accepts(value, -Infinity)) return;
    extend(this.state, value);
    this.state.last = value;
    this.updated();
  }
}

export class HistogramAggregate extends Aggregate<HistogramState> implements Histogram {
  constructor(registry: Registry, name: string, bounds: number[]) {
    const counts = new Array<number>(bounds.length + 1).fill(0);
    super(registry, name, { type: 'histogram', ...EMPTY, sum: 0, bounds, counts });
    this.shape = describeBounds(bounds);
  }

  record(value: number): void {
    if (!this.enabled || !this.accepts(value, -Infinity)) return;
    const { state } = this;
    extend(state, value);
    state.sum += value;
    state.counts[bucketOf(state.bounds, value)]!++;
    this.updated();
  }
}

const NOTHING = (): void => {};

export class TimerAggregate extends Aggregate<TimerState> implements Timer {
  constructor(registry: Registry, name: string) {
    super(registry, name, { type: 'timer', ...EMPTY, sum: 0, squares: 0 });
  }

  time<T>(fn: () => T): T {
    if (!this.enabled) return fn();
    return runLocalCall({ apply: Reflect.apply, end: this.start() }, fn, undefined, []);
  }

  start(): () => void {
    if (!this.enabled) return NOTHING;
    let startUs: number | undefined = wallUs();
    return () => {
      if (startUs !== undefined) this.record(wallUs() - startUs);
      startUs = undefined;
    };
  }

  /** Welford's update, since a sum of plain squares loses the spread of long, steady times. */
  record(durationUs: number): void {
    if (!this.enabled || !this.accepts(durationUs, 0)) return;
    const { state } = this;
    const oldMeanUs = state.count === 0 ? durationUs : state.sum / state.count;
    extend(state, durationUs);
    state.sum += durationUs;
    state.squares += (durationUs - oldMeanUs) * (durationUs - state.sum / state.count);
    this.updated();
  }
}
