import { chromium } from './chromium.js';
import { kafka } from './kafka.js';
import { neo4j } from './neo4j.js';
import { pythonGrpc } from './python-grpc.js';
import { rabbitmq } from './rabbitmq.js';
import { mosquitto, nats, prometheus, redis } from './small-servers.js';

/**
 * A server has:
 *
 * - `missingPackages()`: the Debian packages that it needs and the machine lacks.
 * - `fetched()` and `fetch()`, if it also needs files from elsewhere.
 * - `ports`: how many it listens on. Clients use the first.
 * - `plan(dir, ports)`: writes its settings into `dir`, and returns the `address` for clients and
 *   the `steps` to start in order. A step is a program, which is up once it prints `ready`.
 */
export const SERVERS = {
  chromium,
  kafka,
  mosquitto,
  nats,
  neo4j,
  prometheus,
  'python-grpc': pythonGrpc,
  rabbitmq,
  redis,
};

export function serverNamed(name) {
  if (Object.hasOwn(SERVERS, name)) return SERVERS[name];
  throw new Error(`no server is named "${name}"; there are ${Object.keys(SERVERS).join(', ')}`);
}

export function isInstalled(name) {
  const server = serverNamed(name);
  return server.missingPackages().length === 0 && (server.fetched?.() ?? true);
}
