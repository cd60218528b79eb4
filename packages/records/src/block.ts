import { ByteReader } from './byte-reader.js';
import { BLOCK_FRAME_BYTES, FormatError } from './format.js';
import type { Id } from './ids.js';
import type { ActorInfo, ClockEntry } from './types.js';

export interface BlockInfo extends ActorInfo {
  /** It holds only the chains of one partition. The others' parts have the same sequence number. */
  part?: [index: number, count: number];
  /** It is no actor's: its strings are spans, from `originUs` up to this time. */
  spansToUs?: number;
}

/** A block with its head and tables decoded. `visitRecords` reads the rest. */
export interface Block {
  actor: Id;
  info: BlockInfo;
  /** Counts from 0 for each actor: a gap is a lost block, and a repeat is a copy. */
  sequence: number;
  /** All that the actor had lost when it sealed this block. */
  lostRecords: number;
  baseTick: number;
  baseTimeUs: number;
  basePartial: boolean;
  strings: string[];
  /** Four words for each chain. */
  chains: Int32Array;
  /** The base clock. An actor first heard of within this block has tick 0. */
  actors: ClockEntry[];
  recordCount: number;
  records: Buffer;
}

/** Decodes a whole block, frame included, whose checksum `BlockScanner` has checked. */
export function decodeBlock(bytes: Buffer): Block {
  const input = new ByteReader(bytes, BLOCK_FRAME_BYTES);
  const list = <T>(itemBytes: number, read: () => T): T[] =>
    Array.from({ length: input.count(itemBytes) }, read);
  return {
    actor: { hi: input.word(), lo: input.word() },
    sequence: input.varint(),
    lostRecords: input.varint(),
    baseTick: input.varint(),
    baseTimeUs: input.varint(),
    basePartial: (input.byte() & 1) === 1,
    info: parseInfo(input.string()),
    strings: list(1, () => input.string()),
    chains: readChains(input),
    actors: list(9, () => ({ hi: input.word(), lo: input.word(), tick: input.varint() })),
    recordCount: input.count(5),
    records: bytes.subarray(input.at),
  };
}

function readChains(input: ByteReader): Int32Array {
  const words = new Int32Array(4 * input.count(16));
  for (let i = 0; i < words.length; i++) words[i] = input.word();
  return words;
}

/** Wide enough for any time that OTLP can state, and within what a `Date` can hold. */
function isFigure(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= 2 ** 60;
}

function parseInfo(json: string): BlockInfo {
  try {
    const info = JSON.parse(json) as BlockInfo;
    const texts = [info.service, info.host].every((value) => typeof value === 'string');
    const { pid, thread, originUs, spansToUs = 0, part = [0, 1] } = info;
    const placed = part.length === 2 && part.every(Number.isInteger);
    if (texts && placed && [pid, thread, originUs, spansToUs].every(isFigure)) return info;
  } catch {
    // Reported below, like any other bad description.
  }
  throw new FormatError('a block does not describe its actor');
}
