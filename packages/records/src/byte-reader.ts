import { FormatError } from './format.js';

/** Reads what `ByteWriter` wrote, and throws a `FormatError` rather than pass `end`. */
export class ByteReader {
  readonly bytes: Buffer;
  at: number;
  end: number;

  constructor(bytes: Buffer, at = 0) {
    this.bytes = bytes;
    this.at = at;
    this.end = bytes.length;
  }

  /** Moves past `count` bytes and returns where they begin. */
  skip(count: number): number {
    const at = this.at;
    if (count > this.end - at) throw new FormatError('a field runs past its end');
    this.at = at + count;
    return at;
  }

  byte(): number {
    return this.bytes[this.skip(1)]!;
  }

  varint(): number {
    const at = this.at;
    const first = this.bytes[at]!;
    if (first >= 128 || at >= this.end) return this.#longVarint();
    this.at = at + 1;
    return first;
  }

  /** The length of a list whose items take at least `itemBytes` each. */
  count(itemBytes: number): number {
    const count = this.varint();
    if (count * itemBytes > this.end - this.at) throw new FormatError('a list runs past its end');
    return count;
  }

  /** A position in a table of `size` entries. */
  index(size: number): number {
    const index = this.varint();
    if (index >= size) throw new FormatError('a record names an entry that its block lacks');
    return index;
  }

  word(): number {
    const at = this.skip(4);
    const bytes = this.bytes;
    return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }

  double(): number {
    return this.bytes.readDoubleBE(this.skip(8));
  }

  string(): string {
    const at = this.skip(this.varint());
    return this.bytes.toString('utf8', at, this.at);
  }

  /** Apart from `varint`, so that the common case is small enough for V8 to inline. */
  #longVarint(): number {
    const bytes = this.bytes;
    let at = this.at;
    if (at + 2 <= this.end && bytes[at + 1]! < 128) {
      this.at = at + 2;
      return (bytes[at]! & 127) | (bytes[at + 1]! << 7);
    }
    let value = 0;
    let byte = 128;
    for (let shift = 0; byte >= 128 && shift < 28; shift += 7) {
      byte = bytes[at++]!;
      value |= (byte & 127) << shift;
    }
    for (let scale = 2 ** 28; byte >= 128 && at <= this.end; scale *= 128) {
      if (scale > 2 ** 49) throw new FormatError('a number is too large');
      byte = bytes[at++]!;
      value += (byte & 127) * scale;
    }
    if (value > Number.MAX_SAFE_INTEGER) throw new FormatError('a number is too large');
    if (at > this.end) throw new FormatError('a field runs past its end');
    this.at = at;
    return value;
  }
}
