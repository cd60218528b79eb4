import { printable } from '@callweave/analyzer/internal';
import { querySql, type SqlResult, type SqlValue } from '@callweave/interchange';
import { INPUT_HELP } from '../inputs.js';
import { interruptibly } from '../interruptibly.js';
import { writeLines } from '../io.js';
import { examples, jsonOption, limitOption, type LimitFlag } from '../options.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import { createPaint, type Paint } from '../render/text.js';
import { selectionOptions, type SelectionFlags } from '../selection.js';
import type { Verb } from '../verb.js';
import { runJob } from './export-job.js';

const SHOWN = 1000;

type SqlFlags = SelectionFlags & LimitFlag & { query: string; json?: true };

export const addSql: Verb = (program, io) => {
  const command = program
    .command('sql')
    .description('query the tables calls, transactions and records with DuckDB')
    .argument('[input...]', INPUT_HELP)
    .requiredOption('-q, --query <sql>', 'one statement, or several of which the last is shown')
    .addOption(limitOption('rows', SHOWN))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples([
        `sql --query 'SELECT service, sum(exclusiveCpuUs) AS us FROM calls GROUP BY ALL'`,
        `sql --query 'DESCRIBE calls'`,
      ]),
    );
  for (const option of selectionOptions()) command.addOption(option);

  command.action(async (inputs: string[], flags: SqlFlags) => {
    const result = await runJob(inputs, flags, io, (graph, options) =>
      interruptibly((signal) => querySql(graph, flags.query, { ...options, signal })),
    );
    const lines = flags.json
      ? jsonArray(toObjects(result, flags.limit ?? Infinity))
      : toText(result, flags.limit ?? SHOWN, createPaint(io));
    await writeLines(io.stdout, lines);
  });
};

function* firstRows(result: SqlResult, limit: number): Generator<SqlValue[]> {
  for (const row of result.rows()) {
    if (limit-- === 0) return;
    yield row;
  }
}

function* toObjects(result: SqlResult, limit: number): Generator<object> {
  for (const row of firstRows(result, limit)) {
    yield Object.fromEntries(result.columns.map(({ name }, at) => [name, row[at]]));
  }
}

function* toText(result: SqlResult, limit: number, paint: Paint): Generator<string> {
  const rows = [...firstRows(result, limit)];
  const columns = result.columns.map(({ name, numeric }, at) => ({
    title: printable(name),
    right: numeric,
    cell: (row: SqlValue[]) => toCell(row[at]!),
  }));
  if (rows.length === 0) yield paint('dim', 'No rows.');
  yield* table(columns, rows, paint);
  yield* leftOut(rows.length, result.rowCount, 'row', paint);
}

function toCell(value: SqlValue): string {
  if (value === null) return 'NULL';
  // Empty text gets its quotes, since a table drops a column that has only empty cells.
  return printable(typeof value === 'string' && value !== '' ? value : JSON.stringify(value));
}
