import { performance } from 'node:perf_hooks';
import type { TimeInput } from '@opentelemetry/api';

export function isTime(value: unknown): value is TimeInput {
  return typeof value === 'number' || value instanceof Date || Array.isArray(value);
}

/** In µs since 1970. Without a time, it is now. */
export function epochUs(time: TimeInput | undefined): number {
  if (Array.isArray(time)) return time[0] * 1e6 + time[1] / 1000;
  if (time instanceof Date) return time.getTime() * 1000;
  const ms = typeof time === 'number' ? time : performance.now();
  // A number is from either `Date.now` or `performance.now`.
  return (ms < performance.timeOrigin / 2 ? performance.timeOrigin + ms : ms) * 1000;
}
