import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dutyOf } from '../../packages/collector/src/logs/schedule.ts';
import { json } from '../support/command.js';
import { ORIGIN_US, script } from '../support/script.js';
import { collectorHere, collectorProcess, countsIn } from './support.js';

const calls = (count, name = 'job') =>
  script(
    ...Array.from({ length: count }, (_, n) => ({ name: `${name}${n}`, at: n * 1e6, cpuUs: 10 })),
  );
const stateOf = async ({ ask }, name) => (await ask('GET', `/api/v1/logs/${name}`)).body;
const query = async ({ logs }, ...args) =>
  JSON.parse((await logs('query', ...args, '--json')).stdout);
const namesIn = async (...args) => (await query(...args)).calls.map(({ name }) => name);

const failing = () =>
  script(
    { name: 'fine', calls: [{ name: 'pay', service: 'billing', cpuUs: 5 }] },
    {
      name: 'checkout',
      cpuUs: 100,
      calls: [
        {
          name: 'pay',
          service: 'billing',
          cpuUs: 20,
          status: 'error',
          code: 14,
          calls: [{ name: 'ledger', cpuUs: 3 }],
        },
      ],
    },
  );

test('a log with a filter keeps whole chains, and the folder counts each call once', async () => {
  const collector = await collectorHere();
  await collector.logs('create', 'errors', '--where', 'status == "error"');
  for (const block of failing().reverse()) await collector.send([block]);
  await expect.poll(() => namesIn(collector, 'errors')).toEqual(['pay']);

  const all = await json('calls', collector.dir);
  const chain = all.filter((call) => call.chain === all.at(-1).chain);
  expect(all).toHaveLength(5);
  expect((await query(collector, 'errors')).calls).toEqual([chain[1]]);
  expect(chain[1]).toMatchObject({ code: 14, inclusiveCpuUs: 23 });
  expect(await json('calls', join(collector.dir, 'errors'))).toEqual(chain);
  expect(await json('stats', collector.dir)).toEqual(
    await json('stats', join(collector.dir, 'main')),
  );
});

test('what waits for a filter survives SIGKILL, with no other log', async () => {
  const first = await collectorProcess();
  await first.logs('create', 'errors', '--where', 'status == "error"');
  await first.logs('delete', 'main');
  await first.send(failing());
  await first.kill();
  await (await collectorHere({ dir: first.dir })).close();
  expect((await countsIn(first.dir)).counts).toEqual({ checkout: 1, pay: 1, ledger: 1 });
});

test('a query pages through a range of time, with a filter', async () => {
  const collector = await collectorHere();
  await collector.send(calls(30).reverse());
  const at = (seconds) => new Date(ORIGIN_US / 1000 + seconds * 1000).toISOString();
  const flags = [
    'main',
    '--since',
    at(10),
    '--until',
    at(20),
    '--where',
    'name != "job12"',
    '-n',
    '3',
  ];
  const pages = [];
  for (let cursor = []; cursor;) {
    const page = await query(collector, ...flags, ...cursor);
    pages.push(page.calls.map(({ name }) => name.slice(3)).join());
    cursor = page.next && ['--cursor', page.next];
  }
  expect(pages).toEqual(['10,11,13', '14,15,16', '17,18,19']);
  expect((await collector.logs('query', ...flags)).stderr).toMatch(
    /next page, add --cursor \S+\n$/,
  );
});

test('a log that wraps keeps its newest records within its size', async () => {
  const collector = await collectorHere({ main: { maxBytes: 8000 } });
  expect((await collector.send(calls(100))).status).toBe(200);
  const { bytes, state, removedBytes } = await stateOf(collector, 'main');
  expect([state, bytes > 6000, bytes <= 8000, removedBytes > 0]).toEqual([
    'active',
    true,
    true,
    true,
  ]);
  const names = await namesIn(collector, 'main');
  expect(names).not.toContain('job0');
  expect(names.at(-1)).toBe('job99');
});

