// The flags that set a log's limits and schedule.
import { InputError, parseMoment } from '@callweave/analyzer/internal';
import type { LogChange, Schedule } from '@callweave/collector/internal';
import { InvalidArgumentError, Option } from 'commander';
import { parseDurationMs, parseSize } from './amounts.js';

type Window = NonNullable<Schedule['weekly']>[number];

const DAYS: Window['days'] = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
/** Commander takes a parser's null for no value. */
const NONE = 'none';

export interface LimitFlags {
  maxSize?: number | typeof NONE;
  maxAge?: number | typeof NONE;
  whenFull?: 'wrap' | 'halt';
  thresholds?: number[];
}

export interface ScheduleFlags {
  start?: string;
  stop?: string;
  during?: Window[];
  timeZone?: string;
}

export function limitOptions(log: string): Option[] {
  const orNone = (parse: (text: string) => number) => (text: string) =>
    text === NONE ? NONE : parse(text);
  return [
    new Option('--max-size <size>', `the most that ${log} holds, such as 10GB, or none`).argParser(
      orNone(parseSize),
    ),
    new Option('--max-age <duration>', 'how long it keeps records, such as 7d, or none').argParser(
      orNone(parseDurationMs),
    ),
    new Option('--when-full <action>', 'drop its oldest records (the default), or stop').choices([
      'wrap',
      'halt',
    ]),
    new Option(
      '--thresholds <percents>',
      'how full it is at each alarm, such as 80,95, or none',
    ).argParser(parseThresholds),
  ];
}

export function toLogChange({ maxSize, maxAge, whenFull, thresholds }: LimitFlags): LogChange {
  return {
    maxBytes: maxSize === NONE ? null : maxSize,
    maxAgeMs: maxAge === NONE ? null : maxAge,
    whenFull,
    thresholds,
  };
}

function parseThresholds(text: string): number[] {
  const percents =
    text === NONE ? [] : text.split(',').map((item) => Number(item.replace(/%\s*$/, '')));
  if (percents.every((percent) => percent > 0 && percent <= 100)) return percents;
  throw new InvalidArgumentError('Give percentages up to 100, such as 80,95.');
}

export function scheduleOptions(): Option[] {
  return [
    new Option('--start <time>', 'when it begins to record: a date, or +10m from now').argParser(
      parseTime,
    ),
    new Option('--stop <time>', 'when it ends').argParser(parseTime),
    new Option(
      '--during <window>',
      "only then, such as 'mon-fri 09:00-17:00'; repeatable",
    ).argParser((text: string, earlier: Window[] = []) => [...earlier, parseWindow(text)]),
    new Option('--time-zone <name>', 'that of --during, such as Europe/Paris (default: UTC)'),
  ];
}

/** Undefined if the flags give none. */
export function toSchedule({ start, stop, during, timeZone }: ScheduleFlags): Schedule | undefined {
  if (timeZone && !during) throw new InputError('--time-zone goes with --during');
  return (start ?? stop ?? during) ? { start, stop, weekly: during, timeZone } : undefined;
}

export function describeSchedule(schedule: Schedule | null): string {
  const { start, stop, weekly = [], timeZone = 'UTC' } = schedule ?? {};
  const windows = weekly.map(({ days, from, to }) => {
    return `${days.length < DAYS.length ? `${days.join()} ` : ''}${from}-${to} ${timeZone}`;
  });
  return [start && `from ${start}`, stop && `until ${stop}`, ...windows].filter(Boolean).join(', ');
}

function parseTime(text: string): string {
  try {
    const { from, us } = parseMoment(text);
    if (from !== 'end')
      return new Date(us / 1000 + (from === 'start' ? Date.now() : 0)).toISOString();
  } catch {
    // Refused below, in words that fit a schedule.
  }
  throw new InvalidArgumentError('Give a date such as 2026-03-01T12:00:00Z, or +10m from now.');
}

function parseWindow(text: string): Window {
  const pattern = /^(?:([a-z,-]+) +)?(\d\d?:\d\d)-(\d\d?:\d\d)$/;
  const [, names = 'mon-sun', from, to] = pattern.exec(text.trim().toLowerCase()) ?? [];
  const days = names.split(',').flatMap((range) => {
    const ends = range.split('-').map((name) => DAYS.findIndex((day) => day === name));
    if (!from || ends.length > 2 || ends.includes(-1)) {
      throw new InvalidArgumentError(
        "Give days and hours, such as 'mon-fri 09:00-17:00' or 22:00-06:00.",
      );
    }
    const count = ((ends.at(-1)! - ends[0]! + DAYS.length) % DAYS.length) + 1;
    return [...DAYS, ...DAYS].slice(ends[0], ends[0]! + count);
  });
  return { days: [...new Set(days)], from: from!.padStart(5, '0'), to: to!.padStart(5, '0') };
}
