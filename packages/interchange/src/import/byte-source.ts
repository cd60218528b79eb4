const EMPTY = Buffer.alloc(0);

/** A stream of bytes that can be looked into, and read in pieces of the reader's choosing. */
export class ByteSource implements AsyncIterable<Buffer> {
  /** How many bytes have been read. */
  offset = 0;
  readonly #chunks: AsyncIterator<Buffer>;
  /** The next bytes, last first. */
  readonly #held: Buffer[] = [];

  constructor(chunks: AsyncIterable<Buffer>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  async isAtEnd(): Promise<boolean> {
    while (this.#held.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) return true;
      if (next.value.length > 0) this.#held.push(next.value);
    }
    return false;
  }

  /** Fewer than `length` only at the end. */
  read(length: number): Promise<Buffer> {
    return this.readThrough(undefined, length);
  }

  /** Reads up to and including `delimiter`, but no more than `maxLength`. */
  async readThrough(delimiter: number | undefined, maxLength: number): Promise<Buffer> {
    const parts: Buffer[] = [];
    for (let left = maxLength; left > 0 && (this.#held.length > 0 || !(await this.isAtEnd()));) {
      const chunk = this.#held.pop()!;
      let part = chunk.length > left ? chunk.subarray(0, left) : chunk;
      const found = delimiter === undefined ? -1 : part.indexOf(delimiter);
      if (found >= 0) part = part.subarray(0, found + 1);
      if (part.length < chunk.length) this.#held.push(chunk.subarray(part.length));
      parts.push(part);
      this.offset += part.length;
      left = found >= 0 ? 0 : left - part.length;
    }
    return parts.length > 1 ? Buffer.concat(parts) : (parts[0] ?? EMPTY);
  }

  unread(bytes: Buffer): void {
    if (bytes.length > 0) this.#held.push(bytes);
    this.offset -= bytes.length;
  }

  async peek(length: number): Promise<Buffer> {
    const bytes = await this.read(length);
    this.unread(bytes);
    return bytes;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    while (!(await this.isAtEnd())) yield await this.read(this.#held.at(-1)!.length);
  }

  /** Releases what it reads from, when a reader stops early. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
