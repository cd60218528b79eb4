// What the builders make: plain data, so that a rules file may load another copy of this package.
import type { AttributeValue } from '@callweave/records';
import type { Call } from '../call.js';

/** Such as `250ms`, `1.5s` or `1h30m`. */
export type Duration = string;

export type Fields = Record<string, AttributeValue>;
export type Mark = 'start' | 'middle' | 'end';

/** An event, or what a pattern made of several. A pattern's match is named for its last event. */
export interface Match<F = Fields> {
  name: string;
  service: string;
  chain: string | null;
  /** The id of the call that it happened in. */
  call: string | null;
  /** In µs since 1970, less the inferred offset of its host's clock. */
  timeUs: number;
  mark: Mark | null;
  /** Of all its events. The later one's value wins. */
  fields: F;
}

type OneOf<Value> = Value | readonly Value[];

/** Values that the fields must have. In text, `*` stands for any text. A list means any of them. */
export type Like<F> = { [Name in keyof F]?: OneOf<F[Name]> };

export type CallLike = Like<Omit<Call, 'probes' | 'attributes'>> & {
  attributes?: Like<Fields>;
};

/** Text is a CEL expression. */
export type CallTest = string | CallLike | ((call: Call) => boolean);
export type EventTest<F> = Like<F> | ((match: Match<F>) => boolean);

export interface EventSource {
  name?: OneOf<string>;
  service?: OneOf<string>;
  mark?: OneOf<Mark | null>;
}

type KeyName<F> = (keyof F & string) | 'chain' | 'call' | 'service' | `attributes.${string}`;

/** Only events with equal keys go together. One that has no key takes no part. */
export type Key<F> = OneOf<KeyName<F>> | ((match: Match<F>) => AttributeValue | null | undefined);

export interface Keyed<F> {
  by?: Key<F>;
}

export interface Windowed<F> extends Keyed<F> {
  /** The longest time from one event to the other, inclusive. */
  within?: Duration;
}

export interface Spanning<Start, End> extends Windowed<Start & End> {
  /** The key of the intervals, from their starts, where it is not the `by` that pairs their ends. */
  groupBy?: Key<Start>;
}

export interface Pairing<A, B> extends Windowed<A & B> {
  /** Takes the two in the order in which the rule names them. */
  guard?: (a: Match<A>, b: Match<B>) => boolean;
}

/** Both are inclusive. */
export interface Bounds<Value = number> {
  min?: Value;
  max?: Value;
}

/** Limits by percentile, such as `{ p50: '20ms', 'p99.9': '1s', max: '2s' }`. */
export type Budget = Partial<Record<`p${number}` | 'max', Duration>>;

/** Whatever a user passed. It is checked when the rules are compiled. */
type Given = unknown;

export interface CallsSpec {
  op: 'calls';
  tests: Given[];
}

export type EventsSpec =
  | { op: 'events'; source: Given }
  | { op: 'probe'; of: CallsSpec; edge: 'start' | 'end' }
  | { op: 'where'; of: EventsSpec; test: Given; negated?: boolean }
  | { op: 'emit'; of: EventsSpec; name: Given; fields: Given }
  | { op: 'either'; all: Given[] }
  | PairSpec;

export interface PairSpec {
  op: 'both' | 'andThen' | 'notFollowedBy' | 'notPrecededBy';
  of: Given;
  other: Given;
  options: Given;
}

export type IntervalsSpec =
  | { op: 'until' | 'since'; of: EventsSpec; other: Given; options: Given }
  | { op: 'while'; of: EventsSpec; test: Given; options: Given }
  | { op: 'running'; of: CallsSpec; options: Given }
  | { op: 'shift'; of: IntervalsSpec; by: Given }
  | { op: 'union' | 'intersection' | 'difference'; of: IntervalsSpec; other: Given };

export type CallRuleSpec = { on: 'calls'; of: CallsSpec } & (
  | { op: 'never' }
  | { op: 'always'; test: Given }
  | { op: 'count'; bounds: Given }
  | { op: 'latency' | 'inclusiveCpu'; budget: Given }
  | { op: 'callsAtMost'; most: Given; other: Given; options: Given }
  | { op: 'consumed'; options: Given }
);

export type EventRuleSpec = { on: 'events'; of: EventsSpec } & (
  { op: 'never' } | { op: 'always'; test: Given } | { op: 'count'; bounds: Given }
);

export type IntervalRuleSpec = { on: 'intervals'; of: IntervalsSpec } & (
  | { op: 'never' | 'neverOverlap' }
  | { op: 'count'; bounds: Given }
  | { op: 'includes' | 'intersects' | 'neverIntersects' | 'eventually'; other: Given }
  | { op: 'before'; other: Given; bounds: Given }
  | { op: 'always'; other: Given; test: Given }
);

interface Specs {
  calls: CallsSpec;
  events: EventsSpec;
  intervals: IntervalsSpec;
  rule: CallRuleSpec | EventRuleSpec | IntervalRuleSpec;
}

export type Kind = keyof Specs;

/** A part of a rule. What `spec` holds may change in any release. */
export interface Built<K extends Kind> {
  readonly kind: K;
  readonly spec: Specs[K];
}

export type Rule = Built<'rule'>;

/** Rules by name. An entry may also be a derived event, which others then know by its name. */
export type Rules = Record<string, Rule | Built<'events'>>;

export function rule(spec: Specs['rule']): Rule {
  return { kind: 'rule', spec };
}

export function isBuilt<K extends Kind>(value: unknown, kind: K): value is Built<K> {
  return typeof value === 'object' && value !== null && 'spec' in value
    ? (value as Built<Kind>).kind === kind
    : false;
}
