// What the command does with a faulty file. test/model/loading.test.js tries every byte.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { FORMAT_VERSION, fileHeader } from '@callweave/records/internal';
import { expect, test } from 'vitest';
import { command } from '../support/command.js';
import { tempDir } from '../support/processes.js';
import { script } from '../support/script.js';

/** Two blocks for each call. */
const blocks = script({ name: 'first' }, { name: 'second' }, { name: 'third' });
const file = (...parts) => Buffer.concat([fileHeader(), ...parts]);
const whole = file(...blocks);

async function calls(...contents) {
  const dir = tempDir();
  const paths = contents.map((content, at) => {
    const path = join(dir, `${at}.cw`);
    writeFileSync(path, content);
    return path;
  });
  const { code, stdout, stderr } = await command(['calls', ...paths, '--json']);
  const found = JSON.parse(stdout || '[]').map(({ name, status }) => `${name} ${status}`);
  return { code, found, said: stderr.replaceAll(join(dir, '/'), '').split('\n').slice(0, -1) };
}

test('a torn file gives its whole blocks, and a warning', async () => {
  expect(await calls(whole.subarray(0, -1))).toEqual({
    code: 0,
    found: ['first ok', 'second ok', 'third open'],
    said: [expect.stringMatching(/^callweave: warning: 0\.cw: .* an unfinished block/)],
  });
});

test('a hole in the middle costs only the blocks that it touches', async () => {
  const at = file(...blocks.slice(0, 2)).length + 20;
  expect(await calls(Buffer.from(whole).fill(0, at, at + blocks[2].length))).toEqual({
    code: 0,
    found: ['first ok', 'third ok'],
    said: [
      expect.stringMatching(/^callweave: warning: 0\.cw: .* are damaged/),
      expect.stringContaining('is incomplete (missing blocks: 2)'),
    ],
  });
});

test('a file that comes twice, or joined to its own copy, counts once', async () => {
  const once = { code: 0, found: ['first ok', 'second ok', 'third ok'], said: [] };
  expect(await calls(whole, whole)).toEqual(once);
  expect(await calls(Buffer.concat([whole, whole]))).toEqual(once);
});

test('a newer version says to upgrade, in a header or in one block', async () => {
  const version = FORMAT_VERSION + 1;
  const [header, block] = [fileHeader(), Buffer.from(blocks[1])];
  header.writeUInt16BE(version, header.length - 2);
  block[3] = version;
  block.writeUInt32BE(crc32(block.subarray(12), version - 1), 8);
  const said = [`callweave: 1.cw: its format version, ${version}, is too new. Upgrade callweave.`];
  for (const newer of [Buffer.concat([header, block]), file(blocks[0], block)]) {
    expect(await calls(whole, newer)).toEqual({ code: 2, found: [], said });
  }
});
