import type { Instrumentation } from '@callweave/core';
import { setRoute, traceRequest } from './server.js';

type OnRequest = (
  request: { raw: object; routeOptions?: { url?: string | undefined } },
  reply: { raw: object },
  done: () => void,
) => void;

interface FastifyHooks {
  addHook(name: 'onRequest', hook: OnRequest): unknown;
  addHook(
    name: 'onRoute',
    hook: (route: { method: string | string[]; url: string }) => void,
  ): unknown;
}

export type FastifyPlugin = (fastify: object, options: object, done: () => void) => void;

/** Register it first: the hooks before it are not part of the call. */
export function createFastifyPlugin(tracer: Instrumentation): FastifyPlugin {
  const callweave: FastifyPlugin = (fastify, _options, done) => {
    (fastify as FastifyHooks).addHook('onRequest', (request, reply, next) => {
      const skeleton = traceRequest(tracer, request.raw, reply.raw);
      if (skeleton === undefined) return next();
      tracer.guard(() => setRoute(request.raw, request.routeOptions?.url ?? null));
      skeleton.run(next);
    });
    const gets = new Set<string>();
    (fastify as FastifyHooks).addHook('onRoute', ({ method, url }) => {
      for (const verb of [method].flat()) {
        // Fastify adds a HEAD route of its own after each GET, and may add a slash to it.
        if (verb === 'GET') gets.add(url).add(`${url}/`);
        if (verb !== 'HEAD' || !gets.has(url)) tracer.declare('http', `${verb} ${url}`);
      }
    });
    done();
  };
  // Fastify would otherwise confine the hook to this plugin's own routes.
  return Object.assign(callweave, { [Symbol.for('skip-override')]: true });
}
