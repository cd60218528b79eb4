// OpenTelemetry's instrumentations with no SDK, for `--require`.
const { registerInstrumentations } = require('@opentelemetry/instrumentation');
const { GrpcInstrumentation } = require('@opentelemetry/instrumentation-grpc');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { IORedisInstrumentation } = require('@opentelemetry/instrumentation-ioredis');
const { PinoInstrumentation } = require('@opentelemetry/instrumentation-pino');
const { UndiciInstrumentation } = require('@opentelemetry/instrumentation-undici');

registerInstrumentations({
  instrumentations: [
    new GrpcInstrumentation(),
    new HttpInstrumentation(),
    new IORedisInstrumentation(),
    new PinoInstrumentation(),
    new UndiciInstrumentation(),
  ],
});
