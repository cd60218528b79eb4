import type { TallyEntry, TallyState } from '@callweave/records/internal';
import { clip } from '../half.js';
import { Aggregate } from './aggregates.js';
import type { Tally } from './api.js';
import type { Registry } from './registry.js';

const MAX_SIZE = 100;
/** Keys kept for each that is reported. Twice as many gather before the rare ones go. */
const KEPT = 4;

export function describeSize(size: number): string {
  return `the size ${size}`;
}

/**
 * The Space-Saving count, with evictions in batches so that a flood of new keys costs little.
 * A key that comes in may have been evicted before, so it takes the highest evicted count as its error.
 */
export class TallyAggregate extends Aggregate<TallyState> implements Tally {
  #entries = new Map<string, TallyEntry>();

  constructor(registry: Registry, name: string, size = 10) {
    if (!Number.isInteger(size) || size < 1 || size > MAX_SIZE) {
      throw new TypeError(`The tally ${name} needs a size from 1 to ${MAX_SIZE}.`);
    }
    super(registry, name, { type: 'tally', size, total: 0, floor: 0, entries: [] });
    this.shape = describeSize(size);
  }

  add(given: string | number, amount = 1): void {
    if (!this.enabled || !this.accepts(amount, 0)) return;
    if (typeof given !== 'string' && typeof given !== 'number') {
      return this.reject(
        `takes text or a number as a key, so one of the type ${typeof given} is ignored`,
      );
    }
    const key = clip(String(given));
    const { state } = this;
    const entry = this.#entries.get(key);
    if (entry !== undefined) {
      entry.count += amount;
    } else {
      if (this.#entries.size === 2 * KEPT * state.size) this.#evict();
      this.#entries.set(key, { key, count: amount, error: state.floor });
    }
    state.total += amount;
    this.updated();
  }

  protected override snapshot(): TallyState {
    const most = ({ count, error }: TallyEntry): number => count + error;
    const entries = [...this.#entries.values()].sort((a, b) => most(b) - most(a));
    const [next] = entries.splice(KEPT * this.state.size);
    return { ...this.state, floor: Math.max(this.state.floor, next ? most(next) : 0), entries };
  }

  #evict(): void {
    const { floor, entries } = this.snapshot();
    this.state.floor = floor;
    this.#entries = new Map(entries.map((entry) => [entry.key, entry]));
  }
}
