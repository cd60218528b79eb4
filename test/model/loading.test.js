import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import { InputError, causalOrder, loadBlocks, loadFiles } from '@callweave/analyzer';
import { FILE_HEADER_BYTES, FORMAT_VERSION, fileHeader } from '@callweave/records/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMAND, start, tempDir } from '../support/processes.js';
import { saveBlocks, script } from '../support/script.js';
import { Execution } from './execution.js';

/** A block for each probe. */
const blocks = script(
  {
    name: 'home',
    service: 'web',
    cpuUs: 10,
    calls: [
      { name: 'query', service: 'db', cpuUs: 20, calls: [{ name: 'scan', cpuUs: 5 }] },
      { name: 'mail', service: 'post', cpuUs: 30, oneWay: true },
    ],
  },
  { name: 'health', service: 'web', status: 'open' },
);
const bytes = Buffer.concat([fileHeader(), ...blocks]);
const callsOf = (graph) => [...graph.calls()];
const whole = callsOf(loadBlocks(blocks));
const read = (...chunks) => loadFiles([{ name: 'in.cw', chunks: Readable.from(chunks) }]);
const without = (service) => blocks.filter((block) => !block.includes(`"service":"${service}"`));

test('records in any order give the same calls', () => {
  expect(whole.map(({ name }) => name)).toEqual(['home', 'query', 'scan', 'mail', 'health']);
  const orders = fc.shuffledSubarray(blocks, { minLength: blocks.length });
  const same = (shuffled) => void expect(callsOf(loadBlocks(shuffled))).toEqual(whole);
  fc.assert(fc.property(orders, same), { seed: 1 });
});

test('whichever records are lost, every probe that is left shows', () => {
  const probesOf = (some) => {
    const graph = loadBlocks(some);
    // The end of a one-way stub is a record, but no probe.
    return callsOf(graph).reduce((sum, { probes }) => sum + probes.length, 0);
  };
  const kept = blocks.filter((_, i) => probesOf(blocks.toSpliced(i, 1)) < probesOf(blocks));
  expect(kept).toHaveLength(blocks.length - 1);
  const shown = (some) => void expect(probesOf(some)).toBe(some.length);
  fc.assert(fc.property(fc.shuffledSubarray(kept), shown), { seed: 2 });
});

test('a call whose callee left no records has its stub, and no CPU', () => {
  const [home, query] = callsOf(loadBlocks(without('db')));
  expect(query).toMatchObject({ name: 'query', parent: home.id, service: null, caller: 'web' });
  expect(query).toMatchObject({ probes: [1, 4], status: 'ok', exclusiveCpuUs: null });
  expect(home.inclusiveCpuUs).toBe(40);
});

test('a call whose caller left no records is a root that names what is missing', () => {
  const [query, scan, mail] = callsOf(loadBlocks(without('web')));
  expect(query).toMatchObject({ parent: null, caller: null, probes: [2, 3], inclusiveCpuUs: 25 });
  expect(query.missingParent).toBe(loadBlocks(blocks).stubId(1));
  expect(scan.parent).toBe(query.id);
  expect(mail).toMatchObject({ chain: query.chain, parent: null, oneWay: true });
});

