/** Ended calls are let go in batches this small, so that they die young and cheaply. */
const BATCH = 128;

/** Something with CPU or a name that no record holds yet. */
export interface Unwritten {
  readonly ended: boolean;
  writeProgress(): void;
}

/** Gathers what has something to write, so that many slices of a call become one record. */
export class Backlog {
  readonly #write: (call: Unwritten) => void;
  #calls: Unwritten[] = [];
  #limit = BATCH;

  constructor(write: (call: Unwritten) => void) {
    this.#write = write;
  }

  add(call: Unwritten): void {
    this.#calls.push(call);
  }

  /** An open call will soon write its end record, which carries its CPU for less. So it waits. */
  trim(): void {
    if (this.#calls.length >= this.#limit) this.#writeOut(false);
  }

  empty(): void {
    this.#writeOut(true);
  }

  #writeOut(openToo: boolean): void {
    const calls = this.#calls;
    this.#calls = [];
    for (const call of calls) {
      if (openToo || call.ended) this.#write(call);
      else this.#calls.push(call);
    }
    this.#limit = 2 * this.#calls.length + BATCH;
  }
}
