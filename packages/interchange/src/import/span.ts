import { isObject } from './fields.js';

export type Value = string | number | boolean;
export type Attributes = Map<string, Value>;

export type SpanKind = 'internal' | 'server' | 'client' | 'producer' | 'consumer';

/** In the order of OTLP's numbers, from 1. */
export const SPAN_KINDS: readonly SpanKind[] = [
  'internal',
  'server',
  'client',
  'producer',
  'consumer',
];

/** Another span that this one names. */
export interface Reference {
  chain: string;
  id: string;
  /** The other span is a cause, but did not wait for this one. */
  followsFrom: boolean;
}

export interface Endpoint {
  service: string | undefined;
  ip: string | undefined;
  /** With the port, if that is known. */
  address: string | undefined;
}

/** What OTLP, Jaeger and Zipkin have in common. Ids are lower-case hex of full length. */
export interface Span {
  actor: number;
  chain: string;
  id: string;
  parent: string | undefined;
  references: Reference[];
  kind: SpanKind | undefined;
  name: string | undefined;
  startNs: bigint | undefined;
  endNs: bigint | undefined;
  /** Undefined where the span does not say. */
  failed: boolean | undefined;
  /** Only Zipkin has these three. It may give a duration without a start. */
  durationNs?: bigint | undefined;
  local?: Endpoint;
  remote?: Endpoint;
  attributes: Attributes;
  /** Their names. */
  events: string[];
}

/** Takes `client`, `CLIENT` and `SPAN_KIND_CLIENT`. */
export function kindNamed(name: string): SpanKind | undefined {
  const word = name.trim().toLowerCase().replace('span_kind_', '');
  return SPAN_KINDS.find((kind) => kind === word);
}

/** Our attributes are flat, so a list or a map becomes its JSON. */
export function flatValue(value: unknown): Value {
  if (Array.isArray(value) || isObject(value)) return JSON.stringify(value);
  return (value as Value | null | undefined) ?? '';
}

/** Jaeger and Zipkin carry OpenTelemetry's status in a tag, beside an `error` tag of their own. */
export function takeFailure(tags: Attributes): boolean | undefined {
  const [error, status] = [tags.get('error'), tags.get('otel.status_code')];
  tags.delete('otel.status_code');
  const flag = String(error).toLowerCase();
  // Any other value is the error's message.
  if (flag === 'true' || flag === 'false') tags.delete('error');
  if ((error !== undefined && flag !== 'false') || status === 'ERROR') return true;
  return status === 'OK' ? false : undefined;
}

/** Of an event's own fields, only those that say why the span failed are kept. */
export function keepException(event: Attributes, attributes: Attributes): void {
  for (const key of ['exception.type', 'exception.message']) {
    const value = event.get(key);
    if (value !== undefined) attributes.set(key, value);
  }
}
