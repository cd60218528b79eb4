import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { script } from '../support/script.js';
import { describeWithServer } from '../support/servers.js';
import { liveCollector } from './support.js';

describeWithServer('prometheus', 'Prometheus', (server) => {
  async function query(query) {
    const reply = await fetch(`${server.url}/api/v1/query?${new URLSearchParams({ query })}`);
    const { data } = await reply.json();
    return Object.fromEntries(data.result.map(({ metric, value }) => [metric.function, +value[1]]));
  }

  test('scrapes with the admin token, and reads odd names, counters and quantiles', async () => {
    const collector = await liveCollector({ tokens: { ingest: 'in', admin: 'ad' } });
    const odd = 'a "b"\\\nc} 1 # é';
    const blocks = script(
      ...[1100, 1500, 1900].map((cpuUs) => ({ name: 'order', service: 'shop', cpuUs })),
      { name: odd, service: 'shop', cpuUs: 500, status: 'error' },
    );
    const headers = { authorization: 'Bearer in' };
    const sent = await collector.ask('POST', '/api/v1/blocks', Buffer.concat(blocks), headers);
    expect(sent.status).toBe(200);
    writeFileSync(join(server.dir, 'admin-token'), 'ad\n');
    const targets = [new URL(collector.url).host];
    writeFileSync(join(server.dir, 'targets.json'), JSON.stringify([{ targets }]));

    await expect
      .poll(() => query('callweave_calls_total'), { interval: 250 })
      .toEqual({ order: 3, [odd]: 1 });
    expect(await query('callweave_errors_total')).toEqual({ order: 0, [odd]: 1 });
    expect(await query('callweave_cpu_seconds_total')).toEqual({ order: 0.0045, [odd]: 0.0005 });
    // All three lie in the bucket from 1,024 to 2,048 µs, whose middle Prometheus takes.
    const medians = await query('histogram_quantile(0.5, callweave_call_duration_seconds_bucket)');
    expect(medians.order).toBeCloseTo(0.001536, 9);
  });
});
