import type { Tracer } from '@callweave/core';
import { registry, type Api } from './api.js';
import { CallContextManager } from './context-manager.js';
import { CallPropagator } from './propagator.js';
import { SdkCompanion } from './sdk-companion.js';
import { SpanStarter } from './span-starter.js';
import { Spans } from './spans.js';

/** The module `@opentelemetry/api`, named loosely so that these types do not need that package. */
export interface OpenTelemetryApi {
  trace: object;
  context: object;
  propagation: object;
}

export interface ProviderOptions {
  /**
   * The names of tracers whose spans make no calls, such as `@opentelemetry/instrumentation-http`
   * when Callweave's own interceptors trace HTTP.
   */
  ignore?: readonly string[] | undefined;
}

/**
 * Registers `tracer` as the API's tracer provider, context manager and propagator, so that spans
 * become calls. If an SDK is registered already, it warns, joins that SDK, and returns false.
 */
export function provideOpenTelemetry(
  tracer: Tracer,
  openTelemetry: OpenTelemetryApi,
  { ignore = [] }: ProviderOptions = {},
): boolean {
  const api = checked(openTelemetry, 'provideOpenTelemetry');
  if (!tracer.enabled) return false;
  const bridge = tracer.bridge();
  if (bridge.companion !== undefined && 'providesApi' in bridge.companion) return true;
  const taken = registry();
  if (taken.trace ?? taken.context) {
    warn('OpenTelemetry already has a provider, so Callweave runs beside it and records no spans.');
    joinOpenTelemetry(tracer, api);
    return false;
  }

  const spans = new Spans(api, tracer);
  const contexts = new CallContextManager(api, tracer, spans);
  const starter = new SpanStarter(api, tracer, spans, contexts);
  bridge.companion = starter;
  const registered = api.trace.setGlobalTracerProvider({
    getTracer: (name) => starter.tracerFor(ignore.includes(name)),
  });
  if (!registered) {
    bridge.companion = undefined;
    warn('@opentelemetry/api refused Callweave as its provider: two versions of it are loaded.');
    return false;
  }
  api.context.setGlobalContextManager(contexts);
  api.propagation.setGlobalPropagator(new CallPropagator(api, tracer, spans));
  afterRegistration(api, (accepted) => {
    if (accepted) return;
    warn('An OpenTelemetry SDK was started, but gets no spans: Callweave is the provider.');
  });
  return true;
}

/**
 * Shares trace ids and headers with an OpenTelemetry SDK, whether that is registered before or
 * after this call. Until one is, it costs nothing.
 */
export function joinOpenTelemetry(tracer: Tracer, openTelemetry: OpenTelemetryApi): void {
  const api = checked(openTelemetry, 'joinOpenTelemetry');
  const join = (): void => {
    tracer.guard(() => {
      const bridge = tracer.bridge();
      if (registry().trace === undefined || bridge.companion !== undefined) return;
      const companion = new SdkCompanion(api, tracer);
      if (!companion.attach()) {
        warn("This OpenTelemetry SDK takes no trace ids, so a chain's root may have two.");
      }
      bridge.companion = companion;
    });
  };
  join();
  afterRegistration(api, join);
}

/** The API announces a new provider to nobody. */
function afterRegistration({ trace }: Api, listener: (accepted: boolean) => void): void {
  const register = trace.setGlobalTracerProvider;
  trace.setGlobalTracerProvider = (provider) => {
    const accepted = register.call(trace, provider);
    listener(accepted);
    return accepted;
  };
}

function checked(api: OpenTelemetryApi, caller: string): Api {
  const given = api as Partial<Api> | undefined;
  if (typeof given?.createContextKey === 'function') return api as Api;
  throw new TypeError(
    `${caller} takes the whole module: import * as api from '@opentelemetry/api'.`,
  );
}

function warn(message: string): void {
  process.emitWarning(message, 'CallweaveWarning');
}
