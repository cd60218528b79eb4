import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { FILE_EXTENSION, FILE_HEADER_BYTES, fileHeader } from '@callweave/records/internal';
import { z } from 'zod';
import { checkVersion, scanBlocks } from '../blocks.js';
import type { AcceptedBlock } from '../context.js';
import { syncFolder, unlessMissing } from '../disk.js';
import { readSpareJson, toStoredJson } from '../stored-json.js';
import { Ledger, MAX_STREAMS, type LedgerEntry } from './ledger.js';

/** One record file of a log, with the blocks of many actors. */
export interface Segment {
  readonly path: string;
  /** All of these are durable. */
  bytes: number;
  /** Its calls lie between these, in µs since 1970. With none, `toUs` is 0. */
  fromUs: number;
  toUs: number;
  writtenMs: number;
}

/** What a restart would otherwise have to read a whole segment for. */
const INDEX = z.object({
  bytes: z.number(),
  fromUs: z.number(),
  toUs: z.number(),
  writtenMs: z.number(),
  streams: z.array(z.tuple([z.string(), z.array(z.tuple([z.number(), z.number()]))])),
});
type SegmentIndex = z.output<typeof INDEX>;

interface OpenSegment {
  segment: Segment;
  file: fs.FileHandle;
  ledger: Ledger;
  startedMs: number;
}

/** With the dot, a file whose first write never finished. */
const NAME = /^(\.?)(\d{10})\.cw$/;
/** How many of the newest segments a restart looks in for what it has seen. */
const REMEMBERED = 256;
const NO_RANGE = { fromUs: Number.MAX_SAFE_INTEGER, toUs: 0 };

/** A folder of numbered record files, of which only the last grows. Use it one step at a time. */
export class Segments {
  /** The oldest comes first. */
  readonly list: Segment[] = [];
  /** The blocks that they hold, or held. */
  readonly ledger = new Ledger();
  bytes = 0;
  readonly #dir: string;
  readonly #indexDir: string;
  #open: OpenSegment | undefined;
  #nextNumber = 1;

  constructor(dir: string, indexDir: string) {
    this.#dir = dir;
    this.#indexDir = indexDir;
  }

  /** The segment that the next blocks would go to. */
  get open(): { bytes: number; startedMs: number } | undefined {
    return this.#open && { bytes: this.#open.segment.bytes, startedMs: this.#open.startedMs };
  }