describe('a file', () => {
  const ends = blocks.map(
    (_, i) => FILE_HEADER_BYTES + Buffer.concat(blocks.slice(0, i + 1)).length,
  );

  test('torn at any byte gives all its whole blocks, and says what it skipped', async () => {
    const expected = blocks.map((_, i) => callsOf(loadBlocks(blocks.slice(0, i + 1))));
    for (let length = 0; length < bytes.length; length++) {
      const loading = read(bytes.subarray(0, length));
      const last = ends.findLastIndex((end) => end <= length);
      if (last < 0) {
        await expect(loading).rejects.toThrow(InputError);
        continue;
      }
      const graph = await loading;
      expect(JSON.stringify(callsOf(graph))).toBe(JSON.stringify(expected[last]));
      const rest = length - ends[last];
      const warning = `in.cw: ${rest} bytes from byte ${ends[last]} are an unfinished block, and were skipped`;
      expect(graph.warnings).toEqual(rest === 0 ? [] : [warning]);
    }
  });

  test('damaged at any byte of a block loses only that block', async () => {
    const expected = callsOf(loadBlocks(blocks.toSpliced(3, 1)));
    expect(expected).not.toEqual(whole);
    for (let at = ends[2]; at < ends[3]; at++) {
      const damaged = Buffer.from(bytes);
      damaged[at] ^= 0x55;
      const graph = await read(damaged);
      expect(callsOf(graph)).toEqual(expected);
      expect(graph.warnings).toEqual([
        `in.cw: ${blocks[3].length} bytes from byte ${ends[2]} are damaged, and were skipped`,
        expect.stringMatching(/is incomplete \(missing blocks: 1\)/),
      ]);
    }
  });

  test.each([1, 7, 100, 333])('reads the same in chunks of %i bytes', async (size) => {
    const chunks = [];
    for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
    const graph = await read(...chunks);
    expect([callsOf(graph), graph.warnings]).toEqual([whole, []]);
  });

  test('given twice, or copied, counts once', async () => {
    const dir = tempDir();
    const [file] = ['a.cw', 'copy.cw'].map((name) => saveBlocks(join(dir, name), blocks));
    const graph = await loadFiles([file, file, dir]);
    expect([callsOf(graph), graph.warnings]).toEqual([whole, []]);
  });

  test('of a newer version is refused, even among good ones', async () => {
    const dir = tempDir();
    const newer = Buffer.from(bytes);
    newer.writeUInt16BE(FORMAT_VERSION + 1, FILE_HEADER_BYTES - 2);
    saveBlocks(join(dir, 'a.cw'), blocks);
    writeFileSync(join(dir, 'b.cw'), newer);
    await expect(loadFiles([dir])).rejects.toThrow(/b\.cw: its format version, 2, is too new/);
  });

  test('that holds a block of a newer version is refused too', async () => {
    const newer = Buffer.from(blocks[0]);
    newer[3] = FORMAT_VERSION + 1;
    newer.writeUInt32BE(crc32(newer.subarray(12), FORMAT_VERSION), 8);
    await expect(read(bytes, newer)).rejects.toThrow(/in\.cw: its format version, 2, is too new/);
  });

  test('that is missing, or a folder with nothing, is named', async () => {
    const dir = tempDir();
    mkdirSync(join(dir, 'empty'));
    await expect(loadFiles([join(dir, 'gone')])).rejects.toThrow(/gone: no such file or folder/);
    await expect(loadFiles([join(dir, 'empty')])).rejects.toThrow(/empty: the folder holds no/);
  });
});

test('a load without clocks has the same calls, and refuses to order them', async () => {
  const run = new Execution();
  const [a, b, c] = [run.addActor(), run.addActor(), run.addActor()];
  run.call(a, b, (handler) => run.call(handler, c, (inner) => run.call(inner, a)));
  const file = saveBlocks(join(tempDir(), 'records'), run.finish());
  const graph = await loadFiles([file], { clocks: false });
  expect(callsOf(graph)).toEqual(callsOf(await loadFiles([file])));
  expect(graph.subtreeEnd(0)).toBe(3);
  expect(() => causalOrder(graph)).toThrow('clocks: false');
});

test('CPU and byte counts past 32 bits are kept, and so are those before them', () => {
  const traffic = {
    requestMessages: 1,
    requestBytes: 2 ** 32 - 1,
    replyMessages: 1,
    replyBytes: 3,
  };
  const first = { name: 'small', cpuUs: 7 };
  const upload = loadBlocks(script(first, { name: 'upload', traffic }));
  expect([upload.exclusiveCpuUs(0), upload.requestBytes(1)]).toEqual([7, 2 ** 32 - 1]);
  const crunch = loadBlocks(script(first, { name: 'crunch', cpuUs: 2 ** 40 }));
  expect([crunch.exclusiveCpuUs(0), crunch.exclusiveCpuUs(1)]).toEqual([7, 2 ** 40]);
});

test.skipIf(process.platform === 'win32')('piping into head ends quietly', async () => {
  const many = script(...Array.from({ length: 2000 }, () => ({ name: 'work' })));
  const file = saveBlocks(join(tempDir(), 'records'), many);
  const pipeline = 'set -o pipefail; "$@" | head -n 1';
  const args = ['-c', pipeline, 'bash', process.execPath, COMMAND, 'calls', file, '--json'];
  expect(await start('bash', args).done).toMatchObject({ code: 0, stdout: '[\n', stderr: '' });
});
