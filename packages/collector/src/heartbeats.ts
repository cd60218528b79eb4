import { CollectorPath, type HeartbeatReply } from '@callweave/records/internal';
import { z } from 'zod';
import { publish, type Context } from './context.js';
import type { Route } from './server/routes.js';

const name = z.string().max(256);
const count = z.number().nonnegative();

const HEARTBEAT = z.object({
  actor: z.string().regex(/^[\da-f]{16}$/),
  service: name,
  host: name,
  pid: count,
  thread: count,
  originUs: count,
  queuedBytes: count,
  droppedRecords: count,
  leaving: z.boolean().optional(),
  status: z.unknown().optional(),
});

export function heartbeatRoute(context: Context): Route {
  return {
    method: 'POST',
    path: CollectorPath.Heartbeat,
    access: 'ingest',
    async handle(exchange): Promise<HeartbeatReply> {
      const heartbeat = await exchange.json(HEARTBEAT);
      publish(context, 'heartbeat', heartbeat);
      return { control: context.controlFor?.(heartbeat) };
    },
  };
}
