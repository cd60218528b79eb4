import { SequenceRuns, streamOf, type Block, type Run } from '@callweave/records/internal';

export type LedgerEntry = [stream: string, runs: Run[]];

/** Past these bounds a repeat is stored again, and it is the reports that count it once. */
export const MAX_STREAMS = 50_000;
const MAX_RUNS = 256;

/** Which blocks have been seen. It takes a few numbers for each actor, however long that runs. */
export class Ledger {
  /** The one heard from longest ago comes first. */
  readonly #streams = new Map<string, SequenceRuns>();

  has(block: Block): boolean {
    return this.#streams.get(streamOf(block))?.runOf(block.sequence) !== undefined;
  }

  /** Returns whether the block is new. */
  add(block: Block): boolean {
    return this.#add(streamOf(block), [block.sequence, block.sequence]) === 0;
  }

  addAll(entries: LedgerEntry[]): void {
    for (const [stream, runs] of entries) for (const run of runs) this.#add(stream, run);
  }

  entries(): LedgerEntry[] {
    return [...this.#streams].map(([stream, { runs }]) => [stream, runs]);
  }

  #add(stream: string, [first, last]: Run): number {
    const streams = this.#streams;
    const seen = streams.get(stream) ?? new SequenceRuns();
    streams.delete(stream);
    streams.set(stream, seen);
    if (streams.size > MAX_STREAMS) streams.delete(streams.keys().next().value!);
    const known = seen.add(first, last);
    if (seen.runs.length > MAX_RUNS) seen.runs.shift();
    return known;
  }
}
