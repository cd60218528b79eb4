// An ordinary set-up of the OpenTelemetry SDK, for `--require`.
const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-proto');
const { registerInstrumentations } = require('@opentelemetry/instrumentation');
const { GrpcInstrumentation } = require('@opentelemetry/instrumentation-grpc');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { UndiciInstrumentation } = require('@opentelemetry/instrumentation-undici');
const { resourceFromAttributes } = require('@opentelemetry/resources');
const sdk = require('@opentelemetry/sdk-trace-node');

const { EXPORT_URL, OTEL_SERVICE_NAME } = process.env;
if (!EXPORT_URL) throw new Error('EXPORT_URL is not set');

const sampler = {
  shouldSample: (_context, _trace, name) => ({
    decision: sdk.SamplingDecision[name === 'unsampled' ? 'NOT_RECORD' : 'RECORD_AND_SAMPLED'],
  }),
};
const provider = new sdk.NodeTracerProvider({
  resource: resourceFromAttributes({ 'service.name': OTEL_SERVICE_NAME }),
  sampler: new sdk.ParentBasedSampler({ root: sampler }),
  spanProcessors: [new sdk.BatchSpanProcessor(new OTLPTraceExporter({ url: EXPORT_URL }))],
});
provider.register();
registerInstrumentations({
  instrumentations: [
    new HttpInstrumentation(),
    new UndiciInstrumentation(),
    new GrpcInstrumentation(),
  ],
});
globalThis.exportSpans = () => provider.shutdown();
