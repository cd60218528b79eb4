// Captures that were written once and are never made again. A report may gain fields, and no more.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { causalOrder, loadFiles, namedEvents } from '@callweave/analyzer';
import { ByteReader, FORMAT_VERSION, decodeBlock, encodeBlock } from '@callweave/records/internal';
import { describe, expect, test } from 'vitest';
import { command, json } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { saveBlocks } from '../support/script.js';
import { folderOf, goldenBlocks, goldenFiles, packRecords, rawRecords } from './captures.js';

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

async function expectReports(version, input) {
  const reports = readdirSync(folderOf(version)).filter((name) => name.endsWith('.json'));
  expect(reports).toContain('calls.json');
  for (const name of reports) {
    const expected = JSON.parse(readFileSync(join(folderOf(version), name), 'utf8'));
    expect(await json(basename(name, '.json'), input), name).toMatchObject(expected);
  }
}

test.each(VERSIONS)('version %i gives the reports that it first gave', async (version) => {
  const records = join(folderOf(version), 'records');
  await expectReports(version, records);
  expect((await command(['calls', records])).stderr).toMatch(
    /^callweave: warning: mailer \(pid \d+\) is incomplete \(lost records: 1\)\n$/,
  );
});

describe('version 1', () => {
  const blocks = goldenBlocks(1).map(decodeBlock);

  test('holds every kind of record, and every optional field', () => {
    const masks = {};
    for (const { kind, body } of blocks.flatMap(rawRecords)) {
      const input = new ByteReader(body);
      // Three steps come first. An end then has its half and its outcome, and a progress its half.
      const before = 3 + ({ 3: 2, 4: 2, 5: 1 }[kind] ?? 0);
      for (let i = 0; i < before; i++) input.varint();
      masks[kind] |= input.varint();
    }
    expect(Object.keys(masks).join(' ')).toBe('1 2 3 4 5 6 7 8 9 10 11 12');
    const [starts, updates] = [masks[1] | masks[2], masks[3] | masks[4] | masks[5]];
    expect([starts, updates, masks[10]]).toEqual([127, 63, 127]);
  });

  test('has the events that were recorded, in their causal order', async () => {
    const graph = await loadFiles(goldenFiles(1));
    const events = [...namedEvents(graph)];
    const named = (name, mark = null) => events.find((e) => e.name === name && e.mark === mark);
    const [start, middle, end] = ['start', 'middle', 'end'].map((m) => named('order.paid', m));
    expect(events).toHaveLength(5);
    expect([start, end, named('sent'), named('deployed')]).toMatchObject([
      { fields: { id: 'A-17', cents: 1250 }, invalid: false },
      { fields: { cents: 'unknown' }, invalid: true },
      { fields: { tries: 2 } },
      { fields: { canary: true } },
    ]);
    const order = causalOrder(graph);
    const toSent = (event) => order.compare(event, named('sent')).relation;
    expect([start, middle, end].map(toSent)).toEqual(['before', 'before', 'concurrent']);
  });

  test('reads the same with all that a later release may add to it', async () => {
    const more = Buffer.of(0xff, 0x80, 7);
    const novel = { kind: 250, body: Buffer.concat([Buffer.alloc(3), more]) };
    const extended = blocks.map((block) => {
      const { records, recordCount } = packRecords(
        rawRecords(block).flatMap(({ kind, body }) => [
          novel,
          { kind, body: Buffer.concat([body, more]) },
        ]),
      );
      const info = { ...block.info, region: { name: 'north' } };
      return encodeBlock({ ...block, info, recordCount, records: Buffer.concat([records, more]) });
    });
    await expectReports(1, saveBlocks(join(tempDir(), 'later.cw'), extended));
  });
});
