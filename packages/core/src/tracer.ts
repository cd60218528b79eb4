import { StartFlag } from '@callweave/records/internal';
import type {
  AnyFunction,
  AttributeValue,
  Batch,
  IncomingHeaders,
  Lease,
  LocalOptions,
  ObjectOptions,
  Position,
  Scope,
  Skeleton,
  SkeletonOptions,
  Stub,
  StubOptions,
  Tracer,
} from './api.js';
import { readBaggage } from './baggage.js';
import { BatchFrame } from './batch.js';
import { createBoundary } from './boundary.js';
import type { Bridge } from './bridge-api.js';
import { TracerBridge } from './bridge.js';
import { LeasedFrame, OUTSIDE, bind, currentCall, disguise } from './context.js';
import { clip, halfIdHex } from './half.js';
import { InstrumentMethods } from './instruments/instrument-methods.js';
import { methodsOf, runLocalCall, type Running } from './local-call.js';
import { adoptOptions, resolveSettings, type TracerOptions } from './options.js';
import { keepTicksQuick } from './quick-ticks.js';
import { Recorder } from './recorder.js';
import { RemoteControl } from './remote-control.js';
import { runtime } from './runtime.js';
import { chooseSink, type KafkaSinkFactory } from './shipping/choose-sink.js';
import { CollectorSink } from './shipping/collector-sink.js';
import { tameSink } from './sink.js';
import { SkeletonHalf } from './skeleton.js';
import { StubHalf } from './stub.js';
import { warn } from './warning.js';

const NO_ARGS: readonly unknown[] = [];
const NO_HEADERS: IncomingHeaders = {};

/**
 * Makes a tracer, which is an actor with a file of its own. Under `register` the thread already
 * has one: unless `options` names a sink, that one is returned, so that each call is recorded once.
 */
export function createTracer(options: TracerOptions = {}): Tracer {
  const { registered } = runtime;
  if (registered === undefined || options.sink !== undefined) return new ActorTracer(options);
  registered.adopt(options);
  return registered;
}

/** Makes the thread's one tracer for `register`. Undefined if there is one already. */
export function createRegisteredTracer(toKafka?: KafkaSinkFactory): Tracer | undefined {
  return runtime.registered ? undefined : (runtime.registered = new ActorTracer({}, toKafka));
}

export class ActorTracer extends InstrumentMethods implements Tracer {
  readonly #recorder: Recorder;
  readonly #wrapped = new WeakSet<object>();

  constructor(options: TracerOptions, toKafka?: KafkaSinkFactory) {
    const settings = resolveSettings(options);
    settings.service = clip(settings.service);
    settings.host = clip(settings.host);
    const sink = options.sink ?? chooseSink(settings, toKafka);
    const recorder = new Recorder(settings, options.sink ? tameSink(sink) : sink);
    super(recorder);
    this.#recorder = recorder;
    if (settings.enabled) keepTicksQuick();
    if (!(sink instanceof CollectorSink)) return;
    new RemoteControl(recorder, sink.channel);
    sink.introduce(recorder.clock.hex);
  }

  adopt(options: TracerOptions): void {
    const { settings } = this.#recorder;
    adoptOptions(settings, options);
    settings.service = clip(settings.service);
    settings.host = clip(settings.host);
    this.#recorder.boundary = createBoundary(settings);
  }

  get service(): string {
    return this.#recorder.settings.service;
  }

  get actor(): string {
    return this.#recorder.clock.hex;
  }

  get enabled(): boolean {
    return this.#recorder.settings.enabled && !this.#recorder.closed;
  }

  trace<T>(name: string, fn: () => T, options?: LocalOptions): T {
    const call = this.#startLocal(name, options, fn, NO_ARGS);
    return call ? runLocalCall(call, fn, undefined, []) : fn();
  }

  spawn<T>(name: string, fn: () => T, options?: LocalOptions): T {
    const call = this.#startLocal(name, options, fn, NO_ARGS, StartFlag.OneWay);
    return call ? runLocalCall(call, fn, undefined, []) : fn();
  }

  wrap<F extends AnyFunction>(name: string, fn: F, options?: LocalOptions): F {
    const start = (args: unknown[]): Running | undefined =>
      this.#startLocal(name, options, fn, args);
    return disguise(function (this: unknown, ...args: never[]) {
      const call = start(args);
      return call ? runLocalCall(call, fn, this, args) : fn.apply(this, args);
    }, fn);
  }

