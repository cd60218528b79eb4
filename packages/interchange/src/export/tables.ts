import {
  chainsOf,
  namedEvents,
  transactionsOf,
  type Call,
  type Transaction,
} from '@callweave/analyzer';
import { actorOf, halvesOf, idOf, probesOf } from './halves.js';
import type { Job } from './job.js';
import { eventTimeNs } from './span-events.js';

/** DuckDB's names. A TIMESTAMP cell is whole µs since 1970, and a JSON cell is text. */
export type ColumnType =
  'VARCHAR' | 'JSON' | 'BOOLEAN' | 'INTEGER' | 'INTEGER[]' | 'BIGINT' | 'DOUBLE' | 'TIMESTAMP';

export type Cell = string | number | bigint | boolean | number[] | null;

export interface Table {
  columns: { name: string; type: ColumnType }[];
  rows: (job: Job) => Iterable<Cell[]>;
}

interface CallRow extends Omit<Call, 'attributes'> {
  stub: string | null;
  depth: number;
  startTime: number | null;
  attributes: string;
}

function* callRows(job: Job): Generator<CallRow> {
  const { graph } = job;
  const depths = new Int32Array(graph.size);
  for (let call = 0; call < graph.size; call++) {
    depths[call] = (depths[graph.parent(call)] ?? -1) + 1;
  }
  for (const call of job.calls()) {
    const fields = graph.call(call);
    const startNs = graph.timeNs(call, 1) ?? graph.timeNs(call, 2);
    yield Object.assign(fields, {
      stub: graph.stubId(call),
      depth: depths[call]!,
      startTime: startNs === null ? null : Number(startNs / 1000n),
      attributes: toJson(fields.attributes),
    });
  }
}

