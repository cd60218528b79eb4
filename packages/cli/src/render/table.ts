import { NOT_MEASURED, formatCount, plural } from '@callweave/analyzer/internal';
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import type * as StringWidth from 'string-width';
import type { Paint } from './text.js';

export interface Column<Row> {
  title: string;
  /** Figures go to the right. */
  right?: boolean;
  /** Must return text that has been through `printable`. */
  cell(row: Row): string;
}

/** ASCII, and the signs that reports draw with. Each takes one column. */
const NARROW = /^[ -~µ…→↳─│├└▁-█]*$/;

let stringWidth: typeof StringWidth | undefined;

function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  const plain = stripVTControlCharacters(text);
  if (NARROW.test(plain)) return plain.length;
  // Loaded on first use, since it takes a third of the command's start-up.
  stringWidth ??= createRequire(import.meta.filename)('string-width') as typeof StringWidth;
  return stringWidth.default(plain);
}

/** Leaves out a column that is empty or was never measured, and all of a table with no rows. */
export function* table<Row>(columns: Column<Row>[], rows: Row[], paint: Paint): Generator<string> {
  if (rows.length === 0) return;
  const laidOut = columns
    .map((column) => ({ ...column, cells: rows.map((row) => column.cell(row)) }))
    .filter(({ cells, right }) => cells.some((cell) => cell && !(right && cell === NOT_MEASURED)))
    .map(({ title, right, cells }) => {
      const all = [title, ...cells];
      const width = all.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 0);
      return { right, width, cells: all };
    });
  for (let i = 0; i <= rows.length; i++) {
    const parts = laidOut.map(({ right, width, cells }) => {
      const padding = ' '.repeat(width - widthOf(cells[i]!));
      return right ? padding + cells[i]! : cells[i]! + padding;
    });
    const line = parts.join('  ').trimEnd();
    yield i === 0 ? paint('bold', line) : line;
  }
}

/** Says what a report left out, and how to see it. */
export function* leftOut(
  shown: number,
  total: number,
  noun: string,
  paint: Paint,
): Generator<string> {
  if (shown >= total) return;
  yield '';
  const rest = `${formatCount(total - shown)} left out`;
  yield paint(
    'dim',
    `Showing ${formatCount(shown)} of ${plural(total, noun)}; ${rest}. --limit all shows them.`,
  );
}
