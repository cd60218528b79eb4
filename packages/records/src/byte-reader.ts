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
    let byte = this.byte();
    if (byte < 128) return byte;
    let value = byte & 127;
    for (let scale = 128; scale <= 2 ** 49; scale *= 128) {
      byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new FormatError('a number is too large');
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
}
