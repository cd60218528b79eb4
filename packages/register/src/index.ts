import { isMainThread } from 'node:worker_threads';
import { createRegisteredTracer } from '@callweave/core/internal';
import { watchAmqp, watchKafka, watchMqttAndRedis, watchNats } from './buses.js';
import { traceChildProcesses } from './child-processes.js';
import { watchExpressRoutes } from './express-routes.js';
import { traceGrpc } from './grpc.js';
import { traceHttp } from './http.js';
import { messaging } from './lazy.js';
import { bridgeOpenTelemetry } from './opentelemetry.js';
import { flushBeforeOwnSignals } from './own-signals.js';
import { watchPiscinaPools } from './piscina-pool.js';
import { watchPiscinaWorker } from './piscina-worker.js';
import { traceWorkers } from './workers.js';

const tracer = createRegisteredTracer((options) => messaging().createKafkaSink(options));

if (tracer?.enabled) {
  // Each part is guarded alone, so that one which fails does not take the others with it.
  for (const install of [
    traceHttp,
    watchExpressRoutes,
    traceGrpc,
    traceChildProcesses,
    flushBeforeOwnSignals,
    bridgeOpenTelemetry,
    watchKafka,
    watchAmqp,
    watchNats,
    watchMqttAndRedis,
    watchPiscinaPools,
    watchPiscinaWorker,
    traceWorkers,
  ]) {
    tracer.guard(() => install(tracer));
  }
  // Not guarded, since a guard ends by charging whoever paid before it.
  if (!isMainThread) messaging().joinSpawner(tracer);
}
