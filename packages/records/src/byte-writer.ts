const TWO_31 = 2 ** 31;

/** A reusable buffer. Call `reserve` before a run of fixed-size writes. */
export class ByteWriter {
  bytes: Buffer;
  length = 0;

  constructor(capacity: number) {
    this.bytes = Buffer.allocUnsafeSlow(capacity);
  }

  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = Buffer.allocUnsafeSlow(2 * (this.length + count));
    this.bytes.copy(grown, 0, 0, this.length);
    this.bytes = grown;
  }

  byte(value: number): void {
    this.bytes[this.length++] = value;
  }

  /** LEB128 of a whole number below 2^53: at most 8 bytes. */
  varint(value: number): void {
    const bytes = this.bytes;
    let at = this.length;
    while (value >= TWO_31) {
      bytes[at++] = (value % 128) | 128;
      value = Math.floor(value / 128);
    }
    let rest = value | 0;
    while (rest > 127) {
      bytes[at++] = rest | 128;
      rest >>>= 7;
    }
    bytes[at++] = rest;
    this.length = at;
  }

  word(value: number): void {
    const bytes = this.bytes;
    const at = this.length;
    bytes[at] = value >>> 24;
    bytes[at + 1] = value >>> 16;
    bytes[at + 2] = value >>> 8;
    bytes[at + 3] = value;
    this.length = at + 4;
  }

  double(value: number): void {
    this.length = this.bytes.writeDoubleBE(value, this.length);
  }

  /** Reserves its own room. */
  string(value: string): void {
    const count = Buffer.byteLength(value);
    this.reserve(count + 8);
    this.varint(count);
    this.length += this.bytes.write(value, this.length);
  }

  /** Reserves its own room. */
  append(other: ByteWriter): void {
    this.reserve(other.length);
    this.length += other.bytes.copy(this.bytes, this.length, 0, other.length);
  }

  /** Fills in the byte at `at` with the count of the bytes after it, widening it if need be. */
  patchLength(at: number): void {
    const count = this.length - at - 1;
    if (count < 128) {
      this.bytes[at] = count;
      return;
    }
    const body = Buffer.from(this.bytes.subarray(at + 1, this.length));
    this.reserve(8);
    this.length = at;
    this.varint(count);
    this.length += body.copy(this.bytes, this.length);
  }
}
