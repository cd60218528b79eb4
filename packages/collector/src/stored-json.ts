// Every JSON file of a collector is an object with a `version`.
import { readFileSync } from 'node:fs';
import { InputError } from '@callweave/analyzer';
import type { z } from 'zod';
import { isMissing } from './disk.js';
import { fit } from './schemas.js';

const VERSION = 1;

/** Unlike damage, this is never passed over: the file would be lost to the collector that wrote it. */
export class TooNew extends InputError {
  constructor(what: string, version: number) {
    super(`${what}: format version ${version} is too new. Upgrade the collector`);
  }
}

export function toStoredJson(value: object): string {
  return `${JSON.stringify({ version: VERSION, ...value })}\n`;
}

/** Undefined if there is no such file. Throws an `InputError` for one that does not fit. */
export function readStoredJson<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    const { version, ...rest } = JSON.parse(readFileSync(path, 'utf8').trim()) as {
      version: number;
    };
    if (version > VERSION) throw new TooNew(path, version);
    if (version !== VERSION) throw new Error('it names no version');
    return fit(schema, rest);
  } catch (error) {
    if (isMissing(error)) return undefined;
    if (error instanceof TooNew) throw error;
    throw new InputError(`${path}: ${(error as Error).message}. Mend the file, or remove it`);
  }
}

/** For a file that the collector can do without. Undefined also if it is damaged. */
export function readSpareJson<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    return readStoredJson(path, schema);
  } catch (error) {
    if (error instanceof TooNew) throw error;
    return undefined;
  }
}
