type Column = Int32Array | Uint32Array | Uint16Array | Uint8Array | Float64Array;

/** A row that is not there. */
export const NONE = -1;

/**
 * Doubles every typed array among `table`'s fields. Pages that are never written take no memory,
 * so the spare half, and any column that stays zero, is nearly free.
 */
export function growColumns(table: object): void {
  const fields = table as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) {
    if (!ArrayBuffer.isView(value)) continue;
    const column = value as Column;
    const grown = new (column.constructor as new (length: number) => Column)(2 * column.length);
    if (column.some((cell) => cell !== 0)) grown.set(column);
    fields[name] = grown;
  }
}

/** Numbers texts from 1. The number 0 is no text. */
export class StringTable {
  readonly #texts: (string | null)[] = [null];
  readonly #numbers = new Map<string, number>();

  get size(): number {
    return this.#texts.length;
  }

  add(text: string): number {
    let number = this.#numbers.get(text);
    if (number === undefined) this.#numbers.set(text, (number = this.#texts.push(text) - 1));
    return number;
  }

  /** 0 for a text that is not there. */
  find(text: string): number {
    return this.#numbers.get(text) ?? 0;
  }

  get(number: number): string | null {
    return this.#texts[number] ?? null;
  }
}
