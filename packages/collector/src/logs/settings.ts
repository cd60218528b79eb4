import { z } from 'zod';
import { MAX_FILTER_CHARS } from '../schemas.js';
import { SCHEDULE } from './schedule.js';

/** It names a folder, on file systems that ignore case too. */
const NAME = z
  .string()
  .regex(/^[a-z\d][a-z\d_-]{0,63}$/, 'use up to 64 lower-case letters, digits, - and _')
  .refine((name) => name !== 'node_modules', 'reports pass over a folder of this name');

const CHANGEABLE = z.strictObject({
  maxBytes: z.int().min(1000).nullable(),
  maxAgeMs: z.int().min(1000).nullable(),
  whenFull: z.enum(['wrap', 'halt']),
  /** In percent of `maxBytes`. */
  thresholds: z.array(z.number().gt(0).max(100)).max(10),
  suspended: z.boolean(),
  schedule: SCHEDULE.nullable(),
});

export const LOG_CHANGE = CHANGEABLE.partial();
export const NEW_LOG = LOG_CHANGE.extend({
  name: NAME,
  filter: z.string().max(MAX_FILTER_CHARS).nullish(),
});
export const LOG_SETTINGS = CHANGEABLE.extend({ name: NAME, filter: z.string().nullable() });

export type LogChange = z.output<typeof LOG_CHANGE>;
export type NewLog = z.output<typeof NEW_LOG>;
export type LogSettings = z.output<typeof LOG_SETTINGS>;

export function withDefaults({ name, filter = null, ...rest }: NewLog): LogSettings {
  const unlimited = { maxBytes: null, maxAgeMs: null, whenFull: 'wrap' } as const;
  return changed(
    { name, filter, ...unlimited, thresholds: [], suspended: false, schedule: null },
    rest,
  );
}

export function changed(settings: LogSettings, change: LogChange): LogSettings {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  return { ...settings, ...Object.fromEntries(given) };
}
