import type { AggregateState, AttributeValue, Mark, Schema } from '@callweave/records';

export type { Mark, Schema };

/** A field that is null or undefined is left out. */
export type Fields = Readonly<Record<string, AttributeValue | null | undefined>>;

type ValueOf<T> = T extends `string${string}`
  ? string
  : T extends `number${string}`
    ? number
    : boolean;

/** The fields that a schema describes. */
export type FieldsOf<S extends Schema> = {
  [K in keyof S as S[K] extends `${string}?` ? never : K]: ValueOf<S[K]>;
} & {
  [K in keyof S as S[K] extends `${string}?` ? K : never]?: ValueOf<S[K]> | null | undefined;
};

export interface Instrument {
  readonly name: string;
  readonly type: 'event' | AggregateState['type'];
  /** False while it, or a name above it, is switched off. Test it before making costly fields. */
  readonly enabled: boolean;
}

export interface InstrumentOptions {
  /** False leaves its name switched off until something switches it on. */
  enabled?: boolean | undefined;
}

export interface EventOptions<F = Fields> extends InstrumentOptions {
  /** The event is recorded only when this returns true. A middle or end may lack some fields. */
  when?: ((fields: F) => boolean) | undefined;
  /** Records it only when it differs from the last one recorded: in any field, or in these. */
  onChange?: boolean | readonly (keyof F & string)[] | undefined;
}

type FieldsArgument<F> = Record<never, never> extends F ? [fields?: F] : [fields: F];

export interface EventInstrument<F = Fields> extends Instrument {
  record(...fields: FieldsArgument<F>): void;
  /** Marks the start of a range. */
  start(...fields: FieldsArgument<F>): void;
  middle(fields?: Partial<F>): void;
  end(fields?: Partial<F>): void;
}

export interface Counter extends Instrument {
  /** The default is 1. It must not be negative. */
  add(amount?: number): void;
}

export interface Gauge extends Instrument {
  set(value: number): void;
}

/** Either `bounds`, or log buckets from `min` (1) to `max` (2³⁰), each `factor` (2) times wider. */
export interface HistogramOptions extends InstrumentOptions {
  bounds?: readonly number[] | undefined;
  min?: number | undefined;
  max?: number | undefined;
  factor?: number | undefined;
}

export interface Histogram extends Instrument {
  record(value: number): void;
}

export interface TallyOptions extends InstrumentOptions {
  /** How many of the commonest keys to report, up to 100. The default is 10. */
  size?: number | undefined;
}

export interface Tally extends Instrument {
  add(key: string | number, amount?: number): void;
}

export interface Timer extends Instrument {
  /** Times `fn` until it returns or throws, or its promise settles. */
  time<T>(fn: () => T): T;
  /** Returns the function that stops the clock. */
  start(): () => void;
  record(durationUs: number): void;
}

/**
 * Declaring a name again gives the same instrument. A declaration throws a `TypeError` if it is
 * malformed, or gives a name another type, schema or buckets. An update never throws.
 */
export interface Instruments {
  event<const S extends Schema>(
    name: string,
    options: EventOptions<FieldsOf<S>> & { schema: S },
  ): EventInstrument<FieldsOf<S>>;
  event<F extends object = Fields>(name: string, options?: EventOptions<F>): EventInstrument<F>;
  counter(name: string, options?: InstrumentOptions): Counter;
  gauge(name: string, options?: InstrumentOptions): Gauge;
  histogram(name: string, options?: HistogramOptions): Histogram;
  tally(name: string, options?: TallyOptions): Tally;
  timer(name: string, options?: InstrumentOptions): Timer;

  /** All that are declared, as plain objects. */
  instruments(): Instrument[];
  /** `db` covers `db` and `db.*`, and `*` covers all. The switches below it keep their settings. */
  switchInstruments(subtree: string, on: boolean): void;
  /**
   * Switches the capture of payloads for the calls whose names match. With `remote`, it captures
   * only what the service allows, and returns false if that is nothing.
   */
  switchPayloads(pattern: string, on: boolean, options?: { remote?: boolean }): boolean;
  /** Writes out the flight recorder, and blocks until it is written. Without one, it is `flush`. */
  dump(): void;
}

export interface AddEventOptions {
  mark?: Mark | undefined;
  /** In µs since 1970. It changes the event's time, and not its place in the causal order. */
  timeUs?: number | undefined;
}

export type PayloadPart = 'request' | 'reply' | 'error';

/** What an adapter or a bridge can add to either half of a call, even after its end. */
export interface Annotated {
  /** It needs no declaration. Objects and arrays among the fields become JSON text. */
  addEvent(name: string, fields?: object, options?: AddEventOptions): void;
  /** False when `capture` would do nothing, so that no payload need be gathered. */
  readonly capturing: boolean;
  /** Records a message or a body, if this call's payloads are captured. */
  capture(part: PayloadPart, payload: unknown): void;
}