  wrapObject<T extends object>(object: T, options?: ObjectOptions): T {
    if (this.#wrapped.has(object)) return object;
    this.#wrapped.add(object);
    const owner = typeof object === 'function' ? object : object.constructor;
    const name = options?.name ?? (owner as { name: string } | undefined)?.name ?? 'Object';
    let done = true;
    for (const [key, method] of methodsOf(object)) {
      const value = Object.assign(this.wrap(`${name}.${key}`, method, options), method);
      const attributes = Object.hasOwn(object, key) ? {} : { writable: true, configurable: true };
      if (!Reflect.defineProperty(object, key, { value, ...attributes })) done = false;
    }
    if (!done) warn(`Some methods of ${name} are not traced, because they cannot be replaced.`);
    return object;
  }

  bind<F extends AnyFunction>(fn: F): F {
    return bind(fn);
  }

  detach<T>(...args: [fn: () => T] | [name: string, fn: () => T]): T {
    return OUTSIDE.run(args.length === 1 ? args[0] : () => this.trace(...args));
  }

  current(): Position | undefined {
    const call = currentCall();
    if (call === undefined) return undefined;
    const { clock } = call.recorder;
    return {
      chain: call.chain.hex,
      call: call.tick === 0 ? null : halfIdHex(call.recorder, call.tick),
      clock: clock.toObject(),
      partial: clock.partial,
    };
  }

  setAttribute(key: string, value: AttributeValue): void {
    currentCall()?.setAttribute(key, value);
  }

  setAttributes(attributes: Record<string, AttributeValue>): void {
    for (const key in attributes) this.setAttribute(key, attributes[key]!);
  }

  baggage(): string {
    return currentCall()?.chain.baggage ?? '';
  }

  setBaggage(header: string): void {
    const call = currentCall();
    if (call) call.chain = call.chain.withBaggage(readBaggage(header));
  }

  flush(): void {
    this.#recorder.flush();
  }

  close(): void {
    this.#recorder.close();
  }

  bridge(): Bridge {
    return (this.#recorder.bridge ??= new TracerBridge(this.#recorder));
  }

  startStub(transport: string, name: string, options?: StubOptions): Stub | undefined {
    return this.guard(() => {
      const companion = this.#recorder.bridge?.companion;
      if (companion?.mutes()) return undefined;
      const stub = new StubHalf(this.#recorder, currentCall(), transport, name, options);
      companion?.stubStarted?.(stub);
      return stub;
    });
  }

  startSkeleton(
    transport: string,
    name: string,
    headers: IncomingHeaders,
    options?: SkeletonOptions,
    url?: string,
  ): Skeleton | undefined {
    const flags = options?.oneWay ? StartFlag.OneWay : 0;
    return this.guard(() => {
      const recorder = this.#recorder;
      const distrusted = recorder.boundary?.distrusts(transport) === true;
      const trusted = distrusted ? NO_HEADERS : headers;
      const skeleton = SkeletonHalf.remote(recorder, transport, name, trusted, flags, url);
      skeleton.distrusted = distrusted;
      recorder.bridge?.companion?.skeletonStarted(skeleton, trusted);
      return skeleton;
    });
  }

  startBatch(members: readonly Skeleton[]): Batch | undefined {
    return this.guard(() => new BatchFrame(this.#recorder, [...members] as SkeletonHalf[]));
  }

  scope(): Scope {
    return currentCall() ?? OUTSIDE;
  }

  declare(transport: string, name: string): void {
    this.guard(() => {
      // `coverage` would report an ignored route as never called.
      if (this.#recorder.boundary?.ignores(transport, name)) return;
      this.#recorder.declare({ transport, name: clip(name) });
    });
  }

  lease(): Lease {
    const lease = new LeasedFrame(currentCall());
    lease.lessor = this;
    return lease;
  }

  guard<T>(fn: () => T): T | undefined {
    return this.enabled ? this.#recorder.guard(fn) : undefined;
  }

  #startLocal(
    name: string,
    options: LocalOptions | undefined,
    fn: AnyFunction,
    args: readonly unknown[],
    flags = 0,
  ): Running | undefined {
    const call = this.guard(() =>
      SkeletonHalf.local(this.#recorder, name, currentCall(), options?.instance, flags),
    );
    const { payloads } = this.#recorder;
    return payloads.active && call ? payloads.watch(call, fn, args) : call;
  }
}
