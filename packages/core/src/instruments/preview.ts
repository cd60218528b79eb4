import { entriesOf, isList, labelOf, ownValue } from './inert.js';
import { REDACTED, type Redactor } from './redactor.js';

const MAX_DEPTH = 8;
const MAX_KEY_CHARS = 128;
/** Text is scrubbed this far past its cut, so that a secret across the cut is still seen. */
const SCRUB_MARGIN = 512;
/** The least room that is worth giving to a value. */
const MIN_CHARS = 12;

/** Valid JSON of at most `maxChars`, in which `…` stands for what did not fit. */
export function preview(value: unknown, maxChars: number, redactor: Redactor | undefined): string {
  return new Preview(redactor).of(value, maxChars);
}

class Preview {
  readonly #redactor: Redactor | undefined;
  readonly #ancestors: object[] = [];

  constructor(redactor: Redactor | undefined) {
    this.#redactor = redactor;
  }

  of(value: unknown, room: number): string {
    if (value === undefined || value === null) return 'null';
    if (typeof value === 'boolean' || Number.isFinite(value)) {
      const json = JSON.stringify(value);
      return json.length <= room ? json : '"…"';
    }
    if (typeof value !== 'object' && typeof value !== 'function') {
      return this.#text((value as string | number | bigint | symbol).toString(), room);
    }
    const label = labelOf(value) ?? (this.#ancestors.includes(value) ? '[Circular]' : undefined);
    if (label !== undefined) return this.#text(label, room);
    if (this.#ancestors.length === MAX_DEPTH) return '"…"';
    this.#ancestors.push(value);
    const json = this.#collection(value, room);
    this.#ancestors.pop();
    return json;
  }

  #collection(value: object, room: number): string {
    const list = isList(value);
    const more = list ? '"…"' : '"…":"…"';
    const parts: string[] = [];
    let left = room - 2 - more.length;
    // Headers often come as [name, value, …], or as { name, value }.
    let named = !list && ['name', 'key'].some((key) => this.#isSecret(ownValue(value, key)));
    for (const [key, item] of entriesOf(value)) {
      if (key !== undefined && item === undefined) continue;
      const head = key === undefined ? '' : `${this.#text(key, MAX_KEY_CHARS)}:`;
      const itemRoom = left - head.length - 1;
      if (itemRoom < MIN_CHARS) {
        parts.push(more);
        break;
      }
      const secret = list ? named : this.#isSecret(key) || (named && key === 'value');
      const part = head + (secret ? `"${REDACTED}"` : this.of(item, itemRoom));
      if (list) named = !secret && this.#isSecret(item) && /^[\w-]+$/.test(item as string);
      parts.push(part);
      left -= part.length + 1;
    }
    return list ? `[${parts.join()}]` : `{${parts.join()}}`;
  }

  #isSecret(key: unknown): boolean {
    if (typeof key !== 'string' || this.#redactor === undefined) return false;
    return this.#redactor.isSecret(key.slice(0, MAX_KEY_CHARS));
  }

  #text(whole: string, room: number): string {
    const head = whole.slice(0, room + SCRUB_MARGIN);
    let text = this.#redactor?.scrub(head) ?? head;
    // Scrubbing may have pulled the margin, and a secret that is cut in it, into view.
    if (head.length < whole.length)
      text = `${text.slice(0, Math.max(0, text.length - SCRUB_MARGIN / 2))}…`;
    let json = JSON.stringify(text);
    while (json.length > room) {
      const length = Math.floor((text.length * room) / json.length) - 2;
      text = `${text.slice(0, Math.max(0, length)).replace(/[\ud800-\udbff]$/, '')}…`;
      json = JSON.stringify(text);
    }
    return json;
  }
}
