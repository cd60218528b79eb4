import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Instrumentation, Skeleton } from '@callweave/core';
import { EXCHANGE, ServerExchange, type TracedRequest } from './server-exchange.js';

/** Traces each request that reaches `listener`, on a `node:http`, `node:https` or `node:http2` server. */
export function createRequestListener<
  Request extends object = IncomingMessage,
  Response extends object = ServerResponse,
  Result = void,
>(
  tracer: Instrumentation,
  listener: (request: Request, response: Response) => Result,
): (request: Request, response: Response) => Result {
  return function (this: unknown, request, response) {
    const skeleton = traceRequest(tracer, request, response);
    if (skeleton === undefined) return listener.call(this, request, response);
    return skeleton.apply(listener, this, [request, response]);
  };
}

/** Names a request's call by a template such as `/users/:id`, for a router that we do not know. */
export function setRoute(request: object, template: string | null): void {
  const exchange = (request as TracedRequest)[EXCHANGE];
  if (exchange) exchange.naming.template = template;
}

/** Fires probe 2, unless it has been fired for this request, and sees to probe 3. */
export function traceRequest(
  tracer: Instrumentation,
  request: object,
  response: object,
): Skeleton | undefined {
  const traced = request as TracedRequest;
  return (
    traced[EXCHANGE]?.skeleton ??
    tracer.guard(() => {
      const { method = 'GET', headers, url } = traced;
      const skeleton = tracer.startSkeleton('http', method, headers, undefined, url);
      if (skeleton) {
        traced[EXCHANGE] = new ServerExchange(tracer, skeleton, traced, response as ServerResponse);
      }
      return skeleton;
    })
  );
}
