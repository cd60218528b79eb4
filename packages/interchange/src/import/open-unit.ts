import { ShapeError, type JsonObject } from './fields.js';
import { formatOf, type UnitReader } from './json-formats.js';
import { tooLarge } from './limits.js';
import type { Position } from './text-cursor.js';

/** Where an item of a list began. */
export const START = Symbol('start');
/** The same, for a span that is put aside as JSON, which has no symbols. */
const SAVED_START = '\0start';

export type Placed = { [START]?: Position | undefined; [SAVED_START]?: Position | undefined };

export function startOf(item: Placed | undefined): Position | undefined {
  return item?.[START] ?? item?.[SAVED_START];
}

/** A unit that is still being parsed. It may be larger than memory, so its spans leave in parts. */
export class OpenUnit {
  readonly value: JsonObject;
  readonly #units: UnitReader | undefined;
  readonly #maxBytes: number;
  #spans: Placed[] = [];
  /** Jaeger writes a trace's processes after its spans. Until then these wait, as compact JSON. */
  readonly #waiting: Buffer[] = [];
  #waitingBytes = 0;

  constructor(value: JsonObject, units: UnitReader | undefined, maxBytes: number) {
    this.value = value;
    this.#units = units;
    this.#maxBytes = maxBytes;
  }

  addSpan(span: Placed): void {
    this.#spans.push(span);
  }

  /** Takes out the spans so far. `list` is the one that the parser is filling. */
  drain(list: unknown[]): void {
    const unit = this.value;
    if (formatOf(unit)?.canReadPart?.(unit)) this.#units?.read(unit);
    else this.#putAside();
    this.#spans = [];
    list.length = 0;
    // OTLP has a list of spans for each scope, and the parser is within the last.
    for (const [, scopes] of listsOf(unit)) scopes.splice(0, scopes.length - 1);
  }

  /** Reads what was put aside, once the unit is whole. */
  finish(): void {
    const rest = Object.fromEntries(listsOf(this.value));
    for (let part; (part = this.#waiting.shift());) {
      this.#units?.read(Object.assign(this.value, JSON.parse(part.toString())));
    }
    Object.assign(this.value, rest);
  }

  #putAside(): void {
    for (const span of this.#spans) span[SAVED_START] = span[START];
    const part = Buffer.from(JSON.stringify(Object.fromEntries(listsOf(this.value))));
    this.#waiting.push(part);
    this.#waitingBytes += part.length;
    if (this.#waitingBytes <= this.#maxBytes) return;
    throw new ShapeError(tooLarge('a list of spans before its process', this.#maxBytes));
  }
}

function listsOf(unit: JsonObject): [string, unknown[]][] {
  return Object.entries(unit).filter((entry): entry is [string, unknown[]] =>
    Array.isArray(entry[1]),
  );
}
