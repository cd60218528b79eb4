// Takes blocks apart by chain. A record's own fields are copied as they are, whatever its kind.
import { NO_RECORDS, encodeBlock } from './block-encoder.js';
import { decodeBlock, type Block } from './block.js';
import { ByteReader } from './byte-reader.js';
import { ByteWriter } from './byte-writer.js';
import { EventField, FormatError, Kind } from './format.js';
import { idToHex } from './ids.js';

const ABOUT_THE_ACTOR = new Set<number>([
  Kind.Books,
  Kind.RuntimeEvent,
  Kind.Declaration,
  Kind.Snapshot,
  Kind.Schema,
]);

/** Names the run of sequence numbers that a block belongs to: its actor's, in its partition. */
export function streamOf({ actor, info }: Block): string {
  const id = idToHex(actor.hi, actor.lo);
  return info.part ? `${id}/${info.part.join('/')}` : id;
}

/** The ids of a block's chains, by slot. */
export function chainIdsOf({ chains }: Block): string[] {
  const ids: string[] = [];
  for (let at = 0; at < chains.length; at += 4) {
    ids.push(idToHex(chains[at]!, chains[at + 1]!) + idToHex(chains[at + 2]!, chains[at + 3]!));
  }
  return ids;
}

/**
 * One block for each partition, even one that gets no record, so that each sees every sequence
 * number and every loss. A chain's partition is the last 32 bits of its id, modulo `count`.
 */
export function partitionBlock(bytes: Buffer, count: number): Buffer[] {
  const block = decodeBlock(bytes);
  const { chains, actor, info } = block;
  const shareOf = (slot: number): number => (chains[4 * slot + 3]! >>> 0) % count;
  return divide(block, count, shareOf, (actor.lo >>> 0) % count).map((part, index) =>
    encodeBlock({ ...part, info: { ...info, part: [index, count] } }),
  );
}

/** The block with only the records of some of its chains, and the block with all the rest. */
export function separateChains(block: Block, isTaken: (slot: number) => boolean): [Block, Block] {
  return divide(block, 2, (slot) => (isTaken(slot) ? 0 : 1), 1) as [Block, Block];
}

/** Stands in for a block that is dropped: it has no records, and counts that block's as lost. */
export function lossNotice(bytes: Buffer): { notice: Buffer; records: number } {
  const block = decodeBlock(bytes);
  const input = new ByteReader(block.records);
  let records = 0;
  for (let i = 0; i < block.recordCount; i++) {
    // Later books replace these, so the tracer does not count them either.
    if (input.byte() !== Kind.Books) records++;
    input.skip(input.varint());
  }
  const lostRecords = block.lostRecords + records;
  return { notice: encodeBlock({ ...block, ...NO_RECORDS, lostRecords }), records };
}

class Share {
  readonly out: ByteWriter;
  readonly chains: number[] = [];
  count = 0;
  /** Of its last record. The tick and the time count from the block's base. */
  tick = 0;
  timeUs = 0;
  slot = 0;

  constructor(capacity: number) {
    this.out = new ByteWriter(capacity);
  }
}

/**
 * A record about no call repeats the chain of the one before, only since that is shortest. A kind
 * that is not known here goes with the chain that it names.
 */
function isAboutChain(kind: number, firstField: number): boolean {
  if (kind !== Kind.Event) return !ABOUT_THE_ACTOR.has(kind);
  return (firstField & (EventField.OwnHalf | EventField.ForeignHalf)) !== 0;
}

/** Records about no call go to `home`. */
function divide(
  block: Block,
  count: number,
  shareOf: (slot: number) => number,
  home: number,
): Block[] {
  const { records, chains } = block;
  const capacity = Math.ceil((1.5 * records.length) / count) + 64;
  const shares = Array.from({ length: count }, () => new Share(capacity));
  const places = Array.from({ length: chains.length / 4 }, (_, slot) => {
    const share = shares[shareOf(slot)]!;
    const end = share.chains.push(...chains.subarray(4 * slot, 4 * slot + 4));
    return { share, slot: end / 4 - 1 };
  });

  const input = new ByteReader(records);
  for (let i = 0, tick = 0, timeUs = 0, slot = 0; i < block.recordCount; i++) {
    const kind = input.byte();
    const end = input.count(1) + input.at;
    tick += input.varint();
    timeUs += input.varint();
    const step = input.varint();
    slot += (step >>> 1) ^ -(step & 1);
    if (input.at > end) throw new FormatError('a field runs past its end');

    const place = isAboutChain(kind, records[input.at]!) ? places[slot] : undefined;
    const share = place?.share ?? shares[home]!;
    const move = place ? place.slot - share.slot : 0;
    const { out } = share;
    const start = out.length;
    out.reserve(32 + end - input.at);
    out.byte(kind);
    out.byte(0);
    out.varint(tick - share.tick);
    out.varint(timeUs - share.timeUs);
    out.varint((move << 1) ^ (move >> 31));
    // Most records are so short that a loop beats a call to `copy`.
    while (input.at < end) out.byte(records[input.at++]!);
    out.patchLength(start + 1);
    share.tick = tick;
    share.timeUs = timeUs;
    share.slot += move;
    share.count++;
  }
  return shares.map((share) =>
    share.count === 0
      ? { ...block, ...NO_RECORDS }
      : {
          ...block,
          chains: Int32Array.from(share.chains),
          recordCount: share.count,
          records: share.out.bytes.subarray(0, share.out.length),
        },
  );
}
