import { subscribe } from 'node:diagnostics_channel';
import http from 'node:http';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import type { Instrumentation } from '@callweave/core';
import {
  createFastifyPlugin,
  createFetch,
  createHttpClient,
  createRequestListener,
  traceUndici,
} from '@callweave/http';
import { declareRoutesOf } from './express-routes.js';
import { patch, type Method } from './patch.js';

/** A request with an `Expect` header goes to one of the last two, if the app listens for it. */
const REQUEST_EVENTS = ['request', 'checkContinue', 'checkExpectation'];

export function traceHttp(tracer: Instrumentation): void {
  for (const module of [http, https]) {
    const { request, get } = createHttpClient(tracer, module);
    patch<unknown>(module, 'request', () => request);
    patch<unknown>(module, 'get', () => get);
    traceServers(tracer, module.Server.prototype, 1);
  }
  // `node:http2` does not export its server classes, which inherit from this one.
  traceServers(tracer, net.Server.prototype, 2);
  syncBuiltinESMExports();

  traceUndici(tracer);
  if (typeof fetch === 'function') {
    patch<typeof fetch>(globalThis, 'fetch', (untraced) => createFetch(tracer, untraced));
  }

  const plugin = createFastifyPlugin(tracer);
  subscribe('fastify.initialization', (message) => {
    tracer.guard(() => plugin((message as { fastify: object }).fastify, {}, () => {}));
  });
}

function traceServers(tracer: Instrumentation, prototype: object, httpVersion: number): void {
  const own = Object.getOwnPropertyDescriptor(prototype, 'emit')?.value as Method | undefined;
  // `node:domain` and other tracers may replace an inherited `emit` later.
  const emit: Method = function (...args) {
    return (own ?? (Object.getPrototypeOf(prototype) as { emit: Method }).emit).apply(this, args);
  };
  const listeners = new Map<unknown, (request: object, response: object) => unknown>();
  for (const event of REQUEST_EVENTS) {
    const listener = function (this: unknown, request: object, response: object): unknown {
      return emit.call(this, event, request, response);
    };
    listeners.set(event, createRequestListener(tracer, listener));
  }

  const value: Method = function (...args) {
    if (args[0] === 'listening') declareRoutesOf(tracer, this as net.Server);
    const listener = args.length === 3 ? listeners.get(args[0]) : undefined;
    const request = args[1] as http.IncomingMessage | undefined;
    const ours = listener && Math.max(request?.httpVersionMajor ?? NaN, 1) === httpVersion;
    return ours ? listener.call(this, request!, args[2] as object) : emit.apply(this, args);
  };
  Object.defineProperty(prototype, 'emit', { value, writable: true, configurable: true });
}
