import { tmpdir } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@callweave/analyzer';
import type * as DuckDB from '@duckdb/node-api';
import type { Job } from './job.js';
import { Scratch } from './scratch.js';
import { TABLES, type Cell, type ColumnType, type TableName } from './tables.js';

/** Between these, signals and timers get their turn. */
const ROWS_A_TURN = 4096;

type Append = (to: DuckDB.DuckDBAppender, cell: Cell, duckdb: typeof DuckDB) => void;

const APPEND: Record<ColumnType, Append> = {
  VARCHAR: (to, cell) => to.appendVarchar(cell as string),
  JSON: (to, cell) => to.appendVarchar(cell as string),
  BOOLEAN: (to, cell) => to.appendBoolean(cell as boolean),
  INTEGER: (to, cell) => to.appendInteger(cell as number),
  BIGINT: (to, cell) =>
    to.appendBigInt(typeof cell === 'bigint' ? cell : BigInt(Math.round(cell as number))),
  DOUBLE: (to, cell) => to.appendDouble(cell as number),
  TIMESTAMP: (to, cell, { timestampValue }) =>
    to.appendTimestamp(timestampValue(BigInt(cell as number))),
  // DuckDB reads the text `[1,2]` as a list, which is several times faster than building one here.
  'INTEGER[]': (to, cell) => to.appendVarchar(JSON.stringify(cell)),
};

/** An embedded DuckDB in memory. What does not fit there spills to `scratch`. */
export class Database {
  readonly duckdb: typeof DuckDB;
  readonly scratch: Scratch;
  readonly #instance: DuckDB.DuckDBInstance;
  readonly #connection: DuckDB.DuckDBConnection;
  readonly #job: Job;

  /** The caller must `close` it. */
  static async open(job: Job): Promise<Database> {
    const duckdb = await loadDuckDb();
    const scratch = new Scratch(tmpdir(), job.signal);
    try {
      const instance = await duckdb.DuckDBInstance.create(':memory:', {
        temp_directory: scratch.dir,
        // A query must not download code unless it says INSTALL.
        autoinstall_known_extensions: 'false',
      });
      const connection = await instance.connect();
      await connection.run("SET TimeZone = 'UTC'");
      return new Database(duckdb, scratch, instance, connection, job);
    } catch (error) {
      scratch.remove();
      throw error;
    }
  }

  private constructor(
    duckdb: typeof DuckDB,
    scratch: Scratch,
    instance: DuckDB.DuckDBInstance,
    connection: DuckDB.DuckDBConnection,
    job: Job,
  ) {
    this.duckdb = duckdb;
    this.scratch = scratch;
    this.#instance = instance;
    this.#connection = connection;
    this.#job = job;
  }

  async load(table: TableName): Promise<void> {
    const { columns, rows } = TABLES[table];
    const declared = columns.map(({ name, type }) => `"${name}" ${type}`);
    await this.run(`CREATE TABLE ${table} (${declared.join(', ')})`);
    const appends = columns.map(({ type }) => APPEND[type]);
    const appender = await this.#connection.createAppender(table);
    let count = 0;
    for (const row of rows(this.#job)) {
      for (let at = 0; at < row.length; at++) {
        if (row[at] === null) appender.appendNull();
        else appends[at]!(appender, row[at]!, this.duckdb);
      }
      appender.endRow();
      if (++count % ROWS_A_TURN === 0) await setImmediate();
    }
    appender.closeSync();
  }

  /** The result stays in DuckDB's own memory. A streamed one would end early, in silence, on an error. */
  async run(sql: string, values?: DuckDB.DuckDBValue[]): Promise<DuckDB.DuckDBMaterializedResult> {
    const { signal } = this.#job;
    const interrupt = (): void => this.#connection.interrupt();
    signal?.throwIfAborted();
    signal?.addEventListener('abort', interrupt);
    try {
      return await this.#connection.run(sql, values);
    } catch (error) {
      signal?.throwIfAborted();
      throw new InputError(summarize((error as Error).message), { cause: error });
    } finally {
      signal?.removeEventListener('abort', interrupt);
    }
  }

  close(): void {
    this.#connection.closeSync();
    this.#instance.closeSync();
    this.scratch.remove();
  }
}

async function loadDuckDb(): Promise<typeof DuckDB> {
  try {
    return await import('@duckdb/node-api');
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    throw new InputError(
      'SQL and Parquet need the optional package @duckdb/node-api. ' +
        `Install it where callweave is installed: npm install --include=optional @duckdb/node-api (${cause})`,
      { cause: error },
    );
  }
}

/** One line: DuckDB ends a message with the query and a caret, which needs two. */
function summarize(message: string): string {
  const [, cause = message, line, quoted = '', indent = ''] =
    /^(.*)\n\nLINE (\d+): ([^\n]*)\n( *)\^/s.exec(message) ?? [];
  const text = cause
    .replace(/^Failed to extract statements: /, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  if (line === undefined) return text;
  const at = quoted.slice(indent.length - `LINE ${line}: `.length).slice(0, 40);
  return `${text} (line ${line}, at: ${at})`;
}
