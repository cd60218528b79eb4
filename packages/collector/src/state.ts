import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@callweave/analyzer';
import { z } from 'zod';
import { OWN_FOLDER, isMissing, replaceFile } from './disk.js';

interface Saving {
  /** Never rejects. */
  last: Promise<unknown>;
  /** The write that has not begun, which a later save can still join. */
  next?: { text: string; done: Promise<void> } | undefined;
}

/** Small JSON documents that survive a restart. */
export class StateStore {
  /** For other files too. Reports pass over all that is in it. */
  readonly dir: string;
  readonly #saving = new Map<string, Saving>();

  constructor(collectorDir: string) {
    this.dir = join(collectorDir, OWN_FOLDER);
  }

  /** Undefined if it was never saved. Throws an `InputError` for one that does not fit. */
  load<Schema extends z.ZodType>(name: string, schema: Schema): z.output<Schema> | undefined {
    const path = this.#path(name);
    try {
      return schema.parse(JSON.parse(readFileSync(path, 'utf8').trim()));
    } catch (error) {
      if (isMissing(error)) return undefined;
      const cause = error instanceof z.ZodError ? explain(error) : (error as Error).message;
      throw new InputError(`${path}: ${cause}. Mend the file, or remove it`);
    }
  }

  /** Resolves once this value, or a later one, is durable. Rejects when the disk is full. */
  save(name: string, value: unknown): Promise<void> {
    const text = `${JSON.stringify(value)}\n`;
    const saving = this.#saving.get(name) ?? { last: Promise.resolve() };
    this.#saving.set(name, saving);
    if (saving.next) {
      saving.next.text = text;
      return saving.next.done;
    }
    const done = saving.last.then(() => {
      const latest = saving.next!.text;
      saving.next = undefined;
      return replaceFile(this.#path(name), latest);
    });
    saving.next = { text, done };
    saving.last = done.catch(() => {});
    return done;
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#saving.values()].map(({ last }) => last));
  }

  #path(name: string): string {
    return join(this.dir, `${name}.json`);
  }
}

/** One line, such as `maxBytes: Too small`. */
export function explain({ issues }: z.ZodError): string {
  return issues
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
    .join('; ');
}
