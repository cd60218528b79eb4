import Module, { createRequire } from 'node:module';
import { sep } from 'node:path';
import type { Instrumentation } from '@callweave/core';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Replaces a method, keeping its name, its arity and such extras as `util.promisify.custom`. */
export function patch<F = Method>(target: object, key: string, wrap: (original: F) => F): void {
  const original = Reflect.get(target, key) as F & object;
  if (typeof original !== 'function')
    throw new TypeError(`this version of a library has no ${key} to trace`);
  const wrapper = wrap(original) as F & object;
  for (const extra of Reflect.ownKeys(original)) {
    if (extra === 'prototype') continue;
    Reflect.defineProperty(wrapper, extra, Reflect.getOwnPropertyDescriptor(original, extra)!);
  }
  Reflect.set(target, key, wrapper);
}

export function prototypeOf(constructor: unknown): object {
  return (constructor as { prototype: object }).prototype;
}

type OnLoad = (exports: Record<string, unknown>) => void;

const watched = new Map<string, OnLoad>();

/**
 * Calls `onLoad` with the exports of each copy of a package's CommonJS file, such as
 * `@grpc/grpc-js/build/src/server.js`, before its importer sees them. An `import` of CommonJS
 * takes the same path as a `require`, so no loader hook is needed.
 */
export function whenLoaded(tracer: Instrumentation, file: string, onLoad: OnLoad): void {
  if (watched.size === 0) {
    patch(Module.prototype, 'load', (load) => {
      return function (this: unknown, ...args) {
        const result = load.apply(this, args);
        const { filename, exports } = this as { filename?: string; exports: unknown };
        for (const [suffix, listener] of watched) {
          if (filename?.endsWith(suffix)) tracer.guard(() => listener(exports as never));
        }
        return result;
      };
    });
  }
  const suffix = sep + file.replaceAll('/', sep);
  watched.set(suffix, onLoad);
  // Another preloaded module may have got there first.
  for (const [filename, module] of Object.entries(createRequire(process.execPath).cache)) {
    if (module?.loaded && filename.endsWith(suffix))
      tracer.guard(() => onLoad(module.exports as never));
  }
}