  async load(): Promise<void> {
    const names = (await fs.readdir(this.#dir).catch(unlessMissing)) ?? [];
    const remembered: LedgerEntry[][] = [];
    let streamCount = 0;
    for (const name of names.sort().reverse()) {
      const [, unfinished, number] = NAME.exec(name) ?? [];
      if (number === undefined) continue;
      const path = join(this.#dir, name);
      this.#nextNumber = Math.max(this.#nextNumber, Number(number) + 1);
      if (unfinished) {
        await fs.rm(path);
        continue;
      }
      checkVersion(path, await headOf(path));
      const { streams, ...facts } = (await this.#readIndex(path)) ?? (await this.#recover(path));
      this.list.push({ path, ...facts });
      this.bytes += facts.bytes;
      if (remembered.length >= REMEMBERED || streamCount >= MAX_STREAMS) continue;
      remembered.push(streams);
      streamCount += streams.length;
    }
    this.list.reverse();
    for (const streams of remembered.reverse()) this.ledger.addAll(streams);
  }

  /** Resolves once all are durable. If it rejects, none is stored. */
  async append(blocks: AcceptedBlock[]): Promise<void> {
    const buffers = blocks.map(({ bytes }) => bytes);
    // A person may have cleared the folder, and what is written to such a file goes nowhere.
    if (this.#open && (await this.#open.file.stat()).nlink === 0) await this.seal();
    if (this.#open) await writeDurably(this.#open.file, buffers, this.#open.segment.bytes);
    const { segment, ledger } = this.#open ?? (await this.#create(buffers));
    for (const { bytes, block } of blocks) {
      segment.bytes += bytes.length;
      this.bytes += bytes.length;
      ledger.add(block);
      this.ledger.add(block);
    }
    Object.assign(segment, rangeOf(blocks, segment), { writtenMs: Date.now() });
  }

  /** The next blocks will begin a new segment. */
  async seal(): Promise<void> {
    if (this.#open === undefined) return;
    const { segment, file, ledger } = this.#open;
    this.#open = undefined;
    await file.close();
    const { path, ...facts } = segment;
    await this.#writeIndex(path, { ...facts, streams: ledger.entries() });
  }

  async removeOldest(): Promise<void> {
    const segment = this.list[0]!;
    if (segment === this.#open?.segment) await this.seal();
    await fs.rm(segment.path, { force: true });
    await fs.rm(this.#indexPath(segment.path), { force: true });
    this.list.shift();
    this.bytes -= segment.bytes;
  }

  /** Leaves the folder if it holds files of someone else's. */
  async removeAll(): Promise<void> {
    while (this.list.length > 0) await this.removeOldest();
    for (const dir of [this.#dir, this.#indexDir]) await fs.rmdir(dir).catch(() => {});
  }

  /** It is hidden until it holds a whole block, so that a report never warns of it. */
  async #create(buffers: Buffer[]): Promise<OpenSegment> {
    const name = String(this.#nextNumber).padStart(10, '0') + FILE_EXTENSION;
    const [hidden, path] = [join(this.#dir, `.${name}`), join(this.#dir, name)];
    if (await fs.mkdir(this.#dir, { recursive: true })) await syncFolder(join(this.#dir, '..'));
    const file = await fs.open(hidden, 'w');
    try {
      await writeDurably(file, [fileHeader(), ...buffers], 0);
      await fs.rename(hidden, path);
      await syncFolder(this.#dir);
    } catch (error) {
      await file.close();
      await fs.rm(hidden, { force: true });
      throw error;
    }
    this.#nextNumber++;
    const segment = { path, bytes: FILE_HEADER_BYTES, ...NO_RANGE, writtenMs: 0 };
    this.list.push(segment);
    this.bytes += segment.bytes;
    return (this.#open = { segment, file, ledger: new Ledger(), startedMs: Date.now() });
  }

  /** Reads a segment that was open at a crash, and cuts off the write that it interrupted. */
  async #recover(path: string): Promise<SegmentIndex> {
    const { mtimeMs, size } = await fs.stat(path);
    const { blocks, soundBytes } = scanBlocks(path, await fs.readFile(path));
    const bytes = blocks.length > 0 ? soundBytes : size;
    const file = await fs.open(path, 'r+');
    try {
      await file.truncate(bytes);
      // Its last blocks may never have been synced, and will now be acknowledged as repeats.
      await file.datasync();
    } finally {
      await file.close();
    }
    const ledger = new Ledger();
    for (const { block } of blocks) ledger.add(block);
    const index = {
      bytes,
      ...rangeOf(blocks, NO_RANGE),
      writtenMs: mtimeMs,
      streams: ledger.entries(),
    };
    await this.#writeIndex(path, index);
    return index;
  }

  #indexPath(path: string): string {
    return join(this.#indexDir, `${path.slice(this.#dir.length + 1, -FILE_EXTENSION.length)}.json`);
  }

  async #readIndex(path: string): Promise<SegmentIndex | undefined> {
    const index = readSpareJson(this.#indexPath(path), INDEX);
    return index?.bytes === (await fs.stat(path)).size ? index : undefined;
  }

  async #writeIndex(path: string, index: SegmentIndex): Promise<void> {
    try {
      await fs.mkdir(this.#indexDir, { recursive: true });
      await fs.writeFile(this.#indexPath(path), toStoredJson(index));
    } catch {
      // It only saves time: without it, the segment is read again.
    }
  }
}

async function headOf(path: string): Promise<Buffer> {
  const file = await fs.open(path);
  return (await file.read(Buffer.alloc(FILE_HEADER_BYTES)).finally(() => file.close())).buffer;
}

/** A block with no call has only its actor's last time, which may be days old. */
function rangeOf(blocks: AcceptedBlock[], { fromUs, toUs }: typeof NO_RANGE): typeof NO_RANGE {
  for (const accepted of blocks) {
    const { chains, info } = accepted.block;
    if (chains.length === 0 && info.spansToUs === undefined) continue;
    fromUs = Math.min(fromUs, accepted.fromUs);
    toUs = Math.max(toUs, accepted.toUs);
  }
  return { fromUs, toUs };
}

async function writeDurably(
  file: fs.FileHandle,
  buffers: Buffer[],
  position: number,
): Promise<void> {
  const length = buffers.reduce((sum, buffer) => sum + buffer.length, 0);
  try {
    let done = (await file.writev(buffers, position)).bytesWritten;
    // A short write names no cause. The next one does.
    while (done < length) {
      const rest = Buffer.concat(buffers).subarray(done);
      done += (await file.write(rest, 0, rest.length, position + done)).bytesWritten;
    }
    await file.datasync();
  } catch (error) {
    await file.truncate(position).catch(() => {});
    throw error;
  }
}
