export const NEWLINE = 0x0a;

export interface Position {
  line: number;
  /** In characters, from 1. */
  column: number;
}

/** Turns ever later byte offsets in UTF-8 into lines and columns, and forgets what it has passed. */
export class TextCursor implements Position {
  line: number;
  column = 1;
  #offset = 0;
  readonly #ahead: Buffer[] = [];
  /** Within the first chunk ahead. */
  #at = 0;

  constructor(line: number) {
    this.line = line;
  }

  add(chunk: Buffer): void {
    this.#ahead.push(chunk);
  }

  moveTo(offset: number): this {
    while (this.#offset < offset && this.#ahead.length > 0) {
      const chunk = this.#ahead[0]!;
      const end = Math.min(chunk.length, this.#at + offset - this.#offset);
      let { line, column } = this;
      for (let i = this.#at; i < end; i++) {
        if (chunk[i] === NEWLINE) {
          line++;
          column = 1;
        } else if ((chunk[i]! & 0xc0) !== 0x80) column++;
      }
      this.line = line;
      this.column = column;
      this.#offset += end - this.#at;
      this.#at = end;
      if (end < chunk.length) break;
      this.#ahead.shift();
      this.#at = 0;
    }
    return this;
  }

  /** Moves to the next bytes that are not UTF-8. */
  moveToBadBytes(): this {
    const bytes = Buffer.concat(this.#ahead).subarray(this.#at);
    const repaired = Buffer.from(bytes.toString());
    return this.moveTo(this.#offset + bytes.findIndex((byte, i) => byte !== repaired[i]));
  }

  /** The character at the cursor. */
  peek(): string {
    const [character = ''] = this.#ahead[0]?.toString('utf8', this.#at, this.#at + 4) ?? '';
    return character;
  }
}
