// What the checks of requests and of stored files have in common.
import { InputError } from '@callweave/analyzer';
import { z } from 'zod';

/** A request with many faults must not get a refusal that is larger than itself. */
const MAX_CAUSE_CHARS = 1000;

export const MAX_FILTER_CHARS = 4096;
export const NAME = z.string().regex(/^\w[\w.-]{0,63}$/, 'use up to 64 letters, digits, _ . and -');
export const PATTERN = z.string().min(1).max(256).default('*');

/** Throws an `InputError` of one line, such as `maxBytes: Too small`. */
export function fit<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  where = '',
): z.output<Schema> {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const causes = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  throw new InputError(where + causes.join('; ').slice(0, MAX_CAUSE_CHARS));
}
