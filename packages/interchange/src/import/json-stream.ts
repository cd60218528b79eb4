import type * as StreamParser from '@streamparser/json';
import { BrokenInput } from './broken-input.js';
import { ShapeError, isObject, type JsonObject } from './fields.js';
import { ENVELOPES, type UnitReader } from './json-formats.js';
import { MAX_JSON_DEPTH, tooLarge, type Limits } from './limits.js';
import { OpenUnit, START, startOf, type Placed } from './open-unit.js';
import { TextCursor, type Position } from './text-cursor.js';

/** Spans leave an open unit when they take this share of `valueBytes`. */
const DRAIN_SHARE = 1 / 128;

/** With no `units` it only checks the syntax. */
export async function openJsonStream(
  line: number,
  limits: Limits,
  units?: UnitReader,
): Promise<JsonStream> {
  return new JsonStream(await import('@streamparser/json'), line, limits, units);
}

/**
 * Parses any number of JSON documents of any size, and lets go of each unit once it is read.
 * It is several times slower than `JSON.parse`, but it can say where a fault is.
 */
export class JsonStream {
  readonly #tokenizer: StreamParser.Tokenizer;
  readonly #parser: StreamParser.TokenParser;
  readonly #cursor: TextCursor;
  readonly #units: UnitReader | undefined;
  readonly #limits: Limits;
  /** Where each list or object that is still open began. */
  readonly #starts: Position[] = [];
  /** Where the value that has just ended began, if it is a list or an object. */
  #closed: Position | undefined;
  #tokenOffset = 0;
  #written = 0;
  /** The offset before which nothing is in memory any more. */
  #released = 0;
  #open: OpenUnit | undefined;

  constructor(
    library: typeof StreamParser,
    line: number,
    limits: Limits,
    units: UnitReader | undefined,
  ) {
    const { Tokenizer, TokenParser, TokenType } = library;
    this.#cursor = new TextCursor(line);
    this.#units = units;
    this.#limits = limits;
    this.#tokenizer = new (class extends Tokenizer {
      /** An integer that a number cannot hold stays as its digits. */
      protected override parseNumber(text: string): number {
        const number = Number(text);
        const rounded = text.length > 15 && !Number.isSafeInteger(number) && /^-?\d+$/.test(text);
        return rounded ? (text as unknown as number) : number;
      }
    })();
    this.#parser = new TokenParser({ separator: '' });
    this.#parser.onValue = (element) => this.#onValue(element);
    this.#tokenizer.onToken = (info) => {
      const { token, offset } = info;
      this.#tokenOffset = offset;
      if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
        const { line, column } = this.#cursor.moveTo(offset);
        const depth = this.#starts.push({ line, column });
        if (depth > MAX_JSON_DEPTH) {
          throw brokenAt(this.#cursor, `the JSON is nested more than ${MAX_JSON_DEPTH} deep`);
        }
      }
      const closes = token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET;
      this.#closed = closes ? this.#starts.pop() : undefined;
      if (this.#starts.length === 0 && !closes) throw this.#unexpected(offset);
      this.#parser.write(info);
    };
  }

  get isBetweenDocuments(): boolean {
    return this.#starts.length === 0;
  }

  /** Throws a `BrokenInput`. */
  write(chunk: Buffer): void {
    this.#cursor.add(chunk);
    try {
      this.#tokenizer.write(chunk);
    } catch (error) {
      throw this.#explain(error);
    }
    this.#cursor.moveTo(this.#tokenOffset);
    this.#written += chunk.length;
    const { valueBytes } = this.#limits;
    if (this.#written - this.#released <= valueBytes) return;
    throw brokenAt(this.#starts.at(-1) ?? this.#cursor, tooLarge('one value', valueBytes));
  }

  end(): void {
    if (this.isBetweenDocuments) {
      // What is left of a word or a number shows only at the next byte.
      return this.write(Buffer.from('\n'));
    }
    throw brokenAt(this.#cursor.moveTo(Infinity), 'the JSON is cut short', true);
  }

  #onValue({ value, key, parent, stack }: StreamParser.ParsedElementInfo): void {
    const isItem = typeof key === 'number';
    if (!isItem && stack.length > 0) return;
    if (isObject(value)) (value as Placed)[START] = this.#closed;
    // The first entry of the stack stands for what is outside the document.
    const inside = stack.findIndex(
      ({ key }, depth) => depth > 0 && typeof key === 'string' && !ENVELOPES.includes(key),
    );
    const list = parent as unknown[];
    if (inside < 0) {
      if (this.#open?.value === value) this.#open?.finish();
      this.#open = undefined;
      this.#units?.read(value);
      if (isItem) list.pop();
      this.#released = this.#tokenOffset;
    } else if (stack.at(-1)!.key === 'spans' && isObject(value)) {
      this.#onSpan(value, list, stack[inside]!.value as JsonObject);
    }
  }

  #onSpan(span: Placed, list: unknown[], unit: JsonObject): void {
    const { valueBytes, bufferBytes } = this.#limits;
    if (this.#open?.value !== unit) this.#open = new OpenUnit(unit, this.#units, bufferBytes);
    this.#open.addSpan(span);
    if (this.#tokenOffset - this.#released < valueBytes * DRAIN_SHARE) return;
    this.#open.drain(list);
    this.#released = this.#tokenOffset;
  }

  #explain(error: unknown): unknown {
    if (error instanceof ShapeError) {
      const start = startOf(error.item) ?? this.#starts.at(-1);
      return brokenAt(start ?? this.#closed ?? this.#cursor, error.message);
    }
    if (!(error instanceof Error) || error instanceof BrokenInput) return error;
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA') {
      return brokenAt(this.#cursor.moveToBadBytes(), 'not UTF-8. Save the file as UTF-8');
    }
    // The library's errors have no fields, and only the tokenizer's name an offset.
    if (!error.message.startsWith('Unexpected ')) return error;
    const offset = /^Unexpected "[^]" at .*absolute position "(\d+)"/.exec(error.message)?.[1];
    return this.#unexpected(Number(offset ?? this.#tokenOffset));
  }

  #unexpected(offset: number): BrokenInput {
    const found = this.#cursor.moveTo(offset).peek();
    const code = `U+${(found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /[\r\n]/.test(found) ? 'end of line' : /[!-~]/.test(found) ? `'${found}'` : code;
    return brokenAt(this.#cursor, `not valid JSON: unexpected ${shown}`);
  }
}

function brokenAt({ line, column }: Position, cause: string, cutShort = false): BrokenInput {
  return new BrokenInput(`line ${line}, column ${column}`, cause, cutShort);
}
