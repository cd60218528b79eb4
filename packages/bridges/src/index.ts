export { traceNamespace, type ClsNamespace, type NamespaceOptions } from './cls-hooked.js';
export {
  joinOpenTelemetry,
  provideOpenTelemetry,
  type OpenTelemetryApi,
  type ProviderOptions,
} from './opentelemetry/set-up.js';
