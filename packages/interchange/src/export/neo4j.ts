import { InputError, type CallGraph } from '@callweave/analyzer';
import type * as Neo4j from 'neo4j-driver';
import { inBatches } from './batches.js';
import { Job, type JobOptions } from './job.js';
import { calleeLabel } from './labels.js';
import { FunctionKeys, idKey } from './neo4j-keys.js';
import { explain, readNeo4jSettings } from './neo4j-settings.js';
import {
  DELETE_STAND_INS,
  SCHEMA,
  WRITE_CALLS,
  WRITE_TRANSACTIONS,
  type CallRow,
  type NodeRow,
  type Statement,
  type TransactionRow,
  type Writing,
} from './neo4j-statements.js';
import { TABLES, isoTime, type Cell, type ColumnType, type Table } from './tables.js';

export interface Neo4jOptions extends JobOptions {
  /** Holds `NEO4J_USERNAME`, `NEO4J_PASSWORD` and `NEO4J_DATABASE`. The default is the process's. */
  env?: NodeJS.ProcessEnv | undefined;
  /** The rows in one database transaction. The default is 2,000. */
  batchSize?: number | undefined;
}

/** How many nodes of each label the export stands for, whether or not they were there before. */
export interface Neo4jResult {
  services: number;
  functions: number;
  transactions: number;
  calls: number;
}

type Driver = typeof Neo4j.default;

/**
 * Merges the calls into the Neo4j database at `url`. Each batch commits alone, and running it again
 * changes nothing that is already right. Throws an `InputError` if the server fails or refuses.
 */
export async function exportToNeo4j(
  graph: CallGraph,
  url: string,
  options: Neo4jOptions = {},
): Promise<Neo4jResult> {
  const { env = process.env, batchSize = 2000 } = options;
  const job = new Job(graph, options);
  const settings = readNeo4jSettings(url, env);
  const { username, password, database } = settings;
  const { default: neo4j } = await import('neo4j-driver');
  const auth = password === undefined ? undefined : neo4j.auth.basic(username, password);
  const driver = neo4j.driver(url, auth, {
    telemetryDisabled: true,
    notificationFilter: { minimumSeverityLevel: 'OFF' },
  });
  const session = driver.session({ database });
  let committed = false;

  async function write<Row extends NodeRow>(
    writing: Writing<Row>,
    rows: Iterable<Row>,
  ): Promise<number> {
    let count = 0;
    for (const batch of inBatches(rows, batchSize)) {
      job.signal?.throwIfAborted();
      await session.executeWrite((transaction) => writeBatch(transaction, writing, batch));
      committed = true;
      count += batch.length;
    }
    return count;
  }

  try {
    // Unlike a write, this is not retried, so a wrong address shows at once.
    await driver.getServerInfo(database === undefined ? {} : { database });
    for (const statement of SCHEMA) await session.executeWrite((tx) => tx.run(statement));
    const keys = new FunctionKeys();
    const transactions = await write(WRITE_TRANSACTIONS, transactionRows(job, neo4j));
    const calls = await write(WRITE_CALLS, callRows(job, keys, neo4j));
    await session.executeWrite((tx) => tx.run(DELETE_STAND_INS));
    return { ...keys.counts(), transactions, calls };
  } catch (error) {
    if (!(error instanceof neo4j.Neo4jError)) throw error;
    const advice = committed ? ' Part of the export is in: run it again to finish.' : '';
    throw new InputError(`${url}: ${explain(error, settings)}${advice}`);
  } finally {
    await session.close();
    await driver.close();
  }
}

async function writeBatch<Row extends NodeRow>(
  transaction: Neo4j.ManagedTransaction,
  { prepare, merge, linkNew, linkOld }: Writing<Row>,
  batch: Row[],
): Promise<void> {
  async function run({ cypher, rowsOf }: Statement<Row>, part: Row[]): Promise<Neo4j.Record[]> {
    const rows = rowsOf(part);
    return rows.length > 0 ? (await transaction.run(cypher, { rows })).records : [];
  }
  for (const statement of prepare) await run(statement, batch);
  const old = new Set((await run(merge, batch)).map((record): unknown => record.get(0)));
  const [oldRows, newRows] = [true, false].map((wanted) =>
    batch.filter(({ key }) => old.has(key) === wanted),
  );
  for (const statement of linkNew) await run(statement, newRows!);
  for (const statement of linkOld) await run(statement, oldRows!);
}

function* transactionRows(job: Job, neo4j: Driver): Generator<TransactionRow> {
  for (const { values, keyIn } of rowsOf(job, TABLES.transactions, neo4j)) {
    yield { key: keyIn('id')!, originKey: keyIn('derivedFrom'), values };
  }
}

function* callRows(job: Job, keys: FunctionKeys, neo4j: Driver): Generator<CallRow> {
  const calls = job.calls();
  for (const { values, keyIn } of rowsOf(job, TABLES.calls, neo4j)) {
    const call = calls.next().value as number;
    const [key, stubKey] = [keyIn('id')!, keyIn('stub')];
    yield {
      key,
      stubKey: stubKey === key ? null : stubKey,
      parentKey: keyIn('parent'),
      transactionKey: keyIn('transaction')!,
      function: keys.of(calleeLabel(job.graph, call), job.graph.name(call)),
      values,
    };
  }
}

interface TableRow {
  values: unknown[];
  /** The key of the node whose id is in `column`. */
  keyIn: (column: string) => string | null;
}

function* rowsOf(job: Job, { columns, rows }: Table, neo4j: Driver): Generator<TableRow> {
  const names = columns.map(({ name }) => name);
  for (const row of rows(job)) {
    yield {
      values: row.map((cell, at) => toValue(cell, columns[at]!.type, neo4j)),
      keyIn: (column) => idKey(row[names.indexOf('chain')], row[names.indexOf(column)]),
    };
  }
}

/** The driver sends a plain number as a float. */
function toValue(cell: Cell, type: ColumnType, neo4j: Driver): unknown {
  if (cell === null) return null;
  if (type === 'INTEGER' || type === 'BIGINT') return neo4j.int(Math.round(cell as number));
  if (type === 'INTEGER[]') return (cell as number[]).map((item) => neo4j.int(item));
  if (type !== 'TIMESTAMP') return cell;
  const [year, month, day, hour, minute, second, us] = isoTime(cell as number)
    .split(/\D/)
    .map(Number);
  return new neo4j.DateTime(year!, month!, day!, hour!, minute!, second!, us! * 1000, 0);
}
