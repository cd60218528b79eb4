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
  type Statement,
  type TransactionRow,
} from './neo4j-statements.js';
import { TABLES, isoTime, type Cell, type ColumnType } from './tables.js';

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
type Fields = Record<string, unknown>;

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

  async function write<Row>(statements: Statement<Row>[], rows: Iterable<Row>): Promise<number> {
    let count = 0;
    for (const batch of inBatches(rows, batchSize)) {
      job.signal?.throwIfAborted();
      await session.executeWrite(async (transaction) => {
        for (const statement of statements) {
          const rows = statement.rowsOf(batch);
          if (rows.length > 0) await transaction.run(statement.cypher, { rows });
        }
      });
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

function* transactionRows(job: Job, neo4j: Driver): Generator<TransactionRow> {
  for (const fields of fieldsOf(job, 'transactions', neo4j)) {
    const { chain, id, derivedFrom } = fields;
    yield { key: idKey(chain, id)!, originKey: idKey(chain, derivedFrom), fields };
  }
}

function* callRows(job: Job, keys: FunctionKeys, neo4j: Driver): Generator<CallRow> {
  const calls = job.calls();
  for (const fields of fieldsOf(job, 'calls', neo4j)) {
    const call = calls.next().value as number;
    const { chain, id, stub, parent, transaction } = fields;
    yield {
      key: idKey(chain, id)!,
      stubKey: stub === id ? null : idKey(chain, stub),
      parentKey: idKey(chain, parent),
      transactionKey: idKey(chain, transaction)!,
      function: keys.of(calleeLabel(job.graph, call), job.graph.name(call)),
      fields,
    };
  }
}

function* fieldsOf(job: Job, table: 'calls' | 'transactions', neo4j: Driver): Generator<Fields> {
  const { columns, rows } = TABLES[table];
  for (const row of rows(job)) {
    const fields: Fields = {};
    for (const [at, { name, type }] of columns.entries())
      fields[name] = toValue(row[at]!, type, neo4j);
    yield fields;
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
