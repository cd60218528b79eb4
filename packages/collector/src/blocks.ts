import {
  BlockScanner,
  FILE_HEADER_BYTES,
  FORMAT_VERSION,
  FormatError,
  decodeBlock,
  fileVersion,
  visitRecords,
  type RecordVisitor,
} from '@callweave/records/internal';
import type { AcceptedBlock } from './context.js';
import { TooNew } from './stored-json.js';

export interface Scan {
  blocks: AcceptedBlock[];
  damagedBytes: number;
  /** Where the last block with a good checksum ends. */
  soundBytes: number;
}

/** Throws unless this collector reads the record file that begins with `head`. */
export function checkVersion(what: string, head: Buffer): void {
  const version = fileVersion(head) ?? 0;
  if (version > FORMAT_VERSION) throw new TooNew(what, version);
}

/** Cuts a body or a file into blocks, and reads each through, so that no bad one is ever stored. */
export function scanBlocks(what: string, bytes: Buffer): Scan {
  checkVersion(what, bytes);
  const start = fileVersion(bytes) === undefined ? 0 : FILE_HEADER_BYTES;
  const scan: Scan = { blocks: [], damagedBytes: 0, soundBytes: start };
  const scanner = new BlockScanner(
    {
      block(sound, offset) {
        scan.soundBytes = offset + sound.length;
        try {
          scan.blocks.push(inspect(sound));
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
          scan.damagedBytes += sound.length;
        }
      },
      damage({ length, version }) {
        if (version !== undefined) throw new TooNew(what, version);
        scan.damagedBytes += length;
      },
    },
    start,
  );
  scanner.push(bytes.subarray(start));
  scanner.finish();
  return scan;
}

export function inspect(bytes: Buffer): AcceptedBlock {
  const block = decodeBlock(bytes);
  let firstUs: number | undefined;
  let lastUs = block.baseTimeUs;
  const note: RecordVisitor['start'] = ({ timeUs }) => {
    firstUs ??= timeUs;
    lastUs = timeUs;
  };
  visitRecords(block, { start: note, end: note, progress: note, attribute: note });
  const { originUs, spansToUs = originUs + lastUs } = block.info;
  return { bytes, block, fromUs: originUs + (firstUs ?? lastUs), toUs: spansToUs };
}
