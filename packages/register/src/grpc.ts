import type { Instrumentation } from '@callweave/core';
import { createClientInterceptor, createServerInterceptor, declareService } from '@callweave/grpc';
import { patch, whenLoaded } from './patch.js';

interface InterceptorLists {
  clientInterceptors: unknown[];
  clientInterceptorProviders: unknown[];
  callInterceptors: unknown[];
  callInterceptorProviders: unknown[];
}

/** Every call of every client and server passes through one of the first two functions patched here. */
export function traceGrpc(tracer: Instrumentation): void {
  const client = createClientInterceptor(tracer);
  const oursAlone: InterceptorLists = {
    clientInterceptors: [client],
    clientInterceptorProviders: [],
    callInterceptors: [],
    callInterceptorProviders: [],
  };
  whenLoaded(tracer, '@grpc/grpc-js/build/src/client-interceptors.js', (exports) => {
    patch(exports, 'getInterceptingCall', (original) => (lists, ...rest) => {
      const given = lists as InterceptorLists;
      const extended = isEmpty(given) ? oursAlone : tracer.guard(() => appendTo(given, client));
      return original(extended ?? lists, ...rest);
    });
  });

  const server = createServerInterceptor(tracer);
  whenLoaded(tracer, '@grpc/grpc-js/build/src/server-interceptors.js', (exports) => {
    patch(exports, 'getServerInterceptingCall', (original) => (list, ...rest) => {
      return original([server, ...(list as unknown[])], ...rest);
    });
  });

  whenLoaded(tracer, '@grpc/grpc-js/build/src/server.js', ({ Server }) => {
    patch((Server as { prototype: object }).prototype, 'register', (register) => {
      return function (this: unknown, ...args) {
        declareService(tracer, { method: { path: args[0] as string } });
        return register.apply(this, args);
      };
    });
  });
}

function isEmpty(lists: Partial<InterceptorLists> | undefined): boolean {
  return (
    lists?.clientInterceptors?.length === 0 &&
    lists.clientInterceptorProviders?.length === 0 &&
    lists.callInterceptors?.length === 0 &&
    lists.callInterceptorProviders?.length === 0
  );
}

/** A call's list replaces the client's, and neither may mix interceptors with providers. */
function appendTo(lists: InterceptorLists, interceptor: unknown): InterceptorLists {
  const order = [
    'callInterceptors',
    'callInterceptorProviders',
    'clientInterceptorProviders',
  ] as const;
  const key = order.find((name) => lists[name].length > 0) ?? 'clientInterceptors';
  const entry = key.endsWith('Providers') ? () => interceptor : interceptor;
  return { ...lists, [key]: [...lists[key], entry] };
}
