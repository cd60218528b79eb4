import type { HistogramOptions } from './api.js';

const MAX_BOUNDS = 256;

/** Undefined when the options say nothing of buckets. */
export function statedBounds(name: string, options: HistogramOptions = {}): number[] | undefined {
  const { bounds, min, max, factor } = options;
  const isLog = (min ?? max ?? factor) !== undefined;
  if (bounds === undefined) return isLog ? logBounds(name, options) : undefined;
  if (isLog) throw malformed(name, 'either bounds, or min, max and factor');
  const given: unknown = bounds;
  const ascends = (bound: number, at: number): boolean =>
    Number.isFinite(bound) && (at === 0 || bound > bounds[at - 1]!);
  if (Array.isArray(given) && given.length > 0 && given.length <= MAX_BOUNDS) {
    if ([...bounds].every(ascends)) return [...bounds];
  }
  throw malformed(name, `from 1 to ${MAX_BOUNDS} finite bounds, in ascending order`);
}

/** The last bound is the first that reaches `max`. */
export function logBounds(name: string, options: HistogramOptions = {}): number[] {
  const { min = 1, max = 2 ** 30, factor = 2 } = options;
  if (![min, max, factor].every(Number.isFinite) || min <= 0 || max <= min || factor <= 1) {
    throw malformed(name, '0 < min < max, and a factor above 1');
  }
  const bounds = [min];
  while (bounds.at(-1)! < max) {
    if (bounds.length === MAX_BOUNDS) {
      throw malformed(name, `a larger factor, to stay within ${MAX_BOUNDS} bounds`);
    }
    // Rounded, so that 0.1 × 3 is the 0.3 that the app records.
    bounds.push(Number((min * factor ** bounds.length).toPrecision(12)));
  }
  return bounds;
}

export function describeBounds(bounds: readonly number[]): string {
  return `the bounds ${bounds.join(', ')}`;
}

/** How many bounds are at or below `value`. */
export function bucketOf(bounds: readonly number[], value: number): number {
  let low = 0;
  let high = bounds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bounds[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function malformed(name: string, needs: string): TypeError {
  return new TypeError(`The histogram ${name} needs ${needs}.`);
}
