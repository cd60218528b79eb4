/** What a cell shows for a figure that was not measured. */
export const NOT_MEASURED = '-';

const UNITS: [name: string, us: number][] = [
  ['h', 3_600e6],
  ['min', 60e6],
  ['s', 1e6],
  ['ms', 1e3],
];

/** Three significant digits, in the unit that suits: `850 µs`, `20.7 ms`, `1.50 s`. */
export function formatUs(us: number | null): string {
  if (us === null) return NOT_MEASURED;
  const size = Math.abs(us);
  const unit = UNITS.find(([, unitUs]) => size >= unitUs * 0.9995);
  if (unit === undefined) return `${size < 10 ? Number(us.toFixed(1)) : Math.round(us)} µs`;
  const value = us / unit[1];
  const magnitude = Math.abs(value);
  return `${value.toFixed(magnitude < 9.995 ? 2 : magnitude < 99.95 ? 1 : 0)} ${unit[0]}`;
}

export function formatShare(part: number | null, whole: number | null): string {
  return part === null || !whole ? NOT_MEASURED : `${((100 * part) / whole).toFixed(1)}%`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function perCall(us: number | null, count: number): number | null {
  return us === null || count === 0 ? null : us / count;
}
