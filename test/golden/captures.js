import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BlockScanner, ByteReader } from '@callweave/records/internal';

export const folderOf = (version) => join(import.meta.dirname, `v${version}`);

export function goldenFiles(version) {
  const dir = join(folderOf(version), 'records');
  return readdirSync(dir)
    .sort()
    .map((name) => join(dir, name));
}

/** Throws at any byte that is not in a block or a header. */
export function goldenBlocks(version) {
  const blocks = [];
  const scanner = new BlockScanner({
    block: (bytes) => blocks.push(bytes),
    damage({ offset }) {
      throw new Error(`the golden capture is damaged at byte ${offset}`);
    },
  });
  for (const file of goldenFiles(version)) scanner.push(readFileSync(file));
  scanner.finish();
  return blocks;
}

/** Each record of a decoded block as its kind, and the bytes after its length. */
export function rawRecords({ records, recordCount }) {
  const input = new ByteReader(records);
  return Array.from({ length: recordCount }, () => ({
    kind: input.byte(),
    body: records.subarray(input.skip(input.varint()), input.at),
  }));
}

/** The reverse, as the fields to put in a block. */
export function packRecords(raw) {
  const parts = raw.flatMap(({ kind, body }) => [Buffer.of(kind), varint(body.length), body]);
  return { records: Buffer.concat(parts), recordCount: raw.length };
}

export function varint(value) {
  const bytes = [];
  for (; value > 127; value = Math.floor(value / 128)) bytes.push(128 + (value % 128));
  return Buffer.of(...bytes, value);
}