test('a log that halts warns at each threshold, refuses, and goes on with more room', async () => {
  const collector = await collectorHere();
  await collector.logs(
    'set',
    'main',
    '--max-size',
    '8kB',
    '--when-full',
    'halt',
    '--thresholds',
    '50,80',
  );
  const blocks = calls(100);
  const { status, body } = await collector.send(blocks);
  const halted = 'the log main is halted: it has reached its limit of 8000 bytes';
  expect([status, body.error]).toEqual([507, halted]);
  expect(collector.lines).toEqual([
    'the log main has reached 50% of its 8000 bytes',
    'the log main has reached 80% of its 8000 bytes',
    halted,
  ]);
  expect(await stateOf(collector, 'main')).toMatchObject({ state: 'halted' });

  await collector.logs('set', 'main', '--max-size', '1MB');
  expect(collector.lines.slice(3).join()).toMatch(/no longer holds.*halted.*no longer holds.*80%/);
  expect((await collector.send(blocks)).status).toBe(200);
  expect(await namesIn(collector, 'main')).toHaveLength(100);
});

test('records go once they are too old', async () => {
  const collector = await collectorHere({ main: { maxAgeMs: 1000 } });
  await collector.send(calls(3));
  await expect.poll(() => stateOf(collector, 'main')).toMatchObject({ bytes: 0, fromUs: null });
  expect((await stateOf(collector, 'main')).removedBytes).toBeGreaterThan(0);
});

test('a log records only while it is resumed and on duty, after a restart too', async () => {
  const first = await collectorHere();
  await first.logs('create', 'copy');
  await first.logs('create', 'later', '--start', '+1h');
  await first.send(calls(1, 'before'));
  await first.logs('suspend', 'copy');
  await first.close();

  const collector = await collectorHere({ dir: first.dir });
  await collector.send(calls(1, 'during'));
  const list = JSON.parse((await collector.logs('--json')).stdout);
  expect(list.map(({ state, missedBlocks }) => [state, missedBlocks])).toEqual([
    ['active', 0],
    ['suspended', 2],
    ['off-duty', 2],
  ]);
  await collector.logs('resume', 'copy');
  await collector.logs('schedule', 'later', '--always');
  await collector.send(calls(1, 'after'));
  expect((await namesIn(collector, 'copy')).sort()).toEqual(['after0', 'before0']);
  expect(await namesIn(collector, 'later')).toEqual(['after0']);
  expect((await countsIn(first.dir)).counts).toEqual({ before0: 1, during0: 1, after0: 1 });

  await collector.logs('delete', 'copy');
  expect(existsSync(join(first.dir, 'copy'))).toBe(false);
});

test('a bad request names its cause, and changes nothing', async () => {
  const collector = await collectorHere();
  for (const [args, cause] of [
    [['create', '../up'], 'name: use up to 64 lower-case'],
    [['create', 'main'], 'the log "main" exists'],
    [['create', 'a', '--where', 'stauts == 1'], 'no field "stauts"'],
    [['create', 'a', '--thresholds', '80'], 'this log has none'],
    [['schedule', 'main', '--during', 'someday 1:00-2:00'], 'Give days and hours'],
    [['schedule', 'main', '--during', '1:00-2:00', '--time-zone', 'Mars'], 'give a time zone'],
    [['schedule', 'main', '--start', '+2h', '--stop', '+1h'], 'it stops before it starts'],
    [['set', 'main'], 'give --max-size'],
    [['lst'], 'logs has no action "lst". It has list, create'],
    [['suspend', 'nope'], 'there is no log "nope". The logs are: main'],
    [['query', 'main', '--since', 'soon'], '"soon" is not a time'],
    [['query', 'main', '--cursor', 'x'], 'not the cursor of a page'],
  ]) {
    const result = await collector.logs(...args);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  }
  expect((await collector.status()).logs).toMatchObject([{ name: 'main', schedule: null }]);
});

describe('a weekly schedule', () => {
  const weekly = [{ days: ['fri'], from: '22:00', to: '06:00' }];
  const onDuty = dutyOf({ weekly, timeZone: 'Asia/Tokyo' });
  // 2 January 2026 is a Friday.
  test.each([
    ['2026-01-02T05:00+09:00', false],
    ['2026-01-02T21:59+09:00', false],
    ['2026-01-02T22:00+09:00', true],
    ['2026-01-03T00:00+09:00', true],
    ['2026-01-03T06:00+09:00', false],
    ['2026-01-03T23:00+09:00', false],
  ])('at %s is %s', (time, expected) => expect(onDuty(Date.parse(time))).toBe(expected));
});
