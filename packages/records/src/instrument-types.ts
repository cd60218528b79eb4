import type { Id } from './ids.js';
import type { AttributeValue, ChainId, Receipt } from './types.js';

/** An event's place in a range. */
export type Mark = 'start' | 'middle' | 'end';

export type FieldType = 'string' | 'number' | 'boolean';
/** The type of each field of an event. A field whose type ends in `?` may be left out. */
export type Schema = Readonly<Record<string, FieldType | `${FieldType}?`>>;

/** What an event says. Like a probe, it has a tick of its own. */
export interface EventContent {
  name: string;
  mark: Mark | null;
  fields: [key: string, value: AttributeValue][];
  /** It does not follow its schema. */
  invalid: boolean;
  /** On the actor's monotonic clock, for an event that names its own time. */
  statedUs: number | undefined;
}

/** The half that an event belongs to, which may be another actor's of the same thread. */
export interface EventPlace {
  chain: ChainId;
  half: Id;
  receipt: Receipt | undefined;
}

/** `min` and `max` are 0 while `count` is. */
interface Extent {
  count: number;
  min: number;
  max: number;
}

export interface CounterState {
  type: 'counter';
  total: number;
}

export interface GaugeState extends Extent {
  type: 'gauge';
  last: number;
}

/** In µs. */
export interface TimerState extends Extent {
  type: 'timer';
  sum: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

export interface HistogramState extends Extent {
  type: 'histogram';
  sum: number;
  /** Ascending. A bucket holds its lower bound, and not its upper one. */
  bounds: number[];
  /** The underflow, then the buckets between the bounds, then the overflow. */
  counts: number[];
}

export interface TallyEntry {
  key: string;
  count: number;
  /** The true count is from `count` to `count + error`. */
  error: number;
}

export interface TallyState {
  type: 'tally';
  /** How many keys to report. More are kept, which makes a merge more exact. */
  size: number;
  total: number;
  /** No key that is left out has a higher count. */
  floor: number;
  entries: TallyEntry[];
}

export type AggregateState = CounterState | GaugeState | TimerState | HistogramState | TallyState;

/** An aggregate since its actor began, so each one replaces the one before. */
export type Snapshot = AggregateState & {
  /** Updates that were passed over, such as NaN. */
  rejected: number;
};
