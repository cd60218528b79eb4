import { z } from 'zod';
import { adminRoute, type Route } from '../server/routes.js';
import type { Alarm, Alarms } from './alarms.js';

const SIGNED = z.strictObject({ by: z.string().min(1).max(100).default('admin') });
const COMMENT = SIGNED.extend({ text: z.string().trim().min(1).max(2000) });

export function alarmRoutes(alarms: Alarms): Route[] {
  const action = <Schema extends z.ZodType>(
    name: string,
    schema: Schema,
    act: (alarm: Alarm, body: z.output<Schema>) => void,
  ): Route =>
    adminRoute('POST', `alarms/:id/${name}`, async ({ params, json }) => {
      const body = await json(schema);
      const alarm = alarms.get(params.id!);
      act(alarm, body);
      await alarms.save();
      return alarm;
    });
  return [
    adminRoute('GET', 'alarms', () => alarms.list()),
    adminRoute('GET', 'alarms/:id', ({ params }) => alarms.get(params.id!)),
    action('acknowledge', SIGNED, (alarm, { by }) => alarms.acknowledge(alarm, by)),
    action('clear', SIGNED, (alarm, { by }) => alarms.clear(alarm, by)),
    action('comments', COMMENT, (alarm, { by, text }) => alarms.comment(alarm, by, text)),
  ];
}
