import { isUtf8 } from 'node:buffer';
import { BrokenInput } from './broken-input.js';
import type { ByteSource } from './byte-source.js';
import { ShapeError } from './fields.js';
import type { UnitReader } from './json-formats.js';
import { openJsonStream } from './json-stream.js';
import type { Limits } from './limits.js';
import { NEWLINE } from './text-cursor.js';

/** A bare integer that a number may not hold. No quote inside a string follows a letter. */
const LONG_INTEGER = /(?<=\w)"\s*:\s*(-?(?:9\d{15}|\d{17,}))(?=\s*[,}])/g;
const STREAM_CHUNK_BYTES = 1 << 16;
const BOM = Buffer.from('\ufeff');

/**
 * Reads UTF-8 that holds one JSON document, one on each line, or several in any layout.
 * `JSON.parse` takes each line or document that it can, and the streaming parser takes the rest.
 */
export class JsonReader {
  readonly #source: ByteSource;
  readonly #units: UnitReader;
  readonly #limits: Limits;
  #line = 1;
  #wholeLines = 0;

  constructor(source: ByteSource, units: UnitReader, limits: Limits) {
    this.#source = source;
    this.#units = units;
    this.#limits = limits;
  }

  /** Throws a `BrokenInput`. */
  async read(): Promise<void> {
    const source = this.#source;
    const { valueBytes } = this.#limits;
    for (let bytes; (bytes = await source.readThrough(NEWLINE, valueBytes)).length > 0;) {
      // Files that were joined by `cat` have one each.
      if (BOM.equals(bytes.subarray(0, BOM.length))) bytes = bytes.subarray(BOM.length);
      const text = trimEnd(bytes);
      const hasNewline = bytes.at(-1) === NEWLINE;
      const isLast = !hasNewline && (await source.isAtEnd());
      if (text.length === 0) {
        if (hasNewline) this.#line++;
      } else if ((hasNewline || isLast) && this.#parse(text)) this.#endLine();
      else if (isLast && this.#wholeLines > 0 && (await this.#isCutShort(text))) {
        // Its writer is still at work, or was killed.
        this.#units.sink.warn(`line ${this.#line}, the last, is unfinished and was skipped`);
      } else {
        source.unread(bytes);
        if (hasNewline && this.#wholeLines === 0 && (await this.#parseRest())) return;
        await this.#streamToLineEnd();
      }
    }
  }

  #endLine(): void {
    this.#line++;
    this.#wholeLines++;
  }

  /** False leaves it to the streaming parser, which finds the place of any fault. */
  #parse(bytes: Buffer): boolean {
    if (!isUtf8(bytes)) return false;
    try {
      const value: unknown = JSON.parse(bytes.toString().replace(LONG_INTEGER, '":"$1"'));
      if (typeof value !== 'object' || value === null) return false;
      this.#units.read(value);
      return true;
    } catch (error) {
      // The last is a stack that overflows on a value nested thousands deep.
      if ([SyntaxError, ShapeError, RangeError].some((type) => error instanceof type)) return false;
      throw error;
    }
  }

  async #parseRest(): Promise<boolean> {
    const bytes = await this.#source.read(this.#limits.valueBytes);
    if ((await this.#source.isAtEnd()) && this.#parse(bytes)) return true;
    this.#source.unread(bytes);
    return false;
  }

  async #isCutShort(text: Buffer): Promise<boolean> {
    const stream = await openJsonStream(this.#line, this.#limits);
    try {
      stream.write(text);
      stream.end();
      return false;
    } catch (error) {
      if (error instanceof BrokenInput) return error.cutShort;
      throw error;
    }
  }

  /** Goes on until a line ends between two documents, where `JSON.parse` can take over again. */
  async #streamToLineEnd(): Promise<void> {
    const stream = await openJsonStream(this.#line, this.#limits, this.#units);
    const chunkBytes = Math.min(STREAM_CHUNK_BYTES, this.#limits.valueBytes >> 2);
    let lines = 0;
    try {
      for (let chunk; (chunk = await this.#source.read(chunkBytes)).length > 0;) {
        for (let from = 0, to; from < chunk.length; from = to) {
          to = chunk.indexOf(NEWLINE, from) + 1 || chunk.length;
          stream.write(chunk.subarray(from, to));
          if (chunk[to - 1] !== NEWLINE) continue;
          lines++;
          if (!stream.isBetweenDocuments) continue;
          this.#source.unread(chunk.subarray(to));
          this.#line += lines;
          this.#wholeLines++;
          return;
        }
      }
      stream.end();
    } catch (error) {
      // In JSON lines, a line that lost its end shows only in the next one.
      if (error instanceof BrokenInput && lines > 0 && this.#wholeLines > 0) {
        error.message += `, in the document that begins on line ${this.#line}`;
      }
      throw error;
    }
  }
}

function trimEnd(bytes: Buffer): Buffer {
  let end = bytes.length;
  while (end > 0 && ' \t\r\n'.includes(String.fromCharCode(bytes[end - 1]!))) end--;
  return bytes.subarray(0, end);
}
