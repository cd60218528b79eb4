import { createRegisteredTracer } from '@callweave/core';
import { createKafkaSink, joinSpawner } from '@callweave/messaging';
import * as brokers from './brokers.js';
import * as channels from './channels.js';
import { traceChildProcesses } from './child-processes.js';
import { watchExpressRoutes } from './express-routes.js';
import { traceGrpc } from './grpc.js';
import { traceHttp } from './http.js';
import { bridgeOpenTelemetry } from './opentelemetry.js';
import { flushBeforeOwnSignals } from './own-signals.js';

const tracer = createRegisteredTracer(createKafkaSink);

if (tracer?.enabled) {
  // Each part is guarded alone, so that one which fails does not take the others with it.
  for (const install of [
    traceHttp,
    watchExpressRoutes,
    traceGrpc,
    traceChildProcesses,
    flushBeforeOwnSignals,
    bridgeOpenTelemetry,
    ...brokers.installers,
    ...channels.installers,
  ]) {
    tracer.guard(() => install(tracer));
  }
  // Not guarded, since a guard ends by charging whoever paid before it.
  joinSpawner(tracer);
}
