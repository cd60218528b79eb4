import type { Intake } from './intake.js';
import type { KafkaReader } from './kafka-source.js';
import type { LogStore } from './logs/store.js';
import { adminRoute, type Route } from './server/routes.js';

export function statusRoutes(intake: Intake, store: LogStore, kafka?: KafkaReader): Route[] {
  const startedAt = new Date().toISOString();
  const status = (): object => {
    const { user, system } = process.cpuUsage();
    return {
      startedAt,
      ...intake.counts,
      cpuUs: user + system,
      residentBytes: process.memoryUsage.rss(),
      kafka: kafka?.status() ?? null,
      logs: store.list(),
    };
  };
  return [
    { method: 'GET', path: '/healthz', access: 'none', handle: () => ({ ok: true }) },
    adminRoute('GET', 'status', status),
  ];
}
