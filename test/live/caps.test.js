import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../support/processes.js';
import { script } from '../support/script.js';
import { heartbeat, heldTracer, liveCollector } from './support.js';

const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** Filling a list by its API would sync a file for each entry. */
function collectorWith(files) {
  const dir = tempDir();
  mkdirSync(join(dir, '.collector'));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(dir, `.collector/${name}.json`), JSON.stringify({ version: 1, ...content }));
  }
  return liveCollector({ dir });
}

test('each list takes its last entry, and refuses the next with its limit', async () => {
  const log = { filter: null, maxBytes: null, maxAgeMs: null, whenFull: 'wrap', thresholds: [] };
  const lists = {
    logs: [100, (n) => ({ name: `l${n}`, ...log, suspended: false, schedule: null })],
    subscriptions: [64, (n) => ({ name: `s${n}`, topics: ['alarms'] })],
    switches: [200, (n) => ({ service: `s${n}`, cpu: false })],
    thresholds: [200, (n) => ({ name: `t${n}`, metric: 'calls', high: 2, low: 1 })],
  };
  const nearly = (name) => range(lists[name][0] - 1, lists[name][1]);
  const { ask } = await collectorWith({
    logs: { logs: nearly('logs') },
    subscriptions: { subscriptions: nearly('subscriptions') },
    switches: { lastId: 200, switches: nearly('switches').map((each, id) => ({ id, ...each })) },
    thresholds: { thresholds: nearly('thresholds'), crossings: [] },
  });
  for (const [name, [most, make]] of Object.entries(lists)) {
    expect((await ask('POST', `/api/v1/${name}`, make(most))).status, name).toBeLessThan(300);
    expect(await ask('POST', `/api/v1/${name}`, make(most + 1))).toMatchObject({
      status: 409,
      body: { error: expect.stringContaining(`${most} ${name}`) },
    });
  }
});

test('a full list of alarms raises one that says so, and an alarm takes 100 comments', async () => {
  const alarm = (id) => ({
    ...{
      id,
      object: `thing:${id}`,
      cause: 'c',
      severity: 'minor',
      message: '',
      chains: [],
      links: [],
    },
    ...{ raisedUs: 1, changedUs: 1, cleared: null, acknowledged: null },
    comments: range(id === 0 ? 100 : 0, () => ({ atUs: 1, by: 'a', text: 'b' })),
  });
  const { ask, api } = await collectorWith({
    alarms: { lastId: 2000, alarms: range(2000, alarm) },
  });
  for (const digit of '12') {
    await ask('POST', '/api/v1/heartbeat', heartbeat(digit.repeat(16), { droppedRecords: 1 }));
  }
  const alarms = await api('alarms');
  expect(alarms).toHaveLength(2001);
  expect(alarms[0]).toMatchObject({
    cause: 'too-many-alarms',
    message: 'the list is full, so 2 alarms were not raised',
  });
  expect((await ask('POST', '/api/v1/alarms/0/comments', { text: 'more' })).status).toBe(409);
});

test('names in roll-ups are bounded in length and in number, and no call is left out', async () => {
  const collector = await liveCollector({ live: { rollupMs: 1e12 } });
  await collector.send(script({ name: 'n'.repeat(5000), service: 's'.repeat(5000) }));
  const { tracer, take } = heldTracer('shop');
  for (let n = 0; n < 4009; n++) tracer.trace(`f${n}`, () => {});
  await collector.send(take());
  const { functions } = (await collector.api('rollups')).current;
  expect(functions).toHaveLength(4001);
  expect(functions[0]).toMatchObject({
    name: `${'n'.repeat(255)}…`,
    service: `${'s'.repeat(255)}…`,
  });
  expect(functions.at(-1)).toMatchObject({ name: '(other)', calls: 10 });
});
