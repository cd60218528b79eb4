import { inBatches } from './batches.js';
import type { Job } from './job.js';
import { TABLES, isoTime, type Cell, type ColumnType, type TableName } from './tables.js';

const ROWS_A_PIECE = 500;

export async function* toCsv(job: Job, table: TableName): AsyncGenerator<string> {
  const { stringify } = await import('csv-stringify/sync');
  const { columns, rows } = TABLES[table];
  yield stringify([columns.map(({ name }) => name)]);
  for (const batch of inBatches(rows(job), ROWS_A_PIECE)) {
    const records = batch.map((row) => row.map((cell, at) => toField(cell, columns[at]!.type)));
    // Quotes tell empty text from null, and keep text whole where the separator is a semicolon.
    yield stringify(records, {
      escape_formulas: true,
      quoted_string: true,
      cast: { boolean: String },
    });
  }
}

function toField(cell: Cell, type: ColumnType): Cell {
  if (cell === null) return null;
  if (type === 'TIMESTAMP') return isoTime(cell as number);
  // Some spreadsheets trim a cell before they look for a formula.
  return typeof cell === 'string' && /^[ \n]\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}
