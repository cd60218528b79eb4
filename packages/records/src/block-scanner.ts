import { crc32 } from 'node:zlib';
import { BLOCK_FRAME_BYTES, BLOCK_MARKER, MAX_PAYLOAD_BYTES } from './format.js';

/** A run of bytes that holds no sound block. */
export interface Damage {
  offset: number;
  length: number;
  /** It is the stream's tail, as when a process is killed in the middle of a write. */
  torn: boolean;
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
      const start = bytes.indexOf(BLOCK_MARKER, at);
      at = start < 0 ? bytes.length - BLOCK_MARKER.length + 1 : start;
      if (bytes.length - at < BLOCK_FRAME_BYTES) break;

      const length = bytes.readUInt32BE(at + 4);
      const end = at + BLOCK_FRAME_BYTES + length;
      const plausible = length > 0 && length <= MAX_PAYLOAD_BYTES;
      if (plausible && end > bytes.length && !final) break;
      const sound =
        plausible &&
        end <= bytes.length &&
        crc32(bytes.subarray(at + BLOCK_FRAME_BYTES, end)) === bytes.readUInt32BE(at + 8);
      if (sound) {
        this.#reportDamageTo(this.#offset + at, false);
        this.#soundTo = this.#offset + end;
        this.#listener.block(bytes.subarray(at, end), this.#offset + at);
      }
      at = sound ? end : at + 1;
    }
    this.#pending = bytes.subarray(at);
    this.#offset += at;
  }

  #reportDamageTo(offset: number, torn: boolean): void {
    const length = offset - this.#soundTo;
    if (length > 0) this.#listener.damage({ offset: this.#soundTo, length, torn });
  }
}
