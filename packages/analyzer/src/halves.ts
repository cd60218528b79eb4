import { idToHex } from '@callweave/records';
import { growColumns } from './columns.js';
import { KeyIndex } from './key-index.js';

const FIRST_CAPACITY = 1024;

/** Bits of `Halves.state`. The low four say which probes were seen. */
export const State = {
  Probe1: 1,
  Probe2: 2,
  Probe3: 4,
  Probe4: 8,
  /** It has a name from after its start, which the start's must not replace. */
  Renamed: 16,
  NamedAtEnd: 32,
  /** An imported stub, which may have no time at all. */
  Stub: 64,
  /** From another tool, and so without ticks. */
  Imported: 128,
} as const;

const IS_STUB = State.Probe1 | State.Probe4 | State.Stub;
export const STARTED = State.Probe1 | State.Probe2;
export const ENDED = State.Probe3 | State.Probe4;

/** One row for each half of a call, filled in by its records in any order. Zero is "not known". */
export class Halves {
  /** Chain, then the id's two words. Ids need only be unique within a chain. */
  readonly #index = new KeyIndex(3);

  state = new Uint8Array(FIRST_CAPACITY);
  startFlags = new Uint8Array(FIRST_CAPACITY);
  endFlags = new Uint8Array(FIRST_CAPACITY);
  outcome = new Uint8Array(FIRST_CAPACITY);
  actor = new Int32Array(FIRST_CAPACITY);
  /** Numbers in the capture's `StringTable`. */
  name = new Int32Array(FIRST_CAPACITY);
  transport = new Int32Array(FIRST_CAPACITY);
  peer = new Int32Array(FIRST_CAPACITY);
  instance = new Int32Array(FIRST_CAPACITY);
  linkHi = new Int32Array(FIRST_CAPACITY);
  linkLo = new Int32Array(FIRST_CAPACITY);
  viaHi = new Int32Array(FIRST_CAPACITY);
  viaLo = new Int32Array(FIRST_CAPACITY);
  startTick = new Float64Array(FIRST_CAPACITY);
  endTick = new Float64Array(FIRST_CAPACITY);
  /** On the actor's monotonic clock. */
  startUs = new Float64Array(FIRST_CAPACITY);
  endUs = new Float64Array(FIRST_CAPACITY);
  /** From 0 to 999, on top of the whole µs. One float cannot hold ns since 1970. */
  startNs = new Uint16Array(FIRST_CAPACITY);
  endNs = new Uint16Array(FIRST_CAPACITY);
  cpuUs = new Float64Array(FIRST_CAPACITY);
  heapBytes = new Float64Array(FIRST_CAPACITY);
  /** Each of these five is the value plus one. */
  code = new Int32Array(FIRST_CAPACITY);
  requestMessages = new Uint32Array(FIRST_CAPACITY);
  replyMessages = new Uint32Array(FIRST_CAPACITY);
  requestBytes = new Float64Array(FIRST_CAPACITY);
  replyBytes = new Float64Array(FIRST_CAPACITY);
  /** The head of its list in `Attributes`. */
  attributes = new Int32Array(FIRST_CAPACITY);
  /** Imported halves that came with one id form a ring. This is the next row in it, plus one. */
  twin = new Int32Array(FIRST_CAPACITY);

  get size(): number {
    return this.#index.size;
  }

  /** Finds or adds a row. Columns may move, so read them from the table again afterwards. */
  row(chain: number, hi: number, lo: number): number {
    const row = this.#index.add(chain, hi, lo);
    if (row === this.state.length) growColumns(this);
    return row;
  }

  /** Adds a row to the ring of `first`. `find` goes on giving `first` for the id that they share. */
  addTwin(first: number, hi: number, lo: number): number {
    const row = this.#index.append(this.chain(first), hi, lo);
    if (row === this.state.length) growColumns(this);
    this.twin[row] = this.twin[first] || first + 1;
    this.twin[first] = row + 1;
    return row;
  }

  /** The row, and then the others that came with its id. */
  twins(row: number): number[] {
    const rows = [row];
    for (let next = this.twin[row]! - 1; next >= 0 && next !== row; next = this.twin[next]! - 1) {
      rows.push(next);
    }
    return rows;
  }

  isStub(row: number): boolean {
    return (this.state[row]! & IS_STUB) !== 0;
  }

  /** Forgets all but the row's id. */
  clear(row: number): void {
    for (const column of Object.values(this) as Int32Array[]) {
      if (column !== this.twin && column[row] !== 0) column[row] = 0;
    }
  }

  find(chain: number, hi: number, lo: number): number {
    return this.#index.find(chain, hi, lo);
  }

  chain(row: number): number {
    return this.#index.word(row, 0);
  }

  id(row: number): string {
    return idToHex(this.#index.word(row, 1), this.#index.word(row, 2));
  }

  /** Orders rows by id, so that ties fall the same way whatever order the records came in. */
  compareIds(a: number, b: number): number {
    const index = this.#index;
    return index.word(a, 1) - index.word(b, 1) || index.word(a, 2) - index.word(b, 2);
  }
}
