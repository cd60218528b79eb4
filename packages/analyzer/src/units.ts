// How figures are written, in the terminal and in the browser alike.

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
  return `${threeDigits(us / unit[1])} ${unit[0]}`;
}

/** `~` marks a time that is inferred. */
export function formatEstimate(us: number | null, inferred: boolean): string {
  return (inferred && us !== null ? '~' : '') + formatUs(us);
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

const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** Three significant digits, in powers of 1000: `850 B`, `20.7 kB`. */
export function formatBytes(bytes: number | null): string {
  if (bytes === null) return NOT_MEASURED;
  const power = Math.max(
    0,
    BYTE_UNITS.findLastIndex((_, i) => bytes >= 0.9995 * 1000 ** i),
  );
  const value = power === 0 ? Math.round(bytes) : threeDigits(bytes / 1000 ** power);
  return `${value} ${BYTE_UNITS[power]}`;
}

function threeDigits(value: number): string {
  const magnitude = Math.abs(value);
  return value.toFixed(magnitude < 9.995 ? 2 : magnitude < 99.95 ? 1 : 0);
}

/** In UTC, as `--since` takes it, with no more digits than `stepUs` calls for. */
export function formatTime(us: number, stepUs = 1000): string {
  const text = new Date(Math.floor(us / 1000)).toJSON() as string | null;
  if (text === null) return NOT_MEASURED;
  const micros = String(Math.floor(us % 1000)).padStart(3, '0');
  if (stepUs % 1e6 === 0) return text.replace(/\.\d+/, '');
  return stepUs % 1000 === 0 ? text : text.replace('Z', `${micros}Z`);
}

export function signed(figure: string, value: number): string {
  return value > 0 ? `+${figure}` : figure;
}
