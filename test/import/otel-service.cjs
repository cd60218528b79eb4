// A service that only OpenTelemetry traces. It passes one request on, exports its spans, and ends.
const { createRequire } = require('node:module');
const { join } = require('node:path');

const tool = createRequire(join(__dirname, '../../tools/package.json'));
const { OTLPTraceExporter } = tool('@opentelemetry/exporter-trace-otlp-proto');
const { registerInstrumentations } = tool('@opentelemetry/instrumentation');
const { HttpInstrumentation } = tool('@opentelemetry/instrumentation-http');
const { resourceFromAttributes } = tool('@opentelemetry/resources');
const { BatchSpanProcessor, NodeTracerProvider } = tool('@opentelemetry/sdk-trace-node');

const [backUrl, exportUrl] = process.argv.slice(2);
const exporter = new OTLPTraceExporter({ url: exportUrl, compression: 'gzip' });
const provider = new NodeTracerProvider({
  resource: resourceFromAttributes({ 'service.name': 'middle' }),
  spanProcessors: [new BatchSpanProcessor(exporter)],
});
provider.register();
registerInstrumentations({ instrumentations: [new HttpInstrumentation()] });

const http = require('node:http');

const server = http.createServer((_request, response) => {
  response.setHeader('connection', 'close');
  http.get(`${backUrl}/stock`, { agent: false }, (reply) => reply.pipe(response));
  server.close(() => setImmediate(() => provider.shutdown()));
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
