import { z } from 'zod';

const DAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

const moment = z.iso.datetime({ offset: true });
const timeOfDay = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'give a time such as 09:30');

export const SCHEDULE = z
  .strictObject({
    start: moment.optional(),
    stop: moment.optional(),
    /** A window whose `to` is before its `from` ends on the next day. */
    weekly: z
      .array(
        z
          .strictObject({ days: z.array(z.enum(DAYS)).min(1), from: timeOfDay, to: timeOfDay })
          .refine(({ from, to }) => from !== to, 'the window is empty'),
      )
      .min(1)
      .max(50)
      .optional(),
    timeZone: z.string().refine(isTimeZone, 'give a time zone such as Europe/Paris').optional(),
  })
  .refine(
    ({ start, stop }) => !start || !stop || Date.parse(start) < Date.parse(stop),
    'it stops before it starts',
  );

export type Schedule = z.output<typeof SCHEDULE>;

function clockIn(timeZone: string): Intl.DateTimeFormat {
  const fields = { weekday: 'short', hour: '2-digit', minute: '2-digit' } as const;
  return new Intl.DateTimeFormat('en-US', { ...fields, hourCycle: 'h23', timeZone });
}

function isTimeZone(name: string): boolean {
  try {
    return Boolean(clockIn(name));
  } catch {
    return false;
  }
}

/** Gives the test of whether a log is on duty. Every interval includes its start, and not its end. */
export function dutyOf(schedule: Schedule | null): (nowMs: number) => boolean {
  const { start, stop, weekly, timeZone = 'UTC' } = schedule ?? {};
  const startMs = start ? Date.parse(start) : -Infinity;
  const stopMs = stop ? Date.parse(stop) : Infinity;
  const clock = weekly && clockIn(timeZone);
  return (nowMs) => {
    if (nowMs < startMs || nowMs >= stopMs) return false;
    if (!clock) return true;
    const parts = new Map(clock.formatToParts(nowMs).map(({ type, value }) => [type, value]));
    const time = `${parts.get('hour')}:${parts.get('minute')}`;
    const day = DAYS.findIndex((name) => name === parts.get('weekday')!.toLowerCase());
    const [today, yesterday] = [DAYS[day]!, DAYS.at(day - 1)!];
    return weekly.some(({ days, from, to }) =>
      from < to
        ? days.includes(today) && from <= time && time < to
        : (days.includes(today) && from <= time) || (days.includes(yesterday) && time < to),
    );
  };
}
