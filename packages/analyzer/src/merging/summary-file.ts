// A summary on disk: a line of magic, a CRC-32 of the rest, a line of JSON, and then blocks.
import { crc32 } from 'node:zlib';
import { BlockScanner, type Run } from '@callweave/records/internal';
import { InputError } from '../input-error.js';
import type { SumTables } from './call-sums.js';

export const SUMMARY_MAGIC = 'CALLWEAVE SUMMARY ';
const FIRST_LINE = Buffer.from(`${SUMMARY_MAGIC}1\n`);

export interface SummaryContent {
  tables: SumTables;
  /** Every block that it accounts for, in its tables or as records. */
  streams: [stream: string, runs: Run[]][];
  /** The places among `blocks` of those whose other records are in the tables. */
  remnants: number[];
  blocks: Buffer[];
}

export function encodeSummary({ blocks, ...head }: SummaryContent): Buffer {
  const line = Buffer.from(`${JSON.stringify(head)}\n`);
  const file = Buffer.concat([FIRST_LINE, Buffer.alloc(4), line, ...blocks]);
  file.writeUInt32BE(crc32(file.subarray(FIRST_LINE.length + 4)), FIRST_LINE.length);
  return file;
}

export function decodeSummary(name: string, file: Buffer): SummaryContent {
  const rest = file.subarray(FIRST_LINE.length + 4);
  if (rest.length > 0 && !file.subarray(0, FIRST_LINE.length).equals(FIRST_LINE)) {
    throw new InputError(`${name}: the summary is of a newer version. Upgrade Callweave`);
  }
  if (rest.length === 0 || crc32(rest) !== file.readUInt32BE(FIRST_LINE.length)) {
    throw new InputError(`${name}: the summary is cut short or damaged`);
  }
  const end = rest.indexOf('\n');
  const blocks: Buffer[] = [];
  new BlockScanner({ block: (bytes) => blocks.push(bytes), damage() {} }).push(
    rest.subarray(end + 1),
  );
  return { ...(JSON.parse(rest.toString('utf8', 0, end)) as SummaryContent), blocks };
}
