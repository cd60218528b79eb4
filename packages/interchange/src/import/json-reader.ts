import { isUtf8 } from 'node:buffer';
import { BrokenInput } from './broken-input.js';
import type { ByteSource } from './byte-source.js';
import { ShapeError } from './fields.js';
import type { UnitReader } from './json-formats.js';
import { openJsonStream } from './json-stream.js';
import { NEWLINE } from './text-cursor.js';

/** `JSON.parse` needs several times the text's size in memory, and shows no progress. */
export const MAX_PARSE_BYTES = 64 << 20;

/** A bare integer that a number may not hold. No quote inside a string follows a letter. */
const LONG_INTEGER = /(?<=\w)"\s*:\s*(-?(?:9\d{15}|\d{17,}))(?=\s*[,}])/g;
const BOM = Buffer.from('\ufeff');

/**
 * Reads UTF-8 that holds one JSON document, one on each line, or several in any layout.
 * `JSON.parse` takes each line or document that it can, and the streaming parser takes the rest.
 */
export class JsonReader {
  readonly #source: ByteSource;
  readonly #units: UnitReader;
  readonly #maxBytes: number;
  #line = 1;
  #wholeLines = 0;

  constructor(source: ByteSource, units: UnitReader, maxBytes: number) {
    this.#source = source;
    this.#units = units;
    this.#maxBytes = maxBytes;
  }

  /** Throws a `BrokenInput`. */
  async read(): Promise<void> {
    const source = this.#source;
    let torn: { line: number; fault: BrokenInput } | undefined;
    for (let bytes; (bytes = await source.readThrough(NEWLINE, this.#maxBytes)).length > 0;) {
      // Files that were joined by `cat` have one each.
      if (BOM.equals(bytes.subarray(0, BOM.length))) bytes = bytes.subarray(BOM.length);
      const text = trimEnd(bytes);
      const isWhole = bytes.at(-1) === NEWLINE || (await source.isAtEnd());
      if (text.length === 0) {
        if (isWhole) this.#line++;
      } else if (torn) throw torn.fault;
      else if (isWhole && this.#parse(text)) this.#endLine();
      else if (isWhole && this.#wholeLines > 0 && !opensDocument(text)) {
        const fault = await this.#streamLine(text);
        if (fault) torn = { line: this.#line, fault };
        this.#endLine();
      } else {
        source.unread(bytes);
        if (isWhole && this.#wholeLines === 0 && (await this.#parseRest())) return;
        await this.#streamToLineEnd();
      }
    }
    if (torn) this.#units.sink.warn(`line ${torn.line}, the last, is cut short and was skipped`);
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
    const bytes = await this.#source.read(this.#maxBytes);
    if ((await this.#source.isAtEnd()) && this.#parse(bytes)) return true;
    this.#source.unread(bytes);
    return false;
  }

  /** Returns the fault of a line that is cut short, and then nothing of it has been read. */
  async #streamLine(text: Buffer): Promise<BrokenInput | undefined> {
    try {
      for (const units of [undefined, this.#units]) {
        const stream = await openJsonStream(this.#line, units);
        stream.write(text);
        stream.end();
      }
      return undefined;
    } catch (error) {
      if (error instanceof BrokenInput && error.cutShort) return error;
      throw error;
    }
  }

  /** Goes on until a line ends between two documents, where `JSON.parse` can take over again. */
  async #streamToLineEnd(): Promise<void> {
    const stream = await openJsonStream(this.#line, this.#units);
    for (let bytes; (bytes = await this.#source.readThrough(NEWLINE, 1 << 20)).length > 0;) {
      stream.write(bytes);
      if (bytes.at(-1) !== NEWLINE || !stream.isBetweenDocuments) continue;
      this.#line = stream.line;
      this.#wholeLines++;
      return;
    }
    stream.end();
  }
}

function trimEnd(bytes: Buffer): Buffer {
  let end = bytes.length;
  while (end > 0 && ' \t\r\n'.includes(String.fromCharCode(bytes[end - 1]!))) end--;
  return bytes.subarray(0, end);
}

/** Whether it is the first line of an indented document. */
function opensDocument(text: Buffer): boolean {
  return text.length < 80 && /^[\s[{]+$/.test(text.toString());
}
