import type { CallGraph } from './call-graph.js';
import { InputError } from './input-error.js';

const UNITS_US: Record<string, number> = {
  us: 1,
  µs: 1,
  ms: 1e3,
  s: 1e6,
  m: 60e6,
  min: 60e6,
  h: 3_600e6,
  d: 86_400e6,
};
const DURATION_PART = /(\d+\.?\d*|\.\d+) ?(us|µs|ms|s|min|m|h|d)/g;
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-]\d\d:?\d\d)?$/i;

/** Reads `250ms`, `1.5s` or `1h30m` as µs. Gives undefined for anything else. */
export function parseDurationUs(text: string): number | undefined {
  if (text === '' || text.replace(DURATION_PART, '') !== '') return undefined;
  const parts = [...text.matchAll(DURATION_PART)];
  return parts.reduce((us, [, amount, unit]) => us + Number(amount) * UNITS_US[unit!]!, 0);
}

/** A time that may depend on when a capture begins or ends. */
export interface Moment {
  from: 'epoch' | 'start' | 'end';
  us: number;
}

export function parseMoment(given: string | number | Date): Moment {
  const moment =
    typeof given === 'string'
      ? parseText(given.trim())
      : { from: 'epoch' as const, us: typeof given === 'number' ? given : given.getTime() * 1000 };
  if (!Number.isNaN(moment.us)) return moment;
  throw new InputError(
    `"${String(given)}" is not a time. Give a date such as 2026-03-01T12:00:00Z, ` +
      "+10s for after the capture's start, or 5m for before its end",
  );
}

function parseText(text: string): Moment {
  const offsetUs = parseDurationUs(text.replace(/^[+-]/, ''));
  if (offsetUs === undefined) return { from: 'epoch', us: unixUs(text) ?? dateUs(text) };
  return text.startsWith('+') ? { from: 'start', us: offsetUs } : { from: 'end', us: -offsetUs };
}

/** For any date after 1973, the number of digits tells seconds, ms, µs and ns apart. */
function unixUs(text: string): number | undefined {
  const digits = /^(\d{9,20})(\.\d+)?$/.exec(text)?.[1]?.length;
  return digits && Number(`${text}e${6 - 3 * Math.floor((digits - 9) / 3)}`);
}

function dateUs(text: string): number {
  const [, date, time = '00:00', seconds = '', fraction = '0', zone = ''] =
    DATE_TIME.exec(text) ?? [];
  // Date.parse would read 30 February as a day in March.
  if (!date || !new Date(date).toJSON()?.startsWith(date)) return NaN;
  return Date.parse(`${date}T${time}${seconds}${zone}`) * 1000 + Number(`0.${fraction}e6`);
}

export function resolveMoment(graph: CallGraph, { from, us }: Moment): number {
  if (from === 'epoch') return us;
  let [firstUs, lastUs] = [Infinity, -Infinity];
  for (let call = 0; call < graph.size; call++) {
    const startUs = graph.correctedStartUs(call);
    if (startUs === null) continue;
    firstUs = Math.min(firstUs, startUs);
    lastUs = Math.max(lastUs, startUs + (graph.durationUs(call) ?? 0));
  }
  return (from === 'start' ? firstUs : lastUs) + us;
}

export function checkBucket(bucketUs: number | undefined): void {
  if (bucketUs === undefined || (bucketUs >= 1 && bucketUs < Infinity)) return;
  throw new InputError('a bucket must be 1 µs or longer');
}
