// Which rows of a waterfall show, when some calls are collapsed.
import type { Bar } from '../../answers.js';

/** A chain opens with as many levels as stay within this many rows. */
const ROWS_AT_FIRST = 300;

export interface Tree {
  parents: Int32Array;
  /** A bar's descendants are those from the next one up to this. */
  ends: Int32Array;
  /** The first level that begins collapsed. */
  foldedDepth: number;
}

export function treeOf(bars: Bar[]): Tree {
  const parents = new Int32Array(bars.length);
  const ends = new Int32Array(bars.length).fill(bars.length);
  const widths: number[] = [];
  const path: number[] = [];
  for (const [row, { depth }] of bars.entries()) {
    while (path.length > depth) ends[path.pop()!] = row;
    parents[row] = path.at(-1) ?? -1;
    path.push(row);
    widths[depth] = (widths[depth] ?? 0) + 1;
  }
  let rows = 0;
  const tooDeep = widths.findIndex((width) => (rows += width) > ROWS_AT_FIRST);
  return { parents, ends, foldedDepth: tooDeep < 0 ? Infinity : Math.max(1, tooDeep - 1) };
}

export function visibleRows({ ends }: Tree, isFolded: (row: number) => boolean): number[] {
  const rows: number[] = [];
  for (let row = 0; row < ends.length; row = isFolded(row) ? ends[row]! : row + 1) rows.push(row);
  return rows;
}
