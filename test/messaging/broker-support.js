// What the suites for Kafka, RabbitMQ and NATS share.
import { join } from 'node:path';
import { loadInputs } from '@callweave/interchange';
import { expect, test } from 'vitest';
import { REGISTER, node, tempDir } from '../support/processes.js';

export const named = (calls, name) => calls.find((call) => call.name === name);
export const allNamed = (calls, name) =>
  calls.filter((call) => call.name === name).sort((a, b) => a.startUs - b.startUs);

export const asText = (headers) =>
  Object.fromEntries(Object.entries(headers ?? {}).map(([name, value]) => [name, String(value)]));

/**
 * Runs `apps/<app>.cjs`, which knows nothing of Callweave, under `register`. `expected` gets the
 * topic and returns `[name, parent's name, probes]` for every call but the root, `order`.
 */
export function zeroCode(app, server, expected) {
  test.each([
    ['CommonJS and the oldest version', 'require.cjs', []],
    ['ESM', 'import.mjs', []],
    ['explicitly wrapped', 'import.mjs', ['wrap']],
  ])('register records each call once: %s', async (style, launcher, extra) => {
    const dir = tempDir();
    const topic = `${app}-${style.split(' ')[0]}`;
    const script = join(import.meta.dirname, 'broker-apps', launcher);
    const run = await node(['--require', REGISTER, script, app, server.url, topic, ...extra], {
      env: { CALLWEAVE_DIR: dir, KAFKAJS_NO_PARTITIONER_WARNING: '1' },
      timeout: 50_000,
    });
    expect(run).toMatchObject({ code: 0, stderr: '' });

    const calls = [...(await loadInputs([dir])).calls()];
    const nameOf = (id) => calls.find((call) => call.id === id)?.name ?? null;
    const found = calls.map(({ name, parent, probes }) => [name, nameOf(parent), probes]);
    // The wrapper's option applies although `register` got there first.
    const name = extra.length > 0 ? `renamed ${topic}` : topic;
    expect(found.sort()).toEqual([['order', null, [2, 3]], ...expected(name)].sort());
    expect(calls.filter(({ status }) => status !== 'ok')).toEqual([]);
  });
}
