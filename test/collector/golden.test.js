// `golden` is a folder that a collector of format version 1 left. Every later one must open it whole.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createTracer } from '@callweave/core';
import { fileHeader } from '@callweave/records/internal';
import { expect, test } from 'vitest';
import { listen, liveCollector } from '../live/support.js';
import { tempDir } from '../support/processes.js';
import { collectorHere, countsIn, filesIn } from './support.js';

const GOLDEN = join(import.meta.dirname, 'golden');

function copyOfGolden() {
  const dir = tempDir();
  cpSync(GOLDEN, dir, { recursive: true });
  return dir;
}

function allFilesIn(dir) {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => relative(dir, join(parentPath, name)));
}

/** A record file's version is the last byte of its header. */
function ofVersion2(name, bytes) {
  if (name.endsWith('.json')) return JSON.stringify({ version: 2, layout: 'unheard of' });
  return Buffer.from(bytes).fill(2, fileHeader().length - 1, fileHeader().length);
}

test('a collector opens a folder of format version 1 whole', async () => {
  const dir = copyOfGolden();
  const collector = await liveCollector({ dir, live: { silenceMs: 1e6 } });
  const { api } = collector;
  expect(await api('logs')).toMatchObject([
    { name: 'main', maxBytes: 1e9, whenFull: 'halt', thresholds: [80, 95], state: 'active' },
    { name: 'errors', filter: 'status == "error"' },
    { name: 'nights', suspended: true, schedule: { weekly: [{ from: '22:00' }] } },
  ]);
  expect((await api('logs/errors/calls')).calls).toMatchObject([
    { name: 'pay', service: 'billing', exclusiveCpuUs: 20 },
  ]);
  expect(await countsIn(dir)).toEqual({
    counts: { browse: 1, order: 1, pay: 1, charge: 1 },
    stderr: '',
  });
  expect(await api('switches')).toMatchObject([{ id: 1, service: 'shop', sample: 0.5 }]);
  expect(await api('thresholds')).toMatchObject([{ name: 'slow', metric: 'p99Us', high: 500_000 }]);
  expect(await api('actors')).toContainEqual(
    expect.objectContaining({ state: 'live', lostRecords: 3 }),
  );
  expect(await api('alarms')).toMatchObject([
    { id: 1, acknowledged: { by: 'operator' }, comments: [{ text: 'the spool was full' }] },
  ]);
  const reader = await listen(`${collector.url}/api/v1/subscriptions/audit/events`);
  await expect.poll(reader.names).toEqual(['pay']);
  expect(reader.of('gap')).toEqual([]);

  const again = await collector.send([readFileSync(join(GOLDEN, 'main/0000000001.cw'))]);
  expect(again.body).toMatchObject({ accepted: 0, repeated: 8 });
  await collector.close();
  expect(collector.lines).toEqual([]);
  const [report] = allFilesIn(dir).filter((name) => name.includes('reports'));
  const { version, functions } = JSON.parse(readFileSync(join(dir, report)));
  expect([version, functions.length]).toEqual([1, 5]);
  for (const name of allFilesIn(dir).filter((each) => each.endsWith('.json'))) {
    expect(JSON.parse(readFileSync(join(dir, name))).version, name).toBe(1);
  }
});

test('any file of a newer version is left as it is, with a message to upgrade', async () => {
  // Reports are only ever written.
  const names = allFilesIn(GOLDEN).filter((name) => !name.includes('reports'));
  expect(names).toHaveLength(11);
  for (const name of names) {
    const dir = copyOfGolden();
    const path = join(dir, name);
    const newer = Buffer.from(ofVersion2(name, readFileSync(path)));
    writeFileSync(path, newer);
    await expect(collectorHere({ dir })).rejects.toThrow(
      `${path}: format version 2 is too new. Upgrade the collector`,
    );
    expect(readFileSync(path)).toEqual(newer);
  }
});

test('records of a newer version are neither acknowledged nor taken out of a spool', async () => {
  const collector = await collectorHere();
  const file = readFileSync(join(GOLDEN, 'main/0000000001.cw'));
  const newer = ofVersion2('records', file);
  expect((await collector.send([newer])).body.error).toContain('Upgrade the collector');

  const dir = tempDir();
  cpSync(join(GOLDEN, 'main'), join(dir, 'spool'), { recursive: true });
  writeFileSync(join(dir, 'spool/0.cw'), newer);
  createTracer({ collector: collector.url, dir }).close();
  await expect.poll(async () => (await collector.status()).blocks).toBe(8);
  await expect.poll(() => filesIn(dir).map((path) => readFileSync(path))).toEqual([newer]);
});
