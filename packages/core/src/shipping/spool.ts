import fs from 'node:fs';
import { join, resolve } from 'node:path';
import {
  BlockScanner,
  FILE_EXTENSION,
  FORMAT_VERSION,
  fileHeader,
  fileVersion,
  lossNotice,
  wordToHex,
} from '@callweave/records/internal';
import { FileSink, fileName } from '../file-sink.js';
import { randomWord } from '../random.js';
import type { BlockOrigin } from '../sink.js';
import { warn } from '../warning.js';

/** One file of the spool. */
export interface Bundle {
  path: string;
  bytes: number;
  /** Kept until they are known to be in the file. */
  blocks: Buffer[] | undefined;
  /** Another actor wrote it, and may still be running. */
  foreign: boolean;
  /** Until its writes are over. */
  file: FileSink | undefined;
  shipped: boolean;
}

const BUNDLE_BYTES = 512 * 1024;
/** A file that was written this lately is left to its owner. */
const ABANDONED_MS = 10_000;
const NOTICE_FLAGS = fs.constants.O_WRONLY | fs.constants.O_CREAT;

/**
 * A bounded queue of blocks, in record files. Where the disk fails it goes on in memory.
 *
 * Actors share the folder without locks. Whoever ships another's file first renames it, and an
 * owner forgets a block only once its file is whole and still in place. So at worst a block is
 * shipped twice.
 */
export class Spool {
  bytes = 0;
  droppedRecords = 0;
  readonly #dir: string;
  readonly #maxBytes: number;
  /** In the name of each of its own files. */
  readonly #mark = wordToHex(randomWord());
  #fileCount = 0;
  #queue: Bundle[] = [];
  /** The last of the queue, while it still grows. */
  #open: Bundle | undefined;
  readonly #writing = new Set<FileSink>();
  /** Says how much was dropped, until a later block does. */
  #notice: { block: Buffer; origin: BlockOrigin; saved: boolean } | undefined;
  #savingNotice = false;
  #warned = false;

  constructor(dir: string, maxBytes: number) {
    this.#dir = resolve(dir);
    this.#maxBytes = maxBytes;
    try {
      for (const path of this.#strangers(fs.readdirSync(this.#dir))) {
        const stats = fs.statSync(path, { throwIfNoEntry: false });
        if (stats?.isFile()) this.#enqueue(path, stats.size, true);
      }
    } catch {
      // No earlier run has left anything.
    }
  }

  get isEmpty(): boolean {
    return this.#queue.length === 0;
  }

