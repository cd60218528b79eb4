import type { Instrumentation } from '@callweave/core';
import { traceRequest } from './server.js';

export type ExpressMiddleware = (request: object, response: object, next: () => void) => void;

/** For Express 4 and 5. Put it first: what runs before it is not part of the call. */
export function createExpressMiddleware(tracer: Instrumentation): ExpressMiddleware {
  return function callweave(request, response, next) {
    const skeleton = traceRequest(tracer, request, response);
    if (skeleton) skeleton.run(next);
    else next();
  };
}
