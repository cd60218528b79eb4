import { createHash } from 'node:crypto';

/** Ids are unique only within a chain. */
export function idKey(chain: unknown, id: unknown): string | null {
  return id === null ? null : `${chain as string}:${id as string}`;
}

/** A name may be longer than an index allows a key to be. */
function nameKey(...names: string[]): string {
  return createHash('sha256').update(JSON.stringify(names)).digest('hex').slice(0, 32);
}

export interface Keys {
  service: string;
  name: string;
  serviceKey: string;
  key: string;
}

/** The keys of services and functions, each worked out once. */
export class FunctionKeys {
  readonly #services = new Map<string, Map<string, Keys>>();
  #functions = 0;

  of(service: string, name: string): Keys {
    if (!this.#services.has(service)) this.#services.set(service, new Map());
    const names = this.#services.get(service)!;
    if (!names.has(name)) {
      names.set(name, {
        service,
        serviceKey: nameKey(service),
        name,
        key: nameKey(service, name),
      });
      this.#functions++;
    }
    return names.get(name)!;
  }

  counts(): { services: number; functions: number } {
    return { services: this.#services.size, functions: this.#functions };
  }
}
