import type { Recorder } from '../recorder.js';
import {
  CounterAggregate,
  GaugeAggregate,
  HistogramAggregate,
  TimerAggregate,
} from './aggregates.js';
import type {
  Counter,
  EventInstrument,
  Gauge,
  Histogram,
  HistogramOptions,
  Instrument,
  InstrumentOptions,
  Instruments,
  Tally,
  TallyOptions,
  Timer,
} from './api.js';
import { describeBounds, logBounds, statedBounds } from './buckets.js';
import { EventMember, type EventDeclaration } from './event.js';
import type { Registry } from './registry.js';
import { describeSchema } from './schema.js';
import { TallyAggregate, describeSize } from './tally.js';

/** The part of a tracer that declares and switches instruments. */
export class InstrumentMethods implements Instruments {
  readonly #recorder: Recorder;
  readonly #registry: Registry;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
    this.#registry = recorder.instruments;
  }

  event<F>(name: string, given?: object): EventInstrument<F> {
    const options = given as EventDeclaration | undefined;
    const shape = options?.schema && describeSchema(name, options.schema);
    const create = () => new EventMember(this.#registry, name, options);
    return this.#registry.declare('event', name, options, shape, create) as EventInstrument<F>;
  }

  counter(name: string, options?: InstrumentOptions): Counter {
    const create = () => new CounterAggregate(this.#registry, name);
    return this.#registry.declare('counter', name, options, undefined, create);
  }

  gauge(name: string, options?: InstrumentOptions): Gauge {
    const create = () => new GaugeAggregate(this.#registry, name);
    return this.#registry.declare('gauge', name, options, undefined, create);
  }

  histogram(name: string, options?: HistogramOptions): Histogram {
    const bounds = statedBounds(name, options);
    const shape = bounds && describeBounds(bounds);
    const create = () => new HistogramAggregate(this.#registry, name, bounds ?? logBounds(name));
    return this.#registry.declare('histogram', name, options, shape, create);
  }

  tally(name: string, options?: TallyOptions): Tally {
    const size = options?.size;
    const shape = size === undefined ? undefined : describeSize(size);
    const create = () => new TallyAggregate(this.#registry, name, size);
    return this.#registry.declare('tally', name, options, shape, create);
  }

  timer(name: string, options?: InstrumentOptions): Timer {
    const create = () => new TimerAggregate(this.#registry, name);
    return this.#registry.declare('timer', name, options, undefined, create);
  }

  instruments(): Instrument[] {
    return this.#registry.list();
  }

  switchInstruments(subtree: string, on: boolean): void {
    this.#registry.switch(subtree, on);
  }

  switchPayloads(pattern: string, on: boolean, options?: { remote?: boolean }): boolean {
    return this.#recorder.payloads.switch(String(pattern), Boolean(on), Boolean(options?.remote));
  }

  dump(): void {
    this.#recorder.guard(() => this.#recorder.flight?.trigger());
    this.#recorder.flush();
  }
}