/** JSON has no NaN, and DuckDB refuses half of a surrogate pair. */
function toJson(attributes: Call['attributes']): string {
  if (Object.keys(attributes).length === 0) return '{}';
  return JSON.stringify(attributes, (_key, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  ).replace(/\\\\|\\ud[89a-f]../g, (escape) => (escape === '\\\\' ? escape : '\ufffd'));
}

function* transactionRows(job: Job): Generator<Transaction> {
  const { graph, selection } = job;
  let done = 0;
  for (const chain of chainsOf(graph)) {
    while (done < chain.end) job.progress(done++, graph.size);
    yield* transactionsOf(graph, chain, selection);
  }
}

function* recordRows(job: Job) {
  yield* probeRows(job);
  yield* eventRows(job);
}

function* probeRows(job: Job) {
  const { graph } = job;
  for (const half of halvesOf(job)) {
    const { call } = half;
    const { id: actor, service, host, pid, thread } = actorOf(graph, half);
    for (const probe of probesOf(graph, half)) {
      const timeNs = graph.timeNs(call, probe)!;
      yield {
        chain: graph.chain(call),
        call: graph.id(call),
        half: idOf(graph, half),
        probe,
        name: graph.name(call),
        actor,
        service,
        host,
        pid: pid || null,
        thread,
        tick: graph.tick(call, probe),
        time: Number(timeNs / 1000n),
        timeNs,
        rawTimeNs: graph.rawTimeNs(call, probe),
        event: null,
        mark: null,
        fields: null,
      };
    }
  }
}

/** An event that belongs to no call passes no filter. */
function* eventRows({ graph, selection }: Job) {
  for (const event of namedEvents(graph)) {
    const { call, half: side, chain, actor, tick, mark } = event;
    if (side === null ? selection.size < graph.size : !selection.includes(call)) continue;
    const timeNs = eventTimeNs(graph, event);
    yield {
      chain,
      call: side && graph.id(call),
      half: side && idOf(graph, { call, side }),
      probe: null,
      name: side && graph.name(call),
      actor: actor.id,
      service: actor.service,
      host: actor.host,
      pid: actor.pid,
      thread: actor.thread,
      tick,
      time: Number(timeNs / 1000n),
      timeNs,
      rawTimeNs: timeNs + BigInt(Math.round(graph.clockOffsetUs(actor) * 1000)),
      event: event.name,
      mark,
      fields: toJson(event.fields),
    };
  }
}

/** The compiler holds `types` to the fields of a row, so a new field cannot be forgotten. */
function defineTable<Row extends Record<keyof Row, Cell>>(
  rows: (job: Job) => Iterable<Row>,
  types: Record<keyof Row, ColumnType>,
): Table {
  const names = Object.keys(types) as (keyof Row & string)[];
  return {
    columns: names.map((name) => ({ name, type: types[name] })),
    *rows(job) {
      for (const row of rows(job)) yield names.map((name) => row[name]);
    },
  };
}

export const TABLE_NAMES = ['calls', 'transactions', 'records'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** What SQL, CSV, Parquet and Neo4j share. docs/sql.md describes each column. */
export const TABLES: Record<TableName, Table> = {
  calls: defineTable(callRows, {
    id: 'VARCHAR',
    chain: 'VARCHAR',
    parent: 'VARCHAR',
    transaction: 'VARCHAR',
    derivedFrom: 'VARCHAR',
    service: 'VARCHAR',
    caller: 'VARCHAR',
    name: 'VARCHAR',
    transport: 'VARCHAR',
    status: 'VARCHAR',
    probes: 'INTEGER[]',
    durationUs: 'DOUBLE',
    exclusiveCpuUs: 'DOUBLE',
    inclusiveCpuUs: 'DOUBLE',
    startTime: 'TIMESTAMP',
    startUs: 'DOUBLE',
    correctedStartUs: 'DOUBLE',
    calleeUs: 'DOUBLE',
    networkUs: 'DOUBLE',
    oneWay: 'BOOLEAN',
    queueUs: 'DOUBLE',
    queueInferred: 'BOOLEAN',
    exclusiveHeapBytes: 'DOUBLE',
    inclusiveHeapBytes: 'DOUBLE',
    host: 'VARCHAR',
    peer: 'VARCHAR',
    instance: 'VARCHAR',
    code: 'INTEGER',
    requestMessages: 'BIGINT',
    requestBytes: 'BIGINT',
    replyMessages: 'BIGINT',
    replyBytes: 'BIGINT',
    depth: 'INTEGER',
    stub: 'VARCHAR',
    missingParent: 'VARCHAR',
    gap: 'BOOLEAN',
    attributes: 'JSON',
  }),
  transactions: defineTable(transactionRows, {
    id: 'VARCHAR',
    chain: 'VARCHAR',
    derivedFrom: 'VARCHAR',
    depth: 'INTEGER',
    service: 'VARCHAR',
    name: 'VARCHAR',
    status: 'VARCHAR',
    calls: 'INTEGER',
    durationUs: 'DOUBLE',
    exclusiveCpuUs: 'DOUBLE',
    inclusiveCpuUs: 'DOUBLE',
    inclusiveHeapBytes: 'DOUBLE',
    queueUs: 'DOUBLE',
    queueInferred: 'BOOLEAN',
  }),
  records: defineTable(recordRows, {
    chain: 'VARCHAR',
    call: 'VARCHAR',
    half: 'VARCHAR',
    probe: 'INTEGER',
    name: 'VARCHAR',
    actor: 'VARCHAR',
    service: 'VARCHAR',
    host: 'VARCHAR',
    pid: 'BIGINT',
    thread: 'BIGINT',
    tick: 'BIGINT',
    time: 'TIMESTAMP',
    timeNs: 'BIGINT',
    rawTimeNs: 'BIGINT',
    event: 'VARCHAR',
    mark: 'VARCHAR',
    fields: 'JSON',
  }),
};

/** A TIMESTAMP cell in ISO 8601. */
export function isoTime(us: number): string {
  const ms = Math.floor(us / 1000);
  return `${new Date(ms).toISOString().slice(0, -1)}${String(us - ms * 1000).padStart(3, '0')}Z`;
}
