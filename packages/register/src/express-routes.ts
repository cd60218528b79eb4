import type net from 'node:net';
import type { Instrumentation } from '@callweave/core';
import { declareRoutes, noteMountPath } from '@callweave/http/internal';
import { patch, whenLoaded } from './patch.js';

/** Declares the routes of each Express app that listens, even one that is never called. */
export function watchExpressRoutes(tracer: Instrumentation): void {
  // The routers of Express 4 and 5.
  whenLoaded(tracer, 'express/lib/router/index.js', (router) => watchMounts(tracer, router));
  whenLoaded(tracer, 'node_modules/router/index.js', ({ prototype }) => {
    watchMounts(tracer, prototype as object);
  });
}

/** By the time that a server listens, the routes added on the lines after `listen` are there too. */
export function declareRoutesOf(tracer: Instrumentation, server: net.Server): void {
  tracer.guard(() => {
    for (const listener of server.listeners('request')) declareRoutes(tracer, listener);
  });
}

function watchMounts(tracer: Instrumentation, router: object): void {
  if (!('use' in router && 'route' in router)) return;
  patch(router, 'use', (use) => {
    return function (this: unknown, ...args) {
      const { stack } = this as { stack?: object[] };
      const before = stack?.length;
      const result = use.apply(this, args);
      tracer.guard(() => stack?.slice(before).forEach((layer) => noteMountPath(layer, args[0])));
      return result;
    };
  });
}
