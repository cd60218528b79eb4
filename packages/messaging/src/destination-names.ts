import type { Instrumentation } from '@callweave/core';
import type { BusOptions } from './message.js';

const MAX_NAMES = 500;
const MAX_NAME_CHARS = 256;

/**
 * Topics may hold ids, and a report with a row for each is of no use. The first 500 names are kept
 * as they are. Of later ones, each part with a digit becomes `*`, and after 500 of those, all do.
 */
export class DestinationNames {
  readonly #names = new Set<string>();

  name(destination: string): string {
    // One more than the tracer keeps, so that it still marks the cut.
    const name = destination.slice(0, MAX_NAME_CHARS + 1);
    if (this.#admits(name, MAX_NAMES)) return name;
    const template = name.replace(/[^./:]+/g, (part) => (/\d/.test(part) ? '*' : part));
    return this.#admits(template, 2 * MAX_NAMES) ? template : '(other)';
  }

  #admits(name: string, limit: number): boolean {
    if (this.#names.size < limit) this.#names.add(name);
    return this.#names.has(name);
  }
}

/** Clients come and go, so the limit is on all of a tracer's that use one transport. */
const shared = new WeakMap<Instrumentation, Map<string, DestinationNames>>();

export function createNamer(
  tracer: Instrumentation,
  { transport, name }: BusOptions,
): (destination: string) => string {
  const byTransport = shared.get(tracer) ?? new Map<string, DestinationNames>();
  const names = byTransport.get(transport) ?? new DestinationNames();
  shared.set(tracer, byTransport.set(transport, names));
  return (destination) => names.name(String(name?.(destination) ?? destination));
}
