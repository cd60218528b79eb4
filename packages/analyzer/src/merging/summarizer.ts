import {
  SequenceRuns,
  chainIdsOf,
  decodeBlock,
  encodeBlock,
  separateChains,
  streamOf,
} from '@callweave/records/internal';
import type { CallGraph } from '../call-graph.js';
import { GraphLoader } from '../graph-loader.js';
import { InputError } from '../input-error.js';
import { CallSums } from './call-sums.js';
import { blocksAtSeams, chainsAcrossSeams, unfinishedChains, type Held } from './seams.js';
import type { SummaryContent } from './summary-file.js';

export interface SummarizerOptions {
  /** Chains this near a seam stay records. The default is 5 s. */
  marginUs?: number | undefined;
  /** How many new bytes of a collector's partitions it gathers before it sums some. */
  stepBytes?: number | undefined;
}

/**
 * Folds blocks and summaries into sums, in bounded memory.
 *
 * Sums are right only for whole chains that nobody else counts. When a partition passes from one
 * collector to another, each has half of some chains, and both have a few blocks. That seam is
 * where a run of an actor's sequence numbers ends in one, and begins in the other. So a chain
 * with a record near either end of a run is not summed. It stays as records, until a merge joins
 * the runs and so heals the seam.
 */
export class Summarizer {
  readonly #sums = new CallSums();
  readonly #streams = new Map<string, SequenceRuns>();
  readonly #marginUs: number;
  readonly #stepBytes: number;
  #held: Held[] = [];
  #newBytes = 0;

  constructor({ marginUs = 5e6, stepBytes = 64e6 }: SummarizerOptions = {}) {
    this.#marginUs = marginUs;
    this.#stepBytes = stepBytes;
  }

  /** False for a block of spans, which it leaves out. One that it has had counts once. */
  addBlock(bytes: Buffer): boolean {
    const block = decodeBlock(bytes);
    if (block.info.spansToUs !== undefined) return false;
    const stream = streamOf(block);
    if (this.#runsOf(stream).add(block.sequence) > 0) return true;
    this.#held.push({ bytes, block, stream, remnant: false });
    // Other records may come one actor after another, so no chain is whole until the last.
    if (block.info.part) this.#newBytes += bytes.length;
    if (this.#newBytes >= this.#stepBytes) this.#settle();
    return true;
  }

  addSummary(name: string, { tables, streams, remnants, blocks }: SummaryContent): void {
    const isRemnant = new Set(remnants);
    let twice = 0;
    for (const [index, bytes] of blocks.entries()) {
      const block = decodeBlock(bytes);
      const held = { bytes, block, stream: streamOf(block), remnant: isRemnant.has(index) };
      if (!this.#runsOf(held.stream).runOf(block.sequence)) this.#held.push(held);
      else if (!held.remnant) twice--;
    }
    for (const [stream, runs] of streams) {
      for (const run of runs) twice += this.#runsOf(stream).add(...run);
    }
    if (twice > 0) {
      throw new InputError(
        `${name}: it has summed ${twice} blocks that an earlier input holds too. ` +
          'Give only the latest summary of each collector, or make them with a wider --margin',
      );
    }
    this.#sums.addTables(tables);
  }

  /** What can still be merged with others. */
  toSummary(): SummaryContent {
    this.#settle();
    return {
      tables: this.#sums.tables,
      streams: [...this.#streams].map(([stream, { runs }]) => [stream, runs]),
      remnants: this.#held.flatMap(({ remnant }, index) => (remnant ? index : [])),
      blocks: this.#held.map(({ bytes }) => bytes),
    };
  }

  /** Sums all that is left. Nothing can be added afterwards. */
  finish(): { sums: CallSums; warnings: string[] } {
    const warnings = this.#gaps();
    this.#sums.addGraph(graphOf(this.#held.splice(0).map(({ bytes }) => bytes)));
    return { sums: this.#sums, warnings };
  }

  #runsOf(stream: string): SequenceRuns {
    let runs = this.#streams.get(stream);
    if (runs === undefined) this.#streams.set(stream, (runs = new SequenceRuns()));
    return runs;
  }

  #settle(): void {
    this.#newBytes = 0;
    const atSeams = blocksAtSeams(this.#held, this.#streams, this.#marginUs);
    const kept = chainsAcrossSeams(this.#held, this.#streams);
    for (const { block } of atSeams) for (const chain of chainIdsOf(block)) kept.add(chain);
    let parted = this.#part(atSeams, kept);
    const unfinished = unfinishedChains(parted.graph);
    if (unfinished.length > 0) {
      for (const chain of unfinished) kept.add(chain);
      parted = this.#part(atSeams, kept);
    }
    this.#sums.addGraph(parted.graph);
    this.#held = parted.rest;
  }

  #part(atSeams: Set<Held>, kept: Set<string>): { graph: CallGraph; rest: Held[] } {
    const summed: Buffer[] = [];
    const rest: Held[] = [];
    for (const held of this.#held) {
      const stays = atSeams.has(held)
        ? undefined
        : chainIdsOf(held.block).map((id) => kept.has(id));
      if (!stays?.includes(false) && stays?.length !== 0) rest.push(held);
      else if (!stays.includes(true)) summed.push(held.bytes);
      else {
        const [block, others] = separateChains(held.block, (slot) => stays[slot]!);
        summed.push(encodeBlock(others));
        rest.push({ bytes: encodeBlock(block), block, stream: held.stream, remnant: true });
      }
    }
    return { graph: graphOf(summed), rest };
  }

  /** Each stream's last block is always held, and has its actor's count of losses. */
  #gaps(): string[] {
    const actors = new Map<string, { who: string; lost: number; missing: number }>();
    const partitions = new Map<number, Set<number>>();
    for (const { stream, block } of this.#held) {
      const { runs } = this.#runsOf(stream);
      if (block.sequence !== runs.at(-1)![1]) continue;
      const { service, pid, part } = block.info;
      const id = stream.slice(0, 16);
      const actor = actors.get(id) ?? { who: `${service} (pid ${pid})`, lost: 0, missing: 0 };
      const count = runs.reduce((sum, [first, last]) => sum + last - first + 1, 0);
      actor.lost = Math.max(actor.lost, block.lostRecords);
      actor.missing = Math.max(actor.missing, block.sequence + 1 - count);
      actors.set(id, actor);
      if (part)
        partitions.set(part[1], (partitions.get(part[1]) ?? new Set<number>()).add(part[0]));
    }
    return [
      ...[...partitions].flatMap(([count, { size }]) =>
        size < count ? `the inputs hold only ${size} of ${count} partitions` : [],
      ),
      ...[...actors.values()].flatMap(({ who, lost, missing }) =>
        lost + missing > 0
          ? `${who} is incomplete (lost records: ${lost}, missing blocks: ${missing})`
          : [],
      ),
    ];
  }
}

function graphOf(blocks: Buffer[]): CallGraph {
  const loader = new GraphLoader({ clocks: false });
  loader.addBlocks('the blocks', blocks);
  return loader.finish();
}
