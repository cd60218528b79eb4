import { crc32 } from 'node:zlib';
import type { Block } from './block.js';
import { ByteWriter } from './byte-writer.js';
import { BLOCK_FRAME_BYTES, BLOCK_MARKER } from './format.js';

/** The reverse of `decodeBlock`, for blocks that are made from others. */
export function encodeBlock(block: Block): Buffer {
  const { strings, chains, actors, records } = block;
  const description = JSON.stringify(block.info);
  const textBytes = [description, ...strings].reduce(
    (sum, text) => sum + Buffer.byteLength(text) + 4,
    0,
  );
  const out = new ByteWriter(
    128 + textBytes + 4 * chains.length + 16 * actors.length + records.length,
  );
  out.length = BLOCK_FRAME_BYTES;
  out.word(block.actor.hi);
  out.word(block.actor.lo);
  for (const value of [block.sequence, block.lostRecords, block.baseTick, block.baseTimeUs]) {
    out.varint(value);
  }
  out.byte(Number(block.basePartial));
  out.string(description);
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
  return frame(out);
}

/** Fills in the frame for which `out` has left room at its start. */
export function frame(out: ByteWriter): Buffer {
  const block = out.bytes.subarray(0, out.length);
  BLOCK_MARKER.copy(block);
  block.writeUInt32BE(block.length - BLOCK_FRAME_BYTES, 4);
  block.writeUInt32BE(crc32(block.subarray(BLOCK_FRAME_BYTES)), 8);
  return block;
}

export const NO_RECORDS = {
  strings: [],
  chains: new Int32Array(0),
  actors: [],
  recordCount: 0,
  records: Buffer.alloc(0),
} satisfies Partial<Block>;
