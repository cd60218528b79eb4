// The SDK at its leanest: three instrumentations, no resource detectors, no metrics, no logs.
const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-proto');
const { registerInstrumentations } = require('@opentelemetry/instrumentation');
const { GrpcInstrumentation } = require('@opentelemetry/instrumentation-grpc');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { UndiciInstrumentation } = require('@opentelemetry/instrumentation-undici');
const { BatchSpanProcessor, NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');

const exporter = new OTLPTraceExporter({ url: process.env.BENCH_OTLP_URL });
// The default queue would drop spans at this rate, and so hide their cost.
const processor = new BatchSpanProcessor(exporter, { maxQueueSize: 65_536 });
const provider = new NodeTracerProvider({ spanProcessors: [processor] });
provider.register();
registerInstrumentations({
  instrumentations: [
    new HttpInstrumentation(),
    new UndiciInstrumentation(),
    new GrpcInstrumentation(),
  ],
});

globalThis.flushTracer = async () => {
  await provider.forceFlush();
  await exporter.forceFlush();
};
