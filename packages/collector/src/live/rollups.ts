import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { replaceFile } from '../disk.js';
import { toStoredJson } from '../stored-json.js';
import type { RollupRow } from './function-tally.js';
import type { Measures } from './measures.js';

const REPORT_NAME = /^\d{4}-.*Z\.json$/;

export interface Rollup {
  fromUs: number;
  toUs: number;
  /** It does not cover a whole period: the collector started or stopped in it, or it still runs. */
  partial: boolean;
  functions: RollupRow[];
}

/** Closes a period at each multiple of its length, and writes its report. */
export class Rollups {
  last: Rollup | null = null;
  readonly #context: Context;
  readonly #measures: Measures;
  readonly #periodMs: number;
  readonly #keep: number;
  #fromMs = Date.now();
  #whole = false;
  #writing = Promise.resolve();

  constructor(context: Context, measures: Measures, periodMs: number, keep: number) {
    this.#context = context;
    this.#measures = measures;
    this.#periodMs = periodMs;
    this.#keep = keep;
  }

  current(): Rollup {
    return this.#rollup(this.#rows(), Date.now(), true);
  }

  /** If the period is over, gives a row for every function that was ever seen, idle or not. */
  check(): { rows: RollupRow[]; partial: boolean } | undefined {
    const toMs = Math.floor(Date.now() / this.#periodMs) * this.#periodMs;
    if (toMs <= this.#fromMs) return undefined;
    const [rows, partial] = [this.#rows(), !this.#whole];
    this.#write((this.last = this.#rollup(rows, toMs, partial)));
    for (const tally of this.#measures.tallies) tally.beginPeriod();
    this.#fromMs = toMs;
    this.#whole = true;
    return { rows, partial };
  }

  close(): Promise<void> {
    this.#write(this.current());
    return this.#writing;
  }

  #rows(): RollupRow[] {
    return this.#measures.used.map((tally) => tally.row());
  }

  #rollup(rows: RollupRow[], toMs: number, partial: boolean): Rollup {
    const functions = rows.filter(({ calls, cpuUs }) => calls > 0 || cpuUs);
    return { fromUs: this.#fromMs * 1000, toUs: toMs * 1000, partial, functions };
  }

  #write(rollup: Rollup): void {
    if (rollup.functions.length === 0) return;
    const dir = join(this.#context.state.dir, 'reports');
    const name = `${new Date(rollup.fromUs / 1000).toISOString().replaceAll(':', '-')}.json`;
    const write = async (): Promise<void> => {
      await replaceFile(join(dir, name), toStoredJson(rollup));
      const names = (await readdir(dir)).filter((each) => REPORT_NAME.test(each)).sort();
      for (const old of names.slice(0, -this.#keep)) await rm(join(dir, old), { force: true });
    };
    this.#writing = this.#writing.then(write).catch(({ message }: Error) => {
      this.#context.report(`the report ${name} could not be written: ${message}`);
    });
  }
}
