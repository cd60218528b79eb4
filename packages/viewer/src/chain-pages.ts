// Shared by the server and by a static report, so that both list chains alike.
import type { ChainQuery, ChainRow, ChainSort } from './answers.js';

export const CHAINS_ON_PAGE = 50;
export const CHAIN_SORTS: readonly ChainSort[] = [
  'name',
  'startUs',
  'calls',
  'errors',
  'durationUs',
  'cpuUs',
];

/** As in `callweave tree`, a chain that never ended is the slowest. */
export function sortChains<Row extends Pick<ChainRow, ChainSort>>(
  rows: readonly Row[],
  { sort = 'startUs', order = 'desc' }: ChainQuery,
): Row[] {
  const missing = sort === 'durationUs' ? Infinity : -1;
  const sign = order === 'asc' ? 1 : -1;
  return rows.toSorted((a, b) => {
    const x = a[sort] ?? missing;
    const y = b[sort] ?? missing;
    return x < y ? -sign : x > y ? sign : 0;
  });
}

/** A page that is past the end, as after a narrower filter, gives the last one. */
export function pageStart(page: string | undefined, total: number, size: number): number {
  const last = Math.max(0, Math.ceil(total / size) - 1);
  return size * Math.max(0, Math.min(Math.trunc(Number(page)) || 0, last));
}
