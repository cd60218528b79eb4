import { randomBytes } from 'node:crypto';
import type { Half, Tracer } from '@callweave/core/internal';
import type {
  AttributeValue,
  Attributes,
  Exception,
  Link,
  Span,
  SpanContext,
  SpanStatus,
  TimeInput,
} from '@opentelemetry/api';
import type { Api } from './api.js';
import { codeOf } from './conventions.js';
import { epochUs, isTime } from './time.js';

/** As many as fit in one attribute. */
const MAX_LISTED_LINKS = 19;

/** A half, seen as a span. One that an adapter or `trace` started is theirs to end. */
export class CallSpan implements Span {
  readonly half: Half;
  readonly #api: Api;
  readonly #tracer: Tracer;
  readonly #owned: boolean;
  #context: SpanContext | undefined;
  #links: string[] | undefined;
  #status: SpanStatus['code'] | undefined;
  #errorType: string | undefined;
  #code: number | undefined;
  /** The start that the span's maker gave, or else the real one. */
  #startUs = 0;
  #backdated = false;

  constructor(api: Api, tracer: Tracer, half: Half, made?: { startTime?: TimeInput }) {
    this.half = half;
    this.#api = api;
    this.#tracer = tracer;
    this.#owned = made !== undefined;
    if (made === undefined) return;
    this.#backdated = isTime(made.startTime);
    this.#startUs = epochUs(made.startTime);
  }

  spanContext(): SpanContext {
    if (this.#context !== undefined) return this.#context;
    const bridge = this.#tracer.bridge();
    const { chain, id, flags } = bridge.identify(this.half);
    const { tracestate } = bridge.headersOf(this.half);
    return (this.#context = {
      traceId: chain,
      // A call that is not sampled has no id, and a span context is not valid without one.
      spanId: id ?? randomBytes(8).toString('hex'),
      traceFlags: flags & this.#api.TraceFlags.SAMPLED,
      ...(tracestate && { traceState: this.#api.createTraceState(tracestate) }),
    });
  }

  isRecording(): boolean {
    return !this.half.ended && this.#tracer.bridge().identify(this.half).id !== null;
  }

  setAttribute(key: string, value: AttributeValue | undefined): this {
    if (value === undefined || value === null || this.#closed) return this;
    this.#tracer.guard(() => {
      this.#code = codeOf(key, value) ?? this.#code;
      if (key === 'error.type') this.#errorType = undefined;
      this.half.setAttribute(key, typeof value === 'object' ? JSON.stringify(value) : value);
    });
    return this;
  }

  setAttributes(attributes: Attributes | undefined): this {
    for (const key in attributes) this.setAttribute(key, attributes[key]);
    return this;
  }

  addEvent(name: string, attributesOrTime?: Attributes | TimeInput, time?: TimeInput): this {
    if (this.#closed) return this;
    const [fields, at] = isTime(attributesOrTime)
      ? [undefined, time ?? attributesOrTime]
      : [attributesOrTime, time];
    this.half.addEvent(name, fields, isTime(at) ? { timeUs: epochUs(at) } : undefined);
    return this;
  }

  addLink(link: Link): this {
    return this.addLinks([link]);
  }

  /** Each is an event, which holds its attributes. `span.links` lists them as an import does. */
  addLinks(links: Link[] | undefined): this {
    if (!links?.length || this.#closed) return this;
    this.#tracer.guard(() => {
      const listed = (this.#links ??= []);
      const before = listed.length;
      for (const { context, attributes } of links) {
        const { traceId, spanId } = context;
        this.half.addEvent('span.link', { ...attributes, chain: traceId, id: spanId });
        if (listed.length < MAX_LISTED_LINKS) listed.push(`${traceId}-${spanId}`);
      }
      if (listed.length > before) this.half.setAttribute('span.links', JSON.stringify(listed));
    });
    return this;
  }

  setStatus(status: SpanStatus): this {
    const { OK, ERROR, UNSET } = this.#api.SpanStatusCode;
    const code = status?.code ?? UNSET;
    if (code === UNSET || this.#status === OK) return this;
    this.#status = code;
    if (code === ERROR && !this.#owned) this.setAttribute('otel.status_code', 'ERROR');
    return code === ERROR ? this.setAttribute('otel.status_description', status.message) : this;
  }

  /** A stub's name is in its first record only. */
  updateName(name: string): this {
    if ('nameLater' in this.half) this.half.nameLater(() => name);
    else this.setAttribute('span.name', name);
    return this;
  }

  recordException(exception: Exception, time?: TimeInput): void {
    this.#tracer.guard(() => {
      const { code, name, message } =
        typeof exception === 'string' ? { message: exception } : (exception ?? {});
      const type = (code ?? name)?.toString();
      this.#errorType = type;
      const fields = {
        ...(type && { 'exception.type': type }),
        ...(message && { 'exception.message': message }),
      };
      this.addEvent('exception', fields, time);
    });
  }

  /** Probes fire when they happen, so times that the caller gives are kept as a duration. */
  end(endTime?: TimeInput): void {
    if (!this.#owned || this.half.ended) return;
    if (this.#backdated || isTime(endTime)) {
      const durationUs = Math.max(Math.round(epochUs(endTime) - this.#startUs), 0);
      this.setAttribute('span.duration_us', durationUs);
    }
    const failed = this.#status === this.#api.SpanStatusCode.ERROR;
    if (failed) this.setAttribute('error.type', this.#errorType);
    this.half.end({ status: failed ? 'error' : 'ok', code: this.#code });
  }

  /** An adapter's call ends at its reply, and logs and hooks still describe it afterwards. */
  get #closed(): boolean {
    return this.#owned && this.half.ended;
  }
}
