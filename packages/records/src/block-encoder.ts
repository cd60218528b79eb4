import type { Block } from './block.js';
import { ByteWriter } from './byte-writer.js';
import {
  BLOCK_FRAME_BYTES,
  BLOCK_MARKER,
  FORMAT_VERSION,
  MAX_PAYLOAD_BYTES,
  checksum,
} from './format.js';

type Head = Omit<Block, keyof typeof NO_RECORDS>;

/** The reverse of `decodeBlock`, for blocks that are made from others. */
export function encodeBlock(block: Block): Buffer {
  const { strings, chains, actors, records } = block;
  const textBytes = strings.reduce((sum, text) => sum + Buffer.byteLength(text) + 4, 0);
  const out = startBlock(
    block,
    textBytes + 4 * chains.length + 16 * actors.length + records.length,
  );
  out.varint(strings.length);
  for (const text of strings) out.string(text);
  out.varint(chains.length / 4);
  for (const word of chains) out.word(word);
  out.varint(actors.length);
  for (const { hi, lo, tick } of actors) {
    out.word(hi);
    out.word(lo);
    out.varint(tick);
  }
  out.varint(block.recordCount);
  out.length += records.copy(out.bytes, out.length);
  return finishBlock(out);
}

/** Writes all that comes before the four lists, and leaves room for `listBytes` and their counts. */
export function startBlock(head: Head, listBytes: number): ByteWriter {
  const description = JSON.stringify(head.info);
  const out = new ByteWriter(128 + Buffer.byteLength(description) + listBytes);
  out.length = BLOCK_FRAME_BYTES;
  out.word(head.actor.hi);
  out.word(head.actor.lo);
  for (const value of [head.sequence, head.lostRecords, head.baseTick, head.baseTimeUs]) {
    out.varint(value);
  }
  out.byte(Number(head.basePartial));
  out.string(description);
  return out;
}

/** Fills in the frame. Throws rather than make a block that every reader would take for damage. */
export function finishBlock(out: ByteWriter): Buffer {
  const block = out.bytes.subarray(0, out.length);
  const payload = block.subarray(BLOCK_FRAME_BYTES);
  if (payload.length > MAX_PAYLOAD_BYTES) throw new RangeError('a block is larger than 1 MiB');
  BLOCK_MARKER.copy(block);
  block[BLOCK_MARKER.length] = FORMAT_VERSION;
  block.writeUInt32BE(payload.length, 4);
  block.writeUInt32BE(checksum(payload, FORMAT_VERSION), 8);
  return block;
}

export const NO_RECORDS = {
  strings: [],
  chains: new Int32Array(0),
  actors: [],
  recordCount: 0,
  records: Buffer.alloc(0),
} satisfies Partial<Block>;
