import {
  BLOCK_FRAME_BYTES,
  BLOCK_MARKER,
  FILE_HEADER_BYTES,
  FORMAT_VERSION,
  MAX_PAYLOAD_BYTES,
  checksum,
  fileVersion,
} from './format.js';

/**
 * A false marker takes eight bytes and can ask for the checksum of a megabyte. So checksums that
 * fail may cover only this much, and so many times the bytes passed. Real damage stays far below.
 */
const FREE_WASTE_BYTES = 16 * MAX_PAYLOAD_BYTES;
const WASTE_PER_BYTE = 16;

/** A run of bytes that holds no block that this version can read. */
export interface Damage {
  offset: number;
  length: number;
  /** It is the stream's tail, as when a process is killed in the middle of a write. */
  torn: boolean;
  /** Set if it is no damage, but a sound block of this newer format. */
  version?: number;
}

export interface ScanListener {
  /** A whole block with a good checksum. It is a view of the chunks that were pushed. */
  block(bytes: Buffer, offset: number): void;
  damage(damage: Damage): void;
}

/** Cuts a stream of bytes into blocks, and finds its footing again after damage. */
export class BlockScanner {
  readonly #listener: ScanListener;
  #pending: Buffer = Buffer.alloc(0);
  /** The stream offset of `#pending`. */
  #offset: number;
  /** The stream offset just past the last good block. */
  #soundTo: number;
  #wastedBytes = 0;

  constructor(listener: ScanListener, startOffset = 0) {
    this.#listener = listener;
    this.#offset = this.#soundTo = startOffset;
  }

  push(chunk: Buffer): void {
    // Finishing the pending block first spares a copy of the whole chunk.
    const lacking = this.#lackingBytes();
    if (lacking > 0 && lacking < chunk.length) {
      this.#append(chunk.subarray(0, lacking));
      chunk = chunk.subarray(lacking);
    }
    this.#append(chunk);
  }

  finish(): void {
    this.#scan(true);
    this.#reportDamageTo(this.#offset + this.#pending.length, true);
  }

  #lackingBytes(): number {
    const pending = this.#pending;
    if (pending.length < BLOCK_FRAME_BYTES) return 0;
    return BLOCK_FRAME_BYTES + pending.readUInt32BE(4) - pending.length;
  }

  #append(bytes: Buffer): void {
    this.#pending = this.#pending.length === 0 ? bytes : Buffer.concat([this.#pending, bytes]);
    this.#scan(false);
  }

  #scan(final: boolean): void {
    const bytes = this.#pending;
    let at = 0;
    while (bytes.length - at >= BLOCK_FRAME_BYTES) {
      if (this.#offset + at === this.#soundTo && isFileHeader(bytes, at)) {
        this.#soundTo += FILE_HEADER_BYTES;
        at += FILE_HEADER_BYTES;
        continue;
      }
      const start = bytes.indexOf(BLOCK_MARKER, at);
      at = start < 0 ? bytes.length - BLOCK_MARKER.length + 1 : start;
      if (bytes.length - at < BLOCK_FRAME_BYTES) break;

      const length = bytes.readUInt32BE(at + 4);
      const end = at + BLOCK_FRAME_BYTES + length;
      const plausible = length > 0 && length <= MAX_PAYLOAD_BYTES;
      if (plausible && end > bytes.length && !final) break;
      const whole = plausible && end <= bytes.length;
      at = whole && this.#take(bytes, at, end) ? end : at + 1;
    }
    this.#pending = bytes.subarray(at);
    this.#offset += at;
  }

  /** False if no block lies from `at` to `end`. */
  #take(bytes: Buffer, at: number, end: number): boolean {
    const offset = this.#offset + at;
    const length = end - at;
    if (this.#wastedBytes + length > FREE_WASTE_BYTES + WASTE_PER_BYTE * offset) return false;
    const version = bytes[at + BLOCK_MARKER.length]!;
    const sum = checksum(bytes.subarray(at + BLOCK_FRAME_BYTES, end), version);
    if (version === 0 || sum !== bytes.readUInt32BE(at + 8)) {
      this.#wastedBytes += length;
      return false;
    }
    this.#reportDamageTo(offset, false);
    this.#soundTo = offset + length;
    if (version > FORMAT_VERSION) this.#listener.damage({ offset, length, torn: false, version });
    else this.#listener.block(bytes.subarray(at, end), offset);
    return true;
  }

  #reportDamageTo(offset: number, torn: boolean): void {
    const length = offset - this.#soundTo;
    if (length > 0) this.#listener.damage({ offset: this.#soundTo, length, torn });
  }
}

/** Files that are joined end to end, as by `cat`, have their headers between blocks. */
function isFileHeader(bytes: Buffer, at: number): boolean {
  return bytes[at] !== BLOCK_MARKER[0] && fileVersion(bytes.subarray(at)) !== undefined;
}
