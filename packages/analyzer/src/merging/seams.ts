// Which records a summary must keep as they are, since another collector may hold the rest.
import {
  FormatError,
  chainIdsOf,
  streamOf,
  visitRecords,
  type Block,
  type RecordView,
  type SequenceRuns,
} from '@callweave/records/internal';
import type { CallGraph } from '../call-graph.js';
import { NONE } from '../columns.js';
import { STARTED } from '../halves.js';

export interface Held {
  bytes: Buffer;
  block: Block;
  stream: string;
  /** Its other records are in the sums. */
  remnant: boolean;
}

type Streams = ReadonlyMap<string, SequenceRuns>;

function finderOf(all: Held[]): (stream: string, sequence: number) => Block | undefined {
  const blocks = new Map(all.map(({ stream, block }) => [`${stream} ${block.sequence}`, block]));
  return (stream, sequence) => blocks.get(`${stream} ${sequence}`);
}

/** A block's base time is when the one before it ended, on its actor's monotonic clock. */
export function blocksAtSeams(all: Held[], streams: Streams, marginUs: number): Set<Held> {
  const find = finderOf(all);
  const isNear = ({ stream, block: { sequence, baseTimeUs } }: Held): boolean => {
    const [first, last] = streams.get(stream)!.runOf(sequence)!;
    const baseOf = (other: number): number => find(stream, other)?.baseTimeUs ?? NaN;
    return (
      sequence === first ||
      sequence === last ||
      baseTimeUs <= baseOf(first + 1) + marginUs ||
      baseOf(sequence + 1) >= baseOf(last) - marginUs
    );
  };
  return new Set(all.filter(isNear));
}

/**
 * Those that heard from a known actor at a tick beyond its blocks here. However far that actor's
 * shipping lags, its half is then known to be elsewhere. A run's ends are always held.
 */
export function chainsAcrossSeams(all: Held[], streams: Streams): Set<string> {
  const find = finderOf(all);
  const tickRanges = new Map(
    [...streams].map(([stream, { runs }]) => [
      stream,
      runs.map((run) => run.map((sequence) => find(stream, sequence)?.baseTick ?? NaN)),
    ]),
  );
  const chains = new Set<string>();
  for (const { block } of all) {
    const ranges = block.actors.map((actor) => tickRanges.get(streamOf({ ...block, actor })));
    let ids: string[] | undefined;
    const note = ({ received, receivedActors, receivedTicks, chain }: RecordView): void => {
      const known = received > 0 && ranges[receivedActors[0]!];
      const tick = receivedTicks[0]!;
      if (!known || known.some(([from, to]) => from! < tick && tick <= to!)) return;
      chains.add((ids ??= chainIdsOf(block))[chain]!);
    };
    try {
      if (ranges.some(Boolean)) visitRecords(block, { start: note, end: note });
    } catch (error) {
      // The graph's loader passes over the rest of such a block too.
      if (!(error instanceof FormatError)) throw error;
    }
  }
  return chains;
}

/** Those with a half whose start or end may be in someone else's hands. */
export function unfinishedChains(graph: CallGraph): string[] {
  const { state, outcome } = graph.halves;
  const partial = (row: number): boolean =>
    row !== NONE && (outcome[row] === 0 || !(state[row]! & STARTED));
  const chains: string[] = [];
  for (let call = 0; call < graph.size; call++) {
    if (partial(graph.stubs[call]!) || partial(graph.skeletons[call]!)) {
      chains.push(graph.chain(call));
    }
  }
  return chains;
}
