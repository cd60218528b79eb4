import { InputError } from './input-error.js';
import { formatCount } from './units.js';

type Column = Int32Array | Uint32Array | Uint16Array | Uint8Array | Float64Array;

/** A row that is not there. */
export const NONE = -1;

const PIECE_BYTES = 1 << 16;
/** Marked as pure so that it drops out of the viewer's page, which has no `Buffer`. */
const ZEROS = /* @__PURE__ */ Buffer.alloc(PIECE_BYTES);

/** Lengthens every typed array among `table`'s fields, by default to twice its length. */
export function growColumns(table: object, length?: number): void {
  const fields = table as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) {
    if (!ArrayBuffer.isView(value)) continue;
    const column = value as Column;
    const Type = column.constructor as new (length: number) => Column;
    const grown = new Type(length ?? 2 * column.length);
    if (column.byteLength < PIECE_BYTES) grown.set(column);
    else copyUsed(Buffer.from(column.buffer), Buffer.from(grown.buffer));
    fields[name] = grown;
  }
}

/** Pages that are never written take no memory, so spare rows and empty columns are nearly free. */
function copyUsed(from: Buffer, to: Buffer): void {
  for (let at = 0; at < from.length; at += PIECE_BYTES) {
    const end = Math.min(at + PIECE_BYTES, from.length);
    if (ZEROS.compare(from, at, end, 0, end - at) !== 0) from.copy(to, at, at, end);
  }
}

/** Well below the 2^24 entries at which a `Map` gives up. */
const MAX_TEXTS = 10_000_000;

/** Numbers texts from 1. The number 0 is no text. */
export class StringTable {
  readonly #texts: (string | null)[] = [null];
  readonly #numbers = new Map<string, number>();

  get size(): number {
    return this.#texts.length;
  }

  add(text: string): number {
    const known = this.#numbers.get(text);
    if (known !== undefined) return known;
    if (this.#numbers.size === MAX_TEXTS) {
      throw new InputError(`the inputs hold more than ${formatCount(MAX_TEXTS)} different names`);
    }
    this.#numbers.set(text, this.#texts.length);
    return this.#texts.push(text) - 1;
  }

  /** 0 for a text that is not there. */
  find(text: string): number {
    return this.#numbers.get(text) ?? 0;
  }

  get(number: number): string | null {
    return this.#texts[number] ?? null;
  }
}
