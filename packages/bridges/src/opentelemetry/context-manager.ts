import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import type { Scope, Skeleton, Tracer } from '@callweave/core';
import type { Context, ContextManager } from '@opentelemetry/api';
import type { Api } from './api.js';
import { baggageHeader, withBaggage } from './baggage.js';
import { CallSpan } from './call-span.js';
import type { Spans } from './spans.js';

type Callback = (this: unknown, ...args: unknown[]) => unknown;

/** A context, and how the tracer stood when it was entered. */
interface Entry {
  context: Context;
  call: Skeleton | undefined;
  baggage: string;
}

/**
 * Keeps the API's context and the tracer's in step, in both directions. Entering a span's context
 * enters its call, so that the call pays for the CPU. Once the tracer has moved to another call by
 * itself, that call is the active span.
 */
export class CallContextManager implements ContextManager {
  readonly #api: Api;
  readonly #tracer: Tracer;
  readonly #spans: Spans;
  readonly #outside: Scope;
  readonly #storage = new AsyncLocalStorage<Entry>();
  readonly #emitters = new WeakSet<EventEmitter>();

  constructor(api: Api, tracer: Tracer, spans: Spans) {
    this.#api = api;
    this.#tracer = tracer;
    this.#spans = spans;
    this.#outside = tracer.detach(() => tracer.scope());
  }

  active(): Context {
    const api = this.#api;
    const call = this.#tracer.bridge().currentCall();
    const entry = this.#entryFor(call);
    let context = entry?.context ?? api.ROOT_CONTEXT;
    if (call !== undefined && call !== entry?.call) {
      context = api.trace.setSpan(context, this.#spans.of(call));
    }
    const baggage = this.#tracer.baggage();
    if (baggage === (entry?.baggage ?? '')) return context;
    return withBaggage(api, api.propagation.deleteBaggage(context), baggage);
  }

  /** The context that the app entered, if the tracer has not moved on since. */
  entered(): Context | undefined {
    const entry = this.#storage.getStore();
    return entry?.call === this.#tracer.bridge().currentCall() ? entry?.context : undefined;
  }

  /** Undefined when the app has entered no context, so that the call's own baggage stands. */
  baggageHeader(): string | undefined {
    const entry = this.#entryFor(this.#tracer.bridge().currentCall());
    return entry && baggageHeader(this.#api, this.active());
  }

  with<A extends unknown[], F extends (...args: A) => ReturnType<F>>(
    given: Context,
    fn: F,
    self?: ThisParameterType<F>,
    ...args: A
  ): ReturnType<F> {
    const context = this.#spans.withoutIgnored(given);
    const run = (): ReturnType<F> => {
      const call = this.#tracer.bridge().currentCall();
      const entry = { context, call, baggage: this.#tracer.baggage() };
      return this.#storage.run(entry, () => fn.apply(self, args));
    };
    const scope = this.#scopeOf(context);
    // Staying put keeps a batch's or a transport's own frame.
    return scope === undefined || scope === this.#tracer.scope() ? run() : scope.run(run);
  }

  bind<T>(context: Context, target: T): T {
    if (target instanceof EventEmitter) {
      if (!this.#emitters.has(target)) this.#bindEmitter(context, target);
      return target;
    }
    return typeof target === 'function' ? (this.#bound(context, target as Callback) as T) : target;
  }

  enable(): this {
    return this;
  }

  disable(): this {
    this.#storage.disable();
    return this;
  }

  /** An entry from another request is left over on a socket or a loop that serves both. */
  #entryFor(call: Skeleton | undefined): Entry | undefined {
    const entry = this.#storage.getStore();
    if (entry === undefined || entry.call === call) return entry;
    if (call === undefined) return undefined;
    const bridge = this.#tracer.bridge();
    const visit = bridge.visitOf(call);
    const inherits = entry.call ? bridge.visitOf(entry.call) === visit : !visit.arrived;
    return inherits ? entry : undefined;
  }

  /** A remote span has no call here, so the CPU stays with whoever has it. */
  #scopeOf(context: Context): Scope | undefined {
    const span = this.#api.trace.getSpan(context);
    if (span === undefined) return this.#outside;
    if (!(span instanceof CallSpan)) return undefined;
    return 'caller' in span.half ? span.half.caller : span.half;
  }

  #bound(context: Context, fn: Callback): Callback {
    const enter = (self: unknown, args: unknown[]): unknown =>
      this.with(context, fn, self, ...args);
    const bound: Callback = function (...args) {
      return enter(this, args);
    };
    return Object.defineProperty(bound, 'length', { value: fn.length });
  }

  /** Wrapping `emit` leaves the listeners as they are, so that they can still be removed. */
  #bindEmitter(context: Context, emitter: EventEmitter): void {
    // An ignored instrumentation binds a request before our adapter starts its call.
    if (this.#api.trace.getSpan(context) === undefined) return;
    this.#emitters.add(emitter);
    const own = Object.hasOwn(emitter, 'emit') ? (emitter.emit as Callback) : undefined;
    const emit: Callback = function (...args) {
      return (own ?? (Object.getPrototypeOf(emitter) as { emit: Callback }).emit).apply(this, args);
    };
    const value = this.#bound(context, emit);
    Object.defineProperty(emitter, 'emit', { value, writable: true, configurable: true });
  }
}
