import { idToHex } from '@callweave/records/internal';
import { NONE, growColumns } from './columns.js';
import { MintedIndex, RandomIndex } from './half-index.js';

const FIRST_CAPACITY = 1024;

/** Four bytes a row, until `widen` is called. */
type Amounts = Uint32Array | Float64Array;
const AMOUNTS = [
  'startTick',
  'endTick',
  'cpuUs',
  'heapBytes',
  'requestBytes',
  'replyBytes',
] as const;
export const MAX_NARROW = 2 ** 32 - 1;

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
  size = 0;
  readonly #minted = new MintedIndex();
  readonly #random = new RandomIndex();

  /** A number in the capture's `chains`. Ids need only be unique within a chain. */
  chains = new Int32Array(FIRST_CAPACITY);
  idHi = new Int32Array(FIRST_CAPACITY);
  idLo = new Int32Array(FIRST_CAPACITY);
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
  startTick: Amounts = new Uint32Array(FIRST_CAPACITY);
  endTick: Amounts = new Uint32Array(FIRST_CAPACITY);
  /** On the actor's monotonic clock. */
  startUs = new Float64Array(FIRST_CAPACITY);
  endUs = new Float64Array(FIRST_CAPACITY);
  /** From 0 to 999, on top of the whole µs. One float cannot hold ns since 1970. */
  startNs = new Uint16Array(FIRST_CAPACITY);
  endNs = new Uint16Array(FIRST_CAPACITY);
  cpuUs: Amounts = new Uint32Array(FIRST_CAPACITY);
  heapBytes: Amounts = new Uint32Array(FIRST_CAPACITY);
  /** Each of these five is the value plus one. */
  code = new Int32Array(FIRST_CAPACITY);
  requestMessages = new Uint32Array(FIRST_CAPACITY);
  replyMessages = new Uint32Array(FIRST_CAPACITY);
  requestBytes: Amounts = new Uint32Array(FIRST_CAPACITY);
  replyBytes: Amounts = new Uint32Array(FIRST_CAPACITY);
  /** The head of its list in `Attributes`. */
  attributes = new Int32Array(FIRST_CAPACITY);
  /** Imported halves that came with one id form a ring. This is the next row in it, plus one. */
  twin = new Int32Array(FIRST_CAPACITY);

  /** Finds or adds a row. Columns may move, so read them from the table again afterwards. */
  row(chain: number, hi: number, lo: number): number {
    let row = this.find(chain, hi, lo);
    if (row === NONE) this.#random.add(chain, hi, lo, (row = this.#append(chain, hi, lo)));
    return row;
  }

  /** The same, but faster for an id that our tracer minted. */
  mintedRow(chain: number, hi: number, lo: number): number {
    const cell = this.#minted.cellOf(hi, lo, true);
    let row = this.#minted.cells[cell]! - 1;
    if (row !== NONE) return this.chains[row] === chain ? row : this.row(chain, hi, lo);
    row = this.#random.find(chain, hi, lo);
    if (row === NONE) row = this.#append(chain, hi, lo);
    this.#minted.cells[cell] = row + 1;
    return row;
  }

  /** Makes room at one go, which spares the copies of growing step by step. */
  reserve(rows: number): void {
    if (rows <= this.state.length) return;
    growColumns(this, rows);
    this.#minted.reserve(rows);
  }

  /** Call it before storing a tick, CPU or byte count that has a fraction or is past `MAX_NARROW`. */
  widen(): void {
    if (this.cpuUs instanceof Float64Array) return;
    for (const name of AMOUNTS) {
      const wide = new Float64Array(this.state.length);
      wide.set(this[name].subarray(0, this.size));
      this[name] = wide;
    }
  }

  /** Adds a row to the ring of `first`. `find` goes on giving `first` for the id that they share. */
  addTwin(first: number, hi: number, lo: number): number {
    const row = this.#append(this.chain(first), hi, lo);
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
    const kept: unknown[] = [this.size, this.chains, this.idHi, this.idLo, this.twin];
    for (const column of Object.values(this) as Int32Array[]) {
      if (!kept.includes(column) && column[row] !== 0) column[row] = 0;
    }
  }

  find(chain: number, hi: number, lo: number): number {
    const row = this.#minted.find(hi, lo);
    return row !== NONE && this.chains[row] === chain ? row : this.#random.find(chain, hi, lo);
  }

  chain(row: number): number {
    return this.chains[row]!;
  }

  id(row: number): string {
    return idToHex(this.idHi[row]!, this.idLo[row]!);
  }

  /** Orders rows by id, so that ties fall the same way whatever order the records came in. */
  compareIds(a: number, b: number): number {
    return this.idHi[a]! - this.idHi[b]! || this.idLo[a]! - this.idLo[b]!;
  }

  #append(chain: number, hi: number, lo: number): number {
    const row = this.size++;
    if (row === this.state.length) growColumns(this);
    this.chains[row] = chain;
    this.idHi[row] = hi;
    this.idLo[row] = lo;
    return row;
  }
}
