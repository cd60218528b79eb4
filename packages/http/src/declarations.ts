// Tells the tracer which routes an Express app has, so that `coverage` can miss them.
import type { Instrumentation } from '@callweave/core';
import { routeTemplate, routerOf, type App, type Layer, type Router } from './express-route.js';

/** Stands for a mount path that Express did not keep. */
const ANY_PREFIX = '*';
/** A router may be mounted within itself. */
const MAX_DEPTH = 16;
/** Shared by all copies of this package. */
const DECLARED = Symbol.for('callweave.http.declared');
const MOUNT_PATH = Symbol.for('callweave.http.mountPath');

/** Does nothing for an app that is already declared, or for anything but an Express app. */
export function declareRoutes(tracer: Instrumentation, candidate: unknown): void {
  if (typeof candidate !== 'function' || Object.hasOwn(candidate, DECLARED)) return;
  if (!('handle' in candidate && 'mountpath' in candidate)) return;
  Object.defineProperty(candidate, DECLARED, { value: true });
  const app = candidate as App;
  for (const name of routeNames(routerOf(app), prefixOf(app), 0)) tracer.declare('http', name);
}

/** Express forgets where a router is mounted. `register` sees the `use` call, and says so here. */
export function noteMountPath(layer: object, path: unknown): void {
  Object.defineProperty(layer, MOUNT_PATH, { value: path, configurable: true });
}

function prefixOf(app: App): string {
  return app.parent ? extend(prefixOf(app.parent), app.mountpath) : '';
}

function extend(prefix: string, path: unknown): string {
  return typeof path === 'string' ? prefix + path.replace(/\/$/, '') : ANY_PREFIX;
}

function* routeNames(router: Router | undefined, prefix: string, depth: number): Generator<string> {
  for (const layer of router?.stack ?? []) {
    const { route, handle } = layer;
    if (route) {
      const methods = Object.keys(route.methods ?? {});
      // `app.all` adds each of the thirty and more methods that Node knows.
      const all =
        methods.includes('_all') || (methods.includes('purge') && methods.includes('trace'));
      const template = routeTemplate(prefix, route);
      for (const method of all ? ['all'] : methods) yield `${method.toUpperCase()} ${template}`;
    } else if (handle?.stack && depth < MAX_DEPTH) {
      yield* routeNames(handle, extend(prefix, mountPathOf(layer)), depth + 1);
    }
  }
}

function mountPathOf(layer: Layer): unknown {
  return layer.slash || layer.regexp?.fast_slash ? '' : Reflect.get(layer, MOUNT_PATH);
}
