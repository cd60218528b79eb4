import { createReadStream } from 'node:fs';
import {
  GraphLoader,
  InputError,
  checkFilter,
  parseMoment,
  selectCalls,
  type Call,
  type CallGraph,
} from '@callweave/analyzer/internal';
import { unlessMissing } from '../disk.js';
import { Turns } from '../turns.js';
import type { Log } from './log.js';
import type { Segment } from './segments.js';

export interface Query {
  where?: string | undefined;
  since?: string | undefined;
  until?: string | undefined;
  limit: number;
  cursor?: string | undefined;
}

export interface Page {
  /** In order of `startUs`. */
  calls: Call[];
  /** The cursor of the next page, or null if this is the last. */
  next: string | null;
  /** About lost records, and calls that the filter failed on. */
  warnings: string[];
}

/** The next page begins after this call. An empty id is before all calls of its time. */
interface Cursor {
  us: number;
  id: string;
  untilUs: number;
}

/** A log may be far larger than memory, so it is read in windows of time about this large. */
const WINDOW_BYTES = 32e6;
/** Past this, a query could take the memory that ingest needs. */
const MAX_WINDOW_BYTES = 256e6;
/** A query that finds little gives up its turn after this long, with a cursor to go on from. */
const TURN_MS = 10_000;
const KEEP_MS = 5000;

/** Answers queries one at a time, and keeps the last window for a while, for the next page. */
export class Queries {
  readonly #turns = new Turns();
  #window: { key: string; graph: CallGraph; timer: NodeJS.Timeout } | undefined;

  run(log: Log, query: Query): Promise<Page> {
    return this.#turns.take(() => this.#run(log, query));
  }

  async #run(log: Log, query: Query): Promise<Page> {
    checkFilter({ where: query.where });
    const tests = [log.settings.filter, query.where].filter(Boolean);
    const where = tests.map((test) => `(${test}\n)`).join(' && ') || undefined;
    const deadlineMs = Date.now() + TURN_MS;
    const calls: Call[] = [];
    const warnings = new Set<string>();
    let cursor = query.cursor === undefined ? firstCursor(query) : readCursor(query.cursor);
    const page = (more: boolean): Page => {
      const next = more ? writeCursor(cursor) : null;
      return { calls, next, warnings: [...warnings] };
    };

    while (cursor.us < cursor.untilUs) {
      if (Date.now() > deadlineMs) return page(true);
      const { segments, endUs } = windowAt(log.segments.list, cursor);
      const graph = await this.#load(segments);
      const selection = selectCalls(graph, { where });
      for (const warning of [...lossesOf(graph), ...selection.warnings]) warnings.add(warning);
      for (const call of firstAfter(graph, selection.includes, cursor, endUs, query.limit + 1)) {
        if (calls.length === query.limit) return page(true);
        calls.push(graph.call(call));
        cursor = { ...cursor, us: timeOf(graph, call), id: graph.id(call) };
      }
      cursor = { ...cursor, us: endUs, id: '' };
    }
    return page(false);
  }

  async #load(segments: Segment[]): Promise<CallGraph> {
    const key = JSON.stringify(segments);
    if (this.#window?.key === key) {
      this.#window.timer.refresh();
      return this.#window.graph;
    }
    clearTimeout(this.#window?.timer);
    this.#window = undefined;
    const loader = new GraphLoader({ clocks: false });
    for (const { path, bytes } of segments) {
      const chunks = createReadStream(path, { end: bytes - 1, highWaterMark: 1 << 18 });
      await loader.addRecords(path, chunks).catch(unlessMissing);
    }
    const timer = setTimeout(() => (this.#window = undefined), KEEP_MS).unref();
    return (this.#window = { key, graph: loader.finish(), timer }).graph;
  }
}

/**
 * The segments that hold every call which begins from the cursor up to `endUs`. Their neighbours
 * are read too, for the parents and the ends of calls at the edges.
 */
function windowAt(all: Segment[], { us, untilUs }: Cursor): { segments: Segment[]; endUs: number } {
  const candidates = all
    .map((segment, index) => ({ ...segment, index }))
    .filter(({ fromUs, toUs }) => toUs >= us && fromUs < untilUs)
    .sort((a, b) => a.fromUs - b.fromUs);
  const chosen = new Set<number>();
  let bytes = 0;
  let endUs = untilUs;
  for (const { fromUs, index, bytes: size } of candidates) {
    if (bytes >= WINDOW_BYTES && fromUs > us) {
      endUs = fromUs;
      break;
    }
    bytes += size;
    if (bytes > MAX_WINDOW_BYTES) {
      throw new InputError(
        "too many of the log's files overlap in time, as when a host's clock is wrong. Run a report on its folder",
      );
    }
    for (const near of [index - 1, index, index + 1]) chosen.add(near);
  }
  return { segments: all.filter((_, index) => chosen.has(index)), endUs };
}

/** A call whose start is lost is placed at its end. */
function timeOf(graph: CallGraph, call: number): number {
  const endUs = (): number =>
    graph.rawTimeUs(call, 3) ?? graph.rawTimeUs(call, 4) ?? -graph.originUs;
  return graph.startUs(call) ?? graph.originUs + endUs();
}

function firstAfter(
  graph: CallGraph,
  includes: (call: number) => boolean,
  cursor: Cursor,
  endUs: number,
  count: number,
): number[] {
  let best: { call: number; us: number }[] = [];
  const trim = (): void => {
    best.sort((a, b) => a.us - b.us || (graph.id(a.call) < graph.id(b.call) ? -1 : 1));
    best = best.slice(0, count);
  };
  let lastUs = Infinity;
  for (let call = 0; call < graph.size; call++) {
    if (!includes(call)) continue;
    const us = timeOf(graph, call);
    if (us < cursor.us || us >= endUs || us > lastUs) continue;
    if (us === cursor.us && graph.id(call) <= cursor.id) continue;
    if (best.push({ call, us }) < 4 * count) continue;
    trim();
    lastUs = best.at(-1)!.us;
  }
  trim();
  return best.map(({ call }) => call);
}

/** Missing blocks are not named: a window lacks those outside it by design. */
function lossesOf({ actors }: CallGraph): string[] {
  return actors
    .filter(({ lostRecords }) => lostRecords > 0)
    .map(
      ({ service, pid, lostRecords: n }) =>
        `${service} (pid ${pid}) is incomplete (lost records: ${n})`,
    );
}

function firstCursor({ since, until }: Query): Cursor {
  const us = since === undefined ? 0 : timeUs(since);
  const untilUs = until === undefined ? Number.MAX_SAFE_INTEGER : timeUs(until);
  if (us > untilUs)
    throw new InputError(`the time range from ${since} to ${until} ends before it begins`);
  return { us, id: '', untilUs };
}

function timeUs(text: string): number {
  let moment;
  try {
    moment = parseMoment(text);
  } catch {
    // Refused below, in words that fit a log.
  }
  if (moment && moment.from !== 'start')
    return moment.us + (moment.from === 'end' ? Date.now() * 1000 : 0);
  throw new InputError(
    `"${text}" is not a time. Give a date such as 2026-03-01T12:00:00Z, or 5m for five minutes ago`,
  );
}

function writeCursor({ us, id, untilUs }: Cursor): string {
  return `${us}_${id}_${untilUs}`;
}

function readCursor(text: string): Cursor {
  const [, us, id, untilUs] = /^(-?\d+(?:\.\d+)?)_([\da-f]*)_(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (id === undefined) throw new InputError(`"${text}" is not the cursor of a page`);
  return { us: Number(us), id, untilUs: Number(untilUs) };
}