  /** Throws when it is full. It always has room for one block. */
  add(block: Buffer, origin: BlockOrigin): void {
    if (this.bytes + block.length <= this.#maxBytes || this.isEmpty)
      return this.#append(block, origin);
    const { notice, records } = lossNotice(block);
    this.droppedRecords += records;
    this.#notice = { block: notice, origin, saved: false };
    this.#saveNotice();
    throw new Error(`the spool in ${this.#dir} has reached its limit of ${this.#maxBytes} bytes`);
  }

  /** Finds what other actors have left behind since it began. */
  async adopt(): Promise<void> {
    for (const path of this.#strangers(await fs.promises.readdir(this.#dir).catch(() => []))) {
      const stats = await fs.promises.stat(path).catch(() => undefined);
      if (!stats?.isFile() || Date.now() - stats.mtimeMs < ABANDONED_MS) continue;
      this.#close();
      this.#enqueue(path, stats.size, true);
    }
  }

  /** The oldest bundles, which grow no more. They stay until `remove`. */
  oldest(maxBytes = BUNDLE_BYTES): Bundle[] {
    const bundles: Bundle[] = [];
    for (const bundle of this.#queue) {
      if (maxBytes <= 0) break;
      if (bundle === this.#open) this.#close();
      bundles.push(bundle);
      maxBytes -= bundle.bytes;
    }
    return bundles;
  }

  async read(bundle: Bundle): Promise<Buffer[]> {
    if (bundle.blocks) return bundle.blocks;
    try {
      if (bundle.foreign) {
        const path = join(this.#dir, fileName({ service: 'adopted', actor: this.#nextTag() }));
        await fs.promises.rename(bundle.path, path);
        Object.assign(bundle, { path, foreign: false });
      }
      return blocksIn(bundle, await fs.promises.readFile(bundle.path));
    } catch (error) {
      return passOver(bundle, error);
    }
  }

  readNow(bundle: Bundle): Buffer[] {
    try {
      return bundle.blocks ?? blocksIn(bundle, fs.readFileSync(bundle.path));
    } catch (error) {
      return passOver(bundle, error);
    }
  }

  /** With `now`, after a `drain`, the files are gone when it returns. */
  remove(bundles: Bundle[], now = false): void {
    for (const bundle of bundles.filter(({ shipped }) => !shipped)) {
      bundle.shipped = true;
      this.bytes -= bundle.bytes;
      if (now) attempt(() => fs.unlinkSync(bundle.path));
      else if (!bundle.file) attempt(() => fs.unlink(bundle.path, () => {}));
    }
    this.#queue = this.#queue.filter(({ shipped }) => !shipped);
    if (this.#notice) this.#append(this.#notice.block, this.#notice.origin);
  }

  drain(): void {
    for (const file of this.#writing) file.drain();
    if (!this.#notice) return;
    const content = Buffer.concat([fileHeader(), this.#notice.block]);
    attempt(() => {
      fs.mkdirSync(this.#dir, { recursive: true });
      fs.writeFileSync(this.#noticePath, content, { flag: NOTICE_FLAGS as never });
    });
  }

  /** Lets go of the open file. */
  close(): void {
    this.#close();
  }

  #append(block: Buffer, { service }: BlockOrigin): void {
    // This block has the count too.
    if (this.#notice) attempt(() => fs.unlink(this.#noticePath, () => {}));
    this.#notice = undefined;
    const origin = { service, actor: this.#open ? '' : this.#nextTag(), lost: this.#diskFailed };
    const bundle = (this.#open ??= this.#enqueue(join(this.#dir, fileName(origin)), 0, false));
    this.#writing.add((bundle.file ??= new FileSink(this.#dir)));
    (bundle.blocks ??= []).push(block);
    bundle.bytes += block.length;
    this.bytes += block.length;
    bundle.file.write(block, origin);
    if (bundle.bytes >= BUNDLE_BYTES) this.#close();
  }

  #enqueue(path: string, bytes: number, foreign: boolean): Bundle {
    const bundle = { path, bytes, foreign, blocks: undefined, file: undefined, shipped: false };
    this.#queue.push(bundle);
    this.bytes += bytes;
    return bundle;
  }

  #close(): void {
    const bundle = this.#open;
    this.#open = undefined;
    bundle?.file?.close(() => {
      this.#writing.delete(bundle.file!);
      bundle.file = undefined;
      attempt(() => {
        if (bundle.shipped) return fs.unlink(bundle.path, () => {});
        fs.stat(bundle.path, (error, stats) => {
          if (!error && stats.size === fileHeader().length + bundle.bytes)
            bundle.blocks = undefined;
        });
      });
    });
  }

  readonly #diskFailed = (cause: unknown): void => {
    if (this.#warned) return;
    this.#warned = true;
    warn(`Records wait in memory, since the spool cannot be written: ${(cause as Error).message}.`);
  };

  /** So that the count outlives a SIGKILL. A later notice is never shorter than the one it covers. */
  #saveNotice(): void {
    const notice = this.#notice;
    if (this.#savingNotice || !notice || notice.saved) return;
    this.#savingNotice = notice.saved = true;
    const content = Buffer.concat([fileHeader(), notice.block]);
    attempt(() =>
      fs.writeFile(this.#noticePath, content, { flag: NOTICE_FLAGS as never }, () => {
        this.#savingNotice = false;
        this.#saveNotice();
      }),
    );
  }

  get #noticePath(): string {
    return join(this.#dir, fileName({ service: 'lost', actor: this.#mark }));
  }

  #nextTag(): string {
    return `${this.#mark}-${String(this.#fileCount++).padStart(8, '0')}`;
  }

  #strangers(names: string[]): string[] {
    const known = new Set(this.#queue.map(({ path }) => path));
    return names
      .filter((name) => name.endsWith(FILE_EXTENSION) && !name.includes(this.#mark))
      .sort()
      .map((name) => join(this.#dir, name))
      .filter((path) => !known.has(path));
  }
}

/** Node's permission model throws at once, even from a function that takes a callback. */
function attempt(work: () => void): void {
  try {
    work();
  } catch {
    // A file that stays is shipped again, and counts once.
  }
}

/** A file that is gone was shipped by another actor. One that cannot be read must not be removed. */
function passOver(bundle: Bundle, error: unknown): Buffer[] {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'ENOENT' && !bundle.foreign && code !== 'EACCES') throw error;
  bundle.path = '';
  return [];
}

/** A file of a later version stays for a run that can read it. */
function blocksIn(bundle: Bundle, file: Buffer): Buffer[] {
  if ((fileVersion(file) ?? 0) > FORMAT_VERSION) {
    warn(`${bundle.path} is too new, and is not shipped. Upgrade Callweave.`);
    bundle.path = '';
    return [];
  }
  const blocks: Buffer[] = [];
  const scanner = new BlockScanner({ block: (bytes) => blocks.push(bytes), damage() {} });
  scanner.push(file);
  scanner.finish();
  return blocks;
}
