import type { Unwritten } from '../backlog.js';
import { warn } from '../warning.js';
import type { Instrument } from './api.js';
import type { Registry } from './registry.js';

/** What instruments of all types have in common. */
export abstract class Member implements Instrument, Unwritten {
  readonly name: string;
  readonly type: Instrument['type'];
  enabled = false;
  /** Its schema or its buckets, in words. */
  shape = '';
  /** It has been updated at some time. */
  used = false;
  /** It is already listed for the next snapshot. */
  changed = false;
  readonly ended = false;
  protected readonly registry: Registry;
  #complained = false;

  constructor(registry: Registry, name: string, type: Instrument['type']) {
    this.registry = registry;
    this.name = name;
    this.type = type;
  }

  abstract writeProgress(): void;

  protected complain(problem: string): void {
    if (this.#complained) return;
    this.#complained = true;
    warn(`The ${this.type} ${this.name} ${problem}. Further cases are counted, but not printed.`);
  }
}
