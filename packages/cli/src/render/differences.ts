import {
  formatCount,
  formatShare,
  formatUs,
  plural,
  shortId,
  signed,
  type Comparison,
  type Departure,
  type DiffRow,
  type FailurePattern,
  type Grouping,
  type Regression,
} from '@callweave/analyzer/internal';
import { keyColumns } from './columns.js';
import { leftOut, table, type Column } from './table.js';
import { groupLabel, type Paint } from './text.js';

const SHOWN_IDS = 3;

const FIGURES = {
  count: { title: 'CALLS', format: formatCount },
  fanOut: { title: 'PER CALLER CALL', format: (calls: number) => String(Number(calls.toFixed(2))) },
  errorRate: { title: 'ERRORS', format: (rate: number) => formatShare(rate, 1) },
  latencyUs: { title: 'P50', format: formatUs },
  exclusiveCpuUs: { title: 'EXCL CPU', format: formatUs },
  inclusiveCpuUs: { title: 'INCL CPU', format: formatUs },
};
type Figure = keyof typeof FIGURES;

export function isInDoubt(row: DiffRow): boolean {
  return (Object.keys(FIGURES) as Figure[]).some((figure) => row[figure]?.verdict === 'too-few');
}

function movement({ before, after, change }: Comparison, figure: Figure): string {
  const { format } = FIGURES[figure];
  const percent = change === null ? '' : ` (${signed((100 * change).toFixed(0), change)}%)`;
  return `${format(before!)} → ${format(after!)}${figure === 'errorRate' ? '' : percent}`;
}

/** A figure that did not change shows once. */
function cellOf(row: DiffRow, figure: Figure, paint: Paint): string {
  const comparison = row[figure];
  if (comparison === undefined) return '';
  const { before, after, verdict } = comparison;
  if (verdict === 'same' || row.state === 'new' || row.state === 'gone') {
    const value = row.state === 'gone' ? before : after;
    return value === null || (figure === 'errorRate' && !value)
      ? ''
      : FIGURES[figure].format(value);
  }
  const text = movement(comparison, figure);
  if (verdict === 'too-few') return paint('dim', `${text}?`);
  return paint(figure !== 'count' && after! > before! ? 'red' : 'bold', text);
}

function rowLabel(row: DiffRow): string {
  return (row.caller ? `${groupLabel(row.caller)} → ` : '') + groupLabel(row);
}

export function diffTable(rows: DiffRow[], by: Grouping, paint: Paint): Iterable<string> {
  const stateOf = (row: DiffRow): string =>
    row.state === 'same' && isInDoubt(row) ? 'unsure' : row.state;
  const keys: Column<DiffRow>[] = rows[0]?.caller
    ? [{ title: 'CALLER → CALLEE', cell: rowLabel }]
    : keyColumns(by, paint);
  const figures = (Object.keys(FIGURES) as Figure[]).map((figure) => ({
    title: FIGURES[figure].title,
    right: true,
    cell: (row: DiffRow) => cellOf(row, figure, paint),
  }));
  return table([{ title: 'STATE', cell: stateOf }, ...keys, ...figures], rows, paint);
}

export function regressionLine(regression: Regression): string {
  const { row, figure, threshold } = regression;
  const limit = `the threshold is ${Number((100 * threshold).toFixed(2))}%`;
  return `${rowLabel(row)}: ${FIGURES[figure].title} ${movement(regression, figure)}; ${limit}`;
}

function departureText({ kind, calls, code, usualCalls }: Departure): string {
  if (kind === 'failed') return code === null ? 'fails' : `fails with ${code}`;
  if (kind === 'missing') return 'is not called';
  if (kind === 'extra') return 'is called';
  return `is called ${plural(calls, 'time')}, not ${[...new Set(usualCalls)].join(' to ')}`;
}

export function* failuresText(
  patterns: FailurePattern[],
  limit: number,
  paint: Paint,
): Generator<string> {
  for (const [i, { root, chains, successful, departures }] of patterns.slice(0, limit).entries()) {
    const ids = chains.slice(0, SHOWN_IDS).map(shortId).join(', ');
    const more = chains.length > SHOWN_IDS ? ', …' : '';
    const against =
      successful > 0 ? `against ${formatCount(successful)} successful` : 'and none succeeded';
    if (i > 0) yield '';
    yield `${groupLabel(root)}: ${plural(chains.length, 'failed chain')} (${ids}${more}), ${against}`;
    yield* table<Departure>(
      [
        { title: 'CALLER', cell: ({ caller }) => (caller ? groupLabel(caller) : '(root)') },
        { title: 'CALLEE', cell: (row) => paint('cyan', groupLabel(row)) },
        { title: 'DEPARTURE', cell: departureText },
        {
          title: 'ALSO IN SUCCESSFUL',
          right: true,
          cell: (row) =>
            successful ? `${formatCount(row.alike)} of ${formatCount(row.successful)}` : '',
        },
      ],
      departures.slice(0, limit),
      paint,
    );
    yield* leftOut(limit, departures.length, 'departure', paint);
  }
  yield* leftOut(limit, patterns.length, 'failure pattern', paint);
}
