import { createRegisteredTracer } from '@callweave/core';
import { traceChildProcesses } from './child-processes.js';
import { traceGrpc } from './grpc.js';
import { traceHttp } from './http.js';
import { flushBeforeOwnSignals } from './own-signals.js';

const tracer = createRegisteredTracer();

if (tracer?.enabled) {
  // Each part is guarded alone, so that one which fails does not take the others with it.
  for (const install of [traceHttp, traceGrpc, traceChildProcesses, flushBeforeOwnSignals]) {
    tracer.guard(() => install(tracer));
  }
}
