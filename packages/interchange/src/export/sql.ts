import { InputError, type CallGraph } from '@callweave/analyzer';
import { Database } from './database.js';
import { Job, type JobOptions } from './job.js';
import { createConverter, isNumeric } from './sql-values.js';
import { TABLE_NAMES, type TableName } from './tables.js';

/** As in JSON. An integer or a decimal that a number cannot hold, and any time, is a string. */
export type SqlValue = null | boolean | number | string | SqlValue[] | { [key: string]: SqlValue };

export interface SqlResult {
  /** Names are distinct: a second `id` becomes `id:1`. `type` is DuckDB's, such as `BIGINT`. */
  columns: { name: string; type: string; numeric: boolean }[];
  rowCount: number;
  /** Converts rows as they are read. */
  rows(): Iterable<SqlValue[]>;
}

/**
 * Runs SQL on the tables `calls`, `transactions` and `records`, and returns the result of its last
 * statement. Throws an `InputError` for a bad query, or if @duckdb/node-api is not installed.
 */
export async function querySql(
  graph: CallGraph,
  sql: string,
  options: JobOptions = {},
): Promise<SqlResult> {
  if (/^(?:[\s;]|--.*(?!.))*$/.test(sql)) throw new InputError('the query is empty');
  const database = await Database.open(new Job(graph, options));
  try {
    for (const table of tablesFor(sql)) await database.load(table);
    const result = await database.run(sql);
    const types = result.columnTypes();
    const convert = createConverter(database.duckdb);
    return {
      columns: result.deduplicatedColumnNames().map((name, at) => {
        const type = types[at]!;
        return { name, type: type.alias ?? type.toString(), numeric: isNumeric(type) };
      }),
      rowCount: result.rowCount,
      *rows() {
        for (let at = 0; at < result.chunkCount; at++) {
          // A chunk's own types do not tell JSON from text.
          for (const row of result.getChunk(at).getRows()) {
            yield row.map((value, column) => convert(value, types[column]!, convert));
          }
        }
      },
    };
  } finally {
    database.close();
  }
}

/**
 * Loading is the slow part, so a table that the text does not name is not made. A query that
 * names none, such as `SHOW TABLES`, gets them all.
 */
function tablesFor(sql: string): readonly TableName[] {
  const named = TABLE_NAMES.filter((name) => new RegExp(`\\b${name}\\b`, 'i').test(sql));
  return named.length > 0 ? named : TABLE_NAMES;
}
