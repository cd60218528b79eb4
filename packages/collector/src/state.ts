import { join } from 'node:path';
import type { z } from 'zod';
import { OWN_FOLDER, replaceFile } from './disk.js';
import { readStoredJson, toStoredJson } from './stored-json.js';
import { Turns } from './turns.js';

interface Saving {
  turns: Turns;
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
  load<Schema extends z.ZodObject>(name: string, schema: Schema): z.output<Schema> | undefined {
    return readStoredJson(this.#path(name), schema);
  }

  /** Resolves once this value, or a later one, is durable. Rejects when the disk is full. */
  save(name: string, value: object): Promise<void> {
    const text = toStoredJson(value);
    const saving = this.#saving.get(name) ?? { turns: new Turns() };
    this.#saving.set(name, saving);
    if (saving.next) {
      saving.next.text = text;
      return saving.next.done;
    }
    const done = saving.turns.take(() => {
      const latest = saving.next!.text;
      saving.next = undefined;
      return replaceFile(this.#path(name), latest);
    });
    saving.next = { text, done };
    return done;
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#saving.values()].map(({ turns }) => turns.idle()));
  }

  #path(name: string): string {
    return join(this.dir, `${name}.json`);
  }
}
