import { halfIdHi } from '@callweave/records/internal';
import { NONE, growColumns } from './columns.js';
import { KeyIndex } from './key-index.js';

const PAGE_BITS = 7;
const PAGE_IDS = 1 << PAGE_BITS;
/** What each tick adds to an id's high word, as it adds 1 to the low one. */
const HI_STEP = halfIdHi({ hi: 0, lo: 0 }, 1);
const RECENT = 64;

/**
 * Finds rows by the ids that our tracer mints. An actor's ids count up, so they fill pages of
 * neighbours. A hash table would miss the CPU's cache at every record, and take most of a load.
 */
export class MintedIndex {
  /** A cell holds a row plus one. */
  cells = new Int32Array(8 * PAGE_IDS);
  readonly #pages = new KeyIndex(3);
  /** The pages last used, as an actor, a range of ids and where in `cells` it begins. */
  readonly #recent = new Int32Array(3 * RECENT).fill(NONE);

  find(hi: number, lo: number): number {
    const cell = this.cellOf(hi, lo, false);
    return cell === NONE ? NONE : this.cells[cell]! - 1;
  }

  /** Where in `cells` the id belongs. With `add`, `cells` may move; without, it may give NONE. */
  cellOf(hi: number, lo: number, add: boolean): number {
    const actor = (hi - Math.imul(lo, HI_STEP)) | 0;
    const range = lo >>> PAGE_BITS;
    const recent = this.#recent;
    const at = 3 * ((actor ^ range) & (RECENT - 1));
    const known = recent[at] === actor && recent[at + 1] === range;
    if (!known && !this.#recall(at, actor, range, add)) return NONE;
    return recent[at + 2]! + (lo & (PAGE_IDS - 1));
  }

  /** A half takes two ticks, and so two cells. */
  reserve(halves: number): void {
    const length = Math.ceil((2 * halves) / PAGE_IDS) * PAGE_IDS;
    if (length > this.cells.length) growColumns(this, length);
  }

  #recall(at: number, actor: number, range: number, add: boolean): boolean {
    const page = add ? this.#pages.add(actor, range, 0) : this.#pages.find(actor, range, 0);
    if (page === NONE) return false;
    if (page * PAGE_IDS === this.cells.length) growColumns(this);
    this.#recent[at] = actor;
    this.#recent[at + 1] = range;
    this.#recent[at + 2] = page * PAGE_IDS;
    return true;
  }
}

/** Finds rows by chain and id, where the ids are random. */
export class RandomIndex {
  rows = new Int32Array(1024);
  readonly #keys = new KeyIndex(3);

  find(chain: number, hi: number, lo: number): number {
    const key = this.#keys.size === 0 ? NONE : this.#keys.find(chain, hi, lo);
    return key === NONE ? NONE : this.rows[key]!;
  }

  add(chain: number, hi: number, lo: number, row: number): void {
    const key = this.#keys.add(chain, hi, lo);
    if (key === this.rows.length) growColumns(this);
    this.rows[key] = row;
  }
}
