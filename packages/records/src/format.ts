// The constants of the binary format. docs/formats.md lays out the bytes.
import { crc32 } from 'node:zlib';

export const FORMAT_VERSION = 1;
export const FILE_EXTENSION = '.cw';

export const FILE_MAGIC = Buffer.from('CALLWEAVE\0', 'latin1');
export const FILE_HEADER_BYTES = FILE_MAGIC.length + 2;

/** Begins every block, so that a reader can find the next one after damage. */
export const BLOCK_MARKER = Buffer.from([0xc7, 0x57, 0x42]);
/** The marker, the version, the payload's length and its checksum. All versions share this frame. */
export const BLOCK_FRAME_BYTES = 12;
export const MAX_PAYLOAD_BYTES = 1 << 20;

/** The kinds 1 to 4 are the probes of the same number. */
export const Kind = {
  StubStart: 1,
  SkeletonStart: 2,
  SkeletonEnd: 3,
  StubEnd: 4,
  Progress: 5,
  Attribute: 6,
  Books: 7,
  RuntimeEvent: 8,
  Declaration: 9,
  Event: 10,
  Snapshot: 11,
  Schema: 12,
} as const;

/** Which optional fields follow. The commonest have the low bits, so the mask is often a byte. */
export const StartField = {
  OwnLink: 1,
  SenderLink: 2,
  Receipt: 4,
  Peer: 8,
  ForeignLink: 16,
  Instance: 32,
  Via: 64,
} as const;

export const UpdateField = {
  Cpu: 1,
  Name: 2,
  Code: 4,
  Traffic: 8,
  Receipt: 16,
  Heap: 32,
} as const;

/** The two low bits of an event's mask are a place in `MARKS`. */
export const EventField = {
  OwnHalf: 4,
  ForeignHalf: 8,
  Receipt: 16,
  Time: 32,
  Invalid: 64,
} as const;

export const MARKS = [null, 'start', 'middle', 'end'] as const;

export const ValueType = { String: 0, Number: 1, False: 2, True: 3 } as const;

/** It depends on the version, so that a damaged version byte does not pass for a newer format. */
export function checksum(payload: Buffer, version: number): number {
  return crc32(payload, (version - 1) >>> 0);
}

export function fileHeader(): Buffer {
  const header = Buffer.alloc(FILE_HEADER_BYTES);
  FILE_MAGIC.copy(header);
  header.writeUInt16BE(FORMAT_VERSION, FILE_MAGIC.length);
  return header;
}

/** The format version of a file that begins with `head`, or undefined if it is not one of ours. */
export function fileVersion(head: Buffer): number | undefined {
  const ours =
    head.length >= FILE_HEADER_BYTES && head.subarray(0, FILE_MAGIC.length).equals(FILE_MAGIC);
  return ours ? head.readUInt16BE(FILE_MAGIC.length) : undefined;
}

/** Bytes that do not follow the format. */
export class FormatError extends Error {
  override name = 'FormatError';
}
